package org.chartwright.ui.services;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.SourceFiles;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;

/** Shares imported rows between editors, and frees them when the last lets go. */
public final class TablePool {
    /** Rows as they were imported, and the state of their file at that time. */
    private record Entry(Table table, String stamp, Set<Lease> holders) {}

    private final HeadStart headStart;
    private final Passwords passwords;
    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    TablePool(HeadStart headStart, Passwords passwords) {
        this.headStart = headStart;
        this.passwords = passwords;
    }

    public Lease lease() {
        return new Lease();
    }

    /** One editor's hold on the tables that it opened. */
    public final class Lease implements AutoCloseable {
        private boolean closed;

        /** The table as its file is now. Rows that are imported already are used again if they can be. */
        public Table open(Source source, IProgressMonitor monitor) {
            String stamp = stamp(source);
            headStart.take(source, monitor).ifPresent(table -> enter(table, stamp));
            for (Entry entry : entries) {
                boolean same = entry.stamp().equals(stamp)
                        && entry.table().source().location().equals(source.location());
                if (same && hold(entry)) {
                    Source own = source.withOption(
                            Source.PASSWORD,
                            entry.table().source().option(Source.PASSWORD).orElse(""));
                    Optional<Table> table = entry.table().source().equals(own)
                            ? Optional.of(entry.table())
                            : entry.table().reinterpret(own, monitor);
                    if (table.isPresent()) {
                        return table.get();
                    }
                }
            }
            return enter(
                    passwords.open(
                            source,
                            withPassword -> headStart.toolkit().importers().open(withPassword, monitor)),
                    stamp);
        }

        private Table enter(Table table, String stamp) {
            synchronized (TablePool.this) {
                if (closed) {
                    table.close();
                    throw new OperationCanceledException();
                }
                entries.add(new Entry(table, stamp, new HashSet<>(Set.of(this))));
            }
            return table;
        }

        private boolean hold(Entry entry) {
            synchronized (TablePool.this) {
                boolean alive = !closed && entries.contains(entry);
                if (alive) {
                    entry.holders().add(this);
                }
                return alive;
            }
        }

        /** Makes the next opening of these tables read their source again. */
        public void expire() {
            synchronized (TablePool.this) {
                entries.replaceAll(entry ->
                        entry.holders().contains(this) ? new Entry(entry.table(), "expired", entry.holders()) : entry);
            }
        }

        /** Lets go of all rows but those behind this table. */
        public void keepOnly(Table table) {
            release(entry -> !entry.table().sharesRows(table));
        }

        @Override
        public void close() {
            synchronized (TablePool.this) {
                closed = true;
            }
            release(entry -> true);
        }

        private void release(Predicate<Entry> which) {
            synchronized (TablePool.this) {
                for (Entry entry : entries) {
                    if (which.test(entry)
                            && entry.holders().remove(this)
                            && entry.holders().isEmpty()) {
                        entries.remove(entry);
                        // Freeing a large table takes a moment, which the UI thread does not have.
                        Job.createSystem("Closing a table", (ICoreRunnable)
                                        monitor -> entry.table().close())
                                .schedule();
                    }
                }
            }
        }
    }

    static String stamp(Source source) {
        return SourceFiles.of(source).stamp();
    }

    synchronized void close() {
        entries.forEach(entry -> entry.table().close());
        entries.clear();
    }
}
