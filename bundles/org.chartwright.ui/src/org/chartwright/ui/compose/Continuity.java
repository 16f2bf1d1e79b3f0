package org.chartwright.ui.compose;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.recommend.Recommendation;

/**
 * Orders the charts that may follow an edit. How good each is, the recommender has said; this only prefers, among those
 * that are nearly as good as the best, what keeps most of the chart that the user had.
 *
 * @param wanted whether a chart has the added field where the user put it
 */
record Continuity(Idioms idioms, ChartSpec before, Predicate<Chart> wanted) {
    /** A chart is nearly as good as the best within so many points. */
    private static final double NEAR = 40;

    /** Whether a field that was combined in one way now is in another. */
    static boolean recounts(ChartSpec before, Chart chart) {
        return chart.bindings().stream()
                .anyMatch(binding -> !binding.countsRows()
                        && binding.encoding().aggregate().isPresent()
                        && before.slots().values().stream()
                                .anyMatch(old -> old.field()
                                                .equals(binding.field().name())
                                        && old.aggregate().isPresent()
                                        && !old.aggregate()
                                                .equals(binding.encoding().aggregate())));
    }

    Stream<Recommendation> order(List<Recommendation> charts) {
        Comparator<Recommendation> needs = Comparator.comparing((Recommendation chart) -> !wanted.test(chart.chart()))
                .thenComparing(chart -> recounts(before, chart.chart()))
                .thenComparing(chart -> !chart.vetoes().isEmpty());
        double best = charts.stream()
                .min(needs.thenComparingDouble(chart -> -chart.score()))
                .map(Recommendation::score)
                .orElse(0.0);
        Optional<IdiomType> earlier =
                idioms.find(before.idiom()).filter(any -> before.fields().size() > 1);
        return charts.stream()
                .sorted(needs.thenComparing(chart -> chart.score() < best - NEAR)
                        .thenComparingLong(chart -> earlier.map(type -> -keptRoles(type, chart.chart()))
                                .orElse(0L))
                        .thenComparing(chart ->
                                !earlier.equals(Optional.of(chart.chart().type())))
                        .thenComparing(chart -> earlier.filter(type ->
                                        type.geometry() == chart.chart().type().geometry())
                                .isEmpty())
                        .thenComparingDouble(chart -> -chart.score()));
    }

    private long keptRoles(IdiomType earlier, Chart chart) {
        return before.slots().entrySet().stream()
                .filter(old -> chart.bindings(earlier.slot(old.getKey()).role()).stream()
                        .anyMatch(binding ->
                                binding.encoding().field().equals(old.getValue().field())))
                .count();
    }
}
