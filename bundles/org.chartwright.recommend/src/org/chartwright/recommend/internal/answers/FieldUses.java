package org.chartwright.recommend.internal.answers;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.MultiSelect;
import org.chartwright.recommend.internal.reading.TableReading;

/** What a field can be in an answer, by its type and its role in the table. */
public record FieldUses(TableReading reading) {
    /** A number with at most this many values, each repeated, is a grouping rather than a scale. */
    static final int FEW_VALUES = 12;

    /** Numbered levels are averaged from this many on; fewer are as likely codes. */
    private static final int LEAST_RATINGS = 5;

    private static final long ROWS_PER_STEP = 4;

    /** An outcome may have a level or two beside its event and the lack of it, such as "unknown". */
    private static final int FEW_OUTCOMES = 4;

    /** A field of lower standing is something given, such as a sex. */
    private static final double GIVEN = 0.06;

    public Reading.Role role(Field field) {
        return reading.role(field.name()).value();
    }

    public boolean isTarget(Field field) {
        return reading.target()
                .filter(guess -> guess.value().name().equals(field.name()))
                .isPresent();
    }

    /** Whether it is a time, a part of the calendar or a step: an axis, and nothing to explain. */
    public boolean isSequence(Field field) {
        return field.type() == FieldType.TEMPORAL || role(field) == Reading.Role.CALENDAR_PART || isStep(field);
    }

    /** Whether a number was set rather than measured: by the table's key, or by its name and its few values. */
    boolean isStep(Field field) {
        return role(field) == Reading.Role.STEP
                || field.type() == FieldType.QUANTITATIVE
                        && field.distinct() <= FEW_VALUES
                        && isNamedAsStep(field)
                        && !isTarget(field)
                        && !Lexicon.RATE.is(field.heading());
    }

    boolean isNamedAsStep(Field field) {
        return Lexicon.STEP.is(field.heading()) && reading.table().rows() >= ROWS_PER_STEP * field.distinct();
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
                        : role(field) == Reading.Role.BAND
                                && isNumbered(field)
                                && (isTarget(field)
                                        || Names.isRating(field.heading())
                                        || field.distinct() >= LEAST_RATINGS);
    }

    /** The same for a field that was put first, so that it needs less to speak for it. */
    boolean mayBeMeasured(Field field) {
        return isMeasurable(field)
                || event(field).isPresent()
                || !isSequence(field)
                        && field.type().isCategory()
                        && (field.distinct() == 2
                                ? reading.standing(field.name()) > GIVEN
                                        && field.asMeasure(field.format(
                                                        field.levels().get(0)))
                                                .isPresent()
                                : field.type() == FieldType.ORDINAL && isNumbered(field) && field.min() == 0);
    }

    /** The one level that says that something happened, among a few. */
    Optional<String> event(Field field) {
        List<String> events = field.levels().stream()
                .map(field::format)
                .filter(Lexicon.EVENT::is)
                .toList();
        return events.stream()
                .findFirst()
                .filter(level -> events.size() == 1
                        && field.type() == FieldType.NOMINAL
                        && field.distinct() > 2
                        && field.distinct() <= FEW_OUTCOMES
                        && field.asMeasure(level).isPresent());
    }

    private static boolean isNumbered(Field field) {
        return field.kind() == Column.Kind.NUMBER && field.asMeasure("").isPresent();
    }

    /** Whether it is a number with enough values to place dots along. */
    public boolean isScale(Field field) {
        return isNumber(field)
                && (field.distinct() > FEW_VALUES || reading.table().rows() < 2L * FEW_VALUES + 2 * field.distinct());
    }

    public boolean areScales(Field a, Field b) {
        return isScale(a) && isScale(b);
    }

    /** Whether one number is an earlier state of another. */
    boolean precedes(Field earlier, Field later) {
        return Names.areStates(earlier.heading(), later.heading())
                || reading.periods().stream()
                        .anyMatch(
                                series -> series.contains(earlier) && series.indexOf(earlier) < series.indexOf(later));
    }

    /** Whether it tells an earlier state from a later. */
    boolean hasTwoStates(Field field) {
        List<String> levels = field.levels().stream().map(field::format).toList();
        return field.distinct() == 2
                && (field.type() == FieldType.TEMPORAL
                        || field.type() == FieldType.ORDINAL && field.kind() == Column.Kind.TEXT
                        || levels.size() == 2
                                && (Names.areStates(levels.get(0), levels.get(1))
                                        || Names.areStates(levels.get(1), levels.get(0))));
    }

    boolean isPlace(Field field) {
        return reading.places().stream().anyMatch(place -> place.field().name().equals(field.name()));
    }

    /** Its answers, if each cell lists several. */
    public Optional<MultiSelect> list(Field field) {
        return reading.recipes().lists().stream()
                .filter(list -> list.field().name().equals(field.name()))
                .findFirst();
    }
}
