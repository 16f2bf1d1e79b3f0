package org.chartwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder of small files that are easily misread. A command's words have semicolons between, and "@" stands for the
 * folder.
 *
 * @param scratch where output goes
 */
record FaultFiles(String folder, Path scratch) {
    Path file(String name) {
        return Fixtures.ROOT
                .resolve("tests/org.chartwright.tests/files")
                .resolve(folder)
                .resolve(name);
    }

    Fixtures.Outcome run(String command, String name, String words, Object... more) {
        return Fixtures.run(Stream.of(
                        Stream.<Object>of(command, file(name)),
                        Stream.of(words.split(";"))
                                .filter(word -> !word.isEmpty())
                                .map(word -> word.replace("@", file("") + "/")),
                        Stream.of(more))
                .flatMap(each -> each)
                .toArray());
    }

    /** The words that draw "idiom;field;field;key=value". */
    static String chart(String brief) {
        List<String> parts = List.of(brief.split(";"));
        return "--idiom;" + parts.get(0)
                + parts.stream()
                        .skip(1)
                        .map(part -> part.startsWith("--")
                                ? ";" + part
                                : (part.contains("=") ? ";--set;" : ";--field;") + part)
                        .collect(Collectors.joining());
    }

    /** What is exported in the format of an extension. */
    String export(String name, String words, String extension) throws IOException {
        Path out = scratch.resolve("out." + extension);
        Fixtures.Outcome outcome = run("render", name, words, "-o", out);
        assertEquals(0, outcome.code(), outcome.err());
        return Files.readString(out);
    }

    /**
     * Checks the drawn numbers by their labels, each to as many decimals as the one that is expected, and returns the
     * notes.
     */
    String assertDraws(String name, String words, String expected) throws IOException {
        Path out = scratch.resolve("out.csv");
        Fixtures.Outcome outcome = run("render", name, words, "-o", out);
        assertEquals(0, outcome.code(), outcome.err());
        Map<String, Double> drawn = Files.readAllLines(out).stream()
                .skip(1)
                .filter(line -> !line.endsWith(","))
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(',')),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(',') + 1))));
        for (String pair : expected.split(";")) {
            BigDecimal value = new BigDecimal(pair.split("=")[1]);
            assertEquals(
                    value.doubleValue(),
                    drawn.getOrDefault(pair.split("=")[0], Double.NaN),
                    0.51 * value.ulp().doubleValue(),
                    drawn.toString());
        }
        return outcome.err();
    }

    /** All that "describe" prints, with single spaces. */
    String described(String name, String words) {
        Fixtures.Outcome outcome = run("describe", name, words);
        assertEquals(0, outcome.code(), outcome.err());
        return (outcome.out() + outcome.err()).replaceAll(" +", " ");
    }
}
