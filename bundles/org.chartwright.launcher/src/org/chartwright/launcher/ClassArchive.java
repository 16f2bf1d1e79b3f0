package org.chartwright.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The archive of the classes of a typical run, for Java's class-data sharing. Without it all works, only more slowly.
 */
record ClassArchive(QuickStart quick) {
    /** The argument file that the start script would take for this Java and these options, if it were there. */
    private static final String SHORTCUT = "chartwright.shortcut";
    /** After this, whoever began to make it is taken to have been stopped. */
    private static final int PATIENCE_SECONDS = 120;

    private static final String RECORDED = "chartwright.recorded";
    private static final String REHEARSAL = "rehearsal";
    private static final Duration KEPT = Duration.ofDays(30);

    /** Makes it, in a process that outlives the command. */
    public static void main(String[] args) throws IOException {
        new ClassArchive(new QuickStart(new State(Folders.find()))).make();
    }

    /** What a process is to run: its words, unless it is being recorded, and they name the tables to rehearse on. */
    static List<List<String>> commands(QuickStart quick, List<String> words) {
        return Boolean.getBoolean(RECORDED)
                ? words.stream()
                        .map(table -> List.of(
                                "recommend",
                                table,
                                "--top",
                                "16",
                                "--out",
                                quick.cache().resolve(REHEARSAL).toString()))
                        .toList()
                : List.of(words);
    }

    private Path file() {
        return quick.cache().resolve("classes.jsa");
    }

    /** Empty while it is being made. */
    private Path marker() {
        return quick.cache().resolve("classes.tried");
    }

    /** A Java for a command, with the archive if that is there. */
    Jvm user() throws IOException {
        return quick.jvm().with(Files.exists(file()) ? JavaOptions.using(file()) : List.of());
    }

    /** Has it made unless that has been tried, in the background unless the user would rather wait. */
    void ensure() {
        try {
            if (Files.exists(marker()) && Files.size(marker()) > 0) {
                leaveShortcut();
            } else if (!Files.exists(marker())
                    || Files.getLastModifiedTime(marker())
                            .toInstant()
                            .isBefore(Instant.now().minusSeconds(PATIENCE_SECONDS))) {
                Files.writeString(marker(), "");
                if (JavaOptions.given("-Dchartwright.wait=true")) {
                    make();
                } else {
                    ProcessBuilder maker = quick.jvm()
                            .with(shortcut().map(file -> "-D" + SHORTCUT + "=" + file).stream()
                                    .toList())
                            .running(ClassArchive.class, List.of());
                    // It must know the user's options, to write a shortcut that suits them.
                    maker.environment().putAll(System.getenv());
                    maker.directory(quick.cache().toFile())
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start();
                }
            }
        } catch (IOException ignored) {
            // The command has done its work, and a later one tries again.
        }
    }

    private static Optional<Path> shortcut() {
        return Optional.ofNullable(System.getProperty(SHORTCUT))
                .map(name -> Path.of(name).toAbsolutePath());
    }

    private void leaveShortcut() throws IOException {
        // There is none where the user folder cannot be written to, and one argument file cannot name another.
        if (!JavaOptions.given("@.*")
                && shortcut()
                        .filter(file -> file.startsWith(quick.state().folders().home()))
                        .isPresent()) {
            Path own = shortcut().orElseThrow();
            user().write(own);
            // Each build leaves others. One that is still in use is written again.
            try (Stream<Path> all = Files.list(own.resolveSibling(""))) {
                long old = Instant.now().minus(KEPT).toEpochMilli();
                all.filter(file -> file.toFile().lastModified() < old).forEach(State::delete);
            }
        }
    }

    /** Tables of unlike shapes, so that few of the classes that a real one needs are left out. */
    private String[] tables(Path folder) throws IOException {
        Stream<Path> examples = Stream.of("penguins", "gapminder", "seattle-weather", "cafe-sales")
                .map(name -> quick.state().install().resolve("examples/" + name + ".csv"))
                .filter(Files::exists);
        return Stream.concat(Stream.of(TypicalTable.write(folder)), examples)
                .map(Path::toString)
                .toArray(String[]::new);
    }

    private void make() throws IOException {
        quick.state().exclusively(() -> {
            if (!Files.exists(marker()) || Files.size(marker()) > 0) {
                return;
            }
            Path draft = quick.cache().resolve("draft.jsa");
            Path report = quick.cache().resolve(REHEARSAL);
            Path list = quick.cache().resolve("classes.txt");
            // An archive that is written at exit builds on the Java's own, which a runtime that was linked on another
            // system lacks.
            boolean atExit = JavaOptions.AHEAD_OF_TIME
                    || System.getProperty("java.vm.info", "").contains("sharing");
            String recording = JavaOptions.AHEAD_OF_TIME
                    ? "-XX:AOTCacheOutput=" + draft
                    : atExit ? "-XX:ArchiveClassesAtExit=" + draft : "-XX:DumpLoadedClassList=" + list;
            // Profiles would have Java compile all that these tables used, of which another needs only part.
            if (quick.rehearse(
                            List.of(
                                    recording,
                                    "-D" + RECORDED + "=true",
                                    "-XX:+UnlockDiagnosticVMOptions",
                                    "-XX:-AOTRecordTraining"),
                            tables(report))
                    && (atExit
                            || quick.rehearse(List.of(
                                    "-Xshare:dump",
                                    "-XX:SharedClassListFile=" + list,
                                    "-XX:SharedArchiveFile=" + draft)))
                    && Files.exists(draft)) {
                // Java crashes on an archive with holes, such as a power cut could leave.
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.READ)) {
                    written.force(true);
                } catch (IOException ignored) {
                    // Windows flushes only what is open for writing, which Java's read-only archive cannot be.
                }
                Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
            }
            State.delete(report);
            leaveShortcut();
            Files.writeString(marker(), "done");
        });
    }
}
