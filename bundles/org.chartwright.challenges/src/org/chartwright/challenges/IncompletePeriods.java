package org.chartwright.challenges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/**
 * Objects to totals that are low only because the rows stop inside the last period, or cover some months more often.
 */
public final class IncompletePeriods implements Challenge {
    /** The last period has under this share of the rows of each of so many before it, which is beyond chance. */
    private static final double LACKING = 0.75;

    private static final double LACKING_AMONG_FEW = 0.25;
    private static final int BEFORE = 3;
    private static final double ERRORS = 3;

    /** From this many years on, one more hardly shows. */
    private static final int MANY_YEARS = 8;

    private static final int MONTHS = 12;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        if (chart.first(Slot.Role.VALUE)
                .filter(value -> value.aggregate().addsUp() && value.encoding().calculation() == Calculation.NONE)
                .isEmpty()) {
            return suddenEnd(question, claims);
        }
        return chart.first(Slot.Role.POSITION)
                .flatMap(position -> shortPeriod(question, position))
                .or(() -> ofPosition(question))
                .or(() -> suddenEnd(question, claims));
    }

    /**
     * Every member may have a row for a last day that was only begun. A real crash looks the same, so this only warns.
     */
    private static Optional<Objection> suddenEnd(Question question, List<Claim> claims) {
        return Contrast.all(Claim.Extreme.class, claims)
                .filter(end -> !end.highest()
                        && question.by().size() == 1
                        && question.by().get(0).isTime()
                        && question.chart().first(Slot.Role.POSITION).isPresent()
                        && question.value()
                                .filter(value -> value.slot().role() == Slot.Role.VALUE
                                        && value.field().min() >= 0)
                                .isPresent())
                .findFirst()
                .flatMap(lowest -> {
                    double[] line = Grid.of(question.chart()).line(0);
                    return Optional.of(new Objection(
                                    lowest.point().first().label()
                                            + " is the last period and far under all others, so it may be incomplete.",
                                    List.of(),
                                    false))
                            .filter(any -> line.length > MONTHS
                                    && line[line.length - 1] == lowest.point().value()
                                    && lowest.point().value()
                                            < LACKING * Statistics.quantile(Arrays.copyOf(line, line.length - 1), 0));
                });
    }

    /** A column of years or months does not show that the dates beside it fill one of them only in part. */
    private static Optional<Objection> shortPeriod(Question question, Binding position) {
        Chart chart = question.chart();
        Reading reading = question.reading();
        return reading.time()
                .filter(time -> reading.key().contains(time)
                        && chart.spec().fold().isEmpty()
                        && (position.isTime()
                                || reading.role(position.field().name()).value() == Reading.Role.CALENDAR_PART)
                        && time.distinct() >= MONTHS * position.field().distinct()
                        && reading.tie(time.name(), position.field().name()).isPresent())
                .flatMap(time -> {
                    List<Row> periods = chart.query(Query.of(
                                    List.of(position.key()),
                                    List.of(Measure.of(Measure.Statistic.DISTINCT, time.expr())))
                            .where(chart.complete()));
                    double usual = Statistics.quantile(
                            periods.stream().mapToDouble(row -> row.number(1)).toArray(), 0.5);
                    List<Object> lacking = periods.stream()
                            .filter(row -> row.number(1) < LACKING * usual)
                            .map(row -> row.value(0))
                            .toList();
                    String names =
                            Formats.list(lacking.stream().map(position::label).toList());
                    return lacking.stream()
                            .findFirst()
                            .map(any -> Objection.of(
                                    "The rows cover only a part of " + names + ", so the totals cannot be compared.",
                                    Narrowing.only(
                                            chart,
                                            "whole periods",
                                            List.of(Narrowing.on(position.field(), Filter.Test.NOT_IN, lacking)))));
                });
    }

    private static Optional<Objection> ofPosition(Question question) {
        Chart chart = question.chart();
        return chart.first(Slot.Role.POSITION)
                .flatMap(position -> position.isTime()
                        ? cutOff(chart, position)
                        : question.reading()
                                .time()
                                .filter(time -> isPartOfYear(question, position, time))
                                .flatMap(time ->
                                        unevenMonths(chart, chart.table().field(time.name()))));
    }

    /** Where the times are finer than the periods, the chart itself knows and marks a part of one. */
    private static Optional<Objection> cutOff(Chart chart, Binding time) {
        if (time.timeUnit().compareTo(time.field().resolution()) > 0) {
            return Optional.empty();
        }
        List<Row> periods =
                chart.query(Query.of(List.of(time.key()), List.of(Measure.ROWS)).where(chart.complete()));
        if (periods.size() < 2) {
            return Optional.empty();
        }
        Row last = periods.get(periods.size() - 1);
        double[] before = periods.subList(Math.max(0, periods.size() - 1 - BEFORE), periods.size() - 1).stream()
                .mapToDouble(row -> row.number(1))
                .toArray();
        double usual = Arrays.stream(before).min().orElseThrow();
        boolean falling = before[before.length - 1] < LACKING * before[0];
        double lacking = periods.size() > BEFORE + 1 ? LACKING : LACKING_AMONG_FEW;
        return falling || last.number(1) >= Math.min(lacking * usual, usual - ERRORS * Math.sqrt(usual))
                ? Optional.empty()
                : Optional.of(Objection.of(
                        time.label(last.value(0)) + " has only " + Formats.count(last.number(1), "row") + ", against "
                                + Formats.number(before[before.length - 1]) + " just before, and may be incomplete.",
                        Narrowing.only(
                                chart,
                                "times before " + time.label(last.value(0)) + ", which may be incomplete",
                                List.of(Narrowing.on(time.field(), Filter.Test.BELOW, List.of(last.value(0)))))));
    }

    private static boolean isPartOfYear(Question question, Binding position, Field time) {
        String name = position.field().name();
        return time.resolution().compareTo(TimeUnit.QUARTER) <= 0
                && (position.is(FieldType.TEMPORAL)
                        ? position.timeUnit() == TimeUnit.MONTH_OF_YEAR && name.equals(time.name())
                        : question.reading().role(name).value() == Reading.Role.CALENDAR_PART
                                && (Lexicon.MONTH.in(position.field().heading())
                                        || Lexicon.QUARTER.in(position.field().heading()))
                                && !Lexicon.DAY.in(position.field().heading()));
    }

    private static Optional<Objection> unevenMonths(Chart chart, Field time) {
        double first = TimeUnit.MONTH.of(time.min());
        long months = Math.round((TimeUnit.MONTH.of(time.max()) - first) / TimeUnit.MONTH.seconds())
                + (time.resolution() == TimeUnit.QUARTER ? MONTHS / 4 : 1);
        long years = months / MONTHS;
        if (years == 0 || years >= MANY_YEARS || months % MONTHS == 0) {
            return Optional.empty();
        }
        return Optional.of(Objection.of(
                "The rows cover some months in " + (years + 1) + " years and others in only " + years
                        + ", so their totals cannot be compared.",
                Narrowing.only(
                        chart,
                        years == 1 ? "the first whole year" : "the first " + years + " whole years",
                        List.of(Narrowing.on(time, Filter.Test.BELOW, List.of(TimeUnit.YEAR.plus(first, years)))))));
    }
}
