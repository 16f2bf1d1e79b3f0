package org.chartwright.detectors.wording;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Ratio;
import org.chartwright.detectors.Distributions;
import org.chartwright.detectors.statistics.Summary;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for the spread of one number. */
public final class Distribution implements Template {
    @Override
    public Sentence tell(Insight insight, Question question) {
        Binding number = question.value().orElseThrow();
        Field field = number.field();
        Noun subject = Noun.of(field.phrase());
        Summary all = Summary.of(question.chart(), field);
        Function<Claim, Sentence> said = claim ->
                Sentence.of("{}", number.format(claim.points().get(0).value())).claiming(claim);
        Claim.Quantile least = new Claim.Quantile(field.expr(), 0, field.min());
        Claim.Quantile most = new Claim.Quantile(field.expr(), 1, field.max());
        Claim.Quantile median = new Claim.Quantile(field.expr(), 0.5, all.median());
        boolean lines = question.chart().type().geometry() != IdiomType.Geometry.BOX;
        Sentence centre = said.apply(median)
                .showing(lines ? List.of(median.points().get(0).marked(Annotation.Kind.AVERAGE, "Median")) : List.of());
        Sentence middle = Sentence.of(
                        "half of the values lie between {} and {}",
                        said.apply(new Claim.Quantile(field.expr(), 0.25, all.low())),
                        said.apply(new Claim.Quantile(field.expr(), 0.75, all.high())))
                .claiming(median)
                .showing(centre.annotations());
        if (insight.kind().equals("skew")) {
            Measure measure = question.chart()
                    .weight()
                    .map(weight -> new Ratio(field.expr(), new Expr.Constant(1.0))
                            .weighted(weight.expr())
                            .measure())
                    .orElse(Aggregate.MEAN.of(field.expr()));
            Claim.Value mean = new Claim.Value(Claim.Numbers.of(measure), Claim.Point.of(all.mean()));
            List<Annotation> line =
                    lines ? List.of(mean.point().marked(Annotation.Kind.AVERAGE, "Average")) : List.of();
            return (number.isLog() && all.mean() > all.median()
                            ? Phrases.says(
                                    "{} {} from {} to {}, and the large values pull the average ({}) far above the median ({}).",
                                    subject,
                                    subject.does("run"),
                                    said.apply(least),
                                    said.apply(most),
                                    said.apply(mean),
                                    centre)
                            : Phrases.says(
                                    "{} {} skewed: the median is {}, but a long tail reaches {} and pulls the average to {}.",
                                    subject,
                                    subject.is(),
                                    centre,
                                    said.apply(all.mean() > all.median() ? most : least),
                                    said.apply(mean)))
                    .showing(line);
        }
        if (insight.kind().equals("outlier")) {
            boolean above = field.max() - all.high() > all.low() - field.min();
            Claim.Quantile end = above ? most : least;
            return Outliers.of(question.chart(), field, all, above)
                    .map(far -> Sentence.of(
                                    "{} {} far {} the rest, as far as {}; {}.",
                                    Formats.count(far.point().value(), "value"),
                                    far.point().value() == 1 ? "lies" : "lie",
                                    above ? "above" : "below",
                                    said.apply(end),
                                    middle)
                            .claiming(far))
                    .orElseGet(() -> Phrases.says(
                            "{} {} a long tail that reaches {}; {}.", subject, subject.has(), said.apply(end), middle))
                    .showing(List.of(end.points().get(0).marked(Annotation.Kind.PEAK, number.format(end.value()))));
        }
        return (insight.kind().equals("peaks") ? peaks(question, subject) : Optional.<Sentence>empty())
                .orElseGet(() -> field.min() == field.max()
                        ? Phrases.says("{} {} always {}.", subject, subject.is(), said.apply(least))
                                .claiming(most)
                        : Phrases.says(
                                "{} {} from {} to {}, and {}.",
                                subject,
                                subject.does("run"),
                                said.apply(least),
                                said.apply(most),
                                middle));
    }

    private static Optional<Sentence> peaks(Question question, Noun subject) {
        Chart binned =
                question.value().orElseThrow().bins().isPresent() ? question.chart() : Distributions.binned(question);
        Claim.Numbers counts = Claim.Numbers.of(
                Measure.ROWS, binned.first(Slot.Role.POSITION).orElseThrow().key());
        List<Claim.Value> bins = Distributions.peaks(binned).stream()
                .map(bin -> new Claim.Value(counts, bin))
                .toList();
        return bins.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrases.says(
                                "{} {} separate peaks, such as at {} and at {}.",
                                subject,
                                subject.has(),
                                bins.get(0).point().first().label(),
                                bins.get(1).point().first().label())
                        .claiming(bins)
                        .showing(Points.groups(bins.get(0), bins.get(1))));
    }
}
