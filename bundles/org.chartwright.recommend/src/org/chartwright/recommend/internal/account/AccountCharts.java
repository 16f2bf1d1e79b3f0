package org.chartwright.recommend.internal.account;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Sentence;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.internal.answers.Answer;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.answers.Framing;
import org.chartwright.recommend.internal.claims.Pointing;
import org.chartwright.recommend.internal.ranking.Scorer;
import org.chartwright.recommend.internal.reading.TableReading;

/** Draws the plain charts of an account in the idioms that suit them. An empty sentence leaves the chart its own. */
record AccountCharts(Scorer scorer, TableReading reading) {
    private Framing framing(Chart plain) {
        return Framing.of(ChartQuestion.of(reading, scorer.request, plain, true));
    }

    /** As a bridge from one value to the other. One that is within chance is asked for as even. */
    Optional<Recommendation> steps(Chart plain, String sentence, boolean chance) {
        AnswerShape shape = chance ? AnswerShape.EVEN_BRIDGE : AnswerShape.BRIDGE;
        return scorer.answerer
                .anyChart(new Answer(framing(plain), shape.id(), 1, ""))
                .map(spec -> {
                    Chart chart = Pointing.worded(
                            scorer.idioms.bind(spec.withOption("subtitle", sentence), reading.table(), scorer.monitor),
                            reading);
                    Sentence said =
                            sentence.isEmpty() ? chart.sentence().orElse(Sentence.NONE) : Sentence.of("{}", sentence);
                    return new Recommendation(
                            chart, said.text(), List.of(), List.of(), Optional.empty(), said.claims());
                });
    }

    /** In the best idiom for a shape, with a level that the sentence names standing out. */
    Optional<Recommendation> best(Chart plain, AnswerShape shape, String sentence, Optional<String> named) {
        return scorer.best(
                        framing(plain),
                        shape == AnswerShape.SHARES ? Set.of(shape) : EnumSet.of(shape, AnswerShape.CROSSED))
                .map(spec -> scorer.assess(
                        sentence.isEmpty()
                                ? spec
                                : spec.withOption("subtitle", sentence)
                                        .withOption("annotate", "none")
                                        .withOption(
                                                "emphasis",
                                                named.filter(name -> !name.matches(".*[,\"'].*"))
                                                        .orElse(""))))
                .map(own -> sentence.isEmpty()
                        ? own
                        : new Recommendation(own.chart(), sentence, own.reasons(), own.vetoes()));
    }
}
