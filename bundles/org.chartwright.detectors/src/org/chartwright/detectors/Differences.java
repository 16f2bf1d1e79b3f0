package org.chartwright.detectors;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Slot;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Query;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Courses;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** How a value differs between the groups of one field: a ranking, a difference, a rate, a curve or a season. */
public final class Differences implements Detector {
    private static final int MOST_GROUPS = 5000;
    /** What is left of a difference between sums if it is only one between counts. */
    private static final double BORROWED = 0.5;
    /** A strength is clear at this many standard errors. */
    private static final double ERRORS = 5;
    /** So few values along a number are compared, not followed. */
    private static final int FEW_POINTS = 5;

    /** With more groups than this share of the rows, each row is a thing of its own and nothing can be tested. */
    private static final double NAMES = 0.6;
    /** The eye misses sums that are less uneven than this. */
    private static final double VISIBLE = 0.05;
    /** Groups on the wrong side of zero stand out if at most this share of them are. */
    private static final double FEW_NEGATIVE = 1.0 / 3;

    @Override
    public List<Insight> detect(Question question) {
        if (QuestionKind.of(question) != QuestionKind.GROUPS) {
            return List.of();
        }
        Binding group = question.by().get(0);
        Binding value = question.value().orElseThrow();
        boolean drawn = value.slot().role() == Slot.Role.VALUE;
        boolean step = QuestionKind.isStep(question, group);
        boolean named = group.bins().isEmpty()
                && group.field().distinct() > NAMES * QuestionKind.rows(question)
                && question.chart().spec().fold().isEmpty();
        if (named && (step || group.is(FieldType.TEMPORAL)) && !question.isSummary()) {
            return List.of(Effect.NONE.as("difference", question));
        }
        boolean columns = QuestionKind.isFoldKey(question, group) && !isOfAnswers(question, value);
        if (columns && !question.isSummary() && areAlike(question, group, value)) {
            return List.of(Effect.NONE.as("difference", question));
        }
        if (named || question.isSummary() && (drawn || QuestionKind.isLeague(group)) || columns) {
            return List.of(question.insight(
                    step && group.field().distinct() > FEW_POINTS
                            ? "curve"
                            : named && !question.isSummary() ? "breakdown" : "ranking",
                    unevenness(question, group, value, named),
                    drawn ? Double.NaN : 1));
        }
        if (group.bins().isEmpty() && group.field().distinct() > MOST_GROUPS) {
            return List.of(Effect.NONE.as("difference", question));
        }
        Cells cells = Cells.of(question.chart(), value.field(), group.key());
        Effect means = cells.scaled(cells.sound(value).difference(), value);
        if (QuestionKind.isSummed(value) && !step) {
            return totals(question, group, value, means);
        }
        if (QuestionKind.role(question, group) == Reading.Role.CALENDAR_PART) {
            return List.of(season(question, group, value, means));
        }
        return List.of(signed(question, group, value, means)
                .as(
                        step
                                ? "gradient"
                                : QuestionKind.isLeague(group) ? "league" : value.isShare() ? "rate" : "difference",
                        question));
    }

    /**
     * Whether like columns of records differ neither to the eye nor beyond chance, so that their order says nothing.
     */
    private static boolean areAlike(Question question, Binding group, Binding value) {
        return unevenness(question, group, value, false) < Math.sqrt(VISIBLE)
                && !Cells.of(question.chart(), value.field(), group.key())
                        .difference()
                        .holds(question);
    }

    /**
     * Even a small gap puts things in order, so a ranking takes the root. The margins of a table of counts rank
     * nothing.
     */
    private static double unevenness(Question question, Binding group, Binding value, boolean named) {
        Field field = value.field();
        double uneven = Effect.unevenness(
                named
                        ? DoubleStream.of(
                                        field.min(),
                                        field.quantile(0.25),
                                        field.quantile(0.5),
                                        field.quantile(0.75),
                                        field.max())
                                .toArray()
                        : question
                                .chart()
                                .query(Query.of(List.of(group.key()), List.of(value.measure()))
                                        .where(question.chart().complete()))
                                .stream()
                                .mapToDouble(row -> row.number(1))
                                .toArray());
        return QuestionKind.isTally(question) ? uneven * uneven : Math.sqrt(uneven);
    }

    /** Whether the groups are the answers of a list, each with the measure of the rows that give it. */
    private static boolean isOfAnswers(Question question, Binding value) {
        return !value.field().unit().equals("%") && QuestionKind.foldsAnswers(question);
    }

    /** Sums differ by their rows' number or size, and groups of unlike means can have equal sums. */
    private static List<Insight> totals(Question question, Binding group, Binding value, Effect means) {
        Cells cells = Cells.of(question.chart(), value.field().expr(), group.key());
        Effect sums = cells.totals();
        double[] counts = cells.rows().stream().mapToDouble(cells::count).toArray();
        boolean borrowed = Effect.unevenness(counts)
                        > Effect.unevenness(
                                cells.rows().stream().mapToDouble(cells::mean).toArray())
                && question.reading().key().isEmpty()
                && !QuestionKind.isLeague(group);
        Effect effect = means.holds(question) && !borrowed
                ? new Effect(
                        Math.max(
                                sums.size(),
                                signed(question, group, value, means).size() * Math.min(1, sums.size() / VISIBLE)),
                        means.p())
                : sums.times(BORROWED);
        return List.of(
                effect.holds(question)
                                || !QuestionKind.isTarget(question, value)
                                || question.reading().key().isEmpty() && hasDrivers(question, value)
                        ? effect.as(QuestionKind.isLeague(group) ? "leaders" : "totals", question)
                        : question.insight("breakdown", Math.min(sums.size(), QuestionKind.KNOWN), Double.NaN));
    }

    /** Where nothing explains the target, its plain breakdown is the best there is. */
    private static boolean hasDrivers(Question question, Binding value) {
        Reading reading = question.reading();
        String name = value.field().name();
        return reading.fields().stream()
                .anyMatch(other -> reading.tie(name, other.name()).isEmpty()
                        && reading.strength(name, other.name())
                                > Math.max(
                                        QuestionKind.KNOWN,
                                        ERRORS / Math.sqrt(reading.table().rows())));
    }

    /** A group on the wrong side of zero matters more than its share of the variance says. */
    private static Effect signed(Question question, Binding group, Binding value, Effect effect) {
        if (!effect.holds(question) || value.field().min() >= 0) {
            return effect;
        }
        Cells cells = Cells.of(question.chart(), value.field().expr(), group.key());
        long negative = cells.rows().stream().filter(row -> cells.mean(row) < 0).count();
        return negative > 0 && negative <= FEW_NEGATIVE * cells.rows().size()
                ? new Effect(Math.sqrt(effect.size()), effect.p())
                : effect;
    }

    /** A part of the calendar is tested along the table's time, so that a trend does not pass for a season. */
    private static Insight season(Question question, Binding part, Binding value, Effect plain) {
        Reading reading = question.reading();
        return reading.time()
                .filter(time -> reading.key().contains(time)
                        && reading.tie(time.name(), part.field().name()).isPresent()
                        && time.distinct() <= Courses.MAX_PERIODS)
                .map(time -> {
                    Cells cells = Cells.of(question.chart(), value.field(), time.expr(), part.key());
                    Effect season = Courses.means(cells)
                            .season(IntStream.range(0, cells.rows().size())
                                    .boxed()
                                    .collect(Collectors.groupingBy(
                                            i -> cells.rows().get(i).value(1))));
                    return season.as("season", question).controlledFor(List.of(time.name()));
                })
                .orElseGet(() -> plain.as("season", question));
    }
}
