package org.chartwright.data.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;

/** A column under a type. */
final class TypedField implements Field {
    private final Column column;
    private final Stats stats;
    private final FieldType type;
    private final FieldOverride override;
    private final String label;
    private final String phrase;
    private final String unit;
    private final Aggregate aggregate;
    private final boolean years;
    private final boolean months;
    private final boolean integral;
    private final double skew;
    private final WordedScales.Order order;
    private final TimeUnit resolution;

    TypedField(Column column, Stats stats, FieldType type, FieldOverride override) {
        this.column = column;
        this.stats = stats;
        this.type = type;
        this.override = override;
        String name = column.name();
        boolean measure = type == FieldType.QUANTITATIVE;
        label = measure || Names.unit(name).isEmpty() ? Names.label(name) : name;
        phrase = measure || Names.unit(name).isEmpty() ? Names.phrase(name) : name;
        unit = !measure ? "" : column.unit().isEmpty() ? Names.unit(name) : column.unit();
        aggregate = override.aggregate().orElseGet(() -> TypeInference.aggregate(column));
        integral = stats.integral();
        skew = stats.skew();
        years = type == FieldType.TEMPORAL && column.kind() == Column.Kind.NUMBER;
        months = type == FieldType.ORDINAL
                && Lexicon.MONTH.ends(name)
                && integral
                && stats.min() >= 1
                && stats.max() <= 12;
        checkType();
        order = findOrder();
        resolution = years
                ? TimeUnit.YEAR
                : column.kind() == Column.Kind.TIME ? Resolution.of(stats.sorted()) : TimeUnit.DAY;
    }

    private void checkType() {
        boolean fits =
                switch (type) {
                    case QUANTITATIVE -> column.kind() == Column.Kind.NUMBER;
                    case TEMPORAL ->
                        column.kind() == Column.Kind.TIME
                                || years
                                        && (stats.present() == 0
                                                || integral && stats.min() >= 1 && stats.max() <= 9999);
                    default -> true;
                };
        if (!fits) {
            throw new DataException(column.name() + " cannot be " + Ids.of(type) + ": its values are not "
                    + (type == FieldType.TEMPORAL ? "dates or years." : "numbers."));
        }
    }

    private WordedScales.Order findOrder() {
        List<Object> values = type.isCategory() && stats.distinct() <= Stats.MAX_LEVELS ? stats.values() : List.of();
        if (type != FieldType.ORDINAL || values.isEmpty()) {
            return new WordedScales.Order(values, List.of());
        }
        if (!override.order().isEmpty()) {
            Set<Object> scale = new LinkedHashSet<>();
            for (String given : override.order()) {
                scale.add(values.stream()
                        .filter(value -> format(value).equalsIgnoreCase(given))
                        .findFirst()
                        .orElse(given));
            }
            scale.addAll(values);
            return new WordedScales.Order(
                    scale.stream().filter(values::contains).toList(), List.copyOf(scale));
        }
        if (column.kind() == Column.Kind.TEXT) {
            return WordedScales.of(values).orElseGet(() -> NumberedLevels.natural(values));
        }
        boolean rating = integral && !months && stats.min() >= 0 && stats.max() <= 10;
        int top = stats.max() <= 3 ? 3 : stats.max() <= 5 ? 5 : stats.max() <= 7 ? 7 : 10;
        return new WordedScales.Order(
                values,
                rating
                        ? IntStream.rangeClosed((int) Math.min(1, stats.min()), top)
                                .<Object>mapToObj(step -> (double) step)
                                .toList()
                        : List.of());
    }

    Stats stats() {
        return stats;
    }

    /** The same field over other rows. */
    TypedField with(Stats other) {
        return new TypedField(column, other, type, override);
    }

    @Override
    public String name() {
        return column.name();
    }

    @Override
    public FieldType type() {
        return type;
    }

    @Override
    public Column.Kind kind() {
        return years ? Column.Kind.TIME : column.kind();
    }

    @Override
    public Expr expr() {
        return years ? new Expr.YearStart(new Expr.Ref(name())) : new Expr.Ref(name());
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String phrase() {
        return phrase;
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public Notation notation() {
        return column.notation() == Notation.DURATION && unit.isEmpty() ? Notation.PLAIN : column.notation();
    }

    @Override
    public List<Column.Part> parts() {
        return column.parts();
    }

    @Override
    public Aggregate aggregate() {
        return aggregate;
    }

    @Override
    public boolean hidden() {
        return override.hidden();
    }

    @Override
    public long missing() {
        return stats.missing();
    }

    @Override
    public long distinct() {
        return stats.distinct();
    }

    @Override
    public double min() {
        return converted(stats.min());
    }

    @Override
    public double max() {
        return converted(stats.max());
    }

    @Override
    public double quantile(double fraction) {
        return converted(Aggregation.quantile(stats.sorted(), 0, stats.sorted().length, fraction));
    }

    @Override
    public double skew() {
        return skew;
    }

    @Override
    public boolean integral() {
        return integral;
    }

    @Override
    public List<Object> levels() {
        return order.levels();
    }

    @Override
    public List<Object> scale() {
        return order.scale();
    }

    @Override
    public TimeUnit resolution() {
        return resolution;
    }

    @Override
    public String format(Object value) {
        if (!(value instanceof Double number)) {
            return value.toString();
        }
        if (kind() == Column.Kind.TIME) {
            return notation().time(number, resolution);
        }
        return months
                ? Formats.time(number, TimeUnit.MONTH_OF_YEAR)
                : type == FieldType.QUANTITATIVE ? Formats.exact(number) : Formats.plain(number);
    }

    @Override
    public String toString() {
        return name();
    }

    private double converted(double value) {
        return years && !Double.isNaN(value) ? TimeUnit.startOfYear((int) value) : value;
    }

    @Override
    public Optional<Field> asMeasure(String level) {
        if (level.isEmpty()
                && type == FieldType.ORDINAL
                && column.kind() == Column.Kind.NUMBER
                && levels().size() > 2) {
            return Optional.of(
                    new TypedField(column, stats, FieldType.QUANTITATIVE, override.withAggregate(Aggregate.MEAN)));
        }
        Optional<Object> counted = level.isEmpty()
                ? levels().stream()
                        .filter(value -> levels().size() == 2)
                        .reduce((first, second) ->
                                Lexicon.YES.is(format(first)) || Lexicon.EVENT.is(format(first)) ? first : second)
                : levels().stream()
                        .filter(value -> format(value).equalsIgnoreCase(level))
                        .findFirst();
        return counted.map(value -> new ShareField(this, value));
    }
}
