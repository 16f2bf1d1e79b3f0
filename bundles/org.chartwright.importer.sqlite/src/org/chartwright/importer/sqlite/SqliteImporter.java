package org.chartwright.importer.sqlite;

import java.util.List;
import java.util.function.Consumer;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.Sheets;
import org.chartwright.data.model.Container;
import org.chartwright.data.model.Part;
import org.chartwright.data.related.Gathering;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads the tables of a SQLite file, which it opens read-only. Their cells are cleaned like those of any file. */
public final class SqliteImporter implements Container {
    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        if (!source.isFile()) {
            throw new UsageException("A SQLite database cannot come from standard input. Name its file.");
        }
        return Gathering.open(
                source, List.of(source), (file, taker) -> parts(file, taker, monitor), List.of(), monitor);
    }

    @Override
    public void parts(Source source, Consumer<Part> taker, IProgressMonitor monitor) {
        try (SqliteFile file = new SqliteFile(source)) {
            for (String table : file.tables()) {
                taker.accept(new Part(
                        table,
                        true,
                        file.links(table),
                        // A database has no total rows and no labels that stand for the rows beneath them.
                        own -> Sheets.load(
                                own.withOption("totals", "keep").withOption("fill", "none"),
                                (path, rows) -> new TableRows(file, table).read(rows),
                                monitor)));
            }
        }
    }
}
