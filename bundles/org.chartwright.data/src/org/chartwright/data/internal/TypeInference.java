package org.chartwright.data.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.meaning.Amounts;
import org.chartwright.data.words.Lexicon;

/** Decides what a column means: by its values first, and by its name where they leave it open. */
final class TypeInference {
    private static final int MAX_CODES = 10;
    private static final int MANY_CODES = 30;
    private static final int STATEMENT = 100;
    private static final Pattern CODE = Pattern.compile("[\\w#./:@+-]*[\\d@][\\w#./:@+-]*");
    private static final Pattern DIGITS = Pattern.compile("[\\d ()+-]{4,}");

    private TypeInference() {}

    /** The type of a column; {@code unnamed} if it is the first, and the only one that the header leaves blank. */
    static FieldType of(Column column, Stats stats, boolean unnamed) {
        if (stats.present() == 0) {
            return FieldType.TEXT;
        }
        return switch (column.kind()) {
            case TIME -> FieldType.TEMPORAL;
            case NUMBER -> isRowIndex(column, stats, unnamed) ? FieldType.IDENTIFIER : ofNumbers(column, stats);
            case TEXT -> ofTexts(column.name(), stats);
        };
    }

    /** Row numbers that a program wrote out may be shuffled, have gaps, or start again where tables were joined. */
    private static boolean isRowIndex(Column column, Stats stats, boolean unnamed) {
        boolean named =
                Lexicon.ROW_INDEX.in(column.name()) || column.name().matches("(?i)\\.{3}1|row[ ._]?names?|level_0");
        boolean unique = stats.distinct() == stats.present();
        return stats.integral()
                && column.unit().isEmpty()
                && stats.min() >= 0
                && (named
                        || unnamed && !areYears(column.name(), stats, false)
                        || column.name().matches("(?i)index|idx") && stats.min() <= stats.distinct() / 10.0)
                && (unique || (named || unnamed) && stats.min() <= 1 && stats.distinct() > MAX_CODES);
    }

    private static FieldType ofNumbers(Column column, Stats stats) {
        if (!stats.integral() || !column.unit().isEmpty()) {
            return FieldType.QUANTITATIVE;
        }
        String name = column.name();
        boolean repeats = stats.present() >= 3 * stats.distinct();
        if (repeats && stats.distinct() == 2 && stats.min() == 0 && stats.max() == 1) {
            return FieldType.NOMINAL;
        }
        if (namesIdentifier(name, stats)) {
            return repeats && stats.distinct() <= Stats.MAX_LEVELS ? FieldType.NOMINAL : FieldType.IDENTIFIER;
        }
        boolean counts = Amounts.areNamedBy(name);
        boolean measure = counts
                || Lexicon.RATE.in(name)
                || Lexicon.MEASURE.in(name)
                || !Names.unit(name).isEmpty();
        if (areYears(name, stats, measure)) {
            return FieldType.TEMPORAL;
        }
        if (Lexicon.MONTH.ends(name)
                && !name.toLowerCase(Locale.ROOT).contains("per")
                && stats.min() >= 1
                && stats.max() <= 12) {
            return FieldType.ORDINAL;
        }
        if (Lexicon.CATEGORY.ends(name) && !counts && stats.distinct() <= Stats.MAX_LEVELS && stats.max() < 1000) {
            return FieldType.NOMINAL;
        }
        if (!counts && isRating(name, stats)) {
            return FieldType.ORDINAL;
        }
        if (!counts
                && Names.words(name).size() == 1
                && List.of("hour", "day", "week", "weekday", "quarter", "round", "matchday")
                        .contains(Names.words(name).get(0))
                && stats.min() >= 0
                && stats.max() <= 53) {
            return FieldType.ORDINAL;
        }
        if (measure) {
            return FieldType.QUANTITATIVE;
        }
        if (repeats && stats.distinct() <= MAX_CODES && stats.min() >= -1 && stats.max() <= 12) {
            return stats.distinct() <= 2 ? FieldType.NOMINAL : FieldType.ORDINAL;
        }
        return numbersRows(stats) ? FieldType.IDENTIFIER : FieldType.QUANTITATIVE;
    }

    private static boolean namesIdentifier(String name, Stats stats) {
        boolean postal = Names.words(name).stream().anyMatch(List.of("zip", "postal", "zipcode", "postcode")::contains);
        boolean numbered = Lexicon.NUMBERED.ends(name) || name.startsWith("Unnamed");
        // "Index" may be a price index, and "Number" a count: they name rows only if the values count the rows.
        boolean vague = Names.words(name).size() == 1 && !name.equalsIgnoreCase("code")
                || Names.words(name).contains("index");
        boolean alike = stats.min() >= 100 && Formats.magnitude(stats.min()) == Formats.magnitude(stats.max());
        boolean filled = stats.distinct() > 2 && stats.max() - stats.min() + 1 <= 1.25 * stats.distinct();
        // Short names are run together: "ccode", "docnum".
        boolean joined = name.matches("(?i)[a-z]{1,6}code|[a-z]+zip")
                || name.matches("(?i)[a-z]{1,4}(?<!an)num") && stats.distinct() > MANY_CODES;
        return postal
                || joined
                || Lexicon.THING.is(name) && (alike || filled)
                || Lexicon.IDENTIFIER.ends(name)
                || Names.words(name).indexOf("id") == 0
                || numbered && (!vague || isDense(stats));
    }

    private static boolean isRating(String name, Stats stats) {
        boolean fivePoints = stats.min() >= 1 && stats.max() <= 5 && stats.present() >= 6;
        boolean tenPoints = stats.min() >= 0
                && stats.max() <= MAX_CODES
                && stats.present() >= 2 * stats.distinct()
                && stats.present() >= 12;
        return Lexicon.RATING.in(name) && stats.distinct() > 1 && (fivePoints || tenPoints);
    }

    private static boolean areYears(String name, Stats stats, boolean measure) {
        if (Lexicon.YEAR.in(name) && !Names.words(name).contains("per") && stats.min() >= 1000 && stats.max() <= 2200) {
            return !measure || stats.min() >= 1800 && stats.max() <= 2100;
        }
        if (stats.min() < 1700 || stats.max() > 2100) {
            return false;
        }
        double[] years = Arrays.stream(stats.sorted()).distinct().toArray();
        boolean regular = years.length > 2
                && IntStream.range(1, years.length).allMatch(i -> years[i] - years[i - 1] == years[1] - years[0])
                && years[1] - years[0] <= 10;
        return regular || !measure && stats.min() >= 1850 && stats.max() <= 2050;
    }

    private static boolean isDense(Stats stats) {
        return stats.distinct() == stats.present() && stats.max() - stats.min() + 1 <= 1.25 * stats.distinct();
    }

    /** Row numbers fill their range; account numbers are long, unique and all of one length. */
    private static boolean numbersRows(Stats stats) {
        boolean consecutive = isDense(stats)
                && (stats.present() >= 20 || stats.present() >= 5 && stats.max() - stats.min() + 1 == stats.present());
        boolean account = stats.min() >= 1e8
                && stats.present() >= 20
                && stats.distinct() == stats.present()
                && Formats.magnitude(stats.min()) == Formats.magnitude(stats.max())
                && Math.abs(stats.skew()) < 0.5;
        return consecutive || account;
    }

    private static FieldType ofTexts(String name, Stats stats) {
        List<String> values =
                stats.values().stream().limit(2000).map(Object::toString).toList();
        // Long names that differ only at the end are no prose.
        int shared = Names.sharedStart(values);
        double words = values.stream()
                .mapToLong(value ->
                        value.chars().skip(shared).filter(c -> c == ' ').count() + 1)
                .average()
                .orElse(0);
        double length = values.stream().mapToInt(String::length).average().orElse(0) - shared;
        boolean varied = stats.distinct() * 2 > stats.present();
        boolean prose = Names.words(name).stream()
                .anyMatch(
                        List.of("comment", "comments", "note", "notes", "remarks", "feedback", "review", "text")
                                ::contains);
        // A few short statements, one for each row, are what a summary is listed by.
        boolean statements = !prose
                && stats.distinct() == stats.present()
                && stats.present() <= MAX_CODES * 2
                && length <= STATEMENT
                && stats.missing() == 0;
        if ((varied || stats.distinct() > Stats.MAX_LEVELS)
                && !statements
                && (words >= 7 || length > 60 || prose && words >= 3)) {
            return FieldType.TEXT;
        }
        boolean unique = stats.distinct() >= 0.95 * stats.present();
        boolean coded = values.stream().allMatch(value -> CODE.matcher(value).matches());
        boolean named = Lexicon.IDENTIFIER.ends(name) || Lexicon.NUMBERED.ends(name);
        boolean digits = values.stream().allMatch(value -> DIGITS.matcher(value).matches());
        if (coded && Lexicon.THING.is(name) && stats.distinct() > MANY_CODES
                || named && (varied || stats.distinct() > Stats.MAX_LEVELS)
                || unique && (coded && stats.present() > MANY_CODES || stats.present() > 1000)
                || digits && stats.distinct() > Stats.MAX_LEVELS) {
            return FieldType.IDENTIFIER;
        }
        return stats.distinct() <= Stats.MAX_LEVELS
                        && WordedScales.of(stats.values()).isPresent()
                ? FieldType.ORDINAL
                : FieldType.NOMINAL;
    }
}
