package org.chartwright.idiom.number;

import org.chartwright.chart.Binding;
import org.chartwright.data.Formats;

/** What a headline figure is set against: an earlier period, or its target. */
record Gap(String name, double base, boolean isTarget) {
    private static final double PERCENT = 100;

    /**
     * How large the gap is, without its sign: in points, as a percentage, or in its unit where a percentage would mean
     * nothing.
     */
    String size(Headline headline) {
        double gap = Math.abs(headline.number() - base);
        return headline.pointsPerUnit() > 0
                ? Formats.fixed(gap * headline.pointsPerUnit(), 1) + " points"
                : base > 0 && headline.number() >= 0 && hasTrueZero(headline.value())
                        ? Formats.fixed(PERCENT * gap / base, gap < base ? 1 : 0) + "%"
                        : headline.written(gap);
    }

    /** A temperature or a balance of gains and losses that is averaged has none. */
    private static boolean hasTrueZero(Binding value) {
        return value.countsRows() || value.aggregate().addsUp() || value.field().min() >= 0;
    }

    int sign(Headline headline) {
        return Math.abs(headline.number() - base) <= 1e-9 * Math.abs(base) ? 0 : headline.number() > base ? 1 : -1;
    }

    /** What follows the size. */
    String relation(Headline headline) {
        int sign = sign(headline);
        return (sign == 0 ? "level with " : !isTarget ? "on " : sign > 0 ? "over " : "under ") + name;
    }

    /** "up 4.2% on Oct 2019 ($1,200)". */
    String inWords(Headline headline) {
        int sign = sign(headline);
        return (sign == 0 ? "" : (isTarget ? "" : sign > 0 ? "up " : "down ") + size(headline) + " ")
                + relation(headline) + " (" + headline.written(base) + ")";
    }
}
