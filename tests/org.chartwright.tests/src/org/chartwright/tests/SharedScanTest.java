package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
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
import org.chartwright.scene.Size;
import org.chartwright.scene.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Queries that share a scan give what DuckDB gives for each by itself, with its own quantiles and distinct counts. */
class SharedScanTest extends EngineFixture {
    private static final List<Expr> KEYS = List.of(
            K,
            PERIODS.get(0),
            new Expr.Bin(X, -1, 2, 3),
            new Expr.Keep(NAME, List.of("n1", "n7", "n30")),
            Operation.IF.of(Operation.BELOW.of(Y, 3), "low", "high"));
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
