package org.chartwright.recommend.internal.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.eclipse.core.runtime.IProgressMonitor;

/** Says which shapes of answer suit some framed fields, and how well. */
final class ShapeChoice {
    private static final double SECOND = 0.85;
    private static final double THIRD = 0.7;

    /** Boxes need this many rows each, and are compared up to this many. */
    private static final int ROWS_PER_BOX = 8;

    private static final int MOST_BOXES = 12;

    /** So few times are compared, and not followed. */
    private static final int FEW_TIMES = 3;

    private static final int MOST_LINES = 16;
    private static final int SHORT_LABEL = 14;
    private static final double FILLED = 0.8;

    /** Ordered levels make a line from this many on. */
    private static final int LEAST_STEPS = 7;

    private static final String IN_ORDER = "Values that come in an order are followed along a line.";
    private static final String COMPARED = "Groups are compared best along one scale.";
    private static final String TWO_STATES = "The same things are in two states, so what changed comes first.";

    private final FieldUses uses;
    private final Framing framing;
    private final Table table;
    private final List<Answer> answers = new ArrayList<>();

    private ShapeChoice(FieldUses uses, Framing framing, Table table) {
        this.uses = uses;
        this.framing = framing;
        this.table = table;
    }

    /** The best first. */
    static List<Answer> of(Framing framing, FieldUses uses, IProgressMonitor monitor) {
        Table derived = uses.reading().table().derive(framing.rows().formulas(), monitor);
        ShapeChoice choice = new ShapeChoice(
                uses, framing, framing.rows().fold().map(derived::fold).orElse(derived));
        List<Field> by = framing.byNames().stream().map(choice.table::field).toList();
        if (framing.kind() == Framing.Kind.ON_GLOBE) {
            choice.add(AnswerShape.POSITIONS, 1, "Two coordinates make a map.");
        } else if (framing.kind() == Framing.Kind.ROW_BY_ROW) {
            choice.rowByRow(by);
        } else if (by.size() == 1) {
            choice.grouped(by.get(0));
        } else {
            choice.crossed(by.get(0), by.get(1));
        }
        return choice.answers.stream()
                .sorted(Comparator.comparingDouble(answer -> -answer.fit()))
                .toList();
    }

    private void add(AnswerShape shape, double fit, String reason) {
        answers.add(Answer.of(framing, shape, fit, reason));
    }

    private Optional<Field> value() {
        return framing.valueNames().stream().findFirst().map(table::field);
    }

    private Optional<Aggregate> aggregate() {
        return framing.values().stream().findFirst().flatMap(Encoding::aggregate);
    }

    private boolean addsUp() {
        return aggregate().filter(Aggregate::addsUp).isPresent()
                && framing.values().get(0).calculation() != Calculation.INDEX;
    }

    private void rowByRow(List<Field> by) {
        if (by.isEmpty()) {
            add(AnswerShape.SPREAD, 1, "One number by itself has a spread to show.");
            return;
        }
        boolean named = by.size() == 1 && framing.item().isPresent();
        boolean states = named
                && value().filter(later -> uses.precedes(by.get(0), later)).isPresent();
        add(
                AnswerShape.RELATION,
                states ? SECOND : 1,
                "Two numbers with many values are a dot for each row, with the explained one up.");
        if (named) {
            add(
                    AnswerShape.CHANGE,
                    states ? 1 : SECOND,
                    states ? TWO_STATES : "The two numbers may be one quantity in two states.");
        }
    }

    /** Whether a grouping has an order, and enough steps to follow. */
    private boolean isFollowed(Field axis) {
        Optional<TimeUnit> cycle =
                Framing.cycles(framing.by().subList(0, 1)).stream().findFirst();
        if (axis.type() == FieldType.TEMPORAL) {
            return cycle.map(
                            unit -> unit == TimeUnit.HOUR_OF_DAY || framing.by().size() > 1)
                    .orElse(axis.distinct() > FEW_TIMES);
        }
        boolean many = axis.distinct() >= LEAST_STEPS || framing.by().size() > 1 && axis.distinct() > FEW_TIMES;
        return switch (uses.isStep(axis) ? Reading.Role.STEP : uses.role(axis)) {
            case STEP -> axis.distinct() > FEW_TIMES;
            case CALENDAR_PART ->
                axis.type() != FieldType.NOMINAL
                        && (axis.distinct() > MOST_BOXES
                                || axis.distinct() == MOST_BOXES && !addsUp()
                                || framing.by().size() > 1 && many);
            default ->
                many
                        && (axis.type() == FieldType.QUANTITATIVE
                                        && framing.by().size() > 1
                                || axis.type() == FieldType.ORDINAL
                                        && axis.scale().isEmpty()
                                        && axis.levels().stream()
                                                .allMatch(level ->
                                                        axis.format(level).length() <= SHORT_LABEL)
                                        && value().isPresent()
                                        && (framing.by().size() > 1
                                                || axis.kind() == Column.Kind.NUMBER && axis.distinct() > MOST_BOXES
                                                || uses.reading().key().contains(axis)
                                                        && uses.role(axis) != Reading.Role.NAME));
        };
    }

    private void grouped(Field axis) {
        // Totals of years with many gaps between them would be scraps of a line.
        boolean gapped = axis.type() == FieldType.TEMPORAL
                && axis.resolution() == TimeUnit.YEAR
                && aggregate()
                        .filter(own -> own == Aggregate.SUM || own == Aggregate.COUNT)
                        .isPresent()
                && axis.distinct() < FILLED * (axis.max() - axis.min()) / TimeUnit.YEAR.seconds();
        boolean followed = isFollowed(axis) && !gapped;
        boolean spread = axis.type().isCategory()
                && !addsUp()
                && value().filter(uses::isNumber).isPresent()
                && !framing.rows().options().containsKey("weight");
        boolean boxes = spread && !followed && !uses.isSequence(axis) && hasBoxes(axis, value().orElseThrow());
        boolean codes =
                uses.isPlace(axis) && (axis.kind() == Column.Kind.NUMBER || Lexicon.IDENTIFIER.ends(axis.heading()));
        add(AnswerShape.GROUPS, followed || boxes || codes ? SECOND : 1, COMPARED);
        if (axis.type() != FieldType.NOMINAL && axis.type() != FieldType.IDENTIFIER) {
            add(AnswerShape.COURSE, followed ? 1 : SECOND, IN_ORDER);
        }
        if (spread) {
            add(
                    AnswerShape.SPREAD,
                    boxes ? 1 : THIRD,
                    "Each group has many rows, whose spread says more than their average.");
        }
        if (addsUp() || value().filter(field -> field.unit().equals("%")).isPresent()) {
            add(AnswerShape.PARTS, SECOND, "The groups are the parts of one whole.");
        }
        if (uses.isPlace(axis)) {
            add(
                    AnswerShape.REGIONS,
                    codes ? 1 : THIRD,
                    "The groups are places. A map shows where they are, and bars rank them.");
        }
    }

    private boolean hasBoxes(Field groups, Field number) {
        return groups.distinct() <= MOST_BOXES
                && table.rows() >= ROWS_PER_BOX * groups.distinct()
                && number.distinct() > FieldUses.FEW_VALUES
                && number.quantile(0.25) < number.quantile(0.5)
                && number.quantity().ratio().isEmpty()
                && number.quantity().grain().isEmpty();
    }

    private void crossed(Field axis, Field series) {
        boolean followed = isFollowed(axis);
        boolean answers = framing.rows().fold().isPresent() && !series.scale().isEmpty();
        boolean mix = answers
                || value().isEmpty() && !uses.isSequence(axis)
                || value().filter(field -> addsUp()
                                        && (uses.role(field) == Reading.Role.COUNT
                                                || !series.scale().isEmpty()))
                                .isPresent()
                        && !followed;
        boolean nested = addsUp()
                && value().isPresent()
                && (uses.role(series) == Reading.Role.NAME
                        || uses.reading()
                                .tie(axis.name(), series.name())
                                .filter(tie -> tie.kind().equals("hierarchy"))
                                .isPresent());
        boolean states = value().isPresent()
                && (uses.hasTwoStates(axis) || uses.hasTwoStates(series))
                && Math.max(axis.distinct(), series.distinct()) > FEW_TIMES;
        add(
                AnswerShape.CROSSED,
                followed ? THIRD : mix || nested || states ? SECOND : 1,
                "Two groupings are compared side by side.");
        if (axis.type() != FieldType.NOMINAL && axis.type() != FieldType.IDENTIFIER) {
            add(AnswerShape.COURSE, followed && !mix ? 1 : SECOND, IN_ORDER);
        }
        if (addsUp()
                || answers
                || value().filter(field -> field.min() >= 0 && field.max() <= 100)
                        .isPresent()) {
            add(AnswerShape.PARTS, nested ? 1 : mix ? THIRD : SECOND, "The series are the parts of each total.");
            add(
                    AnswerShape.SHARES,
                    mix ? 1 : followed ? SECOND : THIRD,
                    "The mix within each group shows when all are stretched to 100%.");
        }
        if (states) {
            add(AnswerShape.CHANGE, followed ? THIRD : 1, TWO_STATES);
        } else if (value().isPresent() && axis.type() == FieldType.TEMPORAL && series.distinct() > MOST_LINES) {
            add(
                    AnswerShape.CHANGE,
                    SECOND,
                    "There are too many things for a line each, but their first and last values fit.");
        }
    }
}
