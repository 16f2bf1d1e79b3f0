package org.chartwright.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Works on a canvas around any idiom: before it, to adjust its axes and legend, and after it, to point at its marks.
 *
 * @noreference Idioms draw on the {@link Canvas}; this is for the chart that calls them.
 */
public final class Overlay {
    /** A line is tested against the labels at steps of this many pixels, and keeps this far from them. */
    private static final double STEP = 1;

    private static final double CLEARANCE = 2;

    private final Canvas canvas;
    private final Layers layers;

    public Overlay(Canvas canvas) {
        this.canvas = canvas;
        layers = canvas.layers;
    }

    /** Changes the axes of every plot from now on, after any earlier change. */
    public void adjustAxes(UnaryOperator<Axis> across, UnaryOperator<Axis> up) {
        layers.across = layers.across.andThen(across)::apply;
        layers.up = layers.up.andThen(up)::apply;
    }

    public void colour(Hues hues) {
        canvas.use(hues);
    }

    public void placeLegends(Legend.Place place) {
        layers.legendPlace = place;
    }

    /** The plots so far, or those of the last panel. */
    public List<Plot> plots() {
        return List.copyOf(layers.plots);
    }

    public List<Mark> marks() {
        return canvas.shapes().stream()
                .filter(Mark.class::isInstance)
                .map(Mark.class::cast)
                .toList();
    }

    /** What the idiom last said that it drew, if it is of this type. */
    public <T> Optional<T> drawn(Class<T> type) {
        return layers.drawn.stream().filter(type::isInstance).map(type::cast).reduce((earlier, later) -> later);
    }

    /** Replaces each shape and mark that is no annotation. */
    public void restyle(UnaryOperator<Node> change) {
        canvas.shapes().replaceAll(node -> layers.annotations.contains(node) ? node : change.apply(node));
    }

    /** Runs a drawing whose shapes and texts are annotations. */
    public void annotate(Runnable drawing) {
        int shapes = canvas.shapes().size();
        int texts = canvas.texts().size();
        drawing.run();
        layers.annotations.addAll(
                canvas.shapes().subList(shapes, canvas.shapes().size()));
        layers.annotations.addAll(canvas.texts().subList(texts, canvas.texts().size()));
    }

    /** Adds an annotation under everything else. */
    public void behind(Shape shape) {
        canvas.shapes().add(0, shape);
        layers.annotations.add(shape);
    }

    /** Adds a line through points as an annotation. It is broken where it would cross a label or leave a box. */
    public void trace(List<double[]> points, Bounds within, Style style) {
        Outline outline = new Outline();
        boolean down = false;
        boolean any = false;
        for (int i = 1; i < points.size(); i++) {
            double[] from = points.get(i - 1);
            double[] to = points.get(i);
            double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
            int steps = Double.isFinite(length) ? (int) Math.min(Size.MAX, Math.ceil(length / STEP)) : 0;
            Bounds reach = Bounds.between(from[0], from[1], to[0], to[1]).grow(CLEARANCE);
            List<Bounds> labels = canvas.texts().stream()
                    .map(Text::bounds)
                    .filter(reach::overlaps)
                    .toList();
            double[] last = from;
            for (int step = 0; step <= steps && steps > 0; step++) {
                double[] at = {from[0] + (to[0] - from[0]) * step / steps, from[1] + (to[1] - from[1]) * step / steps};
                boolean free = within.contains(Bounds.around(at[0], at[1], 0))
                        && labels.stream().noneMatch(Bounds.around(at[0], at[1], CLEARANCE)::overlaps);
                if (free && !down) {
                    outline.move(at[0], at[1]);
                } else if (down && (!free || step == steps)) {
                    outline.line((free ? at : last)[0], (free ? at : last)[1]);
                    any = true;
                }
                down = free;
                last = at;
            }
        }
        if (any) {
            annotate(() -> canvas.add(new Shape.Path(outline, style)));
        }
    }

    /** Runs a drawing on a blank canvas with the same free area, to learn what it would draw. */
    public Overlay rehearse(Consumer<Canvas> drawing) {
        Canvas blank = canvas.blank();
        blank.layers.inPanel = layers.inPanel;
        drawing.accept(blank);
        return new Overlay(blank);
    }

    /** Draws the legends of a rehearsal. */
    public void adopt(Overlay rehearsal) {
        rehearsal.layers.legends.forEach(legend -> legend.on(canvas).draw());
    }

    /** Says the notes of a rehearsal. */
    public void repeat(Overlay rehearsal) {
        rehearsal.canvas.notes().forEach(canvas::note);
    }

    /** Draws the titles of axes that panels share, and takes their room. */
    public void titles(Axis across, Axis up) {
        canvas.moveTo(Plot.titles(canvas, layers.across.apply(across), layers.up.apply(up)));
    }

    /** Runs a drawing with a panel as the free area. */
    public void inPanel(Bounds panel, Runnable drawing) {
        Bounds whole = canvas.area();
        canvas.moveTo(panel);
        layers.plots.clear();
        layers.inPanel = true;
        drawing.run();
        layers.inPanel = false;
        canvas.moveTo(whole);
    }
}
