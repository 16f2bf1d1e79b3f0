package org.chartwright.recommend;

/**
 * How well a chart answers its question.
 *
 * @param degree from 0 to 1, which the best answer has
 * @param reason one sentence
 * @param asked whether the user put that question, by naming two or more fields
 */
public record Aptness(double degree, String reason, boolean asked) {}
