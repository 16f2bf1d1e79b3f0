package org.chartwright.data.clean.internal.columns;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.DateReader;
import org.chartwright.data.words.Lexicon;

/** What all the cells of a column say about being fiscal years or seasons, such as "2003-04" and "FY19". */
public final class FiscalYears {
    private static final Pattern WRITTEN =
            Pattern.compile("(?i)(FY[ ']?)?((?:1[6-9]|2[01])\\d\\d|\\d\\d)(?: ?[-/–] ?(?:FY)?(\\d{4}|\\d\\d))?");
    private static final int CENTURY = 100;

    private long read;
    private long distinct;
    private boolean split;
    private boolean century;
    private boolean noMonth;

    /** Returns whether the cell is one. */
    boolean add(Cell cell) {
        Optional<Matcher> found = match(cell.text());
        found.ifPresent(parts -> {
            read += cell.count();
            distinct++;
            split |= parts.group(3) != null;
            century |= parts.group(1) != null || parts.group(2).length() == 4;
            noMonth |= parts.group(1) != null
                    || parts.group(3) != null && Integer.parseInt(parts.group(3)) > Month.DECEMBER.getValue();
        });
        return found.isPresent();
    }

    private static Optional<Matcher> match(String text) {
        return Optional.of(WRITTEN.matcher(text))
                .filter(Matcher::matches)
                .filter(parts -> parts.group(3) == null
                        ? parts.group(1) != null
                        : Integer.parseInt(parts.group(3))
                                == (year(parts) + 1) % (parts.group(3).length() == 2 ? CENTURY : Integer.MAX_VALUE));
    }

    private static int year(Matcher parts) {
        return DateReader.year(parts.group(2));
    }

    /**
     * How many cells are such years. A lone "2003-04" is a month, and "18-19" an age, unless the name says otherwise.
     */
    long read(String name) {
        return Lexicon.FISCAL.in(name) || Lexicon.YEAR.is(name) || century && (noMonth || distinct > 1) ? read : 0;
    }

    public Converted convert(TextColumn column) {
        return column.convert(
                new Column(
                        column.name,
                        Column.Kind.TIME,
                        "",
                        split ? Notation.SPLIT_YEAR : Notation.FISCAL_YEAR,
                        List.of()),
                "fiscal year or season",
                cell -> match(cell.text()).map(parts -> Formats.iso(TimeUnit.startOfYear(year(parts)))));
    }
}
