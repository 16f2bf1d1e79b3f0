package org.chartwright.idiom.intercept;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grouping;
import org.chartwright.chart.Level;
import org.chartwright.core.UsageException;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Datum;

/**
 * The items of a chart in their two states, from either layout.
 *
 * @param items those with both states, the largest change first
 * @param lacking how many items have only one state
 * @param ranks whether a smaller number is better
 */
record Changes(
        List<Item> items,
        long lacking,
        String from,
        String to,
        Binding value,
        boolean ranks,
        Claim.Numbers earlier,
        Claim.Numbers later) {
    /** One item; its datum selects its rows. */
    record Item(String name, double before, double after, Datum datum) {
        double change() {
            return after - before;
        }
    }

    static Changes of(Chart chart) {
        return chart.remember(
                Changes.class, () -> chart.find("state").isPresent() ? fromRows(chart) : fromColumns(chart));
    }

    private static Changes fromColumns(Chart chart) {
        Binding before = chart.slot("before");
        Binding after = chart.slot("after");
        Map<Object, double[]> states = new LinkedHashMap<>();
        query(chart, Query.of(List.of(chart.slot("item").key()), List.of(before.measure(), after.measure())))
                .forEach(row -> states.put(row.value(0), new double[] {row.number(1), row.number(2)}));
        return of(
                chart,
                states,
                before.field().label(),
                after.field().label(),
                after,
                Stream.of(before, after)
                        .map(state -> Claim.Numbers.of(
                                state.measure(), chart.slot("item").key()))
                        .toList());
    }

    private static Changes fromRows(Chart chart) {
        Binding state = chart.slot("state");
        List<Row> found = chart.query(
                Query.of(List.of(state.key()), List.of(Measure.ROWS)).where(chart.complete()));
        List<Level> levels = Grouping.of(chart, state, Integer.MAX_VALUE).levels(found, 0);
        Object from = choose(chart, "from", levels, 0);
        Object to = choose(chart, "to", levels, levels.size() - 1);
        Map<Object, double[]> states = new LinkedHashMap<>();
        query(chart, Query.of(List.of(chart.slot("item").key()), List.of(Measure.ROWS)))
                .forEach(row -> states.put(row.value(0), new double[] {Double.NaN, Double.NaN}));
        for (Row row : query(
                chart,
                Query.of(
                                List.of(chart.slot("item").key(), state.key()),
                                List.of(chart.slot("value").measure()))
                        .where(Filter.of(state.key(), Filter.Test.IN, from, to)))) {
            double[] both = states.get(row.value(0));
            both[0] = row.value(1).equals(from) ? row.number(2) : both[0];
            both[1] = row.value(1).equals(to) ? row.number(2) : both[1];
        }
        return of(
                chart,
                states,
                state.label(from),
                state.label(to),
                chart.slot("value"),
                Stream.of(from, to)
                        .map(own -> Claim.Numbers.of(
                                        chart.slot("value").measure(),
                                        chart.slot("item").key())
                                .where(state.datum(own).rows()))
                        .toList());
    }

    private static List<Row> query(Chart chart, Query query) {
        if (chart.slot("item").field().distinct() * 2 >= Query.MAX_ROWS) {
            throw new UsageException("An Intercept Graph takes fewer than " + Formats.number(Query.MAX_ROWS / 2.0)
                    + " items. Filter the rows with --where.");
        }
        return chart.query(query.where(Filter.present(chart.slot("item").key())));
    }

    private static Object choose(Chart chart, String option, List<Level> levels, int otherwise) {
        String wanted = chart.option(option);
        Predicate<Level> named = level -> level.label().equalsIgnoreCase(wanted)
                || chart.slot("state").isTime()
                        && wanted.length() > 4
                        && Formats.iso(level.number()).startsWith(wanted);
        Level level = wanted.isEmpty()
                ? levels.get(otherwise)
                : levels.stream()
                        .filter(named)
                        .findFirst()
                        .orElseThrow(() -> UsageException.unknown(
                                "state for " + option,
                                wanted,
                                levels.stream().map(Level::label).toList()));
        return level.value().orElseThrow();
    }

    private static Changes of(
            Chart chart,
            Map<Object, double[]> states,
            String from,
            String to,
            Binding value,
            List<Claim.Numbers> numbers) {
        Binding item = chart.slot("item");
        List<Item> items = new ArrayList<>();
        states.forEach((key, both) -> {
            if (Double.isFinite(both[0] + both[1])) {
                double change = BigDecimal.valueOf(both[1])
                        .subtract(BigDecimal.valueOf(both[0]))
                        .doubleValue();
                items.add(new Item(
                        item.label(key),
                        both[0],
                        both[1],
                        item.datum(key)
                                .and(Datum.Entry.of(from, both[0]))
                                .and(Datum.Entry.of(to, both[1]))
                                .and(Datum.Entry.of("Change", change))));
            }
        });
        items.sort(Comparator.comparingDouble(each -> -Math.abs(each.change())));
        boolean ranks = chart.option("ranks").isEmpty()
                ? !value.countsRows() && Names.isRank(value.field().heading())
                : chart.flag("ranks");
        return new Changes(items, states.size() - items.size(), from, to, value, ranks, numbers.get(0), numbers.get(1));
    }

    /** How far an item went up; for ranks, how many places it gained. */
    double gain(Item item) {
        return ranks ? -item.change() : item.change();
    }

    /** That some items, the largest change first, are all that went their way, and what the first did. */
    List<Claim> claims(List<Item> moved) {
        Item lead = moved.get(0);
        Level level = Level.named(lead.name(), lead.datum().rows());
        return List.of(
                new Claim.Ahead(
                        lead.change() > 0 ? later : earlier,
                        lead.change() > 0 ? earlier : later,
                        moved.size(),
                        items.size()),
                new Claim.Value(earlier, Claim.Point.of(lead.before(), level)),
                new Claim.Value(later, Claim.Point.of(lead.after(), level)));
    }

    /** A change with its sign. */
    String signed(Item item) {
        return (gain(item) > 0 ? "+" : "") + Formats.compact(gain(item));
    }
}
