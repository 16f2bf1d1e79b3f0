package org.chartwright.idiom.box;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Spread;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Symbol;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** A box over the quartiles of each group, with whiskers, extremes and the average. */
public final class BoxIdiom implements Idiom {
    /** A box this small beside its outliers is a line. */
    private static final double CRUSHED = 0.03;

    private static final int ROWS_PER_BOX = 8;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Binding value = chart.slot("value");
        Optional<Binding> category = chart.find("category");
        List<Spread> spreads = Spread.of(
                chart,
                (int) Math.min(
                        Grid.limit(chart, Slot.Role.POSITION), (canvas.area().height() - 40) / 15),
                canvas::note);
        if (!canvas.isSmall()) {
            canvas.note(
                    "Boxes span the middle half, whiskers the middle 90%. Rings mark the extremes and ◊ the average.");
        }
        Axis across = value.axis(
                        spreads.stream()
                                .mapToDouble(spread -> spread.values().get(0))
                                .min()
                                .orElseThrow(),
                        spreads.stream()
                                .mapToDouble(spread -> spread.values().get(6))
                                .max()
                                .orElseThrow())
                .padded(8)
                .tight();
        Axis down = Axis.bands(spreads.stream().map(BoxIdiom::label).toList())
                .inSequence(category.filter(Binding::isOrdered).isPresent());
        Plot plot = Plot.of(
                canvas, across, down.titled(category.map(Binding::bandTitle).orElse("")));
        for (int p = 0; p < spreads.size(); p++) {
            box(canvas, plot, value, spreads.get(p), plot.y(p));
        }
    }

    /** A box of a handful of rows says so. */
    private static String label(Spread spread) {
        double rows = spread.values().get(Spread.NAMES.indexOf("Rows"));
        return spread.level().label()
                + (rows < ROWS_PER_BOX && !spread.level().label().isEmpty()
                        ? " (" + Formats.count(rows, "row") + ")"
                        : "");
    }

    private static void box(Canvas canvas, Plot plot, Binding value, Spread spread, double y) {
        Theme theme = canvas.theme();
        double[] x = spread.values().stream().limit(8).mapToDouble(plot::x).toArray();
        double half = Math.min(22, plot.bandHeight() * 0.3);
        double dot = Math.min(3, half);
        Rgb colour = spread.level().isOther() ? theme.context() : canvas.hues().hue(0);
        Style line = Style.line(colour, 1.5);
        Datum datum = spread.level().datum();
        for (int i = 0; i < Spread.NAMES.size(); i++) {
            datum = datum.and(
                    Datum.Entry.of(Spread.NAMES.get(i), spread.values().get(i)));
        }
        canvas.add(Mark.of(
                datum,
                new Shape.Rect(
                        Bounds.between(x[2], y - half, x[4], y + half),
                        Style.filled(theme.background().mix(colour, 0.25)).outlined(colour, 1.2)),
                new Shape.Path(
                        Outline.segment(x[1], y, x[2], y)
                                .move(x[4], y)
                                .line(x[5], y)
                                .move(x[1], y - half / 3)
                                .line(x[1], y + half / 3)
                                .move(x[5], y - half / 3)
                                .line(x[5], y + half / 3),
                        line),
                Shape.line(x[3], y - half, x[3], y + half, Style.line(colour, 3)),
                new Shape.Circle(x[0], y, dot, Style.line(colour, 1)),
                new Shape.Circle(x[6], y, dot, Style.line(colour, 1)),
                Symbol.DIAMOND.at(x[7], y, dot, Style.filled(theme.background()).outlined(theme.ink(), 1))));
        if (plot.bandHeight() - 2 * half >= 22) {
            canvas.add(Text.of(
                            value.format(spread.values().get(3)),
                            x[3],
                            y - half - 9,
                            Text.Align.MIDDLE,
                            Typeface.SMALL,
                            theme.ink())
                    .haloed(theme.background()));
        }
    }

    @Override
    public String title(Chart chart) {
        if (chart.spec().fold().isPresent()) {
            return Idiom.super.title(chart);
        }
        return Formats.capitalise(chart.find("category")
                .map(category -> chart.slot("value").phrase() + " by " + category.phrase())
                .orElse("range of " + chart.slot("value").phrase()));
    }

    /** Quartiles need rows to stand on, and room: one box alone is worth it only for what lies far outside it. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Binding value = chart.slot("value");
        Field field = value.field();
        double box = field.quantile(0.75) - field.quantile(0.25);
        boolean squeezed = !value.isLog() && box < 0.08 * (field.max() - field.min());
        boolean worthIt = chart.find("category")
                .map(category -> !squeezed
                        && !category.is(FieldType.TEMPORAL)
                        && chart.table().rows()
                                >= ROWS_PER_BOX * category.field().distinct())
                .orElse(box > CRUSHED * (field.max() - field.min())
                        && Math.max(field.max() - field.quantile(0.75), field.quantile(0.25) - field.min()) > 3.5 * box
                        && Math.abs(field.quantile(0.9) + field.quantile(0.1) - 2 * field.quantile(0.5)) < box / 2);
        return worthIt ? List.of(Proposal.of(chart.spec())) : List.of();
    }
}
