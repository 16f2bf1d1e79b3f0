package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Importers;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.junit.jupiter.api.Test;

/** Answers that are merged from finer groups are those that DuckDB gives from the rows, and cost no scan. */
class RollupTest extends EngineFixture {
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
    void aCountBesideAMedianComesInTheFirstRound() {
        fill(21_000);
        CountingStore store =
                new CountingStore(store(new Sharing(engine.dialect(), Server.PICKING)), new AtomicInteger());
        Table table = Importers.describe(store, Source.of("data"), MONITOR);
        List<Query> queries = List.of(
                Query.of(List.of(K), List.of(Measure.ROWS, Aggregate.MEDIAN.of(X))),
                Query.of(List.of(Y), List.of(Measure.ROWS)));
        store.count().set(0);
        table.prepare(standIn -> queries.forEach(query -> standIn.query(query, MONITOR)), MONITOR);
        queries.forEach(query ->
                assertAlike(sorted(store(engine.dialect()).query(query, MONITOR)), table.query(query, MONITOR), query));
        assertEquals(1, store.count().get());
    }
}
