package org.chartwright.detectors.wording;

import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Cloud;
import org.chartwright.data.Expr;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Wording;

/** Words for counts of rows: the shares of some groups, the mix within them, and the fullest cell of a matrix. */
public final class Mix implements Wording {
    @Override
    public String say(Insight insight, Question question) {
        if (question.by().size() == 1 && question.value().isEmpty()) {
            return insight.anchor("highest")
                    .map(high -> shares(insight, question, high))
                    .orElse("");
        }
        Binding across = question.by().get(0);
        Binding series = question.by().size() > 1 && !Cloud.isContinuous(across)
                ? question.by().get(1)
                : question.value().orElseThrow();
        return insight.anchor("share")
                .map(share -> insight.kind().equals("matrix")
                        ? "The fullest cell is " + across.field().phrase() + " "
                                + share.at().get(0).label() + " with "
                                + series.field().phrase() + " "
                                + share.series().orElseThrow().label() + ", which holds "
                                + Formats.number(
                                        insight.anchor("cases").orElseThrow().value()) + "."
                        : Formats.capitalise(series.field().phrase()) + " is "
                                + share.series().orElseThrow().label() + " in " + Formats.percent(share.value())
                                + " of the " + (question.value().isPresent() ? "cases" : Phrases.cases(question)) + " "
                                + Phrases.preposition(across)
                                + Phrases.named(across, share.at().get(0)) + ", against "
                                + Formats.percent(insight.anchor("share of the others")
                                        .orElseThrow()
                                        .value()) + " of the others.")
                .orElse("");
    }

    private static String shares(Insight insight, Question question, Insight.Anchor high) {
        Binding group = question.by().get(0);
        Optional<Insight.Anchor> second = insight.anchor("second");
        if (second.isEmpty()) {
            return "Every row with a " + group.phrase() + " has " + Phrases.group(question, high) + ".";
        }
        Optional<Insight.Anchor> total = insight.anchor("total");
        Optional<Insight.Anchor> yes = Stream.of(high, second.get())
                .filter(anchor -> group.field().distinct() == 2
                        && question.reading().role(group.field().name()).value() == Reading.Role.FLAG
                        && group.field()
                                .asMeasure("")
                                .filter(share -> share.expr() instanceof Expr.Share counted
                                        && anchor.at().get(0).value().equals(Optional.of(counted.level())))
                                .isPresent())
                .findFirst();
        if (yes.isPresent() && total.isPresent()) {
            String share = Formats.percent(yes.get().value() / total.get().value()) + " of "
                    + Formats.number(total.get().value()) + " "
                    + (Phrases.cases(question).equals("rows") ? "cases" : Phrases.cases(question));
            return Names.isDeed(group.field().name())
                    ? share + " " + group.phrase() + "."
                    : (group.phrase().startsWith("“") ? "The answer" : Formats.capitalise(group.phrase())) + " is "
                            + yes.get().at().get(0).label() + " for " + share + ".";
        }
        if (insight.effect() == 0 || second.get().value() == high.value() || total.isEmpty()) {
            double least = insight.anchor("lowest").orElseThrow().value();
            return "The " + Formats.number(insight.anchor("named").orElseThrow().value())
                    + (insight.anchor("highest of all").isPresent() ? " commonest" : "") + " values of "
                    + group.phrase() + " have " + (least == high.value() ? "" : Formats.number(least) + " to ")
                    + Formats.count(high.value(), "row") + " each.";
        }
        double all = total.get().value();
        return "The commonest " + (group.phrase().startsWith("“") ? "answer" : group.phrase()) + " is "
                + high.at().get(0).label() + ", with " + Formats.percent(high.value() / all) + " of "
                + Formats.number(all) + " " + Phrases.cases(question) + ", followed by "
                + second.get().at().get(0).label() + " with "
                + Formats.percent(second.get().value() / all) + ".";
    }
}
