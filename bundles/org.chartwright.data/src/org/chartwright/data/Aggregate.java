package org.chartwright.data;

/** How the rows behind one mark become one number. */
public enum Aggregate {
    COUNT,
    SUM,
    MEAN,
    MEDIAN,
    MIN,
    MAX,
    /** The value at the latest time. Only a {@link Quantity} knows that time, and so gives its measure. */
    LAST,
    /** The number of different values. Those of parts do not add up. */
    DISTINCT;

    /** Whether the results for parts add up to the result for the whole. */
    public boolean addsUp() {
        return this == COUNT || this == SUM || this == LAST;
    }

    /** Whether it stands for a typical row, and so needs enough rows behind it. */
    public boolean isAverage() {
        return this == MEAN || this == MEDIAN;
    }

    /** Of the rows as they stand. The last value is then their sum, which it is for the rows of one time. */
    public Measure of(Expr value) {
        return switch (this) {
            case COUNT -> Measure.of(Measure.Statistic.COUNT, value);
            case DISTINCT -> Measure.of(Measure.Statistic.DISTINCT, value);
            case SUM, LAST -> Measure.of(Measure.Statistic.SUM, value);
            case MEAN -> Measure.of(Measure.Statistic.MEAN, value);
            case MEDIAN -> Measure.quantile(value, 0.5);
            case MIN -> Measure.of(Measure.Statistic.MIN, value);
            case MAX -> Measure.of(Measure.Statistic.MAX, value);
        };
    }
}
