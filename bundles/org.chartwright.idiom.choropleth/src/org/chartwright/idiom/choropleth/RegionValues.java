package org.chartwright.idiom.choropleth;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.geo.places.Gazetteer;
import org.chartwright.geo.places.Match;
import org.chartwright.scene.Datum;

/**
 * A chart's value for each region that has one.
 *
 * @param all the highest first
 */
record RegionValues(Match match, List<Entry> all, double rows, Claim.Numbers numbers) {
    private static final int MOST_JOINED = 250;

    /** One region, under all the spellings that the table has for it. */
    record Entry(int region, Level level, double value, double rows) {}

    /** Nothing if no map has any of its values. A panel is on the map of the whole chart. */
    static Optional<RegionValues> of(Chart chart, BaseMaps maps) {
        return chart.remember(RegionValues.class, () -> {
            Binding region = chart.slot("region");
            List<Row> rows = query(chart, region.key());
            List<Object> values = rows.stream().map(row -> row.value(0)).toList();
            return (chart.whole() == chart
                            ? maps.match(chart, region.field(), values)
                            : of(chart.whole(), maps).map(whole -> Match.of(whole.match.map(), values)))
                    .map(match -> of(chart, match, rows));
        });
    }

    /** A map of categories counts the rows. */
    private static Measure measure(Chart chart) {
        return chart.find("value").map(Binding::measure).orElse(Measure.ROWS);
    }

    private static List<Row> query(Chart chart, Expr key) {
        return chart.query(
                Query.of(List.of(key), List.of(measure(chart), Measure.ROWS)).where(chart.complete()));
    }

    private static RegionValues of(Chart chart, Match match, List<Row> rows) {
        Binding region = chart.slot("region");
        Map<Integer, List<Row>> spellings = rows.stream()
                .filter(row -> match.regions().containsKey(row.value(0)))
                .collect(Collectors.groupingBy(
                        row -> match.regions().get(row.value(0)), TreeMap::new, Collectors.toList()));
        // One more query has each region's rows under its first spelling, so that any aggregate is exact.
        Expr joined = spellings.values().stream()
                .filter(several -> several.size() > 1)
                .limit(MOST_JOINED)
                .reduce(
                        region.key(),
                        (key, several) -> Operation.IF.of(
                                new Expr.Passes(new Filter(region.key(), Filter.Test.IN, keys(several))),
                                several.get(0).value(0),
                                key),
                        (first, second) -> second);
        Map<Object, Row> byFirst = (joined.equals(region.key()) ? rows : query(chart, joined))
                .stream().collect(Collectors.toMap(row -> row.value(0), row -> row));
        List<Entry> all = spellings.entrySet().stream()
                .map(own -> {
                    Row row = requireNonNull(byFirst.get(own.getValue().get(0).value(0)));
                    String written = Gazetteer.text(row.value(0));
                    String name = written.matches(".*\\p{Ll}{3}.*")
                            ? written
                            : match.map().names().name(own.getKey());
                    Datum datum = new Datum(
                            List.of(Datum.Entry.of(region.title(), name)),
                            List.of(new Filter(region.key(), Filter.Test.IN, keys(own.getValue()))));
                    return new Entry(
                            own.getKey(),
                            new Level(Optional.of(row.value(0)), name, datum),
                            row.number(1),
                            row.number(2));
                })
                .filter(entry -> Double.isFinite(entry.value))
                .sorted(Comparator.comparingDouble(entry -> -entry.value))
                .toList();
        return new RegionValues(
                match,
                all,
                rows.stream().mapToDouble(row -> row.number(2)).sum(),
                Claim.Numbers.of(measure(chart), joined)
                        .where(List.of(new Filter(
                                region.key(),
                                Filter.Test.IN,
                                List.copyOf(match.regions().keySet())))));
    }

    private static List<Object> keys(List<Row> rows) {
        return rows.stream().map(row -> row.value(0)).toList();
    }

    double[] values() {
        return all.stream().mapToDouble(Entry::value).toArray();
    }
}
