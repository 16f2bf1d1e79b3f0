package org.chartwright.detectors.wording;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Field;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;
import org.eclipse.jdt.annotation.Nullable;

/** Words for how often something happens in each group: "74% of women survived, against 19% of men." */
public final class Rate implements Template {
    private static final Map<String, String> PEOPLE = Map.of(
            "female",
            "women",
            "woman",
            "women",
            "women",
            "women",
            "male",
            "men",
            "man",
            "men",
            "men",
            "men",
            "child",
            "children");

    @Override
    public Sentence tell(Insight insight, Question question) {
        return Ranked.of(question)
                .filter(ranked -> !ranked.marks().cut()
                        && ranked.high().value() != ranked.low().value())
                .map(ranked -> words(question, ranked.high(), ranked.low())
                        .claiming(ranked.top(1), ranked.bottom())
                        .showing(
                                ranked.named() <= 2
                                        ? Points.groups(ranked.top(1))
                                        : Points.groups(ranked.top(1), ranked.bottom()))
                        .showing(Points.context(question, true)))
                .orElseGet(() -> new Comparison().tell(insight, question));
    }

    private static Sentence words(Question question, Claim.Point high, Claim.Point low) {
        DoubleFunction<String> format = Phrases.apart(question, high, low);
        Binding value = question.value().orElseThrow();
        Binding group = question.by().get(0);
        Field outcome = question.chart().table().field(value.field().name());
        if (!value.field().phrase().equals("share that " + outcome.phrase())) {
            String at = Phrases.preposition(group);
            Noun subject = Phrases.subject(question);
            return Phrases.says(
                    "{} {} {} {}{}, against {} {}{}.",
                    subject,
                    subject.is(),
                    format.apply(high.value()),
                    at,
                    Phrases.group(question, high),
                    format.apply(low.value()),
                    at,
                    Phrases.group(question, low));
        }
        boolean people = Stream.of(high, low).allMatch(point -> people(point) != null);
        // Without a word for the rows, nothing says that a female is a woman.
        Function<Claim.Point, String> who = point -> question.reading().noun().equals("rows")
                        && point.first().label().matches("(?i)(fe)?male")
                ? point.first().label().toLowerCase(Locale.ROOT) + "s"
                : String.valueOf(people(point));
        String noun = question.reading().noun().equals("rows")
                ? "those"
                : question.reading().noun();
        Function<Claim.Point, String> with = point -> Phrases.with(group, point.first());
        return Sentence.of(
                "{} of {} {}, against {} {}.",
                format.apply(high.value()),
                people ? who.apply(high) : noun + " " + with.apply(high),
                outcome.phrase(),
                format.apply(low.value()),
                people ? "of " + who.apply(low) : with.apply(low));
    }

    private static @Nullable String people(Claim.Point point) {
        return PEOPLE.get(point.first().label().toLowerCase(Locale.ROOT));
    }
}
