package org.chartwright.scene;

/** Something filled or stroked. */
public sealed interface Shape extends Node {
    Style style();

    Outline outline();

    /** The same shape in another style. */
    default Shape styled(Style other) {
        return this instanceof Rect rect
                ? new Rect(rect.bounds(), other)
                : this instanceof Circle circle
                        ? new Circle(circle.x(), circle.y(), circle.radius(), other)
                        : new Path(outline(), other);
    }

    static Shape line(double x1, double y1, double x2, double y2, Style style) {
        return new Path(Outline.segment(x1, y1, x2, y2), style);
    }

    /** A rectangle. */
    record Rect(Bounds bounds, Style style) implements Shape {
        @Override
        public Outline outline() {
            return Outline.segment(bounds.x(), bounds.y(), bounds.right(), bounds.y())
                    .line(bounds.right(), bounds.bottom())
                    .line(bounds.x(), bounds.bottom())
                    .close();
        }
    }

    /** A circle. */
    record Circle(double x, double y, double radius, Style style) implements Shape {
        @Override
        public Bounds bounds() {
            return Bounds.around(x, y, radius);
        }

        @Override
        public Outline outline() {
            return new Outline().arc(x, y, radius, 0, 2 * Math.PI).close();
        }
    }

    /** Any other shape. */
    record Path(Outline outline, Style style) implements Shape {
        @Override
        public Bounds bounds() {
            return outline.bounds();
        }
    }
}
