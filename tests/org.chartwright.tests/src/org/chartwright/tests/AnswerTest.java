package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.IdiomType;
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
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Named fields get the chart that an analyst would draw of them, whoever asks. */
class AnswerTest {

    static Recommendation answer(Table table, String... fields) {
        return Fixtures.rank(table, Request.DEFAULT.withFields(List.of(fields)).withTop(1))
                .charts()
                .get(0);
    }

    /** The idiom, and each slot's field with its transforms. */
    static String outline(Chart chart) {
        return chart.type().id()
                + chart.spec().slots().entrySet().stream()
                        .map(slot -> " " + slot.getKey() + "=" + slot.getValue().field()
                                + slot.getValue()
                                        .aggregate()
                                        .map(aggregate -> ":" + Ids.of(aggregate))
                                        .orElse("")
                                + (slot.getValue().log() ? ":log" : "")
                                + (slot.getValue().calculation() == Calculation.NONE
                                        ? ""
                                        : ":" + Ids.of(slot.getValue().calculation())))
                        .collect(Collectors.joining());
    }

    private static Table people() {
        Random random = new Random(3);
        return Fixtures.table(
                "Height,Reach,Wealth,Team,Town,Hour,Left,Longitude,Latitude",
                600,
                i -> List.of(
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
            assertEquals(
                    expected,
                    outline(TOOLKIT.recommender()
                            .answer(table, TableQuestion.of(names), Request.DEFAULT, MONITOR)
                            .get(0)
                            .chart()));
            assertEquals(expected, outline(answer(table, fields.split(",")).chart()));
        }
    }

    @Test
    void aNumberBeforeItsRegionsIsStillTheValue() {
        try (Table table = Fixtures.open(Fixtures.example("gapminder-health-income.csv"))) {
            assertEquals(
                    "health",
                    TOOLKIT.recommender()
                            .fill(table, TOOLKIT.idioms().get("choropleth"), List.of("health", "country"), MONITOR)
                            .slots()
                            .get("value")
                            .field());
        }
    }

    @Test
    void aThirdGroupingGetsPanels() {
        try (Table table = people()) {
            Recommendation panels = answer(table, "Height", "Hour", "Team", "Left");
            assertEquals("line x=Hour series=Team value=Height:mean", outline(panels.chart()));
            assertEquals("Left", panels.chart().common("facet"));
            assertFalse(panels.layOut(Size.DEFAULT).scene().marks().isEmpty());
        }
    }

    @Test
    void aHolidayDoesNotBreakALineOfWorkingDays() {
        List<LocalDate> days = LocalDate.of(2024, 1, 2)
                .datesUntil(LocalDate.of(2024, 4, 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6 && day.getDayOfMonth() != 15)
                .toList();
        try (Table table = Fixtures.table("Day,Price", days.size(), i -> List.of(days.get(i), 50.5 + i))) {
            assertEquals(
                    1,
                    answer(table, "Price", "Day").layOut(Size.DEFAULT).scene().nodes().stream()
                            .filter(node -> node instanceof Shape.Path path
                                    && path.style().stroke().equals(Optional.of(Theme.LIGHT.hue(0))))
                            .count());
        }
    }

    @Test
    void aCategoryOfEachPlaceIsAMap() {
        List<String> lands = List.of(
                "France", "Spain", "Italy", "Germany", "Poland", "Norway", "Sweden", "Greece", "Austria", "Ireland");
        try (Table table = Fixtures.table(
                "Country,Tier", 10, i -> List.of(lands.get(i), i < 6 ? "Core" : i < 9 ? "Growth" : "Watch"))) {
            Recommendation map = answer(table, "Tier", "Country");
            assertEquals("choropleth region=Country kind=Tier", outline(map.chart()));
            assertEquals("“Core” is found in 6 of the 10 places on the map, and “Growth” in 3.", map.finding());
            map.claims().forEach(new Recomputation(map.chart())::check);
            Map<Object, Set<Optional<Rgb>>> fills = map.layOut(Size.DEFAULT).scene().marks().stream()
                    .collect(Collectors.groupingBy(
                            mark -> mark.datum().entries().get(1).value(),
                            Collectors.mapping(
                                    mark -> mark.shapes().get(0).style().fill(), Collectors.toSet())));
            assertEquals(
                    List.of(1, 1, 1), fills.values().stream().map(Set::size).toList());
            assertEquals(3, Set.copyOf(fills.values()).size());
            assertTrue(Fixtures.idioms(Fixtures.rank(table)).contains("choropleth"));
        }
    }

    /** The two states have nothing to do with each other, and their means are equal. */
    @ParameterizedTest
    @ValueSource(strings = {"School %d", "S%03d"})
    void whoRoseAndFellNeedsNoTest(String name) {
        Random random = new Random(9);
        try (Table wide = Fixtures.table(
                        "School id,Score before,Score after",
                        321,
                        i -> List.of(
                                name.formatted(i), 60 + 9 * random.nextGaussian(), 60 + 9 * random.nextGaussian()));
                Table tall = Fixtures.table(
                        "School,Year,Score",
                        642,
                        i -> List.of(name.formatted(i / 2), 2019 + 4 * (i % 2), 60 + 9 * random.nextGaussian()))) {
            assertTrue(Fixtures.idioms(Fixtures.rank(wide, Request.DEFAULT.withTop(3)))
                    .contains("intercept"));
            assertEquals(
                    "intercept",
                    answer(tall, "Score", "Year", "School").chart().type().id());
            List<Recommendation> asked = Fixtures.rank(
                            wide, Request.DEFAULT.withFields(List.of("Score before", "Score after")))
                    .charts();
            assertEquals("intercept", asked.get(0).chart().type().id());
            assertTrue(
                    outline(asked.get(1).chart()).startsWith("scatter x=Score before y=Score after"),
                    outline(asked.get(1).chart()));
        }
    }

    @Test
    void theSpecialIdiomsStayAwayFromOtherShapes() {
        Random random = new Random(2);
        try (Table shops = Fixtures.table(
                        "Shop,Month,Sales",
                        20 * 24,
                        i -> List.of(
                                "Shop " + i % 20,
                                LocalDate.of(2022, 1, 1).plusMonths(i / 20),
                                100 + 9 * (i % 20) + i / 20 + random.nextInt(9)));
                Table people = people()) {
            assertEquals(
                    IdiomType.Geometry.LINE,
                    answer(shops, "Sales", "Month", "Shop").chart().type().geometry());
            for (Table table : List.of(shops, people)) {
                assertEquals(
                        List.of(),
                        Fixtures.idioms(Fixtures.rank(table, Request.DEFAULT.withTop(Request.ALL))).stream()
                                .filter(
                                        List.of("intercept", "scale-stack", "quadrant", "sankey", "funnel", "combo")
                                                ::contains)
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
                "<source id='failing' name='Failing' class='%s'/><source id='curious' name='Curious' class='%s'/>"
                        .formatted(Failing.class.getName(), Curious.class.getName()),
                () -> {
                    try (Table table = Fixtures.open(Fixtures.example("penguins.csv"))) {
                        Ranking ranking = Toolkit.of(Extensions.installed())
                                .recommender()
                                .rank(table, Request.DEFAULT.withTop(Request.ALL), MONITOR);
                        Fixtures.assertMentions(ranking.notes(), "failing");
                        Fixtures.assertMentions(
                                ranking.charts().stream()
                                        .map(chart -> outline(chart.chart()))
                                        .toList(),
                                "bar category=Species value=Body Mass (g):max");
                    }
                });
    }
}
