package org.chartwright.idiom.choropleth;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grouping;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.geo.places.RegionMap;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/** Regions in the colour of their category. One whose rows are of several gets the commonest. */
final class KindMap {
    private final Chart chart;
    private final Binding kind;
    private final RegionValues regions;
    private final List<Level> levels;
    private final Map<Integer, Level> commonest = new HashMap<>();
    private final boolean mixed;
    private final Grouping grouping;

    KindMap(Chart chart, RegionValues regions) {
        this.chart = chart;
        this.regions = regions;
        kind = chart.slot("kind");
        grouping = Grouping.of(chart, kind, kind.slot().comfortable());
        levels = grouping.levels(
                chart.whole()
                        .query(Query.of(List.of(grouping.key()), List.of(Measure.ROWS))
                                .where(chart.complete())),
                0);
        Map<Integer, Map<Level, Double>> rows = new HashMap<>();
        for (Row row : chart.query(Query.of(List.of(chart.slot("region").key(), grouping.key()), List.of(Measure.ROWS))
                .where(chart.complete()))) {
            Optional.ofNullable(regions.match().regions().get(row.value(0)))
                    .ifPresent(region -> rows.computeIfAbsent(region, any -> new LinkedHashMap<>())
                            .merge(
                                    levels.stream()
                                            .filter(level -> level.value().equals(row.find(1)))
                                            .findFirst()
                                            .orElseThrow(),
                                    row.number(2),
                                    Double::sum));
        }
        rows.forEach((region, own) -> commonest.put(
                region,
                Collections.max(own.entrySet(), Map.Entry.comparingByValue()).getKey()));
        mixed = rows.values().stream().anyMatch(own -> own.size() > 1);
    }

    void draw(Canvas canvas, RegionValues whole, BaseMaps maps) {
        Theme theme = canvas.theme();
        RegionMap map = whole.match().map();
        List<Rgb> colours = Palette.of(theme, Optional.of(kind), levels);
        Layout layout = RegionShapes.begin(
                chart, canvas, Palette.legend(canvas, Optional.of(kind), levels), whole, regions, true);
        grouping.note().ifPresent(canvas::note);
        if (mixed) {
            canvas.note("A place with several values of " + kind.phrase() + " shows its commonest.");
        }
        for (RegionValues.Entry entry : regions.all().stream()
                .sorted(Comparator.comparingDouble(
                        own -> -map.regions().get(own.region()).main().area()))
                .toList()) {
            Level level = requireNonNull(commonest.get(entry.region()));
            canvas.add(RegionShapes.shaded(
                    entry.level().datum().and(level.datum()),
                    map.regions().get(entry.region()),
                    layout,
                    colours.get(levels.indexOf(level)),
                    theme,
                    map.regions().size() > RegionShapes.MANY));
        }
        layout.draw(canvas, maps.borders(map), Style.line(theme.background(), 0.9));
        layout.frame(canvas);
    }

    /** How many places the two most widespread categories have. */
    Optional<Sentence> sentence() {
        Claim.Numbers places = Claim.Numbers.of(
                        Measure.of(
                                Measure.Statistic.DISTINCT,
                                regions.numbers().keys().get(0)),
                        kind.key())
                .where(regions.numbers().rows());
        List<Claim.Point> counts = chart
                .query(Query.of(places.keys(), List.of(places.measure()))
                        .where(chart.complete())
                        .where(places.rows()))
                .stream()
                .map(row -> Claim.Point.of(row.number(1), Level.of(kind, row.value(0))))
                .sorted(Comparator.comparingDouble(point -> -point.value()))
                .toList();
        if (counts.size() < 2) {
            return Optional.empty();
        }
        Claim.Point first = counts.get(0);
        Claim.Point second = counts.get(1);
        return Optional.of(Sentence.of(
                        "“{}” is found in {} of the {} places on the map, and “{}” in {}.",
                        first.first().label(),
                        Formats.number(first.value()),
                        Formats.number(regions.all().size()),
                        second.first().label(),
                        Formats.number(second.value()))
                .claiming(new Claim.Extreme(
                        places,
                        true,
                        List.of(first, second),
                        counts.stream()
                                .filter(other -> other.value() == first.value())
                                .count())));
    }
}
