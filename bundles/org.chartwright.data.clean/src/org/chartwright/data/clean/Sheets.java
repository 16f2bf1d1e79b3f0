package org.chartwright.data.clean;

import java.util.List;
import java.util.function.UnaryOperator;
import org.chartwright.core.DataException;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.internal.loading.Loading;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Loads files into the embedded engine, cleaned and typed. The source's options {@code header}, {@code decimal},
 * {@code date-order}, {@code clock}, {@code duration}, {@code missing}, {@code fill} and {@code totals} steer the
 * guesses, if the importer declares them.
 */
public final class Sheets {
    private Sheets() {}

    /** Finds the table among the sheet's rows and loads it. */
    public static Store load(Source source, Sheet sheet, IProgressMonitor monitor) {
        return Loading.run(source, monitor, loading -> loading.sheet(sheet));
    }

    /**
     * Loads a typed format that DuckDB reads itself.
     *
     * @param reader turns the file's path, as an SQL literal, into a call of a DuckDB table function
     */
    public static Store loadTyped(Source source, UnaryOperator<String> reader, IProgressMonitor monitor) {
        return Loading.run(source, monitor, loading -> loading.typed(reader, (file, path, read, engine) -> List.of()));
    }

    /** The most bytes that a packed file or part may unpack to: 256 MB, or 200 times its size if that is more. */
    public static long unpackedLimit(long packedBytes) {
        return Math.max(256L << 20, 200 * packedBytes);
    }

    /** The refusal of a file past {@link #unpackedLimit}. */
    public static DataException unpacksTooLarge(Source source) {
        return new DataException(
                source.name()
                        + " unpacks to more than 256 MB and 200 times its size, which is the limit. Unpack it or save it as CSV.");
    }
}
