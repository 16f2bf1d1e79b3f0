package org.chartwright.data;

import java.util.List;
import java.util.Optional;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;

/**
 * What a field's numbers mean, and so how they combine. Whatever aggregates a field asks this. It is made once, from
 * the whole table and what the user said, and never changes.
 *
 * @noimplement Later releases may add methods.
 */
public interface Quantity {
    /** How its values combine. */
    enum Kind {
        /** Adds up over everything: sales, votes. */
        AMOUNT,
        /** Adds up over things, but not over time: a headcount. */
        STOCK,
        /** Combines from the two sums that it is made of: a click-through rate. */
        RATIO,
        /** Is averaged: a price, a score. */
        LEVEL,
        /** Is a label, and has no arithmetic. */
        CODE
    }

    /**
     * The field that gives each value its unit or its sign. Values with different ones must not be combined.
     *
     * @param sign whether it says only which way a value goes, so that the two sides can be compared
     */
    record Within(String field, boolean sign) {}

    /**
     * Some rows that are not data, such as totals of others.
     *
     * @param kept what all other rows meet
     * @param what those rows, as a phrase
     */
    record Exclusion(Condition kept, String what) {}

    /**
     * What the user says in place of what was inferred.
     *
     * @param grain no names for none
     * @param within an empty name for none
     * @param zerosMissing whether a zero means that nothing was measured
     */
    record Stated(
            Optional<Kind> kind,
            Optional<List<String>> grain,
            Optional<String> within,
            Optional<Boolean> zerosMissing) {
        public static final Stated NOTHING =
                new Stated(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

        public Stated withKind(Kind other) {
            return new Stated(Optional.of(other), grain, within, zerosMissing);
        }

        public Stated withGrain(List<String> fields) {
            return new Stated(kind, Optional.of(List.copyOf(fields)), within, zerosMissing);
        }

        public Stated withWithin(String field) {
            return new Stated(kind, grain, Optional.of(field), zerosMissing);
        }

        public Stated withZerosMissing(boolean missing) {
            return new Stated(kind, grain, within, Optional.of(missing));
        }
    }

    Kind kind();

    /** Why it is of that kind, as a clause. */
    String reason();

    /** The two sums that a ratio is. */
    Optional<Ratio> ratio();

    /** The fields that fix its value, if it is a parent's that is repeated on several rows. It counts once for each. */
    List<String> grain();

    Optional<Within> within();

    /** The time along which its last value is taken. */
    Optional<String> time();

    /** Whether it is a stock that only counts up, so that each value holds all earlier ones. */
    boolean countsUp();

    /** The totals and the zeros that charts of it leave out. */
    List<Exclusion> notData();

    /** How it is combined when nobody asks for another way. */
    Aggregate usual();

    /**
     * An aggregate of it: of a ratio's sums, of each parent once, or at the last time.
     *
     * @throws UsageException for the last value in a table without a time
     */
    Measure measure(Aggregate aggregate);

    /** Whether the values of several things have a total. */
    default boolean adds() {
        return kind() == Kind.AMOUNT || kind() == Kind.STOCK;
    }

    /** All of it but the reason and the rows that are not data, as a phrase: "amount, only within each Currency". */
    default String summary() {
        return Ids.of(kind())
                + (kind() == Kind.STOCK ? time().map(time -> " along " + time).orElse("") : "")
                + (grain().isEmpty() ? "" : ", once for each " + Formats.list(grain()))
                + within().map(unit -> ", only within each " + unit.field()).orElse("");
    }
}
