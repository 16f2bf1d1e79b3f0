package org.chartwright.data.words;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chartwright.core.Ids;
import org.chartwright.core.Memo;
import org.chartwright.data.Names;

/**
 * A meaning that a word in a column's name can hint at. The words are in one file for each language, beside this class.
 */
public enum Lexicon {
    /** Quantities that add up over rows. */
    ADDITIVE,
    /** Rates and measurements, which are averaged even when another word of the name adds up. */
    RATE,
    /** Measures that do not say whether they add up. */
    MEASURE,
    IDENTIFIER,
    /** Identifiers only as the last word: "Order no", but not "No of orders". */
    NUMBERED,
    /** Things that are known by a number. In the plural they are counted instead. */
    THING,
    /** What programs call a table's row numbers. */
    ROW_INDEX,
    VERSION,
    CATEGORY,
    RANK,
    RATING,
    DATE,
    TIME,
    YEAR,
    FISCAL,
    QUARTER,
    MONTH,
    WEEK,
    DAY,
    HOUR,
    MINUTE,
    /** Lengths of time. */
    DURATION,
    /** Lengths of time that are told in hours and minutes. */
    LONG_DURATION,
    /** Lengths of time that are told in minutes and seconds. */
    SHORT_DURATION,
    /** How long each case was watched, until an event or the end of a study. */
    FOLLOW_UP,
    /** Flags that say whether that time ended in the event. */
    ENDING,
    /** Moments of a day. */
    CLOCK,
    /** Dates that cannot be after today. */
    PAST,
    /** Dates that may lie decades ahead. */
    FUTURE,
    WEEKDAY,
    /** Names that say outright that a column is what the table is about. */
    OUTCOME,

    /** Further names of quantities, which are therefore no codes. */
    FIGURE,

    /** How large a thing or a sample is. */
    SIZE,
    /** How many people a thing has. */
    HEADS,
    /** What is there at a moment, beside people. */
    STOCK,
    /** What an account holds after each entry. */
    BALANCE,
    /** Words that go with those, and leave them stocks. */
    HELD,
    /** Words that say only that something was added, and not what. */
    WHOLE,
    MONEY,
    /** How many pieces were sold. */
    PIECES,
    /** What one piece costs the buyer. */
    PRICE,
    /** Words that make a price the seller's own. */
    PURCHASE,
    DISCOUNT,
    /** What is charged on top of the goods. */
    SURCHARGE,
    /** The units of a content, such as that of a serving. */
    PORTION,
    /** Names that do not say what a number is. */
    VALUE,
    CURRENCY,
    /** What converts one currency into another. */
    EXCHANGE,
    /** The level that makes an amount a gain. */
    INFLOW,
    OUTFLOW,
    /** What a form says of a question that takes several answers. */
    SEVERAL,
    /** Counters that only go up. */
    CUMULATIVE,
    /** Weights of any sort. */
    WEIGHT,
    /** Words that make a weight that of a survey, or name one by themselves. */
    SAMPLING,
    /** How many cases a row stands for. */
    FREQUENCY,
    /** Errors, bounds and other companions of a measure. */
    COMPANION,
    /** One of several readings of a quantity. */
    VARIANT,
    /** The reading that a person would name. */
    PRINCIPAL,
    DIFFERENCE,
    /** The lower end of a range. */
    LOWER_END,
    UPPER_END,
    /** The steps of an experiment. */
    STEP,

    /** Columns that say which quantity another column holds. */
    INDICATOR,
    NAME,
    PLACE,
    /** How to reach someone. */
    CONTACT,
    LATITUDE,
    LONGITUDE,
    /** What only people have. */
    PERSONAL,
    /** The level of a flag that is set. */
    YES,
    NO,
    /** The level of a two-valued outcome that is counted. */
    EVENT,
    /** Words that stay in capitals when the others of a name do not. */
    ABBREVIATION,
    /** Words that only join others. */
    JOINING;

    private static final int LEAST_PART = 3;
    /** A listed word of this length is no accident inside another. */
    private static final int SURE_PART = 6;

    private static final Map<String, Set<Lexicon>> MEANINGS = load();
    private static final Memo PARTS = new Memo();

    /** Each line of a file is a meaning, a colon and words. A line that starts with a space goes on with more. */
    private static Map<String, Set<Lexicon>> load() {
        Map<String, Set<Lexicon>> meanings = new HashMap<>();
        for (String language : List.of("en", "es", "fr", "de", "pt")) {
            Lexicon meaning = JOINING;
            for (String line : WordFiles.lines(language)) {
                int colon = line.indexOf(':');
                if (colon > 0) {
                    meaning = Ids.parse(Lexicon.class, "meaning", line.substring(0, colon));
                }
                for (String word : plain(line.substring(colon + 1)).strip().split(" ")) {
                    meanings.computeIfAbsent(word, key -> new HashSet<>()).add(meaning);
                }
            }
        }
        meanings.remove("");
        return meanings;
    }

    /** People often leave accents out of a header. */
    private static String plain(String text) {
        StringBuilder bare = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                bare.append(c);
            }
        }
        return bare.toString();
    }

    /** The words of a name, with those that were run together taken apart: "totalbill" gives total and bill. */
    public static List<String> parts(String name) {
        return PARTS.get(
                name,
                () -> Names.words(name).stream()
                        .flatMap(word -> apart(word).stream())
                        .toList());
    }

    private static List<String> apart(String word) {
        for (int cut = LEAST_PART; cut <= word.length() - LEAST_PART && !isKnown(word); cut++) {
            List<String> parts = List.of(word.substring(0, cut), word.substring(cut));
            if (parts.stream().allMatch(Lexicon::isKnown)
                    || parts.stream().anyMatch(part -> part.length() >= SURE_PART && isKnown(part))) {
                return parts;
            }
        }
        return List.of(word);
    }

    /** Whether a word in lower case, or its singular, has any meaning. */
    static boolean isKnown(String word) {
        return MEANINGS.containsKey(plain(word))
                || MEANINGS.containsKey(plain(word).replaceFirst("s$", ""));
    }

    /** Whether any part of the name is listed. */
    public boolean within(String name) {
        return parts(name).stream().anyMatch(this::has);
    }

    /** Whether any word of the name, or its singular, is listed. */
    public boolean in(String name) {
        return Names.words(name).stream().anyMatch(this::has);
    }

    /** Whether the name's last word is listed just as it is. */
    public boolean ends(String name) {
        List<String> all = Names.words(name);
        return !all.isEmpty() && lists(all.get(all.size() - 1));
    }

    /** Whether the name is one word, which is listed just as it is. */
    public boolean is(String name) {
        return Names.words(name).size() == 1 && ends(name);
    }

    /** Whether a word in lower case, or its singular, is listed. */
    public boolean has(String word) {
        return lists(word) || word.endsWith("s") && lists(word.substring(0, word.length() - 1));
    }

    /** Whether a word in lower case is listed just as it is. */
    public boolean lists(String word) {
        return MEANINGS.getOrDefault(plain(word), Set.of()).contains(this);
    }
}
