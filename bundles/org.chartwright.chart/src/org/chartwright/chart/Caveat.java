package org.chartwright.chart;

/**
 * What the reader of a chart must know so as not to be misled.
 *
 * @param challenge the id of the challenge that found it
 * @param text one sentence
 */
public record Caveat(String challenge, String text) {}
