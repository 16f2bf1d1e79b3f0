package org.chartwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Report;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.compare.Change;
import org.chartwright.compare.Comparing;
import org.chartwright.compare.Differences;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.Several;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;

/** {@code chartwright compare}. */
public final class Compare implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        Syntax syntax = new Syntax("compare OLD NEW [--key NAME]... [--json] [--out DIR]", """
                chartwright compare march.csv april.csv --out report
                chartwright compare prices-old.xlsx prices.xlsx --key Article --json
                """)
                .option(
                        "key",
                        "NAME",
                        "A field that says which row is which, or none. Without it, one is looked for. Repeats")
                .option("theme", "THEME", "light, dark or bw")
                .option("size", "WxH", "The size that charts are drawn at (800x500)")
                .flag("json", "Print JSON");
        return TableOptions.addTo(ReadingOptions.addTo(OutputOptions.addTo(syntax, toolkit)), toolkit);
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Toolkit toolkit = session.toolkit();
        List<String> files = arguments.operands();
        if (files.size() != 2 || files.stream().allMatch("-"::equals)) {
            throw new UsageException("Name the old version and then the new one, as in: compare march.csv april.csv.");
        }
        Request request = RankOptions.request(arguments, toolkit);
        OutputOptions output = new OutputOptions(arguments, toolkit);
        Optional<List<String>> key = Optional.of(arguments.all("key"))
                .filter(names -> !names.isEmpty())
                .map(names -> names.equals(List.of("none")) ? List.of() : names);
        Source source = TableOptions.source(files.get(1), arguments, toolkit).withOption(Several.OLD, files.get(0));
        try (Table table = TableOptions.open(source, session)) {
            Differences found =
                    Comparing.of(table, key, toolkit.recommender(), toolkit.idioms(), request, session.monitor());
            List<String> notes = new ArrayList<>(Stream.concat(found.notes().stream(), table.notes().stream())
                    .toList());
            List<Recommendation> charts = new ArrayList<>(found.charts());
            output.written()
                    .ifPresent(any -> output.write(new Report(
                            source.name(),
                            List.of(table),
                            notes,
                            Listing.draw(charts, request.size(), notes, session),
                            Map.of(0, found.paragraphs()),
                            1)));
            if (arguments.has("json")) {
                session.print(json(found, charts, notes));
            } else {
                found.paragraphs().forEach(session::print);
                session.note(notes);
            }
            output.written().ifPresent(file -> session.tell("Wrote " + file));
        }
    }

    private static JsonObject json(Differences found, List<Recommendation> charts, List<String> notes) {
        JsonObject json = new JsonObject();
        json.addProperty("verdict", Ids.of(found.verdict()));
        json.addProperty("summary", found.headline());
        json.addProperty("from", found.before());
        json.addProperty("to", found.after());
        json.add("key", Json.strings(found.key()));
        json.add("rows", found.key().isEmpty() ? JsonNull.INSTANCE : rows(found));
        json.add("changes", Json.array(found.changes(), change -> json(change, found)));
        json.add("withinChance", Json.array(found.slight(), change -> json(change, found)));
        json.add("notes", Json.strings(notes));
        json.add("charts", Listing.json(charts));
        return json;
    }

    private static JsonObject rows(Differences found) {
        JsonObject json = new JsonObject();
        Stream.of(Change.Kind.ROWS_ADDED, Change.Kind.ROWS_REMOVED, Change.Kind.ROWS_CHANGED)
                .forEach(kind -> json.add(
                        Ids.of(kind).replace("rows-", ""),
                        Json.number(found.changes().stream()
                                .filter(change -> change.kind() == kind)
                                .mapToDouble(change -> Math.max(change.from(), change.to()))
                                .sum())));
        return json;
    }

    private static JsonElement json(Change change, Differences found) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", Ids.of(change.kind()));
        json.add("field", change.field().isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(change.field()));
        json.addProperty("text", change.text());
        json.add("from", Json.number(change.from()));
        json.add("to", Json.number(change.to()));
        json.add("p", Listing.rounded(change.p()));
        json.add("values", Json.strings(change.values()));
        found.account(change).ifPresent(account -> json.add("drivers", Why.drivers(account)));
        return json;
    }
}
