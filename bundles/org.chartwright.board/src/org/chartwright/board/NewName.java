package org.chartwright.board;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Field;

/** Guesses what a column that has vanished is called now. */
final class NewName {
    private static final double LIKELY = 0.45;

    private NewName() {}

    /**
     * @param now the table's columns
     * @param used the names that the board has for any column
     * @param before the table as it was, if it can still be read
     * @param fits whether a column could do the job of the lost one
     */
    static Optional<String> of(
            String lost, List<Field> now, Set<String> used, List<Field> before, Predicate<Field> fits) {
        Optional<Field> was =
                before.stream().filter(field -> field.name().equals(lost)).findFirst();
        List<Field> fresh = now.stream()
                .filter(field -> !used.contains(field.name())
                        && field.formula().isEmpty()
                        && before.stream().noneMatch(old -> old.name().equals(field.name())))
                .toList();
        Predicate<Field> suits = was.<Predicate<Field>>map(old -> field -> field.kind() == old.kind())
                .orElse(fits);
        long suited = fresh.stream().filter(suits).count();
        ToDoubleFunction<Field> score = field -> likeness(lost, field.name())
                + (!suits.test(field) ? -0.3 : suited == 1 ? 0.5 : 0)
                + was.map(old -> (before.indexOf(old) == now.indexOf(field) ? 0.4 : 0)
                                + (overlaps(old, field) ? 0.4 : 0))
                        .orElse(0.0);
        return fresh.stream()
                .max(Comparator.comparingDouble(score))
                .filter(field -> score.applyAsDouble(field) >= LIKELY)
                .map(Field::name);
    }

    private static boolean overlaps(Field old, Field now) {
        return old.levels().isEmpty()
                ? old.quantile(0.5) >= now.quantile(0.25) && old.quantile(0.5) <= now.quantile(0.75)
                : !Collections.disjoint(old.levels(), now.levels());
    }

    /** 1 where one name holds the other, or else the share of their pairs of letters that both have. */
    private static double likeness(String first, String second) {
        String a = plain(first);
        String b = plain(second);
        Set<String> common = pairs(a);
        common.retainAll(pairs(b));
        return a.equals(b)
                ? 2
                : Math.min(a.length(), b.length()) > 2 && (a.contains(b) || b.contains(a))
                        ? 1
                        : 2.0 * common.size() / Math.max(1, pairs(a).size() + pairs(b).size());
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static Set<String> pairs(String name) {
        return IntStream.range(0, name.length() - 1)
                .mapToObj(i -> name.substring(i, i + 2))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
