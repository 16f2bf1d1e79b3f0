package org.chartwright.criteria.perception;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;

/**
 * Whether the idiom serves the user's task, scaled by the accuracies that Saket, Endert and Demiralp (2018) measured.
 */
public final class TaskFit implements Criterion {
    private static final List<IdiomType.Geometry> MEASURED =
            List.of(IdiomType.Geometry.BAR, IdiomType.Geometry.LINE, IdiomType.Geometry.ARC, IdiomType.Geometry.POINT);

    /** The nearest of the study's tasks, with its percent correct for bar, line, pie and scatter. */
    private static final Map<Task, List<Integer>> ACCURACY = Map.of(
            Task.VALUE,
            List.of(96, 80, 93, 89),
            Task.SUMMARY,
            List.of(91, 67, 90, 82),
            Task.COMPARE,
            List.of(90, 76, 85, 82),
            Task.TREND,
            List.of(81, 89, 67, 86),
            Task.DISTRIBUTION,
            List.of(78, 70, 67, 75),
            Task.CORRELATION,
            List.of(81, 89, 67, 86),
            Task.PART_WHOLE,
            List.of(91, 67, 90, 82),
            Task.OUTLIERS,
            List.of(75, 69, 69, 83));

    private static final double LATER_TASK = 0.75;
    /** Each point of accuracy behind the best kind of chart costs two. */
    private static final double PER_POINT = 0.02;

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        return candidate.request().task().flatMap(task -> {
            IdiomType idiom = candidate.chart().type();
            int place = idiom.tasks().indexOf(task);
            if (place < 0) {
                return Verdict.of(0, "It is not made for the task " + Ids.of(task) + ".");
            }
            List<Integer> measured = ACCURACY.getOrDefault(task, List.of());
            int kind = MEASURED.indexOf(idiom.geometry());
            String text = "It " + (place == 0 ? "is made for" : "also serves") + " the task " + Ids.of(task);
            double accuracy = kind < 0 || measured.isEmpty()
                    ? 1
                    : 1 - (Collections.max(measured) - measured.get(kind)) * PER_POINT;
            // Reading values and summaries is only as good as the channel of the quantity that is read.
            double channel = task == Task.VALUE || task == Task.SUMMARY
                    ? Perception.main(candidate)
                            .map(main -> Perception.accuracy(main, candidate))
                            .orElse(1.0)
                    : 1;
            return Verdict.of(
                    (place == 0 ? 1 : LATER_TASK) * accuracy * channel,
                    text
                            + (kind < 0 || measured.isEmpty()
                                    ? "."
                                    : "; people got " + measured.get(kind)
                                            + "% of like questions right with such a chart."));
        });
    }
}
