package org.chartwright.criteria.perception;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;
import org.chartwright.scene.Theme;

/**
 * How accurately people read the chart's channels. The order is Mackinlay's for reading values. For summaries it
 * follows Kim and Heer (2018), who found that size does nearly as well as position, and that mixed colours do badly.
 */
public final class Perception implements Criterion {
    /** Accuracy for reading single values, and for summaries. */
    private record Accuracy(double value, double summary) {}

    private static final Map<Channel, Accuracy> QUANTITY = Map.of(
            Channel.X,
            new Accuracy(1, 1),
            Channel.Y,
            new Accuracy(1, 1),
            Channel.LENGTH,
            new Accuracy(0.88, 0.92),
            Channel.ANGLE,
            new Accuracy(0.78, 0.88),
            Channel.AREA,
            new Accuracy(0.6, 0.99),
            Channel.DENSITY,
            new Accuracy(0.45, 0.7),
            Channel.SATURATION,
            new Accuracy(0.4, 0.62),
            Channel.HUE,
            new Accuracy(0.35, 0.55));

    private static final Map<Channel, Accuracy> GROUP = Map.of(
            Channel.HUE,
            new Accuracy(0.98, 0.55),
            Channel.ROW,
            new Accuracy(0.85, 0.72),
            Channel.OFFSET,
            new Accuracy(0.95, 0.85),
            Channel.SHAPE,
            new Accuracy(0.75, 0.45),
            Channel.DENSITY,
            new Accuracy(0.85, 0.55),
            Channel.SATURATION,
            new Accuracy(0.7, 0.5),
            Channel.AREA,
            new Accuracy(0.5, 0.45));

    private static final double GROUP_WEIGHT = 0.6;
    private static final double LESSER_WEIGHT = 0.2;
    /** The weight of one quantity and one grouping, which a simpler chart is measured against too. */
    private static final double LEAST_WEIGHTS = 1 + GROUP_WEIGHT;
    /** How much summaries count when the task is neither them nor single values. */
    private static final double SOME_SUMMARY = 0.15;
    /** What is left of a colour's accuracy in black and white. */
    private static final double WITHOUT_COLOUR = 0.3;

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Chart chart = candidate.chart();
        List<Binding> shown = shown(chart);
        Optional<Binding> main = main(candidate);
        double weights = 0;
        double sum = 0;
        Optional<Binding> weakest = Optional.empty();
        double worst = 0;
        for (Binding binding : shown) {
            double weight = !isQuantity(binding) ? GROUP_WEIGHT : main.equals(Optional.of(binding)) ? 1 : LESSER_WEIGHT;
            // Dots of unlike size get in the way of reading the main quantity from their places.
            boolean interferes = weight == LESSER_WEIGHT && binding.slot().channel() == Channel.AREA;
            double loss =
                    weight * (1 - (interferes ? QUANTITY.get(Channel.AREA).value() : accuracy(binding, candidate)));
            weights += weight;
            sum += loss;
            weakest = loss > worst ? Optional.of(binding) : weakest;
            worst = Math.max(worst, loss);
        }
        String text = weakest.map(binding -> describe(binding, chart.theme()))
                .orElse("Everything is shown by position, which people read best.");
        return Verdict.of(weights == 0 ? 0 : 1 - sum / Math.max(LEAST_WEIGHTS, weights), text);
    }

    private static List<Binding> shown(Chart chart) {
        return chart.bindings().stream()
                .filter(binding -> binding.slot().channel() != Channel.LABEL)
                .toList();
    }

    /** The quantity that the user put first, or else the idiom. */
    static Optional<Binding> main(Candidate candidate) {
        List<String> order = candidate.request().fields();
        return shown(candidate.chart()).stream()
                .filter(Perception::isQuantity)
                .min(Comparator.comparingInt(
                        binding -> order.contains(binding.encoding().field())
                                ? order.indexOf(binding.encoding().field())
                                : order.size()));
    }

    /** From 0 to 1, for the task at hand. */
    static double accuracy(Binding binding, Candidate candidate) {
        double summary = candidate
                .request()
                .task()
                .map(task -> task == Task.SUMMARY ? 1 : task == Task.VALUE ? 0 : SOME_SUMMARY)
                .orElse(SOME_SUMMARY);
        Accuracy accuracy = accuracy(binding, candidate.chart().theme());
        return accuracy.value() + summary * (accuracy.summary() - accuracy.value());
    }

    private static boolean isQuantity(Binding binding) {
        return binding.countsRows() || binding.slot().role() == Slot.Role.VALUE || Cloud.isContinuous(binding);
    }

    private static Accuracy accuracy(Binding binding, Theme theme) {
        Channel channel = binding.slot().channel();
        Accuracy accuracy = (isQuantity(binding) ? QUANTITY : GROUP).getOrDefault(channel, new Accuracy(1, 1));
        return needsColour(channel) && !theme.hasColour()
                ? new Accuracy(WITHOUT_COLOUR * accuracy.value(), WITHOUT_COLOUR * accuracy.summary())
                : accuracy;
    }

    private static boolean needsColour(Channel channel) {
        return channel == Channel.HUE || channel == Channel.SATURATION;
    }

    private static String describe(Binding binding, Theme theme) {
        Channel channel = binding.slot().channel();
        String what = binding.countsRows() ? "The count" : binding.field().label();
        if (needsColour(channel) && !theme.hasColour()) {
            return what + " needs colour, and black and white has only greys, dashes and shapes.";
        }
        String how = channel == Channel.ROW
                ? "panels"
                : channel == Channel.OFFSET ? "its place in each group" : Ids.of(channel);
        return what + " is shown by " + how
                + (isQuantity(binding)
                        ? ", which people read less accurately than position."
                        : ", which tells groups apart, if less surely than position.");
    }
}
