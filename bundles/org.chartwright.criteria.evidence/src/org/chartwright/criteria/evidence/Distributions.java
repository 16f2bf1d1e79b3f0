package org.chartwright.criteria.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Bins;
import org.chartwright.chart.Chart;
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
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Finding;

/** What stands out in one field: uneven categories, skew, outliers or two peaks. */
final class Distributions {
    private static final int MIN_ROWS = 20;

    private Distributions() {}

    static List<Signal> ofCategory(Candidate candidate, Binding group) {
        Chart chart = candidate.chart();
        Field field = group.field();
        double present = chart.table().rows()
                * (1 - (double) field.missing() / candidate.survey().table().rows());
        if (field.distinct() > 0.6 * candidate.survey().table().rows()
                && candidate.survey().fields().size() > 1) {
            return List.of();
        }
        List<Row> counts = chart.query(Query.of(List.of(group.key()), List.of(Measure.ROWS))
                .where(Filter.present(group.key()))
                .top(1000, 0));
        double levels = group.is(FieldType.TEMPORAL) ? counts.size() : field.distinct();
        double chi = counts.stream()
                        .mapToDouble(row -> row.number(1) * row.number(1) * levels / present)
                        .sum()
                - present;
        Effect uneven = new Effect(
                Math.sqrt(Math.max(0, chi - levels + 1) / (Math.max(0, chi) + present)),
                Effect.chiSquared(chi, levels - 1));
        boolean stands = uneven.size() > 0.2 && uneven.holds(candidate);
        // One value in nearly every row is lopsided, but leaves little to compare.
        double lead = counts.isEmpty() ? 0 : counts.get(0).number(1) / present;
        return List.of(Signal.plain(
                "uneven count",
                stands ? Finding.Kind.FEATURE : Finding.Kind.FLAT,
                stands ? Math.min(0.8, 1.15 * uneven.size()) * (lead > 0.8 || levels > 20 ? 0.7 : 1) : 0,
                List.of(group),
                () -> Captions.frequencies(group, counts, chart, stands)));
    }

    static List<Signal> ofNumber(Candidate candidate, Binding number) {
        Chart chart = candidate.chart();
        Field field = number.field();
        List<Binding> about = List.of(number);
        if (chart.table().rows() < MIN_ROWS && candidate.survey().fields().size() > 1) {
            return List.of();
        }
        Expr value = field.expr();
        Row all = summary(chart, field);
        double rows = all.number(0);
        double q1 = all.number(2);
        double median = all.number(3);
        double q3 = all.number(4);
        String middle = "half of the values lie between " + number.format(q1) + " and " + number.format(q3);
        double lean = (all.number(1) - median) / Math.sqrt(all.number(5));
        if (Math.abs(field.skew()) > 1.5
                && Math.abs(all.number(1) - median) > (q3 - q1) * Math.max(0.15, 2.5 / Math.sqrt(rows))) {
            double far = lean > 0 ? field.max() : field.min();
            return List.of(Signal.plain(
                    "skew",
                    Finding.Kind.FEATURE,
                    Math.min(0.75, 0.35 + Math.abs(lean)),
                    about,
                    () -> Grammar.says(
                            field.phrase(),
                            "is skewed: the median is " + number.format(median) + ", but a long tail reaches "
                                    + number.format(far) + " and pulls the average to "
                                    + number.format(all.number(1)))));
        }
        double fence = 3.5 * (q3 - q1);
        if (q3 > q1 && rows >= 30 && (field.max() > q3 + fence || field.min() < q1 - fence)) {
            boolean above = field.max() - q3 > q1 - field.min();
            double bound = above ? q3 + fence : q1 - fence;
            return List.of(Signal.plain(
                    "outlier",
                    Finding.Kind.FEATURE,
                    Math.min(0.85, 0.25 * (above ? field.max() - q3 : q1 - field.min()) / fence),
                    about,
                    () -> {
                        double beyond = chart.query(Query.of(Measure.ROWS)
                                        .where(Filter.of(value, above ? Filter.Test.ABOVE : Filter.Test.BELOW, bound)))
                                .get(0)
                                .number(0);
                        return Formats.count(beyond, "value") + (beyond == 1 ? " lies" : " lie") + " far "
                                + (above ? "above" : "below") + " the rest, as far as "
                                + number.format(above ? field.max() : field.min()) + "; " + middle + ".";
                    }));
        }
        Optional<Signal> peaks = twoPeaks(candidate, number);
        return List.of(peaks.orElseGet(
                () -> Signal.plain("spread", Finding.Kind.OVERVIEW, 0.1, about, () -> Captions.spread(chart, number))));
    }

    /** The count, mean, three quartiles and variance. */
    static Row summary(Chart chart, Field field) {
        Expr value = field.expr();
        return chart.query(Query.of(
                        Aggregate.COUNT.of(value),
                        Aggregate.MEAN.of(value),
                        Measure.quantile(value, 0.25),
                        Measure.quantile(value, 0.5),
                        Measure.quantile(value, 0.75),
                        Measure.of(Measure.Statistic.VARIANCE, value)))
                .get(0);
    }

    /** A valley that is less than half as high as the peaks on both sides, by more than counting noise. */
    private static Optional<Signal> twoPeaks(Candidate candidate, Binding number) {
        if (number.bins().isEmpty()
                || number.field().distinct() < 3L * number.bins().get().count()) {
            return Optional.empty();
        }
        Bins bins = number.bins().get();
        double[] counts = new double[bins.count()];
        candidate
                .chart()
                .query(Query.of(List.of(bins.expr()), List.of(Measure.ROWS)).where(Filter.present(bins.expr())))
                .forEach(row -> counts[(int) row.number(0)] = row.number(1));
        double tallest = counts[Statistics.highest(counts)];
        for (int valley = 1; valley < counts.length - 1; valley++) {
            int left = Statistics.highest(Arrays.copyOfRange(counts, 0, valley));
            int right = valley + 1 + Statistics.highest(Arrays.copyOfRange(counts, valley + 1, counts.length));
            double lower = Math.min(counts[left], counts[right]);
            if (counts[valley] < lower / 2
                    && lower > tallest / 4
                    && lower - counts[valley] > 4.5 * Math.sqrt(lower + counts[valley])) {
                return Optional.of(Signal.plain(
                        "second peak",
                        Finding.Kind.FEATURE,
                        0.7,
                        List.of(number),
                        () -> Grammar.says(
                                number.field().phrase(),
                                "has separate peaks, such as at " + bins.label(left) + " and at "
                                        + bins.label(right))));
            }
        }
        return Optional.empty();
    }
}
