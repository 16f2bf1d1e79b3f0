package org.chartwright.idiom.sankey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.scene.Bounds;

/** Places a network's nodes and links. A link that passes a column gets a lane in it, so that it crosses no node. */
final class FlowLayout {
    static final double NODE = 10;
    private static final double MOST_GAP = 14;

    /** The gaps of a column take at most this share of its height. */
    private static final double GAPS = 0.4;

    private static final int SWEEPS = 6;

    /** A node or a lane in its column. */
    private static final class Place {
        final double size;
        final boolean last;
        final List<Segment> in = new ArrayList<>();
        final List<Segment> out = new ArrayList<>();
        double x;
        double top;

        Place(double size, boolean last) {
            this.size = size;
            this.last = last;
        }
    }

    /** A link from one column to the next. */
    private record Segment(Network.Link link, Place from, Place to) {}

    private final Map<Network.Node, Place> places = new HashMap<>();
    private final List<List<Place>> columns = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final Bounds area;
    private final double gap;
    private final double scale;

    FlowLayout(Network network, Bounds area) {
        this.area = area;
        Map<Network.Node, Integer> at = network.columns();
        IntStream.rangeClosed(0, Collections.max(at.values())).forEach(any -> columns.add(new ArrayList<>()));
        at.forEach((node, column) -> {
            Place place = new Place(
                    Math.max(network.into(node), network.outOf(node)),
                    node.value().isEmpty());
            places.put(node, place);
            columns.get(column).add(place);
        });
        network.links().forEach(link -> route(link, at.getOrDefault(link.from(), 0), at.getOrDefault(link.to(), 0)));
        gap = Math.min(
                MOST_GAP,
                GAPS
                        * area.height()
                        / columns.stream().mapToInt(List::size).max().orElse(1));
        scale = columns.stream()
                .filter(column -> !column.isEmpty())
                .mapToDouble(column -> (area.height() - gap * (column.size() - 1)) / total(column))
                .min()
                .orElse(0);
        for (List<Place> column : columns) {
            stack(column, place -> -place.size);
        }
        // Each place moves to the mean height of its neighbours, which takes out most crossings.
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean forward = sweep % 2 == 0;
            for (int i = 1; i < columns.size(); i++) {
                stack(
                        columns.get(forward ? i : columns.size() - 1 - i),
                        place -> forward ? pull(place, place.in, Segment::from) : pull(place, place.out, Segment::to));
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            for (Place place : columns.get(i)) {
                place.x = area.x() + (area.width() - NODE) * i / (columns.size() - 1);
                place.in.sort(Comparator.comparingDouble(segment -> segment.from.top));
                place.out.sort(Comparator.comparingDouble(segment -> segment.to.top));
            }
        }
    }

    private Place place(Network.Node node) {
        return requireNonNull(places.get(node));
    }

    private void route(Network.Link link, int first, int last) {
        Place from = place(link.from());
        for (int column = first + 1; column <= last; column++) {
            Place to = column == last ? place(link.to()) : new Place(link.value(), false);
            if (column < last) {
                columns.get(column).add(to);
            }
            Segment segment = new Segment(link, from, to);
            from.out.add(segment);
            to.in.add(segment);
            segments.add(segment);
            from = to;
        }
    }

    private static double total(List<Place> column) {
        return column.stream().mapToDouble(place -> place.size).sum();
    }

    private double pull(Place place, List<Segment> links, Function<Segment, Place> end) {
        ToDoubleFunction<Place> middle = own -> own.top + scale * own.size / 2;
        return links.isEmpty()
                ? middle.applyAsDouble(place)
                : links.stream()
                                .mapToDouble(segment -> segment.link.value() * middle.applyAsDouble(end.apply(segment)))
                                .sum()
                        / links.stream()
                                .mapToDouble(segment -> segment.link.value())
                                .sum();
    }

    private void stack(List<Place> column, ToDoubleFunction<Place> order) {
        column.sort(Comparator.comparing((Place place) -> place.last).thenComparingDouble(order));
        double top = area.y() + (area.height() - scale * total(column) - gap * (column.size() - 1)) / 2;
        for (Place place : column) {
            place.top = top;
            top += scale * place.size + gap;
        }
    }

    Bounds box(Network.Node node) {
        Place place = place(node);
        return new Bounds(place.x, place.top, NODE, scale * place.size);
    }

    double thickness(Network.Link link) {
        return scale * link.value();
    }

    /** The upper edge of a link, as the two ends of each of its stretches between columns. */
    List<double[]> edge(Network.Link link) {
        return segments.stream()
                .filter(segment -> segment.link == link)
                .map(segment -> new double[] {
                    segment.from.x + NODE,
                    offset(segment.from, segment.from.out, segment),
                    segment.to.x,
                    offset(segment.to, segment.to.in, segment)
                })
                .toList();
    }

    private double offset(Place place, List<Segment> side, Segment own) {
        return place.top
                + side.stream()
                        .takeWhile(other -> other != own)
                        .mapToDouble(other -> thickness(other.link))
                        .sum();
    }
}
