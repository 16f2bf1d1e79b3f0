package org.chartwright.data.internal.formula;

import java.util.List;
import java.util.Optional;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Ratio;
import org.chartwright.data.internal.Conditions;
import org.chartwright.data.words.Lexicon;

/**
 * A part of a formula with what is known of its values.
 *
 * @param ratio the two sums that its mean is, if it is a ratio of amounts
 * @param order its levels, lowest first, if the formula gives them one
 */
public record Term(Expr expr, Type type, String unit, Amount amount, Optional<Ratio> ratio, List<String> order) {
    /** YEAR and STEP are numbers that stand for a year and for a place in the calendar. */
    public enum Type {
        NUMBER,
        YEAR,
        STEP,
        FLAG,
        TIME,
        TEXT
    }

    /** Whether its values add up over rows. */
    public enum Amount {
        ADDS_UP,
        UNKNOWN,
        RATE,
        CONSTANT
    }

    static Term of(Expr expr, Type type) {
        return new Term(expr, type, "", Amount.UNKNOWN, Optional.empty(), List.of());
    }

    static Term constant(Object value) {
        return of(new Expr.Constant(value), value instanceof Double ? Type.NUMBER : Type.TEXT)
                .counting(Amount.CONSTANT);
    }

    static Term of(Field field) {
        if (field.expr() instanceof Expr.YearStart start) {
            return of(start.year(), Type.YEAR);
        }
        boolean adds = field.type() == FieldType.QUANTITATIVE
                && (field.quantity().adds() || Lexicon.SIZE.ends(field.heading()));
        return new Term(
                field.expr(),
                field.kind() == Column.Kind.TEXT
                        ? Type.TEXT
                        : field.kind() == Column.Kind.TIME ? Type.TIME : Type.NUMBER,
                field.unit(),
                adds ? Amount.ADDS_UP : Names.isRate(field.heading()) ? Amount.RATE : Amount.UNKNOWN,
                field.quantity().ratio(),
                List.of());
    }

    Term in(String other) {
        return new Term(expr, type, other, amount, ratio, order);
    }

    Term counting(Amount other) {
        return new Term(expr, type, unit, other, ratio, order);
    }

    Term averagedAs(Optional<Ratio> other) {
        return new Term(expr, type, unit, amount, other, order);
    }

    Term ordered(List<String> levels) {
        return new Term(expr, type, unit, amount, ratio, levels);
    }

    /** Other values of the same quantity, such as rounded ones. */
    Term restated(Expr other) {
        return new Term(other, Type.NUMBER, unit, amount, ratio, order);
    }

    boolean isNumber() {
        return type != Type.TIME && type != Type.TEXT;
    }

    private Expr require(boolean fits, String wanted) {
        if (!fits) {
            throw new UsageException("This needs " + wanted + ", but got "
                    + (type == Type.TEXT
                            ? "text."
                            : type == Type.TIME ? "a date." : type == Type.FLAG ? "a yes or no." : "a number."));
        }
        return expr;
    }

    Expr number() {
        return require(isNumber(), "a number");
    }

    Expr text() {
        return require(type == Type.TEXT, "text");
    }

    Expr flag() {
        return require(type == Type.FLAG, "a comparison, such as Sales > 0");
    }

    /** A time, which may be a year or a text such as "2024-03-31". */
    Expr time() {
        if (expr instanceof Expr.Constant constant && constant.value() instanceof String written) {
            return new Expr.Constant(Conditions.time(written));
        }
        return type == Type.YEAR
                ? new Expr.YearStart(expr)
                : require(type == Type.TIME, "a date, such as \"2024-03-31\"");
    }

    /** A number that is written out. */
    double written() {
        require(expr instanceof Expr.Constant && isNumber(), "a number that is written out");
        return (Double) ((Expr.Constant) expr).value();
    }

    /** A text that is written out. */
    String words() {
        require(expr instanceof Expr.Constant && type == Type.TEXT, "a text in quotes");
        return ((Expr.Constant) expr).value().toString();
    }

    /** Its values as those of a like term, with which it is compared or chosen. */
    Expr like(Term other) {
        return type == Type.TIME || other.type == Type.TIME ? time() : other.type == Type.TEXT ? text() : number();
    }
}
