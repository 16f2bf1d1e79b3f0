package org.chartwright.dialect.postgresql;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.chartwright.data.sql.Dialect;
import org.postgresql.Driver;
import org.postgresql.core.Parser;

/** PostgreSQL 12 and later, in read-only transactions. */
public final class PostgreSqlDialect implements Dialect {
    @Override
    public Connection connect(String url, Properties credentials, int timeoutSeconds) throws SQLException {
        // The driver logs a URL that it cannot parse, password and all.
        java.util.logging.Logger log = java.util.logging.Logger.getLogger("org.postgresql");
        log.setLevel(java.util.logging.Level.OFF);
        credentials.setProperty("connectTimeout", String.valueOf(timeoutSeconds));
        credentials.setProperty("loginTimeout", String.valueOf(timeoutSeconds));
        credentials.setProperty("tcpKeepAlive", "true");
        credentials.setProperty("ApplicationName", "Chartwright");
        // A pooler may hand a named statement to a session that has never seen it.
        credentials.setProperty("prepareThreshold", "0");
        Connection connection = new Driver().connect(url, credentials);
        java.lang.ref.Reference.reachabilityFence(log);
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        return connection;
    }

    /**
     * With the extra digits, a double's text gives its bits back. One process does the sorting for a distinct count or
     * a quantile, and at the usual cost of passing rows to it, the planner would have it scan and convert them all too.
     */
    @Override
    public Optional<String> begin(int timeoutSeconds) {
        return Optional.of("SET TRANSACTION READ ONLY; SET LOCAL TIME ZONE 'UTC'; SET LOCAL extra_float_digits = 3;"
                + " SET LOCAL parallel_tuple_cost = 0.001; SET LOCAL statement_timeout = '" + timeoutSeconds + "s'");
    }

    /**
     * The driver splits at semicolons, with either meaning of a backslash. The server takes no more than one at a time.
     */
    @Override
    public boolean isOneStatement(String sql) {
        try {
            return Parser.parseJdbcSql(sql, true, false, true, false, false).size() <= 1
                    && Parser.parseJdbcSql(sql, false, false, true, false, false)
                                    .size()
                            <= 1;
        } catch (SQLException e) {
            return false;
        }
    }

    @Override
    public Optional<String> asSeconds(String column, String type) {
        return type.equals("interval") ? Optional.of(epoch(column)) : Optional.empty();
    }

    /** An enum goes by a name of its own. */
    @Override
    public Optional<String> levels(String type, String value) {
        return type.matches("text|varchar|bpchar|bool|uuid|jsonb?")
                ? Optional.empty()
                : Optional.of("SELECT CAST(enumlabel AS TEXT) FROM pg_catalog.pg_enum WHERE enumtypid = CAST(pg_typeof("
                        + value + ") AS OID) ORDER BY enumsortorder");
    }

    @Override
    public Optional<String> partitions(String schema) {
        return Optional.of("SELECT relname FROM pg_catalog.pg_inherits JOIN pg_catalog.pg_class c ON c.oid = inhrelid"
                + " JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace WHERE nspname = " + literal(schema));
    }

    @Override
    public String epoch(String timestamp) {
        return "date_part('epoch', " + timestamp + ")";
    }

    @Override
    public String timestamp(String epoch) {
        return "(to_timestamp(" + epoch + ") AT TIME ZONE 'UTC')";
    }

    @Override
    public String yearStart(String year) {
        return "make_timestamp(CAST(" + year + " AS INTEGER), 1, 1, 0, 0, 0)";
    }

    /** An array's hash is that of its items, whatever their type, and costs a third of writing a row as text. */
    @Override
    public String hash(List<String> values) {
        return values.stream()
                .map(value -> "hash_array_extended(ARRAY[" + value + "], 0)")
                .collect(Collectors.joining(", ", "(hash_array_extended(ARRAY[", "], 0) & 1073741823)"));
    }

    @Override
    public Optional<String> quantile(String number, List<Double> fractions, int index) {
        return Optional.of(
                "percentile_cont(" + literal(fractions.get(index)) + ") WITHIN GROUP (ORDER BY " + number + ")");
    }

    @Override
    public boolean sharesScans() {
        return true;
    }

    /** A lateral VALUES list would be compiled again for each row. */
    @Override
    public Optional<String> lateral(List<List<String>> rows) {
        return Optional.of(rows.stream()
                .map(row -> "SELECT " + String.join(", ", row))
                .collect(Collectors.joining(" UNION ALL ", "LATERAL (", ")")));
    }

    @Override
    public String asTime(String column, boolean zoned) {
        return "CASE WHEN isfinite(" + column + ") THEN "
                + (zoned ? column + " AT TIME ZONE 'UTC'" : "CAST(" + column + " AS TIMESTAMP)") + " END";
    }

    @Override
    public String asText(String column, String type) {
        return "CAST(" + column + " AS TEXT) COLLATE \"C\"";
    }

    /** The escape form means the same whatever standard_conforming_strings is. */
    @Override
    public String literal(String text) {
        return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
    }

    /** The collation "C" knows the cases of ASCII only. */
    @Override
    public String changeCase(String function, String text) {
        return "(" + function + "((" + text + ") COLLATE \"default\") COLLATE \"C\")";
    }
}
