package org.chartwright.idiom.pie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Palette;
import org.chartwright.data.Formats;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Slices from twelve o'clock, each named beside the pie. */
public final class PieIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid grid =
                Grid.of(chart, chart.slot("category").slot().comfortable(), 1).noted(canvas);
        Theme theme = canvas.theme();
        Bounds area = canvas.area();
        double[] values = grid.line(0);
        double total = Arrays.stream(values).filter(value -> value > 0).sum();
        List<String> unseen = IntStream.range(0, values.length)
                .filter(p -> values[p] <= 0)
                .mapToObj(p -> grid.positions().get(p).label())
                .toList();
        if (!unseen.isEmpty()) {
            canvas.note("No slice for " + Formats.list(unseen) + ", since only positive values are parts of a whole.");
        }
        double radius = Math.min(
                area.height() * (canvas.isSmall() ? 0.47 : 0.43), area.width() * (canvas.isSmall() ? 0.2 : 0.27));
        List<Rgb> colours = Palette.of(theme, Optional.of(grid.position()), grid.positions());
        List<List<Text>> names = List.of(new ArrayList<>(), new ArrayList<>());
        List<List<Double>> rims = List.of(new ArrayList<>(), new ArrayList<>());
        double from = 0;
        for (int p = 0; p < values.length; p++) {
            if (!(values[p] > 0)) {
                continue;
            }
            double share = values[p] / total;
            double middle = from + Math.PI * share;
            Outline slice = (share < 1 ? new Outline().move(area.centreX(), area.centreY()) : new Outline())
                    .arc(area.centreX(), area.centreY(), radius, from, from + 2 * Math.PI * share)
                    .close();
            Datum datum = grid.datum(p, 0).and(new Datum.Entry("Share (%)", 100 * share, Formats.number(100 * share)));
            canvas.add(Mark.of(
                            datum,
                            new Shape.Path(
                                    slice,
                                    Style.filled(colours.get(p))
                                            .outlined(theme.hasColour() ? theme.background() : theme.ink(), 1.2)))
                    .sized(Mark.Extent.AREA, values[p]));
            int side = middle <= Math.PI ? 1 : -1;
            String amount = canvas.isSmall()
                    ? ""
                    : "  " + Formats.percent(share) + " (" + grid.value().format(values[p]) + ")";
            double room = area.width() / 2 - radius - 12;
            String label = grid.positions().get(p).label();
            Text name = new Text(
                    (Typeface.LABEL.shorten(label, Math.max(room / 2, room - Typeface.LABEL.width(amount))) + amount)
                            .replace("  ", ": "),
                    area.centreX() + side * (radius + 12),
                    area.centreY() - (radius + 4) * Math.cos(middle),
                    side > 0 ? Text.Align.START : Text.Align.END,
                    Typeface.LABEL,
                    theme.ink(),
                    label + amount.replace("  ", ": "),
                    Optional.empty());
            names.get((side + 1) / 2).add(name.within(room));
            rims.get((side + 1) / 2).add(area.centreX() + (radius + 4) * Math.sin(middle));
            from += 2 * Math.PI * share;
        }
        for (int side = 0; side < 2; side++) {
            Labels.column(
                    canvas,
                    names.get(side),
                    rims.get(side).stream().mapToDouble(x -> x).toArray(),
                    area.y(),
                    area.bottom());
        }
    }
}
