package org.chartwright.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.scene.Rgb;

/**
 * A chart's numbers in lines and columns.
 *
 * @param lines equally long, the header first
 * @param notes what was merged or left out
 */
public record Tabulation(List<Line> lines, List<String> notes) {
    /** What a line is. A group is the subtotal of the details that follow it. */
    public enum Kind {
        HEADER,
        DATA,
        GROUP,
        DETAIL,
        TOTAL
    }

    /** One line of cells. */
    public record Line(Kind kind, List<Cell> cells) {
        public Line {
            cells = List.copyOf(cells);
        }
    }

    /**
     * One cell.
     *
     * @param value a Double, a LocalDateTime or a String, which is empty for none
     * @param format how a spreadsheet writes the value; empty to leave that to it
     */
    public record Cell(Object value, String text, String format, Optional<Rgb> shade) {
        public static Cell of(String text) {
            return new Cell(text, text, "", Optional.empty());
        }
    }

    public Tabulation {
        lines = List.copyOf(lines);
        notes = List.copyOf(notes);
    }

    /**
     * A pattern as the option "format" takes it, as a spreadsheet writes it. There a bare percent sign multiplies, and
     * most letters mean something.
     */
    public static String format(String pattern, String unit) {
        UnaryOperator<String> literal = text -> text.chars()
                .mapToObj(c -> c == '%' && !unit.equals("%") ? "%" : "\\" + (char) c)
                .collect(Collectors.joining());
        return Pattern.compile("(?s)([^0#]*)([0#,.]+)(.*)")
                .matcher(pattern)
                .replaceFirst(parts -> Matcher.quoteReplacement(
                        literal.apply(parts.group(1)) + parts.group(2) + literal.apply(parts.group(3))));
    }

    public int columns() {
        return lines.isEmpty() ? 0 : lines.get(0).cells().size();
    }

    /** Whether a column holds numbers, and so is set flush right. */
    public boolean isNumeric(int column) {
        return lines.stream().anyMatch(line -> line.cells().get(column).value() instanceof Double);
    }
}
