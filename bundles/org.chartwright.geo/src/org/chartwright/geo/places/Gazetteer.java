package org.chartwright.geo.places;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.chartwright.data.Formats;

/**
 * Finds a region by any spelling of its names. Case, accents, punctuation, small words, word order and leading zeros
 * play no part.
 */
public final class Gazetteer {
    private static final Set<String> SMALL = Set.of("the", "of", "and");
    private static final Map<String, String> SHORT = Map.of(
            "saint",
            "st",
            "rep",
            "republic",
            "dem",
            "democratic",
            "is",
            "islands",
            "isl",
            "islands",
            "eq",
            "equatorial");
    /** What a name that several regions have stands for. */
    private static final int SEVERAL = -1;

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();
    /** The names as they are written, which tell apart codes that differ only in their dots. */
    private final Map<String, Integer> literal = new HashMap<>();

    private final List<String> shown = new ArrayList<>();

    /** Each region's names, the one to show first. */
    Gazetteer(List<List<String>> regions) {
        for (List<String> names : regions) {
            Integer index = shown.size();
            shown.add(names.isEmpty() ? "" : names.get(0));
            for (String name : names) {
                literal.merge(name, index, (a, b) -> a.equals(b) ? a : SEVERAL);
                List<String> words = words(name);
                exact.merge(String.join(" ", words), index, (a, b) -> a.equals(b) ? a : SEVERAL);
                if (words.size() > 1) {
                    loose.merge(sorted(words), index, (a, b) -> a.equals(b) ? a : SEVERAL);
                }
            }
        }
        exact.remove("");
    }

    /** A value as it is looked up. */
    public static String text(Object value) {
        return value instanceof Double number ? Formats.plain(number) : value.toString();
    }

    /** Written as a loop, since every start on a table with text runs it some thousand times. */
    static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        String plain = name;
        for (int i = 0; i < name.length() && plain == name; i++) {
            plain = name.charAt(i) > '~' ? Normalizer.normalize(name, Normalizer.Form.NFD) + " " : name;
        }
        for (int i = 0; i <= plain.length(); i++) {
            char c = i < plain.length() ? plain.charAt(i) : ' ';
            if (Character.isLetterOrDigit(c)) {
                if (word.length() == 1 && word.charAt(0) == '0') {
                    word.setLength(0);
                }
                word.append(Character.toLowerCase(c));
            } else if (".'’".indexOf(c) < 0
                    && Character.getType(c) != Character.NON_SPACING_MARK
                    && word.length() > 0) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        if (words.size() > 1) {
            words.removeIf(SMALL::contains);
            words.replaceAll(each -> SHORT.getOrDefault(each, each));
        }
        return words;
    }

    private static String sorted(List<String> words) {
        return String.join(" ", new TreeSet<>(words));
    }

    /** A remark that makes a name that of a part or a namesake. */
    private static final Pattern ELSEWHERE = Pattern.compile(
            "(?i)^\\((the )?((north|south|east|west)(ern)?|u\\.?s\\.?a?\\.? state|(french|dutch|british) part)\\)");

    /** The index of the region that a value names. A remark in brackets or a footnote may follow the name. */
    public OptionalInt find(Object value) {
        OptionalInt whole = findWhole(value);
        String text = text(value);
        if (whole.isPresent()
                || bracket(text) <= 0
                || remark(value).filter(ELSEWHERE.asPredicate()).isPresent()) {
            return whole;
        }
        // "Congo (DRC)" is the other region of that name, whereas "Greenland (Denmark)" only says whose it is.
        List<String> name = words(text.substring(0, bracket(text)));
        OptionalInt other = remark(value).map(this::findWhole).orElse(OptionalInt.empty());
        return other.isPresent()
                        && !name.isEmpty()
                        && exact.entrySet().stream()
                                .anyMatch(known -> known.getValue() == other.getAsInt()
                                        && List.of(known.getKey().split(" ")).containsAll(name))
                ? other
                : find(text.substring(0, bracket(text)));
    }

    /** The same by all of its text. R writes a dot for each space. */
    OptionalInt findWhole(Object value) {
        String text = text(value);
        if (literal.getOrDefault(text, SEVERAL) != SEVERAL) {
            return OptionalInt.of(literal.get(text));
        }
        // A number in brackets is a footnote, and no code.
        if (value instanceof Double number && (number < 0 || number != Math.rint(number)) || text.startsWith("[")) {
            return OptionalInt.empty();
        }
        int found = lookUp(words(text));
        found = found == SEVERAL && text.indexOf('.') > 1 ? lookUp(words(text.replace('.', ' '))) : found;
        return found == SEVERAL ? OptionalInt.empty() : OptionalInt.of(found);
    }

    private int lookUp(List<String> words) {
        return exact.getOrDefault(String.join(" ", words), loose.getOrDefault(sorted(words), SEVERAL));
    }

    private static int bracket(String text) {
        return Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    }

    /** The words in brackets after a name, unless they are only the mark of a footnote. */
    static Optional<String> remark(Object value) {
        String text = text(value);
        return Optional.of(text)
                .filter(any -> bracket(text) > 0)
                .map(any -> text.substring(bracket(text)))
                .filter(rest -> rest.matches("(?s)\\(.*\\p{L}{3}.*"));
    }

    public String name(int region) {
        return shown.get(region);
    }

    /** The share of the whole numbers in a range that name a region. */
    double density(double least, double most) {
        return exact.keySet().stream()
                        .filter(key -> key.length() < 10 && key.chars().allMatch(c -> c >= '0' && c <= '9'))
                        .mapToInt(Integer::parseInt)
                        .filter(code -> code >= least && code <= most)
                        .count()
                / (most - least + 1);
    }

    /** The share of all codes of so many letters that name a region. */
    double density(int letters) {
        return exact.keySet().stream()
                        .filter(key -> key.length() == letters && Character.isLetter(key.charAt(0)))
                        .count()
                / Math.pow('z' - 'a' + 1, letters);
    }
}
