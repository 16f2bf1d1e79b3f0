package org.chartwright.chart;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.TimeUnit;

/**
 * One thing that a sentence says of a chart's rows, with all that it takes to work it out again. It is about the rows
 * that have every field of the chart. Later releases may add kinds.
 */
public sealed interface Claim {
    /** The numbers that it quotes. */
    List<Point> points();

    /** Its name in JSON, such as "extreme". */
    default String kind() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /**
     * The numbers that a claim is about: a measure for each combination of some keys.
     *
     * @param keys none, the position, or the position and the series
     * @param calculation is done on all groups, before any are passed over
     * @param rows only the groups of these rows count
     * @param leastRows nor do groups with fewer rows than this
     */
    record Numbers(Measure measure, List<Expr> keys, Calculation calculation, List<Filter> rows, double leastRows) {
        public Numbers {
            keys = List.copyOf(keys);
            rows = List.copyOf(rows);
        }

        public static Numbers of(Measure measure, Expr... keys) {
            return new Numbers(measure, List.of(keys), Calculation.NONE, List.of(), 0);
        }

        /** Those that a grid draws, with no groups merged. */
        public static Numbers of(Grid grid) {
            return new Numbers(
                    grid.value().measure(),
                    Stream.concat(Stream.of(grid.position()), grid.split().stream())
                            .map(Binding::key)
                            .toList(),
                    grid.value().encoding().calculation(),
                    List.of(),
                    0);
        }

        public Numbers where(List<Filter> more) {
            return new Numbers(
                    measure,
                    keys,
                    calculation,
                    Stream.concat(rows.stream(), more.stream()).toList(),
                    leastRows);
        }

        public Numbers withLeastRows(double least) {
            return new Numbers(measure, keys, calculation, rows, least);
        }

        /** As percentages of the total at each position. */
        public Numbers asShares() {
            return new Numbers(measure, keys, Calculation.SHARE, rows, leastRows);
        }
    }

    /**
     * A number and where it lies.
     *
     * @param at one group; several periods, whose numbers it is the mean of; none for the whole
     */
    record Point(List<Level> at, Optional<Level> series, double value) {
        public Point {
            at = List.copyOf(at);
        }

        public static Point of(double value, Level... at) {
            return new Point(List.of(at), Optional.empty(), value);
        }

        /** One number of a grid. */
        public static Point of(Grid grid, int p, int s) {
            return new Point(
                    List.of(grid.positions().get(p)),
                    grid.split().map(any -> grid.series().get(s)),
                    grid.value(p, s));
        }

        public Point in(Level other) {
            return new Point(at, Optional.of(other), value);
        }

        public Level first() {
            return at.get(0);
        }

        public Level last() {
            return at.get(at.size() - 1);
        }

        public boolean isStretch() {
            return at.size() > 1;
        }

        /** Its group, or the first and the last period of its stretch. */
        public List<Level> ends() {
            return isStretch() ? List.of(first(), last()) : at;
        }

        /** An annotation on it. */
        public Annotation marked(Annotation.Kind kind, String label) {
            return new Annotation(kind, ends(), series, value, label);
        }
    }

    /** This is the number there. */
    record Value(Numbers of, Point point) implements Claim {
        @Override
        public List<Point> points() {
            return List.of(point);
        }
    }

    /**
     * These are the highest numbers, or the lowest, in order.
     *
     * @param tied how many groups have the first one's value
     */
    record Extreme(Numbers of, boolean highest, List<Point> points, long tied) implements Claim {
        public Extreme {
            points = List.copyOf(points);
        }

        public Point point() {
            return points.get(0);
        }
    }

    /**
     * It went from here to there. A later time never comes first.
     *
     * @param step whether it did so at once, between two levels
     */
    record Change(Numbers of, Point from, Point to, boolean step) implements Claim {
        public Change {
            if (!of.keys().isEmpty()
                    && of.keys().get(0) instanceof Expr.Period period
                    && !period.unit().isCyclic()
                    && from.last().number() >= to.first().number()) {
                throw new IllegalArgumentException(
                        to.first().label() + " is not after " + from.last().label());
            }
        }

        public double rise() {
            return to.value() - from.value();
        }

        @Override
        public List<Point> points() {
            return List.of(from, to);
        }
    }

    /**
     * It has these means at the places of a cycle.
     *
     * @param points one for each place, with all periods that lie there
     */
    record Cycle(Numbers of, TimeUnit unit, List<Point> points) implements Claim {
        public Cycle {
            points = List.copyOf(points);
        }

        public Point top() {
            return Collections.max(points, Comparator.comparingDouble(Point::value));
        }

        public Point bottom() {
            return Collections.min(points, Comparator.comparingDouble(Point::value));
        }
    }

    /** The groups of a point make up this share, from 0 to 1, of the sum of all the numbers. */
    record Share(Numbers of, Point point) implements Claim {
        @Override
        public List<Point> points() {
            return List.of(point);
        }
    }

    /** Of the groups that have both numbers, the first is above the second in so many. */
    record Ahead(Numbers first, Numbers second, long count, long groups) implements Claim {
        @Override
        public List<Point> points() {
            return List.of(Point.of(count));
        }
    }

    /** This share of a field's values lies at or under a value, by the chart's weight if it has one. */
    record Quantile(Expr of, double fraction, double value) implements Claim {
        @Override
        public List<Point> points() {
            return List.of(Point.of(value));
        }
    }

    /**
     * Two numbers go together so closely, in all rows or in a series.
     *
     * @param slope of the least-squares line; NaN if none is claimed
     */
    record Correlation(Expr x, Expr y, Optional<Level> series, double r, double slope) implements Claim {
        @Override
        public List<Point> points() {
            return List.of(new Point(List.of(), series, r));
        }
    }

    /**
     * So much of a correlation is left when a third field is held fixed.
     *
     * @param groups whether that is a category, within whose groups the correlations are pooled
     */
    record Partial(Expr x, Expr y, Expr held, boolean groups, double r) implements Claim {
        @Override
        public List<Point> points() {
            return List.of(Point.of(r));
        }
    }

    /**
     * The rows of a point account for this share of the gap between two sides.
     *
     * @param of has one key: 1 for the rows of the second side, 0 for those of the first
     * @param factor what the second side's sum is multiplied by, to make it comparable
     */
    record Contribution(Numbers of, double factor, Point point) implements Claim {
        @Override
        public List<Point> points() {
            return List.of(point);
        }
    }
}
