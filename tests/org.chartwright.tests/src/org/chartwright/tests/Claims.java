package org.chartwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Scene;

/** Works out each number of a sentence again from the data of a scene's marks. */
final class Claims {
    private static final String NUMBER = "(−?\\d+(?:,\\d{3})*(?:\\.\\d+)?)";
    private static final String NAME = "[QZ]x[a-z]+";
    private static final String YEAR = "((?:19|20)\\d\\d)";

    private final Scene scene;
    private final List<String> series;
    private String rest;
    private int checked;

    private Claims(Scene scene, String sentence) {
        this.scene = scene;
        rest = sentence;
        series = Pattern.compile("^For (" + NAME + ")")
                .matcher(sentence)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Fails on a number that is wrong or that no rule explains, and returns how many claims there were. */
    static int check(Scene scene, String sentence) {
        Claims claims = new Claims(scene, sentence);
        claims.marks();
        claims.step();
        claims.stretches();
        claims.spread();
        claims.relation();
        assertFalse(claims.rest.matches("(?s).*\\d.*"), "Unexplained: " + claims.rest);
        return claims.checked;
    }

    private void rule(String pattern, Consumer<MatchResult> check) {
        rest = Pattern.compile(pattern).matcher(rest).replaceAll(found -> {
            check.accept(found);
            checked++;
            return "";
        });
    }

    private static BigDecimal number(String said) {
        return new BigDecimal(said.replace(",", "").replace('−', '-'));
    }

    private static boolean rounds(double value, String said) {
        return Math.abs(value - number(said).doubleValue())
                <= 0.51 * number(said).ulp().doubleValue();
    }

    private Stream<Datum> data(String... levels) {
        return scene.data().stream()
                .filter(datum -> datum.entries().stream()
                        .map(Datum.Entry::shown)
                        .toList()
                        .containsAll(Stream.concat(series.stream(), Stream.of(levels))
                                .toList()));
    }

    private static double[] numbers(Datum datum) {
        return datum.entries().stream()
                .map(Datum.Entry::value)
                .filter(Double.class::isInstance)
                .mapToDouble(Double.class::cast)
                .toArray();
    }

    private void quotes(String said, String... levels) {
        assertTrue(
                data(levels)
                        .flatMapToDouble(datum -> Arrays.stream(numbers(datum)))
                        .anyMatch(value -> rounds(value, said)),
                said + " is on no mark of: " + scene.description());
    }

    private void marks() {
        rule(", among groups of (\\d+) or more,", said -> assertEquals("5", said.group(1)));
        rule(
                NUMBER + " \\((" + NAME + "), (" + NAME + ")\\)",
                said -> quotes(said.group(1), said.group(2), said.group(3)));
        rule("(" + NAME + "|(?:19|20)\\d\\d) \\(" + NUMBER + "\\)", said -> quotes(said.group(2), said.group(1)));
        rule(NUMBER + " in " + YEAR, said -> quotes(said.group(1), said.group(2)));
    }

    private void step() {
        rule("in " + YEAR + ", from (?:an average of|about) " + NUMBER + " before to " + NUMBER + " since", said -> {
            Map<Boolean, Double> means = data().collect(Collectors.partitioningBy(
                    datum -> datum.entries().get(0).shown().compareTo(said.group(1)) >= 0,
                    Collectors.averagingDouble(datum -> numbers(datum)[0])));
            assertTrue(
                    rounds(means.get(false), said.group(2)) && rounds(means.get(true), said.group(3)),
                    means + " in " + scene.description());
        });
    }

    private void stretches() {
        rule(NUMBER + " (up to|since) " + YEAR, said -> {
            int side = said.group(2).equals("since") ? 1 : -1;
            double mean = data().filter(
                            datum -> side * datum.entries().get(0).shown().compareTo(said.group(3)) >= 0)
                    .mapToDouble(datum -> numbers(datum)[0])
                    .average()
                    .orElseThrow();
            assertTrue(rounds(mean, said.group(1)), mean + " in " + scene.description());
        });
    }

    /** The quantile must lie in the bar at which the bars' heights add up to it. */
    private void inBar(String said, double fraction) {
        double total = data().mapToDouble(datum -> numbers(datum)[0]).sum();
        double below = 0;
        for (Datum bar : scene.data()) {
            below += numbers(bar)[0];
            if (below >= fraction * total) {
                String[] edges = bar.entries().get(0).shown().split(" to ");
                double slack = number(said).ulp().doubleValue()
                        + (number(edges[1]).doubleValue() - number(edges[0]).doubleValue()) / 20;
                assertTrue(
                        number(said).doubleValue() >= number(edges[0]).doubleValue() - slack
                                && number(said).doubleValue()
                                        <= number(edges[1]).doubleValue() + slack,
                        said + " is not in " + bar.tooltip());
                return;
            }
        }
    }

    private void spread() {
        rule(
                "runs from " + NUMBER + " to " + NUMBER + ", and half of the values lie between " + NUMBER + " and "
                        + NUMBER,
                said -> {
                    double[] fractions = {0, 1, 0.25, 0.75};
                    IntStream.range(0, fractions.length).forEach(i -> inBar(said.group(i + 1), fractions[i]));
                });
    }

    /** The sum of products of two of the dots' numbers about their means. */
    private double products(int a, int b) {
        List<double[]> dots = data().map(Claims::numbers).toList();
        return dots.stream().mapToDouble(dot -> dot[a] * dot[b]).sum()
                - dots.stream().mapToDouble(dot -> dot[a]).sum()
                        * dots.stream().mapToDouble(dot -> dot[b]).sum()
                        / dots.size();
    }

    private void relation() {
        rule(
                "r = " + NUMBER,
                said -> assertTrue(
                        rounds(products(0, 1) / Math.sqrt(products(0, 0) * products(1, 1)), said.group(1)),
                        scene.description()));
        rule(
                "by about " + NUMBER + " for every " + NUMBER,
                said -> assertEquals(
                        number(said.group(1)).doubleValue(),
                        Math.abs(products(0, 1) / products(0, 0))
                                * number(said.group(2)).doubleValue(),
                        0.05 * number(said.group(1)).doubleValue(),
                        scene.description()));
    }
}
