package org.chartwright.data;

import java.util.List;

/** A test on one row. A missing value passes only MISSING and NOT_IN. */
public record Filter(Expr value, Test test, List<Object> operands) {
    /** IN and NOT_IN take any number of operands, the comparisons one, PRESENT and MISSING none. */
    public enum Test {
        IN,
        NOT_IN,
        BELOW,
        AT_MOST,
        ABOVE,
        AT_LEAST,
        PRESENT,
        MISSING
    }

    public Filter {
        operands = List.copyOf(operands);
    }

    public static Filter of(Expr value, Test test, Object... operands) {
        return new Filter(value, test, List.of(operands));
    }

    public static Filter present(Expr value) {
        return of(value, Test.PRESENT);
    }
}
