package org.chartwright.recommend.internal.answers;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.reading.Folds;
import org.chartwright.recommend.internal.reading.MultiSelect;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** Gives each field of one question its part: what is explained goes up, time goes across, and the rest splits. */
final class Framer {
    static final double LESSER = 0.75;
    private static final double LIKE_SIZE = 2;

    /** A table lists its places if they are this share of its rows. */
    private static final double ABOUT_ONE_EACH = 0.75;

    /** So few dots can be seen even on a few values. */
    private static final int FEW_DOTS = 400;

    final TableReading reading;
    final FieldUses uses;
    final Transforms transforms;
    final TableQuestion question;
    final Table table;
    final ChartSpec rows;
    private final IProgressMonitor monitor;

    Framer(TableReading reading, TableQuestion question, IProgressMonitor monitor) {
        this.reading = reading;
        this.question = question;
        this.monitor = monitor;
        uses = new FieldUses(reading);
        transforms = new Transforms(reading);
        table = reading.table().derive(question.formulas(), monitor);
        rows = Framing.ALL_ROWS.withFormulas(question.formulas()).withFilters(question.filters());
    }

    /** In no order; none if no chart can hold the fields. */
    Stream<Answer> answers() {
        List<Field> explained = question.explained().stream().map(table::field).toList();
        List<Field> by = question.by().stream().map(table::field).toList();
        List<Field> all = Stream.concat(explained.stream(), by.stream()).toList();
        List<Field> counted = question.aggregate().equals(Optional.of(Aggregate.DISTINCT))
                ? explained
                : all.stream().filter(transforms::isCounted).toList();
        if (question.shape().isEmpty() && counted.size() == 1 && all.size() > 1 && explained.size() <= 1) {
            return grouped(Optional.of(counted.get(0)), without(all, counted));
        }
        if (question.shape().isEmpty()) {
            return explained.size() > 1
                    ? new SideBySide(this, explained, by).answers()
                    : explained.isEmpty() ? grouped(Optional.empty(), by) : sorted(explained.get(0), by);
        }
        String shape = question.shape().get();
        if (!AnswerShape.isMeasured(shape)) {
            Framing framing = by.isEmpty() && explained.size() > 1
                    ? new SideBySide(this, explained, by).asGroups()
                    : listed(explained, by);
            return Stream.of(new Answer(framing, shape, 1, "It is made for this question."));
        }
        if (shape.equals(AnswerShape.RELATION.id()) && explained.size() == 1 && !by.isEmpty() && by.size() <= 2) {
            return shaped(cloud(explained.get(0), by));
        }
        return (explained.size() > 1
                        ? new SideBySide(this, explained, by).answers()
                        : grouped(explained.stream().findFirst(), by))
                .filter(answer -> answer.shape().equals(shape));
    }

    Stream<Answer> shaped(Framing framing) {
        return ShapeChoice.of(framing, uses, monitor).stream();
    }

    static Stream<Answer> lesser(Stream<Answer> answers, double factor, String why) {
        return answers.map(answer -> answer.times(factor, why));
    }

    boolean isNeverAbove(Field first, Field second) {
        return table.sample()
                        .query(Query.of(Aggregate.MAX.of(Operation.SUBTRACT.of(first.expr(), second.expr()))), monitor)
                        .get(0)
                        .number(0)
                <= 0;
    }

    static List<Field> without(List<Field> all, List<Field> some) {
        return all.stream().filter(field -> !some.contains(field)).toList();
    }

    /** Fields as a person names them, of which any may turn out to be explained. */
    private Stream<Answer> sorted(Field first, List<Field> others) {
        List<Field> all = Stream.concat(Stream.of(first), others.stream()).toList();
        Optional<Reading.Position> position = reading.positions().stream()
                .filter(own -> all.contains(own.longitude()) && all.contains(own.latitude()))
                .findFirst();
        if (position.isPresent() && all.size() <= 3) {
            List<Field> axes =
                    List.of(position.get().longitude(), position.get().latitude());
            return Stream.concat(
                    onGlobe(axes, without(all, axes)),
                    lesser(shaped(cloud(axes.get(1), axes.subList(0, 1))), LESSER, ""));
        }
        List<Field> times = all.stream()
                .filter(field ->
                        field.type() == FieldType.TEMPORAL && field.resolution().compareTo(TimeUnit.DAY) <= 0)
                .toList();
        if (times.size() == 2 && times.get(0) == first) {
            return span(first, times.get(1), without(all, times));
        }
        if (others.isEmpty()) {
            return alone(first);
        }
        if (others.size() == 1) {
            return pair(first, others.get(0));
        }
        List<Field> numbers = all.stream()
                .filter(field -> uses.isNumber(field)
                        && (field == first
                                || uses.isScale(field) && !uses.isNamedAsStep(field)
                                || all.stream()
                                        .anyMatch(other -> other != field
                                                && uses.isNumber(other)
                                                && Folds.areAlike(List.of(other, field)))))
                .toList();
        if (numbers.size() == 2
                && all.size() == 3
                && first.type().isCategory()
                && first.distinct() <= Theme.HUES
                && !uses.isSequence(first)) {
            return shaped(cloud(numbers.get(0), List.of(numbers.get(1), first)));
        }
        List<Field> flags = all.subList(0, all.size() - 1);
        if (flags.size() > 2 && SideBySide.areQuestions(flags) && !SideBySide.areQuestions(all) && numbers.isEmpty()) {
            return new SideBySide(this, flags, without(all, flags)).answers();
        }
        if (numbers.size() > 1 || SideBySide.areQuestions(all) && !uses.isTarget(first)) {
            return new SideBySide(
                            this,
                            numbers.size() > 1 ? numbers : all,
                            numbers.size() > 1 ? without(all, numbers) : List.of())
                    .answers();
        }
        Optional<Field> value = Optional.of(first)
                .filter(uses::mayBeMeasured)
                .or(() -> all.stream().filter(uses::isNumber).findFirst());
        return grouped(value, without(all, value.stream().toList()));
    }

    /** The time between two times, by the other fields or else along the earlier. */
    private Stream<Answer> span(Field one, Field other, List<Field> rest) {
        List<Field> ends = Stream.of(one, other)
                .sorted(Comparator.comparingDouble(time -> time.quantile(0.5)))
                .toList();
        Formula days = new Formula(
                Names.free(
                        "Days from " + ends.get(0).phrase() + " to "
                                + ends.get(1).phrase(),
                        table),
                "days_between(" + Formula.reference(ends.get(0).name()) + ", "
                        + Formula.reference(ends.get(1).name()) + ")");
        Optional<Field> known = reading.fields().stream()
                .filter(field -> Set.copyOf(field.inputs()).equals(Set.copyOf(ends)))
                .findFirst();
        TableQuestion asked = TableQuestion.of(
                        List.of(known.map(Field::name).orElse(days.name())),
                        (rest.isEmpty() ? ends.subList(0, 1) : rest)
                                .stream().map(Field::name).toList())
                .withFilters(question.filters())
                .withFormulas(Stream.concat(
                                question.formulas().stream(), Stream.of(days).filter(any -> known.isEmpty()))
                        .toList());
        return new Framer(reading, asked, monitor).answers();
    }

    private Stream<Answer> alone(Field field) {
        Optional<MultiSelect> list = uses.list(field);
        if (list.isPresent()) {
            return answersListed(list.get(), Optional.empty());
        }
        return field.type() == FieldType.QUANTITATIVE && uses.role(field) != Reading.Role.CALENDAR_PART
                ? shaped(Framing.of(Framing.Kind.ROW_BY_ROW, List.of(), List.of(Encoding.of(field.name())), rows))
                : grouped(Optional.empty(), List.of(field));
    }

    private Stream<Answer> pair(Field first, Field second) {
        if (uses.isNumber(first) && uses.isNumber(second)) {
            return uses.precedes(first, second) ? numbers(second, first) : numbers(first, second);
        }
        Stream<Answer> matrix = Stream.of(first, second)
                        .allMatch(field -> field.type() == FieldType.ORDINAL
                                && field.scale().size() > 2
                                && field.distinct() > 2)
                ? shaped(cloud(first, List.of(second)))
                : Stream.empty();
        return Stream.concat(matrix, unlike(first, second));
    }

    /** Two fields of which at most one is a number. */
    private Stream<Answer> unlike(Field first, Field second) {
        Optional<MultiSelect> list = uses.list(second).filter(any -> uses.isNumber(first));
        if (list.isPresent()) {
            return answersListed(list.get(), Optional.of(first));
        }
        Stream<Answer> turned = uses.isMeasurable(second) && !uses.isSequence(second)
                ? grouped(Optional.of(second), List.of(first))
                : Stream.empty();
        if (uses.mayBeMeasured(first) || question.aggregate().isPresent() && first.distinct() == 2) {
            return Stream.concat(
                    grouped(Optional.of(first), List.of(second)),
                    lesser(
                            uses.isNumber(second) ? turned : Stream.empty(),
                            LESSER,
                            "It explains the second field by the first."));
        }
        if (uses.isNumber(second) || uses.isSequence(first) && uses.isMeasurable(second)) {
            return turned;
        }
        if (first.type() == FieldType.QUANTITATIVE) {
            return grouped(Optional.of(first), List.of(second));
        }
        boolean kinds =
                uses.isPlace(second) && first.type().isCategory() && second.distinct() >= ABOUT_ONE_EACH * table.rows();
        Stream<Answer> mix = grouped(Optional.empty(), List.of(second, first));
        return kinds
                ? Stream.concat(
                        Stream.of(Answer.of(
                                listed(List.of(first), List.of(second)),
                                AnswerShape.KINDS_OF_REGION,
                                1,
                                "Each place is of one kind, which a map shows by its colour.")),
                        lesser(mix, LESSER, ""))
                : mix;
    }

    /** A number with many values is a scatter or bands, and never a line through every value. */
    private Stream<Answer> numbers(Field up, Field across) {
        boolean counted = across.integral()
                && across.max() - across.min() <= FieldUses.FEW_VALUES * (Lexicon.YEAR.in(across.heading()) ? 2 : 1);
        boolean dots = (uses.isScale(across) && !(counted && Lexicon.YEAR.in(across.heading()))
                        || !counted && table.rows() <= FEW_DOTS)
                && (uses.isScale(up) || up.distinct() > Theme.HUES);
        return Stream.concat(
                lesser(shaped(cloud(up, List.of(across))), dots ? 1 : LESSER, ""),
                lesser(
                        grouped(Optional.of(up), List.of(across)),
                        dots ? LESSER : 1,
                        dots
                                ? "Bands hide how the rows scatter."
                                : "Dots would pile up on so few values, so the rows are put in groups."));
    }

    private Stream<Answer> answersListed(MultiSelect list, Optional<Field> measure) {
        Framing framing = ListedAnswers.of(list, measure, table);
        return shaped(framing.withRows(framing.rows()
                        .withFilters(question.filters())
                        .withOption(
                                "weight", measure.isPresent() ? "" : transforms.weight(List.of(), Optional.empty()))))
                .filter(answer -> answer.is(AnswerShape.GROUPS))
                .map(answer -> Answer.of(
                        answer.framing(),
                        AnswerShape.GROUPS,
                        1,
                        "Each cell lists several answers, and each is counted by itself."));
    }

    /** Row by row, the later of two states up, and with each row's name if it has one. Two categories are a matrix. */
    Framing cloud(Field up, List<Field> by) {
        Field across = by.get(0);
        if (up.type() != FieldType.QUANTITATIVE && across.type() != FieldType.QUANTITATIVE) {
            return Framing.of(Framing.Kind.ROW_BY_ROW, plain(List.of(across, up)), List.of(), rows)
                    .naming(reading.label());
        }
        if (up.type() != FieldType.QUANTITATIVE
                || across.type() == FieldType.QUANTITATIVE && uses.precedes(up, across) && !uses.precedes(across, up)) {
            return cloud(
                    across, Stream.concat(Stream.of(up), by.stream().skip(1)).toList());
        }
        // Who changed is a fact about things, even if they are known only by a number.
        Optional<Field> id = table.fields().stream()
                .filter(field ->
                        uses.role(field) == Reading.Role.ID && field.distinct() == table.rows() && !field.hidden())
                .findFirst()
                .filter(any -> uses.precedes(across, up));
        return Framing.of(Framing.Kind.ROW_BY_ROW, plain(by), plain(List.of(up)), rows)
                .naming(reading.label().or(() -> id));
    }

    static List<Encoding> plain(List<Field> fields) {
        return fields.stream().map(field -> Encoding.of(field.name())).toList();
    }

    private Stream<Answer> onGlobe(List<Field> axes, List<Field> more) {
        Framing dots = Framing.of(Framing.Kind.ON_GLOBE, plain(axes), List.of(), rows);
        return shaped(
                more.isEmpty()
                        ? dots
                        : more.get(0).type() == FieldType.QUANTITATIVE
                                ? dots.withValue(Encoding.of(more.get(0).name()))
                                : uses.role(more.get(0)) == Reading.Role.NAME
                                        ? dots.naming(more.stream().findFirst())
                                        : dots.withExtra(more.get(0)));
    }

    /** Any groupings and values in the order given. A category among the explained fields is shown as it is. */
    Framing listed(List<Field> explained, List<Field> by) {
        List<Field> numbers = explained.stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                .toList();
        List<Aggregate> own = numbers.stream()
                .map(field -> aggregates(field, by.stream().findFirst()).get(0))
                .toList();
        // Numbers of one unit and size will be read against each other, so they are combined alike.
        boolean evened = Set.copyOf(own).size() > 1
                && numbers.stream().map(Field::unit).distinct().count() == 1
                && Folds.sizes(numbers) < LIKE_SIZE;
        return Framing.of(
                Framing.Kind.LISTED,
                Stream.concat(
                                by.stream().map(field -> transforms.position(field, 1, false)),
                                plain(without(explained, numbers)).stream())
                        .toList(),
                IntStream.range(0, numbers.size())
                        .mapToObj(i -> transforms.value(numbers.get(i), evened ? Aggregate.MEAN : own.get(i)))
                        .toList(),
                rows);
    }

    List<Aggregate> aggregates(Field value, Optional<Field> group) {
        return question.aggregate()
                .map(List::of)
                .orElseGet(() ->
                        transforms.aggregates(value, group, question.cycle().isPresent()));
    }

    private Stream<Answer> grouped(Optional<Field> value, List<Field> by) {
        return new GroupedValue(this).of(value, by);
    }
}
