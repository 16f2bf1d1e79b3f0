package org.chartwright.cli.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Exporters;
import org.chartwright.chart.Report;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Syntax;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;

/** Where a command's report goes: into a folder, into one file, or both. */
final class OutputOptions {
    private final Optional<ReportFolder> folder;
    private final Optional<Path> output;
    private final Optional<Exporters.Format> format;
    private final Map<String, Path> files;

    /** Refuses what cannot be written, before any work is done. */
    OutputOptions(Arguments arguments, Toolkit toolkit) {
        folder = arguments.find("out").map(out -> new ReportFolder(Path.of(out), toolkit));
        output = arguments.find("output").map(Path::of);
        format = output.map(file -> toolkit.exporters().forFile(file.toString()));
        files = files(arguments, toolkit, output);
    }

    static Syntax addTo(Syntax syntax, Toolkit toolkit) {
        return addFilesTo(
                syntax.option("out", "DIR", "Write index.html and one SVG for each chart into this folder")
                        .option(
                                "output",
                                "OUT",
                                "Write one file; its extension picks the format: "
                                        + toolkit.exporters().all().stream()
                                                .filter(Exporters.Format::multiple)
                                                .map(own -> own.extensions().get(0))
                                                .collect(Collectors.joining(", "))),
                toolkit);
    }

    /** The flags for the files that exporters take. */
    static Syntax addFilesTo(Syntax syntax, Toolkit toolkit) {
        toolkit.exporters().files().forEach(file -> syntax.option(file.name(), "FILE", file.description()));
        return syntax;
    }

    /** The files that were named for the exporter of an output. */
    static Map<String, Path> files(Arguments arguments, Toolkit toolkit, Optional<Path> output) {
        Map<String, Path> files = new HashMap<>();
        toolkit.exporters()
                .files()
                .forEach(file -> arguments.find(file.name()).ifPresent(path -> {
                    if (output.filter(own -> toolkit.exporters().forFile(own.toString()).files().stream()
                                    .anyMatch(taken -> taken.name().equals(file.name())))
                            .isEmpty()) {
                        throw new UsageException(
                                "--" + file.name() + " does not apply to this output. " + file.description() + ".");
                    }
                    Source.of(path).refuseToOverwrite(output.orElseThrow());
                    files.put(file.name(), Path.of(path));
                }));
        return files;
    }

    boolean isWanted() {
        return folder.isPresent() || output.isPresent();
    }

    Optional<Path> output() {
        return output;
    }

    /** The file that a person would open. */
    Optional<Path> written() {
        return output.or(() -> folder.map(ReportFolder::index));
    }

    void write(Report report) {
        folder.ifPresent(own -> own.write(report));
        output.ifPresent(file -> {
            report.tables().forEach(table -> table.source().refuseToOverwrite(file));
            AtomicFile.write(
                    file,
                    format.orElseThrow().export(report.with(report.document().with(files))));
        });
    }
}
