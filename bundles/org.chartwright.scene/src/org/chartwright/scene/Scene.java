package org.chartwright.scene;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.scene.internal.Distance;

/**
 * A laid-out chart, which every exporter and the workbench paint.
 *
 * @param zoom how much to enlarge it on output; above 1 for posters, so that their text grows too
 * @param description a text alternative
 * @param nodes from back to front
 * @param data everything that the chart shows, also what was thinned out of its marks
 * @param annotations the indices of the nodes that point out a finding
 */
public record Scene(
        double width,
        double height,
        double zoom,
        Rgb background,
        String title,
        String description,
        List<String> notes,
        List<Node> nodes,
        List<Handle> handles,
        List<Datum> data,
        Set<Integer> annotations) {
    /** How far from a mark a pointer still means it. */
    private static final double REACH = 12;

    /** A scene without annotations. */
    public Scene(
            double width,
            double height,
            double zoom,
            Rgb background,
            String title,
            String description,
            List<String> notes,
            List<Node> nodes,
            List<Handle> handles,
            List<Datum> data) {
        this(width, height, zoom, background, title, description, notes, nodes, handles, data, Set.of());
    }

    public List<Mark> marks() {
        return nodes.stream()
                .filter(Mark.class::isInstance)
                .map(Mark.class::cast)
                .toList();
    }

    /** The index among {@link #marks} of the one at a point: the topmost that covers it, or else a thin one nearby. */
    public OptionalInt markAt(double x, double y) {
        List<Mark> marks = marks();
        int best = -1;
        double nearest = REACH;
        for (int i = marks.size() - 1; i >= 0 && nearest > 0; i--) {
            for (Shape shape : marks.get(i).shapes()) {
                double distance = shape.bounds().grow(nearest).contains(new Bounds(x, y, 0, 0))
                        ? Distance.to(shape, x, y)
                        : nearest;
                best = distance < nearest ? i : best;
                nearest = Math.min(nearest, distance);
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    public List<Text> texts() {
        return nodes.stream()
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .toList();
    }

    /** The same picture with its marks as plain shapes, for places that show no tooltips. */
    public Scene withoutData() {
        List<Node> plain = nodes.stream()
                .<Node>flatMap(node -> node instanceof Mark mark
                        ? mark.shapes().stream().filter(shape -> !shape.style().equals(Style.UNSEEN))
                        : Stream.of(node))
                .toList();
        return new Scene(width, height, zoom, background, title, description, notes, plain, List.of(), List.of());
    }

    /** The same picture with its text in a font family; empty for the product's own. */
    public Scene inFont(String family) {
        List<Node> set = nodes.stream()
                .map(node -> node instanceof Text text
                        ? new Text(
                                text.text(),
                                text.x(),
                                text.y(),
                                text.align(),
                                new Typeface(text.face().size(), text.face().bold(), family),
                                text.colour(),
                                text.full(),
                                text.halo())
                        : node)
                .toList();
        return family.isEmpty()
                ? this
                : new Scene(
                        width, height, zoom, background, title, description, notes, set, handles, data, annotations);
    }

    /** Paints the background and all that is seen, at zoom 1. */
    public void paint(Painter painter) {
        painter.shape(new Shape.Rect(new Bounds(0, 0, width, height), Style.filled(background)));
        for (Node node : withoutData().nodes()) {
            if (node instanceof Text text) {
                painter.text(text);
            } else {
                painter.shape((Shape) node);
            }
        }
    }
}
