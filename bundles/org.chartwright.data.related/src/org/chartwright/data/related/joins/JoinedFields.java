package org.chartwright.data.related.joins;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Names;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.words.Lexicon;

/** Names the columns of a route's tables, and says which fields tell the rows of each table apart. */
final class JoinedFields {
    private final List<Lookup> lookups;
    private final boolean multiplied;
    private final Map<String, Long> headings;
    private final Set<String> taken = new HashSet<>();
    private final List<JoinedField> fields = new ArrayList<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, List<String>> orders = new HashMap<>();

    /** By a lookup's index, the field that each of its columns became. */
    private final List<Map<String, String>> names = new ArrayList<>();

    JoinedFields(List<Lookup> lookups) {
        this.lookups = lookups;
        multiplied = lookups.stream().anyMatch(Lookup::multiplies);
        headings = lookups.stream()
                .flatMap(lookup -> lookup.piece().columns().stream().filter(column -> !isRepeat(lookup, column.name())))
                .collect(Collectors.groupingBy(column -> Wording.plain(column.name()), Collectors.counting()));
        lookups.forEach(this::add);
    }

    List<JoinedField> all() {
        return fields;
    }

    Map<String, String> aliases() {
        return aliases;
    }

    Map<String, List<String>> orders() {
        return orders;
    }

    /** A key that only says again what the table before it does. */
    private static boolean isRepeat(Lookup lookup, String column) {
        return lookup.from()
                .map(Lookup.Step::match)
                .filter(match ->
                        match.pairing().isExact() && match.link().keys().contains(column))
                .isPresent();
    }

    /** Where a link repeats rows, those of the tables on its two sides are told apart by a number. */
    boolean isNumbered(Lookup lookup) {
        return lookup.multiplies() || multiplied && lookup.index() == 0;
    }

    private void add(Lookup lookup) {
        Piece piece = lookup.piece();
        Map<String, String> own = new HashMap<>();
        names.add(own);
        for (Column column : piece.columns()) {
            String full = lookup.role() + "." + column.name();
            own.put(
                    column.name(),
                    isRepeat(lookup, column.name())
                            ? referring(lookup.from().orElseThrow(), column.name())
                            : lookup.index() == 0 ? kept(column.name()) : Wording.free(full, taken));
            aliases.put(full, requireNonNull(own.get(column.name())));
        }
        List<String> grain = isNumbered(lookup)
                ? List.of(Wording.free(lookup.role() + ".row", taken))
                : lookup.from().stream()
                        .flatMap(step -> step.match().link().keys().stream())
                        .map(own::get)
                        .toList();
        boolean once =
                lookup.from().filter(step -> !multiplied && isOnce(lookup)).isPresent();
        for (Column column : piece.columns()) {
            if (!isRepeat(lookup, column.name())) {
                String name = requireNonNull(own.get(column.name()));
                orders.put(name, piece.contents().orders().getOrDefault(column.name(), List.of()));
                fields.add(new JoinedField(
                        new Column(
                                name,
                                column.kind(),
                                column.unit(),
                                column.notation(),
                                column.parts().stream()
                                        .map(part -> new Column.Part(
                                                own.getOrDefault(part.column(), part.column()), part.unit()))
                                        .toList()),
                        lookup,
                        piece.sql(lookup.alias(), column.name()),
                        new DataModel.Origin(
                                lookup.role(),
                                column.name(),
                                label(lookup, column.name()),
                                once ? List.of() : grain,
                                isKey(lookup, column.name()) ? DataModel.Duty.KEY : DataModel.Duty.DATA)));
            }
        }
        if (isNumbered(lookup)) {
            added(lookup, grain.get(0), lookup.alias() + ".n", thing(lookup) + " row", grain, DataModel.Duty.KEY);
        } else if (!once && isEvent(lookup)) {
            String key = piece.sql(
                    lookup.alias(),
                    lookup.from().orElseThrow().match().link().keys().get(0));
            String things =
                    thing(lookup).replaceFirst("(?<=[^aeiou])y$", "ie").replaceFirst("(?<=s|x|ch|sh)$", "e") + "s";
            added(
                    lookup,
                    Wording.free(lookup.role() + ".count", taken),
                    "CASE WHEN " + key + " IS NOT NULL THEN 1 END",
                    things,
                    grain,
                    DataModel.Duty.TALLY);
        }
    }

    private String kept(String name) {
        taken.add(name.toLowerCase(Locale.ROOT));
        return name;
    }

    /** Whether no row of its table is joined to two of the main table. */
    private static boolean isOnce(Lookup lookup) {
        return lookup.path().stream()
                .flatMap(each -> each.from().stream())
                .allMatch(step -> step.match().matched() == step.match().shared());
    }

    private void added(Lookup lookup, String name, String sql, String label, List<String> grain, DataModel.Duty duty) {
        fields.add(new JoinedField(
                new Column(name, Column.Kind.NUMBER, ""),
                lookup,
                "CAST(" + sql + " AS DOUBLE PRECISION)",
                new DataModel.Origin(lookup.role(), label, label, grain, duty)));
    }

    private String referring(Lookup.Step step, String key) {
        Link link = step.match().link();
        return requireNonNull(names.get(step.earlier().index())
                .get(link.columns().get(link.keys().indexOf(key))));
    }

    private boolean isKey(Lookup lookup, String column) {
        return lookup.from()
                        .filter(step -> step.match().link().keys().equals(List.of(column)))
                        .isPresent()
                || lookups.stream()
                        .flatMap(other -> other.from().stream())
                        .anyMatch(step -> step.earlier().index() == lookup.index()
                                && step.match().link().columns().equals(List.of(column)));
    }

    /**
     * Lines without a time of their own belong to something that happened, such as an order. Those are worth counting.
     */
    private boolean isEvent(Lookup lookup) {
        Predicate<Lookup> timed = each -> each.piece().columns().stream()
                .anyMatch(column -> column.kind() == Column.Kind.TIME && !isRepeat(each, column.name()));
        return lookup.path().size() == 2 && timed.test(lookup) && !timed.test(lookups.get(0));
    }

    /** What one of its rows is called: "pizza_types" gives "pizza type". */
    private static String thing(Lookup lookup) {
        List<String> words = new ArrayList<>(Wording.subject(lookup.role()));
        if (words.isEmpty()) {
            return lookup.role();
        }
        words.add(Wording.singular(words.remove(words.size() - 1)));
        return String.join(" ", words);
    }

    /** A column says whose it is where it would not be understood by itself. */
    private String label(Lookup lookup, String column) {
        if (lookup.index() == 0) {
            return column;
        }
        if (column.equalsIgnoreCase("name")) {
            return thing(lookup);
        }
        boolean vague = headings.getOrDefault(Wording.plain(column), 0L) > 1
                || Stream.of(Lexicon.NAME, Lexicon.WHOLE, Lexicon.VALUE).anyMatch(meaning -> meaning.is(column));
        String unit = Names.unit(column);
        return !vague || Wording.plain(column).startsWith(Wording.plain(thing(lookup)))
                ? column
                : thing(lookup) + " " + Names.phrase(column) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
