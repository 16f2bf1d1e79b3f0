package org.chartwright.idiom.scalestack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.data.Formats;

/**
 * The rows of a scale-stack chart, from the most negative to the most positive.
 *
 * @param skipped how many empty powers of ten were left out
 * @param dropped how many of the smallest used ones had no room
 */
record Decades(List<Decade> rows, int skipped, int dropped) {
    /** A row that runs from zero to ten times its magnitude, on one side of zero. */
    record Decade(int sign, int magnitude) {
        double limit() {
            return Formats.power(magnitude + 1);
        }

        static Decade of(double value) {
            return new Decade(value < 0 ? -1 : 1, Formats.magnitude(value));
        }
    }

    /** All rows between the smallest and the largest value if {@code roomy} of them fit, else only used ones. */
    static Decades of(double[] values, int roomy, int most) {
        List<Decade> used = Arrays.stream(values)
                .filter(value -> value != 0)
                .mapToObj(Decade::of)
                .distinct()
                .toList();
        List<Decade> all = new ArrayList<>();
        for (int sign : new int[] {-1, 1}) {
            IntSummaryStatistics span = used.stream()
                    .filter(row -> row.sign() == sign)
                    .mapToInt(Decade::magnitude)
                    .summaryStatistics();
            IntStream.rangeClosed(span.getMin(), span.getMax())
                    .forEach(magnitude -> all.add(new Decade(sign, magnitude)));
        }
        List<Decade> rows =
                new ArrayList<>(all.isEmpty() ? List.of(new Decade(1, 0)) : all.size() <= roomy ? all : used);
        int skipped = Math.max(0, all.size() - rows.size());
        rows.sort(Comparator.comparingInt(row -> -row.magnitude()));
        List<Decade> kept = new ArrayList<>(rows.subList(0, Math.min(rows.size(), Math.max(2, most))));
        kept.sort(Comparator.comparingInt(Decade::sign).thenComparingInt(row -> row.sign() * row.magnitude()));
        return new Decades(kept, skipped, rows.size() - kept.size());
    }

    /** Whether powers of ten are left out between a row and the one before it. */
    boolean breaksBefore(int index) {
        return index > 0
                && rows.get(index).sign() == rows.get(index - 1).sign()
                && Math.abs(rows.get(index).magnitude() - rows.get(index - 1).magnitude()) > 1;
    }
}
