package org.chartwright.dialect.trino;

import io.trino.jdbc.TrinoDriver;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.sql.Dialect;

/** Trino. It has only approximate quantiles, so the exact ones come from window functions. */
public final class TrinoDialect implements Dialect {
    private static final int LONGEST_ARRAY = 254;
    /** For many more, the server's code for the bytes would pass the size of a Java method. */
    private static final int MOST_AS_BYTES = 50;

    @Override
    public Connection connect(String url, Properties credentials, int timeoutSeconds) throws SQLException {
        // The driver refuses a property that the URL has too, and a password without TLS.
        Map<String, String> defaults = Map.of(
                "user",
                System.getProperty("user.name"),
                "timezone",
                "UTC",
                "source",
                "Chartwright",
                "timeout",
                timeoutSeconds + "s");
        defaults.forEach(credentials::putIfAbsent);
        credentials.keySet().removeIf(key -> url.matches("(?s).*[?&]" + key + "=.*"));
        Connection connection = new TrinoDriver().connect(url, credentials);
        connection.setReadOnly(true);
        connection.setAutoCommit(false);
        return connection;
    }

    @Override
    public String epoch(String timestamp) {
        return "to_unixtime(with_timezone(" + timestamp + ", 'UTC'))";
    }

    @Override
    public String timestamp(String epoch) {
        return "CAST(from_unixtime(" + epoch + ", 'UTC') AS TIMESTAMP)";
    }

    @Override
    public String yearStart(String year) {
        return "date_add('year', CAST(" + year + " AS INTEGER) - 2000, TIMESTAMP '2000-01-01 00:00:00')";
    }

    @Override
    public String hash(List<String> values) {
        // A function takes at most 127 arguments, and an older server's array at most 254.
        String joined = IntStream.iterate(0, from -> from < values.size(), from -> from + LONGEST_ARRAY)
                .mapToObj(from -> values.stream()
                        .skip(from)
                        .limit(LONGEST_ARRAY)
                        .map(value -> "CAST(" + value + " AS VARCHAR)")
                        .collect(Collectors.joining(", ", "array_join(ARRAY[", "], '|', '')")))
                .collect(Collectors.joining(" || '|' || "));
        return scattered("to_utf8(" + joined + ")");
    }

    private static String scattered(String bytes) {
        return "bitwise_and(from_big_endian_64(xxhash64(" + bytes + ")), 1073741823)";
    }

    /** Writing numbers and times as text would take more than half of the scan, so their bytes are hashed. */
    @Override
    public String hash(List<String> values, Set<String> numbers, Set<String> times) {
        return values.size() > MOST_AS_BYTES
                ? hash(values)
                : scattered(values.stream()
                        .map(value -> numbers.contains(value)
                                ? "to_ieee754_64(CAST(" + value + " AS DOUBLE))"
                                : times.contains(value)
                                        ? "to_big_endian_64(date_diff('millisecond', TIMESTAMP '1970-01-01 00:00:00', "
                                                + value + "))"
                                        : "to_utf8(CAST(" + value + " AS VARCHAR))")
                        .map(own -> "coalesce(" + own + ", X'00')")
                        .collect(Collectors.joining(", ", "concat(X'', ", ")")));
    }

    @Override
    public Optional<String> asSeconds(String column, String type) {
        return type.equals("interval day to second")
                ? Optional.of("(to_milliseconds(" + column + ") / 1e3)")
                : Optional.empty();
    }

    @Override
    public boolean sharesScans() {
        return true;
    }

    @Override
    public String weekday(String timestamp) {
        return "day_of_week(" + timestamp + ")";
    }

    @Override
    public String asTime(String column, boolean zoned) {
        return "CAST(" + column + (zoned ? " AT TIME ZONE 'UTC'" : "") + " AS TIMESTAMP(6))";
    }

    @Override
    public String asText(String column, String type) {
        return type.matches("(array|map|row|json).*")
                ? "json_format(CAST(" + column + " AS JSON))"
                : type.equals("varbinary") ? "to_hex(" + column + ")" : Dialect.super.asText(column, type);
    }
}
