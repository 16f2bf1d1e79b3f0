package org.chartwright.detectors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Segment;
import org.chartwright.data.Measure;
import org.chartwright.data.Row;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Courses;
import org.chartwright.detectors.statistics.CrossTab;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.detectors.statistics.Motion;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/** What several series do over time: how each moves, and how their shares change. */
public final class Timelines implements Detector {
    private static final int MOST_SERIES = 300;
    /** A change of a share by this much is large. */
    private static final double LARGE_SHARE = 0.2;

    private static final int LEAST_PERIODS = 4;
    /** Series have about one row for each period if their cells are this share of the rows. */
    private static final double ONE_EACH = 0.9;

    @Override
    public List<Insight> detect(Question question) {
        if (QuestionKind.of(question) != QuestionKind.TIMELINES) {
            return List.of();
        }
        Binding time = question.by().get(0);
        Binding split = question.by().get(1);
        if (split.field().distinct() > MOST_SERIES) {
            return List.of(Effect.NONE.as("series", question));
        }
        if (question.value().isEmpty()) {
            return List.of(
                    CrossTab.of(question.chart(), time.key(), split.key(), Measure.ROWS)
                            .test()
                            .as("mix-change", question),
                    Effect.NONE.as("cross-table", question));
        }
        if (!time.isTime()) {
            return List.of(Effect.NONE.as("series", question));
        }
        Binding value = question.value().get();
        Cells cells = Cells.of(question.chart(), value.field(), time.key(), split.key());
        Insight series = series(question, cells);
        return QuestionKind.isSummed(value)
                        && !value.isCalculated()
                        && value.field().min() >= 0
                ? List.of(series, shareTrend(question, value).as("share-change", question))
                : List.of(series);
    }

    private static Insight series(Question question, Cells cells) {
        boolean own = question.isSummary() || cells.rows().size() > ONE_EACH * cells.total();
        Effect apart = own ? Effect.NONE : cells.beyond(0);
        Map<Object, Motion> motions = own || apart.holds(question) ? motions(question, cells) : Map.of();
        List<Effect> moving = motions.values().stream()
                .map(motion -> motion.effect().bestOf(motions.size()))
                .filter(effect -> effect.holds(question))
                .toList();
        Effect clearest =
                moving.stream().max(Comparator.comparingDouble(Effect::size)).orElse(Effect.NONE);
        double size = clearest.size() * Math.sqrt(Math.sqrt((double) moving.size() / Math.max(1, motions.size())));
        if (!own) {
            return question.insight(
                    "split-course", Math.min(size, 2 * apart.size()), Math.max(apart.p(), clearest.p()));
        }
        Effect levels = cells.secondWithinFirst();
        if (question.isSummary() && (cells.levels(0) <= Timeline.SHORT || levels.holds(question))) {
            return question.insight(
                    "series",
                    Math.max(
                            size,
                            Math.max(
                                    levels.size(),
                                    Effect.unevenness(cells.rows().stream()
                                            .mapToDouble(cells::mean)
                                            .toArray()))),
                    Double.NaN);
        }
        return question.insight("series", size, clearest.p());
    }

    /** What each series does, by its value. */
    public static Map<Object, Motion> motions(Question question, Cells cells) {
        Binding value = question.value().orElseThrow();
        boolean spiky = Cells.informative(value.field()) == 1 && !value.isShare();
        Map<Object, Motion> motions = new LinkedHashMap<>();
        if (QuestionKind.isCalculated(question)) {
            Grid grid = Grid.of(question.chart());
            named(grid)
                    .forEach(s -> motions.put(
                            grid.series().get(s).value().orElseThrow(),
                            Motion.of(Courses.drawn(grid, s), grid.position(), true, question)));
            return motions;
        }
        cells.rows().stream()
                .collect(Collectors.groupingBy(row -> row.value(1), LinkedHashMap::new, Collectors.toList()))
                .forEach((level, rows) -> motions.put(
                        level,
                        Motion.of(
                                Courses.means(new Cells(rows, 2)), question.by().get(0), spiky, question)));
        return motions;
    }

    /** The clearest trend in any series' share of the total. */
    private static Effect shareTrend(Question question, Binding value) {
        CrossTab sums = CrossTab.of(
                question.chart(),
                question.by().get(0).key(),
                question.by().get(1).key(),
                value.measure());
        Map<Object, Double> totals = sums.margin(0);
        double[] times =
                totals.keySet().stream().mapToDouble(at -> (Double) at).sorted().toArray();
        Map<Object, double[]> shares = new LinkedHashMap<>();
        for (Row cell : sums.cells()) {
            shares.computeIfAbsent(cell.value(1), level -> new double[times.length])[
                            Arrays.binarySearch(times, cell.number(0))] =
                    cell.number(2) / totals.get(cell.value(0));
        }
        return shares.values().stream()
                .filter(share -> share.length >= LEAST_PERIODS)
                .map(share -> Courses.plain(times, share, LARGE_SHARE).trend().bestOf(shares.size()))
                .max(Comparator.comparingDouble(Effect::size))
                .orElse(Effect.NONE);
    }

    /** The series that a sentence may name. */
    public static IntStream named(Grid grid) {
        return IntStream.range(0, grid.series().size())
                .filter(s -> !grid.series().get(s).isOther()
                        && !grid.series().get(s).label().equals(Segment.REST));
    }
}
