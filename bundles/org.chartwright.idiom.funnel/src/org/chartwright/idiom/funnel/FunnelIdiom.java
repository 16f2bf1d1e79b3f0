package org.chartwright.idiom.funnel;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Statistics;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** A bar for each stage from one base line, with the part of the stage before that was lost behind it. */
public final class FunnelIdiom implements Idiom {
    private static final double MOST_ROW = 76;
    private static final double GAP = 8;

    /** The share of a row that its bar takes; the rest is for the rate. */
    private static final double BAR = 0.58;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Stages stages = Stages.of(chart);
        Grid grid = stages.grid().noted(canvas);
        Theme theme = canvas.theme();
        Bounds area = canvas.area();
        double largest = Math.max(0, grid.range().getMax());
        double row = Math.min(MOST_ROW, area.height() / Math.max(1, stages.count()));
        double names = Math.min(
                area.width() * 0.3,
                IntStream.range(0, stages.count())
                        .mapToDouble(i ->
                                Typeface.LABEL.width(stages.point(i).first().label()))
                        .max()
                        .orElse(0));
        double left = area.x() + names + GAP;
        double width = area.right()
                - left
                - Math.min(
                        area.width() * 0.3, Typeface.STRONG.width(grid.value().markLabel(largest, largest)) + 2 * GAP);
        DoubleUnaryOperator length = value -> largest > 0 ? width * Math.max(0, value) / largest : 0;
        if (grid.range().getMin() < 0) {
            canvas.note("A negative value has no bar.");
        }
        for (int i = 0; i < stages.count(); i++) {
            Bounds bar = new Bounds(left, area.y() + i * row, length.applyAsDouble(stages.value(i)), row * BAR);
            Level level = stages.point(i).first();
            if (i > 0) {
                double above = length.applyAsDouble(stages.value(i - 1));
                canvas.add(new Shape.Path(
                        new Outline()
                                .move(left, bar.bottom() - row)
                                .line(left + above, bar.bottom() - row)
                                .line(bar.right(), bar.y())
                                .line(left, bar.y())
                                .close(),
                        Style.filled(canvas.hues().hue(0).mix(theme.background(), 0.86))));
            }
            Rgb colour = level.isOther()
                    ? theme.context()
                    : Palette.chosen(grid.position(), level)
                            .orElse(canvas.hues().hue(0));
            canvas.add(Mark.of(datum(stages, i), new Shape.Rect(bar, Style.filled(colour)))
                    .sized(Mark.Extent.WIDTH, Math.max(0, stages.value(i))));
            canvas.add(Text.of(level.label(), left - GAP, bar.centreY(), Text.Align.END, Typeface.LABEL, theme.ink())
                    .within(names));
            if (chart.labelsValues(true)) {
                canvas.add(Text.of(
                        grid.value().markLabel(stages.value(i), largest),
                        bar.right() + GAP,
                        bar.centreY(),
                        Text.Align.START,
                        Typeface.STRONG,
                        theme.ink()));
            }
        }
        for (int i = 1; i < stages.count(); i++) {
            if (Double.isFinite(stages.rate(i - 1, i))) {
                canvas.add(Text.of(
                        percent(stages.rate(i - 1, i)) + (canvas.isSmall() ? "" : " of the stage before"),
                        left + GAP,
                        area.y() + row * (i - (1 - BAR) / 2),
                        Text.Align.START,
                        Typeface.SMALL,
                        theme.ink()));
            }
        }
    }

    private static Datum datum(Stages stages, int i) {
        return stages.grid()
                .datum(stages.order().get(i), 0)
                .and(rate("Of the stage before (%)", i == 0 ? Double.NaN : stages.rate(i - 1, i)))
                .and(rate("Of the first stage (%)", stages.rate(0, i)));
    }

    /** A small rate needs its digits. */
    private static String percent(double share) {
        return share > 0 && share < 0.1
                ? Formats.fixed(100 * share, Math.max(1, 1 - Formats.magnitude(100 * share))) + "%"
                : Formats.percent(share);
    }

    private static Datum.Entry rate(String name, double share) {
        return Double.isFinite(share)
                ? new Datum.Entry(name, 100 * share, Formats.number(100 * share))
                : new Datum.Entry(name, "", "–");
    }

    @Override
    public String title(Chart chart) {
        Stages stages = Stages.of(chart);
        return chart.spec().fold().isPresent() && stages.count() > 1
                ? "From " + Names.phrase(stages.point(0).first().label()) + " to "
                        + Names.phrase(stages.point(stages.count() - 1).first().label())
                : Idiom.super.title(chart);
    }

    /** The rate from end to end, and the step that keeps least. */
    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Stages stages = Stages.of(chart);
        if (!stages.shrink() || stages.grid().value().isCalculated()) {
            return Optional.empty();
        }
        int last = stages.count() - 1;
        int worst = 1
                + Statistics.lowest(IntStream.range(0, last)
                        .mapToDouble(i -> stages.rate(i, i + 1))
                        .toArray());
        Claim.Numbers numbers = Claim.Numbers.of(stages.grid());
        return Optional.of(Sentence.of(
                        "{} get from “{}” to “{}”. The hardest step is from “{}” to “{}”, which keeps {}.",
                        percent(stages.rate(0, last)),
                        stages.point(0).first().label(),
                        stages.point(last).first().label(),
                        stages.point(worst - 1).first().label(),
                        stages.point(worst).first().label(),
                        percent(stages.rate(worst - 1, worst)))
                .claiming(IntStream.rangeClosed(0, last)
                        .mapToObj(i -> new Claim.Value(numbers, stages.point(i)))
                        .toList()));
    }

    /**
     * Any sorted list shrinks, so the words must say that these are stages. A count of rows is of those that stopped at
     * each.
     */
    @Override
    public List<Proposal> propose(Chart chart) {
        Binding stage = chart.slot("stage");
        Binding value = chart.slot("value");
        if (value.countsRows()
                || !StageWords.counts(value.field())
                || stage.field().distinct() > stage.slot().comfortable()) {
            return List.of();
        }
        boolean named = StageWords.namesStages(stage.field().name())
                || StageWords.areStages(
                        stage.field().levels().stream().map(Object::toString).toList());
        boolean sameRows = chart.spec().fold().isEmpty() || value.field().missing() == 0;
        return named && sameRows && Stages.of(chart).shrink()
                ? List.of(new Proposal(
                        chart.spec(),
                        "These are the stages of one process, and each is smaller than the one before.",
                        1))
                : List.of();
    }
}
