package org.chartwright.recommend;

/**
 * How much what a chart shows is worth seeing.
 *
 * @param degree from 0 to 1; 0 if it shows nothing, or only what is true by definition
 * @param reason one sentence, with the factors whose product the degree is
 */
public record Interest(double degree, String reason) {}
