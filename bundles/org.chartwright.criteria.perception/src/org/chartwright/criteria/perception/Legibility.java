package org.chartwright.criteria.perception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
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
    private static final double LEAST_HEIGHT = 60;
    /** A slot that is comfortable with more ordered levels than this takes as many as fit. */
    private static final int ANY_LENGTH = 20;
    /** With this many times too many series, a chart is nearly all "Other". */
    private static final int HOPELESS = 4;

    private static final double VISIBLE_PIXELS = 2;
    /** The shares of hidden values, of empty cells and of rows in one bin that are a flaw. */
    private static final double MANY_HIDDEN = 0.2;

    private static final double MANY_EMPTY = 0.4;
    private static final double FULL_BIN = 0.85;
    /** Bars look equal within this share of the longest. Of totals, that is the right impression. */
    private static final double EQUAL = 0.2;

    private static final int FEW_PANELS = 4;
    private static final int FEW_SHADES = 16;
    private static final int FEW_STRIPES = 15;
    private static final int DOTS_PER_STRIPE = 8;
    /** Dots are squeezed if four in five lie within this share of the axis. */
    private static final double SQUEEZED = 0.05;

    private static final int MOST_BUBBLES = 400;

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Chart chart = candidate.chart();
        Size size = candidate.request().size();
        if (chart.type().geographic()) {
            return Verdict.of(1, "A map has room for all of its places.");
        }
        double width = size.width() / size.zoom();
        double height = Math.max(LEAST_HEIGHT, size.height() / size.zoom() - CHROME);
        List<Flaw.Found> flaws = new ArrayList<>();
        for (Binding binding : chart.bindings()) {
            Slot slot = binding.slot();
            if (binding.countsRows()
                    || binding.is(FieldType.QUANTITATIVE)
                            && (binding.bins().isPresent() || slot.role() != Slot.Role.POSITION)
                    || Cloud.isContinuous(binding)
                    || slot.role() == Slot.Role.ITEM && slot.optional()) {
                continue;
            }
            long levels = binding.levelCount();
            double limit = limit(binding, width, height);
            String crowded = Formats.capitalise(binding.phrase()) + " has " + Formats.count(levels, "value")
                    + ", and there is room for " + Formats.number(limit) + ".";
            if (slot.role() == Slot.Role.SERIES
                    && levels > HOPELESS * (long) slot.comfortable()
                    && !candidate.isPicked()) {
                return Verdict.veto(crowded);
            }
            if (levels > limit) {
                flaws.add((slot.role() == Slot.Role.POSITION ? Flaw.CUT_POSITIONS : Flaw.CUT_SERIES)
                        .fitting(limit / levels, crowded));
            } else if (slot.channel() == Channel.ROW
                    && levels <= FEW_PANELS
                    && chart.type().geometry() == IdiomType.Geometry.LINE
                    && chart.theme().hasColour()) {
                flaws.add(Flaw.FEW_PANELS.of("So few series are compared better on one plot."));
            } else if (levels == 1) {
                flaws.add(Flaw.ONE_LEVEL.of("With one value of " + binding.phrase() + " there is little to look at."));
            }
        }
        if (chart.first(Slot.Role.POSITION).isPresent()
                && chart.first(Slot.Role.VALUE).isPresent()) {
            values(chart, height, flaws);
        } else if (chart.bindings(Slot.Role.VARIABLE).size() > 1
                && chart.type().geometry() == IdiomType.Geometry.POINT) {
            dots(candidate, flaws);
        }
        return Verdict.of(
                flaws.stream().mapToDouble(Flaw.Found::factor).reduce(1, (a, b) -> a * b),
                flaws.isEmpty()
                        ? "Every mark and label has room at " + size.width() + " by " + size.height() + "."
                        : flaws.stream()
                                .sorted(Comparator.comparingDouble(Flaw.Found::factor))
                                .map(Flaw.Found::text)
                                .collect(Collectors.joining(" ")));
    }

    /** How many levels of a slot have room. */
    private static double limit(Binding binding, double width, double height) {
        Slot slot = binding.slot();
        double room = slot.role() == Slot.Role.ITEM
                ? slot.comfortable()
                : slot.channel() == Channel.ROW
                        ? width * height / PANEL_AREA
                        : !slot.channel().isPosition()
                                ? slot.comfortable()
                                : !binding.isOrdered()
                                        ? height / LABEL_HEIGHT
                                        : slot.comfortable() == Integer.MAX_VALUE
                                                ? Double.POSITIVE_INFINITY
                                                : width / VISIBLE_PIXELS;
        return Math.floor(
                binding.isOrdered() && slot.role() == Slot.Role.POSITION && slot.comfortable() > ANY_LENGTH
                        ? room
                        : Math.min(room, slot.comfortable()));
    }

    private static void values(Chart chart, double height, List<Flaw.Found> flaws) {
        Grid grid = Grid.of(chart);
        DoubleSummaryStatistics range = grid.range();
        double reach = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double[] values = IntStream.range(0, grid.series().size())
                .mapToObj(grid::line)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        double hidden = share(values, value -> value != 0 && Math.abs(value) / reach * height < VISIBLE_PIXELS);
        if (hidden > MANY_HIDDEN
                && chart.type().geometry() != IdiomType.Geometry.OTHER
                && !grid.position().is(FieldType.QUANTITATIVE)) {
            flaws.add(Flaw.HIDDEN.partly(
                    hidden,
                    Formats.capitalise(Formats.percent(hidden))
                            + " of the values are too small to see beside the largest."));
        }
        if (EnumSet.of(IdiomType.Geometry.BAR, IdiomType.Geometry.ARC)
                        .contains(chart.type().geometry())
                && values.length > 1
                && !grid.value().aggregate().addsUp()
                && range.getMax() - range.getMin() < EQUAL * reach) {
            flaws.add(Flaw.EQUAL_BARS.of("The marks start at zero, so they are nearly equal in size."));
        }
        double empty = share(
                IntStream.range(0, grid.positions().size())
                        .boxed()
                        .flatMapToDouble(
                                p -> IntStream.range(0, grid.series().size()).mapToDouble(s -> grid.rows(p, s)))
                        .toArray(),
                rows -> rows == 0);
        if (empty > MANY_EMPTY && grid.split().isPresent() && !chart.type().partWhole()) {
            flaws.add(Flaw.EMPTY_CELLS.partly(
                    empty, Formats.capitalise(Formats.percent(empty)) + " of the combinations have no rows."));
        }
        if (values.length < FEW_SHADES && grid.value().slot().channel() == Channel.DENSITY) {
            flaws.add(Flaw.FEW_SHADES.of("So few values are read better from bars than from shades."));
        }
        if (grid.position().is(FieldType.QUANTITATIVE)
                && grid.value().countsRows()
                && reach > FULL_BIN * chart.table().rows()) {
            flaws.add(Flaw.ONE_BIN.of("Nearly all rows fall into one bin."));
        }
    }

    private static double share(double[] values, DoublePredicate test) {
        return Arrays.stream(values).filter(test).count() / (double) Math.max(1, values.length);
    }

    private static void dots(Candidate candidate, List<Flaw.Found> flaws) {
        Chart chart = candidate.chart();
        long rows = candidate.reading().table().rows();
        for (Binding binding : chart.bindings(Slot.Role.VARIABLE)) {
            Field field = binding.field();
            if (!binding.is(FieldType.QUANTITATIVE) || !binding.slot().channel().isPosition()) {
                continue;
            }
            if (field.distinct() <= FEW_STRIPES && rows > DOTS_PER_STRIPE * field.distinct()) {
                flaws.add(Flaw.STRIPES.of("With " + Formats.count(field.distinct(), "value") + " of " + field.phrase()
                        + ", the dots pile up in stripes."));
            }
            if (!binding.isLog()
                    && field.quantile(0.9) - field.quantile(0.1) < SQUEEZED * (field.max() - field.min())) {
                flaws.add(Flaw.SQUEEZED.of("A few extremes of " + field.phrase() + " squeeze the rest together."));
            }
        }
        if (rows > MOST_BUBBLES && chart.find(Channel.AREA).isPresent()) {
            // Bands of a category keep them apart better than a plane does.
            boolean banded = chart.bindings().stream()
                    .anyMatch(binding -> binding.slot().channel().isPosition() && !Cloud.isContinuous(binding));
            flaws.add((banded ? Flaw.BANDED_BUBBLES : Flaw.BUBBLES)
                    .of(Formats.number(rows) + " bubbles hide each other."));
        }
        if (rows > Cloud.MAX_DOTS && chart.first(Slot.Role.SERIES).isPresent()) {
            flaws.add(Flaw.PANELS_OF_DOTS.of("With so many rows, each group needs a small panel of its own."));
        }
    }
}
