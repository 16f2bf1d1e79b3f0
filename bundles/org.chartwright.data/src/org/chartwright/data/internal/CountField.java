package org.chartwright.data.internal;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Notation;
import org.chartwright.data.Operation;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.meaning.Meaning;

/** The number of different values that a field has. It keeps the field's name; each row that has a value is a 1. */
public record CountField(Field counted) implements Field {
    @Override
    public String name() {
        return counted.name();
    }

    @Override
    public String heading() {
        return counted.heading();
    }

    @Override
    public FieldType type() {
        return FieldType.QUANTITATIVE;
    }

    @Override
    public Column.Kind kind() {
        return Column.Kind.NUMBER;
    }

    @Override
    public Expr expr() {
        return Operation.IF.of(new Expr.Passes(Filter.present(counted.expr())), 1);
    }

    @Override
    public String label() {
        return Formats.capitalise(phrase());
    }

    /** "customers" for Customer ID. */
    @Override
    public String phrase() {
        String thing = counted.phrase().replaceFirst("(?i)(?<=\\S) (id|no|nr|number|code|key|name)$", "");
        return !thing.matches("(?s).*\\p{Ll}{3}")
                ? "values of " + thing
                : thing.matches("(?s).*(ss|x|ch|sh|us)")
                        ? thing + "es"
                        : thing.endsWith("s") ? thing : thing.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public Notation notation() {
        return Notation.PLAIN;
    }

    @Override
    public List<Column.Part> parts() {
        return List.of();
    }

    @Override
    public Quantity quantity() {
        return ((Meaning) counted.quantity()).counted();
    }

    @Override
    public boolean hidden() {
        return counted.hidden();
    }

    @Override
    public long missing() {
        return counted.missing();
    }

    @Override
    public long distinct() {
        return counted.distinct();
    }

    @Override
    public double min() {
        return 0;
    }

    @Override
    public double max() {
        return counted.distinct();
    }

    @Override
    public double quantile(double fraction) {
        return max() * fraction;
    }

    @Override
    public double skew() {
        return 0;
    }

    @Override
    public boolean integral() {
        return true;
    }

    @Override
    public List<Object> levels() {
        return List.of();
    }

    @Override
    public List<Object> scale() {
        return List.of();
    }

    @Override
    public TimeUnit resolution() {
        return counted.resolution();
    }

    @Override
    public String format(Object value) {
        return value instanceof Double number ? Formats.exact(number) : value.toString();
    }

    @Override
    public Optional<Field> asMeasure(String level) {
        return Optional.of(this);
    }

    @Override
    public Field asCount() {
        return this;
    }

    @Override
    public Optional<Formula> formula() {
        return counted.formula();
    }

    @Override
    public List<Field> inputs() {
        return counted.inputs();
    }
}
