package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.ROOT;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.chartwright.board.Board;
import org.chartwright.board.BoardReport;
import org.chartwright.board.BoardTables;
import org.chartwright.board.Card;
import org.chartwright.board.CardDrawer;
import org.chartwright.board.Drawn;
import org.chartwright.board.Setup;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Document;
import org.chartwright.chart.Encoding;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards keep what they are given, and show the data as it is now. */
class BoardTest {
    /** Format version 1, as the first release wrote it. It must open in every later one. */
    private static final String VERSION_1 = """
            {"format": "chartwright-board", "version": 1, "later": {"unknown": true}, "cards": [
              {"x": 16, "y": 16, "width": 560, "height": 360, "colour": "teal",
               "data": {"location": "data/t.csv", "options": {"separator": "comma"},
                        "fields": {"Sales": {"aggregate": "max"}, "Shop": {"type": "ordinal", "order": ["b", "a"]}},
                        "filters": [{"field": "Sales", "test": "above", "values": ["1"]}]},
               "spec": {"version": 1, "idiom": "bar", "options": {"title": "Best days"},
                        "slots": {"category": {"field": "Shop"}, "value": {"field": "Sales", "aggregate": "max"}}}},
              {"x": 600, "y": 16, "width": 260, "height": 120, "note": "Read <this> first"}]}
            """;

    @TempDir
    Path folder;

    private Path board(String data, String json) throws IOException {
        write(Files.createDirectories(folder.resolve("data")), "t.csv", data);
        return write(folder, "b.cwboard", json);
    }

    private static Board read(Path file) {
        return Board.read(file, TOOLKIT.idioms());
    }

    private static Drawn draw(Path file) {
        BoardTables tables = new BoardTables(TOOLKIT.importers()::open);
        Board board = read(file);
        try {
            return new CardDrawer(TOOLKIT, tables, board, MONITOR)
                    .draw(board.cards().get(0), spec -> spec);
        } finally {
            tables.forget().forEach(Table::close);
        }
    }

    @Test
    void theFirstFormatOpensWholeAndShowsCurrentData() throws IOException {
        Path file = board("Shop,Sales\na,1\na,2.5\nb,7\nb,3\n", VERSION_1);
        Function<Drawn, List<String>> tooltips = drawn -> ((Drawn.Shown) drawn)
                .figure().scene().marks().stream()
                        .map(mark -> mark.datum().tooltip())
                        .toList();
        assertEquals(List.of("Shop: b\nHighest sales: 7", "Shop: a\nHighest sales: 2.5"), tooltips.apply(draw(file)));
        board("Shop,Sales\na,9.5\na,2\n", VERSION_1);
        assertEquals(List.of("Shop: a\nHighest sales: 9.5"), tooltips.apply(draw(file)));
        assertEquals(0, run("board", file, "--out", folder.resolve("report")).code());
        assertMentions(Files.readString(folder.resolve("report/index.html")), "Best days", "Read &lt;this&gt; first");
    }

    @ParameterizedTest
    @CsvSource({
        "data/t.csv,data/moved.csv,DATA",
        "\"bar\",\"dumbbell\",IDIOM",
        "Shop,Store,COLUMN",
        "Sales,Takings,COLUMN"
    })
    void whatCannotBeDrawnIsExplainedAndSurvivesASave(String from, String to, Drawn.Cause cause) throws IOException {
        String json = VERSION_1.replace(from, to);
        Path file = board("Shop,Sales\na,2\nb,7\n", json);
        assertEquals(cause, ((Drawn.Broken) draw(file)).cause());
        read(file).write(file, TOOLKIT.idioms());
        assertEquals(JsonParser.parseString(json), Json.read(file));
        assertEquals(1, run("board", file, "--out", folder.resolve("report")).code());
        assertMentions(Files.readString(folder.resolve("report/index.html")), "A chart is missing here");
    }

    /** Each release wrote its own board, and the file beside it tells what that release drew for each card. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theBoardsOfEarlierReleasesOpenWholeAndAreSavedUnchanged(int release) throws IOException {
        Path stored = ROOT.resolve("tests/org.chartwright.tests/files/boards/release-" + release + ".cwboard");
        Path file = write(Files.createDirectories(folder.resolve("1/2/3/4")), "old.cwboard", Files.readString(stored));
        Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
        BoardTables tables = new BoardTables(TOOLKIT.importers()::open);
        try {
            BoardReport made = BoardReport.of(new CardDrawer(TOOLKIT, tables, read(file), MONITOR), "Old", 1);
            assertEquals(List.of(List.of(), List.of()), List.of(made.problems(), made.warnings()));
            assertEquals(
                    Files.readAllLines(stored.resolveSibling("release-" + release + ".csv")).stream()
                            .skip(1)
                            .map(line -> line.split(","))
                            .map(cells -> List.of(cells[0], Integer.valueOf(cells[1]), Float.valueOf(cells[2])))
                            .toList(),
                    made.report().figures().stream()
                            .map(figure -> List.of(
                                    figure.chart().type().id(),
                                    figure.scene().data().size(),
                                    largest(figure.scene())))
                            .toList());
            assertMentions(made.report().remarks(), "Figures are {sum Sales} as typed.");
        } finally {
            tables.forget().forEach(Table::close);
        }
        read(file).write(file, TOOLKIT.idioms());
        assertEquals(Json.read(stored), Json.read(file));
    }

    private static float largest(Scene scene) {
        return (float) scene.data().stream()
                .flatMap(datum -> datum.entries().stream())
                .map(entry -> entry.value().toString())
                .filter(text -> text.matches("-?[\\d.]+(E-?\\d+)?"))
                .mapToDouble(Double::parseDouble)
                .max()
                .orElseThrow();
    }

    @Test
    void savingElsewhereKeepsTheDataInReach() throws IOException {
        read(board("Shop,Sales\na,2\n", VERSION_1)).write(folder.resolve("other/c.cwboard"), TOOLKIT.idioms());
        assertMentions(Files.readString(folder.resolve("other/c.cwboard")), "\"../data/t.csv\"");
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Path file = board("", VERSION_1.replaceFirst("\"version\": 1", "\"version\": 3"));
        assertMentions(assertThrows(DataException.class, () -> read(file)).getMessage(), "newer Chartwright");
    }

    @Test
    void passwordsAreNeverSaved() throws IOException {
        Source source = Source.of("jdbc:postgresql://localhost/shop?user=me&password=hunter2&ssl=true")
                .withOption(Source.PASSWORD, "hunter3")
                .withOption("table", "t");
        Board.empty()
                .with(List.of(Card.chart(source, ChartSpec.of("bar"))))
                .write(folder.resolve("b.cwboard"), TOOLKIT.idioms());
        String saved = Files.readString(folder.resolve("b.cwboard"));
        assertMentions(saved, "shop?user=me&ssl=true");
        assertFalse((saved + source).contains("hunter"));
    }

    @Test
    void anExportKeepsTheArrangement(@TempDir Path folder) throws IOException {
        ChartSpec spec = ChartSpec.of("bar").with("category", Encoding.of("Island"));
        Card chart = Card.chart(Source.of(example("penguins.csv").toString()), spec);
        Path file = folder.resolve("two.cwboard");
        Board.empty()
                .with(Setup.NONE)
                .with(List.of(
                        chart.at(100, 100, 400, 300),
                        chart.at(520, 100, 400, 300),
                        Card.of(Document.Kind.NOTE, "<b>Read me").at(100, 420, 200, 80)))
                .write(file, TOOLKIT.idioms());
        for (String format : List.of("png", "svg", "html")) {
            assertEquals(
                    0, run("board", file, "-o", folder.resolve("two." + format)).code());
        }
        // From 100 to 920 across and to 500 down, with a margin of 16.
        java.awt.image.BufferedImage picture =
                javax.imageio.ImageIO.read(folder.resolve("two.png").toFile());
        assertEquals(List.of(852, 432), List.of(picture.getWidth(), picture.getHeight()));
        assertMentions(Files.readString(folder.resolve("two.svg")), "viewBox=\"0 0 852 432\"", "&lt;b&gt;Read me");
        // The second chart starts 16 + 420 from the left.
        assertMentions(
                Files.readString(folder.resolve("two.html")),
                "--width: 852; --height: 432",
                "--x: 51.174%",
                "&lt;b&gt;Read me");
    }
}
