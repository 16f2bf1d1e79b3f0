package org.chartwright.challenges;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** Objects to an aggregate that the field's quantity does not allow for the marks that are drawn. */
public final class WrongAggregate implements Challenge {
    private static final String REPEATED = ", but counts here once for each of their rows.";

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        Optional<Binding> counted =
                chart.first(Slot.Role.VALUE).filter(value -> value.aggregate() == Aggregate.DISTINCT);
        if (counted.isPresent()) {
            return ofDistinct(chart, counted.get());
        }
        return chart.bindings(Slot.Role.VALUE).stream()
                .filter(value ->
                        value.is(FieldType.QUANTITATIVE) && !value.isShare() && value.aggregate() != Aggregate.COUNT)
                .flatMap(
                        value -> ofKind(chart, value).or(() -> ofGrain(chart, value)).or(() -> ofParts(value)).stream())
                .findFirst()
                .or(() -> question.value()
                        .filter(value -> value.slot().role() != Slot.Role.VALUE
                                && question.by().stream().noneMatch(Cloud::isContinuous))
                        .flatMap(value -> ofSpread(question, value)))
                .or(() -> ofListings(question));
    }

    /** What is in several parts is counted in each, so the parts are more than the whole. */
    private static Optional<Objection> ofDistinct(Chart chart, Binding value) {
        if (!chart.type().partWhole()) {
            return Optional.empty();
        }
        List<Expr> parts = marks(chart);
        ToDoubleFunction<List<Expr>> sum =
                keys -> chart.query(Query.of(keys, List.of(value.measure())).where(chart.complete())).stream()
                        .mapToDouble(row -> row.number(keys.size()))
                        .sum();
        List<Expr> wholes =
                chart.first(Slot.Role.SERIES).flatMap(any -> chart.first(Slot.Role.POSITION)).map(Binding::key).stream()
                        .toList();
        return Optional.of(Objection.of("Some " + value.field().phrase()
                        + " are in several parts, so the parts add up to more than there are."))
                .filter(any -> sum.applyAsDouble(parts) > sum.applyAsDouble(wholes));
    }

    /** In a panel of amounts, the rows of a thing say how often it is listed, and are easily taken for its size. */
    private static Optional<Objection> ofListings(Question question) {
        Reading reading = question.reading();
        return reading.fields().stream()
                .filter(amount -> question.value().isEmpty()
                        && question.by().size() == 1
                        && question.by().get(0).is(FieldType.NOMINAL)
                        && question.chart().spec().fold().isEmpty()
                        && question.chart().weight().isEmpty()
                        && reading.shape().value() == Reading.Shape.THINGS_OVER_TIME
                        && amount.quantity().adds())
                .findFirst()
                .map(amount -> Objection.of("The rows say only how often each "
                        + question.by().get(0).phrase() + " is listed, and nothing of its " + amount.phrase() + "."));
    }

    /** A histogram or a box takes every row, and so a parent as often as it has rows. */
    private static Optional<Objection> ofSpread(Question question, Binding value) {
        Chart chart = question.chart();
        String name = Formats.capitalise(value.field().phrase());
        if (value.field().quantity().countsUp()) {
            return Optional.of(
                    Objection.of(name + " only counts up, so its rows are the same counts at earlier times."));
        }
        if (question.reading().role(value.field().name()).value() == Reading.Role.COUNT
                && !question.by().isEmpty()) {
            return Optional.of(Objection.of(name
                    + " counts cases, so its rows are cells of a table, and only their total compares the groups."));
        }
        List<Field> grain = grain(chart, value);
        return Optional.of(grain)
                .filter(any -> !grain.isEmpty()
                        && most(chart, grain.stream().map(Field::expr).toList(), Measure.ROWS) > 1)
                .map(any -> Objection.of(belongs(value, grain) + REPEATED));
    }

    private static List<Field> grain(Chart chart, Binding value) {
        return value.field().quantity().grain().stream()
                .map(chart.table()::field)
                .toList();
    }

    private static String belongs(Binding value, List<Field> grain) {
        return Formats.capitalise(value.field().phrase()) + " belongs to each "
                + Formats.list(grain.stream().map(Field::phrase).toList());
    }

    private static Optional<Objection> ofKind(Chart chart, Binding value) {
        Quantity quantity = value.field().quantity();
        String name = Formats.capitalise(value.field().phrase());
        boolean summed = value.aggregate() == Aggregate.SUM;
        return switch (quantity.kind()) {
            case AMOUNT -> Optional.empty();
            case STOCK ->
                byCycle(chart, value).or(() -> ofUnlikeTimes(chart, value)).or(() -> overTimes(chart, value));
            case RATIO ->
                Optional.of(Objection.of(
                                name + " is " + (summed ? "added up" : "averaged") + " row by row, although "
                                        + quantity.reason() + ". The ratio of their sums may differ.",
                                with(chart, value, Aggregate.MEAN)))
                        .filter(any -> (summed
                                        || value.aggregate() == Aggregate.MEAN
                                                && value.ratio().isEmpty())
                                && mergesRows(chart));
            // A level may only be an amount that nothing gave away, so only a rate's sum is surely wrong.
            case LEVEL ->
                Optional.of(Objection.of(
                                name + " is a rate or a measurement, so its total means little.",
                                with(chart, value, Aggregate.MEAN)))
                        .filter(any -> summed
                                && Names.isRate(value.field().heading())
                                && !chart.type().partWhole()
                                && mergesRows(chart));
            case CODE ->
                Optional.of(Objection.of(name + " is a label and no amount, since " + quantity.reason() + "."));
        };
    }

    /** A stock is not added up over several times, nor is a counter averaged over them. */
    private static Optional<Objection> overTimes(Chart chart, Binding stock) {
        Quantity quantity = stock.field().quantity();
        boolean summed = stock.aggregate() == Aggregate.SUM;
        boolean averaged = quantity.countsUp()
                && stock.aggregate().isAverage()
                && chart.bindings().stream().noneMatch(Binding::isTime);
        return quantity.time()
                .filter(any -> summed || averaged)
                .map(chart.table()::field)
                .filter(time -> stock.encoding().calculation() == Calculation.RUNNING_TOTAL
                        || most(chart, marks(chart), Measure.of(Measure.Statistic.DISTINCT, time.expr())) > 1)
                .map(time -> Objection.of(
                        Formats.capitalise(stock.field().phrase()) + " is what there is at one time, but is "
                                + (summed ? "added up" : "averaged") + " here over several of " + time.name() + ".",
                        with(chart, stock, Aggregate.LAST)));
    }

    /** The last value of a weekday or an hour only says when that came last. */
    private static Optional<Objection> byCycle(Chart chart, Binding stock) {
        return groupings(chart)
                .filter(group -> group.is(FieldType.TEMPORAL)
                        && group.timeUnit().isCyclic()
                        && (stock.aggregate() == Aggregate.LAST
                                || stock.field().quantity().countsUp() && !stock.isCalculated()))
                .findFirst()
                .map(cycle -> new Objection(
                        Formats.capitalise(stock.field().phrase())
                                + " is carried on from time to time, and belongs to no " + cycle.phrase() + ".",
                        stock.field().quantity().countsUp() ? List.of() : List.of(with(chart, stock, Aggregate.MEAN)),
                        true));
    }

    /** Each group has its own last time, and one that ended early is no longer there. What it counted up still is. */
    private static Optional<Objection> ofUnlikeTimes(Chart chart, Binding stock) {
        Quantity quantity = stock.field().quantity();
        List<Expr> periods =
                groupings(chart).filter(Binding::isTime).map(Binding::key).toList();
        List<Expr> keys = Stream.concat(periods.stream(), marks(chart).stream())
                .distinct()
                .toList();
        return quantity.time()
                .map(chart.table()::field)
                .filter(time -> stock.aggregate() == Aggregate.LAST
                        && !quantity.countsUp()
                        && keys.size() > periods.size()
                        && (periods.isEmpty() || chart.type().partWhole()))
                .flatMap(time -> chart
                        .query(Query.of(keys, List.of(Aggregate.MAX.of(time.expr())))
                                .where(chart.complete()))
                        .stream()
                        .collect(Collectors.groupingBy(
                                row -> IntStream.range(0, periods.size())
                                        .mapToObj(row::find)
                                        .toList(),
                                LinkedHashMap::new,
                                Collectors.summarizingDouble(row -> row.number(keys.size()))))
                        .values()
                        .stream()
                        .filter(ends -> ends.getMin() < ends.getMax())
                        .findFirst()
                        .map(ends -> new Objection(
                                "Some groups were last taken in " + time.format(ends.getMin()) + " and others in "
                                        + time.format(ends.getMax()) + ", so their values are not of one time.",
                                periods.isEmpty()
                                        ? List.of(Narrowing.where(
                                                chart,
                                                List.of(Narrowing.on(
                                                        time, Filter.Test.AT_LEAST, List.of(ends.getMax())))))
                                        : List.of(),
                                chart.type().partWhole())));
    }

    /** A ratio adds up both of its sides row by row. */
    private static Optional<Objection> ofParts(Binding value) {
        return value.field().inputs().stream()
                .filter(part ->
                        value.ratio().isPresent() && !part.quantity().grain().isEmpty() && !value.groupsTwice())
                .findFirst()
                .map(part -> Objection.of(Formats.capitalise(part.phrase()) + " belongs to each "
                        + Formats.list(part.quantity().grain().stream()
                                .map(Names::phrase)
                                .toList()) + REPEATED));
    }

    private static Optional<Objection> ofGrain(Chart chart, Binding value) {
        List<Field> grain = grain(chart, value);
        if (grain.isEmpty()
                || value.aggregate() != Aggregate.MEAN && !value.aggregate().addsUp()) {
            return Optional.empty();
        }
        List<Expr> parents = grain.stream().map(Field::expr).toList();
        String belongs = belongs(value, grain);
        if (!value.groupsTwice()
                && most(
                                chart,
                                Stream.concat(marks(chart).stream(), parents.stream())
                                        .distinct()
                                        .toList(),
                                Measure.ROWS)
                        > 1) {
            return Optional.of(Objection.of(belongs + REPEATED, with(chart, value, value.aggregate())));
        }
        return groupings(chart)
                .filter(group -> most(chart, parents, Measure.of(Measure.Statistic.DISTINCT, group.key())) > 1)
                .findFirst()
                .map(group -> Objection.of(
                        belongs + ", and is credited in full to every " + group.phrase() + " that they have."));
    }

    private static Stream<Binding> groupings(Chart chart) {
        return chart.bindings().stream().filter(binding -> binding.slot().role() != Slot.Role.VALUE);
    }

    private static List<Expr> marks(Chart chart) {
        return groupings(chart).map(Binding::key).distinct().toList();
    }

    private static boolean mergesRows(Chart chart) {
        return most(chart, marks(chart), Measure.ROWS) > 1;
    }

    private static double most(Chart chart, List<Expr> keys, Measure measure) {
        return chart
                .query(Query.of(keys, List.of(measure)).where(chart.complete()).top(1, 0))
                .stream()
                .mapToDouble(row -> row.number(keys.size()))
                .sum();
    }

    private static ChartSpec with(Chart chart, Binding value, Aggregate aggregate) {
        return chart.spec().with(value.slot().name(), value.encoding().withAggregate(aggregate, value.field()));
    }
}
