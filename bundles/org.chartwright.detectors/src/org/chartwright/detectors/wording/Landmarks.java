package org.chartwright.detectors.wording;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Support;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.detectors.Marks;
import org.chartwright.recommend.Question;

/** What can be claimed of one drawn line over time. Each number is one that the chart draws, or an average of such. */
final class Landmarks {
    /** A stretch that spans this share of a year within one is that year. */
    static final double WHOLE_YEAR = 0.95;

    /** Up to this many periods, a line's ends are its first and last point. */
    private static final int FEW_PERIODS = 30;

    /** Otherwise each is the average of one of so many stretches. */
    private static final int STRETCHES = 5;

    /** A line turns if its stretches pass both ends by this share of the change between them, and of its range. */
    private static final double TURN = 0.5;

    private static final double TURN_RANGE = 0.2;
    private static final int SMOOTHING = 10;
    /** Single periods stand for the ends only if they lie this many times the line's noise apart. */
    private static final double CLEAR = 5;

    private static final int LEAST_JUDGED = 8;
    /** The median size of a second difference of normal noise, in its standard deviations: 0.674 × √6. */
    private static final double USUAL_BEND = 1.652;
    /** A step is made within so many periods on each side, to at least this share of its height. */
    private static final int STEP_PERIODS = 2;

    private static final double ABRUPT = 0.65;

    private final TimeUnit unit;
    private final Level series;
    private final Claim.Numbers numbers;
    private final List<Claim.Point> marks;

    /** Those that rest on enough rows to be named. */
    private final List<Claim.Point> sound;

    /** Of a series as it is drawn. */
    static Landmarks of(Question question, Grid grid, int s) {
        double[] rows = IntStream.range(0, grid.positions().size())
                .mapToDouble(p -> grid.rows(p, s))
                .toArray();
        return new Landmarks(
                grid,
                s,
                Claim.Numbers.of(grid),
                grid.line(s),
                rows,
                least(question, rows, grid.value().aggregate().addsUp()));
    }

    /** Of a series' percentages of the total, which rest on the rows of the whole period. */
    static Landmarks ofShares(Question question, Grid grid, int s, double[] shares) {
        double[] rows = IntStream.range(0, grid.positions().size())
                .mapToDouble(p -> IntStream.range(0, grid.series().size())
                        .mapToDouble(each -> grid.rows(p, each))
                        .sum())
                .toArray();
        return new Landmarks(grid, s, Claim.Numbers.of(grid).asShares(), shares, rows, least(question, rows, false));
    }

    /** The rows of a panel are its members; those of other sums are the very thing that changes. */
    private static double least(Question question, double[] rows, boolean summed) {
        return question.isSummary() ? Support.ofMembers(rows) : summed ? 0 : Support.ofPeriod(rows);
    }

    private Landmarks(Grid grid, int s, Claim.Numbers numbers, double[] values, double[] rows, double least) {
        unit = grid.position().timeUnit();
        series = grid.series().get(s);
        this.numbers = numbers;
        marks = Marks.line(grid, s, values);
        List<Claim.Point> full = Marks.line(
                grid,
                s,
                IntStream.range(0, values.length)
                        .mapToDouble(p -> rows[p] < least ? Double.NaN : values[p])
                        .toArray());
        sound = full.size() > 1 ? full : marks;
    }

    Level series() {
        return series;
    }

    boolean isEmpty() {
        return marks.isEmpty();
    }

    boolean isLine() {
        return marks.size() > 1;
    }

    double mean() {
        return Marks.stretch(marks).value();
    }

    double deviation() {
        return Statistics.deviation(new Marks(numbers, marks, false).values());
    }

    /** Whether the first period, or the last, is too thin to be named. */
    boolean isThin(boolean first) {
        return !sound.contains(marks.get(first ? 0 : marks.size() - 1));
    }

    Claim.Extreme extreme(boolean highest) {
        return new Marks(numbers, sound, false).only(sound).extreme(highest, 1);
    }

    private DoubleSummaryStatistics named() {
        return sound.stream().mapToDouble(Claim.Point::value).summaryStatistics();
    }

    /** Whether a thin period lies beyond the extremes. */
    boolean passesOver() {
        DoubleSummaryStatistics named = named();
        return marks.stream().anyMatch(mark -> mark.value() > named.getMax() || mark.value() < named.getMin());
    }

    /** The levels before and since a time, if the line ends nearer to the new one than to the old. */
    Optional<Claim.Change> step(double at) {
        Map<Boolean, List<Claim.Point>> sides =
                marks.stream().collect(Collectors.partitioningBy(mark -> time(mark) >= at));
        if (sound.size() < marks.size() || sides.containsValue(List.of())) {
            return Optional.empty();
        }
        List<Claim.Point> after = sides.get(true);
        double last = Marks.stretch(after.subList(after.size() - 1 - after.size() / SMOOTHING, after.size()))
                .value();
        List<Claim.Point> before = sides.get(false);
        int near = Math.max(STEP_PERIODS, marks.size() / SMOOTHING / 2);
        double jump =
                Marks.stretch(after.subList(0, Math.min(near, after.size()))).value()
                        - Marks.stretch(before.subList(Math.max(0, before.size() - near), before.size()))
                                .value();
        return Optional.of(new Claim.Change(numbers, Marks.stretch(before), Marks.stretch(after), true))
                .filter(step -> jump / step.rise() >= ABRUPT)
                .filter(step -> Math.abs(last - step.to().value())
                        < Math.abs(last - step.from().value()));
    }

    /** From the start to the end: whole years where there are several, so that the season does not count as change. */
    Claim.Change ends() {
        TreeMap<Double, List<Claim.Point>> years = sound.stream()
                .collect(
                        Collectors.groupingBy(mark -> TimeUnit.YEAR.of(time(mark)), TreeMap::new, Collectors.toList()));
        years.values()
                .removeIf(year -> time(year.get(year.size() - 1)) - time(year.get(0)) + unit.seconds()
                        < WHOLE_YEAR * TimeUnit.YEAR.seconds());
        DoubleSummaryStatistics named = named();
        double range = named.getMax() - named.getMin();
        double between =
                Math.abs(sound.get(sound.size() - 1).value() - sound.get(0).value());
        int count = (sound.size() <= FEW_PERIODS || unit == TimeUnit.YEAR)
                        && Math.max(between, range / 3) >= CLEAR * noise()
                ? 1
                : Math.max(2, sound.size() / STRETCHES);
        boolean yearly = unit != TimeUnit.YEAR && years.size() > 1;
        return new Claim.Change(
                numbers,
                Marks.stretch(yearly ? years.firstEntry().getValue() : sound.subList(0, count)),
                Marks.stretch(
                        yearly ? years.lastEntry().getValue() : sound.subList(sound.size() - count, sound.size())),
                false);
    }

    /** How far a period strays from the course of its neighbours. A short line is not judged. */
    private double noise() {
        return sound.size() < LEAST_JUDGED
                ? 0
                : Statistics.quantile(
                                IntStream.range(2, sound.size())
                                        .mapToDouble(i -> Math.abs(sound.get(i).value()
                                                - 2 * sound.get(i - 1).value()
                                                + sound.get(i - 2).value()))
                                        .toArray(),
                                0.5)
                        / USUAL_BEND;
    }

    /** Whether its ends lie further apart than its noise would put them, and its last period does not undo that. */
    boolean moves() {
        Claim.Change ends = ends();
        boolean turnsAtLast = sound.size() <= FEW_PERIODS
                && (ends.to().value() - sound.get(sound.size() - 1).value()) / ends.rise() > 1;
        return !turnsAtLast
                && Math.abs(ends.rise())
                        >= 2 * noise() * Math.sqrt(2.0 / ends.from().at().size());
    }

    /** A peak or a trough, with the way to it and the way from it. */
    record Turn(Claim.Change there, Claim.Extreme extreme, Claim.Change back) {}

    /** Nothing if the whole line agrees with the direction of its ends. */
    Optional<Turn> turn() {
        // Averaging over a year keeps a season from counting as a turn.
        int year = (int) Math.round(TimeUnit.YEAR.seconds() / unit.seconds());
        int window = Math.max(sound.size() >= 2 * year ? year : 1, sound.size() / SMOOTHING);
        DoubleSummaryStatistics smooth = Arrays.stream(
                        Lines.movingAverage(new Marks(numbers, sound, false).values(), window))
                .filter(Double::isFinite)
                .summaryStatistics();
        Claim.Change ends = ends();
        double over = smooth.getMax() - Math.max(ends.from().value(), ends.to().value());
        double under = Math.min(ends.from().value(), ends.to().value()) - smooth.getMin();
        Claim.Extreme extreme = extreme(over >= under);
        Claim.Point turn = extreme.point();
        List<Claim.Point> before =
                sound.stream().filter(mark -> time(mark) < time(turn)).toList();
        List<Claim.Point> after =
                sound.stream().filter(mark -> time(mark) > time(turn)).toList();
        if (!(Math.max(over, under)
                        > Math.max(
                                Math.max(
                                        TURN * Math.abs(ends.rise()), TURN_RANGE * (smooth.getMax() - smooth.getMin())),
                                CLEAR * noise() / Math.sqrt(2.0 * window)))
                || isSpike(extreme, ends)
                || before.isEmpty()
                || after.isEmpty()) {
            return Optional.empty();
        }
        // An end that reaches to the turn or past it gives way to the far half of its side.
        Claim.Point start = ends.from().last().number() < time(turn)
                ? ends.from()
                : Marks.stretch(before.subList(0, (before.size() + 1) / 2));
        Claim.Point end =
                time(ends.to()) > time(turn) ? ends.to() : Marks.stretch(after.subList(after.size() / 2, after.size()));
        return Optional.of(new Turn(
                new Claim.Change(numbers, start, turn, false), extreme, new Claim.Change(numbers, turn, end, false)));
    }

    /** Whether the periods around an extreme of a long line do not even pass its ends. */
    private boolean isSpike(Claim.Extreme extreme, Claim.Change ends) {
        int at = sound.indexOf(extreme.point());
        double around = Statistics.quantile(
                new Marks(
                                numbers,
                                sound.subList(
                                        Math.max(0, at - STEP_PERIODS), Math.min(sound.size(), at + STEP_PERIODS + 1)),
                                false)
                        .values(),
                0.5);
        return sound.size() > FEW_PERIODS
                && ends.points().stream()
                        .anyMatch(end -> extreme.highest() ? around <= end.value() : around >= end.value());
    }

    /** Whether the top of a cycle still stands out when each place loses its highest period. */
    boolean recurs(TimeUnit cycle) {
        Map<Double, DoubleSummaryStatistics> places = marks.stream()
                .collect(Collectors.groupingBy(
                        mark -> cycle.of(time(mark)), TreeMap::new, Collectors.summarizingDouble(Claim.Point::value)));
        double[] whole = places.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .toArray();
        double[] trimmed = places.values().stream()
                .mapToDouble(place -> (place.getSum() - place.getMax()) / (place.getCount() - 1))
                .toArray();
        int top = Statistics.highest(whole);
        return !(trimmed[top] - Statistics.mean(trimmed) < (whole[top] - Statistics.mean(whole)) / 3);
    }

    Claim.Cycle cycle(TimeUnit cycle) {
        return new Claim.Cycle(
                numbers,
                cycle,
                marks.stream()
                        .collect(Collectors.groupingBy(mark -> cycle.of(time(mark)), TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(Marks::stretch)
                        .toList());
    }

    private static double time(Claim.Point mark) {
        return mark.first().number();
    }
}
