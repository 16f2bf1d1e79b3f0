package org.chartwright.idiom.combo;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Layer;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.SharedPlot;
import org.chartwright.chart.Slot;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/** Measures over one axis. They never get two scales on one plot, where their crossings would mean nothing. */
public final class ComboIdiom implements Idiom {
    /** Measures share a scale if the largest is at most so many times the smallest. */
    private static final double LIKE_SIZE = 5;

    private static final int MOST_BARS = 120;
    private static final int MOST_NAMES = 20;
    private static final double ROW = 16;
    private static final double MOST_ROW = 60;

    /** The grids of all its measures, with at most so many names. */
    static List<Grid> grids(Chart chart, int names) {
        Grid first = Grid.of(
                chart,
                chart.slot("x").isOrdered() ? Grid.limit(chart, Slot.Role.POSITION) : Math.min(MOST_NAMES, names),
                1);
        return chart.bindings(Slot.Role.VALUE).stream().map(first::with).toList();
    }

    static List<Grid> grids(Chart chart) {
        return grids(chart, MOST_NAMES);
    }

    private static boolean shareScale(Chart chart, List<Grid> grids) {
        Binding first = grids.get(0).value();
        boolean oneUnit = grids.stream().allMatch(grid -> grid.value().unit().equals(first.unit()));
        if (chart.option("panels").equals("off") && !oneUnit) {
            throw new UsageException("Measures in different units cannot share a scale. Leave panels at automatic.");
        }
        DoubleSummaryStatistics sizes = grids.stream()
                .mapToDouble(
                        grid -> Math.max(-grid.range().getMin(), grid.range().getMax()))
                .summaryStatistics();
        boolean oneKind = !first.unit().isEmpty()
                || grids.size() == 2 && Pairings.isPlanOf(grids.get(1), grids.get(0))
                || grids.stream()
                        .allMatch(grid -> grid.value().field().quantity().adds());
        return chart.option("panels").equals("automatic")
                ? oneUnit
                        && oneKind
                        && grids.stream().allMatch(grid -> Pairings.areCombinedAlike(grid, grids.get(0)))
                        && sizes.getMax() <= LIKE_SIZE * sizes.getMin()
                : chart.option("panels").equals("off");
    }

    @Override
    public void draw(Chart chart, Canvas canvas) {
        boolean upright = chart.slot("x").isOrdered();
        List<Grid> grids = grids(chart, (int) ((canvas.area().height() - 4 * ROW) / ROW));
        grids.get(0).noted(canvas);
        boolean shared = shareScale(chart, grids);
        Theme theme = canvas.theme();
        List<Rgb> colours = IntStream.range(0, grids.size())
                .mapToObj(i -> shared && i == 0 && isBars(grids.get(0), true, upright)
                        ? canvas.hues().hue(0).mix(theme.background(), 0.35)
                        : theme.hasColour() ? canvas.hues().hue(i) : theme.ink())
                .toList();
        List<Layer> layers = IntStream.range(0, grids.size())
                .mapToObj(i -> layer(
                        canvas,
                        grids.get(i),
                        colours.get(i),
                        isBars(grids.get(i), i == 0, upright) && (i == 0 || !shared),
                        shared))
                .toList();
        if (shared) {
            legend(canvas, layers, colours);
        }
        if (!upright) {
            canvas.inset(
                    0,
                    0,
                    Math.max(
                            0,
                            canvas.area().height()
                                    - MOST_ROW * (grids.get(0).positions().size() + 1)),
                    0);
        }
        if (shared) {
            SharedPlot.draw(
                    canvas,
                    upright,
                    Stream.concat(
                                    Stream.of(new Untitled(layers.get(0))),
                                    layers.stream().skip(1))
                            .toList());
        } else {
            SharedPlot.panels(canvas, upright, layers.stream().map(List::of).toList());
        }
    }

    /** A layer whose axis has no title, since the legend names the measures. */
    private record Untitled(Layer layer) implements Layer {
        @Override
        public Grid grid() {
            return layer.grid();
        }

        @Override
        public boolean needsBands() {
            return layer.needsBands();
        }

        @Override
        public Axis values(Canvas canvas, boolean upright) {
            return layer.values(canvas, upright).titled("");
        }

        @Override
        public void draw(SharedPlot on) {
            layer.draw(on);
        }
    }

    /** Names are compared by bars. Along an order, bars are for a first measure that adds up. */
    private static boolean isBars(Grid grid, boolean first, boolean upright) {
        return !upright
                || first
                        && grid.positions().size() <= MOST_BARS
                        && grid.value().field().quantity().adds();
    }

    private static Layer layer(Canvas canvas, Grid grid, Rgb colour, boolean bars, boolean shared) {
        return bars
                ? Layer.bars(grid, colour, !shared)
                : grid.position().isOrdered()
                        ? Layer.lines(grid, List.of(colour), new Lines(canvas, grid).up(), 1)
                        : Layer.points(grid, List.of(colour));
    }

    private static void legend(Canvas canvas, List<Layer> layers, List<Rgb> colours) {
        Legend legend = new Legend(canvas);
        for (int i = 0; i < layers.size(); i++) {
            Rgb colour = colours.get(i);
            Grid grid = layers.get(i).grid();
            if (layers.get(i).needsBands()) {
                legend.key(grid.value().title(), colour);
            } else {
                legend.key(
                        grid.value().title(),
                        14,
                        (x, y) -> grid.position().isOrdered()
                                ? Shape.line(x - 7, y, x + 7, y, Style.line(colour, 2))
                                : new Shape.Circle(x, y, 5, Style.filled(colour)));
            }
        }
        legend.draw();
    }

    @Override
    public String title(Chart chart) {
        return Formats.capitalise(Formats.list(chart.bindings(Slot.Role.VALUE).stream()
                        .map(Binding::phrase)
                        .toList()) + " by " + chart.slot("x").phrase());
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        return ComboSentence.of(grids(chart));
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        List<Binding> values = chart.bindings(Slot.Role.VALUE);
        Field amount = values.get(0).field();
        Field other = values.get(1).field();
        if (values.size() == 2
                && Pairings.isPlanOf(other, amount)
                && Pairings.areCombinedAlike(grids(chart).get(1), grids(chart).get(0))) {
            return List.of(
                    new Proposal(chart.spec(), other.label() + " is what " + amount.phrase() + " was meant to be.", 1));
        }
        return values.size() == 2 && chart.slot("x").isTime() && Pairings.isRateOf(other, amount)
                ? List.of(new Proposal(chart.spec(), "An amount and a rate run along one time.", 0.75))
                : List.of(Proposal.of(chart.spec()));
    }
}
