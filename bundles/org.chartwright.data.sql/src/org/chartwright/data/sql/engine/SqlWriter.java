package org.chartwright.data.sql.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.chartwright.core.Ids;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.sql.Dialect;

/** Turns one query into SQL. Columns go by position, so no name of the user's appears in it. */
final class SqlWriter {
    private final Dialect dialect;
    private final Map<String, String> aliases = new HashMap<>();
    private final Set<String> timestamps = new HashSet<>();
    private final String from;

    SqlWriter(Dialect dialect, Relation relation, Optional<Fold> fold) {
        this.dialect = dialect;
        for (int i = 0; i < relation.columns().size(); i++) {
            Column column = relation.columns().get(i);
            aliases.put(column.name(), "c" + i);
            if (column.kind() == Column.Kind.TIME) {
                timestamps.add(column.name());
            }
        }
        from = fold.map(by -> folded(relation, by)).orElse(relation.sql()) + " t";
    }

    private String folded(Relation relation, Fold fold) {
        List<Object> keys = fold.keys();
        StringBuilder key = new StringBuilder("CASE p.i");
        StringBuilder value = new StringBuilder("CASE p.i");
        StringJoiner parts = new StringJoiner(", ");
        for (int i = 0; i < keys.size(); i++) {
            key.append(" WHEN " + i + " THEN " + literal(keys.get(i)));
            value.append(" WHEN " + i + " THEN r." + aliases.get(fold.columns().get(i)));
            parts.add("(" + i + ")");
        }
        aliases.put(fold.key(), "fk");
        aliases.put(fold.value(), "fv");
        return "(SELECT r.*, " + key + " END AS fk, " + value + " END AS fv FROM " + relation.sql()
                + " r CROSS JOIN (VALUES " + parts + ") p (i))";
    }

    String select(Query query) {
        List<String> inner = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (Expr key : query.keys()) {
            inner.add(sql(key) + " AS k" + keys.size());
            keys.add("k" + keys.size());
        }
        String page = " " + dialect.page(query.offset(), query.limit());
        if (query.measures().isEmpty()) {
            return "SELECT " + String.join(", ", inner) + " FROM " + from + where(query.filters()) + page;
        }
        List<Expr> operands = query.measures().stream()
                .flatMap(measure -> measure.operands().stream())
                .distinct()
                .toList();
        for (int i = 0; i < operands.size(); i++) {
            inner.add(sql(operands.get(i)) + " AS v" + i);
        }
        String rows = "(SELECT " + (inner.isEmpty() ? "1 AS one" : String.join(", ", inner)) + " FROM " + from
                + where(query.filters()) + ") q";
        Set<String> ranked = new TreeSet<>();
        List<String> outer = new ArrayList<>(keys);
        for (Measure measure : query.measures()) {
            outer.add(aggregate(
                    measure,
                    measure.operands().stream()
                            .map(operand -> "v" + operands.indexOf(operand))
                            .toList(),
                    query,
                    ranked));
        }
        String grouping = keys.isEmpty() ? "" : " GROUP BY " + String.join(", ", keys);
        String order = query.largest() < 0
                ? ""
                : " ORDER BY " + (keys.size() + query.largest() + 1) + " DESC NULLS LAST"
                        + keys.stream().map(key -> ", " + key + " NULLS LAST").collect(Collectors.joining());
        return "SELECT " + String.join(", ", outer) + " FROM " + withRanks(rows, keys, ranked) + grouping + order
                + page;
    }

    /** The rows whose hash falls below a bound, so that each is drawn with the given chance. */
    String sample(List<Column> columns, List<Filter> filters, double chance, int limit) {
        String test = draw(columns) + " < " + dialect.literal(chance);
        return "SELECT " + values(columns) + " FROM " + from + where(filters)
                + (filters.isEmpty() ? " WHERE " : " AND ") + test + " " + dialect.page(0, limit);
    }

    /** Distinct rows, each with its number of copies in the sample as a last column. */
    String sampleDistinct(List<Column> columns, List<Filter> filters, double chance, int limit) {
        String all = columns.stream().map(column -> aliases.get(column.name())).collect(Collectors.joining(", "));
        String copies = "floor(n * " + dialect.literal(chance) + " + " + draw(columns) + ")";
        return "SELECT " + values(columns) + ", " + copies + " FROM (SELECT " + all + ", count(*) AS n FROM " + from
                + where(filters) + " GROUP BY " + all + ") g WHERE " + copies + " >= 1 " + dialect.page(0, limit);
    }

    private String values(List<Column> columns) {
        return columns.stream().map(column -> sql(new Expr.Ref(column.name()))).collect(Collectors.joining(", "));
    }

    private String draw(List<Column> columns) {
        return dialect.hash(columns.stream()
                        .map(column -> aliases.get(column.name()))
                        .toList()) + " / " + dialect.literal(1 << 30);
    }

    private static String withRanks(String rows, List<String> keys, Set<String> ranked) {
        if (ranked.isEmpty()) {
            return rows;
        }
        String partition = keys.isEmpty() ? "" : "PARTITION BY " + String.join(", ", keys);
        return "(SELECT q.*"
                + ranked.stream()
                        .map(value ->
                                ", row_number() OVER (" + partition + " ORDER BY " + value + " NULLS LAST) - 1 AS r"
                                        + value + ", count(" + value + ") OVER (" + partition + ") - 1 AS n" + value)
                        .collect(Collectors.joining())
                + " FROM " + rows + ") w";
    }

    private String aggregate(Measure measure, List<String> operands, Query query, Set<String> ranked) {
        List<Double> fractions = query.measures().stream()
                .filter(other -> other.statistic() == measure.statistic()
                        && other.operands().equals(measure.operands()))
                .map(Measure::fraction)
                .toList();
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
            case QUANTILE ->
                dialect.quantile(x, fractions, fractions.indexOf(measure.fraction()))
                        .orElseGet(() -> {
                            ranked.add(x);
                            // The two ranks around the quantile's place share it by their nearness.
                            String distance =
                                    "abs(r" + x + " - n" + x + " * " + dialect.literal(measure.fraction()) + ")";
                            return "sum(CASE WHEN " + distance + " < 1 THEN " + x + " * (1 - " + distance + ") END)";
                        });
        };
    }

    private String where(List<Filter> filters) {
        return filters.isEmpty()
                ? ""
                : " WHERE " + filters.stream().map(this::sql).collect(Collectors.joining(" AND "));
    }

    private String sql(Filter filter) {
        String value = sql(filter.value());
        return switch (filter.test()) {
            case IN -> among(filter.value(), filter.operands());
            case NOT_IN -> "(" + value + " IS NULL OR NOT " + among(filter.value(), filter.operands()) + ")";
            case BELOW -> value + " < " + literal(filter.operands().get(0));
            case AT_MOST -> value + " <= " + literal(filter.operands().get(0));
            case ABOVE -> value + " > " + literal(filter.operands().get(0));
            case AT_LEAST -> value + " >= " + literal(filter.operands().get(0));
            case PRESENT -> value + " IS NOT NULL";
            case MISSING -> value + " IS NULL";
        };
    }

    private String among(Expr value, List<Object> listed) {
        return listed.isEmpty()
                ? "(1 = 0)"
                : "(" + sql(value) + " IN ("
                        + listed.stream().map(this::literal).collect(Collectors.joining(", ")) + "))";
    }

    private String sql(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            String alias = requireNonNull(aliases.get(ref.column()), ref.column());
            return timestamps.contains(ref.column()) ? dialect.epoch(alias) : alias;
        }
        if (expr instanceof Expr.YearStart start) {
            return dialect.epoch(timestamp(start));
        }
        if (expr instanceof Expr.Period period) {
            String time = timestamp(period.time());
            return switch (period.unit()) {
                case HOUR_OF_DAY -> "extract(hour FROM " + time + ")";
                case WEEKDAY -> dialect.weekday(time);
                case MONTH_OF_YEAR -> "extract(month FROM " + time + ")";
                default -> dialect.epoch(dialect.truncate(Ids.of(period.unit()), time));
            };
        }
        if (expr instanceof Expr.Bin bin) {
            String index = "floor((" + sql(bin.number()) + " - " + literal(bin.start()) + ") / " + literal(bin.step())
                    + " + " + literal(Expr.Bin.NUDGE) + ")";
            return "CASE WHEN " + sql(bin.number()) + " IS NOT NULL THEN greatest(0, least(" + (bin.count() - 1) + ", "
                    + index + ")) END";
        }
        if (expr instanceof Expr.Log log) {
            return "CASE WHEN " + sql(log.number()) + " > 0 THEN log10(" + sql(log.number()) + ") END";
        }
        if (expr instanceof Expr.Compress compress) {
            String number = sql(compress.number());
            return "(sign(" + number + ") * ln(1 + abs(" + number + ") / " + literal(compress.scale()) + "))";
        }
        if (expr instanceof Expr.Share share) {
            return "CASE WHEN " + among(share.value(), List.of(share.level())) + " THEN " + literal(100.0) + " WHEN "
                    + sql(share.value()) + " IS NOT NULL THEN " + literal(0.0) + " END";
        }
        Expr.Keep keep = (Expr.Keep) expr;
        return "CASE WHEN " + among(keep.value(), keep.kept()) + " THEN " + sql(keep.value()) + " END";
    }

    private String timestamp(Expr time) {
        if (time instanceof Expr.Ref ref && timestamps.contains(ref.column())) {
            return aliases.get(ref.column());
        }
        return time instanceof Expr.YearStart start
                ? dialect.yearStart(sql(start.year()))
                : dialect.timestamp(sql(time));
    }

    private String literal(Object value) {
        return value instanceof Double number ? dialect.literal(number) : dialect.literal(value.toString());
    }
}
