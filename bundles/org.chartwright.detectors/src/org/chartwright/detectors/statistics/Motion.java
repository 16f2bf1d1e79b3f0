package org.chartwright.detectors.statistics;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Question;

/**
 * What one series does most clearly.
 *
 * @param kind of its insight
 * @param cycle the cycle that it also follows
 * @param at the first period after a shift
 */
public record Motion(String kind, Effect effect, Optional<TimeUnit> cycle, double at) {
    public static final Motion NONE = new Motion("course", Effect.NONE, Optional.empty(), 0);
    /** Up to this many days, a line is looked at for a weekly cycle and not a yearly one. */
    private static final int WEEKS_OF_DAYS = 120;
    /** A line tells its trend before its season if the trend is this share as strong. */
    private static final double BESIDE_SEASON = 0.6;
    /** Any trend is a swing too, which counts only where it is clearly stronger. */
    private static final double BESIDE_TREND = 0.8;

    /** Tests a series along a time, or by a cycle of it. A series that is mostly zero is not {@code spiky}. */
    public static Motion of(Course course, Binding time, boolean spiky, Question question) {
        if (course.size() < 3 || !(course.yardstick() > 0)) {
            return NONE;
        }
        TimeUnit unit = time.timeUnit();
        TimeUnit cycle = unit.isCyclic()
                ? unit
                : unit == TimeUnit.HOUR
                        ? TimeUnit.HOUR_OF_DAY
                        : unit == TimeUnit.DAY && course.size() < WEEKS_OF_DAYS
                                ? TimeUnit.WEEKDAY
                                : TimeUnit.MONTH_OF_YEAR;
        Effect season = unit == TimeUnit.YEAR ? Effect.NONE : course.season(cycle);
        Optional<TimeUnit> seasonal = season.holds(question) ? Optional.of(cycle) : Optional.empty();
        if (unit.isCyclic()) {
            return seasonal.isPresent() ? new Motion("season", season, seasonal, 0) : NONE;
        }
        Course plain = seasonal.isPresent() ? course.without(cycle) : course;
        Course.Shift shift = plain.shift();
        Motion lasting = shift.effect().holds(question)
                ? new Motion("shift", shift.effect(), seasonal, course.times()[shift.at()])
                : new Motion("trend", plain.trend(), seasonal, 0);
        if (seasonal.isPresent()) {
            return lasting.effect.holds(question) && lasting.effect.size() > BESIDE_SEASON * season.size()
                    ? new Motion(
                            lasting.kind,
                            new Effect(Math.max(lasting.effect.size(), season.size()), lasting.effect.p()),
                            seasonal,
                            lasting.at)
                    : new Motion("cycle", season, seasonal, 0);
        }
        return Stream.of(
                        lasting,
                        new Motion("swing", plain.swings().times(BESIDE_TREND), seasonal, 0),
                        new Motion("spike", spiky ? plain.spike() : Effect.NONE, seasonal, 0))
                .filter(motion -> motion.effect.holds(question))
                .max(Comparator.comparingDouble(motion -> motion.effect.size()))
                .orElse(NONE);
    }

    /** Whether it ends elsewhere than it began. */
    public boolean lasts() {
        return kind.equals("trend") || kind.equals("shift");
    }

    public Motion times(double factor) {
        return this == NONE ? this : new Motion(kind, effect.times(factor), cycle, at);
    }
}
