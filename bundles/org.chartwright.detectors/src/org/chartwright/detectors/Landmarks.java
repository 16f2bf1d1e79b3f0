package org.chartwright.detectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.detectors.statistics.Course;
import org.chartwright.detectors.statistics.Motion;
import org.chartwright.recommend.Insight;
import org.chartwright.scene.Datum;

/** The anchors of one drawn line over time. Each is a number that the chart draws, or an average of such. */
final class Landmarks {
    /** Up to this many periods, a line's ends are its first and last point. */
    private static final int FEW_PERIODS = 30;
    /** Otherwise each is the average of one of so many stretches. */
    private static final int STRETCHES = 5;

    private static final double WHOLE_YEAR = 0.95;
    /** The peaks of a cycle lie within this share of its range from the top. */
    private static final double NEAR_TOP = 0.2;

    private static final int MOST_PEAKS = 3;
    private static final int MONTHS_PER_QUARTER = 3;

    private final TimeUnit unit;
    private final Level series;
    private final Marks marks;

    Landmarks(Grid grid, int s, double[] values) {
        unit = grid.position().timeUnit();
        series = grid.series().get(s);
        marks = Marks.line(grid, s, values);
    }

    Level series() {
        return series;
    }

    boolean isLine() {
        return marks.all().size() > 1;
    }

    double mean() {
        return Statistics.mean(marks.values());
    }

    double deviation() {
        return Statistics.deviation(marks.values());
    }

    double rise() {
        List<Insight.Anchor> ends = ends();
        return ends.get(1).value() - ends.get(0).value();
    }

    /** What shows a motion, with the extremes. */
    List<Insight.Anchor> of(Motion motion) {
        List<Insight.Anchor> anchors = new ArrayList<>();
        if (isLine() && motion.lasts()) {
            Map<Boolean, List<Insight.Anchor>> sides =
                    marks.all().stream().collect(Collectors.partitioningBy(mark -> time(mark) >= motion.at()));
            boolean shifts = motion.kind().equals("shift")
                    && !sides.get(false).isEmpty()
                    && !sides.get(true).isEmpty();
            anchors.addAll(
                    shifts ? List.of(stretch("before", sides.get(false)), stretch("after", sides.get(true))) : ends());
        }
        motion.cycle().filter(cycle -> isLine()).ifPresent(cycle -> anchors.addAll(cycle(cycle)));
        anchors.addAll(marks.extremes());
        return anchors;
    }

    private static double time(Insight.Anchor mark) {
        return mark.at().get(0).number();
    }

    /** The start and the end: whole years where there are several, so that the season does not count as change. */
    List<Insight.Anchor> ends() {
        List<Insight.Anchor> all = marks.all();
        TreeMap<Double, List<Insight.Anchor>> years = all.stream()
                .collect(
                        Collectors.groupingBy(mark -> TimeUnit.YEAR.of(time(mark)), TreeMap::new, Collectors.toList()));
        years.values()
                .removeIf(year -> time(year.get(year.size() - 1)) - time(year.get(0)) + unit.seconds()
                        < WHOLE_YEAR * TimeUnit.YEAR.seconds());
        if (unit != TimeUnit.YEAR && years.size() > 1) {
            return List.of(
                    stretch("start", years.firstEntry().getValue()),
                    stretch("end", years.lastEntry().getValue()));
        }
        int count = all.size() <= FEW_PERIODS || unit == TimeUnit.YEAR ? 1 : all.size() / STRETCHES;
        return List.of(
                stretch("start", all.subList(0, count)), stretch("end", all.subList(all.size() - count, all.size())));
    }

    private static Insight.Anchor stretch(String role, List<Insight.Anchor> some) {
        return new Insight.Anchor(
                role,
                Stream.of(some.get(0), some.get(some.size() - 1))
                        .map(mark -> mark.at().get(0))
                        .distinct()
                        .toList(),
                some.get(0).series(),
                Statistics.mean(new Marks(some, false).values()));
    }

    /** The cycle's length in days, the places that are near its top, and its top and bottom. */
    private List<Insight.Anchor> cycle(TimeUnit cycle) {
        Map<Double, Double> means = marks.all().stream()
                .collect(Collectors.groupingBy(
                        mark -> cycle.of(time(mark)), TreeMap::new, Collectors.averagingDouble(Insight.Anchor::value)));
        Marks profile = new Marks(
                means.entrySet().stream()
                        .map(phase -> new Insight.Anchor(
                                "",
                                List.of(phase(phase.getKey(), cycle)),
                                marks.all().get(0).series(),
                                phase.getValue()))
                        .toList(),
                false);
        Insight.Anchor top = profile.extremes().get(0);
        Insight.Anchor bottom = profile.extremes().get(1);
        Stream<Insight.Anchor> peaks = profile.all().stream()
                .filter(phase -> phase.value() >= top.value() - NEAR_TOP * (top.value() - bottom.value()))
                .sorted(Comparator.comparingDouble(phase -> -phase.value()))
                .limit(MOST_PEAKS)
                .sorted(Comparator.comparingDouble(Landmarks::time))
                .map(phase -> Marks.as("peak", phase));
        return Stream.concat(
                        Stream.of(
                                Insight.Anchor.of("cycle", Course.length(cycle) / TimeUnit.DAY.seconds()),
                                Marks.as("top", top),
                                Marks.as("bottom", bottom)),
                        peaks)
                .toList();
    }

    private Level phase(double phase, TimeUnit cycle) {
        return new Level(
                Optional.of(phase),
                unit == TimeUnit.QUARTER
                        ? "Q" + (1 + (int) (phase - 1) / MONTHS_PER_QUARTER)
                        : Formats.time(phase, cycle),
                new Datum(List.of(), List.of()));
    }
}
