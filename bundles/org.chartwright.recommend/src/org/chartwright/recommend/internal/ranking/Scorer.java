package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Reason;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Ids;
import org.chartwright.core.Memo;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Field;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Table;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.Verdict;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.recommend.internal.answers.Answerer;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.answers.Framing;
import org.chartwright.recommend.internal.claims.Teller;
import org.chartwright.recommend.internal.insights.TableAnalysis;
import org.chartwright.recommend.internal.reading.BriefedRequest;
import org.chartwright.recommend.internal.weights.Shifts;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** Judges charts for one request on one table, and keeps count of the contributions that fail meanwhile. */
public final class Scorer {
    public final Idioms idioms;
    public final TableAnalysis analysis;
    /** All rows, or in a rehearsal their stand-in. */
    final Table table;
    /** What criteria remember. That of a rehearsal ends with it. */
    final Memo memo;

    public final Request request;
    public final IProgressMonitor monitor;
    final InstalledCriteria.MethodEntry method;
    public final Teller teller;
    public final Answerer answerer;

    /** The question that the user put. */
    final Optional<TableQuestion> asked;

    private final List<InstalledCriteria.CriterionEntry> criteria;
    private final Set<String> notes = new CopyOnWriteArraySet<>();
    private final Set<String> brokenIdioms = ConcurrentHashMap.newKeySet();

    public Scorer(
            Idioms idioms,
            InstalledCriteria installed,
            TableAnalysis analysis,
            Request own,
            Optional<TableQuestion> asked,
            IProgressMonitor monitor) {
        this.idioms = idioms;
        this.asked = asked;
        BriefedRequest briefed = BriefedRequest.of(own, analysis.table());
        request = briefed.request();
        notes.addAll(briefed.notes());
        answerer = new Answerer(analysis.reading(), idioms, request, monitor);
        this.analysis = analysis;
        table = analysis.table();
        memo = analysis.memo;

        this.monitor = monitor;
        method = installed.method(request.method());
        teller = new Teller(installed.challenges, this::note);
        criteria = new CopyOnWriteArrayList<>(installed.criteria(request.method()));
        notes.addAll(installed.strayWeights(
                request, idioms, analysis.detectors, analysis.reading().models()));
        notes.addAll(Shifts.of(request).notes());
    }

    /** A rehearsal of another run, or a question within it. Its notes and faults are its own. */
    private Scorer(Scorer real, Table standIn, Request request, Optional<TableQuestion> asked) {
        idioms = real.idioms;
        analysis = real.analysis;
        table = standIn;
        memo = new Memo();
        this.request = request;
        monitor = real.monitor;
        method = real.method;
        teller = new Teller(real.teller.challenges(), this::note);
        answerer = request == real.request ? real.answerer : new Answerer(analysis.reading(), idioms, request, monitor);
        this.asked = asked;
        criteria = new CopyOnWriteArrayList<>(real.criteria);
    }

    /** One for the best answer to a question, as if the user had picked its fields. */
    Scorer asking(TableQuestion question) {
        return new Scorer(this, table, request.withFields(question.fields()).withTop(1), Optional.of(question));
    }

    /** Starts the scoring again, because scores from before a criterion failed cannot be compared with later ones. */
    private static final class CriterionFailed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Does work on all rows, after the table has had the chance to learn what it and the drawing will ask. */
    List<Recommendation> prepared(Function<Scorer, List<Recommendation>> work) {
        table.prepare(
                standIn -> {
                    Scorer rehearsal = new Scorer(this, standIn, request, asked);
                    unlessFaulty(() -> rehearsal
                            .withWorkingCriteria(() -> work.apply(rehearsal))
                            .forEach(chart -> unlessFaulty(() -> chart.layOut(request.size()))));
                },
                monitor);
        return work.apply(this);
    }

    private static void unlessFaulty(Runnable rehearsal) {
        try {
            rehearsal.run();
        } catch (ContributionException | UsageException | NoRowsException ignored) {
            // The real run reports it, unless a guess caused it.
        }
    }

    /** Tells of a contribution that failed. */
    public void note(ContributionException fault) {
        note(String.valueOf(fault.getMessage()));
    }

    public void note(String note) {
        notes.add(note);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    double threshold() {
        return request.weights().threshold(request.method()).orElse(method.threshold());
    }

    boolean accepts(Judged judged) {
        return judged.vetoes().isEmpty()
                && judged.score() >= threshold() - 1e-6
                && !brokenIdioms.contains(judged.chart().type().id());
    }

    public Recommendation assess(ChartSpec spec) {
        return withWorkingCriteria(() -> prepared(scorer -> List.of(scorer.finish(
                        scorer.judge(withSpecialty(idioms.bind(spec, scorer.table, monitor)), scorer.table, true)))))
                .get(0);
    }

    public List<Recommendation> screen(List<ChartSpec> specs) {
        Table sample = analysis.table().sample();
        return withWorkingCriteria(() -> specs.stream()
                .flatMap(spec -> {
                    try {
                        Judged judged = judge(withSpecialty(idioms.bind(spec, sample, monitor)), sample, true);
                        return Stream.of(new Recommendation(judged.chart(), "", judged.reasons(), judged.vetoes()));
                    } catch (UsageException | ContributionException e) {
                        return Stream.<Recommendation>empty();
                    }
                })
                .toList());
    }

    /** The charts that answer the user's question, the best first, as far as the sample can tell. */
    public List<Recommendation> answer() {
        return withWorkingCriteria(() -> answers()
                .filter(judged -> judged.vetoes().isEmpty())
                .sorted(Comparator.comparingDouble(judged -> -judged.score()))
                .map(judged -> new Recommendation(judged.chart(), "", judged.reasons(), List.of()))
                .toList());
    }

    Stream<Judged> answers() {
        return Stream.concat(answerer.charts(asked.orElseThrow()).stream(), inOwnShapes(asked.orElseThrow()))
                .distinct()
                .flatMap(proposal -> tryJudge(proposal, analysis.table().sample()).stream());
    }

    /** The charts of just a question's fields in the shapes that idioms find for themselves. */
    private Stream<Proposal> inOwnShapes(TableQuestion question) {
        List<Field> fields = table.fields().stream()
                .filter(field -> question.fields().contains(field.name()))
                .sorted(Comparator.comparing(field -> question.fields().indexOf(field.name())))
                .toList();
        return analysis.sources().ask(analysis.reading(), fields, this::note, monitor).stream()
                .filter(own -> own.shape()
                                .filter(shape -> !AnswerShape.isMeasured(shape))
                                .isPresent()
                        && Set.copyOf(own.fields()).equals(Set.copyOf(question.fields())))
                .flatMap(own -> answerer
                        .answers(own.withFilters(Stream.concat(question.filters().stream(), own.filters().stream())
                                .toList()))
                        .stream())
                .flatMap(answer -> answerer.charts(answer, type -> true).stream());
    }

    /** The best chart of some shapes of answer to fields that are framed already; nothing if all are ruled out. */
    public Optional<ChartSpec> best(Framing framing, Set<AnswerShape> shapes) {
        Table sample = analysis.table().sample();
        return withWorkingCriteria(() -> answerer.answers(framing).stream()
                .filter(answer -> shapes.stream().anyMatch(answer::is))
                .flatMap(answer -> answerer.charts(answer, type -> true).stream())
                .map(proposal -> judge(proposal, sample, true))
                .filter(judged -> judged.vetoes().isEmpty())
                .max(Comparator.comparingDouble(Judged::score))
                .map(judged -> judged.proposal().spec()));
    }

    /** The chart as a proposal, with the specialty that its idiom would claim for it. */
    Proposal withSpecialty(Chart chart) {
        List<Proposal> own = chart.hasRows() ? chart.proposals() : List.of();
        return own.stream()
                .findFirst()
                .map(first -> new Proposal(chart.spec(), first.specialty(), first.fit()))
                .orElse(Proposal.of(chart.spec()));
    }

    <T> T withWorkingCriteria(Supplier<T> work) {
        while (true) {
            try {
                return work.get();
            } catch (CriterionFailed ignored) {
                // It is off the list now, so this ends.
            }
        }
    }

    /** Nothing if the proposal's idiom is at fault. */
    Optional<Judged> tryJudge(Proposal proposal, Table rows) {
        try {
            return brokenIdioms.contains(proposal.spec().idiom())
                    ? Optional.empty()
                    : Optional.of(judge(proposal, rows, false));
        } catch (ContributionException e) {
            leaveOut(proposal.spec().idiom(), e);
        } catch (UsageException e) {
            notes.add("Left out a " + proposal.spec().idiom() + " chart: " + e.getMessage());
        } catch (NoRowsException ignored) {
            // A sample may have none of the rows of a proposal's filter.
        }
        return Optional.empty();
    }

    /** A chart that was screened, as all rows have it; nothing if they speak against it. */
    Optional<Judged> onAllRows(Judged judged) {
        return judged.exact()
                ? Optional.of(judged)
                : tryJudge(judged.proposal(), table).filter(this::accepts);
    }

    void leaveOut(String idiom, ContributionException fault) {
        brokenIdioms.add(idiom);
        note(fault);
    }

    /**
     * Asks the criteria in turn.
     *
     * @param asked whether the user asked for just this chart: its fields count as picked, and a veto ends nothing
     */
    Judged judge(Proposal proposal, Table rows, boolean asked) {
        return judge(proposal, rows, asked, asked);
    }

    Judged judge(Proposal proposal, Table rows, boolean picked, boolean thorough) {
        Watchdog.check(monitor);
        boolean themed =
                request.theme() == Theme.LIGHT || proposal.spec().options().containsKey("theme");
        Chart chart = idioms.bind(
                themed ? proposal.spec() : proposal.spec().withOption("theme", Ids.of(request.theme())), rows, monitor);
        List<Reason> reasons = new ArrayList<>();
        List<String> vetoes = new ArrayList<>();
        ChartCandidate candidate = new ChartCandidate(
                this,
                chart,
                proposal,
                picked
                        || !request.fields().isEmpty()
                                && request.fields().containsAll(ChartQuestion.shown(chart, request.fields())));
        if (!chart.hasRows()) {
            return new Judged(candidate, reasons, List.of("No row has all of these fields."), () -> "", true);
        }
        Optional<Supplier<String>> sentence = Optional.empty();
        for (InstalledCriteria.CriterionEntry criterion : criteria) {
            Optional<Verdict> answer = ask(criterion, candidate);
            if (answer.isEmpty()) {
                continue;
            }
            Verdict verdict = answer.get();
            double points = Judged.tenths(
                    Math.max(-1, Math.min(1, verdict.degree())) * criterion.weight(chart.type(), request));
            reasons.add(new Reason(criterion.id(), points, verdict.text()));
            sentence = sentence.or(() -> sentence(verdict));
            if (verdict.veto()) {
                vetoes.add(verdict.text());
                if (!thorough) {
                    break;
                }
            }
        }
        return new Judged(candidate, reasons, vetoes, sentence.orElse(() -> ""), rows == table);
    }

    @SuppressWarnings("deprecation")
    private static Optional<Supplier<String>> sentence(Verdict verdict) {
        return verdict.finding().map(finding -> finding.sentence());
    }

    private Optional<Verdict> ask(InstalledCriteria.CriterionEntry criterion, Candidate candidate) {
        try {
            Optional<Verdict> verdict = criterion.contribution().call(judge -> judge.judge(candidate));
            if (verdict.isPresent() && !Double.isFinite(verdict.get().degree())) {
                throw criterion.contribution().fault("it gave " + verdict.get().degree() + " points");
            }
            return verdict;
        } catch (ContributionException e) {
            note(e);
            criteria.remove(criterion);
            throw new CriterionFailed();
        }
    }

    Teller.Told tell(Judged judged) {
        return teller.tell(
                judged.candidate().unasked(),
                judged.chart().hasRows() ? judged.candidate().toTell() : Optional.empty(),
                judged.sentence());
    }

    /** The chart as it is, with its sentence and any caveats. */
    Recommendation finish(Judged judged) {
        return judged.as(tell(judged));
    }
}
