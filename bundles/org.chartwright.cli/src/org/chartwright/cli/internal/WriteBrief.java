package org.chartwright.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chartwright.advice.internal.GuessedBrief;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Brief;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.brief.BriefWriter;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Weights;

/** {@code chartwright brief}. */
public final class WriteBrief implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        Syntax syntax = new Syntax("brief FILE [--prompt] [-o OUT]", """
                chartwright brief sales.csv -o sales.brief.json
                chartwright brief sales.csv --prompt --send-values
                chartwright brief sales.csv --adviser http://localhost:8080/v1 --model qwen3 -o sales.brief.json
                """)
                .option("output", "OUT", "The file to write, in place of standard output")
                .flag("prompt", "Write what an adviser would be sent, and send nothing");
        return TableOptions.addTo(AdviserOptions.addTo(ReadingOptions.addTo(syntax)), toolkit);
    }

    @Override
    public void run(Arguments arguments, Session session) {
        AdviserOptions adviser = new AdviserOptions(arguments, session);
        Source source = TableOptions.source(arguments, session.toolkit());
        Optional<Path> output = arguments.find("output").map(Path::of);
        output.ifPresent(source::refuseToOverwrite);
        Request request = ReadingOptions.apply(Request.DEFAULT.withWeights(Weights.shared()), arguments);
        try (Table table = TableOptions.open(source, session)) {
            Table advised = arguments.has("prompt") ? table : adviser.advised(table, request);
            Brief brief = arguments.has("prompt") ? Brief.NONE : brief(advised, request, session);
            output.ifPresent(file -> refuseToLose(file, brief));
            String text = arguments.has("prompt")
                    ? adviser.prompt(table, request)
                    : Json.format(BriefWriter.write(brief, advised));
            output.ifPresentOrElse(
                    file -> AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8)),
                    () -> text.lines().forEach(session::print));
            session.note(table.notes());
            output.ifPresent(file -> session.tell("Wrote " + file));
        }
    }

    /** A file of JSON is replaced only by a brief that says all that it does. */
    private static void refuseToLose(Path file, Brief brief) {
        if (!file.toString().endsWith(".json") || file.toFile().length() == 0) {
            return;
        }
        BriefFile old = BriefFile.read(file, List.of());
        if (!old.notes().isEmpty()
                || !brief.questions().containsAll(old.brief().questions())
                || !BriefEdits.over(old.brief().withQuestions(List.of()), brief).equals(brief)) {
            throw new DataException(
                    file + " says things that the new brief would not. Choose another name, or remove it first.");
        }
    }

    private static Brief brief(Table table, Request request, Session session) {
        Ranking ranking = session.toolkit().recommender().rank(table, request, session.monitor());
        session.note(table.notes());
        session.note(ranking.notes());
        return GuessedBrief.of(table, ranking);
    }
}
