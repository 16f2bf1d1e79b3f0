package org.chartwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * Runs a command quickly. The bundles are resolved once into a cache, which every later run only reads, so any number
 * can run at once. Neither p2 nor the workbench starts.
 */
final class Headless {
    private static final String RESOLVING = "chartwright.resolving";
    private static final String CHILD = "chartwright.child";

    private final State state;
    private final List<Path> bundles;
    private final String key;
    private final Path cache;
    /** Where the start script looks for a class-data archive, if it does. */
    private final Optional<Path> archive =
            Optional.ofNullable(System.getProperty("chartwright.archive")).map(Path::of);

    Headless(State state) throws IOException {
        this.state = state;
        bundles = state.files(state.bundles());
        long hash = 0;
        for (Path bundle : bundles) {
            hash = 1_000_003 * (1_000_003 * hash + bundle.hashCode())
                    + bundle.toFile().lastModified();
        }
        key = Long.toHexString(hash);
        cache = state.folder().resolve("headless-" + key);
    }

    int run(List<String> words)
            throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
        List<String> shared = SharedClasses.current();
        boolean current =
                archive.isEmpty() || !shared.isEmpty() && shared.get(0).equals(key);
        if (!Boolean.getBoolean(CHILD) && !(current && isPrepared())) {
            state.exclusively(this::prepare);
            if (!current) {
                return again(words);
            }
        }
        if (!shared.isEmpty() && words.size() > 1) {
            loadEngineMeanwhile();
        }
        boolean resolving = Boolean.getBoolean(RESOLVING);
        Framework framework = new EquinoxFactory()
                .newFramework(
                        Map.of(
                                "osgi.install.area",
                                "file:" + state.install() + "/",
                                "osgi.configuration.area",
                                "file:" + cache + "/",
                                "osgi.configuration.area.readOnly",
                                String.valueOf(!resolving),
                                "osgi.instance.area",
                                "@none",
                                "osgi.user.area",
                                "@none",
                                "osgi.compatibility.bootdelegation",
                                "true",
                                "eclipse.noRegistryFlushing",
                                "true",
                                "osgi.locking",
                                "none"),
                        new Connector(shared));
        framework.start();
        BundleContext context = framework.getBundleContext();
        if (resolving) {
            Resolver.install(context, bundles);
        }
        Bundle commandLine = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.chartwright.cli"))
                .findFirst()
                .orElseThrow();
        int code = (Integer) commandLine
                .loadClass("org.chartwright.cli.CommandLine")
                .getMethod("run", List.class)
                .invoke(null, words);
        if (resolving) {
            framework.stop();
            framework.waitForStop(0);
        }
        return code;
    }

    /** Loading DuckDB's library takes as long as starting the framework, and a second core can do it. */
    private static void loadEngineMeanwhile() {
        Thread thread = new Thread(
                () -> {
                    try {
                        Class.forName("org.duckdb.DuckDBNative");
                        java.sql.Driver.class
                                .cast(Class.forName("org.duckdb.DuckDBDriver")
                                        .getConstructor()
                                        .newInstance())
                                .connect("jdbc:duckdb:", new Properties())
                                .close();
                    } catch (ReflectiveOperationException | SQLException | LinkageError ignored) {
                        // The first table reports it.
                    }
                },
                "Chartwright preload");
        thread.setDaemon(true);
        thread.start();
    }

    private boolean isPrepared() {
        return Files.exists(cache.resolve("ready"))
                && archive.map(file -> Files.exists(Path.of(file + ".tried"))).orElse(true);
    }

    private Path sharedClasses() {
        return state.folder().resolve("classes.jar");
    }

    /** Resolves the bundles, then records the classes of a typical run for Java's class-data sharing. */
    private void prepare() throws IOException {
        if (!Files.exists(cache.resolve("ready"))
                || archive.isPresent() && !SharedClasses.isFor(sharedClasses(), key)) {
            try (DirectoryStream<Path> old = Files.newDirectoryStream(state.folder(), "{headless-*,*.jsa,*.tried}")) {
                old.forEach(State::delete);
            }
            Files.createDirectories(cache);
            if (archive.isPresent()) {
                SharedClasses.write(sharedClasses(), key, bundles);
            }
            if (!child(List.of("-D" + RESOLVING + "=true"), "idioms")) {
                throw new IOException("its bundles did not start; see " + cache.resolve("log"));
            }
            Files.createFile(cache.resolve("ready"));
        }
        if (!isPrepared()) {
            Path draft = cache.resolve("classes.jsa");
            // Without the archive everything works, only more slowly.
            if (child(
                            List.of("-XX:ArchiveClassesAtExit=" + draft),
                            "recommend",
                            Rehearsal.write(cache).toString(),
                            "--top",
                            "16",
                            "--out",
                            cache.resolve("rehearsal").toString())
                    && Files.exists(draft)) {
                Files.move(draft, archive.orElseThrow(), StandardCopyOption.ATOMIC_MOVE);
            }
            State.delete(cache.resolve("rehearsal"));
            Files.writeString(Path.of(archive.orElseThrow() + ".tried"), "");
        }
    }

    private ProcessBuilder java(List<String> options, List<String> words) {
        String classPath = System.getProperty("java.class.path");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-XX:SharedArchiveFile"))
                .toList());
        command.addAll(options);
        command.addAll(List.of(
                "-D" + CHILD + "=true",
                "-cp",
                archive.isEmpty()
                        ? classPath
                        : classPath.split(File.pathSeparator)[0] + File.pathSeparator + sharedClasses(),
                Launcher.class.getName()));
        command.addAll(words);
        return new ProcessBuilder(command);
    }

    /** This process started on other classes than those just prepared, so a new one runs the command. */
    private int again(List<String> words) throws IOException, InterruptedException {
        // Only its standard streams reach a child, so a pipe such as /dev/fd/63 goes by way of this process.
        String self = "/proc/" + ProcessHandle.current().pid() + "/fd/";
        Process process = java(
                        List.of(),
                        words.stream()
                                .map(word -> word.matches("/dev/fd/\\d+") && Files.isDirectory(Path.of(self))
                                        ? self + word.substring("/dev/fd/".length())
                                        : word)
                                .toList())
                .inheritIO()
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    private boolean child(List<String> options, String... words) throws IOException {
        List<String> all = Stream.concat(
                        options.stream(), Stream.of("-Dchartwright.home=" + cache, "-Dchartwright.terminal=false"))
                .toList();
        try {
            return java(all, List.of(words))
                            .directory(cache.toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(cache.resolve("log").toFile())
                            .start()
                            .waitFor()
                    == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
