package org.chartwright.detectors;

import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Slot;
import org.chartwright.data.FieldType;
import org.chartwright.data.Query;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/**
 * How a value goes with two groupings at once: a cross-table, a change between two states, curves, or a joint effect.
 */
public final class Crossings implements Detector {
    private static final int MOST_CELLS = 5000;
    /** A cross-table has a value in at least this share of its cells. */
    private static final double FILLED = 0.6;

    @Override
    public List<Insight> detect(Question question) {
        if (QuestionKind.of(question) != QuestionKind.CROSSED) {
            return List.of();
        }
        Binding first = question.by().get(0);
        Binding second = question.by().get(1);
        Binding value = question.value().orElseThrow();
        boolean states = first.field().distinct() == 2
                && first.isOrdered()
                && (first.is(FieldType.TEMPORAL) || question.isSummary());
        if (question.reading().tie(first.field().name(), second.field().name()).isPresent()
                || question.reading().key().equals(List.of(second.field()))
                        && value.aggregate().addsUp()) {
            Effect totals = Cells.of(question.chart(), value.field().expr(), second.key())
                    .totals();
            return List.of(question.insight(
                    "hierarchy", totals.size(), question.reading().key().isEmpty() ? totals.p() : Double.NaN));
        }
        if (!states && first.levelCount() * second.levelCount() > MOST_CELLS) {
            return List.of(Effect.NONE.as("joint-effect", question));
        }
        Cells cells = Cells.of(question.chart(), value.field(), first.key(), second.key());
        boolean step = QuestionKind.isStep(question, first);
        boolean folded = QuestionKind.isFoldKey(question, first) || QuestionKind.isFoldKey(question, second);
        if ((question.isSummary() || cells.rows().size() == cells.total())
                && value.slot().role() == Slot.Role.VALUE
                && cells.rows().size() > FILLED * cells.levels(0) * cells.levels(1)) {
            double uneven = Effect.unevenness(question
                    .chart()
                    .query(Query.of(List.of(first.key(), second.key()), List.of(value.measure()))
                            .where(question.chart().complete()))
                    .stream()
                    .mapToDouble(row -> row.number(2))
                    .toArray());
            return List.of(question.insight(
                    states ? "change" : step ? "curves" : "cross-table",
                    QuestionKind.isTally(question) ? QuestionKind.KNOWN : Math.max(uneven, additive(cells)),
                    Double.NaN));
        }
        Cells sound = cells.sound(value);
        Effect overFirst = sound.beyond(0);
        Effect overSecond = sound.beyond(1);
        double p = Math.max(overFirst.p(), overSecond.p());
        if (QuestionKind.role(question, first) == Reading.Role.STEP
                && overSecond.holds(question)
                && !overFirst.holds(question)
                && isDesigned(question, second)) {
            return List.of(question.insight("curves", overSecond.size() / 2, overSecond.p()));
        }
        if (!cells.scaled(overFirst, value).holds(question)
                || !cells.scaled(overSecond, value).holds(question)) {
            return List.of(Effect.NONE.as("joint-effect", question));
        }
        if (folded || QuestionKind.role(question, first) == Reading.Role.STEP) {
            return List.of(question.insight(
                    step ? "curves" : "cross-table", sound.difference().size(), p));
        }
        // Two separate effects are told better by two charts, so what counts is the weaker, or how far they interact.
        double interaction = Math.sqrt(Math.max(0, sound.between() - sound.between(0) - sound.between(1))
                / (sound.between() + sound.within()));
        double size = Math.min(
                sound.difference().size(), Math.max(Math.min(overFirst.size(), overSecond.size()), interaction));
        return List.of(cells.scaled(new Effect(size, p), value).as("joint-effect", question));
    }

    /** The one grouping of an experiment is its treatment, whose curves are the result even where they coincide. */
    private static boolean isDesigned(Question question, Binding group) {
        return question.reading().fields().stream()
                .filter(field -> field.type() == FieldType.NOMINAL)
                .allMatch(field -> field.name().equals(group.field().name()));
    }

    /** How much of the cells' differences the two groupings explain each by itself. */
    private static double additive(Cells cells) {
        return cells.between() > 0
                ? Math.sqrt(Math.min(1, (cells.between(0) + cells.between(1)) / cells.between()))
                : 0;
    }
}
