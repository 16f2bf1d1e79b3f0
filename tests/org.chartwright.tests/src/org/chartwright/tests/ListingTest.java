package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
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
import java.util.stream.IntStream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Condition;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
                                total(takings.upToTheLastClock("2024-02-01", "2024-02-17")))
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "last full month,2024-02-01,2024-02-29,2024-01-01,2024-01-31,2023-02-01,2023-02-28",
                "this month,2024-03-01,2024-03-17,2024-02-01,2024-02-17,2023-03-01,2023-03-17",
                "last full quarter,2023-10-01,2023-12-31,2023-07-01,2023-09-30,2022-10-01,2022-12-31",
                "last 30 days,2024-02-17,2024-03-17,2024-01-18,2024-02-16,2023-02-16,2023-03-17",
                "last full week,2024-03-11,2024-03-17,2024-03-04,2024-03-10,2023-03-13,2023-03-19",
                "year to date,2024-01-01,2024-03-17,2023-01-01,2023-03-17,2023-01-01,2023-03-17"
            })
    void aHeadlineCoversThePeriodOfItsFilter(String line) {
        String[] words = line.split(",");
        double[] sums = IntStream.of(1, 3, 5)
                .mapToDouble(i -> total(takings.between(words[i], words[i + 1])))
                .toArray();
        try (Table days = table(
                "Date,Sales",
                takings.sales().size(),
                i -> List.of(
                        takings.sales().get(i).day(), takings.sales().get(i).amount()))) {
            Table rows = days.where(List.of(Condition.parse("Date in " + words[0])), MONITOR);
            assertMentions(
                    TOOLKIT.draw(
                                    rows,
                                    spec(rows, "number", "Sales", "Date").withOption("format", "0.00"),
                                    Size.DEFAULT,
                                    MONITOR)
                            .finding(),
                    String.format(Locale.ROOT, "%.2f for", sums[0]),
                    growth(sums[0], sums[1]),
                    growth(sums[0], sums[2]));
        }
    }

    @Test
    void aYearToDateReachesBehindAFilterOnTheMonth() {
        assertMentions(
                draw(spec(table, "number", "Sales", "Date")
                                .change("time", time -> time.withUnit(TimeUnit.YEAR))
                                .withOption("period", "to-date")
                                .withOption("format", "0.00")
                                .withFilters(List.of(Condition.parse("Date in last full month"))))
                        .finding(),
                String.format(
                        Locale.ROOT, "%.2f for Jan–Feb 2024", total(takings.between("2024-01-01", "2024-02-29"))));
    }

    @Test
    void aMonthWithoutRowsIsNoZeroAndRowsWithoutAValueAreCounted() {
        try (Table months =
                table("Month,Sales", "2025-07-01,5.5", "2025-08-01,6", "2025-09-01,7", "2025-11-01,8", "2025-11-01,")) {
            assertEquals(
                    "There is no value for Oct 2025. 1 of 2 rows have no sales.",
                    TOOLKIT.draw(months, spec(months, "number", "Sales", "Month"), Size.DEFAULT, MONITOR)
                            .footnote());
        }
    }

    @Test
    void aGroupThatFellToNothingKeepsItsLine(@TempDir Path folder) throws IOException {
        new Takings(
                        write(
                                folder,
                                "gone.csv",
                                "Month,Shop,Sales\n2023-02-01,a,5.5\n2023-02-01,b,7\n2023-03-01,a,1\n2024-02-01,a,6.5\n"),
                        List.of())
                .assertDraws(
                        Map.of("a", 1.0, "b", -7.0, "Total", -6.0),
                        "--idiom|table|--field|Shop|--field|Sales|--set|value.transform=change-on-year|--where|Month = 2024-02");
    }

    @Test
    void otherIsNotTheHighestAndThePartOfAQuarterIsSaid() {

        assertFalse(draw(spec(table, "table", "Product", "Sales").withOption("keep", "2"))
                .finding()
                .contains("Other"));
        assertMentions(
                draw(spec(table, "table", "Date", "Sales").change("row", row -> row.withUnit(TimeUnit.YEAR)))
                        .footnote(),
                "only part of 2024");
    }
}
