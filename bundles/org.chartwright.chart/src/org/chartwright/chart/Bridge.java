package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Ratio;
import org.chartwright.data.Row;

/**
 * The steps from a chart's value in the first state of its SERIES to that in the last, one for each group of its
 * POSITION. Without two states, they lead from zero to the whole. They add up exactly.
 *
 * @param states none, or the two that are compared
 */
public record Bridge(List<Level> states, double from, double to, List<Step> steps, List<String> notes) {
    private static final double MINOR = 0.1;
    private static final double ROUNDING = 1e-9;

    /**
     * What a group adds. For a mean this is Kitagawa's (1955) split.
     *
     * @param within by the change of its own sum or mean
     * @param mix by the change of its share of the rows, given how far its mean lies from that of the last group
     */
    public record Step(Level group, double within, double mix, State before, State after) {
        public double change() {
            return within + mix;
        }
    }

    /** A group's own sum or mean in one state, and for a mean its share of the rows. */
    public record State(double value, double share) {}

    /** With at most so many groups. */
    public static Bridge of(Chart chart, int limit) {
        Binding value = chart.first(Slot.Role.VALUE).orElseThrow();
        boolean mean = value.aggregate() == Aggregate.MEAN;
        if (!mean && !value.aggregate().addsUp()) {
            throw new UsageException("Steps add up only for a sum, a count or a mean, and not for the "
                    + Ids.of(value.aggregate()) + ".");
        }
        Grouping groups = Grouping.of(chart, chart.first(Slot.Role.POSITION).orElseThrow(), limit);
        Optional<Grouping> split =
                chart.first(Slot.Role.SERIES).map(state -> Grouping.of(chart, state, Integer.MAX_VALUE));
        Ratio parts = mean ? value.meanParts() : new Ratio(value.amount(), value.amount());
        List<Row> rows = chart.query(Query.of(
                        List.of(groups.key(), split.map(Grouping::key).orElse(groups.key())),
                        List.of(value.total(parts.numerator()), value.total(parts.denominator()), Measure.ROWS))
                .where(chart.complete()));
        List<Level> all = split.map(state -> state.levels(rows, 1)).orElse(List.of());
        List<Level> states = all.size() < 2 ? List.of() : List.of(all.get(0), all.get(all.size() - 1));
        List<Row> kept = rows.stream()
                .filter(row -> states.isEmpty()
                        || states.stream().anyMatch(state -> state.value().equals(row.find(1))))
                .toList();
        List<Level> levels = groups.levels(kept, 0);
        List<Optional<Object>> keys = levels.stream().map(Level::value).toList();
        // For each group, the numerator and the denominator before, and then after.
        double[][] sums = new double[levels.size()][4];
        for (Row row : kept) {
            int side = states.isEmpty() || states.get(1).value().equals(row.find(1)) ? 2 : 0;
            sums[keys.indexOf(row.find(0))][side] += row.number(2);
            sums[keys.indexOf(row.find(0))][side + 1] += row.number(3);
        }
        List<String> notes = Stream.of(
                        groups.note(),
                        chart.leftOut(
                                rows.stream().mapToDouble(row -> row.number(4)).sum()),
                        Optional.of("Only the first and the last of " + all.size() + " states are compared.")
                                .filter(any -> all.size() > 2))
                .flatMap(Optional::stream)
                .toList();
        return bridge(states, levels, sums, mean, notes);
    }

    private static Bridge bridge(
            List<Level> states, List<Level> levels, double[][] sums, boolean mean, List<String> notes) {
        double[] totals = IntStream.range(0, 4)
                .mapToDouble(
                        i -> Arrays.stream(sums).mapToDouble(group -> group[i]).sum())
                .toArray();
        double before = mean && totals[1] != 0 ? totals[1] : 1;
        double after = mean && totals[3] != 0 ? totals[3] : 1;
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            double change = sums[i][2] / after - sums[i][0] / before;
            double gained = mean && totals[1] != 0 && totals[3] != 0 ? sums[i][3] / after - sums[i][1] / before : 0;
            steps.add(new Step(
                    levels.get(i),
                    change - gained * middle(sums[i]),
                    gained * (middle(sums[i]) - middle(sums[sums.length - 1])),
                    new State(sums[i][0] / (mean ? sums[i][1] : 1), sums[i][1] / before),
                    new State(sums[i][2] / (mean ? sums[i][3] : 1), sums[i][3] / after)));
        }
        return new Bridge(states, totals[0] / before, totals[2] / after, List.copyOf(steps), notes);
    }

    /** A group's mean, halfway between the states. One in which it is all but absent counts only by its rows. */
    private static double middle(double[] sums) {
        return Math.min(sums[1], sums[3]) > MINOR * Math.max(sums[1], sums[3])
                ? (sums[0] / sums[1] + sums[2] / sums[3]) / 2
                : sums[1] + sums[3] == 0 ? 0 : (sums[0] + sums[2]) / (sums[1] + sums[3]);
    }

    /** A total or a mean, written as the larger of the two ends is. */
    public String total(Binding value, double total) {
        return value.format(total, Math.max(Math.abs(from), Math.abs(to)));
    }

    /** A step with its sign, written as the whole gap is. */
    public String signed(Binding value, double change) {
        return (change > 0 ? "+" : "") + value.difference(change, to - from);
    }

    /** What the changes of the groups' shares add together. */
    public double mix() {
        return steps.stream().mapToDouble(Step::mix).sum();
    }

    /** Whether the mix is large enough to be told apart from the changes within the groups. */
    public boolean mixMatters() {
        return Math.abs(mix())
                > MINOR
                                * steps.stream()
                                        .mapToDouble(step -> Math.abs(step.within()))
                                        .sum()
                        + ROUNDING * Math.abs(from);
    }
}
