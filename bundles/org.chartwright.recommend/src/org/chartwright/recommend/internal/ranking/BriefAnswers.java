package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Reason;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Brief;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Query;
import org.chartwright.data.brief.Briefing;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.questions.LinkQuestions;

/**
 * Answers the questions of a table's brief, or without any those that its links pose, through the same answers and
 * challenges as any other.
 */
record BriefAnswers(Scorer scorer) {
    /** In standard deviations of a count. */
    private static final double BEYOND_CHANCE = 3.5;
    /**
     * The best chart of each question that can be drawn, in the brief's order. Picked fields or a task set them aside.
     */
    List<Judged> all() {
        Request request = scorer.request;
        if (!scorer.method.varied()
                || !request.fields().isEmpty()
                || request.task().isPresent()) {
            return List.of();
        }
        List<Judged> answers = new ArrayList<>();
        Placing placing = new Placing(scorer, List.of());
        for (Brief.Question question :
                isAsked() ? scorer.table.source().brief().questions() : LinkQuestions.of(scorer.analysis.reading())) {
            if (answers.size() == request.top()) {
                if (isAsked() && !request.fillsList()) {
                    scorer.note(
                            "The brief has more questions than the list has places. To see the rest, ask for more charts.");
                }
                break;
            }
            try {
                Judged best = best(question);
                if (!placing.isDismissed(best)
                        && (isAsked() || question.cycle().isEmpty() || isUneven(best))
                        && answers.stream().noneMatch(other -> spec(other).equals(spec(best)))) {
                    answers.add(best);
                }
            } catch (UsageException | NoRowsException | ContributionException e) {
                if (isAsked()) {
                    scorer.note(Briefing.skipping("the question of " + question, e));
                }
            }
        }
        return answers;
    }

    private boolean isAsked() {
        return !scorer.table.source().brief().questions().isEmpty();
    }

    /** Whether the highest count of a cycle lies well beyond what chance would give an even one. */
    private static boolean isUneven(Judged judged) {
        Chart chart = judged.chart();
        DoubleSummaryStatistics counts = chart.first(Slot.Role.VALUE).stream()
                .flatMap(value -> chart
                        .query(Query.of(
                                chart.bindings().stream()
                                        .filter(by -> by.slot().role() != Slot.Role.VALUE)
                                        .limit(1)
                                        .map(Binding::key)
                                        .toList(),
                                List.of(value.measure())))
                        .stream())
                .filter(row -> row.find(0).isPresent())
                .mapToDouble(row -> row.number(row.size() - 1))
                .summaryStatistics();
        return Math.max(counts.getMax() - counts.getAverage(), counts.getAverage() - counts.getMin())
                > BEYOND_CHANCE * Math.sqrt(counts.getAverage());
    }

    private static ChartSpec spec(Judged judged) {
        return judged.sound().orElseThrow().chart().spec();
    }

    private Judged best(Brief.Question question) {
        question.fields().forEach(scorer.table::field);
        scorer.table.where(question.where(), scorer.monitor);
        TableQuestion plain = TableQuestion.of(question.fields()).withFilters(question.where());
        TableQuestion cycled = question.cycle().map(plain::withCycle).orElse(plain);
        Scorer own =
                scorer.asking(question.aggregate().map(cycled::withAggregate).orElse(cycled));
        List<Judged> tried = own.withWorkingCriteria(() -> own.answers()
                .sorted(Comparator.comparingDouble(judged -> -judged.score()))
                .toList());
        List<Judged> combined = tried.stream()
                .filter(judged -> question.aggregate()
                        .map(stated -> combines(judged.chart(), stated))
                        .orElse(true))
                .toList();
        return combined.stream()
                .filter(own::accepts)
                .map(judged -> sound(own, judged))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found)
                .orElseThrow(() -> new UsageException(combined.stream()
                        .flatMap(judged -> judged.vetoes().stream())
                        .findFirst()
                        .orElse("No installed chart type shows these fields"
                                + question.aggregate()
                                        .map(stated -> " by their " + Ids.of(stated))
                                        .orElse("") + ".")));
    }

    /**
     * A chart of single rows will do where there is nothing to combine, but a spread is no answer to a question of
     * totals.
     */
    private static boolean combines(Chart chart, Aggregate stated) {
        return chart.first(Slot.Role.VALUE)
                .map(value -> value.aggregate() == stated || stated == Aggregate.COUNT && value.countsRows())
                .orElseGet(() ->
                        stated == Aggregate.MEDIAN || !chart.type().tasks().contains(Task.DISTRIBUTION));
    }

    private static Optional<Judged> sound(Scorer own, Judged screened) {
        return own.withWorkingCriteria(() -> own.onAllRows(screened)
                .flatMap(judged -> new Repairs(own, caveat -> {}).of(judged).map(judged::leaving)));
    }

    /** Each with the points that it needs to stand above all that follow. */
    List<Recommendation> lead(List<Judged> answers, List<Recommendation> rest) {
        List<Recommendation> all = new ArrayList<>(rest);
        for (int i = answers.size() - 1; i >= 0; i--) {
            Judged answer = answers.get(i);
            double behind = all.isEmpty()
                    ? 0
                    : all.get(0).score() - answer.sound().orElseThrow().score();
            all.add(
                    0,
                    answer.placed(
                            List.of(
                                    new Reason(
                                            isAsked() ? "brief" : "links",
                                            Judged.tenths(Math.max(0, behind)),
                                            isAsked()
                                                    ? "The brief asks this question, so it comes before the rest."
                                                    : "The links between the tables pose this question, so it comes before the rest."))));
        }
        return all;
    }
}
