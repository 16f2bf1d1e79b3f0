package org.chartwright.recommend.internal.ranking;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Task;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.answers.Answer;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.recommend.internal.answers.Answerer;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.insights.Splits;
import org.chartwright.recommend.internal.insights.Story;
import org.chartwright.recommend.internal.insights.TableAnalysis;
import org.chartwright.recommend.internal.insights.WeighedInsight;
import org.chartwright.recommend.internal.reading.Guesses;
import org.eclipse.core.runtime.IProgressMonitor;

/** The answers of one framing, with what holds of it. */
public record MeasuredAnswers(List<Answer> answers, WeighedInsight insight, Story story) {
    /** The best framings of some questions, each with its answers. */
    public static List<List<Answer>> framings(List<TableQuestion> questions, Answerer answerer) {
        return questions.stream()
                .map(answerer::answers)
                .flatMap(all -> all.stream()
                        .filter(best -> best.fit() == all.get(0).fit())
                        .map(best -> all.stream()
                                .filter(answer -> answer.framing().equals(best.framing()))
                                .toList()))
                .distinct()
                .toList();
    }

    static boolean isMeasured(List<Answer> answers) {
        return AnswerShape.isMeasured(answers.get(0).shape());
    }

    /** What the detectors find in the answers of one framing. */
    public static List<MeasuredAnswers> of(
            TableAnalysis analysis,
            Answerer answerer,
            List<Answer> answers,
            Request request,
            IProgressMonitor monitor) {
        Optional<Chart> plain = Optional.of(answers)
                .filter(MeasuredAnswers::isMeasured)
                .flatMap(any -> Guesses.attempt(() -> Chart.plain(
                        answers.get(0).framing().plain(), analysis.table().sample(), monitor)))
                .filter(Chart::hasRows);
        if (plain.isEmpty()) {
            return List.of();
        }
        boolean picked = !request.fields().isEmpty()
                && request.fields().containsAll(ChartQuestion.shown(plain.get(), request.fields()));
        ChartQuestion question = ChartQuestion.of(analysis.reading(), request, plain.get(), picked);
        if (WeighedInsight.tie(question).isPresent() && !picked) {
            return List.of();
        }
        Stream<MeasuredAnswers> own = analysis.insights(question, () -> question).stream()
                .filter(insight -> insight.holds() || picked)
                .map(insight -> new MeasuredAnswers(
                        answers, insight, Story.of(question, Optional.of(insight), insight.degree())));
        Stream<MeasuredAnswers> split = analysis.found(question).stream()
                .filter(found ->
                        question.by().size() == 1 && found.needsSplit() && new WeighedInsight(question, found).holds())
                .flatMap(found ->
                        Guesses.attempt(() -> answerer.answers(Splits.widened(question, found.insight()))).stream())
                .filter(widened -> !widened.isEmpty())
                .flatMap(widened -> of(analysis, answerer, widened, request, monitor).stream());
        return Stream.concat(own, split).toList();
    }

    List<Task> tasks() {
        return insight.found().kind().tasks();
    }

    /** In the idioms that serve a task of what was found. */
    public List<Proposal> charts(Answerer answerer) {
        return answers.stream()
                .flatMap(answer -> answerer
                        .charts(answer, type -> type.tasks().isEmpty() || !Collections.disjoint(type.tasks(), tasks()))
                        .stream())
                .toList();
    }
}
