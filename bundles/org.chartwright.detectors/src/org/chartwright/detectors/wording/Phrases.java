package org.chartwright.detectors.wording;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Casing;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/** The parts that all sentences are made of. */
final class Phrases {
    private static final int LONGEST_NAME = 72;

    private Phrases() {}

    /** A whole sentence from a template. */
    static Sentence says(String template, Object... parts) {
        return Sentence.of(template, parts).capitalised();
    }

    /** What is measured: "the number of rows", "average mass", "median mass". */
    static Noun subject(Question question) {
        return measured(question).and(perRow(question));
    }

    /** An average of amounts is easily taken for the size of the whole group, unless it says what one row is. */
    private static String perRow(Question question) {
        List<String> rest = question.reading().key().stream()
                .filter(key ->
                        question.by().stream().noneMatch(by -> by.field().name().equals(key.name())))
                .map(key -> key.type() == FieldType.TEMPORAL ? key.resolution().noun() : key.phrase())
                .toList();
        return question.value()
                .filter(value -> !rest.isEmpty()
                        && question.reading().key().size() > 1
                        && question.chart().spec().filters().isEmpty()
                        && value.field().quantity().kind() == Quantity.Kind.AMOUNT
                        && (value.slot().role() != Slot.Role.VALUE
                                || value.aggregate().isAverage()))
                .map(any -> " per " + Formats.list(rest))
                .orElse("");
    }

    private static Noun measured(Question question) {
        return Noun.of(question.value()
                .map(value -> value.slot().role() != Slot.Role.VALUE
                        ? "median " + value.field().phrase()
                        : (value.isShare() ? "the " : "") + value.phrase())
                .or(() -> question.chart()
                        .first(Slot.Role.VALUE)
                        .filter(Binding::isCalculated)
                        .map(value -> "the " + value.phrase()))
                .orElse("the number of " + cases(question)));
    }

    /** What goes before the mean of several marks. Those may be averages themselves. */
    static String meanOf(Question question) {
        return question.value()
                        .filter(value -> value.slot().role() == Slot.Role.VALUE
                                && value.aggregate() == Aggregate.MEAN
                                && !value.isCalculated()
                                && !value.phrase().equals(value.field().phrase()))
                        .isPresent()
                ? "about "
                : "an average of ";
    }

    /** What rows are called when they are counted. */
    static String cases(Question question) {
        return question.reading().shape().value() == Reading.Shape.TIME_SERIES
                        && question.by().stream().anyMatch(Binding::isTime)
                ? "rows"
                : question.reading().noun();
    }

    static String number(Question question, double value) {
        return number(question, value, value);
    }

    private static String number(Question question, double value, double largest) {
        return question.value()
                .or(() -> question.chart().first(Slot.Role.VALUE).filter(Binding::isCalculated))
                .map(binding -> binding.format(value, largest))
                .orElseGet(() -> Formats.compact(value, largest));
    }

    /** One format, with enough digits to tell some values apart. */
    static DoubleFunction<String> apart(Question question, Claim.Point... points) {
        double[] values =
                Arrays.stream(points).mapToDouble(Claim.Point::value).distinct().toArray();
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        boolean merged = Arrays.stream(values)
                        .mapToObj(value -> number(question, value, largest))
                        .distinct()
                        .count()
                < values.length;
        if (!merged
                || question.value()
                        .filter(value -> value.field().notation() == Notation.DURATION)
                        .isPresent()) {
            return value -> number(question, value, largest);
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double gap = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElseThrow();
        return value -> Formats.withUnit(
                Formats.fixed(value, Math.max(0, -Formats.magnitude(gap))),
                question.value().map(Binding::unit).orElse(""));
    }

    /** A level for use in a sentence. A bare number, letter or band gets its field's name. */
    static String named(Binding binding, Level level) {
        if (isThose(binding, level)) {
            return "those " + with(binding, level);
        }
        String label = level.label();
        String shown = label.codePointCount(0, label.length()) > LONGEST_NAME
                // Addresses and paths differ at their end.
                ? label.substring(
                                0,
                                label.offsetByCodePoints(0, label.contains(" ") ? LONGEST_NAME - 1 : LONGEST_NAME / 3))
                        + "…"
                        + (label.contains(" ")
                                ? ""
                                : label.substring(label.offsetByCodePoints(label.length(), -LONGEST_NAME / 2)))
                : label;
        boolean bare = !binding.is(FieldType.TEMPORAL)
                && !(binding.field().formula().isPresent() && shown.matches("\\d{4}"))
                && (binding.is(FieldType.QUANTITATIVE) || shown.matches("(?i)[-−]?[\\d.]+|.|yes|no|true|false"));
        return !bare
                ? shown
                : binding.field().phrase().startsWith("“")
                        ? "“" + shown + "”"
                        : binding.field().phrase() + " " + shown;
    }

    /** Whether a level is named by its rows, as in "those with honours". */
    static boolean isThose(Binding binding, Level level) {
        return flag(binding, level).isPresent() && !isQuestion(binding);
    }

    /** Whether a level is the yes or the no of a flag; empty if it is neither. */
    static Optional<Boolean> flag(Binding binding, Level level) {
        return Optional.of(level.label())
                .filter(label -> binding.field().levels().size() == 2
                        && !Lexicon.CATEGORY.ends(binding.field().heading())
                        && binding.field().levels().stream()
                                .map(binding::label)
                                .allMatch(each -> Lexicon.YES.is(each) || Lexicon.NO.is(each)))
                .map(Lexicon.YES::is);
    }

    static boolean isQuestion(Binding binding) {
        return binding.field().phrase().startsWith("“");
    }

    /** "with honours", "without honours", "with class First", "who answered “Often”". */
    static String with(Binding binding, Level level) {
        return having(binding, level, "who answered “{}”", "marked “{}”", "not marked “{}”", "with {}", "without {}");
    }

    /** The same as what is said of some rows: "have honours", "have class First", "answered “Often”". */
    static String have(Binding binding, Level level) {
        return binding.field().name().equals("Answer")
                ? "are “" + level.label() + "”"
                : having(
                        binding,
                        level,
                        "answered “{}”",
                        "are marked “{}”",
                        "are not marked “{}”",
                        "have {}",
                        "do not have {}");
    }

    private static String having(
            Binding binding, Level level, String answered, String in, String notIn, String with, String without) {
        String phrase = binding.field().phrase().replaceFirst("^(has|have|is) ", "");
        // One has a garden or children, but is a student, and a name seldom says which.
        boolean state = binding.field().phrase().startsWith("is ")
                || !binding.field().phrase().matches("(has|have) .*")
                        && !Noun.of(phrase).plural();
        return (isQuestion(binding)
                        ? Sentence.of(answered, level.label())
                        : flag(binding, level)
                                .map(set -> Sentence.of(state ? (set ? in : notIn) : (set ? with : without), phrase))
                                .orElse(Sentence.of(with, phrase + " " + level.label())))
                .text();
    }

    /** The group of a point, after its series if it has one. */
    static String group(Question question, Claim.Point point) {
        return point.series().map(level -> series(question, point) + ", ").orElse("")
                + named(question.by().get(0), point.first());
    }

    static String series(Question question, Claim.Point point) {
        Object key = point.series().flatMap(Level::value).orElse("");
        Optional<String> column = question.chart()
                .spec()
                .fold()
                .filter(fold -> key instanceof String
                        && question.by().size() > 1
                        && fold.key().equals(question.by().get(1).field().name()))
                .map(fold -> fold.columns().get(fold.keys().indexOf(key)))
                .map(name -> question.chart()
                        .source()
                        .source()
                        .override(name)
                        .gloss()
                        .label()
                        .map(Casing::inSentence)
                        .orElse(Names.phrase(name)));
        // A column that is only a name, such as a country's, keeps its capital.
        if (column.filter(name -> !name.equalsIgnoreCase(key.toString()) && name.length() <= LONGEST_NAME)
                .isPresent()) {
            return column.get();
        }
        return named(
                question.by().size() > 1
                        ? question.by().get(1)
                        : question.item().orElseThrow(),
                point.series().orElseThrow());
    }

    /** "for West, " if a point is in a series. */
    static String opening(Question question, Claim.Point point) {
        return point.series()
                .map(any -> "for " + series(question, point) + ", ")
                .orElse("");
    }

    /** "in " for a month, "on " for a day, "at " for an hour, and "for " for what is no time. */
    static String preposition(Binding binding) {
        return binding.is(FieldType.TEMPORAL) ? preposition(binding.timeUnit()) : "for ";
    }

    static String preposition(TimeUnit unit) {
        return unit.linear() == TimeUnit.DAY ? "on " : unit.linear().compareTo(TimeUnit.DAY) < 0 ? "at " : "in ";
    }

    /** "rose", "fell" or "went". */
    static String moved(Claim.Change change) {
        return change.rise() > 0 ? "rose" : change.rise() < 0 ? "fell" : "went";
    }

    /** What a second series did: ", while East fell from 9 to 4". */
    static Sentence meanwhile(Question question, Claim.Change other) {
        DoubleFunction<String> format = apart(question, other.from(), other.to());
        return Sentence.of(
                        ", while {} {} from {} to {}",
                        series(question, other.from()),
                        moved(other),
                        format.apply(other.from().value()),
                        format.apply(other.to().value()))
                .claiming(other)
                .showing(Points.series(other));
    }
}
