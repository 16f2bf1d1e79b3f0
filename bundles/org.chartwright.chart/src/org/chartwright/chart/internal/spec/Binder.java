package org.chartwright.chart.internal.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Channel;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;

/** Puts fields into an idiom's slots. */
public final class Binder {
    /** More fields than this are tried only in the order given. */
    private static final int MAX_PERMUTED = 5;

    private static final List<String> ON_MAPS = List.of("none", Ids.of(Annotation.Kind.PEAK));

    private Binder() {}

    public static Optional<ChartSpec> inOrder(IdiomType type, List<Field> given, Table table) {
        List<Field> counted = given.stream()
                .map(field -> table.source().override(field.name()).aggregate().equals(Optional.of(Aggregate.DISTINCT))
                        ? field.asCount()
                        : field)
                .toList();
        return asGiven(type, counted, table)
                .or(() -> counted.equals(given) ? Optional.empty() : asGiven(type, given, table));
    }

    private static Optional<ChartSpec> asGiven(IdiomType type, List<Field> fields, Table table) {
        for (List<Slot> form : type.forms()) {
            Map<Slot, Field> filled = new LinkedHashMap<>();
            // On a map, a name for each row is a label and no colour, and a flag over many rows of a region is a rate.
            BiPredicate<Slot, Field> takes = (slot, field) -> slot.accepts(field)
                    && !(type.geographic()
                            && slot.channel() == Channel.HUE
                            && field.type().isCategory()
                            && (field.distinct() + field.missing() == table.rows() && slot.role() != Slot.Role.SERIES
                                    || slot.role() == Slot.Role.SERIES
                                            && (fields.get(0).type() == FieldType.QUANTITATIVE
                                                    || field.asMeasure("").isPresent()
                                                            && fields.get(0).distinct() < table.rows())));
            if (fill(form, fields, takes, filled)
                    && filled.entrySet().stream()
                            .allMatch(entry -> resolves(entry.getKey(), entry.getValue(), table))) {
                return Optional.of(spec(type, form, filled, table));
            }
        }
        return Optional.empty();
    }

    public static List<ChartSpec> all(IdiomType type, List<Field> fields, Table table) {
        Set<ChartSpec> specs = new LinkedHashSet<>();
        if (fields.size() > MAX_PERMUTED) {
            return inOrder(type, fields, table).stream().toList();
        }
        if (fields.size() <= type.slots().size()) {
            permute(
                    new ArrayList<>(),
                    fields,
                    order -> inOrder(type, order, table).ifPresent(specs::add));
        }
        return List.copyOf(specs);
    }

    public static Optional<ChartSpec> adopt(IdiomType type, ChartSpec other, Table table) {
        List<Field> fields = other.slots().values().stream()
                .map(Encoding::field)
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(table::field)
                .toList();
        // A field that only names the marks can go if the idiom has no place for it.
        List<Field> unnamed = fields.stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE
                        || field.type() == FieldType.TEMPORAL
                        || field.distinct() < 0.8 * table.rows())
                .toList();
        return Stream.concat(
                        adoptions(type, other, fields, table).stream(),
                        unnamed.size() > 1
                                ? adoptions(type, other, unnamed, table).stream()
                                : Stream.<ChartSpec>empty())
                .findFirst();
    }

    /** Those first in which most fields keep their kind of transform. */
    public static List<ChartSpec> adoptions(IdiomType type, ChartSpec other, List<Field> fields, Table table) {
        Map<String, Encoding> before = other.slots().values().stream()
                .collect(Collectors.toMap(Encoding::field, encoding -> encoding, (first, second) -> first));
        List<Field> measured = fields.stream()
                .map(field -> Optional.ofNullable(before.get(field.name()))
                        .filter(old -> old.aggregate().isPresent())
                        .flatMap(old -> old.aggregate().get() == Aggregate.DISTINCT
                                ? Optional.of(field.asCount())
                                : field.asMeasure(old.level()))
                        .orElse(field))
                .toList();
        Map<String, String> options = new HashMap<>(other.options());
        options.entrySet()
                .removeIf(set -> type.options().stream()
                        .noneMatch(option -> option.name().equals(set.getKey()) && takes(option, set.getValue())));
        if (type.geographic()
                && !Condition.items(options.getOrDefault("annotate", "")).stream()
                        .allMatch(ON_MAPS::contains)) {
            // Kinds that were chosen for a chart with axes would keep the map from naming its peaks.
            options.remove("annotate");
        }
        return all(type, measured, table).stream()
                .sorted(Comparator.comparingLong(filled -> filled.slots().values().stream()
                        .filter(own -> own.aggregate().isPresent()
                                != before.getOrDefault(own.field(), own)
                                        .aggregate()
                                        .isPresent())
                        .count()))
                .map(filled -> {
                    Map<String, Encoding> slots = new LinkedHashMap<>(filled.slots());
                    slots.replaceAll((slot, own) ->
                            carried(type, type.slot(slot), before.getOrDefault(own.field(), own), own, table));
                    return new ChartSpec(type.id(), slots, other.filters(), other.fold(), options, other.formulas());
                })
                .toList();
    }

    private static boolean takes(Option option, String value) {
        try {
            return !option.check(value).isEmpty();
        } catch (UsageException e) {
            return false;
        }
    }

    /** A field's encoding in a new slot, with each earlier transform that applies there. Parts of a whole stay sums. */
    private static Encoding carried(IdiomType type, Slot slot, Encoding old, Encoding own, Table table) {
        if (own.field().isEmpty()) {
            return own.withCalculation(old.calculation());
        }
        Encoding kept = own;
        for (Transform transform : Transform.values()) {
            if (transform.applies(slot, SpecCheck.field(slot, own, table))
                    && !transform.get(old).isEmpty()
                    && !(transform == Transform.AGGREGATE && type.partWhole())
                    && !(transform == Transform.SCALE && old.aggregate().isPresent())) {
                kept = transform.set(kept, transform.get(old));
            }
        }
        return kept;
    }

    private static void permute(List<Field> chosen, List<Field> rest, Consumer<List<Field>> action) {
        if (rest.isEmpty()) {
            action.accept(chosen);
        }
        for (int i = 0; i < rest.size(); i++) {
            List<Field> others = new ArrayList<>(rest);
            chosen.add(others.remove(i));
            permute(chosen, others, action);
            chosen.remove(chosen.size() - 1);
        }
    }

    private static boolean fill(
            List<Slot> slots, List<Field> fields, BiPredicate<Slot, Field> takes, Map<Slot, Field> filled) {
        if (slots.isEmpty()) {
            return fields.isEmpty();
        }
        Slot slot = slots.get(0);
        List<Slot> later = slots.subList(1, slots.size());
        if (!fields.isEmpty() && takes.test(slot, fields.get(0))) {
            filled.put(slot, fields.get(0));
            if (fill(later, fields.subList(1, fields.size()), takes, filled)) {
                return true;
            }
            filled.remove(slot);
        }
        return slot.optional() && fill(later, fields, takes, filled);
    }

    /** A category stands as a measure only for groups of rows, so as such it fills no other slot than a value. */
    private static boolean resolves(Slot slot, Field field, Table table) {
        return slot.role() == Slot.Role.VALUE
                || table.field(field.name()).type() == field.type() && !field.equals(field.asCount());
    }

    private static ChartSpec spec(IdiomType type, List<Slot> form, Map<Slot, Field> filled, Table table) {
        Map<String, Encoding> slots = new LinkedHashMap<>();
        filled.forEach((slot, field) -> slots.put(slot.name(), Defaults.suggest(slot, field)));
        return Defaults.complete(
                type, form, new ChartSpec(type.id(), slots, List.of(), table.folding(), Map.of()), table);
    }
}
