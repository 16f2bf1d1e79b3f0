package org.chartwright.idiom.combo;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;

/** Says how often an amount beat its plan, or else where each of the first measures is highest. */
final class ComboSentence {
    private static final int MOST_TOLD = 3;

    private ComboSentence() {}

    static Optional<Sentence> of(List<Grid> grids) {
        Grid first = grids.get(0);
        if (grids.stream().anyMatch(grid -> grid.value().isCalculated())) {
            return Optional.empty();
        }
        int least = grids.stream().mapToInt(Grid::leastRows).max().orElse(0);
        List<Integer> told = IntStream.range(0, first.positions().size())
                .filter(p -> !first.positions().get(p).isOther() && first.rows(p, 0) >= Math.max(1, least))
                .filter(p -> grids.stream().allMatch(grid -> Double.isFinite(grid.value(p, 0)) && !grid.isPartial(p)))
                .boxed()
                .toList();
        if (told.size() < 2) {
            return Optional.of(Sentence.NONE);
        }
        List<Filter> named =
                told.size() == first.positions().size() && first.leftOut().isEmpty()
                        ? List.of()
                        : List.of(new Filter(
                                first.position().key(),
                                Filter.Test.IN,
                                told.stream()
                                        .flatMap(p -> first.positions().get(p).value().stream())
                                        .toList()));
        boolean cut = first.leftOut().isPresent() || first.positions().stream().anyMatch(Level::isOther);
        Sentence said = grids.size() == 2 && Pairings.isPlanOf(grids.get(1), first)
                ? againstPlan(first, grids.get(1), told, named)
                : grids.stream()
                        .limit(MOST_TOLD)
                        .map(grid -> highest(grid, told, named))
                        .reduce((before, next) -> Sentence.of("{}. {}", before, next.capitalised()))
                        .orElseThrow();
        return Optional.of(Sentence.of(
                "{}.{}",
                said.capitalised(),
                cut
                        ? " Only those named are compared."
                        : least > 0 ? " Groups of under " + least + " rows are not compared." : ""));
    }

    private static Sentence highest(Grid grid, List<Integer> told, List<Filter> named) {
        Claim.Point top =
                Claim.Point.of(grid, Collections.max(told, Comparator.comparingDouble(p -> grid.value(p, 0))), 0);
        long tied = told.stream().filter(p -> grid.value(p, 0) == top.value()).count();
        return Sentence.of(
                        "highest {}: {}{} ({})",
                        grid.value().phrase(),
                        top.first().label(),
                        tied > 1 ? " and others" : "",
                        grid.value().format(top.value()))
                .claiming(new Claim.Extreme(Claim.Numbers.of(grid).where(named), true, List.of(top), tied));
    }

    private static Sentence againstPlan(Grid amount, Grid plan, List<Integer> told, List<Filter> named) {
        ToDoubleFunction<Integer> gap = p -> amount.value(p, 0) - plan.value(p, 0);
        Claim.Ahead ahead = new Claim.Ahead(
                Claim.Numbers.of(amount).where(named),
                Claim.Numbers.of(plan).where(named),
                told.stream().filter(p -> gap.applyAsDouble(p) > 0).count(),
                told.size());
        int widest = Collections.max(told, Comparator.comparingDouble(p -> Math.abs(gap.applyAsDouble(p))));
        Claim.Point reached = Claim.Point.of(amount, widest, 0);
        Claim.Point meant = Claim.Point.of(plan, widest, 0);
        return Sentence.of(
                        "{} exceeded {} in {} of {} {}; the widest gap is {} against {} ({})",
                        amount.value().field().phrase(),
                        plan.value().field().phrase(),
                        Formats.number(ahead.count()),
                        Formats.number(ahead.groups()),
                        amount.position().isTime()
                                ? amount.position().timeUnit().noun() + "s"
                                : "groups",
                        amount.value().format(reached.value()),
                        amount.value().format(meant.value(), reached.value()),
                        reached.first().label())
                .claiming(
                        ahead,
                        new Claim.Value(Claim.Numbers.of(amount), reached),
                        new Claim.Value(Claim.Numbers.of(plan), meant));
    }
}
