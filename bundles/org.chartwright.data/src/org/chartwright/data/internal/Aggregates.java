package org.chartwright.data.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Store;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Spares a store the scans for measures that it has already given for the same groups of the same rows, or for finer
 * ones.
 */
final class Aggregates {
    static final int MOST_GROUPS = 5000;
    private static final int MOST_MEASURES = 100;
    private static final int REMEMBERED_CELLS = 400_000;

    /** Which groups of which rows a query is about. */
    private record Grouping(List<Expr> keys, Set<Filter> filters, Optional<Fold> fold, List<Expr> folded) {
        Query asking(List<Measure> measures) {
            Query query = Query.of(keys, measures).where(List.copyOf(filters));
            return fold.map(by -> query.folded(by, folded)).orElse(query);
        }

        boolean hasRowsOf(Grouping other) {
            return fold.equals(other.fold) && folded.equals(other.folded) && other.filters.containsAll(filters);
        }

        /** What is left to do of a query with another grouping, once these rows are chosen. */
        Query beyond(Grouping other, Query query) {
            Query left = Query.of(other.keys, query.measures())
                    .where(other.filters.stream()
                            .filter(filter -> !filters.contains(filter))
                            .toList());
            return query.largest() < 0
                    ? left.page(query.offset(), query.limit())
                    : left.top(query.limit(), query.largest());
        }
    }

    private final Store store;
    private final Set<Expr> complete = ConcurrentHashMap.newKeySet();
    private final Map<Grouping, KnownGroups> known = new ConcurrentHashMap<>();

    private final AtomicInteger cells = new AtomicInteger();

    Aggregates(Store store) {
        this.store = store;
    }

    /** Learns that every row has a value, so that a filter for it changes no answer. */
    void neverMissing(Expr value) {
        complete.add(value);
    }

    /** @param finer a query to ask in its place if there is need, whose answer serves others too */
    List<Row> query(Query query, Supplier<Optional<Query>> finer, IProgressMonitor monitor) {
        return known(query)
                .or(() -> finer.get().flatMap(other -> {
                    ask(other, monitor);
                    return known(query);
                }))
                .orElseGet(() -> ask(query, monitor));
    }

    List<Row> query(Query query, IProgressMonitor monitor) {
        return query(query, Optional::empty, monitor);
    }

    private List<Row> ask(Query query, IProgressMonitor monitor) {
        if (query.measures().isEmpty()
                || query.largest() >= 0
                || query.limit() < Query.MAX_ROWS
                || query.offset() > 0) {
            return store.query(query, monitor);
        }
        List<Row> rows = store.query(grouping(query).asking(query.measures()), monitor);
        if (rows.size() <= MOST_GROUPS) {
            remember(Map.of(query, rows));
        }
        return rows;
    }

    /** The answer, if it takes no scan. */
    Optional<List<Row>> known(Query query) {
        Grouping wanted = grouping(query);
        return source(wanted, query)
                .map(entry -> entry.getValue().answer(entry.getKey().beyond(wanted, query)));
    }

    boolean knows(Query query) {
        return source(grouping(query), query).isPresent();
    }

    /** The fewest groups that answer a query. */
    private Optional<Map.Entry<Grouping, KnownGroups>> source(Grouping wanted, Query query) {
        return known.entrySet().stream()
                .filter(entry -> !query.measures().isEmpty()
                        && entry.getKey().hasRowsOf(wanted)
                        && entry.getValue().answers(entry.getKey().beyond(wanted, query)))
                .min(Comparator.comparingInt(entry -> entry.getValue().size()));
    }

    /**
     * Has a store that shares scans answer some queries with measures together. Any other store is left to answer them
     * when they are asked.
     *
     * @param few whether some keys are known to make so few groups that they may be asked for together
     * @return whether anything was fetched
     */
    boolean fetch(Collection<Query> queries, Predicate<List<Expr>> few, IProgressMonitor monitor) {
        List<Query> merged = queries.stream()
                .filter(query -> store.sharesScans() && !knows(query))
                .collect(Collectors.groupingBy(
                        this::grouping, LinkedHashMap::new, Collectors.mapping(Query::measures, Collectors.toList())))
                .entrySet()
                .stream()
                .flatMap(alike -> merged(alike.getValue()).map(alike.getKey()::asking))
                .toList();
        Map<Query, List<Row>> answers = store.queryAll(Rollup.packed(merged, few), monitor);
        remember(answers);
        return !answers.isEmpty();
    }

    void fetch(Collection<Query> queries, IProgressMonitor monitor) {
        fetch(queries, any -> false, monitor);
    }

    /** Several lists of measures as one, unless that would be too wide for a server. Quantiles stay apart. */
    private static Stream<List<Measure>> merged(List<List<Measure>> lists) {
        List<Measure> all = lists.stream().flatMap(List::stream).distinct().toList();
        return all.size() > MOST_MEASURES
                ? lists.stream()
                : all.stream()
                        .collect(
                                Collectors.partitioningBy(measure -> measure.statistic() == Measure.Statistic.QUANTILE))
                        .values()
                        .stream()
                        .filter(part -> !part.isEmpty());
    }

    private Grouping grouping(Query query) {
        return new Grouping(
                query.keys(),
                query.filters().stream()
                        .filter(filter -> filter.test() != Filter.Test.PRESENT || !isNeverMissing(filter.value()))
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                query.fold(),
                query.folded());
    }

    private boolean isNeverMissing(Expr value) {
        return complete.contains(value)
                || value instanceof Expr.Period period && isNeverMissing(period.time())
                || value instanceof Expr.Compress compress && isNeverMissing(compress.number())
                || value instanceof Expr.YearStart start && isNeverMissing(start.year())
                || value instanceof Expr.Bin bin && isNeverMissing(bin.number());
    }

    /** Keeps all of some answers, if need be in place of all earlier ones. */
    private void remember(Map<Query, List<Row>> answers) {
        int added = answers.entrySet().stream()
                .mapToInt(answer -> (answer.getKey().keys().size()
                                + answer.getKey().measures().size())
                        * answer.getValue().size())
                .sum();
        if (cells.addAndGet(added) > REMEMBERED_CELLS) {
            known.clear();
            cells.set(added);
        }
        answers.forEach(
                (query, rows) -> known.compute(grouping(query), (any, before) -> KnownGroups.of(query, rows, before)));
    }
}
