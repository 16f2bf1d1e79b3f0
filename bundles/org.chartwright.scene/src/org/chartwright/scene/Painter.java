package org.chartwright.scene;

/** Paints scenes on some surface. */
public interface Painter {
    /** Fills, then strokes with round joins and butt ends. */
    void shape(Shape shape);

    void text(Text text);
}
