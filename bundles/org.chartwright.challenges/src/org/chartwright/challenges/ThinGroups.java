package org.chartwright.challenges;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Support;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to averages that rest on a handful of rows, where the sentence or the eye would lean on them. */
public final class ThinGroups implements Challenge {
    /** Groups whose sizes differ by at most this factor were designed so, and their test has allowed for it. */
    private static final double BALANCED = 2;

    /** Two periods hold other kinds of thing if one has this many times the rows of the other. */
    private static final double UNLIKE = 10;

    /**
     * Thin groups are left out only where they are most, or several crowd the top of a long list. Elsewhere a reader
     * would miss them.
     */
    private static final int SEVERAL = 3;

    private static final int MANY_GROUPS = 8;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        if (question.isSummary() || question.by().isEmpty()) {
            return Optional.empty();
        }
        if (question.value().isEmpty()) {
            return ofShares(chart, claims);
        }
        Binding group = question.by().get(0);
        if (chart.type().geographic()) {
            return question.by().size() == 1
                    ? onMap(question, group)
                            .or(() -> Contrast.in(claims).stream()
                                    .filter(own -> own.isOfAverages()
                                            && own.numbers().keys().equals(List.of(group.key())))
                                    .findFirst()
                                    .flatMap(own -> amongGroups(chart, group, own)))
                    : Optional.empty();
        }
        return Contrast.in(claims).stream()
                .filter(own -> own.isOfAverages()
                        && own.numbers().keys().indexOf(group.key()) == 0
                        && !own.high().at().isEmpty())
                .flatMap(own ->
                        (group.isTime() ? overTime(question, group, own) : amongGroups(chart, group, own)).stream())
                .findFirst();
    }

    private static Optional<Objection> ofShares(Chart chart, List<Claim> claims) {
        return Contrast.all(Claim.Share.class, claims)
                .filter(share -> !share.of().rows().isEmpty()
                        && !share.point().at().isEmpty()
                        && share.of().measure().equals(Measure.ROWS))
                .findFirst()
                .flatMap(share -> Optional.of(FarRows.count(chart, share.of().rows()))
                        .filter(Support::isHandful)
                        .map(rows -> Objection.of("The group “"
                                + share.point().first().label() + "” has only " + Formats.count(rows, "row") + ".")));
    }

    private static DoubleSummaryStatistics sizes(Recount all) {
        return all.sizes().summaryStatistics();
    }

    private static Optional<Objection> onMap(Question question, Binding region) {
        Binding value = question.value().orElseThrow();
        if (value.aggregate().addsUp()) {
            return Optional.empty();
        }
        Recount all = new Recount(question.chart(), Claim.Numbers.of(value.measure(), region.key()));
        long thin = all.cells().stream()
                .filter(cell -> Support.isHandful(all.rows(cell)))
                .count();
        return Optional.of(Objection.of(thin + " of the " + all.cells().size()
                        + " regions have only a handful of rows, which say little of the whole region."))
                .filter(any -> 2 * thin > all.cells().size()
                        && sizes(all).getMax() > BALANCED * sizes(all).getMin());
    }

    private static Optional<Objection> amongGroups(Chart chart, Binding group, Contrast contrast) {
        Recount all = new Recount(chart, contrast.numbers());
        if (sizes(all).getMax() <= BALANCED * sizes(all).getMin()
                || Support.areThings(all.sizes().toArray())
                        && !chart.first(Slot.Role.VALUE)
                                .filter(Binding::isShare)
                                .isPresent()) {
            return Optional.empty();
        }
        Optional<Claim.Point> named = Stream.of(contrast.high(), contrast.low())
                .filter(point -> Support.isHandful(all.rows(point)))
                .findFirst();
        double least = contrast.numbers().leastRows();
        Map<Boolean, List<Row>> thin = all.cells().stream()
                .collect(Collectors.partitioningBy(
                        cell -> least > 0 ? all.rows(cell) < least : Support.isHandful(all.rows(cell))));
        boolean plain = contrast.numbers().keys().size() == 1
                && group.key().equals(group.field().expr());
        List<ChartSpec> repairs = !plain || thin.get(false).size() < 2
                ? List.of()
                : List.of(Narrowing.only(
                        chart,
                        "groups of "
                                + Formats.number(thin.get(false).stream()
                                        .mapToDouble(all::rows)
                                        .min()
                                        .orElseThrow()) + " rows or more",
                        List.of(
                                thin.get(true).size() <= thin.get(false).size()
                                        ? Narrowing.on(
                                                group.field(),
                                                Filter.Test.NOT_IN,
                                                thin.get(true).stream()
                                                        .map(cell -> cell.value(0))
                                                        .toList())
                                        : Narrowing.on(
                                                group.field(),
                                                Filter.Test.IN,
                                                thin.get(false).stream()
                                                        .map(cell -> cell.value(0))
                                                        .toList()))));
        if (named.isPresent()) {
            return Optional.of(new Objection(
                    "The group “" + Contrast.name(named.get()) + "” has only "
                            + Formats.count(all.rows(named.get()), "row") + ".",
                    repairs,
                    true));
        }
        List<Row> higher = thin.get(true).stream()
                .filter(cell -> plain && all.value(cell) > contrast.high().value() && isDrawn(chart, cell.value(0)))
                .sorted(Comparator.comparingDouble(cell -> -all.value(cell)))
                .toList();
        boolean crowded = chart.type().geographic()
                || higher.size() >= SEVERAL && thin.get(false).size() >= MANY_GROUPS
                || thin.get(true).size() > thin.get(false).size()
                        && thin.get(false).size() >= SEVERAL;
        return higher.stream()
                .findFirst()
                .map(cell -> new Objection(
                        "The group “" + group.label(cell.value(0)) + "” is higher still, but has only "
                                + Formats.count(all.rows(cell), "row") + ".",
                        crowded ? repairs : List.of(),
                        false));
    }

    private static boolean isDrawn(Chart chart, Object group) {
        return chart.type().geographic()
                || chart.first(Slot.Role.POSITION).isEmpty()
                || chart.first(Slot.Role.VALUE).isEmpty()
                || Grid.of(chart).positions().stream()
                        .anyMatch(level -> level.value().equals(Optional.of(group)));
    }

    /** A series of readings has one row for each time by its nature. */
    private static Optional<Objection> overTime(Question question, Binding time, Contrast contrast) {
        Chart chart = question.chart();
        if (question.reading().key().stream().anyMatch(key -> key.type() == FieldType.TEMPORAL)
                || chart.spec()
                        .fold()
                        .filter(fold -> fold.key().equals(time.field().name()))
                        .isPresent()) {
            return Optional.empty();
        }
        Recount all = new Recount(chart, contrast.numbers());
        ToDoubleFunction<Claim.Point> perPeriod =
                point -> all.rows(point) / point.at().size();
        List<Claim.Point> ends = Stream.of(contrast.high(), contrast.low())
                .sorted(Comparator.comparingDouble(perPeriod))
                .toList();
        Claim.Point thin = ends.get(0);
        String rests = "The figure for " + Contrast.name(thin)
                + (thin.isStretch() ? " to " + thin.last().label() : "") + " rests on "
                + Formats.count(all.rows(thin), "row");
        if (Support.isHandful(all.rows(thin))
                && sizes(all).getMax() > BALANCED * sizes(all).getMin()) {
            return Optional.of(new Objection(
                    rests + ".",
                    TimeUnit.LINEAR.stream()
                            .filter(unit -> unit.compareTo(time.timeUnit()) > 0)
                            .limit(1)
                            .map(unit -> chart.spec()
                                    .with(time.slot().name(), time.encoding().withUnit(unit)))
                            .toList(),
                    true));
        }
        double full = perPeriod.applyAsDouble(ends.get(1));
        if (perPeriod.applyAsDouble(thin) * UNLIKE > full) {
            return Optional.empty();
        }
        boolean early = thin.first().number() < ends.get(1).first().number();
        DoubleSummaryStatistics filled = all.cells().stream()
                .filter(cell -> all.rows(cell) * UNLIKE >= BALANCED * BALANCED * full)
                .mapToDouble(cell -> cell.number(0))
                .summaryStatistics();
        return Optional.of(Objection.of(
                rests + ", far fewer than " + Contrast.name(ends.get(1)) + " has, so they may be of another kind.",
                Narrowing.where(
                        chart,
                        List.of(
                                early
                                        ? Narrowing.on(time.field(), Filter.Test.AT_LEAST, List.of(filled.getMin()))
                                        : Narrowing.on(
                                                time.field(),
                                                Filter.Test.BELOW,
                                                List.of(time.timeUnit().plus(filled.getMax(), 1)))))));
    }
}
