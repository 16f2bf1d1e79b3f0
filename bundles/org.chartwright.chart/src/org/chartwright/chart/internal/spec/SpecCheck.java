package org.chartwright.chart.internal.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Table;

/** Finds what is wrong with a spec, and says it. */
public final class SpecCheck {
    private SpecCheck() {}

    /** The form of the idiom that the spec fills. */
    public static List<Slot> form(IdiomType type, ChartSpec spec, Table table) {
        spec.options()
                .forEach((name, value) -> option(type.options(), type, name).check(value));
        List<Field> fields = new ArrayList<>();
        boolean fits = true;
        for (Map.Entry<String, Encoding> filled : spec.slots().entrySet()) {
            Slot slot = type.slot(filled.getKey());
            Encoding encoding = filled.getValue();
            if (encoding.field().isEmpty()) {
                fits &= slot.role() == Slot.Role.VALUE;
                continue;
            }
            Field field = field(slot, encoding, table);
            fields.add(field);
            fits &= slot.accepts(field);
            for (Transform transform : Transform.values()) {
                if (fits
                        && !transform.applies(slot, field)
                        && !transform.get(encoding).equals(transform.get(Encoding.of("")))) {
                    throw new UsageException("\"" + Ids.of(transform) + "\" does not apply to " + field.name() + " ("
                            + Ids.of(field.type()) + ") in the slot " + slot.name()
                            + ". Remove it, or change the field's type.");
                }
            }
        }
        for (List<Slot> form : type.forms()) {
            boolean complete = form.stream()
                    .allMatch(slot -> slot.optional() || spec.slots().containsKey(slot.name()));
            if (fits
                    && complete
                    && form.stream()
                                    .filter(slot -> spec.slots().containsKey(slot.name()))
                                    .count()
                            == spec.slots().size()) {
                return form;
            }
        }
        throw new UsageException(type.misfit(fields));
    }

    /** The field as a slot sees it: where a value must be a number, a flag is its rate and a rating its numbers. */
    public static Field field(Slot slot, Encoding encoding, Table table) {
        Field field = table.field(encoding.field());
        if (slot.role() == Slot.Role.VALUE
                && encoding.aggregate()
                        .or(() -> table.source().override(field.name()).aggregate())
                        .equals(Optional.of(Aggregate.DISTINCT))) {
            return field.asCount();
        }
        if (slot.role() != Slot.Role.VALUE || encoding.level().isEmpty() && slot.accepts(field)) {
            return field;
        }
        Optional<Field> measure = field.asMeasure(encoding.level());
        if (measure.isEmpty() && !encoding.level().isEmpty()) {
            throw UsageException.unknown(
                    "level of " + field.name(),
                    encoding.level(),
                    field.levels().stream().map(field::format).toList());
        }
        return measure.orElse(field);
    }

    public static Option option(List<Option> options, IdiomType type, String name) {
        for (Option option : options) {
            if (option.name().equals(name)) {
                return option;
            }
        }
        throw UsageException.unknown(
                "option of " + type.id(),
                name,
                options.stream().map(Option::name).toList());
    }

    /** The weight that the options name. A chart without a value has no use for one, and a value is not its own. */
    public static Optional<Field> weight(Chart chart) {
        Optional<Field> weight = Optional.of(CommonOptions.get(chart, "weight"))
                .filter(name -> !name.isEmpty())
                .map(chart.table()::field);
        weight.filter(field -> field.kind() != Column.Kind.NUMBER || field.min() < 0)
                .ifPresent(field -> {
                    throw new UsageException(
                            "weight needs numbers that are not negative, and " + field.name() + " has other values.");
                });
        return weight.filter(field -> chart.first(Slot.Role.VALUE)
                .filter(value -> !value.encoding().field().equals(field.name())
                        && !value.groupsTwice()
                        && (value.aggregate().addsUp() || value.aggregate() == Aggregate.MEAN))
                .isPresent());
    }
}
