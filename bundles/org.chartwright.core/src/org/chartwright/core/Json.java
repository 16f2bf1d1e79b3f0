package org.chartwright.core;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Reading and writing the product's own JSON files, with errors that name what is wrong. */
public final class Json {
    private static final long MAX_BYTES = 64L << 20;

    private Json() {}

    /** The object in a file, which an editor may have saved with a byte-order mark or as UTF-16. */
    public static JsonObject read(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new DataException(
                        file + " is larger than the limit of 64 MB for a spec, board or settings file.");
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
            return parse(
                    (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString(),
                    file.toString());
        } catch (CharacterCodingException e) {
            throw new DataException(file + " is not UTF-8 text. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw DataException.of("read", file, e);
        }
    }

    /** The object in a text; {@code origin} names the text in errors. */
    public static JsonObject parse(String text, String origin) {
        try {
            return object(JsonParser.parseString(text), origin);
        } catch (JsonParseException e) {
            throw new DataException(origin + " is not valid JSON" + place(e) + ".", e);
        }
    }

    /** " at line 3 column 7" if the parser's exception says so, else nothing. */
    public static String place(Exception failure) {
        Matcher place = Pattern.compile(" at line \\d+ column \\d+").matcher(String.valueOf(failure.getMessage()));
        return place.find() ? place.group() : "";
    }

    /** Indented JSON with a final line break. */
    public static String format(JsonElement element) {
        StringWriter out = new StringWriter();
        try (JsonWriter writer = new JsonWriter(out)) {
            writer.setIndent("  ");
            write(element, writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    // A Gson instance would do this too, but building one loads a hundred classes at start-up.
    private static void write(JsonElement element, JsonWriter writer) throws IOException {
        if (element instanceof JsonObject object) {
            writer.beginObject();
            for (Map.Entry<String, JsonElement> member : object.entrySet()) {
                write(member.getValue(), writer.name(member.getKey()));
            }
            writer.endObject();
        } else if (element instanceof JsonArray array) {
            writer.beginArray();
            for (JsonElement item : array) {
                write(item, writer);
            }
            writer.endArray();
        } else if (element instanceof JsonPrimitive value) {
            if (value.isString()) {
                writer.value(value.getAsString());
            } else {
                writer.jsonValue(value.getAsString());
            }
        } else {
            writer.nullValue();
        }
    }

    /** A number without a needless ".0"; null if it is not finite. */
    public static JsonElement number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNull.INSTANCE;
        }
        return value == Math.rint(value) && Math.abs(value) < 1e18
                ? new JsonPrimitive((long) value)
                : new JsonPrimitive(value);
    }

    public static JsonArray strings(Collection<String> values) {
        return array(values, JsonPrimitive::new);
    }

    public static <T> JsonArray array(Collection<T> values, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(convert.apply(value)));
        return array;
    }

    /** An object of texts, ordered by key. */
    public static JsonObject object(Map<String, String> members) {
        JsonObject object = new JsonObject();
        new TreeMap<>(members).forEach(object::addProperty);
        return object;
    }

    /** The element as an object; {@code what} names it in the error. */
    public static JsonObject object(@Nullable JsonElement element, String what) {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw new DataException(what + " must be a JSON object.");
    }

    /** A member that is an object; empty when it is absent. */
    public static JsonObject child(JsonObject parent, String key) {
        return has(parent, key) ? object(parent.get(key), "\"" + key + "\"") : new JsonObject();
    }

    /** A member that is an object of texts; empty when it is absent. */
    public static Map<String, String> textMap(JsonObject parent, String key) {
        Map<String, String> members = new TreeMap<>();
        child(parent, key)
                .entrySet()
                .forEach(member -> members.put(member.getKey(), scalar(member.getValue(), member.getKey())));
        return members;
    }

    /** A member that is an array; empty when it is absent. */
    public static List<JsonElement> items(JsonObject parent, String key) {
        if (!has(parent, key)) {
            return List.of();
        }
        if (parent.get(key) instanceof JsonArray array) {
            return array.asList();
        }
        throw new DataException("\"" + key + "\" must be a JSON array.");
    }

    public static List<String> texts(JsonObject parent, String key) {
        return items(parent, key).stream().map(item -> scalar(item, key)).toList();
    }

    /** A member that must be there, as text. */
    public static String text(JsonObject parent, String key) {
        return find(parent, key).orElseThrow(() -> new DataException("\"" + key + "\" is missing."));
    }

    public static Optional<String> find(JsonObject parent, String key) {
        return has(parent, key) ? Optional.of(scalar(parent.get(key), key)) : Optional.empty();
    }

    public static double number(JsonObject parent, String key, double otherwise) {
        if (!has(parent, key)) {
            return otherwise;
        }
        if (parent.get(key) instanceof JsonPrimitive value
                && value.isNumber()
                && Double.isFinite(value.getAsDouble())) {
            return value.getAsDouble();
        }
        throw new DataException("\"" + key + "\" must be a number.");
    }

    /** Refuses a file whose "version" is above the newest that this release reads. */
    public static void checkVersion(JsonObject file, int newest, String what) {
        double version = number(file, "version", newest);
        if (version > newest) {
            throw new DataException("This " + what + " has format version " + number(version)
                    + ", from a newer Chartwright; this one reads up to version " + newest
                    + ". Update Chartwright to open it.");
        }
    }

    /** Refuses a key that is not known, which is most likely a slip of the hand. */
    public static void checkKeys(JsonObject object, String what, String... known) {
        for (String key : object.keySet()) {
            if (!List.of(known).contains(key)) {
                throw UsageException.unknown(what, key, List.of(known));
            }
        }
    }

    private static boolean has(JsonObject parent, String key) {
        return parent.has(key) && !parent.get(key).isJsonNull();
    }

    private static String scalar(JsonElement element, String key) {
        if (element.isJsonPrimitive()) {
            return element.getAsString();
        }
        throw new DataException("\"" + key + "\" must be a text or a number.");
    }
}
