package org.chartwright.fitting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Statistics;

/**
 * Made-up tables whose names and order say nothing, with one outcome, its drivers and noise. Real tables seldom show
 * what to do where only the values speak.
 */
final class PlantedTables {
    private static final int COUNT = 60;
    private static final int MOST_DRIVERS = 4;
    private static final int MOST_NOISE = 12;
    private static final int MOST_LEVELS = 6;
    private static final int NAME_LENGTH = 4;
    private static final List<Integer> ROWS = List.of(300, 800, 2000, 5000);
    private static final String CONSONANTS = "bcdfghjklmnpqrstvwxz";

    /** A column's cells, and each as a number with a mean near 0 and a spread near 1. */
    private record Values(String name, List<String> cells, double[] scores) {}

    private final Random random;

    PlantedTables(long seed) {
        random = new Random(seed);
    }

    /** Writes them into a folder. */
    List<Label> write(Path folder) throws IOException {
        Files.createDirectories(folder);
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            labels.add(table(folder.resolve(i + ".csv").toAbsolutePath(), ROWS.get(i % ROWS.size())));
        }
        return labels;
    }

    private Label table(Path file, int rows) throws IOException {
        List<Values> drivers = Stream.generate(() -> column(rows))
                .limit(2 + random.nextInt(MOST_DRIVERS - 1))
                .toList();
        double[] sum = IntStream.range(0, rows)
                .mapToDouble(row -> random.nextGaussian())
                .toArray();
        for (Values driver : drivers) {
            double slope = 0.5 + random.nextDouble();
            Arrays.setAll(sum, row -> sum[row] + slope * driver.scores[row]);
        }
        List<String> levels = List.of(word(), word());
        boolean flag = random.nextBoolean();
        Values outcome = new Values(
                word(),
                Arrays.stream(sum)
                        .mapToObj(value -> flag ? levels.get(value > 0.5 ? 1 : 0) : String.valueOf(value))
                        .toList(),
                sum);
        List<Values> all = new ArrayList<>(drivers);
        all.add(outcome);
        Stream.generate(() -> column(rows))
                .limit(1 + random.nextInt(MOST_NOISE))
                .forEach(all::add);
        Collections.shuffle(all, random);
        Files.write(
                file,
                IntStream.rangeClosed(0, rows)
                        .mapToObj(line -> all.stream()
                                .map(column -> line == 0 ? column.name : column.cells.get(line - 1))
                                .collect(Collectors.joining(",")))
                        .toList());
        return new Label(
                file.toString(),
                "planted:" + file.getFileName(),
                Set.of(outcome.name),
                Set.of(),
                List.of(),
                drivers.stream()
                        .map(driver -> new Label.Wanted(
                                "relation",
                                List.of(List.of(Set.of(outcome.name), Set.of(driver.name))),
                                List.of(outcome.name, driver.name),
                                Set.of("bars", "dots", "spread", "line", "parts"),
                                Set.of("none", "mean", "median", "rate")))
                        .toList());
    }

    /** A category, or a number that is normal, even or skewed. */
    private Values column(int rows) {
        int sort = random.nextInt(5);
        List<String> levels = Stream.generate(this::word)
                .limit(2 + random.nextInt(MOST_LEVELS - 1))
                .toList();
        double[] draws = IntStream.range(0, rows)
                .mapToDouble(row -> sort < 2
                        ? random.nextInt(levels.size())
                        : sort == 2 ? 100 * random.nextDouble() : random.nextGaussian())
                .toArray();
        double mean = Statistics.mean(draws);
        double deviation = Statistics.deviation(draws);
        return new Values(
                word(),
                Arrays.stream(draws)
                        .mapToObj(draw ->
                                sort < 2 ? levels.get((int) draw) : String.valueOf(sort == 3 ? Math.exp(draw) : draw))
                        .toList(),
                Arrays.stream(draws).map(draw -> (draw - mean) / deviation).toArray());
    }

    private String word() {
        return random.ints(NAME_LENGTH, 0, CONSONANTS.length())
                .mapToObj(at -> CONSONANTS.substring(at, at + 1))
                .collect(Collectors.joining());
    }
}
