package org.chartwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;

/** {@code chartwright idioms}. */
public final class ListIdioms implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        return new Syntax("idioms [ID]... [--json]", "chartwright idioms\nchartwright idioms intercept --json\n")
                .flag("json", "Print JSON");
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Idioms idioms = session.toolkit().idioms();
        List<IdiomType> listed = arguments.operands().isEmpty()
                ? idioms.all()
                : arguments.operands().stream().map(idioms::get).toList();
        if (arguments.has("json")) {
            session.print(Json.array(listed, ListIdioms::json));
            return;
        }
        for (IdiomType idiom : listed) {
            session.print(idiom.id() + ": " + idiom.name() + ". " + idiom.description());
            idiom.forms()
                    .forEach(form -> session.print("  --field  "
                            + form.stream()
                                    .filter(slot -> !slot.types().isEmpty())
                                    .map(Slot::describe)
                                    .collect(Collectors.joining(", "))));
            idiom.options().stream()
                    .filter(option -> !IdiomType.COMMON_OPTIONS.contains(option))
                    .forEach(option -> session.print("  --set    " + describe(option)));
            session.print("");
        }
        session.print("Every idiom also takes:");
        IdiomType.COMMON_OPTIONS.forEach(option -> session.print("  --set    " + describe(option)));
        session.print("An optional value that is left out counts the rows.");
    }

    private static String describe(Option option) {
        return option.name() + "="
                + (option.choices().isEmpty()
                        ? Ids.of(option.type()).toUpperCase(Locale.ROOT)
                        : String.join("|", option.choices()))
                + "  " + option.description();
    }

    private static JsonElement json(IdiomType idiom) {
        JsonObject json = new JsonObject();
        json.addProperty("id", idiom.id());
        json.addProperty("name", idiom.name());
        json.addProperty("description", idiom.description());
        json.add(
                "slots",
                Json.array(
                        idiom.slots().stream()
                                .filter(slot -> !slot.types().isEmpty())
                                .toList(),
                        slot -> {
                            JsonObject item = new JsonObject();
                            item.addProperty("name", slot.name());
                            item.add(
                                    "types",
                                    Json.strings(
                                            slot.types().stream().map(Ids::of).toList()));
                            item.addProperty("optional", slot.optional());
                            item.addProperty("role", Ids.of(slot.role()));
                            item.addProperty("channel", Ids.of(slot.channel()));
                            return item;
                        }));
        json.add(
                "forms",
                Json.array(
                        idiom.forms(),
                        form -> Json.strings(form.stream()
                                .filter(slot -> !slot.types().isEmpty())
                                .map(Slot::name)
                                .toList())));
        json.add("options", Json.array(idiom.options(), ListIdioms::json));
        json.add("tasks", Json.strings(idiom.tasks().stream().map(Ids::of).toList()));
        json.addProperty("bundle", idiom.bundle());
        return json;
    }

    private static JsonElement json(Option option) {
        JsonObject json = new JsonObject();
        json.addProperty("name", option.name());
        json.addProperty("type", Ids.of(option.type()));
        json.addProperty("description", option.description());
        json.addProperty("default", option.defaultValue().isEmpty() ? null : option.defaultValue());
        if (!option.choices().isEmpty()) {
            json.add("choices", Json.strings(option.choices()));
        }
        return json;
    }
}
