package org.chartwright.cli.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.BoardReport;
import org.chartwright.board.BoardTables;
import org.chartwright.board.CardDrawer;
import org.chartwright.board.NewData;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.model.Several;

/** {@code chartwright board}. */
public final class RenderBoard implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        Syntax syntax = OutputOptions.addTo(
                        new Syntax("board BOARD [--data FILE | --data OLD=NEW...] (--out DIR | -o OUT)", """
                chartwright board review.cwboard -o review.pdf
                chartwright board review.cwboard --data sales-december.csv -o december.pptx
                chartwright board review.cwboard --data sales.csv=new/sales.csv --where "Region = South" --out south
                """), toolkit)
                .option(
                        "data",
                        "FILE",
                        "Run the board on this file. If it reads several, say which as OLD=NEW. Repeats")
                .option("rename", "OLD=NEW", "A column that the new data calls otherwise. Repeats")
                .option(
                        "where",
                        "CONDITION",
                        "A further filter for every card. \"Date <= 2025-09\" makes the report of an earlier month. Repeats")
                .option("scale", "FACTOR", "Pixels per pixel, for formats that have them (1)");
        syntax.heading("Reading the data, in place of what the board says");
        settings(toolkit.importers()).forEach(setting -> syntax.option(setting.name(), "VALUE", setting.description()));
        return syntax;
    }

    /** Those that hold one value. */
    private static List<Importers.Setting> settings(Importers importers) {
        return importers.settings().stream()
                .filter(setting -> !List.of(Several.JOIN, Several.SKIP).contains(setting.name()))
                .toList();
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Toolkit toolkit = session.toolkit();
        Path file = Path.of(arguments.operand("board"));
        if (arguments.has("out") == arguments.has("output")) {
            throw new UsageException("Say where to write: either --out DIR or -o FILE.");
        }
        OutputOptions output = new OutputOptions(arguments, toolkit);
        Board stored = Board.read(file, toolkit.idioms());
        BoardTables tables = new BoardTables((source, monitor) -> TableOptions.open(source, session));
        Board board = asked(stored, arguments, new NewData(toolkit.importers(), tables));
        output.output().ifPresent(written -> {
            Source.of(file.toString()).refuseToOverwrite(written);
            stored.refuseToOverwrite(written);
            board.refuseToOverwrite(written);
        });
        List<String> problems;
        try {
            BoardReport made = BoardReport.of(
                    new CardDrawer(toolkit, tables, board, session.monitor()),
                    String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""),
                    RankOptions.scale(arguments));
            output.write(made.report());
            session.note(made.report().notes());
            session.note(Stream.concat(
                            made.warnings().stream(),
                            arguments.has("data")
                                    ? NewData.fixedDates(
                                            made.report().figures(),
                                            board.setup().imposed())
                                            .stream()
                                    : Stream.empty())
                    .map(warning -> "Warning: " + warning)
                    .toList());
            problems = made.problems();
        } finally {
            tables.forget().forEach(Table::close);
        }
        if (!problems.isEmpty()) {
            session.note(problems.stream().distinct().skip(1).toList());
            throw new DataException("The report was written, but with " + Formats.count(problems.size(), "card")
                    + " not whole. " + problems.get(0));
        }
    }

    /** The board on the data, with the options and under the filters that the command names. */
    private static Board asked(Board board, Arguments arguments, NewData data) {
        Map<String, String> moves = new HashMap<>();
        for (String given : arguments.all("data")) {
            int cut = Source.of(given).isFile() && !new File(given).exists() ? given.indexOf('=') : -1;
            List<String> known = NewData.locations(board);
            if (cut < 0 && known.size() != 1) {
                throw new UsageException(
                        known.isEmpty()
                                ? "The board reads no data, so --data has nothing to replace."
                                : "The board reads "
                                        + Formats.list(known.stream()
                                                .map(location ->
                                                        Source.of(location).name())
                                                .toList())
                                        + ". Say which to replace, as --data OLD=NEW.");
            }
            Source fresh = Source.of(given.substring(cut + 1));
            if (fresh.isFile() && !Files.exists(fresh.path())) {
                throw new DataException("No such file: " + fresh.path() + ". Check the name and the folder.");
            }
            if (moves.put(
                            cut < 0 ? known.get(0) : NewData.find(board, given.substring(0, cut)),
                            fresh.isFile()
                                    ? fresh.path().toAbsolutePath().normalize().toString()
                                    : fresh.location())
                    != null) {
                throw new UsageException(
                        "--data replaces the same file twice. To read several files as one, name their folder.");
            }
        }
        UnaryOperator<Source> dated = source -> settings(data.importers()).stream()
                .map(Importers.Setting::name)
                .reduce(
                        source,
                        (own, name) -> arguments
                                .find(name)
                                .map(value -> own.withOption(name, value))
                                .orElse(own),
                        (first, second) -> second);
        BusinessCalendar.of(dated.apply(Source.of("-")));
        Board renamed = board;
        for (Map.Entry<String, String> pair : arguments.pairs("rename", false)) {
            renamed = renamed.renamed(pair.getKey(), pair.getValue());
        }
        return renamed.with(renamed.cards().stream()
                        .map(card -> data.in(card, moves))
                        .map(card ->
                                card.source().map(dated).map(card::withSource).orElse(card))
                        .toList())
                .with(renamed.setup()
                        .imposing(arguments.all("where").stream()
                                .map(Condition::parse)
                                .toList()));
    }
}
