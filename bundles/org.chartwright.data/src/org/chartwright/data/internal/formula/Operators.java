package org.chartwright.data.internal.formula;

import java.util.Optional;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Operation;
import org.chartwright.data.Ratio;
import org.chartwright.data.TimeUnit;

/** What the signs between two terms mean, and what follows for units and sums. */
final class Operators {
    private static final double EVEN_YEAR = 12 * 31 * TimeUnit.DAY.seconds();

    private Operators() {}

    static Term apply(String sign, Term a, Term b) {
        return switch (sign) {
            case "or" -> flag(Operation.OR.of(a.flag(), b.flag()));
            case "and" -> flag(Operation.AND.of(a.flag(), b.flag()));
            case "=" ->
                flag(
                        b.expr().equals(new Expr.Constant(""))
                                ? new Expr.Passes(Filter.of(a.expr(), Filter.Test.MISSING))
                                : Operation.EQUAL.of(a.like(b.type() == Term.Type.TIME ? b : a), b.like(a)));
            case "!=" -> not(apply("=", a, b));
            case "<" ->
                flag(
                        a.type() == Term.Type.TIME || b.type() == Term.Type.TIME
                                ? Operation.BELOW.of(a.time(), b.time())
                                : Operation.BELOW.of(a.number(), b.number()));
            case ">" -> apply("<", b, a);
            case "<=" -> not(apply("<", b, a));
            case ">=" -> not(apply("<", a, b));
            case "&" ->
                Term.of(
                        Operation.CONCATENATE.of(
                                Operation.COALESCE.of(a.text(), ""), Operation.COALESCE.of(b.text(), "")),
                        Term.Type.TEXT);
            case "+" -> sum(Operation.ADD, a, b);
            case "-" -> sum(Operation.SUBTRACT, a, b);
            case "*" -> product(a, b);
            case "/" -> quotient(a, b);
            default -> Term.of(Operation.POWER.of(a.number(), b.number()), Term.Type.NUMBER);
        };
    }

    static Term flag(Expr expr) {
        return Term.of(expr, Term.Type.FLAG);
    }

    static Term not(Term term) {
        return flag(Operation.SUBTRACT.of(1, term.flag()));
    }

    static Term negative(Term term) {
        return term.expr() instanceof Expr.Constant
                ? Term.constant(0 - term.written())
                : product(Term.constant(-1.0), term);
    }

    /**
     * A time on a calendar whose months all have 31 days. There every year is as long, and so is whole on its
     * anniversary.
     */
    private static Expr onEvenCalendar(Expr time) {
        Expr month = new Expr.Period(time, TimeUnit.MONTH);
        Expr months = Operation.FLOOR.of(Operation.ADD.of(Operation.DIVIDE.of(month, TimeUnit.MONTH.seconds()), 0.5));
        return Operation.ADD.of(Operation.MULTIPLY.of(months, EVEN_YEAR / 12), Operation.SUBTRACT.of(time, month));
    }

    /** The time from one term to another. */
    static Term span(Term from, Term to, TimeUnit unit, String symbol) {
        return Term.of(
                        unit == TimeUnit.YEAR
                                ? Operation.DIVIDE.of(
                                        Operation.SUBTRACT.of(onEvenCalendar(to.time()), onEvenCalendar(from.time())),
                                        EVEN_YEAR)
                                : Operation.DIVIDE.of(Operation.SUBTRACT.of(to.time(), from.time()), unit.seconds()),
                        Term.Type.NUMBER)
                .in(symbol)
                .counting(Term.Amount.RATE);
    }

    private static Term sum(Operation operation, Term a, Term b) {
        if (operation == Operation.SUBTRACT
                && (b.type() == Term.Type.TIME || a.type() == Term.Type.TIME && b.type() == Term.Type.TEXT)) {
            return span(b, a, TimeUnit.DAY, "d");
        }
        if (a.type() == Term.Type.TIME) {
            return Term.of(
                    operation.of(a.time(), Operation.MULTIPLY.of(b.number(), TimeUnit.DAY.seconds())), Term.Type.TIME);
        }
        Optional<Ratio> ratio = isConstant(a)
                ? b.ratio()
                        .map(of -> new Ratio(
                                operation.of(Operation.MULTIPLY.of(a.number(), of.denominator()), of.numerator()),
                                of.denominator()))
                : a.ratio()
                        .filter(of -> isConstant(b))
                        .map(of -> new Ratio(
                                operation.of(of.numerator(), Operation.MULTIPLY.of(b.number(), of.denominator())),
                                of.denominator()));
        return either(operation.of(a.number(), b.number()), Term.Type.NUMBER, a, b)
                .averagedAs(ratio);
    }

    /** A term that has the unit of two others, and adds up if they do. */
    static Term either(Expr expr, Term.Type type, Term a, Term b) {
        return Term.of(expr, type)
                .in(isConstant(a) ? b.unit() : isConstant(b) || a.unit().equals(b.unit()) ? a.unit() : "")
                .counting(
                        isConstant(a) && !isConstant(b)
                                ? b.amount()
                                : isConstant(b) && !isConstant(a) || a.amount() == b.amount() && !isConstant(a)
                                        ? a.amount()
                                        : Term.Amount.UNKNOWN);
    }

    private static boolean isConstant(Term term) {
        return term.amount() == Term.Amount.CONSTANT;
    }

    /** A quantity times a price adds up. */
    private static Term product(Term a, Term b) {
        Term result = Term.of(Operation.MULTIPLY.of(a.number(), b.number()), Term.Type.NUMBER);
        if (isConstant(a) || isConstant(b)) {
            Term scaled = isConstant(a) ? b : a;
            Term factor = isConstant(a) ? a : b;
            return result.counting(scaled.amount())
                    .averagedAs(scaled.ratio()
                            .map(of ->
                                    new Ratio(Operation.MULTIPLY.of(factor.expr(), of.numerator()), of.denominator())));
        }
        boolean adds = a.amount() == Term.Amount.ADDS_UP || b.amount() == Term.Amount.ADDS_UP;
        return result.counting(adds ? Term.Amount.ADDS_UP : Term.Amount.UNKNOWN);
    }

    private static Term quotient(Term a, Term b) {
        Term result = Term.of(Operation.DIVIDE.of(a.number(), b.number()), Term.Type.NUMBER);
        if (isConstant(b)) {
            return result.counting(a.amount())
                    .averagedAs(a.ratio()
                            .map(of -> new Ratio(Operation.DIVIDE.of(of.numerator(), b.expr()), of.denominator())));
        }
        boolean amounts = b.amount() == Term.Amount.ADDS_UP && a.amount() != Term.Amount.RATE && !isConstant(a);
        return result.counting(Term.Amount.RATE)
                .averagedAs(amounts ? Optional.of(new Ratio(a.expr(), b.expr())) : Optional.empty());
    }
}
