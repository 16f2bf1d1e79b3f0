package org.chartwright.criteria.tag2s2;

import java.util.Arrays;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;

/** Whether some category has no value at some position. */
public final class Missing extends Expected {
    public Missing() {
        super("missing");
    }

    @Override
    Fit fit(Combination data, String expected) {
        double cells = data.isNumerical()
                ? data.chart.table().rows()
                : Arrays.stream(data.values()).mapToInt(tuple -> tuple.length).sum();
        double present = data.isNumerical()
                ? data.chart
                        .query(Query.of(Measure.ROWS).where(data.chart.complete()))
                        .get(0)
                        .number(0)
                : Arrays.stream(data.values())
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .count();
        return new Fit(
                present == cells,
                Math.pow(present / cells, 2),
                present == cells
                        ? "No value is missing."
                        : Formats.number(cells - present) + " of " + Formats.count(cells, "value") + " are missing.");
    }
}
