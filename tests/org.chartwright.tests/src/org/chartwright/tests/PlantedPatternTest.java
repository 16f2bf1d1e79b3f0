package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.orders;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.showing;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Importers;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.clean.Sheets;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.chartwright.scene.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded tables of varied shape with meaningless names: what is planted is found, and noise is not. */
class PlantedPatternTest {
    /** A pattern between the columns p and q, and words that its finding must have. */
    private enum Planted {
        DIFFERENCE("for"),
        LINE("rises with"),
        CURVE(", but only "),
        TREND("rose"),
        SEASON("highest in Ju"),
        SHIFT("stepped up"),
        MIX("% of the rows"),
        REVERSAL("within each");

        private final String words;

        Planted(String words) {
            this.words = words;
        }

        List<Object> row(Random random, double place) {
            double noise = random.nextGaussian();
            double x = random.nextGaussian();
            int group = random.nextInt(3);
            LocalDate day = LocalDate.of(2019, 1, 1).plusDays((long) (1461 * place));
            Object third = this == REVERSAL ? "g" + group : "g" + random.nextInt(3);
            List<Object> pair =
                    switch (this) {
                        case DIFFERENCE -> List.of("k" + group, 50 + 1.2 * group + noise);
                        case LINE -> List.of(x, x + noise);
                        case CURVE -> List.of(4 * place - 2, Math.pow(4 * place - 2, 2) + 0.6 * noise);
                        case TREND -> List.of(day, 20 + 3 * place + noise);
                        case SEASON ->
                            List.of(day, 20 - 2.5 * Math.cos(2 * Math.PI * day.getDayOfYear() / 365) + noise);
                        case SHIFT -> List.of(day, 20 + (place > 0.55 ? 3 : 0) + noise);
                        case MIX -> List.of("k" + group, "m" + (random.nextBoolean() ? group : random.nextInt(3)));
                        case REVERSAL -> List.of(x + 3 * group, x - 3 * group + 0.7 * noise);
                    };
            return List.of(pair.get(0), pair.get(1), third);
        }
    }

    private static List<List<?>> rows(long seed, int count, int noiseColumns, Optional<Planted> planted) {
        Random random = new Random(seed);
        int[] kinds = random.ints(noiseColumns, 0, 7).toArray();
        return IntStream.range(0, count)
                .<List<?>>mapToObj(i -> {
                    List<Object> row = new ArrayList<>(planted.map(pattern -> pattern.row(random, random.nextDouble()))
                            .orElse(List.of()));
                    for (int kind : kinds) {
                        row.add(
                                switch (kind) {
                                    case 0 -> 100 * random.nextDouble();
                                    case 1 -> random.nextGaussian();
                                    case 2 -> Math.exp(1.5 * random.nextGaussian());
                                    case 3 -> "c" + random.nextInt(4);
                                    case 4 -> "z" + (int) (12 * Math.pow(random.nextDouble(), 3));
                                    case 5 -> random.nextInt(25) == 0 ? 1000 * random.nextDouble() : 0.0;
                                    default -> LocalDate.of(2015, 1, 1).plusDays(random.nextInt(1300));
                                });
                    }
                    return row;
                })
                .toList();
    }

    private static Table of(List<List<?>> rows) {
        return table(
                IntStream.range(0, rows.get(0).size())
                        .mapToObj(i -> "zq" + (char) ('a' + i / 26) + (char) ('a' + i % 26))
                        .collect(Collectors.joining(",")),
                rows.size(),
                rows::get);
    }

    @ParameterizedTest
    @EnumSource(Planted.class)
    void plantedPatternsAreFound(Planted planted) {
        for (int round = 0; round < 3; round++) {
            try (Table table = of(rows(
                    31L * planted.ordinal() + round,
                    new int[] {300, 1500, 5000}[round],
                    new int[] {2, 24, 7}[round],
                    Optional.of(planted)))) {
                Ranking ranking = rank(table, Request.DEFAULT.withTop(3));
                assertMentions(showing(ranking, "zqaa", "zqab").finding(), planted.words);
            }
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noiseGetsAnOverviewAndSaysSo(int seed) {
        try (Table table =
                of(rows(1000 + seed, new int[] {80, 400, 2500, 9000}[seed % 4], 3 + seed * 5 % 16, Optional.empty()))) {
            Ranking ranking = rank(table);
            assertFalse(ranking.charts().isEmpty());
            assertTrue(
                    ranking.charts().stream()
                            .allMatch(chart -> chart.chart().spec().fields().size() == 1),
                    describe(ranking).toString());
            assertMentions(ranking.notes(), "Nothing stands out");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void likeColumnsAreRankedOnlyIfTheirAveragesDiffer(int step) {
        Random random = new Random(1);
        List<List<Double>> rows = Stream.generate(() -> IntStream.range(0, 6)
                        .mapToObj(column -> 50 + step * column + 10 * random.nextGaussian())
                        .toList())
                .limit(2000)
                .toList();
        try (Table table = table("probe 1,probe 2,probe 3,probe 4,probe 5,probe 6", rows.size(), rows::get)) {
            Ranking ranking = rank(table, Request.DEFAULT.withTop(Request.ALL));
            assertEquals(
                    step > 0,
                    ranking.charts().stream().anyMatch(chart -> chart.finding().contains("highest for")),
                    describe(ranking).toString());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 25_000})
    void shufflingTheRowsChangesNothing(int count) {
        List<List<?>> rows = new ArrayList<>(orders(count));
        Supplier<List<String>> result = () -> {
            try (Table table = of(rows)) {
                return rank(table).charts().stream()
                        .map(chart -> chart.reasons()
                                + Svg.of(chart.layOut(Size.DEFAULT).scene()))
                        .toList();
            }
        };
        List<String> first = result.get();
        Collections.shuffle(rows, new Random(1));
        assertEquals(first, result.get());
    }

    @Test
    void aPatternInTwoOfManyColumnsIsFound() {
        Random random = new Random(9);
        try (Table table = of(IntStream.range(0, 1500)
                .<List<?>>mapToObj(i -> {
                    List<Double> row = new ArrayList<>(random.doubles(120)
                            .map(value -> Math.round(1e4 * value) / 100.0)
                            .boxed()
                            .toList());
                    row.set(101, Math.rint(Math.abs(row.get(37) - 50) + 9 * random.nextGaussian()));
                    return row;
                })
                .toList())) {
            assertEquals(
                    List.of("zqbl", "zqdx"),
                    rank(table).charts().get(0).chart().spec().fields());
        }
    }

    /** Five times the columns must not cost more queries, because they are screened in the heap. */
    @Test
    void queriesDoNotGrowWithTheCandidates(@TempDir Path folder) {
        long[] considered = new long[2];
        int[] queries = new int[2];
        for (int i = 0; i < 2; i++) {
            Source source = Source.of(write(folder, "t.csv", "-").toString());
            List<List<?>> rows = rows(4, 21_000, i == 0 ? 8 : 40, Optional.of(Planted.LINE));
            CountingStore store = new CountingStore(
                    Sheets.load(
                            source,
                            (file, sink) -> rows.forEach(row -> {
                                sink.header(IntStream.range(0, row.size())
                                        .mapToObj(column -> "zq" + column)
                                        .toList());
                                sink.add(1, row.stream().map(String::valueOf).toList());
                            }),
                            MONITOR),
                    new AtomicInteger());
            try (Table table = Importers.describe(store, source, MONITOR)) {
                store.count().set(0);
                considered[i] = rank(table, Request.DEFAULT.withTop(5)).considered();
                queries[i] = store.count().get();
            }
        }
        assertTrue(considered[1] > 1.5 * considered[0], Arrays.toString(considered));
        assertTrue(queries[1] <= 40 && queries[0] <= 40, Arrays.toString(queries));
    }

    @Test
    void aMeasureIsScannedOnceForTheSameGroupsOfTheSameRows(@TempDir Path folder) {
        Source source = Source.of(write(folder, "t.csv", "-").toString());
        CountingStore store = new CountingStore(
                Sheets.load(
                        source,
                        (file, sink) -> {
                            sink.header(List.of("side", "whole", "holed"));
                            IntStream.range(0, 30_000)
                                    .forEach(i -> sink.add(
                                            i + 2, List.of(i % 2 == 0 ? "left" : "right", "2", i % 3 == 0 ? "" : "5")));
                        },
                        MONITOR),
                new AtomicInteger());
        try (Table table = Importers.describe(store, source, MONITOR)) {
            List<Expr> side = List.of(table.field("side").expr());
            Expr whole = table.field("whole").expr();
            Measure sum = Measure.of(Measure.Statistic.SUM, whole);
            table.query(Query.of(side, List.of(Measure.ROWS, sum)), MONITOR);
            store.count().set(0);
            Query sums = Query.of(side, List.of(sum));
            Row left = table.query(sums.where(Filter.present(whole)), MONITOR).get(0);
            assertEquals(
                    List.of("left", 30_000.0, 0),
                    List.of(left.value(0), left.value(1), store.count().get()));
            assertEquals(
                    20_000,
                    table.query(sums.where(Filter.present(table.field("holed").expr())), MONITOR)
                            .get(0)
                            .number(1));
        }
    }
}
