package org.chartwright.data.sql.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.DataException;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.sql.Dialect;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Rows in a database, as SQL sees them.
 *
 * @param sql what follows FROM: a relation whose columns are c0, c1 and so on, of type double, timestamp or text
 */
public record Relation(String sql, List<Column> columns) implements Relations {
    @Override
    public Relation with(Set<String> wanted, boolean inOrder) {
        return this;
    }

    /** The position of a column, from 0; -1 if it has none of that name. */
    public int indexOf(String column) {
        return columns.stream().map(Column::name).toList().indexOf(column);
    }
    /** Looks at the types of a table or query, and wraps it so that its columns are numbers, times and texts. */
    public static Relation describe(Database database, Dialect dialect, String from, IProgressMonitor monitor) {
        List<Cast> casts = Cast.exact(database, dialect, from, Integer.MAX_VALUE, monitor);
        return of(from, casts.size(), casts);
    }

    /** Some columns of a table or query that has so many in all. */
    public static Relation of(String from, int width, List<Cast> casts) {
        return new Relation(
                IntStream.range(0, casts.size())
                        .mapToObj(i -> casts.get(i).sql() + " AS c" + i)
                        .collect(Collectors.joining(", ", "(SELECT ", " FROM " + Cast.aliased(from, width) + ")")),
                casts.stream().map(Cast::column).toList());
    }

    /** The refusal of a table past the limit on columns. */
    public static DataException tooWide() {
        return new DataException("The table has more than " + Formats.number(Importers.MAX_COLUMNS)
                + " columns, which is the limit. Keep fewer, or turn columns into rows.");
    }

    /** The names with blanks filled in and repeats numbered; each change goes into the notes. */
    public static List<String> distinctNames(List<String> names, Consumer<String> notes) {
        Set<String> taken = new HashSet<>(names);
        Set<String> seen = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String given = names.get(i);
            String name = given;
            if (given.isEmpty() || !seen.add(given)) {
                String stem = given.isEmpty() ? "Column " + (i + 1) : given;
                name = stem;
                for (int n = 2; !taken.add(name); n++) {
                    name = stem + " " + n;
                }
                notes.accept(
                        "Column " + (i + 1) + (given.isEmpty() ? " has no name" : " repeats the name \"" + given + "\"")
                                + " and is called \"" + name + "\".");
            }
            distinct.add(name);
        }
        return distinct;
    }
}
