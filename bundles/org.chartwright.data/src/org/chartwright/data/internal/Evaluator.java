package org.chartwright.data.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.chartwright.data.Expr;
import org.chartwright.data.ExprVisitor;
import org.chartwright.data.Filter;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/** Computes one step of an expression over a sample; its engine remembers the steps before. */
record Evaluator(
        int size, Function<String, Series> columns, Function<Expr, Series> engine, Function<Expr, Groups> grouping)
        implements ExprVisitor<Series> {
    private static final double PERCENT = 100;

    static DoublePredicate predicate(Filter filter, Series series) {
        double bound = filter.operands().isEmpty()
                ? Double.NaN
                : series.encode(filter.operands().get(0));
        return switch (filter.test()) {
            case IN -> series.among(filter.operands());
            case NOT_IN -> series.among(filter.operands()).negate();
            case BELOW -> value -> value < bound;
            case AT_MOST -> value -> value <= bound;
            case ABOVE -> value -> value > bound;
            case AT_LEAST -> value -> value >= bound;
            case PRESENT -> value -> !Double.isNaN(value);
            case MISSING -> Double::isNaN;
        };
    }

    @Override
    public Series ref(Expr.Ref ref) {
        return requireNonNull(columns.apply(ref.column()), ref.column());
    }

    @Override
    public Series yearStart(Expr.YearStart start) {
        return engine.apply(start.year()).map(year -> TimeUnit.startOfYear((int) year));
    }

    @Override
    public Series period(Expr.Period period) {
        return engine.apply(period.time()).map(period.unit()::of, grouping.apply(period.time()));
    }

    @Override
    public Series bin(Expr.Bin bin) {
        return engine.apply(bin.number())
                .map(value -> Math.max(
                        0, Math.min(bin.count() - 1, Math.floor((value - bin.start()) / bin.step() + Expr.Bin.NUDGE))));
    }

    @Override
    public Series log(Expr.Log log) {
        return engine.apply(log.number()).map(value -> value > 0 ? Math.log10(value) : Double.NaN);
    }

    @Override
    public Series compress(Expr.Compress compress) {
        return engine.apply(compress.number())
                .map(value -> Math.signum(value) * Math.log(1 + Math.abs(value) / compress.scale()));
    }

    @Override
    public Series share(Expr.Share share) {
        Series values = engine.apply(share.value());
        double level = values.encode(share.level());
        return new Series(values.map(value -> value == level ? PERCENT : 0).values(), List.of());
    }

    @Override
    public Series keep(Expr.Keep keep) {
        Series series = engine.apply(keep.value());
        DoublePredicate kept = series.among(keep.kept());
        return series.map(value -> kept.test(value) ? value : Double.NaN);
    }

    @Override
    public Series constant(Expr.Constant constant) {
        double[] values = new double[size];
        Arrays.fill(values, constant.value() instanceof Double number ? number + 0.0 : 0);
        return new Series(values, constant.value() instanceof String text ? List.of(text) : List.of());
    }

    @Override
    public Series passes(Expr.Passes passes) {
        Series series = engine.apply(passes.filter().value());
        DoublePredicate test = predicate(passes.filter(), series);
        return new Series(
                Arrays.stream(series.values())
                        .map(value -> test.test(value) ? 1 : 0)
                        .toArray(),
                List.of());
    }

    @Override
    public Series call(Expr.Call call) {
        List<Series> operands = call.operands().stream().map(engine).toList();
        List<Row> results = new ArrayList<>(size);
        for (int row = 0; row < size; row++) {
            @Nullable Object[] values = new @Nullable Object[operands.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = operands.get(i).decode(operands.get(i).values()[row]);
            }
            results.add(new Row(new @Nullable Object[] {Operations.apply(call.operation(), new Row(values))}));
        }
        return Series.of(results, 0);
    }
}
