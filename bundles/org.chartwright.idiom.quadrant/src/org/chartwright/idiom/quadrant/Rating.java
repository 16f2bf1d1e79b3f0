package org.chartwright.idiom.quadrant;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;

/**
 * The steps of one rating scale, lowest first, unused ones included.
 *
 * @param steps values of the field, or plain names for steps that no row uses
 */
record Rating(Binding binding, List<Object> steps) {
    private static final int MAX_STEPS = 30;

    /** Whether a slot holds ratings, as opposed to a continuous measure. */
    static boolean fits(Binding binding) {
        Field field = binding.field();
        return binding.is(FieldType.QUANTITATIVE)
                ? field.integral() && field.max() - field.min() <= 10 && field.min() >= -10 && field.max() <= 10
                : field.distinct() <= MAX_STEPS;
    }

    static Rating of(Chart chart, String slot) {
        Binding binding = chart.slot(slot);
        Field field = binding.field();
        List<Object> steps = new ArrayList<>(field.scale().isEmpty() ? field.levels() : field.scale());
        boolean ends = !chart.option(slot + "-min").isEmpty()
                || !chart.option(slot + "-max").isEmpty();
        if (field.kind() == Column.Kind.NUMBER && field.integral() && (ends || binding.is(FieldType.QUANTITATIVE))) {
            int min = (int) chart.number(slot + "-min", Math.min(1, field.min()));
            int max = (int) chart.number(slot + "-max", Math.max(field.max(), field.max() <= 5 ? 5 : 10));
            if (min > field.min() || max < field.max() || max - min >= MAX_STEPS) {
                throw new UsageException("The scale of " + field.name() + " must hold its values, "
                        + Formats.plain(field.min()) + " to " + Formats.plain(field.max()) + ", in at most " + MAX_STEPS
                        + " steps. Change " + slot + "-min or " + slot + "-max.");
            }
            steps = new ArrayList<>(IntStream.rangeClosed(min, max)
                    .<Object>mapToObj(step -> (double) step)
                    .toList());
        }
        List<String> order = chart.list(slot + "-order");
        if (order.isEmpty()) {
            return new Rating(binding, steps);
        }
        List<Object> known = steps;
        Set<Object> given = new LinkedHashSet<>(order.stream()
                .map(name -> known.stream()
                        .filter(step -> field.format(step).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(name))
                .toList());
        List<String> lacking = chart
                .query(Query.of(List.of(binding.key()), List.of(Measure.ROWS)).where(Filter.present(binding.key())))
                .stream()
                .map(row -> row.value(0))
                .filter(level -> !given.contains(level))
                .map(field::format)
                .toList();
        if (!lacking.isEmpty()) {
            throw new UsageException(
                    slot + "-order lacks " + Formats.list(lacking) + ". List every level of " + field.name() + ".");
        }
        return new Rating(binding, List.copyOf(given));
    }

    List<String> labels() {
        return steps.stream().map(binding.field()::format).toList();
    }

    /** How many steps lie below the divider. */
    int divider(Chart chart) {
        return (int) Math.max(
                0,
                Math.min(
                        steps.size(),
                        Math.round(chart.number(binding.slot().name() + "-divider", (steps.size() + 1) / 2))));
    }
}
