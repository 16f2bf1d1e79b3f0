package org.chartwright.ui.compose;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.scene.Size;

/** Keeps as many of a chart's settings as it can be drawn with. */
record Salvage(Composer composer) {
    /** Options that some charts refuse. */
    private static final List<String> FRAGILE =
            List.of("facet", "reference", "x-range", "y-range", "x-title", "y-title", "emphasis", "colours");

    private boolean draws(ChartSpec spec) {
        try {
            return composer.sketch(spec, Size.DEFAULT).width() > 0;
        } catch (UsageException | DataException | ContributionException e) {
            return false;
        }
    }

    /** The spec without those options and transforms that it cannot be drawn with; nothing if it cannot even then. */
    Optional<ChartSpec> of(ChartSpec spec) {
        if (draws(spec)) {
            return Optional.of(spec);
        }
        ChartSpec bare =
                FRAGILE.stream().reduce(spec, (own, option) -> own.withOption(option, ""), (first, second) -> second);
        ChartSpec plain = spec.slots().keySet().stream()
                .reduce(
                        bare,
                        (own, slot) -> own.change(slot, encoding -> encoding.withCalculation(Calculation.NONE)),
                        (first, second) -> second);
        return Stream.of(bare, plain)
                .filter(this::draws)
                .findFirst()
                .map(base -> FRAGILE.stream()
                        .filter(spec.options()::containsKey)
                        .reduce(
                                base,
                                (own, option) -> Optional.of(own.withOption(
                                                option, spec.options().get(option)))
                                        .filter(this::draws)
                                        .orElse(own),
                                (first, second) -> second));
    }
}
