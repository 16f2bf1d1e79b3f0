package org.chartwright.chart;

/** What the reader wants to do with a chart. */
public enum Task {
    VALUE,
    SUMMARY,
    COMPARE,
    TREND,
    DISTRIBUTION,
    CORRELATION,
    PART_WHOLE,
    CHANGE,
    OUTLIERS
}
