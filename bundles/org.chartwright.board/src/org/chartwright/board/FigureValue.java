package org.chartwright.board;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.calendar.Coverage;
import org.chartwright.data.calendar.NamedPeriods;
import org.chartwright.data.calendar.TimeConditions;
import org.eclipse.core.runtime.IProgressMonitor;

/** Computes a live figure from the rows, as a chart of it would. */
final class FigureValue {
    private static final double PERCENT = 100;
    private static final int MOST_TIED = 3;
    /** A figure's rows may lack its value this much more often than the table's do. */
    private static final double SOME = 0.05;

    private final LiveFigure figure;
    private final Table table;
    private final IProgressMonitor monitor;
    private final ChartSpec spec;

    /** @param filters the board's */
    FigureValue(LiveFigure figure, Table table, List<Condition> filters, IProgressMonitor monitor) {
        this.figure = figure;
        this.table = table;
        this.monitor = monitor;
        Encoding value = figure.field().isEmpty()
                ? Encoding.COUNT
                : Encoding.of(table.field(figure.field()).name())
                        .withAggregate(figure.aggregate(), table.field(figure.field()));
        spec = ChartSpec.of("")
                .with("value", value)
                .withFilters(Stream.concat(filters.stream(), figure.conditions().stream())
                        .distinct()
                        .toList())
                .withOption("format", figure.format());
    }

    /** @throws UsageException if the rows do not give it */
    String text() {
        return switch (figure.form()) {
            case VALUE -> value();
            case GROWTH -> growth();
            case YEARLY_GROWTH -> yearlyGrowth();
            case TOP, BOTTOM -> ranked();
            case PERIOD -> period();
        };
    }

    /** What the owner of the text should know of the figure's rows. */
    List<String> warnings() {
        if (figure.field().isEmpty() || figure.aggregate() != Aggregate.SUM) {
            return List.of();
        }
        Table rows = spec.rows(table, monitor);
        Field field = rows.field(figure.field());
        Field all = table.field(figure.field());
        List<String> warnings = new ArrayList<>(NewData.holes(rows, Stream.empty()));
        if ((double) field.missing() / rows.rows() > SOME + (double) all.missing() / table.rows()) {
            warnings.add(figure + " lacks " + Formats.number(field.missing()) + " of its "
                    + Formats.count(rows.rows(), "row") + ", which have no " + field.name() + ".");
        }
        if (field.quantity().kind() == Quantity.Kind.STOCK
                && field.quantity()
                        .time()
                        .filter(time -> rows.field(time).distinct() > 1)
                        .isPresent()) {
            warnings.add(figure + " adds up " + field.name()
                    + " over several times. Write \"last\" in place of \"sum\" for the latest.");
        }
        return warnings;
    }

    private Binding value(ChartSpec of) {
        return Chart.plain(of, table, monitor).slot("value");
    }

    private static double number(Binding value, List<Filter> rows) {
        return value.grouped(List.of(), rows, note -> {}).stream()
                .mapToDouble(row -> row.number(0))
                .findFirst()
                .orElse(Double.NaN);
    }

    private boolean isFlow() {
        return EnumSet.of(Aggregate.SUM, Aggregate.COUNT, Aggregate.DISTINCT).contains(figure.aggregate());
    }

    /** A count of no rows is zero. A sum of none is more likely a mistyped value. */
    private String value() {
        try {
            if (!figure.field().isEmpty()
                    && table.field(figure.field()).type() == FieldType.TEMPORAL
                    && EnumSet.of(Aggregate.MIN, Aggregate.MAX).contains(figure.aggregate())) {
                Field time = spec.rows(table, monitor).field(figure.field());
                return time.format(figure.aggregate() == Aggregate.MIN ? time.min() : time.max());
            }
            Binding value = value(spec);
            double number = number(value, List.of());
            if (!Double.isFinite(number)) {
                throw new UsageException("Its rows have no value.");
            }
            return figure.format().isEmpty() && figure.aggregate() != Aggregate.SUM && isFlow()
                    ? Formats.exact(number)
                    : value.format(number);
        } catch (NoRowsException e) {
            if (figure.aggregate() == Aggregate.COUNT || figure.aggregate() == Aggregate.DISTINCT) {
                return "0";
            }
            throw e;
        }
    }

    private String yearlyGrowth() {
        double growth = number(
                value(spec.change("value", value -> value.withCalculation(Calculation.GROWTH_ON_YEAR))), List.of());
        if (!Double.isFinite(growth)) {
            throw new UsageException("The same time a year before has no value above zero.");
        }
        return change(growth, percent(growth));
    }

    /** Against as many periods just before. */
    private String growth() {
        Table rows = spec.rows(table, monitor);
        Field time = rows.fields().stream()
                .filter(field -> field.type() == FieldType.TEMPORAL
                        && TimeConditions.period(rows, field).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new UsageException("Growth needs a period, such as \"where Date in last full month\"."));
        NamedPeriods now = TimeConditions.period(rows, time).orElseThrow();
        TimeUnit unit = now.unit();
        Coverage coverage = Coverage.of(table.unfiltered(), time, List.of());
        List<Double> starts = now.starts();
        if (starts.get(starts.size() - 1) > coverage.lastFull(unit)) {
            throw new UsageException("The last " + unit.noun()
                    + " is not over. Name full periods, or ask for the yearly growth, which compares the same days.");
        }
        if (!coverage.reaches(unit.plus(starts.get(0), -starts.size()), unit)) {
            throw new UsageException("The data has no earlier period to compare with.");
        }
        Binding value = value(spec);
        Binding lifted = Chart.plain(spec.withFilters(List.of()), TimeConditions.lifted(rows, time), monitor)
                .slot("value");
        double before = number(
                lifted,
                List.of(new Filter(
                        coverage.calendar().period(time.expr(), unit),
                        Filter.Test.IN,
                        starts.stream()
                                .<Object>map(start -> unit.plus(start, -starts.size()))
                                .toList())));
        double gap = number(value, List.of()) - (Double.isNaN(before) && isFlow() ? 0 : before);
        if (Double.isNaN(gap)) {
            throw new UsageException("One of the two periods has no value.");
        }
        // A percentage of a loss, or of a percentage, would mislead.
        return change(
                gap,
                before > 0 && before + gap >= 0 && !value.unit().equals("%")
                        ? percent(PERCENT * gap / before)
                        : value.difference(Math.abs(gap)));
    }

    private String percent(double change) {
        return Formats.pattern(figure.format().contains("%") ? figure.format() : "#,##0.0%", "%")
                .apply(Math.abs(change));
    }

    private static String change(double sign, String size) {
        return Math.abs(sign) < 1e-9 ? "unchanged" : (sign > 0 ? "up " : "down ") + size;
    }

    private String ranked() {
        Chart chart = Chart.plain(
                spec.with("position", Encoding.of(table.field(figure.group()).name())), table, monitor);
        Binding group = chart.slot("position");
        List<Row> rows = chart.slot("value").grouped(List.of(group.key()), chart.complete(), note -> {});
        if (rows.size() == Query.MAX_ROWS) {
            throw new UsageException(
                    figure.group() + " has " + Formats.number(Query.MAX_ROWS) + " values or more, which is the limit.");
        }
        DoubleSummaryStatistics range = rows.stream()
                .mapToDouble(row -> row.number(1))
                .filter(Double::isFinite)
                .summaryStatistics();
        List<String> best = rows.stream()
                .filter(row ->
                        row.number(1) == (figure.form() == LiveFigure.Form.TOP ? range.getMax() : range.getMin()))
                .map(row -> group.label(row.value(0)))
                .toList();
        if (best.isEmpty()) {
            throw new UsageException("Its rows have no value.");
        }
        return best.size() <= MOST_TIED
                ? Formats.list(best)
                : best.get(0) + " and " + Formats.count(best.size() - 1, "other");
    }

    /** As its condition names it, or else from the first date to the last. */
    private String period() {
        Table rows = spec.rows(table, monitor);
        Field time = rows.field(figure.group());
        if (time.type() != FieldType.TEMPORAL) {
            throw new UsageException(time.name() + " holds no times.");
        }

        TimeUnit unit = time.resolution().compareTo(TimeUnit.DAY) < 0 ? TimeUnit.DAY : time.resolution();
        return TimeConditions.period(rows, time)
                .map(named -> named.label(BusinessCalendar.of(rows, time)))
                .orElseGet(() -> Stream.of(time.min(), time.max())
                        .map(end -> Formats.time(end, unit))
                        .distinct()
                        .collect(Collectors.joining(" to ")));
    }
}
