package org.chartwright.idiom.quadrant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grouping;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.data.Expr;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Draws every item as a dot in the cell of its two ratings. */
final class RatedCells {
    /** Past this many items, only cells with few of them are fetched. */
    private static final int MAX_DOTS = 5000;

    private static final int FEW = 40;

    private final Chart chart;
    private final Canvas canvas;
    private final Rating x;
    private final Rating y;
    private final Optional<Binding> label;
    private final Optional<Grouping> colour;
    private final List<Level> groups;
    private final List<Rgb> colours;
    private final Plot plot;
    /** The names that found no room in their cell, with the radius of their dot. */
    private final List<Map.Entry<Text, Double>> crowded = new ArrayList<>();

    private final List<Bounds> allDots = new ArrayList<>();

    RatedCells(Chart chart, Canvas canvas) {
        this.chart = chart;
        this.canvas = canvas;
        x = Rating.of(chart, "x");
        y = Rating.of(chart, "y");
        label = chart.find("label");
        colour = chart.find("colour").map(binding -> Grouping.of(chart, binding, Theme.HUES));
        groups = colour.map(grouping -> grouping.levels(
                        chart.query(Query.of(List.of(grouping.key()), List.of(Measure.ROWS))
                                .where(chart.complete())),
                        0))
                .orElse(List.of());
        colours = Palette.of(canvas.hues(), chart.find("colour"), groups);
        Palette.legend(canvas, chart.find("colour"), groups).draw();
        List<String> downwards = new ArrayList<>(y.labels());
        Collections.reverse(downwards);
        plot = Plot.of(
                canvas,
                Axis.bands(x.labels()).titled(x.binding().title()),
                Axis.bands(downwards).titled(y.binding().title()).inSequence(true));
    }

    /** The rows in each used cell: x, y and their number. */
    static List<Row> counts(Chart chart) {
        return chart.query(
                Query.of(List.of(chart.slot("x").key(), chart.slot("y").key()), List.of(Measure.ROWS))
                        .where(chart.complete()));
    }

    void draw() {
        Theme theme = canvas.theme();
        Bounds area = plot.area();
        double dividerX = plot.x(x.divider(chart) - 0.5);
        double dividerY = plot.y(y.steps().size() - y.divider(chart) - 0.5);
        canvas.add(new Shape.Rect(
                Bounds.between(dividerX, area.y(), area.right(), dividerY),
                Style.filled(theme.background().mix(theme.ink(), 0.05))));
        Style rule = Style.line(theme.grid(), 1);
        IntStream.rangeClosed(0, x.steps().size())
                .forEach(i -> canvas.add(Shape.line(plot.x(i - 0.5), area.y(), plot.x(i - 0.5), area.bottom(), rule)));
        IntStream.rangeClosed(0, y.steps().size())
                .forEach(i -> canvas.add(Shape.line(area.x(), plot.y(i - 0.5), area.right(), plot.y(i - 0.5), rule)));
        Dividers.draw(chart, canvas, area, dividerX, dividerY);
        canvas.add(
                new Handle("x-divider", dividerX, area.y(), (across, down) -> Math.rint(plot.valueAtX(across) + 0.5)));
        canvas.add(new Handle(
                "y-divider",
                area.right(),
                dividerY,
                (across, down) -> Math.rint(y.steps().size() - 0.5 - plot.valueAtY(down))));
        canvas.note("Position inside a cell has no meaning.");
        colour.flatMap(Grouping::note).ifPresent(canvas::note);
        List<Row> cells = counts(chart);
        double total = cells.stream().mapToDouble(cell -> cell.number(2)).sum();
        chart.leftOut(total).ifPresent(canvas::note);
        cells.forEach(cell -> cell(cell, total));
        crowded.forEach(name ->
                Labels.beside(canvas, name.getKey().haloed(theme.background()), name.getValue(), area, allDots));
    }

    private void cell(Row counted, double total) {
        int across = x.steps().indexOf(counted.value(0));
        int down = y.steps().size() - 1 - y.steps().indexOf(counted.value(1));
        int count = (int) counted.number(2);
        Bounds cell =
                Bounds.between(plot.x(across - 0.5), plot.y(down - 0.5), plot.x(across + 0.5), plot.y(down + 0.5));
        boolean underName = Dividers.CORNERS.stream()
                        .anyMatch(corner -> !chart.option(corner).isEmpty()
                                && down
                                        == (corner.startsWith("top")
                                                ? 0
                                                : y.steps().size() - 1))
                && cell.height() > 48;
        Datum place = x.binding().datum(counted.value(0)).and(y.binding().datum(counted.value(1)));
        Optional<Packing> packing = total > MAX_DOTS && count > FEW
                ? Optional.empty()
                : Packing.of(underName ? cell.inset(15, 0, 15, 0) : cell, count);
        if (packing.isPresent()) {
            dots(cell, packing.get(), items(counted, place, total), place);
        } else {
            Rgb fill = canvas.hues().ramp(0.25);
            canvas.add(Mark.of(
                    place.and(Datum.Entry.of("Items", count)), new Shape.Rect(cell.grow(-2), Style.filled(fill))));
            Labels.inside(canvas, Formats.compact(count), cell, fill);
            canvas.note("A cell with too many items for dots shows their number.");
        }
    }

    /** The cell's items as x, y, colour, label and number of copies; a lacking colour or label repeats x. */
    private List<Row> items(Row cell, Datum place, double total) {
        Expr filler = x.binding().key();
        Query all = Query.of(
                        List.of(
                                filler,
                                y.binding().key(),
                                colour.map(Grouping::key).orElse(filler),
                                label.map(Binding::key).orElse(filler)),
                        List.of(Measure.ROWS))
                .where(chart.complete());
        return chart.query(total > MAX_DOTS ? all.where(place.rows()) : all).stream()
                .filter(row ->
                        row.value(0).equals(cell.value(0)) && row.value(1).equals(cell.value(1)))
                .flatMap(row -> Collections.nCopies((int) row.number(4), row).stream())
                .toList();
    }

    private void dots(Bounds cell, Packing packing, List<Row> items, Datum place) {
        Theme theme = canvas.theme();
        List<Bounds> boxes = packing.centres().stream()
                .map(centre -> Bounds.around(centre[0], centre[1], packing.radius()))
                .toList();
        allDots.addAll(boxes);
        for (int i = 0; i < items.size(); i++) {
            Row item = items.get(i);
            Bounds box = boxes.get(i);
            Optional<Level> group = colour.map(grouping -> grouping.level(item.get(2)));
            Optional<Datum> name = label.flatMap(binding -> item.find(3).map(binding::datum));
            Datum datum = name.map(named -> named.and(place)).orElse(place);
            Style fill = Style.filled(group.map(level -> colours.get(groups.indexOf(level)))
                    .orElse(canvas.hues().hue(0)));
            canvas.add(Mark.of(
                    group.map(level -> datum.and(level.datum())).orElse(datum),
                    new Shape.Circle(
                            box.centreX(),
                            box.centreY(),
                            packing.radius(),
                            theme.hasColour() ? fill : fill.outlined(theme.ink(), 0.5))));
        }
        // The outer dots of a small cluster have the most room, so they are named first.
        for (int i = items.size() - 1; i >= 0 && items.size() <= 7 && label.isPresent() && !canvas.isSmall(); i--) {
            Bounds box = boxes.get(i);
            Text name = Text.of(
                    items.get(i).find(3).map(label.get()::label).orElse(""),
                    box.centreX(),
                    box.centreY(),
                    Text.Align.MIDDLE,
                    Typeface.SMALL,
                    theme.ink());
            List<Bounds> others = boxes.stream().filter(other -> other != box).toList();
            // A name that is cut to a few letters says less than its tooltip, so it may reach into the next cells.
            if (!Labels.beside(canvas, name, packing.radius(), cell.grow(-2), others)) {
                crowded.add(Map.entry(name.within(2 * cell.width()), packing.radius()));
            }
        }
    }
}
