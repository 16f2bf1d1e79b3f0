package org.chartwright.detectors.wording;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Formats;
import org.chartwright.detectors.QuestionKind;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for the highest and lowest of some groups. */
public final class Comparison implements Template {
    private static final int PODIUM = 3;

    @Override
    public Sentence tell(Insight insight, Question question) {
        if (question.chart().showsShares()
                && QuestionKind.isGrid(question)
                && question.by().size() == 2
                && question.chart().spec().fold().isEmpty()
                && !QuestionKind.isCalculated(question)) {
            return new Mix().tell(insight, question);
        }
        return Ranked.of(question)
                .map(ranked -> tell(insight, question, ranked))
                .orElse(Sentence.NONE);
    }

    private static Sentence tell(Insight insight, Question question, Ranked ranked) {
        double least = ranked.marks().numbers().leastRows();
        Noun subject = question.value()
                .filter(value -> value.slot().role() == Slot.Role.VALUE
                        && value.aggregate() == Aggregate.MAX
                        && !value.isCalculated())
                .map(value -> Noun.of(
                        ranked.hasLowerEnd()
                                ? "the top " + value.field().phrase()
                                : value.field().phrase()))
                .orElseGet(() -> Phrases.subject(question))
                .and(
                        least > 0
                                ? ", among groups of " + Formats.number(least) + " or more"
                                        + (ranked.onlyNamed() ? " that are named," : ",")
                                : ranked.onlyNamed() ? ", among those named," : "");
        Claim.Point high = ranked.high();
        Claim.Point low = ranked.low();
        if (high.value() == low.value() && ranked.hasLowerEnd()) {
            return Phrases.says(
                            "{} {} {}{}.",
                            subject,
                            subject.is(),
                            Phrases.number(question, high.value()),
                            ranked.named() > 1 ? " throughout" : "")
                    .claiming(ranked.top(1), ranked.bottom());
        }
        Optional<Claim.Share> share = Ranked.total(question)
                .filter(any -> ranked.negative() == 0)
                .map(total -> Ranked.share(question, high, total));
        if (insight.kind().equals("hierarchy") && share.isPresent()) {
            return Phrases.says(
                            "{}, in {}, is the largest part: {}, or {} of the total.",
                            Phrases.series(question, high),
                            high.first().label(),
                            Phrases.number(question, high.value()),
                            Formats.percent(share.get().point().value()))
                    .claiming(ranked.top(1), share.get())
                    .showing(Points.groups(ranked.top(1)));
        }
        if (high.series().isPresent()) {
            DoubleFunction<String> format = Phrases.apart(question, high, low);
            return Phrases.says(
                            "{} {} from {} ({}{}) to {} ({}{}).",
                            subject,
                            subject.does("range"),
                            format.apply(low.value()),
                            Phrases.group(question, low),
                            ranked.bottom().tied() > 1 ? ", among others" : "",
                            format.apply(high.value()),
                            Phrases.group(question, high),
                            ranked.tied() > 1 ? ", among others" : "")
                    .claiming(ranked.top(1), ranked.bottom())
                    .showing(Points.groups(ranked.top(1), ranked.bottom()))
                    .showing(Points.context(question, true));
        }
        // The average of all lies far under a list of the leaders, and says nothing about them.
        return groups(
                        question,
                        ranked,
                        subject,
                        share.filter(any -> question.chart().type().partWhole()))
                .showing(Points.context(question, ranked.hasLowerEnd() || ranked.named() <= PODIUM));
    }

    /** Three groups are all named, and so are the first three of a ranking without its lower end. */
    private static Sentence groups(Question question, Ranked ranked, Noun subject, Optional<Claim.Share> share) {
        boolean podium = ranked.named() == PODIUM || ranked.named() > PODIUM && !ranked.hasLowerEnd();
        Claim.Extreme top = ranked.top(podium ? PODIUM : 1);
        Claim.Extreme bottom = ranked.bottom();
        String at = Phrases.preposition(question.by().get(0));
        DoubleFunction<String> format = Phrases.apart(
                question,
                Stream.concat(top.points().stream(), Stream.of(bottom.point()).filter(any -> !podium))
                        .toArray(Claim.Point[]::new));
        Function<Claim.Point, String> both =
                point -> Phrases.group(question, point) + " (" + format.apply(point.value()) + ")";
        List<Annotation> stressed = ranked.named() <= PODIUM
                ? Points.groups(ranked.top(1))
                : podium ? Points.groups(top) : Points.groups(top, bottom);
        if (ranked.negative() == 1
                && ranked.named() > 2
                && !ranked.marks().cut()
                && ranked.marks().numbers().leastRows() == 0) {
            return Phrases.says(
                            "{} {} negative only {}{}, and highest {}{}.",
                            subject,
                            subject.is(),
                            at,
                            both.apply(bottom.point()),
                            at,
                            both.apply(top.point()))
                    .claiming(ranked.top(1), bottom)
                    .showing(stressed);
        }
        if (share.isPresent()) {
            return Phrases.says(
                            "{} makes up {} of the total.",
                            both.apply(top.point()),
                            Formats.percent(share.get().point().value()))
                    .claiming(ranked.top(1), share.get())
                    .showing(Points.groups(ranked.top(1)));
        }
        if (top.tied() > 1) {
            Claim.Extreme level = ranked.top(
                    (int) Math.min(PODIUM, ranked.marks().extreme(true, 1).tied()));
            List<String> names = level.points().stream()
                    .map(point -> Phrases.group(question, point))
                    .toList();
            long more = level.tied() - names.size();
            return Phrases.says(
                            "{} {} highest {}{}, {} at {}.",
                            subject,
                            subject.is(),
                            at,
                            more > 0
                                    ? String.join(", ", names) + " and " + Formats.count(more, "other")
                                    : Formats.list(names),
                            level.tied() == 2 ? "both" : "all",
                            format.apply(top.point().value()))
                    .claiming(level)
                    .showing(Points.groups(level));
        }
        if (podium) {
            return Phrases.says(
                            "{} {} highest {}{}, ahead of {} and {}.",
                            subject,
                            subject.is(),
                            at,
                            both.apply(top.point()),
                            both.apply(top.points().get(1)),
                            both.apply(top.points().get(2)))
                    .claiming(top)
                    .showing(stressed);
        }
        return Phrases.says(
                        ranked.named() == 2
                                ? "{} {} higher {}{} than {}{}{}."
                                : "{} {} highest {}{} and lowest {}{}{}.",
                        subject,
                        subject.is(),
                        at,
                        both.apply(top.point()),
                        at,
                        both.apply(bottom.point()),
                        bottom.tied() > 1
                                ? ", level with "
                                        + (ranked.marks().cut()
                                                ? "others"
                                                : Formats.count(bottom.tied() - 1.0, "other"))
                                : "")
                .claiming(top, bottom)
                .showing(stressed);
    }
}
