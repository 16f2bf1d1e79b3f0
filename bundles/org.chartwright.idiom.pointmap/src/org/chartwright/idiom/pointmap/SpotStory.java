package org.chartwright.idiom.pointmap;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Support;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Statistics;
import org.chartwright.geo.drawing.View;
import org.chartwright.geo.places.Extent;

/** What a map of points shows. */
record SpotStory(Chart chart, Spots spots) {
    /**
     * Two halves of the map differ if their means lie this many standard deviations apart, with so many spots in each.
     */
    private static final double APART = 0.5;

    private static final int LEAST_SPOTS = 15;

    static String noun(Chart chart) {
        return chart.common("rows").isEmpty() ? "rows" : chart.common("rows");
    }

    Sentence sentence() {
        Positions positions = spots.positions();
        Sentence all = Sentence.of("{} {}", Formats.number(positions.rows()), noun(chart))
                .claiming(new Claim.Value(
                        Claim.Numbers.of(Measure.ROWS).where(positions.shown()), Claim.Point.of(positions.rows())));
        if (spots.all().size() < 2) {
            return spots.all().stream()
                    .map(only -> Sentence.of("All lie at {}.", positions.text(only.east(), only.north()))
                            .claiming(all.claims()))
                    .findFirst()
                    .orElse(Sentence.of("No row has a possible position."));
        }
        Optional<Binding> shade = Spots.colour(chart).filter(Cloud::isContinuous);
        Optional<Binding> number = shade.or(() -> Spots.size(chart));
        if (number.isPresent()) {
            return highest(number.get(), shade.isPresent());
        }
        if (!spots.isMerged() && !spots.areStacked()) {
            Extent extent = positions.extent();
            return Sentence.of(
                    "The {} lie between {} and {}.",
                    all,
                    positions.text(extent.west(), extent.south()),
                    positions.text(extent.east(), extent.north()));
        }
        double[] fullest =
                spots.all().stream().mapToDouble(spot -> -spot.rows()).sorted().toArray();
        Arrays.parallelPrefix(fullest, Double::sum);
        long half = 1
                + Arrays.stream(fullest)
                        .filter(sum -> -2 * sum < positions.rows())
                        .count();
        Spots.Spot top = Collections.max(spots.all(), Comparator.comparingDouble(Spots.Spot::rows));
        return pointed(
                Sentence.of(
                        "Half of the {} lie {} {} of the {}. The fullest, {}, has {}.",
                        all,
                        spots.isMerged() ? "in" : "at",
                        Formats.number(half),
                        Formats.count(fullest.length, spots.isMerged() ? "filled cell" : "place"),
                        where(top),
                        Formats.number(top.rows())),
                spots.numbers(Measure.ROWS),
                top,
                Spots.Spot::rows,
                Formats.number(top.rows()));
    }

    private Sentence highest(Binding number, boolean shaded) {
        ToDoubleFunction<Spots.Spot> value = shaded ? Spots.Spot::shade : Spots.Spot::size;
        int enough = spots.isMerged() && shaded
                ? Support.ofGroup(
                        spots.all().stream().mapToDouble(Spots.Spot::rows).toArray())
                : 0;
        Spots.Spot top = spots.all().stream()
                .filter(spot -> spot.rows() >= enough)
                .max(Comparator.comparingDouble(value))
                .orElseThrow();
        String highest = number.format(value.applyAsDouble(top));
        return pointed(
                Sentence.of(
                        "{}{} {} ({}{}).",
                        halves(value, number),
                        enough > 0
                                ? Sentence.of("Of the cells with {} rows or more, the highest is", enough)
                                : "Highest",
                        where(top),
                        top.rows() == 1 ? "" : !shaded && number.aggregate().addsUp() ? "in all " : "on average ",
                        highest),
                spots.numbers(shaded ? spots.shades() : spots.sizes()).withLeastRows(enough),
                top,
                value,
                top.name().isEmpty() ? highest : top.name());
    }

    private String where(Spots.Spot spot) {
        return spot.name().isEmpty()
                ? (spots.isMerged() ? "near " : "at ") + spots.positions().text(spot.east(), spot.north())
                : "at " + spot.name();
    }

    private Sentence pointed(
            Sentence said, Claim.Numbers numbers, Spots.Spot top, ToDoubleFunction<Spots.Spot> value, String label) {
        Claim.Point point =
                Claim.Point.of(value.applyAsDouble(top), new Level(Optional.of(label), where(top), top.datum()));
        long tied = spots.all().stream()
                .filter(spot -> spot.rows() >= numbers.leastRows() && value.applyAsDouble(spot) == point.value())
                .count();
        return Sentence.of(
                        "{}{}",
                        said,
                        tied > 1
                                ? Sentence.of(
                                        " {} as much.",
                                        tied == 2 ? "One other has" : Formats.number(tied - 1.0) + " others have")
                                : "")
                .claiming(new Claim.Extreme(numbers, true, List.of(point), tied))
                .showing(List.of(point.marked(Annotation.Kind.PEAK, label)));
    }

    /** The two halves of the map, by longitude or by latitude, whose means differ most. */
    private Sentence halves(ToDoubleFunction<Spots.Spot> value, Binding number) {
        Positions positions = spots.positions();
        if (spots.all().size() < 2 * LEAST_SPOTS || View.isWorld(positions.extent())) {
            return Sentence.NONE;
        }
        double middle = positions.extent().longitude();
        double spread =
                Statistics.deviation(spots.all().stream().mapToDouble(value).toArray());
        return Stream.of(
                        halves(
                                number,
                                positions.east(),
                                spot -> Extent.near(spot.east(), middle),
                                List.of("western", "eastern")),
                        halves(number, positions.north(), Spots.Spot::north, List.of("southern", "northern")))
                .filter(pair -> pair.size() == 2 && gap(pair) > APART * spread)
                .max(Comparator.comparingDouble(SpotStory::gap))
                .map(pair -> Sentence.of(
                                "{} is {} on average in the {} half, against {} in the {}. ",
                                Formats.capitalise(number.phrase()),
                                number.format(pair.get(0).point().value()),
                                pair.get(0).point().first().label(),
                                number.format(pair.get(1).point().value()),
                                pair.get(1).point().first().label())
                        .claiming(pair))
                .orElse(Sentence.NONE);
    }

    /** The mean on each side of the middle spot, the higher first. */
    private List<Claim.Value> halves(Binding number, Expr way, ToDoubleFunction<Spots.Spot> place, List<String> names) {
        Expr beyond = new Expr.Passes(Filter.of(
                way,
                Filter.Test.AT_LEAST,
                Statistics.quantile(spots.all().stream().mapToDouble(place).toArray(), 0.5)));
        Claim.Numbers means = Claim.Numbers.of(number.field().quantity().measure(Aggregate.MEAN), beyond)
                .where(spots.positions().shown());
        return chart
                .query(Query.of(means.keys(), List.of(means.measure()))
                        .where(means.rows())
                        .top(2, 0))
                .stream()
                .map(row -> new Claim.Value(
                        means,
                        Claim.Point.of(
                                row.number(1),
                                Level.named(
                                        names.get((int) row.number(0)),
                                        List.of(Filter.of(beyond, Filter.Test.IN, row.value(0)))))))
                .toList();
    }

    private static double gap(List<Claim.Value> pair) {
        return pair.get(0).point().value() - pair.get(1).point().value();
    }
}
