package org.chartwright.data.brief;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Brief;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Gloss;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;

/** Reads a brief's JSON. A part that is wrong is named and skipped, and the rest is kept. */
public final class BriefReader {
    /** The most characters of a label, a unit or a code's name. */
    public static final int MOST_CHARACTERS = 100;

    /** The most questions, and the most formulas, in a brief that comes from outside. */
    private static final int MOST_ITEMS = 100;

    private static final List<String> KEYS =
            List.of("$schema", "format", "version", "rows", "target", "fields", "formulas", "ties", "questions");
    private static final List<String> FIELD_KEYS = List.of(
            "label",
            "unit",
            "role",
            "type",
            "aggregate",
            "quantity",
            "grain",
            "within",
            "zerosMissing",
            "order",
            "levels",
            "missing",
            "hide",
            "hidden");
    private static final List<String> QUESTION_KEYS = List.of("fields", "where", "aggregate", "cycle");

    private final Consumer<String> skipped;

    /** Whether a person or a model wrote it, and not this program. */
    private final boolean foreign;

    private BriefReader(Consumer<String> skipped, boolean foreign) {
        this.skipped = skipped;
        this.foreign = foreign;
    }

    /** @throws DataException if it is of another format or a newer version */
    public static Brief read(JsonObject json, Consumer<String> skipped) {
        if (!Json.find(json, "format").equals(Optional.of(BriefWriter.FORMAT))) {
            throw new DataException("This is not a brief: its \"format\" must be \"" + BriefWriter.FORMAT + "\".");
        }
        Json.checkVersion(json, BriefWriter.VERSION, "brief");
        return new BriefReader(skipped, true).brief(json);
    }

    /**
     * The brief among the members of a stored source.
     *
     * @throws DataException if any part is wrong, since saving again would lose it
     */
    public static Brief within(JsonObject source) {
        return new BriefReader(
                        problem -> {
                            throw new DataException(problem);
                        },
                        false)
                .brief(source);
    }

    private <T> Optional<T> part(String what, Supplier<Optional<T>> read) {
        try {
            return read.get();
        } catch (DataException | UsageException e) {
            skipped.accept(foreign ? Briefing.skipping(what, e) : String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void checkKeys(JsonObject json, String of, List<String> known) {
        json.keySet().stream()
                .filter(key -> foreign && !known.contains(key))
                .forEach(key ->
                        skipped.accept(Briefing.skipping("a key" + of, UsageException.unknown("key", key, known))));
    }

    private <T> List<T> each(JsonObject json, String key, String noun, Function<JsonElement, T> read) {
        // A comma before the closing bracket reads as a null.
        List<JsonElement> items = part("the " + key, () -> Optional.of(Json.items(json, key))).stream()
                .flatMap(List::stream)
                .filter(item -> !item.isJsonNull())
                .toList();
        int count = foreign ? Math.min(MOST_ITEMS, items.size()) : items.size();
        if (count < items.size()) {
            skipped.accept("Skipped in the brief: the " + key + " past the limit of " + MOST_ITEMS + ".");
        }
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> part(noun + " " + (i + 1), () -> Optional.of(read.apply(items.get(i)))).stream())
                .toList();
    }

    private Brief brief(JsonObject json) {
        checkKeys(json, "", KEYS);
        Map<String, FieldOverride> fields = new HashMap<>();
        part("the fields", () -> Optional.of(Json.child(json, "fields")))
                .ifPresent(all -> all.entrySet()
                        .forEach(field -> part(
                                        field.getKey(), () -> Optional.of(Json.object(field.getValue(), "A field")))
                                .ifPresent(said -> fields.put(field.getKey(), field(field.getKey(), said)))));
        fields.values().removeIf(FieldOverride.NONE::equals);
        return Brief.NONE
                .withRows(part(
                        "the rows",
                        () -> Json.find(json, "rows").map(this::words).filter(text -> !text.isEmpty())))
                .withTarget(part("the target", () -> Json.find(json, "target"))
                        .map(name -> foreign && name.equals(BriefWriter.NO_TARGET) ? "" : name))
                .withFields(fields)
                .withFormulas(each(json, "formulas", "formula", BriefReader::formula))
                .withTies(each(json, "ties", "tie", BriefReader::tie).stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, last) -> last)))
                .withQuestions(each(json, "questions", "question", this::question));
    }

    private FieldOverride field(String name, JsonObject said) {
        checkKeys(said, " of " + name, FIELD_KEYS);
        Function<String, Optional<String>> text = key -> part("the " + key + " of " + name, () -> Json.find(said, key));
        Function<String, Optional<List<String>>> texts = key -> part(
                "the " + key + " of " + name, () -> Optional.of(list(said, key)).filter(any -> said.has(key)));
        List<String> order = texts.apply("order").orElse(List.of());
        return new FieldOverride(
                choice(said, name, "type", FieldType.class)
                        .or(() -> Optional.of(FieldType.ORDINAL).filter(any -> foreign && !order.isEmpty()))
                        .or(() ->
                                Optional.of(FieldType.QUANTITATIVE).filter(any -> foreign && isMeasureWithWords(said))),
                choice(said, name, "aggregate", Aggregate.class),
                order,
                flag(said, name, "hide").or(() -> flag(said, name, "hidden")).orElse(false),
                new Quantity.Stated(
                        choice(said, name, "quantity", Quantity.Kind.class),
                        texts.apply("grain"),
                        text.apply("within"),
                        flag(said, name, "zerosMissing")),
                new Gloss(
                        part(
                                "the label of " + name,
                                () -> Json.find(said, "label").map(this::words).filter(label -> !label.isEmpty())),
                        part(
                                "the unit of " + name,
                                () -> Json.find(said, "unit").map(this::words)),
                        text.apply("role"),
                        part("the levels of " + name, () -> Optional.of(levels(said)))
                                .orElse(Map.of()),
                        texts.apply("missing").orElse(List.of())));
    }

    private <E extends Enum<E>> Optional<E> choice(JsonObject said, String name, String key, Class<E> type) {
        return part("the " + key + " of " + name, () -> Json.find(said, key).map(id -> Ids.parse(type, key, id)));
    }

    private Optional<Boolean> flag(JsonObject said, String name, String key) {
        return part(
                "the " + key + " of " + name,
                () -> Json.find(said, key).map(word -> switch (word.toLowerCase(Locale.ROOT)) {
                    case "true", "yes", "1" -> true;
                    case "false", "no", "0" -> false;
                    default -> throw new DataException("It must be true or false.");
                }));
    }

    /** A word for missing keeps the importer from seeing that the other values are numbers. */
    private static boolean isMeasureWithWords(JsonObject said) {
        return (new JsonPrimitive("measure").equals(said.get("role")) || said.has("unit") || said.has("aggregate"))
                && String.valueOf(said.get("missing")).matches("(?s).*\"[^\"]*\\p{L}.*");
    }

    /** One value needs no brackets. */
    private static List<String> list(JsonObject parent, String key) {
        return parent.get(key) instanceof JsonPrimitive one ? List.of(one.getAsString()) : Json.texts(parent, key);
    }

    private Map<String, String> levels(JsonObject said) {
        Map<String, String> names = new HashMap<>(Json.textMap(said, "levels"));
        names.replaceAll((code, name) -> words(name));
        names.values().removeIf(String::isEmpty);
        return names;
    }

    /** One line, without characters that steer a terminal or turn the text round. */
    private String words(String text) {
        if (!foreign) {
            return text;
        }
        String line = text.replaceAll(
                        "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]+", " ")
                .strip();
        if (line.length() > MOST_CHARACTERS) {
            throw new DataException("It is longer than the limit of " + MOST_CHARACTERS + " characters.");
        }
        return line;
    }

    private static Formula formula(JsonElement item) {
        JsonObject alone = new JsonObject();
        alone.add("formulas", Json.array(List.of(item), same -> same));
        return Formula.listedIn(alone).get(0);
    }

    private static Map.Entry<Set<String>, Boolean> tie(JsonElement item) {
        JsonObject json = Json.object(item, "A tie");
        Set<String> pair = Set.copyOf(Json.texts(json, "fields"));
        if (pair.size() != 2) {
            throw new DataException("A tie has two \"fields\".");
        }
        return Map.entry(pair, !Json.find(json, "tied").equals(Optional.of("false")));
    }

    private Brief.Question question(JsonElement item) {
        JsonObject json = Json.object(item, "A question");
        checkKeys(json, " of a question", QUESTION_KEYS);
        List<String> fields = list(json, "fields").stream().distinct().toList();
        if (fields.isEmpty()) {
            throw new DataException("It names no \"fields\".");
        }
        List<JsonElement> where =
                json.get("where") instanceof JsonPrimitive one ? List.of(one) : Json.items(json, "where");
        return new Brief.Question(
                fields,
                where.stream().map(Condition::fromJson).toList(),
                Json.find(json, "aggregate").map(id -> Ids.parse(Aggregate.class, "aggregate", id)),
                Json.find(json, "cycle").map(BriefReader::cycle));
    }

    private static TimeUnit cycle(String id) {
        List<TimeUnit> cycles =
                Stream.of(TimeUnit.values()).filter(TimeUnit::isCyclic).toList();
        return cycles.stream()
                .filter(unit -> Ids.of(unit).equals(id))
                .findFirst()
                .orElseThrow(() -> UsageException.unknown(
                        "cycle", id, cycles.stream().map(Ids::of).toList()));
    }
}
