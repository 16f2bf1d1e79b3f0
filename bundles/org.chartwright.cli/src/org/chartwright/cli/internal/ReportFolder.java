package org.chartwright.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    /** How a report and a chart of ours are known. */
    private static final String FOOTER = "<footer>Made with Chartwright";

    private static final String DRAWN = "font-family=\"" + Typeface.FAMILY + "\" stroke-linejoin";

    private static final String SHOWN = "<svg id=\"picture-";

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
        files.keySet().forEach(file -> {
            if (Files.isRegularFile(file) && !read(file).contains(file.equals(index()) ? FOOTER : DRAWN)) {
                throw new DataException(file
                        + " was not made by Chartwright, and is left as it is. Move it, or choose another folder.");
            }
        });
        int earlier = Files.isRegularFile(index()) ? read(index()).split(Pattern.quote(SHOWN), -1).length - 1 : 0;
        AtomicFile.writeDerived(files, stale(report.figures().size() + 1, earlier));
    }

    private Path chart(int number) {
        return folder.resolve(String.format(Locale.ROOT, "chart-%02d.svg", number));
    }

    /** A longer report written here before would leave charts that are not in this one. */
    private List<Path> stale(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(this::chart)
                .filter(file -> Files.isRegularFile(file) && read(file).contains(DRAWN))
                .toList();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw DataException.of("read", file, e);
        }
    }
}
