package org.chartwright.cli.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.chartwright.board.Headlines;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Document;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Option;
import org.chartwright.chart.Report;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Json;
import org.chartwright.core.Parallel;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;

/** {@code chartwright recommend}. */
public final class Recommend implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        Syntax syntax = new Syntax(
                        "recommend FILE [--top N | --all] [--field NAME]... [--target NAME] [--task TASK] [--json] [--out DIR]",
                        """
                chartwright recommend sales.csv --out report
                chartwright recommend sales.csv --field Profit --field Region --top 3
                chartwright recommend sales.csv --target Profit
                        chartwright recommend sales.csv --task trend --where "Date >= 2023"
                chartwright recommend sales.csv --method tag2s2 --all --json
                """)
                .option("top", "N", "How many charts. Without it, up to 10: those worth showing")
                .flag("all", "Every chart that the method accepts")
                .option("field", "NAME", "A field that every chart must show. Repeats, most important first");
        return TableOptions.addTo(
                AdviserOptions.addTo(RankOptions.addTo(OutputOptions.addTo(syntax, toolkit), toolkit)), toolkit);
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Toolkit toolkit = session.toolkit();
        if (arguments.has("top") && arguments.has("all")) {
            throw new UsageException("Give --top or --all, not both.");
        }
        Request open = RankOptions.request(arguments, toolkit).withFields(arguments.all("field"));
        Request request = arguments.has("all")
                ? open.withTop(Request.ALL)
                : arguments.has("top")
                        ? open.withTop((int) arguments.number("top", Option.Type.INTEGER, 1, 1e6, open.top()))
                        : open;
        OutputOptions output = new OutputOptions(arguments, toolkit);
        AdviserOptions adviser = new AdviserOptions(arguments, session);
        try (Table opened = TableOptions.open(TableOptions.source(arguments, toolkit), session)) {
            Table table = adviser.advised(opened, request);
            Ranking ranking = toolkit.recommender().rank(table, request, session.monitor());
            List<String> notes =
                    new ArrayList<>(Stream.of(toolkit.extensions().faults(), table.notes(), ranking.notes())
                            .flatMap(List::stream)
                            .toList());
            List<Recommendation> charts = new ArrayList<>(ranking.charts());
            Reading reading = ranking.reading().orElseThrow();
            if (output.isWanted()) {
                // The headline figures are worked out while the charts are drawn.
                CompletableFuture<Document> leading =
                        CompletableFuture.supplyAsync(() -> Watchdog.run(() -> Headlines.leading(
                                table.source().name(),
                                request.fields().isEmpty()
                                        ? Headlines.of(toolkit, table, reading, session.monitor())
                                        : List.of())));

                List<Figure> figures = Listing.draw(charts, request.size(), notes, session);
                output.write(new Report(
                                table.source().name(),
                                List.of(table),
                                notes,
                                figures,
                                Map.of(0, List.of(Formats.capitalise(reading.summary()) + ".")),
                                1)
                        .with(Parallel.await(leading, session.monitor())));
            }
            if (arguments.has("json")) {
                session.print(json(ranking, charts, notes));
            } else {
                session.print(Formats.count(charts.size(), "chart") + " of " + Formats.number(ranking.considered())
                        + " considered, for " + table.source().name() + " (" + Formats.count(table.rows(), "row")
                        + ")");
                session.print(ReadingOptions.told(reading));
                for (int i = 0; i < charts.size(); i++) {
                    session.print("");
                    Listing.print(session, String.format(Locale.ROOT, "%2d. ", i + 1), charts.get(i));
                }
                session.note(notes);
            }
            output.written().ifPresent(file -> session.tell("Wrote " + file));
        }
    }

    public static JsonObject json(Ranking ranking, List<Recommendation> charts, List<String> notes) {
        Reading reading = ranking.reading().orElseThrow();
        JsonObject json = new JsonObject();
        json.addProperty("method", ranking.method());
        json.addProperty("considered", ranking.considered());
        json.add("target", ReadingOptions.target(reading));
        json.addProperty("reading", reading.summary());
        json.add("notes", Json.strings(notes));
        json.add("charts", Listing.json(charts));
        return json;
    }
}
