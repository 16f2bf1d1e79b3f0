package org.chartwright.importer.jdbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Column;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Cast;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.Database;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.SqlStore;
import org.eclipse.core.runtime.IProgressMonitor;

/** A table or query in a server, whose columns are looked at without reading more than its first rows. */
record ServerTable(Database database, Dialect dialect, String from) {
    private static final int FIRST_ROWS = 1000;

    /** With the columns that can be read, and a note on each other. */
    SqlStore open(IProgressMonitor monitor) {
        List<String> notes = new ArrayList<>();
        List<Cast> found = Cast.exact(database, dialect, from, FIRST_ROWS, monitor);
        List<String> names = Relation.distinctNames(
                found.stream().map(cast -> cast.column().name()).toList(), notes::add);
        List<Cast> all = IntStream.range(0, names.size())
                .mapToObj(i -> found.get(i).named(names.get(i)))
                .toList();
        List<Cast> kept = all.isEmpty() ? all : readable(all, all.size(), monitor);
        if (kept.isEmpty()) {
            throw new DataException(
                    "The table has no column that can be read. Cast one to a number, a time or text in --query.");
        }
        Map<String, List<String>> orders = new HashMap<>();
        for (Cast cast : all) {
            if (!kept.contains(cast)) {
                notes.add(cast.column().name() + " is left out, since the server cannot give its type, " + cast.type()
                        + ", as a number, a time or text.");
            } else if (cast.column().kind() == Column.Kind.TEXT) {
                dialect.levels(
                                cast.type(),
                                "(SELECT " + cast.alias() + " FROM " + Cast.aliased(from, all.size()) + " WHERE 1 = 0)")
                        .ifPresent(sql -> orders.put(
                                cast.column().name(),
                                database.rows(sql, monitor).stream()
                                        .map(row -> row.value(0).toString())
                                        .toList()));
            }
        }
        return new SqlStore(database, dialect, Relation.of(from, all.size(), kept), new Contents(notes, orders));
    }

    /** Those that the server accepts. A list that it refuses is tried in halves. */
    private List<Cast> readable(List<Cast> casts, int width, IProgressMonitor monitor) {
        try {
            database.rows("SELECT * FROM " + Relation.of(from, width, casts).sql() + " t WHERE 1 = 0", monitor);
            return casts;
        } catch (Failures.Refused e) {
            int half = casts.size() / 2;
            return half == 0
                    ? List.of()
                    : Stream.of(casts.subList(0, half), casts.subList(half, casts.size()))
                            .flatMap(part -> readable(part, width, monitor).stream())
                            .toList();
        }
    }
}
