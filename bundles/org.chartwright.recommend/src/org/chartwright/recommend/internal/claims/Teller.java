package org.chartwright.recommend.internal.claims;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Sentence;
import org.chartwright.core.ContributionException;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.insights.Detectors;
import org.chartwright.recommend.internal.insights.WeighedInsight;

/**
 * Gives a chart its sentence, and has the challenges try to break that.
 *
 * @param notes is told of the contributions that fail
 */
public record Teller(Challenges challenges, Consumer<String> notes) {
    /** The p above which even a question that was asked by itself has no clear answer. */
    private static final double DOUBTFUL = 0.05;

    /**
     * A chart with what is said of it.
     *
     * @param chart points at its sentence, and carries the objections as caveats
     */
    public record Told(Chart chart, Sentence sentence, Optional<Insight> insight, List<Challenges.Raised> objections) {
        public boolean isBroken() {
            return objections.stream().anyMatch(raised -> raised.objection().fatal());
        }
    }

    private record Worded(Insight insight, Sentence sentence) {}

    /**
     * The idiom's own sentence comes first, and then that of the insight.
     *
     * @param question as if nobody had asked, so that a stored spec is told as it was when it was recommended
     * @param otherwise a criterion's words, or none; they replace those of an insight that does not hold
     */
    public Told tell(ChartQuestion question, Optional<WeighedInsight> insight, Supplier<String> otherwise) {
        Chart chart = Pointing.worded(question.chart(), question.reading());
        if (!chart.hasRows()) {
            return new Told(chart, Sentence.NONE, Optional.empty(), List.of());
        }
        Optional<Worded> worded = insight.flatMap(own -> word(question, own));
        Sentence sentence = chart.sentence()
                .or(() -> worded.map(Worded::sentence)
                        .filter(own -> !own.text().isEmpty()
                                && (insight.orElseThrow().holds()
                                        || otherwise.get().isEmpty())))
                .orElseGet(() -> Sentence.of("{}", otherwise.get()));
        List<Challenges.Raised> objections = challenges.raise(question, sentence.claims(), notes);
        Chart pointed = Pointing.chart(chart, sentence.annotations());
        return new Told(
                objections.isEmpty()
                        ? pointed
                        : pointed.warning(objections.stream()
                                .map(Challenges.Raised::caveat)
                                .toList()),
                sentence,
                worded.map(own -> Anchors.from(sentence.claims(), own.insight())),
                objections);
    }

    private Optional<Worded> word(ChartQuestion question, WeighedInsight weighed) {
        Detectors.Found found = weighed.found();
        Optional<String> cause = weighed.holds() ? weighed.commonCause() : Optional.empty();
        try {
            Insight located = found.detector()
                    .call(detector -> detector.locate(
                            question,
                            cause.map(name -> found.insight().controlledFor(List.of(name)))
                                    .orElse(found.insight())));
            Sentence said =
                    doubted(found.kind().wording().call(wording -> wording.tell(located, question)), located, question);
            return Optional.of(new Worded(
                    located,
                    cause.filter(any -> !said.text().isEmpty())
                            .map(name -> Sentence.of(
                                    "{} The link may be due to {}, which goes with both.",
                                    said,
                                    question.reading().table().field(name).phrase()))
                            .orElse(said)));
        } catch (ContributionException e) {
            notes.accept(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Some group is always the highest, so a sentence that names one says when chance may have put it there. */
    private static Sentence doubted(Sentence said, Insight insight, ChartQuestion question) {
        // With two groupings, a large p may only say that the second adds nothing; and 1 stands for no test at all.
        return question.by().size() == 1
                        && question.chart().bindings().stream().noneMatch(Binding::isCalculated)
                        && insight.p() > DOUBTFUL
                        && insight.p() < 1
                        && said.claims().stream().anyMatch(Claim.Extreme.class::isInstance)
                ? Sentence.of("{} That is no clear difference.", said)
                : said;
    }
}
