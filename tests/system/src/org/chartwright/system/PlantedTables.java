package org.chartwright.system;

import static org.chartwright.system.Servers.NAMES;
import static org.chartwright.system.Servers.count;
import static org.chartwright.system.Servers.insert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Tables with awkward names and planted patterns, as files and in each server. */
final class PlantedTables {
    private PlantedTables() {}

    /** Makes t600 and t600.csv for 600 rows, and so on. */
    static void load(Path folder, int... counts) throws IOException, SQLException {
        for (int count : counts) {
            Random random = new Random(count);
            List<List<String>> rows = Stream.generate(() -> {
                        int day = random.nextInt(1095);
                        int region = random.nextInt(4);
                        double mass = 20 + 4 * random.nextGaussian();
                        return List.of(
                                LocalDate.of(2021, 1, 1).plusDays(day).toString(),
                                List.of("north", "Süd", "o'clock", "WEST").get(region),
                                "k" + (random.nextBoolean() ? region % 3 : random.nextInt(3)),
                                random.nextInt(30) == 0 ? "" : round(mass),
                                round(3 * mass + 12 * region + day / 30.0 + 6 * random.nextGaussian()),
                                round(100 * random.nextDouble()));
                    })
                    .limit(count)
                    .toList();
            Files.write(
                    folder.resolve("t" + count + ".csv"),
                    Stream.concat(Stream.of(NAMES.stream().map(Servers::quoted).toList()), rows.stream())
                            .map(row -> String.join(",", row))
                            .toList());
            for (String server : List.of("postgresql", "trino")) {
                insert(server, "t" + count, rows);
            }
        }
    }

    private static String round(double number) {
        return String.valueOf(Math.round(100 * number) / 100.0);
    }
}
