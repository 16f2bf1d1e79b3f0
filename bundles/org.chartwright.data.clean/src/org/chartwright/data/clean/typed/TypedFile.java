package org.chartwright.data.clean.typed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.chartwright.data.Column;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.internal.loading.Loading;
import org.eclipse.core.runtime.IProgressMonitor;

/** A file that the engine reads itself, and that says more of its columns than the engine takes from it. */
public interface TypedFile {
    /**
     * What a column really is.
     *
     * @param sql its values, from SQL for those that the engine read
     * @param order that of its texts; may be empty
     * @param note may be empty
     */
    record Retyped(Column column, UnaryOperator<String> sql, List<String> order, String note) {}

    /** A call of the engine's that reads the file, whose path is an SQL literal. */
    String reader(String path);

    /**
     * The columns that are not what the engine made of them.
     *
     * @param read as it did; they are c0, c1 and so on of the table "raw"
     * @param engine answers SQL
     */
    List<Retyped> retyped(Path file, String path, List<Column> read, Function<String, List<Row>> engine)
            throws IOException;

    default Store load(Source source, IProgressMonitor monitor) {
        return Loading.run(source, monitor, loading -> loading.typed(this::reader, this::retyped));
    }
}
