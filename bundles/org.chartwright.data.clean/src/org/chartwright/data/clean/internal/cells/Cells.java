package org.chartwright.data.clean.internal.cells;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** What single cells look like. */
public final class Cells {
    /** Words that never name a category. */
    private static final Set<String> BLANKS = Set.of(
            "n/a", "n.a.", "n.a", "null", "nan", "nat", "<na>", "\\n", ".", "..", "...", "…", "-", "--", "---", "–",
            "—", "?", "(blank)", "(null)", "#n/a", "#na", "#nv", "#div/0!", "#value!", "#ref!", "#name?", "#num!",
            "#null!", "#spill!", "#calc!", "#error", "k.a.");
    /** Words that stand for no value among numbers or dates, but may be a level among words. */
    private static final Set<String> NO_NUMBER = Set.of(
            "na",
            "none",
            "nil",
            "missing",
            "unknown",
            "undefined",
            "not available",
            "no data",
            "n.d.",
            "nd",
            "tbd",
            "/",
            "(x)",
            "(d)",
            "(s)",
            "(na)",
            "*****",
            ":",
            "*",
            "**",
            "***",
            "x",
            "inf",
            "-inf",
            "infinity",
            "-infinity");

    private static final int SHOWN = 40;

    private Cells() {}

    public static boolean isBlankWord(String cell) {
        // Nat and Nan are names; programs write NaT and NaN, or all in one case.
        return cell.length() < 9
                && !cell.equals("Nat")
                && !cell.equals("Nan")
                && BLANKS.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isMissingWord(String cell) {
        return isBlankWord(cell)
                || cell.length() < 14
                        && (NO_NUMBER.contains(cell.toLowerCase(Locale.ROOT))
                                || cell.startsWith(":") && cell.matches(":" + NumberReader.FLAGS));
    }

    /** Whether it reads as a number, a date or a span of time in some way. */
    public static boolean isValue(String cell) {
        return isNumber(cell)
                || Spans.read(cell).isPresent()
                || DateReader.split(cell)
                        .filter(written -> written.form() != DateReader.Form.YEARLESS)
                        .isPresent();
    }

    public static boolean isNumber(String cell) {
        return Arrays.stream(NumberReader.Mark.values())
                .anyMatch(mark -> NumberReader.read(cell, mark).isPresent());
    }

    /** The cell with each run of spaces, line breaks and control characters as one space, and none at its ends. */
    public static String tidy(String cell) {
        boolean plain = true;
        for (int i = 0; plain && i < cell.length(); i++) {
            char c = cell.charAt(i);
            plain = c > ' ' && c < 0x7F || c == ' ' && i > 0 && i + 1 < cell.length() && cell.charAt(i - 1) != ' ';
        }
        if (plain) {
            return cell;
        }
        StringBuilder tidy = new StringBuilder();
        cell.codePoints().forEach(c -> {
            boolean space = Character.isSpaceChar(c) || Character.isISOControl(c);
            boolean invisible = c == 0xFEFF || c == 0x200B || c == 0x200E || c == 0x200F || c == 0xAD;
            if (!invisible && !(space && (tidy.isEmpty() || tidy.charAt(tidy.length() - 1) == ' '))) {
                tidy.appendCodePoint(space ? ' ' : Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
            }
        });
        // East Asian keyboards type digits and Latin letters at full width.
        boolean fullWidth = tidy.chars().allMatch(c -> c < 0x7F || c > 0xFF00 && c < 0xFF5F || c == 0xFFE5);
        return Normalizer.normalize(
                tidy.toString().stripTrailing(), fullWidth ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
    }

    /** The cell in quotes, shortened for a note. */
    public static String quote(String cell) {
        return "\""
                + (cell.codePointCount(0, cell.length()) > SHOWN
                        ? cell.substring(0, cell.offsetByCodePoints(0, SHOWN)) + "…"
                        : cell)
                + "\"";
    }
}
