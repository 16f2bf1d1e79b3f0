package org.chartwright.idiom.scatter;

import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Dots;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;

/** One dot for each row, or their density where there are too many. */
public final class ScatterIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Plot plot = Dots.draw(chart, canvas).get(0);
        if (chart.flag("fit")) {
            fit(chart, canvas, plot);
        }
    }

    private static void fit(Chart chart, Canvas canvas, Plot plot) {
        Binding x = chart.slot("x");
        Binding y = chart.slot("y");
        Row sums = chart.query(Query.of(
                                Aggregate.MEAN.of(x.scaled()),
                                Aggregate.MEAN.of(y.scaled()),
                                Measure.of(Measure.Statistic.VARIANCE, x.scaled()),
                                Measure.of(Measure.Statistic.VARIANCE, y.scaled()),
                                Measure.of(Measure.Statistic.CORRELATION, x.scaled(), y.scaled()))
                        .where(chart.complete()))
                .get(0);
        double slope = sums.number(4) * Math.sqrt(sums.number(3) / sums.number(2));
        Outline line = new Outline();
        // Step by step, so that the line ends where it leaves the plot.
        for (double across = plot.area().x(); across <= plot.area().right() && Double.isFinite(slope); across += 2) {
            double at = plot.valueAtX(across);
            double fitted = sums.number(1) + slope * ((x.isLog() ? Math.log10(at) : at) - sums.number(0));
            double down = plot.y(y.isLog() ? Math.pow(10, fitted) : fitted);
            if (down >= plot.area().y() && down <= plot.area().bottom()) {
                line.line(across, down);
            }
        }
        canvas.add(new Shape.Path(line, Style.line(canvas.theme().ink(), 1.5)));
        canvas.note("The line is the least-squares fit to all rows.");
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return List.of(Proposal.of(Dots.straightest(chart)));
    }
}
