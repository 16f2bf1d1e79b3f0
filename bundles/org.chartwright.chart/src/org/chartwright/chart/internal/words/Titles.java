package org.chartwright.chart.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Segment;
import org.chartwright.chart.Slot;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Query;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.words.Lexicon;

/** The words on a chart that come from its spec. */
public final class Titles {
    /** How many letters a title has for the names of like columns. */
    private static final int LISTED = 48;

    private Titles() {}

    public static String of(Chart chart) {
        return subject(chart)
                + members(chart)
                + chart.first(Slot.Role.SERIES)
                        .map(Binding::field)
                        .filter(Segment::isField)
                        .map(field -> ": " + field.levels().get(0) + " against the rest")
                        .orElse("")
                + panels(chart)
                + chart.spec().filters().stream()
                        .filter(filter -> filter.test() == Filter.Test.IN
                                && filter.values().size() == 1
                                && !Footnotes.isMarker(filter, chart.table())
                                && chart.spec()
                                        .fold()
                                        .filter(fold -> fold.columns().contains(filter.field()))
                                        .isEmpty())
                        .map(filter -> ", "
                                + Segment.of(List.of(filter), chart.table(), name -> false)
                                        .name())
                        .distinct()
                        .collect(Collectors.joining())
                + chart.spec().filters().stream()
                        .filter(filter -> filter.test() == Filter.Test.IN && Footnotes.isMarker(filter, chart.table()))
                        .map(filter -> ", only " + filter.field())
                        .collect(Collectors.joining());
    }

    private static String panels(Chart chart) {
        String facet = CommonOptions.get(chart, "facet");
        return facet.isEmpty() ? "" : ", for each " + chart.table().field(facet).phrase();
    }

    private static String subject(Chart chart) {
        List<Binding> groups = Stream.of(Slot.Role.POSITION, Slot.Role.SERIES)
                .flatMap(role -> chart.bindings(role).stream())
                .toList();
        List<Binding> variables = chart.bindings(Slot.Role.VARIABLE);
        Optional<Binding> value = chart.first(Slot.Role.VALUE);
        List<String> by = new ArrayList<>(groups.stream()
                .filter(group -> !namesMeasures(chart, group) && !Segment.isField(group.field()))
                .map(Binding::phrase)
                .toList());
        String subject;
        if (value.isPresent()
                && value.get().countsRows()
                && !groups.isEmpty()
                && groups.get(0).is(FieldType.QUANTITATIVE)) {
            subject = groups.size() == 2 && groups.get(1).is(FieldType.QUANTITATIVE)
                    ? by.remove(1) + " against " + by.remove(0)
                    : "distribution of " + by.remove(0);
        } else if (value.isPresent()) {
            subject = chart.showsShares()
                    ? "share of "
                            + (value.get().countsRows()
                                    ? CommonOptions.rows(chart)
                                    : value.get().field().phrase())
                    : value.get().phrase();
            chart.bindings(Slot.Role.ITEM).forEach(item -> by.add(0, item.phrase()));
        } else if (variables.size() < 2) {
            subject = variables.isEmpty()
                    ? "rows"
                    : "distribution of " + variables.get(0).phrase();
        } else {
            subject = variables.get(1).phrase() + " against " + variables.get(0).phrase();
            Stream<String> more = variables.stream()
                    .skip(2)
                    .map(extra ->
                            (extra.slot().channel() == Channel.AREA ? ", sized by " : ", with ") + extra.phrase());
            return Formats.capitalise(
                    subject + (by.isEmpty() ? "" : ", by " + Formats.list(by)) + more.collect(Collectors.joining()));
        }
        return Formats.capitalise(subject + (by.isEmpty() ? "" : " by " + Formats.list(by)));
    }

    /** The key of a fold over names such as "Apples" and "Pears" needs no mention beside them. */
    private static boolean namesMeasures(Chart chart, Binding binding) {
        return chart.spec()
                .fold()
                .filter(fold -> fold.key().equals(binding.encoding().field()) && isOfMeasures(chart, fold))
                .isPresent();
    }

    private static boolean isOfMeasures(Chart chart, Fold fold) {
        return chart.table().field(fold.key()).type() == FieldType.NOMINAL
                && chart.table().field(fold.value()).type() == FieldType.QUANTITATIVE
                && chart.spec().formulas().stream()
                        .noneMatch(formula -> fold.columns().contains(formula.name()));
    }

    private static boolean listsColumns(Chart chart, Fold fold) {
        return fold.value().equals("Value") && isOfMeasures(chart, fold);
    }

    /** All of some names, or as many as a title has room for. */
    private static String some(List<String> names) {
        int shown = names.size();
        while (shown > 2 && String.join(", ", names.subList(0, shown)).length() > LISTED) {
            shown--;
        }
        return Formats.list(
                shown >= names.size() - 1
                        ? names
                        : Stream.concat(names.stream().limit(shown), Stream.of(names.size() - shown + " more"))
                                .toList());
    }

    /** What tells like columns apart, where the title has only the words that they share. */
    private static String members(Chart chart) {
        return chart.spec()
                .fold()
                .filter(fold -> isOfMeasures(chart, fold) && !listsColumns(chart, fold))
                .map(fold ->
                        ": " + some(fold.keys().stream().map(Object::toString).toList()))
                .orElse("");
    }

    public static String phrase(Chart chart, Binding binding) {
        return calculated(
                chart,
                binding,
                binding.countsRows() ? "number of " + CommonOptions.rows(chart) : named(chart, binding));
    }

    private static String calculated(Chart chart, Binding binding, String plain) {
        String amount = plain.replaceFirst("^(total|number of) ", "");
        Supplier<String> step = () -> chart.first(Slot.Role.POSITION)
                .filter(Binding::isTime)
                .map(time -> time.timeUnit().noun())
                .orElse("value");
        return switch (binding.encoding().calculation()) {
            case NONE -> plain;
            case RUNNING_TOTAL -> "running total of " + amount;
            case CHANGE ->
                "change in "
                        + (binding.aggregate() == Aggregate.MAX
                                ? binding.field().phrase()
                                : plain)
                        + (chart.first(Slot.Role.POSITION)
                                        .filter(Binding::isTime)
                                        .isPresent()
                                ? ""
                                : " on the previous value");
            case INDEX -> plain + " (first " + step.get() + " = 100)";
            case SHARE -> "share of " + amount;
            case YEAR_TO_DATE -> "year-to-date " + amount;
            case CHANGE_ON_YEAR -> "year-on-year change in " + plain.replaceFirst("^total ", "");
            case GROWTH_ON_YEAR -> "year-on-year growth in " + plain.replaceFirst("^total ", "");
        };
    }

    private static String named(Chart chart, Binding binding) {
        Field field = binding.field();
        String name = chart.spec()
                .fold()
                .filter(fold -> fold.value().equals(field.name()) && listsColumns(chart, fold))
                .map(fold -> some(fold.columns().stream().map(Names::phrase).toList()))
                .orElse(field.phrase());
        // Two columns that differ only by their unit need it.
        if (!field.unit().isEmpty()
                && (chart.bindings().stream()
                                .anyMatch(other -> other != binding
                                        && !other.countsRows()
                                        && !other.field().name().equals(field.name())
                                        && other.field().phrase().equals(field.phrase()))
                        || chart.table().fields().stream()
                                .anyMatch(other -> other.unit().isEmpty()
                                        && other.name().equalsIgnoreCase(field.label())
                                        && other != field))) {
            return name + " in " + field.unit();
        }
        if (binding.encoding().unit().isPresent()) {
            if (field.notation() != Notation.PLAIN && binding.isTime()) {
                return name;
            }
            boolean fiscal = binding.timeUnit() != TimeUnit.WEEK
                    && BusinessCalendar.of(chart.table(), field).shifts(binding.timeUnit());
            String unit = (fiscal ? "fiscal " : "") + binding.timeUnit().noun();
            return needsName(chart, field) && !name.equals(unit)
                    ? (binding.timeUnit() == field.resolution() ? name : unit + " of " + name)
                    : unit;
        }
        return binding.slot().role() == Slot.Role.VALUE ? aggregated(chart, binding, name) : name;
    }

    /** Whether a reader could take a time for another: the table has several, or it is not when the row happened. */
    private static boolean needsName(Chart chart, Field time) {
        boolean years = time.resolution() == TimeUnit.YEAR;
        long times = chart.source().fields().stream()
                .filter(other -> other.type() == FieldType.TEMPORAL
                        && (years || other.resolution() != TimeUnit.YEAR)
                        && other.parts().isEmpty()
                        && other.notation() == Notation.PLAIN)
                .count();
        return times > 1 && chart.source().fields().contains(time)
                || Lexicon.PAST.in(time.heading())
                || Lexicon.FUTURE.in(time.heading());
    }

    private static String aggregated(Chart chart, Binding binding, String name) {
        String word = binding.aggregate() == Aggregate.LAST ? lastWord(chart, binding) : word(binding.aggregate());
        if (binding.aggregate() == Aggregate.SUM
                && !binding.field().quantity().adds()
                && Names.words(name).contains(word)
                && mergesRows(chart)) {
            return "sum of " + name;
        }
        return binding.isShare()
                        || binding.aggregate() == Aggregate.MEAN
                                && (binding.ratio().isPresent()
                                                && binding.field()
                                                        .quantity()
                                                        .ratio()
                                                        .isPresent()
                                        || name.startsWith("share "))
                        || Names.words(name).contains(word)
                        || binding.aggregate() == Aggregate.MEAN
                                && Names.words(name).contains("avg")
                        || binding.aggregate() != Aggregate.COUNT
                                && binding.aggregate() != Aggregate.DISTINCT
                                && !mergesRows(chart)
                ? name
                : word + " " + name;
    }

    /** At one time a stock is a total like any other. */
    private static String lastWord(Chart chart, Binding stock) {
        Optional<Field> time =
                stock.field().quantity().time().map(chart.table()::field).filter(field -> field.distinct() > 1);
        List<Binding> periods =
                chart.bindings().stream().filter(Binding::isTime).toList();
        return time.isEmpty()
                        || periods.stream()
                                .anyMatch(period ->
                                        period.timeUnit().compareTo(time.get().resolution()) <= 0)
                ? word(stock.field().quantity().adds() ? Aggregate.SUM : Aggregate.MEAN)
                : periods.isEmpty() ? word(Aggregate.LAST) : "closing";
    }

    public static String word(Aggregate aggregate) {
        return switch (aggregate) {
            case COUNT -> "count of";
            case SUM -> "total";
            case MEAN -> "average";
            case MEDIAN -> "median";
            case MIN -> "lowest";
            case MAX -> "highest";
            case LAST -> "latest";
            case DISTINCT -> "number of";
        };
    }

    /** Whether any mark stands for more than one row; if none does, there is no aggregate to name. */
    static boolean mergesRows(Chart chart) {
        List<Binding> keys = chart.bindings().stream()
                .filter(binding -> binding.slot().role() != Slot.Role.VALUE)
                .toList();
        double cells = keys.stream().mapToDouble(key -> key.field().distinct()).reduce(1, (a, b) -> a * b);
        long missing = chart.bindings().stream()
                .filter(binding -> !binding.countsRows())
                .mapToLong(binding -> binding.field().missing())
                .sum();
        return chart.table().rows() - missing > cells
                || chart
                        .query(Query.of(keys.stream().map(Binding::key).toList(), List.of(Measure.ROWS))
                                .where(chart.complete())
                                .top(1, 0))
                        .stream()
                        .anyMatch(row -> row.number(keys.size()) > 1);
    }

    public static String axis(Chart chart, Binding binding) {
        if (binding.isCalculated()) {
            return Formats.capitalise(binding.phrase()) + (binding.unit().isEmpty() ? "" : " (" + binding.unit() + ")");
        }
        if (binding.countsRows()) {
            return Formats.capitalise(CommonOptions.rows(chart));
        }
        if (binding.isShare() && binding.field().label().length() > 40) {
            return "Share “" + binding.encoding().level() + "”";
        }
        String phrase = binding.slot().role() == Slot.Role.VALUE
                ? aggregated(chart, binding, binding.field().phrase())
                : binding.phrase();
        return (phrase.equals(binding.field().phrase())
                                && binding.field().label().matches("(?s)\\p{Ll}.*")
                        ? phrase
                        : Formats.capitalise(phrase))
                + (binding.unit().isEmpty() || binding.isShare() ? "" : " (" + binding.unit() + ")");
    }

    public static Optional<String> leftOut(Chart chart, long rows) {
        if (rows <= 0) {
            return Optional.empty();
        }
        List<String> lacking = chart.bindings().stream()
                .filter(binding -> !binding.countsRows())
                .flatMap(binding -> binding.isLog() && binding.field().min() <= 0
                        ? Stream.of("positive " + binding.field().phrase())
                        : binding.field().missing() > 0
                                ? Stream.of(binding.field().phrase())
                                : Stream.<String>empty())
                .distinct()
                .toList();
        Optional<Field> sides = chart.bindings().stream()
                .filter(binding -> !binding.countsRows())
                .map(Binding::field)
                .filter(field -> field.formula().isPresent()
                        && field.type() == FieldType.ORDINAL
                        && field.distinct() == 2
                        && lacking.contains(field.phrase()))
                .findFirst();
        if (sides.isPresent()) {
            return Optional.of("Not shown: " + Formats.count(rows, "row") + " outside "
                    + Formats.list(
                            sides.get().levels().stream().map(Object::toString).toList())
                    + (lacking.size() > 1 ? ", or with a missing value." : "."));
        }
        if (chart.spec()
                .fold()
                .filter(fold -> chart.spec().formulas().stream()
                        .map(Formula::name)
                        .toList()
                        .containsAll(fold.columns()))
                .isPresent()) {
            // A fold of formulas has cells that are missing by design, such as the answers that a row does not list.

            return Optional.empty();
        }
        String noun = chart.spec().fold().isPresent() ? "cell" : "row";
        return Optional.of("Not shown: " + Formats.count(rows, noun) + " with no "
                + (lacking.isEmpty() ? "value" : String.join(" or no ", lacking)) + ".");
    }
}
