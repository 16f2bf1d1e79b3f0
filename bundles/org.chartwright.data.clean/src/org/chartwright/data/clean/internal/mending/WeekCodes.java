package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.function.Consumer;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.words.Lexicon;

/** 202023 is the 23rd week of 2020: in a column that is named for weeks, or where the codes run as only weeks do. */
final class WeekCodes implements Rule {
    private static final String CODE = "^((?:19|20)\\d\\d)[-/ ]?([0-5]\\d)$";
    private static final int MONTHS = 12;
    private static final int FULL_YEAR = 52;
    private static final int SURE_RUN = 20;

    @Override
    public CleaningStep step() {
        return CleaningStep.WEEK_CODES;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        for (Converted column : List.copyOf(draft.columns)) {
            boolean named = Lexicon.WEEK.within(column.name())
                    || Names.words(column.name()).contains("yyyyww");
            TextColumn text = draft.texts.get(column.name());
            if (!draft.mayBe(column, FieldType.TEMPORAL)
                    || (text == null
                            ? !column.is(Column.Kind.NUMBER)
                            : !text.cells.stream().allMatch(cell -> cell.text().matches(CODE)))
                    || !named
                            && !Lexicon.DATE.in(column.name())
                            && !Lexicon.TIME.in(column.name())
                            && !Lexicon.STEP.in(column.name())
                            && !Lexicon.YEAR.in(column.name())) {
                continue;
            }
            String code = text == null
                    ? "CAST(TRY_CAST(" + column.sql() + " AS BIGINT) AS VARCHAR)"
                    : "trim(" + column.sql() + ", ' " + Cell.TYPED + "')";
            String year = "TRY_CAST(regexp_extract(" + code + ", '" + CODE + "', 1) AS INTEGER)";
            String week = "TRY_CAST(regexp_extract(" + code + ", '" + CODE + "', 2) AS INTEGER)";
            Row seen = draft.row("SELECT count(" + column.sql() + ") - count(*) FILTER (" + week
                    + " BETWEEN 1 AND 53), max(" + week + "), count(DISTINCT " + code + "), count(DISTINCT " + year
                    + "), min(" + code + ") FROM raw");
            if (seen.number(0) > 0
                    || seen.number(2) < 2
                    || !named
                            && (seen.number(1) <= MONTHS
                                    || seen.number(2) < SURE_RUN
                                    || seen.number(3) > 1 && seen.number(1) < FULL_YEAR)) {
                continue;
            }
            String start = IsoWeeks.start(IsoWeeks.yearOf(draft, year, week), week);
            if (draft.row("SELECT count(*) FILTER (week(" + start + ") <> " + week + ") FROM raw")
                            .number(0)
                    == 0) {
                found.accept(new Mend(
                        column.name() + ": codes such as " + seen.value(4) + " were read as ISO weeks. "
                                + step().advice(),
                        () -> draft.replaceByTimes(column, start)));
            } else if (named) {
                draft.loading.notes.add(
                        column.name()
                                + ": its codes are no ISO weeks, since a year has a week 53 that the calendar lacks. They were not read as times.");
            }
        }
    }
}
