package org.chartwright.cli;

import java.util.List;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** What a command takes, and its help. */
public final class Syntax {
    private static final int WIDTH = 100;
    private static final int INDENT = 26;

    private final String usage;
    private final String examples;
    private final Options options = new Options();
    private final StringBuilder help = new StringBuilder("\nOptions:\n");

    public Syntax(String usage, String examples) {
        this.usage = usage;
        this.examples = examples;
    }

    public Syntax heading(String text) {
        help.append('\n').append(text).append(":\n");
        return this;
    }

    public Syntax flag(String name, String description) {
        return option(name, "", description);
    }

    /** An option that takes a value. A name that is taken already is passed over, so a plug-in cannot shadow ours. */
    public Syntax option(String name, String value, String description) {
        if (!options.hasLongOption(name)) {
            String letter = name.equals("output") ? "o" : name.equals("help") ? "h" : null;
            options.addOption(Option.builder(letter)
                    .longOpt(name)
                    .hasArg(!value.isEmpty())
                    .get());
            String form = "  " + (letter == null ? "" : "-" + letter + ", ") + "--" + name + " " + value;
            help.append(form)
                    .append(form.length() < INDENT ? " ".repeat(INDENT - form.length()) : "\n" + " ".repeat(INDENT));
            help.append(description
                            .replaceAll("(.{1," + (WIDTH - INDENT) + "})(?: |$)", "$1\n" + " ".repeat(INDENT))
                            .stripTrailing())
                    .append('\n');
        }
        return this;
    }

    public Arguments parse(List<String> words) {
        return new Arguments(this, words);
    }

    Options options() {
        return options;
    }

    String help(String summary) {
        return summary + ".\n\nUsage: chartwright " + usage + "\n\nExamples:\n" + examples.indent(2) + help;
    }
}
