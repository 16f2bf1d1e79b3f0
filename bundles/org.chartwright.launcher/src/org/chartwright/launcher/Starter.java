package org.chartwright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Prepares the user's state, and runs a command in a Java that has the options for it. */
record Starter(State state) {
    /** The variable that tells the workbench, which may have no terminal, what became of the user's plug-ins. */
    static final String NOTES = "CHARTWRIGHT_START_NOTES";

    private static final String TERMINAL = "chartwright.terminal";
    /** The workbench asks to be started again with these, as after installing a plug-in. */
    private static final List<Integer> RESTART = List.of(23, 24);

    private static final int SECONDS_TO_CLEAN_UP = 10;

    int run(Mode mode, List<String> words) throws IOException, InterruptedException {
        if (mode == Mode.WORKBENCH
                && !Folders.WINDOWS
                && !JavaOptions.isMac()
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name ->
                                Objects.toString(System.getenv(name), "").isEmpty())) {
            System.err.println(
                    "chartwright: There is no display to open the workbench on. Try: chartwright recommend FILE --out report");
            return 1;
        }
        if (!Folders.encoding().newEncoder().canEncode(state.folder().toString())) {
            System.err.println(
                    "chartwright: Java cannot use the user folder, whose name has letters outside the system's code page."
                            + " Set CHARTWRIGHT_HOME to a folder with a plain name.");
            return 1;
        }
        if (mode != Mode.WORKBENCH) {
            CodePage.useUtf8();
        }
        String notes = state.update();
        notes.lines().forEach(System.err::println);
        if (mode == Mode.HEADLESS) {
            QuickStart quick = new QuickStart(state);
            quick.prepare();
            ClassArchive archive = new ClassArchive(quick);
            int code = await(archive.user(), words, notes);
            archive.ensure();
            return code;
        }
        int code = await(Jvm.whole(mode, state.folders()), words, notes);
        while (mode == Mode.WORKBENCH && RESTART.contains(code)) {
            code = await(Jvm.whole(mode, state.folders()), words, "");
        }
        return code;
    }

    private static int await(Jvm jvm, List<String> words, String notes) throws IOException, InterruptedException {
        // Only its standard streams reach a child, so a pipe such as /dev/fd/63 goes by way of this process.
        String self = "/proc/" + ProcessHandle.current().pid() + "/fd/";
        ProcessBuilder builder = jvm.with(List.of("-D" + TERMINAL + "=" + Boolean.getBoolean(TERMINAL)))
                .running(
                        Launcher.class,
                        words.stream()
                                .map(word -> Files.isDirectory(Path.of(self))
                                        ? word.replaceFirst(
                                                "^(--[\\w-]+=)?(?:/dev|/proc/self)/fd/(\\d+)$", "$1" + self + "$2")
                                        : word)
                                .toList());
        builder.environment().put(NOTES, notes);
        Process process = builder.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            process.destroy();
            process.onExit()
                    .completeOnTimeout(process, SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS)
                    .join();
        }));
        return process.waitFor();
    }
}
