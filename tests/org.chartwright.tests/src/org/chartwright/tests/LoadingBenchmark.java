package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Properties;
import org.chartwright.core.Extensions;
import org.chartwright.data.Importer;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Source;
import org.chartwright.data.Statistics;
import org.chartwright.data.Store;
import org.junit.jupiter.api.Test;

/**
 * Times the import of a clean CSV file against DuckDB's own reader, in one process. It runs from releng/scripts/bench.
 */
class LoadingBenchmark {
    private static final int RUNS = 9;

    @Test
    void bothReadTheSameRows() throws SQLException {
        Path file = Path.of(System.getProperty("chartwright.input"));
        Importer csv =
                Extensions.installed()
                        .read("org.chartwright.data.importers", "importer", Importer.class, entry -> entry)
                        .stream()
                        .filter(entry -> entry.id().equals("csv"))
                        .findFirst()
                        .orElseThrow()
                        .call(importer -> importer);
        double[][] seconds = new double[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            try (Store store = csv.open(Source.of(file.toString()), MONITOR)) {
                seconds[0][run] = (System.nanoTime() - start) / 1e9;
                start = System.nanoTime();
                try (Connection duck = new org.duckdb.DuckDBDriver().connect("jdbc:duckdb:", new Properties());
                        Statement statement = duck.createStatement()) {
                    statement.execute("CREATE TABLE t AS SELECT * FROM read_csv('"
                            + file.toString().replace("'", "''") + "')");
                    seconds[1][run] = (System.nanoTime() - start) / 1e9;
                    ResultSet count = statement.executeQuery("SELECT count(*) FROM t");
                    assertTrue(count.next());
                    assertEquals(
                            count.getLong(1),
                            store.query(Query.of(Measure.ROWS), MONITOR).get(0).number(0));
                }
            }
        }
        double ours = Statistics.quantile(seconds[0], 0.5);
        double theirs = Statistics.quantile(seconds[1], 0.5);
        System.out.printf(
                Locale.ROOT,
                "RESULT medians of %d: ours %.2f s, DuckDB's read_csv %.2f s, ratio %.2f%n",
                RUNS,
                ours,
                theirs,
                ours / theirs);
    }
}
