package org.chartwright.idiom.waterfall;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chartwright.chart.Bridge;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Level;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.core.UsageException;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** A row for each step, which starts where the one above it ends. */
public final class WaterfallIdiom implements Idiom {
    private static final double LEAST_ROW = 15;
    private static final double MOST_ROW = 64;
    private static final double AXIS = 42;
    private static final double THICKNESS = 0.66;
    /** The totals become ticks on an axis without zero if the steps span less than this share of one with it. */
    private static final double VISIBLE = 0.25;

    /** Two steps cancel if they leave under this share of the larger. */
    private static final double CANCELS = 0.25;

    private static final int MOST_PERIODS = 60;
    /** The start, the mix and the end. */
    private static final int OTHER_ROWS = 3;

    private static int limit(Chart chart) {
        return chart.slot("step").slot().comfortable();
    }

    @Override
    public void draw(Chart chart, Canvas canvas) {
        if (chart.slot("step").levelCount() > MOST_PERIODS && chart.slot("step").is(FieldType.TEMPORAL)) {
            throw new UsageException(
                    "A waterfall takes at most " + MOST_PERIODS + " periods. Choose a coarser time unit.");
        }
        Stairs stairs = Stairs.of(
                chart, Math.min(limit(chart), (int) ((canvas.area().height() - AXIS) / LEAST_ROW) - OTHER_ROWS));
        stairs.bridge().notes().forEach(canvas::note);
        DoubleSummaryStatistics reach = stairs.reach();
        double largest = Math.max(-reach.getMin(), reach.getMax());
        boolean zoomed = !chart.flag("zero")
                && reach.getMax() > reach.getMin()
                && reach.getMax() - reach.getMin() < VISIBLE * largest;
        if (zoomed) {
            canvas.note("The axis does not start at zero.");
        }
        if (stairs.rows().stream().anyMatch(row -> row.kind() == Stairs.Kind.MIX)) {
            canvas.note("A group's step is the change within it; the mix is that of the groups' shares.");
        }
        Function<Stairs.Stair, String> label = row -> !chart.labelsValues(!canvas.isSmall())
                ? ""
                : row.kind() == Stairs.Kind.TOTAL
                        ? stairs.bridge().total(chart.slot("value"), row.to())
                        : step(chart, stairs, row.size());
        canvas.inset(
                0,
                0,
                Math.max(
                        0,
                        canvas.area().height() - AXIS - MOST_ROW * stairs.rows().size()),
                0);
        double room = stairs.rows().stream()
                        .map(label)
                        .mapToDouble(Typeface.STRONG::width)
                        .max()
                        .orElse(0)
                + 8;
        Plot plot = Plot.of(
                canvas,
                chart.slot("value")
                        .axis(
                                zoomed ? reach.getMin() : Math.min(0, reach.getMin()),
                                zoomed ? reach.getMax() : Math.max(0, reach.getMax()))
                        .tight()
                        .padded(room),
                Axis.bands(stairs.rows().stream().map(Stairs.Stair::label).toList())
                        .inSequence(chart.slot("step").isTime()));
        for (int i = 0; i < stairs.rows().size(); i++) {
            Stairs.Stair row = stairs.rows().get(i);
            if (i + 1 < stairs.rows().size()) {
                canvas.add(Shape.line(
                        plot.x(row.to()),
                        plot.y(i),
                        plot.x(row.to()),
                        plot.y(i + 1),
                        Style.line(canvas.theme().muted(), 0.8)));
            }
        }
        IntStream.range(0, stairs.rows().size())
                .forEach(i -> bar(
                        canvas,
                        plot,
                        i,
                        stairs.rows().get(i),
                        zoomed,
                        label.apply(stairs.rows().get(i))));
    }

    private static void bar(Canvas canvas, Plot plot, int at, Stairs.Stair row, boolean zoomed, String label) {
        Theme theme = canvas.theme();
        double half = THICKNESS * plot.bandHeight() / 2;
        boolean tick = zoomed && row.kind() == Stairs.Kind.TOTAL;
        Rgb fill =
                switch (row.kind()) {
                    case TOTAL -> theme.muted();
                    case REST -> theme.context();
                    case GROUP, MIX -> canvas.hues().hue(row.size() < 0 ? 1 : 0);
                };
        Bounds box = Bounds.between(
                tick ? plot.x(row.to()) - 2 : plot.x(row.from()),
                plot.y(at) - half,
                plot.x(row.to()) + (tick ? 2 : 0),
                plot.y(at) + half);
        Mark mark = Mark.of(row.datum(), new Shape.Rect(box, Style.filled(fill)));
        canvas.add(tick ? mark : mark.sized(Mark.Extent.WIDTH, row.size()));
        boolean left = row.size() < 0;
        canvas.add(Text.of(
                        label,
                        left ? box.x() - 5 : box.right() + 5,
                        box.centreY(),
                        left ? Text.Align.END : Text.Align.START,
                        row.kind() == Stairs.Kind.TOTAL ? Typeface.STRONG : Typeface.LABEL,
                        theme.ink())
                .haloed(theme.background()));
    }

    private static String step(Chart chart, Stairs stairs, double size) {
        return stairs.bridge().signed(chart.slot("value"), size);
    }

    @Override
    public String title(Chart chart) {
        List<Level> states = chart.hasRows() ? Bridge.of(chart, limit(chart)).states() : List.of();
        return Formats.capitalise(chart.slot("value").phrase())
                + (states.isEmpty()
                        ? ""
                        : ": " + states.get(1).label() + " against "
                                + states.get(0).label().replaceFirst("^All others$", "all others"))
                + (chart.slot("step").field().formula().isPresent()
                        ? ""
                        : ", by " + chart.slot("step").phrase());
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Stairs stairs = Stairs.of(chart, limit(chart));
        double gap = stairs.bridge().to() - stairs.bridge().from();
        List<Stairs.Stair> largest = stairs.rows().stream()
                .filter(row -> row.kind() == Stairs.Kind.GROUP || row.kind() == Stairs.Kind.MIX)
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.size())))
                .toList();
        if (largest.size() > 1
                && Math.max(
                                Math.abs(gap),
                                Math.abs(largest.get(0).size() + largest.get(1).size()))
                        < CANCELS * Math.abs(largest.get(0).size())) {
            return Optional.of(Sentence.of(
                            "{} ({}) and {} ({}) nearly cancel: all steps together make {}.",
                            largest.get(0).label(),
                            step(chart, stairs, largest.get(0).size()),
                            largest.get(1).label(),
                            step(chart, stairs, largest.get(1).size()),
                            step(chart, stairs, gap))
                    .claiming(stairs.claims(chart, largest.subList(0, 2))));
        }
        return largest.stream()
                .findFirst()
                .map(row -> Sentence.of(
                                "{} accounts for {}{} {} of {}.",
                                row.kind() == Stairs.Kind.MIX ? "The change of mix" : row.label(),
                                step(chart, stairs, row.size()),
                                row.size() * gap > 0 && Math.abs(row.size()) <= Math.abs(gap)
                                        ? " of the"
                                        : ", against a",
                                stairs.bridge().states().isEmpty() ? "total" : "whole gap",
                                step(chart, stairs, gap))
                        .claiming(stairs.claims(chart, List.of(row))));
    }

    /** It answers a question that the user asks, and is not put forward unasked. */
    @Override
    public List<Proposal> propose(Chart chart) {
        return List.of();
    }
}
