package org.chartwright.idiom.stackedcolumn;

import java.util.List;
import org.chartwright.chart.Bars;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Canvas;

/** Upright bars made of parts, for periods and other sequences. */
public final class StackedColumnIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Bars.draw(
                chart,
                canvas,
                chart.flag("percent") ? Bars.Arrangement.PERCENT : Bars.Arrangement.STACKED,
                Bars.Direction.VERTICAL,
                Grid.limit(chart, Slot.Role.POSITION));
    }

    /** Counts are shown as shares; over several years, also by the month of the year. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Binding x = chart.slot("x");
        if (!x.isOrdered() && x.field().distinct() > 6) {
            return List.of();
        }
        boolean counts = chart.slot("value").countsRows();
        ChartSpec spec = chart.spec().withOption("percent", counts && x.isOrdered() ? "true" : "");
        boolean seasons = counts
                && x.isTime()
                && x.field().resolution().compareTo(TimeUnit.MONTH) <= 0
                && x.field().max() - x.field().min() > 1.9 * TimeUnit.YEAR.seconds();
        return seasons
                ? List.of(
                        Proposal.of(spec),
                        Proposal.of(spec.change("x", encoding -> encoding.withUnit(TimeUnit.MONTH_OF_YEAR))))
                : List.of(Proposal.of(spec));
    }
}
