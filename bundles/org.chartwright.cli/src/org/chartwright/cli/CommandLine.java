package org.chartwright.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.internal.Open;
import org.chartwright.core.Contribution;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.core.Log;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.eclipse.core.runtime.OperationCanceledException;

/** Runs a command, and turns its failures into one line and an exit code. */
public final class CommandLine {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;
    private static final int INTERRUPTED = 130;

    private CommandLine() {}

    /** Runs with the installed extensions on the process's own streams, and returns the exit code. */
    public static int run(List<String> words) {
        Locale.setDefault(Locale.ROOT);
        return run(Extensions.installed(), words, utf8(FileDescriptor.out), utf8(FileDescriptor.err));
    }

    /**
     * The tables and boards that the words after "open" name, with their options.
     *
     * @throws UsageException if the words are wrong
     * @throws DataException if a file is not there
     */
    public static List<Source> sourcesToOpen(List<String> words) {
        Toolkit toolkit = Toolkit.of(Extensions.installed());
        return Open.sources(new Arguments(new Open().syntax(toolkit).flag("debug", ""), words), toolkit);
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new BufferedOutputStream(new StandardStream(stream)), true, StandardCharsets.UTF_8);
    }

    public static int run(Extensions extensions, List<String> words, PrintStream out, PrintStream err) {
        try (Progress progress = new Progress(err, Boolean.getBoolean("chartwright.terminal"))) {
            Session session = new Session(Toolkit.of(extensions), out, err, progress);
            try {
                session.note(extensions.faults());
                dispatch(words.stream().filter(word -> !word.equals("--debug")).toList(), session);
                if (out.checkError()) {
                    throw new DataException("Cannot write the result to standard output. Check the disk or the pipe.");
                }
                return 0;
            } catch (OperationCanceledException e) {
                return INTERRUPTED;
            } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                session.tell("chartwright: " + message(e));
                if (words.contains("--debug")) {
                    e.printStackTrace(err);
                }
                return e instanceof UsageException ? BAD_USAGE : BAD_DATA;
            }
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** One line for the user. */
    public static String message(Throwable failure) {
        if (failure instanceof DataException
                || failure instanceof UsageException
                || failure instanceof ContributionException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof InvalidPathException path) {
            return "\"" + path.getInput() + "\" is no valid path here: " + path.getReason() + ".";
        }
        return failure instanceof OutOfMemoryError
                ? "Out of memory. Give Java more with CHARTWRIGHT_JAVA_OPTS=-Xmx2g."
                : "Something unexpected went wrong" + Log.failure("org.chartwright.cli", "Unexpected failure", failure)
                        + ". Run again with --debug to see where.";
    }

    private static void dispatch(List<String> words, Session session) {
        List<Contribution<Command>> commands = session
                .toolkit()
                .extensions()
                .read("org.chartwright.cli.commands", "command", Command.class, entry -> entry)
                .stream()
                .sorted(Comparator.comparingDouble(entry -> entry.declaration().number("order", 99)))
                .toList();
        String name = words.isEmpty() ? "help" : words.get(0);
        if (name.equals("--version") || name.equals("version")) {
            session.print("Chartwright "
                    + Optional.ofNullable(org.osgi.framework.FrameworkUtil.getBundle(CommandLine.class))
                            .map(bundle -> bundle.getVersion().toString())
                            .orElse("(not packaged)"));
        } else if (List.of("help", "--help", "-h").contains(name)) {
            if (words.size() > 1) {
                dispatch(List.of(words.get(1), "--help"), session);
            } else {
                overview(commands, session);
            }
        } else {
            List<String> names = commands.stream().map(Contribution::id).toList();
            if (!names.contains(name)) {
                throw Files.isRegularFile(Path.of(name))
                        ? new UsageException("Name a command first, as in: chartwright recommend " + name)
                        : UsageException.unknown(
                                "command", Source.of(name).withoutSecrets().location(), names);
            }
            Contribution<Command> entry = commands.get(names.indexOf(name));
            Command command = entry.call(loaded -> loaded);
            Syntax syntax = command.syntax(session.toolkit())
                    .heading("General")
                    .flag("debug", "Show stack traces")
                    .flag("help", "Show this help");
            if (words.contains("--help") || words.contains("-h")) {
                syntax.help(entry.name()).lines().forEach(session::print);
            } else {
                command.run(new Arguments(syntax, words.subList(1, words.size())), session);
            }
        }
    }

    private static void overview(List<Contribution<Command>> commands, Session session) {
        """
        Chartwright shows the few charts of a table that are worth looking at, and says why.

        Try:
          chartwright recommend sales.csv --out report
          chartwright render sales.csv --idiom bar --field Region --field Sales -o sales.png
          chartwright open sales.csv

        Commands:
        """.lines().forEach(session::print);
        commands.forEach(
                command -> session.print(String.format(Locale.ROOT, "  %-11s%s", command.id(), command.name())));
        session.print("");
        session.print("\"chartwright COMMAND --help\" gives its options and examples.");
    }
}
