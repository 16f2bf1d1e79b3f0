package org.chartwright.chart;

/** Points that one criterion gave a chart, and why. */
public record Reason(String criterion, double points, String text) {}
