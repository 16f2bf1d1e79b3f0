package org.chartwright.recommend.internal.reading;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.Reading;

/** Finds the third field that two others both follow. */
record CommonCauses(TableReading reading, Sample sample, Ties ties) {
    /** A common cause goes with each of the two at least this share as strongly as they do with each other. */
    private static final double CAUSE_STRENGTH = 0.9;

    /** A target that is less likely than this may as well be a cause. */
    private static final double SURE_TARGET = 0.75;

    private static final int CAUSES_TRIED = 2;
    private static final int MOST_CAUSE_LEVELS = 60;

    Optional<String> of(String a, String b) {
        double own = reading.strength(a, b);
        ToDoubleFunction<Field> weaker =
                other -> Math.min(reading.strength(a, other.name()), reading.strength(b, other.name()));
        return reading.fields().stream()
                .filter(other -> own > 0 && weaker.applyAsDouble(other) > CAUSE_STRENGTH * own && mayCause(other, a, b))
                .sorted(Comparator.comparingDouble(weaker).reversed())
                .limit(CAUSES_TRIED)
                .map(Field::name)
                // Two measures of one thing each explain the other away, and so neither does.
                .filter(cause -> explains(cause, a, b) && !explains(a, cause, b) && !explains(b, a, cause))
                .findFirst();
    }

    private boolean explains(String cause, String a, String b) {
        return sample.explains(
                sample.column(cause).orElseThrow(),
                sample.column(a).orElseThrow(),
                sample.column(b).orElseThrow());
    }
    /**
     * A finer grouping explains a coarser one by construction, the target is an effect and no cause, and no measure
     * makes a thing belong to a group.
     */
    private boolean mayCause(Field cause, String a, String b) {
        boolean groups = cause.type().isCategory();
        return (!groups
                        || cause.distinct() <= MOST_CAUSE_LEVELS
                                && reading.table().rows() > Ties.MIN_ROWS * cause.distinct())
                && reading.target()
                        .filter(guess -> guess.value() == cause && reading.sureness() >= SURE_TARGET)
                        .isEmpty()
                && !ties.isFollowUp(cause)
                && 2 * cause.missing() < reading.table().rows()
                && reading.role(cause.name()).value() != Reading.Role.COORDINATE
                && (groups
                        || cause.type() == FieldType.TEMPORAL
                        || reading.role(cause.name()).value() == Reading.Role.SIZE
                        || Stream.of(a, b)
                                .noneMatch(name -> reading.table().field(name).type() == FieldType.NOMINAL
                                        && reading.table().field(name).distinct() > 2))
                && Stream.of(a, b)
                        .allMatch(name -> ties.between(name, cause.name())
                                .filter(tie -> (tie.kind() != Ties.Kind.PART
                                                || tie.second().field() != cause)
                                        && !(tie.kind() == Ties.Kind.HIERARCHY
                                                && tie.second().field() == cause
                                                && cause.distinct()
                                                        < tie.first().field().distinct()))
                                .isEmpty());
    }
}
