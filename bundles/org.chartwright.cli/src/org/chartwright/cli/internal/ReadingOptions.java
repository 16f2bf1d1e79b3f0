package org.chartwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.Map;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;

/** The options that overrule what a table is taken to be. */
final class ReadingOptions {
    private static final String NONE = "none";

    private ReadingOptions() {}

    static Syntax addTo(Syntax syntax) {
        return syntax.option(
                        "target", "NAME", "The field that the table is about, or " + NONE + "; guessed if not given")
                .option(
                        "role",
                        "NAME=ROLE",
                        "What a field is for: " + String.join(", ", Ids.all(Reading.Role.class)) + ". Repeats");
    }

    static Request apply(Request request, Arguments arguments) {
        Map<String, Reading.Role> roles = new HashMap<>();
        for (String pair : arguments.all("role")) {
            int cut = pair.lastIndexOf('=');
            if (cut < 1) {
                throw new UsageException("Write --role as NAME=ROLE, such as --role Ticket=id.");
            }
            roles.put(
                    pair.substring(0, cut),
                    Ids.parse(
                            Reading.Role.class, "role", pair.substring(cut + 1).strip()));
        }
        return request.withRoles(roles)
                .withTarget(arguments.find("target").map(name -> name.equals(NONE) ? Request.NO_TARGET : name));
    }

    /** What the table was taken to be, and how to change that. */
    static String told(Reading reading) {
        return Formats.capitalise(reading.summary()) + ". To change that: --target NAME"
                + (reading.target().isPresent() ? " or --target " + NONE + "." : ".");
    }

    static JsonElement target(Reading reading) {
        return reading.target()
                .<JsonElement>map(guess -> new JsonPrimitive(guess.value().name()))
                .orElse(JsonNull.INSTANCE);
    }
}
