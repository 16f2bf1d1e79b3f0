package org.chartwright.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.chartwright.chart.Option;
import org.chartwright.core.UsageException;

/** A command's parsed arguments. */
public final class Arguments {
    private final org.apache.commons.cli.CommandLine line;

    Arguments(Syntax syntax, List<String> words) {
        try {
            line = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(syntax.options(), words.toArray(String[]::new));
        } catch (UnrecognizedOptionException e) {
            // What follows "=" may be a password.
            throw UsageException.unknown(
                    "option",
                    e.getOption().replaceFirst("(?s)=.*", ""),
                    syntax.options().getOptions().stream()
                            .map(option -> "--" + option.getLongOpt())
                            .toList());
        } catch (MissingArgumentException e) {
            throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value. See --help.");
        } catch (ParseException e) {
            throw new UsageException(e.getMessage() + ". See --help.");
        }
    }

    public boolean has(String name) {
        return line.hasOption(name);
    }

    public List<String> all(String name) {
        return has(name) ? List.of(line.getOptionValues(name)) : List.of();
    }

    /** The last value given. */
    public Optional<String> find(String name) {
        return all(name).stream().reduce((earlier, later) -> later);
    }

    /** The words that are no options. */
    public List<String> operands() {
        return line.getArgList();
    }

    /** The only word that is no option; {@code what} names it in errors. */
    public String operand(String what) {
        if (operands().size() == 1) {
            return operands().get(0);
        }
        throw new UsageException(
                operands().isEmpty()
                        ? "Name the " + what + " to read. See --help for examples."
                        : "Expected one " + what + " but got " + operands().size()
                                + " words. Put quotes around names with spaces, and repeat --field for each field.");
    }

    /** A number in a range, or the default. */
    public double number(String name, Option.Type type, double min, double max, double otherwise) {
        return find(name)
                .map(new Option("--" + name, type, "", "", List.of(), min, max)::check)
                .filter(text -> !text.isEmpty())
                .map(Double::parseDouble)
                .orElse(otherwise);
    }

    /** Values of the form KEY=VALUE, in order. If {@code keyHasEquals}, the last "=" divides them. */
    public List<Map.Entry<String, String>> pairs(String name, boolean keyHasEquals) {
        return all(name).stream()
                .map(pair -> {
                    int at = keyHasEquals ? pair.lastIndexOf('=') : pair.indexOf('=');
                    if (at < 1) {
                        throw new UsageException("--" + name + " takes NAME=VALUE, not \"" + pair + "\".");
                    }
                    return Map.entry(pair.substring(0, at).strip(), pair.substring(at + 1));
                })
                .toList();
    }
}
