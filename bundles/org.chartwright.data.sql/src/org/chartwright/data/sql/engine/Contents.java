package org.chartwright.data.sql.engine;

import java.util.List;
import java.util.Map;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.DataModel;

/**
 * What a store holds beside its rows.
 *
 * @param orders the {@linkplain Store#order orders} of those columns that have one
 */
public record Contents(
        List<String> notes,
        Map<String, List<String>> orders,
        Conventions conventions,
        DataModel model,
        List<CleaningStep.Taken> cleaning) {
    public Contents {
        notes = List.copyOf(notes);
        orders = Map.copyOf(orders);
        cleaning = List.copyOf(cleaning);
    }

    /** Those of one table in a database. */
    public Contents(List<String> notes, Map<String, List<String>> orders) {
        this(notes, orders, Conventions.NONE, DataModel.NONE, List.of());
    }
}
