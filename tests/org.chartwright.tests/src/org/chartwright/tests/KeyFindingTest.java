package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Folders.describe;
import static org.chartwright.tests.Folders.joins;
import static org.chartwright.tests.Folders.lines;
import static org.chartwright.tests.Folders.notes;
import static org.chartwright.tests.Folders.totals;
import static org.chartwright.tests.Folders.uses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.model.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which tables are linked, by what, and which is the main one. */
class KeyFindingTest {
    @TempDir
    Path folder;

    @Test
    void aFewReviewsDoNotBecomeTheMainTable() {
        write(folder, "orders.csv", lines("order_id,status,total", 60, i -> i + ",s" + i % 2 + "," + i + ".5"));
        write(folder, "reviews.csv", lines("order_id,stars", 6, i -> 7 * i + "," + (1 + i % 5)));
        assertEquals(Map.of("orders", "main", "reviews", "lookup"), uses(describe(folder)));
    }

    @Test
    void rowsWithoutAMatchAreKeptAndCounted() {
        write(folder, "stores.csv", "store_id,city\n1,Oslo\n2,Rome\n3,Bern\n");
        write(folder, "sales.csv", "store_id,sales\n1,1\n1,2\n2,4\n2,8\n9,16\n9,32\n,64\n");
        assertEquals(Map.of("Oslo", 300L, "Rome", 1200L, "", 11_200L), totals(folder, "sales", "city"));
        assertMentions(
                notes(describe(folder)),
                "2 rows of sales found no match, such as \"9\"; 1 row has no key",
                "Nothing refers to 1 of its 3 keys");
    }

    @Test
    void aTableCanHaveSeveralRoles() {
        write(folder, "addresses.csv", "id,city\n1,Oslo\n2,Rome\n");
        write(folder, "orders.csv", "id,billing_address_id,shipping_address_id,amount\n1,1,2,1\n2,1,1,2\n3,2,1,4\n");
        assertEquals(Map.of("Oslo", 300L, "Rome", 400L), totals(folder, "amount", "billing_address.city"));
        assertEquals(Map.of("Oslo", 600L, "Rome", 100L), totals(folder, "amount", "shipping_address.city"));
    }

    @Test
    void aKeyMayHaveTwoColumns() {
        write(folder, "targets.csv", "region,year,budget\nN,2023,10.5\nN,2024,20.5\nS,2023,40.5\nS,2024,80.5\n");
        write(
                folder,
                "deals.csv",
                lines(
                        "deal,year,region,amount",
                        12,
                        i -> "d" + i + "," + (2023 + i % 2) + "," + (i <= 6 ? "N" : "S") + "," + i));
        assertEquals(Map.of("N", 3100L, "S", 12_100L), totals(folder, "budget", "region"));
        assertEquals(
                Set.of("deals.region = targets.region and deals.year = targets.year"),
                joins(describe(
                        folder, "--join", "deals.region = targets.region", "--join", "targets.year = deals.year")));
    }

    @Test
    void aNumberMatchesItsDigitsAndATextAnyCase() {
        write(folder, "accounts.csv", "account_no,kind,budget\n007,cash,1.5\n012,bank,2.5\n");
        write(folder, "teams.csv", "team,head\nRED,Ada\nBLUE,Bo\n");
        write(folder, "entries.csv", "account_no,team,amount\n7,red,1\n7,blue,2\n12,red,4\n");
        assertEquals(Map.of("cash", 300L, "bank", 400L), totals(folder, "amount", "kind"));
        assertEquals(Map.of("cash", 150L, "bank", 250L), totals(folder, "budget", "kind"));
        assertEquals(Map.of("Ada", 500L, "Bo", 200L), totals(folder, "amount", "head"));
    }

    @Test
    void lookupsWithTheSameColumnsAreNotStacked() {
        write(folder, "brands.csv", "id,name\n1,Acme\n2,Zenit\n");
        write(folder, "colours.csv", "id,name\n1,Red\n2,Blue\n");
        write(folder, "items.csv", "id,brand_id,colour_id,sales\n1,1,2,1\n2,1,1,2\n3,2,1,4\n");
        assertEquals(Map.of("Red", 600L, "Blue", 100L), totals(folder, "sales", "colours.name"));
    }

    @Test
    void aStackLooksOthersUp() {
        write(folder, "shops.csv", "shop,city\na,Oslo\nb,Rome\n");
        write(folder, "sales 2023.csv", "shop,day,sales\na,1,1\na,2,2\nb,1,4\n");
        write(folder, "sales 2024.csv", "shop,day,sales\na,1,8\nb,1,16\n");
        assertEquals(Map.of("Oslo", 1100L, "Rome", 2000L), totals(folder, "sales", "city"));
    }

    @Test
    void aKeyThatRepeatsIsNotJoinedUnlessItsRowsAreCopies() {
        write(folder, "sales.csv", lines("store_id,sales", 12, i -> 1 + i % 4 + ",1"));
        write(folder, "stores.csv", "store_id,city\n1,Oslo\n2,Rome\n3,Bern\n4,Kyiv\n4,Kyiv\n");
        assertEquals(300L, totals(folder, "sales", "city").get("Kyiv"));
        write(folder, "stores.csv", "store_id,city\n1,Oslo\n2,Rome\n3,Bern\n4,Kyiv\n4,Lviv\n");
        JsonObject json = describe(folder);
        assertEquals(Set.of(), joins(json));
        assertMentions(notes(json), "its key repeats in 1 row");
    }

    @Test
    void manyToManyIsFollowedOnlyOnRequest() {
        write(folder, "films.csv", "id,title,budget\n1,Up,10.5\n2,Jaws,20.5\n3,Heat,40.5\n");
        write(folder, "genres.csv", "id,name\n1,Drama\n2,Action\n");
        write(folder, "film_genres.csv", "film_id,genre_id\n1,1\n2,1\n2,2\n3,1\n3,2\n");
        JsonObject json = describe(folder);
        assertEquals(3, json.get("rows").getAsInt());
        assertMentions(notes(json), "Left out film_genres.csv: it links many to many");
        try (Table table = open(Source.of(folder.toString()).withOption("join", "films.id = film_genres.film_id"))) {
            assertEquals(5, table.rows());
            assertEquals(Map.of("Up", 1050L, "Jaws", 2050L, "Heat", 4050L), totals(table, "budget", "title"));
            assertEquals(Map.of("Drama", 7150L, "Action", 6100L), totals(table, "budget", "genres.name"));
        }
    }

    @Test
    void namesStayText() {
        write(folder, "it's v1.2.csv", "\"k\"\"; --\",kind\nab-1,x\nab-2,y\n");
        write(folder, "rows.csv", "a.b,sales\nab-1,1\nab-1,2\nab-2,4\n");
        Link link = new Link("rows", List.of("a.b"), "it's v1.2", List.of("k\"; --"));
        assertEquals(link, Link.parse(link.toString()));
        try (Table table = open(Source.of(folder.toString()).withOption("join", link.toString()))) {
            assertEquals(Map.of("x", 300L, "y", 400L), totals(table, "sales", "kind"));
        }
    }
}
