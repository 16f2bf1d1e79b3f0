package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Reading;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a brief is read, written and stored, and what becomes of its mistakes. */
class BriefFileTest {
    @TempDir
    Path folder;

    private Path staff;

    @BeforeEach
    void writeTheTable() {
        staff = Staff.in(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "'fields': {'salry': {'label': 'Pay'}}|Did you mean \"salary\"",
                "'fields': {'salary': {'lable': 'Pay'}}|Did you mean \"label\"",
                "'fields': {'salary': {'aggregate': 'most'}}|the aggregate of salary",
                "'fields': {'salary': 3}|must be a JSON object",
                "'fields': {'wing': {'role': 'measure'}}|the role of wing",
                "'fields': {'remark': {'type': 'temporal'}}|remark",
                "'fields': {'jobcat': {'levels': {'1': 'Same', '2': 'Same'}}}|Two codes of jobcat",
                "'target': 'id', 'fields': {'id': {'hide': true}}|the target",
                "'formulas': [{'name': 'Bad', 'formula': 'salary +'}], 'fields': {'Bad': {'unit': 'x'}}|the formula of Bad",
                "'formulas': [{'name': 'salary', 'formula': '1'}]|the formula of salary",
                "'formulas': [{'name': 'Sly', 'formula': 'read_csv(1)'}]|the formula of Sly",
                "'questions': [{'fields': ['salary', 'nothing']}]|all that names nothing",
                "'questions': [{'fields': []}]|question 1",
                "'questions': [{'fields': ['salary'], 'where': ['jobcat = 9']}]|No row meets",
                "'questions': [{'fields': ['salary'], 'where': ['salary > much']}]|holds numbers",
                "'questions': [{'fields': ['remark', 'name', 'id', 'wing', 'jobcat', 'salary']}]|the question of remark",
                "'questions': 'many'|the questions",
                "'fields': {'salary': {'quantity': 'level'}}, 'questions': [{'fields': ['salary', 'wing'], 'aggregate': 'sum'}]|means nothing",
                "'fields': {'wing': {'hide': 'perhaps'}}|true or false",
                "'fields': {'salary': {'missing': ['<0']}}|is no number",
                "'fields': {'jobcat': {'levels': {'M': 'Men'}}}|are numbers"
            })
    void aMistakeIsNamedAndTheRestIsKept(String members, String words) {
        JsonObject result = Staff.briefed(
                        staff,
                        Staff.brief("\"rows\": \"employees\", " + members.replace('\'', '"')),
                        "recommend",
                        "--json")
                .json();
        assertMentions(Json.texts(result, "notes"), "Skipped in the brief", words);
        assertMentions(result.get("reading"), "120 employees");
        assertFalse(result.getAsJsonArray("charts").isEmpty());
    }

    @Test
    void itIsReadAsPeopleTypeAndSaveIt() {
        JsonObject clean =
                Staff.briefed(staff, Staff.BRIEF, "recommend", "--json").json();
        String sloppy = Staff.BRIEF
                .replace("[0]", "\"0.0\"")
                .replace("\"salary\", \"wing\"]}", "\"Salary \", \"[wing]\"]},")
                .replace("\"Rise\", \"prevexp\"", "\"Rise\", \"Earlier experience\"")
                .replace("\n", "\r\n");
        assertEquals(
                clean,
                Staff.briefed(staff, "\uFEFF" + sloppy, "recommend", "--json").json());
        assertEquals(
                clean,
                run(
                                "recommend",
                                staff,
                                "--json",
                                "--brief",
                                write(folder, "wide.json", Staff.BRIEF.getBytes(StandardCharsets.UTF_16)))
                        .json());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "{'format': 'chartwright-brief',>  'rows': 'a' 'target': 'b'}|line 2 column 16",
                "{'format': 'chartwright-brief', 'version': 2}|newer Chartwright",
                "{'format': 'chartwright-board'}|not a brief"
            })
    void aBrokenFileIsRefusedWithItsCause(String text, String words) {
        Fixtures.Outcome refused = Staff.briefed(staff, text.replace('\'', '"').replace('>', '\n'), "describe");
        assertEquals(1, refused.code());
        assertMentions(refused.err(), "own.json", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"penguins.csv", "seattle-weather.csv", "gapminder.csv", "shop-plan.csv"})
    void theGuessCanBeReadBackAndChangesNoReading(String name) {
        Path written = folder.resolve("guess.json");
        assertEquals(0, run("brief", example(name), "-o", written).code());
        JsonObject plain = run("describe", example(name), "--json").json();
        JsonObject briefed =
                run("describe", example(name), "--json", "--brief", written).json();
        Function<JsonObject, List<?>> reading = json -> List.of(
                json.get("target"),
                json.get("notes"),
                json.getAsJsonArray("fields").asList().stream()
                        .map(field -> Stream.of("type", "role", "unit", "aggregate", "label")
                                .map(field.getAsJsonObject()::get)
                                .map(String::valueOf)
                                .toList())
                        .toList());
        assertEquals(reading.apply(plain), reading.apply(briefed));
        assertFalse(Json.items(Json.read(written), "questions").isEmpty());
        assertFalse(run("recommend", example(name), "--brief", written).err().contains("Skipped"));
    }

    @Test
    void writingKeepsWhatWasSaidAndNeverTheData() {
        assertMentions(
                Staff.briefed(staff, Staff.BRIEF, "brief").json(),
                "\"3\":\"Manager\"",
                "salary - salbegin",
                "\"jobcat = 1\"",
                "\"hide\":true");
        assertEquals(2, run("brief", staff, "-o", staff).code());
    }

    @Test
    void writingAgainLosesNoEdit() throws IOException {
        Path file = write(folder, "staff.brief.json", Staff.BRIEF);
        assertEquals(0, run("brief", staff, "-o", file).code());
        assertEquals(0, run("brief", staff, "-o", file).code());
        String edited = Files.readString(file).replace("salary - salbegin", "salary - salbegn");
        write(folder, "staff.brief.json", edited);
        assertEquals(
                List.of(1, 1),
                List.of(
                        run("brief", staff, "-o", file).code(),
                        run("brief", staff, "--prompt", "-o", file).code()));
        assertEquals(edited, Files.readString(file));
    }

    @Test
    void theSchemaListsAllThatIsAccepted() {
        String schema =
                Json.read(Fixtures.ROOT.resolve("docs/brief.schema.json")).toString();
        Stream.of(
                        Ids.all(Reading.Role.class),
                        Ids.all(FieldType.class),
                        Ids.all(Aggregate.class),
                        Ids.all(Quantity.Kind.class),
                        Stream.of(TimeUnit.values())
                                .filter(TimeUnit::isCyclic)
                                .map(Ids::of)
                                .toList())
                .forEach(ids -> assertMentions(schema, "\"enum\":" + Json.strings(ids)));
    }

    @Test
    void aBoardKeepsItWhole() {
        write(
                folder,
                "staff.brief.json",
                Staff.BRIEF.replace(
                        "\"questions\"", "\"ties\": [{\"fields\": [\"salary\", \"salbegin\"]}], \"questions\""));
        Path file = folder.resolve("staff.cwboard");
        try (Table table = open(staff)) {
            Board.empty()
                    .with(List.of(Card.chart(table.source(), spec(table, "bar", "jobcat", "Rise"))))
                    .write(file, TOOLKIT.idioms());
            assertEquals(
                    table.source(),
                    Board.read(file, TOOLKIT.idioms()).cards().get(0).source().orElseThrow());
            assertEquals(
                    Map.of(Set.of("salary", "salbegin"), true),
                    table.source().brief().ties());
            assertTrue(rank(table)
                    .reading()
                    .orElseThrow()
                    .tie("salary", "salbegin")
                    .isPresent());
        }
    }
}
