package org.chartwright.chart.internal.annotations;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.core.UsageException;
import org.chartwright.data.FieldType;

/** Takes the items of the option "reference" apart. */
public final class ReferenceSyntax {
    /** The name of a line's handle, before its number. */
    public static final String HANDLE = "reference.";

    private static final Pattern FORM =
            Pattern.compile("(?s)(?:([\\w-]+)\\s*=\\s*)?(.+?)(?:\\.\\.(.+?))?(?::\\s+(.*)|(?<=\\d):(\\D.*))?");

    private ReferenceSyntax() {}

    public static Matcher parse(String item) {
        Matcher parts = FORM.matcher(item);
        if (!parts.matches()) {
            throw new UsageException(
                    "reference must be like \"100: Goal\" or \"x=2020..2021: Crisis\", not \"" + item + "\".");
        }
        return parts;
    }

    public static Binding slot(Chart chart, Matcher parts) {
        String name = parts.group(1);
        return (name == null ? Annotator.value(chart) : chart.find(name))
                .orElseThrow(() -> UsageException.unknown(
                        "slot in reference",
                        Objects.toString(name, "value"),
                        List.copyOf(chart.spec().slots().keySet())));
    }

    public static boolean isGroup(Binding binding) {
        return !binding.countsRows() && !binding.isTime() && !binding.is(FieldType.QUANTITATIVE);
    }

    public static String text(Matcher parts) {
        return Objects.toString(parts.group(4), Objects.toString(parts.group(5), ""));
    }
}
