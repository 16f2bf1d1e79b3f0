package org.chartwright.importer.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.data.Formats;
import org.chartwright.data.TimeUnit;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** A cell's value as text that the cleaning step reads without doubt. Number formats are as in ECMA-376, 18.8.30. */
final class CellText {
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^-\\]]+)|(?<!\\[)(\\p{Sc})");
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general", Pattern.CASE_INSENSITIVE);
    private static final int EXCEL_DIGITS = 15;

    /** What a number format makes of a number. */
    private record Format(boolean date, boolean clock, boolean percent, String currency, int padding) {}

    private final boolean from1904;
    private final Map<String, Format> formats = new HashMap<>();
    private long uncached;
    private String firstUncached = "";

    CellText(boolean from1904) {
        this.from1904 = from1904;
    }

    String of(Cell cell) {
        Object value = cell.getValue();
        if (cell.getType() == CellType.FORMULA
                && (value == null || value.toString().isEmpty())
                && cell.getRawValue() == null) {
            firstUncached = uncached++ == 0 ? cell.getAddress().toString() : firstUncached;
            return "";
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#N/A");
        }
        if (value instanceof BigDecimal number) {
            return number(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.toString(cell.getDataFormatString(), ""));
        }
        return Objects.toString(value, "");
    }

    Optional<String> note() {
        return uncached == 0
                ? Optional.empty()
                : Optional.of(
                        "No saved result for " + Formats.count(uncached, "formula") + ", first in " + firstUncached
                                + ", so these count as missing. Open the workbook in a spreadsheet and save it.");
    }

    private String number(BigDecimal exact, int id, String code) {
        Format format = formats.computeIfAbsent(id + " " + code, key -> parse(id, code));
        // Excel itself shows 15 digits, which hides binary noise such as 0.30000000000000004.
        BigDecimal number = exact.round(new MathContext(EXCEL_DIGITS)).stripTrailingZeros();
        double serial = number.doubleValue();
        if (format.date() && serial >= 0 && serial < 2_958_466) {
            // The 1900 system counts a 29 February 1900 that never was.
            LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 61 ? 31 : 30);
            LocalDateTime time = zero.atStartOfDay().plusSeconds(Math.round(serial * 86_400));
            return format.clock() && serial < 1 ? time.toLocalTime().toString() : Formats.iso(TimeUnit.toSeconds(time));
        }
        if (Math.abs(number.precision() - number.scale()) > 30) {
            return number.toString();
        }
        String digits = (format.percent() ? number.movePointRight(2) : number).toPlainString();
        return format.currency()
                + (digits.matches("\\d+") ? "0".repeat(Math.max(0, format.padding() - digits.length())) : "")
                + digits
                + (format.percent() ? "%" : "");
    }

    private static Format parse(int id, String code) {
        String section = code.split(";", -1)[0];
        String bare = LITERALS.matcher(section).replaceAll("").toLowerCase(Locale.ROOT);
        boolean elapsed = id == 46 || bare.contains("[");
        boolean builtInDate =
                id >= 14 && id <= 22 || id >= 27 && id <= 36 || id == 45 || id == 47 || id >= 50 && id <= 58;
        boolean date = !elapsed && (builtInDate || bare.matches(".*[ymdhs].*"));
        boolean clock = id >= 18 && id <= 21 || id == 45 || id == 47 || !bare.isEmpty() && !bare.matches(".*[yd].*");
        Matcher currency = CURRENCY.matcher(section);
        String symbol = currency.find()
                ? Objects.toString(currency.group(1), currency.group(2))
                : id >= 5 && id <= 8 ? "$" : "";
        return new Format(
                date,
                clock,
                id == 9 || id == 10 || bare.contains("%"),
                symbol.matches("\\p{Sc}|USD|EUR|GBP|CHF") ? symbol : "",
                bare.matches("0{2,}") ? bare.length() : 0);
    }
}
