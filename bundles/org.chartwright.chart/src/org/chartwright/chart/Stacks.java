package org.chartwright.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Datum;

/** The series of a {@link Grid} piled up at each position: positive parts upwards from zero, negative ones down. */
public final class Stacks {
    private final Grid grid;
    private final boolean percent;
    private final double[][] from;
    private final double[][] to;

    private Stacks(Grid grid, boolean percent) {
        this.grid = grid;
        this.percent = percent;
        from = new double[grid.positions().size()][grid.series().size()];
        to = new double[from.length][grid.series().size()];
        for (int p = 0; p < from.length; p++) {
            pile(p);
        }
    }

    /** With {@code percent}, every stack is stretched to 100. */
    public static Stacks of(Grid grid, boolean percent) {
        return new Stacks(grid, percent);
    }

    private void pile(int p) {
        double[] values = IntStream.range(0, from[p].length)
                .mapToDouble(s -> Double.isFinite(grid.value(p, s)) ? grid.value(p, s) : 0)
                .toArray();
        double whole = Arrays.stream(values).map(Math::abs).sum();
        double[] reached = new double[2];
        for (int s = 0; s < values.length; s++) {
            int side = values[s] < 0 ? 1 : 0;
            from[p][s] = reached[side];
            reached[side] += percent && whole > 0 ? 100 * values[s] / whole : values[s];
            to[p][s] = reached[side];
        }
    }

    /** Where a part starts. */
    public double from(int p, int s) {
        return from[p][s];
    }

    /** Where a part ends. */
    public double to(int p, int s) {
        return to[p][s];
    }

    /** An axis from zero that holds all stacks. */
    public Axis axis() {
        DoubleSummaryStatistics ends =
                Arrays.stream(to).flatMapToDouble(Arrays::stream).summaryStatistics();
        double min = Math.min(0, ends.getMin());
        double max = Math.max(0, ends.getMax());
        return percent
                ? Axis.linear(min, max)
                        .inUnit("%")
                        .titled("Share of "
                                + (grid.value().countsRows()
                                        ? CommonOptions.rows(grid.value().chart())
                                        : grid.value().field().phrase()))
                        .tight()
                : grid.value().axis(min, max);
    }

    /** A part's datum, with its share if the stacks show shares. */
    public Datum datum(int p, int s) {
        double share = to[p][s] - from[p][s];
        return percent
                ? grid.datum(p, s).and(new Datum.Entry("Share (%)", share, Formats.number(share)))
                : grid.datum(p, s);
    }
}
