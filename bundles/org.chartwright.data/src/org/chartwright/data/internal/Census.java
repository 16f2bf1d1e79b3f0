package org.chartwright.data.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Parallel;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * The statistics of a profile's values, each measured when it is first asked for. The number of queries does not depend
 * on the rows.
 */
final class Census {
    private static final int COLUMNS_PER_QUERY = 25;
    private static final int MEASURES = 4;

    /** What the store counts of one value. The extremes of a text are NaN. */
    private record Counted(Profile.Value value, long present, long distinct, double min, double max) {}

    private final Profile profile;
    private final List<Filter> filters;
    private final Map<Profile.Value, Stats> stats = new ConcurrentHashMap<>();

    Census(Profile profile, List<Filter> filters) {
        this.profile = profile;
        this.filters = filters;
    }

    /** The statistics of one value, which cost a query unless it was measured or its levels were counted before. */
    Stats of(Profile.Value value) {
        if (value.text() && !stats.containsKey(value)) {
            profile.aggregates()
                    .known(levels(value))
                    .filter(counts -> counts.size() <= Stats.MAX_LEVELS)
                    .ifPresent(counts -> stats.putIfAbsent(value, ofLevels(counts)));
        }
        measure(List.of(value), new NullProgressMonitor());
        return requireNonNull(stats.get(value));
    }

    /**
     * The same where a guess will do, as in screening. For a category, they then come from the given answer to the
     * query that counts its levels.
     */
    Stats guess(Profile.Value value, Function<Query, List<Row>> answer) {
        return profile.whole()
                        || !value.text()
                        || sampled(value, new NullProgressMonitor()).size() > Stats.MAX_LEVELS
                ? of(value)
                : ofLevels(answer.apply(levels(value)));
    }

    /** How many groups an expression is known to make, with one for a missing value; 0 if it has not been measured. */
    long groups(Expr expr) {
        return Stream.of(true, false)
                .flatMap(text -> Stream.ofNullable(stats.get(new Profile.Value(expr, text))))
                .mapToLong(own -> own.distinct() + Long.signum(own.missing()))
                .sum();
    }

    private Stats ofLevels(List<Row> counts) {
        long present = (long) counts.stream().mapToDouble(row -> row.number(1)).sum();
        return new Stats(
                profile.rows(),
                Math.max(0, profile.rows() - present),
                counts.size(),
                Double.NaN,
                Double.NaN,
                new double[0],
                values(counts));
    }

    /** Computes the statistics of several values together. */
    void measure(List<Profile.Value> wanted, IProgressMonitor monitor) {
        List<Profile.Value> values =
                wanted.stream().filter(value -> !stats.containsKey(value)).toList();
        if (values.isEmpty()) {
            return;
        }
        // The sample is drawn while the store counts.
        Supplier<List<Counted>> drawing = () -> {
            profile.memory(monitor);
            return List.of();
        };
        List<Supplier<List<Counted>>> tasks = new ArrayList<>(List.of(drawing));
        batches(values).forEach(batch -> tasks.add(() -> count(batch, monitor)));
        List<Counted> counted = Parallel.map(tasks, 1, Supplier::get, monitor).stream()
                .flatMap(List::stream)
                .toList();
        if (profile.store().sharesScans()) {
            profile.aggregates()
                    .fetch(
                            counted.stream()
                                    .filter(own -> own.distinct <= Stats.MAX_LEVELS
                                            && sampled(own.value, monitor).size() < own.distinct)
                                    .map(own -> levels(own.value))
                                    .toList(),
                            monitor);
        }
        List<Stats> found = Parallel.map(counted, 4, own -> stats(own, monitor), monitor);
        for (int i = 0; i < values.size(); i++) {
            stats.put(values.get(i), found.get(i));
            if (filters.isEmpty() && found.get(i).missing() == 0) {
                profile.aggregates().neverMissing(values.get(i).expr());
                if (found.get(i).min() > 0) {
                    profile.aggregates().neverMissing(new Expr.Log(values.get(i).expr()));
                }
            }
        }
    }

    /** The queries that {@link #measure} asks of all rows. Each counts the rows too. */
    static List<Query> counting(List<Profile.Value> values) {
        return batches(values).map(Census::query).toList();
    }

    private static Stream<List<Profile.Value>> batches(List<Profile.Value> values) {
        return IntStream.iterate(0, from -> from < values.size(), from -> from + COLUMNS_PER_QUERY)
                .mapToObj(from -> values.subList(from, Math.min(values.size(), from + COLUMNS_PER_QUERY)));
    }

    /** For each value its count, distinct count, least and greatest; a text has the count for those. Then the rows. */
    private static Query query(List<Profile.Value> batch) {
        Stream<Measure> measures = batch.stream()
                .flatMap(value -> Stream.of(
                                Measure.Statistic.COUNT,
                                Measure.Statistic.DISTINCT,
                                value.text() ? Measure.Statistic.COUNT : Measure.Statistic.MIN,
                                value.text() ? Measure.Statistic.COUNT : Measure.Statistic.MAX)
                        .map(statistic -> Measure.of(statistic, value.expr())));
        return Query.of(
                List.of(), Stream.concat(measures, Stream.of(Measure.ROWS)).toList());
    }

    private List<Counted> count(List<Profile.Value> batch, IProgressMonitor monitor) {
        Row row = profile.query(query(batch).where(filters), false, monitor).get(0);
        return IntStream.range(0, batch.size())
                .mapToObj(i -> new Counted(
                        batch.get(i),
                        (long) row.number(MEASURES * i),
                        (long) row.number(MEASURES * i + 1),
                        batch.get(i).text() ? Double.NaN : row.number(MEASURES * i + 2),
                        batch.get(i).text() ? Double.NaN : row.number(MEASURES * i + 3)))
                .toList();
    }

    private Stats stats(Counted counted, IProgressMonitor monitor) {
        boolean text = counted.value.text();
        return new Stats(
                profile.rows(),
                profile.rows() - counted.present,
                counted.distinct,
                counted.min,
                counted.max,
                text ? new double[0] : profile.memory(monitor).sorted(counted.value.expr(), filters),
                text || counted.distinct <= Stats.MAX_LEVELS ? values(groups(counted, monitor)) : List.of());
    }

    private Query levels(Profile.Value value) {
        return Query.of(List.of(value.expr()), List.of(Measure.ROWS))
                .where(filters)
                .where(Filter.present(value.expr()));
    }

    private List<Row> sampled(Profile.Value value, IProgressMonitor monitor) {
        return profile.query(levels(value), true, monitor);
    }

    /** The sample's, unless it has none or lacks some of a few. */
    private List<Row> groups(Counted counted, IProgressMonitor monitor) {
        List<Row> groups = sampled(counted.value, monitor);
        return groups.size() < counted.distinct && (counted.distinct <= Stats.MAX_LEVELS || groups.isEmpty())
                ? profile.aggregates().query(levels(counted.value).top(Stats.MAX_LEVELS, 0), monitor)
                : groups;
    }

    private static List<Object> values(List<Row> groups) {
        return groups.stream().sorted().map(row -> row.value(0)).toList();
    }
}
