package org.chartwright.data.sql.engine;

import java.util.stream.Stream;
import org.chartwright.data.Expr;
import org.chartwright.data.ExprVisitor;
import org.chartwright.data.Filter;
import org.chartwright.data.Query;

/** Finds the columns that an expression reads. */
final class Mentions implements ExprVisitor<Stream<String>> {
    private Mentions() {}

    /** Those of a query of the stored rows, and the names of its fold. */
    static Stream<String> in(Query query) {
        return Stream.of(
                        query.keys().stream(),
                        query.measures().stream().flatMap(measure -> measure.operands().stream()),
                        query.filters().stream().map(Filter::value),
                        query.folded().stream())
                .flatMap(each -> each)
                .flatMap(expr -> expr.accept(new Mentions()));
    }

    @Override
    public Stream<String> ref(Expr.Ref expr) {
        return Stream.of(expr.column());
    }

    @Override
    public Stream<String> yearStart(Expr.YearStart expr) {
        return expr.year().accept(this);
    }

    @Override
    public Stream<String> period(Expr.Period expr) {
        return expr.time().accept(this);
    }

    @Override
    public Stream<String> bin(Expr.Bin expr) {
        return expr.number().accept(this);
    }

    @Override
    public Stream<String> log(Expr.Log expr) {
        return expr.number().accept(this);
    }

    @Override
    public Stream<String> compress(Expr.Compress expr) {
        return expr.number().accept(this);
    }

    @Override
    public Stream<String> share(Expr.Share expr) {
        return expr.value().accept(this);
    }

    @Override
    public Stream<String> keep(Expr.Keep expr) {
        return expr.value().accept(this);
    }

    @Override
    public Stream<String> constant(Expr.Constant expr) {
        return Stream.of();
    }

    @Override
    public Stream<String> passes(Expr.Passes expr) {
        return expr.filter().value().accept(this);
    }

    @Override
    public Stream<String> call(Expr.Call expr) {
        return expr.operands().stream().flatMap(operand -> operand.accept(this));
    }
}
