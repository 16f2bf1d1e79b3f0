package org.chartwright.criteria.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Task;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Finding;

/** What happens over time, in one series or several. */
final class Timelines {
    private static final Set<Task> OVER_TIME = EnumSet.of(Task.TREND, Task.CHANGE);
    private static final Set<Task> CYCLIC = EnumSet.of(Task.TREND, Task.COMPARE);
    static final int MAX_PERIODS = 30_000;
    private static final int MAX_SERIES = 80;

    /** What one series does most clearly. */
    record Motion(String topic, Effect effect, Optional<TimeUnit> cycle, double at) {
        static final Motion NONE = new Motion("", Effect.NONE, Optional.empty(), 0);
    }

    private final Candidate candidate;
    private final Chart chart;
    private final Binding time;
    private final Optional<Binding> split;
    private final Binding value;
    private final TimeUnit unit;
    private final Expr period;

    Timelines(Candidate candidate, Binding time, Optional<Binding> split, Binding value) {
        this.candidate = candidate;
        this.time = time;
        this.split = split;
        this.value = value;
        chart = candidate.chart();
        unit = time.timeUnit().linear();
        period = new Expr.Period(time.field().expr(), unit);
    }

    List<Signal> signals() {
        Field field = time.field();
        if (time.isTime() && field.distinct() <= 2) {
            return split.isPresent() && !value.countsRows()
                    ? Differences.twoWay(candidate, time, split.get(), value)
                    : value.countsRows() ? List.of() : Differences.oneWay(candidate, time, value);
        }
        if ((field.max() - field.min()) / unit.seconds() > MAX_PERIODS && !time.isTime()
                || split.filter(by -> by.field().distinct() > MAX_SERIES).isPresent()) {
            return List.of();
        }
        List<Signal> signals = new ArrayList<>(split.isPresent() ? several(split.get()) : one());
        boolean summary = !value.countsRows()
                && time.isTime()
                && field.distinct() <= Signals.SUMMARY_ROWS
                && chart.table().rows()
                        <= field.distinct()
                                * split.map(by -> by.field().distinct()).orElse(1L)
                && candidate.survey().table().rows() <= 2 * Signals.SUMMARY_ROWS;
        if (summary) {
            signals.add(new Signal(
                    "trend",
                    Finding.Kind.OVERVIEW,
                    OVER_TIME,
                    split.isPresent() ? 0.65 : 0.6,
                    0,
                    Signal.names(List.of(time, value)),
                    () -> Captions.describe(chart)));
        }
        if (value.countsRows()
                && split.isEmpty()
                && time.isTime()
                && (field.distinct() < chart.table().rows() * 0.9
                        || candidate.survey().fields().size() == 1)) {
            signals.add(new Signal(
                    "trend",
                    Finding.Kind.FLAT,
                    OVER_TIME,
                    0,
                    0,
                    Signal.names(List.of(time)),
                    () -> Captions.describe(chart)));
        }
        return signals;
    }

    private List<Signal> one() {
        Motion own = overall();
        // A sum that moves only because the number of rows does tells the count's story.
        boolean borrowed = !own.effect().holds(candidate) && !value.countsRows() && value.aggregate() == Aggregate.SUM;
        Motion motion = borrowed ? motion(Courses.counts(candidate, time)) : own;
        // That people sleep at night is little news, so counts by the hour weigh less.
        return List.of(Signal.relation(
                motion.topic(),
                time.isTime() ? OVER_TIME : CYCLIC,
                motion.effect()
                        .times(inTotals(motion)
                                * (borrowed ? 0.85 : 1)
                                * (time.isTime()
                                        ? 1
                                        : time.timeUnit() == TimeUnit.HOUR_OF_DAY && value.countsRows() ? 0.6 : 0.9)),
                borrowed ? List.of(time) : List.of(time, value),
                () -> new TimeCaptions(chart).of(motion, 0)));
    }

    /** How far a lasting move shows in a chart of sums: fewer but larger orders leave the total where it was. */
    private double inTotals(Motion motion) {
        if (value.countsRows()
                || value.aggregate() != Aggregate.SUM
                || !Set.of("trend", "level shift").contains(motion.topic())
                || chart.table().rows() <= time.field().distinct()) {
            return 1;
        }
        List<Row> totals = chart.query(Query.of(List.of(period), List.of(value.measure(), Measure.ROWS))
                .where(chart.complete()));
        double r = Statistics.correlation(
                totals.stream().mapToDouble(row -> row.number(0)).toArray(),
                totals.stream().mapToDouble(row -> row.number(1)).toArray());
        return Double.isNaN(r) ? 0 : Math.min(1, r * r / 0.09) * Differences.contrast(totals);
    }

    private List<Signal> several(Binding by) {
        List<Binding> all = List.of(time, by, value);
        List<Signal> signals = new ArrayList<>();
        Motion overall = overall();
        if (value.countsRows() || value.aggregate() == Aggregate.SUM) {
            Effect mix = value.countsRows() ? Mixes.test(chart, time.key(), by.key()) : shareTrend();
            signals.add(Signal.relation(
                    "change in the mix",
                    EnumSet.of(Task.PART_WHOLE),
                    mix,
                    all,
                    () -> new TimeCaptions(chart).shares()));
            if (value.countsRows()) {
                // Counts by group are worth their own lines only if the groups move differently.
                if (mix.holds(candidate) && time.isTime()) {
                    signals.add(Signal.relation(
                            "change in the mix",
                            OVER_TIME,
                            mix.times(0.9),
                            all,
                            () -> new TimeCaptions(chart).shares()));
                }
                return signals;
            }
        }
        Cells cells = Cells.of(chart, value.field(), period, by.key());
        boolean panel = cells.rows().size() > 0.9 * cells.total();
        double rest = cells.between() - cells.between(0);
        Effect apart = panel
                ? Effect.ofVariance(
                        cells.between(1),
                        cells.levels(1) - 1.0,
                        rest - cells.between(1),
                        cells.rows().size() - cells.levels(0) - cells.levels(1) + 1.0,
                        rest)
                : cells.beyond(0);
        if (!panel && !apart.holds(candidate) || !time.isTime()) {
            return signals;
        }
        Map<Object, Motion> motions = new LinkedHashMap<>();
        cells.rows().stream()
                .collect(Collectors.groupingBy(row -> row.value(1), LinkedHashMap::new, Collectors.toList()))
                .forEach((level, rows) -> motions.put(level, motion(Courses.means(new Cells(rows, 2)))));
        List<Motion> moving = motions.values().stream()
                .filter(motion ->
                        new Effect(motion.effect().size(), motion.effect().p() * motions.size()).holds(candidate))
                .toList();
        if (moving.isEmpty()) {
            return signals;
        }
        Motion clearest = Collections.max(
                moving, Comparator.comparingDouble(motion -> motion.effect().size()));
        // A panel is its series; summing them up would hide what the table is about.
        double size = panel
                ? Math.min(
                        1,
                        Math.max(
                                        overall.effect().size(),
                                        clearest.effect().size() * Math.sqrt((double) moving.size() / motions.size()))
                                + 0.2)
                : 0.95 * Math.max(overall.effect().size(), clearest.effect().size());
        boolean shared = overall.effect().holds(candidate);
        if (!panel && shared && moving.size() == motions.size()) {
            size = Math.min(1, overall.effect().size() + 0.1 * (apart.size() - 0.4));
        }
        signals.add(Signal.relation(
                shared ? overall.topic() : clearest.topic(),
                OVER_TIME,
                new Effect(size, clearest.effect().p()),
                shared || panel ? List.of(time, value) : all,
                () -> new TimeCaptions(chart).several(motions)));
        return signals;
    }

    /** The clearest trend in any series' share of the total. */
    private Effect shareTrend() {
        if (!chart.type().partWhole() || !time.isTime()) {
            return Effect.NONE;
        }
        Grid grid = Grid.of(chart);
        int[] periods = IntStream.range(0, grid.positions().size())
                .filter(p -> grid.total(p) > 0)
                .toArray();
        double[] times = Arrays.stream(periods)
                .mapToDouble(p -> grid.positions().get(p).number())
                .toArray();
        double[] ones = Arrays.stream(periods).mapToDouble(p -> 1).toArray();
        return periods.length < 4
                ? Effect.NONE
                : IntStream.range(0, grid.series().size())
                        .mapToObj(s -> new Course(
                                        times,
                                        Arrays.stream(periods)
                                                .mapToDouble(p -> Double.isNaN(grid.value(p, s))
                                                        ? 0
                                                        : grid.value(p, s) / grid.total(p))
                                                .toArray(),
                                        ones,
                                        0,
                                        0,
                                        0.2)
                                .trend())
                        .map(effect -> new Effect(
                                effect.size(), effect.p() * grid.series().size()))
                        .max(Comparator.comparingDouble(Effect::size))
                        .orElse(Effect.NONE);
    }

    private Motion overall() {
        return candidate.remember(
                List.of(Timelines.class, time.key(), value.encoding().field(), candidate.trials()),
                () -> motion(
                        value.countsRows()
                                ? Courses.counts(candidate, time)
                                : Courses.means(Cells.of(chart, value.field(), period))));
    }

    private Motion motion(Course course) {
        if (course.size() < 3 || !(course.yardstick() > 0)) {
            return Motion.NONE;
        }
        TimeUnit cycle = !time.isTime()
                ? time.timeUnit()
                : unit == TimeUnit.HOUR
                        ? TimeUnit.HOUR_OF_DAY
                        : unit == TimeUnit.DAY && course.size() < 120 ? TimeUnit.WEEKDAY : TimeUnit.MONTH_OF_YEAR;
        Effect season = unit == TimeUnit.YEAR ? Effect.NONE : course.season(cycle);
        Optional<TimeUnit> seasonal = season.holds(candidate) ? Optional.of(cycle) : Optional.empty();
        // A line over the years leaves the cycle to a chart of its own if it has a trend to tell.
        Motion cyclic = new Motion("season", season, seasonal, 0);
        if (!time.isTime()) {
            return cyclic;
        }
        Course plain = seasonal.isPresent() ? course.without(cycle) : course;
        Course.Shift shift = plain.shift();
        Motion lasting = shift.effect().holds(candidate)
                ? new Motion("level shift", shift.effect(), seasonal, course.times()[shift.at()])
                : new Motion("trend", plain.trend(), seasonal, 0);
        if (seasonal.isPresent()) {
            return lasting.effect().holds(candidate) && lasting.effect().size() > 0.6 * season.size()
                    ? new Motion(
                            lasting.topic(),
                            new Effect(
                                    Math.max(lasting.effect().size(), season.size()),
                                    lasting.effect().p()),
                            seasonal,
                            lasting.at())
                    : cyclic;
        }
        boolean spiky = value.countsRows() || Cells.informative(value.field()) == 1;
        return Stream.of(
                        lasting,
                        new Motion("swing", plain.swings(), seasonal, 0),
                        new Motion("spike", spiky ? plain.spike() : Effect.NONE, seasonal, 0))
                .filter(motion -> motion.effect().holds(candidate))
                .max(Comparator.comparingDouble(motion -> motion.effect().size()))
                .orElse(Motion.NONE);
    }
}
