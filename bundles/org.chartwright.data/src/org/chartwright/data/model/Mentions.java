package org.chartwright.data.model;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.data.Expr;
import org.chartwright.data.ExprVisitor;
import org.chartwright.data.Filter;
import org.chartwright.data.Query;

/** Finds what an expression is computed from. */
public final class Mentions implements ExprVisitor<List<Expr>> {
    private Mentions() {}

    /** The columns that a query of the stored rows reads, and the names of its fold. */
    public static Stream<String> in(Query query) {
        return Stream.of(
                        query.keys().stream(),
                        query.measures().stream().flatMap(measure -> measure.operands().stream()),
                        query.filters().stream().map(Filter::value),
                        query.folded().stream())
                .flatMap(each -> each)
                .flatMap(Mentions::columns)
                .map(Expr.Ref::column);
    }

    public static Stream<Expr.Ref> columns(Expr expr) {
        return expr instanceof Expr.Ref ref
                ? Stream.of(ref)
                : operands(expr).stream().flatMap(Mentions::columns);
    }

    /** The expressions one step below. */
    public static List<Expr> operands(Expr expr) {
        return expr.accept(new Mentions());
    }

    @Override
    public List<Expr> ref(Expr.Ref expr) {
        return List.of();
    }

    @Override
    public List<Expr> yearStart(Expr.YearStart expr) {
        return List.of(expr.year());
    }

    @Override
    public List<Expr> period(Expr.Period expr) {
        return List.of(expr.time());
    }

    @Override
    public List<Expr> bin(Expr.Bin expr) {
        return List.of(expr.number());
    }

    @Override
    public List<Expr> log(Expr.Log expr) {
        return List.of(expr.number());
    }

    @Override
    public List<Expr> compress(Expr.Compress expr) {
        return List.of(expr.number());
    }

    @Override
    public List<Expr> share(Expr.Share expr) {
        return List.of(expr.value());
    }

    @Override
    public List<Expr> keep(Expr.Keep expr) {
        return List.of(expr.value());
    }

    @Override
    public List<Expr> constant(Expr.Constant expr) {
        return List.of();
    }

    @Override
    public List<Expr> passes(Expr.Passes expr) {
        return List.of(expr.filter().value());
    }

    @Override
    public List<Expr> call(Expr.Call expr) {
        return expr.operands();
    }
}
