package org.chartwright.detectors.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.meaning.Sketch;

/** The rows of a sample, of which every value and every pair of values of some categories is summed without a query. */
public final class Slices {
    /** The rows of one value or pair, with the sums that were asked for. */
    public record Slice(List<Level> levels, double[] sums) {
        public List<Condition> conditions() {
            return levels.stream().map(Level::condition).toList();
        }
    }

    /** One of the listed values of a field. */
    public record Level(Field field, int index) {
        Condition condition() {
            return new Condition(
                    field.name(),
                    Filter.Test.IN,
                    List.of(field.format(field.levels().get(index))));
        }
    }

    private final List<Field> groupings;
    private final double[][] numbers;
    private final int[][] levels;

    /** Of the rows that have all the wanted numbers. The groupings must have their levels listed. */
    public Slices(Chart chart, List<Expr> wanted, List<Field> groupings) {
        this.groupings = groupings;
        Sketch sketch =
                Sketch.of(chart.table(), wanted.stream().map(Filter::present).toList());
        numbers = wanted.stream().map(sketch.cells()).toArray(double[][]::new);
        levels = groupings.stream().map(sketch.places()).toArray(int[][]::new);
    }

    /** One of the wanted numbers, which the caller must not change. */
    public double[] number(int column) {
        return numbers[column];
    }

    /**
     * The slices of each grouping and of each pair that leaves enough rows in a slice.
     *
     * @param places for each row, which of so many blocks of sums it adds to
     * @param terms what each row adds to the sums of its block
     */
    public List<List<Slice>> sum(int[] places, int blocks, double[][] terms, int leastRows) {
        List<List<Slice>> all = new ArrayList<>();
        for (int apart = 0; apart < groupings.size(); apart++) {
            for (int a = 0; a + apart < groupings.size(); a++) {
                int across = apart == 0 ? 1 : groupings.get(a + apart).levels().size();
                if ((long) groupings.get(a).levels().size() * across * leastRows <= places.length) {
                    all.add(sum(a, a + apart, places, blocks, terms));
                }
            }
        }
        return all;
    }

    private List<Slice> sum(int a, int b, int[] places, int blocks, double[][] terms) {
        int across = a == b ? 1 : groupings.get(b).levels().size();
        int down = groupings.get(a).levels().size();
        double[][] sums = new double[down * across][blocks * terms.length];
        int[] first = levels[a];
        int[] second = levels[b];
        for (int row = 0; row < places.length; row++) {
            if (first[row] >= 0 && first[row] < down && second[row] >= 0 && (a == b || second[row] < across)) {
                double[] own = sums[first[row] * across + (a == b ? 0 : second[row])];
                int block = places[row] * terms.length;
                for (int term = 0; term < terms.length; term++) {
                    own[block + term] += terms[term][row];
                }
            }
        }
        return IntStream.range(0, sums.length)
                .mapToObj(i -> new Slice(
                        a == b
                                ? List.of(new Level(groupings.get(a), i))
                                : List.of(
                                        new Level(groupings.get(a), i / across),
                                        new Level(groupings.get(b), i % across)),
                        sums[i]))
                .toList();
    }

    /** The same sums over all rows. */
    public static double[] whole(int[] places, int blocks, double[][] terms) {
        double[] sums = new double[blocks * terms.length];
        for (int row = 0; row < places.length; row++) {
            for (int term = 0; term < terms.length; term++) {
                sums[places[row] * terms.length + term] += terms[term][row];
            }
        }
        return sums;
    }
}
