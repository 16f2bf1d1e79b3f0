package org.chartwright.data.words;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Knows the names of all things together, and of the groups that statistics list among countries. */
public final class GroupNames {
    private static final List<Pattern> FORMS =
            WordFiles.lines("groups").stream().map(Pattern::compile).toList();
    private static final int LONGEST = 80;

    private GroupNames() {}

    /** "Total", "All ages" or "World". */
    public static boolean isWhole(String name) {
        return matches(0, name);
    }

    /** "Sub-Saharan Africa" or "High income", but not "South Africa". */
    public static boolean isRegion(String name) {
        return matches(1, name) && matches(2, name) && !matches(3, name);
    }

    private static boolean matches(int form, String name) {
        return name.length() <= LONGEST
                && FORMS.get(form)
                        .matcher(name.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}]+", " ")
                                .strip())
                        .matches();
    }
}
