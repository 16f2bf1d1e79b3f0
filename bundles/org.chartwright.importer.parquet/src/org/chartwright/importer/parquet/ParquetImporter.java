package org.chartwright.importer.parquet;

import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.core.DataException;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.eclipse.core.runtime.IProgressMonitor;

/** Has the embedded engine read the file. Its text columns are cleaned like those of any other format. */
public final class ParquetImporter implements Importer {
    private static final Pattern CODEC = Pattern.compile("Unsupported compression codec \"(\\w+)\"");

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        try {
            return new ParquetFile(source).load(source, monitor);
        } catch (DataException e) {
            String reason = e.getCause() instanceof SQLException failure ? String.valueOf(failure.getMessage()) : "";
            if (reason.isEmpty() || reason.contains("Out of Memory")) {
                throw e;
            }
            // The engine quotes the file's path, whose words say nothing of the cause.
            reason = reason.replaceAll("\"[^\"]*[/\\\\][^\"]*\"|'[^']*[/\\\\][^']*'", "");
            Matcher codec = CODEC.matcher(reason);
            if (codec.find()) {
                throw new DataException(
                        source.name() + " is compressed with "
                                + (codec.group(1).equals("LZ4") ? "the deprecated kind of " : "") + codec.group(1)
                                + ", which is not read. Export it with Snappy, Zstandard, gzip, Brotli or LZ4_RAW.",
                        e);
            }
            if (reason.matches("(?is).*encrypt.*")) {
                throw new DataException(
                        source.name() + " is an encrypted Parquet file. Export it without encryption.", e);
            }
            if (reason.matches("(?is).*(unsupported|not supported|not implemented).*")) {
                throw new DataException(
                        source.name()
                                + " uses a feature of Parquet that is not read. Export it with the writer's default settings, or as CSV.",
                        e);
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
