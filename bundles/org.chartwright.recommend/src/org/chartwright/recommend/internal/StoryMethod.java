package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Task;
import org.chartwright.core.Parallel;
import org.chartwright.data.Field;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
import org.chartwright.recommend.internal.reading.TableReading;
import org.eclipse.core.runtime.IProgressMonitor;

/** The default method: ask the detectors, rank their insights, and only then have the idioms put forward charts. */
public final class StoryMethod implements Method {
    /** For each chart that is wanted, so many stories are drawn up, since some find no good idiom. */
    private static final double STORIES_PER_CHART = 1.6;

    private static final int SPARE_STORIES = 10;
    private static final double PERCENT = 100;

    /** A question with what holds of it. */
    private record Lead(Inquiry question, Story story, Set<Task> tasks) {}

    @Override
    public Plan plan(Survey survey, Request request, Idioms idioms, IProgressMonitor monitor) {
        Study study = (Study) survey;
        List<Field> picked = request.fields().stream().map(study.table()::field).toList();
        List<ChartSpec> questions = new Questions(study.reading(), picked)
                .all().stream()
                        .flatMap(spec ->
                                picked.isEmpty() ? new Subsets(study.reading()).of(spec, monitor) : Stream.of(spec))
                        .toList();
        List<Lead> leads = Parallel.map(questions, 4, spec -> leads(study, spec, request, monitor), monitor).stream()
                .flatMap(List::stream)
                .toList();
        Depictions depictions = new Depictions(study.reading(), idioms, monitor);
        List<Proposal> proposals = Stream.concat(
                        Parallel.map(
                                shortlist(leads, study.reading(), request),
                                2,
                                lead -> depictions.of(lead.question(), lead.tasks()),
                                monitor)
                                .stream(),
                        Stream.of(picked.isEmpty() ? List.<Proposal>of() : depictions.of(picked)))
                .flatMap(List::stream)
                .filter(proposal ->
                        !depictions.faults().containsKey(proposal.spec().idiom()))
                .distinct()
                .toList();
        List<String> notes = Stream.concat(
                        picked.isEmpty() ? study.reading().notes().stream() : Stream.<String>empty(),
                        depictions.faults().values().stream().sorted())
                .toList();
        return new Plan(proposals, (long) questions.size() + proposals.size(), questions.size(), notes);
    }

    private static List<Lead> leads(Study study, ChartSpec spec, Request request, IProgressMonitor monitor) {
        return Guesses.attempt(() -> Chart.plain(spec, study.table().sample(), monitor))
                .map(chart -> leads(study, chart, request, monitor))
                .orElse(List.of());
    }

    private static List<Lead> leads(Study study, Chart chart, Request request, IProgressMonitor monitor) {
        Inquiry question =
                Inquiry.of(study.reading(), request, chart, request.fields().containsAll(Judged.subject(chart)));
        if (!chart.hasRows() || Interests.tie(question).isPresent() && !question.picked()) {
            return List.of();
        }
        Stream<Lead> own = study.answers(question, () -> question).stream()
                .filter(answer -> answer.holds() || question.picked())
                .map(answer -> new Lead(
                        question,
                        Story.of(question, Optional.of(answer), answer.degree()),
                        Set.copyOf(answer.found().kind().tasks())));
        Stream<Lead> split = study.found(question).stream()
                .filter(found ->
                        question.by().size() == 1 && found.needsSplit() && new Interests(question, found).holds())
                .flatMap(found -> leads(study, Splits.widened(question, found.insight()), request, monitor).stream());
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
