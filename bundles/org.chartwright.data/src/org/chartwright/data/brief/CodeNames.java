package org.chartwright.data.brief;

import java.util.Map;
import org.chartwright.data.Condition;
import org.chartwright.data.Table;
import org.chartwright.data.calendar.TimeConditions;

/** Words a condition with the names that a brief gives its codes, and its times as charts write them. */
public final class CodeNames {
    private CodeNames() {}

    public static Condition of(Condition condition, Table table) {
        Map<String, String> names =
                table.source().override(condition.field()).gloss().levels();
        return TimeConditions.worded(
                new Condition(
                        condition.field(),
                        condition.test(),
                        condition.values().stream()
                                .map(code -> names.getOrDefault(code, code))
                                .toList()),
                table);
    }
}
