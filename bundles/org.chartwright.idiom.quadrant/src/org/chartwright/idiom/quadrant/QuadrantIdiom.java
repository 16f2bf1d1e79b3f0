package org.chartwright.idiom.quadrant;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Dots;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Plot;

/** The business quadrant chart: items in the cells of two rating scales, or at the true positions of two measures. */
public final class QuadrantIdiom implements Idiom {
    private static final int MAX_ITEMS = 1500;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        if (isRated(chart)) {
            new RatedCells(chart, canvas).draw();
        } else {
            Plot plot = Dots.draw(chart, canvas).get(0);
            Dividers.draw(chart, canvas, plot.area(), plot.x(divider(chart, "x")), plot.y(divider(chart, "y")));
            canvas.add(new Handle(
                    "x-divider",
                    clamp(
                            plot.x(divider(chart, "x")),
                            plot.area().x(),
                            plot.area().right()),
                    plot.area().y(),
                    (x, y) -> plot.valueAtX(x)));
            canvas.add(new Handle(
                    "y-divider",
                    plot.area().right(),
                    clamp(
                            plot.y(divider(chart, "y")),
                            plot.area().y(),
                            plot.area().bottom()),
                    (x, y) -> plot.valueAtY(y)));
            if (chart.option("x-divider").isEmpty()
                    && chart.option("y-divider").isEmpty()
                    && Cloud.isContinuous(chart.slot("x"))
                    && Cloud.isContinuous(chart.slot("y"))) {
                canvas.note("The dividers are at the medians.");
            }
        }
    }

    private static double clamp(double value, double min, double max) {
        return value >= min ? Math.min(max, value) : min;
    }

    private static boolean isRated(Chart chart) {
        return Rating.fits(chart.slot("x")) && Rating.fits(chart.slot("y"));
    }

    private static double divider(Chart chart, String slot) {
        Binding binding = chart.slot(slot);
        return chart.number(
                slot + "-divider",
                Cloud.isContinuous(binding)
                        ? chart.query(Query.of(Measure.quantile(binding.key(), 0.5))
                                        .where(chart.complete()))
                                .get(0)
                                .number(0)
                        : (Cloud.of(chart).levels(binding).size() + 1) / 2 - 0.5);
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        if (!isRated(chart)) {
            return Optional.empty();
        }
        Rating x = Rating.of(chart, "x");
        Rating y = Rating.of(chart, "y");
        List<Row> cells = RatedCells.counts(chart);
        double high = cells.stream()
                .filter(cell -> x.steps().indexOf(cell.value(0)) >= x.divider(chart)
                        && y.steps().indexOf(cell.value(1)) >= y.divider(chart))
                .mapToDouble(cell -> cell.number(2))
                .sum();
        double total = cells.stream().mapToDouble(cell -> cell.number(2)).sum();
        if (x.divider(chart) == x.steps().size()
                || y.divider(chart) == y.steps().size()) {
            return Optional.empty();
        }
        Function<Rating, String> from =
                rating -> rating.binding().phrase() + " (" + rating.labels().get(rating.divider(chart))
                        + (rating.divider(chart) + 1 < rating.steps().size() ? " or above)" : ")");
        List<Filter> corner = Stream.of(x, y)
                .map(rating -> new Filter(
                        rating.binding().key(),
                        Filter.Test.IN,
                        rating.steps().stream()
                                .skip(rating.divider(chart))
                                .filter(step -> step instanceof Double
                                        == (rating.binding().field().kind() != Column.Kind.TEXT))
                                .toList()))
                .toList();
        Claim.Numbers items = Claim.Numbers.of(Measure.ROWS);
        return Optional.of(Sentence.of(
                        "{} of {} {} high on both {} and {}.",
                        Formats.number(high),
                        Formats.count(total, "item"),
                        high == 1 ? "is" : "are",
                        from.apply(x),
                        from.apply(y))
                .claiming(
                        new Claim.Value(items.where(corner), Claim.Point.of(high)),
                        new Claim.Value(items, Claim.Point.of(total))));
    }

    /** It takes two rating scales, and rows that are items: named ones, or few and rated in words or by name. */
    @Override
    public List<Proposal> propose(Chart chart) {
        List<Field> scales = List.of(chart.slot("x").field(), chart.slot("y").field());
        boolean rated = scales.stream()
                .allMatch(field -> field.scale().size() >= 3 && field.scale().size() <= 11);
        boolean worded =
                scales.stream().allMatch(field -> field.kind() == Column.Kind.TEXT || Names.isRating(field.heading()));
        boolean named = chart.find("label")
                .filter(label -> label.field().kind() == Column.Kind.TEXT)
                .isPresent();
        if (!rated
                || !named && !worded
                || chart.table().rows() > MAX_ITEMS
                || chart.table().rows() < 4) {
            return List.of();
        }
        // Among the many questions of a survey, two are no matrix unless they go together.
        if (!named
                && chart.table().fields().stream()
                                .filter(field -> field.scale().size() >= 3)
                                .count()
                        > 3) {
            return List.of(Proposal.of(chart.spec()));
        }
        // Likelihood runs across and impact upwards, in the order that registers list them.
        boolean inOrder = chart.table().fields().indexOf(scales.get(0))
                < chart.table().fields().indexOf(scales.get(1));
        return inOrder
                ? List.of(new Proposal(
                        chart.spec(),
                        "Both fields are rating scales, on which plain dots would hide each other.",
                        (named ? 0.4 : 0)
                                + (worded ? 0.4 : 0)
                                + (chart.find("colour")
                                                .filter(colour ->
                                                        colour.field().scale().isEmpty())
                                                .isPresent()
                                        ? 0.2
                                        : 0)))
                : List.of();
    }
}
