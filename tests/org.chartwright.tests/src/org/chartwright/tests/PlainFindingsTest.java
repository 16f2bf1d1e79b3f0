package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.showing;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Findings are written as a person would write them, and add up only what can be added. */
class PlainFindingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Body Mass|body mass",
                "Sub-Category|sub-category",
                "Driver's Age|driver's age",
                "O'Hare Delay|O'Hare delay",
                "Sales In New Mexico|sales in New Mexico",
                "New Customers|new customers",
                "norway|Norway",
                "March Visits|March visits",
                "Flights leaving Berlin|flights leaving Berlin",
                "Stem.Length|stem length",
                "shop.com|shop.com",
                "ORDER_DATE|order date",
                "TOTAL_USD_AMOUNT|total USD amount",
                "EBITDA|EBITDA",
                "GDP_PER_CAPITA|GDP per capita",
                "GERMANY|GERMANY",
                "Unit Price in dollars|unit price in dollars",
                "Node.js|node.js"
            })
    void aNameKeepsOnlyTheCapitalsThatItNeeds(String name, String phrase) {
        assertEquals(phrase, Names.phrase(name));
    }

    @Test
    void onlyAMeasureIsTheValueInAYear() {
        try (Table table = table("2019,2020", 30, i -> List.of(i * 1.5, i % 2 == 0 ? "yes" : "no"))) {
            assertEquals(
                    List.of("value in 2019", "2020"),
                    List.of(table.field("2019").phrase(), table.field("2020").phrase()));
        }
    }

    @Test
    void numbersThatAreComparedAreWrittenAlike() {
        try (Table table = table("Shop,Sales", "North,131000", "South,77700", "East,57000")) {
            assertMentions(showing(rank(table), "Shop", "Sales").finding(), "(131k)", "(77.7k)", "(57k)");
        }
    }

    @ParameterizedTest
    @CsvSource({"'Reading,Writing,Algebra',false", "'Fee,Tax,Cost',true"})
    void aTotalOfMarksIsAveragedAndATotalOfMoneyIsSummed(String parts, boolean summed) {
        Random random = new Random(5);
        try (Table table = table("Name,Team," + parts + ",Total", 60, i -> {
            int[] own = random.ints(3, 40 + 10 * (i % 3), 70 + 10 * (i % 3)).toArray();
            return List.of(
                    "Person " + i, "Team " + "ABC".charAt(i % 3), own[0], own[1], own[2], own[0] + own[1] + own[2]);
        })) {
            Ranking ranking = rank(table);
            assertEquals(
                    summed,
                    showing(ranking, "Team", "Total").chart().spec().slots().values().stream()
                            .anyMatch(slot -> slot.aggregate().equals(Optional.of(Aggregate.SUM))),
                    describe(ranking).toString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Town,Population,Latest population by town,3004",
        "Year,Population,Total population by year,6000",
        "Town,Residents hired,Total residents hired by town,90",
        "County,Population,Latest population by county,3008"
    })
    void aPopulationIsNotAddedUpOverTheYears(String by, String value, String title, double first) {
        try (Table table = table(
                "Town,County,Year,Population,Residents hired",
                15,
                i -> List.of(
                        "Town " + "ABC".charAt(i % 3),
                        i % 3 < 2 ? "Hills" : "Coast",
                        2001 + i / 3,
                        1000 * (1 + i % 3) + i / 3,
                        10 + i))) {
            Scene scene = scene(table, spec(table, "bar", by, value));
            assertEquals(
                    List.of(title, first, List.of()),
                    List.of(scene.title(), scene.data().get(0).entries().get(1).value(), scene.notes()));
        }
    }

    @Test
    void theStaffOfShopsThatOpenedInDifferentYearsAddsUp() {
        try (Table table = table(
                "Shop,Format,Opened year,Employees",
                30,
                i -> List.of("Shop " + i, "Format " + "ABC".charAt(i % 3), 2001 + i / 3, 20 + i))) {
            Scene scene = scene(table, spec(table, "bar", "Format", "Employees"));
            assertEquals(List.of("Total employees by format", List.of()), List.of(scene.title(), scene.notes()));
        }
    }

    private static String finding(Table table, String idiom, String... fields) {
        return TOOLKIT.recommender()
                .assess(table, spec(table, idiom, fields), Request.DEFAULT, MONITOR)
                .finding();
    }

    @Test
    void aMedianOfTwoRowsIsNotNamed() {
        try (Table table = table(
                "Engine,Length",
                62,
                i -> i < 2
                        ? List.of("Steam", 1.5 + i)
                        : List.of("Engine " + "ABCD".charAt(i % 4), 100.5 + 20 * (i % 4) + i % 7))) {
            assertMentions(
                    finding(table, "box", "Engine", "Length"), "among groups of 5 or more", "lowest for Engine A");
        }
    }

    @Test
    void aMixIsNotToldFromAGroupOfTwoRows() {
        try (Table table = table(
                "Maker,Engine",
                202,
                i -> i < 2
                        ? List.of("Tiny", "Steam")
                        : List.of(i % 2 == 0 ? "Acme" : "Bolt", i % 20 < 2 || i % 10 == 4 ? "Diesel" : "Petrol"))) {
            assertMentions(
                    finding(table, "stacked-bar", "Maker", "Engine"),
                    "Where maker is “Acme”, engine is “Diesel” for 30% of the rows");
        }
    }

    @Test
    void theExtremeOfALineIsNotAPeriodOfOneRow() {
        int[] levels = {50, 58, 44, 55, 47, 61, 49, 53};
        try (Table table = table(
                "Year,Length",
                161,
                i -> i == 160 ? List.of(2000, 2.5) : List.of(2001 + i % 8, levels[i % 8] + i / 8 * 7 % 20 - 9.5))) {
            assertMentions(
                    finding(table, "line", "Year", "Length"),
                    "highest in 2006 (61)",
                    "lowest in 2003 (44)",
                    "leaving aside periods that have few rows");
        }
    }

    @Test
    void aShareDoesNotStartInAPeriodOfOneRow() {
        try (Table table = table(
                "Year,Plan",
                401,
                i -> i == 400
                        ? List.of(2000, "Basic")
                        : List.of(2001 + i / 50, i % 50 < 5 + 5 * (i / 50) ? "Plus" : "Basic"))) {
            assertMentions(
                    finding(table, "area", "Year", "Plan"),
                    "Plus rose from 10% in 2001 to 80% in 2008",
                    "earlier periods have few rows");
        }
    }

    @Test
    void theSameDotsAppearOnceWithTheOutcomeUpwards() {
        Random random = new Random(3);
        try (Table table = table("Age,Smoker,Height,Premium", 900, i -> {
            int age = 18 + random.nextInt(46);
            boolean smokes = random.nextInt(5) == 0;
            return List.of(
                    age,
                    smokes ? "yes" : "no",
                    150 + random.nextInt(45),
                    Math.round(260 * age + (smokes ? 23_000 : 0) + 1500 * Math.exp(random.nextGaussian())));
        })) {
            Ranking ranking = rank(table);
            assertEquals(
                    List.of(List.of("Age", "Premium", "Smoker")),
                    ranking.charts().stream()
                            .map(chart -> chart.chart().spec())
                            .filter(spec -> spec.idiom().equals("scatter")
                                    && spec.filters().isEmpty()
                                    && spec.fields().containsAll(List.of("Age", "Premium")))
                            .map(ChartSpec::fields)
                            .toList(),
                    describe(ranking).toString());
        }
    }
}
