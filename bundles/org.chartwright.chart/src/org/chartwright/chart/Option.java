package org.chartwright.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;

/**
 * A typed setting of a chart. An empty value means that the idiom chooses.
 *
 * @param choices for the type CHOICE
 * @param extensions those of the files that a TEXT may name; none if it names no file
 * @noreference The constructor is not API; options come from plugin.xml.
 */
public record Option(
        String name,
        Type type,
        String description,
        String defaultValue,
        List<String> choices,
        double min,
        double max,
        List<String> extensions) {
    /** A LIST is texts with commas between. */
    public enum Type {
        INTEGER,
        NUMBER,
        BOOLEAN,
        CHOICE,
        TEXT,
        LIST
    }

    /** One that names no file. The released API has this constructor. */
    public Option(
            String name,
            Type type,
            String description,
            String defaultValue,
            List<String> choices,
            double min,
            double max) {
        this(name, type, description, defaultValue, choices, min, max, List.of());
    }

    /** The value in its stored form. */
    public String check(String value) {
        String text = type == Type.TEXT ? value : value.strip();
        if (text.isEmpty() || type == Type.TEXT || type == Type.LIST) {
            return text;
        }
        if (type == Type.CHOICE || type == Type.BOOLEAN) {
            List<String> allowed = type == Type.CHOICE ? choices : List.of("true", "false");
            return allowed.stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> UsageException.unknown("value for " + name, text, allowed));
        }
        double number =
                text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!(Double.isFinite(number) && number >= min && number <= max)
                || type == Type.INTEGER && number != Math.rint(number)) {
            String range = (Double.isFinite(min) ? " from " + Formats.plain(min) : "")
                    + (Double.isFinite(max) ? " up to " + Formats.plain(max) : "");
            throw new UsageException(name + " must be a " + (type == Type.INTEGER ? "whole number" : "number") + range
                    + ", not \"" + value + "\".");
        }
        return Formats.plain(number);
    }

    /** The allowed value nearest to a dragged number. */
    public String nearest(double number) {
        double kept = Math.max(min, Math.min(max, number));
        return Formats.plain(
                type == Type.INTEGER
                        ? Math.rint(kept)
                        : BigDecimal.valueOf(kept).round(new MathContext(5)).doubleValue());
    }
}
