package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Importers;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.SqlStore;
import org.chartwright.scene.Size;
import org.chartwright.scene.Svg;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Queries that share a scan give what DuckDB gives for each by itself, with its own quantiles and distinct counts. */
class SharedScanTest {
    private static final Expr K = new Expr.Ref("k");
    private static final Expr NAME = new Expr.Ref("name");
    private static final Expr X = new Expr.Ref("x");
    private static final Expr Y = new Expr.Ref("y");
    private static final Expr T = new Expr.Ref("t");
    private static final List<Expr> PERIODS = Stream.of(
                    TimeUnit.MONTH, TimeUnit.WEEK, TimeUnit.WEEKDAY, TimeUnit.DAY, TimeUnit.MONTH_OF_YEAR)
            .<Expr>map(unit -> new Expr.Period(T, unit))
            .toList();
    private static final List<Expr> KEYS = List.of(
            K,
            PERIODS.get(0),
            new Expr.Bin(X, -1, 2, 3),
            new Expr.Keep(NAME, List.of("n1", "n7", "n30")),
            Operation.IF.of(Operation.BELOW.of(Y, 3), "low", "high"));
    private static final List<Measure> MERGEABLE = List.of(
            Measure.ROWS,
            Aggregate.COUNT.of(K),
            Aggregate.SUM.of(X),
            Aggregate.MEAN.of(X),
            Aggregate.MIN.of(X),
            Aggregate.MAX.of(Y),
            Measure.of(Measure.Statistic.VARIANCE, X));
    private static final List<Measure> MEASURES = Stream.concat(
                    MERGEABLE.stream(),
                    Stream.of(
                            Aggregate.COUNT.of(X),
                            Measure.of(Measure.Statistic.DISTINCT, X),
                            Measure.of(Measure.Statistic.DISTINCT, K),
                            Measure.of(Measure.Statistic.CORRELATION, Y, X),
                            Measure.of(Measure.Statistic.RATIO, X, Y),
                            Measure.quantile(X, 0),
                            Measure.quantile(X, 0.333),
                            Measure.quantile(X, 1),
                            Aggregate.MEDIAN.of(Y)))
            .toList();
    private static final List<Filter> FILTERS = List.of(
            Filter.present(X),
            Filter.of(X, Filter.Test.MISSING),
            Filter.of(K, Filter.Test.NOT_IN, "it's"),
            Filter.of(Y, Filter.Test.ABOVE, 2.0),
            Filter.of(Y, Filter.Test.ABOVE, 99.0));

    private final DuckDb engine = new DuckDb();

    /** DuckDB in the ways that servers differ. */
    enum Server {
        PICKING,
        LATERAL,
        WITHOUT_QUANTILES
    }

    private record Sharing(Dialect own, Server server) implements Dialect {
        @Override
        public Connection connect(String url, Properties credentials, int timeoutSeconds) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String epoch(String timestamp) {
            return own.epoch(timestamp);
        }

        @Override
        public String timestamp(String epoch) {
            return own.timestamp(epoch);
        }

        @Override
        public String yearStart(String year) {
            return own.yearStart(year);
        }

        @Override
        public String hash(List<String> values) {
            return own.hash(values);
        }

        @Override
        public Optional<String> quantile(String number, List<Double> fractions, int index) {
            return own.quantile(number, fractions, index).filter(any -> server != Server.WITHOUT_QUANTILES);
        }

        @Override
        public boolean sharesScans() {
            return true;
        }

        @Override
        public Optional<String> lateral(List<List<String>> rows) {
            return Optional.of(rows.stream()
                            .map(row -> "SELECT " + String.join(", ", row))
                            .collect(Collectors.joining(" UNION ALL ", "LATERAL (", ")")))
                    .filter(any -> server == Server.LATERAL);
        }
    }

    @AfterEach
    void close() {
        engine.database().close();
    }

    /** Numbers of both signs and many sizes, with zeros, ties and gaps. */
    private void fill(int rows) {
        engine.database().execute("""
                CREATE TABLE data AS SELECT i, ['it''s', 'b', NULL][1 + i % 3] AS k, 'n' || i % 41 AS name,
                  TIMESTAMP '2020-01-01' + to_days(CAST(i % 70 AS INTEGER)) AS t,
                  CASE WHEN i % 10 = 0 THEN NULL WHEN i % 10 = 1 THEN 0 ELSE round(sin(i) * exp(i % 6), 3) END AS x, i % 7 * 1.5 AS y
                FROM range(""" + rows + ") r (i)", MONITOR);
    }

    private Store store(Dialect dialect) {
        return new SqlStore(
                engine.database(),
                dialect,
                Relation.describe(engine.database(), dialect, "data", MONITOR),
                new Contents(List.of(), Map.of()));
    }

    private static <T> List<T> some(List<T> all, int count, Random random) {
        return random.ints(count, 0, all.size()).mapToObj(all::get).toList();
    }

    private static void assertAlike(List<Row> expected, List<Row> actual, Query query) {
        assertEquals(expected.size(), actual.size(), query.toString());
        for (int r = 0; r < expected.size(); r++) {
            Row row = expected.get(r);
            assertEquals(row.size(), actual.get(r).size());
            for (int i = 0; i < row.size(); i++) {
                if (row.get(i) instanceof Double number) {
                    assertEquals(number, actual.get(r).number(i), 1e-9 * (1 + Math.abs(number)), query.toString());
                } else {
                    assertEquals(row.get(i), actual.get(r).get(i), query.toString());
                }
            }
        }
    }

    private static List<Row> sorted(List<Row> rows) {
        return rows.stream().sorted().toList();
    }

    @ParameterizedTest
    @EnumSource(Server.class)
    void queriesTogetherGiveWhatEachGivesAlone(Server server) {
        fill(3000);
        Store alone = store(engine.dialect());
        Store shared = store(new Sharing(engine.dialect(), server));
        Random random = new Random(server.ordinal());
        Expr value = new Expr.Ref("value");
        for (int round = 0; round < 12; round++) {
            List<Query> queries = new ArrayList<>(Stream.generate(() -> Query.of(
                                    some(KEYS, random.nextInt(3), random),
                                    some(MEASURES, 1 + random.nextInt(4), random))
                            .where(some(FILTERS, random.nextInt(2), random)))
                    .limit(1 + random.nextInt(7))
                    .toList());
            if (round % 3 == 0) {
                queries.add(Query.of(
                                List.of(new Expr.Ref("which"), K),
                                List.of(Aggregate.MEAN.of(value), Aggregate.MEDIAN.of(value)))
                        .folded(new Fold(List.of("x", "y"), "which", "value")));
            }
            Map<Query, List<Row>> answers = shared.queryAll(queries, MONITOR);
            queries.forEach(
                    query -> assertAlike(sorted(alone.query(query, MONITOR)), sorted(answers.get(query)), query));
        }
        Query top = Query.of(List.of(NAME), List.of(Measure.ROWS, Aggregate.MEDIAN.of(X)))
                .top(5, 1);
        assertAlike(alone.query(top, MONITOR), shared.query(top, MONITOR), top);
    }

    @Test
    void otherCostsNoScanWhicheverValuesAreKept() {
        fill(21_000);
        CountingStore store =
                new CountingStore(store(new Sharing(engine.dialect(), Server.PICKING)), new AtomicInteger());
        Table table = Importers.describe(store, Source.of("data"), MONITOR);
        List<Query> queries = Stream.of(List.<Object>of("n1", "n2"), List.<Object>of("n40"), List.<Object>of())
                .map(kept -> Query.of(List.of(new Expr.Keep(NAME, kept), K), MERGEABLE))
                .toList();
        store.count().set(0);
        table.prepare(standIn -> standIn.query(queries.get(0), MONITOR), MONITOR);
        queries.forEach(query ->
                assertAlike(sorted(store(engine.dialect()).query(query, MONITOR)), table.query(query, MONITOR), query));
        assertEquals(1, store.count().get());
    }

    /** Every tenth of the 70 days has no x at all. */
    @Test
    void oneQueryByDayAnswersOtherPeriodsAndAnyStretch() {
        fill(21_000);
        Store alone = store(engine.dialect());
        CountingStore store = new CountingStore(alone, new AtomicInteger());
        Table table = Importers.describe(store, Source.of("data"), MONITOR);
        double first = table.field("t").min();
        Random random = new Random(1);
        store.count().set(0);
        for (int round = 0; round < 60; round++) {
            double from = first + random.nextInt(75) * TimeUnit.DAY.seconds();
            Query query = Query.of(
                            some(PERIODS, random.nextInt(3), random),
                            round == 0 ? MERGEABLE : some(MERGEABLE, 1 + random.nextInt(3), random))
                    .where(
                            Filter.of(T, Filter.Test.AT_LEAST, from),
                            Filter.of(T, Filter.Test.BELOW, TimeUnit.DAY.plus(from, random.nextInt(40))));
            assertAlike(sorted(alone.query(query, MONITOR)), table.query(query, MONITOR), query);
        }
        Query top = Query.of(List.of(PERIODS.get(1)), List.of(Aggregate.SUM.of(X), Aggregate.MAX.of(T)))
                .top(3, 0);
        assertAlike(alone.query(top, MONITOR), table.query(top, MONITOR), top);
        assertEquals(1, store.count().get());

        Query median = Query.of(List.of(PERIODS.get(0)), List.of(Aggregate.MEDIAN.of(X)));
        assertAlike(sorted(alone.query(median, MONITOR)), table.query(median, MONITOR), median);
    }

    @Test
    void aPeriodsLastMicrosecondStaysInIt() {
        engine.database()
                .execute(
                        "CREATE TABLE data AS SELECT TIMESTAMP '2023-12-31 23:59:59.999999' + to_months(CAST(i % 5 AS INTEGER)) AS t FROM range(21000) r (i)",
                        MONITOR);
        Store alone = store(engine.dialect());
        Table table = Importers.describe(alone, Source.of("data"), MONITOR);
        for (TimeUnit unit : TimeUnit.values()) {
            Query query = Query.of(List.of(new Expr.Period(T, unit)), List.of(Measure.ROWS));
            assertEquals(sorted(alone.query(query, MONITOR)), table.query(query, MONITOR), unit.name());
        }
    }

    @Test
    void meansOfPartsThatCancelGiveZero() {
        engine.database()
                .execute(
                        "CREATE TABLE data AS SELECT TIMESTAMP '2024-01-01' + to_days(CAST(i % 5 // 3 AS INTEGER)) AS t, [1, 0, 0, -1, 0][1 + i % 5] AS x FROM range(21000) r (i)",
                        MONITOR);
        Query query = Query.of(List.of(PERIODS.get(0)), List.of(Aggregate.MEAN.of(X)));
        assertEquals(
                0,
                Importers.describe(store(engine.dialect()), Source.of("data"), MONITOR)
                        .query(query, MONITOR)
                        .get(0)
                        .number(1));
    }

    @Test
    void aTablesOwnConditionStillReachesTheStore() {
        fill(60_000);
        List<Query> asked = new CopyOnWriteArrayList<>();
        Table table = Importers.describe(
                        new CountingStore(store(engine.dialect()), new AtomicInteger(), asked::add),
                        Source.of("data"),
                        MONITOR)
                .where(List.of(Condition.parse("t >= 2020-01-15")), MONITOR);
        asked.clear();
        table.query(Query.of(List.of(PERIODS.get(0)), List.of(Aggregate.SUM.of(X))), MONITOR);
        assertEquals(
                List.of(List.of(T, 1)),
                asked.stream()
                        .map(query ->
                                List.of(query.keys().get(0), query.filters().size()))
                        .toList());
    }

    @Test
    void aServerGroupsOnceForSeveralColumnsWithFewValues() {
        fill(21_000);
        List<Query> asked = new CopyOnWriteArrayList<>();
        Table table = Importers.describe(
                new CountingStore(
                        store(new Sharing(engine.dialect(), Server.PICKING)), new AtomicInteger(), asked::add),
                Source.of("data"),
                MONITOR);
        List<Query> queries = Stream.of(K, Y, new Expr.Bin(Y, 0, 4, 3))
                .map(key -> Query.of(List.of(key), MERGEABLE))
                .toList();
        asked.clear();
        table.prepare(standIn -> queries.forEach(query -> standIn.query(query, MONITOR)), MONITOR);
        queries.forEach(query ->
                assertAlike(sorted(store(engine.dialect()).query(query, MONITOR)), table.query(query, MONITOR), query));
        assertEquals(
                List.of(Set.of(K, Y)),
                asked.stream().map(query -> Set.copyOf(query.keys())).toList());
    }

    @Test
    void aLongTailOfRareValuesStaysInTheServer() {
        engine.database()
                .execute(
                        "CREATE TABLE data AS SELECT i, 's' || if(i % 4 = 0, i, i % 4) AS shop FROM range(40000) r (i)",
                        MONITOR);
        CountingStore store =
                new CountingStore(store(new Sharing(engine.dialect(), Server.PICKING)), new AtomicInteger());
        Table table = Importers.describe(store, Source.of("data"), MONITOR);
        store.count().set(0);
        table.prepare(
                standIn -> standIn.query(
                        Query.of(List.of(new Expr.Ref("shop")), List.of(Measure.ROWS))
                                .top(3, 0),
                        MONITOR),
                MONITOR);
        assertEquals(0, store.count().get());
    }

    @Test
    void aRehearsedRankingHasTheSamePicturesFromFewerScans(@TempDir Path folder) throws IOException {
        Path file = Fixtures.write(folder, "orders.csv", Fixtures.csv(Fixtures.ORDER_COLUMNS, Fixtures.orders(24_000)));
        engine.database().execute("CREATE TABLE data AS FROM read_csv(" + engine.pathLiteral(file) + ")", MONITOR);
        List<CountingStore> stores = Stream.of(engine.dialect(), new Sharing(engine.dialect(), Server.PICKING))
                .map(dialect -> new CountingStore(store(dialect), new AtomicInteger()))
                .toList();
        List<List<String>> pictures = stores.stream()
                .map(store -> Fixtures.rank(Importers.describe(store, Source.of("data"), MONITOR)).charts().stream()
                        .map(chart -> chart.score()
                                + Svg.of(chart.layOut(Size.DEFAULT).scene()))
                        .toList())
                .toList();
        assertTrue(pictures.get(0).size() >= 5);
        assertEquals(pictures.get(0), pictures.get(1));
        assertTrue(stores.get(0).count().get() > 10 && stores.get(1).count().get() <= 4, stores.toString());
    }

    @Test
    void aTableTooWideForOneStatementIsDescribedInSeveral() {
        engine.database()
                .execute(
                        "CREATE TABLE data AS SELECT "
                                + IntStream.range(0, 230)
                                        .mapToObj(c -> "i % " + (c + 2) + " + 0.5 AS m" + c)
                                        .collect(Collectors.joining(", "))
                                + " FROM range(300) r (i)",
                        MONITOR);
        Table table = Importers.describe(
                store(new Sharing(engine.dialect(), Server.WITHOUT_QUANTILES)), Source.of("data"), MONITOR);
        for (int c = 0; c < 230; c++) {
            assertEquals(
                    List.of(c + 2L, c + 1.5),
                    List.of(
                            table.field("m" + c).distinct(),
                            table.field("m" + c).max()));
        }
    }
}
