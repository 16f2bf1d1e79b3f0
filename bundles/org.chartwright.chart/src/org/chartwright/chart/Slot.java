package org.chartwright.chart;

import java.util.List;
import java.util.stream.Collectors;
import org.chartwright.core.Ids;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;

/**
 * A place for a field in an idiom.
 *
 * @param comfortable how many different values it shows well
 * @noreference The constructor is not API; slots come from plugin.xml.
 */
public record Slot(String name, Role role, Channel channel, List<FieldType> types, boolean optional, int comfortable) {
    /** What a slot does with the rows. Criteria read this, not the idiom's id. */
    public enum Role {
        /** Groups the rows along an axis. */
        POSITION,
        /** Splits the rows into series, layers or panels. */
        SERIES,
        /** One number for each group. An optional one counts the rows when it has no field. */
        VALUE,
        /** A field shown row by row, or by its distribution. */
        VARIABLE,
        /** Names the thing that each mark stands for. */
        ITEM
    }

    public boolean accepts(Field field) {
        return types.contains(field.type());
    }

    /** Such as "category (nominal or ordinal)". */
    public String describe() {
        return name + " (" + types.stream().map(Ids::of).collect(Collectors.joining(" or "))
                + (optional ? ", optional)" : ")");
    }
}
