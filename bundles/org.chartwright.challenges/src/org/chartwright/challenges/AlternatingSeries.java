package org.chartwright.challenges;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** Objects to a line that zigzags because it joins the rows of several series which never share a time. */
public final class AlternatingSeries implements Challenge {
    private static final int MOST_SERIES = 8;

    /** The line's steps are this many times those within its series. */
    private static final double JAGGED = 1.5;

    /** At least this share of its steps go from one series to another. */
    private static final double CROSSING = 0.75;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Reading reading = question.reading();
        List<Binding> by = question.by();
        if (by.size() != 1
                || !by.get(0).isTime()
                || by.get(0).field().distinct() != reading.table().rows()
                || question.chart().spec().fold().isPresent()
                || reading.table().rows() > Query.MAX_ROWS) {
            return Optional.empty();
        }
        return question.value()
                .filter(value -> !value.countsRows())
                .flatMap(value -> reading.fields().stream()
                        .filter(field -> field.type() == FieldType.NOMINAL
                                && field.distinct() <= MOST_SERIES
                                && reading.role(field.name()).value() != Reading.Role.CALENDAR_PART
                                && alternates(question.chart(), by.get(0), field, value))
                        .findFirst()
                        .map(field -> new Objection(
                                "The rows take turns by " + field.phrase()
                                        + ", so the line jumps from one series to another. Split it by " + field.name()
                                        + ".",
                                Colouring.by(question.chart(), field),
                                true)));
    }

    private static boolean alternates(Chart chart, Binding time, Field series, Binding value) {
        List<Row> rows = chart
                .query(Query.of(
                                List.of(time.key(), series.expr()),
                                List.of(Measure.of(
                                        Measure.Statistic.MEAN, value.field().expr())))
                        .where(chart.complete())
                        .where(Filter.present(series.expr())))
                .stream()
                .sorted(Comparator.comparingDouble(row -> row.number(0)))
                .toList();
        Collection<List<Row>> each = rows.stream()
                .collect(Collectors.groupingBy(row -> row.value(1)))
                .values();
        return rows.stream().map(row -> row.value(0)).distinct().count() == rows.size()
                && IntStream.range(1, rows.size())
                                .filter(i -> !rows.get(i)
                                        .value(1)
                                        .equals(rows.get(i - 1).value(1)))
                                .count()
                        >= CROSSING * rows.size()
                && steps(List.of(rows)) > JAGGED * steps(each);
    }

    /** The mean size of a step along some lines; NaN if they have none. */
    private static double steps(Collection<List<Row>> lines) {
        return lines.stream()
                .flatMapToDouble(line -> IntStream.range(1, line.size())
                        .mapToDouble(i ->
                                Math.abs(line.get(i).number(2) - line.get(i - 1).number(2))))
                .average()
                .orElse(Double.NaN);
    }
}
