package org.chartwright.detectors;

import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.detectors.statistics.Course;
import org.chartwright.detectors.statistics.Courses;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** The form of a question, which tells the detector that answers it. */
public enum QuestionKind {
    /** One number alone. */
    NUMBER,
    /** The rows in each of some groups. */
    COUNTS,
    /** The rows by two groupings. */
    MIX,
    /** A value by one grouping. */
    GROUPS,
    /** A value by two groupings. */
    CROSSED,
    /** Two numbers row by row, perhaps in groups. */
    CLOUD,
    /** A value or a count along time, or by a cycle of it. */
    TIMELINE,
    /** The same in several series. */
    TIMELINES,
    NONE;

    /** The ordered bands that a table is listed by make a curve if there are more than this. */
    private static final int FEW_STEPS = 6;
    /** More unordered groups than this are read as a league table. */
    private static final int FEW_GROUPS = 9;

    /** The effect of what is worth knowing of the target, though nothing stands out in it. */
    static final double KNOWN = 0.07;

    public static QuestionKind of(Question question) {
        List<Binding> by = question.by();
        boolean valued = question.value().isPresent();
        if (by.isEmpty()) {
            return valued ? NUMBER : NONE;
        }
        if (RunningTotals.answer(question)) {
            return NONE;
        }
        Binding first = by.get(0);
        if (Geography.position(question).isPresent()
                || role(question, first) == Reading.Role.PLACE
                        && !first.field().type().isCategory()) {
            return NONE;
        }
        if (valued
                && first.is(FieldType.QUANTITATIVE)
                && first.slot().role() != Slot.Role.POSITION
                && first.slot().role() != Slot.Role.SERIES) {
            return CLOUD;
        }
        if (isTimeline(first) && isGrid(question)) {
            return by.size() == 1 ? TIMELINE : TIMELINES;
        }
        return by.size() == 1 ? (valued ? GROUPS : COUNTS) : valued ? CROSSED : MIX;
    }

    /** Two times are two groups, and so are the places of a cycle that the data has not been round twice. */
    private static boolean isTimeline(Binding time) {
        if (!time.is(FieldType.TEMPORAL) || time.field().distinct() <= 2) {
            return false;
        }
        double span = time.field().max() - time.field().min();
        return time.isTime()
                || span >= Course.ROUNDS * Course.length(time.timeUnit())
                        && span <= Courses.MAX_PERIODS * time.timeUnit().seconds();
    }

    /** Whether the chart's {@link Grid} holds all of the question. */
    public static boolean isGrid(Question question) {
        List<Slot.Role> roles =
                question.by().stream().map(binding -> binding.slot().role()).toList();
        return (roles.equals(List.of(Slot.Role.POSITION))
                        || roles.equals(List.of(Slot.Role.POSITION, Slot.Role.SERIES)))
                && question.chart()
                        .first(Slot.Role.VALUE)
                        .filter(value -> question.value().map(value::equals).orElse(value.countsRows()))
                        .isPresent();
    }

    /** The rows that the counts of its fields' values are of: those that pass its filters, or else all. */
    static long rows(Question question) {
        return (question.chart().spec().filters().isEmpty()
                        ? question.reading().table()
                        : question.chart().table())
                .rows();
    }

    static Reading.Role role(Question question, Binding binding) {
        return question.reading().role(binding.field().name()).value();
    }

    static boolean isTarget(Question question, Binding binding) {
        return question.reading()
                .target()
                .filter(guess -> guess.value().name().equals(binding.field().name()))
                .isPresent();
    }

    static boolean isFoldKey(Question question, Binding binding) {
        return question.chart()
                .spec()
                .fold()
                .filter(fold -> fold.key().equals(binding.field().name()))
                .isPresent();
    }

    /** Whether its fold is of formulas made for this chart, as the answers of a list are. */
    public static boolean foldsAnswers(Question question) {
        ChartSpec spec = question.chart().spec();
        return spec.fold()
                .filter(fold ->
                        spec.formulas().stream().map(Formula::name).toList().containsAll(fold.columns())
                                && question.reading().table().fields().stream()
                                        .noneMatch(field -> fold.columns().contains(field.name())))
                .isPresent();
    }

    static boolean isLeague(Binding group) {
        return !group.isOrdered() && group.field().distinct() > FEW_GROUPS;
    }

    /** Whether a value is drawn as the sum of its rows. */
    static boolean isSummed(Binding value) {
        return value.slot().role() == Slot.Role.VALUE
                && (value.aggregate() == Aggregate.SUM || value.aggregate() == Aggregate.LAST);
    }

    /** Whether a grouping is a number that was set, or put into bands, so that the values along it make a curve. */
    static boolean isStep(Question question, Binding group) {
        return group.is(FieldType.QUANTITATIVE) && role(question, group) != Reading.Role.CALENDAR_PART
                || role(question, group) == Reading.Role.STEP
                || group.is(FieldType.ORDINAL)
                        && question.reading().key().equals(List.of(group.field()))
                        && group.field().distinct() > FEW_STEPS;
    }

    /** Whether the value says how many cases each row stands for. */
    static boolean isTally(Question question) {
        return question.value()
                .filter(value -> isSummed(value) && role(question, value) == Reading.Role.COUNT)
                .isPresent();
    }

    /** Whether only the chart's {@link Grid} has the values that are drawn. */
    public static boolean isCalculated(Question question) {
        return question.chart()
                .first(Slot.Role.VALUE)
                .filter(value -> value.isCalculated() || value.aggregate() == Aggregate.DISTINCT)
                .isPresent();
    }
}
