package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.core.Ids;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.models.ColumnModels;
import org.chartwright.recommend.internal.models.Features;

/** Describes each charted column by its place, its values and its partners. What its name means is added later. */
final class ColumnFeatures {
    /** How many unrelated partners of a column count. */
    private static final int PARTNERS = 4;

    /** Two partners are unrelated if they go together less than this share of how either goes with the column. */
    private static final double UNRELATED = 0.6;

    /** Less than this is hardly a hub, even where there is no other. */
    private static final double SOME_HUB = 0.1;

    private static final int MOST_CLASSES = 12;

    /** The meanings that the word lists know in five languages. */
    private static final List<Lexicon> MEANINGS = List.of(
            Lexicon.OUTCOME,
            Lexicon.COMPANION,
            Lexicon.VARIANT,
            Lexicon.PRINCIPAL,
            Lexicon.PERSONAL,
            Lexicon.MONEY,
            Lexicon.RATE,
            Lexicon.ADDITIVE,
            Lexicon.SIZE,
            Lexicon.DIFFERENCE,
            Lexicon.NAME,
            Lexicon.IDENTIFIER);

    private final Sample sample;
    private final Ties ties;
    private final Copies copies;
    private final Function<String, Reading.Role> roles;
    private final Layout layout;
    private final List<Field> fields;
    private final List<Reading.Family> families;
    private final List<Field> candidates;
    private final List<Field> measures;

    /** Of the fields that are charted, in the table's order. */
    ColumnFeatures(
            Sample sample,
            Ties ties,
            Copies copies,
            Function<String, Reading.Role> roles,
            Layout layout,
            List<Field> fields,
            List<Reading.Family> families) {
        this.sample = sample;
        this.ties = ties;
        this.copies = copies;
        this.roles = roles;
        this.layout = layout;
        this.fields = fields;
        this.families = families;
        candidates = fields.stream().filter(this::mayBeTarget).toList();
        measures = candidates.stream().filter(this::isMeasure).toList();
    }

    /** Each column's own, with those of the table. */
    Map<Field, Features> all() {
        Features table = ofTable();
        Optional<String> last = sample.table().fields().stream()
                .filter(field -> field.parts().isEmpty() && mayBeTarget(field))
                .map(field -> copies.keeper(field.name()))
                .reduce((earlier, later) -> later);
        Map<Field, Features> all = new LinkedHashMap<>();
        for (Field field : fields) {
            Features features = new Features().putAll(table).put("last", last.equals(Optional.of(field.name())));
            byName(field, features);
            byPlace(field, features);
            byValues(field, features);
            byPartners(field, features);
            all.put(field, features);
        }
        double partners = all.values().stream()
                .mapToDouble(features -> features.get("partners"))
                .sum();
        double hubs = all.values().stream()
                .mapToDouble(features -> features.get("hub"))
                .sum();
        all.values()
                .forEach(features -> features.put("share-of-links", 2 * features.get("partners") / partners)
                        .put("share-of-hubs", features.get("hub") / (hubs + SOME_HUB)));
        return all;
    }

    private boolean mayBeTarget(Field field) {
        Reading.Role role = roles.apply(field.name());
        return !layout.key().contains(field)
                && !Recipes.isAutomatic(field, sample.table())
                && (role.isMeasure()
                        || field.distinct() <= MOST_CLASSES
                                && EnumSet.of(Reading.Role.FLAG, Reading.Role.BAND, Reading.Role.CATEGORY)
                                        .contains(role));
    }

    private boolean isMeasure(Field field) {
        return roles.apply(field.name()).isMeasure();
    }

    Features ofTable() {
        return new Features()
                .put("table.shape", layout.shape().value())
                .put("table.rows", sample.table().rows())
                .put("table.fields", fields.size())
                .put("table.measures", measures.size())
                .put(
                        "table.categories",
                        fields.stream()
                                .filter(field -> field.type().isCategory())
                                .count())
                .put("table.key", layout.key().size())
                .put("table.time", layout.time().isPresent())
                .put("table.label", layout.label().isPresent());
    }

    private void byName(Field field, Features features) {
        String name = field.heading();
        List<String> words = Lexicon.parts(field.label());
        MEANINGS.forEach(meaning ->
                features.put("word." + Ids.of(meaning), words.stream().anyMatch(meaning::has)));
        List<List<String>> others = fields.stream()
                .filter(other -> other != field)
                .map(other -> Lexicon.parts(other.label()))
                .toList();
        features.put("words", words.size())
                .put("question", name.contains("?"))
                .put("numbered", name.matches("(?s).*\\d"))
                .put("deed", field.distinct() == 2 && Names.isDeed(name))
                .put(
                        "stem",
                        !words.isEmpty()
                                && others.stream()
                                        .anyMatch(other -> other.size() > words.size() && other.containsAll(words)))
                .put(
                        "namesakes",
                        share(others.stream()
                                .filter(other -> !Collections.disjoint(other, words))
                                .count()))
                .put(
                        "same-case",
                        share(fields.stream()
                                .filter(other -> other != field && casing(other.heading()) == casing(name))
                                .count()));
    }

    private double share(double ofOthers) {
        return ofOthers / Math.max(1, fields.size() - 1);
    }

    /** No capitals, some, or nothing else. */
    private static int casing(String name) {
        return name.equals(name.toLowerCase(Locale.ROOT)) ? 0 : name.equals(name.toUpperCase(Locale.ROOT)) ? 2 : 1;
    }

    private void byPlace(Field field, Features features) {
        int at = fields.indexOf(field);
        List<Field> rivals = fields.stream()
                .filter(other -> isMeasure(other) == isMeasure(field) && mayBeTarget(other) == mayBeTarget(field))
                .toList();
        features.put("place", share(at))
                .put("before", at)
                .put("after", fields.size() - 1 - at)
                .put("first", candidates.indexOf(field) == 0)
                .put("rivals", rivals.size() - 1)
                .put("rivals-before", rivals.indexOf(field))
                .put("rivals-after", rivals.size() - 1 - rivals.indexOf(field))
                .put("alone", measures.equals(List.of(field)))
                .put(
                        "label",
                        !isMeasure(field)
                                && fields.size() > PARTNERS
                                && fields.stream()
                                        .allMatch(other -> other == field || other.kind() == Column.Kind.NUMBER))
                .put(
                        "flag",
                        field.distinct() == 2
                                && IntStream.of(at - 1, at + 1)
                                        .filter(i -> i >= 0 && i < fields.size())
                                        .allMatch(i -> fields.get(i).distinct() > 2))
                .put("in-key", layout.key().contains(field))
                .put("names-rows", layout.label().equals(Optional.of(field)))
                .put("main-time", layout.time().equals(Optional.of(field)))
                .put(ColumnModels.CANDIDATE, mayBeTarget(field));
    }

    private void byValues(Field field, Features features) {
        String name = field.name();
        double rows = sample.table().rows();
        boolean number = field.type() == FieldType.QUANTITATIVE;
        features.put("role", roles.apply(name))
                .put("type", field.type())
                .put("quantity", field.quantity().kind())
                .put("text", field.kind() == Column.Kind.TEXT)
                .put("distinct", field.distinct())
                .put("unique", field.distinct() / rows)
                .put("missing", field.missing() / rows)
                .put("commonest", sample.column(name).map(Sampled::commonest).orElse(1.0))
                .put("skew", number ? field.skew() : 0)
                .put("whole", number && field.integral())
                .put("negative", number && field.min() < 0)
                .put("largest", number ? field.max() : 0)
                .put("unit", !field.unit().isEmpty())
                .put("event", field.levels().stream().map(field::format).anyMatch(Lexicon.EVENT::is))
                .put("derived", Recipes.isAutomatic(field, sample.table()))
                .put("computed", ties.isComputed(name))
                .put("earlier-state", ties.isEarlierState(field))
                .put("follow-up", ties.isFollowUp(field))
                .put("fixed", isFixed(field))
                .put(
                        "alike",
                        families.stream()
                                .filter(family -> family.fields().contains(name))
                                .mapToInt(family -> family.fields().size())
                                .max()
                                .orElse(0));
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

    private void byPartners(Field field, Features features) {
        ToDoubleFunction<Field> strength =
                other -> sample.association(field.name(), other.name()).strength();
        List<Field> free = fields.stream()
                .filter(other -> other != field
                        && ties.between(field.name(), other.name()).isEmpty())
                .toList();
        List<Field> clear = free.stream()
                .filter(other -> sample.isClear(field.name(), other.name()))
                .sorted(Comparator.comparingDouble(strength).reversed())
                .toList();
        List<Field> unrelated = new ArrayList<>();
        for (Field other : clear) {
            if (unrelated.size() < PARTNERS
                    && unrelated.stream()
                            .allMatch(earlier -> sample.association(earlier.name(), other.name())
                                            .strength()
                                    < UNRELATED * strength.applyAsDouble(other))) {
                unrelated.add(other);
            }
        }
        features.put("ties", fields.size() - 1 - free.size())
                .put(
                        "copies",
                        sample.columns().stream()
                                .filter(column -> copies.isCopy(column.name())
                                        && copies.keeper(column.name()).equals(field.name()))
                                .count())
                .put("partners", share(clear.size()))
                .put("linked", clear.stream().limit(1).mapToDouble(strength).sum())
                .put("hub", unrelated.stream().skip(1).mapToDouble(strength).sum())
                .put("mean-strength", share(free.stream().mapToDouble(strength).sum()));
    }
}
