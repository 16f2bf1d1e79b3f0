package org.chartwright.challenges;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Support;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Notation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** Objects to what is said of lengths of time that were cut short when the table was made. */
public final class UnfinishedSpells implements Challenge {
    private static final int LEAST_PERIODS = 5;
    private static final double STRAIGHT = -0.9;
    /** The starts span this many times the window in which all rows ended. */
    private static final double WINDOW = 2.5;
    /** The longest spell shrinks by the time that passes, give or take this share. */
    private static final double TOLERANCE = 0.3;

    private static final List<TimeUnit> UNITS = List.of(TimeUnit.DAY, TimeUnit.WEEK, TimeUnit.MONTH, TimeUnit.YEAR);

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        return question.by().stream()
                .limit(1)
                .flatMap(start -> byWindow(question.reading(), start).stream())
                .findFirst()
                .or(() -> ofValue(question));
    }

    /** Rows that were chosen by when they ended hold, of earlier starts, only the slowest. */
    private static Optional<Objection> byWindow(Reading reading, Binding start) {
        Field time = start.field();
        double span = time.max() - time.min();
        return reading.table().fields().stream()
                .filter(end -> start.is(FieldType.TEMPORAL)
                        && !Lexicon.PAST.in(time.heading())
                        && Stream.of(time, end)
                                .allMatch(each -> each.type() == FieldType.TEMPORAL
                                        && each.notation() == Notation.PLAIN
                                        && each.resolution().compareTo(TimeUnit.DAY) <= 0
                                        && each.distinct() > LEAST_PERIODS * LEAST_PERIODS)
                        && end.missing() == 0
                        && !end.hidden()
                        && time.quantile(0.5) >= end.min()
                        && WINDOW * (end.max() - end.min()) < span
                        && Math.abs(end.max() - time.max()) < (end.max() - end.min()) / WINDOW)
                .findFirst()
                .map(end -> Objection.of("Every " + end.phrase() + " is from " + end.format(end.min())
                        + " on, so earlier times of " + time.phrase() + " may lack most of their rows."));
    }

    private static Optional<Objection> ofValue(Question question) {
        return question.value()
                .filter(value -> !question.by().isEmpty()
                        && question.chart().spec().fold().isEmpty())
                .flatMap(value -> question.by().get(0).isTime()
                        ? byStart(question, value, question.by().get(0))
                        : byLength(value, question.by().get(0)));
    }

    /** Whoever had the event stopped being watched, so the length is its effect. */
    private static Optional<Objection> byLength(Binding value, Binding length) {
        return Optional.of(Objection.of(Formats.capitalise(length.field().phrase())
                        + " ends when the event comes, so a rate by it says nothing of the risk over time."))
                .filter(any -> value.isShare()
                        && Lexicon.ENDING.in(value.field().heading())
                        && length.is(FieldType.QUANTITATIVE)
                        && Lexicon.FOLLOW_UP.is(length.field().heading()));
    }

    /** What began later has had less time, which shows in a ceiling that falls as fast as the clock runs. */
    private static Optional<Objection> byStart(Question question, Binding value, Binding start) {
        Field length = value.field();
        if (value.isShare()
                || !value.aggregate().isAverage()
                || question.isSummary()
                || length.min() < 0
                || !(length.max() * TimeUnit.YEAR.seconds()
                        >= (start.field().max() - start.field().min()) / 2)) {
            return Optional.empty();
        }
        List<Row> periods = question
                .chart()
                .query(Query.of(List.of(start.key()), List.of(Aggregate.MAX.of(length.expr()), Measure.ROWS))
                        .where(question.chart().complete()))
                .stream()
                .filter(row -> !Support.isHandful(row.number(2)))
                .toList();
        double[] times = periods.stream().mapToDouble(row -> row.number(0)).toArray();
        double[] longest = periods.stream().mapToDouble(row -> row.number(1)).toArray();
        double r = Statistics.correlation(times, longest);
        double slope = r * Statistics.deviation(longest) / Statistics.deviation(times);
        return Optional.of(Objection.of("Later rows have had less time, so " + length.phrase() + " falls by itself."))
                .filter(any -> periods.size() >= LEAST_PERIODS
                        && r < STRAIGHT
                        && UNITS.stream().anyMatch(unit -> Math.abs(slope * unit.seconds() + 1) < TOLERANCE));
    }
}
