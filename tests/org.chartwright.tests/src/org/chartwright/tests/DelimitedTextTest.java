package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.with;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save it gives the same table as a clean one. */
class DelimitedTextTest {
    private static final String CLEAN =
            "City,Day,Sales\nZürich,2024-01-13,1200.5\nSão Paulo,2024-02-01,80\nOslo,2024-03-25,-7.25\n";
    private static final List<String> CELLS =
            List.of("Zürich|2024-01-13|1200.5", "São Paulo|2024-02-01|80", "Oslo|2024-03-25|-7.25");

    @TempDir
    Path folder;

    static Stream<Named<String>> layouts() {
        return Stream.of(
                Named.of("clean", CLEAN),
                Named.of("byte-order mark and CRLF", "\uFEFF" + CLEAN.replace("\n", "\r\n")),
                Named.of("old Mac line ends", CLEAN.replace('\n', '\r')),
                Named.of("no last line end", CLEAN.strip()),
                Named.of("tabs", CLEAN.replace(',', '\t')),
                Named.of("pipes", CLEAN.replace(',', '|')),
                Named.of("sep line", "sep=;\n" + CLEAN.replace(',', ';')),
                Named.of(
                        "German",
                        "City;Day;Sales\nZürich;13.01.2024;1.200,50\nSão Paulo;01.02.2024;80\nOslo;25.03.2024;-7,25\n"),
                Named.of(
                        "American",
                        "City,Day,Sales\nZürich,1/13/24,\"$1,200.50\"\nSão Paulo,2/1/24,$80.00\nOslo,3/25/24,($7.25)\n"),
                Named.of("stray spaces", CLEAN.replace(",", " , ").replace("São ", "São\u00A0 ")),
                Named.of("quoted line break", CLEAN.replace("São Paulo", "\"São\nPaulo\"")),
                Named.of("title", "Sales report\nExported: 1 May 2024\n\n" + CLEAN),
                Named.of("padded title", "Sales report,,\n,,\n" + CLEAN),
                Named.of("comment", "# made by a script, do not edit\n" + CLEAN),
                Named.of(
                        "empty rows and columns",
                        "\n" + CLEAN.replaceAll("(?m)^(?=.)", ",").replace("\n", ",\n,,,,\n")),
                Named.of("footnotes", CLEAN + "\nSource: our own books\n* provisional, not audited\n"),
                Named.of("code fence", "```csv\n" + CLEAN + "```\n"),
                Named.of(
                        "full-width digits and letters",
                        CLEAN.replace("Oslo", "Ｏｓｌｏ").replace("1200.5", "１２００．５")),
                Named.of(
                        "spreadsheet day numbers",
                        CLEAN.replace("2024-01-13", "45304")
                                .replace("2024-02-01", "45323")
                                .replace("2024-03-25", "45376")),
                Named.of("total row", CLEAN + "Total,,1273.25\n"),
                Named.of("all row", CLEAN.replace("Oslo", "All cities,,1273.25\nOslo")),
                Named.of("repeated header", CLEAN.replace("Oslo", "City,Day,Sales\nOslo")));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void layoutChangesNothing(String text) {
        assertClean(write(folder, "t.csv", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void encodingChangesNothing(String encoding) {
        assertClean(write(folder, "t.csv", CLEAN.getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's \"odd\" [1] *?.csv", "数据 {a,b}.csv", "year=2020\\x.txt"})
    void awkwardFileNamesWork(String name) {
        write(folder, "it's \"odd\" 1 ab.csv", "other\n1\n");
        with("chartwright.directBytes", "0", () -> assertClean(write(folder, name, CLEAN)));
    }

    @Test
    void readsGzipAndStandardInput() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertClean(write(folder, "t.csv.gz", packed.toByteArray()));
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(packed.toByteArray()));
        try {
            assertClean(Path.of("-"));
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void aRowOfUnitsJoinsTheHeader() {
        try (Table table = open(write(folder, "t.csv", "Name,Mass,N\n,kg,-\nA,1.5,1\nB,2.5,2\nC,4,3\n"))) {
            assertEquals(List.of("Name", "Mass (kg)", "N"), names(table));
            assertEquals(3, table.rows());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hours,Revenue\n1,5\n2,9\nAll day,40\n3,12\n4,17\n5,21\n6,26\n1,5\n2,9\n3,12\n4,17\n",
                "Firm,Revenue,Staff,Sites\nShell,380,90,3\nBP,240,70,2\nTotal,260,100,8\nEni,130,30,1\nRepsol,75,25,2\n"
            })
    void aRowThatOnlySoundsLikeATotalStays(String text) {
        try (Table table = open(write(folder, "t.csv", text))) {
            assertEquals(text.lines().count() - 1, table.rows());
        }
    }

    @Test
    void threeDecimalsBesideHundredsAreDecimals() {
        try (Table table = open(write(folder, "t.csv", "Name,Weight\na,250\nb,1.125\nc,12.375\n"))) {
            assertEquals(List.of("a|250", "b|1.125", "c|12.375"), cells(table));
        }
    }

    @Test
    void aLateTwoDigitYearIsNotTheFirstCentury() {
        Path file = write(folder, "t.csv", "Day,Sales\n" + "2023-04-01,1.5\n".repeat(30_000) + "23-04-25,2.5\n");
        try (Table table = open(file)) {
            assertEquals(
                    LocalDate.of(2023, 4, 1).toEpochDay() * 86_400.0,
                    table.field("Day").min());
        }
    }

    @Test
    void aPivotTablesLabelsAreFilledDown() {
        try (Table table = open(write(
                folder,
                "t.csv",
                "Team,Item,Cost\nRed,a,1.5\n,b,2\nRed total,,3.5\nBlue,a,4\n,b,8\n,c,1\nBlue total,,13\n"))) {
            assertEquals(List.of("Red|a|1.5", "Red|b|2", "Blue|a|4", "Blue|b|8", "Blue|c|1"), cells(table));
        }
    }

    @Test
    void minus999IsMissingOnlyFarFromOtherValues() {
        try (Table table = open(write(folder, "t.csv", "Temp,Profit\n20.5,-999\n-999,-640\n-3,-999\n-999,12.5\n"))) {
            assertEquals(List.of("20.5|-999", "|-640", "-3|-999", "|12.5"), cells(table));
            assertMentions(table.notes(), "Temp: 2 cells such as -999");
        }
    }

    private static void assertClean(Path file) {
        try (Table table = open(file)) {
            assertEquals(List.of("City", "Day", "Sales"), names(table));
            assertEquals(CELLS, cells(table));
        }
    }

    @Test
    void readsLegacyCodePagesOfOtherScripts() {
        for (Map.Entry<String, String> sample : Map.of(
                        "windows-1251", "Москва и Московская область", "Shift_JIS", "東京都の人口について")
                .entrySet()) {
            try (Table table = open(write(
                    folder,
                    "t.csv",
                    ("a,b\n" + (sample.getValue() + ",1\n").repeat(9)).getBytes(Charset.forName(sample.getKey()))))) {
                assertEquals(sample.getValue() + "|1", cells(table).get(0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Oslo,1,2.5/Bern,7,3.5#Column 1|Column 2|Column 3#looks like data",
                "a,a,/1,2,3/4,5,6#a|a 2|Column 3#repeats the name",
                "Land,2019,2020/Peru,5,7/Chad,6,9#Land|2019|2020#",
                ",Sales,,Cost,/Shop,Q1,Q2,Q1,Q2/A,1,2,3,4/B,5,6,7,8#Shop|Sales Q1|Sales Q2|Cost Q1|Cost Q2#joined",
                "Bird,Wing,Mass/,mm,g/A,120,31/B,140,38/C,133,35#Bird|Wing (mm)|Mass (g)#joined",
                "x,y/a,1,2/b,3,4#Column 1|x|y#row name"
            })
    void findsTheHeader(String text, String expected, String note) {
        try (Table table = open(write(folder, "t.csv", text.replace('/', '\n')))) {
            assertEquals(expected, String.join("|", names(table)));
            assertMentions(table.notes(), Objects.toString(note, ""));
        }
    }

    @Test
    void missingWordsDependOnTheirColumn() {
        try (Table table = table(
                "Damage,Region,Sex,Cost",
                "None,NA,male,NA",
                "Minor,EU,Male,5",
                "None,APAC,NA,None",
                "N/A,NA,male,7.5")) {
            assertEquals(List.of("None|NA|male|", "Minor|EU|male|5", "None|APAC||", "|NA|male|7.5"), cells(table));
            assertMentions(table.notes(), "Cost: 2 cells such as \"NA\" on record 1", "letter case", "\"NA\" was kept");
        }
    }

    @Test
    void aCompanyCalledTotalIsNoTotal() {
        try (Table table = table("Firm,Revenue", "Shell,380", "Total,240", "BP,210", "All Saints,3")) {
            assertEquals(4, table.rows());
            assertMentions(table.notes(), "\"Total\" on record 2 was kept");
        }
    }

    @Test
    void subtotalsAreNotCountedTwice() {
        try (Table table = table(
                "Region,Shop,Sales",
                "N,a,10",
                "N,b,25",
                "N,Subtotal,35",
                "S,c,7",
                "S,d,19",
                "S,Subtotal,26",
                "Grand total,,61")) {
            assertEquals(List.of("N|a|10", "N|b|25", "S|c|7", "S|d|19"), cells(table));
        }
    }

    @Test
    void aCellThatWillNotParseIsReportedWithItsLine() {
        String text = "a,b\n" + "x,1.5\n".repeat(20) + "\"y\nz\",2\nx,oops\n";
        try (Table table = open(write(folder, "t.csv", text))) {
            assertEquals(22, table.rows());
            assertMentions(table.notes(), "b: 1 cell could not be read as a number", "\"oops\" on line 24");
        }
    }

    /** The quick reader bets on the first rows; whatever comes later, the result must be that of the careful one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "z,007,2.5,2020-01-01",
                "z,1.5,NA,2020-01-01",
                "z,3,inf,2020-13-45",
                "z,3,\"2,5\",1/2/2020",
                "Source: me,,,",
                ",,,",
                " a ,3,1e3,2020-1-1",
                "name,count,size,day",
                "z,3",
                "Total,,,"
            })
    void theQuickReaderAgreesWithTheCarefulOne(String lastLine) {
        Path file = write(
                folder,
                "t.csv",
                "name,count,size,day\n"
                        + IntStream.range(0, 300)
                                .mapToObj(i -> "a," + i * 7 % 41 + "," + i + ".25,2020-03-1" + i % 10 + "\n")
                                .collect(Collectors.joining())
                        + lastLine);
        try (Table careful = open(file)) {
            with("chartwright.directBytes", "0", () -> {
                try (Table quick = open(file)) {
                    assertEquals(cells(careful), cells(quick));
                }
            });
        }
    }

    @Test
    void pairsOfHighBytesInsideLatinWordsAreNoOtherScript() {
        String name = "DÌÄå©sirÌÄå©e VallÌÄå©e";
        try (Table table = open(write(
                folder, "t.csv", ("a,b\n" + (name + ",1\n").repeat(9)).getBytes(Charset.forName("windows-1252"))))) {
            assertEquals(name + "|1", cells(table).get(0));
        }
    }
}
