package org.chartwright.fitting;

import java.util.List;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.internal.ranking.Ranker;
import org.chartwright.recommend.internal.ranking.Scorer;

/**
 * What the product recommends for one table.
 *
 * @param target empty for none
 */
record Listed(String table, String target, List<Shown> charts) {
    static Listed of(Label label, Scorer scorer) {
        Ranker ranker = new Ranker(scorer);
        ranker.rank();
        return new Listed(
                label.table(),
                scorer.analysis
                        .reading()
                        .target()
                        .map(guess -> guess.value().name())
                        .orElse(""),
                ranker.placed().stream()
                        .map(placed -> {
                            Shown shown = Shown.of(
                                    label,
                                    placed.chart().insight().map(Insight::kind).orElse(""),
                                    placed.features(),
                                    placed.chart().chart());
                            shown.chart().addProperty("score", placed.chart().score());
                            return shown;
                        })
                        .toList());
    }

    /** Whether a chart tells a story that fewer than so many above it tell. */
    boolean tellsNew(int place, int times) {
        return charts.get(place).grade().told().stream()
                .anyMatch(story -> charts.subList(0, place).stream()
                                .filter(above -> above.grade().told().contains(story))
                                .count()
                        < times);
    }

    /** How much better a chart tells a story than any above it. */
    double gain(int place) {
        Grade own = charts.get(place).grade();
        return own.told().stream()
                .mapToDouble(story -> own.credit()
                        - charts.subList(0, place).stream()
                                .map(Shown::grade)
                                .filter(above -> above.told().contains(story))
                                .mapToDouble(Grade::credit)
                                .reduce(0, Math::max))
                .reduce(0, Math::max);
    }
}
