package org.chartwright.chart;

import java.io.IOException;
import java.io.OutputStream;
import org.chartwright.core.UsageException;

/** Writes charts in one format. Contribute it to {@code org.chartwright.chart.exporters}. */
@FunctionalInterface
public interface Exporter {
    /**
     * Writes the report, which has exactly one figure unless the exporter declares {@code multiple}, or
     * {@code arranges} and the report has a sheet.
     *
     * @throws UsageException if the format cannot express the chart
     */
    void export(Report report, OutputStream out) throws IOException;
}
