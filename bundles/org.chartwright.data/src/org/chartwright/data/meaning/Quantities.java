package org.chartwright.data.meaning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Memo;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Names;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.data.internal.formula.Term;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;

/** Gives each field of a table its quantity: what the user said, and else what the values and the name show. */
public final class Quantities {
    private final Table table;
    private final Memo memo = new Memo();

    /** Of a table's stored fields, before any filter. Nothing is inferred until it is asked for. */
    public Quantities(Table table) {
        this.table = table;
    }

    private Sketch sketch() {
        return memo.get(Sketch.class, () -> Sketch.of(table));
    }

    private Stocks stocks() {
        return memo.get(Stocks.class, () -> new Stocks(sketch()));
    }

    private List<Quantity.Exclusion> totals() {
        return memo.get(
                TotalRows.class,
                () -> table.source().option("totals").equals(Optional.of("keep"))
                                || CleaningStep.undone(table.source()).contains(CleaningStep.TOTALS)
                        ? List.of()
                        : new TotalRows(sketch()).find());
    }

    /** Of a stored field. */
    public Meaning stored(String name) {
        return memo.get(name, () -> infer(table.field(name)));
    }

    private Meaning infer(Field field) {
        FieldOverride said = table.source().override(field.name());
        if (field.type() != FieldType.QUANTITATIVE) {
            return unmeasured(field);
        }
        if (model().has(field.name(), DataModel.Duty.TALLY)) {
            return tally(field, said);
        }
        Meaning named = Amounts.of(field, table);
        Optional<Stocks.Found> stock = stocks().of(field, named.adds());
        Optional<Field> coded = named.adds() ? Optional.empty() : new Codes(sketch()).of(field);
        Optional<StoredRatios.Found> ratio =
                named.adds() && said.quantity().kind().isEmpty()
                        ? Optional.empty()
                        : new StoredRatios(sketch()).of(field);
        Meaning guess = stock.map(found -> Meaning.plain(field, found.kind(), found.reason()))
                .or(() -> coded.map(names ->
                        Meaning.plain(field, Quantity.Kind.CODE, "it only numbers the values of " + names.name())))
                .or(() -> ratio.map(found -> Meaning.plain(field, Quantity.Kind.RATIO, found.reason())))
                .orElse(named);
        Quantity.Kind kind = kind(said).orElse(guess.kind());
        boolean adds = kind == Quantity.Kind.AMOUNT || kind == Quantity.Kind.STOCK;
        List<Field> grain = !ownRows(field).isEmpty()
                ? ownRows(field)
                : adds
                        ? memo.get(Grains.class, () -> new Grains(table, sketch(), stocks().time()))
                                .of(field)
                        : List.of();
        boolean zeros = kind == Quantity.Kind.LEVEL && new Zeros(sketch()).areMissing(field);
        return stated(
                new Meaning(
                        field.name(),
                        field.expr(),
                        guess.kind(),
                        guess.reason(),
                        Optional.empty(),
                        ratio.map(StoredRatios.Found::ratio),
                        grain,
                        new Units(sketch()).of(field, adds).or(() -> stocks().within(field)),
                        stocks().time(),
                        stock.filter(Stocks.Found::countsUp).isPresent(),
                        totals()),
                field,
                zeros,
                said,
                table::field);
    }

    private DataModel model() {
        return DataModel.of(table);
    }

    /** The fields that tell apart the rows of the table that a field was looked up in. */
    private List<Field> ownRows(Field field) {
        return model().grain(field.name()).stream().map(table::field).toList();
    }

    private Meaning tally(Field field, FieldOverride said) {
        return stated(
                new Meaning(
                        field.name(),
                        field.expr(),
                        Quantity.Kind.AMOUNT,
                        "it counts the rows of its table",
                        Optional.empty(),
                        Optional.empty(),
                        ownRows(field),
                        Optional.empty(),
                        stocks().time(),
                        false,
                        totals()),
                field,
                false,
                said,
                table::field);
    }

    private boolean isOfOneLookup(Field derived) {
        Set<List<String>> grains =
                derived.origins().stream().map(model()::grain).collect(Collectors.toSet());
        return grains.size() == 1 && !grains.contains(List.<String>of());
    }

    /** What is computed only from looked-up fields has the finest of their grains, which their union is. */
    private List<Field> grain(Field derived, List<Meaning> inputs) {
        if (model().isLookedUp(derived)) {
            return derived.origins().stream()
                    .map(table::field)
                    .flatMap(origin -> (origin.type() == FieldType.QUANTITATIVE
                                    ? stored(origin.name()).parents()
                                    : ownRows(origin))
                            .stream())
                    .distinct()
                    .toList();
        }
        return inputs.stream().map(Meaning::grain).distinct().count() == 1
                ? inputs.get(0).parents()
                : List.of();
    }

    private Meaning unmeasured(Field field) {
        boolean steps = field.type() == FieldType.ORDINAL && field.kind() == Column.Kind.NUMBER;
        return new Meaning(
                field.name(),
                field.expr(),
                steps ? Quantity.Kind.LEVEL : Quantity.Kind.CODE,
                steps ? "its numbers are the steps of a scale" : "it holds no measurements",
                Optional.empty(),
                Optional.empty(),
                steps ? ownRows(field) : List.of(),
                Optional.empty(),
                stocks().time(),
                false,
                totals());
    }

    /** Of a derived field, which has the grain that all of its inputs share. */
    public Meaning derived(Field field, Term term, Function<String, Field> fields) {
        if (field.type() != FieldType.QUANTITATIVE) {
            return unmeasured(field);
        }
        List<Meaning> inputs =
                field.inputs().stream().map(input -> (Meaning) input.quantity()).toList();
        Meaning guess = term.ratio().isPresent()
                ? Meaning.plain(field, Quantity.Kind.RATIO, "its formula divides by an amount")
                : term.amount() == Term.Amount.RATE
                        ? Meaning.plain(field, Quantity.Kind.LEVEL, "its formula gives a rate or a measurement")
                        : term.amount() == Term.Amount.ADDS_UP && !Names.isRate(field.heading())
                                ? Meaning.plain(
                                        field,
                                        inputs.stream().anyMatch(input -> input.kind() == Quantity.Kind.STOCK)
                                                ? Quantity.Kind.STOCK
                                                : Quantity.Kind.AMOUNT,
                                        "it is computed from what adds up")
                                : Amounts.of(field, table);
        return stated(
                new Meaning(
                        field.name(),
                        field.expr(),
                        guess.kind(),
                        guess.reason(),
                        Optional.empty(),
                        term.ratio(),
                        term.ratio().isEmpty() || isOfOneLookup(field) ? grain(field, inputs) : List.of(),
                        within(inputs, term),
                        stocks().time(),
                        false,
                        Stream.concat(
                                        totals().stream(),
                                        inputs.stream()
                                                .filter(any -> inputs.size() == 1)
                                                .flatMap(input -> input.notData().stream()))
                                .distinct()
                                .toList()),
                field,
                false,
                table.source().override(field.name()),
                fields);
    }

    /** A price in some currency passes that on, unless it is divided by another or converted at a rate. */
    private static Optional<Quantity.Within> within(List<Meaning> inputs, Term term) {
        List<Quantity.Within> units =
                inputs.stream().flatMap(input -> input.within().stream()).toList();
        boolean converted = inputs.stream()
                .anyMatch(input -> Lexicon.EXCHANGE.in(input.name())
                        || units.stream().anyMatch(unit -> unit.field().equals(input.name())));
        return units.stream()
                .findFirst()
                .filter(first -> !converted
                        && units.stream().allMatch(first::equals)
                        && (term.ratio().isEmpty() || units.size() == 1 && !first.sign()));
    }

    /** The kind that the user named, or that follows from the aggregate that they chose. */
    private static Optional<Quantity.Kind> kind(FieldOverride said) {
        return said.quantity()
                .kind()
                .or(() -> said.aggregate()
                        .map(aggregate -> aggregate == Aggregate.LAST
                                ? Quantity.Kind.STOCK
                                : aggregate.addsUp() ? Quantity.Kind.AMOUNT : Quantity.Kind.LEVEL));
    }

    /**
     * What was inferred, under what the user said. An aggregate that they chose is one of the rows as they stand, in
     * the field's own table.
     */
    private Meaning stated(
            Meaning guess, Field field, boolean zeros, FieldOverride said, Function<String, Field> fields) {
        boolean formulaRatio = field.formula().isPresent()
                && guess.ratio().isPresent()
                && said.quantity().kind().isEmpty();
        Quantity.Kind kind = kind(said)
                .filter(chosen -> !(formulaRatio && chosen == Quantity.Kind.LEVEL))
                .orElse(guess.kind());
        if (kind == Quantity.Kind.RATIO && guess.ratio().isEmpty()) {
            throw new UsageException(
                    field.name()
                            + " cannot be a ratio: no two columns give its values. Derive it instead, as in --derive 'Rate = Clicks / Views'.");
        }
        if (said.quantity().kind().equals(Optional.of(Quantity.Kind.STOCK))
                && guess.along().isEmpty()) {
            throw new UsageException(field.name() + " cannot be a stock: the table has no field of times.");
        }
        Stream<Quantity.Exclusion> unmeasured = Stream.of(new Quantity.Exclusion(
                        new Condition(field.name(), Filter.Test.NOT_IN, List.of("0")),
                        "rows in which " + field.phrase() + " is 0, taken as not measured"))
                .filter(any -> said.quantity().zerosMissing().orElse(zeros));
        return new Meaning(
                guess.name(),
                guess.value(),
                kind,
                kind(said).isPresent() ? "you said so" : guess.reason(),
                said.aggregate(),
                guess.ratio().filter(any -> kind == Quantity.Kind.RATIO),
                said.quantity()
                        .grain()
                        .map(names -> names.stream().map(fields).toList())
                        .orElse(
                                said.aggregate().isPresent() && !model().isLookedUp(field)
                                        ? List.of()
                                        : guess.parents()),
                said.quantity()
                        .within()
                        .map(name -> Optional.of(name)
                                .filter(any -> !name.isEmpty())
                                .map(fields)
                                .map(unit -> new Quantity.Within(unit.name(), false)))
                        .orElse(guess.within()),
                guess.along(),
                guess.countsUp()
                        && kind == Quantity.Kind.STOCK
                        && said.aggregate().isEmpty(),
                Stream.concat(guess.notData().stream(), unmeasured).toList());
    }
}
