package org.chartwright.data.sql.engine;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.chartwright.core.DataException;
import org.chartwright.core.Parallel;
import org.chartwright.data.Row;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;

/** Runs SQL on pooled connections, and cancels it in the engine when the user cancels or the process ends. */
public final class Database implements AutoCloseable {

    private static final int FETCH_ROWS = 10_000;

    /** How a column of a result is read. */
    enum Form {
        NUMBER,
        TEXT,
        BYTES
    }

    /** Opens one more connection. */
    @FunctionalInterface
    public interface Connector {
        Connection connect() throws SQLException;
    }

    /** Takes one row of a result; returns whether to go on. */
    @FunctionalInterface
    public interface RowReader {
        boolean read(ResultSet row) throws SQLException;
    }

    /** Does something with a statement. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Statement statement) throws SQLException;
    }

    private final Connector connector;
    private final Function<SQLException, DataException> explain;
    private final int timeoutSeconds;
    private final String begin;
    private final Runnable cleanUp;
    private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();
    private final Set<Statement> running = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final Thread atExit = new Thread(this::abort, "Chartwright clean-up");
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "Chartwright query");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * A database that connects on first use.
     *
     * @param explain words a failure for the user
     * @param timeoutSeconds for each statement; 0 for none
     * @param begin SQL to run before each piece of work; may be empty
     * @param cleanUp runs once, at close or when the process ends
     */
    public Database(
            Connector connector,
            Function<SQLException, DataException> explain,
            int timeoutSeconds,
            String begin,
            Runnable cleanUp) {
        this.begin = begin;
        this.connector = connector;
        this.explain = explain;
        this.timeoutSeconds = timeoutSeconds;
        this.cleanUp = cleanUp;
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** Starts to connect in the background. A failure shows at the first real use. */
    public void warmUp() {
        threads.submit(() -> attempt(statement -> true, new AtomicReference<>()));
    }

    public void execute(String sql, IProgressMonitor monitor) {
        run(statement -> statement.execute(sql), monitor);
    }

    public void stream(String sql, RowReader reader, IProgressMonitor monitor) {
        run(
                statement -> {
                    // Only here, since PostgreSQL runs no query in parallel that is fetched in parts.
                    statement.setFetchSize(FETCH_ROWS);
                    try (ResultSet result = statement.executeQuery(sql)) {
                        boolean more = true;
                        while (more && result.next()) {
                            more = reader.read(result);
                        }
                        return more;
                    }
                },
                monitor);
    }

    /** A whole result. Columns of a character type give texts, as do bytes in UTF-8, and all others numbers. */
    public List<Row> rows(String sql, IProgressMonitor monitor) {
        return run(
                statement -> {
                    try (ResultSet result = statement.executeQuery(sql)) {
                        Form[] forms = forms(result);
                        List<Row> rows = new ArrayList<>();
                        while (result.next()) {
                            rows.add(read(result, forms));
                        }
                        return rows;
                    }
                },
                monitor);
    }

    private static Form[] forms(ResultSet result) throws SQLException {
        Form[] forms = new Form[result.getMetaData().getColumnCount()];
        for (int i = 0; i < forms.length; i++) {
            forms[i] = switch (result.getMetaData().getColumnType(i + 1)) {
                case Types.VARCHAR, Types.CHAR, Types.LONGVARCHAR, Types.NVARCHAR -> Form.TEXT;
                case Types.BLOB -> Form.BYTES;
                default -> Form.NUMBER;
            };
        }
        return forms;
    }

    static Row read(ResultSet result, Form[] forms) throws SQLException {
        @Nullable Object[] values = new @Nullable Object[forms.length];
        for (int i = 0; i < forms.length; i++) {
            if (forms[i] == Form.TEXT) {
                values[i] = result.getString(i + 1);
            } else if (forms[i] == Form.BYTES) {
                byte[] bytes = result.getBytes(i + 1);
                values[i] = bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
            } else {
                double number = result.getDouble(i + 1);
                values[i] = result.wasNull() || !Double.isFinite(number) ? null : (Object) (number + 0.0);
            }
        }
        return new Row(values);
    }

    /** Runs the work on another thread, so that this one can watch the monitor. */
    public <T> T run(Work<T> work, IProgressMonitor monitor) {
        AtomicReference<@Nullable Statement> current = new AtomicReference<>();
        try {
            return Parallel.await(
                    threads.submit(() -> {
                        try {
                            return attempt(work, current);
                        } catch (SQLException e) {
                            throw closed.get() ? new OperationCanceledException() : explain.apply(e);
                        }
                    }),
                    monitor);
        } catch (OperationCanceledException | RejectedExecutionException e) {
            Statement statement = current.get();
            if (statement != null) {
                cancel(statement);
            }
            throw new OperationCanceledException();
        }
    }

    private <T> T attempt(Work<T> work, AtomicReference<@Nullable Statement> current) throws SQLException {
        Connection pooled = idle.poll();
        Connection connection = pooled != null ? pooled : connector.connect();
        boolean healthy = false;
        try (Statement statement = connection.createStatement()) {
            running.add(statement);
            current.set(statement);
            try {
                if (timeoutSeconds > 0) {
                    statement.setQueryTimeout(timeoutSeconds);
                }
                if (!begin.isEmpty()) {
                    statement.execute(begin);
                }
                T result = work.run(statement);
                // An open transaction would hold its locks on the server while the user looks at charts.
                if (!connection.getAutoCommit()) {
                    connection.rollback();
                }
                healthy = true;
                return result;
            } finally {
                running.remove(statement);
            }
        } finally {
            if (healthy && !closed.get()) {
                idle.push(connection);
            } else {
                release(connection);
            }
        }
    }

    private static void cancel(Statement statement) {
        try {
            statement.cancel();
        } catch (SQLException ignored) {
            // It has ended by itself.
        }
    }

    private static void release(Connection connection) {
        try {
            connection.close();
        } catch (SQLException ignored) {
            // A lost connection is as good as a closed one.
        }
    }

    private void abort() {
        if (!closed.getAndSet(true)) {
            running.forEach(Database::cancel);
            threads.shutdown();
            idle.forEach(Database::release);
            cleanUp.run();
        }
    }

    @Override
    public void close() {
        abort();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException ignored) {
            // The process is already ending.
        }
    }
}
