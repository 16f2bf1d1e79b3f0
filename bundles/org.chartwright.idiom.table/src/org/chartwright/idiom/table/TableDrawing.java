package org.chartwright.idiom.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Tabulation;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Sets a table with rules only under the header and over the totals, labels flush left and numbers flush right. */
final class TableDrawing {
    private static final double TIGHTEST_LINE = 18;
    private static final double LOOSEST_LINE = 30;
    private static final double PADDING = 7;
    private static final double INDENT = 12;
    private static final double NARROWEST_COLUMN = 44;
    private static final double WIDEST_SPACING = 90;
    private static final double WIDEST_BAR = 260;
    /** A heading longer than its numbers may claim this much, and is shortened beyond it. */
    private static final double WIDEST_HEADING = 130;

    private final Chart chart;
    private final Canvas canvas;
    private final PivotLines pivot;
    private final Tabulation table;
    private final double size;
    private final double[] widths;

    private TableDrawing(Chart chart, Canvas canvas, PivotLines pivot) {
        this.chart = chart;
        this.canvas = canvas;
        this.pivot = pivot;
        table = pivot.tabulation();
        size = canvas.area().height() / table.lines().size() >= 24
                        && pivot.columns.size() <= canvas.area().width() / 110
                ? 13
                : 12;
        widths = IntStream.range(0, table.columns())
                .mapToDouble(c -> 2 * PADDING
                        + table.lines().stream()
                                .mapToDouble(line -> width(line, c))
                                .max()
                                .orElse(0))
                .toArray();
        widths[0] = Math.min(
                widths[0], Math.max(0.3 * canvas.area().width(), canvas.area().width() - numbersWidth()));
    }

    static void draw(Chart chart, Canvas canvas) {
        int lines = (int) (canvas.area().height() / TIGHTEST_LINE);
        TableDrawing drawing = new TableDrawing(chart, canvas, PivotLines.fitting(chart, lines, (int)
                (canvas.area().width() / NARROWEST_COLUMN)));
        for (int columns = drawing.pivot.columns.size() - 1;
                drawing.spare() < 0
                        && columns > 1
                        && chart.first(Slot.Role.SERIES).isPresent();
                columns--) {
            drawing = new TableDrawing(chart, canvas, PivotLines.fitting(chart, lines, columns));
        }
        drawing.paint(lines);
    }

    private double width(Tabulation.Line line, int column) {
        double width = face(line.kind(), column).width(line.cells().get(column).text());
        return line.kind() == Tabulation.Kind.HEADER
                ? Math.min(Math.min(WIDEST_HEADING, canvas.area().width() / 2), width)
                : width + indent(line.kind(), column);
    }

    private static double indent(Tabulation.Kind kind, int column) {
        return column == 0 && kind == Tabulation.Kind.DETAIL ? INDENT : 0;
    }

    private Typeface face(Tabulation.Kind kind, int column) {
        boolean total = column > 0
                && pivot.columns.get(column - 1).member().isEmpty()
                && pivot.columns.get(0).member().isPresent();
        return new Typeface(size, total || kind != Tabulation.Kind.DATA && kind != Tabulation.Kind.DETAIL);
    }

    private double numbersWidth() {
        return Arrays.stream(widths).skip(1).sum();
    }

    private double spare() {
        return canvas.area().width() - widths[0] - numbersWidth();
    }

    private boolean hasBars(int column) {
        return chart.option("cells").equals("bars")
                && column > 0
                && pivot.lines.stream().anyMatch(line -> pivot.isScaled(line, pivot.columns.get(column - 1)));
    }

    private void paint(int room) {
        Bounds area = canvas.area();
        table.notes().forEach(canvas::note);
        canvas.drawn(chart.slot("value"));
        long barred = IntStream.range(0, widths.length).filter(this::hasBars).count();
        double spare = Math.max(0, spare());
        double bar = barred == 0 ? 0 : Math.min(WIDEST_BAR, 0.8 * spare / barred);
        double spacing = Math.min(WIDEST_SPACING, (spare - barred * bar) / widths.length);
        double[] edges = new double[widths.length + 1];
        edges[0] = area.x();
        IntStream.range(0, widths.length)
                .forEach(c -> edges[c + 1] = edges[c] + widths[c] + spacing + (hasBars(c) ? bar : 0));
        int columns = (int) Arrays.stream(edges)
                .skip(1)
                .filter(edge -> edge <= area.right() + 1e-6)
                .count();
        int lines = Math.min(room, table.lines().size());
        if (lines < table.lines().size() || columns < widths.length) {
            canvas.note("Too small for the whole table.");
        }
        int header = table.lines().size() - pivot.lines.size();
        double step = Math.min(LOOSEST_LINE, area.height() / Math.max(1, lines));
        for (int l = 0; l < table.lines().size(); l++) {
            Tabulation.Line line = table.lines().get(l);
            double top = area.y() + l * step;
            if (l >= header && l < lines) {
                boolean strong = l == header || line.kind() == Tabulation.Kind.TOTAL;
                canvas.add(Shape.line(
                        area.x(),
                        top,
                        edges[columns],
                        top,
                        Style.line(
                                strong ? canvas.theme().muted() : canvas.theme().grid(), 1)));
            }
            for (int c = 0; c < widths.length; c++) {
                Bounds box = new Bounds(edges[c], top, edges[c + 1] - edges[c], step);
                boolean shown = l < lines && c < columns;
                if (l >= header && c > 0 && line.cells().get(c).value() instanceof Double) {
                    mark(pivot.lines.get(l - header), c, Optional.of(box).filter(any -> shown), bar);
                }
                if (shown) {
                    text(line, c, box);
                }
            }
        }
    }

    private void text(Tabulation.Line line, int column, Bounds box) {
        Tabulation.Cell cell = line.cells().get(column);
        Theme theme = canvas.theme();
        Rgb ink = line.kind() == Tabulation.Kind.HEADER || cell.value().equals("")
                ? theme.muted()
                : cell.shade()
                        .filter(shade -> shade.contrast(theme.ink()) < 4.5)
                        .map(Rgb::ink)
                        .orElse(theme.ink());
        double indent = indent(line.kind(), column);
        canvas.add(Text.of(
                        cell.text(),
                        column == 0 ? box.x() + indent : box.right() - PADDING,
                        box.centreY(),
                        column == 0 ? Text.Align.START : Text.Align.END,
                        face(line.kind(), column),
                        ink)
                .within(box.width() - PADDING - indent));
    }

    /** A bar stands to the left of its number, where it hides no digit. */
    private void mark(PivotLines.Line line, int index, Optional<Bounds> place, double bar) {
        PivotLines.Column column = pivot.columns.get(index - 1);
        Datum datum = pivot.datum(line, column);
        if (place.isEmpty()) {
            canvas.keep(datum);
            return;
        }
        Bounds box = place.get();
        Shape cell = new Shape.Rect(
                box.grow(-0.5),
                pivot.cell(line, column).shade().map(Style::filled).orElse(Style.UNSEEN));
        double low = Math.min(0, pivot.range().getMin());
        double span = Math.max(0, pivot.range().getMax()) - low;
        if (bar == 0 || span == 0 || !pivot.isScaled(line, column)) {
            canvas.add(Mark.of(datum, cell));
            return;
        }
        double number = pivot.number(line, column);
        double zero = box.right() - widths[index] - bar - bar * low / span;
        Shape length = new Shape.Rect(
                Bounds.between(
                        zero,
                        box.y() + 0.24 * box.height(),
                        zero + bar * number / span,
                        box.bottom() - 0.24 * box.height()),
                Style.filled(canvas.hues().hue(number < 0 ? 1 : 0)));
        canvas.add(Mark.of(datum, length, cell).sized(Mark.Extent.WIDTH, number));
    }
}
