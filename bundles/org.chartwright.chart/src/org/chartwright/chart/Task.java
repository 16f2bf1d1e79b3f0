package org.chartwright.chart;

/** What the reader wants to do with a chart. Later releases may add some. */
public enum Task {
    VALUE,
    SUMMARY,
    COMPARE,
    TREND,
    DISTRIBUTION,
    CORRELATION,
    PART_WHOLE,
    CHANGE,
    OUTLIERS,
    LOCATION
}
