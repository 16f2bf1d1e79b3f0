package org.chartwright.detectors.wording;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.data.Field;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Wording;
import org.eclipse.jdt.annotation.Nullable;

/** Words for how often something happens in each group: "74% of women survived, against 19% of men." */
public final class Rate implements Wording {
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
    public String say(Insight insight, Question question) {
        Optional<Insight.Anchor> highest = insight.anchor("highest");
        Optional<Insight.Anchor> lowest = insight.anchor("lowest");
        if (highest.isEmpty()
                || lowest.isEmpty()
                || highest.get().value() == lowest.get().value()
                || insight.anchor("highest of all").isPresent()) {
            return new Comparison().say(insight, question);
        }
        Insight.Anchor high = highest.get();
        Insight.Anchor low = lowest.get();
        DoubleFunction<String> format = Phrases.apart(question, high, low);
        Binding value = question.value().orElseThrow();
        Binding group = question.by().get(0);
        Field outcome = question.chart().table().field(value.field().name());
        if (!value.field().phrase().equals("share that " + outcome.phrase())) {
            String at = " " + Phrases.preposition(group);
            return Phrases.says(
                    Phrases.subject(question),
                    "is " + format.apply(high.value()) + at + Phrases.group(question, high) + ", against "
                            + format.apply(low.value()) + at + Phrases.group(question, low));
        }
        boolean people = Stream.of(high, low).allMatch(anchor -> people(anchor) != null);
        // Without a word for the rows, nothing says that a female is a woman.
        Function<Insight.Anchor, String> who =
                anchor -> question.reading().noun().equals("rows")
                                && anchor.at().get(0).label().matches("(?i)(fe)?male")
                        ? anchor.at().get(0).label().toLowerCase(Locale.ROOT) + "s"
                        : String.valueOf(people(anchor));
        String noun = question.reading().noun().equals("rows")
                ? "those"
                : question.reading().noun();
        Function<Insight.Anchor, String> with =
                anchor -> Phrases.with(group, anchor.at().get(0));
        return format.apply(high.value()) + " of " + (people ? who.apply(high) : noun + " " + with.apply(high)) + " "
                + outcome.phrase() + ", against " + format.apply(low.value())
                + (people ? " of " + who.apply(low) : " " + with.apply(low)) + ".";
    }

    private static @Nullable String people(Insight.Anchor anchor) {
        return PEOPLE.get(anchor.at().get(0).label().toLowerCase(Locale.ROOT));
    }

    @Override
    public List<Annotation> point(Insight insight, Question question) {
        boolean two =
                insight.anchor("named").filter(named -> named.value() <= 2).isPresent();
        return insight.anchor("highest of all").isPresent()
                ? new Comparison().point(insight, question)
                : Points.both(
                        two ? Points.groups(insight, "highest") : Points.groups(insight, "highest", "lowest"),
                        Points.context(insight, question));
    }
}
