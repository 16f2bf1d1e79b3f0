package org.chartwright.idiom.bubble;

import java.util.List;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Dots;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.scene.Canvas;

/** Dots whose area, from zero, is a third measure. */
public final class BubbleIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Dots.draw(chart, canvas);
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return List.of(Proposal.of(Dots.straightest(chart)));
    }
}
