package org.chartwright.idiom.bar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.chartwright.chart.Bars;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Canvas;

/** One bar for each category. */
public final class BarIdiom implements Idiom {
    /** A cycle is worth a chart once the data has been round it this often. */
    private static final Map<TimeUnit, Double> CYCLE_SPANS = Map.of(
            TimeUnit.MONTH_OF_YEAR,
            1.9 * TimeUnit.YEAR.seconds(),
            TimeUnit.WEEKDAY,
            3 * TimeUnit.WEEK.seconds(),
            TimeUnit.HOUR_OF_DAY,
            3 * TimeUnit.DAY.seconds());

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Bars.draw(
                chart,
                canvas,
                Bars.Arrangement.GROUPED,
                Ids.parse(Bars.Direction.class, "orientation", chart.option("orientation")),
                (int) chart.number("top", Grid.limit(chart, Slot.Role.POSITION)));
    }

    /** Time goes into bars by its cycles, or if it has only a few steps. Counts of a number are a histogram's. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Field field = chart.slot("category").field();
        if (field.type() == FieldType.QUANTITATIVE && chart.slot("value").countsRows()) {
            return List.of();
        }
        if (field.type() != FieldType.TEMPORAL) {
            return List.of(Proposal.of(chart.spec()));
        }
        List<Proposal> proposals =
                new ArrayList<>(field.distinct() <= 12 ? List.of(Proposal.of(chart.spec())) : List.of());
        for (TimeUnit cycle : new TreeSet<>(CYCLE_SPANS.keySet())) {
            if (field.resolution().compareTo(cycle.linear()) <= 0
                    && field.max() - field.min() >= CYCLE_SPANS.get(cycle)) {
                proposals.add(Proposal.of(chart.spec().change("category", encoding -> encoding.withUnit(cycle))));
            }
        }
        return proposals;
    }
}
