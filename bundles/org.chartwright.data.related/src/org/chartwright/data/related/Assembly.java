package org.chartwright.data.related;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.DataException;
import org.chartwright.data.Brief;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.joins.Joining;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.related.stacks.Likeness;
import org.chartwright.data.related.stacks.Provenance;
import org.chartwright.data.related.stacks.Stack;
import org.chartwright.data.sql.engine.Relation;

/** The steps from single tables to one: stack, and then join. */
final class Assembly {
    /** The most tables that are left after stacking. */
    static final int MOST_TABLES = 100;

    private Assembly() {}

    static DataException tooMany(Source source, String tables, int limit) {
        return new DataException(source.name() + " has " + tables + ", and the limit is " + limit
                + ". Name fewer, or use --table with --join none to read just one.");
    }

    /**
     * Tables of one name go by their labels, which leaves that name to their stack. A declared link stays within its
     * file.
     */
    private static List<Piece> namedApart(List<Piece> given) {
        Map<String, Long> uses = given.stream()
                .collect(Collectors.groupingBy(piece -> piece.name().toLowerCase(Locale.ROOT), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<String> names = given.stream()
                .map(piece -> Wording.free(
                        uses.get(piece.name().toLowerCase(Locale.ROOT)) > 1
                                ? piece.label().replace('/', ' ')
                                : piece.name(),
                        taken))
                .toList();
        Map<String, String> byPlace = new HashMap<>();
        IntStream.range(0, given.size())
                .forEach(i -> byPlace.put(given.get(i).beside(given.get(i).name()), names.get(i)));
        return IntStream.range(0, given.size())
                .mapToObj(i -> given.get(i)
                        .named(names.get(i))
                        .declaring(given.get(i).declared().stream()
                                .map(link -> new Link(
                                        link.table(),
                                        link.columns(),
                                        byPlace.getOrDefault(given.get(i).beside(link.target()), link.target()),
                                        link.keys()))
                                .toList()))
                .toList();
    }

    /** Whether the user wants one table by itself, so that no other need be read. */
    static Optional<String> only(Source source) {
        return source.option(Several.TABLE)
                .filter(any -> Several.values(source, Several.JOIN).equals(List.of(Several.NONE)));
    }

    /** The pieces with names that differ, in the groups that are to be stacked. */
    static List<List<Piece>> groups(List<Piece> given, Source source) {
        List<Piece> pieces = namedApart(given);
        List<String> named = Several.tablesNamedBy(source);
        List<List<Piece>> groups =
                Likeness.groups(pieces, piece -> named.stream().anyMatch(piece::answersTo));
        if (groups.size() > MOST_TABLES) {
            throw tooMany(source, Formats.count(groups.size(), "different table"), MOST_TABLES);
        }
        return groups;
    }

    static Store of(
            Engine engine, List<List<Piece>> groups, List<DataModel.Member> empty, Source source, List<String> notes) {
        if (groups.isEmpty()) {
            throw new DataException(source.name() + " holds no table with rows. " + String.join(" ", notes));
        }
        Set<String> taken = groups.stream()
                .flatMap(List::stream)
                .map(piece -> piece.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
        List<Piece> tables = new ArrayList<>();
        for (List<Piece> group : groups) {
            String table = "t" + tables.size();
            if (group.size() == 1) {
                tables.add(stored(engine, group.get(0), table));
            } else {
                engine.monitor().subTask("Stacking " + Formats.count(group.size(), "table"));
                String common = common(group);
                String name =
                        Wording.free(taken.contains(common.toLowerCase(Locale.ROOT)) ? "all " + common : common, taken);
                tables.add(new Stack(engine, forTable(source, name), Provenance.ofFiles(group)).ofFiles(name, table));
            }
        }
        return Joining.of(engine, tables, empty, source, notes);
    }

    private static Piece stored(Engine engine, Piece piece, String table) {
        if (engine.workshop().isEmpty()) {
            return piece;
        }
        engine.database()
                .execute(
                        "CREATE TABLE " + table + " AS SELECT * FROM "
                                + piece.relation().sql(),
                        engine.monitor());
        return piece.with(new Relation(table, piece.columns()), piece.rows());
    }

    /** The words that all names have. It stays the same when next month's file joins them. */
    private static String common(List<Piece> group) {
        List<String> words = new ArrayList<>(Wording.subject(group.get(0).name()));
        group.forEach(piece -> words.retainAll(Wording.subject(piece.name())));
        return words.isEmpty() ? "stack" : String.join("_", words);
    }

    /** The source with only the types that are meant for one table, under the names of that table's columns. */
    static Source forTable(Source source, String table) {
        Map<String, FieldOverride> types = new HashMap<>(source.overrides());
        List<String> subject = Wording.subject(table);
        source.overrides().forEach((name, said) -> {
            int dot = name.regionMatches(true, 0, table + ".", 0, table.length() + 1)
                    ? table.length()
                    : name.indexOf('.');
            if (dot > 0
                    && (Wording.subject(name.substring(0, dot)).equals(subject)
                            || Wording.namesTable(name.substring(0, dot), table))) {
                types.put(name.substring(dot + 1), said);
            }
        });
        return source.withConditions(List.of()).withBrief(Brief.NONE.withFields(types));
    }

    /** The note on something that the user wants left out. */
    static String skipped(String name, boolean found) {
        return found ? "Left out " + name + ", as asked." : "There is no " + name + " to skip.";
    }
}
