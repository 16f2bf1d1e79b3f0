package org.chartwright.idiom.multigraph;

import java.util.List;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Theme;

/** One small line chart for each series, all on the same scales. */
public final class MultiGraphIdiom implements Idiom {
    private static final double LEAST_WIDTH = 72;
    private static final double LEAST_HEIGHT = 52;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Bounds area = canvas.area();
        int room = (int) ((area.width() - 30) / LEAST_WIDTH) * (int) Math.max(1, (area.height() - 30) / LEAST_HEIGHT);
        Grid grid = Grid.of(
                        chart,
                        Grid.limit(chart, Slot.Role.POSITION),
                        Math.min(room, Grid.limit(chart, Slot.Role.SERIES)))
                .noted(canvas);
        Lines lines = new Lines(canvas, grid);
        // A bare number would not say what a panel is.
        String kind = grid.split()
                .filter(split -> split.field().kind() == Column.Kind.NUMBER && !split.is(FieldType.TEMPORAL))
                .map(split -> split.title() + " ")
                .orElse("");
        List<String> names = grid.series().stream()
                .map(level -> (level.isOther() ? "" : kind) + level.label())
                .toList();
        List<Plot> plots = Plot.facets(canvas, lines.across(), lines.up(chart), names, Plot.columnsFor(area, names));
        Theme theme = canvas.theme();
        for (int s = 0; s < plots.size(); s++) {
            lines.draw(
                    chart,
                    plots.get(s),
                    s,
                    theme.line(
                            grid.series().get(s).isOther()
                                    ? theme.context()
                                    : canvas.hues().hue(0),
                            0,
                            1.5));
        }
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        // A few series of like size compare better on one plot.
        boolean overlaid =
                chart.slot("series").field().distinct() <= 4 && !Grid.of(chart).spansMagnitudes();
        return chart.slot("x").field().distinct() < 4 || overlaid ? List.of() : List.of(Proposal.of(chart.spec()));
    }
}
