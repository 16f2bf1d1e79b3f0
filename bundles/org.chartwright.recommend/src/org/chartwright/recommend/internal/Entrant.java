package org.chartwright.recommend.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Task;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Memo;
import org.chartwright.data.Table;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Interest;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;

/** A chart before the criteria. What it shows is found out only when something asks. */
final class Entrant implements Candidate {
    /** What an idiom shows of an insight. */
    private record Shown(Interests answer, Interest interest) {}

    private final Run run;
    private final Chart chart;
    private final Proposal proposal;
    private final Inquiry question;
    private final Memo own = new Memo();

    Entrant(Run run, Chart chart, Proposal proposal, boolean picked) {
        this.run = run;
        this.chart = chart;
        this.proposal = proposal;
        question = Inquiry.of(run.study.reading(), run.request, chart, picked);
    }

    @Override
    public Chart chart() {
        return chart;
    }

    @Override
    public Request request() {
        return run.request;
    }

    @Override
    public Survey survey() {
        return run.study;
    }

    @Override
    public Reading reading() {
        return run.study.reading();
    }

    @Override
    public Proposal proposal() {
        return proposal;
    }

    @Override
    public int trials() {
        return question.trials();
    }

    @Override
    public boolean isPicked() {
        return question.picked();
    }

    @Override
    public <T> T remember(Object key, Supplier<T> compute) {
        return run.memo.get(List.of(chart.table(), key), compute);
    }

    private List<Interests> answers() {
        Table sample = reading().table().sample();
        return run.study.answers(
                question,
                () -> chart.source() == sample
                        ? question
                        : Inquiry.of(
                                run.study.reading(),
                                run.request,
                                run.idioms.bind(chart.spec(), sample, run.monitor),
                                isPicked()));
    }

    private List<Task> served() {
        return chart.showsShares() ? List.of(Task.PART_WHOLE) : chart.type().tasks();
    }

    private boolean canShow(Interests answer) {
        return served().isEmpty()
                || served().stream().anyMatch(answer.found().kind().tasks()::contains);
    }

    private Optional<Shown> best() {
        return own.get(
                Shown.class,
                () -> Interests.tie(question).isPresent()
                        ? Optional.<Shown>empty()
                        : answers().stream()
                                .filter(answer -> answer.holds() && canShow(answer))
                                .map(answer -> new Shown(
                                        answer,
                                        answer.told(served().isEmpty()
                                                || answer.found().kind().tasks().contains(served().get(0))
                                                        && served().contains(answer.found()
                                                                .kind()
                                                                .tasks()
                                                                .get(0)))))
                                .max(Comparator.comparing((Shown shown) -> request()
                                                .task()
                                                .filter(shown.answer()
                                                        .found()
                                                        .kind()
                                                        .tasks()::contains)
                                                .isPresent())
                                        .thenComparing(shown -> chart.type().partWhole()
                                                && shown.answer()
                                                                .found()
                                                                .kind()
                                                                .tasks()
                                                                .indexOf(Task.PART_WHOLE)
                                                        == 0)
                                        .thenComparingDouble(
                                                shown -> shown.interest().degree())));
    }

    @Override
    public Optional<Insight> insight() {
        return best().map(shown -> shown.answer().found().insight());
    }

    @Override
    public Interest interest() {
        return best().map(Shown::interest)
                .orElseGet(() -> new Interest(
                        0,
                        Interests.tie(question)
                                .map(tie -> "It is no discovery, since " + tie.reason() + ".")
                                .orElse(
                                        question.subject().size() > 2
                                                ? "Not every one of its fields adds more than chance would."
                                                : "It shows nothing beyond what chance would give.")));
    }

    Story story() {
        return own.get(
                Story.class,
                () -> Story.of(question, best().map(Shown::answer), interest().degree()));
    }

    /** An insight and its sentence. */
    record Told(Insight insight, Sentence sentence) {}

    /** Its question whoever asked, so that a stored spec is told and challenged as it was when it was recommended. */
    Inquiry unasked() {
        return Inquiry.of(run.study.reading(), run.request.withFields(List.of()), chart, false);
    }

    /** Its best insight, or else the plainest thing that a detector measured, from the chart's own rows. */
    Optional<Told> tell() {
        Optional<Interests> chosen = best().map(Shown::answer)
                .or(() -> answers().stream()
                        .min(Comparator.comparing((Interests answer) -> !canShow(answer))
                                .thenComparing(answer ->
                                        !Double.isNaN(answer.found().insight().p()))));
        Inquiry plain = unasked();
        try {
            return chosen.map(Interests::found).map(found -> {
                Optional<String> cause = chosen.filter(Interests::holds).flatMap(Interests::commonCause);
                Insight located = found.detector()
                        .call(detector -> detector.locate(
                                plain,
                                cause.map(name -> found.insight().controlledFor(List.of(name)))
                                        .orElse(found.insight())));
                Sentence said = found.kind().wording().call(wording -> wording.tell(located, plain));
                return new Told(
                        located,
                        cause.filter(any -> !said.text().isEmpty())
                                .map(name -> Sentence.of(
                                        "{} Both go with {}, which may account for it.",
                                        said,
                                        reading().table().field(name).phrase()))
                                .orElse(said));
            });
        } catch (ContributionException e) {
            run.note(e);
            return Optional.empty();
        }
    }
}
