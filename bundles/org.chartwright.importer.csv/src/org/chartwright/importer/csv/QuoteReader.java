package org.chartwright.importer.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.chartwright.core.DataException;
import org.chartwright.data.Source;
import org.chartwright.data.clean.Rows;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Watches the quotes of delimited text on its way to the parser. It turns quotes that a backslash escapes into the
 * doubled ones of RFC 4180, and refuses a stray quote that would swallow the lines up to the next one.
 */
final class QuoteReader extends Reader {
    private enum Place {
        CELL_START,
        UNQUOTED,
        QUOTED,
        /** After a quote that closes the cell, unless another follows. */
        QUOTE,
        BACKSLASH,
        BACKSLASH_QUOTE
    }

    private final Source source;
    private final Reader in;
    private final char separator;
    private final Rows rows;
    private final StringBuilder ready = new StringBuilder();
    private int given;
    private Place place = Place.CELL_START;
    private boolean backslashes;
    private long line;
    private long opened;
    private char previous;

    QuoteReader(Source source, Reader in, char separator, long firstLine, Rows rows) {
        this.source = source;
        this.in = in;
        this.separator = separator;
        this.rows = rows;
        line = firstLine;
        backslashes = source.option("quote").equals(Optional.of("backslash"));
    }

    @Override
    @NonNullByDefault({})
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (given == ready.length() && length > 0) {
            ready.setLength(0);
            given = 0;
            int read = in.read(buffer, offset, length);
            for (int i = 0; i < read; i++) {
                take(buffer[offset + i]);
            }
            if (read < 0) {
                ready.append(place == Place.BACKSLASH ? "\\" : place == Place.BACKSLASH_QUOTE ? "\\\"" : "");
                place = Place.UNQUOTED;
                if (ready.isEmpty()) {
                    return -1;
                }
            }
        }
        int count = Math.min(length, ready.length() - given);
        ready.getChars(given, given + count, buffer, offset);
        given += count;
        return count;
    }

    private void take(char c) {
        step(c);
        line += c == '\r' || c == '\n' && previous != '\r' ? 1 : 0;
        previous = c;
    }

    private boolean endsCell(char c) {
        return c == separator || c == '\n' || c == '\r';
    }

    private void step(char c) {
        switch (place) {
            case CELL_START, UNQUOTED -> {
                boolean start = place == Place.CELL_START;
                opened = line;
                emit(
                        c,
                        endsCell(c) || start && c == ' '
                                ? Place.CELL_START
                                : start && c == '"' ? Place.QUOTED : Place.UNQUOTED);
            }
            case QUOTED -> {
                if (c == '\\' && !source.option("quote").equals(Optional.of("double"))) {
                    place = Place.BACKSLASH;
                } else {
                    emit(c, c == '"' ? Place.QUOTE : Place.QUOTED);
                }
            }
            case QUOTE -> {
                if (c != '"' && c != ' ' && !endsCell(c) && opened < line) {
                    throw new DataException("A quote that opens on line " + opened + " of " + source.name()
                            + " runs on into the middle of a cell on line " + line
                            + ". Close it, or use --quote none to read quotes as plain text.");
                }
                emit(c, c == '"' ? Place.QUOTED : endsCell(c) ? Place.CELL_START : Place.UNQUOTED);
            }
            case BACKSLASH -> afterBackslash(c);
            default -> afterBackslashAndQuote(c);
        }
    }

    private void afterBackslash(char c) {
        if (c == '"' && !backslashes) {
            place = Place.BACKSLASH_QUOTE;
        } else if (backslashes && (c == '"' || c == '\\')) {
            ready.append(c == '"' ? "\"" : "");
            emit(c, Place.QUOTED);
        } else {
            emit('\\', Place.QUOTED);
            step(c);
        }
    }

    /** In RFC 4180 only another quote or the end of the cell can follow, so anything else proves the escape. */
    private void afterBackslashAndQuote(char c) {
        backslashes = c != '"' && !endsCell(c);
        if (backslashes) {
            rows.note("A backslash escapes the quotes inside cells, first on line " + line
                    + ". Use --quote double if it does not.");
        }
        ready.append(backslashes ? '"' : '\\');
        emit('"', backslashes ? Place.QUOTED : Place.QUOTE);
        step(c);
    }

    private void emit(char c, Place next) {
        ready.append(c);
        place = next;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
