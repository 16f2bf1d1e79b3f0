package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Folders.describe;
import static org.chartwright.tests.Folders.joins;
import static org.chartwright.tests.Folders.lines;
import static org.chartwright.tests.Folders.notes;
import static org.chartwright.tests.Folders.totals;
import static org.chartwright.tests.Folders.uses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.board.SourceJson;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Expr;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.Catalogue;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.SqlStore;
import org.chartwright.recommend.Ranking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Joined tables serve every command, and a looked-up amount counts once. */
class JoinTest {
    @TempDir
    Path folder;

    /** Six orders of 1 to 6 lines each, whose freight is ten times their number. */
    private void shop() {
        write(folder, "customers.csv", "id,name,country\n1,Ada,UK\n2,Bo,US\n3,Cy,US\n");
        write(
                folder,
                "orders.csv",
                lines("id,customer_id,freight_cost", 6, i -> i + "," + (1 + i % 3) + "," + 10 * i + ".5"));
        write(folder, "products.csv", "id,name,price\n1,Tea,2.5\n2,Bun,4.25\n");
        List<String> rows = new ArrayList<>(List.of("id,order_id,product_id,quantity"));
        for (int order = 1; order <= 6; order++) {
            for (int line = 1; line <= order; line++) {
                rows.add(rows.size() + "," + order + "," + (1 + line % 2) + "," + line);
            }
        }
        write(folder, "lines.csv", String.join("\n", rows));
    }

    @Test
    void keysAreFoundThroughSeveralStepsWhenEachIsCalledId() {
        shop();
        JsonObject json = describe(folder);
        assertEquals(
                Set.of(
                        "lines.order_id = orders.id",
                        "lines.product_id = products.id",
                        "orders.customer_id = customers.id"),
                joins(json));
        assertEquals(
                Map.of("lines", "main", "orders", "lookup", "products", "lookup", "customers", "lookup"), uses(json));
    }

    @Test
    void aLookedUpAmountCountsOnceInChartsFormulasAndWhy() throws IOException {
        shop();
        // Orders 3 and 6 are Ada's.
        assertEquals(Map.of("UK", 9100L, "US", 12_200L), totals(folder, "freight_cost", "country"));
        Path out = Files.createDirectory(folder.resolve(".out")).resolve("chart.csv");
        assertEquals(
                0,
                run("render", folder, "--field", "freight_cost", "--field", "country", "-o", out)
                        .code());
        assertMentions(Files.readString(out), "US,122", "UK,91");
        JsonObject why = run(
                        "why",
                        folder,
                        "--field",
                        "Abroad",
                        "--derive",
                        "Abroad = if(country = \"UK\", 2, 1) * freight_cost",
                        "--from",
                        "country = UK",
                        "--to",
                        "country = US",
                        "--json")
                .json();
        assertEquals(
                List.of(182.0, 122.0),
                List.of(why.get("from").getAsDouble(), why.get("to").getAsDouble()));
    }

    @Test
    void aRatioOfLookedUpAmountsCountsEachOnce() throws IOException {
        write(
                folder,
                "orders.csv",
                "order_id,shop,tax,total\n1,a,10.5,100.5\n2,a,39.5,99.5\n3,b,5.5,50.5\n4,b,4.5,49.5\n");
        write(folder, "lines.csv", "order_id,item\n1,x\n1,y\n1,z\n2,x\n3,x\n3,y\n4,x\n");
        Path out = Files.createDirectory(folder.resolve(".out")).resolve("chart.csv");
        assertEquals(
                0,
                run("render", folder, "--derive", "Rate = tax / total", "--field", "Rate", "--field", "shop", "-o", out)
                        .code());
        assertMentions(Files.readString(out), "a,0.25", "b,0.1");
    }

    @Test
    void noWayOfAskingForASumRepeatsALookedUpAmount() throws IOException {
        shop();
        Path out = Files.createDirectory(folder.resolve(".out")).resolve("chart.csv");
        Path spec = write(
                folder,
                ".spec",
                "{\"version\": 1, \"idiom\": \"bar\", \"slots\": {\"category\": {\"field\": \"country\"}, \"value\": {\"field\": \"freight_cost\", \"aggregate\": \"sum\"}}}");
        for (List<Object> words : List.<List<Object>>of(
                List.of("--field", "freight_cost", "--field", "country", "--aggregate", "freight_cost=sum"),
                List.of(
                        "--idiom",
                        "bar",
                        "--field",
                        "country",
                        "--field",
                        "freight_cost",
                        "--set",
                        "value.aggregate=sum"),
                List.of("--spec", spec))) {
            assertEquals(
                    0,
                    run(Stream.concat(Stream.of("render", folder, "-o", out), words.stream())
                                    .toArray())
                            .code());
            assertMentions(Files.readString(out), "US,122", "UK,91");
        }
        assertMentions(
                notes(describe(folder, "--derive", "Bill = Revenue + freight_cost")), "counts that more than once");
    }

    @Test
    void revenueTakesTheSellingPriceAndSaysWhatItLeavesOut() {
        write(folder, "products.csv", "product_id,kind,cost_price,sale_price\n1,a,1.5,3.5\n2,b,2.5,5.5\n");
        write(folder, "lines.csv", "product_id,qty,discount\n1,2,0.1\n1,1,0\n2,4,0\n");
        assertEquals(Map.of("a", 1050L, "b", 2200L), totals(folder, "Revenue", "kind"));
        assertMentions(notes(describe(folder)), "Revenue = qty * products.sale_price. That is before any discount");
    }

    @Test
    void revenueIsQuantityTimesPrice() {
        shop();
        // Even lines are tea: 2 five times, 4 three times and 6 once. Odd ones are buns: 1 six times, 3 four times and
        // 5 twice.
        assertEquals(Map.of("Tea", 28 * 250L, "Bun", 28 * 425L), totals(folder, "Revenue", "products.name"));
    }

    @Test
    void aBareNameWorksWhereItIsUnique() {
        shop();
        write(
                folder,
                ".brief",
                "{\"format\": \"chartwright-brief\", \"version\": 1, \"fields\": {\"country\": {\"label\": \"Market\"}}, \"questions\": [{\"fields\": [\"Revenue\", \"country\"]}]}");
        JsonObject first = run(
                        "recommend", folder, "--brief", folder.resolve(".brief"), "--where", "price > 3", "--json")
                .json()
                .getAsJsonArray("charts")
                .get(0)
                .getAsJsonObject();
        assertEquals("Total revenue by market", Json.text(first, "title"));
        assertTrue(Json.texts(first, "fields").contains("customers.country"));
        Fixtures.Outcome refused = run("recommend", folder, "--field", "name");
        assertEquals(2, refused.code());
        assertMentions(refused.err(), "products.name", "customers.name");
    }

    @Test
    void theUserOverrulesTheGuesses() {
        shop();
        assertEquals(Set.of(), joins(describe(folder, "--join", "none")));
        assertEquals(6, describe(folder, "--table", "orders").get("rows").getAsInt());
        assertEquals(
                Set.of("lines.quantity = orders.id"),
                joins(describe(folder, "--table", "lines", "--join", "none", "--join", "orders.id = lines.quantity")));
        assertMentions(
                run("describe", folder, "--join", "lines.order = orders.id").err(), "Did you mean \"order_id\"");
        assertMentions(run("describe", folder, "--table", "order").err(), "Did you mean \"orders\"");
        assertEquals(2, run("describe", folder, "--join", "orders").code());
    }

    @Test
    void aQueryTouchesOnlyTheTablesThatItNeeds() {
        DuckDb engine = new DuckDb();
        engine.database()
                .execute(
                        "CREATE TABLE sales AS SELECT i % 3 AS store_id, i % 5 AS item_id, i AS amount FROM range(30) t(i);"
                                + " CREATE TABLE stores AS SELECT i AS id, 's' || i AS city FROM range(3) t(i);"
                                + " CREATE TABLE items AS SELECT i AS id, 'k' || i AS kind FROM range(5) t(i)",
                        MONITOR);
        List<Catalogue.Entry> entries = Stream.of("sales", "stores", "items")
                .map(name -> new Catalogue.Entry(
                        name,
                        false,
                        List.of(),
                        () -> new SqlStore(
                                engine.database(),
                                engine.dialect(),
                                Relation.describe(engine.database(), engine.dialect(), name, MONITOR),
                                new Contents(List.of(), Map.of()))))
                .toList();
        try (Store store = Catalogue.open(Source.of("shop"), engine.database(), engine.dialect(), entries, MONITOR)) {
            engine.database().execute("DROP TABLE items", MONITOR);
            Function<String, List<Row>> by =
                    field -> store.query(Query.of(List.of(new Expr.Ref(field)), List.of(Measure.ROWS)), MONITOR);
            assertEquals(3, by.apply("stores.city").size());
            assertThrows(DataException.class, () -> by.apply("items.kind"));
        }
    }

    @Test
    void storiesCrossTheTables() {
        Random random = new Random(3);
        write(
                folder,
                "dishes.csv",
                lines(
                        "dish_id,name,category,price",
                        14,
                        i -> i + ",Dish " + (char) ('A' + i) + "ish,"
                                + List.of("Soup", "Main", "Sweet").get(i % 3) + "," + (4 + i) + ".5"));
        write(folder, "visits.csv", lines("visit_id,date,time", 900, i -> {
            LocalDate day =
                    LocalDate.of(2024, 1, 1).plusWeeks(random.nextInt(20)).plusDays(i % 3 == 0 ? 4 : random.nextInt(7));
            return i + "," + day + "," + (i % 2 == 0 ? 12 : 10 + random.nextInt(11)) + ":" + (10 + i % 50) + ":00";
        }));
        write(
                folder,
                "servings.csv",
                lines(
                        "visit_id,dish_id,quantity",
                        2700,
                        i -> 1 + i % 900 + "," + (1 + random.nextInt(14)) + "," + (1 + random.nextInt(2))));
        try (Table table = open(folder)) {
            Ranking ranking = rank(table);
            List<String> titles = ranking.charts().stream()
                    .map(chart -> chart.chart().title())
                    .toList();
            assertEquals(List.of("Total revenue by category", "Total revenue by dish"), titles.subList(0, 2));
            assertTrue(
                    titles.containsAll(List.of("Total visits by hour of day", "Total visits by weekday")),
                    titles.toString());
            Chart hours = ranking.charts()
                    .get(titles.indexOf("Total visits by hour of day"))
                    .chart();
            assertEquals(
                    900,
                    hours.query(Query.of(
                                    hours.first(Slot.Role.VALUE).orElseThrow().measure()))
                            .get(0)
                            .number(0));
        }
    }

    @Test
    void aBoardKeepsItsModelAndMovesWithItsFiles() throws IOException {
        shop();
        Path home = Files.createDirectories(folder.resolve(".a/data"));
        for (String name : List.of("lines.csv", "orders.csv", "customers.csv")) {
            Files.move(folder.resolve(name), home.resolve(name));
        }
        Source source = Several.with(
                Source.of(home.resolve("lines.csv").toString()),
                Several.MORE,
                List.of(
                        home.resolve("orders.csv").toString(),
                        home.resolve("customers.csv").toString()));
        Path board = folder.resolve(".a/b.cwboard");
        try (Table table = open(source)) {
            JsonObject card = Json.parse("{\"x\": 0, \"y\": 0, \"width\": 600, \"height\": 400}", "card");
            card.add("data", SourceJson.write(DataModel.of(table).statedIn(source), Optional.of(board.getParent())));
            card.add(
                    "spec",
                    Fixtures.spec(table, "bar", "customers.country", "orders.freight_cost")
                            .toJson());
            Files.writeString(board, "{\"format\": \"chartwright-board\", \"version\": 1, \"cards\": [" + card + "]}");
        }
        assertMentions(
                Files.readString(board), "data/orders.csv\\ndata/customers.csv", "orders.customer_id = customers.id");
        Path moved = Files.move(folder.resolve(".a"), folder.resolve(".b"));
        assertEquals(
                0,
                run("board", moved.resolve("b.cwboard"), "--out", moved.resolve("report"))
                        .code());
        assertMentions(Files.readString(moved.resolve("report/chart-01.svg")), "122");
    }
}
