package org.chartwright.cli.internal;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Json;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Explanation;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Request;

/** {@code chartwright explain}. */
public final class Explain implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        Syntax syntax = new Syntax("explain FILE --idiom ID --field NAME... [--json]", """
                chartwright explain sales.csv --idiom pie --field Region --field Profit
                chartwright explain sales.csv --idiom bar --field Region --field Sales --method tag2s2 --json
                """);
        return TableOptions.addTo(RankOptions.addTo(SpecOptions.addTo(syntax), toolkit), toolkit);
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Toolkit toolkit = session.toolkit();
        SpecOptions chart = new SpecOptions(arguments, toolkit);
        Request request = RankOptions.request(arguments, toolkit);
        try (Table table = TableOptions.open(TableOptions.source(arguments, toolkit), session)) {
            ChartSpec spec = chart.spec(table, session::note, session.monitor());
            Ranking ranking = toolkit.recommender().rank(table, request, session.monitor());
            Explanation explanation = toolkit.recommender().explain(table, spec, request, ranking, session.monitor());
            if (arguments.has("json")) {
                session.print(json(explanation, table));
            } else {
                print(explanation, session);
                session.note(table.notes());
            }
        }
    }

    private static JsonObject json(Explanation explanation, Table table) {
        JsonObject json = Listing.json(explanation.chart(), explanation.rank());
        json.addProperty("recommended", explanation.rank().isPresent());
        json.addProperty("summary", explanation.summary());
        json.add("vetoes", Json.strings(explanation.chart().vetoes()));
        json.add("alternatives", Json.array(explanation.rivals(), rival -> {
            JsonObject item = new JsonObject();
            item.addProperty("idiom", rival.chart().chart().type().id());
            item.add(
                    "score",
                    rival.chart().vetoes().isEmpty() ? Json.number(rival.chart().score()) : JsonNull.INSTANCE);
            item.addProperty("why", rival.why());
            item.add("spec", rival.chart().chart().spec().toJson());
            return item;
        }));
        json.add("notes", Json.strings(table.notes()));
        return json;
    }

    private static void print(Explanation explanation, Session session) {
        session.print(explanation.summary());
        session.print("");
        Listing.print(session, "  ", explanation.chart());
        session.print("");
        session.print("Other idioms on these fields:");
        explanation
                .rivals()
                .forEach(rival -> session.print(String.format(
                        Locale.ROOT,
                        "  %-15s%6s  %s",
                        rival.chart().chart().type().id(),
                        rival.chart().vetoes().isEmpty()
                                ? Formats.fixed(rival.chart().score(), 1)
                                : "out",
                        rival.why())));
        if (!explanation.misfits().isEmpty()) {
            session.print("  They do not fit the slots of "
                    + Formats.list(
                            explanation.misfits().stream().map(IdiomType::id).toList()) + ".");
        }
    }
}
