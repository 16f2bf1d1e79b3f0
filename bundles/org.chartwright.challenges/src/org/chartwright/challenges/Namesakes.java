package org.chartwright.challenges;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** Objects to a mark that merges two things because they share a name, as a film and its remake do. */
public final class Namesakes implements Challenge {
    private static final int MOST_TRIED = 8;
    private static final int MOST_NAMES = 10_000;

    /** So many of the shared names with the highest values are told apart, besides those that are drawn. */
    private static final int LEADERS = 25;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        if (question.value()
                        .filter(value -> value.slot().role() == Slot.Role.VALUE
                                && (value.aggregate().addsUp() || value.aggregate() == Aggregate.MEAN))
                        .isEmpty()
                || question.by().size() != 1
                || question.by().get(0).slot().role() != Slot.Role.POSITION
                || chart.spec().fold().isPresent()
                || chart.type().geographic()) {
            return Optional.empty();
        }
        Binding name = question.by().get(0);
        if (name.field().kind() != Column.Kind.TEXT
                || name.field().origins().stream().noneMatch(origin -> namesRows(question.reading(), origin))) {
            return Optional.empty();
        }
        Binding value = question.value().orElseThrow();
        Grid grid = Grid.of(chart);
        Set<Object> drawn = grid.positions().stream()
                .flatMap(level -> level.value().stream())
                .collect(Collectors.toSet());
        List<Row> shared = chart.query(ranges(chart, List.of(name.key()), value).top(MOST_NAMES, 0)).stream()
                .filter(row -> row.number(1) > 1 && (value.aggregate().addsUp() || row.number(2) > row.number(3)))
                .sorted(Comparator.comparingDouble(row -> -row.number(2)))
                .toList();
        // A sum lifts a shared name into the list, and a mean hides the better of the two.
        double bar = Statistics.quantile(grid.line(0), grid.keepsLowerEnd() ? 0.5 : 0);
        Predicate<Row> matters = row -> drawn.contains(row.value(0)) || row.number(2) > bar;
        List<Object> names = Stream.concat(
                        shared.stream().filter(matters), shared.stream().limit(LEADERS))
                .map(row -> row.value(0))
                .distinct()
                .toList();
        return shared.stream()
                .filter(matters)
                .findFirst()
                .map(first -> new Objection(
                        "Several rows have the " + name.phrase() + " " + name.label(first.value(0)) + ", and are "
                                + (value.aggregate().addsUp() ? "added up" : "averaged")
                                + " as if they were one thing.",
                        Stream.concat(
                                        name.field().formula().isPresent()
                                                ? Stream.<ChartSpec>empty()
                                                : toldApart(chart, name, value, names).stream(),
                                        Stream.of(chart.spec()
                                                .with(
                                                        value.slot().name(),
                                                        value.encoding().withAggregate(Aggregate.MAX))))
                                .toList(),
                        true));
    }

    /** Many counties share a name, and still each row is one. */
    private static boolean namesRows(Reading reading, String field) {
        return reading.role(field).value() == Reading.Role.NAME
                || field.toLowerCase(Locale.ROOT).endsWith("name")
                        && reading.key().stream().noneMatch(key -> key.type() == FieldType.TEMPORAL)
                        && 2 * reading.table().field(field).distinct()
                                > reading.table().rows();
    }

    /** The rows of each group, with their highest and lowest value. */
    private static Query ranges(Chart chart, List<Expr> keys, Binding value) {
        Expr each = value.field().expr();
        return Query.of(keys, List.of(Measure.ROWS, Aggregate.MAX.of(each), Aggregate.MIN.of(each)))
                .where(chart.complete());
    }

    /** With a year or a category after each shared name, if one tells the namesakes apart. */
    private static Optional<ChartSpec> toldApart(Chart chart, Binding name, Binding value, List<Object> names) {
        return chart.table().fields().stream()
                .filter(other -> other.formula().isEmpty()
                        && other != name.field()
                        && (other.type() == FieldType.TEMPORAL
                                || other.type().isCategory() && other.kind() == Column.Kind.TEXT))
                .sorted(Comparator.comparing(other -> other.type() != FieldType.TEMPORAL))
                .limit(MOST_TRIED)
                .flatMap(other -> {
                    Expr mark = other.type() == FieldType.TEMPORAL
                            ? new Expr.Period(other.expr(), TimeUnit.YEAR)
                            : other.expr();
                    List<Row> apart = chart.query(ranges(chart, List.of(name.key(), mark), value)
                            .where(new Filter(name.key(), Filter.Test.IN, names)));
                    return apart.stream()
                                    .allMatch(row ->
                                            row.number(2) == 1 && row.find(1).isPresent())
                            ? labelled(chart, name, other, apart).stream()
                            : Stream.empty();
                })
                .findFirst();
    }

    private static Optional<ChartSpec> labelled(Chart chart, Binding name, Field other, List<Row> apart) {
        String reference = Formula.reference(other.name());
        // A formula cannot write a number as a text, so it lists the years.
        String mark = other.type() != FieldType.TEMPORAL
                ? reference
                : apart.stream()
                        .map(row -> Formats.time(row.number(1), TimeUnit.YEAR))
                        .distinct()
                        .sorted()
                        .map(year -> "year(" + reference + ") = " + year + ", " + Formula.quoted(year))
                        .collect(Collectors.joining(", ", "cases(", ")"));
        String text = Formula.reference(name.field().name()) + " & if("
                + Formula.meets(List.of(Narrowing.on(
                        name.field(),
                        Filter.Test.IN,
                        apart.stream().map(row -> row.value(0)).distinct().toList())))
                + ", \" (\" & " + mark + " & \")\", \"\")";
        return Optional.of(text)
                .filter(any -> text.length() <= Formula.MAX_LENGTH)
                .map(any -> new Formula(
                        Names.free(
                                name.field().label() + " and "
                                        + (other.type() == FieldType.TEMPORAL ? "year" : other.phrase()),
                                chart.table()),
                        text))
                .map(label -> Narrowing.deriving(chart.spec(), label)
                        .with(name.slot().name(), name.encoding().withField(label.name())));
    }
}
