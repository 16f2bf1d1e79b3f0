package org.chartwright.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.scene.internal.Ticks;

/** Lays out plots that share one axis, and have the other each for itself. Each is headed by that one's title. */
final class PlotStrips {
    private static final double SIDE_GAP = 24;
    private static final double HEADER = Plot.LINE + 9;

    private PlotStrips() {}

    static List<Plot> rows(Canvas canvas, Axis x, List<Axis> ys) {
        Bounds inner = Plot.titles(canvas, x, ys.get(0).titled(""));
        double header = Math.min(HEADER, inner.height() / (3 * ys.size()));
        double gap = header / 2;
        List<Ticks> up = ys.stream()
                .map(y -> y.ticks(Math.max(1, (inner.height() - 2 * Plot.LINE) / ys.size() - header - gap), false))
                .toList();
        double left = IntStream.range(0, ys.size())
                .mapToDouble(i -> Plot.margin(inner, ys.get(i), up.get(i)))
                .max()
                .orElseThrow();
        double width = Math.max(1, inner.width() - left - Plot.overhang(x, inner.width()));
        Ticks across = x.ticks(width - 2 * x.margin(), true);
        BandLabels bands = new BandLabels(x, width, canvas.isSmall() ? 1 : 2);
        double height = Math.max(1, (inner.height() - Plot.margin(x, across, bands) + gap) / ys.size() - gap - header);
        List<Plot> plots = new ArrayList<>();
        for (int i = 0; i < ys.size(); i++) {
            double top = inner.y() + i * (height + header + gap);
            Plot plot = new Plot(
                    new Bounds(inner.x() + left, top + header, width, height), x, ys.get(i), across, up.get(i));
            head(canvas, ys.get(i), inner.x(), top, inner.width());
            plot.drawY(canvas, left - Plot.GAP);
            plot.drawX(canvas, bands, i == ys.size() - 1);
            plots.add(plot);
        }
        return plots;
    }

    static List<Plot> columns(Canvas canvas, List<Axis> xs, Axis y) {
        Bounds inner = canvas.area();
        double header = Math.min(HEADER, inner.height() / 3);
        double height = Math.max(1, inner.height() - header - Plot.GAP - Plot.LINE);
        Ticks down = y.ticks(height, false);
        double left = Plot.margin(inner, y, down);
        double gap = Math.min(SIDE_GAP, inner.width() / (4 * xs.size()));
        double width = Math.max(1, (inner.width() - left) / xs.size() - gap);
        List<Plot> plots = new ArrayList<>();
        for (Axis x : xs) {
            Bounds area =
                    new Bounds(inner.x() + left + plots.size() * (width + gap), inner.y() + header, width, height);
            Plot plot = new Plot(area, x, y, x.ticks(width - 2 * x.margin(), true), down);
            head(canvas, x, area.x(), inner.y(), width + gap / 2);
            plot.drawY(canvas, plots.isEmpty() ? left - Plot.GAP : 0);
            plot.drawX(canvas, new BandLabels(x, width, 1), true);
            plots.add(plot);
        }
        return plots;
    }

    private static void head(Canvas canvas, Axis own, double x, double top, double room) {
        canvas.add(Text.of(
                        own.title(),
                        x,
                        top + Plot.LINE / 2,
                        Text.Align.START,
                        Typeface.STRONG,
                        canvas.theme().ink())
                .within(room));
    }
}
