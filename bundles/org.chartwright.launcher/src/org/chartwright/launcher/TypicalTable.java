package org.chartwright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;

/** A made-up table that is large enough to be read by the engine and sampled, which the examples are not. */
final class TypicalTable {
    private TypicalTable() {}

    static Path write(Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("Day,Group,Item,Kind,Other,Level,Sales,Profit,Length\n");
        for (int row = 0; row < 21_000; row++) {
            int group = random.nextInt(4);
            int other = random.nextInt(5);
            int day = (int) (1400 * Math.sqrt(random.nextDouble()));
            int level = 1 + random.nextInt(9);
            double sales = level * Math.exp(2 + 0.6 * group + 0.5 * random.nextGaussian());
            text.append(String.join(
                            ",",
                            LocalDate.of(2020, 1, 1).plusDays(day).toString(),
                            "Group " + group,
                            "Item " + (8 * group + random.nextInt(8)),
                            "Kind " + (group + random.nextInt(3)),
                            "Other " + other,
                            String.valueOf(level),
                            String.valueOf(Math.round(100 * sales) / 100.0),
                            String.valueOf(
                                    Math.round(sales * ((other == 0 ? -6 : 14) + 8 * random.nextGaussian())) / 100.0),
                            row % 50 == 0
                                    ? ""
                                    : String.valueOf(Math.round(500
                                                    + 40 * group
                                                    + 90 * Math.sin(day / 58.1)
                                                    + 30 * random.nextGaussian())
                                            / 10.0)))
                    .append('\n');
        }
        return Files.writeString(Files.createDirectories(folder).resolve("table.csv"), text);
    }
}
