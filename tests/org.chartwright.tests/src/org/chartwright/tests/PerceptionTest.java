package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chartwright.chart.Task;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** APT's examples are those of a lecture on Mackinlay (1986); the gates and tasks are the default method's. */
class PerceptionTest {
    private static Table mixed() {
        Random random = new Random(3);
        return table(
                "Q1,Q2,Q3,O,N,Many,Signed",
                120,
                i -> List.of(
                        random.nextDouble(),
                        5 * random.nextDouble(),
                        9 * random.nextDouble(),
                        List.of("Low", "Medium", "High").get(random.nextInt(3)),
                        "n" + random.nextInt(3),
                        "m" + random.nextInt(12),
                        random.nextGaussian()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Q1 Q2 O|LIGHT|x y density|position (taken)",
                "Q1 O Q2|LIGHT|x y area|length, angle and slope (points cannot show it)",
                "Q1 Q2 N|LIGHT|x y hue|",
                "Q1 O Q2 N|LIGHT|x y area hue|",
                "Q1 Q2 N Q3|LIGHT|x y hue area|",
                "Q1 Q2 N|BW|x y shape|hue and saturation (the medium is black and white)",
                "Q1 Q2 Many|LIGHT|x y row|12 values cannot be told apart",
                "Q1 Q2 Signed|LIGHT|x y density|some values are negative"
            })
    void aptAssignsChannelsInOrderOfImportance(String names, Theme theme, String channels, String skip) {
        List<String> fields = List.of(names.split(" "));
        try (Table table = mixed()) {
            Recommendation chart = rank(
                            table,
                            Request.DEFAULT.withMethod("apt").withFields(fields).withTheme(theme))
                    .charts()
                    .get(0);
            Map<String, String> slots = chart.chart().bindings().stream()
                    .collect(Collectors.toMap(
                            binding -> binding.field().name(),
                            binding -> binding.slot().name()));
            assertEquals(channels, fields.stream().map(slots::get).collect(Collectors.joining(" ")));
            assertMentions(chart.reasons(), Objects.toString(skip, ""));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "line|Shop Sales|suggest an order",
                "pie|Shop Profit|Negative values",
                "pie|Shop Price|no parts of a whole",
                "stacked-bar|Shop Kind Price|no parts of a whole",
                "bubble|Sales Price Profit|negative values",
                "pie|Shop Sales|",
                "bar|Shop Profit|"
            })
    void expressivenessRulesOutLies(String idiom, String fields, String veto) {
        try (Table table = table(
                "Shop,Kind,Sales,Profit,Price",
                24,
                i -> List.of("s" + i % 4, "k" + i % 3, 10.5 + i * i, i % 4 == 0 ? -9.5 : 4.5 + i, 3.25 + i % 5))) {
            List<String> vetoes = TOOLKIT.recommender()
                    .assess(table, spec(table, idiom, fields.split(" ")), Request.DEFAULT, MONITOR)
                    .vetoes();
            assertEquals(veto == null ? 0 : 1, vetoes.size(), vetoes.toString());
            assertMentions(vetoes, Objects.toString(veto, ""));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "penguins.csv,DISTRIBUTION,box",
        "penguins.csv,CORRELATION,scatter",
        "store-sales.csv,VALUE,bar",
        "penguins.csv,PART_WHOLE,stacked-bar",
        "iowa-electricity.csv,TREND,line",
        "iowa-electricity.csv,COMPARE,bar",
        "store-sales.csv,CHANGE,intercept"
    })
    void theTaskMovesTheRanking(String file, Task task, String first) {
        try (Table table = open(example(file))) {
            assertEquals(
                    first,
                    idioms(rank(table, Request.DEFAULT.withTask(Optional.of(task))))
                            .get(0));
        }
    }

    @Test
    void blackAndWhiteCostsAChartThatNeedsColour() {
        try (Table table = open(example("iowa-electricity.csv"))) {
            ToDoubleFunction<Theme> perception = theme -> rank(
                            table,
                            Request.DEFAULT
                                    .withFields(List.of("net_generation", "year", "source"))
                                    .withTheme(theme))
                    .charts()
                    .get(0)
                    .reasons()
                    .stream()
                    .filter(reason -> reason.criterion().equals("perception"))
                    .findFirst()
                    .orElseThrow()
                    .points();
            assertTrue(perception.applyAsDouble(Theme.BW) < perception.applyAsDouble(Theme.LIGHT) - 1);
        }
    }

    @Test
    void aSmallerPictureHasRoomForFewerBars() {
        try (Table table = table("Shop,Sales", 18, i -> List.of("Shop " + (char) ('a' + i), 50 + 9.5 * i))) {
            ToDoubleFunction<Size> score = size -> TOOLKIT.recommender()
                    .assess(table, spec(table, "bar", "Shop", "Sales"), Request.DEFAULT.withSize(size), MONITOR)
                    .score();
            assertTrue(score.applyAsDouble(new Size(400, 260)) < score.applyAsDouble(Size.DEFAULT));
        }
    }
}
