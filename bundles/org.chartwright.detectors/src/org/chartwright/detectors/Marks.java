package org.chartwright.detectors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Support;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Question;

/**
 * The values that a chart draws for its named groups. Those of "Other", of thin groups and of periods that the data
 * covers in part are left out, since no sentence should name them.
 *
 * @param cut whether some groups were merged
 */
public record Marks(Claim.Numbers numbers, List<Claim.Point> all, boolean cut) {
    public static Marks of(Question question) {
        return QuestionKind.isGrid(question) ? of(question, Grid.of(question.chart())) : queried(question);
    }

    private static Marks of(Question question, Grid grid) {
        int least = question.isSummary() ? 0 : grid.leastRows();
        List<Claim.Point> all = IntStream.range(0, grid.series().size())
                .filter(s -> !grid.series().get(s).isOther())
                .boxed()
                .flatMap(s -> line(
                        grid,
                        s,
                        IntStream.range(0, grid.positions().size())
                                .mapToDouble(p -> grid.rows(p, s) < least ? Double.NaN : grid.value(p, s))
                                .toArray())
                        .stream())
                .toList();
        List<Object> partial = IntStream.range(0, grid.positions().size())
                .filter(grid::isPartial)
                .mapToObj(grid.positions()::get)
                .filter(period -> all.stream().noneMatch(mark -> mark.first().equals(period)))
                .flatMap(period -> period.value().stream())
                .toList();
        return new Marks(
                Claim.Numbers.of(grid)
                        .withLeastRows(least)
                        .where(
                                partial.isEmpty()
                                        ? List.of()
                                        : List.of(new Filter(grid.position().key(), Filter.Test.NOT_IN, partial))),
                all,
                grid.leftOut().isPresent()
                        || Stream.concat(grid.positions().stream(), grid.series().stream())
                                .anyMatch(Level::isOther));
    }

    /** Some values of one series, one for each position. */
    public static List<Claim.Point> line(Grid grid, int s, double[] values) {
        int[] present = IntStream.range(0, values.length)
                .filter(p ->
                        Double.isFinite(values[p]) && !grid.positions().get(p).isOther())
                .toArray();
        int[] whole = Arrays.stream(present).filter(p -> !grid.isPartial(p)).toArray();
        return Arrays.stream(whole.length > 1 ? whole : present)
                .mapToObj(p -> new Claim.Point(
                        List.of(grid.positions().get(p)),
                        grid.split().map(any -> grid.series().get(s)),
                        values[p]))
                .toList();
    }

    /** Rows that are drawn one by one are told by their medians. */
    private static Marks queried(Question question) {
        List<Binding> by = question.by();
        Optional<Binding> drawn = question.value().filter(value -> value.slot().role() == Slot.Role.VALUE);
        Measure measure = drawn.map(Binding::measure)
                .or(() -> question.value()
                        .map(value -> Aggregate.MEDIAN.of(value.field().expr())))
                .orElse(question.chart().cases());
        Claim.Numbers numbers =
                Claim.Numbers.of(measure, by.stream().map(Binding::key).toArray(Expr[]::new));
        List<Row> groups = question.chart()
                .query(Query.of(numbers.keys(), List.of(measure, Measure.ROWS))
                        .where(question.chart().complete()));
        boolean summed = question.value().isEmpty()
                || drawn.filter(value -> !value.aggregate().isAverage()).isPresent();
        int least = summed || question.isSummary()
                ? 0
                : Support.ofGroup(groups.stream()
                        .mapToDouble(row -> row.number(by.size() + 1))
                        .toArray());
        return new Marks(
                numbers.withLeastRows(least),
                groups.stream()
                        .filter(row -> row.number(by.size() + 1) >= least
                                && row.find(by.size()).isPresent())
                        .map(row -> new Claim.Point(
                                List.of(Level.of(by.get(0), row.value(0))),
                                by.stream().skip(1).findFirst().map(series -> Level.of(series, row.value(1))),
                                row.number(by.size())))
                        .toList(),
                false);
    }

    public double[] values() {
        return all.stream().mapToDouble(Claim.Point::value).toArray();
    }

    /** Only some of them, which then are all that a claim is about. */
    public Marks only(List<Claim.Point> some) {
        Stream<Filter> positions = Stream.of(new Filter(
                numbers.keys().get(0),
                Filter.Test.IN,
                some.stream()
                        .flatMap(mark -> mark.first().value().stream())
                        .distinct()
                        .toList()));
        Stream<Filter> series = numbers.keys().stream()
                .skip(1)
                .map(key -> new Filter(
                        key,
                        Filter.Test.IN,
                        some.stream()
                                .flatMap(mark -> mark.series().flatMap(Level::value).stream())
                                .distinct()
                                .toList()));
        return new Marks(numbers.where(Stream.concat(positions, series).toList()), some, cut);
    }

    /** The first so many from the top or from the bottom. There must be some. */
    public Claim.Extreme extreme(boolean highest, int count) {
        List<Claim.Point> sorted = all.stream()
                .sorted(Comparator.comparingDouble(mark -> highest ? -mark.value() : mark.value()))
                .limit(count)
                .toList();
        return new Claim.Extreme(
                numbers,
                highest,
                sorted,
                all.stream()
                        .filter(mark -> mark.value() == sorted.get(0).value())
                        .count());
    }

    /** The mean of some marks of one series. */
    public static Claim.Point stretch(List<Claim.Point> some) {
        return new Claim.Point(
                some.stream().map(Claim.Point::first).toList(),
                some.get(0).series(),
                Statistics.mean(some.stream().mapToDouble(Claim.Point::value).toArray()));
    }
}
