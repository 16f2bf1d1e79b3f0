package org.chartwright.data.clean.internal.mending;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;

/** SQL for the weeks of ISO 8601, whose year is that of their Thursday. */
final class IsoWeeks {
    private static final int LAST_COMMON = 52;

    private IsoWeeks() {}

    /** A week's Monday. */
    static String start(String year, String week) {
        return "(date_trunc('week', " + TimeParts.date(year, "1", "4") + ") + to_days(CAST(7 * (" + week
                + " - 1) AS INTEGER)))";
    }

    /**
     * The year that a week belongs to. Some systems pair its number with the calendar year of each day, so that the
     * week across New Year comes under two years. Its parts show by standing at the wrong end of their year's rows.
     */
    static String yearOf(Draft draft, String year, String week) {
        List<Row> weeks = draft.loading.rows("SELECT y, w, min(l), max(l) FROM (SELECT " + year + " AS y, " + week
                + " AS w, " + draft.line() + " AS l FROM raw)" + " WHERE y IS NOT NULL AND (w <= 2 OR w >= "
                + (LAST_COMMON - 1) + ") AND w BETWEEN 1 AND 53 GROUP BY y, w");
        Map<List<Integer>, Row> known = weeks.stream()
                .collect(Collectors.toMap(row -> List.of((int) row.number(0), (int) row.number(1)), row -> row));
        StringBuilder sql = new StringBuilder("(CASE WHEN false THEN 0");
        for (int y : known.keySet().stream()
                .map(key -> key.get(0))
                .distinct()
                .sorted()
                .toList()) {
            Optional<Row> second = Optional.ofNullable(known.get(List.of(y, 2)));
            Optional<Row> late = Optional.ofNullable(known.get(List.of(y, LAST_COMMON - 1)));
            boolean rising = second.isPresent()
                    && late.isPresent()
                    && second.get().number(2) < late.get().number(2);
            String when = " WHEN " + year + " = " + y + " AND " + week + " = ";
            if (LocalDate.of(y, 1, 1).get(IsoFields.WEEK_BASED_YEAR) < y
                    && second.isPresent()
                    && (rising || late.isEmpty() && !known.containsKey(List.of(y, weeksIn(y - 1) - 1)))) {
                sql.append(when + weeksIn(y - 1)
                        + (rising
                                ? " AND " + draft.line() + " < "
                                        + Formats.plain(second.get().number(2))
                                : "") + " THEN " + (y - 1));
            }
            if (LocalDate.of(y, 12, 31).get(IsoFields.WEEK_BASED_YEAR) > y
                    && late.isPresent()
                    && (rising || second.isEmpty())) {
                sql.append(when + 1
                        + (rising
                                ? " AND " + draft.line() + " > "
                                        + Formats.plain(late.get().number(3))
                                : "") + " THEN " + (y + 1));
            }
        }
        return sql + " ELSE " + year + " END)";
    }

    private static int weeksIn(int year) {
        return (int) LocalDate.of(year, 6, 1)
                .range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                .getMaximum();
    }
}
