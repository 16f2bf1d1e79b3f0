package org.chartwright.idiom.points;

import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Dots;
import org.chartwright.chart.Idiom;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.scene.Canvas;

/** One point for each row, with a slot for every channel that a point has. */
public final class PointsIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Dots.draw(chart, canvas);
    }

    @Override
    public String title(Chart chart) {
        List<String> phrases = chart.bindings().stream().map(Binding::phrase).toList();
        boolean plane = chart.find("y").isPresent();
        boolean strip = plane && !Cloud.isContinuous(chart.slot("y"));
        String subject = !plane
                ? phrases.get(0)
                : strip
                        ? phrases.get(0) + " by " + phrases.get(1)
                        : phrases.get(1)
                                + (chart.slot("x").is(FieldType.QUANTITATIVE) ? " against " : " by ")
                                + phrases.get(0);
        List<String> rest = phrases.subList(plane ? 2 : 1, phrases.size());
        return Formats.capitalise(subject + (rest.isEmpty() ? "" : ", with " + Formats.list(rest)));
    }
}
