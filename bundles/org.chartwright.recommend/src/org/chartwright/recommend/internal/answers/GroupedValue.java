package org.chartwright.recommend.internal.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Encoding;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Theme;

/**
 * Frames a value, or the number of rows, by some groupings: which goes across, which splits, and how rows are combined.
 */
record GroupedValue(Framer framer) {
    private static final int MOST_IN_GRID = 24;
    private static final int MOST_LISTED = 28;
    private static final int MOST_PANELS = 6;

    /**
     * A value, or else the number of framer.rows, by one or two fields. A third gets a panel for each of its values.
     */
    Stream<Answer> of(Optional<Field> value, List<Field> given) {
        if (given.size() == 3) {
            return inPanels(given, rest -> of(value, rest));
        }
        if (given.isEmpty() || given.size() > 2) {
            return Stream.empty();
        }
        boolean free = given.size() == 2 && framer.question.shape().isEmpty();
        List<Field> turned = List.of(given.get(given.size() - 1), given.get(0));
        if (free && value.isPresent() && given.stream().anyMatch(framer.uses::hasTwoStates)) {
            // Slopes run along the states, and dumbbells along the things.
            List<Field> things =
                    framer.uses.hasTwoStates(given.get(0)) && given.get(1).distinct() > 2 ? turned : given;
            return Stream.concat(
                    along(value, things),
                    along(value, things == given ? turned : given).filter(answer -> answer.is(AnswerShape.CHANGE)));
        }
        if (free && isSparse(value, given)) {
            return Stream.concat(pairs(value, given), Framer.lesser(along(value, given), Framer.LESSER, ""));
        }
        return along(value, free && goesAcross(turned.get(0), given.get(0), value.isPresent()) ? turned : given);
    }

    /** The answers by all but the last short grouping, with a panel for each of its values. */
    static Stream<Answer> inPanels(List<Field> by, Function<List<Field>, Stream<Answer>> answers) {
        return by.stream()
                .filter(field -> field.type().isCategory() && field.distinct() <= MOST_PANELS)
                .reduce((earlier, later) -> later)
                .stream()
                .flatMap(facet -> answers.apply(Framer.without(by, List.of(facet)))
                        .filter(answer -> !answer.framing().rows().options().containsKey("facet"))
                        .map(answer -> new Answer(
                                answer.framing()
                                        .withRows(answer.framing().rows().withOption("facet", facet.name())),
                                answer.shape(),
                                answer.fit(),
                                answer.reason())));
    }

    /** Whether two categories have too many levels for a grid, most of whose cells would be empty. */
    private boolean isSparse(Optional<Field> value, List<Field> by) {
        return framer.question.fields().stream()
                        .allMatch(name -> framer.table.field(name).formula().isEmpty())
                && value.filter(field -> field.type() != FieldType.QUANTITATIVE).isEmpty()
                && by.stream()
                        .allMatch(field -> field.type() == FieldType.NOMINAL
                                && field.kind() == Column.Kind.TEXT
                                && field.distinct() > MOST_IN_GRID
                                && 2 * field.distinct() < framer.table.rows())
                && framer.reading.tie(by.get(0).name(), by.get(1).name()).isEmpty()
                && framer.table.rows() < by.get(0).distinct() * by.get(1).distinct();
    }

    /** Each combination of two categories as one group. */
    private Stream<Answer> pairs(Optional<Field> value, List<Field> by) {
        Formula both = new Formula(
                Names.free(by.get(0).label() + " and " + by.get(1).phrase(), framer.table),
                Formula.reference(by.get(0).name()) + " & \" – \" & "
                        + Formula.reference(by.get(1).name()));
        Encoding shown = value.map(field -> framer.transforms.value(
                        field, framer.aggregates(field, Optional.of(by.get(0))).get(0)))
                .orElse(Encoding.COUNT);
        Framing framing = Framing.of(
                Framing.Kind.GROUPED,
                List.of(Encoding.of(both.name())),
                List.of(shown),
                framer.rows.withFormulas(Stream.concat(framer.rows.formulas().stream(), Stream.of(both))
                        .toList()));
        return Stream.of(Answer.of(
                framing,
                AnswerShape.GROUPS,
                1,
                "A grid of so many names would be nearly empty, so the pairs are ranked."));
    }

    /** Whether a ranking has far more names than room, and no losses at its lower end. */
    private boolean isLongList(Optional<Field> value, List<Field> by) {
        Field axis = by.get(0);
        return by.size() == 1
                && framer.question.shape().isEmpty()
                && (axis.type() == FieldType.NOMINAL
                        || axis.type() == FieldType.IDENTIFIER
                        || axis.type() == FieldType.TEXT)
                && axis.distinct() > MOST_LISTED
                && value.filter(field -> field.type() == FieldType.QUANTITATIVE && field.min() < 0)
                        .isEmpty();
    }

    private Stream<Answer> along(Optional<Field> value, List<Field> by) {
        Field axis = by.get(0);
        List<Encoding> groups = new ArrayList<>(Framer.plain(by));
        if (!framer.uses.isPlace(axis)) {
            groups.set(
                    0,
                    framer.question
                            .cycle()
                            .filter(any -> axis.type() == FieldType.TEMPORAL)
                            .map(groups.get(0)::withUnit)
                            .orElseGet(() -> framer.transforms.position(
                                    axis,
                                    by.size() == 1 ? 1 : by.get(1).distinct(),
                                    value.filter(field -> !field.quantity().adds())
                                            .isPresent())));
        }
        List<String> shown =
                Stream.concat(Stream.of(axis), value.stream()).map(Field::name).toList();
        Framing whole = Framing.of(
                Framing.Kind.GROUPED,
                groups,
                List.of(Encoding.COUNT),
                framer.rows.withOption("weight", framer.transforms.weight(shown, value)));
        Framing counted = isLongList(value, by)
                ? whole.withRows(whole.rows().withOption("ends", "top").withOption("other", "off"))
                : whole;
        if (value.isEmpty()) {
            return framer.shaped(counted);
        }
        Field field = value.get();
        if (framer.reading.recipes().isMeter(field)
                && axis.type() == FieldType.TEMPORAL
                && by.containsAll(framer.reading.key())
                && framer.question.cycle().isEmpty()
                && framer.question.aggregate().isEmpty()) {
            Framing level = counted.withRows(framer.rows)
                    .withValue(framer.transforms.value(field, field.quantity().usual()));
            return Stream.concat(
                    Framer.lesser(
                            framer.shaped(level.withValue(Encoding.of(field.name())
                                    .withAggregate(Aggregate.MAX)
                                    .withCalculation(Calculation.CHANGE))),
                            1,
                            "It only counts up, so its steps are what there is to see."),
                    Framer.lesser(framer.shaped(level), Framer.LESSER, ""));
        }
        List<Aggregate> ways = framer.aggregates(field, Optional.of(axis));
        return ways.stream()
                .flatMap(way -> Framer.lesser(
                        framer.shaped(counted.withValue(framer.transforms.value(field, way))),
                        way == ways.get(0) ? 1 : Framer.LESSER,
                        way == ways.get(0) ? "" : "The " + Ids.of(ways.get(0)) + " suits these rows better."));
    }

    /**
     * Whether the second of two groupings is the better axis: the time, then a step, and then one too long for colours.
     */
    private boolean goesAcross(Field second, Field first, boolean valued) {
        ToIntFunction<Field> claim = field -> field.type() == FieldType.TEMPORAL
                ? (field.distinct() <= 2
                        ? 0
                        : field.resolution() == TimeUnit.YEAR && field.distinct() <= Theme.HUES ? 2 : 3)
                : framer.uses.isSequence(field) || field.type() == FieldType.QUANTITATIVE ? 2 : 0;
        int lead = claim.applyAsInt(second) - claim.applyAsInt(first);
        return lead > 0 || lead == 0 && valued && second.distinct() > Math.max(Theme.HUES, first.distinct());
    }
}
