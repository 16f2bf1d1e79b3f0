package org.chartwright.cli.internal;

import java.util.List;
import org.chartwright.board.Toolkit;
import org.chartwright.cli.Arguments;
import org.chartwright.cli.Command;
import org.chartwright.cli.Session;
import org.chartwright.cli.Syntax;
import org.chartwright.core.UsageException;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.model.Several;

/** The words of {@code chartwright open}. The launcher sends the command itself to the workbench. */
public final class Open implements Command {
    @Override
    public Syntax syntax(Toolkit toolkit) {
        return TableOptions.addTo(
                new Syntax("open [FILE]...", "chartwright open sales.csv\nchartwright open review.cwboard\n"), toolkit);
    }

    /** What to open. A wrong name is told on the terminal, before any window shows. */
    public static List<Source> sources(Arguments arguments, Toolkit toolkit) {
        List<Source> sources = arguments.operands().stream()
                .map(location -> TableOptions.source(location, arguments, toolkit))
                .toList();
        if (arguments.operands().contains("-")) {
            throw new UsageException("The workbench does not read standard input. Save the table to a file.");
        }
        sources.stream()
                .filter(source -> source.isFile() && !Several.isFolder(source))
                .forEach(Importers::checkFile);
        return sources;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        throw new UsageException("Start the workbench with the chartwright script, and \"open\" as its first word.");
    }
}
