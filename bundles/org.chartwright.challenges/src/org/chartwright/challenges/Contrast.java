package org.chartwright.challenges;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Measure;

/** Two numbers that a sentence sets against each other, the larger first. */
record Contrast(Claim.Numbers numbers, Claim.Point high, Claim.Point low) {
    /** Each change, and the highest against the lowest or else against the last that is named. */
    static List<Contrast> in(List<Claim> claims) {
        List<Claim.Extreme> extremes = all(Claim.Extreme.class, claims).toList();
        Stream<Contrast> ranked = extremes.stream()
                .filter(Claim.Extreme::highest)
                .limit(1)
                .map(top -> of(
                        top.of(),
                        top.point(),
                        extremes.stream()
                                .filter(other -> !other.highest())
                                .findFirst()
                                .map(Claim.Extreme::point)
                                .orElse(top.points().get(top.points().size() - 1))));
        return Stream.concat(
                        all(Claim.Change.class, claims).map(change -> of(change.of(), change.from(), change.to())),
                        ranked)
                .filter(own -> own.numbers.calculation() == Calculation.NONE && own.gap() > 0)
                .toList();
    }

    static <T extends Claim> Stream<T> all(Class<T> kind, List<Claim> claims) {
        return claims.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The correlation of all rows, if that is all that a sentence claims. */
    static Optional<Claim.Correlation> onlyLine(List<Claim> claims) {
        return all(Claim.Correlation.class, claims)
                .filter(line -> line.series().isEmpty() && claims.size() == 1)
                .findFirst();
    }

    /** Whether some numbers are the plain means of a value's rows. */
    static boolean areMeans(Claim.Numbers numbers, Binding value) {
        return numbers.measure().equals(Aggregate.MEAN.of(value.field().expr()));
    }

    static Contrast of(Claim.Numbers numbers, Claim.Point a, Claim.Point b) {
        return a.value() >= b.value() ? new Contrast(numbers, a, b) : new Contrast(numbers, b, a);
    }

    double gap() {
        return high.value() - low.value();
    }

    /** The share of the gap that is left in a recount; negative if it turns round, and NaN if a side is gone. */
    double left(Recount other) {
        return (other.value(high) - other.value(low)) / gap();
    }

    /** Whether its numbers are averages of any kind. */
    boolean isOfAverages() {
        return EnumSet.of(Measure.Statistic.MEAN, Measure.Statistic.RATIO, Measure.Statistic.QUANTILE)
                .contains(numbers.measure().statistic());
    }

    /** The name of a point's group, after its series if it has one. */
    static String name(Claim.Point point) {
        return Stream.concat(point.series().stream(), point.at().stream().limit(1))
                .map(Level::label)
                .collect(Collectors.joining(", "));
    }
}
