package org.chartwright.data.internal.formula;

import static org.chartwright.data.Operation.ABS;
import static org.chartwright.data.Operation.ADD;
import static org.chartwright.data.Operation.BELOW;
import static org.chartwright.data.Operation.COALESCE;
import static org.chartwright.data.Operation.CONCATENATE;
import static org.chartwright.data.Operation.DIVIDE;
import static org.chartwright.data.Operation.FLOOR;
import static org.chartwright.data.Operation.IF;
import static org.chartwright.data.Operation.LENGTH;
import static org.chartwright.data.Operation.LN;
import static org.chartwright.data.Operation.LOWER;
import static org.chartwright.data.Operation.MULTIPLY;
import static org.chartwright.data.Operation.POSITION;
import static org.chartwright.data.Operation.POWER;
import static org.chartwright.data.Operation.REPLACE;
import static org.chartwright.data.Operation.SIGN;
import static org.chartwright.data.Operation.SUBSTRING;
import static org.chartwright.data.Operation.SUBTRACT;
import static org.chartwright.data.Operation.TRIM;
import static org.chartwright.data.Operation.UPPER;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.core.UsageException;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Ratio;
import org.chartwright.data.TimeUnit;

/** The functions of formulas, each in terms of the few operations that all engines share. */
public final class Functions {
    private static final int EPOCH_YEAR = 1970;
    private static final int MOST_DECIMALS = 15;
    private static final int MONTHS_PER_QUARTER = 3;

    /** What spreadsheets call some of them, and their functions that have no place here. */
    private static final Map<String, String> SPREADSHEET = Map.of(
            "iferror",
            "coalesce",
            "isblank",
            "missing",
            "len",
            "length",
            "substitute",
            "replace",
            "ifs",
            "cases",
            "int",
            "floor");

    private static final Set<String> OVER_ROWS =
            Set.of("sum", "average", "avg", "mean", "median", "count", "sumif", "countif");

    /** Its signature says how many arguments it takes: those in brackets may be left out, and "…" repeats. */
    private record Entry(String signature, Function<List<Term>, Term> body) {
        String name() {
            return signature.substring(0, signature.indexOf('('));
        }

        boolean takes(int count) {
            List<String> parts = List.of(signature.split(", "));
            return count
                            >= parts.stream()
                                    .filter(part -> !part.contains("[") && !part.contains("…"))
                                    .count()
                    && (signature.contains("…") || count <= parts.size());
        }
    }

    private static final List<Entry> ALL = List.of(
            new Entry("if(test, then, [else])", terms -> cases(terms).ordered(List.of())),
            new Entry("cases(test, then, …, [else])", Functions::cases),
            new Entry("bands(number, edge, …)", Functions::bands),
            new Entry(
                    "missing(value)",
                    terms -> Operators.flag(
                            new Expr.Passes(Filter.of(terms.get(0).expr(), Filter.Test.MISSING)))),
            new Entry(
                    "coalesce(value, otherwise)",
                    terms -> Operators.either(
                                    COALESCE.of(
                                            terms.get(0).expr(), terms.get(1).like(terms.get(0))),
                                    terms.get(0).type(),
                                    terms.get(0),
                                    terms.get(1))
                            .averagedAs(terms.get(0)
                                    .ratio()
                                    .filter(any -> terms.get(1).amount() == Term.Amount.CONSTANT))),
            new Entry(
                    "min(value, other)",
                    terms -> cases(
                            List.of(Operators.apply("<", terms.get(0), terms.get(1)), terms.get(0), terms.get(1)))),
            new Entry(
                    "max(value, other)",
                    terms -> cases(
                            List.of(Operators.apply("<", terms.get(0), terms.get(1)), terms.get(1), terms.get(0)))),
            new Entry("round(number, [decimals])", Functions::round),
            restating("abs", ABS::of),
            restating("floor", FLOOR::of),
            restating("ceil", x -> SUBTRACT.of(0, FLOOR.of(SUBTRACT.of(0, x)))),
            numeric("sqrt", x -> POWER.of(x, 0.5)),
            numeric("exp", x -> POWER.of(Math.E, x)),
            numeric("ln", LN::of),
            numeric("log10", Expr.Log::new),
            new Entry(
                    "log(number, [base])",
                    terms -> number(
                            terms.size() == 1
                                    ? new Expr.Log(terms.get(0).number())
                                    : DIVIDE.of(
                                            LN.of(terms.get(0).number()),
                                            LN.of(terms.get(1).number())))),
            new Entry(
                    "mod(number, divisor)",
                    terms -> number(SUBTRACT.of(
                            terms.get(0).number(),
                            MULTIPLY.of(
                                    terms.get(1).number(),
                                    FLOOR.of(DIVIDE.of(
                                            terms.get(0).number(), terms.get(1).number())))))),
            span(TimeUnit.SECOND, "s"),
            span(TimeUnit.MINUTE, "min"),
            span(TimeUnit.HOUR, "h"),
            span(TimeUnit.DAY, "d"),
            span(TimeUnit.YEAR, ""),
            new Entry("days(to, from)", terms -> Operators.span(terms.get(1), terms.get(0), TimeUnit.DAY, "d")),
            part(
                    "year",
                    Term.Type.YEAR,
                    time -> FLOOR.of(ADD.of(
                            DIVIDE.of(new Expr.Period(time, TimeUnit.YEAR), TimeUnit.YEAR.seconds()),
                            EPOCH_YEAR + 0.5))),
            part(
                    "quarter",
                    Term.Type.STEP,
                    time -> FLOOR.of(
                            DIVIDE.of(ADD.of(new Expr.Period(time, TimeUnit.MONTH_OF_YEAR), 2), MONTHS_PER_QUARTER))),
            part("month", Term.Type.STEP, time -> new Expr.Period(time, TimeUnit.MONTH_OF_YEAR)),
            part(
                    "day",
                    Term.Type.STEP,
                    time -> ADD.of(
                            DIVIDE.of(
                                    SUBTRACT.of(
                                            new Expr.Period(time, TimeUnit.DAY), new Expr.Period(time, TimeUnit.MONTH)),
                                    TimeUnit.DAY.seconds()),
                            1)),
            part("weekday", Term.Type.STEP, time -> new Expr.Period(time, TimeUnit.WEEKDAY)),
            part("hour", Term.Type.STEP, time -> new Expr.Period(time, TimeUnit.HOUR_OF_DAY)),
            new Entry("lower(text)", terms -> text(LOWER.of(terms.get(0).text()))),
            new Entry("upper(text)", terms -> text(UPPER.of(terms.get(0).text()))),
            new Entry("trim(text)", terms -> text(TRIM.of(terms.get(0).text()))),
            new Entry("length(text)", terms -> number(LENGTH.of(terms.get(0).text()))),
            new Entry(
                    "left(text, count)", terms -> text(SUBSTRING.of(terms.get(0).text(), 1, count(terms.get(1))))),
            new Entry("right(text, count)", Functions::right),
            new Entry(
                    "mid(text, start, count)",
                    terms -> text(SUBSTRING.of(terms.get(0).text(), count(terms.get(1)), count(terms.get(2))))),
            new Entry(
                    "replace(text, part, other)",
                    terms -> text(REPLACE.of(
                            terms.get(0).text(),
                            part(terms.get(1)),
                            terms.get(2).text()))),
            new Entry(
                    "contains(text, part)",
                    terms -> Operators.flag(BELOW.of(
                            0, POSITION.of(terms.get(0).text(), terms.get(1).text())))),
            new Entry("has(list, item, [separator])", Functions::has));

    private Functions() {}

    public static List<String> signatures() {
        return Stream.concat(ALL.stream().map(Entry::signature), Stream.of("meets(condition, …)"))
                .toList();
    }

    static Term call(String name, List<Term> terms) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (OVER_ROWS.contains(lower)) {
            throw new UsageException(
                    "A formula sees one row at a time. A chart adds rows up or averages them, and its transform share gives percentages of a total.");
        }
        if (List.of("and", "or").contains(lower)) {
            return terms.stream()
                    .reduce((a, b) -> Operators.apply(lower, a, b))
                    .orElseThrow(() -> new UsageException("It has no tests to join."));
        }
        Entry entry = ALL.stream()
                .filter(each -> each.name().equals(SPREADSHEET.getOrDefault(lower, lower)))
                .findFirst()
                .orElseThrow(() -> UsageException.unknown(
                        "function", name, ALL.stream().map(Entry::name).toList()));
        if (!entry.takes(terms.size())) {
            throw new UsageException(
                    "It has " + Formats.count(terms.size(), "argument") + ". Write it as " + entry.signature() + ".");
        }
        return entry.body().apply(terms);
    }

    private static Term number(Expr expr) {
        return Term.of(expr, Term.Type.NUMBER).counting(Term.Amount.RATE);
    }

    private static Term text(Expr expr) {
        return Term.of(expr, Term.Type.TEXT);
    }

    private static Entry numeric(String name, UnaryOperator<Expr> body) {
        return new Entry(
                name + "(number)", terms -> number(body.apply(terms.get(0).number())));
    }

    private static Entry restating(String name, UnaryOperator<Expr> body) {
        return new Entry(
                name + "(number)",
                terms ->
                        terms.get(0).restated(body.apply(terms.get(0).number())).averagedAs(Optional.empty()));
    }

    private static Entry span(TimeUnit unit, String symbol) {
        return new Entry(
                unit.noun() + "s_between(from, to)", terms -> Operators.span(terms.get(0), terms.get(1), unit, symbol));
    }

    private static Entry part(String name, Term.Type type, UnaryOperator<Expr> body) {
        return new Entry(
                name + "(date)", terms -> Term.of(body.apply(terms.get(0).time()), type));
    }

    private static String part(Term term) {
        if (term.words().isEmpty()) {
            throw new UsageException("The text to look for is empty.");
        }
        return term.words();
    }

    private static double count(Term term) {
        if (term.written() < 1 || term.written() > Short.MAX_VALUE || term.written() != Math.rint(term.written())) {
            throw new UsageException("A start or a count must be a whole number from 1 to 32,767.");
        }
        return term.written();
    }

    private static Term right(List<Term> terms) {
        Expr start = SUBTRACT.of(LENGTH.of(terms.get(0).text()), count(terms.get(1)) - 1);
        return text(SUBSTRING.of(terms.get(0).text(), IF.of(BELOW.of(start, 1), 1, start), count(terms.get(1))));
    }

    private static Term has(List<Term> terms) {
        String separator = terms.size() > 2 ? part(terms.get(2)) : ",";
        Expr list = CONCATENATE.of(CONCATENATE.of(separator, terms.get(0).text()), separator);
        Expr tight = REPLACE.of(REPLACE.of(list, separator + " ", separator), " " + separator, separator);
        return Operators.flag(BELOW.of(
                0,
                POSITION.of(
                        tight,
                        separator
                                + part(terms.get(1))
                                        .replace(separator + " ", separator)
                                        .replace(" " + separator, separator)
                                + separator)));
    }

    /** Halves go away from zero, as in a spreadsheet, also where a double lies just under one, as 2.675 does. */
    private static Term round(List<Term> terms) {
        double decimals = terms.size() > 1 ? terms.get(1).written() : 0;
        if (Math.abs(decimals) > MOST_DECIMALS || decimals != Math.rint(decimals)) {
            throw new UsageException("The decimals must be a whole number from −15 to 15.");
        }
        Expr x = terms.get(0).number();
        double scale = Formats.power((int) Math.abs(decimals));
        Expr steps = FLOOR.of(ADD.of((decimals < 0 ? DIVIDE : MULTIPLY).of(ABS.of(x), scale), 0.5 + Expr.Bin.NUDGE));
        return terms.get(0).restated((decimals < 0 ? MULTIPLY : DIVIDE).of(MULTIPLY.of(SIGN.of(x), steps), scale));
    }

    /** The value after the first test that holds. Texts that are written out keep that order. */
    private static Term cases(List<Term> terms) {
        Term then = terms.get(1);
        List<String> own = then.amount() == Term.Amount.CONSTANT && then.type() == Term.Type.TEXT
                ? List.of(then.words())
                : List.of();
        if (terms.size() == 2) {
            return Operators.either(IF.of(terms.get(0).flag(), then.expr()), then.type(), then, then)
                    .averagedAs(guarded(terms.get(0), then))
                    .ordered(own);
        }
        Term rest = terms.size() == 3 ? terms.get(2) : cases(terms.subList(2, terms.size()));
        List<String> later = rest.amount() == Term.Amount.CONSTANT && rest.type() == Term.Type.TEXT
                ? List.of(rest.words())
                : rest.order();
        Term.Type type = then.type() == rest.type() ? then.type() : then.isNumber() ? Term.Type.NUMBER : Term.Type.TIME;
        return Operators.either(
                        IF.of(terms.get(0).flag(), then.like(type == Term.Type.TIME ? rest : then), rest.like(then)),
                        type,
                        then,
                        rest)
                .averagedAs(
                        then.amount() == Term.Amount.CONSTANT
                                ? guarded(terms.get(0), rest)
                                : guarded(terms.get(0), then).filter(any -> rest.amount() == Term.Amount.CONSTANT))
                .ordered(
                        own.isEmpty()
                                ? own
                                : Stream.concat(own.stream(), later.stream())
                                        .distinct()
                                        .toList());
    }

    /** A term's ratio, if a test only keeps it from dividing by zero or by a missing value. */
    private static Optional<Ratio> guarded(Term test, Term term) {
        return term.ratio().filter(ratio -> asksOnlyOf(test.expr(), ratio.denominator()));
    }

    private static boolean asksOnlyOf(Expr test, Expr divisor) {
        if (test instanceof Expr.Call call && !test.equals(divisor)) {
            // A negation is 1 less its test.
            return call.operands().stream()
                    .skip(call.operation() == SUBTRACT ? 1 : 0)
                    .allMatch(operand -> asksOnlyOf(operand, divisor));
        }
        return test.equals(divisor)
                || test.equals(new Expr.Constant(0.0))
                || test instanceof Expr.Passes passes
                        && passes.filter().operands().isEmpty()
                        && passes.filter().value().equals(divisor);
    }

    private static Term bands(List<Term> terms) {
        List<Term> cases = new ArrayList<>();
        String low = "";
        for (int i = 1; i < terms.size(); i++) {
            if (i > 1 && terms.get(i).written() <= terms.get(i - 1).written()) {
                throw new UsageException("The edges must rise.");
            }
            String high = Formats.exact(terms.get(i).written());
            cases.add(Operators.apply("<", terms.get(0), terms.get(i)));
            cases.add(Term.constant(i == 1 ? "under " + high : low + " to " + high));
            low = high;
        }
        cases.add(Term.constant(low + " or more"));
        return cases(cases);
    }
}
