package org.chartwright.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Importers;
import org.chartwright.data.PasswordException;
import org.chartwright.data.Quantity;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.Several;

/** The options of every command that reads a table. */
public final class TableOptions {
    private static final String NONE = "none";

    /** What a zero is. */
    private enum Zeros {
        DATA,
        MISSING
    }

    private TableOptions() {}

    static Syntax addTo(Syntax syntax, Toolkit toolkit) {
        syntax.heading(
                        "Reading the table (FILE may be several files, a folder, - for standard input, or a database's JDBC URL)")
                .option(
                        Source.BRIEF,
                        "FILE",
                        "What the table means and what to ask of it, or none. Without it, NAME.brief.json beside the file is used")
                .option(
                        "where",
                        "CONDITION",
                        "Keep only such rows: \"Sales >= 100\", \"Region in North, South\", \"Note is missing\". Repeats")
                .option(
                        "derive",
                        "'NAME = FORMULA'",
                        "A computed field: 'Margin = Profit / Sales', 'Delay = [Ship Date] - [Order Date]'. Repeats")
                .option(
                        "type",
                        "NAME=TYPE",
                        "A field's type: " + String.join(", ", Ids.all(FieldType.class)) + ". Repeats")
                .option(
                        "aggregate",
                        "NAME=HOW",
                        "How a measure is combined: " + String.join(", ", Ids.all(Aggregate.class)) + ". Repeats")
                .option(
                        "quantity",
                        "NAME=KIND",
                        "What a field's numbers are: " + String.join(", ", Ids.all(Quantity.Kind.class)) + ". Repeats")
                .option(
                        "grain",
                        "NAME=A,B",
                        "The fields that fix a value, which then counts once for each; none for every row. Repeats")
                .option(
                        "within",
                        "NAME=FIELD",
                        "The field that gives a value its unit, so that they are not mixed; none for no such field. Repeats")
                .option("zeros", "NAME=HOW", "Whether a field's zeros are data or missing. Repeats")
                .option("order", "NAME=A,B,C", "A field's levels, lowest first. Repeats")
                .option("hide", "NAME", "Leave a field out of recommendations. Repeats")
                .option(
                        "format",
                        "ID",
                        "The importer, if the file's name does not say: "
                                + String.join(", ", toolkit.importers().ids()));
        toolkit.importers()
                .settings()
                .forEach(setting -> syntax.option(
                        setting.name(),
                        "VALUE",
                        setting.description()
                                + (setting.choices().isEmpty()
                                        ? ""
                                        : " (" + String.join(", ", setting.choices()) + ")")));
        return syntax;
    }

    static Source source(Arguments arguments, Toolkit toolkit) {
        List<String> words = arguments.operands();
        // A further word that is no file, and does not look like one, has come loose from a name.
        boolean files = words.size() > 1
                && words.stream().skip(1).allMatch(word -> word.matches("(?s).*[./\\\\].*") || new File(word).exists());
        return files
                ? Several.with(source(words.get(0), arguments, toolkit), Several.MORE, words.subList(1, words.size()))
                : source(arguments.operand("file"), arguments, toolkit);
    }

    public static Source source(String location, Arguments arguments, Toolkit toolkit) {
        Source source = Source.of(location)
                .withConditions(
                        arguments.all("where").stream().map(Condition::parse).toList())
                .withFormulas(
                        arguments.all("derive").stream().map(Formula::parse).toList());
        for (String name : Stream.concat(
                        Stream.of("format"),
                        toolkit.importers().settings().stream().map(Importers.Setting::name))
                .toList()) {
            source = name.equals(Several.SKIP)
                    ? Several.with(
                            source,
                            name,
                            arguments.all(name).stream()
                                    .map(skip -> Several.nameIn(Source.of(location), skip))
                                    .toList())
                    : name.equals(Several.JOIN) || name.equals(CleaningStep.UNDO)
                            ? Several.with(source, name, arguments.all(name))
                            : source.withOption(name, arguments.find(name).orElse(""));
        }
        source = source.withOption(
                Source.BRIEF,
                arguments
                        .find(Source.BRIEF)
                        .map(file -> file.equals(BriefFile.NONE)
                                ? file
                                : Path.of(file).toAbsolutePath().toString())
                        .orElse(""));
        for (Map.Entry<String, String> pair : arguments.pairs("type", true)) {
            source = source.withOverride(
                    pair.getKey(), said -> said.withType(Ids.parse(FieldType.class, "type", pair.getValue())));
        }
        for (Map.Entry<String, String> pair : arguments.pairs("aggregate", true)) {
            source = source.withOverride(
                    pair.getKey(),
                    said -> said.withAggregate(Ids.parse(Aggregate.class, "aggregate", pair.getValue())));
        }
        for (Map.Entry<String, String> pair : arguments.pairs("order", false)) {
            source = source.withOverride(pair.getKey(), said -> said.withOrder(Condition.items(pair.getValue())));
        }
        source = stated(
                source,
                arguments,
                "quantity",
                (said, kind) -> said.withKind(Ids.parse(Quantity.Kind.class, "kind of quantity", kind)));
        source = stated(
                source,
                arguments,
                "grain",
                (said, fields) -> said.withGrain(fields.equals(NONE) ? List.of() : Condition.items(fields)));
        source = stated(source, arguments, "within", (said, field) -> said.withWithin(field.equals(NONE) ? "" : field));
        source = stated(
                source,
                arguments,
                "zeros",
                (said, how) -> said.withZerosMissing(Ids.parse(Zeros.class, "meaning of zeros", how) == Zeros.MISSING));
        for (String name : arguments.all("hide")) {
            source = source.withOverride(name, said -> said.withHidden(true));
        }
        return source;
    }

    /** Opens the table, asking on the terminal for a password if the server wants one, and tells its notes. */
    static Table open(Source source, Session session) {
        Table table;
        try {
            table = session.toolkit().importers().open(source, session.monitor());
        } catch (PasswordException e) {
            char[] typed = session.console()
                    .map(console -> console.readPassword("Password: "))
                    .orElseThrow(() -> e);
            table = session.toolkit()
                    .importers()
                    .open(source.withOption(Source.PASSWORD, new String(typed)), session.monitor());
        }
        return table;
    }

    private static Source stated(
            Source source,
            Arguments arguments,
            String flag,
            BiFunction<Quantity.Stated, String, Quantity.Stated> change) {
        Source changed = source;
        for (Map.Entry<String, String> pair : arguments.pairs(flag, true)) {
            changed = changed.withOverride(
                    pair.getKey(), said -> said.withQuantity(stated -> change.apply(stated, pair.getValue())));
        }
        return changed;
    }
}
