package org.chartwright.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.internal.CountField;

/**
 * A column with its meaning and statistics. Counts and extremes are exact. What is marked as estimated comes from a
 * sample in a large table: use it to decide, never to report.
 *
 * @noimplement Later releases may add methods.
 */
public interface Field {
    /** The column's name; for one that was looked up in another table, TABLE.COLUMN. */
    String name();

    /** What its own table calls it. Guess at its meaning from this, and refer to it by its name. */
    default String heading() {
        return name();
    }

    FieldType type();

    /** What its values are; TIME for every temporal field. */
    Column.Kind kind();

    /** How a query refers to it. */
    Expr expr();

    /** The name as words, without the unit: "Body Mass". */
    String label();

    /** The label as it reads inside a sentence: "body mass". */
    String phrase();

    /** Such as "g", "%" or "$"; may be empty. */
    String unit();

    /** How its numbers or times are written. */
    Notation notation();

    /** The columns that it was put together from, coarsest first; empty if the source has it. */
    List<Column.Part> parts();

    /** What its numbers mean. A field that holds none is a code. */
    Quantity quantity();

    /**
     * SUM for what adds up, MEAN for rates and measurements, or what the user chose.
     *
     * @deprecated Use {@link #quantity}.
     */
    @Deprecated
    default Aggregate aggregate() {
        return quantity().usual() == Aggregate.LAST ? Aggregate.SUM : quantity().usual();
    }

    /** Whether the user asked to leave it out of recommendations. */
    boolean hidden();

    long missing();

    long distinct();

    /** The least number or time; NaN for text. */
    double min();

    /** The greatest number or time; NaN for text. */
    double max();

    /** An estimated quantile; NaN for text. */
    double quantile(double fraction);

    /** The estimated skewness. */
    double skew();

    /** Whether all values are whole numbers, by estimate. */
    boolean integral();

    /** The values of a category with at most 60 of them: an ordinal's in their order, a nominal's by name. */
    List<Object> levels();

    /** All steps of the rating scale that it uses, lowest first, unused ones included. Empty if it is no rating. */
    List<Object> scale();

    /** The finest step that a temporal field tells apart. */
    TimeUnit resolution();

    /** A value as the user should read it, without the unit. */
    String format(Object value);

    /**
     * A category as a quantity to average: the percentage of rows that have a level. Without a level, it is that of a
     * two-valued field's "yes", or else the numbers of an ordinal. Empty if the field has no such level or numbers.
     */
    Optional<Field> asMeasure(String level);

    /** The number of its different values, as a quantity. Its usual aggregate is {@link Aggregate#DISTINCT}. */
    default Field asCount() {
        return new CountField(this);
    }

    /** The formula that computes it, if it is derived. */
    default Optional<Formula> formula() {
        return Optional.empty();
    }

    /** The fields that its formula names. */
    default List<Field> inputs() {
        return List.of();
    }

    /**
     * The two sums that its mean is, if it is derived as a ratio of amounts.
     *
     * @deprecated Use {@link #quantity}.
     */
    @Deprecated
    default Optional<Ratio> ratio() {
        return formula().flatMap(any -> quantity().ratio());
    }

    /** The formulas that it needs, each after those that it names. */
    default List<Formula> formulas() {
        return Stream.concat(inputs().stream().flatMap(input -> input.formulas().stream()), formula().stream())
                .distinct()
                .toList();
    }

    /** The names of the stored fields that it comes from: its own, unless it is derived. */
    default List<String> origins() {
        return formula().isEmpty()
                ? List.of(name())
                : inputs().stream()
                        .flatMap(input -> input.origins().stream())
                        .distinct()
                        .toList();
    }

    /** Its range or its first levels in a few words; may be empty. */
    default String summary() {
        if (distinct() > 0 && (type() == FieldType.QUANTITATIVE || type() == FieldType.TEMPORAL)) {
            return notation() == Notation.DURATION
                    ? Formats.duration(min(), unit()) + " to " + Formats.duration(max(), unit())
                    : Formats.withUnit(format(min()), unit()) + " to " + Formats.withUnit(format(max()), unit());
        }
        String first = levels().stream()
                .limit(8)
                .map(this::format)
                .collect(Collectors.joining(type() == FieldType.ORDINAL ? " < " : ", "));
        return first.codePointCount(0, first.length()) > 70
                ? first.substring(0, first.offsetByCodePoints(0, 69)) + "…"
                : first + (levels().size() > 8 ? ", …" : "");
    }

    /** Whether it is positive and so skewed that a log scale shows it better. */
    default boolean heavyTailed() {
        return type() == FieldType.QUANTITATIVE
                && min() > 0
                && max() / min() >= 50
                && skew() > 1.5
                && max() > 6 * quantile(0.5)
                && quantile(0.98) > 3 * quantile(0.02);
    }
}
