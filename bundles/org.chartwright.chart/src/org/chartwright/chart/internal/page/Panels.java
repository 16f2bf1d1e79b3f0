package org.chartwright.chart.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.chart.internal.annotations.Annotator;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Overlay;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/** Draws any idiom once for each value of a category, on shared scales and with one legend. */
public final class Panels {
    private static final int MOST = 16;
    private static final double GAP = 14;
    private static final double HEADER = 18;
    private static final double LEAST_WIDTH = 90;
    private static final double LEAST_HEIGHT = 60;

    private final Idiom idiom;
    private final Chart chart;
    private final Canvas canvas;
    private final Overlay overlay;

    Panels(Idiom idiom, Chart chart, Canvas canvas) {
        this.idiom = idiom;
        this.chart = chart;
        this.canvas = canvas;
        overlay = new Overlay(canvas);
    }

    public static List<Chart> of(Chart chart, BiFunction<List<Filter>, Boolean, Chart> panel) {
        return Optional.of(CommonOptions.get(chart, "facet"))
                .filter(name -> !name.isEmpty())
                .map(chart.table()::field)
                .map(field -> {
                    boolean nested = !chart.type().geographic() && isNested(chart, field);
                    return levels(chart, field).stream()
                            .map(level -> panel.apply(level.datum().rows(), nested))
                            .toList();
                })
                .orElse(List.of(chart));
    }

    void draw() {
        Field field = chart.table().field(CommonOptions.get(chart, "facet"));
        List<Level> levels = levels(chart, field);
        Overlay whole = overlay.rehearse(blank -> idiom.draw(chart, blank));
        // Sizes and shades have no axis through which they could be shared.
        boolean shareable = chart.bindings().stream()
                .noneMatch(binding -> !binding.slot().channel().isPosition()
                        && (Cloud.isContinuous(binding)
                                || EnumSet.of(Channel.AREA, Channel.DENSITY)
                                        .contains(binding.slot().channel())));
        if (!chart.type().geographic()
                && (!shareable
                        || whole.plots().size() != (chart.type().geometry() == IdiomType.Geometry.ARC ? 0 : 1))) {
            throw new UsageException("facet does not apply to this "
                    + chart.type().id() + " chart, since its panels could not share their scales.");
        }
        overlay.adopt(whole);
        whole.plots().forEach(plot -> overlay.titles(plot.across(), plot.up()));
        if (field.missing() > 0) {
            canvas.note("Rows with no " + field.phrase() + " are in no panel.");
        }
        List<String> names = levels.stream()
                .map(level -> field.kind() == Column.Kind.NUMBER ? field.label() + " " + level.label() : level.label())
                .toList();
        List<Bounds> boxes = boxes(names);
        List<Chart> panels = chart.panels();
        // What is merged depends on the room, so the notes on all rows come from a panel's size.
        overlay.inPanel(boxes.get(0), () -> overlay.repeat(overlay.rehearse(blank -> idiom.draw(chart, blank))));
        List<Plot> plots = new ArrayList<>();
        for (Chart panel : panels) {
            overlay.inPanel(
                    boxes.get(0),
                    () -> plots.addAll(
                            overlay.rehearse(blank -> idiom.draw(panel, blank)).plots()));
        }
        overlay.adjustAxes(axis -> shared(axis, plots, Plot::across, "x"), axis -> shared(axis, plots, Plot::up, "y"));
        for (int i = 0; i < panels.size(); i++) {
            Bounds box = boxes.get(i);
            Chart panel = panels.get(i);
            canvas.add(Text.of(
                            names.get(i),
                            box.x(),
                            box.y() - HEADER / 2,
                            Text.Align.START,
                            Typeface.STRONG,
                            canvas.theme().ink())
                    .within(box.width()));
            int before = overlay.marks().size();
            overlay.inPanel(box, () -> {
                idiom.draw(panel, canvas);
                new Annotator(panel, canvas, before).draw();
            });
        }
    }

    private static boolean isNested(Chart chart, Field field) {
        return chart.first(Slot.Role.POSITION)
                .filter(groups -> groups.slot().channel().isPosition()
                        && groups.field().type().isCategory())
                .filter(groups -> groups.isNestedIn(field.expr()))
                .isPresent();
    }

    private Axis shared(Axis own, List<Plot> plots, Function<Plot, Axis> direction, String name) {
        return CommonOptions.get(chart, name + "-range").isEmpty()
                ? plots.stream().map(direction).reduce(own, Axis::covering)
                : own;
    }

    private static List<Level> levels(Chart chart, Field field) {
        if (field.distinct() > MOST || field.type() == FieldType.QUANTITATIVE) {
            throw new UsageException("facet needs a category with at most " + MOST + " values, and " + field.name()
                    + " is " + Ids.of(field.type()) + " with " + Formats.number(field.distinct()) + ".");
        }
        return chart
                .query(Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                        .where(chart.complete())
                        .where(Filter.present(field.expr())))
                .stream()
                .map(row -> row.value(0))
                .sorted(Comparator.comparing(field.levels()::indexOf))
                .map(value -> new Level(
                        Optional.of(value),
                        field.format(value),
                        new Datum(List.of(), List.of(Filter.of(field.expr(), Filter.Test.IN, value)))))
                .toList();
    }

    private List<Bounds> boxes(List<String> names) {
        Bounds area = canvas.area();
        int columns = Plot.columnsFor(area, names);
        int rows = (names.size() + columns - 1) / columns;
        double width = (area.width() + GAP) / columns;
        double height = area.height() / Math.max(1, rows);
        if (names.isEmpty() || width < LEAST_WIDTH || height < LEAST_HEIGHT) {
            throw new UsageException(
                    names.isEmpty()
                            ? "No row of this chart has the facet's field."
                            : "There is no room for " + names.size() + " panels. Choose a larger size.");
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Bounds(
                        area.x() + i % columns * width,
                        area.y() + i / columns * height + HEADER,
                        width - GAP,
                        height - HEADER - GAP / 2))
                .toList();
    }
}
