package org.chartwright.detectors.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Fits;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.detectors.Marks;
import org.chartwright.detectors.statistics.Correlations;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for how two numbers go together. */
public final class Relation implements Template {
    /** Under these sizes of r, there is no straight-line relation, and only a tendency. */
    private static final double NONE = 0.1;

    private static final double TENDENCY = 0.5;
    /** An r is within noise under this many of its standard errors. */
    private static final double NOISE = 2;

    /** Among more groups than this, one line through a loose cloud fits none. */
    private static final int FEW_COLOURS = 4;

    private static final double LIKE_SIZE = 1.5;
    private static final double LONG_TAIL = 2;
    private static final double UNLIKE_SLOPES = 2.5;

    @Override
    public Sentence tell(Insight insight, Question question) {
        Optional<Sentence> special =
                switch (insight.kind()) {
                    case "bend" -> bend(question);
                    case "reversal", "contrast" -> withinGroups(question);
                    case "separation" -> Optional.of(separation(question));
                    default -> Optional.empty();
                };
        return special.orElseGet(() -> straight(question, insight.kind().equals("change")));
    }

    /**
     * The correlation of all the dots, on the scales that are drawn. Coloured groups each have a slope of their own.
     */
    static Claim.Correlation overall(Question question) {
        Chart chart = question.chart();
        Expr x = question.by().get(0).scaled();
        Expr y = question.value().orElseThrow().scaled();
        Row all = chart.query(Query.of(
                                Measure.of(Measure.Statistic.CORRELATION, x, y),
                                Measure.of(Measure.Statistic.VARIANCE, x),
                                Measure.of(Measure.Statistic.VARIANCE, y))
                        .where(chart.complete()))
                .get(0);
        return new Claim.Correlation(
                x,
                y,
                Optional.empty(),
                all.number(0),
                question.by().size() == 1 ? all.number(0) * Math.sqrt(all.number(2) / all.number(1)) : Double.NaN);
    }

    private static Sentence straight(Question question, boolean states) {
        Binding x = question.by().get(0);
        Binding y = question.value().orElseThrow();
        Claim.Correlation line = overall(question);
        double r = line.r();
        if (Double.isNaN(r)) {
            return Phrases.says(
                    "{} or {} does not vary, so they have no correlation.",
                    y.phrase(),
                    x.field().phrase());
        }
        Sentence value = Sentence.of(
                        "(r = {}{})",
                        Formats.fixed(r, 3),
                        x.isLog() && y.isLog() ? " on log scales" : x.isLog() || y.isLog() ? " on the log scale" : "")
                .claiming(line);
        boolean overlap = x.field().quantile(0.9) > y.field().quantile(0.1)
                && y.field().quantile(0.9) > x.field().quantile(0.1);
        boolean alike = states || overlap && areAlike(question, x.field(), y.field());
        double rows = question.chart()
                .query(Query.of(Measure.ROWS).where(question.chart().complete()))
                .get(0)
                .number(0);
        if (Math.abs(r) < NONE || Math.abs(r) < TENDENCY && Math.abs(r) * Math.sqrt(rows) < NOISE) {
            return Phrases.says(
                            "{} and {} show {} straight-line relation {}.",
                            y.phrase(),
                            x.field().phrase(),
                            Math.abs(r) < NONE ? "little or no" : "no clear",
                            value)
                    .showing(alike ? List.of(Annotation.of(Annotation.Kind.IDENTITY)) : List.of());
        }
        Noun subject = Noun.of(y.phrase());
        String verb = r > 0 ? "rise" : "fall";
        return Phrases.says(
                        "{} {} with {}{} {}.",
                        subject,
                        Math.abs(r) < TENDENCY ? subject.does("tend") + " to " + verb : subject.does(verb),
                        x.phrase(),
                        step(x).filter(any -> Double.isFinite(line.slope())
                                        && Math.abs(r) >= TENDENCY
                                        && Stream.of(x, y).noneMatch(Relation::hasTail)
                                        && isStraight(question.chart(), x, line))
                                .map(step -> ", by about " + change(y, line.slope() * step) + " for " + per(x, step))
                                .orElse(""),
                        value)
                .showing(Stream.of(Annotation.Kind.FIT, Annotation.Kind.IDENTITY)
                        .filter(kind -> kind == Annotation.Kind.FIT
                                ? question.by().stream()
                                        .skip(1)
                                        .allMatch(colour -> !alike
                                                && (Math.abs(r) >= TENDENCY
                                                        || colour.field().distinct() <= FEW_COLOURS))
                                : alike)
                        .map(Annotation::of)
                        .toList());
    }

    /** Whether two numbers are on one scale, so that it matters which is the greater. */
    private static boolean areAlike(Question question, Field a, Field b) {
        List<String> words = Names.words(a.heading());
        List<String> others = Names.words(b.heading());
        double ratio = a.quantile(0.5) / b.quantile(0.5);
        return question.reading().families().stream()
                        .anyMatch(family -> family.fields().containsAll(List.of(a.name(), b.name())))
                || (words.containsAll(others) || others.containsAll(words))
                        && a.unit().equals(b.unit())
                        && ratio > 1 / LIKE_SIZE
                        && ratio < LIKE_SIZE;
    }

    /** Whether the lower and the upper half of the rows each have about the slope of all. */
    private static boolean isStraight(Chart chart, Binding x, Claim.Correlation line) {
        return chart
                .query(Query.of(
                                List.of(new Expr.Passes(Filter.of(
                                        x.field().expr(),
                                        Filter.Test.ABOVE,
                                        x.field().quantile(0.5)))),
                                List.of(
                                        Measure.of(Measure.Statistic.CORRELATION, line.x(), line.y()),
                                        Measure.of(Measure.Statistic.VARIANCE, line.x()),
                                        Measure.of(Measure.Statistic.VARIANCE, line.y())))
                        .where(chart.complete()))
                .stream()
                .mapToDouble(half -> half.number(1) * Math.sqrt(half.number(3) / half.number(2)) / line.slope())
                .noneMatch(share -> share < 1 / UNLIKE_SLOPES || share > UNLIKE_SLOPES);
    }

    /** A few rows in a long tail set the slope, which then says little of the others. */
    private static boolean hasTail(Binding axis) {
        return !axis.isLog() && Math.abs(axis.field().skew()) > LONG_TAIL;
    }

    /** The highest and the lowest point of the curve that is drawn. */
    private static Optional<Sentence> bend(Question question) {
        Binding x = question.by().get(0);
        Binding y = question.value().orElseThrow();
        Expr.Bin bins = Fits.bins(question.chart(), x.field());
        Claim.Numbers means = Claim.Numbers.of(Aggregate.MEAN.of(y.field().expr()), bins);
        List<Claim.Value> curve = Fits.of(question.chart(), Annotation.Kind.CURVE).stream()
                .flatMap(line -> line.points().stream())
                .sorted(Comparator.comparingDouble(at -> -at[1]))
                .map(at -> {
                    double place = bins.number() instanceof Expr.Log ? Math.log10(at[0]) : at[0];
                    double bin = Math.max(
                            0,
                            Math.min(
                                    bins.count() - 1,
                                    Math.floor((place - bins.start()) / bins.step() + Expr.Bin.NUDGE)));
                    return new Claim.Value(
                            means,
                            Claim.Point.of(
                                    at[1],
                                    Level.named(x.format(at[0]), List.of(Filter.of(bins, Filter.Test.IN, bin)))));
                })
                .toList();
        if (curve.size() < 2) {
            return Optional.empty();
        }
        Claim.Value high = curve.get(0);
        Claim.Value low = curve.get(curve.size() - 1);
        Noun subject = Noun.of(y.field().phrase());
        return Optional.of(Phrases.says(
                        "{} {} about {} where {} is near {}, but only {} near {}.",
                        subject,
                        subject.is(),
                        y.format(high.point().value()),
                        x.phrase(),
                        high.point().first().label(),
                        y.format(low.point().value()),
                        low.point().first().label())
                .claiming(high, low)
                .showing(List.of(Annotation.of(Annotation.Kind.CURVE))));
    }

    private static Optional<Sentence> withinGroups(Question question) {
        Binding x = question.by().get(0);
        Binding y = question.value().orElseThrow();
        Binding group = question.by().get(1);
        List<Claim.Correlation> each =
                Correlations.within(question.chart(), group.key(), x.scaled(), y.scaled()).groups().stream()
                        .map(row -> new Claim.Correlation(
                                x.scaled(),
                                y.scaled(),
                                Optional.of(Level.of(group, row.value(0))),
                                row.number(2),
                                Double.NaN))
                        .sorted(Comparator.comparingDouble(Claim.Correlation::r))
                        .toList();
        if (each.isEmpty()) {
            return Optional.empty();
        }
        Claim.Correlation low = each.get(0);
        Claim.Correlation high = each.get(each.size() - 1);
        Claim.Correlation all = overall(question);
        Noun subject = Noun.of(y.field().phrase());
        Sentence said = high.r() > 0 && low.r() < 0
                ? Phrases.says(
                        "{} {} with {} for {} (r = {}) but {} for {} (r = {}).",
                        subject,
                        subject.does("rise"),
                        x.field().phrase(),
                        Phrases.series(question, high.points().get(0)),
                        Formats.fixed(high.r(), 2),
                        subject.does("fall"),
                        Phrases.series(question, low.points().get(0)),
                        Formats.fixed(low.r(), 2))
                : Phrases.says(
                                "{} {} with {} within each {}{} (r = {} to {}), although over all rows r is {}.",
                                subject,
                                subject.does(high.r() > 0 ? "rise" : "fall"),
                                x.field().phrase(),
                                group.field().phrase(),
                                each.size() < group.field().distinct() ? " that has enough rows" : "",
                                Formats.fixed(low.r(), 2),
                                Formats.fixed(high.r(), 2),
                                Formats.fixed(all.r(), 3))
                        .claiming(all);
        return Optional.of(said.claiming(high, low).showing(List.of(Annotation.of(Annotation.Kind.FIT))));
    }

    private static Sentence separation(Question question) {
        Binding group = question.by().get(1);
        List<Binding> measures = List.of(question.by().get(0), question.value().orElseThrow());
        List<Claim.Extreme> tops = measures.stream()
                .map(measure ->
                        Claim.Numbers.of(Aggregate.MEAN.of(measure.field().expr()), group.key()))
                .map(means -> new Marks(
                                means,
                                question
                                        .chart()
                                        .query(Query.of(means.keys(), List.of(means.measure()))
                                                .where(question.chart().complete()))
                                        .stream()
                                        .map(row ->
                                                Claim.Point.of(row.number(1)).in(Level.of(group, row.value(0))))
                                        .toList(),
                                false)
                        .extreme(true, 1))
                .toList();
        IntFunction<String> value = i -> measures.get(i).field().phrase() + " ("
                + measures.get(i).format(tops.get(i).point().value()) + ")";
        IntFunction<Sentence> highest = i -> Sentence.of(
                "{} {} the highest average {}",
                Phrases.series(question, tops.get(i).point()),
                Phrases.isThose(group, tops.get(i).point().series().orElseThrow()) ? "have" : "has",
                value.apply(i));
        boolean same = tops.get(0).point().series().equals(tops.get(1).point().series());
        return Sentence.of(
                        same ? "The groups differ: {} and {}." : "The groups differ: {}, and {}.",
                        highest.apply(0),
                        same ? value.apply(1) : highest.apply(1))
                .claiming(tops);
    }

    /** A round step of a number, on the scale that is drawn. */
    static Optional<Double> step(Binding x) {
        double middle = x.field().quantile(0.75) - x.field().quantile(0.25);
        return middle > 0
                ? Optional.of(
                        x.isLog()
                                ? Math.log10(2)
                                : Math.max(x.field().integral() ? 1 : 0, Formats.power(Formats.magnitude(middle))))
                : Optional.empty();
    }

    static String per(Binding x, double step) {
        return x.isLog() ? "each doubling" : "every " + x.format(step) + " more";
    }

    static String change(Binding y, double rise) {
        double change = new BigDecimal(y.isLog() ? Math.abs(Math.pow(10, rise) - 1) : Math.abs(rise))
                .round(new MathContext(2))
                .doubleValue();
        return y.isLog() ? Formats.percent(change) : y.format(change);
    }
}
