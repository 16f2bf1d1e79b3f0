package org.chartwright.idiom.scalestack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.scene.Canvas;

/** The scale-stack bar chart of Hlawatsch and others (2013). */
public final class ScaleStackIdiom implements Idiom {
    private static final double SPAN = 1000;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        new ScaleStackDrawing(chart, canvas).draw();
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Grid grid = Grid.of(chart);
        double[] sizes = sizes(grid);
        int high = Statistics.highest(sizes);
        int low = Statistics.lowest(sizes);
        IntFunction<Sentence> name = p -> {
            Claim.Point total = Claim.Point.of(grid.total(p), grid.positions().get(p));
            Claim.Numbers totals = grid.split()
                    .map(stack -> Claim.Numbers.of(
                            grid.value().measure().then(Aggregate.SUM, List.of(stack.key())),
                            grid.position().key()))
                    .orElse(Claim.Numbers.of(grid));
            return Sentence.of("{} ({})", total.first().label(), grid.value().format(total.value()))
                    .claiming(new Claim.Value(totals, total));
        };
        return high == low || grid.value().isCalculated() && grid.split().isPresent()
                ? Optional.empty()
                : Optional.of(Sentence.of(
                        "{} is {} times the size of {}.",
                        name.apply(high),
                        Formats.compact(sizes[high] / sizes[low]),
                        name.apply(low)));
    }

    /** The size of each total that is not zero. */
    private static double[] sizes(Grid grid) {
        return IntStream.range(0, grid.positions().size())
                .mapToDouble(p ->
                        grid.total(p) == 0 || grid.positions().get(p).isOther() ? Double.NaN : Math.abs(grid.total(p)))
                .toArray();
    }

    /** It takes a wide span, and more than one stray value that plain bars would hide. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Binding category = chart.slot("category");
        Binding value = chart.slot("value");
        boolean stacks = chart.find("stack").isPresent();
        if (category.field().distinct() < 3
                || category.field().distinct() > 40
                || category.is(FieldType.TEMPORAL)
                || stacks && !value.aggregate().addsUp()) {
            return List.of();
        }
        // Totals of many rows are lopsided whenever their counts are, and that is no story of the measure.
        boolean summary = chart.table().rows()
                <= category.field().distinct()
                        * chart.find("stack")
                                .map(stack -> stack.field().distinct())
                                .orElse(1L);
        if (stacks && (!summary || category.field().distinct() == chart.table().rows())
                || !summary
                        && (value.countsRows()
                                || !value.field().heavyTailed()
                                || chart.table().rows() < 5 * category.field().distinct())) {
            return List.of();
        }
        double[] sizes = Arrays.stream(sizes(Grid.of(chart)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sizes.length < 3) {
            return List.of();
        }
        double largest = sizes[sizes.length - 1];
        long hidden = Arrays.stream(sizes).filter(size -> size < largest / 100).count();
        // One value far under all the others, which lie together, is more likely a rounded zero.
        boolean accident = sizes[1] > SPAN * SPAN * sizes[0] && largest < SPAN * sizes[1];
        return largest < SPAN * sizes[0] * (1 - 1e-9) || hidden < 0.2 * sizes.length || accident
                ? List.of()
                : List.of(new Proposal(
                        chart.spec(),
                        "The values span " + Formats.fixed(Math.log10(largest / sizes[0]), 1)
                                + " powers of ten, so plain bars would hide " + hidden + " of " + sizes.length + ".",
                        Math.log10(largest / sizes[0]) / 7));
    }
}
