package org.chartwright.criteria.perception;

/** What makes a chart harder to read, with the factor that it costs. */
enum Flaw {
    /** More positions than there is room for: this, rising to {@link #CROWDED} with the share that fits. */
    CUT_POSITIONS(0.6),
    /** The same for series, since a few among many are worth less than the top of a ranking. */
    CUT_SERIES(0.1),
    CROWDED(0.9),
    ONE_LEVEL(0.5),
    FEW_PANELS(0.75),
    /** All values are too small to see; less where only some are. */
    HIDDEN(0.2),
    EQUAL_BARS(0.8),
    /** All combinations are empty; less where only some are. */
    EMPTY_CELLS(0.3),
    FEW_SHADES(0.75),
    ONE_BIN(0.2),
    STRIPES(0.7),
    SQUEEZED(0.4),
    BUBBLES(0.5),
    BANDED_BUBBLES(0.9),
    PANELS_OF_DOTS(0.85);

    /** A flaw as a chart has it. */
    record Found(double factor, String text) {}

    private final double factor;

    Flaw(double factor) {
        this.factor = factor;
    }

    Found of(String text) {
        return new Found(factor, text);
    }

    /** The flaw to an extent from 0 to 1. */
    Found partly(double extent, String text) {
        return new Found(1 - extent * (1 - factor), text);
    }

    /** The flaw where only a share of the levels fits. */
    Found fitting(double share, String text) {
        return new Found(factor + (CROWDED.factor - factor) * share, text);
    }
}
