package org.chartwright.detectors.wording;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.chartwright.chart.Binding;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Wording;

/** Words for a value along a number or between two states, in one series or several. */
public final class Curve implements Wording {
    /** A turn counts if it passes both ends by this share of the range. */
    private static final double TURN = 0.2;

    @Override
    public String say(Insight insight, Question question) {
        if (insight.anchor("start").isEmpty()) {
            return (insight.anchor("r").isPresent() ? new Relation() : new Comparison()).say(insight, question);
        }
        Insight.Anchor start = insight.anchor("start").orElseThrow();
        Insight.Anchor end = insight.anchor("end").orElseThrow();
        Insight.Anchor high = insight.anchor("highest").orElse(start.value() > end.value() ? start : end);
        Insight.Anchor low = insight.anchor("lowest").orElse(start.value() > end.value() ? end : start);
        Binding step = question.by().get(0);
        boolean states = insight.kind().equals("change");
        DoubleFunction<String> format = Phrases.apart(question, start, end);
        Function<Insight.Anchor, String> at = anchor -> format.apply(anchor.value())
                + (step.bins().filter(bins -> !bins.singles()).isPresent()
                        ? " (" + anchor.at().get(0).label() + ")"
                        : (states ? " in " : " at ") + anchor.at().get(0).label());
        if (states && start.value() == end.value()) {
            return "Nothing changed from " + start.at().get(0).label() + " to "
                    + end.at().get(0).label() + ".";
        }
        if (states) {
            return Formats.capitalise(Phrases.series(question, start)) + " changed most, from " + at.apply(start)
                    + " to " + at.apply(end) + other(insight, question, ", while ") + ".";
        }
        double range = high.value() - low.value();
        double over = high.value() - Math.max(start.value(), end.value());
        double under = Math.min(start.value(), end.value()) - low.value();
        String subject = start.series().isPresent()
                ? "for " + Phrases.series(question, start) + ", " + Phrases.subject(question)
                : Phrases.subject(question);
        String along = step.field().phrase();
        if (range == 0) {
            return Phrases.says(subject, "is " + format.apply(start.value()) + " throughout");
        }
        if (Math.max(over, under) > TURN * range) {
            Function<Insight.Anchor, String> where =
                    anchor -> anchor.at().get(0).label() + " ("
                            + Phrases.apart(question, high, low).apply(anchor.value()) + ")";
            return Phrases.says(
                    subject, "is highest at " + along + " " + where.apply(high) + " and lowest at " + where.apply(low));
        }
        return Phrases.says(
                subject,
                (end.value() > start.value() ? "rises" : "falls") + " with " + along + ", from " + at.apply(start)
                        + " to " + at.apply(end)
                        + insight.anchor("other end")
                                .map(last -> "; for " + Phrases.series(question, last) + ", from "
                                        + format.apply(insight.anchor("other start")
                                                .orElseThrow()
                                                .value()) + " to " + format.apply(last.value()))
                                .orElse(""));
    }

    /** What a second series did, if the insight has one. */
    static String other(Insight insight, Question question, String joint) {
        return insight.anchor("other start")
                .map(start -> {
                    Insight.Anchor end = insight.anchor("other end").orElseThrow();
                    DoubleFunction<String> format = Phrases.apart(question, start, end);
                    return joint + Phrases.series(question, start) + " " + Phrases.moved(start, end) + " from "
                            + format.apply(start.value()) + " to " + format.apply(end.value());
                })
                .orElse("");
    }
}
