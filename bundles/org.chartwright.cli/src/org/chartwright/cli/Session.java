package org.chartwright.cli;

import com.google.gson.JsonElement;
import java.io.Console;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chartwright.board.Toolkit;
import org.chartwright.core.Json;
import org.eclipse.core.runtime.IProgressMonitor;

/** Where a command writes, and what it works with. Results go to standard output, all else to standard error. */
public final class Session {
    private final Toolkit toolkit;
    private final PrintStream out;
    private final PrintStream err;
    private final Progress progress;
    private final Set<String> told = new HashSet<>();

    Session(Toolkit toolkit, PrintStream out, PrintStream err, Progress progress) {
        this.toolkit = toolkit;
        this.out = out;
        this.err = err;
        this.progress = progress;
    }

    public Toolkit toolkit() {
        return toolkit;
    }

    public IProgressMonitor monitor() {
        return progress;
    }

    /** Prints a line of the result. Control characters from the data must not steer the terminal. */
    public void print(String line) {
        progress.clear();
        out.println(harmless(line));
    }

    public void print(JsonElement json) {
        progress.clear();
        out.print(Json.format(json));
    }

    /** Tells the user something beside the result. */
    public void tell(String line) {
        progress.clear();
        err.println(harmless(line));
    }

    /** Tells each note once. */
    public void note(List<String> notes) {
        notes.stream().filter(told::add).forEach(note -> tell("Note: " + note));
    }

    /** The terminal, if there is one to ask questions on. */
    public Optional<Console> console() {
        progress.clear();
        return Optional.ofNullable(System.console());
    }

    private static String harmless(String line) {
        return line.replaceAll("\\p{Cc}", " ");
    }
}
