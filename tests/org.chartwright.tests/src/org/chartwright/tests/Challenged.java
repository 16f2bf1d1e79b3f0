package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chartwright.chart.Caveat;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;

/** What the challenges make of a chart. */
final class Challenged {
    private Challenged() {}

    static List<String> caveats(Table table, ChartSpec spec) {
        return TOOLKIT.recommender().assess(table, spec, Request.DEFAULT, MONITOR).chart().caveats().stream()
                .map(Caveat::challenge)
                .toList();
    }

    /** The first table gets the caveat when its chart is specified, and the second does not. */
    static void assertBreaksOnly(String challenge, Table broken, Table sound, String idiom, String... fields) {
        assertEquals(
                List.of(List.of(challenge), List.of()),
                List.of(caveats(broken, spec(broken, idiom, fields)), caveats(sound, spec(sound, idiom, fields))));
    }

    static Recommendation repaired(Table table, String... fields) {
        Ranking ranking = rank(table, Request.DEFAULT.withFields(List.of(fields)));
        assertEquals(
                List.of(),
                ranking.charts().get(0).chart().caveats(),
                Fixtures.describe(ranking).toString());
        ranking.charts()
                .get(0)
                .claims()
                .forEach(new Recomputation(ranking.charts().get(0).chart())::check);
        return ranking.charts().get(0);
    }
}
