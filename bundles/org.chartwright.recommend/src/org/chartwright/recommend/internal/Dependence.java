package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests of whether one sampled column follows from others. */
final class Dependence {

    private Dependence() {}

    /** Whether the formula gives the value, within rounding, in all but one in fifty rows. */
    static boolean holds(Sampled column, int[] rows, IntToDoubleFunction formula) {
        int misses = 0;
        double rounding = column.field().integral() && column.field().quantile(0.5) > 200
                ? 1
                : column.field().quantile(0.5) > 2 ? 0.011 : 0;
        for (int row : rows) {
            double value = column.numbers()[row];
            if (!(Math.abs(formula.applyAsDouble(row) - value) <= 0.002 * Math.abs(value) + rounding)
                    && ++misses > rows.length / 50) {
                return false;
            }
        }
        return rows.length >= 4;
    }

    /** Whether the groups cover ranges that follow each other without overlap or a real gap. */
    static boolean areBands(Sampled measure, Sampled group) {
        if (measure.ids().length < 10 * group.distinct() || measure.distinct() < 2 * group.distinct()) {
            return false;
        }
        List<DoubleSummaryStatistics> ranges = Stream.generate(DoubleSummaryStatistics::new)
                .limit(group.distinct())
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < group.ids().length; i++) {
            if (group.ids()[i] >= 0 && measure.ids()[i] >= 0) {
                ranges.get(group.ids()[i]).accept(measure.numbers()[i]);
            }
        }
        ranges.sort(Comparator.comparingDouble(DoubleSummaryStatistics::getMin));
        double slack = Math.max(
                measure.field().integral() ? 1 : 0,
                0.02 * (measure.field().max() - measure.field().min()));
        return IntStream.range(1, ranges.size())
                .mapToDouble(i -> ranges.get(i).getMin() - ranges.get(i - 1).getMax())
                .allMatch(gap -> gap >= 0 && gap <= slack);
    }

    static boolean isZeroFlag(Sampled measure, Sampled group) {
        Map<Boolean, Set<Integer>> levels = IntStream.range(0, group.ids().length)
                .filter(i -> group.ids()[i] >= 0 && !Double.isNaN(measure.numbers()[i]))
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> measure.numbers()[i] == 0, Collectors.mapping(i -> group.ids()[i], Collectors.toSet())));
        return levels.values().stream().allMatch(ids -> ids.size() == 1)
                && !levels.get(true).equals(levels.get(false));
    }

    /**
     * Whether each value of the first goes with one value of the second, but for slips, and repeats often enough to
     * prove it.
     */
    static boolean determines(int[] first, int[] second) {
        int[] leader = new int[Arrays.stream(first).max().orElse(0) + 1];
        int[] lead = new int[leader.length];
        int[] counts = new int[Arrays.stream(second).max().orElse(0) + 1];
        int rows = 0;
        int values = 0;
        // Boyer and Moore's vote finds the value that most of a group's rows have.
        for (int i = 0; i < first.length; i++) {
            if (first[i] >= 0 && second[i] >= 0) {
                values += leader[first[i]] == 0 ? 1 : 0;
                leader[first[i]] = lead[first[i]] == 0 ? second[i] + 1 : leader[first[i]];
                lead[first[i]] += leader[first[i]] == second[i] + 1 ? 1 : -1;
                counts[second[i]]++;
                rows++;
            }
        }
        int slips = 0;
        for (int i = 0; i < first.length; i++) {
            slips += first[i] >= 0 && second[i] >= 0 && leader[first[i]] != second[i] + 1 ? 1 : 0;
        }
        int unusual = rows - Arrays.stream(counts).max().orElse(0);
        return slips <= unusual / 50
                && unusual >= Restatements.MIN_ROWS / 2
                && rows - values >= Math.max(Restatements.MIN_ROWS, first.length / 3);
    }

    static double[] ranks(Sampled column) {
        return Arrays.stream(column.ids())
                .mapToDouble(id -> id < 0 ? Double.NaN : id)
                .toArray();
    }
}
