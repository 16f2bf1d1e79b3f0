package org.chartwright.idiom.scatter;

import java.util.List;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Dots;
import org.chartwright.chart.Fits;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.scene.Canvas;

/** One dot for each row, or their density where there are too many. */
public final class ScatterIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Dots.draw(chart, canvas);
        if (chart.flag("fit")) {
            Fits.draw(chart, canvas);
        }
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return List.of(Proposal.of(Dots.straightest(chart)));
    }
}
