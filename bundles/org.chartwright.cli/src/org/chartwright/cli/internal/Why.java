package org.chartwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Report;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Table;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Comparison;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;

/** {@code chartwright why}. */
public final class Why implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        Syntax syntax = new Syntax(
                        "why FILE [--field MEASURE] --to CONDITION... [--from CONDITION...] [--json] [--out DIR]", """
                chartwright why sales.csv --field Sales --from "Date = 2023" --to "Date = 2024" --out report
                chartwright why sales.csv --derive "Margin = Profit / Sales" --field Margin --to "Region = South"
                """)
                .option("field", "MEASURE", "The total, average or rate to compare; without it, rows are counted")
                .option("to", "CONDITION", "The rows to explain, as in --where. Repeats")
                .option("from", "CONDITION", "The rows to compare them with; without it, all others. Repeats")
                .option("theme", "THEME", "light, dark or bw")
                .option("size", "WxH", "The size that charts are drawn at (800x500)")
                .flag("json", "Print JSON");
        return TableOptions.addTo(ReadingOptions.addTo(OutputOptions.addTo(syntax, toolkit)), toolkit);
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Toolkit toolkit = session.toolkit();
        if (arguments.all("field").size() > 1) {
            throw new UsageException("Give one --field: the measure whose gap is to be explained.");
        }
        Comparison comparison = comparison(arguments);
        Request request = RankOptions.request(arguments, toolkit);
        OutputOptions output = new OutputOptions(arguments, toolkit);
        try (Table table = TableOptions.open(TableOptions.source(arguments, toolkit), session)) {
            Account account = toolkit.recommender().account(table, comparison, request, session.monitor());
            List<String> notes = new ArrayList<>(Stream.concat(table.notes().stream(), account.notes().stream())
                    .toList());
            List<Recommendation> charts = new ArrayList<>(account.charts());
            output.written()
                    .ifPresent(any -> output.write(new Report(
                            table.source().name(),
                            List.of(table),
                            notes,
                            Listing.draw(charts, request.size(), notes, session),
                            Map.of(0, account.sentences()),
                            1)));
            if (arguments.has("json")) {
                session.print(json(account, charts, notes));
            } else {
                account.sentences().forEach(session::print);
                for (int i = 0; i < charts.size(); i++) {
                    session.print("");
                    session.print((i + 1) + ". " + charts.get(i).chart().title() + "  ["
                            + charts.get(i).chart().type().id() + "]");
                    session.print("   " + charts.get(i).finding());
                }
                session.note(notes);
            }
            output.written().ifPresent(file -> session.tell("Wrote " + file));
        }
    }

    public static JsonObject json(Account account, List<Recommendation> charts, List<String> notes) {
        JsonObject json = new JsonObject();
        json.add("from", Json.number(account.from()));
        json.add("to", Json.number(account.to()));
        json.addProperty("verdict", Ids.of(account.verdict()));
        json.add("sentences", Json.strings(account.sentences()));
        json.add("drivers", drivers(account));
        json.add("rest", Json.number(account.rest()));
        json.add("notes", Json.strings(notes));
        json.add("charts", Listing.json(charts));
        return json;
    }

    static JsonElement drivers(Account account) {
        return Json.array(account.drivers(), driver -> {
            JsonObject item = new JsonObject();
            item.add(
                    "where",
                    Json.object(driver.segment().conditions().stream()
                            .collect(Collectors.toMap(
                                    Condition::field,
                                    condition -> condition.values().get(0),
                                    (first, last) -> first + ".." + last))));
            item.add("change", Json.number(driver.change()));
            item.add("within", Json.number(driver.within()));
            item.add("mix", Json.number(driver.mix()));
            return item;
        });
    }

    public static Comparison comparison(Arguments arguments) {
        return new Comparison(
                arguments.find("field").map(Encoding::of).orElse(Encoding.COUNT),
                arguments.all("from").stream().map(Condition::parse).toList(),
                arguments.all("to").stream().map(Condition::parse).toList());
    }
}
