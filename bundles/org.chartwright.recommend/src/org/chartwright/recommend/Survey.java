package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Field;
import org.chartwright.data.Table;

/**
 * How the fields of a table relate, estimated from its sample.
 *
 * @noimplement Later releases may add methods.
 */
public interface Survey {
    /** The whole table. */
    Table table();

    /** The fields worth charting: not hidden, not constant, and no copy of another. */
    List<Field> fields();

    /** The field that names each row, if there is one. */
    Optional<Field> label();

    /** How strongly two fields go together in any way, from 0 to 1. */
    double strength(String a, String b);

    /** Why one of two fields merely restates the other, as a clause. */
    Optional<String> restatement(String a, String b);

    /** The first of the fields that tell the same story as this one. */
    String family(String field);
}
