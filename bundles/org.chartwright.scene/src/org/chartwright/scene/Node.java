package org.chartwright.scene;

/** One thing in a scene. */
public sealed interface Node permits Shape, Text, Mark {
    /** A box around it, without the width of its stroke. */
    Bounds bounds();
}
