package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The review that was built on October's file, run on November's. Every figure is worked out here from the lines of
 * that file.
 */
class MonthlyReviewTest {
    private static final Path EXAMPLE = Product.ROOT.resolve("examples/review");
    private static final String MONTH = "2025-11";
    private static final int REGION = 1;
    private static final int CATEGORY = 2;
    private static final int PRODUCT = 3;
    private static final int CUSTOMER = 4;
    private static final int QUANTITY = 5;
    private static final int SALES = 6;
    private static final int PROFIT = 7;

    private static Product product;
    private static List<String[]> rows;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = Product.unpack(folder);
        rows = Files.readAllLines(EXAMPLE.resolve("sales-november.csv")).stream()
                .skip(1)
                .map(line -> line.replaceAll("\"(\\$\\d+),([\\d.]+)\"", "$1$2")
                        .replace("$", "")
                        .split(","))
                .toList();
    }

    private static Path run(String extension) {
        Product.Result result = product.run(
                "board",
                EXAMPLE.resolve("review.cwboard").toString(),
                "--data",
                EXAMPLE.resolve("sales-november.csv").toString(),
                "-o",
                "november." + extension);
        result.ok();
        assertFalse(result.err().contains("Warning"), result.err());
        return product.folder().resolve("november." + extension);
    }

    private static Stream<String[]> in(String month) {
        return rows.stream().filter(row -> row[0].startsWith(month));
    }

    private static Map<String, Double> sums(Stream<String[]> some, Function<String[], String> key, int column) {
        return some.collect(
                Collectors.groupingBy(key, Collectors.summingDouble(row -> Double.parseDouble(row[column]))));
    }

    private static double sum(String month, int column) {
        return sums(in(month), row -> "", column).get("");
    }

    private static String dollars(double amount) {
        return String.format(Locale.ROOT, "$%,.0f", amount);
    }

    private static String change(int column, String month, String up, String down) {
        double ratio = sum(MONTH, column) / sum(month, column);
        return String.format(Locale.ROOT, "%s %.1f%%", ratio > 1 ? up : down, 100 * Math.abs(ratio - 1));
    }

    private static List<String> descending(Map<String, Double> sums) {
        return sums.keySet().stream()
                .sorted(Comparator.comparing(key -> -sums.get(key)))
                .toList();
    }

    /** The lines of the pivot table. */
    private static List<List<String>> pivot() {
        List<String> columns = Stream.concat(
                        descending(sums(in(MONTH), row -> row[CATEGORY], SALES)).stream(), Stream.of("Total"))
                .toList();
        Stream<List<String>> lines = Stream.concat(
                        descending(sums(in(MONTH), row -> row[REGION], SALES)).stream(), Stream.of("Total"))
                .map(region -> Stream.concat(
                                Stream.of(region),
                                columns.stream()
                                        .map(category -> sums(
                                                        in(MONTH)
                                                                .filter(row -> List.of(row[REGION], "Total")
                                                                                .contains(region)
                                                                        && List.of(row[CATEGORY], "Total")
                                                                                .contains(category)),
                                                        row -> "",
                                                        SALES)
                                                .values()
                                                .stream()
                                                .map(MonthlyReviewTest::dollars)
                                                .findFirst()
                                                .orElse("–")))
                        .toList());
        return Stream.concat(
                        Stream.of(Stream.concat(Stream.of("Region"), columns.stream())
                                .toList()),
                        lines)
                .toList();
    }

    /** The headlines, the paragraph and the findings. */
    private static void assertSays(String text) {
        List<String> expected = new ArrayList<>(List.of(
                "Sales review, Nov 2025",
                "We sold " + dollars(sum(MONTH, SALES)) + ", which is " + change(SALES, "2025-10", "up", "down")
                        + " on the month before, to "
                        + in(MONTH).map(row -> row[CUSTOMER]).distinct().count() + " customers. The best region was "
                        + descending(sums(in(MONTH), row -> row[REGION], SALES)).get(0) + "."));
        Map.of(SALES, "sales", PROFIT, "profit", QUANTITY, "quantity")
                .forEach((column, name) -> expected.add("Total " + name + ", Nov 2025"));
        for (int column : List.of(SALES, PROFIT, QUANTITY)) {
            expected.add(dollars(sum(MONTH, column)).substring(column == QUANTITY ? 1 : 0) + " "
                    + change(column, "2025-10", "▲", "▼") + " on Oct 2025 " + change(column, "2024-11", "▲", "▼")
                    + " on Nov 2024");
        }
        for (Map<String, Double> sums : List.of(
                sums(in(MONTH), row -> row[PRODUCT], SALES),
                sums(
                        rows.stream(),
                        row -> LocalDate.parse(row[0])
                                .format(java.time.format.DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH)),
                        SALES))) {
            List<String> order = descending(sums);
            Stream.of(order.get(0), order.get(order.size() - 1))
                    .forEach(end -> expected.add(end + " (" + dollars(sums.get(end)) + ")"));
        }
        String words = text.replaceAll("\\s+", " ");
        assertEquals(
                List.of(),
                expected.stream().filter(part -> !words.contains(part)).toList(),
                words);
    }

    private static void assertShowsPageTwo(String text) {
        Map<String, Double> products = sums(in(MONTH), row -> row[PRODUCT], SALES);
        String words = text.replaceAll("\\s+", " ");
        assertEquals(
                List.of(),
                Stream.concat(
                                pivot().stream().map(line -> String.join(" ", line)),
                                products.values().stream().map(MonthlyReviewTest::dollars))
                        .filter(part -> !words.contains(part))
                        .toList(),
                words);
    }

    @Test
    void asSlides() throws IOException, org.apache.poi.openxml4j.exceptions.InvalidFormatException {
        try (XMLSlideShow show = Slides.open(run("pptx"))) {
            List<XSLFSlide> slides = show.getSlides();
            assertEquals(2, slides.size());
            assertSays(Slides.text(slides.get(0)) + Slides.text(slides.get(1)));
            assertEquals(
                    sums(rows.stream(), row -> row[0].substring(0, 8) + "01", SALES),
                    Slides.series(Slides.charts(slides.get(0)).get(0)));
            assertEquals(
                    sums(in(MONTH), row -> row[PRODUCT], SALES),
                    Slides.series(Slides.charts(slides.get(1)).get(0)));
            assertEquals(
                    pivot(),
                    Slides.shapes(slides.get(1), XSLFTable.class).get(0).getRows().stream()
                            .map(row -> row.getCells().stream()
                                    .map(XSLFTextShape::getText)
                                    .toList())
                            .toList());
        }
    }

    @Test
    void asPdf() {
        String text =
                product.exec("pdftotext", "-raw", run("pdf").toString(), "-").ok();
        assertEquals(2, text.split("\f").length);
        assertSays(text);
        assertShowsPageTwo(text.split("\f")[1]);
    }

    @Test
    void asHtml() throws IOException {
        String page = Files.readString(run("html"));
        String text = page.replaceAll("(?s)<(title|desc|style)[ >].*?</\\1>|<[^>]*>", " ");
        assertSays(text);
        assertShowsPageTwo(text);
        assertFalse(Pattern.compile("(src|href)=\"(?!data:|#)|url\\((?!\"?data:)")
                .matcher(page)
                .find());
    }
}
