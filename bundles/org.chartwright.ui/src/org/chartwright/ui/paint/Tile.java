package org.chartwright.ui.paint;

import java.util.List;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Node;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.chartwright.scene.Style;

/**
 * A picture with some words under it.
 *
 * @param part what shows of the scene
 * @param lead the first words, in bold
 * @param faded whether it cannot be chosen
 */
public record Tile(Scene scene, Bounds part, String lead, String caption, boolean faded) {
    /** The size at which a sketch is laid out. */
    public static final Size SKETCH = new Size(300, 200);

    public static Tile of(Scene scene, String lead, String caption) {
        return new Tile(scene, new Bounds(0, 0, scene.width(), scene.height()), lead, caption, false);
    }

    /** Only the marks and what lies around them, since words would be too small to read. */
    public static Tile sketch(Scene scene, String lead, String caption, boolean faded) {
        if (scene.marks().stream()
                        .flatMap(mark -> mark.shapes().stream())
                        .anyMatch(shape -> shape instanceof Shape.Rect)
                && scene.marks().stream()
                        .flatMap(mark -> mark.shapes().stream())
                        .allMatch(shape -> shape.style().equals(Style.UNSEEN))) {
            // Its words are all that there is to see.
            return new Tile(scene, new Bounds(0, 0, scene.width(), scene.height()), lead, caption, faded);
        }
        Bounds marks = scene.marks().stream()
                .map(Mark::bounds)
                .reduce(Bounds::union)
                .orElse(new Bounds(0, 0, scene.width(), scene.height()))
                .grow(6);
        List<Node> shapes = scene.nodes().stream()
                .filter(node -> !(node instanceof org.chartwright.scene.Text)
                        && node.bounds().grow(1).overlaps(marks))
                .toList();
        return new Tile(
                new Scene(
                        scene.width(),
                        scene.height(),
                        1,
                        scene.background(),
                        scene.title(),
                        scene.description(),
                        List.of(),
                        shapes,
                        List.of(),
                        List.of()),
                marks,
                lead,
                caption,
                faded);
    }
}
