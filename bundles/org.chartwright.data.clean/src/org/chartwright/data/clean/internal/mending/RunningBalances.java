package org.chartwright.data.clean.internal.mending;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.words.Lexicon;

/**
 * A statement gives the balance after each entry, in its own order and often without a clock. Only the one that closes
 * a time is kept, which makes the column a stock like any other.
 */
final class RunningBalances implements Rule {
    private static final int FEWEST_STEPS = 5;
    private static final int FIRST_ROWS = 2000;
    private static final int MOST_AMOUNTS = 8;
    private static final int MOST_ACCOUNTS = 4;
    private static final double MOSTLY = 0.75;

    @Override
    public CleaningStep step() {
        return CleaningStep.BALANCES;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        Optional<Converted> time = draft.columns.stream()
                .filter(column -> column.is(Column.Kind.TIME))
                .min(Comparator.comparing(column -> column.column().parts().isEmpty()));
        List<Converted> numbers = draft.columns.stream()
                .filter(column -> column.is(Column.Kind.NUMBER))
                .toList();
        for (Converted balance : numbers.stream()
                .filter(column -> time.isPresent() && Lexicon.BALANCE.in(column.name()))
                .toList()) {
            List<Converted> amounts = numbers.stream()
                    .filter(column -> column != balance)
                    .limit(MOST_AMOUNTS)
                    .toList();
            // Several accounts may take turns.
            Stream.concat(
                            Stream.of("0"),
                            draft.columns.stream()
                                    .filter(column -> column.is(Column.Kind.TEXT))
                                    .limit(MOST_ACCOUNTS)
                                    .map(Converted::sql))
                    .flatMap(account -> Stream.of(new Order(account, ""), new Order(account, " DESC")))
                    .filter(order -> {
                        Row seen = draft.row("SELECT count(*) FILTER (f), count(f) FROM (SELECT "
                                + follows(balance, amounts, order.of(order.account, draft.line()))
                                + " AS f FROM raw WHERE rowid < " + FIRST_ROWS + ")");
                        return seen.number(0) >= FEWEST_STEPS && seen.number(0) >= MOSTLY * seen.number(1);
                    })
                    .findFirst()
                    .flatMap(order -> closing(
                            draft,
                            balance,
                            time.orElseThrow(),
                            order,
                            follows(balance, amounts, order.of(order.account, draft.line()))))
                    .ifPresent(found);
        }
    }

    /** The order in which an account's entries were booked. */
    private record Order(String account, String direction) {
        String of(String accounts, String line) {
            return "PARTITION BY " + accounts + " ORDER BY " + line + direction;
        }
    }

    private Optional<Mend> closing(Draft draft, Converted balance, Converted time, Order order, String follows) {
        // The next entry is of the same time, and carries this balance on. Another account's does not.
        String open =
                "(SELECT k FROM (SELECT k, lead(f) OVER w AND lead(t) OVER w = t AS open FROM (SELECT rowid AS k, "
                        + order.account + " AS a, " + draft.line() + " AS l, " + time.sql() + " AS t, " + follows
                        + " AS f FROM raw) WINDOW w AS (" + order.of("a", "l") + ")) WHERE open)";
        double passing = draft.row("SELECT count(*) FROM " + open).number(0);
        return passing == 0
                ? Optional.empty()
                : Optional.of(new Mend(
                        balance.name() + ": it is a running balance, so only the one that closes each " + time.name()
                                + " was kept, and " + Formats.count(passing, "earlier one") + " counted as missing. "
                                + step().advice(),
                        () -> draft.loading.execute(
                                "UPDATE raw SET " + balance.sql() + " = NULL WHERE rowid IN " + open)));
    }

    /** Whether a row's balance differs from the one before by one of its amounts. */
    private static String follows(Converted balance, List<Converted> amounts, String order) {
        String step = "abs(" + balance.sql() + " - lag(" + balance.sql() + ") OVER (" + order + "))";
        return amounts.stream()
                .map(amount ->
                        " OR abs(" + step + " - abs(coalesce(" + amount.sql() + ", 0))) < 0.011 AND " + step + " > 0")
                .collect(Collectors.joining("", "(" + step + " < 0", ")"));
    }
}
