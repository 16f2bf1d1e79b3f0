package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Notation;
import org.chartwright.data.Operation;
import org.chartwright.data.internal.formula.Parser;
import org.chartwright.data.internal.formula.Term;
import org.chartwright.data.meaning.Meaning;
import org.chartwright.data.model.DataModel;

/** How a derived field is computed, and the column that it would be. */
record Derivation(Formula formula, Parser.Parsed parsed) {
    private Term term() {
        return parsed.term();
    }

    /** A comparison is stored as "yes" or "no", and an empty text is missing as in any column. */
    Expr expr() {
        Expr value = term().expr();
        return switch (term().type()) {
            case FLAG -> Operation.IF.of(value, "yes", "no");
            case TEXT ->
                term().order().isEmpty() || term().order().contains("")
                        ? Operation.IF.of(Operation.EQUAL.of(Operation.EQUAL.of(value, ""), 0), value)
                        : value;
            default -> value;
        };
    }

    Column column() {
        Column.Kind kind =
                switch (term().type()) {
                    case FLAG, TEXT -> Column.Kind.TEXT;
                    case TIME -> Column.Kind.TIME;
                    default -> Column.Kind.NUMBER;
                };
        return new Column(
                formula.name(),
                kind,
                term().unit(),
                term().unit().matches("s|min|h|d") ? Notation.DURATION : Notation.PLAIN,
                List.of());
    }

    FieldType type() {
        return switch (term().type()) {
            case NUMBER -> FieldType.QUANTITATIVE;
            case YEAR, TIME -> FieldType.TEMPORAL;
            case STEP -> FieldType.ORDINAL;
            case FLAG, TEXT -> term().order().isEmpty() ? FieldType.NOMINAL : FieldType.ORDINAL;
        };
    }

    /** What the user said of the field, with the order of its formula unless they gave one. */
    FieldOverride completing(FieldOverride said) {
        return new FieldOverride(
                said.type(),
                said.aggregate(),
                said.order().isEmpty() ? term().order() : said.order(),
                said.hidden(),
                said.quantity(),
                said.gloss());
    }

    /**
     * What may be a slip in the formula, and where it gives no value.
     *
     * @param count counts the rows that pass some filters
     * @param rows how many there are, or 0 if it is not worth a scan to learn whether any has a value
     */
    List<String> notes(DataModel model, ToLongFunction<List<Filter>> count, long rows) {
        String name = formula.name();
        List<String> notes = new ArrayList<>(parsed.doubts().stream()
                .map(doubt -> doubt + " Check the formula of " + name + ".")
                .toList());
        List<Expr> terms = addends(term().expr()).toList();
        if (terms.size() > 1
                && parsed.inputs().stream()
                        .anyMatch(input ->
                                !model.isLookedUp(input) && input.quantity().adds())) {
            parsed.inputs().stream()
                    .filter(input -> model.isLookedUp(input) && terms.contains(input.expr()))
                    .forEach(input -> notes.add(name + " has all of " + input.name()
                            + " in each row that looks it up, so its total counts that more than once."));
        }
        dividedByZero()
                .map(count::applyAsLong)
                .filter(lost -> lost > 0)
                .ifPresent(lost -> notes.add(
                        name + " is missing in " + Formats.count(lost, "row") + ", where it divides by zero."));
        List<Field> gappy = parsed.inputs().stream()
                .filter(input -> rows > 0 && input.kind() == Column.Kind.NUMBER && input.missing() > 0)
                .toList();
        if (gappy.stream().mapToLong(Field::missing).sum() >= Math.max(1, rows)
                && count.applyAsLong(List.of(Filter.present(expr()))) == 0) {
            notes.add(name + " is missing in all " + Formats.count(rows, "row") + ", since each lacks "
                    + gappy.stream().map(Field::name).collect(Collectors.joining(" or "))
                    + ". To count an empty cell as 0, write coalesce("
                    + Formula.reference(gappy.get(0).name()) + ", 0).");
        }
        return notes;
    }

    private static Stream<Expr> addends(Expr sum) {
        return sum instanceof Expr.Call call
                        && (call.operation() == Operation.ADD || call.operation() == Operation.SUBTRACT)
                ? call.operands().stream().flatMap(Derivation::addends)
                : Stream.of(sum);
    }

    /** Filters for the rows that have no value because they divide by zero, if any can. */
    private Optional<List<Filter>> dividedByZero() {
        return parsed.divisors().stream()
                .filter(divisor -> !(divisor instanceof Expr.Constant constant)
                        || constant.value().equals(0.0))
                .map(divisor -> Operation.EQUAL.of(divisor, 0))
                .reduce(Operation.OR::of)
                .map(zero -> List.of(Filter.of(zero, Filter.Test.IN, 1.0), Filter.of(expr(), Filter.Test.MISSING)));
    }

    /** The field that it makes, under what the user said of it. */
    TypedField field(FieldOverride said, Function<Profile.Value, Stats> stats, Function<TypedField, Meaning> meaning) {
        FieldOverride override = completing(said);
        Profile.Value value = new Profile.Value(
                Glossing.present(expr(), column().kind(), override.gloss()), column().kind() == Column.Kind.TEXT);
        return new TypedField(
                column(),
                expr(),
                Optional.empty(),
                () -> stats.apply(value),
                override.type().orElse(Glossing.type(type(), column().kind(), override.gloss())),
                override,
                Optional.of(this),
                meaning);
    }
}
