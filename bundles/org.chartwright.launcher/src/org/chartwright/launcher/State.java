package org.chartwright.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One user's files for one installation: p2's configuration, installed plug-ins, and caches. */
final class State {
    static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** What stands before a path, with the slash before a drive letter. */
    private static final Pattern SCHEME = Pattern.compile("^((reference:)?file:)?(/(?=[A-Za-z]:))?");

    private final Folders folders;
    private final Path install;
    private final Path folder;

    /** Something to do while no other process prepares this state. */
    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    State(Folders folders) throws IOException {
        this.folders = folders;
        install = folders.install();
        folder = Files.createDirectories(folders.state());
    }

    private Path stamp() {
        return folder.resolve("build");
    }

    boolean isOfThisBuild() throws IOException {
        return Files.exists(stamp()) && Files.readString(stamp()).equals(folders.build());
    }

    /** Makes it that of the installed build, and returns what the user must know of that. */
    String update() throws IOException {
        StringBuilder notes = new StringBuilder();
        if (!isOfThisBuild()) {
            exclusively(() -> notes.append(isOfThisBuild() ? "" : reset()));
        }
        return notes.toString();
    }

    /** What was resolved against another build does not hold for this one, so plug-ins are installed anew. */
    private String reset() throws IOException {
        CarryOver plugIns = new CarryOver(this);
        plugIns.setAside();
        try (Stream<Path> entries = Files.list(folder)) {
            entries.filter(entry -> !entry.endsWith("lock") && !entry.equals(plugIns.folder()))
                    .forEach(State::delete);
        }
        String notes = plugIns.install();
        Files.writeString(stamp(), folders.build());
        return notes;
    }

    Folders folders() {
        return folders;
    }

    Path install() {
        return install;
    }

    Path folder() {
        return folder;
    }

    Path configuration() {
        return folder.resolve("configuration");
    }

    /** The lines of the list of bundles, with the user's plug-ins if there are any. */
    List<String> bundles() throws IOException {
        Path own = configuration().resolve(BUNDLES);
        return Files.readAllLines(
                        Files.exists(own)
                                ? own
                                : install.resolve("configuration").resolve(BUNDLES))
                .stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** The files that lines of that list name. */
    List<Path> files(List<String> lines) {
        return lines.stream()
                .map(line -> {
                    // A location is a URI or a path from the installation, in which only commas are escaped for
                    // certain.
                    String location = SCHEME.matcher(line.split(",")[2]).replaceFirst("");
                    Path file = install.resolve(location.replace("%2C", ","));
                    return Files.exists(file)
                            ? file
                            : install.resolve(URLDecoder.decode(location.replace("+", "%2B"), StandardCharsets.UTF_8));
                })
                .map(Path::normalize)
                .toList();
    }

    void exclusively(Step step) throws IOException {
        try (FileChannel file =
                        FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = file.lock()) {
            step.run();
        }
    }

    /** Deletes what it can; a file that a running process holds stays for the next time. */
    static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child.toPath());
        }
        path.toFile().delete();
    }
}
