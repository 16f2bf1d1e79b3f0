package org.chartwright.chart.internal.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.brief.CodeNames;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.calendar.NamedPeriods;
import org.chartwright.data.model.DataModel;

/** What a chart says at its foot of the rows that it shows, and of how they were combined. */
public final class Footnotes {
    /** A filter with more values than this gives only their number. */
    private static final int MOST_LISTED = 6;

    private Footnotes() {}

    /** All but those that the idiom adds while it draws. */
    public static List<String> of(Chart chart, List<Quantity.Exclusion> notData) {

        Map<Boolean, List<Condition>> byMarks = chart.table().source().conditions().stream()
                .filter(condition ->
                        notData.stream().noneMatch(rows -> rows.kept().equals(condition)))
                .filter(condition -> !isTitled(condition, chart))
                .collect(Collectors.partitioningBy(condition -> isMarker(condition, chart.table())));
        return Stream.of(
                        chart.caveats().stream().map(caveat -> "Caution: " + caveat.text()),
                        Stream.of(byMarks.get(false))
                                .filter(plain -> !plain.isEmpty())
                                .map(plain -> "Only rows where "
                                        + Formats.list(plain.stream()
                                                .map(condition -> brief(CodeNames.of(condition, chart.table())))
                                                .toList())
                                        + "."),
                        byMarks.get(true).stream()
                                .map(condition -> (condition.test() == Filter.Test.IN ? "Only " : "Without ")
                                        + condition.field() + "."),
                        notData.stream().map(rows -> "Without " + rows.what() + "."),
                        chart.bindings().stream()
                                .filter(time -> time.isTime() && time.timeUnit() != TimeUnit.WEEK)
                                .flatMap(time -> Stream.of(BusinessCalendar.of(chart.table(), time.field()))
                                        .filter(own -> own.shifts(time.timeUnit())))
                                .map(BusinessCalendar::fiscalNote),
                        chart.weight().stream().map(weight -> "Rows are weighted by " + weight.phrase() + "."),
                        chart
                                .first(Slot.Role.VALUE)
                                .filter(value -> (value.encoding().ofQuantity()
                                                || value.groupsTwice() && value.aggregate() != Aggregate.LAST)
                                        && !value.countsRows())
                                .filter(value -> !DataModel.of(chart.table())
                                        .has(value.field().name(), DataModel.Duty.TALLY))
                                .flatMap(value -> combined(chart, value))
                                .stream())
                .flatMap(each -> each)
                .toList();
    }

    /**
     * The period of a report is on every card, so once on each is enough. A figure that is written out always names its
     * own.
     */
    private static boolean isTitled(Condition condition, Chart chart) {
        return condition.test() == Filter.Test.IN
                && condition.values().size() == 1
                && NamedPeriods.isRelative(condition)
                && chart.option("title").isEmpty()
                && (chart.title()
                                .endsWith(", "
                                        + CodeNames.of(condition, chart.table())
                                                .values()
                                                .get(0))
                        || chart.bindings(Slot.Role.POSITION).stream()
                                        .anyMatch(time -> time.slot().channel() == Channel.X
                                                && time.field().name().equals(condition.field()))
                                && chart.first(Slot.Role.VALUE)
                                        .filter(value -> value.slot().channel() == Channel.LABEL)
                                        .isPresent());
    }

    /** Whether a condition tests a field that only gives some rows a name. */
    static boolean isMarker(Condition condition, Table table) {
        return condition.values().equals(List.of("yes"))
                && table.field(condition.field())
                        .formula()
                        .filter(formula -> formula.text().startsWith("meets("))
                        .isPresent();
    }

    private static String brief(Condition condition) {
        int more = condition.values().size() - MOST_LISTED / 2;
        return condition.values().size() <= MOST_LISTED
                ? condition.toString()
                : new Condition(
                                condition.field(),
                                condition.test(),
                                condition.values().subList(0, MOST_LISTED / 2)) + " or " + Formats.count(more, "other");
    }

    private static Optional<String> combined(Chart chart, Binding value) {
        Quantity quantity = value.field().quantity();
        String name = Formats.capitalise(value.field().phrase());
        return !quantity.grain().isEmpty()
                ? Optional.of(name + " counts once for each "
                        + Formats.list(quantity.grain().stream()
                                .map(parent -> Names.phrase(chart.source()
                                        .derive(chart.spec().formulas(), chart.monitor())
                                        .field(parent)
                                        .heading()))
                                .toList())
                        + ".")
                : value.ratio()
                        .filter(any -> Titles.mergesRows(chart))
                        .map(any -> name + " is a ratio of sums, since " + quantity.reason() + ".");
    }
}
