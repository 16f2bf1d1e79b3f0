package org.chartwright.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A question for a table. With measures, it gives one row for each combination of keys; without, it gives the keys of
 * each row. The columns of the result are the keys, then the measures.
 */
public final class Query {
    /** No result is longer than this, so that rows stay in the engine. */
    public static final int MAX_ROWS = 200_000;

    /** Sorts rows by one key, with missing values last. Ties go by the other keys. */
    public record Order(int key, boolean descending) {}

    private record Parts(
            List<Expr> keys,
            List<Measure> measures,
            List<Filter> filters,
            Optional<Fold> fold,
            List<Expr> folded,
            int largest,
            int limit,
            long offset,
            Optional<Order> order,
            Optional<Query> groups) {}

    private final Parts parts;

    private Query(Parts parts) {
        this.parts = parts;
    }

    public static Query of(List<Expr> keys, List<Measure> measures) {
        return new Query(new Parts(
                List.copyOf(keys),
                List.copyOf(measures),
                List.of(),
                Optional.empty(),
                List.of(),
                -1,
                MAX_ROWS,
                0,
                Optional.empty(),
                Optional.empty()));
    }

    /** Measures over all rows. */
    public static Query of(Measure... measures) {
        return of(List.of(), List.of(measures));
    }

    /** This query on the rows that also pass these filters. */
    public Query where(List<Filter> more) {
        List<Filter> all =
                Stream.concat(filters().stream(), more.stream()).distinct().toList();
        return new Query(
                new Parts(keys(), measures(), all, fold(), folded(), largest(), limit(), offset(), order(), groups()));
    }

    public Query where(Filter... more) {
        return where(List.of(more));
    }

    /** Only the groups with the largest values of a measure, largest first; ties go by key. */
    public Query top(int count, int measure) {
        return cut(measure, 0, count);
    }

    /** A stretch of rows in the order of their source. */
    public Query page(long offset, int count) {
        return cut(-1, offset, count);
    }

    private Query cut(int largest, long offset, int count) {
        return new Query(new Parts(
                keys(),
                measures(),
                filters(),
                fold(),
                folded(),
                largest,
                Math.min(count, MAX_ROWS),
                offset,
                order(),
                groups()));
    }

    /** For a query without measures: its rows in this order. */
    public Query sorted(Optional<Order> by) {
        return new Query(
                new Parts(keys(), measures(), filters(), fold(), folded(), largest(), limit(), offset(), by, groups()));
    }

    public Optional<Order> order() {
        return parts.order();
    }

    /**
     * This query on the result of another, in place of the table's rows. Its expressions name the columns of that
     * result by {@link #column}.
     */
    public Query over(Query inner) {
        return new Query(new Parts(
                keys(),
                measures(),
                filters(),
                fold(),
                folded(),
                largest(),
                limit(),
                offset(),
                order(),
                Optional.of(inner)));
    }

    /** A column of the result that a query is {@linkplain #over over}, from 0. */
    public static Expr.Ref column(int index) {
        return new Expr.Ref("#" + index);
    }

    /** The query whose result this one is over. */
    public Optional<Query> groups() {
        return parts.groups();
    }

    public Query folded(Fold by) {
        return folded(by, by.columns().stream().<Expr>map(Expr.Ref::new).toList());
    }

    /** The same where the fold's columns may be computed. */
    public Query folded(Fold by, List<Expr> values) {
        return new Query(new Parts(
                keys(),
                measures(),
                filters(),
                Optional.of(by),
                List.copyOf(values),
                largest(),
                limit(),
                offset(),
                order(),
                groups()));
    }

    /** The value of each of the fold's columns. */
    public List<Expr> folded() {
        return parts.folded();
    }

    public List<Expr> keys() {
        return parts.keys();
    }

    public List<Measure> measures() {
        return parts.measures();
    }

    public List<Filter> filters() {
        return parts.filters();
    }

    /** The fold to apply before the filters. */
    public Optional<Fold> fold() {
        return parts.fold();
    }

    /** The index of the measure that orders the result, or -1. */
    public int largest() {
        return parts.largest();
    }

    public int limit() {
        return parts.limit();
    }

    public long offset() {
        return parts.offset();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Query query && parts.equals(query.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return parts.toString();
    }
}
