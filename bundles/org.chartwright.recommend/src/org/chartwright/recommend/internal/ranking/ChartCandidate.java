package org.chartwright.recommend.internal.ranking;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Task;
import org.chartwright.core.Memo;
import org.chartwright.data.Table;
import org.chartwright.recommend.Aptness;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Interest;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
import org.chartwright.recommend.internal.answers.Answerer;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.insights.Story;
import org.chartwright.recommend.internal.insights.WeighedInsight;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/** A chart before the criteria. What it shows is found out only when something asks. */
final class ChartCandidate implements Candidate {
    /** What an idiom shows of an insight. */
    private record Shown(WeighedInsight weighed, Interest interest) {}

    private final Scorer scorer;
    private final Chart chart;
    private final Proposal proposal;
    private final ChartQuestion question;
    private final Memo own = new Memo();

    ChartCandidate(Scorer scorer, Chart chart, Proposal proposal, boolean picked) {
        this.scorer = scorer;
        this.chart = chart;
        this.proposal = proposal;
        question = ChartQuestion.of(scorer.analysis.reading(), scorer.request, chart, picked);
    }

    @Override
    public Chart chart() {
        return chart;
    }

    @Override
    public Request request() {
        return scorer.request;
    }

    @Override
    public Survey survey() {
        return scorer.analysis;
    }

    @Override
    public Reading reading() {
        return scorer.analysis.reading();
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
        return scorer.memo.get(List.of(chart.table(), key), compute);
    }

    @Override
    public Aptness aptness() {
        return own.get(
                Aptness.class,
                () -> scorer.asked
                        .filter(asked ->
                                ChartQuestion.shown(chart, asked.fields()).equals(Set.copyOf(asked.fields())))
                        .map(asked -> scorer.answerer.aptness(question, proposal, asked))
                        .orElseGet(() -> scorer.answerer.aptness(question)));
    }

    private boolean isVouched() {
        return Answerer.bringsItsShape(chart, proposal);
    }

    private List<WeighedInsight> insights() {
        Table sample = reading().table().sample();
        return scorer.analysis.insights(
                question,
                () -> chart.source() == sample
                        ? question
                        : ChartQuestion.of(
                                scorer.analysis.reading(),
                                scorer.request,
                                scorer.idioms.bind(chart.spec(), sample, scorer.monitor),
                                isPicked()));
    }

    private List<Task> served() {
        return chart.showsShares() ? List.of(Task.PART_WHOLE) : chart.type().tasks();
    }

    private boolean canShow(WeighedInsight weighed) {
        return served().isEmpty()
                || served().stream().anyMatch(weighed.found().kind().tasks()::contains);
    }

    private Optional<Shown> best() {
        return own.get(
                Shown.class,
                () -> isVouched() || WeighedInsight.tie(question).isPresent()
                        ? Optional.<Shown>empty()
                        : insights().stream()
                                .filter(weighed -> weighed.holds() && canShow(weighed))
                                .map(weighed -> new Shown(
                                        weighed,
                                        weighed.told(served().isEmpty()
                                                || weighed.found()
                                                                .kind()
                                                                .tasks()
                                                                .contains(served().get(0))
                                                        && served().contains(weighed.found()
                                                                .kind()
                                                                .tasks()
                                                                .get(0)))))
                                .max(Comparator.comparing((Shown shown) -> request()
                                                .task()
                                                .filter(shown.weighed()
                                                        .found()
                                                        .kind()
                                                        .tasks()::contains)
                                                .isPresent())
                                        .thenComparing(shown -> chart.type().partWhole()
                                                && shown.weighed()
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
        return best().map(shown -> shown.weighed().found().insight());
    }

    @Override
    public Interest interest() {
        if (isVouched()) {
            double fit = proposal.fit() > 0 ? Math.min(1, proposal.fit()) : 0;
            return new Interest(
                    BuiltInWeight.INTEREST_VOUCHED.of(request()) * fit,
                    "The table has the shape that this chart type is made for.");
        }
        return best().map(Shown::interest)
                .orElseGet(() -> new Interest(
                        0,
                        WeighedInsight.tie(question)
                                .map(tie -> "It is no discovery, since " + tie.reason() + ".")
                                .orElse(
                                        question.subject().size() > 2
                                                ? "Not every one of its fields adds more than chance would."
                                                : "It shows nothing beyond what chance would give.")));
    }

    Story story() {
        return own.get(
                Story.class,
                () -> isVouched()
                        ? Story.vouched(question, interest().degree())
                        : Story.of(
                                question, best().map(Shown::weighed), interest().degree()));
    }

    /** Its question whoever asked, so that a stored spec is told and challenged as it was when it was recommended. */
    ChartQuestion unasked() {
        return ChartQuestion.of(scorer.analysis.reading(), scorer.request.withFields(List.of()), chart, false);
    }

    /** Its best insight, or else the plainest thing that a detector measured. */
    Optional<WeighedInsight> toTell() {
        return isVouched()
                ? Optional.empty()
                : best().map(Shown::weighed)
                        .or(() -> insights().stream()
                                .min(Comparator.comparing((WeighedInsight weighed) -> !canShow(weighed))
                                        .thenComparing(weighed -> !Double.isNaN(
                                                weighed.found().insight().p()))));
    }
}
