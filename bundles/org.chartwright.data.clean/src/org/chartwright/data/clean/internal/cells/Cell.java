package org.chartwright.data.clean.internal.cells;

/**
 * One distinct value of a column.
 *
 * @param raw as it is stored
 * @param text tidied
 * @param line where it first occurs
 * @param typed whether the file states its type, so that its text is in a plain form and needs no guess
 */
public record Cell(String raw, String text, long count, long line, boolean typed) {
    /** Stands before a staged cell that is typed. No other has it, since tidying takes out control characters. */
    public static final char TYPED = '\u0001';
}
