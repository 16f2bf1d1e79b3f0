package org.chartwright.data;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the user said of one field, in place of what was inferred. */
public record FieldOverride(
        Optional<FieldType> type,
        Optional<Aggregate> aggregate,
        List<String> order,
        boolean hidden,
        Quantity.Stated quantity,
        Gloss gloss) {
    public static final FieldOverride NONE = new FieldOverride(Optional.empty(), Optional.empty(), List.of(), false);

    public FieldOverride {
        order = List.copyOf(order);
    }

    /** One that says nothing of the field's quantity. */
    public FieldOverride(Optional<FieldType> type, Optional<Aggregate> aggregate, List<String> order, boolean hidden) {
        this(type, aggregate, order, hidden, Quantity.Stated.NOTHING);
    }

    /** One without a gloss. */
    public FieldOverride(
            Optional<FieldType> type,
            Optional<Aggregate> aggregate,
            List<String> order,
            boolean hidden,
            Quantity.Stated quantity) {
        this(type, aggregate, order, hidden, quantity, Gloss.NONE);
    }

    public FieldOverride withGloss(UnaryOperator<Gloss> change) {
        return new FieldOverride(type, aggregate, order, hidden, quantity, change.apply(gloss));
    }

    public FieldOverride withType(FieldType value) {
        return new FieldOverride(
                Optional.of(value), aggregate, value == FieldType.ORDINAL ? order : List.of(), hidden, quantity, gloss);
    }

    public FieldOverride withAggregate(Aggregate value) {
        return new FieldOverride(type, Optional.of(value), order, hidden, quantity, gloss);
    }

    /** Levels from lowest to highest, which makes the field ordinal. */
    public FieldOverride withOrder(List<String> levels) {
        return new FieldOverride(Optional.of(FieldType.ORDINAL), aggregate, levels, hidden, quantity, gloss);
    }

    public FieldOverride withHidden(boolean value) {
        return new FieldOverride(type, aggregate, order, value, quantity, gloss);
    }

    /** With more said of its quantity. Another kind takes the place of an aggregate that was chosen before. */
    public FieldOverride withQuantity(UnaryOperator<Quantity.Stated> change) {
        Quantity.Stated changed = change.apply(quantity);
        return new FieldOverride(
                type, aggregate.filter(any -> changed.kind().equals(quantity.kind())), order, hidden, changed, gloss);
    }
}
