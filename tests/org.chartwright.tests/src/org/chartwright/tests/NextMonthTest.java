package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.BoardReport;
import org.chartwright.board.BoardTables;
import org.chartwright.board.Card;
import org.chartwright.board.CardDrawer;
import org.chartwright.board.Setup;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A board that is run on other data says what is true of that. */
class NextMonthTest {
    private static final String MAY =
            "Date,Shop,Sales,Cost\n2023-05-31,a,40,1.5\n2024-04-01,a,10,1.5\n2024-04-30,b,30,2\n2024-05-01,a,45,1\n2024-05-31,b,5,3\n";
    private static final String JUNE = MAY + "2024-06-01,a,15,2\n2024-06-30,b,45,1\n";
    private static final String BARS = """
  {"version": 1, "idiom": "bar", "slots": {"category": {"field": "Shop"}, "value": {"field": "%s", "aggregate": "sum"}}, "options": {"title": "%s"}}""";

    @TempDir
    Path folder;

    @BeforeEach
    void writeBothMonths() {
        write(folder, "may.csv", daily(MAY));
        write(folder, "june.csv", daily(JUNE));
    }

    /** With a row of nothing on every day, so that it is plain where the data ends. */
    private static String daily(String rows) {
        LocalDate last =
                LocalDate.parse(rows.lines().reduce((a, b) -> b).orElseThrow().substring(0, 10));
        return rows
                + LocalDate.of(2023, 5, 1)
                        .datesUntil(last)
                        .map(day -> day + ",a,0,0\n")
                        .collect(Collectors.joining());
    }

    private static String chart(String field, String title) {
        return "\"spec\": " + BARS.formatted(field, title);
    }

    private Path board(String setup, String... cards) {
        return write(
                folder,
                "b.cwboard",
                "{\"format\": \"chartwright-board\", \"version\": 2, \"pages\": [\"One\"], " + setup + " \"cards\": ["
                        + Stream.of(cards)
                                .map(card ->
                                        "{\"x\": 16, \"y\": 16, \"width\": 560, \"height\": 360, \"data\": {\"location\": \"may.csv\"}, "
                                                + card + "}")
                                .collect(Collectors.joining(","))
                        + "]}");
    }

    private Path monthly(String... cards) {
        return board(
                "\"filters\": [{\"field\": \"Date\", \"test\": \"in\", \"values\": [\"last full month\"]}],", cards);
    }

    private Fixtures.Outcome runOn(Path board, String data) {
        return run("board", board, "--data", folder.resolve(data), "-o", folder.resolve("b.html"));
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("b.html"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{sum Sales}|50|60",
                "{sum Sales where Shop = b as $0.00}|$5.00|$45.00",
                "{period of Date}|May 2024|Jun 2024",
                "{growth of sum Sales}|up 25.0%|up 20.0%",
                "{top Shop by sum Sales}|a|b",
                "{bottom Shop by sum Sales}|b|a",
                "{count where Sales > 10}|1|2",
                "{distinct Shop}|2|2",
                "{not a figure}|{not a figure}|{not a figure}"
            })
    void aLiveFigureFollowsTheData(String figure, String may, String june) throws IOException {
        Path board = monthly("\"text\": \"(" + figure + ")\"");
        assertEquals(0, runOn(board, "may.csv").code());
        assertMentions(page(), ">(" + may + ")<");
        assertEquals(0, runOn(board, "june.csv").code());
        assertMentions(page(), ">(" + june + ")<");
    }

    @Test
    void growthOnTheYearLooksBehindTheFilterAndSaysWhenItCannot() throws IOException {
        Path board = monthly("\"text\": \"({yearly growth of sum Sales})\"");
        assertEquals(0, runOn(board, "may.csv").code());
        assertMentions(page(), "(up 25.0%)");
        Fixtures.Outcome june = runOn(board, "june.csv");
        assertEquals(1, june.code());
        assertMentions(june.err() + page(), "has no value above zero", "([?])");
    }

    @Test
    void aCardCanIgnoreTheFilter() throws IOException {
        runOn(monthly("\"text\": \"({sum Sales})\", \"ignoresFilters\": true"), "june.csv");
        assertMentions(page(), "(190)");
    }

    @Test
    void aTypedTitleStaysAndIsQuestionedOnceItsFigureIsGone() throws IOException {
        Path board = monthly(chart("Sales", "Shop b made 10% of sales in May"), chart("Sales", "Top 5 shops"));
        String stored = Files.readString(board);
        assertFalse(runOn(board, "may.csv").err().contains("Warning"));
        Fixtures.Outcome june = runOn(board, "june.csv");
        assertEquals(0, june.code());
        assertMentions(june.err(), "holds 10% and May");
        assertFalse(june.err().contains("Top 5"), june.err());
        assertMentions(page(), "Shop b made 10% of sales in May");
        assertEquals(stored, Files.readString(board));
    }

    @Test
    void aRenamedColumnIsNamedAndTheOtherCardsAreDrawn() throws IOException {
        write(folder, "renamed.csv", daily(JUNE).replace("Cost", "Outlay"));
        Fixtures.Outcome outcome = runOn(monthly(chart("Cost", "Costs"), chart("Sales", "Takings")), "renamed.csv");
        assertEquals(1, outcome.code());
        assertMentions(outcome.err(), "no longer has the column \"Cost\". It is probably \"Outlay\" now.");
        assertMentions(page(), "Takings", "Total sales: 45");
    }

    @Test
    void aFixedMonthIsPointedOut() {
        Path board = board(
                "\"filters\": [{\"field\": \"Date\", \"test\": \"in\", \"values\": [\"2024-05\"]}],",
                chart("Sales", ""));
        assertMentions(runOn(board, "june.csv").err(), "names a fixed time");
    }

    @Test
    void oneOfSeveralFilesIsNamed() throws IOException {
        write(folder, "other.csv", "Shop,Sales\nz,7.5\n");
        Path board = board("", "\"text\": \"({sum Sales})\"", "\"text\": \"[{sum Sales}]\"");
        Files.writeString(board, Files.readString(board).replaceFirst("(.*)may.csv", "$1other.csv"));
        assertEquals(2, runOn(board, "june.csv").code());
        assertEquals(
                0,
                run("board", board, "--data", "may.csv=" + folder.resolve("june.csv"), "-o", folder.resolve("b.html"))
                        .code());
        assertMentions(page(), "(190)", "[7.5]");
    }

    @Test
    void aCategoryKeepsItsColourOnEveryCard() throws IOException {
        String pie = """
   "spec": {"version": 1, "idiom": "pie", "slots": {"category": {"field": "Shop"}, "value": {"field": "Sales", "aggregate": "sum"}},
    "filters": [{"field": "Date", "test": "in", "values": ["%s"]}]}""";
        Path board = board(
                "\"theme\": {\"palette\": \"#112233, #aa5500\"},", pie.formatted("2024-04"), pie.formatted("2024-05"));
        BoardTables tables = new BoardTables(TOOLKIT.importers()::open);
        try {
            for (Figure figure : BoardReport.of(
                            new CardDrawer(TOOLKIT, tables, Board.read(board, TOOLKIT.idioms()), MONITOR), "", 1)
                    .report()
                    .figures()) {
                assertEquals(
                        Map.of("a", "#112233", "b", "#aa5500"),
                        figure.scene().marks().stream()
                                .collect(Collectors.toMap(
                                        mark -> mark.datum().entries().get(0).shown(),
                                        mark -> mark.shapes()
                                                .get(0)
                                                .style()
                                                .fill()
                                                .orElseThrow()
                                                .hex())));
            }
        } finally {
            tables.forget().forEach(Table::close);
        }
    }

    @Test
    void aBoardMovesWithItsMapLogoAndTemplate() throws IOException {
        Path file = folder.resolve("reports/b.cwboard");
        Card map = Card.chart(
                Source.of(folder.resolve("may.csv").toString()),
                ChartSpec.of("choropleth")
                        .withOption("map", folder.resolve("shops.geojson").toString()));
        new Board(
                        List.of(map),
                        new Setup(
                                List.of(""),
                                List.of(),
                                new Setup.Brand("", "", Optional.of(folder.resolve("logo.png"))),
                                Map.of("template", folder.resolve("house.potx"))),
                        new JsonObject())
                .write(file, TOOLKIT.idioms());
        assertMentions(Files.readString(file), "\"../shops.geojson\"", "\"../logo.png\"", "\"../house.potx\"");
        assertEquals(
                map.spec(), Board.read(file, TOOLKIT.idioms()).cards().get(0).spec());
    }

    @Test
    void aFilterOfTheRunReachesEveryCardAndCanNameAnEarlierMonth() throws IOException {
        Path board = monthly(
                "\"text\": \"({sum Sales})\", \"ignoresFilters\": true",
                "\"text\": \"[{period of Date}: {growth of sum Sales}]\"");
        for (String earlier : List.of("Date <= 2024-05", "Date in May 2024")) {
            assertEquals(
                    0,
                    run(
                                    "board",
                                    board,
                                    "--data",
                                    folder.resolve("june.csv"),
                                    "--where",
                                    earlier,
                                    "--where",
                                    "Shop = b",
                                    "-o",
                                    folder.resolve("b.html"))
                            .code());
            assertMentions(page(), earlier.contains("<") ? "(35)" : "(80)", "[May 2024: down 83.3%]");
        }
    }

    @Test
    void aColumnInOtherLettersIsFoundAndARenamedOneCanBeNamed() throws IOException {
        write(folder, "new.csv", daily(JUNE).replace("Date,Shop,Sales", "DATE,SHOP,Takings"));
        assertEquals(
                0,
                run(
                                "board",
                                monthly(chart("Sales", ""), "\"text\": \"({sum Sales})\""),
                                "--data",
                                folder.resolve("new.csv"),
                                "--rename",
                                "Sales=Takings",
                                "-o",
                                folder.resolve("b.html"))
                        .code());
        assertMentions(page(), "(60)", "Total takings: 45");
    }

    @Test
    void rowsThatBreakOffOrLackTheirValueGetAWarning() {
        Path board = monthly("\"text\": \"{sum Sales}\"");
        write(folder, "stray.csv", daily(MAY) + "2024-06-01,a,1,1\n2024-06-02,a,,1\n2024-07-03,a,1,1\n");
        assertMentions(
                runOn(board, "stray.csv").err(), "no rows from 3 Jun 2024 to 2 Jul 2024", "lacks 1 of its 2 rows");
    }
}
