package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.Ids;
import org.chartwright.data.Field;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.CleaningStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each step of cleaning is listed, and can be taken back by itself. */
class UndoCleaningTest {
    private static final Map<CleaningStep, String> FILES = Map.ofEntries(
            Map.entry(CleaningStep.TITLES, "Report,\n,\nShop,Sales\nA,1\nB,2\nC,4\n"),
            Map.entry(CleaningStep.SECOND_HEADER, "Site,Rain\n,mm\nA,1\nB,2\nC,4\n"),
            Map.entry(CleaningStep.NO_HEADER, "A,1.5\nB,2.5\nA,4.5\nB,3.5\n"),
            Map.entry(CleaningStep.PACKED_KEYS, "numbers/eurostat-flags.tsv"),
            Map.entry(CleaningStep.REPEATED_HEADERS, "Shop,Town\nA,X\nB,Y\nShop,Town\nC,X\n"),
            Map.entry(CleaningStep.SECTIONS, "exports/xero-transactions.csv"),
            Map.entry(CleaningStep.FOOTNOTES, "Shop,Sales,Cost\nA,1,2\nB,2,3\nC,4,9\n,,\nSource: our own books,,\n"),
            Map.entry(CleaningStep.REPEATED_COLUMNS, "time/repeated-labels.csv"),
            Map.entry(CleaningStep.MIXED_PERIODS, "exports/bls-series.csv"),
            Map.entry(CleaningStep.WEEK_CODES, "time/week-code.csv"),
            Map.entry(CleaningStep.BOUNDS, "time/below-one.csv"),
            Map.entry(CleaningStep.SUFFIXES, "Shop,Sales\nA,1.5k\nB,2.5k\nC,4M\n"),
            Map.entry(CleaningStep.DAY_NUMBERS, "exports/stripe-charges.json"),
            Map.entry(CleaningStep.MISSING_WORDS, "Shop,Town\nA,Oslo\nB,n/a\nC,Oslo\nD,Bergen\n"),
            Map.entry(CleaningStep.SPELLINGS, "Region,Sales\nNorth,1\nNorth,2\nNorth.,4\nSouth,3\nSouth,9\n"),
            Map.entry(CleaningStep.TOTALS, "Shop,Sales\nA,1\nB,2\nC,4\nTotal,7\n"),
            Map.entry(
                    CleaningStep.PLACEHOLDERS,
                    "Site,Rain\n"
                            + IntStream.range(0, 40)
                                    .mapToObj(i -> "S" + i + "," + (i % 10 == 3 ? -999 : i + 0.5) + "\n")
                                    .collect(Collectors.joining())),
            Map.entry(
                    CleaningStep.FILL_DOWN,
                    "Region,Kind,Sales\nNorth,Tea,1\n,Jam,2\n,Oil,3\nSouth,Tea,9\n,Jam,5\n,Oil,7\nWest,Tea,4\n,Jam,6\n,Oil,2\n"),
            Map.entry(CleaningStep.FIRST_LINES, "time/order-lines.csv"),
            Map.entry(CleaningStep.BALANCES, "time/running-balance.csv"),
            Map.entry(CleaningStep.TIME_PARTS, "time/year-week-53.csv"),
            Map.entry(CleaningStep.FILE_ORDER, "time/april-to-march.csv"));

    @TempDir
    Path folder;

    private Path sample(CleaningStep step) {
        String sample = FILES.get(step);
        return sample.contains("\n") ? write(folder, "table.csv", sample) : new FaultFiles("", folder).file(sample);
    }

    private static List<String> steps(JsonObject described) {
        return described.getAsJsonArray("cleaning").asList().stream()
                .map(step -> step.getAsJsonObject().get("step").getAsString())
                .toList();
    }

    private static List<Object> read(Source source) {
        try (Table table = open(source)) {
            return List.of(
                    names(table),
                    cells(table),
                    table.fields().stream().map(Field::scale).toList());
        }
    }

    @ParameterizedTest
    @EnumSource(CleaningStep.class)
    void aStepIsListedUntilItIsUndone(CleaningStep step) {
        Path file = sample(step);
        assertMentions(steps(run("describe", file, "--json").json()), Ids.of(step));
        assertFalse(
                steps(run("describe", file, "--json", "--undo", Ids.of(step)).json())
                        .contains(Ids.of(step)));
        Source source = Source.of(file.toString());
        assertNotEquals(read(source), read(CleaningStep.without(source, Set.of(step))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Race,Runner,Medal;1,Al,Gold;1,Bo,;2,Cy,Gold;2,Al,;3,Bo,Gold;3,Di,;4,Di,Gold;4,Cy,",
                "Company,Country,Revenue;Shell,UK,380;BP,UK,240;Exxon,US,400;Eni,IT,130;Total,FR,263",
                "Unit,Power;MW,1;MW,2;mW,4;kW,3"
            })
    void aCleanTableThatOnlyLooksLikeAnExportIsLeftAlone(String lines) {
        assertEquals(
                List.of(),
                steps(run("describe", write(folder, "table.csv", lines.replace(';', '\n')), "--json")
                        .json()));
    }

    @ParameterizedTest
    @EnumSource(CleaningStep.class)
    void aTableThatIsKeptOnDiskIsCleanedAlike(CleaningStep step) {
        Source source = Source.of(sample(step).toString());
        List<Object> inMemory = read(source);
        Fixtures.with("chartwright.diskBytes", "1", () -> assertEquals(inMemory, read(source)));
    }

    @Test
    void theOtherStepsStay() {
        Path file = write(folder, "table.csv", "Report,\n,\nShop,Sales\nA,1\nB,2\nC,4\nTotal,7\n");
        JsonObject described =
                run("describe", file, "--json", "--undo", "totals").json();
        assertEquals(List.of("titles"), steps(described));
        assertEquals(4, described.get("rows").getAsInt());
    }

    @Test
    void anUnknownStepIsRefused() {
        Fixtures.Outcome outcome = run("describe", write(folder, "table.csv", "A,B\nx,1\n"), "--undo", "total");
        assertEquals(2, outcome.code());
        assertMentions(outcome.err(), "totals");
    }
}
