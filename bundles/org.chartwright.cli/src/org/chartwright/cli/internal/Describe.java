package org.chartwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Weights;
import org.chartwright.recommend.internal.reading.BriefedRequest;

/** {@code chartwright describe}. */
public final class Describe implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        return TableOptions.addTo(
                ReadingOptions.addTo(new Syntax("describe FILE [--json]", """
                chartwright describe sales.csv
                chartwright describe budget.xlsx --sheet 2024 --type Account=nominal --json
                """)).flag("json", "Print JSON"), toolkit);
    }

    @Override
    public void run(Arguments arguments, Session session) {
        try (Table table = TableOptions.open(TableOptions.source(arguments, session.toolkit()), session)) {
            Request request = ReadingOptions.apply(Request.DEFAULT.withWeights(Weights.shared()), arguments);
            Reading reading = session.toolkit().recommender().read(table, request, session.monitor());
            if (arguments.has("json")) {
                session.print(json(table, reading, request));
            } else {
                print(reading, session);
                ReadingListing.print(reading, session);
                QuantityListing.print(table, session);
                ModelListing.print(table, session);
                CleaningListing.print(table, session);
                session.note(notes(table, request));
            }
        }
    }

    private static List<String> notes(Table table, Request request) {
        return Stream.concat(table.notes().stream(), BriefedRequest.of(request, table).notes().stream())
                .toList();
    }

    public static JsonObject json(Table table, Reading reading, Request request) {
        JsonObject json = new JsonObject();
        json.addProperty("rows", table.rows());
        json.add("notes", Json.strings(notes(table, request)));
        json.add("fields", Json.array(table.fields(), field -> json(field, reading)));
        ModelListing.addTo(json, table);
        CleaningListing.addTo(json, table);
        ReadingListing.addTo(json, reading);
        return json;
    }

    private static JsonElement json(Field field, Reading reading) {
        JsonObject json = new JsonObject();
        json.addProperty("name", field.name());

        json.addProperty("type", Ids.of(field.type()));
        json.addProperty("role", Ids.of(reading.role(field.name()).value()));
        json.addProperty("roleReason", reading.role(field.name()).reason());
        json.addProperty("missing", field.missing());
        json.addProperty("distinct", field.distinct());
        json.add("min", end(field, field.min()));
        json.add("max", end(field, field.max()));
        json.addProperty("label", field.label());
        if (!field.unit().isEmpty()) {
            json.addProperty("unit", field.unit());
        }
        if (field.type() == FieldType.QUANTITATIVE) {
            json.addProperty(
                    "aggregate",
                    Ids.of(
                            field.quantity().usual() == Aggregate.LAST
                                    ? Aggregate.SUM
                                    : field.quantity().usual()));
            json.add("quantity", QuantityListing.json(field.quantity()));
        }
        if (!field.levels().isEmpty()) {
            json.add(
                    "levels",
                    Json.strings(field.levels().stream().map(field::format).toList()));
        }
        return json;
    }

    private static JsonElement end(Field field, double value) {
        if (Double.isNaN(value)
                || !EnumSet.of(FieldType.QUANTITATIVE, FieldType.TEMPORAL, FieldType.ORDINAL)
                        .contains(field.type())) {
            return JsonNull.INSTANCE;
        }
        return field.kind() == Column.Kind.TIME
                ? new JsonPrimitive(field.notation().iso(value))
                : Json.number(value);
    }

    private static void print(Reading reading, Session session) {
        Table table = reading.table();
        session.print(table.source().name() + ": " + Formats.count(table.rows(), "row") + ", "
                + Formats.count(table.fields().size(), "field"));
        session.print("");
        String form = "%-"
                + Math.min(
                        40,
                        Math.max(
                                5,
                                table.fields().stream()
                                        .mapToInt(field -> field.name().length())
                                        .max()
                                        .orElse(0)))
                + "s  %-12s  %-13s  %9s  %9s  %s";
        session.print(String.format(Locale.ROOT, form, "Field", "Type", "Role", "Missing", "Distinct", "Values"));
        table.fields()
                .forEach(field -> session.print(String.format(
                                Locale.ROOT,
                                form,
                                field.name(),
                                Ids.of(field.type()),
                                Ids.of(reading.role(field.name()).value()),
                                Formats.number(field.missing()),
                                Formats.number(field.distinct()),
                                field.summary())
                        .stripTrailing()));
    }
}
