package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Exported files are judged by the programs that people open them with. */
class FormatsTest {
    private static Product product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = Product.unpack(folder);
    }

    private static Product.Result render(String line, String output) {
        List<String> parts = List.of(line.split("\\|"));
        Stream<String> start = Stream.of(
                "render",
                Product.ROOT.resolve("examples/data").resolve(parts.get(1)).toString(),
                "-o",
                output);
        return product.run(Stream.concat(start, parts.stream().skip(2)).toArray(String[]::new));
    }

    static Stream<String> charts() throws IOException {
        return Files.readAllLines(Product.ROOT.resolve("docs/gallery/charts.txt")).stream()
                .filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("charts")
    void vegaLiteDrawsIt(String line) {
        render(line, "chart.vl.json").ok();
        assertVegaLiteDraws("chart.vl.json");
    }

    @Test
    void vegaLiteTakesAwkwardNamesAsText() throws IOException {
        Files.writeString(
                product.folder().resolve("names.csv"), "\"Size 5\\\"\" a.b[0]\",Cost\\\n'x\\,10.5\nb,200\nc,31\n");
        product.run(
                        "render",
                        "names.csv",
                        "--idiom",
                        "bar",
                        "--field",
                        "Size 5\\\" a.b[0]",
                        "--field",
                        "Cost\\",
                        "-o",
                        "names.vl.json")
                .ok();
        assertVegaLiteDraws("names.vl.json");
    }

    private static void assertVegaLiteDraws(String file) {
        JsonObject drawn = product.exec(
                        "node",
                        Product.ROOT.resolve("tests/system/vega-lite.mjs").toString(),
                        file)
                .json();
        assertEquals("[]", drawn.get("problems").toString());
        assertTrue(drawn.get("marks").getAsInt() >= 3, drawn.toString());
    }

    @Test
    void pdfTextInOtherScriptsCanBeExtracted() throws IOException {
        Files.writeString(product.folder().resolve("cities.csv"), "City,Sales\n東京,10.5\n大阪,20\nOslo,31\n");
        product.run("render", "cities.csv", "--idiom", "bar", "--field", "City", "--field", "Sales", "-o", "cities.pdf")
                .ok();
        String text = product.exec("pdftotext", "cities.pdf", "-").ok();
        assertTrue(text.contains("東京") && !text.contains("xx"), text);
    }

    @Test
    void pdfKeepsItsTextAndLooksLikeThePng() throws IOException {
        String line =
                charts().filter(each -> each.startsWith("area|")).findFirst().orElseThrow();
        render(line, "chart.pdf").ok();
        render(line, "chart.png").ok();
        assertTrue(product.exec("pdftotext", "chart.pdf", "-").ok().contains("Renewables"));
        java.awt.image.BufferedImage png =
                javax.imageio.ImageIO.read(product.folder().resolve("chart.png").toFile());
        product.exec(
                        "pdftoppm",
                        "-png",
                        "-singlefile",
                        "-scale-to-x",
                        "" + png.getWidth(),
                        "-scale-to-y",
                        "" + png.getHeight(),
                        "chart.pdf",
                        "page")
                .ok();
        java.awt.image.BufferedImage page =
                javax.imageio.ImageIO.read(product.folder().resolve("page.png").toFile());
        int width = png.getWidth();
        long differing = IntStream.range(0, width * png.getHeight())
                .filter(i ->
                        Math.abs((png.getRGB(i % width, i / width) & 0xFF) - (page.getRGB(i % width, i / width) & 0xFF))
                                > 60)
                .count();
        assertTrue(differing < 0.02 * width * png.getHeight(), differing + " pixels differ");
    }

    @Test
    void aBrowserShowsTheReportWithoutErrorsOrRequests() throws IOException {
        String hostile = "<img src=x onerror=console.error(1)>";
        Files.writeString(
                product.folder().resolve("t.csv"), "Name</script>,Sales\n" + hostile + ",10.5\nb,200\nc,31\n");
        product.run("recommend", "t.csv", "--out", "report").ok();
        List<String> browser = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--disable-quic",
                "--enable-logging=stderr",
                "--user-data-dir=" + product.folder().resolve("browser"),
                "--dump-dom",
                product.folder().resolve("report/index.html").toUri().toString()));
        // Chromium refuses to start its sandbox as root.
        if (System.getProperty("user.name").equals("root")) {
            browser.add(1, "--no-sandbox");
        }
        Product.Result shown = product.exec(browser.toArray(String[]::new));
        String page = shown.ok();
        assertTrue(page.contains("<svg") && page.contains("&lt;img src=x"), page);
        assertFalse(shown.err().contains("CONSOLE"), shown.err());
        assertFalse(Pattern.compile("<(img|link|iframe|script)[^>]* (src|href)=\"(?!data:)|url\\((?!\"?data:)|@import")
                .matcher(page)
                .find());
    }
}
