package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.write;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small staff list with codes, whose figures can be worked out by hand. */
final class Staff {
    static final String BRIEF = """
            {"format": "chartwright-brief", "version": 1, "rows": "employees", "target": "salary",
             "fields": {"prevexp": {"label": "Earlier experience", "unit": "months", "aggregate": "mean", "missing": [0]},
                        "jobcat": {"role": "category", "levels": {"1": "Clerical", "2": "Custodial", "3": "Manager"}},
                        "id": {"hide": true}},
             "formulas": [{"name": "Rise", "formula": "salary - salbegin"}],
             "questions": [{"fields": ["salary", "jobcat"], "aggregate": "mean"},
                           {"fields": ["Rise", "prevexp"], "where": ["jobcat = 1"]},
                           {"fields": ["salary", "wing"]}]}
            """;

    private Staff() {}

    /**
     * Each job has 40 people, whose salaries average 2,000, 3,000 or 9,000, and 390 more. Half have no experience on
     * file.
     */
    static Path in(Path folder) {
        return write(
                folder,
                "staff.csv",
                Fixtures.csv(
                        "id,name,jobcat,wing,salary,salbegin,prevexp,remark",
                        IntStream.range(0, 120)
                                .<List<?>>mapToObj(i -> List.of(
                                        7001 + i,
                                        "Person " + (char) ('A' + i / 26) + (char) ('a' + i % 26),
                                        1 + i % 3,
                                        i / 6 % 2 == 0 ? "Eastwing" : "Westwing",
                                        List.of(2000, 3000, 9000).get(i % 3) + 20 * (i / 3),
                                        1000 + i * 37 % 101,
                                        i / 3 % 2 == 0 ? 0 : 10 + i,
                                        "A remark of several words about the person in row number " + i
                                                + " of this list"))
                                .toList()));
    }

    /** A brief with only these members. */
    static String brief(String members) {
        return "{\"format\": \"chartwright-brief\", \"version\": 1, " + members + "}";
    }

    static List<String> texts(JsonObject result, String key) {
        return result.getAsJsonArray("charts").asList().stream()
                .map(chart -> chart.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    /** Runs a command on a table, with a brief in a file of its own. */
    static Fixtures.Outcome briefed(Path table, String brief, Object... words) {
        return Fixtures.run(Stream.concat(
                        Stream.of(words[0], table, "--brief", write(table.getParent(), "own.json", brief)),
                        Stream.of(words).skip(1))
                .toArray());
    }
}
