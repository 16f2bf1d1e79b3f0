package org.chartwright.tests;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.chartwright.data.Column;
import org.chartwright.data.Filter;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Store;
import org.eclipse.core.runtime.IProgressMonitor;

/** Counts the calls that make a store scan its rows, and shows their queries. */
record CountingStore(Store store, AtomicInteger count, Consumer<Query> watcher) implements Store {
    CountingStore(Store store, AtomicInteger count) {
        this(store, count, any -> {});
    }

    @Override
    public List<Column> columns() {
        return store.columns();
    }

    @Override
    public List<String> notes() {
        return store.notes();
    }

    @Override
    public List<Row> query(Query query, IProgressMonitor monitor) {
        count.incrementAndGet();
        watcher.accept(query);
        return store.query(query, monitor);
    }

    @Override
    public boolean sharesScans() {
        return store.sharesScans();
    }

    @Override
    public Map<Query, List<Row>> queryAll(List<Query> queries, IProgressMonitor monitor) {
        count.addAndGet(queries.isEmpty() ? 0 : 1);
        queries.forEach(watcher);
        return store.queryAll(queries, monitor);
    }

    @Override
    public List<Row> sample(List<Filter> filters, int size, long rows, IProgressMonitor monitor) {
        return store.sample(filters, size, rows, monitor);
    }

    @Override
    public void close() {
        store.close();
    }
}
