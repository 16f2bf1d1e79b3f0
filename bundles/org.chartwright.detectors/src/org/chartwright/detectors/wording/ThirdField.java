package org.chartwright.detectors.wording;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.detectors.Confounders;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for two numbers and the field that explains their relation, parts it, or makes an exception to it. */
public final class ThirdField implements Template {
    @Override
    public Sentence tell(Insight insight, Question question) {
        Sentence said =
                insight.kind().equals("common-cause") ? explained(insight, question) : parted(insight, question);
        return said.showing(List.of(Annotation.of(Annotation.Kind.FIT)));
    }

    private static Sentence explained(Insight insight, Question question) {
        Field cause = question.chart().table().field(insight.controlled().get(0));
        Claim.Correlation overall = Relation.overall(question);
        Claim.Partial left = Confounders.partial(question, cause);
        return !Double.isFinite(left.r())
                ? Sentence.NONE
                : Phrases.says(
                                "{} (r = {}), but both follow {}: with that held fixed, r = {}.",
                                moves(question, overall),
                                Formats.fixed(overall.r(), 2),
                                cause.phrase(),
                                Formats.fixed(left.r(), 2))
                        .claiming(overall, left);
    }

    private static Sentence parted(Insight insight, Question question) {
        List<Claim.Correlation> lines = Confounders.slopes(question);
        if (lines.size() < 2) {
            return Sentence.NONE;
        }
        Claim.Correlation first = lines.get(0);
        if (insight.kind().equals("exception")) {
            Claim.Correlation rest = lines.get(lines.size() - 1);
            return Phrases.says(
                            "for {}, {} (r = {}), unlike in the rest (r = {}).",
                            first.series().orElseThrow().label(),
                            moves(question, first),
                            Formats.fixed(first.r(), 2),
                            Formats.fixed(rest.r(), 2))
                    .claiming(first, rest)
                    .showing(Points.series(first));
        }
        Binding x = question.by().get(0);
        Comparator<Claim.Correlation> steeper = Comparator.comparingDouble(line -> Math.abs(line.slope()));
        BiFunction<Claim.Correlation, Double, String> by =
                (line, step) -> Relation.change(question.value().orElseThrow(), line.slope() * step) + " for "
                        + Phrases.series(question, line.points().get(0));
        return Phrases.says(
                        "{} along a separate line for each {}{}.",
                        moves(question, first),
                        question.by().get(1).field().phrase(),
                        Relation.step(x)
                                .map(step -> Sentence.of(
                                        ": for {}, by about {} and {}",
                                        Relation.per(x, step),
                                        by.apply(Collections.max(lines, steeper), step),
                                        by.apply(Collections.min(lines, steeper), step)))
                                .orElse(Sentence.NONE))
                .claiming(lines);
    }

    /** "mass rises with length". */
    private static Sentence moves(Question question, Claim.Correlation line) {
        Noun subject = Noun.of(question.value().orElseThrow().phrase());
        return Sentence.of(
                "{} {} with {}",
                subject,
                subject.does(line.r() > 0 ? "rise" : "fall"),
                question.by().get(0).phrase());
    }
}
