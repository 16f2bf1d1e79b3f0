package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Folders.describe;
import static org.chartwright.tests.Folders.lines;
import static org.chartwright.tests.Folders.notes;
import static org.chartwright.tests.Folders.totals;
import static org.chartwright.tests.Folders.uses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.Several;
import org.chartwright.data.model.SourceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables with the same columns become one. */
class StackTest {
    @TempDir
    Path folder;

    @Test
    void columnsGoByNameWhateverTheirOrderCaseOrExtras() {
        write(folder, "north.csv", "Shop,Unit Sales,Staff\na,1,4\nb,2,5\n");
        write(folder, "south.csv", "staff;SHOP;unit_sales;Remark\n6;A;10,5;x\n7;c;20;y\n");
        try (Table table = open(folder)) {
            assertEquals(List.of("Shop", "Unit Sales", "Staff", "Remark", "File"), names(table));
            assertEquals(Map.of("north", 300L, "south", 3050L), totals(table, "Unit Sales", "File"));
            assertEquals(3, table.field("Shop").distinct());
            assertMentions(table.notes(), "Stacked north.csv and south.csv", "Remark is not in north.csv");
        }
        assertEquals(
                Map.of("north", "stacked", "south", "stacked"),
                uses(describe(folder.resolve("north.csv"), folder.resolve("south.csv"))));
    }

    @ParameterizedTest
    @CsvSource({
        "pay-2016,pay-2015,2016,2015",
        "sales_2024-02,sales_2023-11,Feb 2024,Nov 2023",
        "202402,202311,Feb 2024,Nov 2023",
        "März 2024,January 2024,Mar 2024,Jan 2024",
        "Mar 24,Dec 23,Mar 2024,Dec 2023",
        "07-2024 shop,1-2024 shop,Q3 2024,Q1 2024",
        "2024Q2,Q4 2023,Q2 2024,Q4 2023",
        "log 2024-03-05,log 2024-03-04,5 Mar 2024,4 Mar 2024",
        "season 2011-12,season 2010-11,2011,2010",
        "sales feb,sales jan,February,January",
        "part 1,part 2,part 1,part 2"
    })
    void fileIsThePeriodThatTheNamesGive(String first, String second, String one, String other) {
        write(folder, first + ".csv", "Shop,Sales\na,1\nb,2\n");
        write(folder, second + ".csv", "Shop,Sales\na,10\nb,20\n");
        assertEquals(Map.of(one, 300L, other, 3000L), totals(folder, "Sales", "File"));
    }

    @Test
    void filesThatShareAPeriodKeepTheirNamesToo() {
        write(folder, "north 2023.csv", "Shop,Sales\na,1\nb,2\n");
        write(folder, "south 2023.csv", "Shop,Sales\nc,4\nd,8\n");
        write(folder, "north 2024.csv", "Shop,Sales\na,16\nb,32\n");
        assertEquals(Map.of("2023", 1500L, "2024", 4800L), totals(folder, "Sales", "File year"));
        assertEquals(1200L, totals(folder, "Sales", "File").get("south 2023"));
    }

    @Test
    void eachFileLosesItsOwnTotalRow() {
        write(folder, "a.csv", "Shop,Sales\nx,1\ny,2\nz,4\nTotal,7\n");
        write(folder, "b.csv", "Shop,Sales\nx,10\ny,20\nz,40\nTotal,70\n");
        assertEquals(Map.of("x", 1100L, "y", 2200L, "z", 4400L), totals(folder, "Sales", "Shop"));
    }

    @Test
    void aFileThatCanBeReadInTwoWaysIsReadAsTheOthersProve() {
        write(folder, "a.csv", "Date,Sales\n03/02/2024,\"1.250\"\n11/02/2024,\"2.500\"\n04/07/2024,\"1.125\"\n");
        write(folder, "b.csv", "Date,Sales\n25/03/2024,\"1.250,50\"\n26/03/2024,\"7,25\"\n");
        try (Table table = open(folder)) {
            assertEquals(
                    List.of(
                            "2024-02-03|1250|a",
                            "2024-02-11|2500|a",
                            "2024-07-04|1125|a",
                            "2024-03-25|1250.5|b",
                            "2024-03-26|7.25|b"),
                    cells(table));
        }
    }

    @Test
    void aFilesNameSettlesItsDatesInAStackAndInAComparison() {
        Path first = write(folder, "2024-02.csv", "Date,Sales\n01/02/2024,1\n05/02/2024,2\n12/02/2024,4\n");
        Path second = write(folder, "2024-03.csv", "Date,Sales\n03/01/2024,1\n03/07/2024,2\n03/11/2024,4\n");
        for (Source source : List.of(
                Source.of(folder.toString()), Source.of(second.toString()).withOption(Several.OLD, first.toString()))) {
            try (Table table = open(source)) {
                assertEquals("1 Feb 2024 to 11 Mar 2024", table.field("Date").summary());
            }
        }
    }

    @Test
    void aHeaderMayGainItsUnitButOtherThingsAreNotStacked() {
        write(folder, "sales a.csv", "Shop,Clerk,Amount\nx,Al,1\ny,Bo,2\n");
        write(folder, "sales b.csv", "Shop,Clerk,Amount (EUR)\nx,Al,4\ny,Bo,8\n");
        write(folder, "sales c.csv", "Shop,Clerk,Betrag\nx,Al,4\ny,Bo,8\n");
        assertEquals(Map.of("x", 500L, "y", 1000L), totals(folder, "Amount", "Shop"));
        assertMentions(notes(describe(folder)), "it has Betrag in place of Amount");
        Path staff = write(folder, "employees.csv", "id,name,city,salary\n1,Al,Oslo,5\n2,Bo,Rome,6\n");
        assertEquals(
                2,
                describe(staff, write(folder, "suppliers.csv", "id,name,city\n1,Acme,Bern\n2,Zenit,Kyiv\n"))
                        .get("rows")
                        .getAsInt());
    }

    @Test
    void durationsAreBroughtToOneUnit() {
        write(folder, "a.csv", "Task,Duration\nx,0:00:30\ny,0:00:45\n");
        write(folder, "b.csv", "Task,Duration\nx,30:00:00\ny,26:00:00\n");
        try (Table table = open(folder)) {
            assertEquals("s", table.field("Duration").unit());
            assertEquals(30 * 3600, table.field("Duration").max());
        }
    }

    @Test
    void typesThatClashAreSettledOnAllRowsWithANote() {
        write(folder, "a.csv", lines("Shop,Zip,Sales", 20, i -> "s" + i + "," + (10_000 + i) + "," + i + ".5"));
        write(folder, "b.csv", "Shop,Zip,Sales\nt,01234,pending\nu,02345,7\n");
        try (Table table = open(folder)) {
            assertEquals(Map.of("a", 22_000L, "b", 700L), totals(table, "Sales", "File"));
            assertMentions(cells(table), "s1|10001|1.5|a", "t|01234||b");
            assertMentions(table.notes(), "Sales has types that clash: numbers in a.csv; text in b.csv", "\"pending\"");
        }
    }

    @Test
    void unitsThatClashAreNamed() {
        write(folder, "a.csv", "Shop,Sales\nx,$1\ny,$2\n");
        write(folder, "b.csv", "Shop,Sales\nx,€3\ny,€4\n");
        assertMentions(notes(describe(folder)), "Sales has units that clash: $ in a.csv; € in b.csv");
    }

    @Test
    void theSameRowsTwiceAreKeptAndNamed() {
        write(folder, "a.csv", "Shop,Sales\nx,1\nx,1\ny,2\n");
        write(folder, "b.csv", "Shop,Sales\nz,4\ny,2\n");
        JsonObject json = describe(folder);
        assertEquals(5, json.get("rows").getAsInt());
        assertMentions(notes(json), "1 row is also in another of the tables, in a.csv and b.csv");
        write(folder, "b.csv", "Shop,Sales\nz,4\ny,3\n");
        assertFalse(notes(describe(folder)).contains("twice"));
    }

    @Test
    void aBrokenFileIsNamedAndLeftOutOnlyOnRequest() {
        write(folder, "jan.csv", "Shop,Sales\nx,1\ny,2\n");
        write(folder, "feb.csv", "Shop,Sales\nx,\"1\ny,2\n");
        write(folder, "mar.csv", "");
        write(folder, "apr.csv", "Shop,Sales\nx,4\ny,8\n");
        Fixtures.Outcome refused = run("recommend", folder);
        assertEquals(1, refused.code());
        assertMentions(refused.err(), "feb.csv", "mar.csv", "never closed", "--skip");
        JsonObject json = describe(folder, "--skip", "feb.csv", "--skip", "mar");
        assertEquals(4, json.get("rows").getAsInt());
        assertMentions(notes(json), "Left out feb.csv", "Left out mar");
    }

    @Test
    void whateverElseLiesInTheFolderIsNamed() throws IOException {
        write(folder, "jan.csv", "Shop,Sales\nx,1\ny,2\n");
        write(folder, "feb.csv", "Shop,Sales\nx,3\ny,4\n");
        write(folder, "mar.csv", "Laden,Umsatz\nx,3\ny,4\n");
        write(folder, "apr.csv", "Shop,Sales\n");
        write(folder, "may.pdf", "%PDF");
        write(folder, "~$jan.xlsx", "lock");
        write(Files.createDirectory(folder.resolve("old")), "jan.csv", "Shop,Sales\nx,1\ny,2\n");
        JsonObject json = describe(folder);
        assertEquals(4, json.get("rows").getAsInt());
        assertMentions(notes(json), "Left out mar.csv", "apr.csv has no rows", "may.pdf and old/");
        assertFalse(notes(json).contains("~$"));
    }

    @Test
    void aFolderOfFoldersIsReadThroughout() throws IOException {
        for (int year = 2022; year <= 2023; year++) {
            write(
                    Files.createDirectory(folder.resolve("year=" + year)),
                    "data.csv",
                    "Shop,Sales\nx," + (year - 2020) + "\ny,1\n");
        }
        assertEquals(Map.of("2022", 300L, "2023", 400L), totals(folder, "Sales", "File"));
    }

    @Test
    void noFileOfAFolderIsOverwritten() throws IOException {
        write(folder, "a.csv", "Shop,Sales\nx,1\ny,2\n");
        Path other = write(folder, "b.csv", "Shop,Sales\nx,3\ny,4\n");
        assertEquals(
                2,
                run("render", folder, "--field", "Sales", "--field", "Shop", "-o", other)
                        .code());
        assertEquals("Shop,Sales\nx,3\ny,4\n", Files.readString(other));
    }

    @Test
    void tooManyFilesAreRefusedBeforeAnyIsRead() {
        IntStream.rangeClosed(0, SourceFiles.MOST).forEach(i -> write(folder, i + ".csv", ""));
        assertMentions(run("describe", folder).err(), "more than 2,000 files, which is the limit");
    }

    @Test
    void aWorkbookIsOneSheetUntilAllAreAskedFor() {
        IntFunction<String> month = sales ->
                Workbooks.row(1, "Shop", "Sales") + Workbooks.row(2, "x", "=" + sales) + Workbooks.row(3, "y", "=1");
        Map<String, String> parts =
                Workbooks.parts(false, month.apply(5), month.apply(7), Workbooks.row(1, "Made by the office"));
        parts.computeIfPresent(
                "xl/workbook.xml",
                (name, xml) -> xml.replace("\"S1\"", "\"Jan 2024\"").replace("\"S2\"", "\"Feb 2024\""));
        Path file = write(folder, "year.xlsx", Workbooks.zip(parts));
        JsonObject one = describe(file);
        assertEquals(2, one.get("rows").getAsInt());
        assertMentions(notes(one), "related sheets: \"Feb 2024\". Use --sheet all");
        try (Table table = open(Source.of(file.toString()).withOption("sheet", "all"))) {
            assertEquals(Map.of("Jan 2024", 600L, "Feb 2024", 800L), totals(table, "Sales", "File"));
        }
    }

    @Test
    void excelTablesOnOneSheetEndAtTheirRangesAndAreJoined() {
        Map<String, String> parts = Workbooks.parts(
                false,
                Workbooks.row(1, "Our shop")
                        + Workbooks.row(2, "Item", "Sales", "", "Item", "Group")
                        + Workbooks.row(3, "tea", "=1", "", "tea", "drinks")
                        + Workbooks.row(4, "bun", "=2", "", "bun", "food")
                        + Workbooks.row(5, "tea", "=4")
                        + Workbooks.row(6, "Sum", "=7"));
        String table = "<table xmlns=\"" + Workbooks.MAIN
                + "\" displayName=\"%s\" ref=\"%s\" %s><tableColumns><tableColumn name=\"Item\"/><tableColumn name=\"%s\"/></tableColumns></table>";
        parts.put("xl/tables/table1.xml", table.formatted("Takings", "A2:B6", "totalsRowCount=\"1\"", "Sales"));
        parts.put("xl/tables/table2.xml", table.formatted("Items", "D2:E4", "", "Group"));
        parts.put(
                "xl/worksheets/_rels/sheet1.xml.rels",
                Workbooks.links(Workbooks.link("a", "table", "../tables/table1.xml")
                        + Workbooks.link("b", "table", "../tables/table2.xml")));
        Path file = write(folder, "shop.xlsx", Workbooks.zip(parts));
        assertMentions(notes(describe(file)), "several Excel tables");
        try (Table joined = open(Source.of(file.toString()).withOption("table", "Takings"))) {
            assertEquals(Map.of("drinks", 500L, "food", 200L), totals(joined, "Sales", "Group"));
        }
    }
}
