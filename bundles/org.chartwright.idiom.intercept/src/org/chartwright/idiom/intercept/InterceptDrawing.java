package org.chartwright.idiom.intercept;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Steps;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Two half discs on one scale: drops on the left, rises and ties on the right. */
final class InterceptDrawing {
    private static final int MAX_ITEMS = 5000;
    private static final double GAP = 7;
    private static final double MOST_FREE_RADIUS = 0.85;
    private static final double LEAST_FREE_RADIUS = 0.45;

    private final Chart chart;
    private final Canvas canvas;
    private final Theme theme;
    private final Changes changes;
    private final List<Changes.Item> items;
    private final List<String> highlighted;
    private final double min;
    private final double max;
    private final Bounds area;
    private final double tickRoom;
    private final double outer;

    InterceptDrawing(Chart chart, Canvas canvas) {
        this.chart = chart;
        this.canvas = canvas;
        theme = canvas.theme();
        changes = Changes.of(chart);
        highlighted = chart.list("highlight");
        List<String> names = changes.items().stream().map(Changes.Item::name).toList();
        highlighted.stream().filter(name -> !names.contains(name)).findFirst().ifPresent(name -> {
            throw UsageException.unknown("item to highlight", name, names);
        });
        items = IntStream.range(0, names.size())
                .filter(i -> i < MAX_ITEMS || highlighted.contains(names.get(i)))
                .mapToObj(changes.items()::get)
                .toList();
        DoubleSummaryStatistics range = changes.items().stream()
                .flatMapToDouble(item -> DoubleStream.of(item.before(), item.after()))
                .summaryStatistics();
        min = items.isEmpty() ? 0 : range.getMin();
        max = items.isEmpty() ? 0 : range.getMax();
        area = canvas.area().inset(canvas.isSmall() ? 2 : 22, 0, canvas.isSmall() ? 2 : 16, 0);
        tickRoom = canvas.isSmall()
                ? 0
                : 12 + Math.max(Typeface.SMALL.width(Formats.compact(min)), Typeface.SMALL.width(Formats.compact(max)));
        outer = Math.max(
                4,
                Math.min(
                        area.height() / 2,
                        canvas.isSmall()
                                ? area.width() / 2 - GAP
                                : Math.max(area.width() * 0.2, area.width() / 2 - tickRoom - 150)));
    }

    void draw() {
        if (!canvas.isSmall()) {
            canvas.note("Each line runs from " + changes.from() + " on the inner arc to " + changes.to()
                    + " on the outer one; the larger the change, the longer its bold part.");
        }
        if (changes.lacking() > 0) {
            canvas.note("Not shown: " + Formats.count(changes.lacking(), "item") + " without both states.");
        }
        if (items.size() < changes.items().size()) {
            canvas.note("Only the " + Formats.number(MAX_ITEMS) + " largest of "
                    + Formats.count(changes.items().size(), "change") + " are drawn.");
        }
        half(-1, items.stream().filter(item -> changes.gain(item) < 0).toList());
        half(1, items.stream().filter(item -> changes.gain(item) >= 0).toList());
    }

    /** From 0 at the bottom to π at the top. The best rank is at the top. */
    private double angle(double value) {
        return max > min ? Math.PI * (changes.ranks() ? max - value : value - min) / (max - min) : Math.PI / 2;
    }

    private double x(int side, double radius, double value) {
        return area.centreX() + side * (GAP + radius * Math.sin(angle(value)));
    }

    private double y(double radius, double value) {
        return area.centreY() + radius * Math.cos(angle(value));
    }

    private void half(int side, List<Changes.Item> own) {
        Half half = new Half(own.stream()
                .mapToDouble(item -> max > min ? Math.PI * Math.abs(item.change()) / (max - min) : 0)
                .toArray());
        String option = side < 0 ? "inner-left" : "inner-right";
        int top = (int) chart.number(
                "top", Math.min(Math.min(10, area.height() / 20), Math.max(3, Math.round(items.size() / 8.0))));
        double ratio = chart.number(option, own.isEmpty() || half.changed() == 0 ? 0.6 : half.radiusFor(top));
        boolean free = chart.option(option).isEmpty() && chart.option("top").isEmpty();
        if (free && half.changed() > 0) {
            // Left to itself, the inner arc stays large enough to read, and clear of the outer one if all are bold
            // anyway.
            ratio = Math.max(
                    LEAST_FREE_RADIUS,
                    half.changed() <= top
                            ? (1 + Math.cos(half.angles()[half.changed() - 1])) / 2
                            : Math.min(ratio, Math.max(MOST_FREE_RADIUS, half.radiusFor(Math.min(top, 5)))));
        }
        String word = side < 0 ? "drop" : "rise";
        int bold = half.cutting(ratio);
        if (!free && chart.option(option).isEmpty() && bold != Math.min(top, half.changed())) {
            canvas.note(Formats.count(bold, word) + (bold == 1 ? " is" : " are") + " bold, not " + top
                    + (bold > top
                            ? ": a change of half the range or more always is."
                            : ", since ties cannot be split."));
        }
        Rgb colour = theme.hasColour() ? canvas.hues().hue(side < 0 ? 1 : 0) : theme.ink();
        arcs(side, ratio, colour);
        heading(side, half, bold, colour);
        List<Changes.Item> named = new ArrayList<>(
                own.stream().filter(item -> highlighted.contains(item.name())).toList());
        if (free && bold > top) {
            canvas.note("The " + top + " largest " + word + "s are named.");
        }
        own.subList(0, free ? Math.min(top, bold) : bold).stream()
                .filter(item -> !named.contains(item))
                .forEach(named::add);
        for (int i = own.size() - 1; i >= 0; i--) {
            segment(side, own.get(i), half.angles()[i], ratio, colour);
        }
        names(side, named, colour);
        double centre = area.centreX() + side * GAP;
        canvas.add(new Handle(
                option,
                centre + side * ratio * outer,
                area.centreY(),
                (x, y) -> Math.hypot(Math.max(0, side * (x - centre)), y - area.centreY()) / outer));
    }

    private void arcs(int side, double ratio, Rgb colour) {
        double centre = area.centreX() + side * GAP;
        canvas.add(new Shape.Path(
                new Outline()
                        .arc(centre, area.centreY(), ratio * outer, 0, side * Math.PI)
                        .close(),
                Style.filled(theme.background().mix(colour, 0.07))));
        canvas.add(new Shape.Path(
                new Outline().arc(centre, area.centreY(), ratio * outer, 0, side * Math.PI),
                Style.line(theme.context(), 1).dashed(List.of(3.0, 3.0))));
        canvas.add(new Shape.Path(
                new Outline().arc(centre, area.centreY(), outer, 0, side * Math.PI), Style.line(theme.muted(), 1)));
        if (canvas.isSmall() || !(max > min)) {
            return;
        }
        for (double end : new double[] {min, max}) {
            canvas.add(Text.of(
                    Formats.compact(end),
                    area.centreX(),
                    y(outer + 10, end),
                    Text.Align.MIDDLE,
                    Typeface.SMALL,
                    theme.muted()));
        }
        double step = Math.max(changes.ranks() ? 1 : 0, Steps.near((max - min) / Math.max(2, Math.PI * outer / 70)));
        for (int i = 0; i <= (max - min) / step; i++) {
            double value = (Math.ceil(min / step) + i) * step;
            if (value <= max) {
                canvas.add(Shape.line(
                        x(side, outer, value),
                        y(outer, value),
                        x(side, outer + 4, value),
                        y(outer + 4, value),
                        Style.line(theme.muted(), 1)));
                canvas.add(Text.of(
                                Formats.tick(value, step, Math.max(-min, max)),
                                x(side, outer + 7, value),
                                y(outer + 11, value),
                                side < 0 ? Text.Align.END : Text.Align.START,
                                Typeface.SMALL,
                                theme.muted())
                        .haloed(theme.background()));
            }
        }
    }

    private void heading(int side, Half half, int bold, Rgb colour) {
        if (canvas.isSmall()) {
            return;
        }
        int ties = half.angles().length - half.changed();
        String verb = side < 0 ? (changes.ranks() ? " moved down" : " fell") : changes.ranks() ? " moved up" : " rose";
        String text = Formats.number(half.changed())
                + verb
                + (ties > 0 ? ", " + Formats.number(ties) + " unchanged" : "")
                + (bold > 0 && bold < half.changed() ? " (top " + bold + " in bold)" : "");
        canvas.add(Text.of(
                        text,
                        side < 0 ? area.x() : area.right(),
                        area.y() - 14,
                        side < 0 ? Text.Align.START : Text.Align.END,
                        Typeface.STRONG,
                        theme.legible(colour))
                .within(area.width() / 2 - 30));
    }

    private void segment(int side, Changes.Item item, double angle, double ratio, Rgb colour) {
        double x1 = x(side, ratio * outer, item.before());
        double y1 = y(ratio * outer, item.before());
        double x2 = x(side, outer, item.after());
        double y2 = y(outer, item.after());
        boolean chosen = highlighted.contains(item.name());
        Rgb ink = chosen ? theme.ink() : colour;
        boolean cuts = Half.cuts(angle, ratio);
        Style thin = chosen
                ? Style.line(ink, 1.6)
                : Style.line(ink, cuts ? 1 : 0.8).faded(cuts ? 0.8 : items.size() > 1000 ? 0.12 : 0.35);
        // An unchanged item has no length when the arcs meet.
        List<Shape> shapes = new ArrayList<>(List.of(
                Math.hypot(x2 - x1, y2 - y1) < 0.5
                        ? new Shape.Circle(x2, y2, 1.5, thin)
                        : Shape.line(x1, y1, x2, y2, thin)));
        if (cuts) {
            double share = Half.boldShare(angle, ratio);
            shapes.add(Shape.line(
                    x1,
                    y1,
                    x1 + share * (x2 - x1),
                    y1 + share * (y2 - y1),
                    Style.line(ink, canvas.isSmall() ? 1.8 : 2.6)));
        }
        if (cuts && items.size() <= 1000 || chosen) {
            shapes.add(new Shape.Circle(x2, y2, chosen ? 3.5 : 2.4, Style.filled(ink)));
        }
        canvas.add(Mark.of(item.datum(), shapes.toArray(Shape[]::new)).emphasised(cuts));
    }

    private void names(int side, List<Changes.Item> named, Rgb colour) {
        double edge = area.centreX() + side * (GAP + outer + tickRoom + 4);
        double room = area.width() / 2 - GAP - outer - tickRoom - 4;
        if (room < 44) {
            return;
        }
        List<Text> texts = new ArrayList<>();
        for (Changes.Item item : named) {
            boolean chosen = highlighted.contains(item.name());
            Typeface face = new Typeface(11, chosen);
            String amount = " (" + changes.signed(item) + ")";
            String name = face.shorten(item.name(), room - (room > 100 ? face.width(amount) : 0))
                    + (room > 100 ? amount : "");
            texts.add(new Text(
                    name,
                    edge,
                    y(outer, item.after()),
                    side < 0 ? Text.Align.END : Text.Align.START,
                    face,
                    chosen ? theme.ink() : theme.legible(colour),
                    item.name() + amount,
                    Optional.empty()));
        }
        int placed = Labels.column(
                canvas,
                texts,
                named.stream()
                        .mapToDouble(item -> x(side, outer, item.after()) + side * 3)
                        .toArray(),
                area.y() - 4,
                area.bottom() + 12);
        if (placed < texts.size()) {
            canvas.note("Only the largest changes have room for their names.");
        }
    }
}
