package org.chartwright.chart;

import java.util.Optional;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;

/**
 * A field in a slot, with its transforms.
 *
 * @param field the field's name; empty to count rows
 * @param bins about how many bins to group a number into; 0 for none
 * @param level makes a category the percentage of rows that have this level; else empty
 * @param calculation what is done to the values once they are aggregated
 * @param ofQuantity whether the aggregate is that of the field's {@link Quantity}, which counts a parent's value once
 *     and takes a stored ratio from its sums; if not, it is that of the rows as they stand
 */
public record Encoding(
        String field,
        Optional<Aggregate> aggregate,
        Optional<TimeUnit> unit,
        int bins,
        boolean log,
        String level,
        Calculation calculation,
        boolean ofQuantity) {
    /** The number of rows. */
    public static final Encoding COUNT = of("").withAggregate(Aggregate.COUNT);

    /** An encoding whose aggregate is that of the rows. */
    public Encoding(
            String field,
            Optional<Aggregate> aggregate,
            Optional<TimeUnit> unit,
            int bins,
            boolean log,
            String level,
            Calculation calculation) {
        this(field, aggregate, unit, bins, log, level, calculation, false);
    }

    /** An encoding without a calculation. */
    public Encoding(
            String field, Optional<Aggregate> aggregate, Optional<TimeUnit> unit, int bins, boolean log, String level) {
        this(field, aggregate, unit, bins, log, level, Calculation.NONE);
    }

    /** An encoding without a level. */
    public Encoding(String field, Optional<Aggregate> aggregate, Optional<TimeUnit> unit, int bins, boolean log) {
        this(field, aggregate, unit, bins, log, "");
    }

    public static Encoding of(String field) {
        return new Encoding(field, Optional.empty(), Optional.empty(), 0, false);
    }

    public Encoding withField(String other) {
        return new Encoding(other, aggregate, unit, bins, log, level, calculation, ofQuantity);
    }

    /** With an aggregate of the rows as they stand. */
    public Encoding withAggregate(Aggregate other) {
        return new Encoding(field, Optional.of(other), unit, bins, log, level, calculation, false);
    }

    /** With an aggregate as a field's quantity gives it. */
    public Encoding withAggregate(Aggregate other, Field of) {
        Quantity quantity = of.quantity();
        boolean differs = other != Aggregate.LAST
                && (!quantity.grain().isEmpty()
                        || other == Aggregate.MEAN
                                && quantity.ratio().isPresent()
                                && of.formula().isEmpty());
        return new Encoding(field, Optional.of(other), unit, bins, log, level, calculation, differs);
    }

    public Encoding withUnit(TimeUnit other) {
        return new Encoding(field, aggregate, Optional.of(other), bins, log, level, calculation, ofQuantity);
    }

    public Encoding withBins(int count) {
        return new Encoding(field, aggregate, unit, count, log, level, calculation, ofQuantity);
    }

    public Encoding withLog(boolean on) {
        return new Encoding(field, aggregate, unit, bins, on, level, calculation, ofQuantity);
    }

    public Encoding withLevel(String other) {
        return new Encoding(field, aggregate, unit, bins, log, other, calculation, ofQuantity);
    }

    public Encoding withCalculation(Calculation other) {
        return new Encoding(field, aggregate, unit, bins, log, level, other, ofQuantity);
    }
}
