package org.chartwright.data.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Gloss;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.meaning.Meaning;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Casing;
import org.chartwright.data.words.Lexicon;
import org.eclipse.jdt.annotation.Nullable;

/** A column under a type. */
final class TypedField implements Field {
    private static final Pattern YEAR = Pattern.compile("(1[89]|20)\\d\\d");

    private final Column column;
    private final Optional<DataModel.Origin> origin;
    private final Supplier<Stats> source;
    private final Optional<Derivation> derivation;
    private final Expr read;
    private final Expr stored;
    private final FieldType type;
    private final FieldOverride override;
    private final String label;
    private final String phrase;
    private final String unit;
    private final Map<Object, String> names;
    private final Function<TypedField, Meaning> meaning;
    private final boolean years;
    private volatile @Nullable Facts known;
    private volatile @Nullable Meaning quantity;

    TypedField(Column column, Stats stats, FieldType type, FieldOverride override) {
        this(column, new Expr.Ref(column.name()), Optional.empty(), stats, type, override);
    }

    TypedField(
            Column column,
            Expr read,
            Optional<DataModel.Origin> origin,
            Stats stats,
            FieldType type,
            FieldOverride override) {
        this(
                column,
                read,
                origin,
                () -> stats,
                type,
                override,
                Optional.empty(),
                field -> Meaning.plain(field, Quantity.Kind.CODE, "it holds no measurements"));
    }

    /**
     * Its statistics and its quantity are asked for on first use.
     *
     * @param read how a row's value is got, before a brief takes some as missing
     */
    TypedField(
            Column column,
            Expr read,
            Optional<DataModel.Origin> origin,
            Supplier<Stats> source,
            FieldType type,
            FieldOverride override,
            Optional<Derivation> derivation,
            Function<TypedField, Meaning> meaning) {
        this.column = column;
        this.origin = origin;
        this.source = source;
        this.derivation = derivation;
        Gloss gloss = override.gloss();
        this.read = read;
        stored = Glossing.present(read, column.kind(), gloss);
        names = type == FieldType.QUANTITATIVE ? Map.of() : Glossing.names(column, gloss);
        this.type = type;
        this.override = override;
        String name = origin.map(DataModel.Origin::label).orElse(column.name());
        boolean measure = type == FieldType.QUANTITATIVE;
        label = gloss.label().orElseGet(() -> measure || Names.unit(name).isEmpty() ? Names.label(name) : name);
        phrase = measure && YEAR.matcher(label).matches()
                ? "value in " + label
                : gloss.label()
                        .map(Casing::inSentence)
                        .orElseGet(() -> measure || Names.unit(name).isEmpty() ? Names.phrase(name) : name);
        unit = !measure ? "" : gloss.unit().orElseGet(() -> column.unit().isEmpty() ? Names.unit(name) : column.unit());
        this.meaning = meaning;

        years = type == FieldType.TEMPORAL && column.kind() == Column.Kind.NUMBER;
    }

    /** Computes the statistics if need be, and so refuses a type that the values cannot bear. */
    Facts facts() {
        Facts facts = known;
        if (facts == null) {
            facts = Facts.of(column, source.get(), type, Glossing.codes(override.order(), names));
            known = facts;
        }
        return facts;
    }

    /** Whether its times were moved into another zone. */
    boolean isShifted() {
        return derivation.isEmpty() && !(read instanceof Expr.Ref);
    }

    Gloss gloss() {
        return override.gloss();
    }

    Optional<Derivation> derivation() {
        return derivation;
    }

    Stats stats() {
        return facts().stats();
    }

    /** What the profile measures of it. */
    Profile.Value value() {
        return new Profile.Value(stored, column.kind() == Column.Kind.TEXT);
    }

    /** The same field over other rows. */
    TypedField over(Profile other) {
        return new TypedField(
                column, read, origin, () -> other.census().of(value()), type, override, derivation, any -> quantity());
    }

    /** The same field with another quantity. */
    TypedField meaning(Function<TypedField, Meaning> other) {
        return new TypedField(column, read, origin, source, type, override, derivation, other);
    }

    @Override
    public String name() {
        return column.name();
    }

    @Override
    public String heading() {
        return origin.map(DataModel.Origin::heading).orElse(column.name());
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
        return years ? new Expr.YearStart(stored) : stored;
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
    public Meaning quantity() {
        Meaning made = quantity;
        if (made == null) {
            made = meaning.apply(this);
            quantity = made;
        }
        return made;
    }

    @Override
    public boolean hidden() {
        return override.hidden();
    }

    @Override
    public long missing() {
        return stats().missing();
    }

    @Override
    public long distinct() {
        return stats().distinct();
    }

    @Override
    public double min() {
        return converted(stats().min());
    }

    @Override
    public double max() {
        return converted(stats().max());
    }

    @Override
    public double quantile(double fraction) {
        return converted(Aggregation.quantile(stats().sorted(), 0, stats().sorted().length, fraction));
    }

    @Override
    public double skew() {
        return facts().skew();
    }

    @Override
    public boolean integral() {
        return facts().integral();
    }

    @Override
    public List<Object> levels() {
        return facts().order().levels();
    }

    @Override
    public List<Object> scale() {
        return derivation.isPresent() && column.kind() == Column.Kind.TEXT
                ? List.of()
                : facts().order().scale();
    }

    @Override
    public TimeUnit resolution() {
        return facts().resolution();
    }

    @Override
    public String format(Object value) {
        String named = names.get(value);
        if (named != null) {
            return named;
        }
        if (!(value instanceof Double number)) {
            return value.toString();
        }
        if (kind() == Column.Kind.TIME) {
            return notation().time(number, resolution());
        }
        return type == FieldType.QUANTITATIVE ? Formats.exact(number) : Facts.level(number, facts().months());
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
            return Optional.of(new TypedField(
                    column, read, origin, source, FieldType.QUANTITATIVE, override, derivation, any -> quantity()));
        }
        Optional<Object> counted = level.isEmpty()
                ? levels().stream()
                        .filter(value -> levels().size() == 2)
                        .reduce((first, second) ->
                                Lexicon.YES.is(format(first)) || Lexicon.EVENT.is(format(first)) ? first : second)
                : levels().stream()
                        .filter(value -> format(value).equalsIgnoreCase(level)
                                || Facts.level(value, false).equalsIgnoreCase(level))
                        .findFirst();
        return counted.map(value -> new ShareField(this, value));
    }

    @Override
    public Optional<Formula> formula() {
        return derivation.map(Derivation::formula);
    }

    @Override
    public List<Field> inputs() {
        return derivation.map(made -> made.parsed().inputs()).orElse(List.of());
    }
}
