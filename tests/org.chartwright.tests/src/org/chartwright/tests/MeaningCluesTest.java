package org.chartwright.tests;

import static org.chartwright.tests.Challenged.assertBreaksOnly;
import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Formula;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Datum;
import org.junit.jupiter.api.Test;

/** The clues that tell what a number is, each beside a look-alike that must not be taken for it. */
class MeaningCluesTest {
    @Test
    void aCountThatOnlyRisesIsToldByItsLastValue() {
        try (Table table = table(
                "Date,State,Cured",
                240,
                i -> List.of(
                        LocalDate.of(2020, 3, 1).plusDays(i / 3),
                        "State " + "ABC".charAt(i % 3),
                        (i % 3 + 1) * (i / 3) * (i / 3)))) {
            assertTrue(table.field("Cured").quantity().countsUp());
            assertMentions(
                    rank(table, Request.DEFAULT.withFields(List.of("Cured", "State"))).charts().stream()
                            .map(Recommendation::finding)
                            .toList(),
                    "highest for State C (18,723)");
        }
    }

    @Test
    void aTotalOfOneThingIsALevelAndOneOfManyIsAnAmount() {
        try (Table table = table(
                "Kind,sleep_total,total_seats", 60, i -> List.of("Kind " + i % 4, 1.5 + i * 7 % 19, 2 + i * 7 % 19))) {
            assertEquals(
                    List.of(Quantity.Kind.LEVEL, Quantity.Kind.AMOUNT),
                    Stream.of("sleep_total", "total_seats")
                            .map(name -> table.field(name).quantity().kind())
                            .toList());
        }
    }

    @Test
    void aParentsCountOfItsRowsCountsOnce() {
        List<Integer> films = IntStream.range(0, 30)
                .boxed()
                .flatMap(film -> Collections.nCopies(1 + film % 3, film).stream())
                .toList();
        try (Table table = table(
                "Film,Number of subjects",
                films.size(),
                i -> List.of("Film " + (char) ('A' + films.get(i) % 26) + films.get(i) / 26, 1 + films.get(i) % 3))) {
            assertEquals(
                    List.of("Film"),
                    table.field("Number of subjects").quantity().grain());
        }
    }

    @Test
    void titlesThatSoundLikeTotalsAreData() {
        List<String> odd = List.of("All The Stars", "The Pacific", "Ida", "Latin America");
        try (Table table = table(
                "Film,Votes",
                600,
                i -> List.of(
                        i < 4 ? odd.get(i) : "Film " + (char) ('a' + i % 26) + (char) ('a' + i / 26), 5 + i % 40))) {
            assertEquals(List.of(), table.field("Votes").quantity().notData());
        }
    }

    @Test
    void zerosThatGatherInOneKindAreData() {
        Function<IntPredicate, Table> glass = zero -> table(
                "Kind,Magnesium",
                200,
                i -> List.of("Kind " + "ABCDE".charAt(i % 5), zero.test(i) ? 0 : 3 + i * 7 % 31 / 30.0));
        try (Table gathered = glass.apply(i -> i % 5 == 0 && i < 150);
                Table spread = glass.apply(i -> i % 7 == 0)) {
            assertEquals(
                    List.of(0, 1),
                    Stream.of(gathered, spread)
                            .map(table -> table.field("Magnesium")
                                    .quantity()
                                    .notData()
                                    .size())
                            .toList());
        }
    }

    @Test
    void whatIsFreeHasAPriceOfZero() {
        try (Table table = table(
                "Paid,Price", 200, i -> List.of(i % 10 == 0 ? "no" : "yes", i % 10 == 0 ? 0 : 20 + i * 7 % 180))) {
            assertEquals(List.of(), table.field("Price").quantity().notData());
        }
    }

    @Test
    void aParentIsFoundWhereASampleHasOnlyOneOfItsRows() {
        try (Table table = table(
                "Order ID,Region,Order total",
                90_000,
                i -> List.of(100_000 + i / 3, i / 3 % 2 == 0 ? "East" : "West", 1 + i / 3 % 500))) {
            // East has the odd totals up to 499 sixty times over, and West the even ones.
            assertMentions(
                    scene(table, spec(table, "bar", "Region", "Order total")).data().stream()
                            .map(Datum::tooltip)
                            .toList(),
                    "3,750,000",
                    "3,765,000");
        }
    }

    @Test
    void aProductKeepsTheCurrencyOfItsPrice() {
        try (Table table = table(
                "Currency,Unit price,Quantity,FX rate",
                60,
                i -> List.of(
                        i % 2 == 0 ? "EUR" : "JPY",
                        (i % 2 == 0 ? 1 : 160) * (5.5 + i % 7),
                        1 + i % 4,
                        i % 2 == 0 ? 1 : 0.006))) {
            Table derived = table.derive(
                    List.of(
                            new Formula("Revenue", "[Unit price] * Quantity"),
                            new Formula("Euros", "[Unit price] * [FX rate]")),
                    MONITOR);
            assertEquals(
                    List.of(Optional.of("Currency"), Optional.empty()),
                    Stream.of("Revenue", "Euros")
                            .map(name -> derived.field(name).quantity().within().map(Quantity.Within::field))
                            .toList());
        }
    }

    @Test
    void aStockThatIsTakenTwiceAYearIsNotDoubled() {
        try (Table table = table(
                "Year,Term,Team,Headcount",
                36,
                i -> List.of(
                        2018 + i / 6,
                        i / 3 % 2 == 0 ? "Spring" : "Autumn",
                        "Team " + "ABC".charAt(i % 3),
                        40 + i % 3 * 10 + i / 3 % 2 * 2))) {
            assertMentions(scene(table, spec(table, "bar", "Team", "Headcount")).description(), "Team C (61)");
        }
    }

    @Test
    void aTeamThatClosedIsNoPartOfTodaysHeadcount() {
        IntFunction<Table> staff = closed -> table(
                "Month,Team,Headcount",
                72,
                i -> List.of(
                        LocalDate.of(2022, 1, 1).plusMonths(i / 3),
                        "Team " + "ABC".charAt(i % 3),
                        i % 3 == 2 && i / 3 >= closed ? "" : (Object) (20 + 30 * (i % 3) + i / 3 % 5)));
        try (Table early = staff.apply(6);
                Table open = staff.apply(24)) {
            assertBreaksOnly("meaning", early, open, "pie", "Team", "Headcount");
        }
    }

    @Test
    void totalsOfSeveralSortsAreAllLeftOut() {
        List<String> jobs = List.of("Sales", "Craft", "Clerks", "Totals", "Previous_totals");
        try (Table table = table(
                "Company,Job,Count",
                40,
                i -> List.of(
                        "Firm " + (char) ('A' + i / 5),
                        jobs.get(i % 5),
                        List.of(10, 20, 30, 60, 41).get(i % 5) * (1 + i / 5)))) {
            assertMentions(scene(table, spec(table, "bar", "Company", "Count")).description(), "Firm H (480)");
        }
    }

    @Test
    void aYearWithADashIsNotNegativeAndAFootnotesStarsMakeNoNewName() {
        try (Table table = table(
                "Period,State,Grade",
                12,
                i -> List.of(
                        1935 + 5 * (i % 4) + "-",
                        i == 3 ? "Kerala***" : i % 2 == 0 ? "Kerala" : "Assam",
                        i % 2 == 0 ? "A" : "A*"))) {
            assertEquals(
                    List.of(
                            List.of("1935-", "1940-", "1945-", "1950-"),
                            List.of("Assam", "Kerala"),
                            List.of("A", "A*")),
                    Stream.of("Period", "State", "Grade")
                            .map(name -> table.field(name).levels())
                            .toList());
        }
    }

    @Test
    void theVotesOfOneEntryAreNotSplitByThePartyOfAnother() {
        try (Table table = table(
                "party1,votes1,party2,votes2",
                90,
                i -> List.of(
                        "Party " + "ABC".charAt(i % 3),
                        900 + 400 * (i % 3) + i,
                        "Party " + "ABC".charAt(i / 3 % 3),
                        100 + 300 * (i % 3) + i * 7 % 50))) {
            Reading reading = rank(table).reading().orElseThrow();
            assertEquals(
                    List.of(true, false),
                    Stream.of("votes2", "votes1")
                            .map(votes -> reading.tie(votes, "party1")
                                    .filter(tie -> tie.kind().equals("not-applicable"))
                                    .isPresent())
                            .toList());
        }
    }
}
