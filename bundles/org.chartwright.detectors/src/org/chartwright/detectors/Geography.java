package org.chartwright.detectors;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Cloud;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** Where things are: a value or a count by region, or by position. */
public final class Geography implements Detector {
    private static final int CELLS = 6;
    /** The effect of seeing where the rows are, and that of dots whose value has nothing to do with their position. */
    private static final double WHERE = 0.45;

    private static final double LEAST = 0.2;
    /** A mean for each region needs so many rows of each, unless the table is listed by them. */
    private static final int ROWS_EACH = 3;

    static Optional<Reading.Position> position(Question question) {
        List<String> by =
                question.by().stream().map(binding -> binding.field().name()).toList();
        return question.reading().positions().stream()
                .filter(position -> by.equals(
                        List.of(position.longitude().name(), position.latitude().name())))
                .findFirst();
    }

    @Override
    public List<Insight> detect(Question question) {
        if (position(question).isPresent()) {
            return List.of(question.insight(
                    "positions",
                    question.value().map(value -> byPosition(question, value)).orElse(WHERE),
                    Double.NaN));
        }
        if (question.by().size() != 1
                || question.reading().places().stream()
                        .noneMatch(place -> place.field()
                                .name()
                                .equals(question.by().get(0).field().name()))) {
            return List.of();
        }
        Field region = question.by().get(0).field();
        boolean each = question.isSummary()
                || region.distinct() * ROWS_EACH > QuestionKind.rows(question)
                        && region.distinct() + region.missing() >= 0.9 * QuestionKind.rows(question);
        Optional<Binding> mean = question.value().filter(value -> !each && !QuestionKind.isSummed(value));
        return List.of(mean.map(value -> Cells.of(
                                question.chart(),
                                value.field(),
                                question.by().get(0).key())
                        .difference()
                        .as("regions", question))
                .orElseGet(() -> question.insight(
                        "regions",
                        each && question.value().isEmpty() ? 0 : each ? 2 * WHERE : WHERE,
                        each && question.value().isEmpty() ? 1 : Double.NaN)));
    }

    /**
     * How much of a value the cells of a coarse grid explain. Dots that are drawn one by one show the positions as
     * well.
     */
    private static double byPosition(Question question, Binding value) {
        Expr[] cells = question.by().stream()
                .map(Binding::field)
                .map(axis -> new Expr.Bin(
                        axis.expr(),
                        axis.quantile(0.02),
                        Math.max(1e-6, axis.quantile(0.98) - axis.quantile(0.02)) / CELLS,
                        CELLS))
                .toArray(Expr[]::new);
        double explained =
                Cells.of(question.chart(), value.field(), cells).difference().size();
        return question.reading().table().rows() <= Cloud.MAX_DOTS ? LEAST + (1 - LEAST) * explained : explained;
    }
}
