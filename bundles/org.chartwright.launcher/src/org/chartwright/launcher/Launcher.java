package org.chartwright.launcher;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What the start scripts run. A Java that has the right options for its command does the work, and any other starts one
 * that has. The installation is never written to.
 */
public final class Launcher {
    private static final String COMMAND_LINE = "org.chartwright.cli.application";

    private Launcher() {}

    public static void main(String[] args) {
        List<String> words = args.length == 0 ? List.of("open") : Jvm.words(args);
        // Equinox would take words such as -data for its own, so it never sees the user's.
        System.setProperty("chartwright.arguments", String.join("\0", words));
        try {
            System.exit(run(Folders.find(), words));
        } catch (IOException e) {
            System.err.println(
                    "chartwright: Cannot prepare its files in " + System.getProperty(Folders.STATE, "the user folder")
                            + (e instanceof FileSystemException system
                                    ? Objects.toString(system.getReason(), "").replaceFirst(".+", " ($0)")
                                    : " (" + e.getMessage() + ")")
                            + ". " + advice());
            System.exit(1);
        } catch (ReflectiveOperationException | InterruptedException | RuntimeException | LinkageError e) {
            // A thread of the framework would otherwise keep the process alive for ever.
            System.err.println(
                    "chartwright: Cannot start: " + e + (e.getCause() == null ? "" : ", because of " + e.getCause()));
            System.exit(1);
        }
    }

    /** Equinox puts paths into URLs as they are. */
    private static String advice() {
        return Stream.of(Folders.launcher().toString(), System.getProperty(Folders.STATE, ""))
                        .anyMatch(path -> path.matches("(?s).*[#%!?].*"))
                ? "Neither the installation's path nor CHARTWRIGHT_HOME may have #, %, ! or ? in it."
                : "Delete that folder, or set CHARTWRIGHT_HOME to one that you can write to.";
    }

    private static int run(Folders folders, List<String> words)
            throws IOException, ReflectiveOperationException, InterruptedException {
        State state = new State(folders);
        Mode mode = Mode.of(words);
        if (Jvm.isChild() && mode != Mode.HEADLESS) {
            return mode == Mode.WORKBENCH
                    ? full(
                            state,
                            "-product",
                            "org.chartwright.ui.product",
                            "-data",
                            folders.workspace().toString())
                    : full(state, "-application", COMMAND_LINE, "-data", "@none", "--launcher.suppressErrors");
        }
        if (mode == Mode.HEADLESS && (Jvm.isChild() || state.isOfThisBuild())) {
            QuickStart quick = new QuickStart(state);
            if (Jvm.isChild() || quick.isThisProcess()) {
                return Headless.run(quick, words);
            }
        }
        return new Starter(state).run(mode, words);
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
        System.setProperty("osgi.logfile", state.folders().log().toString());
        System.setProperty("chartwright.notes", Objects.toString(System.getenv(Starter.NOTES), ""));
        Class<?> main = Class.forName("org.eclipse.equinox.launcher.Main");
        return (Integer) main.getMethod("run", String[].class)
                .invoke(main.getConstructor().newInstance(), (Object) all.toArray(String[]::new));
    }
}
