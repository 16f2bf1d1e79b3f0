package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.model.Mentions;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The groups that a store gave for some keys, with each measure that it has given of them. They also answer a query
 * whose keys and further filters follow from those keys, such as months from days, if its measures follow from those of
 * parts.
 */
final class KnownGroups {
    private final List<Expr> keys;
    private final List<Row> groups;
    private final Map<Measure, double[]> values = new ConcurrentHashMap<>();
    private final MemoryEngine engine;

    private KnownGroups(List<Expr> keys, List<Row> groups) {
        this.keys = keys;
        this.groups = groups;
        engine = MemoryEngine.ofValues(keys, groups);
    }

    /**
     * Those of an answer. What was known before stays if it has the same groups, which a table in a server need not.
     */
    static KnownGroups of(Query query, List<Row> answer, @Nullable KnownGroups before) {
        int width = query.keys().size();
        List<Row> rows = new ArrayList<>(answer);
        Collections.sort(rows);
        List<Row> groups = rows.stream().map(row -> Rows.of(width, row::get)).toList();
        KnownGroups known =
                before != null && before.groups.equals(groups) ? before : new KnownGroups(query.keys(), groups);
        for (int m = 0; m < query.measures().size(); m++) {
            known.values.put(
                    query.measures().get(m), Series.of(rows, width + m, false).values());
        }
        return known;
    }

    int size() {
        return groups.size();
    }

    /** Whether it can answer a query that has only the filters which its rows have not passed yet. */
    boolean answers(Query query) {
        return isAskedAsItIs(query)
                || !keys.isEmpty()
                        && Rollup.merges(query)
                        && query.keys().stream().allMatch(this::tells)
                        && query.filters().stream().map(Filter::value).allMatch(this::tells)
                        && Rollup.parts(query).stream().allMatch(this::has);
    }

    /** What is the same throughout a group is its own least and greatest. */
    private boolean has(Measure measure) {
        return values.containsKey(measure)
                || (measure.statistic() == Measure.Statistic.MIN || measure.statistic() == Measure.Statistic.MAX)
                        && !keys.isEmpty()
                        && tells(measure.operands().get(0));
    }

    private boolean isAskedAsItIs(Query query) {
        return query.filters().isEmpty()
                && query.keys().equals(keys)
                && query.measures().stream().allMatch(this::has);
    }

    private boolean tells(Expr value) {
        return keys.contains(value)
                || !(value instanceof Expr.Ref)
                        && Mentions.operands(value).stream().allMatch(this::tells);
    }

    List<Row> answer(Query query) {
        boolean same = isAskedAsItIs(query);
        return engine.answer(
                query,
                (parts, measure) -> same
                        ? parts.of(Measure.Statistic.MAX, column(measure))
                        : Rollup.merged(parts, measure, this::column));
    }

    private double[] column(Measure measure) {
        double[] given = values.get(measure);
        return given != null ? given : engine.values(measure.operands().get(0), List.of());
    }
}
