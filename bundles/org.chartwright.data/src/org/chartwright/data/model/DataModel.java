package org.chartwright.data.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Names;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.Table;
import org.chartwright.data.internal.ProfiledTable;
import org.chartwright.data.words.Lexicon;

/**
 * How several tables became one.
 *
 * @param links those that were found or stated, followed or not
 * @param origins by field name; empty unless something was joined
 * @param aliases other names for fields, such as that of a key in the table that it was looked up in
 * @param versions the old and the new one, if two versions of a table were stacked
 */
public record DataModel(
        List<Member> tables,
        List<Connection> links,
        Map<String, Origin> origins,
        Map<String, String> aliases,
        Optional<Versions> versions) {
    /** That of a source with one table. */
    public static final DataModel NONE = new DataModel(List.of(), List.of(), Map.of(), Map.of(), Optional.empty());

    /** The field that joined lines get if they have a quantity and a price. */
    public static final String REVENUE = "Revenue";

    /** A store that knows how it was made. */
    public interface Holder {
        DataModel model();

        List<CleaningStep.Taken> cleaning();
    }

    /** What became of a table. */
    public enum Use {
        MAIN,
        STACKED,
        LOOKUP,
        UNUSED
    }

    /**
     * A table, or a stack of them.
     *
     * @param parts the tables that were stacked; empty if it is one
     * @param dated whether its name has a number or a month, so that others like it may follow
     */
    public record Member(String name, long rows, Use use, List<Column> columns, List<Member> parts, boolean dated) {
        /** One whose name says nothing of a period. */
        public Member(String name, long rows, Use use, List<Column> columns, List<Member> parts) {
            this(name, rows, use, columns, parts, false);
        }
    }

    /** A link, with how many rows of its table found no match. */
    public record Connection(Link link, boolean followed, long unmatched) {}

    /** What a column is in its own table. */
    public enum Duty {
        DATA,
        /** It refers to another table. */
        KEY,
        /** It was added, and is 1 for each row of its table. */
        TALLY
    }

    /**
     * Where a field comes from.
     *
     * @param table the name of its table, or of the role in which that was looked up
     * @param heading what that table calls it
     * @param label the name to make its label of, which tells it from like columns of other tables
     * @param grain the fields that tell the rows of its table apart; none if each row is one of them
     */
    public record Origin(String table, String heading, String label, List<String> grain, Duty duty) {}

    /** Two stacked versions, and the field that tells them apart by the levels {@link #OLD} and {@link #NEW}. */
    public record Versions(String field, Member before, Member after) {
        public static final String OLD = "Old";
        public static final String NEW = "New";
    }

    public static DataModel of(Store store) {
        return store instanceof Holder holder ? holder.model() : NONE;
    }

    public static DataModel of(Table table) {
        return table instanceof ProfiledTable rows ? rows.imported().model() : NONE;
    }

    public Optional<Member> main() {
        return tables.stream().filter(table -> table.use() == Use.MAIN).findFirst();
    }

    public List<Link> followed() {
        return links.stream().filter(Connection::followed).map(Connection::link).toList();
    }

    /**
     * The source with this main table and these links stated, so that other rows cannot change what is guessed. A dated
     * table is never stated, since that would keep next month's from being stacked with it.
     */
    public Source statedIn(Source source) {
        return followed().isEmpty() || tables.stream().anyMatch(table -> table.use() != Use.UNUSED && table.dated())
                ? source
                : Several.withOnly(
                        source.withOption(Several.TABLE, main().orElseThrow().name()), followed());
    }

    public Optional<Origin> origin(String field) {
        return Optional.ofNullable(origins.get(field));
    }

    /** The fields that tell apart the rows of the table that a field comes from. */
    public List<String> grain(String field) {
        return origin(field).map(Origin::grain).orElse(List.of());
    }

    /** Whether a field is the {@link #REVENUE} that nobody asked for. */
    public boolean isRevenue(Field field, Table table) {
        return !origins.isEmpty()
                && field.name().equals(REVENUE)
                && field.formula()
                        .filter(formula -> !table.source().formulas().contains(formula))
                        .isPresent();
    }

    /** Whether a looked-up text is called "name", or is called for its table, as "product" and "product name" are. */
    public boolean namesRows(Field field) {
        String thing = Names.words(field.heading()).stream()
                .filter(word -> !Lexicon.NAME.has(word))
                .collect(Collectors.joining());
        return field.kind() == Column.Kind.TEXT
                && origin(field.name())
                        .filter(origin -> !origin.grain().isEmpty() && origin.duty() == Duty.DATA)
                        .map(origin -> String.join("", Names.words(origin.table())))
                        .filter(table ->
                                table.matches(".*" + Pattern.quote(thing.replaceFirst("y$", "")) + "(y|ies|e?s)?"))
                        .isPresent();
    }

    /** Whether all that a field comes from is repeated on the rows that look it up. */
    public boolean isLookedUp(Field field) {
        return !origins.isEmpty()
                && !field.origins().isEmpty()
                && field.origins().stream().noneMatch(name -> grain(name).isEmpty());
    }

    public boolean has(String field, Duty duty) {
        return origin(field).filter(origin -> origin.duty() == duty).isPresent();
    }

    /**
     * The field that a name stands for: itself if it is one of those known, or else the one looked-up field that has it
     * as its bare name, or the one that differs only in letter case. Any other name comes back as it is.
     *
     * @throws UsageException if several tables have such a column
     */
    public String resolve(String name, Collection<String> known) {
        if (known.contains(name)) {
            return name;
        }
        List<String> named = known.stream()
                .filter(field -> origin(field)
                        .filter(origin -> field.equals(origin.table() + "." + name))
                        .isPresent())
                .toList();
        if (named.size() > 1) {
            throw new UsageException(
                    "Several tables have a column \"" + name + "\". Say which: " + String.join(", ", named) + ".");
        }
        List<String> alike = named.isEmpty()
                ? known.stream().filter(name::equalsIgnoreCase).distinct().toList()
                : named;
        return aliases.containsKey(name) && named.isEmpty() || alike.size() != 1
                ? aliases.getOrDefault(name, name)
                : alike.get(0);
    }
}
