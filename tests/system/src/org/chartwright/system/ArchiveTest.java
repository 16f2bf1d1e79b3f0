package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive works wherever it is put, and says so plainly when it cannot. */
class ArchiveTest {
    private Product product;

    @BeforeEach
    void unpack(@TempDir Path folder) throws IOException {
        product = Product.unpack(folder);
    }

    @Test
    void firstRunsAtOnceAgreeAndLeaveTheInstallUntouched() throws IOException {
        product.exec("chmod", "-R", "a-w", product.install().toString()).ok();
        Map<Path, Long> before = Product.files(product.install());
        List<CompletableFuture<String>> runs = IntStream.range(0, 3)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> product.run("recommend", Product.PENGUINS, "--json")
                                .ok(),
                        task -> new Thread(task).start()))
                .toList();
        assertEquals(1, runs.stream().map(CompletableFuture::join).distinct().count());
        assertEquals(before, Product.files(product.install()));
        product.exec("chmod", "-R", "u+w", product.install().toString()).ok();
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES)
    void aNewBuildInTheSameFolderStarts() throws IOException, InterruptedException {
        ProcessBuilder first = product.command("idioms");
        first.environment().remove("CHARTWRIGHT_JAVA_OPTS");
        String before = product.finish(first).ok();
        // The caches are made in the background.
        while (ProcessHandle.allProcesses()
                .anyMatch(process -> process.info()
                        .commandLine()
                        .orElse("")
                        .contains(product.folder().resolve("home").toString()))) {
            Thread.sleep(200);
        }
        assertTrue(Product.files(product.folder().resolve("home")).keySet().stream()
                .anyMatch(file -> file.toString().endsWith(".jsa")));
        assertTrue(Product.files(product.folder().resolve("home")).keySet().stream()
                .anyMatch(path -> path.toString().endsWith(".jar")));
        product.replace();
        assertEquals(before, product.run("idioms").ok());
    }

    @Test
    void filesOfAnOlderReleaseInTheSameFolderAreIgnored() throws IOException {
        // Several, since a folder lists its files in any order.
        for (int old = 0; old < 8; old++) {
            Files.createDirectories(product.install().resolve("plugins/org.chartwright.duckdb.linux.x86_64_0." + old));
        }
        assertTrue(product.run("describe", Product.PENGUINS).ok().contains("344 rows"));
    }

    @Test
    void theVersionIsTheProductsOwn() throws IOException {
        String version = Files.readAllLines(product.install().resolve(Product.BUNDLES)).stream()
                .filter(line -> line.startsWith("org.chartwright.cli,"))
                .findFirst()
                .orElseThrow()
                .split(",")[1];
        assertEquals("Chartwright " + version, product.run("--version").ok().strip());
    }

    @Test
    void cachesThatWereCutShortAreMadeAgain() {
        String before = product.run("idioms").ok();
        for (String cut : List.of("0 home/shortcuts/*", "1000 home/runtime/*/*/org.eclipse.osgi/framework.info.*")) {
            product.exec("sh", "-c", "ls " + cut.split(" ")[1] + " && truncate -s " + cut)
                    .ok();
            assertEquals(before, product.run("idioms").ok());
        }
    }

    @Test
    void aUserFolderFromABackupWorks() {
        String before = product.run("idioms").ok();
        product.exec("sh", "-c", "cp -R home backup && rm -r home && mv backup home")
                .ok();
        assertEquals(before, product.run("idioms").ok());
    }

    @Test
    void aSignThatEquinoxCannotTakeInAPathIsNamed() {
        ProcessBuilder command = product.command("idioms");
        command.environment()
                .put("CHARTWRIGHT_HOME", product.folder().resolve("100%").toString());
        product.finish(command).refuses(1, "may have #, %");
    }

    @Test
    void theMonthlyReviewRunsFromTheInstallation() {
        Path review = product.install().resolve("examples/review");
        product.run("board", review + "/review.cwboard", "--data", review + "/sales-november.csv", "-o", "next.pdf")
                .ok();
        assertTrue(Files.exists(product.folder().resolve("next.pdf")));
    }

    @Test
    void optionsFromAFileHoldInLaterRunsToo() throws IOException {
        Path options =
                Files.writeString(product.folder().resolve("options"), "-Xmx334m -XX:+UseG1GC -XshowSettings:vm");
        for (int run = 0; run < 2; run++) {
            ProcessBuilder command = product.command("idioms");
            command.environment().merge("CHARTWRIGHT_JAVA_OPTS", " @" + options, String::concat);
            Product.Result result = product.finish(command);
            assertTrue(result.ok().contains("histogram") && result.err().contains("334.00M"), result.err());
        }
    }

    @ParameterizedTest
    @CsvSource({"/dev/fd/7", "/proc/self/fd/7"})
    void aFirstRunReadsAFileThatTheShellHasOpened(String name) {
        ProcessBuilder command = product.command();
        command.command(
                "sh", "-c", "\"$0\" describe \"$1\" --format csv 7<\"$2\"", product.script(), name, Product.PENGUINS);
        assertTrue(product.finish(command).ok().contains("344 rows"));
    }

    @Test
    void theMainJobRunsThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(product.folder().resolve("cw"), Path.of(product.script()));
        ProcessBuilder command = product.command("recommend", Product.PENGUINS, "--out", "größe 报告");
        command.command(Stream.concat(
                        Stream.of(link.toString()), command.command().stream().skip(1))
                .toList());
        assertTrue(product.finish(command).ok().contains("10. "));
        assertTrue(Files.exists(product.folder().resolve("größe 报告/index.html")));
    }

    @Test
    void anOldJavaOrNoDisplayGetsAPlainMessage() throws IOException {
        product.exec("rm", "-r", product.install().resolve("runtime").toString())
                .ok();
        Path java = Files.createDirectories(product.folder().resolve("old/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho \"Unrecognized option: $1\" >&2\nexit 1\n");
        assertTrue(java.toFile().setExecutable(true));
        ProcessBuilder old = product.command("idioms");
        old.environment().put("JAVA_HOME", product.folder().resolve("old").toString());
        product.finish(old).refuses(1, "Java 17 or later is needed");
        ProcessBuilder blind = product.command("open");
        blind.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
        product.finish(blind).refuses(1, "no display");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theWorkbenchShowsTheFileThatItIsStartedWith() throws IOException {
        ProcessBuilder command = product.command();
        command.command("xvfb-run", "-a", product.script(), "open", Product.PENGUINS)
                .redirectErrorStream(true);
        command.environment().merge("CHARTWRIGHT_JAVA_OPTS", " -Dchartwright.trace=true", String::concat);
        Process process = command.start();
        try (BufferedReader out = process.inputReader()) {
            assertTrue(out.lines().anyMatch(line -> line.startsWith("Painted")));
        } finally {
            // Java goes first, so that it can clean up, and the scripts and the display then end by themselves.
            process.descendants()
                    .filter(child -> child.info().command().orElse("").endsWith("/java"))
                    .forEach(ProcessHandle::destroy);
            process.onExit().join();
        }
    }

    @Test
    void aRunThatIsStoppedLeavesNothingBehind() throws IOException, InterruptedException {
        product.run("describe", Product.PENGUINS).ok();
        Set<Path> before = Product.files(product.scratch()).keySet();
        // Standard input stays open, so the run is sure to be under way.
        Process process = product.command("recommend", "-", "--out", "report").start();
        process.getOutputStream().write("a,b\n1,2\n".repeat(100_000).getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        assertNotEquals(before, Product.files(product.scratch()).keySet());
        process.toHandle().destroy();
        assertNotEquals(0, process.waitFor());
        assertEquals(before, Product.files(product.scratch()).keySet());
        assertFalse(Files.exists(product.folder().resolve("report")));
    }

    @ParameterizedTest
    @CsvSource({"win32.win32.x86_64.zip,chartwright.cmd,win32", "macosx.cocoa.aarch64.tar.gz,MacOS/chartwright,macosx"})
    void otherArchivesHaveTheirScriptEngineAndLicences(String name, String script, String system) {
        String archive = Product.ARCHIVES.resolve("chartwright-" + name).toString();
        List<String> files = product.exec(name.endsWith("zip") ? "jar" : "tar", "-tf", archive)
                .ok()
                .lines()
                .toList();
        assertTrue(files.stream().anyMatch(file -> file.endsWith("/" + script)));
        assertTrue(files.stream().anyMatch(file -> file.endsWith("/THIRD-PARTY.md")));
        assertTrue(files.stream().anyMatch(file -> file.contains("org.chartwright.duckdb." + system)));
    }

    @Test
    void everyBundledLibraryHasALicenceListed() throws IOException {
        List<String> prefixes = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(product.install().resolve("THIRD-PARTY.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(
                List.of(),
                Stream.of(product.install().resolve("plugins").toFile().list())
                        .filter(name -> !name.startsWith("org.chartwright.")
                                && prefixes.stream().noneMatch(name::startsWith))
                        .toList());
    }

    /** Every Java 17 or later that is installed beside this one, then this one again. */
    @Test
    void javasTakeTurnsWithoutAWord() throws IOException {
        product.exec("rm", "-r", product.install().resolve("runtime").toString())
                .ok();
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        List<Path> javas = new ArrayList<>(List.of(own));
        for (File home : own.getParent().toFile().listFiles()) {
            Path release = home.toPath().resolve("release");
            if (Files.exists(release)
                    && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                            .matcher(Files.readString(release))
                            .find()
                    && !javas.contains(home.toPath().toRealPath())) {
                javas.add(home.toPath().toRealPath());
            }
        }
        javas.add(own);
        for (Path java : javas) {
            // The first run makes the archive, the second uses it, and the third must do without.
            for (String options : List.of("", "", " -Xshare:off")) {
                ProcessBuilder command = product.command("describe", Product.WORKBOOK, "--json");
                command.environment().put("JAVA_HOME", java.toString());
                command.environment().merge("CHARTWRIGHT_JAVA_OPTS", options, String::concat);
                command.environment().remove("JAVA_TOOL_OPTIONS");
                Product.Result result = product.finish(command);
                assertEquals(200, result.json().get("rows").getAsInt());
                assertEquals("", result.err());
            }
        }
    }

    @Test
    void theRuntimeIsUsedAndKeepsJavaSeAndTls() throws IOException {
        ProcessBuilder command = product.command("idioms");
        command.environment().put("JAVA_HOME", "/usr");
        command.environment().merge("CHARTWRIGHT_JAVA_OPTS", " -XshowSettings:properties", String::concat);
        Path runtime = product.install().resolve("runtime").toRealPath();
        assertTrue(product.finish(command).err().contains("java.home = " + runtime));
        assertTrue(product.exec(runtime.resolve("bin/java").toString(), "--list-modules")
                .ok()
                .contains("java.se@"));
        assertTrue(
                product.exec(runtime.resolve("bin/keytool").toString(), "-list", "-cacerts", "-storepass", "changeit")
                        .ok()
                        .contains("trustedCertEntry"));
        assertTrue(product.exec(runtime.resolve("bin/keytool").toString(), "-showinfo", "-tls")
                .ok()
                .contains("TLS_ECDHE_"));
    }

    /** Plug-ins that an earlier release installed lie under that name. */
    @Test
    void theStateIsNamedByTheChecksumOfItsInstallation() throws IOException {
        product.run("idioms").ok();
        String sum = product.exec(
                        "sh",
                        "-c",
                        "printf %s \"$0\" | cksum",
                        product.install().toRealPath().toString())
                .ok();
        assertEquals(
                List.of(sum.split(" ")[0]),
                List.of(product.folder().resolve("home/runtime").toFile().list()));
    }

    @Test
    void theUsersGarbageCollectorStands() {
        ProcessBuilder command = product.command("idioms");
        command.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
        assertTrue(product.finish(command).ok().contains("histogram"));
    }

    @Test
    void aFullDiskUnderStandardOutputIsAFailure() {
        ProcessBuilder command = product.command();
        command.command("sh", "-c", "\"$0\" idioms >/dev/full", product.script());
        product.finish(command).refuses(1, "standard output");
    }

    @Test
    void aReaderThatLeavesEarlyIsNoFailure() {
        ProcessBuilder command = product.command();
        command.command("sh", "-c", "{ \"$0\" idioms; echo \"exit $?\" >&2; } | true", product.script());
        assertEquals("exit 0", product.finish(command).err().strip());
    }

    @Test
    void theLinkageCheckMissesALostClassInBothWaysOfStarting() throws IOException {
        File gson = product.install()
                .resolve("plugins")
                .toFile()
                .listFiles((folder, name) -> name.startsWith("com.google.gson"))[0];
        try (FileSystem jar = FileSystems.newFileSystem(gson.toPath())) {
            Files.delete(jar.getPath("com/google/gson/GsonBuilder.class"));
        }
        Product.Result result = product.exec(
                Product.ROOT.resolve("releng/scripts/linkage").toString(),
                product.install().toString());
        assertEquals(1, result.code());
        assertEquals(
                2,
                result.err()
                        .lines()
                        .filter(line -> line.contains("lacks com.google.gson.GsonBuilder"))
                        .count(),
                result.err());
    }
}
