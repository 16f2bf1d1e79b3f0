package org.chartwright.data.clean.internal;

/**
 * One distinct value of a column.
 *
 * @param raw as it is stored
 * @param text tidied
 * @param line where it first occurs
 */
record Cell(String raw, String text, long count, long line) {}
