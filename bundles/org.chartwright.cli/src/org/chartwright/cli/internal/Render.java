package org.chartwright.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Caveat;
import org.chartwright.chart.Document;
import org.chartwright.chart.Exporters;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Report;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.scene.Size;

/** {@code chartwright render}. */
public final class Render implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        Syntax syntax = new Syntax(
                "render FILE ([--idiom ID] --field NAME... | --spec SPEC.json) [--set KEY=VALUE]... -o OUT", """
                chartwright render sales.csv --field Sales --field Region -o sales.svg
                chartwright render sales.csv --idiom bar --field Region --field Sales -o sales.svg
                chartwright render sales.csv --idiom line --field Date --field Sales --set x.unit=quarter -o sales.pdf
                chartwright render sales.csv --spec chart.json --theme dark --scale 2 -o sales.png
                """);
        return TableOptions.addTo(
                OutputOptions.addFilesTo(SpecOptions.addTo(syntax), toolkit)
                        .option(
                                "output",
                                "OUT",
                                "The file to write; its extension picks the format: "
                                        + toolkit.exporters().all().stream()
                                                .map(format ->
                                                        format.extensions().get(0))
                                                .collect(Collectors.joining(", ")))
                        .option("size", "WxH", "The size in pixels (800x500)")
                        .option("scale", "FACTOR", "Pixels per pixel, for formats that have them (1)")
                        .option("theme", "THEME", "light, dark or bw"),
                toolkit);
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Toolkit toolkit = session.toolkit();
        SpecOptions chart = new SpecOptions(arguments, toolkit);
        Path output = Path.of(arguments
                .find("output")
                .orElseThrow(() -> new UsageException("Name the file to write, as in -o chart.svg.")));
        Exporters.Format format = toolkit.exporters().forFile(output.toString());
        Document document = Document.PLAIN.with(OutputOptions.files(arguments, toolkit, Optional.of(output)));
        Size size = RankOptions.size(arguments);
        double scale = RankOptions.scale(arguments);
        Source source = TableOptions.source(arguments, toolkit);
        source.refuseToOverwrite(output);
        arguments.find("spec").ifPresent(spec -> Source.of(spec).refuseToOverwrite(output));
        try (Table table = TableOptions.open(source, session)) {
            Figure figure =
                    toolkit.draw(table, chart.spec(table, session::note, session.monitor()), size, session.monitor());
            AtomicFile.write(
                    output, format.export(Report.of(figure, table, scale).with(document)));
            session.note(table.notes());
            // Bare numbers have no foot to hold what the chart says of them.
            session.note(
                    format.mediaType().equals("text/csv")
                            ? figure.scene().notes()
                            : figure.chart().caveats().stream()
                                    .map(Caveat::text)
                                    .toList());
        }
    }
}
