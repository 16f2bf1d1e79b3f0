package org.chartwright.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Exporters;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Report;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.scene.Typeface;

/** A folder with index.html and one SVG for each chart. Nothing is written until everything has been drawn. */
final class ReportFolder {
    private static final String INDEX = "index.html";

    private final Path folder;
    private final Exporters exporters;

    ReportFolder(Path folder, Toolkit toolkit) {
        this.folder = folder;
        exporters = toolkit.exporters();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new DataException(folder + " is a file, and --out needs a folder.");
        }
    }

    Path index() {
        return folder.resolve(INDEX);
    }

    void write(Report report) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Figure figure : report.figures()) {
            Path file = chart(files.size() + 1);
            files.put(
                    file,
                    exporters
                            .forFile(file.toString())
                            .export(Report.of(figure, figure.chart().source(), 1)));
        }
        files.put(index(), exporters.forFile(INDEX).export(report));
        files.keySet()
                .forEach(file -> report.tables().forEach(table -> table.source().refuseToOverwrite(file)));
        files.forEach(AtomicFile::write);
        removeStale(report.figures().size() + 1);
    }

    private Path chart(int number) {
        return folder.resolve(String.format(Locale.ROOT, "chart-%02d.svg", number));
    }

    /** A longer report written here before would leave charts that are not in this one. */
    private void removeStale(int from) {
        for (int number = from; Files.isRegularFile(chart(number)); number++) {
            try {
                if (new String(Files.readAllBytes(chart(number)), StandardCharsets.UTF_8)
                        .contains("font-family=\"" + Typeface.FAMILY + "\" stroke-linejoin")) {
                    Files.delete(chart(number));
                }
            } catch (IOException e) {
                throw DataException.of("remove", chart(number), e);
            }
        }
    }
}
