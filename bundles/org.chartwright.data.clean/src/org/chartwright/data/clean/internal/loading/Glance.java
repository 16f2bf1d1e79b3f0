package org.chartwright.data.clean.internal.loading;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What one quick pass over the bytes of a delimited file shows.
 *
 * @param spareCells whether a line has more cells outside quotes than the header
 * @param quotes whether there is any quote
 * @param longLine whether a line fills a whole buffer; if not, all are under 128 KB
 */
record Glance(boolean spareCells, boolean quotes, boolean longLine) {

    static Glance at(Path file, char separator, int width) {
        byte mark = (byte) separator;
        byte[] buffer = new byte[1 << 16];
        int cells = 1;
        boolean quoted = false;
        boolean quotes = false;
        boolean longLine = false;
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                boolean ended = false;
                for (int i = 0; i < read; i++) {
                    byte c = buffer[i];
                    if (c == mark && !quoted && ++cells > width) {
                        return new Glance(true, quotes, longLine);
                    }
                    if (c <= '"') {
                        boolean ends = c == '\n' || c == '\r';
                        quoted = !ends && quoted != (c == '"');
                        quotes |= quoted;
                        cells = ends ? 1 : cells;
                        ended |= ends;
                    }
                }
                longLine |= !ended;
            }
            return new Glance(false, quotes, longLine);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
