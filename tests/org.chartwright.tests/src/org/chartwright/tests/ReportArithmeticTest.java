package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.csv;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Takings.by;
import static org.chartwright.tests.Takings.total;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Condition;
import org.chartwright.data.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The periods and sums of a report, on both engines, against java.time and streams. */
class ReportArithmeticTest {
    private static final String MONTHS = "--idiom|line|--field|Date|--field|Sales|--set|x.unit=month";
    private static final String REGIONS = "--idiom|bar|--field|Region|--field|Sales";
    private static List<Takings> tables;

    @BeforeAll
    static void writeTables(@TempDir Path folder) {
        tables = List.of(Takings.write(folder, 2500), Takings.write(folder, 21_000));
    }

    static List<Takings> tables() {
        return tables;
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aCustomerCountsOnceInEachGroup(Takings table) throws IOException {
        table.assertDraws(
                by(table.between("2024-03-01", "2024-03-17"), Takings.Sale::region, Takings::customers),
                "--idiom|bar|--field|Region|--field|Customer|--set|value.aggregate=distinct|--where|Date in month to date");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void fiscalYearsAndQuartersBeginInTheirMonth(Takings table) throws IOException {
        String fiscal = "--idiom|line|--field|Date|--field|Sales|--fiscal-year-start|February|--set|x.unit=";
        table.assertDraws(
                by(
                        table.sales(),
                        sale -> sale.month()
                                .minusMonths((sale.at().getMonthValue() + 10) % 3)
                                .atDay(1),
                        Takings::total),
                fiscal + "quarter");
        table.assertDraws(
                by(table.between("2023-05-01", "2023-07-31"), Takings.Sale::region, Takings::total),
                REGIONS + "|--fiscal-year-start|2|--where|Date = Q2 FY2024");
        table.assertDraws(
                by(table.between("2023-02-01", "2024-01-31"), Takings.Sale::region, Takings::total),
                REGIONS + "|--fiscal-year-start|feb|--where|Date in last full year");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void weeksBeginOnTheirDay(Takings table) throws IOException {
        table.assertDraws(
                by(
                        table.between("2024-01-01", "2024-03-17"),
                        sale -> sale.day().with(TemporalAdjusters.previousOrSame(DayOfWeek.SATURDAY)),
                        Takings::total),
                "--idiom|line|--field|Date|--field|Sales|--set|x.unit=week|--week-start|Saturday|--where|Date = 2024");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aZoneMovesRowsAcrossTheEndOfAMonthInSummerAndWinter(Takings table) throws IOException {
        table.assertDraws(
                by(
                        table.sales(),
                        sale -> sale.at()
                                .atOffset(ZoneOffset.UTC)
                                .atZoneSameInstant(ZoneId.of("Pacific/Auckland"))
                                .toLocalDate()
                                .withDayOfMonth(1),
                        Takings::total),
                MONTHS + "|--time-zone|Pacific/Auckland");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theYearToDateTakesTheMonthsThatAreNotShown(Takings table) throws IOException {
        table.assertDraws(
                Map.of(
                        "2023-12-01", total(table.between("2023-01-01", "2023-12-31")),
                        "2024-01-01", total(table.between("2024-01-01", "2024-01-31")),
                        "2024-02-01", total(table.between("2024-01-01", "2024-02-29"))),
                MONTHS + "|--set|value.transform=year-to-date|--where|Date in last 3 full months");
        table.assertDraws(
                by(table.between("2023-04-01", "2024-02-29"), Takings.Sale::region, Takings::total),
                REGIONS
                        + "|--set|value.transform=year-to-date|--where|Date in last full month|--fiscal-year-start|April");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aMonthThatIsNotOverIsComparedWithTheSameDays(Takings table) throws IOException {
        double[] now = {
            total(table.between("2024-02-01", "2024-02-29")), total(table.between("2024-03-01", "2024-03-17"))
        };
        double[] then = {
            total(table.between("2023-02-01", "2023-02-28")), total(table.upToTheLastClock("2023-03-01", "2023-03-17"))
        };
        String two = MONTHS + "|--where|Date in last 2 months|--set|value.transform=";
        table.assertDraws(
                Map.of("2024-02-01", now[0] - then[0], "2024-03-01", now[1] - then[1]), two + "change-on-year");
        table.assertDraws(
                Map.of("2024-02-01", 100 * (now[0] / then[0] - 1), "2024-03-01", 100 * (now[1] / then[1] - 1)),
                two + "growth-on-year");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theTopKeepTheirNamesAndTheRestIsOther(Takings table) throws IOException {
        table.assertDraws(
                by(
                        table.sales(),
                        sale -> List.of("Fig", "Ham", "Oil").contains(sale.product()) ? sale.product() : "Other",
                        Takings::total),
                "--idiom|bar|--field|Product|--field|Sales|--set|keep=3");
    }

    @ParameterizedTest
    @CsvSource({
        "last full month,2024-02-01,2024-02-29",
        "last month,2024-02-01,2024-02-29",
        "last 12 months,2023-04-01,2024-03-17",
        "last 12 full months,2023-03-01,2024-02-29",
        "last full quarter,2023-10-01,2023-12-31",
        "last full week,2024-03-11,2024-03-17",
        "last 30 days,2024-02-17,2024-03-17",
        "Year to Date,2024-01-01,2024-03-17",
        "Sep 2023,2023-09-01,2023-09-30",
        "2023-Q2,2023-04-01,2023-06-30"
    })
    void aPeriodInWordsGoesByTheLastDate(String words, String first, String last) throws IOException {
        for (Takings table : tables) {
            table.assertDraws(
                    by(table.between(first, last), Takings.Sale::region, Takings::total),
                    REGIONS + "|--where|Date in " + words);
        }
    }

    @Test
    void aMonthIsFullWhenOnlyClosedDaysAreLeft() {
        // 30 and 31 March 2024 are a Saturday and a Sunday.
        List<LocalDate> days = LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2024, 3, 30))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .toList();
        for (int lacking : List.of(0, 4)) {
            try (Table table = table("Date,Sales", days.size() - lacking, i -> List.of(days.get(i), 1.5))) {
                Table month = table.where(List.of(Condition.parse("Date in last full month")), MONITOR);
                assertEquals(
                        lacking == 0 ? "2024-03-29" : "2024-02-29",
                        month.field("Date").notation().iso(month.field("Date").max()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"--fiscal-year-start,Brumaire", "--week-start,Someday", "--time-zone,Mars/Olympus"})
    void whatIsNoMonthDayOrZoneIsNamed(String flag, String value) {
        Fixtures.Outcome outcome = run("describe", tables.get(0).file(), flag, value);
        assertEquals(2, outcome.code());
        assertMentions(outcome.err(), value);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-17,Shop,last full week",
        "2024-03-17,Shop,last 20 days",
        "2024-02-28,Shop,month to date",
        "2024-03-17,Date,last full month"
    })
    void levelSalesDoNotGrow(LocalDate last, String by, String period, @TempDir Path folder) throws IOException {
        Takings level = new Takings(
                write(
                        folder,
                        "level.csv",
                        csv(
                                "Date,Shop,Sales",
                                LocalDate.of(2022, 1, 1)
                                        .datesUntil(last.plusDays(1))
                                        .<List<?>>flatMap(
                                                day -> Stream.of(List.of(day, "a", 10.5), List.of(day, "b", 20)))
                                        .toList())),
                List.of());
        assertEquals(
                Set.of("0"),
                level
                        .drawn("--idiom|bar|--field|" + by
                                + "|--field|Sales|--set|value.transform=growth-on-year|--where|Date in " + period
                                + (by.equals("Date") ? "|--set|category.unit=week" : ""))
                        .stream()
                        .skip(1)
                        .map(line -> line.get(1))
                        .collect(Collectors.toSet()));
    }
}
