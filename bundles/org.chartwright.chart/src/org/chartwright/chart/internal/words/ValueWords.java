package org.chartwright.chart.internal.words;

import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.words.Lexicon;

/** Writes a slot's numbers and labels briefly. */
public final class ValueWords {
    private static final int LONG_LABEL = 30;

    private ValueWords() {}

    /** A number with its unit. Thousands are shortened if those of the largest beside it are. */
    public static String number(Binding binding, double value, double largest) {
        if (binding.isShare() && !binding.isCalculated() || binding.encoding().calculation() == Calculation.SHARE) {
            return Formats.percent(value / 100);
        }
        // Three digits would make 25.01 and 25.04 the same.
        double range = binding.is(FieldType.QUANTITATIVE)
                ? binding.field().max() - binding.field().min()
                : 0;
        boolean narrow = range > 0
                && Math.abs(value) < 1e9
                && range < 0.03 * Math.abs(binding.field().max())
                && value >= binding.field().min()
                && value <= binding.field().max();
        return Formats.withUnit(
                narrow
                        ? Formats.fixed(value, Math.max(0, 2 - Formats.magnitude(range)))
                                .replaceFirst("(\\.\\d*?[1-9])0+$|\\.0+$", "$1")
                        : Formats.compact(value, largest),
                binding.unit());
    }

    /** A flag in words, and a long label without the words that all of its field's labels start with. */
    public static String brief(Chart chart, Binding binding, Object value) {
        String label = binding.label(value);
        Field field = binding.field();
        if (binding.is(FieldType.NOMINAL)
                && field.levels().equals(List.of(0.0, 1.0))
                && !Lexicon.CATEGORY.ends(field.heading())) {
            return value.equals(1.0) ? "Yes" : "No";
        }
        if (label.length() <= LONG_LABEL || field.kind() != Column.Kind.TEXT) {
            return label;
        }
        int shared = chart.remember(
                List.of(binding, "shared"),
                () -> Names.sharedStart(chart
                        .table()
                        .sample()
                        .query(
                                Query.of(List.of(binding.key()), List.of(Measure.ROWS))
                                        .where(Filter.present(binding.key())),
                                chart.monitor())
                        .stream()
                        .map(row -> row.value(0).toString())
                        .toList()));
        return shared < LONG_LABEL / 2 || shared >= label.length()
                ? label
                : "…"
                        + label.substring(
                                label.charAt(shared - 1) == '/' ? shared - 1 : label.lastIndexOf(' ', shared - 2) + 1);
    }
}
