package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.meaning.Keys;
import org.chartwright.data.meaning.Sketch;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;

/** Finds a table's key, and from it what one row is. */
final class Shapes {

    /** Counts of combinations and cross-tables cover at least this share. */
    private static final double CROSS_FILL = 0.7;

    /** Up to this many rows, any column that differs in each may be what they are listed by. */
    private static final int FEW_ROWS = 30;

    private static final int LEAST_STEPS = 4;
    private static final int MOST_STEPS = 100;
    private static final int MOST_KEYS = 12;

    /** A step is measured about equally often: no value has more than this many times its share of the rows. */
    private static final double BALANCED = 1.5;

    private static final int LEAST_QUESTIONS = 3;
    private static final int QUESTION_WORDS = 6;

    private final Keys keys;
    private final long rows;
    private final List<Sampled> columns;
    private final Function<String, Reading.Role> roles;
    private final Map<String, Reading.Guess<Reading.Role>> settled = new HashMap<>();
    private final Optional<Sampled> label;
    private final Optional<Sampled> time;

    /** Works on the columns that are no copies. */
    Shapes(Sample sample, List<Sampled> columns, Function<String, Reading.Role> roles) {
        keys = new Keys(Sketch.of(sample.table()));
        rows = sample.table().rows();
        this.columns = columns;
        this.roles = roles;
        label = having(Reading.Role.NAME)
                .min(Comparator.comparing(
                        (Sampled column) -> !Lexicon.NAME.in(column.heading()) && !Lexicon.PLACE.in(column.heading())));
        time = having(Reading.Role.TIME)
                .min(Comparator.comparing((Sampled column) -> Lexicon.PAST.in(column.heading()))
                        .thenComparing(column -> column.field().notation() == Notation.TIME_OF_DAY)
                        .thenComparing(column -> column.field().missing() > rows / 2)
                        .thenComparing(column -> !(Lexicon.DATE.is(column.heading())
                                || Lexicon.YEAR.is(column.heading())
                                || !column.field().parts().isEmpty())));
    }

    private Stream<Sampled> having(Reading.Role... wanted) {
        return columns.stream().filter(column -> List.of(wanted).contains(roles.apply(column.name())));
    }

    private List<Sampled> groupings() {
        return having(
                        Reading.Role.CATEGORY,
                        Reading.Role.PLACE,
                        Reading.Role.BAND,
                        Reading.Role.FLAG,
                        Reading.Role.CALENDAR_PART)
                .toList();
    }

    private long measures() {
        return columns.stream()
                .filter(column -> roles.apply(column.name()).isMeasure() && !settled.containsKey(column.name()))
                .count();
    }

    private static List<Field> fields(List<Sampled> columns) {
        return columns.stream().map(Sampled::field).toList();
    }

    private Layout layout(Reading.Shape shape, List<Sampled> key, String reason) {
        return new Layout(
                new Reading.Guess<>(shape, reason),
                fields(key),
                label.map(Sampled::field),
                time.map(Sampled::field),
                settled);
    }

    private static String names(List<Sampled> key) {
        return Formats.list(key.stream().map(Sampled::name).toList());
    }

    Layout find() {
        return timeSeries()
                .or(this::namedThings)
                .or(this::thingsOverTime)
                .or(this::crossTable)
                .or(this::steps)
                .or(this::survey)
                .orElseGet(() -> time.filter(axis -> axis.field().resolution().compareTo(TimeUnit.DAY) <= 0
                                && !Lexicon.PAST.in(axis.heading()))
                        .map(axis ->
                                layout(Reading.Shape.EVENTS, List.of(), "each row happened at some " + axis.name()))
                        .orElseGet(() ->
                                layout(Reading.Shape.RECORDS, List.of(), "no name or time tells the rows apart")));
    }

    private Optional<Layout> timeSeries() {
        return time.filter(axis -> measures() > 0 && keys.isKey(fields(List.of(axis))))
                .filter(axis -> keys.isRegular(axis.field()) || rows <= FEW_ROWS && label.isEmpty())
                .filter(axis -> !interleaves(axis))
                .map(axis ->
                        layout(Reading.Shape.TIME_SERIES, List.of(axis), "there is one row for each " + axis.name()));
    }

    /** Whether a few things each report at even steps of their own, though no two on one day. */
    private boolean interleaves(Sampled axis) {
        return !keys.isRegular(axis.field())
                && groupings().stream()
                        .anyMatch(group -> rows >= LEAST_STEPS * group.field().distinct()
                                && keys.isRegularWithin(axis.field(), group.field()));
    }

    private Optional<Layout> namedThings() {
        // Orders and payments have names too, but are told by when they happened.
        boolean dated = time.filter(axis -> axis.field().resolution().compareTo(TimeUnit.DAY) < 0)
                .isPresent();
        return label.filter(name -> !dated)
                .map(name -> layout(Reading.Shape.NAMED_THINGS, List.of(name), name.name() + " names each row"))
                .or(() -> having(Reading.Role.BAND)
                        .filter(band -> band.field().kind() == Column.Kind.TEXT
                                && band.field().distinct() == rows)
                        .findFirst()
                        .map(band -> layout(
                                Reading.Shape.REPEATED_MEASURES,
                                List.of(band),
                                "there is one row for each " + band.name())));
    }

    private Optional<Layout> thingsOverTime() {
        List<Field> things =
                fields(having(Reading.Role.CATEGORY, Reading.Role.PLACE, Reading.Role.BAND, Reading.Role.ID)
                        .toList());
        return time.filter(any -> measures() > 0)
                .flatMap(axis -> keys.panel(things, axis.field()))
                .map(key -> key.stream()
                        .flatMap(field -> columns.stream().filter(column -> column.field() == field))
                        .toList())
                .map(key -> layout(Reading.Shape.THINGS_OVER_TIME, key, "there is one row for each " + names(key)));
    }

    private Optional<Layout> crossTable() {
        List<Sampled> groups = groupings();
        if (groups.size() < 2 || groups.size() > LEAST_STEPS + 1 || measures() == 0 || !keys.isKey(fields(groups))) {
            return Optional.empty();
        }
        List<Sampled> key = new ArrayList<>(groups);
        for (Sampled group : groups) {
            List<Sampled> others = key.stream().filter(other -> other != group).toList();
            key.removeIf(other -> other == group && others.size() > 1 && keys.isKey(fields(others)));
        }
        Optional<Sampled> count = having(Reading.Role.MEASURE, Reading.Role.SIZE)
                .filter(column -> measures() == 1
                        && column.field().integral()
                        && column.field().min() >= 0
                        && Lexicon.FREQUENCY.in(column.heading()))
                .findFirst();
        count.ifPresent(column -> settled.put(
                column.name(), new Reading.Guess<>(Reading.Role.COUNT, "it says how many cases a row stands for")));
        return count.isEmpty() && keys.fill(fields(key)) < CROSS_FILL
                ? Optional.empty()
                : Optional.of(layout(
                        count.isPresent() ? Reading.Shape.COUNTS : Reading.Shape.CROSS_TABLE,
                        key,
                        "there is one row for each " + names(key)));
    }

    /** A number that was set rather than measured: a dose, an age, a day of a trial. */
    private Optional<Layout> steps() {
        List<Sampled> numbers = columns.stream()
                .filter(column -> column.isNumeric()
                        && roles.apply(column.name()).isData()
                        && roles.apply(column.name()) != Reading.Role.PLACE)
                .toList();
        if (numbers.size() < 2) {
            return Optional.empty();
        }
        Optional<Sampled> listing = numbers.stream()
                .filter(column -> column.field().distinct() == rows
                        && (Lexicon.STEP.is(column.heading()) && keys.isRegular(column.field())
                                || column == columns.get(0)
                                        && (keys.isRegular(column.field()) && rows > LEAST_STEPS
                                                || column.field().integral()
                                                        && column.field().max() <= MOST_STEPS
                                                        && rows <= MOST_KEYS)))
                .findFirst();
        if (listing.isPresent()) {
            settled.put(listing.get().name(), new Reading.Guess<>(Reading.Role.STEP, "the rows are listed by it"));
            return Optional.of(layout(
                    Reading.Shape.REPEATED_MEASURES,
                    List.of(listing.get()),
                    "there is one row for each " + listing.get().name()));
        }
        for (Sampled step : numbers.stream()
                .filter(this::isBalanced)
                .sorted(Comparator.comparing(column -> !Lexicon.STEP.in(column.heading())))
                .toList()) {
            Optional<Sampled> subject = columns.stream()
                    .filter(other -> other != step
                            && (!other.is(FieldType.QUANTITATIVE)
                                    || other.field().integral())
                            && rows >= 2 * other.field().distinct())
                    .filter(other -> keys.fill(fields(List.of(other, step))) >= CROSS_FILL
                            && keys.isKey(fields(List.of(other, step))))
                    .findFirst();
            if (subject.isPresent() || Lexicon.STEP.in(step.heading()) && step.commonest() * step.distinct() < 1.05) {
                settled.put(
                        step.name(),
                        new Reading.Guess<>(
                                Reading.Role.STEP, "its values were set, and each is measured about as often"));
                subject.filter(Sampled::isNumeric)
                        .ifPresent(id -> settled.put(
                                id.name(),
                                new Reading.Guess<>(
                                        Reading.Role.ID, "it tells what was measured at each " + step.name())));
                return Optional.of(layout(
                        Reading.Shape.REPEATED_MEASURES,
                        subject.map(id -> List.of(id, step)).orElse(List.of()),
                        "things are measured at each " + step.name()));
            }
        }
        return Optional.empty();
    }

    private boolean isBalanced(Sampled column) {
        return column.distinct() >= LEAST_STEPS - (Lexicon.STEP.is(column.heading()) ? 1 : 0)
                && column.distinct() <= MOST_STEPS
                && rows >= 2L * column.distinct()
                && column.commonest() * column.distinct() <= BALANCED;
    }

    private Optional<Layout> survey() {
        long questions = columns.stream()
                .filter(column -> column.field().type().isCategory()
                        && (column.heading().contains("?")
                                || Names.words(column.heading()).size() >= QUESTION_WORDS
                                || column.field().kind() == Column.Kind.TEXT
                                        && !column.field().scale().isEmpty()))
                .count();
        return questions >= LEAST_QUESTIONS && questions > measures()
                ? Optional.of(layout(Reading.Shape.SURVEY, List.of(), questions + " columns hold answers to questions"))
                : Optional.empty();
    }
}
