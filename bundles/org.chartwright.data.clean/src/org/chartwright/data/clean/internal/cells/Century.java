package org.chartwright.data.clean.internal.cells;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import org.chartwright.data.words.Lexicon;

/** The hundred years that a column's two-digit years lie in. */
public record Century(int last) {
    private static final int YEARS = 100;
    private static final int USUAL_LAST = 2049;

    /**
     * The years of one column lie close together, so the century turns in the widest gap between them. Nobody is born
     * after today, and a date of expiry may lie far ahead.
     *
     * @param used the last two digits of the column's years
     */
    public static Century of(String name, BitSet used) {
        int[] years = used.stream().toArray();
        int widest = 0;
        int latest = 0;
        for (int i = 0; i < years.length; i++) {
            int gap = Math.floorMod(years[(i + 1) % years.length] - years[i] - 1, YEARS) + 1;
            if (gap >= widest) {
                widest = gap;
                latest = years[i];
            }
        }
        if (Lexicon.PAST.in(name)) {
            // The property stops the clock, for results that must stay the same.
            return new Century(Integer.getInteger(
                    "chartwright.year", Year.now(ZoneOffset.UTC).getValue()));
        }
        Century usual = new Century(USUAL_LAST);
        int last = usual.place(latest);
        int first = last - (YEARS - widest);
        // Years at both ends of the usual century stay as they are if they leave no clear gap elsewhere.
        boolean straddles = first <= USUAL_LAST - YEARS && widest > YEARS / 4;
        return !straddles ? usual : new Century(Lexicon.FUTURE.in(name) ? last + YEARS : last);
    }

    /** The year in this century that ends in the same two digits. */
    public int place(int year) {
        return last - Math.floorMod(last - year, YEARS);
    }

    /** The range that these years take, such as "1938 to 1985". */
    public String describe(BitSet used) {
        IntSummaryStatistics range = used.stream().map(this::place).summaryStatistics();
        return range.getMin() + (range.getMax() > range.getMin() ? " to " + range.getMax() : "");
    }
}
