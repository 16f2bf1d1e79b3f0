package org.chartwright.data.related.stacks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.data.Names;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.Cycles;

/** The year, quarter, month or day that a file's or sheet's name gives. */
record NamedPeriod(LocalDate start, TimeUnit unit) {
    private static final String YEAR = "(?<!\\d)(?<year>(?:19|20)\\d\\d)";
    private static final String GAP = "[-_. ]";
    private static final String MONTH = "(?<month>0[1-9]|1[0-2])";
    private static final String LOOSE_MONTH = "(?<month>0?[1-9]|1[0-2])";
    private static final String DAY = "(?<day>0[1-9]|[12]\\d|3[01])";
    private static final String END = "(?!\\d)";
    private static final String QUARTER = "(?<!\\p{L})[qQ](?<month>[1-4])" + END;
    private static final int MONTHS_IN_QUARTER = 3;

    /** The finest first. A day before its month and year is left alone, since the two may be meant the other way. */
    private static final List<Map.Entry<Pattern, TimeUnit>> FORMS = List.of(
            form(YEAR + GAP + "?" + MONTH + GAP + "?" + DAY + END, TimeUnit.DAY),
            form(YEAR + GAP + "?" + QUARTER, TimeUnit.QUARTER),
            form(QUARTER + GAP + "?" + YEAR + END, TimeUnit.QUARTER),
            form(YEAR + "(?:" + GAP + "|[-_]?[mM])" + LOOSE_MONTH + END, TimeUnit.MONTH),
            form(YEAR + MONTH + END, TimeUnit.MONTH),
            form("(?<!\\d|\\d[-_.])" + LOOSE_MONTH + GAP + YEAR + END, TimeUnit.MONTH));

    private static final Pattern ONLY_YEAR = Pattern.compile(YEAR + END);
    private static final Pattern MONTH_AND_SHORT_YEAR = Pattern.compile("(\\p{L}{3,})[-_ ']?'?(\\d\\d)$");
    private static final int CENTURY = 2000;

    private static Map.Entry<Pattern, TimeUnit> form(String pattern, TimeUnit unit) {
        return Map.entry(Pattern.compile(pattern), unit);
    }

    /** Those of all names, if each gives one of the same unit. */
    static Optional<List<NamedPeriod>> of(List<String> names) {
        List<NamedPeriod> periods =
                names.stream().flatMap(name -> of(name).stream()).toList();
        if (periods.size() < names.size()
                || periods.stream().map(NamedPeriod::unit).distinct().count() > 1) {
            return Optional.empty();
        }
        // In "2010-11" and "2011-12" the second number is the year in which a season ends.
        boolean seasons = periods.stream()
                .allMatch(period -> period.unit == TimeUnit.MONTH
                        && period.start.getMonthValue() == (period.start.getYear() + 1) % 100);
        return Optional.of(periods.stream()
                        .map(period -> seasons ? new NamedPeriod(period.start.withMonth(1), TimeUnit.YEAR) : period)
                        .toList())
                .filter(all -> Set.copyOf(all).size() > 1);
    }

    private static Optional<NamedPeriod> of(String name) {
        for (Map.Entry<Pattern, TimeUnit> form : FORMS) {
            Matcher found = form.getKey().matcher(name);
            if (found.find()) {
                TimeUnit unit = form.getValue();
                int number = Integer.parseInt(found.group("month"));
                YearMonth month = YearMonth.of(
                        Integer.parseInt(found.group("year")),
                        unit == TimeUnit.QUARTER ? MONTHS_IN_QUARTER * (number - 1) + 1 : number);
                int day = unit == TimeUnit.DAY ? Integer.parseInt(found.group("day")) : 1;
                return Optional.of(month)
                        .filter(own -> own.isValidDay(day))
                        .map(own -> new NamedPeriod(own.atDay(day), unit));
            }
        }
        Matcher year = ONLY_YEAR.matcher(name);
        Matcher shortYear = MONTH_AND_SHORT_YEAR.matcher(name);
        int month = month(name);
        if (year.find()) {
            return Optional.of(new NamedPeriod(
                    LocalDate.of(Integer.parseInt(year.group("year")), Math.max(1, month), 1),
                    month > 0 ? TimeUnit.MONTH : TimeUnit.YEAR));
        }
        return shortYear.find() && month > 0
                ? Optional.of(new NamedPeriod(
                        LocalDate.of(CENTURY + Integer.parseInt(shortYear.group(2)), month, 1), TimeUnit.MONTH))
                : Optional.empty();
    }

    /** The month from 1 that a name gives, in words or in digits. */
    static Optional<Integer> monthOf(String name) {
        return of(name).filter(period -> period.unit == TimeUnit.MONTH || period.unit == TimeUnit.DAY)
                .map(period -> period.start.getMonthValue())
                .or(() -> Optional.of(month(name)).filter(month -> month > 0));
    }

    /** The month from 1 that a word of the name is, or else 0. */
    static int month(String name) {
        return Names.words(name).stream()
                .mapToInt(Cycles::month)
                .filter(month -> month > 0)
                .findFirst()
                .orElse(0);
    }

    double seconds() {
        return TimeUnit.toSeconds(start.atStartOfDay());
    }
}
