package org.chartwright.idiom.pointmap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Grouping;
import org.chartwright.chart.Level;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.geo.drawing.View;
import org.chartwright.geo.places.Extent;
import org.chartwright.scene.Datum;

/** A chart's rows by their position; where those are too many, by the cells of a grid that the engine sums. */
final class Spots {
    /** The most marks. A world map's outlines leave room for fewer in a small file. */
    private static final int MOST = 2500;

    private static final int MOST_IN_WORLD = 1600;
    private static final int ACROSS = 110;
    private static final double LEAST_RATIO = 2;
    private static final double SLACK = 1e-9;

    /**
     * The rows at one position, or in one cell.
     *
     * @param size their sum of it, or their number if the chart has no size
     * @param shade their mean of a number that colours them
     * @param group their index among the levels of a category that does; in a cell, that of the commonest
     */
    record Spot(
            double east, double north, double rows, double size, double shade, int group, String name, Datum datum) {}

    private final Chart chart;
    private final Positions positions;
    private final Optional<Binding> size;
    private final Optional<Binding> shade;
    private final Optional<Grouping> groups;
    private final Optional<Binding> label;
    private final List<Level> levels;
    private final List<Expr.Bin> cells;
    private final List<Spot> all;

    private Spots(Chart chart) {
        this.chart = chart;
        positions = Positions.of(chart);
        size = size(chart);
        shade = colour(chart).filter(Cloud::isContinuous);
        groups = chart.find("colour")
                .filter(colour -> shade.isEmpty())
                .map(colour -> Grouping.of(chart, colour, colour.slot().comfortable()));
        int most = View.isWorld(positions.extent()) ? MOST_IN_WORLD : MOST;
        Optional<Spots> whole =
                Optional.of(chart.whole()).filter(other -> other != chart).map(Spots::of);
        label = chart.find("label").filter(any -> positions.rows() <= most);
        List<Expr.Bin> grid = whole.map(other -> other.cells).orElse(List.of());
        boolean crowded = whole.isEmpty()
                && positions.rows() > most
                && chart.slot("longitude").field().distinct() > 2 * MOST;
        List<Row> rows = crowded ? List.of() : query(grid, whole.isEmpty() ? most + 1 : Query.MAX_ROWS);
        for (double across = ACROSS;
                whole.isEmpty() && (crowded && grid.isEmpty() || (grid.isEmpty() ? rows.size() : places(rows)) > most);
                across *= Math.min(0.9, Math.sqrt(most / (double) places(rows)))) {
            grid = grid(across);
            rows = query(grid, Query.MAX_ROWS);
        }
        cells = grid;
        List<Row> found = rows;
        levels = whole.map(other -> other.levels)
                .orElseGet(
                        () -> groups.map(grouping -> grouping.levels(found, 2)).orElse(List.of()));
        all = cells.isEmpty()
                ? rows.stream().map(row -> spot(List.of(row))).toList()
                : rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> List.of(row.number(0), row.number(1)), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(this::spot)
                        .toList();
    }

    /** Areas that would barely differ are shown as shades, if the colours are free. */
    static Optional<Binding> size(Chart chart) {
        return chart.find("size")
                .filter(own -> chart.find("colour").isPresent()
                        || own.field().min() <= 0
                        || own.field().max() >= LEAST_RATIO * own.field().min());
    }

    static Optional<Binding> colour(Chart chart) {
        return chart.find("colour")
                .or(() -> chart.find("size").filter(any -> size(chart).isEmpty()));
    }

    static Spots of(Chart chart) {
        return chart.remember(Spots.class, () -> new Spots(chart));
    }

    private static long places(List<Row> rows) {
        return rows.stream()
                .map(row -> List.of(row.number(0), row.number(1)))
                .distinct()
                .count();
    }

    /** Cells that are square in the middle of the map, with so many along its longer side. */
    private List<Expr.Bin> grid(double across) {
        Extent extent = positions.extent();
        double squeeze = Math.max(0.2, Math.cos(Math.toRadians(extent.latitude())));
        double step = Math.max(extent.width() * squeeze, extent.height()) / across + SLACK;
        return List.of(
                new Expr.Bin(
                        positions.east(), extent.west(), step / squeeze, 1 + (int) (extent.width() * squeeze / step)),
                new Expr.Bin(positions.north(), extent.south(), step, 1 + (int) (extent.height() / step)));
    }

    private List<Expr> keys(List<Expr.Bin> grid) {
        return grid.isEmpty()
                ? List.of(chart.slot("longitude").key(), chart.slot("latitude").key())
                : List.copyOf(grid);
    }

    /** The two keys, the group and the name; then the rows, the size and the shade. */
    private List<Row> query(List<Expr.Bin> grid, int limit) {
        Expr none = new Expr.Constant(0.0);
        return chart.query(Query.of(
                        Stream.concat(
                                        keys(grid).stream(),
                                        Stream.of(
                                                groups.map(Grouping::key).orElse(none),
                                                label.map(Binding::key).orElse(none)))
                                .toList(),
                        List.of(Measure.ROWS, sizes(), shades()))
                .where(positions.shown())
                .top(limit, 0));
    }

    /** What gives the sizes: the field as its quantity combines it, or else the rows. */
    Measure sizes() {
        return size.map(own -> own.field().quantity().measure(own.aggregate())).orElse(Measure.ROWS);
    }

    Measure shades() {
        return shade.map(own -> own.field().quantity().measure(Aggregate.MEAN)).orElse(Measure.ROWS);
    }

    /** A measure for each spot. */
    Claim.Numbers numbers(Measure measure) {
        Stream<Expr> parting = Stream.concat(groups.map(Grouping::key).stream(), label.map(Binding::key).stream())
                .filter(any -> cells.isEmpty());
        return Claim.Numbers.of(
                        measure, Stream.concat(keys(cells).stream(), parting).toArray(Expr[]::new))
                .where(positions.shown());
    }

    /** Of one row of a result, or of a cell's with the fullest first. */
    private Spot spot(List<Row> parts) {
        Row row = parts.get(0);
        double rows = parts.stream().mapToDouble(part -> part.number(4)).sum();
        double amount = size.filter(own -> !own.aggregate().addsUp()).isPresent()
                ? parts.stream()
                                .mapToDouble(part -> part.number(4) * part.number(5))
                                .sum()
                        / rows
                : parts.stream().mapToDouble(part -> part.number(5)).sum();
        double[] at = IntStream.range(0, 2)
                .mapToDouble(i -> cells.isEmpty()
                        ? row.number(i)
                        : cells.get(i).start()
                                + (row.number(i) + 0.5) * cells.get(i).step())
                .toArray();
        int group = levels.stream().map(Level::value).toList().indexOf(row.find(2));
        String name = label.flatMap(item -> row.find(3).map(item::label)).orElse("");
        List<Datum.Entry> entries = new ArrayList<>();
        label.ifPresent(item -> entries.add(Datum.Entry.of(item.title(), name)));
        IntStream.range(0, 2)
                .forEach(i -> entries.add(new Datum.Entry(
                        i == 0 ? "Longitude" : "Latitude",
                        Extent.near(at[i], 0),
                        cells.isEmpty() ? Formats.exact(at[i]) : Formats.number(Extent.near(at[i], 0)))));
        size.ifPresent(own -> entries.add(own.entry(amount)));
        shade.ifPresent(own -> entries.add(own.entry(row.number(6))));
        List<Filter> filters = new ArrayList<>(IntStream.range(0, 2)
                .mapToObj(i -> Filter.of(keys(cells).get(i), Filter.Test.IN, row.value(i)))
                .toList());
        groups.ifPresent(any -> entries.addAll(levels.get(group).datum().entries()));
        groups.filter(any -> cells.isEmpty())
                .ifPresent(any -> filters.addAll(levels.get(group).datum().rows()));
        label.ifPresent(item ->
                row.find(3).ifPresent(value -> filters.addAll(item.datum(value).rows())));
        if (!cells.isEmpty() || label.isEmpty()) {
            entries.add(Datum.Entry.of("Rows", rows));
        }
        return new Spot(at[0], at[1], rows, amount, row.number(6), group, name, new Datum(entries, filters));
    }

    Positions positions() {
        return positions;
    }

    List<Spot> all() {
        return all;
    }

    List<Level> levels() {
        return levels;
    }

    boolean isMerged() {
        return !cells.isEmpty();
    }

    Optional<String> note() {
        return groups.flatMap(Grouping::note);
    }

    /** Whether some positions have so many rows that their number is worth a size. */
    boolean areStacked() {
        return !isMerged() && positions.rows() > 2 * all.size();
    }

    /** A merged spot's cell. */
    Extent cell(Spot spot) {
        return new Extent(
                spot.east - cells.get(0).step() / 2,
                spot.north - cells.get(1).step() / 2,
                spot.east + cells.get(0).step() / 2,
                spot.north + cells.get(1).step() / 2);
    }
}
