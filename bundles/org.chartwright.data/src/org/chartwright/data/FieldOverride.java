package org.chartwright.data;

import java.util.List;
import java.util.Optional;

/** What the user said of one field, in place of what was inferred. */
public record FieldOverride(
        Optional<FieldType> type, Optional<Aggregate> aggregate, List<String> order, boolean hidden) {
    public static final FieldOverride NONE = new FieldOverride(Optional.empty(), Optional.empty(), List.of(), false);

    public FieldOverride {
        order = List.copyOf(order);
    }

    public FieldOverride withType(FieldType value) {
        return new FieldOverride(Optional.of(value), aggregate, value == FieldType.ORDINAL ? order : List.of(), hidden);
    }

    public FieldOverride withAggregate(Aggregate value) {
        return new FieldOverride(type, Optional.of(value), order, hidden);
    }

    /** Levels from lowest to highest, which makes the field ordinal. */
    public FieldOverride withOrder(List<String> levels) {
        return new FieldOverride(Optional.of(FieldType.ORDINAL), aggregate, levels, hidden);
    }

    public FieldOverride withHidden(boolean value) {
        return new FieldOverride(type, aggregate, order, value);
    }
}
