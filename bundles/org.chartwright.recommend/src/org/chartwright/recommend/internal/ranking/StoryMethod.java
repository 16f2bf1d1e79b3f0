package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Task;
import org.chartwright.core.Parallel;
import org.chartwright.data.Field;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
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
import org.chartwright.recommend.internal.reading.TableReading;
import org.eclipse.core.runtime.IProgressMonitor;

/** The default method: ask the detectors, rank their insights, and only then have the idioms put forward charts. */
public final class StoryMethod implements Method {
    /** For each chart that is wanted, so many stories are drawn up, since some find no good idiom. */
    private static final double STORIES_PER_CHART = 1.6;

    private static final int SPARE_STORIES = 10;
    private static final double PERCENT = 100;

    /** The answers of one framing, with what holds of it. */
    private record Lead(List<Answer> answers, Story story, Set<Task> tasks) {}

    @Override
    public Plan plan(Survey survey, Request request, Idioms idioms, IProgressMonitor monitor) {
        TableAnalysis analysis = (TableAnalysis) survey;
        List<Field> picked =
                request.fields().stream().map(analysis.table()::field).toList();
        Set<String> faults = new ConcurrentSkipListSet<>();
        List<TableQuestion> questions = analysis.sources().ask(analysis.reading(), picked, faults::add, monitor);
        Answerer answerer = new Answerer(analysis.reading(), idioms, request, monitor);
        List<List<Answer>> answers = questions.stream()
                .map(answerer::answers)
                .flatMap(all -> all.stream()
                        .filter(best -> best.fit() == all.get(0).fit())
                        .map(best -> all.stream()
                                .filter(answer -> answer.framing().equals(best.framing()))
                                .toList()))
                .distinct()
                .toList();
        List<Lead> leads = Parallel.map(
                        answers,
                        4,
                        own -> isMeasured(own) ? leads(analysis, answerer, own, request, monitor) : List.<Lead>of(),
                        monitor)
                .stream()
                .flatMap(List::stream)
                .toList();
        Stream<Proposal> measured =
                Parallel.map(shortlist(leads, analysis.reading(), request), 2, lead -> charts(answerer, lead), monitor)
                        .stream()
                        .flatMap(List::stream);
        Stream<Proposal> vouched = answers.stream()
                .filter(own -> !isMeasured(own))
                .flatMap(own -> answerer.charts(own.get(0), type -> true).stream());
        List<Proposal> proposals = Stream.of(
                        picked.isEmpty()
                                ? Stream.<Proposal>empty()
                                : answerer.charts(TableQuestion.of(request.fields())).stream(),
                        measured,
                        vouched)
                .flatMap(each -> each)
                .toList()
                .stream()
                .filter(proposal ->
                        !answerer.faults().containsKey(proposal.spec().idiom()))
                .distinct()
                .toList();
        faults.addAll(answerer.faults().values());
        List<String> notes = Stream.concat(
                        picked.isEmpty() ? analysis.reading().notes().stream() : Stream.<String>empty(),
                        faults.stream())
                .toList();
        return new Plan(proposals, (long) questions.size() + proposals.size(), questions.size(), notes);
    }

    private static boolean isMeasured(List<Answer> answers) {
        return AnswerShape.isMeasured(answers.get(0).shape());
    }

    /** In the idioms that serve a task of what was found. */
    private static List<Proposal> charts(Answerer answerer, Lead lead) {
        return lead.answers().stream()
                .flatMap(answer -> answerer
                        .charts(
                                answer,
                                type -> type.tasks().isEmpty() || !Collections.disjoint(type.tasks(), lead.tasks()))
                        .stream())
                .toList();
    }

    private static List<Lead> leads(
            TableAnalysis analysis,
            Answerer answerer,
            List<Answer> answers,
            Request request,
            IProgressMonitor monitor) {
        Optional<Chart> plain = Guesses.attempt(() -> Chart.plain(
                        answers.get(0).framing().plain(), analysis.table().sample(), monitor))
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
        Stream<Lead> own = analysis.insights(question, () -> question).stream()
                .filter(insight -> insight.holds() || picked)
                .map(insight -> new Lead(
                        answers,
                        Story.of(question, Optional.of(insight), insight.degree()),
                        Set.copyOf(insight.found().kind().tasks())));
        Stream<Lead> split = analysis.found(question).stream()
                .filter(found ->
                        question.by().size() == 1 && found.needsSplit() && new WeighedInsight(question, found).holds())
                .flatMap(found ->
                        Guesses.attempt(() -> answerer.answers(Splits.widened(question, found.insight()))).stream())
                .flatMap(widened -> leads(analysis, answerer, widened, request, monitor).stream());
        return Stream.concat(own, split).toList();
    }

    /** The best stories as a whole, picked as their charts will be. Those that serve the user's task go first. */
    private static List<Lead> shortlist(List<Lead> leads, TableReading reading, Request request) {
        if (request.top() == Request.ALL) {
            return leads;
        }
        Variety variety = new Variety(reading, request, leads.stream().map(Lead::story));
        ToDoubleFunction<Lead> worth = lead -> PERCENT
                        * (lead.story().interest()
                                + (request.task().filter(lead.tasks()::contains).isPresent() ? 1 : 0))
                + variety.steering(lead.story().columns(), "");
        List<Lead> left = new ArrayList<>(leads);
        List<Lead> chosen = new ArrayList<>();
        while (!left.isEmpty() && chosen.size() < STORIES_PER_CHART * request.top()) {
            Lead best = left.remove(Statistics.highest(left.stream()
                    .mapToDouble(lead -> worth.applyAsDouble(lead) - variety.repetition(lead.story()))
                    .toArray()));
            chosen.add(best);
            variety.add(best.story());
        }
        // The spares stand in for like stories that find no good idiom.
        left.stream()
                .sorted(Comparator.comparingDouble(worth).reversed())
                .limit(SPARE_STORIES)
                .forEach(chosen::add);
        return chosen;
    }
}
