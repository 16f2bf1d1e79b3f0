package org.chartwright.importer.jdbc;

import java.sql.Connection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.core.Contribution;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.Catalogue;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Database;
import org.eclipse.core.runtime.IProgressMonitor;

/** Leaves the rows in the server, and sends the queries there. The URL picks a contributed dialect. */
public final class JdbcImporter implements Importer {
    private static final int CONNECT_SECONDS = 15;
    private static final Pattern NAME_PART = Pattern.compile("\"((?:[^\"]|\"\")*)\"|([^.]+)");

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        Dialect dialect = dialect(source);
        boolean several = source.option(Several.SCHEMA).isPresent()
                || !Several.links(source).isEmpty()
                || source.option(Several.TABLE).isEmpty()
                        && source.option("query").isEmpty();
        if (source.option("query").isPresent()
                && (several || source.option(Several.TABLE).isPresent())) {
            throw new UsageException(
                    "Say what to read from the database: either tables, with --table or --schema, or one --query.");
        }
        int timeout = source.option("timeout")
                .map(seconds -> {
                    if (seconds.matches("[1-9]\\d{0,5}")) {
                        return Integer.parseInt(seconds);
                    }
                    throw new UsageException("--timeout takes a number of seconds, not \"" + seconds + "\".");
                })
                .orElse(600);
        Optional<String> password = source.option(Source.PASSWORD)
                .or(() -> Optional.ofNullable(System.getenv("CHARTWRIGHT_PASSWORD")))
                .filter(text -> !text.isEmpty());
        Failures failures = new Failures(source, password, timeout);
        Database database = new Database(
                () -> {
                    Properties credentials = new Properties();
                    source.option("user").ifPresent(user -> credentials.setProperty("user", user));
                    password.ifPresent(secret -> credentials.setProperty("password", secret));
                    Connection connection = dialect.connect(source.location(), credentials, CONNECT_SECONDS);
                    if (connection == null) {
                        throw new UsageException(
                                "The database URL cannot be read. Write it like jdbc:KIND://HOST:PORT/DATABASE.");
                    }
                    return connection;
                },
                failures::explain,
                timeout,
                dialect.begin(timeout).orElse(""),
                () -> {});
        try {
            if (several) {
                Source inSchema = Catalogue.withSchemaOfTable(source, any -> true);
                return Catalogue.open(
                        inSchema,
                        database,
                        dialect,
                        new ServerSchema(database, dialect, monitor).entries(inSchema.option(Several.SCHEMA)),
                        monitor);
            }
            String from = source.option("query")
                    .map(query -> "(" + query.strip().replaceFirst("[;\\s]+$", "") + "\n)")
                    .orElseGet(() -> table(source.option("table").orElseThrow(), dialect, database, monitor));
            if (!dialect.isOneStatement(from)) {
                throw new UsageException("--query takes one SELECT statement, and this has several.");
            }
            return new ServerTable(database, dialect, from).open(monitor);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static Dialect dialect(Source source) {
        List<Contribution<Dialect>> dialects = Extensions.installed()
                .read("org.chartwright.data.sql.dialects", "dialect", Dialect.class, entry -> entry);
        Function<Contribution<Dialect>, String> prefix =
                entry -> entry.declaration().find("prefix").orElse("jdbc:" + entry.id() + ":");
        return dialects.stream()
                .filter(entry -> source.location().startsWith(prefix.apply(entry)))
                .findFirst()
                .orElseThrow(() -> UsageException.unknown(
                        "kind of database",
                        source.location().replaceFirst("(?s)(jdbc:\\w*:?).*", "$1"),
                        dialects.stream().map(prefix).toList()))
                .call(dialect -> dialect);
    }

    /** The name as SQL. It is taken as typed, and in lower case if only that exists, as SQL would fold it. */
    private static String table(String name, Dialect dialect, Database database, IProgressMonitor monitor) {
        UnaryOperator<String> quoted = text -> NAME_PART
                .matcher(text)
                .results()
                .map(part -> dialect.identifier(
                        part.group(1) == null ? part.group(2) : part.group(1).replace("\"\"", "\"")))
                .collect(Collectors.joining("."));
        String folded = name.toLowerCase(Locale.ROOT);
        if (folded.equals(name) || name.contains("\"")) {
            return quoted.apply(name);
        }
        try {
            database.rows("SELECT 1 FROM " + quoted.apply(name) + " WHERE 1 = 0", monitor);
            return quoted.apply(name);
        } catch (Failures.NoSuchTable e) {
            return quoted.apply(folded);
        }
    }
}
