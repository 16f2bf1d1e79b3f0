package org.chartwright.data.sql;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/**
 * What one database does differently from standard SQL. Contribute it to {@code org.chartwright.data.sql.dialects}.
 * Arguments and results are SQL expressions unless said otherwise.
 */
public interface Dialect {
    /**
     * Opens a connection that cannot write, in the time zone UTC.
     *
     * @param credentials "user" and "password", where the user gave them
     * @param timeoutSeconds how long to wait for the server to accept
     */
    Connection connect(String url, Properties credentials, int timeoutSeconds) throws SQLException;

    /**
     * Statements to run at the start of each transaction. Settings made here also hold behind a pooler that gives every
     * transaction another session.
     *
     * @param timeoutSeconds after which the server should give up a statement
     */
    default Optional<String> begin(int timeoutSeconds) {
        return Optional.empty();
    }

    /** Whether the driver would send this SQL as one statement. More could end the read-only transaction. */
    default boolean isOneStatement(String sql) {
        return true;
    }

    /** Seconds since 1970 of a timestamp. */
    String epoch(String timestamp);

    /** The timestamp of seconds since 1970. */
    String timestamp(String epoch);

    /** The timestamp of 1 January of a year, given as a number. */
    String yearStart(String year);

    /**
     * A whole number from 0 below 2^30 that scatters evenly and depends only on the values, any of which may be null.
     */
    String hash(List<String> values);

    /** The same, for an engine that is quicker if it knows which of the values are numbers and which times. */
    default String hash(List<String> values, Set<String> numbers, Set<String> times) {
        return hash(values);
    }

    /**
     * An exact, linearly interpolated quantile as an aggregate. If empty, window functions compute it.
     *
     * @param fractions all that the query asks of this number, so that one sort can serve them
     * @param index which of them is wanted, from 0
     */
    default Optional<String> quantile(String number, List<Double> fractions, int index) {
        return Optional.empty();
    }

    /** Whether it is lighter on the server to answer many queries in one scan, which repeats each row for each. */
    default boolean sharesScans() {
        return false;
    }

    /**
     * A relation to join to each row, with the given rows of values. These may refer to the row's columns. If empty, a
     * CASE picks each value.
     */
    default Optional<String> lateral(List<List<String>> rows) {
        return Optional.empty();
    }

    /** The day of the week, 1 for Monday. */
    default String weekday(String timestamp) {
        return "extract(isodow FROM " + timestamp + ")";
    }

    /** The start of the second, minute, hour, day, week (from Monday), month, quarter or year. */
    default String truncate(String unit, String timestamp) {
        return "date_trunc('" + unit + "', " + timestamp + ")";
    }

    /** A column as a double; null where it is NaN or infinite. */
    default String asNumber(String column) {
        String number = "CAST(" + column + " AS DOUBLE PRECISION)";
        return "CASE WHEN abs(" + number + ") <= " + literal(Double.MAX_VALUE) + " THEN " + number + " END";
    }

    /** A date or time column as a timestamp without a zone; one with a zone is taken to UTC. */
    default String asTime(String column, boolean zoned) {
        return "CAST(" + column + " AS TIMESTAMP)";
    }

    /**
     * Any other column as text that compares by character code.
     *
     * @param type the database's name for the column's type
     */
    default String asText(String column, String type) {
        return "CAST(" + column + " AS VARCHAR)";
    }

    /**
     * A column in seconds, if its type is a length of time.
     *
     * @param type the database's name for the column's type, in lower case
     */
    default Optional<String> asSeconds(String column, String type) {
        return Optional.empty();
    }

    /**
     * A query for the texts that a type allows, in their order, if it may be such a type.
     *
     * @param type the database's name for the type, in lower case
     * @param value a null of that type
     */
    default Optional<String> levels(String type, String value) {
        return Optional.empty();
    }

    /**
     * A text of {@link #asText} in another case, letters beyond ASCII too.
     *
     * @param function "lower" or "upper"
     */
    default String changeCase(String function, String text) {
        return function + "(" + text + ")";
    }

    /** A query for the names of a schema's tables whose rows another table has too, if the server has such tables. */
    default Optional<String> partitions(String schema) {
        return Optional.empty();
    }

    /** A name, as SQL. */
    default String identifier(String name) {
        return "\"" + name.replace("\"", "\"\"") + "\"";
    }

    /** A text, as SQL. */
    default String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** A number, as SQL of type double. */
    default String literal(double number) {
        return "CAST('" + number + "' AS DOUBLE PRECISION)";
    }

    /** The clause that takes a stretch of a result. */
    default String page(long offset, int count) {
        return (offset > 0 ? "OFFSET " + offset + " ROWS " : "") + "FETCH FIRST " + count + " ROWS ONLY";
    }
}
