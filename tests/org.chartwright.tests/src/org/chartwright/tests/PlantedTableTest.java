package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.showing;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded tables with meaningless names, which only their values can explain. */
class PlantedTableTest {
    private static final int ROWS = 600;

    /** A column that is tied to the measures a and b, or to the category c, by construction. */
    private enum Tied {
        SUM((a, b, c) -> a + b),
        DIFFERENCE((a, b, c) -> a - b),
        PRODUCT((a, b, c) -> a * b),
        RATIO((a, b, c) -> a / b),
        ROUNDING((a, b, c) -> 5 * Math.rint(a / 5)),
        ABSOLUTE_VALUE((a, b, c) -> Math.abs(a)),
        RESCALING((a, b, c) -> Math.rint(100 * (1.8 * a + 32)) / 100),
        LOGARITHM((a, b, c) -> Math.log(a + 100)),
        BANDING((a, b, c) -> a < 5 ? "vv" : a < 25 ? "ww" : "xx"),
        NEAR_COPY((a, b, c) -> a + Math.sin(b * 1000) / 2),
        RENAMING((a, b, c) -> "name " + (char) ('q' - c)),
        HIERARCHY((a, b, c) -> "parent " + (char) ('a' + c / 3)),
        HIERARCHY_WITH_EXCEPTIONS((a, b, c) -> "parent " + (char) ('a' + (b % 1 < 0.03 ? 0 : c / 3))),
        SHARED_LEVEL((a, b, c) -> c == 0 ? "does not apply" : b % 1 < 0.5 ? "left" : "right");

        private interface Formula {
            Object of(double a, double b, int c);
        }

        private final Formula formula;

        Tied(Formula formula) {
            this.formula = formula;
        }
    }

    private static List<Set<String>> shown(Ranking ranking) {
        return ranking.charts().stream()
                .map(chart -> Set.copyOf(chart.chart().columns()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Tied.class)
    void tiesAreNeverReported(Tied tied) {
        Random random = new Random(tied.ordinal());
        try (Table table = table("qa,qb,qc,qd,qe,qf", ROWS, i -> {
            double a = 15 + 20 * random.nextGaussian();
            double b = 20 + 60 * random.nextDouble();
            int c = random.nextInt(9);
            double e = random.nextGaussian();
            return List.of(a, b, "kind " + (char) ('a' + c), tied.formula.of(a, b, c), e, e + random.nextGaussian());
        })) {
            Ranking ranking = rank(table);
            assertEquals(
                    List.of(Set.of("qe", "qf")),
                    shown(ranking).stream().filter(fields -> fields.size() > 1).toList(),
                    describe(ranking).toString());
            assertTrue(ranking.reading().orElseThrow().ties().stream()
                    .anyMatch(tie -> List.of(tie.first(), tie.second()).contains("qd")));
        }
    }

    @Test
    void aRankIsTiedToWhatItRanks() {
        double[] values = new Random(2)
                .doubles(ROWS)
                .map(value -> 90 * value * value)
                .sorted()
                .toArray();
        try (Table table = table("qa,qb", ROWS, i -> List.of(3 * (ROWS - i) / 4 + 1, values[i]))) {
            assertEquals(List.of(Set.of("qb")), shown(rank(table)));
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    /** The outcome is a flag in even rounds and a measure in odd ones, and stands in a different column each time. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anOutcomeAndItsDriversAreFound(int seed) {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>(List.of("out", "da", "db", "dc", "na", "nb", "nc", "nd").stream()
                .map(name -> "q" + name)
                .toList());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        Collections.shuffle(order, random);
        try (Table table = table(order.stream().map(names::get).collect(Collectors.joining(",")), 3000, i -> {
            double a = random.nextGaussian();
            int b = random.nextInt(3);
            double c = 50 * random.nextDouble();
            double sum = a + 1.2 * (b - 1) + 0.07 * (c - 25) + random.nextGaussian();
            List<Object> row = List.of(
                    seed % 2 == 0 ? (sum > 0.5 ? "uu" : "vv") : (Object) sum,
                    a,
                    "g" + (char) ('a' + b),
                    c,
                    random.nextGaussian(),
                    "h" + (char) ('a' + random.nextInt(4)),
                    random.nextDouble(),
                    random.nextBoolean() ? "pp" : "rr");
            return order.stream().map(row::get).toList();
        })) {
            Ranking ranking = rank(table);
            assertEquals(
                    "qout",
                    ranking.reading()
                            .orElseThrow()
                            .target()
                            .orElseThrow()
                            .value()
                            .name());
            Ranking top = rank(table, Request.DEFAULT.withTop(4));
            Stream.of("qda", "qdb", "qdc").forEach(driver -> showing(top, "qout", driver));
            assertEquals(
                    List.of(),
                    shown(ranking).stream()
                            .filter(fields ->
                                    fields.size() > 1 && fields.stream().anyMatch(name -> name.startsWith("qn")))
                            .toList());
        }
    }
}
