package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.words.Lexicon;

/** 1949.083 is February 1949. Some series give each month's start, some its middle, and others any day. */
final class DecimalYears implements Rule {
    @Override
    public CleaningStep step() {
        return CleaningStep.TIME_PARTS;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        for (Converted column : List.copyOf(draft.columns)) {
            boolean named = TimeParts.meaning(column.name())
                    .filter(Set.of(Lexicon.YEAR, Lexicon.DATE, Lexicon.TIME)::contains)
                    .isPresent();
            if (draft.countsTime(column, named)) {
                times(draft, column.sql())
                        .ifPresent(sql -> found.accept(new Mend(
                                column.name()
                                        + ": decimal years were read as dates. Use --type to keep them as numbers.",
                                () -> draft.replaceByTimes(column, sql))));
            }
        }
    }

    private static Optional<String> times(Draft draft, String c) {
        String months = "(" + c + " - floor(" + c + ")) * 12";
        Row seen = draft.row("SELECT min(" + c + "), max(" + c + "), max(" + months + "), max(abs(" + months
                + " - round(" + months + "))), max(abs(" + months + " - floor(" + months + ") - 0.5)) FROM raw");
        if (!(seen.number(0) >= TimeParts.FIRST_YEAR && seen.number(1) <= TimeParts.LAST_YEAR && seen.number(2) > 0)) {
            return Optional.empty();
        }
        // Two decimals leave a month's start up to 0.06 months off.
        String year = "CAST(floor(" + c + ") AS INTEGER)";
        String offset = seen.number(3) < 0.07
                ? "to_months(CAST(round(" + months + ") AS INTEGER))"
                : seen.number(4) < 0.1
                        ? "to_months(CAST(floor(" + months + ") AS INTEGER))"
                        : "to_days(CAST(floor(" + months + " / 12 * dayofyear(make_date(" + year
                                + ", 12, 31)) + 0.2) AS INTEGER))";
        return Optional.of(TimeParts.date(year, "1", "1") + " + " + offset);
    }
}
