package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Store;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.SqlStore;
import org.junit.jupiter.api.AfterEach;

/** A table in DuckDB, to be queried as it is or in the ways of a server. */
abstract class EngineFixture {
    static final Expr K = new Expr.Ref("k");
    static final Expr NAME = new Expr.Ref("name");
    static final Expr X = new Expr.Ref("x");
    static final Expr Y = new Expr.Ref("y");
    static final Expr T = new Expr.Ref("t");
    static final List<Expr> PERIODS = Stream.of(
                    TimeUnit.MONTH, TimeUnit.WEEK, TimeUnit.WEEKDAY, TimeUnit.DAY, TimeUnit.MONTH_OF_YEAR)
            .<Expr>map(unit -> new Expr.Period(T, unit))
            .toList();
    static final List<Measure> MERGEABLE = List.of(
            Measure.ROWS,
            Aggregate.COUNT.of(K),
            Aggregate.SUM.of(X),
            Aggregate.MEAN.of(X),
            Aggregate.MIN.of(X),
            Aggregate.MAX.of(Y),
            Measure.of(Measure.Statistic.VARIANCE, X));

    final DuckDb engine = new DuckDb();

    /** DuckDB in the ways that servers differ. */
    enum Server {
        PICKING,
        LATERAL,
        WITHOUT_QUANTILES
    }

    record Sharing(Dialect own, Server server) implements Dialect {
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
    void fill(int rows) {
        engine.database().execute("""
                CREATE TABLE data AS SELECT i, ['it''s', 'b', NULL][1 + i % 3] AS k, 'n' || i % 41 AS name,
                  TIMESTAMP '2020-01-01' + to_days(CAST(i % 70 AS INTEGER)) AS t,
                  CASE WHEN i % 10 = 0 THEN NULL WHEN i % 10 = 1 THEN 0 ELSE round(sin(i) * exp(i % 6), 3) END AS x, i % 7 * 1.5 AS y
                FROM range(""" + rows + ") r (i)", MONITOR);
    }

    Store store(Dialect dialect) {
        return new SqlStore(
                engine.database(),
                dialect,
                Relation.describe(engine.database(), dialect, "data", MONITOR),
                new Contents(List.of(), Map.of()));
    }

    static <T> List<T> some(List<T> all, int count, Random random) {
        return random.ints(count, 0, all.size()).mapToObj(all::get).toList();
    }

    static void assertAlike(List<Row> expected, List<Row> actual, Query query) {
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

    static List<Row> sorted(List<Row> rows) {
        return rows.stream().sorted().toList();
    }
}
