package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Level;
import org.chartwright.core.Extensions;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.Table;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.eclipse.core.runtime.IProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Named fields get the chart that an analyst would draw of them, whoever asks. */
class AnswerTest {
    @TempDir
    Path folder;

    static Recommendation answer(Table table, String... fields) {
        return Fixtures.rank(table, Request.DEFAULT.withFields(List.of(fields)).withTop(1)).charts().get(0);
    }

    /** The idiom, and each slot's field with its transforms. */
    static String outline(Chart chart) {
        return chart.type().id() + chart.spec().slots().entrySet().stream()
                .map(slot -> " " + slot.getKey() + "=" + slot.getValue().field()
                        + slot.getValue().aggregate().map(aggregate -> ":" + Ids.of(aggregate)).orElse("")
                        + (slot.getValue().log() ? ":log" : "")
                        + (slot.getValue().calculation() == Calculation.NONE ? "" : ":" + Ids.of(slot.getValue().calculation())))
                .collect(Collectors.joining());
    }

    private static Table people() {
        Random random = new Random(3);
        return Fixtures.table("Height,Reach,Wealth,Team,Town,Hour,Left,Longitude,Latitude", 600, i -> List.of(
                150 + 40 * random.nextDouble(),
                60 + 30 * random.nextDouble(),
                Math.exp(8 + 1.6 * random.nextGaussian()),
                "Team " + (char) ('A' + random.nextInt(4)),
                "Town " + (char) ('A' + random.nextInt(16)),
                random.nextInt(24),
                random.nextInt(3) == 0 ? "yes" : "no",
                5 + 9 * random.nextDouble(),
                47 + 7 * random.nextDouble()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Height,Reach | scatter x=Reach y=Height
            Reach,Height | scatter x=Height y=Reach
            Height,Wealth | scatter x=Wealth:log y=Height
            Height,Reach,Team | scatter x=Reach y=Height colour=Team
            Height,Team | box category=Team value=Height
            Team,Height | box category=Team value=Height
            Wealth,Town | bar category=Town value=Wealth:median
            Height,Hour | line x=Hour value=Height:mean
            Left,Height | bar category=Height value=Left:mean
            Team,Town | stacked-bar category=Town series=Team value=:count
            Latitude,Longitude | point-map longitude=Longitude latitude=Latitude
            """)
    void eachFieldGetsItsPart(String fields, String expected) {
        try (Table table = people()) {
            List<String> names = List.of(fields.split(","));
            assertEquals(expected, outline(TOOLKIT.recommender().answer(table, TableQuestion.of(names), Request.DEFAULT, MONITOR).get(0).chart()));
            assertEquals(expected, outline(answer(table, fields.split(",")).chart()));
        }
    }

    /** Three years of months: six like columns, one far larger, a range, and a rate. */
    private static List<List<?>> months() {
        Random random = new Random(5);
        return IntStream.range(0, 36).<List<?>>mapToObj(m -> Stream.of(
                        Stream.of(LocalDate.of(2021, 1, 1).plusMonths(m)),
                        IntStream.range(0, 6).mapToObj(shop -> 100 + 20 * shop + m * shop + random.nextInt(30)),
                        Stream.of(4000 + 50 * m + random.nextInt(400), 2.5 + random.nextInt(40) / 10.0, 12.5 + random.nextInt(60) / 10.0, 3 + random.nextDouble()))
                .flatMap(each -> each)
                .toList()).toList();
    }

    private Path monthly() {
        return Fixtures.write(folder, "months.csv", Fixtures.csv("Month,Sales Ash,Sales Elm,Sales Fir,Sales Oak,Sales Yew,Sales Box,Sales Web,Temp min,Temp max,Churn (%)", months()));
    }

    @Test
    void anyNumberOfLikeColumnsIsOneChart() {
        try (Table table = Fixtures.open(monthly())) {
            Recommendation lines = answer(table, "Sales Ash", "Sales Elm", "Sales Fir", "Sales Oak", "Sales Yew", "Sales Box", "Month");
            assertEquals("line x=Month series=Series value=Sales:sum", outline(lines.chart()));
            assertEquals("Sales by month: Ash, Elm, Fir, Oak, Yew and Box", lines.chart().title());
            assertEquals(6 * 36, lines.layOut(Size.DEFAULT).scene().data().size());
        }
    }

    @Test
    void likeColumnsOfUnlikeSizeAreRebased() {
        try (Table table = Fixtures.open(monthly())) {
            Chart chart = answer(table, "Sales Web", "Sales Ash", "Month").chart();
            assertEquals("line x=Month series=Series value=Sales:sum:index", outline(chart));
            Grid grid = Grid.of(chart);
            int web = grid.series().stream().map(Level::label).toList().indexOf("Web");
            assertEquals(100.0 * (Integer) months().get(35).get(7) / (Integer) months().get(0).get(7), grid.value(35, web), 1e-9);
        }
    }

    @Test
    void aMinimumAndAMaximumAreABandOrTheirGap() {
        try (Table table = Fixtures.open(monthly())) {
            List<Recommendation> charts = Fixtures.rank(table, Request.DEFAULT.withFields(List.of("Temp max", "Temp min", "Month")).withTop(Request.ALL)).charts();
            Chart band = charts.get(0).chart();
            assertEquals(1, filledPaths(band.layOut(Size.DEFAULT, "")) - filledPaths(band.with(band.spec().withOption("band", "")).layOut(Size.DEFAULT, "")));
            Chart gap = charts.stream().map(Recommendation::chart).filter(chart -> !chart.spec().formulas().isEmpty()).findFirst().orElseThrow();
            assertEquals((Double) months().get(0).get(9) - (Double) months().get(0).get(8), Grid.of(gap).value(0, 0), 1e-9);
        }
    }

    private static long filledPaths(Scene scene) {
        return scene.nodes().stream().filter(node -> node instanceof Shape.Path path && path.style().fill().isPresent()).count();
    }

    @Test
    void aPartAndItsWholeAreARateOfSums() {
        try (Table table = Fixtures.table("Depot,Late,Orders", 90, i -> List.of("Depot " + (char) ('A' + i % 15), i % 15 + i / 15, 40 + i))) {
            Grid grid = Grid.of(answer(table, "Late", "Orders", "Depot").chart());
            int first = grid.positions().stream().map(Level::label).toList().indexOf("Depot A");
            // Late is 0 to 5, of 40, 55 and so on to 115 orders.
            assertEquals(100.0 * 15 / 465, grid.value(first, 0), 1e-9);
        }
    }

    @Test
    void renderGivesTheRecommendedChartWithOrWithoutItsIdiom() throws IOException {
        List<Object> fields = List.of("--field", "Sales Ash", "--field", "Sales Elm", "--field", "Sales Fir", "--field", "Month");
        Path file = monthly();
        Path spec = Fixtures.write(folder, "spec.json", run(List.of("recommend", file, "--json"), fields).json().getAsJsonArray("charts").get(0).toString());
        run(List.of("render", file, "--spec", spec, "-o", folder.resolve("spec.svg")), List.of());
        run(List.of("render", file, "-o", folder.resolve("bare.svg")), fields);
        run(List.of("render", file, "--idiom", "line", "-o", folder.resolve("named.svg")), fields);
        assertEquals(Files.readString(folder.resolve("spec.svg")), Files.readString(folder.resolve("bare.svg")));
        assertEquals(Files.readString(folder.resolve("spec.svg")), Files.readString(folder.resolve("named.svg")));
    }

    private static Fixtures.Outcome run(List<Object> first, List<Object> more) {
        Fixtures.Outcome outcome = Fixtures.run(Stream.concat(first.stream(), more.stream()).toArray());
        assertEquals(0, outcome.code(), outcome.err());
        return outcome;
    }

    @Test
    void aCategoryOfEachPlaceIsAMap() {
        List<String> lands = List.of("France", "Spain", "Italy", "Germany", "Poland", "Norway", "Sweden", "Greece", "Austria", "Ireland");
        try (Table table = Fixtures.table("Country,Tier", 10, i -> List.of(lands.get(i), i < 6 ? "Core" : i < 9 ? "Growth" : "Watch"))) {
            Recommendation map = answer(table, "Tier", "Country");
            assertEquals("choropleth region=Country kind=Tier", outline(map.chart()));
            assertEquals("“Core” is found in 6 of the 10 places on the map, and “Growth” in 3.", map.finding());
            map.claims().forEach(new Recomputation(map.chart())::check);
            Map<Object, Set<Optional<Rgb>>> fills = map.layOut(Size.DEFAULT).scene().marks().stream()
                    .collect(Collectors.groupingBy(mark -> mark.datum().entries().get(1).value(), Collectors.mapping(mark -> mark.shapes().get(0).style().fill(), Collectors.toSet())));
            assertEquals(List.of(1, 1, 1), fills.values().stream().map(Set::size).toList());
            assertEquals(3, Set.copyOf(fills.values()).size());
            assertTrue(Fixtures.idioms(Fixtures.rank(table)).contains("choropleth"));
        }
    }

    /** The two states have nothing to do with each other, and their means are equal. */
    @ParameterizedTest
    @ValueSource(strings = {"School %d", "S%03d"})
    void whoRoseAndFellNeedsNoTest(String name) {
        Random random = new Random(9);
        try (Table wide = Fixtures.table("School id,Score before,Score after", 321, i -> List.of(name.formatted(i), 60 + 9 * random.nextGaussian(), 60 + 9 * random.nextGaussian()));
                Table tall = Fixtures.table("School,Year,Score", 642, i -> List.of(name.formatted(i / 2), 2019 + 4 * (i % 2), 60 + 9 * random.nextGaussian()))) {
            assertTrue(Fixtures.idioms(Fixtures.rank(wide, Request.DEFAULT.withTop(3))).contains("intercept"));
            assertEquals("intercept", answer(tall, "Score", "Year", "School").chart().type().id());
            List<Recommendation> asked = Fixtures.rank(wide, Request.DEFAULT.withFields(List.of("Score before", "Score after"))).charts();
            assertEquals("intercept", asked.get(0).chart().type().id());
            assertTrue(outline(asked.get(1).chart()).startsWith("scatter x=Score before y=Score after"), outline(asked.get(1).chart()));
        }
    }

    @Test
    void theSpecialIdiomsStayAwayFromOtherShapes() {
        Random random = new Random(2);
        try (Table shops = Fixtures.table("Shop,Month,Sales", 20 * 24, i -> List.of("Shop " + i % 20, LocalDate.of(2022, 1, 1).plusMonths(i / 20), 100 + 9 * (i % 20) + i / 20 + random.nextInt(9)));
                Table people = people()) {
            assertEquals(IdiomType.Geometry.LINE, answer(shops, "Sales", "Month", "Shop").chart().type().geometry());
            for (Table table : List.of(shops, people)) {
                assertEquals(List.of(), Fixtures.idioms(Fixtures.rank(table, Request.DEFAULT.withTop(Request.ALL))).stream()
                        .filter(List.of("intercept", "scale-stack", "quadrant", "sankey", "funnel", "combo")::contains)
                        .toList());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            store-sales.csv | Orders 2025,Orders 2024,Store | intercept
            budget.csv | Cost ($),Item | scale-stack
            risks.csv | Impact,Likelihood | quadrant
            """)
    void andWinOnTheirOwn(String file, String fields, String idiom) {
        try (Table table = Fixtures.open(Fixtures.example(file))) {
            assertEquals(idiom, answer(table, fields.split(",")).chart().type().id());
            assertEquals(idiom, Fixtures.idioms(Fixtures.rank(table)).get(0));
        }
    }

    /** A source that fails. */
    public static final class Failing implements QuestionSource {
        @Override
        public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
            throw new IllegalStateException("no questions today");
        }
    }

    /** A source that names a field that is not there, and asks what no built-in one does. */
    public static final class Curious implements QuestionSource {
        @Override
        public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
            return List.of(
                    TableQuestion.of(List.of("No such field")),
                    TableQuestion.of(List.of("Body Mass (g)", "Species")).withAggregate(Aggregate.MAX));
        }
    }

    @Test
    void aStrangersSourceIsAskedAndContained() {
        Fixtures.contributed(
                "org.chartwright.recommend.questions",
                "<source id='failing' name='Failing' class='%s'/><source id='curious' name='Curious' class='%s'/>".formatted(Failing.class.getName(), Curious.class.getName()),
                () -> {
                    try (Table table = Fixtures.open(Fixtures.example("penguins.csv"))) {
                        Ranking ranking = Toolkit.of(Extensions.installed()).recommender().rank(table, Request.DEFAULT.withTop(Request.ALL), MONITOR);
                        Fixtures.assertMentions(ranking.notes(), "failing");
                        Fixtures.assertMentions(ranking.charts().stream().map(chart -> outline(chart.chart())).toList(), "bar category=Species value=Body Mass (g):max");
                    }
                });
    }
}
