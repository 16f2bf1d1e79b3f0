package org.chartwright.ui.compose;

import java.util.List;
import org.chartwright.data.Field;
import org.chartwright.data.Table;
import org.chartwright.recommend.Request;

/** Keeps the user's steering usable when the table changes under it. */
public final class Requests {
    private Requests() {}

    /** The request without what it says of fields that are gone or hidden now. */
    public static Request fitted(Request request, Table table) {
        List<String> names = table.fields().stream()
                .filter(field -> !field.hidden())
                .map(Field::name)
                .toList();
        return request.withFields(
                request.fields().stream().filter(names::contains).toList());
    }
}
