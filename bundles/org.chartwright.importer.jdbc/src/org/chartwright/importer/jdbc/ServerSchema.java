package org.chartwright.importer.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.model.Link;
import org.chartwright.data.related.Catalogue;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Database;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** The tables of a schema in a server, and their foreign keys, as its driver lists them. */
record ServerSchema(Database database, Dialect dialect, IProgressMonitor monitor) {
    private static final String[] KINDS = {"TABLE", "PARTITIONED TABLE", "FOREIGN TABLE", "VIEW", "MATERIALIZED VIEW"};

    /** Without a name, the connection's own. A name may start with a catalog. */
    List<Catalogue.Entry> entries(Optional<String> named) {
        return database.run(
                statement -> {
                    Connection connection = statement.getConnection();
                    String[] parts = named.orElse(Objects.toString(connection.getSchema(), ""))
                            .split("\\.", 2);
                    String catalog = parts.length > 1 ? parts[0] : connection.getCatalog();
                    String schema = parts[parts.length - 1];
                    if (schema.isEmpty() || catalog == null) {
                        throw new UsageException(
                                "Say what to read from the database: --schema NAME, --table NAME or --query \"SELECT …\".");
                    }
                    List<Catalogue.Entry> entries = list(connection.getMetaData(), catalog, schema);
                    if (entries.isEmpty()) {
                        entries = list(connection.getMetaData(), catalog, schema.toLowerCase(Locale.ROOT));
                    }
                    if (entries.isEmpty()) {
                        throw new DataException("The database has no table in the schema " + schema
                                + ". Check the name, or use --schema, --table or --query.");
                    }
                    return entries;
                },
                monitor);
    }

    private List<Catalogue.Entry> list(DatabaseMetaData meta, String catalog, String schema) throws SQLException {
        Map<String, Boolean> views = new TreeMap<>();
        // The schema is taken as a pattern, in which an underscore is any character.
        try (ResultSet tables = meta.getTables(catalog, schema, "%", KINDS)) {
            while (tables.next()) {
                if (schema.equals(tables.getString("TABLE_SCHEM"))) {
                    views.put(
                            tables.getString("TABLE_NAME"),
                            tables.getString("TABLE_TYPE").endsWith("VIEW"));
                }
            }
        }
        Optional<String> parts = dialect.partitions(schema);
        if (parts.isPresent()) {
            try (Statement statement = meta.getConnection().createStatement();
                    ResultSet partitions = statement.executeQuery(parts.get())) {
                while (partitions.next()) {
                    // Their rows are in their parent too, so they count as views of it.
                    views.replace(partitions.getString(1), true);
                }
            }
        }
        String prefix = (catalog.equals(meta.getConnection().getCatalog()) ? "" : dialect.identifier(catalog) + ".")
                + dialect.identifier(schema) + ".";
        List<Catalogue.Entry> entries = new ArrayList<>();
        for (Map.Entry<String, Boolean> table : views.entrySet()) {
            String name = table.getKey();
            entries.add(new Catalogue.Entry(
                    name,
                    table.getValue(),
                    table.getValue() ? List.of() : links(meta, catalog, schema, name),
                    () -> new ServerTable(database, dialect, prefix + dialect.identifier(name)).open(monitor)));
        }
        return entries;
    }

    private static List<Link> links(DatabaseMetaData meta, @Nullable String catalog, String schema, String table)
            throws SQLException {
        Map<String, Link> links = new LinkedHashMap<>();
        try (ResultSet keys = meta.getImportedKeys(catalog, schema, table)) {
            while (keys.next()) {
                if (schema.equals(keys.getString("PKTABLE_SCHEM"))) {
                    links.merge(
                            keys.getString("FK_NAME") + " " + keys.getString("PKTABLE_NAME"),
                            new Link(
                                    table,
                                    List.of(keys.getString("FKCOLUMN_NAME")),
                                    keys.getString("PKTABLE_NAME"),
                                    List.of(keys.getString("PKCOLUMN_NAME"))),
                            Link::and);
                }
            }
        } catch (java.sql.SQLFeatureNotSupportedException ignored) {
            // Trino has no keys.
        }
        return List.copyOf(links.values());
    }
}
