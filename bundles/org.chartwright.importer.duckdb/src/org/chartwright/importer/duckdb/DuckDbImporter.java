package org.chartwright.importer.duckdb;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.Container;
import org.chartwright.data.model.Link;
import org.chartwright.data.model.Part;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.Catalogue;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.Database;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.SqlStore;
import org.eclipse.core.runtime.IProgressMonitor;

/** Queries a DuckDB file in place, read-only. Its views are not read, since one could read any other file. */
public final class DuckDbImporter implements Container {
    private static final String ATTACHED = "attached";

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        DuckDb engine = attach(source, monitor);
        try {
            Source inSchema = Catalogue.withSchemaOfTable(source, schemas(engine, monitor)::contains);
            return Catalogue.open(
                    inSchema, engine.database(), engine.dialect(), entries(engine, inSchema, monitor), monitor);
        } catch (RuntimeException e) {
            engine.database().close();
            throw e;
        }
    }

    @Override
    public void parts(Source source, Consumer<Part> taker, IProgressMonitor monitor) {
        DuckDb engine = attach(source, monitor);
        List<Catalogue.Entry> entries;
        try (Database database = engine.database()) {
            entries = entries(engine, source, monitor);
        }
        for (Catalogue.Entry entry : entries) {
            taker.accept(new Part(
                    entry.name(),
                    true,
                    entry.declared(),
                    any -> open(Several.withOnly(source.withOption(Several.TABLE, entry.name()), List.of()), monitor)));
        }
    }

    private static DuckDb attach(Source source, IProgressMonitor monitor) {
        if (!source.isFile()) {
            throw new UsageException("A DuckDB database cannot come from standard input. Name its file.");
        }
        DuckDb engine = new DuckDb();
        try {
            engine.database()
                    .execute(
                            "ATTACH "
                                    + engine.dialect()
                                            .literal(source.path()
                                                    .toAbsolutePath()
                                                    .toString()) + " AS " + ATTACHED + " (TYPE duckdb, READ_ONLY)",
                            monitor);
            return engine;
        } catch (RuntimeException e) {
            engine.database().close();
            if (!(e.getCause() instanceof SQLException failure)) {
                throw e;
            }
            String said = String.valueOf(failure.getMessage());
            throw new DataException(
                    source.name()
                            + (said.contains("Could not set lock") || said.contains("used by another process")
                                    ? " is open for writing in another program. Close it there first."
                                    : said.contains("version number")
                                            ? " was written by a version of DuckDB that is not read. Export its tables as Parquet."
                                            : " is no DuckDB database, or is damaged or encrypted. If it is SQLite's, add --format sqlite."),
                    e);
        }
    }

    private static List<String> schemas(DuckDb engine, IProgressMonitor monitor) {
        return engine
                .database()
                .rows(
                        "SELECT schema_name FROM duckdb_tables() WHERE database_name = '" + ATTACHED
                                + "' GROUP BY 1 ORDER BY schema_name <> 'main', count(*) DESC, 1",
                        monitor)
                .stream()
                .map(row -> row.value(0).toString())
                .toList();
    }

    private static List<Catalogue.Entry> entries(DuckDb engine, Source source, IProgressMonitor monitor) {
        List<String> schemas = schemas(engine, monitor);
        if (schemas.isEmpty()) {
            throw new NoRowsException(source.name() + " has no tables. Views are not read.");
        }
        String schema = source.option(Several.SCHEMA)
                .map(wanted -> schemas.stream()
                        .filter(wanted::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> UsageException.unknown("schema", wanted, schemas)))
                .orElse(schemas.get(0));
        Database database = engine.database();
        Dialect dialect = engine.dialect();
        String own = " WHERE database_name = '" + ATTACHED + "' AND schema_name = " + dialect.literal(schema);
        Map<Object, Link> links = new LinkedHashMap<>();
        for (Row row : database.rows(
                "SELECT constraint_index, table_name, unnest(constraint_column_names), referenced_table, unnest(referenced_column_names) FROM duckdb_constraints()"
                        + own + " AND constraint_type = 'FOREIGN KEY'",
                monitor)) {
            links.merge(
                    List.of(row.value(0), row.value(1)),
                    new Link(
                            row.value(1).toString(),
                            List.of(row.value(2).toString()),
                            row.value(3).toString(),
                            List.of(row.value(4).toString())),
                    Link::and);
        }
        return database.rows("SELECT table_name FROM duckdb_tables()" + own + " ORDER BY 1", monitor).stream()
                .map(row -> row.value(0).toString())
                .map(name -> new Catalogue.Entry(
                        name,
                        false,
                        links.values().stream()
                                .filter(link -> link.table().equals(name))
                                .toList(),
                        () -> new SqlStore(
                                database,
                                dialect,
                                Relation.describe(
                                        database,
                                        dialect,
                                        ATTACHED + "." + dialect.identifier(schema) + "." + dialect.identifier(name),
                                        monitor),
                                new Contents(List.of(), Map.of()))))
                .toList();
    }
}
