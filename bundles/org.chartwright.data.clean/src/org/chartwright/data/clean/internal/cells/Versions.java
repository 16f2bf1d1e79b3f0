package org.chartwright.data.clean.internal.cells;

import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.words.Lexicon;

/** Tells versions and section numbers from decimals: 1.10 comes after 1.9, and is not 1.1. */
public final class Versions {
    private static final Pattern DOTTED = Pattern.compile("\\d{1,4}(\\.\\d{1,4})*");

    /** Minor numbers count up from 0, so they have no leading zero and are seldom high. */
    private static final Pattern COUNTED = Pattern.compile("\\d{1,2}\\.[12]?\\d");

    private Versions() {}

    public static boolean areLikely(String name, Collection<String> cells) {
        Set<String> texts = cells.stream()
                .filter(cell -> !cell.isEmpty() && !Cells.isMissingWord(cell))
                .collect(Collectors.toSet());
        if (Lexicon.VERSION.ends(name)) {
            return texts.stream().allMatch(DOTTED.asMatchPredicate())
                    && texts.stream().anyMatch(text -> text.contains("."));
        }
        return texts.stream().allMatch(COUNTED.asMatchPredicate())
                && texts.stream().anyMatch(text -> text.endsWith(".9") && texts.contains(text.replace(".9", ".10")))
                && !Lexicon.RATE.in(name)
                && !Lexicon.ADDITIVE.in(name);
    }
}
