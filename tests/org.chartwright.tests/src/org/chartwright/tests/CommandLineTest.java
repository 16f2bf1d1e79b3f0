package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.cli.CommandLine;
import org.chartwright.core.Extensions;
import org.chartwright.scene.Theme;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What scripts depend on. */
class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void describeGivesTypesAndRanges() {
        JsonObject json = run("describe", example("penguins.csv"), "--json").json();
        assertEquals(344, json.get("rows").getAsInt());
        assertMentions(
                json.get("fields"),
                "{\"name\":\"Body Mass (g)\",\"type\":\"quantitative\",\"role\":\"measure\"",
                "\"missing\":2,\"distinct\":94,\"min\":2700,\"max\":6300",
                "{\"name\":\"Sex\",\"type\":\"nominal\",\"role\":\"category\"",
                "\"missing\":11,\"distinct\":2,\"min\":null,\"max\":null");
        assertMentions(
                run("describe", example("gapminder.csv"), "--json").json(),
                "\"min\":\"1955-01-01\",\"max\":\"2005-01-01\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "tag2s2", "apt"})
    void reasonsAddUpAndASpecRedrawsItsChart(String method) throws IOException {
        JsonObject json = run("recommend", example("gapminder.csv"), "--method", method, "--json", "--out", folder)
                .json();
        assertEquals(
                List.of("method", "considered", "target", "reading", "notes", "charts"), List.copyOf(json.keySet()));
        assertFalse(json.getAsJsonArray("charts").isEmpty());
        double previous = Double.POSITIVE_INFINITY;
        for (JsonElement entry : json.getAsJsonArray("charts")) {
            JsonObject chart = entry.getAsJsonObject();
            double score = chart.get("score").getAsDouble();
            assertEquals(
                    List.of(
                            "rank", "idiom", "title", "finding", "fields", "score", "reasons", "insight", "claims",
                            "caveats", "spec"),
                    List.copyOf(chart.keySet()));
            assertEquals(
                    score,
                    chart.getAsJsonArray("reasons").asList().stream()
                            .mapToDouble(reason ->
                                    reason.getAsJsonObject().get("points").getAsDouble())
                            .sum(),
                    1e-9);
            assertTrue(score <= previous);
            previous = score;
            assertEquals(
                    0,
                    run(
                                    "render",
                                    example("gapminder.csv"),
                                    "--spec",
                                    write(folder, "spec.json", chart.get("spec").toString()),
                                    "-o",
                                    folder.resolve("again.svg"))
                            .code());
            assertEquals(
                    Files.readString(folder.resolve(String.format(
                            Locale.ROOT, "chart-%02d.svg", chart.get("rank").getAsInt()))),
                    Files.readString(folder.resolve("again.svg")));
        }
    }

    @Test
    void aShorterReportLeavesNoOldChartsBehind() {
        run("recommend", example("penguins.csv"), "--out", folder);
        run("recommend", example("penguins.csv"), "--top", 2, "--out", folder);
        assertEquals(
                Set.of("index.html", "chart-01.svg", "chart-02.svg"),
                Set.of(folder.toFile().list()));
    }

    @Test
    void nothingToRecommendIsASuccessThatSaysWhy() {
        JsonObject json = run("recommend", write(folder, "t.csv", "a,b\nx,1\nx,1\nx,1\n"), "--json")
                .json();
        assertTrue(json.getAsJsonArray("charts").isEmpty());
        assertMentions(json.get("notes"), "Nothing to recommend");
    }

    @Test
    void explainSaysWhyNotAndWhatIsBetter() {
        JsonObject pie = run(
                        "explain",
                        example("penguins.csv"),
                        "--idiom",
                        "pie",
                        "--field",
                        "Species",
                        "--field",
                        "Body Mass (g)",
                        "--json")
                .json();
        assertFalse(pie.get("recommended").getAsBoolean());
        assertMentions(pie.get("summary"), "no parts of a whole", "Better for these fields: box");
        assertMentions(
                run(
                                "explain",
                                example("burtin.csv"),
                                "--idiom",
                                "scale-stack",
                                "--field",
                                "Bacteria",
                                "--field",
                                "Penicillin")
                        .out(),
                "it is number 1");
    }

    @Test
    void idiomsListsThemAll() {
        List<String> ids = JsonParser.parseString(run("idioms", "--json").out()).getAsJsonArray().asList().stream()
                .map(idiom -> idiom.getAsJsonObject().get("id").getAsString())
                .toList();
        assertEquals(
                Set.of(
                        "bar",
                        "diverging-bar",
                        "dot-plot",
                        "treemap",
                        "combo",
                        "number",
                        "table",
                        "sankey",
                        "funnel",
                        "waterfall",
                        "choropleth",
                        "point-map",
                        "grouped-bar",
                        "stacked-bar",
                        "stacked-column",
                        "pie",
                        "line",
                        "area",
                        "slope",
                        "multi-graph",
                        "scatter",
                        "bubble",
                        "points",
                        "histogram",
                        "box",
                        "heatmap",
                        "intercept",
                        "scale-stack",
                        "quadrant"),
                Set.copyOf(ids));
    }

    @ParameterizedTest
    @ValueSource(strings = {"describe", "recommend", "explain", "render", "board", "idioms", "open"})
    void helpTeachesByExample(String command) {
        assertMentions(run(command, "--help").out(), "Examples:\n  chartwright " + command);
        assertMentions(run("--help").out(), "  " + command + " ");
    }

    @Test
    void usersTextStaysTextInEveryFormat() throws IOException {
        Path file = write(
                folder,
                "<i>.csv",
                "\"<script>alert(1)</script>\",=cmd|x'.[0]\n=HYPERLINK(1),5.5\n\"a\"\"><img src=x>\",-7\n@SUM(1),2\n");
        Map<String, String> written = new HashMap<>();
        for (String extension : List.of("svg", "html", "csv", "vl.json")) {
            Path out = folder.resolve("out." + extension);
            assertEquals(
                    "",
                    run(
                                    "render",
                                    file,
                                    "--idiom",
                                    "bar",
                                    "--field",
                                    "<script>alert(1)</script>",
                                    "--field",
                                    "=cmd|x'.[0]",
                                    "-o",
                                    out)
                            .err());
            written.put(extension, Files.readString(out));
        }
        Stream.of("svg", "html").map(written::get).forEach(markup -> {
            assertFalse(markup.matches("(?s).*<(script|img src=x|i>).*"));
            assertMentions(markup, "&lt;script&gt;", "a&quot;&gt;&lt;img src=x&gt;");
        });
        assertMentions(written.get("csv"), ",'=cmd", "\r\n'=HYPERLINK(1),5.5\r\n", "\r\n'@SUM(1),2\r\n", ",-7\r\n");
        assertMentions(
                JsonParser.parseString(written.get("vl.json")).toString(),
                "\"field\":\"position\"",
                "\"field\":\"value\"");
    }

    @Test
    void pngTakesAnyScale() throws IOException {
        run(
                "render",
                example("burtin.csv"),
                "--idiom",
                "bar",
                "--field",
                "Genus",
                "--size",
                "400x300",
                "--scale",
                "2.5",
                "--theme",
                "dark",
                "-o",
                folder.resolve("a.png"));
        java.awt.image.BufferedImage image =
                javax.imageio.ImageIO.read(folder.resolve("a.png").toFile());
        assertEquals(
                List.of(1000, 750, Theme.DARK.background().value()),
                List.of(image.getWidth(), image.getHeight(), image.getRGB(1, 1) & 0xFFFFFF));
    }

    /** After a deliberate change, redraw them with releng/scripts/gallery and look at the difference. */
    @TestFactory
    Stream<DynamicTest> referencePicturesAreCurrent() throws IOException {
        Path gallery = Fixtures.ROOT.resolve("docs/gallery");
        return Files.readAllLines(gallery.resolve("charts.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\\|"))
                .map(parts -> DynamicTest.dynamicTest(parts[0], () -> {
                    Path out = folder.resolve(parts[0] + ".svg");
                    assertEquals(
                            0,
                            run(Stream.concat(
                                                    Stream.of("render", example(parts[1]), "-o", out),
                                                    Stream.of(parts).skip(2))
                                            .toArray())
                                    .code());
                    assertEquals(Files.readString(gallery.resolve(parts[0] + ".svg")), Files.readString(out));
                }));
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(
                1,
                CommandLine.run(
                        Extensions.installed(),
                        List.of("idioms"),
                        new PrintStream(full, true, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8)));
        assertMentions(err.toString(StandardCharsets.UTF_8), "standard output");
    }

    @Test
    void aFailedReportLeavesTheEarlierOneWhole(@TempDir Path report) throws IOException {
        assertEquals(
                0,
                run("recommend", example("penguins.csv"), "--top", 2, "--out", report)
                        .code());
        Files.createDirectory(report.resolve("chart-03.svg"));
        Supplier<Map<String, Long>> sizes =
                () -> Stream.of(report.toFile().listFiles()).collect(Collectors.toMap(File::getName, File::length));
        Map<String, Long> before = sizes.get();
        assertEquals(
                1,
                run("recommend", example("seattle-weather.csv"), "--out", report)
                        .code());
        assertEquals(before, sizes.get());
    }
}
