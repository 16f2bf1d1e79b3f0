package org.chartwright.data.clean.internal.mending;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.model.CleaningStep;

/** Numbers and dates that stand for no value, or are slips of the hand. They become missing, with a note. */
final class Placeholders implements Rule {
    private static final String NO_READING = "(-999, -9999, -99999)";

    /** The zeros and ends of time of common programs and databases. */
    private static final Pattern NO_DATE = Pattern.compile(
            "(0001|1753|1800|1900|1901|1904|1970)-01-01|1899-12-3[01]|(2099|2999|3000|4712|9999)-(01-01|12-31)");

    /** The square of a larger number is too large for a double. Programs write such for no value. */
    private static final double HUGE = 1e150;

    private static final double YEAR = TimeUnit.YEAR.seconds();

    /** A stray date lies at least this many years from the others. */
    private static final double LEAST_GAP = 5;

    /** Unless it is a known placeholder, it also lies this many times the others' span from them, and is rare. */
    private static final double FAR = 10;

    private static final double RARE = 0.01;
    private static final int LEAST_OTHERS = 8;

    /** The dates of one year. */
    private record Stretch(double first, double last, double rows, double line, double yearStarts) {}

    @Override
    public CleaningStep step() {
        return CleaningStep.PLACEHOLDERS;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        Loading loading = draft.loading;
        List<Converted> open = draft.columns.stream()
                .filter(column -> column.is(Column.Kind.NUMBER) || column.is(Column.Kind.TIME))
                .filter(column -> loading.source
                        .override(column.name())
                        .type()
                        .map(type -> type == FieldType.QUANTITATIVE || type == FieldType.TEMPORAL)
                        .orElse(true))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        Row seen = loading.rows(open.stream()
                        .map(column -> column.is(Column.Kind.NUMBER)
                                ? "CASE WHEN max(abs(" + column.sql() + ")) >= " + HUGE + " THEN " + HUGE + " ELSE min("
                                        + column.sql() + ") END"
                                : "epoch(max(" + column.sql() + ")) - epoch(min(" + column.sql() + "))")
                        .collect(Collectors.joining(", ", "SELECT ", " FROM raw")))
                .get(0);
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).is(Column.Kind.NUMBER) && seen.number(i) >= HUGE) {
                found.accept(huge(draft, open.get(i)));
            } else if (open.get(i).is(Column.Kind.NUMBER)
                    && Formats.plain(seen.number(i)).matches("-9{3,5}")) {
                readings(draft, open.get(i), seen.number(i)).ifPresent(found);
            } else if (open.get(i).is(Column.Kind.TIME) && seen.number(i) > LEAST_GAP * YEAR) {
                dates(draft, open.get(i)).ifPresent(found);
            }
        }
    }

    private static Mend huge(Draft draft, Converted column) {
        String is = "abs(" + column.sql() + ") >= " + HUGE;
        return new Mend(
                column.name() + ": "
                        + Formats.count(
                                draft.row("SELECT count(*) FROM raw WHERE " + is)
                                        .number(0),
                                "number")
                        + " of more than 150 digits counted as missing, since nothing can be computed from such.",
                () -> draft.loading.execute("UPDATE raw SET " + column.sql() + " = NULL WHERE " + is));
    }

    /** Loggers write −999 for no reading. It is one only where no other value comes near it. */
    private static Optional<Mend> readings(Draft draft, Converted column, double least) {
        String c = column.sql();
        String is = c + " IN " + NO_READING;
        return Optional.of(draft.row("SELECT count(*) FILTER (" + is + "), min(" + draft.line() + ") FILTER (" + is
                        + "), min(" + c + ") FILTER (NOT " + is + ") FROM raw"))
                .filter(found -> found.number(2) > -100 && found.number(0) > 1)
                .map(found -> new Mend(
                        column.name() + ": " + Formats.count(found.number(0), "cell") + " such as "
                                + Formats.plain(least) + " on " + draft.staged().lineWord() + " "
                                + Formats.plain(found.number(1))
                                + " counted as missing. Use --missing to choose the words for that.",
                        () -> draft.loading.execute("UPDATE raw SET " + c + " = NULL WHERE " + is)));
    }

    /** Takes the years around the middle row for the table's own, and goes outwards for as long as they connect. */
    private static Optional<Mend> dates(Draft draft, Converted column) {
        Loading loading = draft.loading;
        Staged staged = draft.staged();
        String c = column.sql();
        List<Stretch> years = loading
                .rows("SELECT epoch(min(" + c + ")), epoch(max(" + c + ")), count(*), min(" + staged.line()
                        + "), count(*) FILTER (dayofyear(" + c + ") IN (1, 365, 366)) FROM raw WHERE " + c
                        + " IS NOT NULL GROUP BY year(" + c + ") ORDER BY 1")
                .stream()
                .map(row -> new Stretch(row.number(0), row.number(1), row.number(2), row.number(3), row.number(4)))
                .toList();
        List<Stretch> own = new ArrayList<>(years);
        List<Stretch> others =
                years.stream().filter(year -> !isPlaceholder(year)).toList();
        // In a series of years, 1 January 1900 is a year like any other.
        if (!others.isEmpty() && sum(others, Stretch::yearStarts) * 2 < sum(others, Stretch::rows)) {
            own.removeIf(year -> isPlaceholder(year) && gap(year, others) > LEAST_GAP * YEAR);
        }
        List<Stretch> bulk = bulk(own);
        if (sum(bulk, Stretch::rows) >= LEAST_OTHERS) {
            double span = bulk.get(bulk.size() - 1).last() - bulk.get(0).first();
            own.removeIf(year -> gap(year, bulk) > Math.max(LEAST_GAP * YEAR, FAR * span));
        }
        List<Stretch> strays =
                years.stream().filter(year -> !own.contains(year)).toList();
        return strays.stream()
                .min(Comparator.comparingDouble(Stretch::line))
                .map(example -> new Mend(
                        column.name() + ": " + Formats.count(sum(strays, Stretch::rows), "date")
                                + " far from all the others counted as missing, such as " + Formats.iso(example.first())
                                + " on " + staged.lineWord() + " " + Formats.plain(example.line())
                                + ". Use --missing NA to keep such dates.",
                        () -> loading.execute("UPDATE raw SET " + c + " = NULL WHERE epoch(" + c + ") NOT BETWEEN "
                                + Formats.plain(own.get(0).first() - 1) + " AND "
                                + Formats.plain(own.get(own.size() - 1).last() + 1))));
    }

    private static boolean isPlaceholder(Stretch year) {
        return year.last() - year.first() < TimeUnit.DAY.seconds()
                && NO_DATE.matcher(Formats.iso(TimeUnit.DAY.of(year.first()))).matches();
    }

    /** The years without those at either end that hold only a rare few of the rows. */
    private static List<Stretch> bulk(List<Stretch> years) {
        double rare = Math.max(1, RARE * sum(years, Stretch::rows));
        int from = 0;
        for (double rows = years.get(0).rows();
                rows <= rare && from < years.size() - 1;
                rows += years.get(from).rows()) {
            from++;
        }
        int to = years.size() - 1;
        for (double rows = years.get(to).rows();
                rows <= rare && to > from;
                rows += years.get(to).rows()) {
            to--;
        }
        return List.copyOf(years.subList(from, to + 1));
    }

    /** How far a year lies outside the range of others; not positive inside it. */
    private static double gap(Stretch year, List<Stretch> others) {
        return Math.max(
                others.get(0).first() - year.last(),
                year.first() - others.get(others.size() - 1).last());
    }

    private static double sum(List<Stretch> years, ToDoubleFunction<Stretch> part) {
        return years.stream().mapToDouble(part).sum();
    }
}
