package org.chartwright.scene.internal;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;

/** How far a point is from a shape. */
public final class Distance {
    private Distance() {}

    /** Zero inside a filled shape. Unseen points overlap along a line, so among them the nearest centre wins. */
    public static double to(Shape shape, double x, double y) {
        Path2D path = shape.outline().toPath2D();
        if (shape.style().equals(Style.UNSEEN)) {
            return Math.hypot(x - shape.bounds().centreX(), y - shape.bounds().centreY()) / 3;
        }
        if (shape.style().fill().isPresent() && path.contains(x, y)) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        double[] from = new double[6];
        for (PathIterator steps = path.getPathIterator(null, 0.5); !steps.isDone(); steps.next()) {
            double[] to = new double[6];
            if (steps.currentSegment(to) == PathIterator.SEG_LINETO) {
                least = Math.min(least, Line2D.ptSegDist(from[0], from[1], to[0], to[1], x, y));
            }
            from = to;
        }
        return least;
    }
}
