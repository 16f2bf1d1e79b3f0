package org.chartwright.data.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.eclipse.jdt.annotation.Nullable;

/** Answers queries that group twice. */
final class Regrouping {
    private Regrouping() {}

    static boolean isNeeded(Query query) {
        return query.measures().stream().anyMatch(measure -> measure.first().isPresent());
    }

    /** Asks one query for the measures of rows, and one over another for each measure with stages, and joins them. */
    static List<Row> staged(Query query, Function<Query, List<Row>> ask) {
        int keys = query.keys().size();
        List<Measure> plain = query.measures().stream()
                .filter(measure -> measure.first().isEmpty())
                .toList();
        Map<Row, @Nullable Object[]> groups = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(plain).filter(some -> !some.isEmpty()),
                        query.measures().stream()
                                .filter(measure -> measure.first().isPresent())
                                .map(List::of))
                .forEach(asked -> {
                    for (Row row : ask.apply(nested(query.keys(), asked, query))) {
                        @Nullable
                        Object[] values = groups.computeIfAbsent(
                                Rows.of(keys, row::get),
                                any -> new @Nullable Object[query.measures().size()]);
                        for (int m = 0; m < values.length; m++) {
                            int at = asked.indexOf(query.measures().get(m));
                            values[m] = at < 0 ? values[m] : row.get(keys + at);
                        }
                    }
                });
        return groups.entrySet().stream()
                .map(group -> Rows.of(
                        keys + query.measures().size(),
                        i -> i < keys ? group.getKey().get(i) : group.getValue()[i - keys]))
                .sorted(
                        query.largest() < 0
                                ? Comparator.<Row>naturalOrder()
                                : MemoryEngine.largestFirst(keys + query.largest()))
                .skip(query.offset())
                .limit(query.limit())
                .toList();
    }

    private static Query nested(List<Expr> keys, List<Measure> measures, Query whole) {
        Measure outer = measures.get(0);
        if (outer.first().isEmpty()) {
            Query rows = Query.of(keys, measures).where(whole.filters());
            return whole.groups().map(rows::over).orElse(rows);
        }
        Measure.Stage stage = outer.first().get();
        List<Expr> finer = Stream.concat(keys.stream(), stage.keys().stream()).toList();
        boolean ratio = outer.statistic() == Measure.Statistic.RATIO;
        List<Expr> operands = ratio
                ? List.of(Query.column(finer.size()), Query.column(finer.size() + 1))
                : outer.statistic() == Measure.Statistic.LAST
                        ? List.of(Query.column(finer.size()), Query.column(keys.size()))
                        : List.of(Query.column(finer.size()));
        return Query.of(
                        IntStream.range(0, keys.size())
                                .<Expr>mapToObj(Query::column)
                                .toList(),
                        List.of(new Measure(outer.statistic(), operands, outer.fraction())))
                .over(nested(
                        finer,
                        ratio
                                ? stage.measure().operands().stream()
                                        .map(Aggregate.MAX::of)
                                        .toList()
                                : List.of(stage.measure()),
                        whole));
    }

    /** The query of the table's own rows that another is over, however many lie between. */
    static Query innermost(Query query) {
        return query.groups().map(Regrouping::innermost).orElse(query);
    }

    /** Answers a query over another, given the answer to the innermost. */
    static List<Row> inHeap(Query query, List<Row> innermost) {
        if (query.groups().isEmpty()) {
            if (innermost.size() >= Query.MAX_ROWS) {
                throw new UsageException("Combining this field takes " + Formats.number(Query.MAX_ROWS)
                        + " groups or more, which is the limit for this source. Keep fewer rows with --where.");
            }
            return innermost;
        }
        Query inner = query.groups().get();
        List<Row> rows = inHeap(inner, innermost);
        List<Column> columns = IntStream.range(
                        0, inner.keys().size() + inner.measures().size())
                .mapToObj(i -> new Column(
                        Query.column(i).column(),
                        rows.stream().anyMatch(row -> row.get(i) instanceof String)
                                ? Column.Kind.TEXT
                                : Column.Kind.NUMBER,
                        ""))
                .toList();
        return MemoryEngine.of(columns, rows).query(query);
    }
}
