package org.chartwright.data.internal;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.meaning.Meaning;
import org.chartwright.data.words.Lexicon;

/** The percentage of rows in which a category has one level. It keeps the category's name. */
record ShareField(Field category, Object level) implements Field {
    private static final double WHOLE = 100;

    @Override
    public String name() {
        return category.name();
    }

    @Override
    public String heading() {
        return category.heading();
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
        return new Expr.Share(category.expr(), level);
    }

    @Override
    public String label() {
        return Formats.capitalise(phrase());
    }

    /** "Churn rate", "share that survived", "share with sex female". */
    @Override
    public String phrase() {
        String said = category.format(level);
        if (category.phrase().startsWith("“")) {
            return "share answering “" + said + "” to " + category.phrase();
        }
        if (!Lexicon.YES.is(said)) {
            return "share with " + category.phrase() + " “" + said + "”";
        }
        return Names.isDeed(heading()) ? "share that " + category.phrase() : category.phrase() + " rate";
    }

    @Override
    public String unit() {
        return "%";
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
        return ((Meaning) category.quantity()).asLevel(expr(), "it is a share of the rows");
    }

    @Override
    public boolean hidden() {
        return category.hidden();
    }

    @Override
    public long missing() {
        return category.missing();
    }

    @Override
    public long distinct() {
        return 2;
    }

    @Override
    public double min() {
        return 0;
    }

    @Override
    public double max() {
        return WHOLE;
    }

    /** The category's statistics do not say how common each level is. */
    @Override
    public double quantile(double fraction) {
        return WHOLE * fraction;
    }

    @Override
    public double skew() {
        return 0;
    }

    @Override
    public boolean integral() {
        return false;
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
        return category.resolution();
    }

    @Override
    public String format(Object value) {
        return value instanceof Double number && !value.equals(level) ? Formats.exact(number) : category.format(value);
    }

    @Override
    public Optional<Field> asMeasure(String other) {
        return category.asMeasure(other);
    }

    @Override
    public Optional<Formula> formula() {
        return category.formula();
    }

    @Override
    public List<Field> inputs() {
        return category.inputs();
    }
}
