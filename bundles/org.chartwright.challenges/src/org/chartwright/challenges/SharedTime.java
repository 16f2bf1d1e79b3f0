package org.chartwright.challenges;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** Objects to a relation that only reflects when the rows were taken: two trends, or groups from different eras. */
public final class SharedTime implements Challenge {
    private static final int FEW_ROWS = 10;
    /** Time can only be behind a relation if it goes this strongly with both fields. */
    private static final double RELATED = 0.4;
    /** With time held fixed, a relation has turned round at this share of its size. */
    private static final double TURNED = 0.3;
    /** Under this share, most of it was the trends. */
    private static final double GONE = 0.55;
    /** Two places of a cycle are from different eras if their mean times lie this share of the whole span apart. */
    private static final double ERAS = 0.3;
    /** That takes so many rounds of the cycle. */
    private static final int ROUNDS = 4;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        if (question.value().isEmpty()
                || question.by().isEmpty()
                || question.chart().spec().fold().isPresent()) {
            return Optional.empty();
        }
        return question.reading()
                .time()
                .flatMap(time -> Contrast.onlyLine(claims)
                        .flatMap(line -> ofTrends(question, line, time).or(() -> ofSeasons(question, line, time)))
                        .or(() ->
                                Contrast.in(claims).stream().findFirst().flatMap(gap -> ofCycle(question, gap, time))));
    }

    private static Optional<Objection> ofTrends(Question question, Claim.Correlation line, Field time) {
        Reading reading = question.reading();
        List<String> pair = List.of(
                question.value().orElseThrow().field().name(),
                question.by().get(0).field().name());
        if (pair.stream()
                .anyMatch(name -> name.equals(time.name())
                        || reading.tie(name, time.name()).isPresent()
                        || reading.strength(name, time.name()) < RELATED)) {
            return Optional.empty();
        }
        Row with = question.chart()
                .query(Query.of(
                                Measure.of(Measure.Statistic.CORRELATION, line.x(), time.expr()),
                                Measure.of(Measure.Statistic.CORRELATION, line.y(), time.expr()),
                                Measure.of(Measure.Statistic.CORRELATION, line.x(), line.y()))
                        .where(question.chart().complete())
                        .where(Filter.present(time.expr())))
                .get(0);
        double left = (with.number(2) - with.number(0) * with.number(1))
                / Math.sqrt((1 - Math.pow(with.number(0), 2)) * (1 - Math.pow(with.number(1), 2)));
        boolean turned = left / line.r() < -TURNED;
        return Optional.of(left)
                .filter(any -> turned
                        || left / line.r() < GONE
                                && reading.commonCause(pair.get(0), pair.get(1)).isEmpty())
                .map(any -> new Objection(
                        "Both follow a trend over time, and without those trends r is " + Formats.fixed(left, 2) + ".",
                        List.of(),
                        turned));
    }

    /** What peaks in summer falls with what peaks in winter, whatever else joins them. */
    private static Optional<Objection> ofSeasons(Question question, Claim.Correlation line, Field time) {
        if (question.reading().shape().value() != Reading.Shape.TIME_SERIES
                || time.resolution() == TimeUnit.YEAR
                || time.max() - time.min() < ROUNDS * TimeUnit.YEAR.seconds()) {
            return Optional.empty();
        }
        Recount months = new Recount(
                question.chart(),
                Claim.Numbers.of(
                        Measure.of(Measure.Statistic.CORRELATION, line.x(), line.y()),
                        new Expr.Period(time.expr(), TimeUnit.MONTH_OF_YEAR)));
        double within = Statistics.mean(
                months.cells().stream().mapToDouble(months::value).toArray());
        return Optional.of(within)
                .filter(any -> within / line.r() < -TURNED)
                .map(any -> Objection.of("Both follow the seasons, and within the same month r averages "
                        + Formats.fixed(within, 2) + "."));
    }

    private static Optional<Objection> ofCycle(Question question, Contrast contrast, Field time) {
        Binding place = question.by().get(0);
        double span = time.max() - time.min();
        if (!place.is(FieldType.TEMPORAL)
                || !place.timeUnit().isCyclic()
                || contrast.numbers().keys().indexOf(place.key()) != 0
                || span < ROUNDS * length(place.timeUnit()).seconds()) {
            return Optional.empty();
        }
        Recount times = new Recount(question.chart(), contrast.numbers(), Aggregate.MEAN.of(time.expr()), List.of());
        // Among counts, a few rows lie wherever chance put them, and that they are few is the finding.
        Recount rows = new Recount(question.chart(), contrast.numbers(), Measure.ROWS, List.of());
        if (question.chart()
                        .first(Slot.Role.VALUE)
                        .filter(value -> value.aggregate().addsUp())
                        .isPresent()
                && rows.value(contrast.low()) < FEW_ROWS
                && rows.value(contrast.high()) > FEW_ROWS * FEW_ROWS) {
            return Optional.empty();
        }
        return Optional.of(Objection.of(
                        "The rows of " + Contrast.name(contrast.high()) + " and of " + Contrast.name(contrast.low())
                                + " are from different stretches of time, so their gap is no part of a cycle."))
                .filter(any -> Math.abs(times.value(contrast.high()) - times.value(contrast.low())) > ERAS * span);
    }

    private static TimeUnit length(TimeUnit cycle) {
        return cycle == TimeUnit.HOUR_OF_DAY ? TimeUnit.DAY : cycle == TimeUnit.WEEKDAY ? TimeUnit.WEEK : TimeUnit.YEAR;
    }
}
