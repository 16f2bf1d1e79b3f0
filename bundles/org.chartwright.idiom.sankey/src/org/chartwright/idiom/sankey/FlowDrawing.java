package org.chartwright.idiom.sankey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Palette;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Draws the links as ribbons as thick as their values, and names the nodes. */
record FlowDrawing(Chart chart, Canvas canvas, Network network) {
    private static final double GAP = 5;
    private static final double HEADER = 22;
    private static final double FAINT = 0.4;
    private static final int CURVE_STEPS = 20;

    void draw() {
        Map<Network.Node, Integer> columns = network.columns();
        int last = Collections.max(columns.values());
        IntToDoubleFunction room = column -> Math.min(
                canvas.area().width() * 0.22,
                network.nodes().stream()
                        .filter(node -> columns.getOrDefault(node, 0) == column)
                        .mapToDouble(node -> Typeface.LABEL.width(label(node)) + 1)
                        .max()
                        .orElse(0));
        boolean headed = !network.joined() && !canvas.isSmall();
        Bounds area = canvas.area()
                .inset(headed ? HEADER : GAP, room.applyAsDouble(last) + GAP, GAP, room.applyAsDouble(0) + GAP);
        FlowLayout layout = new FlowLayout(network, area);
        Map<String, Rgb> colours = colours();
        Theme theme = canvas.theme();
        for (Network.Link link : network.links().stream()
                .sorted(Comparator.comparingDouble(own -> -own.value()))
                .toList()) {
            canvas.add(Mark.of(
                    link.datum(),
                    new Shape.Path(
                            ribbon(layout.edge(link), layout.thickness(link)),
                            Style.filled(colours.getOrDefault(link.from().label(), theme.context()))
                                    .faded(FAINT))));
        }
        double between = area.width() / last - 2 * (FlowLayout.NODE + GAP);
        for (Network.Node node : network.nodes().stream()
                .sorted(Comparator.comparingDouble(own -> -layout.box(own).height()))
                .toList()) {
            Bounds box = layout.box(node);
            int column = columns.getOrDefault(node, 0);
            canvas.add(new Shape.Rect(box, Style.filled(colours.getOrDefault(node.label(), theme.muted()))));
            canvas.add(Text.of(
                            label(node),
                            column == 0 ? box.x() - GAP : box.right() + GAP,
                            box.centreY(),
                            column == 0 ? Text.Align.END : Text.Align.START,
                            Typeface.LABEL,
                            theme.ink())
                    .within(column == 0 || column == last ? room.applyAsDouble(column) : between)
                    .haloed(theme.background()));
        }
        for (int column = 0; headed && column <= last; column++) {
            canvas.add(Text.of(
                            Network.stages(chart).get(column).title(),
                            area.x() + FlowLayout.NODE / 2 + (area.width() - FlowLayout.NODE) * column / last,
                            area.y() - HEADER / 2 - 2,
                            Text.Align.MIDDLE,
                            Typeface.STRONG,
                            theme.ink())
                    .within(Math.min(between, 2 * room.applyAsDouble(column == 0 ? 0 : last))));
        }
    }

    private double size(Network.Node node) {
        return Math.max(network.into(node), network.outOf(node));
    }

    private String label(Network.Node node) {
        return node.label()
                + (chart.labelsValues(!canvas.isSmall())
                        ? ": " + chart.slot("value").format(size(node))
                        : "");
    }

    /** The largest nodes that anything leaves get a hue each, and a name keeps its hue in every column. */
    private Map<String, Rgb> colours() {
        Map<String, Rgb> colours = new HashMap<>();
        for (Network.Link link : network.links().stream()
                .filter(own -> own.from().value().isPresent())
                .sorted(Comparator.comparingInt((Network.Link own) -> own.from().stage())
                        .thenComparingDouble(own -> -size(own.from())))
                .toList()) {
            Optional<Rgb> chosen = Palette.chosen(
                    Network.stages(chart).get(link.from().stage()), link.point().first());
            if (chosen.isPresent() || colours.size() < Theme.HUES) {
                colours.putIfAbsent(
                        link.from().label(),
                        chosen.orElse(
                                canvas.theme().hasColour()
                                        ? canvas.hues().hue(colours.size())
                                        : canvas.theme().muted()));
            }
        }
        return colours;
    }

    private static Outline ribbon(List<double[]> stretches, double thickness) {
        List<double[]> edge = new ArrayList<>();
        for (double[] ends : stretches) {
            for (int step = 0; step <= CURVE_STEPS; step++) {
                double along = (double) step / CURVE_STEPS;
                edge.add(new double[] {
                    ends[0] + along * (ends[2] - ends[0]),
                    ends[1] + along * along * (3 - 2 * along) * (ends[3] - ends[1])
                });
            }
        }
        Outline outline = new Outline();
        edge.forEach(at -> outline.line(at[0], at[1]));
        Collections.reverse(edge);
        edge.forEach(at -> outline.line(at[0], at[1] + thickness));
        return outline.close();
    }
}
