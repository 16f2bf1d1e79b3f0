package org.chartwright.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What lets a command start quickly: the bundles on one class path, and resolved once into a cache. Every later run
 * only reads those, so any number can run at once.
 */
final class QuickStart {
    static final String RESOLVING = "chartwright.resolving";

    private static final String CACHE = "chartwright.cache";

    private final State state;
    private final List<Path> bundles;
    private final String key;
    private final Path cache;

    QuickStart(State state) throws IOException {
        this.state = state;
        bundles = state.files(state.bundles());
        long hash = 0;
        for (Path bundle : bundles) {
            hash = 1_000_003 * (1_000_003 * hash + bundle.hashCode())
                    + bundle.toFile().lastModified();
        }
        key = Long.toHexString(hash);
        // The framework's cache holds the packages of the Java that filled it.
        String java = System.getProperty("java.home") + Runtime.version();
        cache = state.folder().resolve("headless-" + key + "-" + Integer.toHexString(java.hashCode()));
    }

    State state() {
        return state;
    }

    List<Path> bundles() {
        return bundles;
    }

    /** The folder for what holds only for these bundles on this Java. */
    Path cache() {
        return cache;
    }

    /** Whether this process has all that, and can run the command itself. */
    boolean isThisProcess() throws IOException {
        List<String> shared = SharedClasses.current();
        return !shared.isEmpty()
                && shared.get(0).equals(key)
                && cache.toString().equals(System.getProperty(CACHE))
                && isResolved();
    }

    private boolean isResolved() {
        return Files.exists(ready());
    }

    private Path ready() {
        // The framework and the class archive hold only for a jar of this time, which a folder from a backup may have
        // lost.
        return cache.resolve("ready-" + sharedClasses().toFile().lastModified());
    }

    /** Has the next start fill the cache anew. */
    void forget() {
        State.delete(ready());
    }

    /** Other bundles get another name, since Windows cannot replace the jar of a running command. */
    private Path sharedClasses() {
        return state.folder().resolve("classes-" + key + ".jar");
    }

    /** A Java for a command. */
    Jvm jvm() throws IOException {
        return jvm(state.folders());
    }

    private Jvm jvm(Folders folders) throws IOException {
        return new Jvm(List.of(Folders.launcher(), sharedClasses()), JavaOptions.of(Mode.HEADLESS, folders))
                .with(List.of(
                        "-D" + CACHE + "=" + cache,
                        "-Djava.library.path="
                                + folders.bundle("org.chartwright.duckdb.*").resolve("target/native")));
    }

    /** Runs a command of our own, apart from the user's settings, and tells whether it succeeded. */
    boolean rehearse(List<String> options, String... words) throws IOException {
        return jvm(new Folders(state.install(), cache, state.folder()))
                .with(options)
                .succeeds(cache.resolve("log"), words);
    }

    void prepare() throws IOException {
        if (!isResolved() || !SharedClasses.isFor(sharedClasses(), key)) {
            state.exclusively(this::renew);
        }
    }

    private void renew() throws IOException {
        boolean outdated = !SharedClasses.isFor(sharedClasses(), key);
        if (!outdated && isResolved()) {
            return;
        }
        // What another Java made of the same bundles stays, since it may be in use.
        try (DirectoryStream<Path> old = Files.newDirectoryStream(state.folder(), "{headless-,classes}*")) {
            for (Path entry : old) {
                if (outdated
                        || entry.equals(cache)
                        || !String.valueOf(entry.getFileName()).contains(key)) {
                    State.delete(entry);
                }
            }
        }
        Files.createDirectories(cache);
        if (outdated) {
            SharedClasses.write(sharedClasses(), key, bundles);
        }
        if (!rehearse(List.of("-D" + RESOLVING + "=true"), "idioms")) {
            throw new IOException("its bundles did not start; see " + cache.resolve("log"));
        }
        Files.createFile(ready());
    }
}
