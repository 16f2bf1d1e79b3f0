package org.chartwright.chart.internal.groups;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Support;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/**
 * The groups that keep their names when a slot has too many.
 *
 * @param fromTop how many of them are from the upper end
 * @param unsure whether a group with a more extreme average was passed over for having few rows
 */
public record Shortlist(List<Object> kept, int fromTop, boolean unsure) {
    /** Among more groups than this, only the upper end is looked at. */
    private static final int MOST_RANKED = 20_000;

    /** Values have a long tail if their median is under this share of the largest. */
    private static final double TAIL = 0.25;
    /** The lower end gets one of so many places. */
    private static final int LOWER_SHARE = 3;

    /** Nothing if all groups fit. */
    public static Optional<Shortlist> of(Chart chart, Binding binding, int limit) {
        Optional<Binding> value = chart.first(Slot.Role.VALUE);
        boolean all = binding.field().distinct() <= MOST_RANKED
                        && value.filter(shown -> shown.aggregate() != Aggregate.COUNT)
                                .isPresent()
                || !CommonOptions.get(chart, "ends").equals("automatic");
        List<Row> groups = chart.query(Query.of(
                        List.of(binding.key()),
                        List.of(value.map(Binding::measure).orElse(Measure.ROWS), Measure.ROWS))
                .where(chart.complete())
                .top(all ? Query.MAX_ROWS : limit + 1, 0));
        if (groups.size() <= limit) {
            return Optional.empty();
        }
        boolean placed = binding.slot().role() == Slot.Role.POSITION;
        int places = placed && CommonOptions.get(chart, "other").equals("off") ? limit : limit - 1;
        List<Row> ranked = value.filter(shown -> shown.aggregate().isAverage()).isPresent() ? sound(groups) : groups;
        int lower = all ? lower(chart, ranked, Math.min(places, ranked.size()), placed) : 0;
        Set<Object> kept = new LinkedHashSet<>(pinned(chart, binding));
        if (lower == 0 && placed) {
            places = Math.max(Math.min(places, kept.size()), beforeTie(ranked, places));
        }
        // The two ends take turns, so that a small chart keeps both extremes.
        for (int i = 0; i < ranked.size() && kept.size() < places; i++) {
            if (i < places - lower) {
                kept.add(ranked.get(i).value(0));
            }
            if (i < lower && kept.size() < places) {
                kept.add(ranked.get(ranked.size() - 1 - i).value(0));
            }
        }
        int room = places;
        ranked.stream().takeWhile(row -> kept.size() < room).forEach(row -> kept.add(row.value(0)));
        List<Object> listed = kept.stream().limit(places).toList();
        long above = lower == 0
                ? listed.size()
                : ranked.stream()
                        .takeWhile(row -> listed.contains(row.value(0)))
                        .count();
        return Optional.of(new Shortlist(
                listed,
                (int) above,
                ranked != groups
                        && Stream.of(groups.get(0), groups.get(lower > 0 ? groups.size() - 1 : 0))
                                .anyMatch(end -> !listed.contains(end.value(0)))));
    }

    /**
     * Just so many groups with the largest values, or with the smallest if the chart asks for that end; nothing if
     * there are no more.
     */
    public static Optional<List<Object>> largest(Chart chart, Binding binding, int count) {
        boolean bottom = CommonOptions.get(chart, "ends").equals("bottom");
        List<Object> groups = chart
                .query(Query.of(
                                List.of(binding.key()),
                                List.of(chart.first(Slot.Role.VALUE)
                                        .map(Binding::measure)
                                        .orElse(Measure.ROWS)))
                        .where(chart.complete())
                        .top(bottom ? Query.MAX_ROWS : count + 1, 0))
                .stream()
                .map(row -> row.value(0))
                .toList();
        return Optional.of(groups)
                .filter(all -> all.size() > count)
                .map(all -> bottom ? all.subList(all.size() - count, all.size()) : all.subList(0, count));
    }

    /** The places up to a tie that they would cut through, if that leaves half of them. */
    private static int beforeTie(List<Row> ranked, int places) {
        long above = ranked.size() <= places
                ? places
                : ranked.stream()
                        .takeWhile(row -> row.number(1) > ranked.get(places).number(1))
                        .count();
        return 2 * above >= places ? (int) above : places;
    }

    /** The groups whose averages have enough rows to be named. */
    private static List<Row> sound(List<Row> groups) {
        int least = Support.ofGroup(
                groups.stream().mapToDouble(row -> row.number(2)).toArray());
        return groups.stream().filter(row -> row.number(2) >= least).toList();
    }

    private static int lower(Chart chart, List<Row> ranked, int places, boolean placed) {
        int losses = (int) Math.min(
                places / 2, ranked.stream().filter(row -> row.number(1) < 0).count());
        boolean tail =
                ranked.get(ranked.size() / 2).number(1) < TAIL * ranked.get(0).number(1);
        return switch (CommonOptions.get(chart, "ends")) {
            case "top" -> 0;
            case "bottom" -> places;
            case "both" -> places / 2;
            default ->
                Math.max(
                        losses,
                        tail
                                        || chart.type().partWhole()
                                        || !placed
                                                && chart.find(Channel.DENSITY).isEmpty()
                                ? 0
                                : Math.max(Math.min(1, places - 1), places / LOWER_SHARE));
        };
    }

    /** The groups that the chart points at, and those with its highest and lowest cell. */
    private static List<Object> pinned(Chart chart, Binding binding) {
        List<Object> pinned = new ArrayList<>(chart.annotations().stream()
                .flatMap(annotation -> Stream.concat(annotation.at().stream(), annotation.series().stream()))
                .filter(level -> level.datum().rows().stream()
                        .anyMatch(filter -> filter.value().equals(binding.key())))
                .flatMap(level -> level.value().stream())
                .toList());
        List<Binding> keys = Stream.of(Slot.Role.POSITION, Slot.Role.SERIES)
                .flatMap(role -> chart.first(role).stream())
                .toList();
        Optional<Binding> value = chart.first(Slot.Role.VALUE).filter(shown -> shown.aggregate() != Aggregate.COUNT);
        if (keys.size() == 2
                && keys.contains(binding)
                && value.isPresent()
                && keys.stream().noneMatch(Binding::isTime)
                && keys.get(0).field().distinct() * keys.get(1).field().distinct() <= MOST_RANKED) {
            List<Row> cells = chart.query(Query.of(
                            keys.stream().map(Binding::key).toList(),
                            List.of(value.get().measure()))
                    .where(chart.complete())
                    .top(MOST_RANKED, 0));
            Row lowest = cells.get(cells.size() - 1);
            Stream.of(cells.get(0), lowest)
                    .filter(cell -> cell != lowest
                            || cell.number(2) < 0
                            || !value.get().aggregate().addsUp())
                    .forEach(cell -> pinned.add(cell.value(keys.indexOf(binding))));
        }
        return pinned;
    }
}
