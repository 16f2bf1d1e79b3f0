package org.chartwright.data.clean.internal.loading;

import java.time.YearMonth;
import java.util.List;
import java.util.regex.Pattern;
import org.chartwright.data.Column;
import org.chartwright.data.clean.internal.cells.DateReader;
import org.chartwright.data.clean.internal.cells.Versions;
import org.chartwright.data.clean.internal.columns.DateSurvey;

/** Forms of cells that the engine can convert by itself, with no doubt about their meaning. */
enum Plain {
    /** No cell so far. */
    EMPTY,
    INTEGER,
    /** Decimals that could all be grouped thousands, such as 1.234. */
    DOUBTFUL,
    DECIMAL,
    DATE,
    TIMESTAMP,
    /** Anything else, which the readers must look at. */
    TEXT;

    private static final int EXACT_DIGITS = 15;
    private static final Pattern ISO_TIME =
            Pattern.compile("[12]\\d{3}-\\d\\d-\\d\\d([T ]([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d)?");

    /** The form of a column that had this form and has one more cell. */
    Plain and(String cell, boolean typed) {
        if (this == TEXT || cell.isEmpty()) {
            return this;
        }
        Plain written = of(cell);
        Plain next = typed && written == DOUBTFUL ? DECIMAL : written;
        if (this == EMPTY || this == next) {
            return next;
        }
        boolean bothNumbers = compareTo(DECIMAL) <= 0 && next.compareTo(DECIMAL) <= 0;
        return bothNumbers ? (compareTo(next) > 0 ? this : next) : TEXT;
    }

    /** The form to load a column in, given its first cells and what the user asked for. */
    Plain settle(Loading loading, String name, List<String> firstCells) {
        boolean numbers = this == INTEGER || this == DECIMAL;
        boolean steered = loading.source.override(name).type().isPresent()
                || loading.choices.missing().isPresent()
                || (numbers
                        ? this == DECIMAL && loading.choices.decimal().isPresent()
                        : loading.choices.dateOrder().isPresent());
        boolean mayBeDates = numbers
                && firstCells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .allMatch(cell -> DateReader.split(cell)
                                .filter(written -> written.plausible(DateSurvey.namesTime(name)))
                                .isPresent());
        boolean mayBeVersions = this == DECIMAL && Versions.areLikely(name, firstCells);
        return this == EMPTY || this == DOUBTFUL || steered || mayBeDates || mayBeVersions ? TEXT : this;
    }

    Column.Kind kind() {
        return this == INTEGER || this == DECIMAL
                ? Column.Kind.NUMBER
                : this == DATE || this == TIMESTAMP ? Column.Kind.TIME : Column.Kind.TEXT;
    }

    String sqlType() {
        return kind() == Column.Kind.NUMBER ? "DOUBLE" : kind() == Column.Kind.TIME ? "TIMESTAMP" : "VARCHAR";
    }

    private static Plain of(String cell) {
        int start = cell.charAt(0) == '-' ? 1 : 0;
        int point = digitsEnd(cell, start);
        int whole = point - start;
        if (whole == 0 || whole > EXACT_DIGITS || whole > 1 && cell.charAt(start) == '0') {
            return TEXT;
        }
        if (point == cell.length()) {
            return INTEGER;
        }
        if (cell.charAt(point) == '.' && digitsEnd(cell, point + 1) == cell.length() && point + 1 < cell.length()) {
            return cell.length() - point == 4 && whole <= 3 && cell.charAt(start) != '0' ? DOUBTFUL : DECIMAL;
        }
        if (!ISO_TIME.matcher(cell).matches()) {
            return TEXT;
        }
        int month = Integer.parseInt(cell, 5, 7, 10);
        boolean real = month >= 1
                && month <= 12
                && YearMonth.of(Integer.parseInt(cell, 0, 4, 10), month).isValidDay(Integer.parseInt(cell, 8, 10, 10));
        return !real ? TEXT : cell.length() == 10 ? DATE : TIMESTAMP;
    }

    private static int digitsEnd(String cell, int from) {
        int end = from;
        while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
