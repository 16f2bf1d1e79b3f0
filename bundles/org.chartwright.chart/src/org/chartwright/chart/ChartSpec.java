package org.chartwright.chart;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.chartwright.chart.internal.SpecJson;
import org.chartwright.data.Condition;
import org.chartwright.data.Fold;

/**
 * All that defines a chart, apart from its table. The same spec and table always give the same picture.
 *
 * @param slots by slot name
 * @param options by option name
 */
public record ChartSpec(
        String idiom,
        Map<String, Encoding> slots,
        List<Condition> filters,
        Optional<Fold> fold,
        Map<String, String> options) {
    public ChartSpec {
        slots = Collections.unmodifiableMap(new LinkedHashMap<>(slots));
        filters = List.copyOf(filters);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public static ChartSpec of(String idiom) {
        return new ChartSpec(idiom, Map.of(), List.of(), Optional.empty(), Map.of());
    }

    /** Reads the JSON form. */
    public static ChartSpec fromJson(JsonObject json) {
        return SpecJson.read(json);
    }

    public JsonObject toJson() {
        return SpecJson.write(this);
    }

    public ChartSpec with(String slot, Encoding encoding) {
        Map<String, Encoding> changed = new LinkedHashMap<>(slots);
        changed.put(slot, encoding);
        return new ChartSpec(idiom, changed, filters, fold, options);
    }

    /** With a filled slot's encoding changed. */
    public ChartSpec change(String slot, UnaryOperator<Encoding> change) {
        return with(slot, change.apply(requireNonNull(slots.get(slot), slot)));
    }

    /** With an option set, or back at its default if the value is empty. */
    public ChartSpec withOption(String name, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(name, value);
        changed.remove(name, "");
        return new ChartSpec(idiom, slots, filters, fold, changed);
    }

    public ChartSpec withFilters(List<Condition> other) {
        return new ChartSpec(idiom, slots, other, fold, options);
    }

    public ChartSpec withFold(Optional<Fold> other) {
        return new ChartSpec(idiom, slots, filters, other, options);
    }

    /** The source columns that the chart shows. */
    public List<String> fields() {
        return slots.values().stream()
                .map(Encoding::field)
                .filter(field -> !field.isEmpty())
                .flatMap(field -> fold
                        .filter(by -> field.equals(by.key()) || field.equals(by.value()))
                        .map(Fold::columns)
                        .orElse(List.of(field))
                        .stream())
                .distinct()
                .toList();
    }

    /** With another column wherever it names one. */
    public ChartSpec renamed(String from, String to) {
        UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
        Map<String, Encoding> changed = new LinkedHashMap<>(slots);
        changed.replaceAll((slot, encoding) -> encoding.withField(rename.apply(encoding.field())));
        return new ChartSpec(
                idiom,
                changed,
                filters.stream().map(filter -> filter.renamed(from, to)).toList(),
                fold.map(by -> new Fold(by.columns().stream().map(rename).toList(), by.key(), by.value())),
                from.equals(options.get("facet")) ? withOption("facet", to).options() : options);
    }
}
