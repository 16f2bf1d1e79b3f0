package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.model.Mentions;

/**
 * Finer queries from whose answers a query follows, and how. One query by day answers those by month, by weekday and of
 * any stretch of days. One that keeps all values apart answers each that merges some into "Other", which depends on
 * earlier answers and on the size of a picture.
 */
final class Rollup {
    private static final Set<Measure.Statistic> MERGEABLE = EnumSet.of(
            Measure.Statistic.ROWS,
            Measure.Statistic.COUNT,
            Measure.Statistic.SUM,
            Measure.Statistic.MEAN,
            Measure.Statistic.VARIANCE,
            Measure.Statistic.MIN,
            Measure.Statistic.MAX);

    private Rollup() {}

    /** Whether it has measures, and they follow from those of parts. */
    static boolean merges(Query query) {
        return !query.measures().isEmpty()
                && query.measures().stream().allMatch(measure -> MERGEABLE.contains(measure.statistic()));
    }

    /** The query without "Other", if it has one. */
    static Optional<Query> apart(Query query) {
        if (!merges(query) || query.keys().stream().noneMatch(Expr.Keep.class::isInstance)) {
            return Optional.empty();
        }
        Query finer = Query.of(
                        query.keys().stream()
                                .map(key -> key instanceof Expr.Keep keep ? keep.value() : key)
                                .toList(),
                        parts(query))
                .where(query.filters());
        return Optional.of(
                query.fold().map(fold -> finer.folded(fold, query.folded())).orElse(finer));
    }

    /**
     * The query by the columns that its keys read, or without keys by those of its filters, if they make few groups.
     *
     * @param fixed filters that the store must apply, since they may spare it most of the rows
     */
    static Optional<Query> byColumns(Query query, List<Filter> fixed, Predicate<List<Expr>> few) {
        if (!merges(query) || query.fold().isPresent()) {
            return Optional.empty();
        }
        Stream<Expr> read = query.keys().isEmpty()
                ? query.filters().stream()
                        .filter(filter -> !fixed.contains(filter) && filter.test() != Filter.Test.PRESENT)
                        .map(Filter::value)
                : query.keys().stream();
        List<Expr> columns = read.<Expr>flatMap(Mentions::columns).distinct().toList();
        return Optional.of(columns)
                .filter(any -> !columns.isEmpty() && few.test(columns))
                .map(any -> Query.of(columns, parts(query))
                        .where(query.filters().stream()
                                .filter(filter -> fixed.contains(filter)
                                        || !Mentions.columns(filter.value()).allMatch(columns::contains))
                                .toList()));
    }

    /**
     * Queries of the same rows by several columns at once, as far as those make few groups. A server groups once for
     * each.
     */
    static List<Query> packed(List<Query> queries, Predicate<List<Expr>> few) {
        // A query with a median and a count needs both in groups of its own keys.
        Set<List<Expr>> needed = queries.stream()
                .filter(query -> !merges(query))
                .map(Query::keys)
                .collect(Collectors.toSet());
        List<Query> packs = new ArrayList<>();
        queries.stream()
                .filter(query -> !needed.contains(query.keys()))
                .sorted(Comparator.comparing((Query query) -> -query.keys().size())
                        .thenComparing(Query::toString))
                .forEach(query -> {
                    for (int i = 0; i < packs.size(); i++) {
                        Optional<Query> both = together(packs.get(i), query).filter(any -> few.test(any.keys()));
                        if (both.isPresent()) {
                            packs.set(i, both.get());
                            return;
                        }
                    }
                    packs.add(query);
                });
        queries.stream().filter(query -> needed.contains(query.keys())).forEach(packs::add);
        return packs;
    }

    private static Optional<Query> together(Query a, Query b) {
        boolean alike = Set.copyOf(a.filters()).equals(Set.copyOf(b.filters()))
                && Stream.of(a, b)
                        .allMatch(
                                query -> query.fold().isEmpty() && !query.keys().isEmpty());
        return alike
                ? Optional.of(Query.of(union(a.keys(), b.keys()), union(parts(a), parts(b)))
                        .where(a.filters()))
                : Optional.empty();
    }

    private static <T> List<T> union(List<T> a, List<T> b) {
        return Stream.concat(a.stream(), b.stream()).distinct().toList();
    }

    /** The measures that the finer groups need. */
    static List<Measure> parts(Query query) {
        return query.measures().stream()
                .flatMap(measure -> switch (measure.statistic()) {
                    // Sums of whole numbers are exact, so equal means stay equal.
                    case MEAN ->
                        Stream.of(like(measure, Measure.Statistic.COUNT), like(measure, Measure.Statistic.SUM));
                    case VARIANCE ->
                        Stream.of(
                                like(measure, Measure.Statistic.COUNT), like(measure, Measure.Statistic.MEAN), measure);
                    default -> Stream.of(measure);
                })
                .distinct()
                .toList();
    }

    private static Measure like(Measure measure, Measure.Statistic statistic) {
        return new Measure(statistic, measure.operands(), 0);
    }

    /** A measure of each group, where the rows of the aggregation are the finer groups. */
    static double[] merged(Aggregation groups, Measure measure, Function<Measure, double[]> ofParts) {
        Function<Measure.Statistic, double[]> part = statistic -> ofParts.apply(like(measure, statistic));
        return switch (measure.statistic()) {
            case ROWS, COUNT ->
                Arrays.stream(groups.of(Measure.Statistic.SUM, ofParts.apply(measure)))
                        .map(count -> Double.isNaN(count) ? 0 : count)
                        .toArray();
            case MEAN ->
                groups.of(
                        Measure.Statistic.RATIO,
                        part.apply(Measure.Statistic.SUM),
                        part.apply(Measure.Statistic.COUNT));
            case VARIANCE ->
                groups.pooledVariances(
                        part.apply(Measure.Statistic.COUNT),
                        part.apply(Measure.Statistic.MEAN),
                        ofParts.apply(measure));
            default -> groups.of(measure.statistic(), ofParts.apply(measure));
        };
    }
}
