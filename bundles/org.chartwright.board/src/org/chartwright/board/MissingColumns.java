package org.chartwright.board;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Encoding;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Table;
import org.chartwright.data.model.FullNames;
import org.eclipse.core.runtime.IProgressMonitor;

/** Finds the column that a card needs and its table no longer has. */
record MissingColumns(Board board, Card card, BoardTables tables, IProgressMonitor monitor) {
    /** The first of some names, or of those in some formulas, that is not there. */
    Optional<Drawn.Broken> among(Stream<String> needed, List<Formula> formulas, Table table) {
        List<String> names = table.fields().stream().map(Field::name).toList();
        List<String> known = Stream.concat(names.stream(), formulas.stream().map(Formula::name))
                .toList();
        FullNames full = FullNames.of(table, formulas);
        Stream<String> inputs = formulas.stream()
                .filter(formula -> !names.contains(formula.name()))
                .flatMap(formula -> formula.fields().stream())
                .filter(name -> known.stream().noneMatch(full.of(name)::equalsIgnoreCase));
        return Stream.concat(needed.filter(name -> !known.contains(full.of(name))), inputs)
                .findFirst()
                .map(lost -> {
                    Optional<String> likely = NewName.of(
                            lost,
                            table.fields(),
                            used(),
                            tables.earlier(table.source(), monitor)
                                    .map(Table::fields)
                                    .orElse(List.of()),
                            field -> fits(lost, field));
                    return new Drawn.Broken(
                            Drawn.Cause.COLUMN,
                            table.source().name() + " no longer has the column \"" + lost + "\". "
                                    + likely.map(name -> "It is probably \"" + name + "\" now.")
                                            .orElse("Choose another in its place."),
                            lost,
                            Stream.concat(likely.stream(), names.stream())
                                    .distinct()
                                    .toList(),
                            Map.of());
                });
    }

    /** By what its slot does with it. */
    private boolean fits(String lost, Field field) {
        Optional<Encoding> slot = card.isChart()
                ? card.spec().slots().values().stream()
                        .filter(encoding -> encoding.field().equals(lost))
                        .findFirst()
                : Optional.empty();
        return slot.map(encoding -> encoding.unit().isPresent()
                        ? field.type() == FieldType.TEMPORAL
                        : encoding.aggregate()
                                                .filter(aggregate -> aggregate != Aggregate.DISTINCT)
                                                .isPresent()
                                        || encoding.bins() > 0
                                ? field.type() == FieldType.QUANTITATIVE
                                : true)
                .orElse(true);
    }

    private Set<String> used() {
        return board.cards().stream().flatMap(MissingColumns::columns).collect(Collectors.toSet());
    }

    private static Stream<String> columns(Card other) {
        try {
            return other.isChart()
                    ? other.spec().fields().stream()
                    : LiveText.of(other.text()).figures().stream().flatMap(figure -> figure.columns().stream());
        } catch (DataException | UsageException e) {
            return Stream.empty();
        }
    }
}
