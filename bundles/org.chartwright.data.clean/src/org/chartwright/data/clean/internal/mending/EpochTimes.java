package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.words.Lexicon;

/** Programs write a moment as the seconds or milliseconds since 1970. */
final class EpochTimes implements Rule {
    private static final Set<String> ENDINGS = Set.of(
            "created",
            "updated",
            "modified",
            "timestamp",
            "datetime",
            "at",
            "ts",
            "epoch",
            "unix",
            "utc",
            "date",
            "time");
    private static final double FIRST = TimeUnit.startOfYear(1995);
    private static final double LAST = TimeUnit.startOfYear(2050);
    private static final int MILLI = 1000;

    @Override
    public CleaningStep step() {
        return CleaningStep.DAY_NUMBERS;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        for (Converted column : List.copyOf(draft.columns)) {
            List<String> words = Names.words(column.name());
            boolean named = !words.isEmpty()
                    && ENDINGS.contains(words.get(words.size() - 1))
                    && column.column().unit().isEmpty();
            if (draft.countsTime(
                    column,
                    named
                            || Lexicon.DATE.in(column.name())
                            || Lexicon.MONTH.is(column.name())
                            || Lexicon.DAY.is(column.name()))) {
                Row seen = draft.row("SELECT min(" + column.sql() + "), max(" + column.sql() + "), max(abs("
                        + column.sql() + " % " + MILLI * TimeUnit.DAY.seconds() + ")) FROM raw");
                // Whole days are no accident, whatever their year.
                boolean days = seen.number(2) == 0
                        && seen.number(0) < seen.number(1)
                        && Math.max(-seen.number(0), seen.number(1)) < MILLI * 3 * LAST;
                IntStream.of(1, MILLI)
                        .filter(scale -> days
                                ? scale == MILLI
                                : seen.number(0) >= FIRST * scale && seen.number(1) <= LAST * scale)
                        .forEach(scale -> found.accept(new Mend(
                                column.name() + ": numbers such as " + Formats.plain(seen.number(0)) + " were read as "
                                        + (scale == 1 ? "" : "milli") + "seconds since 1970, in UTC. "
                                        + step().advice(),
                                () -> draft.replaceByTimes(
                                        column,
                                        "epoch_ms(CAST(" + column.sql() + " * " + MILLI / scale + " AS BIGINT))"))));
            }
        }
    }
}
