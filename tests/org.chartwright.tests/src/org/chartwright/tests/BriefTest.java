package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a brief changes, and what wins over it. */
class BriefTest {
    @TempDir
    Path folder;

    private Path staff;

    @BeforeEach
    void writeTheTable() {
        staff = Staff.in(folder);
    }

    private Fixtures.Outcome with(String brief, Object... words) {
        return Staff.briefed(staff, brief, words);
    }

    private static JsonObject field(JsonObject described, String name) {
        return described.getAsJsonArray("fields").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(field -> field.get("name").getAsString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void itsQuestionsLeadInItsWordsWithFiguresFromTheRows() {
        JsonObject result = with(Staff.BRIEF, "recommend", "--json").json();
        assertEquals("120 employees; about: salary", result.get("reading").getAsString());
        List<String> findings = Staff.texts(result, "finding");
        assertMentions(findings.get(0), "Manager (9,390)", "Custodial (3,390)", "Clerical (2,390)");
        assertMentions(Staff.texts(result, "title").get(1), "Rise", "earlier experience", "Clerical");
        assertMentions(findings.get(2), "no clear difference");
        assertTrue(findings.size() > 3);
        assertEquals(findings.size(), Set.copyOf(findings).size());
        double above = Double.POSITIVE_INFINITY;
        for (JsonElement chart : result.getAsJsonArray("charts")) {
            double score = chart.getAsJsonObject().get("score").getAsDouble();
            assertEquals(
                    score,
                    chart.getAsJsonObject().getAsJsonArray("reasons").asList().stream()
                            .mapToDouble(reason ->
                                    reason.getAsJsonObject().get("points").getAsDouble())
                            .sum(),
                    0.051);
            assertTrue(score <= above + 0.001);
            above = score;
        }
        assertEquals(
                2,
                with(Staff.BRIEF, "recommend", "--json", "--top", 2)
                        .json()
                        .getAsJsonArray("charts")
                        .size());
    }

    @Test
    void aQuestionIsChallengedLikeAnyOther() {
        Path prices = write(
                folder,
                "prices.csv",
                Fixtures.csv(
                        "Shop,Currency,Amount",
                        IntStream.range(0, 90)
                                .<List<?>>mapToObj(i -> List.of(
                                        "Shop " + "ABC".charAt(i % 3),
                                        i % 2 == 0 ? "EUR" : "JPY",
                                        (i % 2 == 0 ? 10 : 1500) + i))
                                .toList()));
        write(folder, "prices.brief.json", Staff.brief("\"questions\": [{\"fields\": [\"Amount\", \"Shop\"]}]"));
        assertMentions(
                run("recommend", prices, "--json")
                        .json()
                        .getAsJsonArray("charts")
                        .get(0),
                "\"brief\"",
                "another unit for each currency");
    }

    @Test
    void everyCommandFollowsIt() throws IOException {
        JsonObject described = with(Staff.BRIEF, "describe", "--json").json();
        assertMentions(
                field(described, "prevexp"),
                "\"missing\":60",
                "\"min\":13",
                "\"unit\":\"months\"",
                "Earlier experience");
        assertMentions(field(described, "jobcat"), "[\"Clerical\",\"Custodial\",\"Manager\"]");
        assertMentions(field(described, "Rise"), "quantitative");
        assertEquals(
                9390,
                with(
                                Staff.BRIEF,
                                "why",
                                "--field",
                                "salary",
                                "--aggregate",
                                "salary=mean",
                                "--to",
                                "jobcat = Manager",
                                "--json")
                        .json()
                        .get("to")
                        .getAsDouble());
        assertMentions(
                with(Staff.BRIEF, "explain", "--idiom", "bar", "--field", "jobcat", "--field", "Rise")
                        .out(),
                "Manager");
        Path csv = folder.resolve("numbers.csv");
        assertEquals(
                0,
                with(Staff.BRIEF, "render", "--idiom", "bar", "--field", "jobcat", "--field", "prevexp", "-o", csv)
                        .code());
        // The clerks with any are in rows 3, 9, ... 117, and have 10 more than that.
        assertMentions(Files.readString(csv), "Clerical,70");
    }

    @Test
    void missingValuesAreMissingInTheEngineToo() {
        Path large = write(
                folder,
                "large.csv",
                Fixtures.csv(
                        "kind,size",
                        IntStream.range(0, 30_000)
                                .<List<?>>mapToObj(i ->
                                        List.of(List.of("a", "b", "zz").get(i % 3), i % 2 == 0 ? 777 : 1 + i % 200))
                                .toList()));
        write(
                folder,
                "large.brief.json",
                Staff.brief("\"fields\": {\"size\": {\"missing\": 777}, \"kind\": {\"missing\": [\"zz\"]}}"));
        JsonObject described = run("describe", large, "--json").json();
        assertMentions(field(described, "size"), "\"missing\":15000", "\"max\":200");
        assertMentions(field(described, "kind"), "\"missing\":10000", "\"levels\":[\"a\",\"b\"]");
    }

    @Test
    void oneBesideTheFileIsFollowedWithANoteUnlessRefused() {
        write(folder, "staff.brief.json", Staff.BRIEF);
        assertMentions(run("describe", staff).err(), "staff.brief.json", "--brief none");
        assertMentions(run("describe", staff).out(), "120 employees");
        assertFalse(run("describe", staff, "--brief", "none").out().contains("employees"));
        assertMentions(with(Staff.brief("\"rows\": \"workers\""), "describe").out(), "120 workers");
    }

    @Test
    void flagsWinOverIt() {
        JsonObject described = with(
                        Staff.BRIEF,
                        "describe",
                        "--json",
                        "--target",
                        "salbegin",
                        "--aggregate",
                        "prevexp=median",
                        "--role",
                        "jobcat=id",
                        "--derive",
                        "Rise = 2 * salary",
                        "--where",
                        "Rise > 18000")
                .json();
        assertEquals("salbegin", described.get("target").getAsString());
        assertEquals(39, described.get("rows").getAsInt());
        assertMentions(field(described, "prevexp"), "\"aggregate\":\"median\"", "\"unit\":\"months\"");
        assertMentions(field(described, "jobcat"), "\"role\":\"id\"");
        assertEquals(2, with(Staff.BRIEF, "describe", "--hide", "nothing").code());
        assertTrue(
                with(Staff.BRIEF, "recommend", "--json", "--field", "salbegin")
                        .json()
                        .getAsJsonArray("charts")
                        .asList()
                        .stream()
                        .allMatch(chart ->
                                chart.getAsJsonObject().get("fields").toString().contains("salbegin")));
    }

    @ParameterizedTest
    @CsvSource({"max,9780", "min,9000", "sum,375600"})
    void aQuestionsAggregateIsTheOneDrawn(String aggregate, String managers) {
        JsonObject first = with(
                        Staff.brief(
                                "\"fields\": {\"salary\": {\"quantity\": \"amount\"}}, \"questions\": [{\"fields\": [\"salary\", \"jobcat\"], \"aggregate\": \""
                                        + aggregate + "\"}]"),
                        "recommend",
                        "--json")
                .json()
                .getAsJsonArray("charts")
                .get(0)
                .getAsJsonObject();
        assertMentions(first.get("claims"), "\"value\":" + managers);
    }

    @Test
    void likeColumnsKeepTheirLabelsAndCodes() throws IOException {
        Path survey = write(
                folder,
                "survey.csv",
                Fixtures.csv(
                        "q1,q2,wait",
                        IntStream.range(0, 90)
                                .<List<?>>mapToObj(
                                        i -> List.of(1 + i % 3, 1 + i % 7 % 3, i % 4 == 0 ? "refused" : i + 0.5))
                                .toList()));
        String codes = "'levels': {'1': 'Poor', '2': 'Fair', '3': 'Good'}";
        write(
                folder,
                "survey.brief.json",
                Staff.brief(("'fields': {'q1': {'label': 'Food', " + codes + "}, 'q2': {'label': 'Service', " + codes
                                + "}, 'wait': {'unit': 'min', 'missing': ['refused']}}")
                        .replace('\'', '"')));
        Path spec = write(
                folder,
                "spec.json",
                "{version: 1, idiom: stacked-bar, fold: {columns: [q1, q2], key: Question, value: Answer}, slots: {category: {field: Question}, series: {field: Answer}}}");
        Path out = folder.resolve("answers.csv");
        Fixtures.Outcome drawn = run("render", survey, "--spec", spec, "-o", out);
        assertEquals(0, drawn.code(), drawn.err());
        assertMentions(Files.readString(out), "Food,Poor,30", "Service,Good");
        assertMentions(field(run("describe", survey, "--json").json(), "wait"), "quantitative", "\"missing\":23");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {"svg|<script>|&lt;script&gt;", "html|<script>alert|&lt;script&gt;", "csv|(?m)^=cmd|'=cmd"})
    void labelsStayText(String extension, String never, String instead) throws IOException {
        Path out = folder.resolve("chart." + extension);
        String brief = Staff.brief(
                "\"fields\": {\"salary\": {\"label\": \"<script>alert(1)</script>\", \"unit\": \"<b>\"}, \"jobcat\": {\"levels\": {\"1\": \"=cmd()\", \"2\": \"'); DROP TABLE t; --\", \"3\": \"a\\u001b[2Jb\"}}}");
        assertEquals(
                0,
                with(brief, "render", "--idiom", "bar", "--field", "jobcat", "--field", "salary", "-o", out)
                        .code());
        String text = Files.readString(out);
        assertFalse(Pattern.compile(never + "|\u001b").matcher(text).find(), text);
        assertMentions(text, instead, "DROP TABLE");
    }
}
