package org.chartwright.chart;

import java.util.List;
import org.chartwright.chart.internal.layers.BarLayer;
import org.chartwright.data.FieldType;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;

/** Draws a {@link Grid} as bars: single, side by side or stacked. Bars start at zero. */
public final class Bars {
    private static final double ROW = BarLayer.ROW;

    /** How the series of one position share it. */
    public enum Arrangement {
        GROUPED,
        STACKED,
        PERCENT
    }

    /** AUTOMATIC stands the bars up if their labels fit side by side or are a sequence. */
    public enum Direction {
        AUTOMATIC,
        HORIZONTAL,
        VERTICAL
    }

    private Bars() {}

    /** Draws at most {@code limit} positions, or as many as have room for their labels, and merges the rest. */
    public static void draw(Chart chart, Canvas canvas, Arrangement arrangement, Direction direction, int limit) {
        int maxSeries = Grid.limit(chart, Slot.Role.SERIES);
        Grid grid = Grid.of(chart, limit, maxSeries);
        Palette.legend(canvas, grid.split(), grid.series()).draw();
        Bounds area = canvas.area();
        boolean sequence = grid.position().isOrdered()
                && (grid.positions().size() > 7 || !grid.position().is(FieldType.ORDINAL));
        boolean upright = direction == Direction.AUTOMATIC
                ? sequence || grid.positions().size() <= 7 && grid.bands().fitsAcross(area.width() - 60)
                : direction == Direction.VERTICAL;
        double row = arrangement == Arrangement.GROUPED
                ? Math.max(ROW, 6.0 * grid.series().size())
                : ROW;
        int room =
                (int) (upright ? (area.width() - 50) / 44 : (area.height() - 38) / (canvas.isSmall() ? row - 2 : row));
        if (!sequence && room < grid.positions().size()) {
            grid = Grid.of(chart, room, maxSeries);
        }
        if (!upright) {
            double tallest = BarLayer.MAX_ROW
                    * (arrangement == Arrangement.GROUPED
                            ? Math.max(1.5, grid.series().size() * 0.7)
                            : 1.8);
            canvas.inset(
                    0,
                    0,
                    Math.max(0, canvas.area().height() - 60 - grid.positions().size() * tallest),
                    0);
        }
        SharedPlot.draw(canvas, upright, List.of(Layer.bars(grid.noted(canvas), arrangement)));
    }
}
