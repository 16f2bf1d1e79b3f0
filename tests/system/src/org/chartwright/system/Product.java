package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Linux archive, unpacked outside the checkout into a path with spaces, with a user folder of its own. */
record Product(Path folder) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path ARCHIVES = ROOT.resolve("releng/product/target/products");
    static final String BUNDLES = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
    static final String WORKBOOK =
            ROOT.resolve("tests/org.chartwright.tests/files/shifts.xlsx").toString();
    static final String PENGUINS = ROOT.resolve("examples/data/penguins.csv").toString();

    /** What a process left. */
    record Result(int code, String out, String err) {
        String ok() {
            assertEquals(0, code, err + out);
            return out;
        }

        JsonObject json() {
            return JsonParser.parseString(ok()).getAsJsonObject();
        }

        void refuses(int expected, String words) {
            assertEquals(expected, code, err);
            assertTrue(err.contains(words) && !err.contains("\tat "), err);
        }
    }

    static Product unpack(Path folder) throws IOException {
        Product product = new Product(folder);
        Files.createDirectories(product.install().getParent());
        Files.createDirectories(product.scratch());
        Result unpacked = product.exec(
                "tar",
                "-xzf",
                ARCHIVES.resolve("chartwright-linux.gtk.x86_64.tar.gz").toString(),
                "-C",
                product.install().getParent().toString());
        assertEquals("", unpacked.ok() + unpacked.err());
        return product;
    }

    Path install() {
        return folder.resolve("my programs/chartwright");
    }

    Path scratch() {
        return folder.resolve("scratch");
    }

    String script() {
        return install().resolve("chartwright").toString();
    }

    Result run(String... words) {
        return finish(command(words));
    }

    /** Runs another program in the same folder. */
    Result exec(String... words) {
        return finish(new ProcessBuilder(words).directory(folder.toFile()));
    }

    ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(script()), Stream.of(words)).toList())
                .directory(folder.toFile());
        builder.environment().put("CHARTWRIGHT_HOME", folder.resolve("home").toString());
        builder.environment().put("CHARTWRIGHT_JAVA_OPTS", "-Dchartwright.wait=true -Djava.io.tmpdir=" + scratch());
        return builder;
    }

    Result finish(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile(folder, "out", "");
            Path err = Files.createTempFile(folder, "err", "");
            Process process = builder.redirectInput(new File("/dev/null"))
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            int code = process.onExit()
                    .orTimeout(10, java.util.concurrent.TimeUnit.MINUTES)
                    .join()
                    .exitValue();
            return new Result(code, Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every file under a folder, with its time of change. */
    static Map<Path, Long> files(Path top) throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.collect(
                    Collectors.toMap(top::relativize, path -> path.toFile().lastModified()));
        }
    }

    /** Makes it another build in the same folder, as an update does. */
    void replace() throws IOException {
        Files.writeString(install().resolve(BUNDLES), "\n# another build\n", StandardOpenOption.APPEND);
    }
}
