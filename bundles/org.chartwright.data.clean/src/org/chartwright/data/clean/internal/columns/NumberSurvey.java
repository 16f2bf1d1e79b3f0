package org.chartwright.data.clean.internal.columns;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.NumberReader;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.words.Lexicon;

/** What all the cells of a column say about being numbers. */
public final class NumberSurvey {
    private static final Pattern CODE = Pattern.compile("'?0\\d+|\\d{16,}|\\+\\d{9,}");

    private static final Pattern LETTERED = Pattern.compile("\\p{L}{1,4}[-/_]?\\d+|\\d+[-/_]?[A-Z&&[^KM]]{1,2}");

    private static final Pattern OPEN_YEAR = Pattern.compile("(1[5-9]|20)\\d\\d-");
    /** Numbers of one length, with at least this many digits, may be codes. */
    private static final int CODE_DIGITS = 3;

    /** So few different cells such as "5K" and "10K" are names. */
    private static final int FEW_NAMES = 8;

    private final Map<NumberReader.Suffix, Tally> suffixes = new EnumMap<>(NumberReader.Suffix.class);
    private long distinct;
    private boolean surelyScaled;
    private final Tally lettered = new Tally();
    private final IntSummaryStatistics digits = new IntSummaryStatistics();
    private final DoubleSummaryStatistics clear = new DoubleSummaryStatistics();
    private boolean plain = true;
    private boolean openYears = true;
    private boolean typedShares;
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
        Optional<NumberReader.Written> byPoint = NumberReader.read(cell.text(), NumberReader.Mark.POINT);
        boolean marked = cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0;
        Optional<NumberReader.Written> byComma =
                marked && !cell.typed() ? NumberReader.read(cell.text(), NumberReader.Mark.COMMA) : byPoint;
        boolean coded = (byPoint.isEmpty() || cell.text().endsWith("B"))
                && LETTERED.matcher(cell.text()).matches();
        if (coded) {
            lettered.add(cell);
            digits.accept((int) cell.text().chars().filter(Character::isDigit).count());
        }
        if (byPoint.isEmpty() && byComma.isEmpty()) {
            return false;
        }
        distinct++;
        openYears &= OPEN_YEAR.matcher(cell.text()).matches();
        NumberReader.suffix(cell.text()).ifPresent(suffix -> {
            suffixes.computeIfAbsent(suffix, key -> new Tally()).add(cell);
            surelyScaled |= marked || !Character.isDigit(cell.text().charAt(0));
        });
        NumberReader.Written any = byPoint.or(() -> byComma).orElseThrow();
        read += cell.count();
        units.add(any.unit());
        typedShares |= cell.typed() && any.unit().equals("%");
        plain &= cell.text().equals(Formats.plain(any.value()));
        if (!coded) {
            digits.accept(marked || !any.unit().isEmpty() ? 0 : cell.text().length());
        }
        if (byPoint.isEmpty() || byComma.isEmpty() || byPoint.equals(byComma)) {
            clear.accept(Math.abs(any.value()));
        }
        if (!marked) {
            hundreds |= Math.abs(any.value()) >= 100;
            thousands |= Math.abs(any.value()) >= 1000;
            boolean code = CODE.matcher(cell.text()).matches()
                    && !(cell.typed() && cell.text().charAt(0) != '0');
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

    public long read() {
        return read;
    }

    /** Cells with leading zeros, or most with more digits than a number keeps, make the column a code. */
    public Optional<Tally> codes() {
        return codes.count() > 0
                        && (leadingZero || !shortCodes || 2 * codes.count() >= read)
                        && point.count() + comma.count() + ambiguous.count() == 0
                ? Optional.of(codes)
                : Optional.empty();
    }

    /**
     * The cells such as "C536002" that make all the whole numbers beside them codes: any among numbers of just that
     * length, or several in a column that is not named as a measure.
     */
    public Optional<Tally> letteredCodes(String name) {
        boolean alike = digits.getMin() >= CODE_DIGITS && digits.getMin() == digits.getMax();
        boolean measure =
                Stream.of(Lexicon.ADDITIVE, Lexicon.RATE, Lexicon.MEASURE).anyMatch(meaning -> meaning.in(name));
        return lettered.count() > 0 && (alike || digits.getMin() > 0 && lettered.count() > 1 && !measure)
                ? Optional.of(lettered)
                : Optional.empty();
    }

    /** Whether every number is written just as it would be shown, so that nothing of its text is lost. */
    boolean isPlain() {
        return plain;
    }

    /** Whether a spreadsheet shows some cells as percentages, on the same scale as its plain ones. */
    boolean hasTypedShares() {
        return typedShares;
    }

    /** How many times larger or smaller a number is than all those that read in only one way; 1 among them. */
    double remoteness(double value) {
        double size = Math.abs(value);
        return clear.getCount() == 0 ? 1 : Math.max(1, Math.max(size / clear.getMax(), clear.getMin() / size));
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

    /** The cells that end in such letters, if any do. */
    Optional<Tally> with(NumberReader.Suffix suffix) {
        return Optional.ofNullable(suffixes.get(suffix));
    }

    /** Whether its cells only look like numbers: a few races of 5K and 10K, or periods from "1935-" on. */
    boolean areNames() {
        return with(NumberReader.Suffix.SCALE).isPresent() && !surelyScaled && distinct < FEW_NAMES
                || openYears && distinct > 1;
    }
}
