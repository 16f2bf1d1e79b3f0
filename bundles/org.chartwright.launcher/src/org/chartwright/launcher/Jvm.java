package org.chartwright.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Java like this one that runs the launcher, with other options. */
record Jvm(List<Path> classPath, List<String> options) {
    private static final String CHILD = "chartwright.child";

    /** Whether the launcher started this process, which so finds its state prepared. */
    static boolean isChild() {
        return Boolean.getBoolean(CHILD);
    }

    /** The command's words. A child gets them escaped, since Windows would split them and expand stars once more. */
    static List<String> words(String[] args) {
        return isChild()
                ? Stream.of(args)
                        .map(word -> URLDecoder.decode(word.substring(1), StandardCharsets.UTF_8))
                        .toList()
                : List.of(args);
    }

    /** One for all bundles, each with a class loader of its own. */
    static Jvm whole(Mode mode, Folders folders) throws IOException {
        return new Jvm(
                List.of(
                        Folders.launcher(),
                        folders.bundle("org.eclipse.osgi_*.jar"),
                        folders.bundle("org.eclipse.equinox.launcher_*.jar")),
                JavaOptions.of(mode, folders));
    }

    Jvm with(List<String> more) {
        return new Jvm(classPath, Stream.concat(options.stream(), more.stream()).toList());
    }

    /** The user's options come last, and so win. */
    private List<String> arguments(List<String> users) {
        return Stream.of(
                        options,
                        users,
                        JavaOptions.own(),
                        List.of(
                                "-cp",
                                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))))
                .flatMap(List::stream)
                .toList();
    }

    /** Runs a class of the launcher. */
    ProcessBuilder running(Class<?> main, List<String> words) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments(JavaOptions.standard()));
        command.addAll(List.of("-D" + CHILD + "=true", main.getName()));
        words.forEach(word -> command.add(
                "=" + URLEncoder.encode(word, StandardCharsets.UTF_8).replace("*", "%2A")));
        ProcessBuilder builder = new ProcessBuilder(command);
        // Java would announce them once more.
        builder.environment().keySet().removeAll(JavaOptions.STANDARD);
        return builder;
    }

    /** Runs a command to its end with all its output in a file, and returns whether it succeeded. */
    boolean succeeds(Path output, String... words) throws IOException {
        try {
            return running(Launcher.class, List.of(words))
                            .redirectErrorStream(true)
                            .redirectOutput(output.toFile())
                            .start()
                            .waitFor()
                    == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Writes an argument file, with which a start script starts it without a Java in between. */
    void write(Path file) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(file.resolveSibling("")), "draft", "");
        Files.write(
                draft,
                arguments(List.of()).stream()
                        .map(word -> '"'
                                + word.replace("\\", "\\\\")
                                        .replace("\"", "\\\"")
                                        .replace("\n", "\\n")
                                + '"')
                        .toList(),
                Folders.encoding());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
