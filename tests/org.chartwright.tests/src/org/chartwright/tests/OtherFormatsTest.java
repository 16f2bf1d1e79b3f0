package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import org.chartwright.core.DataException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON and Parquet. */
class OtherFormatsTest {
    @TempDir
    Path folder;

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

    @Test
    void aJsonNumberIsNeverReadAsText() {
        Path file =
                write(folder, "t.json", "[{\"mass\":1.458,\"price\":\"30,49\"},{\"mass\":9.707,\"price\":\"4,80\"}]");
        try (Table table = open(Source.of(file.toString()).withOption("decimal", "comma"))) {
            assertEquals(List.of("1.458|30.49", "9.707|4.8"), cells(table));
        }
    }

    /** In the footer's Thrift, a column's codec follows its path; 0 is none, and 5 (written as 10) the old LZ4. */
    @Test
    void anUnreadCompressionIsNamed() throws SQLException, IOException {
        Path file = folder.resolve("t.parquet");
        try (Connection duck = new org.duckdb.DuckDBDriver().connect("jdbc:duckdb:", new Properties());
                Statement statement = duck.createStatement()) {
            statement.execute("COPY (SELECT 1 AS amount) TO '" + file + "' (COMPRESSION uncompressed)");
        }
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(file, bytes.replace("amount\u0015\0", "amount\u0015\n"), StandardCharsets.ISO_8859_1);
        assertMentions(
                assertThrows(DataException.class, () -> open(file)).getMessage(), "deprecated kind of LZ4", "Snappy");
    }
}
