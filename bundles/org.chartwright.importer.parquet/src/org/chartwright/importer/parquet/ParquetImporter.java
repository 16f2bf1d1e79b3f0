package org.chartwright.importer.parquet;

import java.sql.SQLException;
import org.chartwright.core.DataException;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.Sheets;
import org.eclipse.core.runtime.IProgressMonitor;

/** Has the embedded engine read the file. Its text columns are cleaned like those of any other format. */
public final class ParquetImporter implements Importer {
    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        try {
            return Sheets.loadTyped(source, path -> "read_parquet(" + path + ", hive_partitioning = false)", monitor);
        } catch (DataException e) {
            String reason = e.getCause() instanceof SQLException failure ? String.valueOf(failure.getMessage()) : "";
            if (reason.isEmpty() || reason.contains("Out of Memory")) {
                throw e;
            }
            throw new DataException(
                    source.name()
                            + (reason.contains("magic bytes") || reason.contains("too small")
                                    ? " is cut short or is no Parquet file: it lacks Parquet's closing mark."
                                    : " is a damaged Parquet file.")
                            + " Download or export it again.",
                    e);
        }
    }
}
