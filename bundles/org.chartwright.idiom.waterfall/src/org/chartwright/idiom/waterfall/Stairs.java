package org.chartwright.idiom.waterfall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Bridge;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Segment;
import org.chartwright.data.Expr;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.scene.Datum;

/** The rows of a waterfall from top to bottom: the start, the steps and the end. */
record Stairs(Bridge bridge, List<Stair> rows) {

    enum Kind {
        TOTAL,
        GROUP,
        REST,
        MIX
    }

    record Stair(Kind kind, String label, double from, double to, Datum datum) {
        double size() {
            return to - from;
        }
    }

    static Stairs of(Chart chart, int limit) {
        Bridge bridge = Bridge.of(chart, limit);
        Binding value = chart.slot("value");
        List<Stair> rows = new ArrayList<>();
        bridge.states().stream()
                .limit(1)
                .forEach(state -> rows.add(new Stair(
                        Kind.TOTAL,
                        state.label(),
                        0,
                        bridge.from(),
                        state.datum().and(value.entry(bridge.from())))));
        double sign = bridge.to() < bridge.from() ? -1 : 1;
        ToDoubleFunction<Bridge.Step> size = bridge.mixMatters() ? Bridge.Step::within : Bridge.Step::change;
        boolean ordered = chart.slot("step").isOrdered();
        Comparator<Bridge.Step> order =
                switch (chart.common("sort")) {
                    case "name" -> Comparator.comparing(step -> step.group().label());
                    case "ascending" -> Comparator.comparingDouble(size);
                    case "descending" -> Comparator.comparingDouble(step -> -size.applyAsDouble(step));
                    default -> Comparator.comparingDouble(step -> ordered ? 0 : -sign * size.applyAsDouble(step));
                };
        double reached = bridge.from();
        for (Bridge.Step step : bridge.steps().stream()
                .sorted(Comparator.comparing(Stairs::isRest).thenComparing(order))
                .toList()) {
            rows.add(new Stair(
                    isRest(step) ? Kind.REST : Kind.GROUP,
                    step.group().label(),
                    reached,
                    reached + size.applyAsDouble(step),
                    step.group().datum().and(Datum.Entry.of("Step", size.applyAsDouble(step)))));
            reached += size.applyAsDouble(step);
        }
        if (bridge.mixMatters()) {
            rows.add(new Stair(
                    Kind.MIX,
                    "Change of mix",
                    reached,
                    bridge.to(),
                    new Datum(
                            List.of(
                                    Datum.Entry.of(chart.slot("step").title(), "Change of mix"),
                                    Datum.Entry.of("Step", bridge.mix())),
                            List.of())));
        }
        Level end = bridge.states().isEmpty()
                ? new Level(
                        Optional.of(""),
                        "Total",
                        new Datum(List.of(Datum.Entry.of(chart.slot("step").title(), "Total")), List.of()))
                : bridge.states().get(1);
        rows.add(new Stair(Kind.TOTAL, end.label(), 0, bridge.to(), end.datum().and(value.entry(bridge.to()))));
        return new Stairs(bridge, rows);
    }

    /** The value in each state, and the share of the gap that each of some groups accounts for. */
    List<Claim> claims(Chart chart, List<Stair> named) {
        Measure measure = chart.slot("value").measure();
        List<Level> states = bridge.states();
        Expr side = states.isEmpty()
                ? new Expr.Constant(1.0)
                : Operation.IF.of(
                        new Expr.Passes(states.get(1).datum().rows().get(0)),
                        1,
                        Operation.IF.of(
                                new Expr.Passes(states.get(0).datum().rows().get(0)), 0));
        Claim.Numbers sides = Claim.Numbers.of(measure, side);
        double gap = bridge.to() - bridge.from();
        Claim whole = states.isEmpty()
                ? new Claim.Value(Claim.Numbers.of(measure), Claim.Point.of(gap))
                : new Claim.Change(
                        sides,
                        Claim.Point.of(bridge.from(), states.get(0)),
                        Claim.Point.of(bridge.to(), states.get(1)),
                        false);
        return Stream.concat(
                        Stream.of(whole),
                        named.stream()
                                .filter(row -> row.kind() == Kind.GROUP && gap != 0)
                                .map(row -> new Claim.Contribution(
                                        sides,
                                        1,
                                        Claim.Point.of(
                                                row.size() / gap,
                                                Level.named(
                                                        row.label(), row.datum().rows())))))
                .toList();
    }

    private static boolean isRest(Bridge.Step step) {
        return step.group().isOther() || step.group().label().equals(Segment.REST);
    }

    /** The values that the steps pass through. */
    DoubleSummaryStatistics reach() {
        return DoubleStream.concat(DoubleStream.of(bridge.from()), rows.stream().mapToDouble(Stair::to))
                .summaryStatistics();
    }
}
