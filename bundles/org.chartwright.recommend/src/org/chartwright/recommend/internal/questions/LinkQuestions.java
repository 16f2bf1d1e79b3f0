package org.chartwright.recommend.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Brief;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.TableReading;

/**
 * The questions that joined tables pose by their shape. The main table holds amounts, and the others were kept apart
 * because those amounts are reported by them, however evenly they are spread.
 */
public final class LinkQuestions {
    private static final int MOST_GROUPINGS = 2;
    private static final int MOST_GROUPS = 30;

    /** A ranking is of at least so many things, each of which has this many rows on average. */
    private static final int MANY = 10;

    private final TableReading reading;
    private final DataModel model;

    private LinkQuestions(TableReading reading) {
        this.reading = reading;
        model = DataModel.of(reading.table());
    }

    /** The target by the looked-up groups, its leaders and its course, and when the events behind the rows happen. */
    public static List<Brief.Question> of(TableReading reading) {
        LinkQuestions links = new LinkQuestions(reading);
        return links.model.origins().isEmpty() || links.model.versions().isPresent()
                ? List.of()
                : Stream.concat(
                                reading
                                        .target()
                                        .map(Reading.Guess::value)
                                        .filter(target -> target.quantity().kind() == Quantity.Kind.AMOUNT
                                                && target.quantity().grain().isEmpty())
                                        .stream()
                                        .flatMap(links::ofAmount),
                                links.ofEvents())
                        .toList();
    }

    private Stream<Field> lookedUp() {
        return reading.fields().stream()
                .filter(field -> !model.grain(field.name()).isEmpty()
                        && field.type() == FieldType.NOMINAL
                        && MANY * field.missing() < reading.table().rows());
    }

    private Stream<Brief.Question> ofAmount(Field amount) {
        Optional<Field> things = lookedUp()
                .filter(field -> model.namesRows(field)
                        && field.distinct() >= MANY
                        && reading.table().rows() >= MANY * field.distinct())
                .max(Comparator.comparingLong(Field::distinct));
        List<Field> groupings = new ArrayList<>();
        lookedUp()
                .filter(field ->
                        field.distinct() <= MOST_GROUPS && !things.equals(Optional.of(field)) && standing(field) > 0)
                .sorted(Comparator.comparingInt(this::standing)
                        .thenComparingLong(Field::distinct)
                        .reversed())
                .forEach(field -> {
                    if (groupings.size() < MOST_GROUPINGS
                            && groupings.stream()
                                    .noneMatch(other -> branch(other).equals(branch(field)))) {
                        groupings.add(field);
                    }
                });
        return Stream.of(groupings.stream(), things.stream(), reading.time().stream())
                .flatMap(each -> each)
                .map(by -> total(amount, by, Optional.empty()));
    }

    /** How surely its name is that of something to report by. */
    private int standing(Field field) {
        return Lexicon.CATEGORY.in(field.heading()) || model.namesRows(field)
                ? 2
                : Lexicon.PLACE.in(field.heading()) ? 1 : 0;
    }

    /** The main table's own key that leads to a field. */
    private String branch(Field field) {
        String key = field.name();
        for (List<String> grain = model.grain(key);
                !grain.isEmpty() && !grain.contains(key);
                grain = model.grain(key)) {
            key = grain.get(0);
        }
        return key;
    }

    /** Whether a time is that of looked-up events, which are then counted in place of the rows. */
    static boolean countsEvents(Reading reading, Field time) {
        return tallies(reading, time).findAny().isPresent();
    }

    private static Stream<Field> tallies(Reading reading, Field time) {
        DataModel model = DataModel.of(reading.table());
        return reading.table().fields().stream()
                .filter(field -> model.has(field.name(), DataModel.Duty.TALLY)
                        && !field.hidden()
                        && model.grain(field.name()).equals(model.grain(time.name())));
    }

    private Stream<Brief.Question> ofEvents() {
        return reading.time().stream()
                .flatMap(time -> tallies(reading, time)
                        .flatMap(tally -> Stream.of(TimeUnit.HOUR_OF_DAY, TimeUnit.WEEKDAY)
                                .filter(Cycles.worthAsking(time, reading.table())::contains)
                                .map(cycle -> total(tally, time, Optional.of(cycle)))));
    }

    private static Brief.Question total(Field amount, Field by, Optional<TimeUnit> cycle) {
        return new Brief.Question(List.of(amount.name(), by.name()), List.of(), Optional.of(Aggregate.SUM), cycle);
    }
}
