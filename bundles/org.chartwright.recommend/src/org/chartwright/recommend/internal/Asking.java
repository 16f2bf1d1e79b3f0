package org.chartwright.recommend.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.Folds;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.scene.Theme;

/** Turns fields into plain charts: which is the value, and with what aggregate, bands or unit of time. */
final class Asking {
    /** A number with at most this many values, each repeated, is a grouping rather than a scale. */
    private static final int FEW_VALUES = 12;

    private static final int BANDS = 6;
    /** Numbered levels are averaged from this many on; fewer are as likely codes. */
    private static final int LEAST_RATINGS = 5;
    /** The bands of a skewed number, whose upper ones have few rows. */
    private static final int SKEWED_BANDS = 4;
    /** A field of this standing may be the outcome as well as the target. */
    private static final double CLOSE_SECOND = 0.75;
    /** The most periods of events that are split into series. */
    private static final int SPLIT_PERIODS = 30;

    /** The most points of one chart that a series keeps at its own grain. */
    private static final int MOST_POINTS = 2000;

    /** The same for a series that is averaged, such as a price, whose line stays thin. */
    private static final int MOST_SMOOTH_POINTS = 6000;

    /** A grain keeps at least this share of the times apart. */
    private static final double APART = 0.9;

    private static final ChartSpec PLAIN = ChartSpec.of("plain");

    private final TableReading reading;
    private final Table table;

    Asking(TableReading reading) {
        this.reading = reading;
        table = reading.table();
    }

    private Reading.Role role(Field field) {
        return reading.role(field.name()).value();
    }

    boolean isTarget(Field field) {
        return reading.target().filter(guess -> guess.value() == field).isPresent();
    }

    /** Whether it has a level or a rate to tell: a measure, a flag, a two-valued target or a rating in numbers. */
    boolean isMeasurable(Field field) {
        return field.type() == FieldType.QUANTITATIVE
                ? role(field) != Reading.Role.CALENDAR_PART && role(field) != Reading.Role.STEP
                : field.distinct() == 2
                        ? role(field) == Reading.Role.FLAG || isTarget(field)
                        : role(field) == Reading.Role.BAND
                                && field.kind() == Column.Kind.NUMBER
                                && field.asMeasure("").isPresent()
                                && (isTarget(field)
                                        || Names.isRating(field.name())
                                        || field.distinct() >= LEAST_RATINGS);
    }

    private boolean isScale(Field field) {
        return field.type() == FieldType.QUANTITATIVE
                && role(field) != Reading.Role.STEP
                && role(field) != Reading.Role.CALENDAR_PART
                && (field.distinct() > FEW_VALUES || table.rows() < 2L * FEW_VALUES + 2 * field.distinct());
    }

    /** A field as a value. Amounts add up over events and over named things; among records they are averaged. */
    Encoding value(Field field, boolean totals) {
        if (field.type() != FieldType.QUANTITATIVE) {
            boolean said = field.distinct() != 2
                    || field.levels().stream()
                            .map(field::format)
                            .anyMatch(level -> Lexicon.YES.is(level) || Lexicon.EVENT.is(level));
            return Encoding.of(field.name())
                    .withAggregate(Aggregate.MEAN)
                    .withLevel(said ? "" : field.format(reading.rarer(field)));
        }
        Quantity quantity = field.quantity();
        boolean chosen = table.source().override(field.name()).aggregate().isPresent();
        return Encoding.of(field.name())
                .withAggregate(
                        chosen || totals && quantity.adds() || quantity.countsUp()
                                ? quantity.usual()
                                : totals && role(field) == Reading.Role.COUNT ? Aggregate.SUM : Aggregate.MEAN,
                        field);
    }

    private boolean addsUpBy(Field group) {
        return group.type() != FieldType.QUANTITATIVE
                && switch (reading.shape().value()) {
                    case EVENTS, COUNTS, CROSS_TABLE, NAMED_THINGS -> role(group) != Reading.Role.FLAG;
                    case THINGS_OVER_TIME -> group.type() == FieldType.TEMPORAL && isComplete();
                    default -> false;
                };
    }

    /** The things of a panel are compared by what they hold now, and not by their average over all times. */
    private boolean isHeldBy(Field field, Field group) {
        return field.quantity().kind() == Quantity.Kind.STOCK
                && group.type() == FieldType.NOMINAL
                && reading.key().contains(group);
    }

    /** Whether every thing has a row at nearly every time, so that their sum means something. */
    private boolean isComplete() {
        return table.rows()
                >= APART * reading.key().stream().mapToDouble(Field::distinct).reduce(1, (a, b) -> a * b);
    }

    /** A field as a grouping. */
    Encoding position(Field field, long series, boolean smooth) {
        Encoding plain = Encoding.of(field.name());
        if (field.type() == FieldType.QUANTITATIVE
                && role(field) != Reading.Role.STEP
                && role(field) != Reading.Role.CALENDAR_PART) {
            return plain.withBins(
                    field.distinct() <= FEW_VALUES && field.max() - field.min() <= FEW_VALUES
                            ? FEW_VALUES
                            : field.skew() > 2 ? SKEWED_BANDS : BANDS);
        }
        if (field.type() != FieldType.TEMPORAL) {
            return plain;
        }
        if (field.notation() == Notation.TIME_OF_DAY && !reading.key().contains(field)) {
            return plain.withUnit(TimeUnit.HOUR_OF_DAY);
        }
        if (!reading.key().contains(field)) {
            return series == 1
                    ? plain
                    : plain.withUnit(TimeUnit.LINEAR.stream()
                            .filter(unit -> unit.compareTo(field.resolution()) >= 0
                                    && field.max() - field.min() <= SPLIT_PERIODS * unit.seconds())
                            .findFirst()
                            .orElse(TimeUnit.YEAR));
        }
        double step = (field.max() - field.min()) / Math.max(1, field.distinct() - 1);
        TimeUnit grain = TimeUnit.LINEAR.stream()
                .filter(unit -> unit.compareTo(field.resolution()) <= 0
                        || APART * unit.seconds() <= step
                                && unit.compareTo(TimeUnit.MONTH) >= 0
                                && field.distinct() > FEW_VALUES
                                && reading.key().size() == 1)
                .reduce((finer, coarser) -> coarser)
                .orElseThrow();
        return field.distinct() * series <= (smooth ? MOST_SMOOTH_POINTS : MOST_POINTS) ? plain.withUnit(grain) : plain;
    }

    /** A value, or else the number of rows, by one or two fields. */
    ChartSpec grid(Optional<Field> value, Field position, Optional<Field> series) {
        boolean smooth = value.filter(field -> !field.quantity().adds()).isPresent();
        Encoding across = position(position, series.map(Field::distinct).orElse(1L), smooth);
        boolean coarser = reading.key().contains(position)
                && position.type() == FieldType.TEMPORAL
                && across.unit().isEmpty();
        ChartSpec spec = PLAIN.with("position", across)
                .with(
                        "value",
                        value.map(field -> value(field, addsUpBy(position) && !coarser || isHeldBy(field, position)))
                                .orElse(Encoding.COUNT));
        boolean steps = value.filter(reading.recipes()::isMeter).isPresent()
                && position.type() == FieldType.TEMPORAL
                && Stream.concat(Stream.of(position), series.stream()).toList().containsAll(reading.key());
        ChartSpec valued = steps
                ? spec.change(
                        "value", meter -> meter.withAggregate(Aggregate.MAX).withCalculation(Calculation.CHANGE))
                : weighted(spec, value);
        return series.map(field -> valued.with("series", Encoding.of(field.name())))
                .orElse(valued);
    }

    /** With the weight that the rows have for a value, or else for a count. */
    ChartSpec weighted(ChartSpec spec, Optional<Field> value) {
        List<String> key = reading.key().stream().map(Field::name).toList();
        return reading.recipes()
                .weight(value)
                .filter(weight -> !spec.fields().contains(weight.name())
                        && (key.isEmpty()
                                || !spec.fields().containsAll(key)
                                || value.filter(reading.key()::contains).isPresent()
                                || value.isEmpty()))
                .map(weight -> spec.withOption("weight", weight.name()))
                .orElse(spec);
    }

    /** The same by a field of regions, whose codes are never put into bands. */
    ChartSpec byRegion(Optional<Field> value, Field region) {
        return region.type().isCategory()
                ? grid(value, region, Optional.empty())
                : PLAIN.with("position", Encoding.of(region.name()))
                        .with("value", value.map(field -> value(field, true)).orElse(Encoding.COUNT));
    }

    ChartSpec byPosition(Optional<Field> value, Reading.Position position) {
        ChartSpec spec = PLAIN.with("x", Encoding.of(position.longitude().name()))
                .with("y", Encoding.of(position.latitude().name()));
        return value.map(field -> spec.with("value", value(field, reading.time().isEmpty())))
                .orElse(spec);
    }

    /** A value, or else the number of rows, by a cycle of time. */
    ChartSpec cycle(Optional<Field> value, Field time, TimeUnit cycle) {
        return reading.calendarPart(time, cycle)
                .map(part -> grid(value, part, Optional.empty()))
                .orElseGet(() -> PLAIN.with("position", Encoding.of(time.name()).withUnit(cycle))
                        .with(
                                "value",
                                value.map(field -> value(field, reading.shape().value() == Reading.Shape.EVENTS))
                                        .orElse(Encoding.COUNT)));
    }

    /** One field's own spread or shares. */
    ChartSpec alone(Field field) {
        return field.type() == FieldType.QUANTITATIVE && role(field) != Reading.Role.CALENDAR_PART
                ? PLAIN.with("x", Encoding.of(field.name()))
                : grid(Optional.empty(), field, Optional.empty());
    }

    /** Two fields row by row, with each row's name if it has one. */
    ChartSpec cloud(Field x, Field y, Optional<Field> colour) {
        ChartSpec spec = PLAIN.with("x", Encoding.of(x.name())).with("y", Encoding.of(y.name()));
        ChartSpec coloured = colour.map(field -> spec.with("series", Encoding.of(field.name())))
                .orElse(spec);
        return reading.label()
                .map(label -> coloured.with("item", Encoding.of(label.name())))
                .orElse(coloured);
    }

    boolean areScales(Field a, Field b) {
        return isScale(a) && isScale(b);
    }

    /** How an outcome goes with a cause. */
    ChartSpec relation(Field outcome, Field cause) {
        if (areScales(cause, outcome)) {
            return cloud(cause, outcome, Optional.empty());
        }
        if (isMeasurable(outcome)) {
            return grid(Optional.of(outcome), cause, Optional.empty());
        }
        return cause.type() == FieldType.QUANTITATIVE && isMeasurable(cause)
                ? grid(Optional.of(cause), outcome, Optional.empty())
                : grid(Optional.empty(), cause, Optional.of(outcome));
    }

    /** The same with the likelier outcome as that. A measure is explained by a category sooner than the reverse. */
    ChartSpec pair(Field a, Field b) {
        if (areScales(a, b)
                && a.heavyTailed() != b.heavyTailed()
                && Math.min(reading.standing(a.name()), reading.standing(b.name())) > CLOSE_SECOND
                && reading.sureness() < 0.5) {
            // Where either may be the outcome, the one that spans magnitudes is more often the cause.
            return a.heavyTailed() ? relation(b, a) : relation(a, b);
        }
        Comparator<Field> outcome = Comparator.comparing(this::isTarget)
                .thenComparing(field -> field.type() != FieldType.TEMPORAL
                        && role(field) != Reading.Role.CALENDAR_PART
                        && role(field) != Reading.Role.STEP)
                .thenComparing(this::isScale)
                .thenComparing(field -> field.type() == FieldType.QUANTITATIVE || field.distinct() <= Theme.HUES)
                .thenComparingDouble(field -> reading.points(field.name()))
                .thenComparingInt(table.fields()::indexOf);
        return outcome.compare(a, b) > 0 ? relation(a, b) : relation(b, a);
    }

    /** The same, and the other way round if it is a curve, which may be a function in only one direction. */
    List<ChartSpec> both(Field a, Field b) {
        return areScales(a, b) && reading.isCurved(a.name(), b.name())
                ? List.of(pair(a, b), relation(a, b), relation(b, a))
                : List.of(pair(a, b));
    }

    /** The average where the plain question asks for the total, which may only say how many rows there are. */
    Optional<ChartSpec> averaged(ChartSpec spec) {
        return Optional.of(spec)
                .filter(total -> reading.shape().value() == Reading.Shape.EVENTS
                        && total.fold().isEmpty()
                        && total.slots()
                                .getOrDefault("value", Encoding.COUNT)
                                .aggregate()
                                .equals(Optional.of(Aggregate.SUM)))
                .map(total -> total.change(
                        "value", value -> value.withAggregate(Aggregate.MEAN, table.field(value.field()))));
    }

    /** The answers to like questions, counted for each. */
    ChartSpec battery(List<Field> questions) {
        Fold fold = Folds.of(questions, table);
        return weighted(
                PLAIN.withFold(Optional.of(fold))
                        .with("position", Encoding.of(fold.key()))
                        .with("series", Encoding.of(fold.value()))
                        .with("value", Encoding.COUNT),
                Optional.empty());
    }

    /** Like columns side by side: along their own periods, or as series along a field, or by themselves. */
    ChartSpec folded(List<Field> members, Optional<Field> other) {
        Fold fold = Folds.of(members, table);
        boolean sequence = table.fold(fold).field(fold.key()).type() != FieldType.NOMINAL
                && !Names.areRatingSteps(members.stream().map(Field::label).toList())
                && other.filter(field -> field.type() == FieldType.TEMPORAL).isEmpty();
        boolean smooth = !members.get(0).quantity().adds();
        Encoding key = Encoding.of(fold.key());
        Encoding across = other.filter(field -> !sequence)
                .map(field -> position(field, members.size(), smooth))
                .orElse(key);
        boolean totals = reading.shape().value() != Reading.Shape.TIME_SERIES
                        && reading.shape().value() != Reading.Shape.THINGS_OVER_TIME
                || across.unit().isPresent();
        Encoding first = value(members.get(0), totals);
        ChartSpec spec = PLAIN.withFold(Optional.of(fold))
                .with("position", across)
                .with(
                        "value",
                        first.withField(fold.value())
                                .withAggregate(first.aggregate().orElseThrow()));
        return other.map(field -> spec.with("series", sequence ? Encoding.of(field.name()) : key))
                .orElse(spec);
    }
}
