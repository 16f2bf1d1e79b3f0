package org.chartwright.idiom.choropleth;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.scene.Canvas;

/** A map of regions, by a number or by a category. */
public final class ChoroplethIdiom implements Idiom {

    /** A map is put forward for this many regions or more. */
    private static final int LEAST_REGIONS = 8;

    private final BaseMaps maps = new BaseMaps(Extensions.installed());

    @Override
    public void draw(Chart chart, Canvas canvas) {
        RegionValues whole = RegionValues.of(chart.whole(), maps)
                .orElseThrow(
                        () -> new DataException(
                                "No value of " + chart.slot("region").field().name()
                                        + " names a region of an installed map. Choose a field of places, or give a GeoJSON file as the option map."));
        if (chart.find("kind").isPresent()) {
            new KindMap(chart, RegionValues.of(chart, maps).orElseThrow()).draw(canvas, whole, maps);
        } else {
            NumberMap.draw(chart, canvas, whole, maps);
        }
    }

    @Override
    public String title(Chart chart) {
        Binding region = chart.slot("region");
        String shown =
                chart.find("kind").or(() -> chart.find("value")).orElseThrow().phrase();
        String usual = chart.find("kind").isPresent()
                ? Formats.capitalise(shown + " by " + region.phrase())
                : Idiom.super.title(chart);
        // A column of codes is called by what they stand for.
        return chart.hasRows()
                        && (region.field().kind() == Column.Kind.NUMBER
                                || region.phrase().matches("(?i).*(code|iso|fips|abb|id)\\w*( \\w)?"))
                ? RegionValues.of(chart, maps)
                        .map(values -> Formats.capitalise(
                                        shown + " by " + values.match().map().noun())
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
                .flatMap(values -> chart.find("kind").isPresent()
                        ? new KindMap(chart, values).sentence()
                        : RegionStory.of(values, chart.slot("value"), NumberMap.hasCircles(chart, values)));
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return maps
                .recognise(chart.table(), chart.slot("region").field(), fault -> {}, chart.monitor())
                .filter(match -> match.regions().size() >= LEAST_REGIONS
                        && chart.find("kind")
                                .filter(kind -> 2 * kind.field().distinct()
                                        > match.regions().size())
                                .isEmpty())
                .stream()
                .map(match -> new Proposal(
                        chart.spec(),
                        "The values of " + chart.slot("region").field().name() + " are places: each that matches is a "
                                + match.map().noun() + ".",
                        1))
                .toList();
    }
}
