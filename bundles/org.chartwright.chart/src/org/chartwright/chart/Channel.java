package org.chartwright.chart;

/** A visual property that can show a field. OFFSET is a bar's place in its group, and LABEL is text. */
public enum Channel {
    X,
    Y,
    LENGTH,
    ANGLE,
    AREA,
    DENSITY,
    SATURATION,
    HUE,
    SHAPE,
    ROW,
    OFFSET,
    LABEL;

    public boolean isPosition() {
        return this == X || this == Y;
    }
}
