package org.chartwright.idiom.sankey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grouping;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.core.UsageException;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Datum;

/**
 * The nodes and links of a chart. Each node is in a column, to the right of all that flow into it.
 *
 * @param cycle the names around one cycle, with the first again at the end, if that keeps two columns from being joined
 */
record Network(List<Node> nodes, List<Link> links, boolean joined, List<String> cycle, List<String> notes) {
    /** The most names of one column that stay apart, and of two columns that are joined. */
    private static final int MOST_IN_COLUMN = 12;

    private static final int MOST_JOINED = 40;

    /**
     * One name in one place.
     *
     * @param stage the slot that it is from; 0 if the slots are joined
     */
    record Node(int stage, Optional<Object> value, String label) {}

    /** What flows between the levels of two neighbouring slots. */
    record Link(Node from, Node to, double value, Claim.Point point, Claim.Numbers numbers, Datum datum) {}

    static List<Binding> stages(Chart chart) {
        return chart.bindings().stream()
                .filter(binding -> binding.slot().role() != Slot.Role.VALUE)
                .toList();
    }

    static Network of(Chart chart) {
        return chart.remember(Network.class, () -> {
            List<Binding> stages = stages(chart);
            String nodes = chart.option("nodes");
            boolean few = stages.stream().allMatch(stage -> stage.field().distinct() <= MOST_JOINED);
            if (nodes.equals("joined") && (stages.size() > 2 || !few)) {
                throw new UsageException(
                        "nodes=joined takes just from and to, with at most " + MOST_JOINED + " names each.");
            }
            Optional<Network> joined = Optional.of(nodes)
                    .filter(any -> stages.size() == 2 && few && !nodes.equals("apart"))
                    .map(any -> query(chart, true, List.of()));
            List<String> cycle = joined.map(Network::findCycle).orElse(List.of());
            if (nodes.equals("joined") && !cycle.isEmpty()) {
                throw new UsageException(told(cycle)
                        + " Filter out one of those links, or set nodes=apart to show each name on both sides.");
            }
            return joined.filter(own -> cycle.isEmpty()
                            && own.nodes.stream().anyMatch(node -> own.into(node) > 0 && own.outOf(node) > 0))
                    .orElseGet(() -> query(chart, false, cycle));
        });
    }

    static String told(List<String> cycle) {
        return "The flows form a cycle: " + String.join(" → ", cycle) + ".";
    }

    private static Network query(Chart chart, boolean joined, List<String> cycle) {
        List<Binding> stages = stages(chart);
        Binding value = chart.slot("value");
        List<Grouping> groupings = stages.stream()
                .map(stage -> Grouping.of(chart, stage, joined ? MOST_JOINED : MOST_IN_COLUMN))
                .toList();
        List<String> notes = new ArrayList<>(
                groupings.stream().flatMap(grouping -> grouping.note().stream()).toList());
        List<Link> links = new ArrayList<>();
        for (int i = 1; i < stages.size(); i++) {
            // A row that ends early still counts for the links that it has.
            List<Filter> needed = new ArrayList<>(chart.complete());
            for (int other = 0; other < stages.size(); other++) {
                if (other != i - 1 && other != i) {
                    needed.remove(Filter.present(stages.get(other).field().expr()));
                }
            }
            List<Row> rows = chart.query(Query.of(
                            List.of(groupings.get(i - 1).key(), groupings.get(i).key()),
                            List.of(value.measure(), Measure.ROWS))
                    .where(needed));
            if (i == 1) {
                chart.leftOut(rows.stream().mapToDouble(row -> row.number(3)).sum())
                        .ifPresent(notes::add);
            }
            for (Row row : rows) {
                Level from = level(groupings.get(i - 1), row.find(0));
                Level to = level(groupings.get(i), row.find(1));
                if (row.number(2) < 0) {
                    notes.add("Negative flows are left out.");
                } else if (row.number(2) > 0) {
                    Datum ends = new Datum(
                            List.of(Datum.Entry.of("From", from.label()), Datum.Entry.of("To", to.label())),
                            from.datum().and(to.datum()).rows());
                    links.add(new Link(
                            new Node(joined ? 0 : i - 1, from.value(), from.label()),
                            new Node(joined ? 0 : i, to.value(), to.label()),
                            row.number(2),
                            Claim.Point.of(row.number(2), from).in(to),
                            Claim.Numbers.of(
                                    value.measure(),
                                    stages.get(i - 1).key(),
                                    stages.get(i).key()),
                            (stages.size() > 2
                                            ? ends.and(Datum.Entry.of(
                                                    "Stage", stages.get(i).title()))
                                            : ends)
                                    .and(value.entry(row.number(2)))));
                }
            }
        }
        return new Network(
                links.stream()
                        .flatMap(link -> Stream.of(link.from, link.to))
                        .distinct()
                        .toList(),
                links,
                joined,
                cycle,
                notes);
    }

    private static Level level(Grouping grouping, Optional<Object> key) {
        return key.isPresent() ? grouping.level(key.get()) : grouping.level(null);
    }

    double into(Node node) {
        return links.stream()
                .filter(link -> link.to.equals(node))
                .mapToDouble(Link::value)
                .sum();
    }

    double outOf(Node node) {
        return links.stream()
                .filter(link -> link.from.equals(node))
                .mapToDouble(Link::value)
                .sum();
    }

    /** Takes away the nodes that lead nowhere. From any that is left, every walk comes round. */
    private List<String> findCycle() {
        List<Link> left = new ArrayList<>(links);
        for (int round = 0; round < nodes.size(); round++) {
            Set<Node> leading = left.stream().map(Link::from).collect(Collectors.toSet());
            left.removeIf(link -> !leading.contains(link.to));
        }
        List<Node> walk = new ArrayList<>();
        for (Optional<Node> at = left.stream().map(Link::from).findFirst(); at.isPresent(); ) {
            Node here = at.get();
            if (walk.contains(here)) {
                return Stream.concat(walk.stream().skip(walk.indexOf(here)), Stream.of(here))
                        .map(Node::label)
                        .toList();
            }
            walk.add(here);
            at = left.stream()
                    .filter(link -> link.from.equals(here))
                    .map(Link::to)
                    .findFirst();
        }
        return List.of();
    }

    /** Each node's column: its slot, or where those are joined the longest way to it. */
    Map<Node, Integer> columns() {
        Map<Node, Integer> columns = new LinkedHashMap<>();
        nodes.forEach(node -> columns.put(node, node.stage));
        for (int round = 0; joined && round < nodes.size(); round++) {
            links.forEach(link -> columns.merge(link.to, columns.getOrDefault(link.from, 0) + 1, Math::max));
        }
        return columns;
    }
}
