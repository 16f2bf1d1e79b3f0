package org.chartwright.idiom.treemap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Formats;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/** A rectangle for each part, inside that of its group and in its colour. */
public final class TreemapIdiom implements Idiom {
    private static final double PADDING = 5;
    private static final double LEAST_LABEL = 26;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid grid = Grid.of(chart).noted(canvas);
        if (grid.range().getMin() < 0) {
            canvas.note("Negative values are left out, since they are no parts of a whole.");
        }
        Palette.legend(
                        canvas,
                        Optional.of(grid.position())
                                .filter(group -> grid.split().isPresent()),
                        grid.positions())
                .draw();
        List<Rgb> colours = Palette.of(canvas.hues(), Optional.of(grid.position()), grid.positions());
        IntToDoubleFunction total = p -> IntStream.range(0, grid.series().size())
                .mapToDouble(s -> grid.value(p, s))
                .filter(value -> value > 0)
                .sum();
        List<Integer> groups = largestFirst(grid.positions().size(), total);
        List<Bounds> boxes =
                Squares.of(groups.stream().mapToDouble(total::applyAsDouble).toArray(), canvas.area());
        for (int i = 0; i < groups.size(); i++) {
            int p = groups.get(i);
            List<Integer> parts = largestFirst(grid.series().size(), s -> grid.value(p, s));
            List<Bounds> tiles =
                    Squares.of(parts.stream().mapToDouble(s -> grid.value(p, s)).toArray(), boxes.get(i));
            for (int j = 0; j < parts.size(); j++) {
                tile(chart, canvas, grid, new int[] {p, parts.get(j)}, tiles.get(j), colours.get(p));
            }
        }
        boxes.forEach(
                box -> canvas.add(new Shape.Rect(box, Style.line(canvas.theme().background(), 3))));
    }

    private static List<Integer> largestFirst(int count, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .filter(i -> size.applyAsDouble(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -size.applyAsDouble(i)))
                .toList();
    }

    private static void tile(Chart chart, Canvas canvas, Grid grid, int[] cell, Bounds box, Rgb fill) {
        double value = grid.value(cell[0], cell[1]);
        canvas.add(Mark.of(
                        grid.datum(cell[0], cell[1]),
                        new Shape.Rect(
                                box, Style.filled(fill).outlined(canvas.theme().background(), 1)))
                .sized(Mark.Extent.AREA, value));
        String name = (grid.split().isPresent()
                        ? grid.series().get(cell[1])
                        : grid.positions().get(cell[0]))
                .label();
        Bounds inner = box.grow(-PADDING);
        double line = Typeface.STRONG.lineHeight();
        if (inner.width() >= LEAST_LABEL && inner.height() >= line) {
            double used = canvas.paragraph(
                    Text.of(name, inner.x(), inner.y() + line / 2, Text.Align.START, Typeface.STRONG, fill.ink()),
                    inner.width(),
                    inner.height() >= 3 * line ? 2 : 1);
            Text amount = Text.of(
                    grid.value().markLabel(value, grid.range().getMax()),
                    inner.x(),
                    inner.y() + used + line / 2,
                    Text.Align.START,
                    Typeface.LABEL,
                    fill.ink());
            if (chart.labelsValues(true) && inner.contains(amount.bounds())) {
                canvas.add(amount);
            }
        }
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Grid grid = Grid.of(chart);
        double whole = grid.range().getSum();
        List<Integer> groups = largestFirst(
                grid.positions().size(), p -> grid.positions().get(p).isOther() ? 0 : grid.total(p));
        if (grid.range().getMin() < 0 || groups.size() < 2 || grid.value().isCalculated()) {
            return Optional.empty();
        }
        IntToDoubleFunction part =
                s -> Arrays.stream(grid.line(s)).filter(Double::isFinite).sum();
        Claim.Numbers all = Claim.Numbers.of(grid);
        Sentence within = largestFirst(grid.series().size(), part).stream()
                .filter(s -> grid.split().isPresent() && !grid.series().get(s).isOther())
                .findFirst()
                .map(s -> Claim.Point.of(part.applyAsDouble(s) / whole)
                        .in(grid.series().get(s)))
                .map(share -> Sentence.of(
                                ", and the largest {} is {}, with {}",
                                grid.split().orElseThrow().phrase(),
                                share.series().orElseThrow().label(),
                                Formats.percent(share.value()))
                        .claiming(new Claim.Share(all, share)))
                .orElse(Sentence.NONE);
        Claim.Point share = Claim.Point.of(
                grid.total(groups.get(0)) / whole, grid.positions().get(groups.get(0)));
        return Optional.of(Sentence.of(
                        "The largest {} is {}, with {} of the total{}.",
                        grid.position().phrase(),
                        share.first().label(),
                        Formats.percent(share.value()),
                        within)
                .claiming(new Claim.Share(all, share)));
    }

    /** Its shape is a hierarchy: each part has rows in only one group. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Optional<Binding> part = chart.find("part");
        boolean nested = part.isPresent()
                && part.get().field().distinct() > chart.slot("group").field().distinct()
                && part.get().field().distinct() <= part.get().slot().comfortable()
                && part.get().isNestedIn(chart.slot("group").key());
        return nested
                ? List.of(new Proposal(
                        chart.spec(),
                        "Each " + part.get().phrase() + " belongs to one "
                                + chart.slot("group").phrase() + ".",
                        1))
                : List.of();
    }
}
