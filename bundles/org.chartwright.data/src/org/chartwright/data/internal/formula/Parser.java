package org.chartwright.data.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Operation;
import org.chartwright.data.internal.Conditions;
import org.chartwright.data.model.DataModel;

/** Reads one formula against the fields that it may name. */
public final class Parser {
    private static final int MAX_DEPTH = 32;
    /**
     * The most steps, and steps within steps, with earlier formulas written out and each repeat of an operand counted.
     */
    private static final int MAX_STEPS = 2000;

    private static final int MAX_CHAIN = 120;
    /** SQL writes the operands of a power this many times. */
    private static final int POWER_REPEATS = 4;

    private static final int MOST_ARGUMENTS = 100;
    private static final double PERCENT = 100;

    /** The signs between terms, those that bind least first. */
    private static final List<List<String>> SIGNS = List.of(
            List.of("or"),
            List.of("and"),
            List.of("=", "!=", "<", "<=", ">", ">="),
            List.of("&"),
            List.of("+", "-"),
            List.of("*", "/"));

    private static final int COMPARISON = 2;

    private final Tokens tokens;
    private final Map<String, Field> fields;
    private final DataModel model;
    private final Set<Field> inputs = new LinkedHashSet<>();
    private final Set<Expr> divisors = new LinkedHashSet<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private int depth;
    private int steps;

    /** A formula's value, the fields that it names, what it divides by, and what may be a slip of the pen. */
    public record Parsed(Term term, List<Field> inputs, List<Expr> divisors, List<String> doubts) {}

    private Parser(Formula formula, Map<String, Field> fields, DataModel model) {
        this.model = model;
        tokens = new Tokens(formula);
        this.fields = fields;
    }

    public static Parsed parse(Formula formula, Map<String, Field> fields, DataModel model) {
        Parser parser = new Parser(formula, fields, model);
        Term term = parser.terms(0);
        Tokens.Token next = parser.tokens.peek();
        if (next.kind() != Tokens.Kind.END) {
            throw parser.tokens.mistake(
                    next.start(),
                    next.is(")")
                            ? "This parenthesis closes nothing."
                            : next.is(",")
                                    ? "A comma stands only between the arguments of a function. Write numbers like 1234.5."
                                    : "A sign such as + or * is missing here.");
        }
        parser.measure(term.expr(), 0, 1);
        return new Parsed(term, List.copyOf(parser.inputs), List.copyOf(parser.divisors), List.copyOf(parser.doubts));
    }

    private void measure(Expr expr, int chain, int repeats) {
        steps += repeats;
        if (steps > MAX_STEPS || chain > MAX_CHAIN) {
            throw tokens.mistake(
                    0,
                    "With its functions and earlier formulas written out, it passes the limit of "
                            + Formats.number(MAX_STEPS) + " steps, or of " + MAX_CHAIN + " in a row. Make it simpler.");
        }
        if (expr instanceof Expr.Call call) {
            call.operands()
                    .forEach(operand -> measure(
                            operand, chain + 1, repeats * (call.operation() == Operation.POWER ? POWER_REPEATS : 1)));
        } else if (expr instanceof Expr.Log log) {
            measure(log.number(), chain + 1, 2 * repeats);
        } else if (expr instanceof Expr.Period period) {
            measure(period.time(), chain + 1, repeats);
        } else if (expr instanceof Expr.YearStart start) {
            measure(start.year(), chain + 1, repeats);
        } else if (expr instanceof Expr.Passes passes) {
            measure(passes.filter().value(), chain + 1, 2 * repeats);
        }
    }

    /** Puts the place of a token to what goes wrong in it. */
    private Term at(Tokens.Token token, Supplier<Term> meaning) {
        try {
            return meaning.get();
        } catch (UsageException e) {
            throw tokens.mistake(token.start(), String.valueOf(e.getMessage()));
        }
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > MAX_DEPTH) {
            throw tokens.mistake(
                    tokens.peek().start(),
                    "It is nested deeper than the limit of " + MAX_DEPTH + ". Split it into several fields.");
        }
        Term term = inner.get();
        depth--;
        return term;
    }

    private Term terms(int level) {
        if (level == COMPARISON && tokens.peek().is("not")) {
            Tokens.Token sign = tokens.take();
            Term operand = nested(() -> terms(level));
            return at(sign, () -> Operators.not(operand));
        }
        if (level == SIGNS.size()) {
            return signed();
        }
        Term left = terms(level + 1);
        while (tokens.peek().is(SIGNS.get(level).toArray(String[]::new))) {
            Tokens.Token sign = tokens.take();
            Term first = left;
            Term second = terms(level + 1);
            left = at(sign, () -> Operators.apply(sign.text(), first, second));
            if (sign.is("=", "!=")) {
                doubt(first, second);
                doubt(second, first);
            }
            if (sign.is("/")) {
                divisors.add(second.expr());
            }
            if (level == COMPARISON && tokens.peek().is(SIGNS.get(level).toArray(String[]::new))) {
                throw tokens.mistake(tokens.peek().start(), "Join two comparisons with \"and\".");
            }
        }
        return left;
    }

    private void doubt(Term named, Term text) {
        if (text.expr() instanceof Expr.Constant constant
                && constant.value() instanceof String written
                && !written.isEmpty()) {
            inputs.stream()
                    .filter(field -> field.expr().equals(named.expr())
                            && field.kind() == Column.Kind.TEXT
                            && !field.levels().isEmpty()
                            && !field.levels().contains(written))
                    .forEach(field -> doubts.add("No row's " + field.name() + " is " + Formula.quoted(written) + "."));
        }
    }

    private Term signed() {
        if (tokens.peek().is("-", "+")) {
            Tokens.Token sign = tokens.take();
            Term operand = nested(this::signed);
            return at(sign, () -> sign.is("-") ? Operators.negative(operand) : operand.restated(operand.number()));
        }
        Term base = single();
        if (!tokens.peek().is("^")) {
            return base;
        }
        Tokens.Token sign = tokens.take();
        Term exponent = nested(this::signed);
        return at(sign, () -> Operators.apply("^", base, exponent));
    }

    private Term single() {
        Tokens.Token token = tokens.take();
        if (token.is("(")) {
            Term inner = nested(() -> terms(0));
            close();
            return inner;
        }
        if (token.is("and", "or") && tokens.peek().is("(")) {
            return call(token);
        }
        return switch (token.kind()) {
            case NUMBER -> at(token, () -> number(token.text()));
            case TEXT -> Term.constant(token.text());
            case FIELD -> at(token, () -> Term.of(field(spaced(token))));
            case WORD -> call(token);
            case SYMBOL, END -> throw tokens.mistake(token.start(), "A field, a number or a text is missing here.");
        };
    }

    private static Term number(String text) {
        double value =
                text.endsWith("%") ? Double.parseDouble(text.replace("%", "")) / PERCENT : Double.parseDouble(text);
        if (Math.log(value) > Operation.LARGEST_LOG) {
            throw new UsageException("This number is too large.");
        }
        return Term.constant(value);
    }

    /** The name of a field, unless it is only the first word of one. */
    private String spaced(Tokens.Token token) {
        if (tokens.peek().kind() == Tokens.Kind.FIELD || tokens.peek().kind() == Tokens.Kind.WORD) {
            String start = (token.text() + " " + tokens.peek().text()).toLowerCase(Locale.ROOT);
            fields.keySet().stream()
                    .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(start))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new UsageException(
                                "A name with spaces goes in brackets: " + Formula.reference(name) + ".");
                    });
        }
        return token.text();
    }

    private Field field(String name) {
        List<Field> alike = fields.values().stream()
                .filter(field -> field.name().equalsIgnoreCase(name))
                .toList();
        Field field = alike.size() == 1 ? alike.get(0) : fields.get(model.resolve(name, fields.keySet()));
        if (field == null) {
            throw UsageException.unknown("field", name, fields.keySet());
        }
        inputs.add(field);
        return field;
    }

    private void close() {
        if (!tokens.skip(")")) {
            throw tokens.mistake(tokens.peek().start(), "A closing parenthesis is missing here.");
        }
    }

    private Term call(Tokens.Token name) {
        tokens.take();
        List<Term> terms = new ArrayList<>();
        while (terms.isEmpty() ? !tokens.peek().is(")") : tokens.skip(",")) {
            terms.add(nested(() -> terms(0)));
            if (terms.size() > MOST_ARGUMENTS) {
                throw tokens.mistake(name.start(), "It has more than the limit of " + MOST_ARGUMENTS + " arguments.");
            }
        }
        close();
        return at(
                name,
                () -> !name.text().equalsIgnoreCase("meets")
                        ? Functions.call(name.text(), terms)
                        : terms.stream()
                                .map(term -> Condition.parse(term.words()))
                                .map(condition -> Operators.flag(
                                        new Expr.Passes(Conditions.resolve(condition, field(condition.field())))))
                                .reduce((a, b) -> Operators.apply("and", a, b))
                                .orElseThrow(() -> new UsageException("Write it as meets(\"Region = West\").")));
    }
}
