package org.chartwright.recommend.internal.reading;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;

/** Finds a word for a table's rows. */
final class Nouns {
    /** Rows are called by a thing only if they are as many as those things, but for slips. */
    private static final double ONCE_EACH = 0.99;

    private Nouns() {}

    static String of(Table table, Layout layout, Function<String, Reading.Role> roles) {
        DataModel model = DataModel.of(table);
        return model.main()
                .filter(main -> !model.origins().isEmpty() && main.rows() >= table.rows())
                .map(main -> String.join(" ", Names.words(main.name())))
                .filter(words -> words.matches("[a-z]{4,}( [a-z]{4,})?")
                        && !words.matches("(fact|main|sheet|stack|data|table).*|.* (data|table)"))
                .map(Nouns::plural)
                .orElseGet(() -> ofColumns(table, layout, roles));
    }

    private static String ofColumns(Table table, Layout layout, Function<String, Reading.Role> roles) {
        Optional<String> named = table.fields().stream()
                .filter(field -> field.distinct() >= ONCE_EACH * table.rows()
                        && EnumSet.of(Reading.Role.INDEX, Reading.Role.ID, Reading.Role.NAME)
                                .contains(roles.apply(field.name())))
                .flatMap(field -> thing(field, roles.apply(field.name())).stream())
                .findFirst();
        return switch (layout.shape().value()) {
            case TIME_SERIES ->
                layout.time()
                        .filter(time -> time.max() - time.min()
                                < 2 * time.distinct() * time.resolution().seconds())
                        .map(Field::resolution)
                        .filter(unit -> unit != TimeUnit.SECOND)
                        .map(unit -> unit.noun() + "s")
                        .orElse("readings");
            case SURVEY ->
                table.fields().stream()
                                .anyMatch(field -> field.heading().contains("?")
                                        || Names.words(field.heading()).contains("respondent"))
                        ? "respondents"
                        : named.map(Nouns::plural).orElse("rows");
            case COUNTS -> "combinations";
            case THINGS_OVER_TIME, REPEATED_MEASURES, CROSS_TABLE -> "rows";
            default ->
                named.map(Nouns::plural)
                        .orElseGet(() -> layout.shape().value() == Reading.Shape.RECORDS
                                        && arePeople(table)
                                        && !repeatsIds(table, roles)
                                ? "people"
                                : "rows");
        };
    }

    /** "Customer ID" and "Country" name a thing; "Row ID" and "Name" do not. */
    private static Optional<String> thing(Field field, Reading.Role role) {
        List<String> words = Names.words(field.heading()).stream()
                .filter(word -> Stream.of(Lexicon.IDENTIFIER, Lexicon.NUMBERED, Lexicon.NAME, Lexicon.ROW_INDEX)
                        .noneMatch(meaning -> meaning.lists(word)))
                .toList();
        boolean suffixed = words.size() < Names.words(field.heading()).size();
        return words.size() == 1
                        && words.get(0).matches("[a-z]{3,}")
                        && (role == Reading.Role.NAME || suffixed || Lexicon.THING.lists(words.get(0)))
                ? Optional.of(words.get(0))
                : Optional.empty();
    }

    private static boolean arePeople(Table table) {
        return table.fields().stream().anyMatch(field -> Lexicon.PERSONAL.is(field.heading()))
                && table.fields().stream().anyMatch(field -> field.heading().equalsIgnoreCase("age"));
    }

    private static String plural(String noun) {
        return noun.endsWith("s") && !noun.endsWith("ss")
                ? noun
                : noun.matches(".*[^aeiou]y")
                        ? noun.replaceFirst("y$", "ies")
                        : noun + (noun.matches(".*(ss|x|ch|sh)") ? "es" : "s");
    }

    private static boolean repeatsIds(Table table, Function<String, Reading.Role> roles) {
        List<Field> ids = table.fields().stream()
                .filter(field -> roles.apply(field.name()) == Reading.Role.ID
                        && (Lexicon.IDENTIFIER.is(field.heading()) || Lexicon.THING.in(field.heading())))
                .toList();
        return !ids.isEmpty() && ids.stream().allMatch(id -> id.distinct() < ONCE_EACH * table.rows());
    }
}
