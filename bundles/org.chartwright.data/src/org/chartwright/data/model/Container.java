package org.chartwright.data.model;

import java.util.function.Consumer;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.eclipse.core.runtime.IProgressMonitor;

/** An importer whose files can hold several tables. */
public interface Container extends Importer {
    /** Hands over each table of a file. A part can be read only while it is handed over. */
    void parts(Source source, Consumer<Part> taker, IProgressMonitor monitor);
}
