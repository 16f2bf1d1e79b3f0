package org.chartwright.recommend.internal.answers;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Slot;
import org.chartwright.data.Field;
import org.chartwright.data.TimeUnit;

/**
 * The fields of an answer with their parts and transforms, before any idiom is chosen.
 *
 * @param by first the axis, and then the series
 * @param values what is explained; one, unless they are listed or there is only a position
 * @param extras fields that only size or colour the marks
 * @param rows holds the filters, formulas, fold and weight, and has no slots
 */
public record Framing(
        Kind kind,
        List<Encoding> by,
        List<Encoding> values,
        Optional<String> item,
        List<String> extras,
        ChartSpec rows) {
    /** Says nothing of the rows. */
    public static final ChartSpec ALL_ROWS = ChartSpec.of("plain");

    /** How rows become marks. */
    public enum Kind {
        /** A value for each group. */
        GROUPED,
        /** A mark for each row. */
        ROW_BY_ROW,
        /** The same by a longitude and a latitude. */
        ON_GLOBE,
        /** Any groupings and values, which fill an idiom's slots in order. */
        LISTED
    }

    public static Framing of(Kind kind, List<Encoding> by, List<Encoding> values, ChartSpec rows) {
        return new Framing(kind, by, values, Optional.empty(), List.of(), rows);
    }

    /** That of a chart. */
    public static Framing of(ChartQuestion question) {
        Chart chart = question.chart();
        boolean grouped =
                question.by().stream().anyMatch(binding -> binding.slot().role() == Slot.Role.POSITION);
        Optional<Encoding> value = question.value().map(Binding::encoding);
        return new Framing(
                question.isOnGlobe() ? Kind.ON_GLOBE : grouped ? Kind.GROUPED : Kind.ROW_BY_ROW,
                question.by().stream().map(Binding::encoding).toList(),
                value.or(() -> chart.first(Slot.Role.VALUE).map(Binding::encoding)).stream()
                        .toList(),
                question.item().map(binding -> binding.field().name()),
                List.of(),
                ALL_ROWS.withFilters(chart.spec().filters())
                        .withFormulas(chart.spec().formulas())
                        .withFold(chart.spec().fold())
                        .withOption("weight", chart.weight().map(Field::name).orElse("")));
    }

    public Framing withBy(List<Encoding> other) {
        return new Framing(kind, other, values, item, extras, rows);
    }

    public Framing withValue(Encoding other) {
        return new Framing(kind, by, List.of(other), item, extras, rows);
    }

    public Framing withRows(ChartSpec other) {
        return new Framing(kind, by, values, item, extras, other);
    }

    Framing naming(Optional<Field> label) {
        return new Framing(kind, by, values, label.map(Field::name), extras, rows);
    }

    Framing withExtra(Field field) {
        return new Framing(kind, by, values, item, List.of(field.name()), rows);
    }

    /** The fields of its values; none for a count. */
    List<String> valueNames() {
        return values.stream()
                .map(Encoding::field)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    List<String> byNames() {
        return by.stream().map(Encoding::field).toList();
    }

    /** As a {@link Chart#plain plain chart}, which detectors can query. It must not be listed. */
    public ChartSpec plain() {
        List<String> slots =
                switch (kind) {
                    case ROW_BY_ROW ->
                        by.isEmpty()
                                ? List.of("x")
                                : by.size() + values.size() == 2 ? List.of("x", "y") : List.of("x", "series", "y");
                    case ON_GLOBE -> List.of("x", "y", "value");
                    default -> by.size() == 1 ? List.of("position", "value") : List.of("position", "series", "value");
                };
        List<Encoding> filled = Stream.concat(by.stream(), values.stream()).toList();
        ChartSpec spec = rows;
        for (int i = 0; i < filled.size(); i++) {
            spec = spec.with(slots.get(i), filled.get(i));
        }
        return item.isPresent() && kind == Kind.ROW_BY_ROW ? spec.with("item", Encoding.of(item.get())) : spec;
    }

    /** Whether each field has the same part in a chart. */
    boolean isIn(ChartQuestion own) {
        Chart chart = own.chart();
        if (!chart.spec().fold().equals(rows.fold())) {
            return false;
        }
        if (kind == Kind.LISTED) {
            return names(chart.bindings().stream()
                                    .filter(binding -> binding.slot().role() != Slot.Role.VALUE))
                            .equals(byNames())
                    && names(chart.bindings(Slot.Role.VALUE).stream()).equals(valueNames());
        }
        return names(own.by().stream()).equals(byNames())
                && names(own.value().stream()).equals(valueNames())
                && own.by().stream().anyMatch(binding -> binding.slot().role() == Slot.Role.POSITION)
                        == (kind == Kind.GROUPED)
                && cycles(chart.spec().slots().values()).equals(cycles(by))
                && (extras.isEmpty()
                        ? own.extras().stream().allMatch(extra -> extra.slot().channel() == Channel.AREA)
                        : names(own.extras().stream()).equals(extras));
    }

    /** Whether a chart that it is in also combines the rows as it does. */
    boolean isCombinedAsIn(Chart chart) {
        return kind != Kind.GROUPED
                || chart.first(Slot.Role.VALUE)
                        .map(Binding::encoding)
                        .filter(own -> own.calculation() != values.get(0).calculation()
                                || !own.aggregate().equals(values.get(0).aggregate()))
                        .isEmpty();
    }

    private static List<String> names(Stream<Binding> bindings) {
        return bindings.filter(binding -> !binding.countsRows())
                .map(binding -> binding.field().name())
                .toList();
    }

    public static List<TimeUnit> cycles(Collection<Encoding> encodings) {
        return encodings.stream()
                .flatMap(encoding -> encoding.unit().stream())
                .filter(TimeUnit::isCyclic)
                .toList();
    }
}
