package org.chartwright.data.calendar;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.TimeUnit;

/**
 * The periods that a condition names in words: "last full month", "last 12 months", "year to date", "Q2 FY2020".
 *
 * @param starts in order
 * @param running whether its one period is not over
 */
public record NamedPeriods(TimeUnit unit, List<Double> starts, boolean running) {
    /** What a monthly report is about. */
    public static final String LAST_MONTH = "last full month";

    private static final List<String> USUAL = List.of(
            "last full week",
            LAST_MONTH,
            "last full quarter",
            "last full year",
            "last 30 days",
            "last 12 months",
            "last 12 full months",
            "month to date",
            "quarter to date",
            "year to date");

    private static final int MOST = 1000;
    private static final String UNIT = "(day|week|month|quarter|year)";
    private static final Pattern LAST =
            Pattern.compile("last (?:(\\d{1,9}) )?(full |complete )?(?:fiscal )?" + UNIT + "s?");
    private static final Pattern CURRENT =
            Pattern.compile("(?:this|current) (?:fiscal )?" + UNIT + "|(?:fiscal )?" + UNIT + " to date");
    private static final Pattern FIXED = Pattern.compile("(?:q([1-4]) )?(fy ?)?(\\d{4})");
    private static final Pattern MONTH = Pattern.compile("([a-z]{3,9}) (\\d{4})");

    private NamedPeriods(TimeUnit unit, List<Double> starts) {
        this(unit, starts, false);
    }

    /** What a person can choose from, as far as a field's times are fine enough. */
    public static List<String> usual(Field time) {
        return USUAL.stream()
                .filter(name -> Stream.of(TimeUnit.DAY, TimeUnit.WEEK, TimeUnit.MONTH, TimeUnit.QUARTER, TimeUnit.YEAR)
                        .anyMatch(unit -> name.contains(unit.noun()) && unit.compareTo(time.resolution()) >= 0))
                .toList();
    }

    private static String plain(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[-\\s]+", " ")
                .replaceFirst("^((?:fy ?)?\\d{4}) ?(q[1-4])$", "$2 $1");
    }

    /** Whether it goes by the data's last date. */
    public static boolean isRelative(Condition condition) {
        return condition.values().stream()
                .map(NamedPeriods::plain)
                .anyMatch(text ->
                        LAST.matcher(text).matches() || CURRENT.matcher(text).matches());
    }

    /** Nothing for a time in ISO 8601, or any other text. */
    static Optional<NamedPeriods> of(String given, BusinessCalendar calendar, Supplier<Coverage> coverage) {
        String text = plain(given);
        Matcher last = LAST.matcher(text);
        if (last.matches()) {
            TimeUnit unit = Ids.parse(TimeUnit.class, "time unit", last.group(3));
            int count = last.group(1) == null ? 1 : Integer.parseInt(last.group(1));
            if (count < 1 || count > MOST) {
                throw new UsageException("\"" + given + "\" must name from 1 to " + Formats.number(MOST) + " periods.");
            }
            double end = last.group(2) != null || last.group(1) == null
                    ? coverage.get().lastFull(unit)
                    : calendar.start(coverage.get().last(), unit);
            return Optional.of(new NamedPeriods(
                    unit,
                    IntStream.rangeClosed(1 - count, 0)
                            .mapToObj(back -> unit.plus(end, back))
                            .toList()));
        }
        Matcher current = CURRENT.matcher(text);
        if (current.matches()) {
            TimeUnit unit = Ids.parse(TimeUnit.class, "time unit", current.group(current.group(1) == null ? 2 : 1));
            Coverage covered = coverage.get();
            double start = calendar.start(covered.last(), unit);
            return Optional.of(
                    new NamedPeriods(unit, List.of(start), unit != TimeUnit.DAY && start > covered.lastFull(unit)));
        }
        return fixed(text, calendar);
    }

    private static Optional<NamedPeriods> fixed(String text, BusinessCalendar calendar) {
        Matcher month = MONTH.matcher(text);
        if (month.matches()) {
            return Stream.of(Month.values())
                    .filter(each -> Ids.of(each).startsWith(month.group(1)))
                    .findFirst()
                    .map(each -> new NamedPeriods(
                            TimeUnit.MONTH,
                            List.of(TimeUnit.MONTH.plus(
                                    TimeUnit.startOfYear(Integer.parseInt(month.group(2))), each.ordinal()))));
        }
        Matcher fixed = FIXED.matcher(text);
        if (!fixed.matches() || fixed.group(1) == null && fixed.group(2) == null) {
            return Optional.empty();
        }
        if (fixed.group(2) == null && calendar.shifts(TimeUnit.QUARTER)) {
            throw new UsageException("Quarters are fiscal here. Write Q" + fixed.group(1) + " FY" + fixed.group(3)
                    + ", or name the months.");
        }
        double year = calendar.startOfYear(Integer.parseInt(fixed.group(3)));
        return Optional.of(
                fixed.group(1) == null
                        ? new NamedPeriods(TimeUnit.YEAR, List.of(year))
                        : new NamedPeriods(
                                TimeUnit.QUARTER,
                                List.of(TimeUnit.QUARTER.plus(year, Integer.parseInt(fixed.group(1)) - 1))));
    }

    /** The first moment after them. */
    public double end() {
        return unit.plus(starts.get(starts.size() - 1), 1);
    }

    /** "Nov 2019", "2019 to date", or "Dec 2018 to Nov 2019". */
    public String label(BusinessCalendar calendar) {
        return calendar.label(starts.get(0), unit)
                + (starts.size() > 1
                        ? " to " + calendar.label(starts.get(starts.size() - 1), unit)
                        : running ? " to date" : "");
    }
}
