package org.chartwright.recommend.internal.insights;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Interest;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.recommend.internal.weights.BuiltInWeight;
import org.chartwright.recommend.internal.weights.Shifts;

/**
 * Weighs an insight: its interest is the root of the fitted chance that it tells one of an analyst's stories. The root
 * keeps weak stories apart by more than the choice of an idiom can make up.
 */
public record WeighedInsight(ChartQuestion question, Detectors.Found found) {
    private static final double STRONG = 0.6;
    private static final double CLEAR = 0.3;

    /** The merit of a kind of weight 1, at the least and the greatest effect. */
    private static final double LEAST_MERIT = 0.3;

    private static final double MOST_MERIT = 0.9;

    /** A relation with a smaller p has its full merit in a table with up to so many. */
    private static final double BEYOND_DOUBT = 1e-6;

    private static final double FEW_RELATIONS = 3;

    /** The log-odds that a story loses if it is sure to be junk, which costs a reader more than a dull chart does. */
    private static final double JUNK = 7;

    /** Up to this many things can each have a line or a panel. */
    public static final int FEW_THINGS = 16;

    /** The tie that makes a question pointless, if one does. Two states of one quantity may be compared. */
    public static Optional<Reading.Tie> tie(ChartQuestion question) {
        if (question.isOnGlobe()) {
            return Optional.empty();
        }
        List<String> names = Stream.concat(question.subject().stream(), question.extras().stream())
                .map(binding -> binding.field().name())
                .toList();
        return names.stream()
                .flatMap(a -> names.stream().flatMap(b -> question.reading().tie(a, b).stream()))
                .filter(tie -> !tie.kind().equals("hierarchy") || !isNested(question, tie))
                .filter(tie -> !tie.kind().equals("states")
                        || question.by().stream()
                                .anyMatch(
                                        by -> by.slot().role() == Slot.Role.POSITION && by.is(FieldType.QUANTITATIVE)))
                .findFirst();
    }

    /** A total may be broken down by a parent and its children. */
    private static boolean isNested(ChartQuestion question, Reading.Tie tie) {
        return question.value()
                        .filter(value -> value.slot().role() == Slot.Role.VALUE
                                && value.aggregate().addsUp()
                                && value.aggregate() != Aggregate.COUNT)
                        .isPresent()
                && question.by().stream()
                        .map(by -> by.field().name())
                        .toList()
                        .equals(List.of(tie.second(), tie.first()));
    }

    public boolean holds() {
        Insight insight = found.insight();
        return Double.isNaN(insight.p()) || question.holds(insight.effect(), insight.p());
    }

    private double weight(BuiltInWeight weight) {
        return weight.of(question.request());
    }

    public Features features() {
        return StoryFeatures.of(this);
    }

    /** The share of the rows that are behind it. */
    double rowShare() {
        return Math.min(1, (double) found.insight().rows() / Math.max(1, question.allRows()));
    }

    /** Whether a number is in the chart only to be held fixed, so that its own effect remains to be told. */
    boolean holdsFixed(String column) {
        return found.insight().controlled().contains(column)
                && question.reading().table().field(column).type() == FieldType.QUANTITATIVE;
    }

    boolean isMap() {
        return found.kind().tasks().contains(Task.LOCATION);
    }

    public Optional<String> commonCause() {
        List<Binding> subject = question.subject();
        return subject.size() != 2
                        || Double.isNaN(found.insight().p())
                        || subject.get(1).is(FieldType.TEMPORAL)
                        || !found.insight().controlled().isEmpty()
                ? Optional.empty()
                : question.reading()
                        .commonCause(
                                subject.get(0).field().name(),
                                subject.get(1).field().name());
    }

    /** Its interest before any idiom is chosen. */
    public double degree() {
        Features features = features();
        double junk = junk(features);
        return degree(fitted(features, junk), merit(junk));
    }

    private double degree(double chance, double merit) {
        return found.kind().factor(question.request())
                * (commonCause().isPresent() ? weight(BuiltInWeight.INTEREST_EXPLAINED) : 1)
                * Math.max(Math.sqrt(chance), merit);
    }

    private double fitted(Features features, double junk) {
        return Model.chance(question.reading().models().story().logOdds(features)
                - JUNK * junk
                + Shifts.of(question.request()).story(features));
    }

    private double junk(Features features) {
        return Model.chance(question.reading().models().junk().logOdds(features));
    }

    /**
     * What speaks for it whatever its columns are: the weight of its kind, and its size. That counts for a kind that
     * the model does not know, and for a clear relation, or one that a third field brings out, in a table with few.
     */
    private double merit(double junk) {
        Insight insight = found.insight();
        TableReading reading = question.reading();
        boolean known = reading.models().kinds().contains(insight.kind());
        boolean hidden = found.needsSplit()
                || !insight.controlled().isEmpty() && question.by().size() > 1;
        boolean clear =
                hidden || insight.p() < BEYOND_DOUBT && question.subject().size() == 2;
        double share = !known ? 1 : clear ? Math.min(1, Math.sqrt(FEW_RELATIONS / reading.discoveries(false))) : 0;
        return share
                * (known ? 1 - junk : 1)
                * found.kind().usualWeight()
                * (LEAST_MERIT + (MOST_MERIT - LEAST_MERIT) * Math.sqrt(insight.effect()));
    }

    /** The interest as an idiom shows it, which may be made for another task first, or add fields. */
    public Interest told(boolean firstTask) {
        double factor = firstTask ? 1 : weight(BuiltInWeight.INTEREST_LATER_TASK);
        for (Binding extra : question.extras()) {
            boolean sized = extra.slot().channel() == Channel.AREA
                    && question.reading().role(extra.field().name()).value() == Reading.Role.SIZE;
            factor *= weight(sized ? BuiltInWeight.INTEREST_SIZED : BuiltInWeight.INTEREST_EXTRA);
        }
        Features features = features();
        double junk = junk(features);
        double chance = fitted(features, junk);
        double merit = merit(junk);
        Insight insight = found.insight();
        String name = found.kind().wording().name();
        String start = Double.isNaN(insight.p())
                ? Formats.capitalise(name) + ", which needs no test"
                : (insight.effect() >= STRONG ? "A strong " : insight.effect() >= CLEAR ? "A clear " : "A slight ")
                        + name + ", beyond chance among " + Formats.count(question.trials(), "question");
        Model model = question.reading().models().story();
        return new Interest(
                Math.min(1, factor * degree(chance, merit)),
                start + " (effect " + Formats.fixed(insight.effect(), 2) + "). "
                        + (merit > Math.sqrt(chance)
                                ? "It counts by its size and its kind, whatever its columns are."
                                : StoryReasons.of(
                                        chance, model.shifts(features), JUNK * junk, StoryColumns.of(question)))
                        + commonCause()
                                .map(cause -> " Both follow " + cause + ".")
                                .orElse(""));
    }
}
