package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Workbooks.row;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import org.chartwright.data.Field;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Excel, JSON and Parquet. */
class OtherFormatsTest {
    @TempDir
    Path folder;

    /** Microsoft's own example: 5 July 1998 is 35981 in the 1900 system and 34519 in the 1904 one. */
    @ParameterizedTest
    @CsvSource({"false,35981", "true,34519"})
    void excelCellsKeepTheirMeaning(boolean from1904, int serial) {
        String sheet = row(1, "Day", "At", "Share", "Price", "Double")
                + row(
                        2,
                        "=" + serial + "@1",
                        "=" + serial + ".75@4",
                        "=0.125@2",
                        "=1.234@3",
                        "><f>D2*2</f><v>2.468</v>")
                + row(
                        3,
                        "=" + (serial + 1) + "@1",
                        "=" + serial + ".5@4",
                        "=7.0000000000000007E-2@2",
                        "=5.678@3",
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
    @ValueSource(
            strings = {
                "[{'name':'a','at':{'x':1.234}},{'at':{'x':null},'name':'b'}]",
                "{'meta':{'page':1},'result':{'items':[{'name':'a','at':{'x':1.234}},{'name':'b'}]},'links':[{'next':2}]}",
                "{'name':'a','at':{'x':1.234}}\n\n{'name':'b','at':{'x':NaN}}\n",
                "\uFEFF[['name','at.x'],['a',1.234],['b',null]]",
                "{'name':['a','b'],'at.x':[1.234,null]}",
                "{'columns':['name','at.x'],'index':[0,1],'data':[['a',1.234],['b',null]]}"
            })
    void jsonLayoutChangesNothing(String json) {
        try (Table table = open(write(folder, "t.json", json.replace('\'', '"')))) {
            assertEquals(List.of("name", "at.x"), names(table));
            assertEquals(List.of("a|1.234", "b|"), cells(table));
        }
    }

    @Test
    void parquetIsTypedFlattenedAndCleaned() throws SQLException {
        Path file = folder.resolve("t[1].parquet");
        try (Connection duck = new org.duckdb.DuckDBDriver().connect("jdbc:duckdb:", new Properties());
                Statement statement = duck.createStatement()) {
            statement.execute(
                    "COPY (SELECT * FROM (VALUES (' Oslo', DATE '2020-02-29', 0.1::FLOAT, {'x': 1.50, 'y': true}, '1,5'), ('Oslo', NULL, 'nan'::FLOAT, NULL, '2,25')) t (\"a \"\"b\"\"\", d, f, s, n)) TO '"
                            + file + "'");
        }
        try (Table table = open(file)) {
            assertEquals(List.of("a \"b\"", "d", "f", "s.x", "s.y", "n"), names(table));
            assertEquals(List.of("Oslo|2020-02-29|0.1|1.5|true|1.5", "Oslo|||||2.25"), cells(table));
        }
    }
}
