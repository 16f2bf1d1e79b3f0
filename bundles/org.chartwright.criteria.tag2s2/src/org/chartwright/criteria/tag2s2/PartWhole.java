package org.chartwright.criteria.tag2s2;

import java.util.Arrays;
import org.chartwright.chart.Shares;
import org.chartwright.chart.Slot;

/** Holds when every tuple sums to 100 or to 1. The expectation "whole" asks only that no value is negative. */
public final class PartWhole extends Expected {
    public PartWhole() {
        super("part-whole");
    }

    @Override
    Fit fit(Combination data, String expected) {
        if (data.isNumerical()) {
            return Fit.MOOT;
        }
        boolean positive =
                Arrays.stream(data.values()).flatMapToDouble(Arrays::stream).noneMatch(value -> value < 0);
        if (expected.equals("whole")) {
            return new Fit(
                    positive,
                    0,
                    positive
                            ? "No value is negative, so together they are a whole."
                            : "Negative values are no parts of a whole.");
        }
        boolean shares = positive && data.categories() > 1 && Shares.sumToWhole(data.values());
        // Sums and counts are parts of their total without being percentages.
        boolean addsUp =
                data.chart.first(Slot.Role.VALUE).orElseThrow().aggregate().addsUp();
        return new Fit(
                shares == expected.equals("yes"),
                shares ? 0.7 : addsUp && positive ? 1 : 0,
                "The values " + (shares ? "sum" : "do not sum") + " to 100% at every position; it suits values that "
                        + (expected.equals("yes") ? "do." : "do not."));
    }
}
