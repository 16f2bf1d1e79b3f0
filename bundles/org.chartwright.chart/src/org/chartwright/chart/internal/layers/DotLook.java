package org.chartwright.chart.internal.layers;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.data.Formats;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Steps;
import org.chartwright.scene.Style;
import org.chartwright.scene.Symbol;
import org.chartwright.scene.Theme;

/** How a dot looks under the channels other than position, and the legend that explains it. */
public final class DotLook {
    private final Canvas canvas;
    private final Theme theme;
    private final Cloud cloud;
    private final Optional<Binding> area;
    private final Optional<Binding> hue;
    private final Optional<Binding> shape;
    private final Optional<Binding> density;
    private final Optional<Binding> saturation;
    private final List<Rgb> hues;
    private final Map<Binding, DoubleSummaryStatistics> ranges = new HashMap<>();
    private final boolean panelled;
    private final double largest;
    private final double fullest;

    public DotLook(Chart chart, Canvas canvas, Cloud cloud) {
        this.canvas = canvas;
        this.cloud = cloud;
        theme = canvas.theme();
        area = chart.find(Channel.AREA);
        hue = chart.find(Channel.HUE);
        panelled = cloud.isMerged()
                && chart.find(Channel.ROW).isEmpty()
                && hue.filter(binding -> !Cloud.isContinuous(binding)).isPresent();
        // Without colour, shape takes over from hue.
        shape = chart.find(Channel.SHAPE)
                .or(() -> hue.filter(binding -> !panelled && !theme.hasColour() && !Cloud.isContinuous(binding)));
        density = chart.find(Channel.DENSITY);
        saturation = chart.find(Channel.SATURATION);
        hues = Palette.of(canvas.hues(), hue, hue.map(cloud::levels).orElse(List.of()));
        Stream.of(area, hue, density, saturation)
                .flatMap(Optional::stream)
                .filter(Cloud::isContinuous)
                .forEach(binding -> ranges.put(binding, cloud.range(binding)));
        int count = cloud.dots().size();
        double room = Math.sqrt(canvas.area().width() * canvas.area().height());
        double plain =
                (count > 800 ? 2.2 : count > 60 ? 3 : 4) * (canvas.isSmall() ? 0.7 : 1) * (shape.isPresent() ? 1.1 : 1);
        // The bubbles together may cover about a tenth of the plot.
        double ink = area.map(binding -> cloud.dots().stream()
                        .mapToDouble(dot -> size(dot, binding))
                        .sum())
                .orElse(1.0);
        largest = area.isPresent()
                ? Math.max(plain * 1.5, Math.min(room / 18, room * Math.sqrt(0.08 / Math.PI / Math.max(1, ink))))
                : plain;
        fullest = cloud.dots().stream().mapToDouble(Cloud.Dot::rows).max().orElse(1);
        area.filter(binding ->
                        Cloud.isContinuous(binding) && ranges.get(binding).getMin() < 0)
                .ifPresent(binding -> canvas.note("A hollow dot has a negative " + binding.phrase() + "."));
    }

    /** Whether merged rows show as tiles shaded by their number. */
    public boolean isTiled() {
        return cloud.isMerged()
                && area.isEmpty()
                && shape.isEmpty()
                && density.isEmpty()
                && saturation.isEmpty()
                && !hue.map(Cloud::isContinuous).orElse(false);
    }

    public double radius(Cloud.Dot dot) {
        return area.map(binding -> largest * Math.sqrt(size(dot, binding))).orElse(largest);
    }

    /** The area as a share of the largest. */
    private double size(Cloud.Dot dot, Binding binding) {
        if (!Cloud.isContinuous(binding)) {
            return (dot.index(binding) + 1.0) / cloud.levels(binding).size();
        }
        return reach(binding) > 0 ? Math.abs(dot.number(binding)) / reach(binding) : 0;
    }

    private double reach(Binding binding) {
        return Math.max(
                Math.abs(ranges.get(binding).getMin()),
                Math.abs(ranges.get(binding).getMax()));
    }

    /** A dot's place between the ends of a slot, from 0 to 1. */
    private double share(Cloud.Dot dot, Binding binding) {
        if (!Cloud.isContinuous(binding)) {
            return step(dot.index(binding), binding);
        }
        DoubleUnaryOperator scale = binding.isLog() ? Math::log : value -> value;
        double low = scale.applyAsDouble(ranges.get(binding).getMin());
        double span = scale.applyAsDouble(ranges.get(binding).getMax()) - low;
        return span > 0 ? (scale.applyAsDouble(dot.number(binding)) - low) / span : 1;
    }

    private double step(int index, Binding binding) {
        return cloud.levels(binding).size() > 1 ? index / (cloud.levels(binding).size() - 1.0) : 1;
    }

    private Rgb colour(Cloud.Dot dot) {
        Rgb colour = hue.map(binding -> Cloud.isContinuous(binding)
                        ? canvas.hues().diverging(2 * share(dot, binding) - 1)
                        : hues.get(dot.index(binding)))
                .orElse(canvas.hues().hue(0));
        if (saturation.isPresent()) {
            colour = saturated(colour, share(dot, saturation.get()));
        }
        return density.isPresent() ? dense(colour, share(dot, density.get())) : colour;
    }

    private Rgb saturated(Rgb colour, double share) {
        return theme.context().mix(colour, share);
    }

    private Rgb dense(Rgb colour, double share) {
        return hue.isEmpty() && saturation.isEmpty()
                ? canvas.hues().ramp(0.2 + 0.8 * share)
                : theme.background().mix(colour, 0.25 + 0.75 * share);
    }

    private Style style(Rgb colour) {
        Style fill = Style.filled(colour)
                .faded(
                        density.isPresent() || saturation.isPresent() || !theme.hasColour() && hue.isPresent()
                                ? 0.9
                                : cloud.dots().size() > 800 ? 0.5 : 0.72);
        return !theme.hasColour() && hue.isPresent()
                ? fill.outlined(theme.ink(), 0.6)
                : area.isPresent() ? fill.outlined(theme.background(), 0.6) : fill;
    }

    public Mark mark(Cloud.Dot dot, double x, double y) {
        Optional<Double> amount = area.filter(Cloud::isContinuous).map(dot::number);
        Style style = amount.filter(value -> value < 0).isPresent() ? Style.line(colour(dot), 1) : style(colour(dot));
        // Area is true to the value, so the tiniest bubbles are kept in sight by an outline of their own colour.
        if (radius(dot) < 1.5) {
            style = style.outlined(colour(dot), 1.6);
        }
        Mark mark =
                Mark.of(dot.datum(), Symbol.of(shape.map(dot::index).orElse(0)).at(x, y, radius(dot), style));
        return amount.isPresent() ? mark.sized(Mark.Extent.AREA, amount.get()) : mark;
    }

    public Style tile(Cloud.Dot dot) {
        double share = fullest > 1 ? Math.pow((dot.rows() - 1) / (fullest - 1), fullest > 200 ? 0.35 : 0.6) : 1;
        return Style.filled(
                hue.isPresent() && !panelled
                        ? shaded(colour(dot), share)
                        : canvas.hues().ramp(0.12 + 0.88 * share));
    }

    private Rgb shaded(Rgb colour, double share) {
        return theme.background().mix(colour, 0.3 + 0.7 * share);
    }

    public Legend legend() {
        Legend legend = new Legend(canvas);
        hue.filter(binding -> !shape.equals(hue) && !panelled)
                .ifPresent(binding ->
                        explain(legend, binding, share -> canvas.hues().diverging(2 * share - 1), hues::get));
        density.ifPresent(binding -> explain(
                legend, binding, share -> dense(theme.ink(), share), i -> dense(theme.ink(), step(i, binding))));
        saturation.ifPresent(binding -> explain(
                legend,
                binding,
                share -> saturated(canvas.hues().hue(0), share),
                i -> saturated(canvas.hues().hue(0), step(i, binding))));
        shape.ifPresent(binding -> keys(
                legend,
                binding,
                i -> 11,
                i -> (x, y) -> Symbol.of(i).at(x, y, 4, style(shape.equals(hue) ? hues.get(i) : theme.muted()))));
        area.filter(binding -> !canvas.isSmall()).ifPresent(binding -> sizes(legend, binding));
        if (isTiled() && !canvas.isSmall()) {
            legend.heading("Rows per cell")
                    .ramp(
                            "1",
                            Formats.number(fullest),
                            share -> hue.isPresent() && !panelled
                                    ? shaded(theme.muted(), share)
                                    : canvas.hues().ramp(0.12 + 0.88 * share));
            hue.filter(binding -> !panelled)
                    .ifPresent(
                            binding -> canvas.note("A cell has the colour of its commonest " + binding.phrase() + "."));
        }
        return legend;
    }

    private void explain(Legend legend, Binding binding, DoubleFunction<Rgb> ramp, IntFunction<Rgb> levels) {
        if (Cloud.isContinuous(binding)) {
            DoubleFunction<String> end = value -> binding.isTime() ? binding.label(value) : Formats.compact(value);
            legend.heading(binding.title() + (binding.isLog() ? ", log scale" : ""))
                    .ramp(
                            end.apply(ranges.get(binding).getMin()),
                            end.apply(ranges.get(binding).getMax()),
                            ramp);
        } else {
            keys(legend, binding, i -> 9, i -> (x, y) -> new Shape.Circle(x, y, 4.5, Style.filled(levels.apply(i))));
        }
    }

    private void keys(Legend legend, Binding binding, IntToDoubleFunction size, IntFunction<Legend.Swatch> swatch) {
        legend.heading(binding.title());
        List<Level> levels = cloud.levels(binding);
        IntStream.range(0, levels.size())
                .forEach(i -> legend.key(levels.get(i).label(), size.applyAsDouble(i), swatch.apply(i)));
    }

    private void sizes(Legend legend, Binding binding) {
        Style ring = Style.line(theme.muted(), 1);
        if (!Cloud.isContinuous(binding)) {
            IntToDoubleFunction radius =
                    i -> largest * Math.sqrt((i + 1.0) / cloud.levels(binding).size());
            keys(
                    legend,
                    binding,
                    i -> 2 * radius.applyAsDouble(i),
                    i -> (x, y) -> new Shape.Circle(x, y, radius.applyAsDouble(i), ring));
        } else if (reach(binding) > 0) {
            legend.heading(binding.title());
            // The samples span the data, from near its largest value to the smallest that can be seen.
            double top = Steps.near(reach(binding) * 0.7);
            double least = Steps.near(Math.min(
                    top / 4,
                    Math.max(Math.abs(ranges.get(binding).getMin()), reach(binding) * Math.pow(2 / largest, 2))));
            for (double value : DoubleStream.of(least, Steps.near(Math.sqrt(least * top)), top)
                    .distinct()
                    .toArray()) {
                double radius = largest * Math.sqrt(value / reach(binding));
                legend.key(Formats.compact(value), 2 * radius, (x, y) -> new Shape.Circle(x, y, radius, ring));
            }
        }
    }
}
