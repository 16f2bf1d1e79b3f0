package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.internal.layers.DotLook;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/** Draws a {@link Cloud} by the channels of its slots: x, y, area, density, saturation, hue, shape and row. */
public final class Dots {
    private static final int MAX_NAMES = 9;
    private static final int ALL_NAMED = 16;

    /** In pixels. Where there are names to choose from, one that would be cut is passed over. */
    private static final double LONGEST_NAME = 190;

    private static final double SHAKE = 11;

    /** A log scale is tried where the upper values are so many times the lower. */
    private static final double WIDE = 20;

    private final Chart chart;
    private final Canvas canvas;
    private final Cloud cloud;
    private final DotLook look;
    private final Optional<Binding> x;
    private final Optional<Binding> y;
    private final Optional<Binding> row;
    private final List<Plot> plots;

    private Dots(Chart chart, Canvas canvas) {
        this.chart = chart;
        this.canvas = canvas;
        cloud = Cloud.of(chart).noted(canvas);
        x = chart.find(Channel.X);
        y = chart.find(Channel.Y);
        // Cells of several groups would hide each other, so each group gets a panel.
        row = chart.find(Channel.ROW)
                .or(() -> chart.find(Channel.HUE).filter(hue -> cloud.isMerged() && !Cloud.isContinuous(hue)));
        look = new DotLook(chart, canvas, cloud);
        look.legend().draw();
        List<String> panels = row.map(binding ->
                        cloud.levels(binding).stream().map(Level::label).toList())
                .orElse(List.of(""));
        int columns = chart.find(Channel.ROW).isPresent() && canvas.area().height() / panels.size() >= 90
                ? 1
                : Plot.columnsFor(canvas.area(), panels);
        plots = Plot.facets(canvas, axis(x), axis(y), panels, columns);
    }

    /** Draws the dots, their legend and the names that have room. Returns the plot of each panel. */
    public static List<Plot> draw(Chart chart, Canvas canvas) {
        Dots dots = new Dots(chart, canvas);
        dots.draw();
        return dots.plots;
    }

    /** The chart's spec with log scales on x and y only where they do not bend a straight relation. */
    public static ChartSpec straightest(Chart chart) {
        Binding x = chart.find(Channel.X).orElseThrow();
        Binding y = chart.find(Channel.Y).orElseThrow();
        if (Stream.of(x, y).noneMatch(axis -> axis.isLog() || isWide(axis.field()))) {
            return chart.spec();
        }
        ChartSpec best = chart.spec();
        double bestFit = -1;
        for (boolean logX : List.of(true, false)) {
            for (boolean logY : List.of(true, false)) {
                if (logX && x.field().min() <= 0 && !x.isLog()
                        || logY && y.field().min() <= 0 && !y.isLog()) {
                    continue;
                }
                Expr across = logX ? new Expr.Log(x.key()) : x.key();
                Expr up = logY ? new Expr.Log(y.key()) : y.key();
                // The scale that suits a field by itself gives way only to a clearly straighter picture.
                double fit = Math.abs(chart.query(Query.of(Measure.of(Measure.Statistic.CORRELATION, across, up)))
                                .get(0)
                                .number(0))
                        + (logX == x.isLog() ? 0.06 : 0)
                        + (logY == y.isLog() ? 0.06 : 0);
                if (fit > bestFit) {
                    best = chart.spec()
                            .change(x.slot().name(), encoding -> encoding.withLog(logX))
                            .change(y.slot().name(), encoding -> encoding.withLog(logY));
                    bestFit = fit;
                }
            }
        }
        return best;
    }

    private static boolean isWide(Field field) {
        return field.min() > 0 && field.quantile(0.9) > WIDE * field.quantile(0.1);
    }

    private Axis axis(Optional<Binding> binding) {
        return binding.map(filled -> cloud.axis(filled, padding(filled))).orElse(Axis.bands(List.of("")));
    }

    /** How far the dots near the ends of an axis reach beyond them. */
    private double padding(Binding binding) {
        double length = 0.6
                * (binding.slot().channel() == Channel.X
                        ? canvas.area().width()
                        : canvas.area().height());
        ToDoubleFunction<Cloud.Dot> place =
                dot -> binding.isLog() ? Math.log(cloud.place(dot, binding)) : cloud.place(dot, binding);
        DoubleSummaryStatistics range = cloud.dots().stream().mapToDouble(place).summaryStatistics();
        double perUnit = range.getMax() > range.getMin() ? length / (range.getMax() - range.getMin()) : 0;
        return 6
                + cloud.dots().stream()
                        .mapToDouble(dot -> look.radius(dot)
                                - perUnit
                                        * Math.min(
                                                place.applyAsDouble(dot) - range.getMin(),
                                                range.getMax() - place.applyAsDouble(dot)))
                        .max()
                        .orElse(0);
    }

    private Plot plot(Cloud.Dot dot) {
        return plots.get(row.map(dot::index).orElse(0));
    }

    private double place(Cloud.Dot dot, Optional<Binding> binding) {
        return binding.map(filled -> cloud.place(dot, filled)).orElse(0.0);
    }

    private void draw() {
        // Large dots go under small ones; in a cell that groups share, the fullest goes on top.
        List<Cloud.Dot> dots = cloud.dots().stream()
                .sorted(Comparator.comparingDouble(dot -> look.isTiled() ? dot.rows() : -look.radius(dot)))
                .toList();
        List<Bounds> boxes = new ArrayList<>();
        // Seeded, so that the picture is the same every time.
        Random jitter = new Random(1);
        boolean spreadX = !x.map(Cloud::isContinuous).orElse(false) && !cloud.isMerged();
        boolean spreadY = !y.map(Cloud::isContinuous).orElse(false) && !cloud.isMerged();
        if (spreadX || spreadY) {
            canvas.note("Dots are spread inside their band so that they can be seen.");
        }
        double shake = !spreadX && !spreadY && coincide(dots) ? SHAKE : 0;
        if (shake > 0) {
            canvas.note("Dots are moved by a few pixels, since many coincide.");
        }
        for (Cloud.Dot dot : dots) {
            Plot plot = plot(dot);

            double across = plot.x(place(dot, x))
                    + (spreadX ? (jitter.nextDouble() - 0.5) * Math.min(90, 0.6 * plot.bandWidth()) : 0);
            double down = plot.y(place(dot, y))
                    + (spreadY ? (jitter.nextDouble() - 0.5) * Math.min(90, 0.6 * plot.bandHeight()) : 0);
            if (shake > 0) {
                across += (jitter.nextDouble() - 0.5) * shake;
                down += (jitter.nextDouble() - 0.5) * shake;
            }
            Mark mark = look.isTiled()
                    ? Mark.of(dot.datum(), new Shape.Rect(cell(dot, plot), look.tile(dot)))
                    : look.mark(dot, across, down);
            canvas.add(mark);
            boxes.add(mark.bounds());
        }
        if (!canvas.isSmall() && !cloud.isMerged()) {
            nameItems(dots, boxes);
            chart.find(Channel.HUE)
                    .filter(binding -> !Cloud.isContinuous(binding)
                            && binding.field().kind() == Column.Kind.TEXT
                            && row.isEmpty()
                            && chart.first(Slot.Role.ITEM).isEmpty())
                    .ifPresent(binding -> nameGroups(binding, dots, boxes));
        }
    }

    /** Whether most dots would lie exactly under another. */
    private boolean coincide(List<Cloud.Dot> dots) {
        return !cloud.isMerged()
                && !look.isTiled()
                && 2
                                * dots.stream()
                                        .map(dot -> List.of(place(dot, x), place(dot, y)))
                                        .distinct()
                                        .count()
                        < dots.size();
    }

    private Bounds cell(Cloud.Dot dot, Plot plot) {
        double[] across = edges(dot, x);
        double[] down = edges(dot, y);
        return Bounds.between(plot.x(across[0]), plot.y(down[0]), plot.x(across[1]), plot.y(down[1]));
    }

    private double[] edges(Cloud.Dot dot, Optional<Binding> binding) {
        double middle = place(dot, binding);
        Optional<Bins> bins = binding.flatMap(cloud::cells);
        if (bins.isEmpty()) {
            return new double[] {middle - 0.35, middle + 0.35};
        }
        double half = bins.get().expr().step() / 2;
        return bins.get().log()
                ? new double[] {middle / Math.pow(10, half), middle * Math.pow(10, half)}
                : new double[] {middle - half, middle + half};
    }

    /** Names the largest dots and those farthest from their neighbours. */
    private void nameItems(List<Cloud.Dot> dots, List<Bounds> boxes) {
        if (chart.first(Slot.Role.ITEM).isEmpty()) {
            return;
        }
        double[] interest = boxes.stream()
                .mapToDouble(box -> boxes.stream()
                                .filter(other -> other != box)
                                .mapToDouble(other -> Math.abs(box.centreX() - other.centreX())
                                        + Math.abs(box.centreY() - other.centreY()))
                                .min()
                                .orElse(0)
                        + 1.5 * box.width())
                .toArray();
        int allowed = dots.size() <= ALL_NAMED ? dots.size() : MAX_NAMES;
        for (int i : IntStream.range(0, dots.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -interest[index]))
                .limit(3L * allowed)
                .toList()) {
            Bounds box = boxes.get(i);
            Text name = Text.of(
                            dots.get(i).name(),
                            box.centreX(),
                            box.centreY(),
                            Text.Align.MIDDLE,
                            Typeface.SMALL,
                            canvas.theme().ink())
                    .within(LONGEST_NAME)
                    .haloed(canvas.theme().background());
            boolean inside = box.width() > name.bounds().width() * 0.9 && box.width() > 24;
            if (allowed > 0
                    && (dots.size() <= ALL_NAMED || name.text().equals(name.full()))
                    && (inside
                            ? canvas.add(name)
                            : Labels.beside(
                                    canvas,
                                    name,
                                    box.width() / 2,
                                    plot(dots.get(i)).area(),
                                    boxes.stream().filter(other -> other != box).toList()))) {
                allowed--;
            }
        }
    }

    /** Names the groups at the nearest free spots to their middles, if each has one among its own dots. */
    private void nameGroups(Binding binding, List<Cloud.Dot> dots, List<Bounds> boxes) {
        List<Level> levels = cloud.levels(binding);
        List<Rgb> colours = Palette.of(canvas.hues(), Optional.of(binding), levels);
        List<Text> names = new ArrayList<>();
        for (int g = 0; g < levels.size(); g++) {
            int group = g;
            List<Bounds> own = IntStream.range(0, dots.size())
                    .filter(i -> dots.get(i).index(binding) == group)
                    .mapToObj(boxes::get)
                    .toList();
            double middleX = own.stream().mapToDouble(Bounds::centreX).average().orElse(0);
            double middleY = own.stream().mapToDouble(Bounds::centreY).average().orElse(0);
            Text name = Text.of(
                            levels.get(g).label(),
                            0,
                            0,
                            Text.Align.MIDDLE,
                            Typeface.STRONG,
                            canvas.theme().legible(colours.get(g)))
                    .within(140)
                    .haloed(canvas.theme().background());
            for (int step = 0; step < 260; step++) {
                Text placed = name.at(
                        middleX + 9 * Math.sqrt(step) * Math.cos(2.4 * step),
                        middleY + 7 * Math.sqrt(step) * Math.sin(2.4 * step),
                        Text.Align.MIDDLE);
                Bounds box = placed.bounds();
                if (plots.get(0).area().contains(box) && boxes.stream().noneMatch(box.grow(1)::overlaps)) {
                    long mine = own.stream().filter(box.grow(28)::overlaps).count();
                    if (mine >= Math.min(5, own.size())
                            && mine
                                    >= 0.9
                                            * boxes.stream()
                                                    .filter(box.grow(28)::overlaps)
                                                    .count()
                            && canvas.isFree(box)
                            && names.stream().map(Text::bounds).noneMatch(box.grow(2)::overlaps)) {
                        names.add(placed);
                        break;
                    }
                }
            }
        }
        if (names.size() == levels.size()) {
            names.forEach(canvas::add);
        }
    }
}
