package org.chartwright.detectors;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Bins;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Statistics;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.detectors.statistics.Summary;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** What stands out in one number: skew, outliers or two peaks. */
public final class Distributions implements Detector {
    private static final int LEAST_ROWS = 20;
    private static final double SKEWED = 1.5;
    /** A tail pulls the mean this share of the box from the median, and this many standard errors. */
    private static final double PULL = 0.15;

    private static final double PULL_ERRORS = 2.5;

    /** A valley lies this many standard errors under the lower peak, which has this share of the tallest bin's rows. */
    private static final double VALLEY_ERRORS = 4.5;

    private static final double PEAK = 0.25;
    private static final int BINS = 20;

    /** A field this important may be the target too. */
    private static final double NEAR_TARGET = 0.8;

    @Override
    public List<Insight> detect(Question question) {
        if (QuestionKind.of(question) != QuestionKind.NUMBER) {
            return List.of();
        }
        Binding number = question.value().orElseThrow();
        Field field = number.field();
        if ((question.chart().table().rows() < LEAST_ROWS || QuestionKind.role(question, number) == Reading.Role.COUNT)
                && question.reading().fields().size() > 1) {
            return List.of(Effect.NONE.as("spread", question));
        }
        Summary all = Summary.of(question.chart(), field);
        double pull = Math.abs(all.mean() - all.median());
        double beyond = Math.max(field.max() - all.high(), all.low() - field.min()) / (Summary.FENCE * all.box());
        boolean lone = Math.max(
                        field.quantile(1 - 1.0 / LEAST_ROWS) - all.high(), all.low() - field.quantile(1.0 / LEAST_ROWS))
                < all.box();
        if (Math.abs(field.skew()) > SKEWED
                && pull > all.box() * Math.max(PULL, PULL_ERRORS / Math.sqrt(all.rows()))
                && !lone) {
            return List.of(question.insight("skew", Math.min(1, pull / all.deviation()), Double.NaN));
        }
        if (all.box() > 0 && all.rows() >= LEAST_ROWS && beyond > 1) {
            return List.of(question.insight("outlier", 1 - 1 / Math.sqrt(beyond), Double.NaN));
        }
        List<Claim.Point> peaks = peaks(binned(question));
        return List.of(
                peaks.isEmpty()
                        ? question.insight(
                                "spread",
                                question.reading().importance(field.name()) > NEAR_TARGET ? QuestionKind.KNOWN : 0,
                                Double.NaN)
                        : question.insight(
                                "peaks",
                                1
                                        - peaks.get(2).value()
                                                / Math.min(
                                                        peaks.get(0).value(),
                                                        peaks.get(1).value()),
                                Double.NaN));
    }

    /** The same bins for every chart of a number, so that all get one answer. */
    public static Chart binned(Question question) {
        Chart chart = question.chart();
        Field field = question.value().orElseThrow().field();
        ChartSpec spec = ChartSpec.of("plain")
                .withFormulas(chart.spec().formulas())
                .withFilters(chart.spec().filters())
                .withFold(chart.spec().fold());
        return Chart.plain(
                spec.with("position", Encoding.of(field.name()).withBins(BINS).withLog(field.heavyTailed())),
                chart.source(),
                chart.monitor());
    }

    /** Two peaks and a valley that is less than half as high as either, by more than counting noise; else nothing. */
    public static List<Claim.Point> peaks(Chart plain) {
        Binding number = plain.first(Slot.Role.POSITION).orElseThrow();
        Bins bins = number.bins().orElseThrow();
        if (number.field().distinct() < 3L * bins.count()) {
            return List.of();
        }
        double[] counts = new double[bins.count()];
        plain.query(Query.of(List.of(bins.expr()), List.of(Measure.ROWS)).where(Filter.present(bins.expr())))
                .forEach(row -> counts[(int) row.number(0)] = row.number(1));
        IntFunction<Claim.Point> at = bin -> Claim.Point.of(counts[bin], Level.of(number, (double) bin));
        for (int valley = 1; valley < counts.length - 1; valley++) {
            int left = Statistics.highest(Arrays.copyOfRange(counts, 0, valley));
            int right = valley + 1 + Statistics.highest(Arrays.copyOfRange(counts, valley + 1, counts.length));
            double lower = Math.min(counts[left], counts[right]);
            if (counts[valley] < lower / 2
                    && lower > PEAK * counts[Statistics.highest(counts)]
                    && lower - counts[valley] > VALLEY_ERRORS * Math.sqrt(lower + counts[valley])) {
                return List.of(at.apply(left), at.apply(right), at.apply(valley));
            }
        }
        return List.of();
    }
}
