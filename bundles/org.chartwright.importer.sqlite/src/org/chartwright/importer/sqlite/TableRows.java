package org.chartwright.importer.sqlite;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.clean.Rows;
import org.eclipse.jdt.annotation.Nullable;

/** The cells of one table. Each has a type of its own, whatever its column declares. */
record TableRows(SqliteFile file, String table) {
    private static final Pattern TIME_NAME = Pattern.compile(
            "(?i)(.* )?(date|datetime|time|timestamp|ts|epoch|at|on|created|updated|modified|day)|date .*");

    /** A column, and how its numbers are times if they are. */
    private record Declared(String name, List<NumericTime> times) {}

    void read(Rows rows) {
        List<Declared> columns = new ArrayList<>();
        file.each(
                "SELECT name, type FROM pragma_table_xinfo(" + SqliteFile.literal(table) + ") WHERE hidden <> 1",
                row -> {
                    String name = row.getString(1);
                    columns.add(new Declared(name, time(name, row.getString(2).matches("(?i).*(date|time).*"))));
                });
        rows.header(columns.stream().map(Declared::name).toList());
        columns.stream()
                .filter(column -> !column.times.isEmpty())
                .forEach(column -> rows.note(column.name + ": its numbers were read as "
                        + Formats.list(
                                column.times.stream().map(form -> form.words).toList())
                        + ", in UTC, and any 0 as missing."));
        AtomicLong line = new AtomicLong();
        Set<String> binary = new TreeSet<>();
        file.each(
                columns.stream()
                        .map(column -> SqliteFile.identifier(column.name))
                        .collect(Collectors.joining(", ", "SELECT ", " FROM " + SqliteFile.identifier(table))),
                row -> {
                    List<String> cells = new ArrayList<>();
                    BitSet typed = new BitSet();
                    for (Declared column : columns) {
                        Object value = row.getObject(cells.size() + 1);
                        String text = text(value, column, binary);
                        typed.set(cells.size(), value instanceof Number && !text.isEmpty() && !isBeyondDoubles(value));
                        cells.add(text);
                    }
                    rows.add(line.incrementAndGet(), cells, typed);
                });
        binary.forEach(name -> rows.note(name + ": its binary values count as missing."));
    }

    /** The forms of its least and its greatest number, if both are times. */
    private List<NumericTime> time(String column, boolean declared) {
        List<NumericTime> found = new ArrayList<>();
        if (declared || TIME_NAME.matcher(String.join(" ", Names.words(column))).matches()) {
            String value = SqliteFile.identifier(column);
            // Programs write 0 for a time that has not come.
            file.each(
                    "SELECT min(" + value + "), max(" + value + ") FROM " + SqliteFile.identifier(table)
                            + " WHERE typeof(" + value + ") IN ('integer', 'real') AND " + value + " <> 0",
                    row -> {
                        // Small numbers, such as years and 20240131, are for the cleaning step to read.
                        if (NumericTime.of(row.getDouble(2), false).isPresent()) {
                            NumericTime.of(row.getDouble(1), declared).ifPresent(found::add);
                            NumericTime.of(row.getDouble(2), declared).ifPresent(found::add);
                        }
                    });
        }
        return found.size() < 2 ? List.of() : found.stream().distinct().toList();
    }

    /** Such a number can only be an id, and stays apart from its neighbours as a text. */
    private static boolean isBeyondDoubles(@Nullable Object value) {
        return value instanceof Long whole && Math.ulp((double) whole) > 1;
    }

    private static String text(@Nullable Object value, Declared column, Set<String> binary) {
        if (value instanceof Number number) {
            double real = number.doubleValue();
            if (!Double.isFinite(real) || real == 0 && !column.times.isEmpty()) {
                return "";
            }
            return (column.times.size() > 1
                            ? NumericTime.of(real, true)
                            : column.times.stream().findFirst())
                    .map(form -> form.iso(real))
                    .orElseGet(() -> value instanceof Double
                            ? BigDecimal.valueOf(real).stripTrailingZeros().toPlainString()
                            : value.toString());
        }
        if (value instanceof byte[] bytes) {
            // Sixteen bytes are a UUID, which may be a key.
            if (bytes.length == 2 * Long.BYTES) {
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                return new UUID(buffer.getLong(), buffer.getLong()).toString();
            }
            binary.add(column.name);
            return "";
        }
        return value == null ? "" : value.toString();
    }
}
