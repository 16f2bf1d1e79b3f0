package org.chartwright.recommend.internal.account;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Bridge;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Level;
import org.chartwright.chart.Segment;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Comparison;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.answers.Framing;
import org.chartwright.recommend.internal.answers.Transforms;
import org.chartwright.recommend.internal.insights.Splits;
import org.chartwright.recommend.internal.ranking.Scorer;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.recommend.internal.why.Drivers;
import org.chartwright.recommend.internal.why.OpenDays;
import org.chartwright.recommend.internal.why.Overhang;
import org.chartwright.recommend.internal.why.SideField;
import org.chartwright.scene.Datum;

/** Answers why a measure differs between two sets of rows, in sentences and charts. */
public final class Accounting {

    private static final int MOST_STEPS = 12;
    private static final int MORE_CHARTS = 2;

    /** The rest, where the segments leave no row over. */
    private static final Bridge.Step NOTHING = new Bridge.Step(
            new Level(Optional.empty(), Segment.REST, new Datum(List.of(), List.of())),
            0,
            0,
            new Bridge.State(0, 0),
            new Bridge.State(0, 0));

    private final Scorer scorer;
    private final TableReading reading;
    private final Table table;
    private final Comparison comparison;
    /** The value by the two sides. */
    private final Chart sides;

    public Accounting(Scorer scorer, Comparison comparison) {
        this.scorer = scorer;
        this.comparison = comparison;
        reading = scorer.analysis.reading();
        table = reading.table();
        Stream.of(comparison.to(), comparison.from()).forEach(conditions -> table.where(conditions, scorer.monitor));
        Optional<Field> measure = Optional.of(comparison.value().field())
                .filter(name -> !name.isEmpty())
                .map(table::field);
        measure.filter(field -> field.type() != FieldType.QUANTITATIVE
                        && field.asMeasure(comparison.value().level()).isEmpty())
                .ifPresent(field -> {
                    throw new UsageException(
                            field.name() + " is " + Ids.of(field.type())
                                    + ", and has no total, average or rate to compare. Choose a measure or a field with two values.");
                });
        Formula side = new SideField(reading, comparison, scorer.monitor).formula(measure.flatMap(this::lastTime));
        sides = plain(Framing.of(
                        Framing.Kind.GROUPED,
                        List.of(Encoding.of(side.name())),
                        List.of(comparison.value()),
                        Framing.ALL_ROWS
                                .withFormulas(List.of(side))
                                .withOption(
                                        "weight",
                                        new Transforms(reading)
                                                .weight(
                                                        List.of(
                                                                side.name(),
                                                                comparison
                                                                        .value()
                                                                        .field()),
                                                        measure)))
                .plain());
        check();
    }

    /** The time along which a stock is compared by each side's last value. */
    private Optional<Field> lastTime(Field measure) {
        return measure.quantity()
                .time()
                .filter(any ->
                        comparison.value().aggregate().orElse(measure.quantity().usual()) == Aggregate.LAST)
                .map(table::field);
    }

    private Set<String> given() {
        return Stream.concat(comparison.from().stream(), comparison.to().stream())
                .map(Condition::field)
                .collect(Collectors.toSet());
    }

    private Chart plain(ChartSpec spec) {
        return Chart.plain(spec, table, scorer.monitor);
    }

    private void check() {
        List<Filter> both = Stream.concat(comparison.from().stream(), comparison.to().stream())
                .map(condition -> condition.on(table))
                .toList();
        double shared = comparison.from().isEmpty()
                ? 0
                : table.query(Query.of(Measure.ROWS).where(both), scorer.monitor)
                        .get(0)
                        .number(0);
        if (shared > 0) {
            throw new UsageException("The two sets of rows have " + Formats.count(shared, "row")
                    + " in common. Choose conditions that exclude each other.");
        }
        if (Bridge.of(by(sides.slot("position").field().name(), List.of()), MOST_STEPS)
                .states()
                .isEmpty()) {
            throw new DataException("One of the two sets has no row with a value, so there is nothing to compare.");
        }
    }

    /** The value by a field, with a series for each side. */
    private Chart by(String field, List<Formula> formulas) {
        return plain(sides.spec()
                .withFormulas(Stream.concat(sides.spec().formulas().stream(), formulas.stream())
                        .toList())
                .with("series", sides.slot("position").encoding())
                .with("position", Encoding.of(field)));
    }

    /** The value by a field, with a step for the rows that lack it, so that the steps add up to the gap. */
    private Optional<Chart> withAllRows(Field field) {
        if (field.missing() == 0) {
            return Optional.of(by(field.name(), List.of()));
        }
        return Optional.of(field.levels())
                .filter(levels -> !levels.isEmpty() && levels.size() <= MOST_STEPS)
                .map(levels -> levels.stream()
                        .map(field::format)
                        .map(level -> new Segment(
                                List.of(new Condition(field.name(), Filter.Test.IN, List.of(level))), level))
                        .toList())
                .map(each -> Segment.field("Stated " + field.phrase(), each, "Not stated", table))
                .map(filled -> by(filled.name(), List.of(filled)));
    }

    public Account account() {
        scorer.monitor.subTask("Looking for segments");
        Field side = sides.slot("position").field();
        Expr second = Operation.EQUAL.of(side.expr(), side.levels().get(1));
        Optional<Field> periods = reading.time()
                .filter(time -> sides.slot("value").aggregate().addsUp()
                        && sides.slot("value").aggregate() != Aggregate.LAST
                        && areLikePeriods(time));
        Optional<Overhang> overhang = periods.flatMap(time -> Overhang.of(sides, time, second));
        Drivers found = new Drivers(
                reading,
                sides,
                overhang.map(own -> Operation.IF.of(own.matched(), second)).orElse(second),
                1,
                given(),
                overhang.map(this::amount).orElse(0.0));
        scorer.teller
                .challenges()
                .raise(ChartQuestion.of(reading, scorer.request, sides, true), List.of(), scorer::note)
                .forEach(raised -> scorer.note(raised.objection().caveat()));
        List<Segment> segments = Stream.concat(overhang.map(Overhang::segment).stream(), found.segments().stream())
                .toList();
        Optional<Chart> parted = Optional.of(segments)
                .filter(some -> !some.isEmpty())
                .map(some -> Segment.field("Part", some, Segment.REST, table))
                .map(part -> by(part.name(), List.of(part)));
        List<Bridge.Step> parts =
                parted.map(chart -> Bridge.of(chart, MOST_STEPS).steps()).orElse(List.of());
        Optional<Chart> steps = (segments.isEmpty()
                        ? found.fields().stream().min(Comparator.comparing(field -> field.distinct() > MOST_STEPS))
                        : wholeField(segments))
                .flatMap(this::withAllRows)
                .or(() -> parted);
        Bridge bridge = Bridge.of(steps.orElseGet(() -> by(side.name(), List.of())), MOST_STEPS);
        List<Integer> order = IntStream.range(0, segments.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(parts.get(i).change())))
                .toList();
        Account.Verdict verdict = !segments.isEmpty()
                ? Account.Verdict.SEGMENTS
                : found.isWithinChance() ? Account.Verdict.CHANCE : Account.Verdict.EVEN;
        AccountWords words = new AccountWords(
                sides,
                bridge,
                found,
                reading.noun(),
                periods.filter(any -> overhang.isEmpty()).flatMap(time -> OpenDays.of(sides, time, second)));
        AccountCharts charts = new AccountCharts(scorer, reading);
        Stream<Optional<Recommendation>> more = segments.isEmpty()
                ? steps
                        .map(chart -> charts.best(
                                chart,
                                chart.slot("position").isTime() ? AnswerShape.COURSE : AnswerShape.CROSSED,
                                words.noDriver(verdict),
                                Optional.empty()))
                        .stream()
                : order.stream()
                        .filter(i -> i > 0 || overhang.isEmpty())
                        .limit(1)
                        .flatMap(i -> details(segments.get(i), parts.get(i), words, charts));
        return new Account(
                bridge.from(),
                bridge.to(),
                verdict,
                order.stream()
                        .map(i -> new Account.Driver(
                                segments.get(i),
                                parts.get(i).within(),
                                parts.get(i).mix()))
                        .toList(),
                words.of(
                        verdict,
                        Stream.concat(
                                        order.stream().map(parts::get),
                                        Stream.of(parts.size() > segments.size() ? parts.get(segments.size()) : NOTHING)
                                                .filter(any -> !segments.isEmpty()))
                                .toList(),
                        overhang,
                        steps.isPresent()),
                Stream.concat(
                                steps
                                        .flatMap(chart -> charts.steps(
                                                chart,
                                                segments.isEmpty() ? words.noDriver(verdict) : "",
                                                verdict == Account.Verdict.CHANCE))
                                        .stream(),
                                more.flatMap(Optional::stream).limit(MORE_CHARTS))
                        .toList(),
                scorer.notes());
    }

    private double amount(Overhang overhang) {
        return sides.query(Query.of(sides.slot("value").measure())
                        .where(Filter.of(overhang.matched(), Filter.Test.IN, 0.0))
                        .where(sides.complete()))
                .get(0)
                .number(0);
    }

    /** Whether each side is one period of the table's time, such as a year. */
    private boolean areLikePeriods(Field time) {
        return !comparison.from().isEmpty()
                && Stream.concat(comparison.from().stream(), comparison.to().stream())
                        .allMatch(own ->
                                own.test() == Filter.Test.IN && own.values().size() == 1 && isPartOf(time, own.field()))
                && comparison.from().size() == comparison.to().size()
                && comparison.from().get(0).values().get(0).matches("\\d{4}")
                        == comparison.to().get(0).values().get(0).matches("\\d{4}");
    }

    private boolean isPartOf(Field time, String name) {
        return name.equals(time.name())
                || table.field(name).type() == FieldType.TEMPORAL
                        && reading.tie(name, time.name()).isPresent()
                || time.parts().stream().anyMatch(part -> part.column().equals(name));
    }

    /** The one field that all segments are values of, if "the rest" would hide a mix or be a single value. */
    private Optional<Field> wholeField(List<Segment> segments) {
        List<String> names = segments.stream()
                .flatMap(segment -> segment.conditions().stream())
                .map(Condition::field)
                .toList();
        return Optional.of(table.field(names.get(0)))
                .filter(field -> names.size() == segments.size()
                        && Set.copyOf(names).size() == 1
                        && field.type().isCategory()
                        && field.distinct() <= MOST_STEPS
                        && (field.distinct() == segments.size() + 1
                                || Bridge.of(by(field.name(), List.of()), MOST_STEPS)
                                        .mixMatters()));
    }

    /**
     * A driver's share of both sides if that is what changed, or else its course against the rest; and both sides by
     * each of its fields.
     */
    private Stream<Optional<Recommendation>> details(
            Segment driver, Bridge.Step part, AccountWords words, AccountCharts charts) {
        Formula subset = Splits.field(driver.conditions(), reading);
        ChartSpec split = sides.spec()
                .withFormulas(Stream.concat(sides.spec().formulas().stream(), Stream.of(subset))
                        .toList())
                .with("series", Encoding.of(subset.name()));
        Stream<Optional<Recommendation>> first = words.isMix(part)
                        && sides.slot("value").ratio().isEmpty()
                ? Stream.of(charts.best(
                        plain(split.with("value", Encoding.COUNT)),
                        AnswerShape.SHARES,
                        words.shares(part),
                        Optional.empty()))
                : reading
                        .time()
                        .filter(time -> given().stream().anyMatch(name -> isPartOf(time, name)) && time.distinct() > 2)
                        .stream()
                        .map(time -> charts.best(
                                plain(split.withFormulas(List.of(subset)).with("position", Encoding.of(time.name()))),
                                AnswerShape.COURSE,
                                "",
                                Optional.empty()));
        return Stream.concat(
                first,
                driver.conditions().stream()
                        .map(own -> charts.best(
                                plain(by(own.field(), List.of())
                                        .spec()
                                        .withFilters(driver.conditions().stream()
                                                .filter(other -> other != own)
                                                .toList())),
                                AnswerShape.CROSSED,
                                words.values(part),
                                Optional.of(own.values().get(0))
                                        .filter(any -> table.field(own.field()).kind() == Column.Kind.TEXT))));
    }
}
