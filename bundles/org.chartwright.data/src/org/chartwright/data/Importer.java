package org.chartwright.data;

import org.eclipse.core.runtime.IProgressMonitor;

/** Opens one kind of source. Contribute it to {@code org.chartwright.data.importers}. */
@FunctionalInterface
public interface Importer {
    /**
     * Opens the source without changing it. A reader of files hands its rows to {@code Sheets.load}, which cleans,
     * types and stores them.
     *
     * @throws DataException if the source cannot be read as a table
     */
    Store open(Source source, IProgressMonitor monitor);
}
