package org.chartwright.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Memo;
import org.chartwright.data.internal.FoldKeys;
import org.chartwright.data.words.Casing;
import org.chartwright.data.words.Lexicon;

/** What a column's name says. Values decide a type first; names settle what values leave open. */
public final class Names {
    private static final Pattern BRACKETED_UNIT =
            Pattern.compile("(.*\\S)[\\s_]*[(\\[](?:in )?([^()\\[\\]]{1,14})[)\\]]");
    private static final Pattern TRAILING_UNIT = Pattern.compile(
            "(.*?[^\\s_])(?:[\\s_]+in)?[\\s_]+([$€£¥%]|mm|cm|km|kg|mg|ml|lbs|knots|mph|kWh|kwh|MWh|GWh|USD|EUR|GBP|usd|eur|gbp)");
    private static final Pattern YEAR_CODE = Pattern.compile("YR\\d{4}\\w*");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\p{N}%#]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
    private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}\\p{Ll}+\\p{P}?");

    /** What R puts for a space. */
    private static final Pattern DOT = Pattern.compile("(?<=\\p{L}{2})\\.(?!(?:com|org|net)$)(?=\\p{L}{3})");

    /** A wide table asks about each name once for every other. */
    private static final Memo WORDS = new Memo();

    private static final Memo LABELS = new Memo();
    private static final Memo PHRASES = new Memo();

    private Names() {}

    /** The words of a name in lower case: "ShipMode_2" gives ship, mode, 2. */
    public static List<String> words(String name) {
        return WORDS.get(
                name,
                () -> WORD_BREAK
                        .splitAsStream(name)
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList());
    }

    /** The name as words, without its unit: "temp_max" gives "Temp max". */
    public static String label(String name) {
        return LABELS.get(name, () -> worded(name));
    }

    private static String worded(String name) {
        String bare = split(name)
                .map(parts -> parts.group(1))
                .orElse(name)
                .replace('_', ' ')
                .strip();
        if (!bare.contains(" ") && CAMEL.matcher(bare).find()) {
            bare = lower(CAMEL.matcher(bare).replaceAll(" "));
        }
        if (bare.isEmpty()) {
            return name;
        }
        // A name such as "pH" or "x1" keeps its case.
        return bare.length() > 1 && Character.isLowerCase(bare.charAt(1)) ? Formats.capitalise(bare) : bare;
    }

    /** The label inside a sentence: ordinary words in lower case, abbreviations and proper names as they are. */
    public static String phrase(String name) {
        return PHRASES.get(name, () -> {
            String label = label(name);
            // A survey's question or statement cannot pass for a noun.
            return label.contains("?") || label.matches("Q\\d+\\w?[.:)] .*")
                    ? "“" + label + "”"
                    : Casing.inSentence(
                            label.contains(" ") ? label : DOT.matcher(label).replaceAll(" "));
        });
    }

    /** The unit that a name ends with; may be empty. */
    public static String unit(String name) {
        return split(name)
                .map(parts -> parts.group(2))
                .filter(unit -> !YEAR_CODE.matcher(unit).matches() && !Lexicon.SEVERAL.in(unit))
                .map(unit -> unit.matches("usd|eur|gbp") ? unit.toUpperCase(Locale.ROOT) : unit)
                .orElse("");
    }

    /**
     * How many characters of whole words, or whole steps of a path, all these texts start with, leaving each something
     * of its own.
     */
    public static int sharedStart(List<String> texts) {
        if (texts.size() < 2) {
            return 0;
        }
        int shared = texts.get(0).length();
        for (String text : texts) {
            int same = 0;
            while (same < Math.min(shared, text.length() - 1)
                    && text.charAt(same) == texts.get(0).charAt(same)) {
                same++;
            }
            shared = same;
        }
        String first = texts.get(0);
        return first.lastIndexOf(first.contains(" ") ? ' ' : '/', shared - 1) + 1;
    }

    /** Whether some names are the steps of one rating scale, such as "Agree", "Neutral" and "Disagree". */
    public static boolean areRatingSteps(List<String> names) {
        return FoldKeys.areRatingSteps(names);
    }

    /** A name for a new field: the one wanted, or else that with a number. */
    public static String free(String wanted, Table table) {
        Set<String> taken = table.fields().stream().map(Field::name).collect(Collectors.toSet());
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? wanted : wanted + " " + n)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the name says that smaller numbers are better places. */
    public static boolean isRank(String name) {
        return Lexicon.RANK.in(name);
    }

    /** Whether the name says that it rates something, as "Impact" does. */
    public static boolean isRating(String name) {
        return Lexicon.RATING.in(name);
    }

    /** Whether the name says that it is a rate or a measurement, which must not be summed. */
    public static boolean isRate(String name) {
        return Lexicon.RATE.in(name) || unit(name).equals("%") || unit(name).contains("/");
    }

    /** Whether the name says what a row did, as "survived" and "received callback" do. */
    public static boolean isDeed(String name) {
        return words(name).stream()
                .findFirst()
                .filter(word -> word.matches("[a-z]+[^e]ed|left|won|lost|bought|paid|quit"))
                .isPresent();
    }

    /** Whether two names are those of one quantity before and after, such as "2019" and "2020" or "pre" and "post". */
    public static boolean areStates(String before, String after) {
        return FoldKeys.areStates(before, after);
    }

    private static Optional<Matcher> split(String name) {
        return Stream.of(BRACKETED_UNIT.matcher(name), TRAILING_UNIT.matcher(name))
                .filter(Matcher::matches)
                .filter(parts -> !parts.group(2).matches("\\d+( ?(-|–|to) ?\\d+)?|[AP]M|(?i)(n|ni|nb|note) \\d+"))
                .findFirst();
    }

    private static String lower(String label) {
        return Arrays.stream(label.split(" "))
                .map(word -> CAPITALISED.matcher(word).matches() ? word.toLowerCase(Locale.ROOT) : word)
                .collect(Collectors.joining(" "));
    }
}
