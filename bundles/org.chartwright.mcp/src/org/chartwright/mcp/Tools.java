package org.chartwright.mcp;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Report;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.internal.Describe;
import org.chartwright.cli.internal.Listing;
import org.chartwright.cli.internal.RankOptions;
import org.chartwright.cli.internal.Recommend;
import org.chartwright.cli.internal.Render;
import org.chartwright.cli.internal.SpecOptions;
import org.chartwright.cli.internal.TableOptions;
import org.chartwright.cli.internal.Why;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Table;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;

/** Runs the tools of tools.json. Their arguments are read as the command line reads its own. */
final class Tools implements AutoCloseable {
    /** The arguments that are a command's options, by the options' names. */
    private static final Map<String, String> OPTIONS = Map.ofEntries(
            Map.entry("fields", "field"),
            Map.entry("measure", "field"),
            Map.entry("where", "where"),
            Map.entry("derive", "derive"),
            Map.entry("sheet", "sheet"),
            Map.entry("target", "target"),
            Map.entry("task", "task"),
            Map.entry("to", "to"),
            Map.entry("from", "from"),
            Map.entry("idiom", "idiom"),
            Map.entry("size", "size"));

    /** What a tool found, and a PNG of each chart in it. */
    record Result(JsonObject json, List<byte[]> pictures) {}

    private final Roots roots;
    private final Session session;
    private final Toolkit toolkit;
    private final LoadedTables tables;

    Tools(Roots roots, Session session) {
        this.roots = roots;
        this.session = session;
        toolkit = session.toolkit();
        tables = new LoadedTables(roots, session);
    }

    /** One call at a time. */
    synchronized Result call(String tool, JsonObject given) {
        Path file = roots.toRead(Json.text(given, "file"));
        Arguments arguments =
                switch (tool) {
                    case "describe" -> arguments(new Describe(), given, file);
                    case "recommend" -> arguments(new Recommend(), given, file);
                    case "why" -> arguments(new Why(), given, file);
                    default -> arguments(new Render(), given, file);
                };
        Table table = tables.open(TableOptions.source(file.toString(), arguments, toolkit), object(given, "brief"));
        Request request = RankOptions.request(arguments, toolkit);
        return switch (tool) {
            case "describe" ->
                new Result(
                        Describe.json(table, toolkit.recommender().read(table, request, session.monitor()), request),
                        List.of());
            case "recommend" ->
                recommend(
                        table,
                        (given.has("top") ? request.withTop((int) Json.number(given, "top", 1)) : request)
                                .withFields(arguments.all("field")));
            case "why" -> why(table, arguments, request);
            default -> render(table, arguments, given, request);
        };
    }

    private static Optional<JsonObject> object(JsonObject given, String key) {
        return Optional.of(Json.child(given, key)).filter(json -> !json.isEmpty());
    }

    /** A value is joined to its option, so that it cannot pass for another. */
    private Arguments arguments(Command command, JsonObject given, Path table) {
        Stream<String> options = given.keySet().stream()
                .filter(OPTIONS::containsKey)
                .flatMap(key -> (given.get(key).isJsonArray() ? Json.texts(given, key) : List.of(Json.text(given, key)))
                        .stream().map(value -> "--" + OPTIONS.get(key) + "=" + value));
        Stream<String> settings = confined(Json.textMap(given, "options"), table).entrySet().stream()
                .map(option -> "--set=" + option.getKey() + "=" + option.getValue());
        return command.syntax(toolkit).parse(Stream.concat(options, settings).toList());
    }

    /**
     * An option that may name a file gets its whole path, if that lies under the roots. A plain word may be an id,
     * unless a file has that name here or beside the table.
     */
    private Map<String, String> confined(Map<String, String> options, Path table) {
        Map<String, String> checked = new TreeMap<>(options);
        checked.replaceAll((name, value) -> {
            if (!name.matches("[\\w.-]+")) {
                throw new UsageException("\"" + name + "\" is no option's name.");
            }
            boolean mayBeFile = toolkit.idioms().all().stream()
                    .flatMap(idiom -> idiom.options().stream())
                    .anyMatch(option -> option.name().equalsIgnoreCase(name)
                            && !option.extensions().isEmpty());
            return mayBeFile
                            && !(value.matches("[a-z0-9-]*")
                                    && Stream.of(Path.of(value), table.resolveSibling(value))
                                            .noneMatch(Files::isRegularFile))
                    ? roots.toRead(value.strip()).toString()
                    : value;
        });
        return checked;
    }

    private Result recommend(Table table, Request request) {
        Ranking ranking = toolkit.recommender().rank(table, request, session.monitor());
        List<String> notes = new ArrayList<>(
                Stream.concat(table.notes().stream(), ranking.notes().stream()).toList());
        List<Recommendation> charts = new ArrayList<>(ranking.charts());
        List<byte[]> pictures = pictures(Listing.draw(charts, request.size(), notes, session), table);
        return new Result(Recommend.json(ranking, charts, notes), pictures);
    }

    private Result why(Table table, Arguments arguments, Request request) {
        Account account = toolkit.recommender().account(table, Why.comparison(arguments), request, session.monitor());
        List<String> notes = new ArrayList<>(
                Stream.concat(table.notes().stream(), account.notes().stream()).toList());
        List<Recommendation> charts = new ArrayList<>(account.charts());
        List<byte[]> pictures = pictures(Listing.draw(charts, request.size(), notes, session), table);
        return new Result(Why.json(account, charts, notes), pictures);
    }

    private Result render(Table table, Arguments arguments, JsonObject given, Request request) {
        Optional<Path> output = Json.find(given, "output").map(roots::toWrite);
        Optional<JsonObject> stored =
                object(given, "spec").map(json -> (json.has("spec") ? Json.child(json, "spec") : json).deepCopy());
        stored.ifPresent(json -> {
            // The options would take a spec within this one for the spec itself.
            json.remove("spec");
            json.add(
                    "options",
                    Json.object(confined(
                            Json.textMap(json, "options"), table.source().path())));
        });
        List<String> notes = new ArrayList<>(table.notes());
        ChartSpec spec = new SpecOptions(arguments, toolkit, stored).spec(table, notes::addAll, session.monitor());
        Recommendation chart = toolkit.recommender().assess(table, spec, request, session.monitor());
        Figure figure = chart.layOut(request.size());
        JsonObject json = Listing.json(chart, OptionalInt.empty());
        json.add("notes", Json.strings(notes));
        output.ifPresent(file -> {
            roots.write(
                    file,
                    toolkit.exporters()
                            .forFile(file.toString())
                            .export(Report.of(
                                    new Figure(figure.chart(), figure.scene(), figure.finding(), List.of()),
                                    table,
                                    1)));
            json.addProperty("wrote", file.toString());
        });
        return new Result(json, pictures(List.of(figure), table));
    }

    private List<byte[]> pictures(List<Figure> figures, Table table) {
        return toolkit.exporters().all().stream()
                .filter(format -> format.mediaType().equals(Serve.PICTURE))
                .limit(1)
                .flatMap(format -> figures.stream().map(figure -> format.export(Report.of(figure, table, 1))))
                .toList();
    }

    @Override
    public synchronized void close() {
        tables.close();
    }
}
