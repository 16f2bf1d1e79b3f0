package org.chartwright.data.clean.internal.loading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.DateReader;
import org.chartwright.data.clean.internal.cells.NumberReader;
import org.chartwright.data.model.CleaningStep;

/**
 * What the user chose in place of a guess.
 *
 * @param header the header's line, or 0 for none
 * @param missing the words that mean a missing value, in lower case, if not the usual ones
 * @param fillDown whether empty cells in the first column take the label above, whatever the table's shape
 * @param pairsAreMinutes whether a duration such as 8:37 is minutes and seconds
 * @param toUtc whether times that name an offset are converted to UTC
 */
public record Choices(
        OptionalLong header,
        Optional<NumberReader.Mark> decimal,
        Optional<DateReader.Order> dateOrder,
        Optional<Set<String>> missing,
        Set<CleaningStep> undone,
        boolean fillDown,
        Optional<Boolean> pairsAreMinutes,
        Optional<Boolean> toUtc) {
    static Choices of(Source source) {
        OptionalLong header = source.option("header").stream()
                .mapToLong(line -> {
                    if (line.matches("\\d{1,9}|none")) {
                        return line.equals("none") ? 0 : Long.parseLong(line);
                    }
                    throw new UsageException("--header takes a line number or none, not \"" + line + "\".");
                })
                .findFirst();
        Set<CleaningStep> undone = CleaningStep.undone(source);
        either(source, "totals", "keep", "drop").filter(keep -> keep).ifPresent(any -> undone.add(CleaningStep.TOTALS));
        either(source, "fill", "down", "none")
                .filter(down -> !down)
                .ifPresent(any -> undone.add(CleaningStep.FILL_DOWN));
        source.option("missing").ifPresent(any -> undone.add(CleaningStep.PLACEHOLDERS));
        return new Choices(
                header,
                source.option("decimal")
                        .map(mark -> Ids.parse(
                                NumberReader.Mark.class,
                                "decimal mark",
                                mark.replace(",", "comma").replace(".", "point"))),
                source.option("date-order").map(order -> Ids.parse(DateReader.Order.class, "date order", order)),
                source.option("missing")
                        .map(words -> Arrays.stream(words.split(","))
                                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                                .collect(Collectors.toSet())),
                undone,
                either(source, "fill", "down", "none").orElse(false),
                either(source, "duration", "m:ss", "h:mm"),
                either(source, "clock", "utc", "written")
                        .or(() -> source.option(BusinessCalendar.TIME_ZONE).map(any -> true)));
    }

    /** Whether an option of two choices has the first. */
    private static Optional<Boolean> either(Source source, String option, String first, String second) {
        return source.option(option).map(choice -> {
            if (!choice.equals(first) && !choice.equals(second)) {
                throw UsageException.unknown("choice for --" + option, choice, List.of(first, second));
            }
            return choice.equals(first);
        });
    }

    public boolean allows(CleaningStep step) {
        return !undone.contains(step);
    }

    /** Whether a cell stands for no value in a column of numbers or dates. */
    public boolean isMissing(String cell) {
        return cell.isEmpty()
                || allows(CleaningStep.MISSING_WORDS)
                        && missing.map(words -> words.contains(cell.toLowerCase(Locale.ROOT)))
                                .orElseGet(() -> Cells.isMissingWord(cell));
    }
}
