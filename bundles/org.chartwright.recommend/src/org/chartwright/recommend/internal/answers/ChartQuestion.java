package org.chartwright.recommend.internal.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formula;
import org.chartwright.data.Table;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.recommend.internal.weights.BuiltInWeight;
import org.chartwright.recommend.internal.why.Drivers;
import org.chartwright.scene.Datum;

/**
 * The question that a chart asks, whatever its idiom.
 *
 * @param extras the fields beyond a value and two groupings
 */
public record ChartQuestion(
        TableReading reading,
        Request request,
        Chart chart,
        Optional<Binding> value,
        List<Binding> by,
        Optional<Binding> item,
        List<Binding> extras,
        boolean picked)
        implements Question {
    /** Each field is also asked about alone, over time and by a cycle. */
    private static final int OTHER_QUESTIONS = 3;

    /** Reads a chart's slots by their roles. It is {@code picked} if the user asked for just these fields. */
    public static ChartQuestion of(TableReading reading, Request request, Chart chart, boolean picked) {
        List<Binding> rest = new ArrayList<>(chart.bindings().stream()
                .filter(binding -> !binding.countsRows())
                .toList());
        // Items name the marks, unless each has a mark in several states.
        Optional<Binding> item = chart.first(Slot.Role.ITEM)
                .filter(named -> named.slot().optional()
                        || chart.first(Slot.Role.POSITION).isEmpty());
        item.ifPresent(rest::remove);
        List<Binding> position = Stream.of(Channel.X, Channel.Y)
                .flatMap(channel -> chart.find(channel).stream())
                .filter(rest::contains)
                .toList();
        if (position.size() == 2 && isPosition(reading, position)) {
            rest.removeAll(position);
            Optional<Binding> shown = rest.stream()
                    .filter(binding -> binding.is(FieldType.QUANTITATIVE))
                    .findFirst();
            shown.ifPresent(rest::remove);
            return new ChartQuestion(reading, request, chart, shown, position, item, rest, picked);
        }
        List<Binding> numbers = rest.stream()
                .filter(binding -> binding.is(FieldType.QUANTITATIVE))
                .toList();
        Optional<Binding> value = numbers.stream()
                .filter(binding -> binding.slot().role() == Slot.Role.VALUE)
                .reduce((earlier, later) -> later)
                .or(() -> numbers.stream()
                        .filter(binding -> binding.slot().channel() == Channel.Y
                                && binding.slot().role() == Slot.Role.VARIABLE)
                        .findFirst())
                .or(() -> numbers.stream()
                        .filter(binding -> binding.slot().role() == Slot.Role.VARIABLE || rest.size() == 1)
                        .findFirst());
        value.ifPresent(rest::remove);
        rest.sort(Comparator.comparing((Binding binding) -> binding.slot().role() != Slot.Role.POSITION)
                .thenComparing(binding -> !binding.is(FieldType.QUANTITATIVE)));
        List<Binding> by = new ArrayList<>();
        for (Binding binding : rest) {
            if (by.isEmpty()
                    || by.size() == 1
                            && (!binding.is(FieldType.QUANTITATIVE)
                                    || binding.slot().role() == Slot.Role.SERIES)) {
                by.add(binding);
            }
        }
        rest.removeAll(by);
        return new ChartQuestion(reading, request, chart, value, by, item, rest, picked);
    }

    private static boolean isPosition(Reading reading, List<Binding> pair) {
        return reading.positions().stream()
                .anyMatch(position -> position.longitude()
                                .name()
                                .equals(pair.get(0).field().name())
                        && position.latitude().name().equals(pair.get(1).field().name()));
    }

    /** Whether it is by a longitude and a latitude. */
    public boolean isOnGlobe() {
        return by.size() == 2 && isPosition(reading, by);
    }

    /**
     * The fields that a chart shows, as far as they are the picked ones or the table's own. A mark's name counts only
     * if picked.
     */
    public static Set<String> shown(Chart chart, List<String> picked) {
        Table derived = chart.source().derive(chart.spec().formulas(), chart.monitor());
        List<String> labels = chart.bindings(Slot.Role.ITEM).stream()
                .filter(item -> item.slot().optional()
                        || chart.first(Slot.Role.POSITION).isEmpty())
                .map(item -> item.field().name())
                .toList();
        return Stream.concat(
                        chart.spec().fields().stream(),
                        Stream.of(chart.common("facet")).filter(name -> !name.isEmpty()))
                .filter(name -> picked.contains(name) || !labels.contains(name))
                .flatMap(name ->
                        picked.contains(name) || derived.field(name).formula().isEmpty()
                                ? Stream.of(name)
                                : derived.field(name).inputs().stream().map(Field::name))
                .collect(Collectors.toSet());
    }

    /** The value, and then what it is by. */
    public List<Binding> subject() {
        return Stream.concat(value.stream(), by.stream()).toList();
    }

    /** The reading's names for a field of the chart: its own, or those that a formula of the spec computes it from. */
    public List<String> known(String name) {
        Optional<Formula> formula = chart.spec().formulas().stream()
                .filter(own -> own.name().equals(name)
                        && reading.table().fields().stream()
                                .noneMatch(field -> field.name().equals(name)))
                .findFirst();
        return formula.isEmpty()
                ? List.of(name)
                : reading.table()
                        .derive(chart.spec().formulas(), chart.monitor())
                        .field(name)
                        .origins();
    }

    /** What the answer depends on. */
    public Object identity() {
        return List.of(
                chart.spec().fold(),
                chart.spec().filters(),
                chart.weight().map(Field::name),
                value.map(Binding::measure),
                value.map(binding -> binding.encoding().withLog(false).withBins(0)),
                by.stream()
                        .map(binding -> List.of(binding.key(), binding.slot().role() == Slot.Role.POSITION))
                        .toList(),
                item.isPresent(),
                extras.stream()
                        .map(Binding::field)
                        .filter(field -> field.missing() > 0)
                        .map(Field::name)
                        .toList(),
                bound());
    }

    /** What is explained: the value, or else the last grouping of a count that is not over time. */
    public Optional<Binding> outcome() {
        return value.or(() -> by.stream()
                .reduce((earlier, later) -> later)
                .filter(last -> !by.get(0).is(FieldType.TEMPORAL) && !isOnGlobe()));
    }

    public boolean isTarget(Binding binding) {
        return reading.target()
                .filter(guess -> guess.value()
                        .name()
                        .equals(reading.keeper(binding.field().name())))
                .isPresent();
    }

    /** Bonferroni's correction, with the target's few questions apart from the many others. */
    public int trials() {
        int fields = reading.fields().size();
        return picked
                ? OTHER_QUESTIONS
                : subject().stream().anyMatch(this::isTarget)
                                || !request.fields().isEmpty()
                        ? Math.max(2, fields - 1) + (reading.time().isPresent() ? OTHER_QUESTIONS : 0)
                        : fields * (fields - 1) / 2 + OTHER_QUESTIONS * fields;
    }

    private double bound() {
        // As in Benjamini and Hochberg's procedure, each discovery makes room for the next.
        boolean onTarget = subject().stream().anyMatch(this::isTarget);
        return (onTarget ? BuiltInWeight.CHANCE_TARGET : BuiltInWeight.CHANCE_OTHER).of(request)
                * Math.min(1, (1.0 + reading.discoveries(onTarget)) / Math.max(1, trials()));
    }

    @Override
    public boolean holds(double effect, double p) {
        return effect >= BuiltInWeight.CHANCE_LEAST_EFFECT.of(request) && p <= bound();
    }

    @Override
    public boolean isSummary() {
        Set<String> shown = Stream.concat(by.stream(), item.stream())
                .map(binding -> reading.keeper(binding.field().name()))
                .collect(Collectors.toSet());
        chart.spec().fold().ifPresent(fold -> shown.remove(fold.key()));
        Set<String> key = reading.key().stream().map(Field::name).collect(Collectors.toSet());
        return !key.isEmpty()
                        && key.containsAll(shown)
                        && (!shown.isEmpty() || chart.spec().fold().isPresent())
                || reading.table().rows() == 1;
    }

    @Override
    public Insight insight(String kind, double effect, double p) {
        long missing = subject().stream()
                .mapToLong(binding -> binding.field().missing())
                .max()
                .orElse(0);
        return new Insight(
                kind,
                subject().stream().map(binding -> binding.field().name()).toList(),
                chart.spec().filters(),
                effect,
                p,
                Math.max(0, allRows() - missing),
                List.of(),
                List.of());
    }

    /** The rows of the whole table after the chart's filters and fold, also where the chart is on a sample. */
    public long allRows() {
        return reading.table()
                        .derive(chart.spec().formulas(), chart.monitor())
                        .where(chart.spec().filters(), chart.monitor())
                        .rows()
                * chart.spec().fold().map(fold -> fold.columns().size()).orElse(1);
    }

    @Override
    public Optional<Insight.Anchor> driver(Filter stretch, double share) {
        Binding shown = chart.first(Slot.Role.VALUE).orElseThrow();
        if (!shown.aggregate().addsUp() && shown.aggregate() != Aggregate.MEAN
                || shown.isCalculated()
                || shown.groupsTwice()
                || chart.spec().fold().isPresent()) {
            return Optional.empty();
        }
        Set<String> given = Stream.concat(
                        by.stream().map(binding -> binding.field().name()),
                        reading.fields().stream()
                                .filter(field -> field.type() == FieldType.TEMPORAL
                                        || reading.role(field.name()).value() == Reading.Role.CALENDAR_PART)
                                .map(Field::name))
                .collect(Collectors.toSet());
        return new Drivers(reading, chart, new Expr.Passes(stretch), (1 - share) / share, given, 0)
                .sole()
                .map(driver -> Insight.Anchor.of(
                        "driver",
                        driver.getValue(),
                        new Level(
                                Optional.of(driver.getKey().name()),
                                driver.getKey().name(),
                                new Datum(
                                        List.of(),
                                        driver.getKey().conditions().stream()
                                                .map(condition -> condition.on(chart.table()))
                                                .toList()))));
    }
}
