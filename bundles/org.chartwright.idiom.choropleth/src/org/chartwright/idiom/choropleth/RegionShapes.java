package org.chartwright.idiom.choropleth;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.geo.drawing.Land;
import org.chartwright.geo.drawing.View;
import org.chartwright.geo.places.Region;
import org.chartwright.geo.places.RegionMap;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Draws the regions of a map: those without data, a shaded one, its label, and the borders. */
final class RegionShapes {
    /** A region of fewer square pixels gets a dot, unless the regions are as many as counties are. */
    static final double TINY = 20;

    static final int MANY = 500;

    private static final double DOT = 2.6;

    private RegionShapes() {}

    /** A value on its region, or under a dot that it would hide. */
    static Text label(Shape shape, double[] at, String value, Theme theme) {
        Rgb under = shape instanceof Shape.Path path ? path.style().fill().orElseThrow() : theme.background();
        boolean dot = shape instanceof Shape.Circle circle && circle.radius() < Typeface.SMALL.size();
        return Text.of(
                        value,
                        at[0],
                        dot ? shape.bounds().bottom() + Typeface.SMALL.size() / 2 + 1 : at[1],
                        Text.Align.MIDDLE,
                        Typeface.SMALL,
                        under.ink())
                .haloed(under);
    }

    /** A region that reaches out of the view has its middle at the edge. */
    static double[] middle(Region region, Layout layout) {
        View view = layout.of(region);
        double[] at = view.at(region.middle()[0], region.middle()[1]);
        return new double[] {
            Math.max(view.box().x(), Math.min(view.box().right(), at[0])),
            Math.max(view.box().y(), Math.min(view.box().bottom(), at[1]))
        };
    }

    /** Its main part comes first, since annotations point at that. */
    static Mark shaded(Datum datum, Region region, Layout layout, Rgb fill, Theme theme, boolean many) {
        View view = layout.of(region);
        Style style = many
                ? Style.filled(fill).outlined(fill, 0.3)
                : Style.filled(fill).outlined(theme.hasColour() ? theme.background() : theme.muted(), 0.5);
        Optional<Outline> main = view.outline(List.of(region.main()), Land.TOLERANCE)
                .filter(outline ->
                        many || outline.bounds().width() * outline.bounds().height() >= TINY);
        double[] at = middle(region, layout);
        Shape first = main.<Shape>map(outline -> new Shape.Path(outline, style))
                .orElseGet(() -> new Shape.Circle(
                        at[0], at[1], many ? 0.6 : DOT, many ? style : style.outlined(theme.muted(), 0.5)));
        return Mark.of(
                datum,
                Stream.concat(
                                Stream.of(first),
                                view
                                        .outline(
                                                region.polygons()
                                                        .subList(
                                                                1,
                                                                region.polygons()
                                                                        .size()),
                                                Land.TOLERANCE)
                                        .map(rest -> new Shape.Path(rest, style))
                                        .stream())
                        .toArray(Shape[]::new));
    }

    /** Draws the legend and the land without data, and returns where the regions go. */
    static Layout begin(
            Chart chart, Canvas canvas, Legend legend, RegionValues whole, RegionValues own, boolean explainsEmpty) {
        RegionMap map = whole.match().map();
        Set<Integer> filled = own.all().stream().map(RegionValues.Entry::region).collect(Collectors.toSet());
        List<Region> empty = IntStream.range(0, map.regions().size())
                .filter(i -> !filled.contains(i))
                .mapToObj(map.regions()::get)
                .toList();
        Style blank = Land.empty(canvas.theme());
        List<Region> withData = whole.all().stream()
                .map(entry -> map.regions().get(entry.region()))
                .toList();
        if (explainsEmpty
                && new Layout(map, withData, canvas.area())
                        .showsAny(chart.whole() == chart ? empty : map.regions(), TINY)) {
            legend.key("No data", 10, (x, y) -> new Shape.Rect(Bounds.around(x, y, 5), blank));
        }
        legend.draw();
        if (chart.whole() == chart) {
            own.match().note().ifPresent(note -> canvas.note("Not on the map: " + note + "."));
            own.match().merged().ifPresent(names -> canvas.note("Counted as one place: " + names + "."));
            chart.leftOut(own.rows()).ifPresent(canvas::note);
        }
        Layout layout = new Layout(map, withData, canvas.area());
        layout.draw(canvas, empty, blank);
        return layout;
    }
}
