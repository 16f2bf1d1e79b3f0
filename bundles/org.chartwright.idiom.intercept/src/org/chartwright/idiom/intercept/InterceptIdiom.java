package org.chartwright.idiom.intercept;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Canvas;

/** The Intercept Graph of Ruan, Wang and Guan (2021). */
public final class InterceptIdiom implements Idiom {
    /** With fewer items a slope chart does the job. */
    private static final int MANY = 16;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        new InterceptDrawing(chart, canvas).draw();
    }

    @Override
    public String title(Chart chart) {
        Changes changes = Changes.of(chart);
        String by = ", by " + chart.slot("item").phrase();
        return chart.find("state").isPresent()
                ? "Change in " + changes.value().phrase() + " from " + changes.from() + " to " + changes.to() + by
                : "Change from " + chart.slot("before").field().phrase() + " to "
                        + chart.slot("after").field().phrase() + by;
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Changes changes = Changes.of(chart);
        List<Changes.Item> up =
                changes.items().stream().filter(item -> changes.gain(item) > 0).toList();
        List<Changes.Item> down =
                changes.items().stream().filter(item -> changes.gain(item) < 0).toList();
        if (up.isEmpty() && down.isEmpty()) {
            return Optional.of(
                    Sentence.of(changes.items().isEmpty() ? "No item has both states." : "Nothing changed."));
        }
        BiFunction<List<Changes.Item>, String, Sentence> tell = (items, verb) -> items.isEmpty()
                ? Sentence.of("none {}", verb)
                : Sentence.of(
                                items.size() > 1 ? "{} {}, led by {} ({})" : "{} {}: {} ({})",
                                Formats.number(items.size()),
                                verb,
                                items.get(0).name(),
                                changes.signed(items.get(0)))
                        .claiming(changes.claims(items));
        Sentence rose = tell.apply(up, changes.ranks() ? "moved up" : "rose");
        Sentence fell = tell.apply(down, changes.ranks() ? "moved down" : "fell");
        return Optional.of(
                Math.max(up.size(), down.size()) == changes.items().size()
                        ? Sentence.of("All {}.", up.isEmpty() ? fell : rose)
                        : Sentence.of(
                                "Of {}, {}; {}.", Formats.number(changes.items().size()), rose, fell));
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        Field item = chart.slot("item").field();
        if (item.distinct() < MANY || item.distinct() > 20_000 || item.type() == FieldType.TEXT) {
            return List.of();
        }
        boolean fits = chart.find("state").isPresent() ? isLong(chart, item) : isWide(chart, item);
        return fits && Changes.of(chart).items().size() >= Math.max(MANY, item.distinct() / 2)
                ? List.of(new Proposal(
                        chart.spec(),
                        "There are " + Formats.number(item.distinct())
                                + " items in two states, too many for slopes or grouped bars.",
                        spread(Changes.of(chart))))
                : List.of();
    }

    /** How much of the arc the middle half of the items use; a heavy tail squeezes them into one end. */
    private static double spread(Changes changes) {
        double[] values = changes.items().stream()
                .flatMapToDouble(item -> DoubleStream.of(item.before(), item.after()))
                .toArray();
        return 3
                * (Statistics.quantile(values, 0.75) - Statistics.quantile(values, 0.25))
                / (Statistics.quantile(values, 1) - Statistics.quantile(values, 0));
    }

    /** About one row for each item in each state: two states, or years over which items mostly keep their level. */
    private static boolean isLong(Chart chart, Field item) {
        Binding state = chart.slot("state");
        double cells = (double) item.distinct() * state.field().distinct();
        // Folded columns are the wide layout again.
        if (chart.spec().fold().isPresent()
                || chart.table().rows() > 1.05 * cells
                || chart.table().rows() < 0.6 * cells) {
            return false;
        }
        // The ends of a series of months or days differ by their season as much as by anything that lasts.
        return state.field().distinct() == 2
                || state.isTime() && state.field().resolution() == TimeUnit.YEAR && likeness(Changes.of(chart)) > 0.3;
    }

    /** Two columns that are named as states, or are the table's only measures and plainly one quantity. */
    private static boolean isWide(Chart chart, Field item) {
        Field before = chart.slot("before").field();
        Field after = chart.slot("after").field();
        if (item.distinct() < 0.95 * chart.table().rows() || Names.areStates(after.heading(), before.heading())) {
            return false;
        }
        if (Names.areStates(before.heading(), after.heading())) {
            return true;
        }
        List<Field> measures = chart.table().fields().stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                .toList();
        double spread = before.quantile(0.9) - before.quantile(0.1);
        double other = after.quantile(0.9) - after.quantile(0.1);
        boolean named = Stream.of(before, after)
                .anyMatch(
                        field -> Names.isRate(field.label()) || field.quantity().adds());
        boolean oneQuantity = !named
                || Names.words(before.label()).stream()
                        .anyMatch(word ->
                                word.length() > 2 && Names.words(after.label()).contains(word));
        return measures.equals(List.of(before, after))
                && oneQuantity
                && item.kind() == Column.Kind.TEXT
                && before.unit().equals(after.unit())
                && Math.max(spread, other) < 1.5 * Math.min(spread, other)
                && Math.abs(before.quantile(0.5) - after.quantile(0.5)) < 0.35 * spread
                && likeness(Changes.of(chart)) > 0.6;
    }

    private static double likeness(Changes changes) {
        return Statistics.correlation(
                changes.items().stream().mapToDouble(Changes.Item::before).toArray(),
                changes.items().stream().mapToDouble(Changes.Item::after).toArray());
    }
}
