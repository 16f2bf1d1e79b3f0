package org.chartwright.recommend.internal.answers;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.MultiSelect;
import org.chartwright.recommend.internal.reading.TableReading;

/** What a field can be in an answer, by its type and its role in the table. */
public record FieldUses(TableReading reading) {
    /** A number with at most this many values, each repeated, is a grouping rather than a scale. */
    static final int FEW_VALUES = 12;

    /** Numbered levels are averaged from this many on; fewer are as likely codes. */
    private static final int LEAST_RATINGS = 5;

    /** A field of lower standing is something given, such as a sex. */
    private static final double GIVEN = 0.45;

    public Reading.Role role(Field field) {
        return reading.role(field.name()).value();
    }

    public boolean isTarget(Field field) {
        return reading.target().filter(guess -> guess.value().name().equals(field.name())).isPresent();
    }

    /** Whether it is a time, a part of the calendar or a step: an axis, and nothing to explain. */
    public boolean isSequence(Field field) {
        return field.type() == FieldType.TEMPORAL || role(field) == Reading.Role.CALENDAR_PART || role(field) == Reading.Role.STEP;
    }

    boolean isNumber(Field field) {
        return field.type() == FieldType.QUANTITATIVE && !isSequence(field);
    }

    /** Whether it has a level or a rate to tell: a measure, a flag, a two-valued target or a rating in numbers. */
    public boolean isMeasurable(Field field) {
        return field.type() == FieldType.QUANTITATIVE
                ? isNumber(field)
                : field.distinct() == 2
                        ? role(field) == Reading.Role.FLAG || isTarget(field)
                        : role(field) == Reading.Role.BAND && isNumbered(field) && (isTarget(field) || Names.isRating(field.name()) || field.distinct() >= LEAST_RATINGS);
    }

    /** The same for a field that was put first, so that it needs less to speak for it. */
    boolean mayBeMeasured(Field field) {
        return isMeasurable(field)
                || !isSequence(field)
                        && field.type().isCategory()
                        && (field.distinct() == 2 ? reading.standing(field.name()) > GIVEN && field.asMeasure(field.format(field.levels().get(0))).isPresent() : field.type() == FieldType.ORDINAL && isNumbered(field) && field.min() == 0);
    }

    private static boolean isNumbered(Field field) {
        return field.kind() == Column.Kind.NUMBER && field.asMeasure("").isPresent();
    }

    /** Whether it is a number with enough values to place dots along. */
    public boolean isScale(Field field) {
        return isNumber(field) && (field.distinct() > FEW_VALUES || reading.table().rows() < 2L * FEW_VALUES + 2 * field.distinct());
    }

    public boolean areScales(Field a, Field b) {
        return isScale(a) && isScale(b);
    }

    /** Whether one number is an earlier state of another. */
    boolean precedes(Field earlier, Field later) {
        return Names.areStates(earlier.name(), later.name())
                || reading.periods().stream().anyMatch(series -> series.contains(earlier) && series.indexOf(earlier) < series.indexOf(later));
    }

    /** Whether it tells an earlier state from a later. */
    boolean hasTwoStates(Field field) {
        List<String> levels = field.levels().stream().map(field::format).toList();
        return field.distinct() == 2
                && (field.type() == FieldType.TEMPORAL
                        || field.type() == FieldType.ORDINAL && field.kind() == Column.Kind.TEXT
                        || levels.size() == 2 && (Names.areStates(levels.get(0), levels.get(1)) || Names.areStates(levels.get(1), levels.get(0))));
    }

    boolean isPlace(Field field) {
        return reading.places().stream().anyMatch(place -> place.field().name().equals(field.name()));
    }

    /** Its answers, if each cell lists several. */
    public Optional<MultiSelect> list(Field field) {
        return reading.recipes().lists().stream().filter(list -> list.field().name().equals(field.name())).findFirst();
    }
}
