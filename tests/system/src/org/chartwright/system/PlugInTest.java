package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stranger builds the example against the update site alone, and a user installs, uses and removes it. */
class PlugInTest {
    private static final String FEATURE = "com.example.dumbbell.feature";

    @Test
    void theExampleIsBuiltInstalledUsedAndRemoved(@TempDir Path folder) throws IOException {
        Product product = Product.unpack(folder);
        String before = product.run("recommend", Product.PENGUINS, "--json").ok();
        product.exec("cp", "-R", Product.ROOT.resolve("examples/plugin").toString(), "example")
                .ok();
        product.exec(
                        Product.ROOT.resolve("releng/scripts/mvn").toString(),
                        "-B",
                        "-ntp",
                        "-f",
                        "example/pom.xml",
                        "-Dchartwright.site="
                                + Product.ROOT
                                        .resolve("releng/site/target/repository")
                                        .toUri(),
                        "clean",
                        "verify")
                .ok();
        String site = "example/site/target/repository";

        product.exec("cp", "-R", site, "broken").ok();
        Files.writeString(
                folder.resolve("broken/plugins").toFile().listFiles()[0].toPath(), "damaged");
        product.run("plugins", "install", "broken", "--yes").refuses(1, "dumbbell");
        product.run("plugins", "install", site).refuses(1, "--yes");
        assertEquals(
                before, product.run("recommend", Product.PENGUINS, "--json").ok());

        product.run("plugins", "install", site, "--yes").ok();
        assertTrue(product.run("plugins", "list").ok().contains(FEATURE));
        writeShifts(folder);
        String ranked =
                product.run("recommend", "shifts.csv", "--out", "report").ok();
        assertTrue(ranked.contains("[dumbbell,") && ranked.contains("level-labels"), ranked);
        Files.writeString(
                folder.resolve("pay.md"),
                "|Job|Year|Pay|\n|-|-|-|\n|Cook|old|5.5|\n|Cook|new|7|\n|Baker|old|4|\n|Baker|new|9|\n");
        product.run(
                        "render",
                        "pay.md",
                        "--idiom",
                        "dumbbell",
                        "--field",
                        "Job",
                        "--field",
                        "Year",
                        "--field",
                        "Pay",
                        "--set",
                        "target=6",
                        "-o",
                        "pay.svg")
                .ok();
        assertTrue(Files.readString(folder.resolve("pay.svg")).contains("The dashed line is at 6."));

        product.replace();
        Product.Result rebuilt = product.run("recommend", "shifts.csv");
        assertTrue(rebuilt.ok().contains("[dumbbell,"), rebuilt.err());
        assertTrue(product.run("plugins", "list").ok().contains(FEATURE));

        product.run("plugins", "uninstall", FEATURE).ok();
        assertFalse(product.run("plugins", "list").ok().contains(FEATURE));
        assertEquals(
                before, product.run("recommend", Product.PENGUINS, "--json").ok());
    }

    private static void writeShifts(Path folder) throws IOException {
        StringBuilder shifts = new StringBuilder("Job,Shift,Pay\n");
        for (int job = 0; job < 12; job++) {
            shifts.append("Job %d,Day,%d.5\nJob %d,Night,%d.5\n".formatted(job, 20 + job, job, 24 + job));
        }
        Files.writeString(folder.resolve("shifts.csv"), shifts);
    }

    /** The update sites that the example's build made at each earlier release, untouched. */
    @Test
    void plugInsOfEarlierReleasesInstallAndRank(@TempDir Path folder) throws IOException {
        Product product = Product.unpack(folder);
        writeShifts(folder);
        for (String site : List.of("dumbbell-1.zip", "dumbbell-2.zip")) {
            product.run(
                            "plugins",
                            "install",
                            Product.ROOT
                                    .resolve("tests/system/released")
                                    .resolve(site)
                                    .toString(),
                            "--yes")
                    .ok();
            Product.Result ranked = product.run("recommend", "shifts.csv", "--out", "report");
            assertTrue(ranked.ok().contains("[dumbbell,") && ranked.ok().contains("level-labels"), site + ranked.ok());
            assertFalse(ranked.err().contains("com.example"), ranked.err());
            String asked = product.run(
                            "recommend", "shifts.csv", "--field", "Pay", "--field", "Job", "--field", "Shift")
                    .ok();
            assertTrue(asked.contains("[dumbbell,"), site + asked);
            product.run("plugins", "uninstall", FEATURE).ok();
        }
    }
}
