package org.chartwright.advice.internal;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * All that an adviser is told: what to write, and a summary of each column. It holds no row, and not the file's name.
 */
public final class Prompt {
    private static final int MOST_COLUMNS = 200;
    private static final int MOST_VALUES = 12;
    private static final int MOST_CHARACTERS = 40;

    /** A category with more values than this may be a list of people or things that come back. */
    private static final int MOST_LEVELS = 25;

    /** An address, or a long number. */
    private static final Pattern PERSONAL = Pattern.compile("@|://|(\\d[-. /]?){7}");

    /** With fewer values than this, a range would give rows away. */
    private static final int FEWEST_FOR_RANGE = 5;

    private static final Set<Reading.Role> PRIVATE =
            EnumSet.of(Reading.Role.ID, Reading.Role.INDEX, Reading.Role.NAME, Reading.Role.TEXT);

    private final Table table;
    private final Reading reading;
    private final boolean withValues;
    private final IProgressMonitor monitor;

    private Prompt(Table table, Reading reading, boolean withValues, IProgressMonitor monitor) {
        this.table = table;
        this.reading = reading;
        this.withValues = withValues;
        this.monitor = monitor;
    }

    /**
     * @param withValues whether the user lets the commonest values of categories go
     * @param request what the user wants to know; empty for a whole brief
     */
    public static String of(
            Table table, Reading reading, boolean withValues, String request, IProgressMonitor monitor) {
        return text("format.txt") + "\n" + new Prompt(table, reading, withValues, monitor).summary() + "\n"
                + (request.isBlank()
                        ? text("whole.txt")
                        : text("request.txt") + new JsonPrimitive(request.strip()) + "\n");
    }

    private static String text(String resource) {
        try (InputStream in = requireNonNull(Prompt.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String summary() {
        List<Field> shown =
                table.fields().stream().filter(field -> !field.hidden()).toList();
        List<String> sent = shown.stream().limit(MOST_COLUMNS).map(Field::name).toList();
        List<String> key = reading.key().stream().map(Field::name).toList();
        return "The table has " + Formats.count(table.rows(), "row") + "."
                + (key.isEmpty() || !sent.containsAll(key)
                        ? ""
                        : " There is about one for each  " + Json.strings(key) + ".")
                + (shown.size() > sent.size()
                        ? " These are the first " + sent.size() + " of its " + shown.size() + " columns:\n"
                        : " Its columns:\n")
                + sent.stream().map(name -> column(table.field(name)) + "\n").collect(Collectors.joining());
    }

    private JsonObject column(Field field) {
        JsonObject json = new JsonObject();
        json.addProperty("name", field.name());
        json.addProperty("type", Ids.of(field.type()));
        table.source().override(field.name()).gloss().label().ifPresent(label -> json.addProperty("label", label));
        if (!field.unit().isEmpty()) {
            json.addProperty("unit", field.unit());
        }
        json.addProperty("distinct", field.distinct());
        if (field.missing() > 0) {
            json.addProperty("missing", field.missing());
        }
        boolean open = !PRIVATE.contains(reading.role(field.name()).value())
                && field.type() != FieldType.IDENTIFIER
                && field.type() != FieldType.TEXT
                && !Lexicon.IDENTIFIER.in(field.heading())
                && !Lexicon.NAME.in(field.heading());
        if (open
                && field.kind() != Column.Kind.TEXT
                && field.type() != FieldType.NOMINAL
                && table.rows() - field.missing() >= FEWEST_FOR_RANGE) {
            json.add("min", end(field, field.min()));
            if (field.type() == FieldType.QUANTITATIVE) {
                json.add("median", end(field, field.quantile(0.5)));
            }
            json.add("max", end(field, field.max()));
        }
        if (open && withValues && field.type().isCategory() && field.distinct() <= MOST_LEVELS) {
            List<String> values = commonest(field);
            if (values.stream().noneMatch(PERSONAL.asPredicate())) {
                json.add("commonest", Json.strings(values));
            }
        }
        return json;
    }

    /** A number has four digits, which is enough to tell its size. */
    private static JsonElement end(Field field, double value) {
        return field.kind() == Column.Kind.TIME
                ? new JsonPrimitive(field.notation().iso(value))
                : Double.isFinite(value) && field.type() == FieldType.QUANTITATIVE
                        ? Json.number(BigDecimal.valueOf(value)
                                .round(new MathContext(4))
                                .doubleValue())
                        : Json.number(value);
    }

    /** A value that only one row has would be a part of that row. */
    private List<String> commonest(Field field) {
        return table
                .sample()
                .query(
                        Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                                .where(Filter.present(field.expr()))
                                .top(MOST_VALUES, 0),
                        monitor)
                .stream()
                .filter(row -> row.number(1) > 1)
                .map(row -> field.format(row.value(0)))
                .filter(value -> value.length() <= MOST_CHARACTERS)
                .toList();
    }
}
