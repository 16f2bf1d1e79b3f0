package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.chartwright.data.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user's files and secrets stay where they are. */
class SafetyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jdbc:postgresql:shop?password=hush|jdbc:postgresql:shop",
                "jdbc:postgresql://db/shop?password=hu;sh&ssl=true|jdbc:postgresql://db/shop?ssl=true",
                "jdbc:trino://db:8080?user=ana@example.org|jdbc:trino://db:8080?user=ana@example.org",
                "jdbc:trino://db:8080?extraCredentials=key:hush|jdbc:trino://db:8080",
                "jdbc:other://ana:hush@db;password=hush;a=1|jdbc:other://ana@db;a=1"
            })
    void aUrlLosesItsSecretsAndNothingElse(String url, String expected) {
        assertEquals(expected, Source.of(url).withoutSecrets().location());
    }

    @Test
    void aReportReplacesOnlyAnEarlierReport() throws IOException {
        String data = example("penguins.csv").toString();
        Path index = write(folder, "index.html", "My own page");
        assertEquals(1, run("recommend", data, "--out", folder.toString()).code());
        assertEquals("My own page", Files.readString(index));

        Files.delete(index);
        assertEquals(
                0,
                run("recommend", data, "--top", "3", "--out", folder.toString()).code());
        Files.copy(folder.resolve("chart-01.svg"), folder.resolve("chart-04.svg"));
        assertEquals(
                0,
                run("recommend", data, "--top", "1", "--out", folder.toString()).code());
        assertEquals(
                Set.of("index.html", "chart-01.svg", "chart-04.svg"),
                Set.of(folder.toFile().list()));
    }
}
