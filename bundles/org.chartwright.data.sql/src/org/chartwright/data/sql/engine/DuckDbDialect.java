package org.chartwright.data.sql.engine;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.chartwright.data.sql.Dialect;
import org.duckdb.DuckDBDriver;

/** The SQL of the embedded engine. */
final class DuckDbDialect implements Dialect {
    @Override
    public Connection connect(String url, Properties settings, int timeoutSeconds) throws SQLException {
        // Both are on by default, and would fetch code from the network.
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        return new DuckDBDriver().connect(url, settings);
    }

    @Override
    public String epoch(String timestamp) {
        return "epoch(" + timestamp + ")";
    }

    @Override
    public String timestamp(String epoch) {
        return "make_timestamp(CAST(" + epoch + " * 1e6 AS BIGINT))";
    }

    @Override
    public String yearStart(String year) {
        return "CAST(make_date(CAST(" + year + " AS INTEGER), 1, 1) AS TIMESTAMP)";
    }

    @Override
    public String hash(List<String> values) {
        return "CAST(hash(hash(" + String.join(", ", values) + ")) % 1073741824 AS BIGINT)";
    }

    @Override
    public Optional<String> quantile(String number, List<Double> fractions, int index) {
        return Optional.of("quantile_cont(" + number + ", CAST(" + fractions + " AS DOUBLE[]))[" + (index + 1) + "]");
    }

    /** A cast keeps a column's collation, such as NOCASE. */
    @Override
    public String asText(String column, String type) {
        return "(CAST(" + column + " AS VARCHAR) COLLATE \"binary\")";
    }

    // DuckDB writes a zoned time as UTC microseconds whatever the session's zone is.
    @Override
    public String asTime(String column, boolean zoned) {
        return zoned ? "make_timestamp(epoch_us(" + column + "))" : Dialect.super.asTime(column, false);
    }
}
