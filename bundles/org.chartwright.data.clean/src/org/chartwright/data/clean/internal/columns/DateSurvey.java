package org.chartwright.data.clean.internal.columns;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.chartwright.data.Names;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.DateReader;
import org.chartwright.data.clean.internal.cells.Spans;
import org.chartwright.data.clean.internal.cells.Tally;

/** What all the cells of a column say about being dates. */
public final class DateSurvey {
    private static final Set<String> TIME_WORDS = Set.of(
            "date",
            "datum",
            "day",
            "month",
            "period",
            "time",
            "timestamp",
            "dt",
            "fecha",
            "monat",
            "yyyymm",
            "yyyymmdd",
            "yearmonth",
            "dob");

    private final boolean named;
    private final boolean forced;
    private final boolean version;
    private final boolean dayNumbers;
    private final long[] read = new long[DateReader.Order.values().length];
    private final boolean[] notFirstOfMonth = new boolean[read.length];
    private final Tally ambiguous = new Tally();
    private final Tally shortYears = new Tally();
    private final Tally serials = new Tally();
    private final Map<DateReader.Order, BitSet> years = new EnumMap<>(DateReader.Order.class);
    /** The days on which each offset is named. */
    private final Map<Integer, Set<LocalDate>> offsets = new TreeMap<>();

    private boolean certain;
    private boolean yearless;
    private boolean slashes;
    private long distinct;

    /** A survey for the column of this name; {@code forced} if the user said that it holds times. */
    DateSurvey(String name, boolean forced, boolean dayNumbers) {
        this.dayNumbers = dayNumbers || forced;
        named = forced || namesTime(name);
        version = Names.words(name).stream()
                .anyMatch(List.of("version", "release", "section", "id", "code", "sku")::contains);
        this.forced = forced;
    }

    public static boolean namesTime(String name) {
        List<String> words = Names.words(name);
        return !words.isEmpty()
                && TIME_WORDS.contains(words.get(words.size() - 1))
                && (words.size() == 1 || words.contains("date") || words.contains("year"))
                && !words.equals(List.of("time"));
    }

    /** Returns whether the cell is a date in some way. */
    boolean add(Cell cell) {
        // A typed number is a date only as a spreadsheet's day or as whole digits, never by parts around its point.
        if (cell.typed() && cell.text().matches("\\d+\\.\\d+") && !DateReader.isSerial(cell.text()) && !forced
                || !dayNumbers && DateReader.isSerial(cell.text())) {
            return false;
        }
        Optional<DateReader.Written> found = DateReader.split(cell)
                .filter(written -> written.plausible(named)
                        || written.form() == DateReader.Form.YEARLESS
                                && cell.text().matches(".*\\p{L}.*"));
        // 12.5 is a number unless the user says otherwise, or it is padded as only dates are.
        if (found.isEmpty()
                || found.get().form() == DateReader.Form.YEARLESS
                        && !forced
                        && Cells.isNumber(cell.text())
                        && !cell.text().matches("\\d\\d[.,]\\d\\d")) {
            return false;
        }
        DateReader.Written written = found.get();
        written.readings().forEach((order, time) -> {
            read[order.ordinal()] += cell.count();
            notFirstOfMonth[order.ordinal()] |= time.getDayOfMonth() != 1;
            if (written.shortYear()) {
                years(order).set(time.getYear() % 100);
            }
        });
        if (DateReader.isSerial(cell.text())) {
            serials.add(cell);
        }
        if (written.readings().entrySet().stream()
                        .filter(reading -> reading.getKey() != DateReader.Order.YDM)
                        .map(Map.Entry::getValue)
                        .distinct()
                        .count()
                > 1) {
            ambiguous.add(cell);
        }
        if (written.shortYear()) {
            shortYears.add(cell);
        }
        written.offset()
                .ifPresent(offset -> written.readings().values().stream()
                        .limit(1)
                        .forEach(time -> offsets.computeIfAbsent(offset, any -> new HashSet<>())
                                .add(time.toLocalDate())));
        certain |= written.form() == DateReader.Form.CERTAIN;
        yearless |= written.form() == DateReader.Form.YEARLESS;
        slashes |= cell.text().contains("/");
        distinct++;
        return true;
    }

    /** The most cells that one order reads. */
    public long read() {
        return Arrays.stream(read).max().orElse(0);
    }

    /** Whether the form is beyond doubt, so that a few odd cells do not speak against it. */
    boolean isCertain() {
        return certain || named;
    }

    /** Whether a column whose every cell fits a doubtful form holds dates. */
    boolean isLikely() {
        return !version && distinct >= 3;
    }

    /** The orders that read the most cells. Year, day, month is so rare that it counts only alone. */
    List<DateReader.Order> best() {
        List<DateReader.Order> best = new ArrayList<>(EnumSet.allOf(DateReader.Order.class).stream()
                .filter(order -> read[order.ordinal()] == read())
                .toList());
        if (best.size() > 1) {
            best.remove(DateReader.Order.YDM);
        }
        // Two digits first are seldom a year either.
        if (best.size() > 1 && shortYears.count() > 0 || best.size() > 1 && yearless) {
            best.remove(DateReader.Order.YMD);
        }
        return best;
    }

    /** The cells that read differently under different orders. */
    Tally ambiguous() {
        return ambiguous;
    }

    /**
     * The likelier of several orders: the one that makes a monthly series, else the custom that goes with the marks.
     */
    DateReader.Order likelier(boolean continental) {
        List<DateReader.Order> monthly = best().stream()
                .filter(order -> !notFirstOfMonth[order.ordinal()])
                .toList();
        DateReader.Order custom = slashes && !continental ? DateReader.Order.MDY : DateReader.Order.DMY;
        return monthly.size() == 1 ? monthly.get(0) : best().contains(custom) ? custom : best().get(0);
    }

    Tally serials() {
        return serials;
    }

    /** The two-digit years that an order finds. */
    BitSet years(DateReader.Order order) {
        return years.computeIfAbsent(order, key -> new BitSet());
    }

    Tally shortYears() {
        return shortYears;
    }

    boolean lacksYears() {
        return yearless;
    }

    /** The offsets from UTC that cells name, in seconds. */
    Set<Integer> offsets() {
        return offsets.keySet();
    }

    /** Whether the offsets are one place's summer and winter time: at most an hour apart, and seldom on one day. */
    boolean isOnePlace() {
        if (offsets.size() != 2) {
            return offsets.size() < 2;
        }
        List<Set<LocalDate>> days = List.copyOf(offsets.values());
        return Collections.max(offsets()) - Collections.min(offsets()) <= Spans.HOUR
                && 2 * days.get(0).stream().filter(days.get(1)::contains).count()
                        < Math.max(days.get(0).size(), days.get(1).size());
    }
}
