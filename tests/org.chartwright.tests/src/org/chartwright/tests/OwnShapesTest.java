package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Exporters;
import org.chartwright.chart.Report;
import org.chartwright.core.UsageException;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The idioms that bring their own questions: combined charts, flows and funnels. */
class OwnShapesTest {
    @TempDir
    Path folder;

    private static Recommendation first(Table table) {
        return Fixtures.rank(table).charts().get(0);
    }

    private static List<String> tooltips(Recommendation chart) {
        return chart.layOut(Size.DEFAULT).scene().marks().stream()
                .map(mark -> mark.datum().tooltip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"shop-plan.csv,combo", "town-energy.csv,sankey", "hiring.csv,funnel"})
    void eachIsRecommendedWithTrueClaimsAndEveryExport(String file, String idiom) {
        try (Table table = Fixtures.open(Fixtures.example(file))) {
            Recommendation chart = first(table);
            assertEquals(idiom, chart.chart().type().id());
            assertFalse(chart.claims().isEmpty());
            chart.claims().forEach(new Recomputation(chart.chart())::check);
            for (Exporters.Format format : TOOLKIT.exporters().all()) {
                assertTrue(
                        format.export(Report.of(chart.layOut(Size.DEFAULT), table, 1)).length > 100,
                        format.extensions().toString());
            }
        }
    }

    private static Table plan() {
        return Fixtures.table(
                "Month,Sales,Budget,Margin (%)",
                "2024-01,90,100,11.5",
                "2024-02,120,100,14.5",
                "2024-03,100,130,9.5",
                "2024-04,150,140,12.5",
                "2024-05,135,150,12.25");
    }

    @Test
    void anAmountAndItsPlanShareOneScale() {
        try (Table table = plan()) {
            Recommendation combo = AnswerTest.answer(table, "Sales", "Budget", "Month");
            assertEquals(
                    "Sales exceeded budget in 2 of 5 months; the widest gap is 100 against 130 (Mar 2024).",
                    combo.finding());
            List<Mark> marks = combo.layOut(Size.DEFAULT).scene().marks();
            // The bar of March and the line in January both stand for 100.
            assertEquals(marks.get(2).bounds().y(), marks.get(5).bounds().centreY(), 1e-6);
            assertEquals(marks.get(0).bounds().centreX(), marks.get(5).bounds().centreX(), 1e-6);
        }
    }

    @Test
    void unlikeMeasuresGetAPanelEach() {
        try (Table table = plan()) {
            Recommendation combo = AnswerTest.answer(table, "Sales", "Margin (%)", "Month");
            assertEquals("Highest sales: Apr 2024 (150). Highest margin: Feb 2024 (14.5%).", combo.finding());
            List<Mark> marks = combo.layOut(Size.DEFAULT).scene().marks();
            assertTrue(marks.subList(5, 10).stream()
                    .allMatch(
                            point -> point.bounds().y() > marks.get(0).bounds().bottom()));
            ChartSpec forced = combo.chart().spec().withOption("panels", "off");
            Fixtures.assertMentions(
                    assertThrows(UsageException.class, () -> Fixtures.scene(table, forced))
                            .getMessage(),
                    "different units");
        }
    }

    @Test
    void ribbonsAreAsThickAsTheirFlowsAndJoinAtSharedNames() {
        try (Table table = Fixtures.table(
                "Source,Target,Amount",
                "Wages,Budget,300",
                "Rent out,Budget,100",
                "Budget,Food,150",
                "Budget,Home,250")) {
            Recommendation flows = first(table);
            assertEquals("The largest flow is from Wages to Budget: 300.", flows.finding());
            Map<Object, Mark> marks = flows.layOut(Size.DEFAULT).scene().marks().stream()
                    .collect(Collectors.toMap(
                            mark -> mark.datum().entries().get(2).value(), mark -> mark));
            assertEquals(3, thickness(marks.get(300.0)) / thickness(marks.get(100.0)), 0.05);
            assertEquals(0.6, thickness(marks.get(150.0)) / thickness(marks.get(250.0)), 0.02);
            assertTrue(marks.get(150.0).bounds().x() > marks.get(300.0).bounds().right());
        }
    }

    /** In tenths of a pixel, at its left end. */
    private static double thickness(Mark ribbon) {
        Path2D path = ribbon.shapes().get(0).outline().toPath2D();
        return IntStream.range(0, 5000)
                .filter(y -> path.contains(ribbon.bounds().x() + 0.5, y / 10.0))
                .count();
    }

    @Test
    void numberedColumnsAreTheStagesOfOneFlow() {
        try (Table table = Fixtures.table(
                "Step 1,Step 2,Step 3",
                60,
                i -> List.of(
                        i < 45 ? "Search" : "Advert",
                        i % 3 == 0 ? "Offer" : "Product",
                        i % 5 == 0 ? "Buy" : "Leave"))) {
            Recommendation flows = first(table);
            assertEquals(
                    List.of("Step 1", "Step 2", "Step 3"), flows.chart().spec().fields());
            assertEquals(8, tooltips(flows).size());
            assertEquals("The largest flow is from Product to Leave: 32.", flows.finding());
        }
    }

    @Test
    void aCycleIsNamed() {
        Path file = Fixtures.write(
                folder, "moves.csv", "From,To,Count\nNorth,South,5\nSouth,West,7\nWest,North,2\nEast,West,4\n");
        Object[] render = {
            "render",
            file,
            "--idiom",
            "sankey",
            "--field",
            "From",
            "--field",
            "To",
            "--field",
            "Count",
            "-o",
            folder.resolve("moves.svg")
        };
        Fixtures.Outcome drawn = Fixtures.run(render);
        assertEquals(0, drawn.code());
        Fixtures.assertMentions(drawn.err(), "cycle: West → North → South → West", "both sides");
        Fixtures.Outcome refused = Fixtures.run(Stream.concat(Stream.of(render), Stream.of("--set", "nodes=joined"))
                .toArray());
        assertEquals(2, refused.code());
        Fixtures.assertMentions(refused.err(), "cycle: West → North → South → West", "nodes=apart");
    }

    @Test
    void aColumnForEachStageIsAFunnel() {
        try (Table table = Fixtures.table(
                "Channel,Visits,Signups,Orders", "Search,600,90,20", "Mail,300,80,25", "Social,100,30,5")) {
            for (Recommendation funnel :
                    List.of(first(table), AnswerTest.answer(table, "Visits", "Signups", "Orders"))) {
                assertEquals(
                        "5.0% get from “Visits” to “Orders”. The hardest step is from “Visits” to “Signups”, which keeps 20%.",
                        funnel.finding());
                Fixtures.assertMentions(
                        tooltips(funnel).get(2), "Of the stage before (%): 25", "Of the first stage (%): 5");
            }
        }
    }

    @Test
    void stagesKeepTheOrderOfTheirRowsAndMustShrink() {
        try (Table grows = Fixtures.table("Stage,Count", "Plan,40", "Build,90", "Test,30", "Ship,10");
                Table sorted = Fixtures.table("Fruit,Count", "Apple,90", "Pear,40", "Plum,30", "Fig,10")) {
            assertEquals(
                    List.of("Plan", "Build", "Test", "Ship"),
                    Fixtures.scene(grows, Fixtures.spec(grows, "funnel", "Stage", "Count")).data().stream()
                            .map(datum -> datum.entries().get(0).value())
                            .toList());
            assertFalse(Fixtures.idioms(Fixtures.rank(grows)).contains("funnel"));
            assertFalse(Fixtures.idioms(Fixtures.rank(sorted)).contains("funnel"));
        }
    }

    @Test
    void aJourneyThatEndsEarlyCountsAsFarAsItWent() {
        try (Table table = Fixtures.table(
                "Step 1,Step 2,Step 3",
                60,
                i -> List.of(
                        i < 45 ? "Search" : "Advert",
                        i % 3 == 0 ? "Offer" : "Product",
                        i % 5 == 0 ? "Buy" : i % 5 == 1 ? "Ask" : ""))) {
            assertEquals(
                    "The largest flow is from Search to Product: 30.",
                    AnswerTest.answer(table, "Step 1", "Step 2", "Step 3").finding());
        }
    }

    @Test
    void stagesAreComparedOverTheSameRows() {
        try (Table table = Fixtures.table(
                "Channel,Visits,Signups,Orders",
                "Search,600,90,",
                "Mail,300,80,25",
                "Social,100,20,15",
                "Print,100,25,10")) {
            Fixtures.assertMentions(
                    tooltips(AnswerTest.answer(table, "Visits", "Signups", "Orders"))
                            .get(2),
                    "Of the stage before (%): 40",
                    "Of the first stage (%): 10");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            From,To,Price;Rome,Oslo,120;Rome,Bern,80;Bern,Oslo,95;Graz,Bern,40 | sankey
            Stage,Cost;Design,900;Build,500;Test,200;Launch,50 | funnel
            Book,Views,Sentences,Cartoons;A,900,400,9;B,700,300,4;C,800,350,7 | funnel
            """)
    void whatOnlyLooksSoIsNotRecommended(String lines, String idiom) {
        try (Table table = Fixtures.table(lines.split(";"))) {
            assertFalse(Fixtures.idioms(Fixtures.rank(table, Request.DEFAULT.withTop(Request.ALL)))
                    .contains(idiom));
        }
    }

    @Test
    void anAverageIsNeverSetAgainstATotal() {
        try (Table table = Fixtures.table(
                "Date,Takings,Budget",
                240,
                i -> List.of(LocalDate.of(2000 + i % 12, 1 + i % 11, 1 + i % 27), 150 + i % 37, 100 + i % 29))) {
            Fixtures.assertMentions(
                    AnswerTest.answer(table, "Takings", "Budget", "Date").finding(), "exceeded budget in 12 of 12");
        }
    }

    @Test
    void namingTheIdiomOrAskingTheEditorsWayGivesTheSameFunnel() {
        List<String> stages = List.of("Visits", "Signups", "Orders");
        try (Table table = Fixtures.table(
                "Channel,Visits,Signups,Orders", "Search,600,90,20", "Mail,300,80,25", "Social,100,30,5")) {
            ChartSpec answer = TOOLKIT.recommender()
                    .answer(table, TableQuestion.of(stages), Request.DEFAULT, Fixtures.MONITOR)
                    .get(0)
                    .chart()
                    .spec();
            assertEquals("funnel", answer.idiom());
            assertEquals(
                    answer,
                    TOOLKIT.recommender().fill(table, TOOLKIT.idioms().get("funnel"), stages, Fixtures.MONITOR));
        }
    }

    @Test
    void aTieInTheSecondMeasureIsNoSliceOfOne() {
        try (Table table = Fixtures.table(
                "Month,Sales,Margin (%)",
                "2024-01,90,14.5", "2024-02,120,14.5", "2024-03,100,9.5", "2024-04,150,12.5", "2024-05,135,12.25")) {
            Recommendation combo = AnswerTest.answer(table, "Sales", "Margin (%)", "Month");
            Fixtures.assertMentions(combo.finding(), "Jan 2024 and others");
            assertEquals(List.of(), combo.chart().caveats());
        }
    }
}
