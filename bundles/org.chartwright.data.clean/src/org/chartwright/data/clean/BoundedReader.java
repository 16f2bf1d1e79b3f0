package org.chartwright.data.clean;

import java.io.IOException;
import java.io.Reader;
import org.chartwright.core.DataException;
import org.chartwright.data.Formats;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Stops a parser before one row without end fills the heap. */
public final class BoundedReader extends Reader {
    /** Room for the parser's read-ahead, and for quotes and separators. */
    private static final int SLACK = 1 << 16;

    private final Reader in;
    private final String noun;
    private long row = 1;
    private long chars;

    /** The noun is what rows are counted in, such as "Line". */
    public BoundedReader(Reader in, String noun) {
        this.in = in;
        this.noun = noun;
    }

    /** Starts counting characters afresh. */
    public void startRow(long number) {
        row = number;
        chars = 0;
    }

    @Override
    @NonNullByDefault({})
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        chars += read;
        if (chars > Rows.MAX_ROW + SLACK) {
            throw new DataException(noun + " " + row + " passes the limit of " + Formats.number(Rows.MAX_ROW)
                    + " characters in a row. Check it for an unclosed quote.");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
