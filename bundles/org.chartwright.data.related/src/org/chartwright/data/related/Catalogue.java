package org.chartwright.data.related;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chartwright.core.DataException;
import org.chartwright.core.Parallel;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Database;
import org.chartwright.data.sql.engine.SqlStore;
import org.eclipse.core.runtime.IProgressMonitor;

/** Makes one table of those in a database, where their rows stay. */
public final class Catalogue {
    /** The most tables of a schema, before stacking. */
    private static final int MOST = 500;

    /**
     * A table or view.
     *
     * @param reader gives its columns without reading a row, as a store that is never closed
     */
    public record Entry(String name, boolean view, List<Link> declared, Supplier<SqlStore> reader) {}

    private Catalogue() {}

    /** The source with a table such as "sales.orders" taken apart, if it names no schema otherwise. */
    public static Source withSchemaOfTable(Source source, Predicate<String> isSchema) {
        String[] parts = source.option(Several.TABLE).orElse("").split("\\.", 2);
        return parts.length == 2 && source.option(Several.SCHEMA).isEmpty() && isSchema.test(parts[0])
                ? source.withOption(Several.SCHEMA, parts[0]).withOption(Several.TABLE, parts[1])
                : source;
    }

    /** Views count only if the user names them, or if there are no tables. The store takes the database over. */
    public static Store open(
            Source source, Database database, Dialect dialect, List<Entry> entries, IProgressMonitor monitor) {
        Engine engine = new Engine(database, dialect, Optional.empty(), monitor);
        List<String> skips = Several.values(source, Several.SKIP);
        List<String> named = Several.tablesNamedBy(source);
        Predicate<Entry> isNamed = entry -> named.stream().anyMatch(entry.name::equalsIgnoreCase);
        boolean onlyNamed = Several.values(source, Several.JOIN).contains(Several.NONE)
                && source.option(Several.TABLE).isPresent()
                && named.stream()
                        .allMatch(name -> entries.stream().map(Entry::name).anyMatch(name::equalsIgnoreCase))
                && (entries.size() > Assembly.MOST_TABLES || named.size() == 1);
        boolean onlyViews = entries.stream().allMatch(Entry::view);
        List<Entry> wanted = entries.stream()
                .filter(entry -> isNamed.test(entry) || !onlyNamed && (!entry.view || onlyViews))
                .filter(entry -> skips.stream().noneMatch(entry.name::equalsIgnoreCase))
                .toList();
        if (wanted.size() > MOST) {
            throw Assembly.tooMany(source, Formats.count(wanted.size(), "table"), MOST);
        }
        List<Piece> shapes = Parallel.map(wanted, 1, entry -> naming(entry.name, () -> piece(entry)), monitor);
        // The limit is checked before any table is counted.
        Assembly.groups(shapes, source);
        List<Piece> pieces = Parallel.map(
                shapes,
                1,
                piece -> naming(
                        piece.name(),
                        () -> piece.with(
                                piece.relation(), engine.count(piece.relation().sql()))),
                monitor);
        return Assembly.of(
                engine,
                Assembly.groups(
                        pieces.stream().filter(piece -> piece.rows() > 0).toList(), source),
                pieces.stream()
                        .filter(piece -> piece.rows() == 0)
                        .map(piece -> piece.member(DataModel.Use.UNUSED))
                        .toList(),
                source,
                skips.stream()
                        .map(skip -> Assembly.skipped(
                                skip, entries.stream().map(Entry::name).anyMatch(skip::equalsIgnoreCase)))
                        .toList());
    }

    private static Piece piece(Entry entry) {
        SqlStore store = entry.reader.get();
        return new Piece(
                entry.name,
                entry.name,
                entry.name,
                true,
                store.whole(false),
                0,
                Set.of(),
                store.contents(),
                entry.declared,
                List.of());
    }

    private static Piece naming(String table, Supplier<Piece> work) {
        try {
            return work.get();
        } catch (DataException e) {
            throw new DataException("Cannot read " + table + ". " + e.getMessage()
                    + " To go on without it, add --skip \"" + table + "\".");
        }
    }
}
