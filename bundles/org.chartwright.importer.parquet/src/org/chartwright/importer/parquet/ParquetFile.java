package org.chartwright.importer.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chartwright.data.Column;
import org.chartwright.data.Notation;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.calendar.ZoneShift;
import org.chartwright.data.clean.typed.TypedFile;

/** Gives columns the zones, units, periods and orders that Arrow and pandas have stored for them. */
record ParquetFile(Source source) implements TypedFile {
    private static final Map<String, Double> PER_SECOND = Map.of("s", 1.0, "ms", 1e3, "us", 1e6, "ns", 1e9);

    /** A period is counted from the one that holds 1 January 1970. A week is known by its Monday. */
    private static final Map<String, String> PERIODS = Map.of(
            "[YA](-DEC)?",
            "to_years(%s)",
            "Q(-DEC)?",
            "to_months(3 * %s)",
            "M",
            "to_months(%s)",
            "W(-SUN)?",
            "to_days(7 * %s - 10)",
            "D",
            "to_days(%s)",
            "[hH]",
            "to_hours(%s)");

    @Override
    public String reader(String path) {
        return "read_parquet(" + path + ", hive_partitioning = false)";
    }

    @Override
    public List<Retyped> retyped(Path file, String path, List<Column> read, Function<String, List<Row>> engine)
            throws IOException {
        Map<String, Declared> declared = new HashMap<>();
        for (Row row : engine.apply("SELECT CAST(key AS VARCHAR), TRY(decode(value)) FROM parquet_kv_metadata(" + path
                + ") WHERE CAST(key AS VARCHAR) IN ('ARROW:schema', 'pandas') ORDER BY 1")) {
            String text = row.find(1).orElse("").toString();
            declared.putAll(row.value(0).equals("pandas") ? Declared.ofPandas(text) : ArrowSchema.read(text));
        }
        List<Retyped> found = new ArrayList<>();
        for (int i = 0; i < read.size(); i++) {
            Column column = read.get(i);
            Declared said = declared.getOrDefault(column.name(), new Declared("", "", "", false));
            if (column.kind() == Column.Kind.TIME && !said.zone().isEmpty()) {
                zoned(
                                column,
                                said.zone(),
                                engine.apply("SELECT epoch(min(c" + i + ")), epoch(max(c" + i + ")) FROM raw")
                                        .get(0))
                        .ifPresent(found::add);
            } else if (column.kind() == Column.Kind.NUMBER
                    && column.notation() == Notation.PLAIN
                    && PER_SECOND.containsKey(said.unit())) {
                found.add(new Retyped(
                        new Column(column.name(), Column.Kind.NUMBER, "s", Notation.DURATION, List.of()),
                        sql -> sql + " / " + PER_SECOND.get(said.unit()),
                        List.of(),
                        ""));
            } else if (column.kind() == Column.Kind.NUMBER && !said.period().isEmpty()) {
                found.add(periods(column, said.period()));
            } else if (column.kind() == Column.Kind.TEXT && said.ordered()) {
                found.add(ordered(
                        column,
                        file,
                        engine.apply("SELECT path_in_schema, dictionary_page_offset, compression FROM parquet_metadata("
                                + path + ") WHERE row_group_id = 0")));
            }
        }
        return found;
    }

    private Optional<Retyped> zoned(Column column, String name, Row range) {
        if (source.option(BusinessCalendar.TIME_ZONE).isPresent()
                || source.option("clock").filter("utc"::equals).isPresent()
                || Double.isNaN(range.number(0))) {
            return Optional.empty();
        }
        try {
            ZoneId zone = ZoneId.of(name);
            return Optional.of(zone)
                    .filter(own -> !own.normalized().equals(ZoneOffset.UTC))
                    .map(own -> new Retyped(
                            column,
                            sql -> sql + " + to_seconds(CASE WHEN false THEN 0"
                                    + ZoneShift.changes(zone, range.number(0), range.number(1)).stream()
                                            .map(change -> " WHEN epoch(" + sql + ") < " + change.toEpochSecond()
                                                    + " THEN "
                                                    + change.getOffsetBefore().getTotalSeconds())
                                            .collect(Collectors.joining())
                                    + " ELSE "
                                    + zone.getRules()
                                            .getOffset(Instant.ofEpochSecond((long) range.number(1)))
                                            .getTotalSeconds()
                                    + " END)",
                            List.of(),
                            "its times are shown on their own clock, " + name + ". Use --clock utc to convert them."));
        } catch (DateTimeException e) {
            return Optional.of(new Retyped(
                    column,
                    sql -> sql,
                    List.of(),
                    "its time zone \"" + name + "\" is unknown, so its times are shown in UTC."));
        }
    }

    private static Retyped periods(Column column, String frequency) {
        return PERIODS.entrySet().stream()
                .filter(known -> frequency.matches(known.getKey()))
                .findFirst()
                .map(known -> new Retyped(
                        new Column(column.name(), Column.Kind.TIME, ""),
                        sql -> "TIMESTAMP '1970-01-01' + "
                                + known.getValue().formatted("TRY_CAST(" + sql + " AS INTEGER)"),
                        List.of(),
                        ""))
                .orElse(new Retyped(
                        column,
                        sql -> sql,
                        List.of(),
                        "its periods of the kind " + frequency
                                + " were left as their numbers. Save them as dates, with to_timestamp()."));
    }

    private static Retyped ordered(Column column, Path file, List<Row> chunks) throws IOException {
        Optional<Row> chunk = chunks.stream()
                .filter(row -> row.value(0).equals(column.name()) && row.number(1) > 0)
                .findFirst();
        List<String> order = chunk.isEmpty()
                ? List.of()
                : DictionaryPage.read(
                        file, (long) chunk.get().number(1), chunk.get().value(2).toString());
        return new Retyped(
                column,
                sql -> sql,
                order,
                order.isEmpty() ? "the order of its categories could not be read. Use --order to give it." : "");
    }
}
