package org.chartwright.criteria.evidence;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;

/** Sentences on charts over time. Every number in them is one that the chart draws, or an average of such. */
final class TimeCaptions {
    private static final int FEW_PERIODS = 30;

    /** The average over a stretch of periods, and how to say which. */
    private record Stretch(double value, String when, boolean averaged) {}

    private final Grid grid;
    private final Binding value;
    private final int[] periods;

    TimeCaptions(Chart chart) {
        grid = Grid.of(chart);
        value = grid.value();
        int[] whole = IntStream.range(0, grid.positions().size())
                .filter(p -> !grid.isPartial(p))
                .toArray();
        periods = whole.length > 1
                ? whole
                : IntStream.range(0, grid.positions().size()).toArray();
    }

    String of(Timelines.Motion motion, int s) {
        double[] line = grid.line(s);
        String subject = (value.countsRows() ? "The " : "")
                + (value.countsRows() ? value.phrase() : Formats.capitalise(value.phrase()))
                + (value.aggregate().addsUp() && grid.position().isTime() && grid.rows(periods[0], s) > 1
                        ? " per " + grid.position().timeUnit().noun()
                        : "");
        if (!grid.position().isTime()) {
            return Grammar.says(subject, extremes(line));
        }
        String season = motion.cycle().map(cycle -> peaks(line, cycle)).orElse("");
        return Grammar.says(
                subject,
                switch (motion.topic()) {
                    case "season" ->
                        "follows a "
                                + (motion.cycle().orElseThrow() == TimeUnit.MONTH_OF_YEAR
                                        ? "yearly"
                                        : motion.cycle().orElseThrow() == TimeUnit.WEEKDAY ? "weekly" : "daily")
                                + " cycle, " + cycle(line, motion.cycle().orElseThrow());
                    case "level shift" -> shift(line, motion.at()) + season;
                    case "trend" -> change(line, value::format) + season;
                    default -> extremes(line);
                });
    }

    /** The series that changed most, and one that went the other way. */
    String several(Map<Object, Timelines.Motion> motions) {
        List<Integer> named = IntStream.range(0, grid.series().size())
                .filter(s -> !grid.series().get(s).isOther() && present(grid.line(s)).length > 1)
                .boxed()
                .toList();
        if (named.isEmpty()) {
            return "";
        }
        IntFunction<Timelines.Motion> moves =
                s -> motions.getOrDefault(grid.series().get(s).value().orElseThrow(), Timelines.Motion.NONE);
        int clearest = Collections.max(
                named, Comparator.comparingDouble(s -> moves.apply(s).effect().size()));
        if (moves.apply(clearest).topic().equals("spike")) {
            return name(clearest) + " has a spike: it " + extremes(grid.line(clearest)) + ".";
        }

        List<Integer> trending = named.stream()
                .filter(s ->
                        List.of("trend", "level shift").contains(moves.apply(s).topic()))
                .toList();
        if (trending.isEmpty()) {
            int widest = Collections.max(named, Comparator.comparingDouble(s -> Statistics.deviation(grid.line(s))));
            Timelines.Motion motion = moves.apply(widest);
            if (motion.topic().equals("season")
                    && motions.values().stream().allMatch(other -> other.topic().equals("season"))) {
                return "Every series follows a cycle; " + name(widest) + " is "
                        + cycle(grid.line(widest), motion.cycle().orElseThrow()) + ".";
            }
            return name(widest) + " varies most: it " + extremes(grid.line(widest)) + ".";
        }
        ToDoubleFunction<Integer> rise = s ->
                ends(grid.line(s)).get(1).value() - ends(grid.line(s)).get(0).value();
        int most = Collections.max(
                trending,
                Comparator.comparingDouble(s -> Math.abs(rise.applyAsDouble(s))
                        / (grid.spansMagnitudes()
                                ? Statistics.mean(Arrays.stream(grid.line(s))
                                        .filter(Double::isFinite)
                                        .toArray())
                                : 1)));
        Optional<Integer> against = trending.stream()
                .filter(s -> rise.applyAsDouble(s) * rise.applyAsDouble(most) < 0)
                .max(Comparator.comparingDouble(s -> Math.abs(rise.applyAsDouble(s))));
        return name(most) + " "
                + (moves.apply(most).topic().equals("level shift")
                        ? shift(grid.line(most), moves.apply(most).at())
                        : change(grid.line(most), value::format))
                + against.map(s -> ", while " + name(s) + (rise.applyAsDouble(s) > 0 ? " rose" : " fell") + " from "
                                + value.format(ends(grid.line(s)).get(0).value()) + " to "
                                + value.format(ends(grid.line(s)).get(1).value()))
                        .orElse("")
                + ".";
    }

    private String name(int s) {
        return Captions.named(grid.split().orElseThrow(), grid.series().get(s).label());
    }

    /** The series whose share of the total moved most. */
    String shares() {
        List<double[]> shares = IntStream.range(0, grid.series().size())
                .mapToObj(s -> IntStream.range(0, grid.positions().size())
                        .mapToDouble(p -> (Double.isNaN(grid.value(p, s)) ? 0 : grid.value(p, s)) / grid.total(p))
                        .toArray())
                .toList();
        ToDoubleFunction<Integer> rise = s ->
                ends(shares.get(s)).get(1).value() - ends(shares.get(s)).get(0).value();
        int gainer =
                Collections.max(IntStream.range(0, shares.size()).boxed().toList(), Comparator.comparingDouble(rise));
        int widest = Collections.max(
                IntStream.range(0, shares.size()).boxed().toList(),
                Comparator.comparingDouble(s -> Statistics.deviation(shares.get(s))));
        if (grid.position().isTime() && rise.applyAsDouble(gainer) > Statistics.deviation(shares.get(widest))) {
            return "The share of " + name(gainer) + " " + change(shares.get(gainer), Formats::percent) + ".";
        }
        double[] share = shares.get(widest);
        int[] at = present(share);
        double[] values = Arrays.stream(at).mapToDouble(p -> share[p]).toArray();
        IntFunction<String> when = i -> Formats.percent(values[i]) + " " + in(at[i]);
        return "The share of " + name(widest) + " varies most, from " + when.apply(Statistics.lowest(values)) + " to "
                + when.apply(Statistics.highest(values)) + ".";
    }

    private int[] present(double[] line) {
        int[] whole =
                Arrays.stream(periods).filter(p -> Double.isFinite(line[p])).toArray();
        return whole.length > 0
                ? whole
                : IntStream.range(0, line.length)
                        .filter(p -> Double.isFinite(line[p]))
                        .toArray();
    }

    private String in(int p) {
        return preposition(grid.position().timeUnit()) + grid.positions().get(p).label();
    }

    private static String preposition(TimeUnit unit) {
        return unit.linear() == TimeUnit.DAY ? "on " : unit.linear().compareTo(TimeUnit.DAY) < 0 ? "at " : "in ";
    }

    private String extremes(double[] line) {
        int[] at = present(line);
        double[] values = Arrays.stream(at).mapToDouble(p -> line[p]).toArray();
        IntFunction<String> when = i -> in(at[i]) + " (" + value.format(values[i]) + ")";
        return "is highest " + when.apply(Statistics.highest(values)) + " and lowest "
                + when.apply(Statistics.lowest(values));
    }

    /** The start and the end: whole years where there are several, so that the season does not count as change. */
    private List<Stretch> ends(double[] line) {
        int[] at = present(line);
        TimeUnit unit = grid.position().timeUnit();
        TreeMap<Double, List<Integer>> years = Arrays.stream(at)
                .boxed()
                .collect(Collectors.groupingBy(
                        p -> TimeUnit.YEAR.of(grid.positions().get(p).number()), TreeMap::new, Collectors.toList()));
        years.values().removeIf(year -> year.size() < 0.95 * TimeUnit.YEAR.seconds() / unit.seconds());
        if (unit != TimeUnit.YEAR && years.size() > 1) {
            return Stream.of(years.firstEntry(), years.lastEntry())
                    .map(year -> new Stretch(
                            year.getValue().stream()
                                    .mapToDouble(p -> line[p])
                                    .average()
                                    .orElseThrow(),
                            "in " + Formats.time(year.getKey(), TimeUnit.YEAR),
                            true))
                    .toList();
        }
        if (at.length <= FEW_PERIODS || unit == TimeUnit.YEAR) {
            return IntStream.of(at[0], at[at.length - 1])
                    .mapToObj(p -> new Stretch(line[p], in(p), false))
                    .toList();
        }
        int count = at.length / 5;
        return List.of(
                new Stretch(
                        Arrays.stream(at, 0, count)
                                .mapToDouble(p -> line[p])
                                .average()
                                .orElseThrow(),
                        "in the first " + count + " " + unit.noun() + "s",
                        true),
                new Stretch(
                        Arrays.stream(at, at.length - count, at.length)
                                .mapToDouble(p -> line[p])
                                .average()
                                .orElseThrow(),
                        "in the last " + count,
                        true));
    }

    private String change(double[] line, DoubleFunction<String> format) {
        Stretch first = ends(line).get(0);
        Stretch last = ends(line).get(1);
        return (last.value() > first.value() ? "rose" : last.value() < first.value() ? "fell" : "went") + " from "
                + (first.averaged() ? "an average of " : "") + format.apply(first.value()) + " " + first.when() + " to "
                + format.apply(last.value()) + " " + last.when();
    }

    private String shift(double[] line, double at) {
        Map<Boolean, Double> levels = Arrays.stream(present(line))
                .boxed()
                .collect(Collectors.partitioningBy(
                        p -> grid.positions().get(p).number() >= at, Collectors.averagingDouble(p -> line[p])));
        TimeUnit unit = grid.position().timeUnit();
        return (levels.get(true) > levels.get(false) ? "stepped up " : "dropped ") + preposition(unit)
                + grid.position().label(at) + ", from an average of " + value.format(levels.get(false)) + " before to "
                + value.format(levels.get(true)) + " since";
    }

    private Map<Double, Double> profile(double[] line, TimeUnit cycle) {
        return Arrays.stream(present(line))
                .boxed()
                .collect(Collectors.groupingBy(
                        p -> cycle.of(grid.positions().get(p).number()),
                        TreeMap::new,
                        Collectors.averagingDouble(p -> line[p])));
    }

    private String phase(double phase, TimeUnit cycle) {
        return grid.position().timeUnit() == TimeUnit.QUARTER
                ? "Q" + (int) (phase + 2) / 3
                : Formats.time(phase, cycle);
    }

    private String cycle(double[] line, TimeUnit cycle) {
        Set<Map.Entry<Double, Double>> profile = profile(line, cycle).entrySet();
        Function<Map.Entry<Double, Double>, String> when = entry ->
                preposition(cycle) + phase(entry.getKey(), cycle) + " (" + value.format(entry.getValue()) + ")";
        return "on average highest " + when.apply(Collections.max(profile, Map.Entry.comparingByValue()))
                + " and lowest " + when.apply(Collections.min(profile, Map.Entry.comparingByValue()));
    }

    /** The places of the cycle that are near its top. */
    private String peaks(double[] line, TimeUnit cycle) {
        Map<Double, Double> profile = profile(line, cycle);
        DoubleSummaryStatistics range =
                profile.values().stream().mapToDouble(level -> level).summaryStatistics();
        List<String> top = profile.entrySet().stream()
                .filter(entry -> entry.getValue() >= range.getMax() - 0.2 * (range.getMax() - range.getMin()))
                .sorted(Map.Entry.<Double, Double>comparingByValue().reversed())
                .limit(3)
                .map(Map.Entry::getKey)
                .sorted()
                .map(phase -> phase(phase, cycle))
                .toList();
        return ", with peaks " + preposition(cycle) + Formats.list(top);
    }
}
