package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.with;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No value changes in silence: codes stay codes, and rows stay rows unless something speaks for more. */
class CautiousCleaningTest {
    @TempDir
    Path folder;

    private Source file(String lines) {
        return Source.of(write(folder, "t.csv", lines.replace('/', '\n')).toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "Name,Team,Score,Time/Ann,Red,DNF,DNF/Bob,Blue,12,3.5/Cy,Red,15,3.1/Di,Blue,11,4#Name|Team|Score|Time#Ann|Red||#4#\"DNF\" on line 2",
                "Start,Status,Where/,Response,Response/2014-07-10,Single,Couch/2014-07-11,Married,Bed#Start|Status|Where#2014-07-10|Single|Couch#2#joined",
                "Start,Pets,/,Cat,Dog/2014-07-10,yes,no/2014-07-11,no,no#Start|Pets Cat|Pets Dog#2014-07-10|yes|no#2#joined",
                "Staff list,,,/by HR,,,draft/for,the,board,only/Name,Job,Age,Pay/Ann,actor,60,1/Bob,cook,41,2/Cy,cook,35,7#Name|Job|Age|Pay#Ann|actor|60|1#3#Skipped 3 lines",
                "Many,,,/write,,,notes/at,the,,top/Name,Job,Age,Pay/Ann,actor,60,1/Bob,cook,41,2/Cy,cook,35,7/Some,,,/,write at the foot of it too,,#Name|Job|Age|Pay#Ann|actor|60|1#3#Skipped 2 lines below",
                ",b,,b/1,x,1.5,u/2,y,2.5,v#Column 1|b|Column 3|b 2#1|x|1.5|u#2#no name",
                "Item,Qty,Price,Note/a,1,2.5,/b,2,3.5,/c,1,200,4.5,#Item|Qty|Price|Note#a|1|2.5|#3#first on line 4",
                "Item,Qty/\"a,1/b,2/c\",3/d,4#Item|Qty#a,1 b,2 c|3#2#Lines 2 to 4",
                "Item,Note,Qty/a,\"say \\\"hi\\\", ok\",1/b,x,2/c,y,3#Item|Note|Qty#a|say \"hi\", ok|1#3#backslash",
                "Path,Qty/\"C:\\temp\\\",1/\"a \\\"\"b\",2#Path|Qty#C:\\temp\\|1#2#",
                "Plot;Yield/a;1.250/b;2,5/c;2.1/d;4,75#Plot|Yield#a|1.25#4#\"1.250\" on line 2",
                "Plot;Yield/a;1.250/b;2,5/c;4,75#Plot|Yield#a|1250#3#\"1.250\" on line 2 can be read in two ways"
            })
    void theRowsAreThoseOfTheFile(String lines, String header, String first, int rows, String note) {
        try (Table table = open(file(lines))) {
            assertEquals(
                    List.of(header, first, (long) rows),
                    List.of(String.join("|", names(table)), cells(table).get(0), table.rows()));
            assertMentions(table.notes(), Objects.toString(note, ""));
        }
    }

    @Test
    void aStrayQuoteIsRefusedWithItsLineAndAWayOut() {
        Source source = file("Item,Qty/\"a,1/b,2/\"c\",3/d,4");
        assertMentions(assertThrows(DataException.class, () -> open(source)).getMessage(), "line 2", "--quote none");
        try (Table table = open(source.withOption("quote", "none"))) {
            assertEquals(List.of("\"a|1", "b|2", "\"c\"|3", "d|4"), cells(table));
        }
    }

    /** The quick reader takes large files, and must not pass over what the careful one tells. */
    @ParameterizedTest
    @ValueSource(strings = {"c,1,200,4.5,", "\"a,1,2.5,x/b,2,3.5,y/c\",3,4.5,z", "\"say \\\"hi\\\"\",1,2.5,x"})
    void aLateFaultInALargeFileIsToldToo(String line) {
        Source source = file("Item,Qty,Price,Note/" + "a,1,2.5,x/".repeat(300) + line + "/b,2,3.5,y");
        with("chartwright.directBytes", "0", () -> {
            try (Table table = open(source)) {
                assertMentions(table.notes(), "302");
            }
        });
    }

    @Test
    void rowsWithTheirOwnIdAreNoPivotTable() {
        Source source = file("Coupon,Order,Amount/SPRING,1001,10/,1002,25/,1003,31/VIP,1004,44/,1005,52");
        try (Table kept = open(source);
                Table filled = open(source.withOption("fill", "down"))) {
            assertEquals(3, kept.field("Coupon").missing());
            assertMentions(kept.notes(), "--fill down");
            assertEquals("VIP|1005|52", cells(filled).get(4));
        }
    }

    @Test
    void innerLabelsThatRepeatInEachGroupAreOne() {
        try (Table table = open(file("Team,Item,Cost/Red,a,1.5/,b,2/Blue,a,4/,b,8"))) {
            assertEquals(List.of("Red|a|1.5", "Red|b|2", "Blue|a|4", "Blue|b|8"), cells(table));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Version", "V"})
    void versionsKeepTheirDigitsAndTheirOrder(String name) {
        try (Table table = table(name, "1.10", "1.1", "2.0", "1.9", "1.20", "1.2")) {
            assertEquals(
                    List.of("1.1", "1.2", "1.9", "1.10", "1.20", "2.0"),
                    table.field(name).levels());
        }
    }

    @ParameterizedTest
    @CsvSource({"1.1;1.10;1.100", "1e3;1000;+7", "-999;-999;5", "1/2/2020;13/2/2020;1/3/2020", "8:37;08:37;9:00"})
    void aChosenTypeStartsFromTheOriginalText(String cells) {
        Source source = Source.of(write(folder, "t.csv", "Size,N\n" + cells.replace(";", ",1\n") + ",1\n")
                .toString());
        try (Table table = open(source.withOverride("Size", said -> said.withType(FieldType.NOMINAL)))) {
            assertEquals(Stream.of(cells.split(";")).map(cell -> cell + "|1").toList(), cells(table));
        }
    }

    @Test
    void invoicesAndTicketsAreCodesButTheirCountsAreNot() {
        try (Table table = table(
                "Invoice,Ref,Ticket,Tickets",
                150,
                i -> List.of(
                        (i % 20 == 7 ? "C" : "") + (536_000 + i / 3),
                        (i == 9 ? "X" : "") + (7000 + 3 * i),
                        200 + i,
                        100 + i * 37 % 400))) {
            assertEquals(
                    List.of(FieldType.IDENTIFIER, FieldType.IDENTIFIER, FieldType.IDENTIFIER, FieldType.QUANTITATIVE),
                    table.fields().stream().map(Field::type).toList());
            assertEquals(0, table.fields().stream().mapToLong(Field::missing).sum());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Unnamed: 0", "rownames", "index"})
    void aRowIndexMayBeShuffledAndHaveGaps(String name) {
        String rows = IntStream.range(0, 50)
                .mapToObj(i -> "/" + i * 37 % 499 + ",a," + i + ".5")
                .collect(Collectors.joining());
        try (Table table = open(file(name + ",Kind,Size" + rows))) {
            assertEquals(FieldType.IDENTIFIER, table.fields().get(0).type());
        }
    }
}
