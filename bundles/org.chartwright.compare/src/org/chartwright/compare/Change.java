package org.chartwright.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.recommend.Account;

/**
 * One way in which two versions differ.
 *
 * @param field empty for one of the rows
 * @param from the number before: a count, a share in percent, a total or a median; NaN if there is none
 * @param p the chance of such a gap between two draws from one source; NaN for what needs no test
 * @param size from 0 to 1, how much it matters
 * @param values the categories or keys that it is about, or the first of them
 */
public record Change(
        Kind kind, String field, String text, double from, double to, double p, double size, List<String> values) {
    /** What differs. */
    public enum Kind {
        COLUMN_ADDED,
        COLUMN_REMOVED,
        TYPE,
        MISSING,
        NEW_CATEGORIES,
        LOST_CATEGORIES,
        DISTRIBUTION,
        PERIOD,
        TOTAL,
        ROW_COUNT,
        ROWS_ADDED,
        ROWS_REMOVED,
        ROWS_CHANGED
    }

    /** A relative change of this much is half as large as any can be. */
    private static final double HALF = 0.1;

    static Change certain(Kind kind, String field, String text, double size) {
        return new Change(kind, field, text, Double.NaN, Double.NaN, Double.NaN, size, List.of());
    }

    /** From 0 to 1, for a change as a share of what there was. */
    static double sizeOf(double share) {
        return Double.isFinite(share) ? Math.abs(share) / (Math.abs(share) + HALF) : 1;
    }

    Optional<Account> accountIn(Map<String, Account> accounts) {
        return Optional.ofNullable(accounts.get(field)).filter(any -> kind == Kind.TOTAL || kind == Kind.ROW_COUNT);
    }

    Change weighed(double factor) {
        return new Change(kind, field, text, from, to, p, size * factor, values);
    }
}
