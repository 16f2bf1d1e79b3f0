package org.chartwright.data.clean.internal.mending;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.data.Column;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.Cycles;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.words.Lexicon;

/** Finds the columns that hold the parts of one time. */
final class TimeParts {
    /** The share of rows whose parts must make a real time. */
    private static final double VALID = 0.98;

    static final double FIRST_YEAR = 1500;
    static final double LAST_YEAR = 2200;
    private static final int DAYS_IN_WEEK = 7;
    private static final int MOST_DAYS_IN_MONTH = 31;
    private static final List<Lexicon> TIME_WORDS = List.of(
            Lexicon.YEAR,
            Lexicon.QUARTER,
            Lexicon.MONTH,
            Lexicon.WEEK,
            Lexicon.DAY,
            Lexicon.HOUR,
            Lexicon.MINUTE,
            Lexicon.DATE,
            Lexicon.TIME,
            Lexicon.JOINING);

    /** A column that may hold a part of a time, and SQL for that part as a whole number. */
    private record Part(Converted column, String sql) {}

    /** A time so far, and the parts that it has. */
    record Axis(String sql, List<Column.Part> parts) {}

    private final Loading loading;
    private final List<Converted> columns;
    private final Map<String, TextColumn> texts;

    private final Draft draft;

    TimeParts(Draft draft) {
        this.draft = draft;
        loading = draft.loading;
        columns = draft.columns;
        texts = draft.texts;
    }

    /** The time that starts with a column of years or days, unless another column has it already. */
    Optional<Axis> from(Converted column) {
        List<String> stem = stem(column.name());
        Optional<Axis> axis = Optional.empty();
        if (column.is(Column.Kind.NUMBER) && meaning(column.name()).equals(Optional.of(Lexicon.YEAR))) {
            axis = fromYear(column, stem);
        } else if (column.is(Column.Kind.TIME)
                && meaning(column.name())
                        .filter(Set.of(Lexicon.DATE, Lexicon.DAY)::contains)
                        .isPresent()) {
            axis = Optional.of(withClock(
                    new Axis(column.sql(), List.of(new Column.Part(column.name(), TimeUnit.DAY))), stem));
        }
        return axis.filter(found -> found.parts().size() > 1 && isNew(found));
    }

    /** What is left of a name without its words for time. The parts of one time have that in common. */
    private static List<String> stem(String name) {
        return Names.words(name).stream()
                .filter(word -> TIME_WORDS.stream().noneMatch(meaning -> meaning.lists(word)))
                .toList();
    }

    /** The part that a name holds. "Day of month" is a day, and "arrival date year" a year. */
    static Optional<Lexicon> meaning(String name) {
        List<String> words = Names.words(name);
        List<Lexicon> said = TIME_WORDS.stream()
                .filter(meaning -> meaning != Lexicon.JOINING && words.stream().anyMatch(meaning::lists))
                .toList();
        if (words.stream().anyMatch(Lexicon.FISCAL::lists)
                || said.contains(Lexicon.WEEK) && said.contains(Lexicon.DAY)) {
            return Optional.empty();
        }
        return words.contains("of") && said.equals(List.of(Lexicon.MONTH, Lexicon.DATE))
                ? Optional.of(Lexicon.DAY)
                : said.stream()
                        .filter(meaning -> meaning.compareTo(Lexicon.YEAR) >= 0)
                        .reduce((coarser, finer) -> finer)
                        .or(() -> said.stream().findFirst());
    }

    private Optional<Part> part(Lexicon meaning, List<String> stem) {
        return columns.stream()
                .filter(column -> meaning(column.name()).equals(Optional.of(meaning))
                                && stem(column.name()).equals(stem)
                        || meaning == Lexicon.MONTH && hasMonthCodes(column))
                .flatMap(column -> whole(column, meaning).map(sql -> new Part(column, sql)).stream())
                .findFirst();
    }

    /** Statistics offices write M01 to M12 under any name. */
    private boolean hasMonthCodes(Converted column) {
        TextColumn text = texts.get(column.name());
        return text != null
                && text.cells.size() == Month.values().length
                && text.cells.stream().allMatch(cell -> cell.text().matches("M(0[1-9]|1[0-2])"));
    }

    /** Months may be names, and quarters and weeks may have a letter before their number. */
    private Optional<String> whole(Converted column, Lexicon meaning) {
        if (column.is(Column.Kind.NUMBER)) {
            return Optional.of("TRY_CAST(CASE WHEN " + column.sql() + " = floor(" + column.sql() + ") THEN "
                    + column.sql() + " END AS INTEGER)");
        }
        TextColumn text = texts.get(column.name());
        if (text == null || !column.is(Column.Kind.TEXT) || text.cells.size() > 2 * MOST_DAYS_IN_MONTH) {
            return Optional.empty();
        }
        StringBuilder sql = new StringBuilder("CASE lower(" + column.sql() + ") WHEN '' THEN 0");
        for (Cell cell : text.cells) {
            String word = cell.text().toLowerCase(Locale.ROOT);
            int month = meaning == Lexicon.MONTH ? Cycles.month(word) : 0;
            if (month > 0 || word.matches("[a-z]{0,7} ?\\d\\d?")) {
                sql.append(" WHEN " + loading.engine.dialect().literal(word) + " THEN "
                        + (month > 0 ? month : Integer.parseInt(word.replaceAll("\\D", ""))));
            }
        }
        return Optional.of(sql + " END");
    }

    private Optional<Axis> fromYear(Converted column, List<String> stem) {
        Optional<Part> month = part(Lexicon.MONTH, stem);
        Optional<Part> day = part(Lexicon.DAY, stem);
        Optional<Part> week = part(Lexicon.WEEK, stem);
        Optional<Part> quarter = part(Lexicon.QUARTER, stem);
        String year = "CAST(CASE WHEN " + column.sql() + " BETWEEN " + FIRST_YEAR + " AND " + LAST_YEAR + " AND "
                + column.sql() + " = floor(" + column.sql() + ") THEN " + column.sql() + " END AS INTEGER)";
        Axis years = new Axis(year, List.of(new Column.Part(column.name(), TimeUnit.YEAR)));
        Optional<Axis> months = month.flatMap(part -> extend(years, part, TimeUnit.MONTH, date(year, part.sql(), "1")));
        // Days that never pass seven may be those of the week.
        Optional<Axis> days = day.filter(part -> largest(part) > DAYS_IN_WEEK)
                .flatMap(part -> months.isPresent()
                        ? extend(
                                months.get(),
                                part,
                                TimeUnit.DAY,
                                date(year, month.orElseThrow().sql(), part.sql()))
                        : largest(part) > MOST_DAYS_IN_MONTH
                                ? extend(
                                        years,
                                        part,
                                        TimeUnit.DAY,
                                        within(
                                                part,
                                                1,
                                                366,
                                                date(year, "1", "1") + " + to_days(" + part.sql() + " - 1)"))
                                : Optional.empty());
        return days.map(axis -> withClock(axis, stem))
                .or(() -> week.filter(part -> months.isEmpty() || largest(part) > DAYS_IN_WEEK)
                        .flatMap(part -> weeks(years, part)))
                .or(() -> months)
                .or(() -> quarter.flatMap(
                        part -> extend(years, part, TimeUnit.QUARTER, date(year, "3 * " + part.sql() + " - 2", "1"))));
    }

    static String date(String year, String month, String day) {
        return "CAST(TRY(make_date(" + year + ", " + month + ", " + day + ")) AS TIMESTAMP)";
    }

    private static String within(Part part, int least, int most, String time) {
        return "CASE WHEN " + part.sql() + " BETWEEN " + least + " AND " + most + " THEN " + time + " END";
    }

    private double largest(Part part) {
        return loading.rows("SELECT max(" + part.sql() + ") FROM raw").get(0).number(0);
    }

    /** Weeks as ISO 8601 counts them if every row fits that, and else from 1 January, so that no two share a date. */
    private Optional<Axis> weeks(Axis years, Part week) {
        String iso = IsoWeeks.start(IsoWeeks.yearOf(draft, years.sql(), week.sql()), week.sql());
        Row misfits = draft.row("SELECT count(*) FILTER (week(" + iso + ") <> " + week.sql() + "), least(1, min("
                + week.sql() + ")) FROM raw");
        int first = (int) Math.max(0, misfits.number(1));
        String plain = date(years.sql(), "1", "1") + " + to_days(7 * (" + week.sql() + " - " + first + "))";
        return extend(years, week, TimeUnit.WEEK, within(week, 0, 53, misfits.number(0) == 0 ? iso : plain));
    }

    /** A day with its time of day, or its hour and minute, where the table has them. */
    private Axis withClock(Axis days, List<String> stem) {
        String midnight =
                "CASE WHEN " + days.sql() + " = date_trunc('day', " + days.sql() + ") THEN " + days.sql() + " END";
        Optional<Axis> clocked = columns.stream()
                .filter(column -> column.column().notation() == Notation.TIME_OF_DAY
                        && stem(column.name()).equals(stem))
                .findFirst()
                .flatMap(clock -> extend(
                        days,
                        new Part(clock, clock.sql()),
                        TimeUnit.SECOND,
                        midnight + " + to_microseconds(epoch_us(" + clock.sql() + "))"));
        Optional<Axis> hours = part(Lexicon.HOUR, stem)
                .flatMap(hour -> extend(
                        days, hour, TimeUnit.HOUR, within(hour, 0, 24, midnight + " + to_hours(" + hour.sql() + ")")));
        Optional<Axis> minutes = hours.flatMap(axis -> part(Lexicon.MINUTE, stem)
                .flatMap(minute -> extend(
                        axis,
                        minute,
                        TimeUnit.MINUTE,
                        within(minute, 0, 59, axis.sql() + " + to_minutes(" + minute.sql() + ")"))));
        return clocked.or(() -> minutes).or(() -> hours).orElse(days);
    }

    /** The axis with one more part, if nearly every row then has a real time. */
    private Optional<Axis> extend(Axis axis, Part part, TimeUnit unit, String sql) {
        Row counts = loading.rows("SELECT count(" + sql + "), count(*), count(DISTINCT " + part.sql() + ") FROM raw")
                .get(0);
        return counts.number(0) < VALID * counts.number(1) || counts.number(2) < 2
                ? Optional.empty()
                : Optional.of(new Axis(
                        sql,
                        Stream.concat(
                                        axis.parts().stream(),
                                        Stream.of(new Column.Part(part.column().name(), unit)))
                                .toList()));
    }

    /** Whether no column of times says the same already. */
    private boolean isNew(Axis axis) {
        String unit = Ids.of(axis.parts().get(axis.parts().size() - 1).unit());
        return columns.stream()
                .filter(column -> column.is(Column.Kind.TIME))
                .noneMatch(column -> loading.rows("SELECT avg(CAST(date_trunc('" + unit + "', " + column.sql()
                                        + ") = date_trunc('" + unit + "', " + axis.sql() + ") AS INTEGER)) FROM raw")
                                .get(0)
                                .number(0)
                        > 0.5);
    }
}
