package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Memo;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/**
 * The signs that a column is what its table is about. Each is measured from 0 to 1, and {@link BuiltInWeight} weighs
 * it.
 */
final class Clues {
    /** How many unrelated partners of a column count. */
    private static final int PARTNERS = 4;

    /** Two partners are unrelated if they go together less than this share of how either goes with the column. */
    private static final double UNRELATED = 0.6;

    private static final int MOST_CLASSES = 12;
    private static final int FEW_CLASSES = 5;
    /** The surprise of a pair that may be related. */
    private static final double SOME_SIGN = 2.5;

    /** The clue's weight, how far it holds, and what it says. */
    record Clue(BuiltInWeight weight, double degree, String reason) {}

    private final Sample sample;
    private final Ties ties;
    private final Function<String, Reading.Role> roles;
    private final Layout layout;
    private final List<Field> fields;
    private final List<Field> candidates;
    private final Set<String> alike;
    private final Copies copies;
    private final Memo memo = new Memo();

    /**
     * Clues among the fields that are charted, in the table's order.
     *
     * @param alike the members of families
     */
    Clues(
            Sample sample,
            Ties ties,
            Copies copies,
            Function<String, Reading.Role> roles,
            Layout layout,
            List<Field> fields,
            Set<String> alike) {
        this.sample = sample;
        this.ties = ties;
        this.copies = copies;
        this.roles = roles;
        this.layout = layout;
        this.fields = fields;
        this.alike = alike;
        candidates = fields.stream().filter(this::mayBeTarget).toList();
    }

    boolean isFollowUp(Field field) {
        return ties.isFollowUp(field);
    }

    boolean mayBeTarget(Field field) {
        Reading.Role role = roles.apply(field.name());
        return !layout.key().contains(field)
                && !Recipes.isAutomatic(field, sample.table())
                && (role.isMeasure()
                        || field.distinct() <= MOST_CLASSES
                                && EnumSet.of(Reading.Role.FLAG, Reading.Role.BAND, Reading.Role.CATEGORY)
                                        .contains(role));
    }

    List<Clue> of(Field field) {
        return Stream.of(byName(field), byPlace(field), byValues(field))
                .flatMap(List::stream)
                .toList();
    }

    private boolean isMeasure(Field field) {
        return roles.apply(field.name()).isMeasure();
    }

    /** A summary's measures stand behind its key; records more often end in their outcome. */
    private boolean isSummary() {
        return !layout.key().isEmpty() && layout.shape().value() != Reading.Shape.REPEATED_MEASURES;
    }

    private boolean isLast(Field field) {
        List<Field> own = memo.get(
                Table.class,
                () -> sample.table().fields().stream()
                        .filter(each -> each.parts().isEmpty() && mayBeTarget(each))
                        .toList());
        return !own.isEmpty()
                && copies.keeper(own.get(own.size() - 1).name()).equals(field.name())
                && layout.shape().value() != Reading.Shape.SURVEY;
    }

    private List<Clue> byName(Field field) {
        String name = field.name();
        boolean question = name.contains("?");
        List<String> words = question ? List.of() : Lexicon.parts(field.label());
        boolean listed = words.stream()
                .anyMatch(word -> Lexicon.OUTCOME.lists(word) && (word.length() > 1 || words.size() == 1));
        boolean outcome = listed && (!isMeasure(field) || words.size() == 1 || isLast(field))
                || Lexicon.VERDICT.ends(name) && isLast(field) && (field.distinct() <= FEW_CLASSES || isLabel(field));
        boolean deed = !outcome && field.distinct() == 2 && Names.isDeed(name) && !Lexicon.TRAIT.in(name);
        boolean ends = !words.isEmpty()
                && Stream.of(Lexicon.RESULT, Lexicon.FIGURE)
                        .anyMatch(meaning -> meaning.has(words.get(words.size() - 1)));
        boolean result = !outcome && words.stream().anyMatch(Lexicon.RESULT::has);
        return List.of(
                clue(BuiltInWeight.TARGET_NAMED, outcome, "its name says so"),
                clue(BuiltInWeight.TARGET_DEED, deed, "it says whether something happened"),
                clue(BuiltInWeight.TARGET_RESULT, result, "its name is that of a result"),
                clue(
                        BuiltInWeight.TARGET_FIGURE,
                        !outcome && !result && words.stream().anyMatch(Lexicon.FIGURE::has),
                        "its name is that of a figure"),
                clue(BuiltInWeight.TARGET_STEM, isStem(field), "other columns are named after it"),
                clue(
                        BuiltInWeight.TARGET_TRAIT,
                        (question ? Lexicon.PERSONAL.in(name) : words.stream().anyMatch(Lexicon.TRAIT::has))
                                && !ends
                                && !outcome,
                        ""),
                clue(
                        BuiltInWeight.TARGET_PRINCIPAL,
                        isMeasure(field) && words.stream().anyMatch(Lexicon.PRINCIPAL::has),
                        "it is named as a total or an average"),
                clue(
                        BuiltInWeight.TARGET_COMPANION,
                        ties.isEarlierState(field)
                                || roles.apply(name) == Reading.Role.SIZE
                                || Lexicon.COMPANION.in(name)
                                || words.stream()
                                        .anyMatch(word -> Lexicon.VARIANT.has(word) && !Lexicon.PRINCIPAL.has(word)),
                        ""));
    }

    private boolean isStem(Field field) {
        List<String> own = Lexicon.parts(field.label());
        return isMeasure(field)
                && !own.isEmpty()
                && own.stream().noneMatch(Lexicon.VARIANT::has)
                && fields.stream()
                        .map(other -> Lexicon.parts(other.label()))
                        .anyMatch(other -> other.size() > own.size() && other.containsAll(own));
    }

    private List<Clue> byPlace(Field field) {
        List<Field> rivals = isSummary()
                ? candidates.stream()
                        .filter(other -> roles.apply(other.name()) == Reading.Role.MEASURE)
                        .toList()
                : candidates;
        boolean first = rivals.indexOf(field) == 0;
        int at = fields.indexOf(field);
        boolean lone = IntStream.of(at - 1, at + 1)
                .filter(i -> i >= 0 && i < fields.size())
                .allMatch(i -> fields.get(i).distinct() > 2);
        return List.of(
                clue(
                        isSummary() ? BuiltInWeight.TARGET_LAST_MEASURE : BuiltInWeight.TARGET_LAST,
                        isLast(field),
                        "it comes last"),
                clue(
                        isSummary() ? BuiltInWeight.TARGET_FIRST_MEASURE : BuiltInWeight.TARGET_FIRST,
                        first,
                        isLast(field) ? "" : "it comes first"),
                clue(
                        BuiltInWeight.TARGET_FLAG,
                        field.distinct() == 2
                                && lone
                                && !isSummary()
                                && (first || isLast(field))
                                && !Lexicon.PERSONAL.in(field.name()),
                        "it has two values"),
                clue(BuiltInWeight.TARGET_LABEL, isLabel(field), "it is the one category after many measures"));
    }

    private boolean isLabel(Field field) {
        return !isMeasure(field)
                && !isSummary()
                && isLast(field)
                && fields.size() > PARTNERS
                && !Lexicon.PERSONAL.in(field.name())
                && fields.stream().allMatch(other -> other == field || other.kind() == Column.Kind.NUMBER);
    }

    /** Whether it never changes within a thing that has several rows. */
    private boolean isFixed(Field field) {
        return sample.columns().stream()
                .filter(column -> roles.apply(column.name()) == Reading.Role.ID
                        && column.present() >= PARTNERS / 2 * column.distinct())
                .anyMatch(id -> sample.column(field.name())
                        .filter(own -> CategoryTies.tells(id.ids(), own.ids()).determines())
                        .isPresent());
    }

    private boolean isAlone(Field field) {
        return isMeasure(field)
                && candidates.stream()
                        .filter(other -> isMeasure(other) && roles.apply(other.name()) != Reading.Role.SIZE)
                        .allMatch(field::equals);
    }

    private List<Clue> byValues(Field field) {
        String name = field.name();
        boolean measure = isMeasure(field);
        List<Double> partners = partners(field);
        return List.of(
                clue(
                        BuiltInWeight.TARGET_CLASS,
                        !measure
                                && !isLabel(field)
                                && !name.contains("?")
                                && (isSummary() || field.kind() == Column.Kind.TEXT && field.distinct() > 2),
                        ""),
                clue(
                        BuiltInWeight.TARGET_LONELY,
                        !isSummary()
                                && partners.isEmpty()
                                && candidates.stream()
                                        .anyMatch(other -> !partners(other).isEmpty()),
                        ""),
                clue(BuiltInWeight.TARGET_FIXED, isFixed(field), ""),
                clue(BuiltInWeight.TARGET_COMPUTED, ties.isComputed(name), "it is computed from other columns"),
                clue(
                        BuiltInWeight.TARGET_ALONE,
                        isAlone(field)
                                && (!layout.key().isEmpty()
                                        || !Lexicon.TRAIT.in(name)
                                                && fields.stream()
                                                        .anyMatch(other -> sample.association(name, other.name())
                                                                        .surprise()
                                                                > SOME_SIGN)),
                        "it is the only measure"),
                new Clue(
                        BuiltInWeight.TARGET_LINKED,
                        partners.isEmpty() ? 0 : partners.get(0),
                        "it goes with another column"),
                new Clue(
                        BuiltInWeight.TARGET_HUB,
                        Math.min(
                                1,
                                partners.stream()
                                        .skip(1)
                                        .mapToDouble(strength -> strength)
                                        .sum()),
                        "it goes with several columns that are unrelated to each other"),
                clue(BuiltInWeight.TARGET_ALIKE, alike.contains(name), ""),
                clue(
                        BuiltInWeight.TARGET_COARSE,
                        measure
                                && field.distinct() <= MOST_CLASSES
                                && sample.table().rows() > MOST_CLASSES * field.distinct(),
                        ""),
                new Clue(
                        BuiltInWeight.TARGET_MISSING,
                        (double) field.missing() / sample.table().rows(),
                        ""));
    }

    private static Clue clue(BuiltInWeight weight, boolean holds, String reason) {
        return new Clue(weight, holds ? 1 : 0, reason);
    }

    /** The strengths of its strongest partners that are neither tied to it nor related to each other. */
    private List<Double> partners(Field field) {
        return memo.get(field.name(), () -> findPartners(field));
    }

    private List<Double> findPartners(Field field) {
        ToDoubleFunction<Field> strength =
                other -> sample.association(field.name(), other.name()).strength();
        List<Field> chosen = new ArrayList<>();
        fields.stream()
                .filter(other -> sample.isClear(field.name(), other.name())
                        && ties.between(field.name(), other.name()).isEmpty())
                .sorted(Comparator.comparingDouble(strength).reversed())
                .forEachOrdered(other -> {
                    if (chosen.size() < PARTNERS
                            && chosen.stream()
                                    .allMatch(earlier -> sample.association(earlier.name(), other.name())
                                                    .strength()
                                            < UNRELATED * strength.applyAsDouble(other))) {
                        chosen.add(other);
                    }
                });
        return chosen.stream().map(strength::applyAsDouble).toList();
    }
}
