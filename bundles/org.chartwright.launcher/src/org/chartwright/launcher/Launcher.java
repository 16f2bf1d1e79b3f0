package org.chartwright.launcher;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleException;

/**
 * Starts Equinox for one command. The installation is never written to: everything that changes is kept in the folder
 * that the start script names in the system property {@code chartwright.state}.
 */
public final class Launcher {
    private static final String COMMAND_LINE = "org.chartwright.cli.application";

    private Launcher() {}

    public static void main(String[] args) {
        List<String> words = args.length == 0 ? List.of("open") : List.of(args);
        // Equinox would take words such as -data for its own, so it never sees the user's.
        System.setProperty("chartwright.arguments", String.join("\0", words));
        try {
            System.exit(run(
                    new State(
                            Path.of(System.getProperty("chartwright.install")),
                            Path.of(System.getProperty("chartwright.state"))),
                    words));
        } catch (IOException e) {
            System.err.println("chartwright: Cannot prepare its files in " + System.getProperty("chartwright.state")
                    + (e instanceof FileSystemException system
                            ? Objects.toString(system.getReason(), "").replaceFirst(".+", " ($0)")
                            : " (" + e.getMessage() + ")")
                    + ". Delete that folder, or set CHARTWRIGHT_HOME to one that you can write to.");
            System.exit(1);
        } catch (BundleException
                | ReflectiveOperationException
                | InterruptedException
                | RuntimeException
                | LinkageError e) {
            // A thread of the framework would otherwise keep the process alive for ever.
            System.err.println(
                    "chartwright: Cannot start: " + e + (e.getCause() == null ? "" : ", because of " + e.getCause()));
            System.exit(1);
        }
    }

    private static int run(State state, List<String> words)
            throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
        boolean help = words.contains("--help") || words.contains("-h");
        if (words.get(0).equals("open") && !help) {
            return full(
                    state,
                    "-product",
                    "org.chartwright.ui.product",
                    "-data",
                    workspace().toString());
        }
        return words.get(0).equals("plugins") && !help
                ? full(state, "-application", COMMAND_LINE, "-data", "@none", "--launcher.suppressErrors")
                : new Headless(state).run(words);
    }

    /** The workbench's folder, which holds the platform log of all commands. */
    static Path workspace() {
        return Path.of(System.getProperty("chartwright.home"), "workspace");
    }

    /** The whole product with p2, as a shared installation under the user's own configuration. */
    private static int full(State state, String... args) throws ReflectiveOperationException {
        List<String> all = new ArrayList<>(List.of(
                "-install",
                state.install().toString(),
                "-configuration",
                state.configuration().toString(),
                "-nosplash"));
        all.addAll(List.of(args));
        System.setProperty("osgi.logfile", workspace().resolve(".metadata/.log").toString());
        Class<?> main = Class.forName("org.eclipse.equinox.launcher.Main");
        return (Integer) main.getMethod("run", String[].class)
                .invoke(main.getConstructor().newInstance(), (Object) all.toArray(String[]::new));
    }
}
