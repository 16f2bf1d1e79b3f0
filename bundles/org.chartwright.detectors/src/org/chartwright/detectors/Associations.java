package org.chartwright.detectors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Correlations;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/**
 * How two numbers go together: straight, along a curve, differently within groups, or as one quantity in two states.
 */
public final class Associations implements Detector {
    private static final int MOST_GROUPS = 30;
    /** Fewer dots than this say little, however straight they lie. */
    private static final int LEAST_ROWS = 7;
    /** A correlation counts for at most this much more than it has once long tails are tamed. */
    private static final double BY_TAILS = 0.25;
    /** A correlation within a group counts from this size on. */
    private static final double SOME = 0.22;
    /** Within groups, a correlation above this is a formula. */
    private static final double EXACT = 0.995;
    /** Groups lie apart if they explain this much of either number. */
    private static final double APART = 0.45;
    /** The most that groups which lie apart add to an association. */
    private static final double BY_COLOUR = 0.1;

    @Override
    public List<Insight> detect(Question question) {
        if (QuestionKind.of(question) != QuestionKind.CLOUD) {
            return List.of();
        }
        Binding x = question.by().get(0);
        Binding y = question.value().orElseThrow();
        if (question.reading()
                .tie(x.field().name(), y.field().name())
                .filter(tie -> tie.kind().equals("states"))
                .isPresent()) {
            return List.of(question.insight(
                    "change",
                    Changes.size(question, x, y),
                    question.item().isPresent() && question.by().size() == 1 ? Double.NaN : 1));
        }
        if (question.chart().table().rows() < LEAST_ROWS) {
            return List.of(Effect.NONE.as("association", question));
        }
        Row tamed = Correlations.overall(question.chart(), Cells.tamed(x.field()), Cells.tamed(y.field()));
        double informative = Math.min(Cells.informative(x.field()), Cells.informative(y.field()));
        double r = Correlations.overall(
                        question.chart(), x.field().expr(), y.field().expr())
                .number(1);
        Effect test = Effect.ofCorrelation(tamed.number(1), tamed.number(0) * informative);
        Effect straight = new Effect(
                Math.max(test.size(), r * tamed.number(1) > 0 ? Math.min(Math.abs(r), test.size() + BY_TAILS) : 0),
                test.p());
        Insight overall = (informative < 1 ? Optional.<Effect>empty() : Bends.of(question, x, y, straight))
                .map(bend -> bend.as("bend", question))
                .orElseGet(() -> straight.as("association", question));
        return List.of(question.by().size() == 1 ? overall : grouped(question, overall, informative == 1));
    }

    private static Insight grouped(Question question, Insight overall, boolean tame) {
        Chart chart = question.chart();
        Binding x = question.by().get(0);
        Binding y = question.value().orElseThrow();
        Binding group = question.by().get(1);
        if (group.field().distinct() > MOST_GROUPS
                || group.isTime() && group.field().distinct() > 2) {
            return Effect.NONE.as("association", question);
        }
        Correlations within = Correlations.within(chart, group.key(), Cells.tamed(x.field()), Cells.tamed(y.field()));
        double[] each = within.each();
        List<Effect> apart = Stream.of(x, y)
                .map(measure -> Cells.of(chart, measure.field(), group.key()).difference())
                .filter(effect -> effect.holds(question))
                .toList();
        double r = Correlations.overall(chart, Cells.tamed(x.field()), Cells.tamed(y.field()))
                .number(1);
        Effect together = within.together();
        double left = apart.stream()
                .mapToDouble(effect -> 1 - effect.size() * effect.size())
                .reduce(1, (a, b) -> a * b);
        if (tame
                && each.length > 1
                && together.size() > SOME
                && together.size() < EXACT
                && together.holds(question)
                && apart.size() == 2
                && r * Math.signum(within.pooled()) < SOME * together.size()
                && Arrays.stream(each).allMatch(value -> value * within.pooled() > 0)) {
            return question.insight("reversal", Math.min(1, Math.abs(within.pooled() - r)), together.p())
                    .controlledFor(List.of(group.field().name()));
        }
        int high = Statistics.highest(each);
        int low = Statistics.lowest(each);
        if (tame
                && within.unlike().holds(question)
                && each[high] > SOME
                && each[low] < -SOME
                && within.of(high).holds(question)
                && within.of(low).holds(question)) {
            return question.insight(
                            "contrast",
                            Math.max(Math.abs(r), within.unlike().size()),
                            within.unlike().p())
                    .controlledFor(List.of(group.field().name()));
        }
        double p = apart.stream().mapToDouble(Effect::p).max().orElse(1);
        if (QuestionKind.isTarget(question, group)
                && apart.size() == 2
                && apart.stream().anyMatch(effect -> effect.size() > APART)) {
            return question.insight("separation", Math.sqrt(1 - left), p);
        }
        // Colour is worth its cost when the groups lie apart.
        return apart.stream().anyMatch(effect -> effect.size() > APART)
                        && overall.effect() > APART
                        && together.size() > SOME * overall.effect()
                ? question.insight(
                        "grouped-association",
                        Math.min(1, overall.effect() + BY_COLOUR * Math.sqrt(1 - left)),
                        overall.p())
                : Effect.NONE.as("association", question);
    }
}
