package org.chartwright.recommend.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.data.Statistics;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.geo.places.Coordinates;
import org.chartwright.recommend.Reading;
import org.eclipse.core.runtime.IProgressMonitor;

/** Guesses what a column is for from its own values and name. The table's key settles steps and counts later. */
final class Roles {
    /** A column names the rows if at least this share of its values differ. */
    static final double UNIQUE = 0.85;

    private static final double MOST_DAYS = 366;
    private static final int MANY_CODES = 20;
    private static final int SOME_VALUES = 50;
    private static final double NEAR_ONE = 0.05;

    private static final List<Lexicon> CALENDAR =
            List.of(Lexicon.QUARTER, Lexicon.MONTH, Lexicon.WEEK, Lexicon.DAY, Lexicon.HOUR, Lexicon.WEEKDAY);
    private static final Pattern CYCLE_LEVEL =
            Pattern.compile("(?i)(mon|tue|wed|thu|fri|sat|sun)(\\w*day|r|s|rs)?|jan(uary)?|dec(ember)?|summer|winter");

    private final Sample sample;
    private final Ties ties;
    private final IProgressMonitor monitor;

    Roles(Sample sample, Ties ties, IProgressMonitor monitor) {
        this.sample = sample;
        this.ties = ties;
        this.monitor = monitor;
    }

    private static Reading.Guess<Reading.Role> guess(Reading.Role role, String reason) {
        return new Reading.Guess<>(role, reason);
    }

    Reading.Guess<Reading.Role> of(Field field) {
        return new LookupRoles(sample.table(), DataModel.of(sample.table()))
                .of(field)
                .orElseGet(() -> ofValues(field));
    }

    private Reading.Guess<Reading.Role> ofValues(Field field) {
        if (field.distinct() <= 1 && (sample.table().rows() > 1 || field.distinct() == 0)) {
            return guess(Reading.Role.CONSTANT, field.distinct() == 0 ? "it has no values" : "it has one value");
        }
        boolean unique = field.distinct() >= UNIQUE * sample.table().rows();
        if (field.type() == FieldType.TEXT) {
            return guess(Reading.Role.TEXT, "it holds prose");
        }
        if (field.type() == FieldType.TEMPORAL) {
            return guess(Reading.Role.TIME, "it holds times");
        }
        if (field.kind() == Column.Kind.TEXT && unique && field.type() != FieldType.ORDINAL) {
            return (field.type() == FieldType.IDENTIFIER || isLink(field)) && !isWorded(field)
                    ? guess(Reading.Role.ID, "it holds a code for each row")
                    : guess(Reading.Role.NAME, "it names each row");
        }
        if (field.kind() == Column.Kind.NUMBER && Lexicon.ROW_INDEX.is(field.heading())) {
            return guess(Reading.Role.INDEX, "it numbers the rows");
        }
        if (field.type() == FieldType.IDENTIFIER) {
            return field.kind() == Column.Kind.NUMBER && unique && field.min() <= 1
                    ? guess(Reading.Role.INDEX, "it numbers the rows")
                    : guess(Reading.Role.ID, "it holds codes");
        }
        if (field.kind() == Column.Kind.TEXT
                && field.levels().isEmpty()
                && values(field).stream().allMatch(value -> value.matches("\\p{Lu}*[-_]?\\d{3,}[-\\w]*"))) {
            return guess(Reading.Role.ID, "it holds codes");
        }
        if (isCalendarPart(field)) {
            return guess(Reading.Role.CALENDAR_PART, "it is a part of the calendar");
        }
        return field.type() == FieldType.QUANTITATIVE ? ofNumbers(field, unique) : ofCategory(field);
    }

    /** Whether its values are mostly letters with spaces or small letters, as names are and codes are not. */
    private boolean isWorded(Field field) {
        List<String> some = values(field);
        return !Lexicon.IDENTIFIER.ends(field.heading())
                && some.stream()
                                        .filter(value -> value.matches("[^/_@\\d]*\\p{Ll}{2}[^/_@]*"))
                                        .count()
                                * 2
                        > some.size();
    }

    /**
     * Things that were numbered and then measured equally often. Steps look the same, but are named as such or by a
     * letter.
     */
    private boolean isBalancedCode(Field field) {
        return field.integral()
                && field.distinct() > MANY_CODES
                && field.unit().isEmpty()
                && sample.isWhole()
                && Stream.of(Lexicon.STEP, Lexicon.YEAR, Lexicon.RATE, Lexicon.MEASURE, Lexicon.ADDITIVE)
                        .noneMatch(meaning -> meaning.in(field.heading()))
                && sample.column(field.name())
                        .filter(column -> column.counts()[0] > 1
                                && Arrays.stream(column.counts()).distinct().count() == 1)
                        .isPresent()
                && field.heading().length() > 2;
    }

    private boolean isLink(Field field) {
        return values(field).stream().allMatch(value -> value.matches("(?s)(https?://|www\\.).*"));
    }

    private List<String> values(Field field) {
        return sample
                .table()
                .sample()
                .query(
                        Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                                .where(Filter.present(field.expr()))
                                .top(SOME_VALUES, 0),
                        monitor)
                .stream()
                .map(row -> row.value(0).toString())
                .toList();
    }

    private boolean isCalendarPart(Field field) {
        List<String> words = Names.words(field.heading());
        boolean named = words.stream()
                        .allMatch(word -> Lexicon.JOINING.lists(word)
                                || Lexicon.DATE.lists(word)
                                || CALENDAR.stream().anyMatch(part -> part.lists(word)))
                && (field.kind() == Column.Kind.TEXT
                        || field.integral() && field.min() >= 0 && field.max() <= MOST_DAYS);
        named &= words.stream().anyMatch(word -> !Lexicon.JOINING.lists(word));
        boolean tied = field.distinct() > 2
                && ties.all().stream()
                        .anyMatch(tie ->
                                tie.kind() == Ties.Kind.CALENDAR && tie.second().field() == field);
        boolean levels = field.type() == FieldType.ORDINAL
                && field.levels().stream()
                        .anyMatch(level ->
                                CYCLE_LEVEL.matcher(field.format(level)).matches());
        // A day or a week with no other calendar beside it counts from the start of something.
        boolean counted = field.kind() == Column.Kind.NUMBER
                && (Lexicon.DAY.is(field.heading()) || Lexicon.WEEK.is(field.heading()))
                && sample.columns().stream()
                        .noneMatch(other -> other.is(FieldType.TEMPORAL) || Lexicon.MONTH.in(other.heading()));
        return tied || levels || !counted && named && !words.isEmpty() && field.distinct() > 2;
    }

    private Reading.Guess<Reading.Role> ofNumbers(Field field, boolean unique) {
        String name = field.heading();
        if (Coordinates.isLatitude(field) || Coordinates.isLongitude(field)) {
            return guess(Reading.Role.COORDINATE, "its name and range are those of a position on the globe");
        }
        if (field.integral()
                && field.min() >= 0
                && field.max() <= 2 * sample.table().rows()
                && Lexicon.RANK.ends(name)) {
            return guess(Reading.Role.RANK, "its name and values are those of places in a ranking");
        }
        if (field.integral()
                && (name.matches("(?s)\\p{Lu}{1,3}ID|[cfgpsuCFGPSU]id|.*\\p{Ll}I[dD]")
                        || (Lexicon.THING.ends(name) || Lexicon.CATEGORY.is(name) || Lexicon.PLACE.is(name))
                                && !Names.words(name).contains("per")
                                && !Lexicon.RATE.in(name)
                                && !Lexicon.ADDITIVE.in(name)
                                && !Lexicon.FIGURE.in(name)
                                && !field.quantity().adds()
                                && field.distinct() > MANY_CODES)) {
            return guess(Reading.Role.ID, "its name is that of an id");
        }
        if (field.quantity().kind() == Quantity.Kind.CODE) {
            return guess(Reading.Role.ID, field.quantity().reason());
        }
        if (field.integral()
                && unique
                && field.distinct() >= 2 * Ties.MIN_ROWS
                && field.max() - field.min() + 1 == field.distinct()
                && field.min() <= 1
                && !Lexicon.STEP.is(name)) {
            return guess(Reading.Role.INDEX, "it numbers the rows");
        }
        if (isSurveyWeight(field)) {
            return guess(Reading.Role.WEIGHT, "its name and values are those of a survey's weights");
        }
        if (isBalancedCode(field)) {
            return guess(Reading.Role.ID, "each of its many values has the same number of rows");
        }
        if (field.min() >= 0
                && !Names.isRate(name)
                && Lexicon.SIZE.ends(name)
                && sample.columns().stream()
                        .anyMatch(other -> other.field() != field
                                && other.is(FieldType.QUANTITATIVE)
                                && !Lexicon.STEP.in(other.heading())
                                && !isBalancedCode(other.field()))) {
            return guess(Reading.Role.SIZE, "its name says how large a thing or a sample is");
        }
        return guess(
                Reading.Role.MEASURE,
                field.quantity().adds() ? "it is a quantity that adds up" : "it is a quantity to average");
    }

    /** A weight without a unit, among mostly categories, that is named as a survey's or averages one. */
    private boolean isSurveyWeight(Field field) {
        List<String> words = Names.words(field.heading());
        return field.min() >= 0
                && field.unit().isEmpty()
                && words.stream().anyMatch(Lexicon.WEIGHT::has)
                && sample.table().rows() >= SOME_VALUES
                && 2
                                * sample.columns().stream()
                                        .filter(column -> column.field().type().isCategory())
                                        .count()
                        >= sample.columns().size()
                && (words.stream().anyMatch(Lexicon.SAMPLING::has)
                        || words.size() == 1
                                && sample.column(field.name())
                                        .filter(column -> Math.abs(Statistics.mean(column.numbers()) - 1) < NEAR_ONE)
                                        .isPresent());
    }

    private static Reading.Guess<Reading.Role> ofCategory(Field field) {
        if (field.distinct() == 2
                && field.levels().stream().anyMatch(level -> Lexicon.YES.is(field.format(level)))
                && field.levels().stream().anyMatch(level -> Lexicon.NO.is(field.format(level)))) {
            return guess(Reading.Role.FLAG, "it says yes or no");
        }
        if (field.type() == FieldType.ORDINAL) {
            return guess(Reading.Role.BAND, "its levels have an order");
        }
        if (Lexicon.IDENTIFIER.ends(field.heading()) && field.distinct() > 2 && !Lexicon.IDENTIFIER.is(field.heading())
                || Lexicon.THING.is(field.heading())
                        && field.levels().stream()
                                .allMatch(level -> level.toString().matches("(?s).*\\d.*"))) {
            return guess(Reading.Role.ID, "its name is that of an id");
        }
        return Lexicon.PLACE.in(field.heading())
                ? guess(Reading.Role.PLACE, "its name is that of a place")
                : guess(Reading.Role.CATEGORY, "it sorts the rows into groups");
    }
}
