package org.chartwright.chart.internal.page;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.References;
import org.chartwright.chart.internal.annotations.Annotator;
import org.chartwright.chart.internal.annotations.ReferenceLines;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.core.Contribution;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Node;
import org.chartwright.scene.Overlay;
import org.chartwright.scene.Page;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/** Puts a page together around an idiom: the user's options first, then the marks, then what points at them. */
public final class Drawing {
    /** A mark's centre may lie this far outside its plot. */
    private static final double EDGE = 1;

    private Drawing() {}

    public static Scene of(Chart chart, Contribution<Idiom> contribution, Size size, String finding) {
        String subtitle = subtitle(chart, finding);
        return of(chart, contribution, new Page(chart.title(), subtitle, size, chart.theme()), any -> {});
    }

    /**
     * Under any heading.
     *
     * @param listener sees what was drawn
     */
    public static Scene of(Chart chart, Contribution<Idiom> contribution, Page page, Consumer<Overlay> listener) {
        Scene scene = contribution.call(idiom -> page.layOut(chart.type().name(), canvas -> {
            draw(idiom, chart, canvas);
            listener.accept(new Overlay(canvas));
        }));
        if (!scene.nodes().stream().map(Node::bounds).allMatch(box -> Double.isFinite(box.right() + box.bottom()))) {
            throw contribution.fault("it drew at a position that is not a number");
        }
        return scene;
    }

    /** What stands under the title. */
    public static String subtitle(Chart chart, String finding) {
        boolean panels = !CommonOptions.get(chart, "facet").isEmpty();
        return !chart.option("subtitle").isEmpty()
                ? chart.option("subtitle")
                : panels && !finding.isEmpty() ? "All panels together: " + finding : finding;
    }

    private static void draw(Idiom idiom, Chart chart, Canvas canvas) {
        chart.footnotes().forEach(canvas::note);
        if (chart.hasRows()) {
            Overlay overlay = new Overlay(canvas);
            overlay.colour(chart.hues());
            overlay.placeLegends(Ids.parse(Legend.Place.class, "legend", CommonOptions.get(chart, "legend")));
            overlay.adjustAxes(
                    axis -> styled(chart, "x", ReferenceLines.widened(chart, axis)),
                    axis -> styled(chart, "y", ReferenceLines.widened(chart, axis)));
            if (CommonOptions.get(chart, "facet").isEmpty()) {
                idiom.draw(chart, canvas);
                new Annotator(chart, canvas).draw();
            } else {
                new Panels(idiom, chart, canvas).draw();
            }
            check(chart, overlay);
        } else {
            Bounds area = canvas.area();
            canvas.paragraph(
                    Text.of(
                            "No row has all of these fields.",
                            area.centreX(),
                            area.centreY(),
                            Text.Align.MIDDLE,
                            Typeface.LABEL,
                            canvas.theme().muted()),
                    area.width(),
                    2);
        }
        if (!CommonOptions.get(chart, "source").isEmpty()) {
            canvas.note("Source: " + CommonOptions.get(chart, "source"));
        }
    }

    private static Axis styled(Chart chart, String direction, Axis axis) {
        String title = CommonOptions.get(chart, direction + "-title");
        String range = CommonOptions.get(chart, direction + "-range");
        Axis titled = title.isEmpty() ? axis : axis.titled(title);
        if (range.isEmpty()) {
            return titled;
        }
        if (axis.kind() == Axis.Kind.BANDS) {
            throw new UsageException(direction + "-range does not apply, since that axis lists groups.");
        }
        List<Double> ends =
                References.range(chart, direction, chart.find(axis.slot())).orElseThrow();
        if (axis.kind() == Axis.Kind.LOG && ends.get(0) <= 0) {
            throw new UsageException(
                    direction + "-range must start above zero on a log scale, and " + range + " does not.");
        }
        return titled.over(ends.get(0), ends.get(1)).tight();
    }

    /** Refuses options that had no effect, or would cut marks off. */
    private static void check(Chart chart, Overlay overlay) {
        if (chart.bindings().stream().anyMatch(Binding::isCalculated)
                && overlay.drawn(Grid.class).isEmpty()
                && overlay.drawn(Binding.class).isEmpty()) {
            throw new UsageException(
                    "transform does not apply to " + chart.type().id() + ".");
        }
        List<Plot> plots = overlay.plots();
        for (String name : List.of("x-range", "y-range", "x-title", "y-title")) {
            if (plots.isEmpty() && !CommonOptions.get(chart, name).isEmpty()) {
                throw new UsageException(
                        name + " does not apply to " + chart.type().id() + ", which has no such axis.");
            }
        }
        for (String name : CommonOptions.colours(chart).keySet()) {
            Annotator.level(chart, name, "level in colours");
        }
    }

    /** Refuses a range that leaves marks outside their plot, or bars without their zero. */
    public static void checkRange(Chart chart, List<Plot> plots, List<Mark> marks) {
        boolean ranged = !CommonOptions.get(chart, "x-range").isEmpty()
                || !CommonOptions.get(chart, "y-range").isEmpty();
        Function<Mark, Bounds> core = mark -> chart.type().geometry() == IdiomType.Geometry.BAR
                ? mark.bounds()
                : Bounds.around(mark.bounds().centreX(), mark.bounds().centreY(), 0);
        if (ranged
                && !plots.isEmpty()
                && marks.stream()
                        .map(core)
                        .anyMatch(box -> plots.stream()
                                .noneMatch(plot -> plot.area().grow(EDGE).contains(box)))) {
            throw new UsageException("The axis range would cut marks off"
                    + reach(
                            chart,
                            plots.get(0),
                            marks.stream().map(core).reduce(Bounds::union).orElseThrow(),
                            plots.size())
                    + ". Widen it, or filter the rows to zoom in.");
        }
    }

    /** The values that the marks reach on the axes with a range, as a clause. */
    private static String reach(Chart chart, Plot plot, Bounds marks, int plots) {
        return Stream.of("x", "y")
                .filter(axis ->
                        plots == 1 && !CommonOptions.get(chart, axis + "-range").isEmpty())
                .map(axis -> {
                    boolean across = axis.equals("x");
                    DoubleFunction<String> written = (across ? plot.across() : plot.up()).kind() == Axis.Kind.TIME
                            ? time -> Formats.iso(Math.rint(time))
                            : value -> Formats.exact(Math.abs(value) < 1e-9 ? 0 : value);
                    return ", since they reach from "
                            + written.apply(across ? plot.valueAtX(marks.x()) : plot.valueAtY(marks.bottom())) + " to "
                            + written.apply(across ? plot.valueAtX(marks.right()) : plot.valueAtY(marks.y()));
                })
                .findFirst()
                .orElse("");
    }
}
