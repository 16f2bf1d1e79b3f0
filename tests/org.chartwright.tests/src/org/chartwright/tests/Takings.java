package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.csv;
import static org.chartwright.tests.Fixtures.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sales at random moments from 1 January 2022 to 17 March 2024, as a file and as rows to count by other means.
 *
 * @param file which the engine in the heap reads up to 20,000 rows, and DuckDB beyond
 */
record Takings(Path file, List<Sale> sales) {
    static final LocalDate LAST_DAY = LocalDate.of(2024, 3, 17);

    record Sale(LocalDateTime at, String region, String product, String customer, double amount, double profit) {
        LocalDate day() {
            return at.toLocalDate();
        }

        YearMonth month() {
            return YearMonth.from(at);
        }
    }

    static Takings write(Path folder, int count) {
        Random random = new Random(count);
        int days = (int) (LAST_DAY.toEpochDay() - LocalDate.of(2022, 1, 1).toEpochDay()) + 1;
        List<Sale> sales = IntStream.range(0, count)
                .mapToObj(i -> {
                    int product = random.nextInt(6);
                    double amount = (1 + product) * (20 + random.nextInt(400)) / 4.0;
                    return new Sale(
                            LAST_DAY.minusDays(i % days).atTime(random.nextInt(24), random.nextInt(60)),
                            List.of("North", "South", "East").get(random.nextInt(3)),
                            List.of("Tea", "Jam", "Rye", "Oil", "Ham", "Fig").get(product),
                            "Buyer " + random.nextInt(90),
                            amount,
                            random.nextInt(200) / 4.0 - 5);
                })
                .toList();
        return new Takings(
                Fixtures.write(
                        folder,
                        "takings" + count + ".csv",
                        csv(
                                "Date,Region,Product,Customer,Sales,Profit",
                                sales.stream()
                                        .<List<?>>map(sale -> List.of(
                                                sale.at,
                                                sale.region,
                                                sale.product,
                                                sale.customer,
                                                sale.amount,
                                                sale.profit))
                                        .toList())),
                sales);
    }

    List<Sale> between(LocalDate first, LocalDate last) {
        return sales.stream()
                .filter(sale -> !sale.day().isBefore(first) && !sale.day().isAfter(last))
                .toList();
    }

    /** From the first day to the last, both in ISO 8601. */
    List<Sale> between(String first, String last) {
        return between(LocalDate.parse(first), LocalDate.parse(last));
    }

    static double total(List<Sale> rows) {
        return rows.stream().mapToDouble(Sale::amount).sum();
    }

    static double customers(List<Sale> rows) {
        return rows.stream().map(Sale::customer).distinct().count();
    }

    static Map<String, Double> by(List<Sale> rows, Function<Sale, Object> key, ToDoubleFunction<List<Sale>> value) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        sale -> key.apply(sale).toString(),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), value::applyAsDouble)));
    }

    /** The lines of a chart's numbers, the header first. Bars part the words of the command. */
    List<List<String>> drawn(String words) throws IOException {
        Path out = Files.createTempFile(file.getParent(), "drawn", ".csv");
        Fixtures.Outcome outcome =
                run(Stream.concat(Stream.of("render", file, "-o", out), Stream.of(words.split("\\|")))
                        .toArray());
        assertEquals(0, outcome.code(), outcome.err());
        return Files.readAllLines(out).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    /** A chart has these numbers and no others, each under the cells before it. */
    void assertDraws(Map<String, Double> expected, String words) throws IOException {
        int keys = expected.keySet().iterator().next().split(",").length;
        Map<String, Double> found = drawn(words).stream()
                .skip(1)
                .collect(Collectors.toMap(
                        line -> String.join(",", line.subList(0, keys)), line -> Double.valueOf(line.get(keys))));
        assertEquals(new TreeSet<>(expected.keySet()), new TreeSet<>(found.keySet()));
        expected.forEach((key, value) -> assertEquals(value, found.get(key), 1e-7 * Math.max(1, Math.abs(value)), key));
    }

    @Override
    public String toString() {
        return sales.size() + " rows";
    }

    /** The same, but on the last day only up to the time of day of the very last sale. */
    List<Sale> upToTheLastClock(String first, String last) {
        LocalDateTime end = LocalDate.parse(last)
                .atTime(sales.stream()
                        .map(Sale::at)
                        .max(Comparator.naturalOrder())
                        .orElseThrow()
                        .toLocalTime());
        return between(first, last).stream()
                .filter(sale -> !sale.at().isAfter(end))
                .toList();
    }
}
