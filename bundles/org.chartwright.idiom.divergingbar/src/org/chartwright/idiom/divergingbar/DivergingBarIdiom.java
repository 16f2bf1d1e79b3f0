package org.chartwright.idiom.divergingbar;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** One bar for each item, with the lower answers to the left of zero and the upper ones to the right. */
public final class DivergingBarIdiom implements Idiom {
    private static final double LEAST_ROW = 15;
    private static final double MOST_ROW = 56;
    private static final double AXIS = 42;
    private static final double THICKNESS = 0.72;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Theme theme = canvas.theme();
        Ratings all = new Ratings(Grid.of(chart));
        Legend legend = new Legend(canvas);
        all.series().forEach(s -> legend.key(all.grid().series().get(s).label(), colour(canvas, all, s)));
        legend.draw();
        int room = (int) ((canvas.area().height() - AXIS) / LEAST_ROW);
        Grid grid = (room < all.grid().positions().size()
                        ? Grid.of(chart, room, Grid.limit(chart, Slot.Role.SERIES))
                        : all.grid())
                .noted(canvas);
        Ratings ratings = new Ratings(grid);
        if (grid.range().getMin() < 0) {
            canvas.note("Negative values are left out, since they are no shares.");
        }
        List<Integer> order = ratings.order(!chart.option("sort").equals("automatic"));
        canvas.inset(0, 0, Math.max(0, canvas.area().height() - AXIS - MOST_ROW * order.size()), 0);
        DoubleSummaryStatistics starts =
                order.stream().mapToDouble(ratings::start).summaryStatistics();
        Axis shares = Axis.linear(starts.getMin(), starts.getMax() + 100)
                .tight()
                .formatted(value -> Formats.number(Math.abs(value)) + "%")
                .titled("Share of answers");
        Plot plot = Plot.of(
                canvas,
                shares,
                Axis.bands(order.stream()
                                .map(p -> grid.positions().get(p).label())
                                .toList())
                        .inSequence(grid.position().isOrdered()));
        double half = THICKNESS * plot.bandHeight() / 2;
        for (int row = 0; row < order.size(); row++) {
            int p = order.get(row);
            double from = ratings.start(p);
            for (int s = 0; s < grid.series().size(); s++) {
                double share = ratings.share(p, s);
                Bounds box = Bounds.between(plot.x(from), plot.y(row) - half, plot.x(from + share), plot.y(row) + half);
                Rgb fill = colour(canvas, ratings, s);
                if (share > 0) {
                    canvas.add(Mark.of(
                                    grid.datum(p, s).and(new Datum.Entry("Share (%)", share, Formats.number(share))),
                                    new Shape.Rect(
                                            box,
                                            Style.filled(fill)
                                                    .outlined(
                                                            theme.hasColour() ? theme.background() : theme.ink(), 0.6)))
                            .sized(Mark.Extent.WIDTH, share));
                    Labels.inside(
                            canvas,
                            chart.labelsValues(!canvas.isSmall()) ? Formats.percent(share / 100) : "",
                            box,
                            fill);
                }
                from += share;
            }
        }
    }

    private static Rgb colour(Canvas canvas, Ratings ratings, int s) {
        Theme theme = canvas.theme();
        return Palette.chosen(
                        ratings.grid().split().orElseThrow(),
                        ratings.grid().series().get(s))
                .orElse(
                        ratings.side(s) == 0 && theme.hasColour()
                                ? theme.grid().mix(theme.context(), 0.4)
                                : canvas.hues().diverging(ratings.side(s)));
    }

    @Override
    public String title(Chart chart) {
        Binding item = chart.slot("item");
        boolean battery = chart.spec().fold().isPresent();
        return battery
                ? "Answers to " + Formats.count(item.field().distinct(), "question")
                : Formats.capitalise(chart.slot("answer").phrase() + " by " + item.phrase());
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Ratings ratings = new Ratings(Grid.of(chart));
        Grid grid = ratings.grid();
        List<Level> upper = ratings.series()
                .filter(s -> ratings.side(s) > 0)
                .mapToObj(grid.series()::get)
                .toList();
        List<Integer> items = ratings.order(false).stream()
                .filter(p -> !grid.positions().get(p).isOther())
                .sorted(Comparator.comparingDouble(p -> -ratings.upper(p)))
                .toList();
        if (upper.isEmpty()
                || items.size() < 2
                || grid.range().getMin() < 0
                || grid.value().isCalculated()) {
            return Optional.empty();
        }
        Level answers = Level.named(
                upper.stream().map(answer -> "“" + answer.label() + "”").collect(Collectors.joining(" or ")),
                List.of(new Filter(
                        grid.split().orElseThrow().key(),
                        Filter.Test.IN,
                        upper.stream()
                                .flatMap(answer -> answer.value().stream())
                                .toList())));
        IntFunction<Sentence> told = p -> {
            Level item = grid.positions().get(p);
            Claim.Point share = Claim.Point.of(ratings.upper(p) / 100, item).in(answers);
            return Sentence.of("{} for “{}”", Formats.percent(share.value()), Typeface.LABEL.shorten(item.label(), 330))
                    .claiming(new Claim.Share(
                            Claim.Numbers.of(grid).where(item.datum().rows()), share));
        };
        return Optional.of(Sentence.of(
                "{} is {}, against {}.",
                answers.label(),
                told.apply(items.get(0)),
                told.apply(items.get(items.size() - 1))));
    }

    /** Its shape is a rating scale in words, or a battery of questions on any one scale. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Field answer = chart.slot("answer").field();
        boolean battery = chart.spec().fold().isPresent();
        return answer.scale().size() > 2
                        && (battery
                                || answer.kind() == Column.Kind.TEXT
                                        && chart.slot("value").countsRows())
                ? List.of(
                        battery
                                ? new Proposal(chart.spec(), "Several questions share one rating scale.", 1)
                                : Proposal.of(chart.spec()))
                : List.of();
    }
}
