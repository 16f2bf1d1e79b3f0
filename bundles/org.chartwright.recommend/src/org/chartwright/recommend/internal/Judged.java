package org.chartwright.recommend.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Reason;
import org.chartwright.chart.Slot;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Finding;

/**
 * A proposal with its verdicts.
 *
 * @param exact whether it was judged on all rows
 */
record Judged(
        Proposal proposal,
        Chart chart,
        List<Reason> reasons,
        List<String> vetoes,
        Optional<Finding> finding,
        boolean exact) {
    double score() {
        return reasons.stream().mapToDouble(Reason::points).sum();
    }

    Finding.Kind kind() {
        return finding.map(Finding::kind).orElse(Finding.Kind.OVERVIEW);
    }

    /** The fields in its slots, without one that only names the marks. */
    Set<String> fields() {
        return subject(chart);
    }

    static Set<String> subject(Chart chart) {
        return chart.bindings().stream()
                .filter(binding -> !binding.countsRows()
                        && !(binding.slot().role() == Slot.Role.ITEM
                                && binding.slot().optional()))
                .map(binding -> binding.field().name())
                .collect(Collectors.toSet());
    }

    /** Whether two charts are the same but for a swap of slots or a choice of scale. */
    static boolean mirrors(Chart a, Chart b) {
        return a.type() == b.type()
                && subject(a).equals(subject(b))
                && cycles(a).equals(cycles(b));
    }

    private static List<TimeUnit> cycles(Chart chart) {
        return chart.spec().slots().values().stream()
                .flatMap(encoding -> encoding.unit().stream())
                .filter(TimeUnit::isCyclic)
                .toList();
    }

    Judged plus(List<Reason> more) {
        return new Judged(
                proposal, chart, Stream.concat(reasons.stream(), more.stream()).toList(), vetoes, finding, exact);
    }
}
