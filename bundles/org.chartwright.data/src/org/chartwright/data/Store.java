package org.chartwright.data;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;

/** The rows that an importer opened, wherever they are kept. It must be safe to use from several threads. */
public interface Store extends AutoCloseable {
    List<Column> columns();

    /** Every guess that the importer made, and everything that it left out. */
    List<String> notes();

    /** The values of a text column in the order that the source declares for them; empty if it declares none. */
    default List<String> order(String column) {
        return List.of();
    }

    /** Answers a query. Unless the query says otherwise, groups may come in any order. */
    List<Row> query(Query query, IProgressMonitor monitor);

    /**
     * Whether it answers a query {@linkplain Query#over over} another. If not, it is asked the inner one, and the rest
     * is done in the heap. No store is given a measure with a first stage.
     */
    default boolean groupsTwice() {
        return false;
    }

    /** Whether {@link #queryAll} is so much lighter than its single queries that they are worth collecting. */
    default boolean sharesScans() {
        return false;
    }

    /**
     * Answers several queries in as few scans as it can. Each has measures, and neither an order nor a limit of its
     * own.
     *
     * @return the answers, without any that would have made a result too long
     */
    default Map<Query, List<Row>> queryAll(List<Query> queries, IProgressMonitor monitor) {
        return queries.stream().distinct().collect(Collectors.toMap(query -> query, query -> query(query, monitor)));
    }

    /**
     * About {@code size} of the rows that pass the filters, with all columns. Which ones depends on their values, not
     * on their order.
     *
     * @param rows how many rows pass the filters
     */
    List<Row> sample(List<Filter> filters, int size, long rows, IProgressMonitor monitor);

    @Override
    void close();
}
