package org.chartwright.data.sql.engine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.core.Ids;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.ExprVisitor;
import org.chartwright.data.Filter;
import org.chartwright.data.Operation;
import org.chartwright.data.sql.Dialect;

/** Turns expressions and filters into SQL. Columns go by position, so no name of the user's appears in it. */
final class SqlValues implements ExprVisitor<String> {
    private static final double PERCENT = 100;

    private final Dialect dialect;
    private final Map<String, String> aliases = new HashMap<>();
    private final Set<String> timestamps = new HashSet<>();
    private final Set<String> texts = new HashSet<>();

    SqlValues(Dialect dialect, List<Column> columns) {
        this.dialect = dialect;
        for (Column column : columns) {
            alias(column.name(), "c" + aliases.size(), column.kind() == Column.Kind.TEXT);
            if (column.kind() == Column.Kind.TIME) {
                timestamps.add(column.name());
            }
        }
    }

    /** Says what SQL stands for a column. */
    void alias(String column, String alias, boolean text) {
        aliases.put(column, alias);
        if (text) {
            texts.add(column);
        }
    }

    /** Whether an expression gives texts. All others give numbers. */
    boolean isText(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return switch (call.operation()) {
                case LOWER, UPPER, TRIM, SUBSTRING, CONCATENATE, REPLACE -> true;
                case IF, COALESCE -> isText(call.operands().get(1));
                case ADD,
                        SUBTRACT,
                        MULTIPLY,
                        DIVIDE,
                        POWER,
                        LN,
                        ABS,
                        SIGN,
                        FLOOR,
                        EQUAL,
                        BELOW,
                        AND,
                        OR,
                        LENGTH,
                        POSITION -> false;
            };
        }
        return expr instanceof Expr.Ref ref && texts.contains(ref.column())
                || expr instanceof Expr.Keep keep && isText(keep.value())
                || expr instanceof Expr.Constant constant && constant.value() instanceof String;
    }

    /** A value as it is fetched for many rows. DuckDB's driver hands over bytes three times as fast as text. */
    String fetched(Expr expr) {
        return isText(expr) && DuckDb.speaks(dialect) ? "encode(" + sql(expr) + ")" : sql(expr);
    }

    /** The test that a row passes all of some filters, which must not be none. */
    String all(List<Filter> filters) {
        return filters.stream().map(this::sql).collect(Collectors.joining(" AND "));
    }

    String alias(String column) {
        return requireNonNull(aliases.get(column), column);
    }

    String sql(Expr expr) {
        return expr.accept(this);
    }

    String sql(Filter filter) {
        String value = sql(filter.value());
        return switch (filter.test()) {
            case IN -> among(value, filter.operands());
            case NOT_IN -> "(" + value + " IS NULL OR NOT " + among(value, filter.operands()) + ")";
            case BELOW -> value + " < " + literal(filter.operands().get(0));
            case AT_MOST -> value + " <= " + literal(filter.operands().get(0));
            case ABOVE -> value + " > " + literal(filter.operands().get(0));
            case AT_LEAST -> value + " >= " + literal(filter.operands().get(0));
            case PRESENT -> value + " IS NOT NULL";
            case MISSING -> value + " IS NULL";
        };
    }

    private String among(String value, List<Object> listed) {
        return listed.isEmpty()
                ? "(1 = 0)"
                : "(" + value + " IN (" + listed.stream().map(this::literal).collect(Collectors.joining(", ")) + "))";
    }

    String literal(Object value) {
        return value instanceof Double number ? dialect.literal(number) : dialect.literal(value.toString());
    }

    private String timestamp(Expr time) {
        if (time instanceof Expr.Ref ref && timestamps.contains(ref.column())) {
            return alias(ref.column());
        }
        return time instanceof Expr.YearStart start
                ? dialect.yearStart(sql(start.year()))
                : dialect.timestamp(sql(time));
    }

    @Override
    public String ref(Expr.Ref ref) {
        return timestamps.contains(ref.column()) ? dialect.epoch(alias(ref.column())) : alias(ref.column());
    }

    @Override
    public String yearStart(Expr.YearStart start) {
        return dialect.epoch(timestamp(start));
    }

    @Override
    public String period(Expr.Period period) {
        String time = timestamp(period.time());
        return switch (period.unit()) {
            case HOUR_OF_DAY -> "extract(hour FROM " + time + ")";
            case WEEKDAY -> dialect.weekday(time);
            case MONTH_OF_YEAR -> "extract(month FROM " + time + ")";
            default -> dialect.epoch(dialect.truncate(Ids.of(period.unit()), time));
        };
    }

    @Override
    public String bin(Expr.Bin bin) {
        String index = "floor((" + sql(bin.number()) + " - " + literal(bin.start()) + ") / " + literal(bin.step())
                + " + " + literal(Expr.Bin.NUDGE) + ")";
        return "CASE WHEN " + sql(bin.number()) + " IS NOT NULL THEN greatest(0, least(" + (bin.count() - 1) + ", "
                + index + ")) END";
    }

    @Override
    public String log(Expr.Log log) {
        return "log10(" + positive(sql(log.number())) + ")";
    }

    /** Null unless the number is positive, with no need for a CASE that a planner might look through. */
    private String positive(String number) {
        return "nullif(greatest(" + number + ", " + literal(0.0) + "), 0)";
    }

    @Override
    public String compress(Expr.Compress compress) {
        String number = sql(compress.number());
        return "(sign(" + number + ") * ln(1 + abs(" + number + ") / " + literal(compress.scale()) + "))";
    }

    @Override
    public String share(Expr.Share share) {
        return "CASE WHEN " + among(sql(share.value()), List.of(share.level())) + " THEN " + literal(PERCENT) + " WHEN "
                + sql(share.value()) + " IS NOT NULL THEN " + literal(0.0) + " END";
    }

    @Override
    public String keep(Expr.Keep keep) {
        return "CASE WHEN " + among(sql(keep.value()), keep.kept()) + " THEN " + sql(keep.value()) + " END";
    }

    @Override
    public String constant(Expr.Constant constant) {
        return constant.value() instanceof Double
                ? literal(constant.value())
                : dialect.asText(literal(constant.value()), "varchar");
    }

    @Override
    public String passes(Expr.Passes passes) {
        return "CASE WHEN " + sql(passes.filter()) + " THEN " + literal(1.0) + " ELSE " + literal(0.0) + " END";
    }

    @Override
    public String call(Expr.Call call) {
        List<String> operands = call.operands().stream().map(this::sql).toList();
        String all = "(" + String.join(", ", operands) + ")";
        String a = operands.get(0);
        String b = operands.get(Math.min(1, operands.size() - 1));
        return switch (call.operation()) {
            case ADD -> "(" + a + " + " + b + ")";
            case SUBTRACT -> "(" + a + " - " + b + ")";
            case MULTIPLY -> "(" + a + " * " + b + ")";
            case DIVIDE -> "(" + real(a) + " / nullif(" + b + ", 0))";
            case POWER -> power(real(a), real(b));
            case LN -> "ln(" + positive(a) + ")";
            case ABS, SIGN, FLOOR, COALESCE, REPLACE -> Ids.of(call.operation()) + all;
            // By itself, Trino's takes off all white space, and the others' only spaces.
            case TRIM -> "trim(BOTH ' ' FROM " + a + ")";
            case EQUAL -> flag(a + " = " + b);
            case BELOW -> flag(a + " < " + b);
            case AND, OR -> flag(a + " = 1 " + call.operation() + " " + b + " = 1");
            case IF ->
                "CASE " + a + " WHEN " + literal(1.0) + " THEN " + b
                        + (operands.size() > 2 ? " WHEN " + literal(0.0) + " THEN " + operands.get(2) : "") + " END";
            case LOWER, UPPER -> dialect.changeCase(Ids.of(call.operation()), a);
            case LENGTH -> real("length" + all);
            case SUBSTRING -> "substr(" + a + ", CAST(" + b + " AS INTEGER), CAST(" + operands.get(2) + " AS INTEGER))";
            case CONCATENATE -> "(" + a + " || " + b + ")";
            case POSITION -> real("strpos" + all);
        };
    }

    static String real(String number) {
        return "CAST(" + number + " AS DOUBLE PRECISION)";
    }

    private static String flag(String test) {
        return real("CAST((" + test + ") AS INTEGER)");
    }

    private String power(String a, String b) {
        return "CASE WHEN " + a + " = 0 THEN CASE sign(" + b + ") WHEN 1 THEN " + literal(0.0) + " WHEN 0 THEN "
                + literal(1.0) + " END WHEN (" + a + " > 0 OR " + b + " = floor(" + b + ")) AND abs(" + b + " * ln("
                + positive("abs(" + a + ")") + ")) <= " + literal(Operation.LARGEST_LOG) + " THEN power(" + a + ", " + b
                + ") END";
    }
}
