package org.chartwright.challenges;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Support;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to dots and peaks that are a few things' values, repeated on each of their rows. */
public final class RepeatedValues implements Challenge {
    private static final int MOST_TRIED = 6;
    private static final int LEAST_THINGS = 4;
    /** Things have values of their own: at least this many for each. */
    private static final double VARIED = 0.5;
    /** A leader that loses this share of the gap was lifted by the repeats. */
    private static final double SHIFT = 0.15;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        List<Field> shown = Stream.concat(
                        question.value().stream(), question.by().stream().limit(1))
                .map(Binding::field)
                .toList();
        List<Claim.Correlation> lines =
                Contrast.all(Claim.Correlation.class, claims).toList();
        boolean peaks = question.by().stream().allMatch(Cloud::isContinuous)
                && question.value()
                        .filter(value -> value.slot().role() != Slot.Role.VALUE)
                        .isPresent()
                && Contrast.all(Claim.Value.class, claims)
                        .anyMatch(bin -> !bin.of().keys().isEmpty());
        if (chart.spec().fold().isPresent()) {
            return Optional.empty();
        }
        if (lines.isEmpty() && !peaks) {
            return question.value()
                    .filter(value -> value.is(FieldType.QUANTITATIVE)
                            && !value.isShare()
                            && !Support.isHandful(value.field().distinct() / 2.0))
                    .flatMap(value -> Contrast.in(claims).stream()
                            .filter(own -> Contrast.areMeans(own.numbers(), value))
                            .findFirst()
                            .flatMap(own -> parent(question, List.of(value.field()))
                                    .flatMap(parent -> ofMeans(chart, value, own, parent))));
        }
        return parent(question, shown).flatMap(parent -> {
            String repeated = "Each " + parent.phrase() + " has one value, which all of its rows repeat";
            if (peaks) {
                return Optional.of(Objection.of(repeated + ", so a peak may be only a few of them."));
            }
            Optional<Objection> few = lines.stream()
                    .mapToDouble(line -> chart.query(Query.of(Measure.of(Measure.Statistic.DISTINCT, parent.expr()))
                                    .where(chart.complete())
                                    .where(line.series()
                                            .map(level -> level.datum().rows())
                                            .orElse(List.of())))
                            .get(0)
                            .number(0))
                    .filter(count -> Support.isHandful(count / 2))
                    .mapToObj(count ->
                            Objection.of(repeated + ", so a slope rests on only " + Formats.count(count, "dot") + "."))
                    .findFirst();
            return few.or(() -> question.item()
                    .filter(item -> item.field().distinct() > parent.distinct())
                    .map(item -> Objection.of(
                            repeated + ", so a dot is not that of one " + item.phrase() + ".",
                            chart.spec().with(item.slot().name(), Encoding.of(parent.name())))));
        });
    }

    /** A thing with many rows outweighs the others of its group. */
    private static Optional<Objection> ofMeans(Chart chart, Binding value, Contrast contrast, Field parent) {
        Recount once = new Recount(
                chart,
                contrast.numbers(),
                Aggregate.MAX.of(value.field().expr()).then(Aggregate.MEAN, List.of(parent.expr())),
                contrast.numbers().rows());
        double own = once.value(contrast.high());
        return Optional.of(own)
                .filter(any -> contrast.high().value() - own > SHIFT * contrast.gap()
                        && once.cells().stream().anyMatch(cell -> once.value(cell) > own))
                .map(any -> Objection.of("Each " + parent.phrase()
                        + " counts once for each of its rows. Counted once, “" + Contrast.name(contrast.high())
                        + "” averages " + value.format(own) + ", and is not the highest."));
    }

    /** The coarsest field that fixes all the values. The sample shows that. */
    private static Optional<Field> parent(Question question, List<Field> shown) {
        Table sample = question.reading().table().sample();
        long values = shown.stream().mapToLong(Field::distinct).max().orElse(0);
        return question.reading().table().fields().stream()
                .filter(field -> (field.type().isCategory() || field.type() == FieldType.IDENTIFIER)
                        && shown.stream().noneMatch(own -> own.name().equals(field.name()))
                        && field.distinct() >= values
                        && VARIED * field.distinct() <= values
                        && field.distinct() >= LEAST_THINGS
                        && 1.5 * field.distinct() <= sample.rows())
                .sorted(Comparator.comparingLong(Field::distinct))
                .limit(MOST_TRIED)
                .filter(parent -> shown.stream()
                        .allMatch(field -> sample
                                .query(
                                        Query.of(
                                                        List.of(parent.expr()),
                                                        List.of(Measure.of(Measure.Statistic.DISTINCT, field.expr())))
                                                .where(Filter.present(parent.expr()))
                                                .top(1, 0),
                                        question.chart().monitor())
                                .stream()
                                .allMatch(row -> row.number(1) <= 1)))
                .findFirst();
    }
}
