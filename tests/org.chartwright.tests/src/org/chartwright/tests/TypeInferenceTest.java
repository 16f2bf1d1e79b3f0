package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types come from values first and names second. */
class TypeInferenceTest {
    static Stream<org.junit.jupiter.params.provider.Arguments> columns() {
        return Stream.of(
                column("x", 50, i -> i + 1, FieldType.IDENTIFIER),
                column("Order ID", 50, i -> 1000 + 37 * i, FieldType.IDENTIFIER),
                column("ref", 50, i -> "A-" + (7000 + 13 * i), FieldType.IDENTIFIER),
                column("Zip", 200, i -> 10_001 + 331 * i, FieldType.IDENTIFIER),
                column("where", 200, i -> "0" + (1067 + 31 * i), FieldType.IDENTIFIER),
                column(
                        "c",
                        40,
                        i -> "The parcel number " + i + " came late and the box was badly dented",
                        FieldType.TEXT),
                column("whatever", 60, i -> 1990 + i % 30, FieldType.TEMPORAL),
                column("k", 60, i -> i % 4, FieldType.ORDINAL),
                column("cluster", 60, i -> i % 6, FieldType.NOMINAL),
                column("n", 5, i -> List.of(3, 9, 4, 7, 3).get(i), FieldType.QUANTITATIVE),
                column("v", 5, i -> List.of(3, 9, 4, 7, 3).get(i), FieldType.QUANTITATIVE),
                column("Sales", 4, i -> List.of(1950, 2011, 1987, 2003).get(i), FieldType.QUANTITATIVE),
                column("Quantity", 200, i -> 1 + i % 5, FieldType.QUANTITATIVE),
                column("Item", 12, i -> "Item " + (i + 1), FieldType.NOMINAL),
                column("Version", 6, i -> "1." + (i + 1) + ".10", FieldType.ORDINAL),
                column(
                        "m",
                        30,
                        i -> i % 3 == 0 ? List.of("", "NA", "n/a").get(i % 9 / 3) : 1.5 * i,
                        FieldType.QUANTITATIVE),
                column("Rooms", 30, i -> List.of("1", "2", "3", "4", "5+").get(i % 5), FieldType.NOMINAL));
    }

    private static org.junit.jupiter.params.provider.Arguments column(
            String name, int rows, IntFunction<Object> cell, FieldType type) {
        return org.junit.jupiter.params.provider.Arguments.of(name, rows, cell, type);
    }

    @ParameterizedTest(name = "{0} is {3}")
    @MethodSource("columns")
    void infers(String name, int rows, IntFunction<Object> cell, FieldType expected) {
        try (Table table = table(name, rows, i -> List.of(cell.apply(i)))) {
            assertEquals(expected, table.field(name).type());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Very Low,Low,Medium,High,Very High",
                "strongly disagree,disagree,neutral,agree,strongly agree",
                "RARE,UNLIKELY,POSSIBLE,LIKELY,ALMOST CERTAIN",
                "Negligible,Minor,Moderate,Major,Catastrophic",
                "Small,Medium,Large",
                "XS,S,M,L,XL",
                "Mon,Tue,Wed,Sun",
                "January,April,August,December",
                "Under 18,18-24,25-64,65+"
            })
    void wordedScalesKeepTheirOrder(String scale) {
        List<String> sorted = Stream.of(scale.split(",")).sorted().toList();
        try (Table table = table("level", 20, i -> List.of(sorted.get(i % sorted.size())))) {
            assertEquals(FieldType.ORDINAL, table.field("level").type());
            assertEquals(List.of(scale.split(",")), table.field("level").levels());
        }
    }

    @Test
    void theUserOverridesTypeAndOrder(@TempDir Path folder) {
        Path file = write(folder, "t.csv", "code,grade,amount\n10,b,1\n20,c,x\n35,a,y\n");
        List<JsonElement> fields = run(
                        "describe",
                        file,
                        "--json",
                        "--type",
                        "code=nominal",
                        "--order",
                        "grade=c,a,b",
                        "--type",
                        "amount=quantitative")
                .json()
                .getAsJsonArray("fields")
                .asList();
        assertEquals(
                List.of("nominal", "ordinal", "quantitative"),
                fields.stream()
                        .map(field -> field.getAsJsonObject().get("type").getAsString())
                        .toList());
        assertEquals(
                "[\"c\",\"a\",\"b\"]",
                fields.get(1).getAsJsonObject().get("levels").toString());
        assertEquals(2, fields.get(2).getAsJsonObject().get("missing").getAsInt());
    }

    @ParameterizedTest
    @CsvSource({
        "Revenue,SUM",
        "units_sold,SUM",
        "Number of visits,SUM",
        "Unit cost,MEAN",
        "Conversion rate,MEAN",
        "Beak Length (mm),MEAN",
        "Sales growth (%),MEAN",
        "x7,MEAN"
    })
    void sumsOnlyWhatAddsUp(String name, Aggregate expected) {
        try (Table table = table(name, 5, i -> List.of(1.5 * i))) {
            assertEquals(expected, table.field(name).aggregate());
        }
    }
}
