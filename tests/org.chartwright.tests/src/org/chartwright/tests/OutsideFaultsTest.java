package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks, typed files, maps and intervals are read as their formats and the textbooks mean. */
class OutsideFaultsTest {
    @TempDir
    Path folder;

    private FaultFiles files() {
        return new FaultFiles("outside", folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-tables-stacked.xlsx|bar;Region;Sales|West=1146",
                "long-ids.parquet|bar;Account;Amount;value.aggregate=sum|1790000000000000001=15;1790000000000000006=140",
                "long-ids.json|bar;Account;Amount;value.aggregate=sum|1790000000000000002=40;1790000000000000005=115",
                "tokyo.parquet|bar;Day;Orders;category.unit=month;value.aggregate=sum|2024-01-01=310;2024-02-01=290;2024-03-01=310",
                "pandas-default.json|bar;Region;Sales|North=332;South=356;West=380",
                "brackets.csv|choropleth;Country;Cases|Congo (DRC)=900;Congo=10;China (Taiwan)=50;China=700",
                "congo-de.csv|choropleth;Land;Quote|Demokratische Republik Kongo=9.5;Kongo=1.1",
                "wards-30.csv|choropleth;Ward;Rate;map=@wards-30.geojson|8=12;9=13.5",
                "dotted.csv|choropleth;GID_2;Rate;map=@dotted.geojson|BRA.1.11_1=0.5;BRA.11.1_1=1.5",
                "provinces.csv|choropleth;Province;Rate;map=@two-layers.topojson|Alder=1.5;Cedar=4.5",
                "age.csv|bar;Name;Age;--derive=Age = floor(years_between(Born, On))|A=1;B=18"
            })
    void theRightNumbersAreDrawn(String name, String chart, String expected) throws IOException {
        String notes = files().assertDraws(name, FaultFiles.chart(chart), expected);
        assertFalse(notes.contains("Not on the map"), notes);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-tables-beside.xlsx|12 rows, 3 fields|use --table for \"Targets\"",
                "totals-de.xlsx|5 rows|90 to 320",
                "currency.xlsx|Visitors quantitative measure 0 4 900 to 3,400|R$10.5 to R$80.25",
                "readme-first.xlsx|200 rows|Read me",
                "notes-first.xlsx|200 rows|Data",
                "hidden.xlsx|3 hidden rows|1 hidden column",
                "pandas-default.json|24 rows, 3 fields|North, South, West",
                "pandas-types.parquet|small < middling < large|5 min to 2 h",
                "pandas-types.parquet|Month temporal|Jan 2022 to Dec 2023"
            })
    void theFieldsAreReadAsMeant(String name, String one, String other) {
        assertMentions(files().described(name, ""), one, other);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wshare.csv|--spec;@wshare-spec.json|A|22.3|77.7|0.1",
                "small.csv|--idiom;dot-plot;--field;Batch;--field;Yield;--set;value.aggregate=mean;--set;annotate=intervals|D|28.22|33.78|0.005",
                "freq.csv|--idiom;dot-plot;--field;Group;--field;Score;--set;value.aggregate=mean;--set;annotate=intervals;--set;weight=Count|B|3.48|3.62|0.005"
            })
    void intervalsAreThoseOfTheTextbook(String name, String words, String group, double low, double high, double within)
            throws IOException {
        JsonObject row = JsonParser.parseString(files().export(name, words, "vl.json"))
                .getAsJsonObject()
                .getAsJsonObject("data")
                .getAsJsonArray("values")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(own -> own.get("position").getAsString().equals(group))
                .findFirst()
                .orElseThrow();
        assertEquals(low, row.get("low").getAsDouble(), within);
        assertEquals(high, row.get("high").getAsDouble(), within);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shop.csv|box;Region;Sales;reference=250: Goal;x-title=Takings;x-range=0..1000|vl.json|Goal;Takings;1000",
                "shop.csv|bar;Region;Sales;reference=category=West: New manager|vl.json|New manager",
                "shop.csv|bar;Region;Sales;facet=Product|vl.json|Cake;Tea",
                "shop.csv|stacked-bar;Region;Product;Sales;percent=true;labels=on|vl.json|75%;25%",
                "shop.csv|stacked-bar;Region;Product;Sales;percent=true;format=0%|svg|Sales: 450;75%",
                "index.csv|choropleth;Country;Price index|svg|105.5 to 106;106.5 to 107",
                "ct.csv|choropleth;FIPS;Rate|svg|Western Connecticut, CT (8.5)"
            })
    void theExportShowsIt(String name, String chart, String format, String parts) throws IOException {
        assertMentions(files().export(name, FaultFiles.chart(chart), format), parts.split(";"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "box;Region;Sales;labels=on|labels has no effect on this chart.",
                "bar;Region;Sales;value.aggregate=median;weight=Sales|weight has no effect on this chart.",
                "stacked-bar;Region;Product;Sales;percent=true;labels=on|"
            })
    void anOptionThatDoesNotApplyIsNamed(String chart, String note) {
        assertEquals(
                note == null ? "" : "Note: " + note,
                files().run("render", "shop.csv", FaultFiles.chart(chart), "-o", folder.resolve("out.svg"))
                        .err()
                        .strip());
    }

    @Test
    void namesThatComeToOnePlaceAreNamed() throws IOException {
        Path file = write(
                folder,
                "cases.csv",
                "Country,Cases\nUSA,5\nUnited States,7\nFrance,3\nSpain,2\nItaly,4\nPeru,1\nIreland (Northern),6\n");
        assertMentions(
                files().export(file.toString(), FaultFiles.chart("choropleth;Country;Cases"), "svg"),
                "Counted as one place: USA and United States.",
                "1 without a match");
    }

    @Test
    void anOutlineLikeACombIsDrawn() throws IOException {
        int points = 60_000;
        Path map = write(
                folder,
                "comb.geojson",
                IntStream.range(0, points)
                        .mapToObj(i -> "[" + i * 10.0 / points + "," + (40 + i % 2 * 5) + "]")
                        .collect(Collectors.joining(
                                ",",
                                "{\"type\":\"Feature\",\"id\":1,\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[",
                                ",[10,30],[0,30],[0,40]]]}}")));
        files().assertDraws("z.csv", FaultFiles.chart("choropleth;Zone;a;map=" + map), "1=1.5");
    }

    @Test
    void numbersTooLargeToComputeWithGetANote() {
        Fixtures.Outcome outcome = files().run("recommend", "extremes.csv", "");
        assertMentions(outcome.out(), "histogram");
        assertTrue(outcome.err().lines().allMatch(line -> line.startsWith("Note: ")), outcome.err());
        assertMentions(outcome.err(), "more than 150 digits");
    }

    @Test
    void aFieldIsFoundWhateverItsCase() throws IOException {
        files().assertDraws("shop.csv", FaultFiles.chart("bar;REGION;sales"), "West=600;North=400");
    }
}
