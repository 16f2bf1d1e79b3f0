package org.chartwright.scene.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Typeface;

/** Ticks on the calendar. A label repeats the larger unit only when that changes. */
public final class TimeTicks {
    private record Step(TimeUnit unit, int count) {}

    private static final List<Step> STEPS = Stream.of(
                    steps(TimeUnit.SECOND, 1, 5, 15, 30),
                    steps(TimeUnit.MINUTE, 1, 5, 15, 30),
                    steps(TimeUnit.HOUR, 1, 3, 6, 12),
                    steps(TimeUnit.DAY, 1, 2),
                    steps(TimeUnit.WEEK, 1, 2),
                    steps(TimeUnit.MONTH, 1, 2),
                    steps(TimeUnit.QUARTER, 1, 2),
                    steps(TimeUnit.YEAR, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000))
            .flatMap(steps -> steps)
            .toList();

    private TimeTicks() {}

    private static Stream<Step> steps(TimeUnit unit, int... counts) {
        return Arrays.stream(counts).mapToObj(count -> new Step(unit, count));
    }

    public static Ticks of(double min, double max, TimeUnit finest, Notation notation, double length, boolean across) {
        if (!(max > min)) {
            double at = Double.isFinite(min) ? min : 0;
            return new Ticks(at - 1, at + 1, List.of(new Ticks.Tick(at, notation.time(at, finest), "")));
        }
        double shortest = (max - min) * (across ? 56 : 36) / Math.max(1, length);
        Step step = STEPS.stream()
                .filter(each ->
                        each.unit().compareTo(finest) >= 0 && each.unit().seconds() * each.count() >= shortest)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
        List<Ticks.Tick> ticks = new ArrayList<>();
        String before = "";
        for (double time = step.unit().of(min); time <= max; time = step.unit().plus(time, 1)) {
            if (time >= min && Math.floorMod(ordinal(time, step.unit()), step.count()) == 0) {
                Ticks.Tick tick = notation != Notation.PLAIN
                        ? new Ticks.Tick(time, notation.time(time, finest), "")
                        : label(
                                time,
                                step.unit() == TimeUnit.QUARTER && finest != TimeUnit.QUARTER
                                        ? TimeUnit.MONTH
                                        : step.unit());
                ticks.add(
                        tick.larger().equals(before)
                                ? new Ticks.Tick(time, tick.label(), "")
                                : across ? tick : new Ticks.Tick(time, tick.label() + " " + tick.larger(), ""));
                before = tick.larger();
            }
        }
        if (ticks.size() < 2) {
            ticks = Stream.of(min, max)
                    .map(time -> new Ticks.Tick(time, notation.time(time, finest), ""))
                    .toList();
        }
        return new Ticks(min, max, ticks);
    }

    /** For periods that the calendar does not know: ticks in whole steps from the start of one. */
    public static Ticks stepped(
            double min,
            double max,
            TimeUnit unit,
            double origin,
            DoubleFunction<String> label,
            double length,
            boolean across) {
        double room = across ? Typeface.LABEL.width(label.apply(origin)) + 20 : 36;
        long every = (long) Math.ceil((max - min) * room / Math.max(1, length) / unit.seconds());
        // Quarters are best thinned to the same ones in each year.
        long count = unit == TimeUnit.QUARTER && every > 2 ? (every + 3) / 4 * 4 : Math.max(1, every);
        return new Ticks(
                min,
                max,
                LongStream.iterate(
                                (long) Math.floor((min - origin) / unit.seconds() / count) * count,
                                steps -> steps + count)
                        .mapToDouble(steps -> unit.plus(origin, steps))
                        .takeWhile(time -> time <= max)
                        .filter(time -> time >= min)
                        .mapToObj(time -> new Ticks.Tick(time, label.apply(time), ""))
                        .toList());
    }

    private static long ordinal(double time, TimeUnit unit) {
        LocalDateTime at = TimeUnit.toDateTime(time);
        return switch (unit) {
            case YEAR -> at.getYear();
            case QUARTER -> (at.getMonthValue() - 1) / 3;
            case MONTH -> at.getMonthValue() - 1;
            default -> (long) Math.floor(time / unit.seconds());
        };
    }

    private static Ticks.Tick label(double time, TimeUnit unit) {
        if (unit.compareTo(TimeUnit.DAY) < 0) {
            return new Ticks.Tick(
                    time, TimeUnit.toDateTime(time).toLocalTime().toString(), Formats.time(time, TimeUnit.DAY));
        }
        String whole = Formats.time(time, unit == TimeUnit.WEEK ? TimeUnit.DAY : unit);
        int cut = whole.lastIndexOf(' ');
        return cut < 0
                ? new Ticks.Tick(time, whole, "")
                : new Ticks.Tick(time, whole.substring(0, cut), whole.substring(cut + 1));
    }
}
