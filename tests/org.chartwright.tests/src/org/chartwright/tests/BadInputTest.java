package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.chartwright.core.DataException;
import org.chartwright.data.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input gets one clear line and the right exit code, and leaves nothing behind. */
class BadInputTest {
    @TempDir
    Path folder;

    private record Bad(String name, byte[] content, String cause) {
        Bad(String name, String text, String cause) {
            this(name, text.getBytes(StandardCharsets.ISO_8859_1), cause);
        }

        @Override
        public String toString() {
            return name + ": " + cause;
        }
    }

    private static byte[] gzip(byte[] chunk, int times) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < times; i++) {
                out.write(chunk);
            }
        }
        return packed.toByteArray();
    }

    static Stream<Bad> files() throws IOException {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        byte[] workbook = Workbooks.of(false, Workbooks.row(1, "a"));
        return Stream.of(
                new Bad("t.csv", "", "is empty"),
                new Bad("t.csv", "\n \n", "is empty"),
                new Bad("t.csv", "a,b\n", "no rows"),
                new Bad("t.csv", noise, "binary"),
                new Bad("t.csv", "a,b\n1,2\n\"3,4\n5,6\n", "line 3"),
                new Bad("t.csv", "a,b\nx,1\ny,2\nz,1,200\nw,3\n", "Line 4"),
                new Bad("t.csv", "c,".repeat(2001) + "\n" + "1,".repeat(2001), "2,000 columns"),
                new Bad("t.csv", "a,b\n1," + "x".repeat(1_000_001), "1,000,000 characters"),
                new Bad("t.csv", "a,b\n\"" + "x".repeat(5_000_000), "limit"),
                new Bad("t.csv", workbook, "--format excel"),
                new Bad("t.csv.gz", Arrays.copyOf(gzip(noise, 1), 900), "cut short"),
                new Bad("t.csv.gz", gzip(new byte[1 << 20], 270), "unpacks to more"),
                new Bad("t.json", "[{\"a\":1},{\"a\":", "cut short"),
                new Bad("t.json", "[{\"a\":1} {]", "line 1"),
                new Bad("t.json", "[]", "no records"),
                new Bad("t.json", "[" + "{\"a\":".repeat(9000), "nested"),
                new Bad("t.xlsx", Arrays.copyOf(workbook, 300), "cut short"),
                new Bad("t.xls", "\u00D0\u00CF\u0011\u00E0....", "damaged or cut short"),
                new Bad("t.parquet", "PAR1 and then nothing more", "cut short"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void badFilesExitWithOne(Bad bad) throws IOException {
        Path file = write(folder, bad.name(), bad.content());
        assertRefused(1, bad.cause(), run("recommend", file, "--out", folder.resolve("out")));
        assertArrayEquals(bad.content(), Files.readAllBytes(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|No such file|describe;nothing.csv",
                "2|Did you mean \"recommend\"|recomend;FILE",
                "2|Did you mean \"--json\"|describe;FILE;--jsno",
                "2|Name the file|describe",
                "2|Did you mean \"Species\"|recommend;FILE;--field;Speceis;--out;OUT",
                "2|Did you mean \"scatter\"|render;FILE;--idiom;scater;--field;Sex;-o;OUT.svg",
                "2|scatter takes x (quantitative)|render;FILE;--idiom;scatter;--field;Sex;--field;Island;-o;OUT.svg",
                "2|Did you mean \"top\"|render;FILE;--idiom;bar;--field;Sex;--set;tpo=3;-o;OUT.svg",
                "2|top must be a whole number|render;FILE;--idiom;bar;--field;Sex;--set;top=x;-o;OUT.svg",
                "2|output format|render;FILE;--idiom;bar;--field;Sex;-o;OUT.docx",
                "2|160x120|render;FILE;--idiom;bar;--field;Sex;--size;5x5;-o;OUT.svg",
                "2|never changed|render;FILE;--idiom;bar;--field;Sex;-o;FILE",
                "2|Did you mean \"trend\"|recommend;FILE;--task;trends",
                "2|--top must be|recommend;FILE;--top;0",
                "2|does not apply|describe;FILE;--sheet;2",
                "1|No row meets|recommend;FILE;--where;Sex = robot",
                "2|Cannot read the condition|describe;FILE;--where;Sex",
                "1|cannot be quantitative|describe;FILE;--type;Sex=quantitative"
            })
    void badRequestsSayTheWayOut(int code, String cause, String words) throws IOException {
        Path file = Files.copy(example("penguins.csv"), folder.resolve("t.csv"));
        assertRefused(
                code,
                cause,
                run(Stream.of(words.split(";"))
                        .map(word -> word.replace("FILE", file.toString())
                                .replace("OUT", folder.resolve("out").toString()))
                        .toArray()));
        assertEquals(-1, Files.mismatch(file, example("penguins.csv")));
    }

    private void assertRefused(int code, String cause, Fixtures.Outcome outcome) {
        assertEquals(code, outcome.code(), outcome.err());
        assertEquals("", outcome.out());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertMentions(outcome.err(), cause);
        assertEquals(List.of(), List.of(folder.toFile().list((parent, name) -> !name.startsWith("t."))));
    }

    /** Damaged files give a table or a message of our own, never another exception. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void fuzzedFilesGiveATableOrAClearError(String format) {
        List<String> pieces = List.of(
                ",",
                ";",
                "\"",
                "\n",
                "\r",
                "\t",
                "1",
                "0",
                "-",
                ".",
                "e9",
                "2020",
                "/",
                ":",
                "Total",
                "NA",
                "%",
                "(",
                ")",
                "{",
                "}",
                "[",
                "]",
                "\\",
                "é",
                "\0",
                "W53",
                "Q4",
                "Mar",
                "T25:61",
                " ",
                "99999999999");
        String text = format.equals("json")
                ? "[{\"a\":\"x\",\"d\":\"3/4/2020 10:00\",\"n\":{\"v\":1.5}},{\"a\":\"y\",\"d\":\"2020-W05\",\"n\":{\"v\":[2]}}]"
                : "a,d,n\nx,3/4/2020 10:00,\"1,200.5\"\ny,13 Mar 2020,7%\nTotal,2020-Q1,(3)\n";
        Random random = new Random(format.hashCode());
        int tables = 0;
        for (int round = 0; round < 150; round++) {
            StringBuilder damaged = new StringBuilder(text);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(damaged.length());
                damaged.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
            }
            byte[] bytes = format.equals("xlsx")
                    ? workbook(damaged.toString(), random)
                    : damaged.toString().getBytes(StandardCharsets.UTF_8);
            try (Table table = open(write(folder, "t." + format, bytes))) {
                tables += table.rows() > 0 ? 1 : 0;
            } catch (DataException e) {
                assertFalse(
                        e.getMessage().matches("(?s).*(could not be processed|Exception|\n).*"),
                        e.getMessage() + " for " + damaged);
            } catch (RuntimeException e) {
                throw new AssertionError("For " + damaged, e);
            }
        }
        assertTrue(tables > 10, "Only " + tables + " damaged files were still tables");
    }

    private static byte[] workbook(String text, Random random) {
        List<String> lines = text.lines().toList();
        byte[] bytes = Workbooks.of(
                false,
                IntStream.range(0, lines.size())
                        .mapToObj(i -> Workbooks.row(
                                i + 1,
                                Stream.of(lines.get(i).split(","))
                                        .map(cell ->
                                                random.nextInt(12) == 0 ? "=" + cell + "1@" + random.nextInt(6) : cell)
                                        .toArray(String[]::new)))
                        .collect(Collectors.joining()));
        if (random.nextInt(5) == 0) {
            bytes[random.nextInt(bytes.length)] ^= 0x55;
        }
        return bytes;
    }
}
