package org.chartwright.cli;

import org.chartwright.board.Toolkit;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;

/** One command of the command line. */
public interface Command {
    /** Its flags, usage and examples. */
    Syntax syntax(Toolkit toolkit);

    /** Does the work. It fails by throwing {@link DataException} or {@link UsageException}. */
    void run(Arguments arguments, Session session);
}
