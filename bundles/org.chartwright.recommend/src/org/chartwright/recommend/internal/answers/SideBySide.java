package org.chartwright.recommend.internal.answers;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.Folds;
import org.chartwright.scene.Theme;

/**
 * Frames several columns at once. Like ones are one chart: on one axis, rebased, as a band or as their gap. Unlike ones
 * get a scale each.
 */
record SideBySide(Framer framer, List<Field> members, List<Field> by) {
    /** Columns share an axis if the largest is at most so many times the smallest. */
    private static final double ONE_AXIS = 8;

    /** A part is usually under this share of its whole. */
    private static final double PART = 0.6;

    private static final int ROWS_PER_COLOUR = 8;
    private static final double CLOSE_SECOND = 0.9;

    /** Whether some categories have one set of answers. */
    static boolean areQuestions(List<Field> fields) {
        Field first = fields.get(0);
        return fields.stream()
                .allMatch(field -> field.type().isCategory()
                        && field.kind() == first.kind()
                        && !field.levels().isEmpty()
                        && (field.levels().containsAll(first.levels())
                                || first.levels().containsAll(field.levels())));
    }

    Stream<Answer> answers() {
        if (members.stream().anyMatch(field -> field.type() != FieldType.QUANTITATIVE)) {
            return by.isEmpty()
                    ? Stream.concat(agreement(), Framer.lesser(battery(), yes().isPresent() ? CLOSE_SECOND : 1, ""))
                    : by.size() == 1 && by.get(0).type().isCategory()
                            ? agreement()
                                    .flatMap(answer -> framer.shaped(answer.framing()
                                            .withBy(List.of(
                                                    answer.framing().by().get(0),
                                                    Encoding.of(by.get(0).name())))))
                                    .filter(answer -> answer.is(AnswerShape.CROSSED))
                            : Stream.empty();
        }
        if (by.size() > 1) {
            return GroupedValue.inPanels(by, rest -> new SideBySide(framer, members, rest).answers());
        }
        if (by.isEmpty()) {
            return areKin() || areAlike() && members.size() != 3
                    ? Stream.concat(folded(Calculation.NONE), Framer.lesser(dots(), Framer.LESSER, ""))
                    : dots();
        }
        Stream<Answer> apart = framer.uses.isSequence(by.get(0)) || by.get(0).type() == FieldType.QUANTITATIVE
                ? along(by.get(0))
                : among(by.get(0));
        return isPartOfWhole() ? Stream.concat(rate(), Framer.lesser(apart, Framer.LESSER, "")) : apart;
    }

    private List<String> names() {
        return members.stream().map(Field::name).toList();
    }

    private boolean areKin() {
        return Folds.areAlike(members)
                || framer.reading.families().stream()
                        .anyMatch(family -> family.fields().containsAll(names()));
    }

    private boolean haveOneUnit() {
        return members.stream()
                .allMatch(field -> field.unit().equals(members.get(0).unit())
                        && field.notation() == members.get(0).notation());
    }

    /** Whether they are one kind of thing, by their names or by their unit and size. */
    private boolean areAlike() {
        return areKin()
                || haveOneUnit()
                        && Folds.sizes(members) <= ONE_AXIS
                        && members.stream()
                                        .map(field -> field.quantity().adds())
                                        .distinct()
                                        .count()
                                == 1;
    }

    private Stream<Answer> along(Field axis) {
        boolean alike = areAlike();
        boolean level = alike && Folds.sizes(members) <= ONE_AXIS
                || alike && members.stream().anyMatch(field -> field.min() <= 0);
        boolean rebased = haveOneUnit()
                && axis.type() == FieldType.TEMPORAL
                && members.stream().allMatch(field -> field.min() > 0);
        boolean band = level && areBounds();
        return Stream.of(
                        alike
                                ? Framer.lesser(
                                        folded(Calculation.NONE),
                                        band || !level && rebased ? CLOSE_SECOND * CLOSE_SECOND : 1,
                                        "Like columns are series on one axis.")
                                : Stream.<Answer>empty(),
                        band
                                ? folded(Calculation.NONE)
                                        .limit(1)
                                        .map(answer -> Answer.of(
                                                answer.framing(),
                                                AnswerShape.BAND,
                                                1,
                                                "A lowest and a highest value make a band."))
                                : Stream.<Answer>empty(),
                        rebased
                                ? Framer.lesser(
                                        folded(Calculation.INDEX).filter(answer -> answer.is(AnswerShape.COURSE)),
                                        alike && !level ? 1 : Framer.LESSER,
                                        "Series of unlike size are compared from 100 at their start.")
                                : Stream.<Answer>empty(),
                        measures(alike ? Framer.LESSER : 1),
                        gap(alike),
                        Framer.lesser(dots(), Framer.LESSER * Framer.LESSER, ""))
                .flatMap(each -> each);
    }

    /** Whether one is named as a lower end and one as an upper, perhaps with a third between them. */
    private boolean areBounds() {
        List<Field> sorted = members.stream()
                .sorted(Comparator.comparingDouble(field -> field.quantile(0.5)))
                .toList();
        return members.size() <= 3
                && Lexicon.LOWER_END.in(sorted.get(0).heading())
                && Lexicon.UPPER_END.in(sorted.get(sorted.size() - 1).heading());
    }

    private Stream<Answer> among(Field group) {
        boolean alike = areAlike();
        boolean named = framer.uses.role(group) == Reading.Role.NAME
                || framer.reading.key().equals(List.of(group));
        boolean scales = members.size() == 2 && framer.uses.areScales(members.get(0), members.get(1));
        boolean states = members.size() == 2
                && (framer.uses.precedes(members.get(0), members.get(1))
                        || framer.uses.precedes(members.get(1), members.get(0)));
        boolean coloured = scales
                && !named
                && group.distinct() <= Theme.HUES
                && framer.table.rows() >= ROWS_PER_COLOUR * group.distinct();
        // Columns that were asked for together are meant side by side.
        boolean dots = framer.question.explained().size() == 1
                && !states
                && (coloured && !areKin()
                        || coloured && !members.get(0).quantity().adds()
                        || scales && named && !areKin());
        return Stream.of(
                        alike
                                ? Framer.lesser(
                                        folded(Calculation.NONE),
                                        dots ? Framer.LESSER : 1,
                                        states ? "" : "Like columns are series on one axis.")
                                : Stream.<Answer>empty(),
                        measures(dots || alike ? Framer.LESSER * CLOSE_SECOND : 1),
                        Framer.lesser(dots(), dots || states ? 1 : Framer.LESSER, ""),
                        gap(alike))
                .flatMap(each -> each);
    }

    private Stream<Answer> measures(double fit) {
        return Stream.of(Answer.of(
                framer.listed(members, by),
                AnswerShape.MEASURES,
                fit,
                "Unlike measures each get a scale of their own."));
    }

    /** Two against each other, the later state up; a third sizes the dots. */
    private Stream<Answer> dots() {
        Field up = members.get(0);
        Field across = members.get(1);
        Optional<Field> name = by.stream()
                .filter(field -> field.type() != FieldType.TEMPORAL && field.distinct() > Theme.HUES)
                .findFirst();
        Framing cloud = framer.cloud(
                up,
                Stream.concat(Stream.of(across), by.stream().filter(any -> name.isEmpty()))
                        .toList());
        Framing named = name.isPresent() ? cloud.naming(name) : cloud;
        return members.size() > 3
                ? Stream.empty()
                : framer.shaped(members.size() == 3 ? named.withExtra(members.get(2)) : named);
    }

    /** Whether the user named a count, and then a total that it never passes. */
    private boolean isPartOfWhole() {
        Field part = members.get(0);
        Field whole = members.get(members.size() - 1);
        return members.size() == 2
                && framer.question.explained().size() == 1
                && part.integral()
                && whole.integral()
                && part.min() >= 0
                && whole.quantity().adds()
                && members.stream().allMatch(field -> field.unit().isEmpty() && !Lexicon.MONEY.in(field.heading()))
                && part.quantile(0.5) < PART * whole.quantile(0.5)
                && framer.isNeverAbove(part, whole);
    }

    private Stream<Answer> rate() {
        Field part = members.get(0);
        Field whole = members.get(1);
        return derived(
                        part.label() + " per 100 " + whole.phrase(),
                        "100 * " + Formula.reference(part.name()) + " / " + Formula.reference(whole.name()),
                        Aggregate.MEAN)
                .map(answer -> answer.times(1, "The first is a part of the second, so their rate is compared."));
    }

    /** One value that is computed from the columns. */
    private Stream<Answer> derived(String name, String text, Aggregate aggregate) {
        Formula formula = new Formula(Names.free(name, framer.table), text);
        return framer.shaped(Framing.of(
                Framing.Kind.GROUPED,
                List.of(framer.transforms.position(by.get(0), 1, true)),
                List.of(Encoding.of(formula.name()).withAggregate(aggregate)),
                framer.rows.withFormulas(Stream.concat(framer.rows.formulas().stream(), Stream.of(formula))
                        .toList())));
    }

    /** The first of two less the second, or the later less the earlier. */
    private Stream<Answer> gap(boolean alike) {
        if (!alike || members.size() != 2) {
            return Stream.empty();
        }
        boolean turned = framer.uses.precedes(members.get(0), members.get(1));
        Field from = members.get(turned ? 1 : 0);
        Field less = members.get(turned ? 0 : 1);
        Aggregate aggregate = framer.aggregates(from, Optional.of(by.get(0))).get(0) == Aggregate.SUM
                ? Aggregate.SUM
                : Aggregate.MEAN;
        return Framer.lesser(
                derived(
                        from.label() + " minus " + less.phrase(),
                        Formula.reference(from.name()) + " - " + Formula.reference(less.name()),
                        aggregate),
                Framer.LESSER * Framer.LESSER,
                "It shows only the gap between the two.");
    }

    /** Each column as one group, the earlier state first. */
    Framing asGroups() {
        boolean turned = members.size() == 2 && framer.uses.precedes(members.get(1), members.get(0));
        Fold fold = Folds.of(turned ? List.of(members.get(1), members.get(0)) : members, framer.table);
        Aggregate aggregate =
                framer.aggregates(members.get(0), by.stream().findFirst()).get(0);
        return Framing.of(
                Framing.Kind.GROUPED,
                List.of(Encoding.of(fold.key())),
                List.of(Encoding.of(fold.value()).withAggregate(aggregate)),
                framer.rows.withFold(Optional.of(fold)));
    }

    /** Along their own periods, or as series along a field, or by themselves. */
    private Stream<Answer> folded(Calculation calculation) {
        Framing plain = asGroups();
        Framing framing = plain.withValue(plain.values().get(0).withCalculation(calculation));
        Fold fold = framing.rows().fold().orElseThrow();
        Field key = framer.table.fold(fold).field(fold.key());
        Optional<Field> other = by.stream().findFirst();
        boolean sequence = key.type() != FieldType.NOMINAL
                && !Names.areRatingSteps(members.stream().map(Field::label).toList())
                && other.filter(field -> field.type() == FieldType.TEMPORAL
                                || key.type() == FieldType.ORDINAL
                                        && members.size() <= Theme.HUES
                                        && field.distinct() > Theme.HUES)
                        .isEmpty();
        Optional<Encoding> across = other.map(field -> framer.transforms.position(
                field, members.size(), !members.get(0).quantity().adds()));
        if (across.isEmpty()) {
            return framer.shaped(framing);
        }
        Stream<Answer> series = framer.shaped(framing.withBy(List.of(across.get(), Encoding.of(fold.key()))));
        Stream<Answer> periods = framer.shaped(framing.withBy(
                List.of(Encoding.of(fold.key()), Encoding.of(across.get().field()))));
        return !sequence ? series : members.size() == 2 ? Stream.concat(periods, series) : periods;
    }

    /** The answer that means yes, if all are questions with two answers. */
    private Optional<String> yes() {
        Field first = members.get(0);
        return first.levels().stream()
                .map(first::format)
                .filter(Lexicon.YES::is)
                .findFirst()
                .filter(any -> members.stream()
                        .allMatch(field -> field.levels().equals(first.levels()) && field.distinct() == 2));
    }

    private Stream<Answer> agreement() {
        return yes().stream().map(level -> {
            Framing framing = ListedAnswers.ofFlags(members, level, framer.table);
            return Answer.of(
                    framing.withRows(framing.rows()
                            .withFilters(framer.rows.filters())
                            .withOption("weight", framer.transforms.weight(names(), Optional.empty()))),
                    AnswerShape.GROUPS,
                    1,
                    "Questions with two answers are ranked by their share of yes.");
        });
    }

    /** The answers to like questions, counted for each. */
    private Stream<Answer> battery() {
        Fold fold = Folds.of(members, framer.table);
        return framer.shaped(Framing.of(
                Framing.Kind.GROUPED,
                List.of(Encoding.of(fold.key()), Encoding.of(fold.value())),
                List.of(Encoding.COUNT),
                framer.rows
                        .withFold(Optional.of(fold))
                        .withOption("weight", framer.transforms.weight(names(), Optional.empty()))));
    }
}
