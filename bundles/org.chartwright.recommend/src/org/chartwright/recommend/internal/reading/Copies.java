package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;

/** Of the columns that say the same, keeps the one that a person would name. */
final class Copies {
    private static final int LONGEST_WORD = 12;

    private final Map<String, String> keepers = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Settles all ties between copies. The user's target is always kept. */
    Copies(Ties ties, Predicate<Ties.Found> denied, Function<String, Reading.Role> roles, Optional<String> target) {
        Comparator<Sampled> better = Comparator.<Sampled, Boolean>comparing(
                        column -> target.equals(Optional.of(column.name())))
                .thenComparing(column ->
                        roles.apply(column.name()).isData() && roles.apply(column.name()) != Reading.Role.RANK)
                .thenComparingInt(column -> salience(column.field()))
                .thenComparingDouble(Copies::wordiness)
                .thenComparingLong(column -> -column.field().missing());
        for (Ties.Found tie : ties.all()) {
            boolean coarser = tie.kind() == Ties.Kind.COARSER
                    && !target.equals(Optional.of(tie.second().name()));
            if ((coarser || tie.kind() == Ties.Kind.COPY)
                    && !denied.test(tie)
                    && !isCopy(tie.first().name())
                    && !isCopy(tie.second().name())) {
                boolean second = !coarser && better.compare(tie.second(), tie.first()) > 0
                        || coarser && !roles.apply(tie.first().name()).isData();
                String kept = (second ? tie.second() : tie.first()).name();
                String dropped = (second ? tie.first() : tie.second()).name();
                keepers.put(dropped, kept);
            }
        }
        Map<String, List<String>> dropped = new LinkedHashMap<>();
        keepers.keySet()
                .forEach(name -> dropped.computeIfAbsent(keeper(name), key -> new ArrayList<>())
                        .add(name));
        dropped.forEach((kept, names) -> notes.add(
                Formats.list(names) + (names.size() == 1 ? " is" : " are") + " not charted beside " + kept + ", since "
                        + ties.between(names.get(0), keepers.get(names.get(0)))
                                .orElseThrow()
                                .reason() + "."));
    }

    /** How readily a person would name it among its copies. */
    private static int salience(Field field) {
        String name = field.heading();
        return (Lexicon.OUTCOME.in(name) ? 3 : 0)
                + (Lexicon.PRINCIPAL.in(name) ? 2 : Lexicon.VARIANT.in(name) ? -1 : 0)
                + (Lexicon.MONEY.ends(name) || Lexicon.FIGURE.ends(name) || Lexicon.NAME.in(name) ? 1 : 0)
                - (Lexicon.COMPANION.in(name) || Lexicon.NUMBERED.ends(name) ? 3 : 0);
    }

    /** Words read better than codes. A flag reads well whatever it is written as. */
    private static double wordiness(Sampled column) {
        Field field = column.field();
        if (field.kind() != Column.Kind.TEXT) {
            return 0;
        }
        return field.levels().stream()
                .mapToInt(level -> Lexicon.YES.is(level.toString()) || Lexicon.NO.is(level.toString())
                        ? 0
                        : Math.min(
                                LONGEST_WORD,
                                level.toString().replaceAll("\\P{L}", "").length()))
                .average()
                .orElse(1);
    }

    boolean isCopy(String name) {
        return keepers.containsKey(name);
    }

    /** The column that is charted in its place; itself if it is no copy. */
    String keeper(String name) {
        return isCopy(name) ? keeper(keepers.get(name)) : name;
    }

    List<String> notes() {
        return notes;
    }
}
