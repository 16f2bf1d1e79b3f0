package org.chartwright.cli.internal;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.chartwright.cli.Session;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;

/** The tables of a source and their links, as JSON and as text. */
final class ModelListing {
    private ModelListing() {}

    /** A stack is listed by its parts. */
    private static List<DataModel.Member> tables(Table table) {
        List<DataModel.Member> members = DataModel.of(table).tables();
        return members.isEmpty()
                ? List.of(new DataModel.Member(
                        table.source().name().replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", ""),
                        table.rows(),
                        DataModel.Use.MAIN,
                        List.of(),
                        List.of()))
                : members.stream()
                        .sorted(Comparator.comparing(DataModel.Member::use))
                        .flatMap(member -> member.parts().isEmpty() ? Stream.of(member) : member.parts().stream())
                        .toList();
    }

    static void addTo(JsonObject json, Table table) {
        json.add("tables", Json.array(tables(table), member -> {
            JsonObject item = new JsonObject();
            item.addProperty("name", member.name());
            item.addProperty("rows", member.rows());
            item.addProperty("use", Ids.of(member.use()));
            return item;
        }));
        json.add("links", Json.array(DataModel.of(table).links(), connection -> {
            JsonObject item = new JsonObject();
            item.addProperty("join", connection.link().toString());
            item.addProperty("followed", connection.followed());
            item.addProperty("unmatched", connection.unmatched());
            return item;
        }));
    }

    static void print(Table table, Session session) {
        List<DataModel.Member> tables = tables(table);
        if (tables.size() > 1) {
            session.print("");
            session.print("Tables:");
            tables.forEach(member -> session.print(String.format(
                    Locale.ROOT,
                    "  %-8s%11s  %s",
                    Ids.of(member.use()),
                    Formats.number(member.rows()),
                    member.name())));
        }
    }
}
