package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Takings.by;
import static org.chartwright.tests.Takings.total;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Condition;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headline figures and pivot tables, against streams over the same rows. */
class ListingTest {
    private static Takings takings;
    private static Table table;

    @BeforeAll
    static void writeTable(@TempDir Path folder) {
        takings = Takings.write(folder, 2500);
        table = open(takings.file());
    }

    @AfterAll
    static void closeTable() {
        table.close();
    }

    private static String growth(double now, double then) {
        return String.format(Locale.ROOT, "%s %.1f%%", now > then ? "up" : "down", 100 * Math.abs(now / then - 1));
    }

    private static Figure draw(ChartSpec spec) {
        return TOOLKIT.draw(table, spec, Size.DEFAULT, MONITOR);
    }

    /** Each product in each region, each region, and all. */
    private static Map<String, Double> withTotals(
            String word, List<Takings.Sale> rows, ToDoubleFunction<List<Takings.Sale>> value) {
        Map<String, Double> all = new TreeMap<>(by(rows, sale -> sale.region() + "," + sale.product(), value));
        all.putAll(by(rows, sale -> sale.region() + "," + word, value));
        all.put(word + "," + word, value.applyAsDouble(rows));
        return all;
    }

    @Test
    void aHeadlineIsTheLastFullMonthAgainstTheMonthAndYearBefore() {
        double now = total(takings.between("2024-02-01", "2024-02-29"));
        Figure figure = draw(spec(table, "number", "Sales", "Date").withOption("format", "0.00"));
        assertEquals("Total sales, Feb 2024", figure.scene().title());
        assertMentions(
                figure.finding(),
                String.format(Locale.ROOT, "%.2f for Feb 2024", now),
                growth(now, total(takings.between("2024-01-01", "2024-01-31"))) + " on Jan 2024",
                growth(now, total(takings.between("2023-02-01", "2023-02-28"))) + " on Feb 2023");
    }

    @Test
    void aHeadlineToDateIsSetAgainstTheSameDays() {
        assertMentions(
                draw(spec(table, "number", "Sales", "Date").withOption("period", "to-date"))
                        .finding(),
                growth(
                                total(takings.between("2024-03-01", "2024-03-17")),
                                total(takings.between("2024-02-01", "2024-02-17")))
                        + " on 1–17 Feb 2024");
    }

    @Test
    void aHeadlineIsSetAgainstATarget() {
        double now = total(takings.between("2024-02-01", "2024-02-29"));
        String finding = draw(spec(table, "number", "Sales", "Date")
                        .withOption("compare", "target")
                        .withOption("goal", Formats.plain(now * 2)))
                .finding();
        assertMentions(finding, "50.0% ", "target");
        assertFalse(finding.contains("Jan 2024"), finding);
    }

    @Test
    void aFilterOnTheMonthKeepsTheComparisons() {
        ChartSpec spec = spec(table, "number", "Sales", "Date");
        Figure filtered = draw(spec.withFilters(List.of(Condition.parse("Date in last full month"))));
        assertEquals(List.of(draw(spec).finding(), ""), List.of(filtered.finding(), filtered.footnote()));
    }

    @Test
    void aDatedTableOfAmountsLeadsItsReportWithHeadlines(@TempDir Path folder) throws IOException {
        assertEquals(
                0,
                run("recommend", takings.file(), "--top", 1, "--out", folder.resolve("sales"))
                        .code());
        assertMentions(
                Files.readString(folder.resolve("sales/index.html")),
                "Total sales, Feb 2024",
                "Total profit, Feb 2024");
        assertEquals(
                0,
                run("recommend", example("penguins.csv"), "--top", 1, "--out", folder.resolve("birds"))
                        .code());
        assertFalse(Files.readString(folder.resolve("birds/index.html")).contains("class=\"card chart\""));
    }

    @Test
    void aCrossTableHasTotalsBothWays() throws IOException {
        Map<String, Double> expected = withTotals("Total", takings.sales(), Takings::total);
        expected.putAll(by(takings.sales(), sale -> "Total," + sale.product(), Takings::total));
        takings.assertDraws(expected, "--idiom|table|--field|Region|--field|Product|--field|Sales");
    }

    @Test
    void aSubtotalOfCustomersIsNotASum() throws IOException {
        takings.assertDraws(
                withTotals("Total", takings.between("2023-01-01", "2023-12-31"), Takings::customers),
                "--idiom|table|--field|Region|--field|Product|--field|Customer|--set|value.aggregate=distinct|--set|nest=true|--where|Date = 2023|--size|800x900");
    }

    @Test
    void aSubtotalOfARatioComesFromItsParts() throws IOException {
        takings.assertDraws(
                withTotals(
                        "All",
                        takings.sales(),
                        rows -> rows.stream().mapToDouble(Takings.Sale::profit).sum() / total(rows)),
                "--derive|Margin = Profit / Sales|--idiom|table|--field|Region|--field|Product|--field|Margin|--set|nest=true|--size|800x900");
    }

    @Test
    void linesAreSortedAndWrittenAsAsked() {
        Tabulation numbers = draw(spec(table, "table", "Product", "Sales", "Profit")
                        .withOption("sort-by", "second")
                        .withOption("formats", "$0, 0.00"))
                .numbers();
        Map<String, Double> sales = by(takings.sales(), Takings.Sale::product, Takings::total);
        assertEquals(
                by(
                                takings.sales(),
                                Takings.Sale::product,
                                rows -> rows.stream()
                                        .mapToDouble(Takings.Sale::profit)
                                        .sum())
                        .entrySet()
                        .stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .map(line -> List.of(
                                line.getKey(),
                                "$" + Math.round(sales.get(line.getKey())),
                                String.format(Locale.ROOT, "%.2f", line.getValue())))
                        .toList(),
                numbers.lines().stream()
                        .filter(line -> line.kind() == Tabulation.Kind.DATA)
                        .map(line ->
                                line.cells().stream().map(Tabulation.Cell::text).toList())
                        .toList());
    }

    @Test
    void aTableWithoutRoomMergesLinesAndKeepsItsTotal() throws IOException {
        List<List<String>> lines = takings.drawn("--idiom|table|--field|Customer|--field|Sales|--size|500x300");
        Map<Boolean, Double> sums = lines.stream()
                .skip(1)
                .collect(Collectors.partitioningBy(
                        line -> line.get(0).equals("Total"),
                        Collectors.summingDouble(line -> Double.parseDouble(line.get(1)))));
        assertEquals(Map.of(true, total(takings.sales()), false, total(takings.sales())), sums);
        assertEquals("Other", lines.get(lines.size() - 2).get(0));
    }
}
