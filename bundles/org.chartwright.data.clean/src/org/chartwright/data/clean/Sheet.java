package org.chartwright.data.clean;

import java.io.IOException;
import java.nio.file.Path;

/** Rows of text cells, as an importer finds them in a file. */
@FunctionalInterface
public interface Sheet {
    /**
     * Hands over every row, titles and footnotes included. It may be called again, and then starts from the top.
     *
     * @param file the source as an ordinary, unpacked file, also when it came from standard input or gzip
     */
    void read(Path file, Rows rows) throws IOException;
}
