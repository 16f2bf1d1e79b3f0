package org.chartwright.data.clean.internal.columns;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.chartwright.core.Ids;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Century;
import org.chartwright.data.clean.internal.cells.DateReader;
import org.chartwright.data.clean.internal.loading.Choices;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.sql.engine.Conventions;

/**
 * Turns a column of text into times, in one order of day and month for the file where its cells leave that open.
 *
 * @param columns all the file's columns of dates
 */
public record DateConversion(Choices choices, Conventions conventions, Staged staged, List<TextColumn> columns) {
    public Converted convert(TextColumn column) {
        DateSurvey survey = column.dates;
        DateReader.Order order = order(column);
        Century century = Century.of(column.name, survey.years(order));
        if (!survey.years(order).isEmpty()) {
            column.note("two-digit years, such as " + survey.shortYears().example(staged.lineWord()) + ", were read as "
                    + century.describe(survey.years(order)) + ".");
        }
        survey.serials()
                .ifAny(
                        () -> column.took(
                                CleaningStep.DAY_NUMBERS,
                                "numbers such as " + survey.serials().example(staged.lineWord())
                                        + " were read as a spreadsheet's days since 1900. Use --type to keep them as numbers."));
        if (survey.lacksYears() && order.compareTo(DateReader.Order.YMD) < 0) {
            column.note("dates without a year were placed in " + DateReader.NO_YEAR + ".");
        }
        boolean toUtc = choices.toUtc().orElse(!survey.isOnePlace());
        if (choices.toUtc().isEmpty() && survey.offsets().stream().anyMatch(offset -> offset != 0)) {
            column.note(
                    toUtc
                            ? "its times have different offsets from UTC, so all were converted to UTC. Use --clock written to keep their own clocks."
                            : "its times are shown on their own clock, "
                                    + Formats.list(survey.offsets().stream()
                                            .map(offset ->
                                                    "UTC" + (offset == 0 ? "" : ZoneOffset.ofTotalSeconds(offset)))
                                            .toList())
                                    + ". Use --clock utc to convert them.");
        }
        return column.convert(
                new Column(column.name, Column.Kind.TIME, ""),
                "date",
                cell -> DateReader.split(cell)
                        .filter(written -> written.readings().containsKey(order)
                                && (survey.lacksYears() || written.form() != DateReader.Form.YEARLESS))
                        .map(written -> {
                            LocalDateTime time = written.readings().get(order);
                            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.withYear(
                                            written.shortYear() ? century.place(time.getYear()) : time.getYear())
                                    .minusSeconds(toUtc ? written.offset().orElse(0) : 0));
                        }));
    }

    private DateReader.Order order(TextColumn column) {
        DateSurvey survey = column.dates;
        List<DateReader.Order> best = survey.best();
        Optional<DateReader.Order> elsewhere = columns.stream()
                .filter(other -> other.dates.best().size() == 1)
                .map(other -> other.dates.best().get(0))
                .filter(best::contains)
                .findFirst();
        DateReader.Order order =
                choices.dateOrder().or(() -> elsewhere).orElseGet(() -> survey.likelier(staged.continental()));
        boolean doubtful = best.size() > 1
                || survey.shortYears().count() > 0 && survey.ambiguous().count() >= survey.read();
        if (!doubtful && order.compareTo(DateReader.Order.YMD) < 0) {
            conventions.proven().put("date-order", Ids.of(order));
        }
        if (doubtful && choices.dateOrder().isEmpty()) {
            survey.ambiguous().ifAny(() -> conventions.assumed().put("date-order", Ids.of(order)));
            String alternative = Ids.of(best.stream()
                    .filter(other -> other != order)
                    .findFirst()
                    .orElse(order == DateReader.Order.YMD ? DateReader.Order.DMY : DateReader.Order.YMD));
            String first = order == DateReader.Order.DMY ? "day" : order == DateReader.Order.MDY ? "month" : "year";
            survey.ambiguous()
                    .ifAny(() -> column.note("the order of day and month cannot be told from dates such as "
                            + survey.ambiguous().example(staged.lineWord()) + ". Assumed " + first
                            + " first; use --date-order " + alternative + " to change that."));
        }
        return order;
    }
}
