package org.chartwright.data.sql.engine;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Column;
import org.chartwright.data.Row;
import org.chartwright.data.sql.Dialect;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** An embedded DuckDB of its own, with a private folder for what it spills and for files in the making. */
public final class DuckDb {
    private static final long LARGE_BYTES = 64L << 20;

    private final boolean onDisk;
    private final Path folder;
    private final Database database;
    private final Dialect dialect = new DuckDbDialect();
    private volatile @Nullable DuckDBConnection first;

    /** Starts the engine in the background. Closing its database frees everything. */
    public DuckDb() {
        this(0);
    }

    /**
     * One for a file of so many bytes. A large one's table is compressed into the folder, which is then quicker than
     * memory.
     */
    public DuckDb(long bytes) {
        onDisk = bytes >= Long.getLong("chartwright.diskBytes", LARGE_BYTES);
        try {
            folder = Files.createTempDirectory("chartwright-");
        } catch (IOException e) {
            throw DataException.of("make a folder in", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        database = new Database(this::connect, DuckDb::explain, 0, "", this::cleanUp);
        database.warmUp();
    }

    public Database database() {
        return database;
    }

    public Dialect dialect() {
        return dialect;
    }

    public Path folder() {
        return folder;
    }

    /**
     * A path as SQL. DuckDB reads brackets, stars and question marks as patterns, so such a file gets a plain alias.
     */
    public String pathLiteral(Path file) throws IOException {
        Path plain = file.toAbsolutePath();
        if (plain.toString().replace(File.separatorChar, '/').matches("(?s).*[*?\\[\\]{}\\\\].*")) {
            Path alias = folder.resolve("source-" + System.nanoTime());
            try {
                plain = Files.createSymbolicLink(alias, plain);
            } catch (FileSystemException | UnsupportedOperationException e) {
                plain = Files.copy(file, alias);
            }
        }
        return dialect.literal(plain.toString());
    }

    /** Makes a table of two text columns, k and v, from the pairs that the filler hands over. */
    public void createPairs(
            String table, Consumer<BiConsumer<String, @Nullable String>> filler, IProgressMonitor monitor) {
        database.execute("CREATE OR REPLACE TABLE " + table + " (k VARCHAR, v VARCHAR)", monitor);
        try (DuckDBConnection connection = connect();
                DuckDBAppender appender = connection.createAppender(table)) {
            // The filler runs on a query's thread while this one waits, so the two never use the appender at once.
            appender.unsafeBreakThreadConfinement();
            filler.accept((key, value) -> {
                try {
                    appender.beginRow().append(key).append(value).endRow();
                } catch (SQLException e) {
                    throw explain(e);
                }
            });
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /**
     * Makes a table of the columns c0, c1 and so on, as text or else as doubles, from the rows that the filler hands
     * over.
     */
    public void createTable(
            String table, List<Column> columns, Consumer<Consumer<Row>> filler, IProgressMonitor monitor) {
        database.execute(
                IntStream.range(0, columns.size())
                        .mapToObj(i -> "c" + i + (columns.get(i).kind() == Column.Kind.TEXT ? " VARCHAR" : " DOUBLE"))
                        .collect(Collectors.joining(", ", "CREATE OR REPLACE TABLE " + table + " (", ")")),
                monitor);
        try (DuckDBConnection connection = connect();
                DuckDBAppender appender = connection.createAppender(table)) {
            // The filler runs on a query's thread while this one waits, so the two never use the appender at once.
            appender.unsafeBreakThreadConfinement();
            filler.accept(row -> append(appender, row));
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    private static void append(DuckDBAppender appender, Row row) {
        try {
            appender.beginRow();
            for (int i = 0; i < row.size(); i++) {
                Object value = row.get(i);
                if (value == null) {
                    appender.appendNull();
                } else if (value instanceof Double number) {
                    appender.append(number.doubleValue());
                } else {
                    appender.append(value.toString());
                }
            }
            appender.endRow();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Whether a dialect is that of an engine in this process, which can read and write this one's files. */
    public static boolean speaks(Dialect dialect) {
        return dialect instanceof DuckDbDialect;
    }

    private synchronized DuckDBConnection connect() throws SQLException {
        DuckDBConnection root = first;
        if (root == null) {
            Properties settings = new Properties();
            settings.setProperty("temp_directory", folder.resolve("spill").toString());
            settings.setProperty("memory_limit", System.getProperty("chartwright.memory", "2GB"));
            root = (DuckDBConnection) dialect.connect("jdbc:duckdb:", settings, 0);
            first = root;
            if (onDisk) {
                // Nothing has to outlive the process, so there is no log and no last checkpoint.
                execute(
                        root,
                        "ATTACH "
                                + dialect.literal(
                                        folder.resolve("stored.duckdb").toString())
                                + " AS stored (STORAGE_VERSION 'latest', RECOVERY_MODE 'no_wal_writes'); PRAGMA disable_checkpoint_on_shutdown");
            }
        }
        DuckDBConnection own = root.duplicate();
        if (onDisk) {
            execute(own, "USE stored");
        }
        return own;
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static DataException explain(SQLException failure) {
        String reason = String.valueOf(failure.getMessage())
                .lines()
                .filter(line -> !line.contains("pending query result"))
                .findFirst()
                .orElse("")
                .replaceFirst("^(Error: )?[\\w ]+ Error: ", "");
        return new DataException("The table could not be processed: " + reason, failure);
    }

    private void cleanUp() {
        try (Connection root = first;
                Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException | SQLException ignored) {
            // What is left is in the system's temporary folder, and nobody is there to tell.
        }
    }
}
