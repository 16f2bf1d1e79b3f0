package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calendars and transforms give the values that were worked out for them apart from the product. */
class CalendarFaultsTest {
    @TempDir
    Path folder;

    private FaultFiles files() {
        return new FaultFiles("time", folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year-week-53.csv|line;Year-Week;Orders;x.unit=week|2020-12-28=687;2021-01-04=713;2021-03-29=704|",
                "running-balance.csv|line;Date;Balance;x.unit=month|2024-03-01=2483.38;2024-04-01=2625.50;2024-05-01=2547.77;2024-06-01=2625.38|running balance",
                "repeated-labels.csv|bar;Labels|Ui=70;Backend=42.5;Docs=37.5;Infra=21.25|one list",
                "order-lines.csv|bar;Financial Status;Lineitem quantity|paid=234;refunded=63|first-lines",
                "grand-total-cell.csv|bar;Channel;Sessions|Organic Search=4599|totals",
                "share-of-loss.csv|line;Quarter;Line;Profit;value.transform=share|2024-07-01,Bikes=50|No shares are given for Q1 2024 and Q2 2024",
                "index-from-loss.csv|line;Year;Unit;Profit;value.transform=index|2020,Rail=100;2024,Bus=147|2020 for Rail",
                "index-from-loss.csv|line;Year;Unit;Profit;value.transform=index|2015,Bus=100|lack of a value above zero: Ferry"
            })
    void theRightNumbersAreDrawn(String name, String chart, String expected, String note) throws IOException {
        assertMentions(files().assertDraws(name, FaultFiles.chart(chart), expected), Objects.toString(note, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "week-code.csv|Week temporal time 0 60 week 23 of 2020 to week 29 of 2021",
                "below-one.csv|air fryer quantitative measure 0 55 0.5 to 100",
                "grand-total-cell.csv|6 rows, 3 fields"
            })
    void theFieldsAreReadAsMeant(String name, String line) {
        assertMentions(files().described(name, ""), line);
    }

    @Test
    void monthsWithoutAYearKeepTheOrderOfTheFile() throws IOException {
        List<String> lines = files().export("april-to-march.csv", FaultFiles.chart("line;Month;Revenue"), "csv")
                .lines()
                .toList();
        assertEquals(List.of("Apr,1020", "Mar,2083"), List.of(lines.get(1), lines.get(12)));
    }

    @Test
    void eachAccountOfAStatementHasItsOwnClosingBalance() throws IOException {
        files().assertDraws(
                        "two-accounts.csv",
                        FaultFiles.chart("line;Date;Account;Balance;x.unit=month"),
                        "2024-01-01,Current=-779.44;2024-01-01,Savings=7840.60;2024-02-01,Current=-1047.59");
        assertMentions(
                files().run(
                                "render",
                                "two-accounts.csv",
                                FaultFiles.chart("line;Date;Balance;x.unit=month"),
                                "-o",
                                folder.resolve("all.svg"))
                        .err(),
                "by Account");
    }

    @Test
    void aTotalWithASpareCellIsLeftOut() {
        assertMentions(
                files().described(
                                Fixtures.write(
                                                folder,
                                                "rep.csv",
                                                "Rep,Sales\nAl,10\nBo,20\nCy,35\nGrand Total,65,100%\n")
                                        .toString(),
                                ""),
                "3 rows",
                "10 to 35");
    }

    @Test
    void anOrdersKeyMayBeTheLastColumn() throws IOException {
        String moved = Files.readString(files().file("order-lines.csv")).replaceAll("(?m)^([^,]*),(.*)$", "$2,$1");
        files().assertDraws(
                        Fixtures.write(folder, "moved.csv", moved).toString(),
                        FaultFiles.chart("bar;Financial Status;Lineitem quantity"),
                        "paid=234;refunded=63");
    }

    @Test
    void anOrdersTotalIsNotRepeatedOnItsLines() {
        try (Table table = Fixtures.open(files().file("order-lines.csv"))) {
            assertEquals(
                    List.of(0L, 69L),
                    List.of(
                            table.field("Financial Status").missing(),
                            table.field("Total").missing()));
        }
    }

    @Test
    void aMovingAverageStartsAgainAfterAGap() throws IOException {
        double may = LocalDate.of(2024, 5, 1)
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant()
                .toEpochMilli();
        JsonObject spec = JsonParser.parseString(
                        files().export("smooth-gap.csv", FaultFiles.chart("line;Date;Temperature;smooth=7"), "vl.json"))
                .getAsJsonObject();
        assertEquals(
                23.9,
                spec.getAsJsonObject("data").getAsJsonArray("values").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(row -> row.get("position").getAsDouble() == may)
                        .findFirst()
                        .orElseThrow()
                        .get("smooth")
                        .getAsDouble(),
                0.05);
    }

    @Test
    void aStackOfSharesSaysWhatALossIsAShareOf() throws IOException {
        assertMentions(
                files().export(
                                "share-of-loss.csv",
                                FaultFiles.chart("stacked-bar;Quarter;Line;Profit;percent=true"),
                                "svg"),
                "46%",
                "−35%",
                "−19%",
                "without their signs");
    }

    @Test
    void theLastBinIsAsWideAsTheOthers() throws IOException {
        List<String> bars = files().export("last-bin.csv", FaultFiles.chart("histogram;Delta"), "csv")
                .lines()
                .skip(1)
                .map(line -> line.substring(line.lastIndexOf(',') + 1))
                .toList();
        assertEquals(Collections.nCopies(25, "20"), bars);
    }

    @Test
    void whyCountsTheTradingDays() {
        assertMentions(
                files().run("why", "trading-days.csv", "--field;Sales;--from;Date = 2024-03;--to;Date = 2024-04")
                        .out(),
                "17 days",
                "had 21",
                "3,117 against 3,003");
    }

    @Test
    void longNamesKeepThePartThatDiffers() throws IOException {
        assertMentions(
                files().export("long-urls.csv", FaultFiles.chart("bar;Page;Views"), "svg"),
                "…/tls (3,704)",
                "…/dns (222)");
    }
}
