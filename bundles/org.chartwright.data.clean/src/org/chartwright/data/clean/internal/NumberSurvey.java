package org.chartwright.data.clean.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** What all the cells of a column say about being numbers. */
final class NumberSurvey {
    private static final Pattern CODE = Pattern.compile("'?0\\d+|\\d{16,}|\\+\\d{9,}");

    private final Tally point = new Tally();
    private final Tally comma = new Tally();
    private final Tally ambiguous = new Tally();
    private final Tally codes = new Tally();
    private final Set<String> units = new TreeSet<>();
    private long read;
    private boolean ambiguousComma;
    private boolean hundreds;
    private boolean thousands;
    private boolean leadingZero;
    private boolean shortCodes;

    /** Returns whether the cell is a number in some way. */
    boolean add(Cell cell) {
        Optional<NumberReader.Quantity> byPoint = NumberReader.read(cell.text(), NumberReader.Mark.POINT);
        boolean marked = cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0;
        Optional<NumberReader.Quantity> byComma =
                marked ? NumberReader.read(cell.text(), NumberReader.Mark.COMMA) : byPoint;
        if (byPoint.isEmpty() && byComma.isEmpty()) {
            return false;
        }
        NumberReader.Quantity any = byPoint.or(() -> byComma).orElseThrow();
        read += cell.count();
        units.add(any.unit());
        if (!marked) {
            hundreds |= Math.abs(any.value()) >= 100;
            thousands |= Math.abs(any.value()) >= 1000;
            boolean code = CODE.matcher(cell.text()).matches();
            if (code) {
                codes.add(cell);
            }
            leadingZero |= code && cell.text().length() < 16;
            shortCodes |= cell.text().length() < 16;
        } else if (byComma.isEmpty()) {
            point.add(cell);
        } else if (byPoint.isEmpty()) {
            comma.add(cell);
        } else if (!byPoint.equals(byComma)) {
            ambiguous.add(cell);
            ambiguousComma = cell.text().contains(",");
        }
        return true;
    }

    long read() {
        return read;
    }

    /** Cells with leading zeros, or all with more digits than a number keeps, make the column a code. */
    Optional<Tally> codes() {
        return codes.count() > 0
                        && (leadingZero || !shortCodes)
                        && point.count() + comma.count() + ambiguous.count() == 0
                ? Optional.of(codes)
                : Optional.empty();
    }

    /** The mark that the cells prove. */
    Optional<NumberReader.Mark> proven() {
        return point.count() == comma.count()
                ? Optional.empty()
                : Optional.of(point.count() > comma.count() ? NumberReader.Mark.POINT : NumberReader.Mark.COMMA);
    }

    /** The cells such as "1,234" that read in both ways. */
    Tally ambiguous() {
        return ambiguous;
    }

    boolean mixesMarks() {
        return point.count() > 0 && comma.count() > 0;
    }

    /** The likelier mark when nothing proves one. */
    NumberReader.Mark likelier(boolean continental) {
        // 950 beside 1,234, with never a 1234, is grouping.
        if (hundreds && !thousands && ambiguousComma) {
            return NumberReader.Mark.POINT;
        }
        if (thousands) {
            return ambiguousComma ? NumberReader.Mark.COMMA : NumberReader.Mark.POINT;
        }
        return continental ? NumberReader.Mark.COMMA : NumberReader.Mark.POINT;
    }

    /** The units that cells were written with. */
    List<String> units() {
        return units.stream().filter(unit -> !unit.isEmpty()).toList();
    }

    /** Whether some cells have a unit and some have none. */
    boolean lacksSomeUnits() {
        return units.size() > 1 && units.contains("");
    }
}
