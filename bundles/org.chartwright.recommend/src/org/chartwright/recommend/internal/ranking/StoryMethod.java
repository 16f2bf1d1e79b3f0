package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.core.Parallel;
import org.chartwright.data.Field;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.answers.Answer;
import org.chartwright.recommend.internal.answers.Answerer;
import org.chartwright.recommend.internal.insights.TableAnalysis;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.recommend.internal.taste.Traits;
import org.eclipse.core.runtime.IProgressMonitor;

/** The default method: ask the detectors, rank their insights, and only then have the idioms put forward charts. */
public final class StoryMethod implements Method {
    /** For each chart that is wanted, so many stories are drawn up, since some find no good idiom. */
    private static final double STORIES_PER_CHART = 1.6;

    private static final int SPARE_STORIES = 10;
    private static final double PERCENT = 100;

    @Override
    public Plan plan(Survey survey, Request request, Idioms idioms, IProgressMonitor monitor) {
        TableAnalysis analysis = (TableAnalysis) survey;
        List<Field> picked =
                request.fields().stream().map(analysis.table()::field).toList();
        Set<String> faults = new ConcurrentSkipListSet<>();
        List<TableQuestion> questions = analysis.sources().ask(analysis.reading(), picked, faults::add, monitor);
        Answerer answerer = new Answerer(analysis.reading(), idioms, request, monitor);
        List<List<Answer>> answers = MeasuredAnswers.framings(questions, answerer);
        List<MeasuredAnswers> leads =
                Parallel.map(answers, 4, own -> MeasuredAnswers.of(analysis, answerer, own, request, monitor), monitor)
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        Stream<Proposal> measured =
                Parallel.map(shortlist(leads, analysis.reading(), request), 2, lead -> lead.charts(answerer), monitor)
                        .stream()
                        .flatMap(List::stream);
        Stream<Proposal> vouched = answers.stream()
                .filter(own -> !MeasuredAnswers.isMeasured(own))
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

    /** The best stories as a whole, picked as their charts will be. Those that serve the user's task go first. */
    private static List<MeasuredAnswers> shortlist(List<MeasuredAnswers> leads, TableReading reading, Request request) {
        if (request.top() == Request.ALL) {
            return leads;
        }
        Variety variety = new Variety(reading, request, leads.stream().map(MeasuredAnswers::story));
        ToDoubleFunction<MeasuredAnswers> worth = lead -> PERCENT
                        * (lead.story().interest()
                                + (request.task().filter(lead.tasks()::contains).isPresent() ? 1 : 0))
                + variety.steering(lead.story().columns(), "")
                + Traits.points(
                        request.leanings(),
                        Traits.of(
                                Optional.of(lead.insight().found().insight()),
                                lead.story().columns()));
        List<MeasuredAnswers> left = new ArrayList<>(leads);
        List<MeasuredAnswers> chosen = new ArrayList<>();
        while (!left.isEmpty() && chosen.size() < STORIES_PER_CHART * request.top()) {
            MeasuredAnswers best = left.remove(Statistics.highest(left.stream()
                    .mapToDouble(lead ->
                            worth.applyAsDouble(lead) - variety.repetition(lead.story(), variety.overlap(lead.story())))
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
