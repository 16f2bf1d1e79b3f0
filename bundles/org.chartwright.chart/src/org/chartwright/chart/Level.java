package org.chartwright.chart;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.internal.words.ValueWords;
import org.chartwright.data.Filter;
import org.chartwright.scene.Datum;

/**
 * One value of a grouping slot, or all the rest together.
 *
 * @param value empty for the rest
 */
public record Level(Optional<Object> value, String label, Datum datum) {
    /** The level of one value of a slot's key. */
    public static Level of(Binding binding, Object value) {
        return new Level(Optional.of(value), ValueWords.brief(binding.chart(), binding, value), binding.datum(value));
    }

    /** A level that stands for any rows. */
    public static Level named(String label, List<Filter> rows) {
        return new Level(Optional.of(label), label, new Datum(List.of(), rows));
    }

    public boolean isOther() {
        return value.isEmpty();
    }

    /** Its number or time; NaN if it has none. */
    public double number() {
        return value.orElse("") instanceof Double number ? number : Double.NaN;
    }
}
