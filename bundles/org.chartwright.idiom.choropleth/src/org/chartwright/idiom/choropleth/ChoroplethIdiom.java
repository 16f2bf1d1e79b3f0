package org.chartwright.idiom.choropleth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.geo.drawing.Classes;
import org.chartwright.geo.drawing.Land;
import org.chartwright.geo.drawing.View;
import org.chartwright.geo.places.BaseMaps;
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

/** Regions in the colours of a few classes, or with a circle each. */
public final class ChoroplethIdiom implements Idiom {
    /** A region of fewer square pixels gets a dot, unless the regions are as many as counties are. */
    private static final double TINY = 20;

    private static final int MANY = 500;
    private static final double DOT = 2.6;
    /** Totals follow size if the largest is this many times the median. */
    private static final double SIZED = 4;
    /** The same for averages of an amount, such as a population over the years. */
    private static final double SIZED_AVERAGE = 20;
    /** A map is put forward for this many regions or more. */
    private static final int LEAST_REGIONS = 8;

    private final BaseMaps maps = new BaseMaps(Extensions.installed());

    private static boolean hasCircles(Chart chart, RegionValues whole) {
        Binding value = chart.slot("value");
        boolean summed = value.aggregate().addsUp();
        return chart.option("marks").equals("circles")
                || chart.option("marks").equals("automatic")
                        && (summed || value.field().quantity().adds())
                        && Arrays.stream(whole.values()).allMatch(each -> each >= 0)
                        && chart.option("middle").isEmpty()
                        && whole.all().size() <= MANY
                        && Statistics.quantile(whole.values(), 1)
                                >= (summed ? SIZED : SIZED_AVERAGE) * Statistics.quantile(whole.values(), 0.5);
    }

    @Override
    public void draw(Chart chart, Canvas canvas) {
        RegionValues whole = RegionValues.of(chart.whole(), maps)
                .orElseThrow(
                        () -> new DataException(
                                "No value of " + chart.slot("region").field().name()
                                        + " names a region of an installed map. Choose a field of places, or give a GeoJSON file as the option map."));
        RegionValues own = RegionValues.of(chart, maps).orElseThrow();
        RegionMap map = whole.match().map();
        double[] values = chart.whole().panels().stream()
                .flatMapToDouble(panel ->
                        Arrays.stream(RegionValues.of(panel, maps).orElseThrow().values()))
                .toArray();
        Binding value = chart.slot("value");
        Theme theme = canvas.theme();
        boolean circles = hasCircles(chart, whole);
        Classes classes = Classes.of(values.length == 0 ? new double[1] : values, chart.number("middle", Double.NaN));
        DoubleUnaryOperator radius = Land.radii(chart, canvas, values);
        Set<Integer> filled = own.all().stream().map(RegionValues.Entry::region).collect(Collectors.toSet());
        List<Region> empty = IntStream.range(0, map.regions().size())
                .filter(i -> !filled.contains(i))
                .mapToObj(map.regions()::get)
                .toList();
        Legend legend = new Legend(canvas);
        if (circles) {
            Land.sizes(legend, canvas, value.title(), values, radius);
        } else {
            classes.explain(legend, value.title(), values, edge -> value.markLabel(edge, edge), theme);
        }
        Style blank = Land.empty(theme);
        List<Region> withData = whole.all().stream()
                .map(entry -> map.regions().get(entry.region()))
                .toList();
        if (!(circles && canvas.isSmall())
                && new Layout(map, withData, canvas.area())
                        .showsAny(chart.whole() == chart ? empty : map.regions(), TINY)) {
            legend.key("No data", 10, (x, y) -> new Shape.Rect(Bounds.around(x, y, 5), blank));
        }
        legend.draw();
        if (chart.whole() == chart) {
            own.match().note().ifPresent(note -> canvas.note("Not on the map: " + note + "."));
            chart.leftOut(own.rows()).ifPresent(canvas::note);
        }
        Layout layout = new Layout(map, withData, canvas.area());
        layout.draw(canvas, empty, blank);
        if (circles) {
            layout.draw(
                    canvas,
                    filled.stream().sorted().map(map.regions()::get).toList(),
                    Style.filled(theme.hue(0).mix(theme.background(), 0.84)).outlined(theme.background(), 0.5));
        }
        List<RegionValues.Entry> ordered = own.all().stream()
                .sorted(Comparator.comparingDouble(entry -> circles
                        ? -Math.abs(entry.value())
                        : -map.regions().get(entry.region()).main().area()))
                .toList();
        List<Mark> marks = ordered.stream()
                .map(entry -> {
                    Region region = map.regions().get(entry.region());
                    Datum datum = entry.level().datum().and(value.entry(entry.value()));
                    return circles
                            ? Land.circle(
                                    datum,
                                    middle(region, layout),
                                    entry.value(),
                                    radius.applyAsDouble(entry.value()),
                                    theme.hue(0),
                                    theme)
                            : shaded(
                                    datum,
                                    region,
                                    layout,
                                    classes.colour(classes.index(entry.value()), theme),
                                    theme,
                                    map.regions().size() > MANY);
                })
                .toList();
        marks.forEach(canvas::add);
        layout.draw(canvas, maps.borders(map), Style.line(circles ? theme.context() : theme.background(), 0.9));
        layout.frame(canvas);
        if (chart.labelsValues(false)) {
            IntStream.range(0, marks.size())
                    .forEach(i -> canvas.add(label(
                            marks.get(i).shapes().get(0),
                            middle(map.regions().get(ordered.get(i).region()), layout),
                            value.format(ordered.get(i).value()),
                            theme)));
        }
    }

    /** A value on its region, or under a dot that it would hide. */
    private static Text label(Shape shape, double[] at, String value, Theme theme) {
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
    private static double[] middle(Region region, Layout layout) {
        View view = layout.of(region);
        double[] at = view.at(region.middle()[0], region.middle()[1]);
        return new double[] {
            Math.max(view.box().x(), Math.min(view.box().right(), at[0])),
            Math.max(view.box().y(), Math.min(view.box().bottom(), at[1]))
        };
    }

    /** Its main part comes first, since annotations point at that. */
    private static Mark shaded(Datum datum, Region region, Layout layout, Rgb fill, Theme theme, boolean many) {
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

    @Override
    public String title(Chart chart) {
        String usual = Idiom.super.title(chart);
        Binding region = chart.slot("region");
        // A column of codes is called by what they stand for.
        return chart.hasRows()
                        && (region.field().kind() == Column.Kind.NUMBER
                                || region.phrase().matches("(?i).*(code|iso|fips|abb|id)\\w*( \\w)?"))
                ? RegionValues.of(chart, maps)
                        .map(values -> Formats.capitalise(chart.slot("value").phrase() + " by "
                                        + values.match().map().noun())
                                + usual.substring(
                                        usual.lastIndexOf(region.phrase()) < 0
                                                ? usual.length()
                                                : usual.lastIndexOf(region.phrase())
                                                        + region.phrase().length()))
                        .orElse(usual)
                : usual;
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        return RegionValues.of(chart, maps)
                .flatMap(values -> RegionStory.of(values, chart.slot("value"), hasCircles(chart, values)));
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return maps
                .recognise(chart.table(), chart.slot("region").field(), fault -> {}, chart.monitor())
                .filter(match -> match.regions().size() >= LEAST_REGIONS)
                .stream()
                .map(match -> new Proposal(
                        chart.spec(),
                        "The values of " + chart.slot("region").field().name() + " are places: each that matches is a "
                                + match.map().noun() + ".",
                        1))
                .toList();
    }
}
