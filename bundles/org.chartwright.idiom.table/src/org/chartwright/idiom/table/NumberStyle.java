package org.chartwright.idiom.table;

import java.util.function.DoubleFunction;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;

/**
 * How the numbers of one value are written: all with the same decimals, so that their digits line up.
 *
 * @param code the same for a spreadsheet
 */
record NumberStyle(DoubleFunction<String> writer, String code) {
    private static final int MOST_DECIMALS = 8;

    /** @param typical the size of its common numbers */
    static NumberStyle of(Chart chart, Binding value, double typical) {
        int index = chart.bindings(Slot.Role.VALUE).indexOf(value);
        String chosen = chart.list("formats").stream()
                .skip(index)
                .findFirst()
                .filter(own -> !own.equals("auto"))
                .orElse(index == 0 ? chart.common("format") : "");
        if (chosen.isEmpty()
                && !value.countsRows()
                && value.field().notation() == Notation.DURATION
                && !value.unit().equals("%")) {
            return new NumberStyle(value::format, "");
        }
        String pattern = chosen.isEmpty() ? usual(value, typical) : chosen;
        DoubleFunction<String> plain = Formats.pattern(pattern, value.unit());
        boolean signed = value.encoding().calculation() == Calculation.CHANGE_ON_YEAR
                || value.encoding().calculation() == Calculation.GROWTH_ON_YEAR;
        String code = Tabulation.format(pattern, value.unit());
        return signed
                ? new NumberStyle(
                        number -> (number > 0 ? "+" : "") + plain.apply(number), "+" + code + ";-" + code + ";" + code)
                : new NumberStyle(plain, code);
    }

    private static String usual(Binding value, double typical) {
        if (value.unit().equals("%")) {
            return "#,##0.0%";
        }
        String sign = Formats.withUnit("", value.unit()).length() == 1 ? value.unit() : "";
        boolean whole = value.countsRows()
                || value.aggregate() == Aggregate.COUNT
                || value.field().integral() && !value.aggregate().isAverage();
        int decimals = whole || typical >= 1000 || typical == 0
                ? 0
                : !sign.isEmpty() && typical >= 0.1
                        ? 2
                        : Math.min(MOST_DECIMALS, Math.max(0, 2 - Formats.magnitude(typical)));
        return sign + "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals));
    }
}
