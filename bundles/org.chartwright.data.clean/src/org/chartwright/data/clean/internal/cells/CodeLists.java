package org.chartwright.data.clean.internal.cells;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.words.Lexicon;

/** Tells the ticked codes of a question, such as "1,3", from numbers with a decimal comma. */
public final class CodeLists {
    private static final Pattern LIST = Pattern.compile("[1-9]\\d?(?:, ?[1-9]\\d?)*");

    /** So many different pairs are not all in rising order by chance. */
    private static final int MANY_PAIRS = 5;

    private CodeLists() {}

    /** Codes are listed in rising order, and one that is ticked second is also ticked first or alone. */
    public static boolean areLikely(String name, Collection<String> cells, boolean continental) {
        List<String> filled = cells.stream()
                .filter(cell -> !cell.isEmpty() && !Cells.isMissingWord(cell))
                .toList();
        if (!filled.stream().allMatch(LIST.asMatchPredicate())) {
            return false;
        }
        List<List<Integer>> lists = filled.stream()
                .map(cell -> Stream.of(cell.split(", ?")).map(Integer::valueOf).toList())
                .toList();
        List<List<Integer>> several =
                lists.stream().filter(list -> list.size() > 1).toList();
        Set<Integer> firsts = lists.stream().map(list -> list.get(0)).collect(Collectors.toSet());
        return !several.isEmpty()
                && several.stream()
                        .allMatch(list ->
                                list.equals(list.stream().sorted().distinct().toList()))
                && (Lexicon.SEVERAL.in(name)
                        || several.stream().filter(list -> list.size() > 2).count() > 1
                        || !continental
                                && several.size() >= MANY_PAIRS
                                && several.stream()
                                                .map(list -> list.get(0))
                                                .distinct()
                                                .count()
                                        > 1
                                && several.stream().allMatch(firsts::containsAll));
    }
}
