package org.chartwright.criteria.perception;

import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Shares;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;

/** Rules out a chart that would say something that the data does not. */
public final class Expressiveness implements Criterion {
    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Chart chart = candidate.chart();
        return chart.bindings().stream()
                .filter(binding -> !binding.countsRows())
                .map(binding -> lie(chart, binding))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .flatMap(Verdict::veto);
    }

    private static String lie(Chart chart, Binding binding) {
        Field field = binding.field();
        Slot slot = binding.slot();
        IdiomType.Geometry geometry = chart.type().geometry();
        boolean joined = geometry == IdiomType.Geometry.LINE || geometry == IdiomType.Geometry.AREA;
        boolean measure = slot.role() == Slot.Role.VALUE && binding.aggregate() != Aggregate.COUNT
                || slot.role() == Slot.Role.VARIABLE;
        if (measure && (binding.is(FieldType.IDENTIFIER) || binding.is(FieldType.TEXT))) {
            return field.name() + " names things, and is no measure.";
        }
        // Two states may be joined, since one step suggests no order.
        if (joined && slot.role() == Slot.Role.POSITION && !binding.isOrdered() && field.distinct() > 2) {
            return "A line across " + field.phrase() + " would suggest an order that its values do not have.";
        }
        if (slot.role() == Slot.Role.SERIES
                && binding.isTime()
                && (field.max() - field.min()) / binding.timeUnit().seconds() >= slot.comfortable()
                && field.distinct() > slot.comfortable()) {
            return "There are too many periods of " + field.phrase()
                    + " for series, and merging some would break their order.";
        }
        if (slot.channel() == Channel.SHAPE && binding.isOrdered()) {
            return "Shapes have no order, so they cannot show " + field.phrase() + ".";
        }
        if (slot.channel() == Channel.AREA && field.min() < 0) {
            return "An area cannot show the negative values of " + field.phrase() + ".";
        }
        if (slot.role() == Slot.Role.ITEM
                && slot.optional()
                && field.distinct() < 0.8 * chart.table().rows()) {
            return field.name() + " repeats, so it does not name the marks.";
        }
        if (slot.role() == Slot.Role.VALUE
                && binding.aggregate() == Aggregate.SUM
                && !field.quantity().adds()
                && !chart.type().partWhole()) {
            return "A sum of " + field.phrase() + " means nothing; average it.";
        }
        return slot.role() == Slot.Role.VALUE && chart.type().partWhole() ? falseWhole(chart, binding) : "";
    }

    private static String falseWhole(Chart chart, Binding value) {
        if (value.aggregate() == Aggregate.COUNT
                || chart.first(Slot.Role.POSITION).isEmpty()) {
            return "";
        }
        String phrase = value.field().phrase();
        boolean alone = chart.type().geometry() == IdiomType.Geometry.AREA
                && chart.first(Slot.Role.SERIES).isEmpty();
        if (!alone && !(value.aggregate().addsUp() && value.field().quantity().adds())) {
            boolean mayBeShares = value.field().min() >= 0
                    && value.field().max() <= 100
                    && chart.table().rows() <= 5000;
            return mayBeShares && Shares.areIn(Grid.of(chart))
                    ? ""
                    : Formats.capitalise(phrase)
                            + " is averaged like a rate or a measurement, so its values are no parts of a whole.";
        }
        return value.field().min() < 0 && Grid.of(chart).range().getMin() < 0
                ? "Negative values of " + phrase + " cannot be parts of a whole."
                : "";
    }
}
