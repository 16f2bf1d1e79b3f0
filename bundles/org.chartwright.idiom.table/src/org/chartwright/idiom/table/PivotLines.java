package org.chartwright.idiom.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Tabulation;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Rgb;

/** A pivot's lines and columns in their order, as many as have room. */
final class PivotLines {
    /** A line under the header. Its path is empty for the total. */
    record Line(Tabulation.Kind kind, String label, List<Members.Member> path) {}

    /** A column of numbers. Its member is empty for the totals, or if the table has no field across. */
    record Column(Optional<Members.Member> member, Binding value) {}

    /** In a larger table, the highest cell may be merged for lack of room. */
    private static final int FEW_LINES = 13;

    private static final int FEW_COLUMNS = 6;

    final List<Line> lines = new ArrayList<>();
    final List<Column> columns = new ArrayList<>();
    private final Chart chart;
    private final Pivot pivot;
    private final List<Binding> values;
    private final Map<Binding, NumberStyle> styles = new HashMap<>();
    private final Map<Binding, DoubleSummaryStatistics> ranges = new HashMap<>();

    private PivotLines(Chart chart, Pivot pivot) {
        this.chart = chart;
        this.pivot = pivot;
        values = chart.bindings(Slot.Role.VALUE);
        Binding by = chart.find(chart.option("sort-by"))
                .orElseThrow(() ->
                        new UsageException("sort-by names the slot " + chart.option("sort-by") + ", which is empty."));
        list(List.of(), by);
        if (hasTotals(chart, "bottom")) {
            lines.add(new Line(Tabulation.Kind.TOTAL, total(), List.of()));
        }
        pivot.columns.ifPresent(across -> across.sorted(
                        "automatic",
                        across.everyKey(),
                        member -> pivot.number(values.get(0), new Pivot.Place(List.of(), Optional.of(member))))
                .forEach(member -> values.forEach(value -> columns.add(new Column(Optional.of(member), value)))));
        if (pivot.columns.isEmpty() || hasTotals(chart, "right")) {
            values.forEach(value -> columns.add(new Column(Optional.empty(), value)));
        }
    }

    /** The smallest groups are merged until it fits, as far as that can help. */
    static PivotLines fitting(Chart chart, int mostLines, int mostColumns) {
        List<Binding> down = new ArrayList<>(chart.bindings(Slot.Role.POSITION));
        Optional<Binding> across = chart.first(Slot.Role.SERIES);
        if (chart.flag("nest") && down.size() == 1) {
            across.ifPresent(down::add);
            across = Optional.empty();
        }
        int values = chart.bindings(Slot.Role.VALUE).size();
        int wide = mostColumns / values - (hasTotals(chart, "right") ? 1 : 0);
        Optional<Members> columns = across.map(field -> new Members(chart, field, wide - blanks(field)));
        int room = mostLines - (columns.isPresent() && values > 1 ? 2 : 1);
        int[] limits = down.stream()
                .mapToInt(field ->
                        (int) Math.min(field.levelCount(), room - blanks(field) - (hasTotals(chart, "bottom") ? 1 : 0)))
                .toArray();
        while (true) {
            PivotLines tried = new PivotLines(
                    chart,
                    new Pivot(
                            chart,
                            IntStream.range(0, limits.length)
                                    .mapToObj(i -> new Members(chart, down.get(i), limits[i]))
                                    .toList(),
                            columns));
            int longest = limits[limits.length - 1] >= limits[0] ? limits.length - 1 : 0;
            if (tried.lines.size() <= room || limits[longest] <= 2 || limits.length == 1) {
                return tried;
            }
            limits[longest] = (int) Math.min(
                    limits[longest] - 1,
                    limits[longest] * Math.sqrt((double) Math.max(1, room) / tried.lines.size()) + 1);
        }
    }

    private static int blanks(Binding field) {
        return field.field().missing() > 0 ? 1 : 0;
    }

    private static boolean hasTotals(Chart chart, String side) {
        return List.of("both", side).contains(chart.option("totals"));
    }

    private void list(List<Members.Member> above, Binding by) {
        boolean inner = above.size() == pivot.rows.size() - 1;
        Function<Members.Member, List<Members.Member>> path =
                member -> Stream.concat(above.stream(), Stream.of(member)).toList();
        for (Members.Member member : pivot.rows
                .get(above.size())
                .sorted(
                        chart.common("sort"),
                        pivot.under(above),
                        each -> pivot.number(by, new Pivot.Place(path.apply(each), Optional.empty())))) {
            lines.add(new Line(
                    !inner ? Tabulation.Kind.GROUP : above.isEmpty() ? Tabulation.Kind.DATA : Tabulation.Kind.DETAIL,
                    member.label(),
                    path.apply(member)));
            if (!inner) {
                list(path.apply(member), by);
            }
        }
    }

    /** An average of everything is no total. */
    private String total() {
        Binding first = values.get(0);
        return EnumSet.of(Aggregate.SUM, Aggregate.COUNT, Aggregate.DISTINCT).contains(first.aggregate())
                        || first.aggregate() == Aggregate.LAST
                                && chart.bindings().stream().noneMatch(Binding::isTime)
                ? "Total"
                : "All";
    }

    List<List<String>> header() {
        String corner = pivot.rows.stream()
                .map(members -> members.binding().phrase())
                .collect(Collectors.collectingAndThen(Collectors.joining(" and "), Formats::capitalise));
        List<String> names =
                columns.stream().map(column -> name(column.value())).toList();
        if (pivot.columns.isEmpty()) {
            return List.of(Stream.concat(Stream.of(corner), names.stream()).toList());
        }
        Stream<String> members = columns.stream()
                .map(column -> column.value() != values.get(0)
                        ? ""
                        : column.member().map(Members.Member::label).orElse(total()));
        return values.size() == 1
                ? List.of(Stream.concat(Stream.of(corner), members).toList())
                : List.of(
                        Stream.concat(Stream.of(""), members).toList(),
                        Stream.concat(Stream.of(corner), names.stream()).toList());
    }

    /**
     * Briefer than an axis' title: cells carry their signs, and a value that is computed from its neighbour need not
     * name it again.
     */
    private String name(Binding value) {
        int index = values.indexOf(value);
        boolean follows = index > 0
                && values.get(index - 1)
                        .encoding()
                        .field()
                        .equals(value.encoding().field())
                && values.get(index - 1).aggregate() == value.aggregate();
        Map<Calculation, String> brief = Map.of(
                Calculation.SHARE,
                "Share",
                Calculation.YEAR_TO_DATE,
                "Year to date",
                Calculation.CHANGE_ON_YEAR,
                "Change on year",
                Calculation.GROWTH_ON_YEAR,
                "Growth on year");
        return follows && value.isCalculated()
                ? brief.get(value.encoding().calculation())
                : Formats.capitalise(value.phrase().replaceFirst("^(total|number of) ", ""))
                        + (Formats.withUnit("", value.unit()).length() > 1 ? " (" + value.unit() + ")" : "");
    }

    double number(Line line, Column column) {
        return pivot.number(column.value(), new Pivot.Place(line.path(), column.member()));
    }

    Datum datum(Line line, Column column) {
        Datum place = new Pivot.Place(line.path(), column.member()).datum();
        List<Datum.Entry> entries = new ArrayList<>(place.entries());
        IntStream.range(line.path().size(), pivot.rows.size())
                .forEach(i -> entries.add(
                        i, Datum.Entry.of(pivot.rows.get(i).binding().title(), total())));
        pivot.columns
                .filter(any -> column.member().isEmpty())
                .ifPresent(across -> entries.add(Datum.Entry.of(across.binding().title(), total())));
        return new Datum(entries, place.rows()).and(column.value().entry(number(line, column)));
    }

    /** Whether a cell is one of the first value's that are neither totals nor merged, which alone share a scale. */
    boolean isScaled(Line line, Column column) {
        return column.value() == values.get(0) && isFinest(line, column) && Double.isFinite(number(line, column));
    }

    private boolean isFinest(Line line, Column column) {
        return line.path().size() == pivot.rows.size()
                && column.member().isPresent() == pivot.columns.isPresent()
                && Stream.concat(line.path().stream(), column.member().stream()).allMatch(Members.Member::isNamed);
    }

    private DoubleStream finest(Binding value) {
        return lines.stream()
                .flatMapToDouble(line -> columns.stream()
                        .filter(column -> column.value() == value && isFinest(line, column))
                        .mapToDouble(column -> number(line, column)))
                .filter(Double::isFinite);
    }

    /** Of the cells that share a scale. */
    DoubleSummaryStatistics range() {
        return ranges.computeIfAbsent(values.get(0), value -> finest(value).summaryStatistics());
    }

    Tabulation.Cell cell(Line line, Column column) {
        NumberStyle style = styles.computeIfAbsent(column.value(), value -> {
            double[] sizes =
                    finest(value).map(Math::abs).filter(size -> size > 0).toArray();
            return NumberStyle.of(chart, value, sizes.length == 0 ? 0 : Statistics.quantile(sizes, 0.75));
        });
        double number = number(line, column);
        return Double.isFinite(number)
                ? new Tabulation.Cell(
                        number,
                        style.writer().apply(number),
                        style.code(),
                        Optional.of(number)
                                .filter(any -> chart.option("cells").equals("shades") && isScaled(line, column))
                                .map(this::shade))
                : new Tabulation.Cell("", "–", "", Optional.empty());
    }

    /** Light enough for the text to stay dark. */
    private Rgb shade(double number) {
        DoubleSummaryStatistics range = range();
        return range.getMin() < 0
                ? chart.hues().diverging(0.55 * number / Math.max(-range.getMin(), range.getMax()))
                : chart.hues()
                        .ramp(
                                range.getMax() > range.getMin()
                                        ? 0.5 * (number - range.getMin()) / (range.getMax() - range.getMin())
                                        : 0);
    }

    Tabulation tabulation() {
        List<Tabulation.Line> all = new ArrayList<>();
        header().forEach(names -> all.add(new Tabulation.Line(
                Tabulation.Kind.HEADER, names.stream().map(Tabulation.Cell::of).toList())));
        lines.forEach(line -> all.add(new Tabulation.Line(
                line.kind(),
                Stream.concat(
                                Stream.of(Tabulation.Cell.of(line.label())),
                                columns.stream().map(column -> cell(line, column)))
                        .toList())));
        return new Tabulation(all, pivot.notes());
    }

    /** The first value's highest cell, and its total. */
    Optional<Sentence> sentence() {
        Binding first = values.get(0);
        List<Map.Entry<Line, Column>> cells = lines.stream()
                .flatMap(line -> columns.stream()
                        .filter(column -> isScaled(line, column))
                        .map(column -> Map.entry(line, column)))
                .toList();
        List<Map.Entry<Line, Column>> highest = cells.stream()
                .filter(cell -> number(cell.getKey(), cell.getValue()) == range().getMax())
                .toList();
        Optional<String> all = lines.stream()
                .filter(line -> line.kind() == Tabulation.Kind.TOTAL)
                .flatMap(line -> columns.stream()
                        .filter(column -> column.value() == first
                                && column.member().isEmpty()
                                && Double.isFinite(number(line, column)))
                        .map(column -> cell(line, column).text()))
                .findFirst();
        Optional<String> top = highest.stream()
                .filter(any -> highest.size() == 1
                        && cells.size() > 1
                        && lines.size() <= FEW_LINES
                        && columns.size() <= FEW_COLUMNS)
                .map(cell -> cell(cell.getKey(), cell.getValue()).text() + " for "
                        + Stream.concat(cell.getKey().path().stream(), cell.getValue().member().stream())
                                .map(Members.Member::label)
                                .collect(Collectors.joining(", ")))
                .findFirst();
        String said = all.map(total ->
                                name(first) + ": " + total + (total().equals("Total") ? " in all." : " over all rows."))
                        .orElse("")
                + top.map(cell -> " The highest is " + cell + ".").orElse("");
        return Optional.of(Sentence.of("{}", said.strip()));
    }
}
