package org.chartwright.data.related.pieces;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Names;
import org.chartwright.data.calendar.Cycles;
import org.chartwright.data.words.Lexicon;

/** What the names of tables and columns say of each other. */
public final class Wording {
    /** Words that warehouses and exports put around a table's name. */
    private static final Set<String> TRIMMINGS = Set.of(
            "dim", "fact", "fct", "tbl", "table", "lookup", "lkp", "stg", "raw", "data", "dataset", "export", "list",
            "master", "sheet", "copy");

    private static final Set<String> KEY_WORDS =
            Set.of("id", "key", "uuid", "guid", "identifier", "fk", "pk", "sk", "ref", "via", "by");

    private static final Pattern RUN_TOGETHER = Pattern.compile("(\\p{L}{3,}?)(id|key|code|no|number)");
    private static final int LEAST_ABBREVIATION = 3;

    private Wording() {}

    /** A column's name whatever its letter case and its spaces. */
    public static String plain(String name) {
        String bare = name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "");
        return bare.isEmpty() ? name : bare;
    }

    /** Near enough for English, and the same for both forms of a word. */
    public static String singular(String word) {
        return word.equals("people")
                ? "person"
                : word.replaceFirst("(?<=..)ies$", "y")
                        .replaceFirst("(?<=ss|x|ch|sh|tus)es$", "")
                        .replaceFirst("(?<=..[^su])s$", "");
    }

    private static String root(String word) {
        return singular(word).replaceFirst("(?<=..)ie$", "y").replaceFirst("(?<=...)e$", "");
    }

    /** The words of a table's name that say what it holds: no period, no number and no trimmings. */
    public static List<String> subject(String table) {
        return Names.words(table).stream()
                .flatMap(word -> Stream.of(word.split("\\d+")))
                .filter(word -> !word.isEmpty() && !word.equals("q") && !TRIMMINGS.contains(word))
                .filter(word -> Cycles.month(word) == 0)
                .toList();
    }

    /** Whether a table's name has a number or a month. */
    public static boolean isDated(String table) {
        return Names.words(table).stream().anyMatch(word -> word.matches(".*\\d.*") || Cycles.month(word) > 0);
    }

    /** Whether a word only says that a column identifies something. */
    public static boolean isKeyWord(String word) {
        return KEY_WORDS.contains(word) || Lexicon.NUMBERED.lists(word);
    }

    /** What a column identifies: "billing_address_id" gives billing and address, and "id" nothing. */
    public static List<String> stem(String column) {
        return Names.words(column).stream().filter(word -> !isKeyWord(word)).toList();
    }

    /** The stem, and that without an ending such as the "id" of "orderid". */
    private static Stream<String> spellings(String column) {
        Matcher joined = RUN_TOGETHER.matcher(String.join("", stem(column)));
        return Stream.concat(
                Stream.of(stem(column).stream().map(Wording::root).collect(Collectors.joining())),
                joined.matches() ? Stream.of(root(joined.group(1))) : Stream.of());
    }

    /** Whether a column is named for a table, as "customer_id" and "billing_customer" are for "dim_customers". */
    public static boolean namesTable(String column, String table) {
        String whole = subject(table).stream().map(Wording::root).collect(Collectors.joining());
        return !whole.isEmpty()
                && (spellings(column).anyMatch(whole::equals) || endsWith(stem(column), subject(table)));
    }

    /** Whether a column hints at a table by its last word or a short form, as "cust_no" does at "shop_customers". */
    public static boolean hintsAt(String column, String table) {
        List<String> stem = stem(column);
        List<String> subject = subject(table);
        if (stem.isEmpty() || subject.isEmpty()) {
            return false;
        }
        String last = root(stem.get(stem.size() - 1));
        String thing = root(subject.get(subject.size() - 1));
        return last.equals(thing)
                || last.length() >= LEAST_ABBREVIATION
                        && thing.startsWith(last)
                        && stem.size() < Names.words(column).size();
    }

    /** Whether a column is named as a key is, perhaps with a role before: "ship_address_id" and "AddressID". */
    public static boolean namesKey(String column, String key) {
        return !stem(key).isEmpty()
                && (spellings(column).anyMatch(own -> spellings(key).anyMatch(own::equals))
                        || stem(key).size() < Names.words(key).size() && endsWith(stem(column), stem(key)));
    }

    private static boolean endsWith(List<String> words, List<String> end) {
        return words.size() >= end.size()
                && IntStream.range(0, end.size())
                        .allMatch(i ->
                                root(words.get(words.size() - end.size() + i)).equals(root(end.get(i))));
    }

    /** The name, or else that with the first number that makes it new. It is then taken. */
    public static String free(String name, Set<String> taken) {
        String free = name;
        for (int n = 2; !taken.add(free.toLowerCase(Locale.ROOT)); n++) {
            free = name + " " + n;
        }
        return free;
    }
}
