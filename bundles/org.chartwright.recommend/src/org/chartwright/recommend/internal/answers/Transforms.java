package org.chartwright.recommend.internal.answers;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Notation;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.TableReading;

/** Gives a field its aggregate, bands or unit of time, and the rows their weight. */
public record Transforms(TableReading reading, FieldUses uses) {
    private static final int BANDS = 6;

    /** The bands of a skewed number, whose upper ones have few rows. */
    private static final int SKEWED_BANDS = 4;

    private static final double SKEWED = 2;

    /** Curves keep so many steps as they are. */
    private static final int MOST_STEPS = 100;

    /** The most periods of events that are split into series. */
    private static final int SPLIT_PERIODS = 30;

    /** The most points of one chart that a series keeps at its own grain. */
    private static final int MOST_POINTS = 2000;

    /** The same for a series that is averaged, such as a price, whose line stays thin. */
    private static final int MOST_SMOOTH_POINTS = 6000;

    /** A grain keeps at least this share of the times apart. */
    private static final double APART = 0.9;

    /** From so many records on, two groups are samples, whose sizes say nothing. */
    private static final int MANY_RECORDS = 60;

    /** Rows are alike if the lower values are this share of the upper. */
    private static final double ALIKE = 0.7;

    public Transforms(TableReading reading) {
        this(reading, new FieldUses(reading));
    }

    /** A field as a value. A flag is the rate of its telling level, or else of its rarer one. */
    Encoding value(Field field, Aggregate aggregate) {
        if (aggregate == Aggregate.DISTINCT) {
            return Encoding.of(field.name()).withAggregate(aggregate);
        }
        if (field.type() == FieldType.QUANTITATIVE) {
            return Encoding.of(field.name()).withAggregate(aggregate, field);
        }
        List<String> levels = field.levels().stream().map(field::format).toList();
        boolean said = field.distinct() != 2
                || levels.stream().anyMatch(Lexicon.EVENT::is)
                || levels.stream().anyMatch(Lexicon.YES::is)
                        && (field.kind() != Column.Kind.NUMBER
                                || levels.stream().anyMatch(Lexicon.NO::is));
        return Encoding.of(field.name())
                .withAggregate(Aggregate.MEAN)
                .withLevel(said ? uses.event(field).orElse("") : field.format(reading.rarer(field)));
    }

    /** The ways to combine a field's rows within some groups, the best first. */
    List<Aggregate> aggregates(Field field, Optional<Field> group, boolean cyclic) {
        if (isCounted(field)) {
            return List.of(Aggregate.DISTINCT);
        }
        Quantity quantity = field.quantity();
        if (field.type() != FieldType.QUANTITATIVE) {
            return List.of(Aggregate.MEAN);
        }
        if (reading.table().source().override(field.name()).aggregate().isPresent() || quantity.countsUp()) {
            return List.of(quantity.usual());
        }
        if (group.filter(this::namesSomeTwice).isPresent() && !quantity.adds() && field.min() >= 0) {
            // The average of two things with one name would be a number that neither has.
            return List.of(Aggregate.MAX, Aggregate.MEAN);
        }
        if (quantity.adds() || uses.role(field) == Reading.Role.COUNT) {
            Aggregate total = quantity.adds() ? quantity.usual() : Aggregate.SUM;
            return group.filter(own -> comparesRows(field, own, cyclic)).isPresent()
                    ? List.of(Aggregate.MEAN, total)
                    : List.of(total, Aggregate.MEAN);
        }
        boolean merged = group.filter(own -> !reading.key().equals(List.of(own)) && uses.role(own) != Reading.Role.NAME)
                .isPresent();
        return merged && isSkewed(field) ? List.of(Aggregate.MEDIAN, Aggregate.MEAN) : List.of(Aggregate.MEAN);
    }

    /** Whether the user asked for the number of its different values. */
    boolean isCounted(Field field) {
        return reading.table().source().override(field.name()).aggregate().equals(Optional.of(Aggregate.DISTINCT));
    }

    private boolean namesSomeTwice(Field group) {
        return (uses.role(group) == Reading.Role.NAME || uses.role(group) == Reading.Role.TEXT)
                && group.distinct() + group.missing() < reading.table().rows();
    }

    /**
     * Whether a few large values pull its mean, while its median still tells groups apart. Whole numbers in a
     * cross-table may be counts, whose mean at least goes with their total.
     */
    private boolean isSkewed(Field field) {
        return field.skew() > SKEWED
                && field.quantile(0.4) > field.min()
                && field.distinct() > 2 * FieldUses.FEW_VALUES
                && field.quantity().kind() == Quantity.Kind.LEVEL
                && !(field.integral() && reading.key().size() > 1)
                && reading.recipes().weight(Optional.of(field)).isEmpty();
    }

    /** Whether the totals of some groups would mostly say how many rows each has. */
    private boolean comparesRows(Field field, Field group, boolean cyclic) {
        Reading.Shape shape = reading.shape().value();
        if (shape == Reading.Shape.COUNTS
                || Lexicon.FREQUENCY.is(field.heading()) && reading.time().isEmpty()) {
            return false;
        }
        // The lines of joined tables are transactions, and more of them is more of the amount.
        if (!DataModel.of(reading.table()).origins().isEmpty()
                && field.quantity().kind() == Quantity.Kind.AMOUNT
                && group.type() != FieldType.QUANTITATIVE) {
            return false;
        }
        if (cyclic || uses.role(group) == Reading.Role.CALENDAR_PART) {
            return field.quantity().kind() == Quantity.Kind.STOCK
                    || reading.time().filter(reading.key()::contains).isPresent();
        }
        return group.type() == FieldType.QUANTITATIVE
                || reading.key().isEmpty()
                        && reading.table().rows() >= MANY_RECORDS
                        && field.quantile(0.1) > ALIKE * field.quantile(0.9)
                || shape == Reading.Shape.REPEATED_MEASURES
                || group.distinct() == 2
                        && group.type().isCategory()
                        && reading.table().rows() >= MANY_RECORDS
                        && (uses.role(group) == Reading.Role.FLAG
                                || EnumSet.of(Reading.Shape.RECORDS, Reading.Shape.SURVEY, Reading.Shape.NAMED_THINGS)
                                        .contains(shape));
    }

    /** A field as a grouping. A smooth value is one that is averaged. */
    Encoding position(Field field, long series, boolean smooth) {
        Encoding plain = Encoding.of(field.name());
        if (series > 1
                && uses.isNumber(field)
                && field.distinct() <= (uses.isNamedAsStep(field) ? MOST_STEPS : FieldUses.FEW_VALUES)
                && (!field.integral() || field.max() - field.min() > FieldUses.FEW_VALUES)) {
            return plain;
        }
        if (uses.isNumber(field)) {
            return plain.withBins(
                    field.distinct() <= FieldUses.FEW_VALUES && field.max() - field.min() <= FieldUses.FEW_VALUES
                            ? FieldUses.FEW_VALUES
                            : field.skew() > SKEWED ? SKEWED_BANDS : BANDS);
        }
        if (field.type() != FieldType.TEMPORAL) {
            return plain;
        }
        if (reading.key().contains(field)) {
            return field.distinct() * series <= (smooth ? MOST_SMOOTH_POINTS : MOST_POINTS)
                    ? plain.withUnit(grain(field))
                    : plain;
        }
        if (field.notation() == Notation.TIME_OF_DAY) {
            return plain.withUnit(TimeUnit.HOUR_OF_DAY);
        }
        return series == 1
                ? plain
                : plain.withUnit(TimeUnit.LINEAR.stream()
                        .filter(unit -> unit.compareTo(field.resolution()) >= 0
                                && field.max() - field.min() <= SPLIT_PERIODS * unit.seconds())
                        .findFirst()
                        .orElse(TimeUnit.YEAR));
    }

    /** The coarsest unit that keeps the times of a series apart. */
    private TimeUnit grain(Field time) {
        double step = (time.max() - time.min()) / Math.max(1, time.distinct() - 1);
        return TimeUnit.LINEAR.stream()
                .filter(unit -> unit.compareTo(time.resolution()) <= 0
                        || APART * unit.seconds() <= step
                                && unit.compareTo(TimeUnit.MONTH) >= 0
                                && time.distinct() > FieldUses.FEW_VALUES
                                && reading.key().size() == 1)
                .reduce((finer, coarser) -> coarser)
                .orElseThrow();
    }

    /** The weight that the rows have in a chart of some fields, for a value or else for a count; empty for none. */
    public String weight(List<String> shown, Optional<Field> value) {
        List<String> key = reading.key().stream().map(Field::name).toList();
        return reading.recipes()
                .weight(value)
                .filter(weight -> !shown.contains(weight.name())
                        && (key.isEmpty()
                                || !shown.containsAll(key)
                                || value.filter(reading.key()::contains).isPresent()
                                || value.isEmpty()))
                .map(Field::name)
                .orElse("");
    }
}
