package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Workbooks.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as spreadsheets save them. */
class WorkbookTest {
    private static final Path FILES = Fixtures.ROOT.resolve("tests/org.chartwright.tests/files");

    @TempDir
    Path folder;

    private Table sheet(String... rows) {
        return open(write(folder, "t.xlsx", Workbooks.of(false, String.join("", rows))));
    }

    /** Microsoft's own example: 5 July 1998 is 35981 in the 1900 system and 34519 in the 1904 one. */
    @ParameterizedTest
    @CsvSource({"false,35981", "true,34519"})
    void excelCellsKeepTheirMeaning(boolean from1904, int serial) {
        String sheet = row(1, "Day", "At", "Share", "Price", "Double")
                + row(
                        2,
                        "=" + serial + "@14",
                        "=" + serial + ".75@yyyy\\-mm\\-dd hh:mm",
                        "=0.125@10",
                        "=1.234@#,##0.00 [$€-407]",
                        "><f>D2*2</f><v>2.468</v>")
                + row(
                        3,
                        "=" + (serial + 1) + "@14",
                        "=" + serial + ".5@yyyy\\-mm\\-dd hh:mm",
                        "=7.0000000000000007E-2@10",
                        "=5.678@#,##0.00 [$€-407]",
                        " t=\"e\"><f>1/0</f><v>#DIV/0!</v>");
        try (Table table = open(write(folder, "t.xlsx", Workbooks.of(from1904, sheet)))) {
            assertEquals(
                    List.of(
                            "1998-07-05|1998-07-05T18:00:00|12.5|1.234|2.468",
                            "1998-07-06|1998-07-05T12:00:00|7|5.678|"),
                    cells(table));
            assertEquals(
                    List.of("", "", "%", "€", ""),
                    table.fields().stream().map(Field::unit).toList());
            assertMentions(table.notes(), "#DIV/0!");
        }
    }

    @Test
    void excelSkipsTheCoverAndReadsMergedCells() {
        String data = row(1, "Budget") + row(3, "Team", "Cost", "", "Staff") + row(4, "", "Plan", "Real")
                + row(5, "Red", "=1", "=2", "=3") + row(6, "", "=4", "=5", "=6") + row(7, "Blue", "=7", "=8", "=9")
                + "|A1:D1|A3:A4|B3:C3|D3:D4|A5:A6";
        Source source = Source.of(write(
                        folder, "t.xlsx", Workbooks.of(false, row(1, "Read me"), data, row(1, "z") + row(2, "=1.5")))
                .toString());
        try (Table table = open(source);
                Table third = open(source.withOption("sheet", "s3"))) {
            assertEquals(List.of("Team", "Cost Plan", "Cost Real", "Staff"), names(table));
            assertEquals(List.of("Red|1|2|3", "Red|4|5|6", "Blue|7|8|9"), cells(table));
            assertMentions(table.notes(), "Read the sheet \"S2\"");
            assertEquals(List.of("1.5"), cells(third));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shifts.xlsx", "shifts.xls"})
    void readsWhatLibreOfficeSaved(String name) {
        List<String> expected = IntStream.range(0, 200)
                .mapToObj(i -> String.join(
                        "|",
                        List.of("Red", "Grün", "東京").get(i / 2 % 3),
                        LocalDate.of(2024, 1, 1).plusDays(i).toString(),
                        LocalTime.of(6 + i % 12, 15) + ":00",
                        20 + i % 30 + ".5",
                        BigDecimal.valueOf(i, 1).stripTrailingZeros().toPlainString(),
                        Formats.plain(i * 1.125 - 9),
                        Formats.plain(i * 2.25 - 18),
                        "c-" + i % 4,
                        String.valueOf(i % 5 == 0),
                        (i % 2 == 1 ? "Übergabe № " : "handed over, ") + "with nothing left to do in shift " + i))
                .toList();
        try (Table table = open(FILES.resolve(name))) {
            assertEquals(expected, cells(table));
            assertEquals(
                    List.of("h", "%", "€"),
                    Stream.of("Worked", "Share", "Price")
                            .map(field -> table.field(field).unit())
                            .toList());
        }
    }

    /** Whatever is cut or spoiled, the answer is a table or one of our own sentences. */
    @ParameterizedTest
    @ValueSource(strings = {"shifts.xlsx", "shifts.xls"})
    void aSpoiledWorkbookGetsAPlainRefusal(String name) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve(name));
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 30; i++) {
            byte[] spoiled = Arrays.copyOf(whole, i < 8 ? 8 + random.nextInt(whole.length / 2) : whole.length);
            random.ints(40, 4, spoiled.length).forEach(at -> spoiled[at] = (byte) (at * 31));
            try (Table table = open(write(folder, name, spoiled))) {
                assertTrue(table.rows() > 0);
            } catch (DataException e) {
                assertFalse(e.getMessage().contains("Exception"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused >= 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "comma"})
    void aTypedNumberIsNeverReadAsText(String decimal) {
        byte[] book = Workbooks.of(
                false,
                row(1, "Weight", "Price", "Mixed")
                        + row(2, "=1.458", "30,49", "=2.125")
                        + row(3, "=9.707", "4,80", "3,5"));
        try (Table table =
                open(Source.of(write(folder, "t.xlsx", book).toString()).withOption("decimal", decimal))) {
            assertEquals(List.of("1.458|30.49|2.125", "9.707|4.8|3.5"), cells(table));
        }
    }

    @Test
    void aTypedDateIsNotTurnedRound() {
        byte[] book = Workbooks.of(false, row(1, "Day") + row(2, "=45324@14") + row(3, "=45325@14"));
        try (Table table =
                open(Source.of(write(folder, "t.xlsx", book).toString()).withOption("date-order", "ydm"))) {
            assertEquals(List.of("2024-02-02", "2024-02-03"), cells(table));
        }
    }

    /** The expected values are what Excel shows for these numbers and formats. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#,##0.0|19.35 384.7|19.35 384.7|",
                "0.0 \"days\";[Red]-0.0|19.35 -2|19.35 -2|",
                "00000|42 12345|00042 12345|",
                "46|1.5 0.75|36 18|h",
                "[mm]:ss|0.03125 0.0625|45 90|min",
                "45|0.00125 0.000625|108 54|s",
                "20|0.875 1.125|21 27|h",
                "20|0.3125 0.625|07:30:00 15:00:00|",
                "32|0.3125 0.625|07:30:00 15:00:00|",
                "[$-409]h:mm AM/PM|0 0.5|00:00:00 12:00:00|",
                "81|45000 45001|2023-03-15 2023-03-16|",
                "mmm|45000 45001|2023-03-15 2023-03-16|",
                "14|59 61|1900-02-28 1900-03-01|"
            })
    void theCellsOwnFormatSaysWhatItsNumberIs(String format, String numbers, String expected, String unit) {
        String[] values = numbers.split(" ");
        try (Table table =
                sheet(row(1, "V"), row(2, "=" + values[0] + "@" + format), row(3, "=" + values[1] + "@" + format))) {
            assertEquals(List.of(expected.split(" ")), cells(table));
            assertEquals(Objects.toString(unit, ""), table.field("V").unit());
        }
    }

    @Test
    void aPlainCellAmongPercentagesIsOnTheirScale() {
        try (Table table = sheet(row(1, "Share"), row(2, "=0.25@9"), row(3, "=0.07"), row(4, "=0.5@9"))) {
            assertEquals(List.of("25", "7", "50"), cells(table));
        }
    }

    @Test
    void aStrictWorkbookHasOtherNamespacesAndIsoDates() {
        Map<String, String> parts = Workbooks.parts(
                false,
                row(1, "Day", "At", "Sales")
                        + row(2, " t=\"d\"><v>2024-01-31</v>", " t=\"d\"><v>08:30:00</v>", "=1.5")
                        + row(3, " t=\"d\"><v>2024-02-01T06:00:00</v>", " t=\"d\"><v>17:00:00</v>", "=2.5"));
        parts.replaceAll((name, xml) -> xml.replace(Workbooks.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(Workbooks.RELATIONS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
        try (Table table = open(write(folder, "t.xlsx", Workbooks.zip(parts)))) {
            assertEquals(List.of("2024-01-31|08:30:00|1.5", "2024-02-01T06:00:00|17:00:00|2.5"), cells(table));
        }
    }

    @Test
    void escapesAndReadingAidsLeaveTheText() {
        try (Table table = sheet(
                row(1, "Net_x000D_\nplace", "N"),
                row(2, "North_x000D_", "=1"),
                row(3, "<r><t>No</t></r><r><rPr><b/></rPr><t>rth</t></r>", "=2"),
                row(4, "<t>東京</t><rPh sb=\"0\" eb=\"2\"><t>トウキョウ</t></rPh><phoneticPr fontId=\"1\"/>", "=3"),
                row(5, "a_x005F_x000D_", "=4"))) {
            assertEquals(List.of("Net place", "N"), names(table));
            assertEquals(List.of("North|1", "North|2", "東京|3", "a_x000D_|4"), cells(table));
        }
    }

    @Test
    void formulasGiveTheirSavedResultsOrANote() {
        try (Table table = sheet(
                row(1, "Shared", "Array", "Unsaved"),
                row(
                        2,
                        "><f t=\"shared\" ref=\"A2:A3\" si=\"0\">'US$'!A2*2</f><v>7</v>",
                        "><f t=\"array\" ref=\"B2\">MAX(A:A)</f><v>1.5</v>",
                        "><f>A2*2</f><v></v>"),
                row(3, "><f t=\"shared\" si=\"0\"/><v>14</v>", " t=\"str\"><f>\"\"</f><v></v>", "><f>A3*2</f>"))) {
            assertEquals(List.of("7|1.5|", "14||"), cells(table));
            assertMentions(table.notes(), "No saved result for 2 formulas, first in C2");
        }
    }

    @Test
    void cellsAndRowsNeedNoReference() {
        String rows = (row(1, "A", "B") + row(2, "x", "=1") + row(3, "y", "=2")).replaceAll(" r=\"\\w+\"", "");
        try (Table table = sheet(rows)) {
            assertEquals(List.of("x|1", "y|2"), cells(table));
        }
    }
}
