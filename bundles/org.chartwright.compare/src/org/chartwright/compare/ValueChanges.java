package org.chartwright.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Notation;
import org.chartwright.data.Operation;
import org.chartwright.data.Quantity;
import org.chartwright.data.model.DataModel;

/**
 * How one field's values differ, each difference with its chance.
 *
 * @param edited whether the new version is the old one with edits, so that a difference is a fact and not a draw
 */
record ValueChanges(Sides sides, Field field, boolean edited, String noun) {
    private static final int MOST_CATEGORIES = 2000;
    private static final int BANDS = 20;
    private static final int NAMED = 5;
    private static final int LISTED = 100;
    private static final double PERCENT = 100;

    /** What a change of each kind is worth at least, beside what its size adds. */
    private static final double TOTAL = 0.4;

    private static final double GAP = 0.35;
    private static final double CATEGORY = 0.3;
    private static final double SHIFT = 0.1;
    private static final double PERIOD = 0.3;

    /** Sums of the same numbers in another order differ by about this share. */
    private static final double ROUNDING = 1e-10;

    List<Change> all() {
        List<Change> changes = new ArrayList<>();
        missing().ifPresent(changes::add);
        if (field.type() == FieldType.QUANTITATIVE) {
            total().ifPresent(changes::add);
            numbers().ifPresent(changes::add);
        } else if (field.type() == FieldType.TEMPORAL) {
            period().ifPresent(changes::add);
        } else if (field.type().isCategory() && field.distinct() <= MOST_CATEGORIES) {
            changes.addAll(categories());
        }
        return changes;
    }

    private static double size(double least, double share) {
        return least + (1 - least) * Change.sizeOf(share) * 0.9;
    }

    private Optional<Change> missing() {
        if (field.missing() == 0 || field.formula().isPresent()) {
            return Optional.empty();
        }
        List<Sides.Pair> counts = sides.of(
                List.of(),
                Aggregate.SUM.of(new Expr.Passes(Filter.of(field.expr(), Filter.Test.MISSING))),
                Aggregate.COUNT.of(field.expr()));
        Sides.Pair gaps = counts.get(0);
        Sides.Pair rows = Chance.totals(counts);
        double from = gaps.from() / rows.from();
        double to = gaps.to() / rows.to();
        boolean first = edited && (from == 0 || to == 0 || rows.from() == rows.to());
        return Optional.of(new Change(
                        Change.Kind.MISSING,
                        field.name(),
                        field.label() + " was missing in " + some(gaps.from(), from) + ", and now is in "
                                + some(gaps.to(), to) + ".",
                        PERCENT * from,
                        PERCENT * to,
                        first ? Double.NaN : Chance.ofShares(counts),
                        size(GAP, to - from),
                        List.of()))
                .filter(any -> from != to);
    }

    private static String some(double rows, double share) {
        return rows == 0 ? "no row" : Formats.count(rows, "row") + " (" + Formats.percent(share) + ")";
    }

    /** Each row is taken to have come by chance, so the variance of a sum is the sum of the squares. */
    private Optional<Change> total() {
        Quantity quantity = field.quantity();
        if (!quantity.adds() || !quantity.usual().addsUp() || quantity.within().isPresent()) {
            return Optional.empty();
        }
        Measure squares = sides.total(field, Operation.MULTIPLY.of(field.expr(), field.expr()));
        boolean last = quantity.usual() == Aggregate.LAST;
        List<Sides.Pair> sums = sides.of(
                sides.data(field),
                quantity.measure(quantity.usual()),
                last
                        ? squares.then(
                                Aggregate.LAST,
                                List.of(sides.table()
                                        .field(quantity.time().orElseThrow())
                                        .expr()))
                        : squares);
        Sides.Pair total = sums.get(0);
        double gap = total.to() - total.from();
        double share = gap / Math.abs(total.from());
        return Optional.of(gap)
                .filter(any -> Math.abs(gap) > ROUNDING * Math.abs(total.from()))
                .map(any -> new Change(
                        Change.Kind.TOTAL,
                        field.name(),
                        (last ? "The last total of " : "The total of ") + field.phrase() + (gap > 0 ? " rose" : " fell")
                                + " from "
                                + amount(total.from(), gap) + " to " + amount(total.to(), gap)
                                + (total.from() > 0 && total.to() >= 0
                                        ? ", by " + Formats.percent(Math.abs(share))
                                        : "")
                                + ".",
                        total.from(),
                        total.to(),
                        edited
                                ? Double.NaN
                                : Chance.of(gap / Math.sqrt(sums.get(1).sum())),
                        size(TOTAL, share),
                        List.of()));
    }

    /** With enough digits to show a gap. */
    private String amount(double value, double gap) {
        return field.notation() == Notation.DURATION
                ? Formats.duration(value, field.unit())
                : Formats.withUnit(
                        Math.abs(gap) < 0.01 * Math.abs(value) || Math.abs(value) >= 1000
                                ? Formats.exact(BigDecimal.valueOf(value)
                                        .setScale(
                                                Math.abs(gap) >= PERCENT
                                                        ? 0
                                                        : Math.max(2, 1 - Formats.magnitude(gap == 0 ? 1 : gap)),
                                                RoundingMode.HALF_UP)
                                        .doubleValue())
                                : Formats.number(value),
                        field.unit());
    }

    private Optional<Change> numbers() {
        Expr band = IntStream.range(1, BANDS)
                .mapToDouble(i -> field.quantile((double) i / BANDS))
                .filter(Double::isFinite)
                .distinct()
                .<Expr>mapToObj(cut -> new Expr.Passes(Filter.of(field.expr(), Filter.Test.ABOVE, cut)))
                .reduce(Operation.ADD::of)
                .orElse(new Expr.Constant(0.0));
        Collection<Sides.Pair> bands =
                field.distinct() < 2 ? List.of() : sides.counts(field, band).values();
        Sides.Pair rows = Chance.totals(bands);
        if (rows.from() == 0 || rows.to() == 0) {
            return Optional.empty();
        }
        Quantity quantity = field.quantity();
        List<Sides.Pair> middles =
                sides.of(sides.data(field), quantity.measure(Aggregate.MEDIAN), quantity.measure(Aggregate.MEAN));
        List<Sides.Pair> ends =
                sides.of(sides.data(field), Measure.quantile(field.expr(), 0.1), Measure.quantile(field.expr(), 0.9));
        Sides.Pair median = middles.get(0);
        double widths = Math.abs(ends.get(1).to()
                - ends.get(0).to()
                - (ends.get(1).from() - ends.get(0).from()));
        boolean moved = 4 * Math.abs(median.to() - median.from()) > widths;
        Sides.Pair told = moved ? median : middles.get(1);
        double gap = told.to() - told.from();
        String text = moved || widths == 0
                ? field.label() + " has shifted: the " + (moved ? "median " : "average ") + (gap > 0 ? "rose" : "fell")
                        + " from " + amount(told.from(), gap) + " to " + amount(told.to(), gap) + "."
                : field.label() + " is spread differently: four in five values lay between "
                        + amount(ends.get(0).from(), widths) + " and "
                        + amount(ends.get(1).from(), widths) + ", and now lie between "
                        + amount(ends.get(0).to(), widths) + " and "
                        + amount(ends.get(1).to(), widths) + ".";
        // The first test sees a shift best, and the second a change of shape.
        double p = Math.min(1, 2 * Math.min(Chance.ofBands(bands), Chance.ofShares(bands)));
        return Optional.of(new Change(
                Change.Kind.DISTRIBUTION,
                field.name(),
                text,
                median.from(),
                median.to(),
                p,
                size(SHIFT, Chance.distance(bands) / 2),
                List.of()));
    }

    /** The ends of two draws lie within a few rows' distance of each other. */
    private Optional<Change> period() {
        List<Sides.Pair> ends = sides.of(List.of(), Aggregate.MIN.of(field.expr()), Aggregate.MAX.of(field.expr()));
        Sides.Pair first = ends.get(0);
        Sides.Pair last = ends.get(1);
        if (Double.isNaN(first.sum()) || first.from() == first.to() && last.from() == last.to()) {
            return Optional.empty();
        }
        Expr outside = Operation.ADD.of(
                new Expr.Passes(Filter.of(field.expr(), Filter.Test.BELOW, Math.max(first.from(), first.to()))),
                new Expr.Passes(Filter.of(field.expr(), Filter.Test.ABOVE, Math.min(last.from(), last.to()))));
        List<Sides.Pair> counts = sides.of(List.of(), Aggregate.SUM.of(outside), Aggregate.COUNT.of(field.expr()));
        return Optional.of(new Change(
                Change.Kind.PERIOD,
                field.name(),
                field.label() + " ran from " + field.format(first.from()) + " to " + field.format(last.from())
                        + ", and now runs from " + field.format(first.to()) + " to " + field.format(last.to()) + ".",
                Double.NaN,
                Double.NaN,
                edited ? Double.NaN : Math.min(1, counts.get(0).sum() * allOnTheirSides(counts.get(0), counts.get(1))),
                PERIOD,
                List.of()));
    }

    /** The chance that some rows all fall into the versions that they are in. */
    private static double allOnTheirSides(Sides.Pair some, Sides.Pair all) {
        return Math.pow(all.from() / all.sum(), some.from()) * Math.pow(all.to() / all.sum(), some.to());
    }

    private List<Change> categories() {
        Map<Object, Sides.Pair> counts = sides.counts(field, field.expr());
        Sides.Pair rows = Chance.totals(counts.values());
        // Names that come once or twice are rows, and no categories.
        if (rows.from() == 0 || rows.to() == 0 || counts.size() > 12 && rows.sum() < 4.0 * counts.size()) {
            return List.of();
        }
        List<Change> changes = new ArrayList<>();
        oneSided(Change.Kind.NEW_CATEGORIES, counts, rows).ifPresent(changes::add);
        oneSided(Change.Kind.LOST_CATEGORIES, counts, rows).ifPresent(changes::add);
        Map<Object, Sides.Pair> lasting = new LinkedHashMap<>(counts);
        lasting.values().removeIf(count -> count.from() == 0 || count.to() == 0);
        ToDoubleFunction<Sides.Pair> move = count -> Math.abs(count.to() / rows.to() - count.from() / rows.from());
        lasting.entrySet().stream()
                .max(Comparator.comparingDouble(level -> move.applyAsDouble(level.getValue())))
                .ifPresent(level -> {
                    double from = level.getValue().from() / rows.from();
                    double to = level.getValue().to() / rows.to();
                    changes.add(new Change(
                            Change.Kind.DISTRIBUTION,
                            field.name(),
                            "The mix of " + field.phrase() + " has shifted: " + field.format(level.getKey())
                                    + " went from "
                                    + Formats.percent(from) + " to " + Formats.percent(to)
                                    + (DataModel.of(sides.table())
                                                    .grain(field.name())
                                                    .isEmpty()
                                            ? " of the " + noun
                                            : "")
                                    + ".",
                            PERCENT * from,
                            PERCENT * to,
                            Chance.ofShares(lasting.values()),
                            size(
                                    SHIFT,
                                    lasting.values().stream().mapToDouble(move).sum() / 4),
                            List.of(field.format(level.getKey()))));
                });
        return changes;
    }

    private Optional<Change> oneSided(Change.Kind kind, Map<Object, Sides.Pair> counts, Sides.Pair rows) {
        boolean added = kind == Change.Kind.NEW_CATEGORIES;
        List<Map.Entry<Object, Sides.Pair>> levels = counts.entrySet().stream()
                .filter(level ->
                        (added ? level.getValue().from() : level.getValue().to()) == 0)
                .sorted(Comparator.comparingDouble(level -> -level.getValue().sum()))
                .toList();
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = levels.stream()
                .limit(LISTED)
                .map(level -> field.format(level.getKey()))
                .toList();
        Sides.Pair own = Chance.totals(levels.stream().map(Map.Entry::getValue).toList());
        double share = own.sum() / (added ? rows.to() : rows.from());
        String listed = levels.size() <= NAMED
                ? Formats.list(names)
                : String.join(", ", names.subList(0, NAMED - 1)) + " and " + Formats.number(levels.size() - NAMED + 1)
                        + " more";
        return Optional.of(new Change(
                kind,
                field.name(),
                (added ? "New in " : "Gone from ") + field.phrase() + ": " + listed
                        + (added ? ", with " : ", which had ") + some(own.sum(), share) + ".",
                own.from(),
                own.to(),
                edited
                        ? Double.NaN
                        : Math.min(
                                1, counts.size() * allOnTheirSides(levels.get(0).getValue(), rows)),
                size(CATEGORY, share),
                names));
    }
}
