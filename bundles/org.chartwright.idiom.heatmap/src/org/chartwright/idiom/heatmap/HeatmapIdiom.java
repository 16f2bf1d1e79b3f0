package org.chartwright.idiom.heatmap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;

/** A shaded cell for each combination, with its number where that fits. */
public final class HeatmapIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Bounds area = canvas.area();
        int across =
                chart.slot("x").isOrdered() ? Grid.limit(chart, Slot.Role.POSITION) : (int) (area.width() * 0.75 / 58);
        Grid grid = Grid.of(
                        chart,
                        across,
                        chart.slot("y").isOrdered()
                                ? 60
                                : (int) Math.min(Grid.limit(chart, Slot.Role.SERIES), (area.height() - 62) / 14))
                .noted(canvas);
        Binding down = grid.split().orElseThrow();
        boolean counts = grid.value().aggregate() == Aggregate.COUNT;
        double min = counts ? 0 : grid.range().getMin();
        double max = grid.range().getMax();
        DoubleFunction<Rgb> colour = value -> min < 0 && max > 0
                ? canvas.hues().diverging(value / Math.max(-min, max))
                : canvas.hues().ramp(max > min ? (value - min) / (max - min) : 0.5);
        new Legend(canvas)
                .heading(grid.value().title())
                .ramp(Formats.compact(min), Formats.compact(max), share -> colour.apply(min + share * (max - min)))
                .draw();
        // Numbers grow upwards, whereas a list reads downwards.
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, grid.series().size()).boxed().toList());
        if (down.is(FieldType.QUANTITATIVE)) {
            Collections.reverse(rows);
        }
        Axis yAxis = Axis.bands(
                        rows.stream().map(s -> grid.series().get(s).label()).toList())
                .inSequence(down.isOrdered())
                .titled(down.isTime() ? "" : down.title());
        Plot plot = Plot.of(
                canvas,
                grid.bands()
                        .titled(grid.position().isTime() ? "" : grid.position().title()),
                yAxis);
        double gap = Math.min(plot.bandWidth(), plot.bandHeight()) > 6 ? 0.5 : 0;
        if ((long) rows.size() * grid.positions().size() > 9000) {
            throw new UsageException(
                    "The heat map would have more than 9,000 cells. Choose a coarser time unit or fewer bins.");
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int p = 0; p < grid.positions().size(); p++) {
                double value = grid.value(p, rows.get(row));
                Bounds cell = Bounds.between(plot.x(p - 0.5), plot.y(row - 0.5), plot.x(p + 0.5), plot.y(row + 0.5))
                        .grow(-gap);
                if (grid.rows(p, rows.get(row)) > 0) {
                    canvas.add(Mark.of(
                            grid.datum(p, rows.get(row)), new Shape.Rect(cell, Style.filled(colour.apply(value)))));
                    if (chart.labelsValues(plot.bandWidth() >= 34)) {
                        Labels.inside(
                                canvas, grid.value().markLabel(value, Math.max(-min, max)), cell, colour.apply(value));
                    }
                } else if (!canvas.isSmall()) {
                    canvas.note("Blank cells have no rows.");
                }
            }
        }
    }

    /** Two measures are left to the scatter plot, which turns to density by itself. Time runs across. */
    @Override
    public List<Proposal> propose(Chart chart) {
        return chart.slot("x").is(FieldType.QUANTITATIVE)
                        || chart.slot("y").is(FieldType.QUANTITATIVE)
                        || chart.slot("y").is(FieldType.TEMPORAL)
                ? List.of()
                : List.of(Proposal.of(chart.spec()));
    }
}
