package org.chartwright.criteria.tag2s2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Slot;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;
import org.chartwright.scene.Size;

/** Whether the chart has room at the size that it will be drawn, by the limits that its idiom declares. */
public final class Legibility implements Criterion {
    private static final double LABEL_HEIGHT = 15;
    private static final double PANEL_AREA = 120 * 80;
    private static final double CHROME = 130;

    private record Flaw(double degree, String text) {}

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Chart chart = candidate.chart();
        Size size = candidate.request().size();
        double width = size.width() / size.zoom();
        double height = Math.max(60, size.height() / size.zoom() - CHROME);
        List<Flaw> flaws = new ArrayList<>();
        for (Binding binding : chart.bindings()) {
            if (!binding.countsRows()
                    && !binding.is(FieldType.QUANTITATIVE)
                    && !Cloud.isContinuous(binding)
                    && !(binding.slot().role() == Slot.Role.ITEM
                            && binding.slot().optional())) {
                crowding(binding, Combination.of(candidate).levels(binding), width, height, flaws);
            }
        }
        if (chart.first(Slot.Role.POSITION).isPresent()
                && chart.first(Slot.Role.VALUE).isPresent()) {
            values(chart, height, flaws);
        } else if (chart.bindings(Slot.Role.VARIABLE).size() > 1
                && chart.type().geometry() == IdiomType.Geometry.POINT) {
            dots(candidate, flaws);
        }
        double degree = flaws.stream().mapToDouble(Flaw::degree).reduce(1, (a, b) -> a * b);
        return Verdict.of(
                degree,
                flaws.stream()
                        .min(Comparator.comparingDouble(Flaw::degree))
                        .map(Flaw::text)
                        .orElse("Every mark and label has room at " + size.width() + " by " + size.height() + "."));
    }

    private static void crowding(Binding binding, long levels, double width, double height, List<Flaw> flaws) {
        Slot slot = binding.slot();
        double room = slot.role() == Slot.Role.ITEM
                ? slot.comfortable()
                : slot.channel() == Channel.ROW
                        ? width * height / PANEL_AREA
                        : !slot.channel().isPosition()
                                ? slot.comfortable()
                                : binding.isOrdered() ? width / 2 : height / LABEL_HEIGHT;
        double limit = Math.floor(
                binding.isOrdered() && slot.role() == Slot.Role.POSITION && slot.comfortable() > 20
                        ? room
                        : Math.min(room, slot.comfortable()));
        if (levels > limit) {
            // The top of a ranking is still worth reading; a few series among many are not.
            double floor = slot.role() == Slot.Role.POSITION ? 0.45 : 0.1;
            flaws.add(new Flaw(
                    floor + (0.9 - floor) * limit / levels,
                    Formats.capitalise(binding.phrase()) + " has " + Formats.count(levels, "value")
                            + ", and there is room for " + Formats.number(limit) + "."));
        } else if (levels == 2 && slot.role() == Slot.Role.POSITION && slot.comfortable() > 2 || levels == 1) {
            flaws.add(new Flaw(
                    levels == 1 ? 0.5 : 0.9,
                    "With " + Formats.count(levels, "value") + " of " + binding.phrase()
                            + " there is little to look at."));
        }
    }

    private static void values(Chart chart, double height, List<Flaw> flaws) {
        Grid grid = Grid.of(chart);
        double reach =
                Math.max(Math.abs(grid.range().getMin()), Math.abs(grid.range().getMax()));
        double[] values = IntStream.range(0, grid.series().size())
                .mapToObj(grid::line)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        double hidden = Arrays.stream(values)
                        .filter(value -> value != 0 && Math.abs(value) / reach * height < 2)
                        .count()
                / (double) Math.max(1, values.length);
        if (hidden > 0.2
                && chart.type().geometry() != IdiomType.Geometry.OTHER
                && !grid.position().is(FieldType.QUANTITATIVE)) {
            flaws.add(new Flaw(
                    1 - 0.8 * hidden,
                    Formats.capitalise(Formats.percent(hidden))
                            + " of the values are too small to see beside the largest."));
        }
        if (chart.type().geometry() == IdiomType.Geometry.BAR
                && values.length > 1
                && grid.range().getMax() - grid.range().getMin() < 0.2 * reach) {
            flaws.add(new Flaw(0.8, "Bars start at zero, so these are nearly equal in length."));
        }
        double[] rows = IntStream.range(0, grid.positions().size())
                .boxed()
                .flatMapToDouble(p -> IntStream.range(0, grid.series().size()).mapToDouble(s -> grid.rows(p, s)))
                .toArray();
        double empty = Arrays.stream(rows).filter(count -> count == 0).count() / (double) Math.max(1, rows.length);
        if (empty > 0.4 && grid.split().isPresent() && !chart.type().partWhole()) {
            flaws.add(new Flaw(
                    1.3 - empty, Formats.capitalise(Formats.percent(empty)) + " of the combinations have no rows."));
        }
        if (values.length < 16 && grid.value().slot().channel() == Channel.DENSITY) {
            flaws.add(new Flaw(0.75, "So few values are read better from bars than from shades."));
        }
        if (grid.position().is(FieldType.QUANTITATIVE)
                && grid.value().countsRows()
                && reach > 0.85 * chart.table().rows()) {
            flaws.add(new Flaw(0.2, "Nearly all rows fall into one bin."));
        }
    }

    private static void dots(Candidate candidate, List<Flaw> flaws) {
        Chart chart = candidate.chart();
        long rows = candidate.survey().table().rows();
        for (Binding binding : chart.bindings(Slot.Role.VARIABLE)) {
            Field field = binding.field();
            if (!binding.is(FieldType.QUANTITATIVE) || !binding.slot().channel().isPosition()) {
                continue;
            }
            if (field.distinct() <= 15 && rows > 8 * field.distinct()) {
                flaws.add(new Flaw(
                        0.7,
                        "With " + Formats.count(field.distinct(), "value") + " of " + field.phrase()
                                + ", the dots pile up in stripes."));
            }
            if (!binding.isLog() && field.quantile(0.9) - field.quantile(0.1) < 0.05 * (field.max() - field.min())) {
                flaws.add(new Flaw(0.4, "A few extremes of " + field.phrase() + " squeeze the rest together."));
            }
        }
        if (rows > 400 && chart.find(Channel.AREA).isPresent()) {
            // Bands of a category keep them apart better than a plane does.
            boolean banded = chart.bindings().stream()
                    .anyMatch(binding -> binding.slot().channel().isPosition() && !Cloud.isContinuous(binding));
            flaws.add(new Flaw(banded ? 0.9 : 0.5, Formats.number(rows) + " bubbles hide each other."));
        }
        if (rows > Cloud.MAX_DOTS && chart.first(Slot.Role.SERIES).isPresent()) {
            flaws.add(new Flaw(0.85, "With so many rows, each group needs a small panel of its own."));
        }
    }
}
