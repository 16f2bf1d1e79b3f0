package org.chartwright.data.sql.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.sql.Dialect;

/** Turns one query into SQL. */
final class SqlWriter {
    /** So many keys settle the order of rows that tie, so that pages fit together. */
    private static final int TIE_BREAKERS = 24;

    private final Dialect dialect;
    private final SqlValues values;
    private final String from;

    SqlWriter(Dialect dialect, Relation relation, Optional<Fold> fold, List<Expr> folded) {
        this.dialect = dialect;
        values = new SqlValues(dialect, relation.columns());
        from = fold.map(by -> folded(relation, by, folded)).orElse(relation.sql()) + " t";
    }

    private String folded(Relation relation, Fold fold, List<Expr> folded) {
        List<Object> keys = fold.keys();
        StringBuilder key = new StringBuilder("CASE p.i");
        StringBuilder value = new StringBuilder("CASE p.i");
        StringJoiner parts = new StringJoiner(", ");
        for (int i = 0; i < keys.size(); i++) {
            key.append(" WHEN " + i + " THEN " + values.literal(keys.get(i)));
            value.append(" WHEN " + i + " THEN " + values.sql(folded.get(i)));
            parts.add("(" + i + ")");
        }
        values.alias(fold.key(), "fk", keys.get(0) instanceof String);
        values.alias(fold.value(), "fv", values.isText(folded.get(0)));
        return "(SELECT r.*, " + key + " END AS fk, " + value + " END AS fv FROM " + relation.sql()
                + " r CROSS JOIN (VALUES " + parts + ") p (i))";
    }

    String select(Query query) {
        return (query.measures().isEmpty() ? listed(query, values::fetched) : unpaged(query)) + " "
                + dialect.page(query.offset(), query.limit());
    }

    /** All groups of a query as a relation, for another query to be asked of. */
    Relation groups(Query query) {
        int keys = query.keys().size();
        List<Column> columns = IntStream.range(0, keys + query.measures().size())
                .mapToObj(i -> new Column(
                        Query.column(i).column(),
                        i < keys && values.isText(query.keys().get(i)) ? Column.Kind.TEXT : Column.Kind.NUMBER,
                        ""))
                .toList();
        String selected = IntStream.range(0, columns.size())
                .mapToObj(i ->
                        (columns.get(i).kind() == Column.Kind.TEXT ? "s" + i : SqlValues.real("s" + i)) + " AS c" + i)
                .collect(Collectors.joining(", "));
        return new Relation(
                "(SELECT " + selected + " FROM " + Cast.aliased("(" + unpaged(query) + ")", columns.size()) + ")",
                columns);
    }

    private String listed(Query query, Function<Expr, String> value) {
        List<String> keys =
                IntStream.range(0, query.keys().size()).mapToObj(k -> "k" + k).toList();
        return IntStream.range(0, keys.size())
                        .mapToObj(k -> value.apply(query.keys().get(k)) + " AS " + keys.get(k))
                        .collect(Collectors.joining(", ", "SELECT ", " FROM "))
                + from
                + where(query.filters())
                + query.order()
                        .map(order -> " ORDER BY " + keys.get(order.key()) + (order.descending() ? " DESC" : "")
                                + " NULLS LAST"
                                + keys.stream()
                                        .limit(TIE_BREAKERS)
                                        .map(key -> ", " + key + " NULLS LAST")
                                        .collect(Collectors.joining()))
                        .orElse("");
    }

    String unpaged(Query query) {
        if (query.measures().isEmpty()) {
            return listed(query, values::sql);
        }
        List<String> inner = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (Expr key : query.keys()) {
            inner.add(values.sql(key) + " AS k" + keys.size());
            keys.add("k" + keys.size());
        }

        List<Expr> operands = query.measures().stream()
                .flatMap(measure -> measure.operands().stream())
                .distinct()
                .toList();
        for (int i = 0; i < operands.size(); i++) {
            inner.add(values.sql(operands.get(i)) + " AS v" + i);
        }
        query.measures().stream()
                .filter(measure -> measure.statistic() == Measure.Statistic.LAST)
                .forEach(last -> inner.add(latest(last, query.keys()) + " AS latest"));
        String rows = "(SELECT " + (inner.isEmpty() ? "1 AS one" : String.join(", ", inner)) + " FROM " + from
                + where(query.filters()) + ") q";

        List<String> outer = new ArrayList<>(keys);
        for (Measure measure : query.measures()) {
            outer.add(aggregate(
                    measure,
                    measure.operands().stream()
                            .map(operand -> "v" + operands.indexOf(operand))
                            .toList(),
                    query));
        }
        String grouping = keys.isEmpty() ? "" : " GROUP BY " + String.join(", ", keys);
        return "SELECT " + String.join(", ", outer) + " FROM " + rows + grouping
                + largestFirst(query, keys, keys.size());
    }

    /**
     * For each row, the greatest order in its group at which there is a value. A query has at most one such measure.
     */
    private String latest(Measure last, List<Expr> keys) {
        return "max(CASE WHEN " + values.sql(last.operands().get(0)) + " IS NOT NULL THEN "
                + values.sql(last.operands().get(1)) + " END) OVER ("
                + (keys.isEmpty()
                        ? ""
                        : keys.stream().map(values::sql).collect(Collectors.joining(", ", "PARTITION BY ", "")))
                + ")";
    }

    /**
     * The clause that sorts the groups of a query, if it asks for that, in a result with so many columns before its
     * measures.
     */
    static String largestFirst(Query query, List<String> keys, int before) {
        return query.largest() < 0
                ? ""
                : " ORDER BY " + (before + query.largest() + 1) + " DESC NULLS LAST"
                        + keys.stream().map(key -> ", " + key + " NULLS LAST").collect(Collectors.joining());
    }

    /**
     * The rows whose hash falls below a bound, so that each is drawn with the given chance. Without an order,
     * PostgreSQL expects to reach the limit early, and scans in one process.
     */
    String sample(List<Column> columns, List<Column> hashed, List<Filter> filters, double chance, int limit) {
        String test = draw(hashed) + " < " + dialect.literal(chance);
        return "SELECT " + selected(columns) + " FROM " + from + where(filters)
                + (filters.isEmpty() ? " WHERE " : " AND ") + test + " ORDER BY 1 " + dialect.page(0, limit);
    }

    /** Distinct rows, each with its number of copies in the sample as a last column. */
    String sampleDistinct(List<Column> columns, List<Filter> filters, double chance, int limit) {
        String all = columns.stream().map(column -> values.alias(column.name())).collect(Collectors.joining(", "));
        String copies = "floor(n * " + dialect.literal(chance) + " + " + draw(columns) + ")";
        return "SELECT " + selected(columns) + ", " + copies + " FROM (SELECT " + all + ", count(*) AS n FROM " + from
                + where(filters) + " GROUP BY " + all + ") g WHERE " + copies + " >= 1 " + dialect.page(0, limit);
    }

    private String selected(List<Column> columns) {
        return columns.stream()
                .map(column -> values.fetched(new Expr.Ref(column.name())))
                .collect(Collectors.joining(", "));
    }

    private String draw(List<Column> columns) {
        Function<Column.Kind, Set<String>> those = kind -> columns.stream()
                .filter(column -> column.kind() == kind)
                .map(column -> values.alias(column.name()))
                .collect(Collectors.toSet());
        return dialect.hash(
                        columns.stream()
                                .map(column -> values.alias(column.name()))
                                .toList(),
                        those.apply(Column.Kind.NUMBER),
                        those.apply(Column.Kind.TIME))
                + " / " + dialect.literal(1 << 30);
    }

    private String aggregate(Measure measure, List<String> operands, Query query) {
        List<Double> fractions = query.measures().stream()
                .filter(other -> other.statistic() == measure.statistic()
                        && other.operands().equals(measure.operands()))
                .map(Measure::fraction)
                .toList();
        return aggregate(dialect, measure, operands, fractions);
    }

    /** A measure of some columns, where a quantile is one of these fractions. */
    static String aggregate(Dialect dialect, Measure measure, List<String> operands, List<Double> fractions) {
        String x = String.join(", ", operands);
        return switch (measure.statistic()) {
            case ROWS -> "count(*)";
            case COUNT -> "count(" + x + ")";
            case DISTINCT -> "count(DISTINCT " + x + ")";
            case SUM -> "sum(" + x + ")";
            case MEAN -> "avg(" + x + ")";
            case MIN -> "min(" + x + ")";
            case MAX -> "max(" + x + ")";
            case VARIANCE -> "var_samp(" + x + ")";
            case CORRELATION -> "corr(" + x + ")";
            case RATIO ->
                "sum(CASE WHEN " + operands.get(1) + " IS NOT NULL THEN " + operands.get(0)
                        + " END) / nullif(CAST(sum(CASE WHEN " + operands.get(0) + " IS NOT NULL THEN "
                        + operands.get(1) + " END) AS DOUBLE PRECISION), 0)";
            case LAST -> "max(CASE WHEN " + operands.get(1) + " = latest THEN " + operands.get(0) + " END)";
            case QUANTILE ->
                dialect.quantile(x, fractions, fractions.indexOf(measure.fraction()))
                        .orElseThrow();
        };
    }

    private String where(List<Filter> filters) {
        return filters.isEmpty() ? "" : " WHERE " + values.all(filters);
    }
}
