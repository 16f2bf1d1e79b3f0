package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files whose numbers are easily misread give the values that were worked out for them apart from the product. */
class NumberFaultsTest {
    @TempDir
    Path folder;

    private FaultFiles files() {
        return new FaultFiles("numbers", folder);
    }

    private Ranking rank(String name) {
        try (Table table = Fixtures.open(files().file(name))) {
            TrueClaimsTest.check(table, Request.DEFAULT);
            return Fixtures.rank(table);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aggregates.csv|--idiom;line;--field;year;--field;Exports|2022=6646",
                "staff.csv|--idiom;line;--field;Month;--field;Headcount;--set;x.unit=quarter|2020-01-01=135",
                "local-midnight.csv|--idiom;bar;--field;Day;--field;Orders;--set;category.unit=month|2024-01-01=2540;2024-02-01=2327;2024-03-01=2390;2024-04-01=2435;2024-05-01=2529;2024-06-01=2285",
                "guarded-ratio.csv|--idiom;bar;--field;Channel;--field;R;--derive;R = IFERROR(Clicks / Impressions, 0)|Search=0.03926;Mail=0.02664;Social=0.01180",
                "guarded-ratio.csv|--idiom;bar;--field;Channel;--field;R;--derive;R = if(Impressions = 0, 0, Clicks / Impressions)|Search=0.03926;Mail=0.02664;Social=0.01180",
                "ratio-column.csv|--idiom;bar;--field;Channel;--field;CTR|Search=3.93;Mail=2.66;Social=1.18",
                "cr-dr.csv|--idiom;bar;--field;Category;--field;Amount;--set;value.aggregate=sum|Salary=8805.69;Refund=76.43;Transport=-333.94;Groceries=-2593.91;Rent=-7849.22",
                "suffix.csv|--idiom;bar;--field;Topic;--field;Views|Music=13491538;Food=6013531;Games=1232700",
                "survey-three-headers.csv|--idiom;bar;--field;Q1 Which site do you work at?|Hill=26;Harbour=24;Mill=20",
                "eurostat-flags.tsv|--idiom;bar;--field;geo;--field;2023|IT=62.0;BE=24.6",
                "debit-credit.csv|--idiom;bar;--field;Date;--field;Net;--derive;Net = coalesce(Credit, 0) - coalesce(Debit, 0);--set;category.unit=month|2024-01-01=-2521.97;2024-02-01=-3459.88;2024-03-01=2113.39"
            })
    void theRightNumbersAreDrawn(String name, String words, String expected) throws IOException {
        files().assertDraws(name, words, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "currency-column.csv|--field;Product;--field;Amount|Lamps=117192.14|EUR, GBP, JPY and USD",
                "sign-column.csv|--field;Date;--field;Amount;--set;category.unit=month|2024-03-01=6978.03|Split or filter by Debit/Credit",
                "staff.csv|--field;Month;--field;Headcount;--set;category.unit=quarter;--set;value.aggregate=sum|2020-01-01=409|added up here over several",
                "ratio-column.csv|--field;Channel;--field;CTR;--set;value.aggregate=mean|Social=10.1;Mail=5.4;Search=4.5|Clicks over Impressions"
            })
    void whatWasAskedForIsDrawnWithAWarning(String name, String words, String expected, String warning)
            throws IOException {
        assertMentions(files().assertDraws(name, "--idiom;bar;" + words, expected), warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aggregates.csv|Nigeria (712)|World",
                "local-midnight.csv|lowest on S|Friday",
                "databank.csv|India (700)|YR20",
                "databank.csv|India (700)|World",
                "eurostat-flags.tsv|Italy (62)|A,PC",
                "currency-column.csv|Amount|Osaka",
                "multi-codes.csv|days attended|select all"
            })
    void theSentencesSayWhatIsSo(String name, String said, String unsaid) {
        List<String> sentences =
                rank(name).charts().stream().map(Recommendation::finding).toList();
        assertMentions(sentences, said);
        assertFalse(sentences.toString().contains(unsaid), sentences.toString());
    }

    @Test
    void noRecommendationAddsAStockOverTime() {
        List<Aggregate> used = rank("staff.csv").charts().stream()
                .flatMap(chart -> chart.chart().bindings(Slot.Role.VALUE).stream())
                .map(Binding::aggregate)
                .toList();
        assertTrue(used.contains(Aggregate.LAST) && !used.contains(Aggregate.SUM), used.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "multi-codes.csv|70|{1=19, 2=28, 3=22, 4=23, 5=24}",
                "form-checkboxes.csv|90|{Chat (Slack, Teams, Discord)=45, Email=65, Letters, cards or parcels=20, Phone=24}"
            })
    void eachTickedAnswerIsCounted(String name, int rows, String expected) {
        try (Table table = Fixtures.open(files().file(name))) {
            Grid grid = Fixtures.rank(table).charts().stream()
                    .map(Recommendation::chart)
                    .filter(chart -> chart.title().startsWith("Share of rows"))
                    .map(Grid::of)
                    .findFirst()
                    .orElseThrow();
            Map<String, Long> counts = new TreeMap<>();
            IntStream.range(0, grid.positions().size())
                    .forEach(p ->
                            counts.put(grid.positions().get(p).label(), Math.round(grid.value(p, 0) * rows / 100)));
            assertEquals(expected, counts.toString());
        }
    }

    @Test
    void aSurveyToolsIdsAreNoRespondent() {
        assertEquals(
                70,
                files().run("describe", "survey-three-headers.csv", "--json")
                        .json()
                        .get("rows")
                        .getAsInt());
    }

    @Test
    void whyLeavesOutTotalsAndNamesNoNoise() {
        assertEquals(
                6646,
                files().run("why", "aggregates.csv", "--field;Exports;--from;year = 2021;--to;year = 2022;--json")
                        .json()
                        .get("to")
                        .getAsDouble());
        JsonObject account = files().run(
                        "why",
                        "why-partial-month.csv",
                        "--field;Sales;--from;Date = 2024-02;--to;Date = 2024-03;--json")
                .json();
        assertEquals(1, account.getAsJsonArray("drivers").size());
        assertMentions(account.get("sentences"), "16 Feb 2024 to 29 Feb 2024", "within chance");
    }

    @Test
    void aFormulaWithNoValueSaysWhy() {
        assertMentions(
                files().run("recommend", "debit-credit.csv", "--field;Net;--derive;Net = Credit - Debit")
                        .err(),
                "missing in all 80 rows",
                "coalesce(Credit, 0)",
                "Net has no value");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Amount|$1,200.50 Cr;30.25Dr;7 DB|1200.5;-30.25;-7",
                "Views|12;1.5K;2M;3.25B;1,200K|12;1500;2000000;3250000000;1200000",
                "Race|5K;10K;5K;10K|5K;10K;5K;10K",
                "Rate|1.5 bep;2.5;: c;3.5 d|1.5;2.5;;3.5",
                "Wait|12 s;30 s;45 s|12;30;45",
                "Ticked|1,2,4;2;1,3,4;3,4|1,2,4;2;1,3,4;3,4",
                "Mass|1,5;2,1;3,7;1,9;2,8;4,6|1.5;2.1;3.7;1.9;2.8;4.6",
                "At|2024-01-05T00:30:00-05:00;2024-07-05T00:30:00-04:00|2024-01-05T00:30:00;2024-07-05T00:30:00",
                "At|2024-01-05T09:00:00+00:00;2024-01-05T09:00:00+01:00|2024-01-05T09:00:00;2024-01-05T08:00:00"
            })
    void otherCellsOfTheSameKindsAreReadAlike(String name, String cells, String expected) {
        Path file = Fixtures.write(
                folder,
                "cells.csv",
                Stream.of(cells.split(";"))
                        .map(cell -> "a,\"" + cell + "\"\n")
                        .collect(Collectors.joining("", "Key," + name + "\n", "")));
        try (Table table = Fixtures.open(file)) {
            assertEquals(
                    expected,
                    Fixtures.cells(table).stream().map(row -> row.substring(2)).collect(Collectors.joining(";")));
        }
    }

    @Test
    void theClockCanBeChosen() {
        try (Table table = Fixtures.open(
                Source.of(files().file("local-midnight.csv").toString()).withOption("clock", "utc"))) {
            assertEquals("2023-12-31T23:00:00|101", Fixtures.cells(table).get(0));
        }
    }
}
