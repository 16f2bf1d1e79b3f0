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
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.chart.internal.spec.SpecJson;
import org.chartwright.data.Condition;
import org.chartwright.data.Fold;
import org.chartwright.data.Formula;
import org.chartwright.data.Table;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * All that defines a chart, apart from its table. The same spec and table always give the same picture.
 *
 * @param slots by slot name
 * @param options by option name
 * @param formulas those of the derived fields that it names
 */
public record ChartSpec(
        String idiom,
        Map<String, Encoding> slots,
        List<Condition> filters,
        Optional<Fold> fold,
        Map<String, String> options,
        List<Formula> formulas) {
    public ChartSpec {
        formulas = List.copyOf(formulas);
        slots = Collections.unmodifiableMap(new LinkedHashMap<>(slots));
        filters = List.copyOf(filters);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** A spec without derived fields. */
    public ChartSpec(
            String idiom,
            Map<String, Encoding> slots,
            List<Condition> filters,
            Optional<Fold> fold,
            Map<String, String> options) {
        this(idiom, slots, filters, fold, options, List.of());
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
        return new ChartSpec(idiom, changed, filters, fold, options, formulas);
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
        return new ChartSpec(idiom, slots, filters, fold, changed, formulas);
    }

    public ChartSpec withFilters(List<Condition> other) {
        return new ChartSpec(idiom, slots, other, fold, options, formulas);
    }

    public ChartSpec withFold(Optional<Fold> other) {
        return new ChartSpec(idiom, slots, filters, other, options, formulas);
    }

    public ChartSpec withFormulas(List<Formula> other) {
        return new ChartSpec(idiom, slots, filters, fold, options, other);
    }

    /** A table with its derived fields, after its filters and its fold. */
    public Table rows(Table table, IProgressMonitor monitor) {
        Table filtered = table.derive(formulas, monitor).where(filters, monitor);
        return fold.map(filtered::fold).orElse(filtered);
    }

    /** The fields that the chart shows, with a fold's columns in place of its own two. */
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
        Map<String, String> named = new HashMap<>(options);
        CommonOptions.FIELDS.forEach(option -> named.replace(option, from, to));
        return new ChartSpec(
                idiom,
                changed,
                filters.stream().map(filter -> filter.renamed(from, to)).toList(),
                fold.map(by -> new Fold(by.columns().stream().map(rename).toList(), by.key(), by.value())),
                named,
                formulas.stream().map(formula -> formula.renamed(from, to)).toList());
    }
}
