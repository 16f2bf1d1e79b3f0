package org.chartwright.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Keys that flow in lines above the plot, or where the user wants them. Prefer labels on the marks where they fit. */
public final class Legend {
    private static final double GAP = 14;
    private static final double RAMP_WIDTH = 110;
    private static final int RAMP_STEPS = 22;

    /** Where the keys stand. */
    public enum Place {
        TOP,
        BOTTOM,
        RIGHT,
        NONE
    }

    /** Draws a key's sample around a centre. */
    @FunctionalInterface
    public interface Swatch {
        Shape at(double x, double y);
    }

    private record Item(String label, Typeface face, double width, double height, List<Swatch> swatches) {}

    private final Canvas canvas;
    private final List<Item> items = new ArrayList<>();

    public Legend(Canvas canvas) {
        this.canvas = canvas;
    }

    /** Names the keys that follow. A thumbnail has no room for it. */
    public Legend heading(String text) {
        if (!canvas.isSmall()) {
            items.add(new Item(text, Typeface.STRONG, 0, 0, List.of()));
        }
        return this;
    }

    public Legend key(String label, Rgb colour) {
        return key(label, 10, (x, y) -> new Shape.Rect(Bounds.around(x, y, 5), Style.filled(colour)));
    }

    /** A key with a sample of the given size. */
    public Legend key(String label, double size, Swatch swatch) {
        items.add(new Item(label, Typeface.LABEL, size, size, List.of(swatch)));
        return this;
    }

    /** A strip of colours from share 0 to share 1, between two labels. */
    public Legend ramp(String low, String high, DoubleFunction<Rgb> colour) {
        double width = canvas.isSmall() ? RAMP_WIDTH / 2 : RAMP_WIDTH;
        double step = width / RAMP_STEPS;
        List<Swatch> strip = IntStream.range(0, RAMP_STEPS)
                .<Swatch>mapToObj(i -> (x, y) -> new Shape.Rect(
                        new Bounds(x - width / 2 + i * step - GAP + 5, y - 5, step + 0.5, 10),
                        Style.filled(colour.apply(i / (RAMP_STEPS - 1.0)))))
                .toList();
        items.add(new Item(low, Typeface.LABEL, 0, 0, List.of()));
        items.add(new Item(
                high,
                Typeface.LABEL,
                width - GAP + 5,
                10,
                strip.stream()
                        .<Swatch>map(part -> (x, y) -> part.at(x + (GAP - 5) / 2, y))
                        .toList()));
        return this;
    }

    /** The same keys for another canvas. */
    Legend on(Canvas other) {
        Legend copy = new Legend(other);
        copy.items.addAll(items);
        return copy;
    }

    /** Draws the keys and takes their room from the canvas. Labels are shortened to keep that under a third. */
    public void draw() {
        Place place = canvas.layers.legendPlace;
        if (items.isEmpty() || place == Place.NONE || canvas.layers.inPanel) {
            return;
        }
        canvas.layers.legends.add(this);
        Bounds area = canvas.area();
        double line = Math.max(
                canvas.isSmall() ? 14 : 18,
                items.stream().mapToDouble(Item::height).max().orElse(0) + 2);
        if (place == Place.RIGHT) {
            double width = Math.min(
                    area.width() / 3,
                    items.stream()
                            .mapToDouble(item -> item.width() + 11 + item.face().width(item.label()))
                            .max()
                            .orElse(0));
            // In a column of no width, each key takes a line.
            flow(
                    new Bounds(area.right() - width, area.y(), 0, area.height()),
                    width - 10,
                    line,
                    (int) (area.height() / line),
                    true);
            canvas.inset(0, width + GAP, 0, 0);
            return;
        }
        int allowed = (int) Math.max(1, area.height() / 3 / line);
        double room = Math.min(260, area.width() - 20);
        while (room > 24 && flow(area, room, line, Integer.MAX_VALUE, false) > allowed) {
            room *= 0.85;
        }
        double height = Math.min(allowed, flow(area, room, line, allowed, false)) * line;
        flow(place == Place.TOP ? area : area.inset(area.height() - height, 0, 0, 0), room, line, allowed, true);
        double taken = height + (canvas.isSmall() ? 3 : 8);
        canvas.inset(place == Place.TOP ? taken : 0, 0, place == Place.TOP ? 0 : taken, 0);
    }

    /** Returns the number of lines. */
    private int flow(Bounds area, double room, double line, int allowed, boolean draw) {
        double x = area.x();
        int lines = 1;
        for (Item item : items) {
            double indent = item.swatches().isEmpty() ? 0 : item.width() + 5;
            double width = indent + item.face().width(item.face().shorten(item.label(), room));
            if (x > area.x() && x + width > area.right()) {
                x = area.x();
                lines++;
            }
            double y = area.y() + (lines - 0.5) * line;
            if (draw && lines <= allowed) {
                for (Swatch swatch : item.swatches()) {
                    canvas.add(swatch.at(x + item.width() / 2, y));
                }
                canvas.add(Text.of(
                                item.label(),
                                x + indent,
                                y,
                                Text.Align.START,
                                item.face(),
                                canvas.theme().ink())
                        .within(room));
            }
            x += width + GAP;
        }
        return lines;
    }
}
