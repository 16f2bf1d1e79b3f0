package org.chartwright.data.meaning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Operation;
import org.chartwright.data.Ratio;
import org.chartwright.data.words.Lexicon;

/** Finds the two columns whose ratio a third one stores. */
record StoredRatios(Sketch sketch) {
    private static final List<Double> SCALES = List.of(1.0, 100.0, 1e3, 1e4, 1e5, 1e6);
    private static final int CHECKED_ROWS = 200;
    private static final int LEAST_ROWS = 8;

    /** One row in this many may break the formula. */
    private static final int SLIPS = 25;

    private static final double PRECISION = 0.002;
    private static final int MOST_DECIMALS = 6;

    /** Rounding may hide at most this share of a column's spread, or anything would fit. */
    private static final double BLUR = 0.1;

    /** The ratio, with the formula as a clause. */
    record Found(Ratio ratio, String reason) {}

    /** A price is set, and the total follows from it. */
    Optional<Found> of(Field field) {
        if (field.distinct() < LEAST_ROWS
                || field.integral()
                        && !Names.isRate(field.heading())
                        && !field.unit().equals("%")
                || Lexicon.MONEY.in(field.heading())
                        && !Names.words(field.heading()).contains("per")
                        && !field.unit().equals("%")) {
            return Optional.empty();
        }
        List<Field> all = sketch.fields(FieldType.QUANTITATIVE).toList();
        int at = all.indexOf(field);
        List<Field> parts =
                all
                        .subList(Math.max(0, at - Sketch.MOST_TRIED), Math.min(all.size(), at + Sketch.MOST_TRIED + 1))
                        .stream()
                        .filter(part -> part != field
                                && !Names.isRate(part.heading())
                                && !part.unit().equals("%")
                                && (part.integral()
                                        || Amounts.areNamedBy(part.heading())
                                        || Lexicon.SIZE.in(part.heading())))
                        .toList();
        if (parts.size() < 2) {
            return Optional.empty();
        }
        double[] values = sketch.values(field);
        int[] filled = IntStream.range(0, values.length)
                .filter(row -> Math.abs(values[row]) > 0)
                .toArray();
        int count = Math.min(filled.length, CHECKED_ROWS);
        int[] rows = IntStream.range(0, count)
                .map(i -> filled[(int) ((long) i * filled.length / count)])
                .toArray();
        double rounding = Math.min(rounding(values, rows), BLUR * (field.quantile(0.9) - field.quantile(0.1)));
        for (Field below : parts) {
            for (Field above : parts) {
                double[] a = sketch.values(above);
                double[] b = sketch.values(below);
                for (double scale : above == below || below.min() < 0 ? List.<Double>of() : SCALES) {
                    if (holds(values, rows, rounding, row -> scale * a[row] / b[row])) {
                        return Optional.of(new Found(
                                new Ratio(
                                        scale == 1 ? above.expr() : Operation.MULTIPLY.of(scale, above.expr()),
                                        below.expr()),
                                "it is " + above.name() + " over " + below.name() + " in each row"));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** A little over half of the last digit that the values are written with. */
    private static double rounding(double[] values, int[] rows) {
        return IntStream.rangeClosed(0, MOST_DECIMALS)
                .mapToDouble(Formats::power)
                .filter(scale -> Arrays.stream(rows)
                        .allMatch(row -> Math.abs(values[row] * scale - Math.rint(values[row] * scale)) < 1e-6))
                .map(scale -> 0.51 / scale)
                .findFirst()
                .orElse(0);
    }

    private static boolean holds(double[] values, int[] rows, double rounding, IntToDoubleFunction formula) {
        int misses = 0;
        for (int row : rows) {
            boolean near =
                    Math.abs(formula.applyAsDouble(row) - values[row]) <= rounding + PRECISION * Math.abs(values[row]);
            if (!near && ++misses > rows.length / SLIPS) {
                return false;
            }
        }
        return rows.length >= LEAST_ROWS;
    }
}
