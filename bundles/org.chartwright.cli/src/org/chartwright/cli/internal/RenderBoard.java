package org.chartwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.BoardTables;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Report;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.Table;

/** {@code chartwright board}. */
public final class RenderBoard implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        return new Syntax("board BOARD (--out DIR | -o OUT)", """
                chartwright board review.cwboard --out report
                chartwright board review.cwboard -o review.pdf
                """)
                .option("out", "DIR", "Write index.html and one SVG for each chart into this folder")
                .option("output", "OUT", "Write one file; its extension picks the format")
                .option("scale", "FACTOR", "Pixels per pixel, for formats that have them (1)");
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Toolkit toolkit = session.toolkit();
        Path file = Path.of(arguments.operand("board"));
        if (arguments.has("out") == arguments.has("output")) {
            throw new UsageException("Say where to write: either --out DIR or -o FILE.");
        }
        Board board = Board.read(file);
        List<String> problems = new ArrayList<>();
        BoardTables tables = new BoardTables(toolkit, (source, monitor) -> TableOptions.open(source, session));
        try {
            Report report = tables.report(
                    board,
                    String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""),
                    RankOptions.scale(arguments),
                    problems::add,
                    session.monitor());
            arguments.find("out").ifPresent(out -> new ReportFolder(Path.of(out), toolkit).write(report));
            arguments.find("output").map(Path::of).ifPresent(output -> {
                Stream.concat(
                                Stream.of(Source.of(file.toString())),
                                board.cards().stream().flatMap(card -> card.source().stream()))
                        .forEach(source -> source.refuseToOverwrite(output));
                AtomicFile.write(
                        output, toolkit.exporters().forFile(output.toString()).export(report));
            });
            session.note(report.notes());
        } finally {
            tables.forget().forEach(Table::close);
        }
        if (!problems.isEmpty()) {
            session.note(problems.subList(1, problems.size()));
            throw new DataException("The report was written, but lacks " + Formats.count(problems.size(), "chart")
                    + ". " + problems.get(0));
        }
    }
}
