package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Folders.describe;
import static org.chartwright.tests.Folders.totals;
import static org.chartwright.tests.Folders.uses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Json;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the keys look like, a table that was split comes together again, and strangers stay apart. */
class StarPropertyTest {
    private static final List<String> THINGS =
            List.of("customer", "product", "store", "carrier", "campaign", "warehouse", "agent", "vendor");

    @TempDir
    Path folder;

    /**
     * A table to look up: its rows' groups and budgets in cents, and for each row that of the table that it refers to.
     */
    private record Dimension(
            String thing,
            List<String> groups,
            List<Integer> budgets,
            String table,
            String key,
            String reference,
            IntFunction<String> own,
            IntFunction<String> referred) {}

    private static Dimension dimension(String thing, Random random) {
        int rows = 12 + random.nextInt(40);
        List<String> groups = IntStream.range(0, rows)
                .mapToObj(i -> thing + " kind " + (char) ('A' + random.nextInt(4)))
                .toList();
        List<Integer> budgets = IntStream.range(0, rows)
                .mapToObj(i -> 101 + 2 * random.nextInt(50_000))
                .toList();
        String title = Formats.capitalise(thing);
        String table =
                List.of(thing + "s", "dim_" + thing, title, thing + "s export").get(random.nextInt(4));
        int start = 1 + random.nextInt(2) * 1000;
        int sparse = 100_000 + random.nextInt(800_000);
        IntFunction<String> number = i -> String.valueOf(start + i);
        IntFunction<String> code = i -> thing.substring(0, 3) + "-" + Integer.toString(7919 * (i + 3), 36);
        String stranger = "ref_" + (char) ('a' + THINGS.indexOf(thing));
        return switch (random.nextInt(6)) {
            case 0 -> new Dimension(thing, groups, budgets, table, "id", thing + "_id", number, number);
            case 1 -> new Dimension(thing, groups, budgets, table, title + "ID", thing + " id", number, number);
            case 2 -> new Dimension(thing, groups, budgets, table, "No", title, i -> "00" + number.apply(i), number);
            case 3 ->
                new Dimension(
                        thing,
                        groups,
                        budgets,
                        "t" + (char) ('a' + THINGS.indexOf(thing)),
                        "code",
                        stranger,
                        code,
                        code);
            case 4 ->
                new Dimension(
                        thing,
                        groups,
                        budgets,
                        table,
                        "id",
                        stranger,
                        i -> String.valueOf(sparse + 137 * i),
                        i -> String.valueOf(sparse + 137 * i));
            default ->
                new Dimension(
                        thing,
                        groups,
                        budgets,
                        table,
                        thing + "_key",
                        thing.toUpperCase(Locale.ROOT) + "_KEY",
                        code,
                        i -> code.apply(i).toUpperCase(Locale.ROOT));
        };
    }

    /** With its rows and its columns in any order. */
    private void shuffled(String name, List<String> header, List<List<String>> rows, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Collections.shuffle(order, random);
        List<List<String>> lines = new ArrayList<>(rows);
        Collections.shuffle(lines, random);
        lines.add(0, header);
        write(
                folder,
                name + ".csv",
                lines.stream()
                        .map(line -> order.stream().map(line::get).collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n")));
    }

    private static String money(int cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyTotalOfAStarEqualsTheOriginals(int seed) {
        Random random = new Random(31L * seed + 5);
        List<String> things = new ArrayList<>(THINGS);
        Collections.shuffle(things, random);
        List<Dimension> all = things.stream()
                .limit(3 + random.nextInt(2))
                .map(thing -> dimension(thing, random))
                .toList();
        // The last is reached through the first, and has no more rows than that can refer to.
        Dimension first = all.get(0);
        Dimension far = all.get(all.size() - 1);
        List<Dimension> near = all.subList(0, all.size() - 1);
        int farRows = Math.min(far.groups.size(), first.groups.size() / 2);
        for (Dimension table : all) {
            List<String> header = new ArrayList<>(List.of(table.key, table.thing + "_group", table.thing + "_budget"));
            header.addAll(table == first ? List.of(far.reference) : List.of());
            shuffled(
                    table.table,
                    header,
                    IntStream.range(0, table == far ? farRows : table.groups.size())
                            .mapToObj(i -> List.of(
                                            table.own.apply(i),
                                            table.groups.get(i),
                                            money(table.budgets.get(i)),
                                            far.referred.apply(i % farRows))
                                    .subList(0, header.size()))
                            .toList(),
                    random);
        }
        Map<Dimension, Map<String, Long>> sales = new HashMap<>();
        Map<Dimension, Set<Integer>> used = new HashMap<>();
        List<List<String>> facts = new ArrayList<>();
        for (int row = 0; row < 400; row++) {
            int cents = 1 + random.nextInt(99_999);
            List<String> cells = new ArrayList<>(List.of(money(cents)));
            Map<Dimension, Integer> picked = new HashMap<>();
            for (Dimension table : near) {
                picked.put(table, random.nextInt(table.groups.size()));
                cells.add(table.referred.apply(picked.get(table)));
            }
            picked.put(far, picked.get(first) % farRows);
            picked.forEach((table, i) -> {
                sales.computeIfAbsent(table, any -> new HashMap<>())
                        .merge(table.groups.get(i), (long) cents, Long::sum);
                used.computeIfAbsent(table, any -> new HashSet<>()).add(i);
            });
            facts.add(cells);
        }
        List<String> header = Stream.concat(Stream.of("sales"), near.stream().map(Dimension::reference))
                .toList();
        int cut = random.nextBoolean() ? facts.size() : 150;
        shuffled("facts 2023", header, facts.subList(0, cut), random);
        if (cut < facts.size()) {
            shuffled("facts 2024", header, facts.subList(cut, facts.size()), random);
        }
        try (Table joined = open(folder)) {
            assertEquals(facts.size(), joined.rows());
            for (Dimension table : all) {
                String group = table.thing + "_group";
                assertTrue(
                        names(joined).stream().anyMatch(name -> name.endsWith(group)),
                        table.reference + " " + table.key + " " + joined.notes());
                assertEquals(sales.get(table), totals(joined, "sales", group));
                assertEquals(
                        used.get(table).stream()
                                .collect(Collectors.groupingBy(
                                        table.groups::get, Collectors.summingLong(table.budgets::get))),
                        totals(joined, table.thing + "_budget", group));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void unrelatedTablesAreNotJoined(int seed) {
        Random random = new Random(17L * seed + 1);
        List<String> subjects = new ArrayList<>(List.of("planets", "pupils", "songs", "rivers", "recipes", "matches"));
        List<String> counts = new ArrayList<>(
                List.of("moons", "grade", "plays", "bridges", "steps", "goals", "owner_id", "room_no", "level"));
        Collections.shuffle(subjects, random);
        Collections.shuffle(counts, random);
        for (int t = 0; t < 3; t++) {
            String subject = subjects.get(t);
            int rows = 10 + random.nextInt(200);
            int range = 3 + random.nextInt(30);
            List<String> header = List.of(
                    "id",
                    "name",
                    List.of("date", "year", "rank").get(seed % 3),
                    counts.get(3 * t),
                    counts.get(3 * t + 1),
                    counts.get(3 * t + 2));
            shuffled(
                    subject,
                    header,
                    IntStream.rangeClosed(1, rows)
                            .mapToObj(i -> List.of(
                                    String.valueOf(i),
                                    subject + " " + i,
                                    List.of(
                                                    LocalDate.of(2020, 1, 1)
                                                            .plusDays(i)
                                                            .toString(),
                                                    String.valueOf(1800 + i),
                                                    String.valueOf(i))
                                            .get(seed % 3),
                                    String.valueOf(1 + random.nextInt(range)),
                                    String.valueOf(1 + random.nextInt(10)),
                                    String.valueOf(1 + i % 7)))
                            .toList(),
                    random);
        }
        JsonObject json = describe(folder);
        assertEquals(List.of(), Json.items(json, "links"));
        assertEquals(
                List.of("main", "unused", "unused"),
                uses(json).values().stream().sorted().toList());
    }
}
