package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The Windows archive under Wine, started by its own script on its own runtime. releng/scripts/test-windows runs these.
 */
@Tag("windows")
class WindowsTest {
    private static final String SCRIPT = "call \"Mes données (x86)\\chartwright\\chartwright.cmd\" ";
    private static final String TABLE = "\"Größe und Preis.csv\"";

    private static Path folder;

    @BeforeAll
    static void unpack(@TempDir Path temporary) throws IOException {
        folder = temporary;
        wine("winecfg", "-v", "win10").ok();
        Path programs = Files.createDirectories(folder.resolve("Mes données (x86)"));
        new Product(programs)
                .exec(
                        "jar",
                        "-xf",
                        Product.ARCHIVES
                                .resolve("chartwright-win32.win32.x86_64.zip")
                                .toString())
                .ok();
        Files.writeString(folder.resolve("Größe und Preis.csv"), "Stadt,Größe\nKöln,-3.5\nZürich,12\nŁódź,7\n");
    }

    @AfterAll
    static void stop() {
        new Product(folder).finish(inPrefix(new ProcessBuilder("wineserver", "-k")));
    }

    private static ProcessBuilder inPrefix(ProcessBuilder builder) {
        builder.environment().keySet().removeAll(List.of("JAVA_HOME", "JAVA_TOOL_OPTIONS", "CHARTWRIGHT_HOME"));
        builder.environment().put("WINEPREFIX", folder.resolve("prefix").toString());
        builder.environment().put("WINEDEBUG", "-all");
        builder.environment().put("CHARTWRIGHT_JAVA_OPTS", "-Dchartwright.wait=true");
        return builder.directory(folder.toFile());
    }

    private static Product.Result wine(String... words) {
        return new Product(folder)
                .finish(inPrefix(new ProcessBuilder(
                        Stream.concat(Stream.of("wine"), Stream.of(words)).toList())));
    }

    /** Runs lines in cmd.exe, whose batch files are in the OEM code page. */
    private static Product.Result batch(String... lines) throws IOException {
        Files.writeString(
                folder.resolve("run.cmd"),
                "@echo off\r\n" + String.join("\r\n", lines) + "\r\nexit /b %errorlevel%\r\n",
                Charset.forName("IBM437"));
        return wine("cmd", "/c", "run.cmd");
    }

    @Test
    void theMainJobRunsOnPathsWithSpacesAndAccents() throws IOException {
        batch(SCRIPT + "recommend " + TABLE + " --out \"für dich\"").ok();
        assertTrue(Files.readString(folder.resolve("für dich/index.html")).contains("Łódź"));
        batch(SCRIPT + "describe nowhere.csv").refuses(1, "nowhere.csv");
        // Wine's "call" turns every failure into 1.
        assertEquals(
                2,
                batch(SCRIPT.substring("call ".length()) + "recommend --nonsense")
                        .code());
        assertTrue(Product.files(folder.resolve("prefix/drive_c/users")).keySet().stream()
                .anyMatch(file -> file.endsWith("classes.jsa")));
    }

    @Test
    void aUserFolderThatJavaCannotNameGetsAPlainMessage() throws IOException {
        Files.writeString(folder.resolve("home.cmd"), "@" + SCRIPT + "idioms\r\n", Charset.forName("IBM437"));
        ProcessBuilder command = inPrefix(new ProcessBuilder("wine", "cmd", "/c", "home.cmd"));
        command.environment().put("CHARTWRIGHT_HOME", "C:\\Иван");
        new Product(folder).finish(command).refuses(1, "Set CHARTWRIGHT_HOME");
    }

    @Test
    void wordsWithSignsArriveAsTheyWereTyped() throws IOException {
        assertEquals(
                2,
                batch(SCRIPT + "describe " + TABLE + " --derive \"Twice = Größe * 2\" --where \"Twice > 0\" --json")
                        .json()
                        .get("rows")
                        .getAsInt());
    }

    @Test
    void aConsoleInAnotherCodePageGetsItBack() throws IOException {
        Files.writeString(folder.resolve("plain.csv"), "Town,Size\nŁódź,1.5\nKöln,2.5\n");
        Path script = Files.writeString(
                folder.resolve("page.cmd"),
                "@echo off\r\nchcp 850 >nul\r\ncd Mes*\r\ncall chartwright\\chartwright.cmd describe ..\\plain.csv\r\nchcp\r\n");
        // Wine makes a console only for a terminal, which "script" gives it.
        String seen = new Product(folder)
                .finish(inPrefix(new ProcessBuilder(
                        "script", "-qec", "stty cols 200; wine cmd /c " + script.getFileName(), "/dev/null")))
                .ok();
        assertTrue(seen.contains("Łódź") && seen.contains("850"), seen);
    }

    @ParameterizedTest
    @CsvSource({
        "svg,<svg",
        "png,PNG",
        "pdf,%PDF",
        "html,<html",
        "csv,Stadt",
        "vl.json,vega-lite",
        "pptx,ppt/slides/slide1.xml",
        "xlsx,xl/worksheets/sheet1.xml"
    })
    void everyFormatIsWritten(String extension, String mark) throws IOException {
        batch(SCRIPT + "render " + TABLE + " --idiom bar --field Stadt --field Größe -o \"café 1." + extension + '"')
                .ok();
        assertTrue(Files.readString(folder.resolve("café 1." + extension), StandardCharsets.ISO_8859_1)
                .contains(mark));
    }

    @Test
    void aPlugInIsInstalledAndRemoved() throws IOException {
        try (Stream<Path> sites = Files.list(Product.ROOT.resolve("tests/system/released"))) {
            Files.copy(
                    sites.filter(site -> site.toString().endsWith(".zip"))
                            .findFirst()
                            .orElseThrow(),
                    folder.resolve("mein Plüg.zip"));
        }
        batch(SCRIPT + "plugins install \"mein Plüg.zip\" --yes").ok();
        assertTrue(batch(SCRIPT + "idioms").ok().contains("dumbbell"));
        batch(SCRIPT + "plugins uninstall com.example.dumbbell.feature").ok();
        assertEquals(-1, batch(SCRIPT + "idioms").ok().indexOf("dumbbell"));
    }
}
