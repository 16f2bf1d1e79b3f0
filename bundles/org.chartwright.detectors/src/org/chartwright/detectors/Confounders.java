package org.chartwright.detectors;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Correlations;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;
import org.chartwright.scene.Theme;

/** The third field that changes what a relation means: it explains it, reverses it, or parts it into separate lines. */
public final class Confounders implements Detector {
    private static final int MOST_THIRDS = 6;
    private static final int MOST_STRATA = 12;
    private static final int MOST_LINES = 4;
    /** A third field is tried if it goes this strongly with both. */
    private static final double LINKED = 0.15;
    /** A relation is worth explaining from this correlation on. */
    private static final double CLEAR = 0.4;
    /** Separate lines leave at most this share of what one line leaves unexplained, and each is this straight. */
    private static final double LEFT = 0.4;

    private static final double STRAIGHT = 0.6;
    /** The effect of a reversal that is beyond chance within the groups too; half of it otherwise. */
    private static final double REVERSED = 0.9;

    private static final double SOME_CHANCE = 0.05;
    private static final int LEAST_ROWS = 5;

    @Override
    public List<Insight> detect(Question question) {
        if (question.by().size() != 1
                || question.value().isEmpty()
                || question.chart().spec().fold().isPresent()
                || !question.chart().spec().filters().isEmpty()
                || QuestionKind.isCalculated(question)) {
            return List.of();
        }
        Binding by = question.by().get(0);
        Binding value = question.value().get();
        if (QuestionKind.of(question) == QuestionKind.CLOUD) {
            return explained(question, by.field(), value.field())
                    .or(() -> separate(question, by.field(), value.field()))
                    .stream()
                    .toList();
        }
        return QuestionKind.of(question) == QuestionKind.GROUPS
                        && by.field().type().isCategory()
                        && by.field().distinct() == 2
                        && QuestionKind.isGrid(question)
                        && value.aggregate() == Aggregate.MEAN
                ? thirds(question, MOST_STRATA)
                        .flatMap(third -> reversed(question, third).stream())
                        .limit(1)
                        .toList()
                : List.of();
    }

    /** The categories that go with both fields, or that a summary is listed by. */
    private static Stream<Field> thirds(Question question, int levels) {
        Reading reading = question.reading();
        List<String> pair = List.of(
                question.by().get(0).field().name(),
                question.value().orElseThrow().field().name());
        return reading.fields().stream()
                .filter(third -> third.type().isCategory()
                        && third.distinct() <= levels
                        && !pair.contains(third.name())
                        && reading.target()
                                .filter(target -> target.value() == third)
                                .isEmpty()
                        && pair.stream()
                                .allMatch(
                                        name -> reading.tie(name, third.name()).isEmpty())
                        && (QuestionKind.of(question) == QuestionKind.CLOUD
                                || reading.key().contains(third)
                                || pair.stream().allMatch(name -> reading.strength(name, third.name()) > LINKED)))
                .sorted(Comparator.comparingDouble(third -> -reading.strength(pair.get(1), third.name())))
                .limit(MOST_THIRDS);
    }

    private static Optional<Insight> explained(Question question, Field x, Field y) {
        Row overall = Correlations.overall(question.chart(), Cells.tamed(x), Cells.tamed(y));
        Effect effect = Effect.ofCorrelation(overall.number(1), overall.number(0));
        return Optional.of(effect)
                .filter(any -> effect.size() > CLEAR)
                .flatMap(any -> question.reading().commonCause(x.name(), y.name()))
                .map(question.reading().table()::field)
                .filter(cause -> cause.type() == FieldType.QUANTITATIVE
                        ? cause.distinct() > MOST_STRATA
                        : cause.type().isCategory() && cause.distinct() <= Theme.HUES)
                .filter(cause -> Math.abs(partial(question, cause).r()) < LINKED + LINKED * effect.size())
                .map(cause -> effect.as("common-cause", question).controlledFor(List.of(cause.name())));
    }

    private static Optional<Insight> separate(Question question, Field x, Field y) {
        Row overall = Correlations.overall(question.chart(), Cells.tamed(x), Cells.tamed(y));
        if (question.reading().strength(x.name(), y.name()) < LINKED
                && !QuestionKind.isTarget(question, question.value().orElseThrow())) {
            return Optional.empty();
        }
        return thirds(question, MOST_LINES)
                .flatMap(third -> {
                    List<Row> lines = lines(question.chart(), third.expr(), Cells.tamed(x), Cells.tamed(y));
                    Cells cells = Cells.of(question.chart(), Cells.tamed(y), third.expr());
                    double total = cells.between() + cells.within();
                    double one = total * (1 - overall.number(1) * overall.number(1));
                    double several = lines.stream()
                            .mapToDouble(line ->
                                    (line.number(1) - 1) * line.number(4) * (1 - line.number(2) * line.number(2)))
                            .sum();
                    Effect better = Effect.ofVariance(
                                    one - several,
                                    2.0 * (lines.size() - 1),
                                    several,
                                    cells.total() - 2.0 * lines.size(),
                                    one)
                            .bestOf(MOST_THIRDS);
                    boolean alike = lines.stream().allMatch(line -> line.number(2) * overall.number(1) > 0);
                    return Stream.of(new Effect(Math.sqrt(Math.max(0, 1 - several / total)), better.p())
                                    .as("separate-lines", question)
                                    .controlledFor(List.of(third.name())))
                            .filter(any -> alike
                                    && several < LEFT * one
                                    && lines.size() == third.distinct()
                                    && lines.stream().allMatch(line -> Math.abs(line.number(2)) > STRAIGHT));
                })
                .max(Comparator.comparingDouble(Insight::effect));
    }

    /** Each group that has enough rows: its key, rows, correlation, and the variances of x and y. */
    private static List<Row> lines(Chart chart, Expr group, Expr x, Expr y) {
        return chart
                .query(Query.of(
                                List.of(group),
                                List.of(
                                        Measure.ROWS,
                                        Measure.of(Measure.Statistic.CORRELATION, x, y),
                                        Measure.of(Measure.Statistic.VARIANCE, x),
                                        Measure.of(Measure.Statistic.VARIANCE, y)))
                        .where(chart.complete())
                        .where(Filter.present(group), Filter.present(x), Filter.present(y)))
                .stream()
                .filter(line -> line.number(1) > LEAST_ROWS && line.find(2).isPresent())
                .toList();
    }

    /** The correlation and the slope of each colour's line, on the scales that are drawn. */
    public static List<Claim.Correlation> slopes(Question question) {
        Binding group = question.by().get(1);
        return lines(
                        question.chart(),
                        group.key(),
                        question.by().get(0).scaled(),
                        question.value().orElseThrow().scaled())
                .stream()
                .sorted(Comparator.comparingInt(line -> group.field().levels().indexOf(line.value(0))))
                .map(line -> new Claim.Correlation(
                        question.by().get(0).scaled(),
                        question.value().orElseThrow().scaled(),
                        Optional.of(Level.of(group, line.value(0))),
                        line.number(2),
                        line.number(2) * Math.sqrt(line.number(4) / line.number(3))))
                .toList();
    }

    /** Simpson's paradox: the group that is ahead overall is behind in most strata, and on their average. */
    private static Optional<Insight> reversed(Question question, Field third) {
        Binding value = question.value().orElseThrow();
        Grid overall = Grid.of(question.chart());
        Cells cells =
                Cells.of(question.chart(), value.field(), question.by().get(0).key());
        boolean summary = question.isSummary() || question.reading().shape().value() == Reading.Shape.COUNTS;
        if (overall.positions().size() != 2
                || !summary && !cells.scaled(cells.difference(), value).holds(question)) {
            return Optional.empty();
        }
        List<Row> rows = question.chart()
                .query(Query.of(
                                List.of(third.expr(), question.by().get(0).key()),
                                List.of(value.measure(), Measure.ROWS))
                        .where(question.chart().complete())
                        .where(Filter.present(third.expr())));
        double sum = 0;
        double weight = 0;
        int[] behind = new int[2];
        for (int i = 1; i < rows.size(); i++) {
            Row first = rows.get(i - 1);
            Row second = rows.get(i);
            if (first.value(0).equals(second.value(0))
                    && (summary || Math.min(first.number(3), second.number(3)) >= LEAST_ROWS)) {
                double lead = (first.number(2) - second.number(2))
                        * Math.signum(overall.value(0, 0) - overall.value(1, 0))
                        * (overall.positions().get(0).value().equals(first.find(1)) ? 1 : -1);
                double worth = 1 / (1 / first.number(3) + 1 / second.number(3));
                sum += worth * lead;
                weight += worth;
                behind[lead < 0 ? 1 : 0]++;
            }
        }
        Cells strata = Cells.of(
                question.chart(),
                value.field().expr(),
                third.expr(),
                question.by().get(0).key());
        boolean sure = summary
                || Effect.ofVariance(
                                        sum * sum / weight,
                                        1,
                                        strata.within(),
                                        strata.total() - strata.rows().size(),
                                        sum * sum / weight)
                                .p()
                        < SOME_CHANCE;
        return sum < 0 && behind[1] > Math.max(sure ? 1 : MOST_LINES - 1, behind[0]) && behind[1] * 2 > third.distinct()
                ? Optional.of(question.insight(
                                "paradox",
                                sure ? REVERSED : REVERSED / 2,
                                summary ? Double.NaN : cells.difference().p())
                        .controlledFor(List.of(third.name())))
                : Optional.empty();
    }

    /** What is left of the correlation with a cause held fixed. */
    public static Claim.Partial partial(Question question, Field cause) {
        Chart chart = question.chart();
        Expr x = question.by().get(0).scaled();
        Expr y = question.value().orElseThrow().scaled();
        if (cause.type().isCategory()) {
            return new Claim.Partial(
                    x,
                    y,
                    cause.expr(),
                    true,
                    Correlations.within(chart, cause.expr(), x, y).pooled());
        }
        double r = Correlations.overall(chart, x, y).number(1);
        double withX = Correlations.overall(chart, x, Cells.tamed(cause)).number(1);
        double withY = Correlations.overall(chart, y, Cells.tamed(cause)).number(1);
        return new Claim.Partial(
                x,
                y,
                Cells.tamed(cause),
                false,
                (r - withX * withY) / Math.sqrt((1 - withX * withX) * (1 - withY * withY)));
    }
}
