package org.chartwright.idiom.choropleth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Statistics;
import org.chartwright.geo.drawing.Classes;
import org.chartwright.geo.drawing.Land;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.geo.places.Region;
import org.chartwright.geo.places.RegionMap;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/** Regions in the shades of a few classes, or with a circle each. */
final class NumberMap {
    /** Totals follow size if the largest is this many times the median. */
    private static final double SIZED = 4;

    /** The same for averages of an amount, such as a population over the years. */
    private static final double SIZED_AVERAGE = 20;

    private NumberMap() {}

    static boolean hasCircles(Chart chart, RegionValues whole) {
        Binding value = chart.slot("value");
        boolean summed = value.aggregate().addsUp();
        return chart.option("marks").equals("circles")
                || chart.option("marks").equals("automatic")
                        && (summed || value.field().quantity().adds())
                        && Arrays.stream(whole.values()).allMatch(each -> each >= 0)
                        && chart.option("middle").isEmpty()
                        && whole.all().size() <= RegionShapes.MANY
                        && Statistics.quantile(whole.values(), 1)
                                >= (summed ? SIZED : SIZED_AVERAGE) * Statistics.quantile(whole.values(), 0.5);
    }

    static void draw(Chart chart, Canvas canvas, RegionValues whole, BaseMaps maps) {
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
        Legend legend = new Legend(canvas);
        if (circles) {
            Land.sizes(legend, canvas, value.title(), values, radius);
        } else {
            classes.explain(legend, value.title(), values, edge -> value.markLabel(edge, edge), canvas.hues());
        }
        Layout layout = RegionShapes.begin(chart, canvas, legend, whole, own, !(circles && canvas.isSmall()));
        if (circles) {
            layout.draw(
                    canvas,
                    own.all().stream()
                            .map(RegionValues.Entry::region)
                            .sorted()
                            .map(map.regions()::get)
                            .toList(),
                    Style.filled(canvas.hues().hue(0).mix(theme.background(), 0.84))
                            .outlined(theme.background(), 0.5));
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
                                    RegionShapes.middle(region, layout),
                                    entry.value(),
                                    radius.applyAsDouble(entry.value()),
                                    canvas.hues().hue(0),
                                    theme)
                            : RegionShapes.shaded(
                                    datum,
                                    region,
                                    layout,
                                    classes.colour(classes.index(entry.value()), canvas.hues()),
                                    theme,
                                    map.regions().size() > RegionShapes.MANY);
                })
                .toList();
        marks.forEach(canvas::add);
        layout.draw(canvas, maps.borders(map), Style.line(circles ? theme.context() : theme.background(), 0.9));
        layout.frame(canvas);
        if (chart.labelsValues(false)) {
            IntStream.range(0, marks.size())
                    .forEach(i -> canvas.add(RegionShapes.label(
                            marks.get(i).shapes().get(0),
                            RegionShapes.middle(map.regions().get(ordered.get(i).region()), layout),
                            value.format(ordered.get(i).value()),
                            theme)));
        }
    }
}
