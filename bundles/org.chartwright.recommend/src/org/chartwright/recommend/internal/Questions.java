package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.Folds;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.scene.Theme;

/** The questions worth asking of a table, as plain charts. Their number is bounded, however wide the table is. */
final class Questions {
    private static final int MOST_SINGLES = 30;
    private static final int MOST_PAIRS = 60;

    /** How many fields besides the target are asked about in every way. */
    private static final int MAIN_FIELDS = 4;

    private static final int MOST_ALONG_KEY = 12;
    private static final int LIKELY_TARGETS = 3;
    private static final int TARGET_CAUSES = 30;
    private static final int OTHER_CAUSES = 6;
    private static final int SPLITS = 3;
    private static final int COLOURED = 8;

    /** The most things that get a panel each. */
    static final int MOST_PANELS = 24;

    private final TableReading reading;
    private final Asking asking;
    private final List<Field> fields;
    private final Set<ChartSpec> asked = new LinkedHashSet<>();

    /** The questions of the whole table, or those that have all the picked fields. */
    Questions(TableReading reading, List<Field> picked) {
        this.reading = reading;
        asking = new Asking(reading);
        fields = Stream.concat(picked.stream(), reading.fields().stream())
                .distinct()
                .filter(field ->
                        picked.contains(field) || reading.role(field.name()).value() != Reading.Role.COORDINATE)
                .filter(field -> field.type() != FieldType.TEXT)
                .filter(field -> picked.contains(field)
                        || reading.recipes().lists().stream().noneMatch(list -> list.field() == field))
                .filter(field -> picked.contains(field)
                        || field.type() != FieldType.TEMPORAL
                        || reading.time().stream()
                                .flatMap(time -> time.parts().stream())
                                .noneMatch(part -> part.column().equals(field.name())))
                .toList();
        List<Field> causes = fields.stream()
                .filter(field -> reading.role(field.name()).value() != Reading.Role.NAME)
                .toList();
        causes.stream()
                .filter(field -> field.type() != FieldType.TEMPORAL
                        && reading.role(field.name()).value() != Reading.Role.STEP
                        && !reading.recipes().isMeter(field))
                .limit(MOST_SINGLES)
                .forEach(field -> asked.add(asking.alone(field)));
        Stream.of(
                        picked.stream(),
                        fields.stream()
                                .filter(field ->
                                        Double.isFinite(reading.points(field.name())) || asking.isTarget(field))
                                .sorted(Comparator.comparingDouble(field -> -reading.points(field.name())))
                                .limit(LIKELY_TARGETS),
                        fields.stream()
                                .filter(field ->
                                        reading.role(field.name()).value().isMeasure())
                                .limit(MAIN_FIELDS + 1))
                .flatMap(each -> each)
                .distinct()
                .filter(causes::contains)
                .forEach(field -> about(
                        field,
                        causes,
                        asking.isTarget(field) || picked.contains(field) ? TARGET_CAUSES : OTHER_CAUSES));
        fields.stream()
                .filter(field -> reading.role(field.name()).value().isMeasure())
                .limit(MOST_ALONG_KEY)
                .forEach(this::alongKey);
        causes.stream()
                .filter(field -> field.type() == FieldType.TEMPORAL)
                .limit(2)
                .forEach(time -> overTime(Optional.empty(), time));
        strongestPairs(causes);
        new FamilyQuestions(reading, asking, fields, asked).families();
        ratings();
        tallied();
        asked.addAll(MapQuestions.of(reading, asking, fields));
        if (picked.size() > 1) {
            together(picked);
        }
        asked.removeIf(spec -> !picked.stream()
                .map(Field::name)
                .allMatch(name -> spec.fields().contains(name)
                        || spec.fold().isPresent()
                                && spec.formulas().stream()
                                        .anyMatch(formula -> formula.fields().contains(name))));
    }

    List<ChartSpec> all() {
        return List.copyOf(asked);
    }

    private List<Field> strongest(List<Field> among, Field with, int count) {
        return among.stream()
                .filter(other ->
                        other != with && reading.tie(with.name(), other.name()).isEmpty())
                .sorted(Comparator.comparingDouble(other -> -reading.strength(with.name(), other.name())))
                .limit(count)
                .toList();
    }

    /** The categories that have few enough levels for a colour each. */
    private List<Field> splits() {
        return fields.stream()
                .filter(field -> field.type().isCategory()
                        && field.distinct() <= Theme.HUES
                        && reading.role(field.name()).value() != Reading.Role.CALENDAR_PART)
                .toList();
    }

    /** Everything about one field: its causes, alone and in pairs, its course in time, and who leads in it. */
    private void about(Field field, List<Field> causes, int count) {
        if (field.type() == FieldType.TEMPORAL) {
            return;
        }
        List<Field> strong = strongest(causes, field, count);
        List<Field> leading = causes.stream()
                .filter(cause -> cause != field && cause.type() != FieldType.QUANTITATIVE)
                .limit(OTHER_CAUSES)
                .toList();
        Stream.of(strong, leading, reading.key())
                .flatMap(List::stream)
                .filter(cause -> cause != field && causes.contains(cause))
                .forEach(cause -> asked.addAll(asking.both(field, cause)));
        leading.stream()
                .filter(cause -> cause.type().isCategory())
                .forEach(cause -> asking.averaged(asking.pair(field, cause)).ifPresent(asked::add));
        List<Field> scales = strong.stream()
                .filter(cause -> asking.areScales(cause, cause))
                .limit(2)
                .toList();
        if (field.type().isCategory() && field.distinct() <= Theme.HUES && scales.size() == 2) {
            asked.add(asking.pair(scales.get(0), scales.get(1)).with("series", Encoding.of(field.name())));
        }
        if (!asking.isMeasurable(field)) {
            return;
        }
        Optional<Field> value = Optional.of(field);
        reading.label()
                .filter(label -> field.type() == FieldType.QUANTITATIVE)
                .ifPresent(label -> asked.add(asking.grid(value, label, Optional.empty())));
        reading.time().ifPresent(time -> overTime(value, time));
        List<Field> splits = strongest(splits(), field, SPLITS);
        List<Field> axes = Stream.of(
                        reading.key(),
                        splits,
                        strong.stream()
                                .limit(2)
                                .filter(cause ->
                                        cause.type() == FieldType.QUANTITATIVE && cause.distinct() <= Theme.HUES)
                                .toList(),
                        fields.stream()
                                .filter(step -> reading.role(step.name()).value() == Reading.Role.STEP)
                                .toList())
                .flatMap(List::stream)
                .filter(axis -> axis != field && axis.type() != FieldType.TEMPORAL && fields.contains(axis))
                .toList();
        for (Field axis : axes) {
            splits.stream()
                    .filter(split -> split != axis
                            && (split.distinct() < axis.distinct()
                                    || split.distinct() == axis.distinct() && axes.indexOf(axis) < axes.indexOf(split)))
                    .forEach(split -> asked.add(asking.grid(value, axis, Optional.of(split))));
        }
        if (field.quantity().adds() && field.min() >= 0) {
            hierarchies().forEach(nested -> asked.add(asking.grid(value, nested.get(0), Optional.of(nested.get(1)))));
        }
        if (reading.key().size() == 2
                && reading.key().stream().allMatch(key -> key.type().isCategory())) {
            List<Field> key = reading.key().stream()
                    .sorted(Comparator.comparingLong(Field::distinct))
                    .toList();
            asked.add(asking.grid(value, key.get(1), Optional.of(key.get(0))));
            if (key.get(0).type() == FieldType.ORDINAL) {
                asked.add(asking.grid(value, key.get(0), Optional.of(key.get(1))));
            }
        }
        scales.stream()
                .filter(scale -> asking.areScales(scale, field))
                .forEach(scale -> colour(asking.pair(field, scale)));
    }

    /** A summary's plainest charts: a measure by each of the fields that it is listed by. */
    private void alongKey(Field measure) {
        reading.key().stream()
                .filter(fields::contains)
                .forEach(key -> asked.add(asking.grid(Optional.of(measure), key, Optional.empty())));
    }

    private void overTime(Optional<Field> value, Field time) {
        asked.add(asking.grid(value, time, Optional.empty()));
        List<Field> things = reading.key().stream()
                .filter(key -> key != time
                        && reading.key().contains(time)
                        && key.type().isCategory())
                .toList();
        Stream.concat(
                        value.isPresent() ? things.stream() : Stream.empty(),
                        strongest(
                                fields.stream()
                                        .filter(field -> field.type().isCategory()
                                                && field.distinct() <= (value.isPresent() ? Theme.HUES : MOST_PANELS)
                                                && reading.role(field.name()).value() != Reading.Role.CALENDAR_PART)
                                        .toList(),
                                value.orElse(time),
                                SPLITS)
                                .stream())
                .filter(split -> things.contains(split) || reading.shape().value() != Reading.Shape.TIME_SERIES)
                .forEach(split -> asked.add(asking.grid(value, time, Optional.of(split))));
        asked.addAll(Cycles.worthAsking(time, reading.table()).stream()
                .map(cycle -> asking.cycle(value, time, cycle))
                .toList());
    }

    private void colour(ChartSpec dots) {
        Field x = reading.table().field(dots.fields().get(0));
        Field y = reading.table().field(dots.fields().get(1));
        splits().stream()
                .sorted(Comparator.comparingDouble(
                        split -> -reading.strength(split.name(), x.name()) - reading.strength(split.name(), y.name())))
                .limit(2)
                .forEach(split -> asked.add(asking.cloud(x, y, Optional.of(split))));
    }

    private void strongestPairs(List<Field> causes) {
        record Pair(Field first, Field second, double surprise) {}
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            for (Field second : causes.subList(i + 1, causes.size())) {
                double surprise = reading.surprise(causes.get(i).name(), second.name());
                if (surprise > 0 || causes.size() <= OTHER_CAUSES) {
                    pairs.add(new Pair(causes.get(i), second, surprise));
                }
            }
        }
        List<ChartSpec> strongest = pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> -pair.surprise()))
                .filter(pair ->
                        reading.tie(pair.first().name(), pair.second().name()).isEmpty())
                .filter(pair -> pair.first().type() != FieldType.TEMPORAL
                        || pair.second().type() != FieldType.TEMPORAL)
                .limit(MOST_PAIRS)
                .flatMap(pair -> asking.both(pair.first(), pair.second()).stream())
                .toList();
        asked.addAll(strongest);
        strongest.stream()
                .filter(spec -> spec.slots().containsKey("y")
                        && !asking.isTarget(reading.table().field(spec.fields().get(0))))
                .limit(COLOURED)
                .forEach(this::colour);
    }

    /** In a table of counts, a field with two values may be an outcome, whose rate the counts give. */
    private void tallied() {
        reading.key().stream()
                .filter(outcome -> reading.shape().value() == Reading.Shape.COUNTS
                        && outcome.distinct() == 2
                        && (asking.isMeasurable(outcome)
                                || Lexicon.OUTCOME.in(outcome.name())
                                || outcome.levels().stream()
                                        .anyMatch(level -> Lexicon.EVENT.is(outcome.format(level)))))
                .limit(1)
                .forEach(outcome -> reading.key().stream()
                        .filter(cause -> cause != outcome)
                        .forEach(cause -> asked.add(asking.grid(Optional.of(outcome), cause, Optional.empty()))));
    }

    /** Two rating scales may place items in a matrix. */
    private void ratings() {
        List<Field> ratings = reading.table().fields().stream()
                .filter(field -> fields.contains(field) && !field.scale().isEmpty())
                .limit(MAIN_FIELDS)
                .toList();
        List<Field> colours = splits().stream()
                .filter(field -> field.scale().isEmpty())
                .limit(1)
                .toList();
        for (int i = 0; i < ratings.size(); i++) {
            for (Field second : ratings.subList(i + 1, ratings.size())) {
                asked.add(asking.cloud(ratings.get(i), second, colours.stream().findFirst()));
            }
        }
    }

    /** The picked fields alone, with one more, and side by side if they are alike. */
    private void together(List<Field> picked) {
        List<Field> measures = picked.stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                .toList();
        List<Field> others =
                picked.stream().filter(field -> !measures.contains(field)).toList();
        if (picked.size() == 2 && fields.containsAll(picked)) {
            ChartSpec both = asking.pair(picked.get(0), picked.get(1));
            asked.add(both);
            if (!both.slots().containsKey("series")) {
                splits().stream()
                        .filter(split -> !picked.contains(split))
                        .limit(OTHER_CAUSES)
                        .forEach(split -> asked.add(both.with("series", Encoding.of(split.name()))));
            }
        }
        if (measures.size() > 1 && others.size() < 2 && Folds.areAlike(measures)) {
            asked.add(asking.folded(measures, others.stream().findFirst()));
        }
    }

    /** A few groups, each with its parts: a finer category, or the rows themselves where they have names. */
    private List<List<Field>> hierarchies() {
        Stream<List<Field>> tied = reading.ties().stream()
                .filter(tie -> tie.kind().equals("hierarchy"))
                .map(tie -> List.of(
                        reading.table().field(tie.second()), reading.table().field(tie.first())))
                .filter(fields::containsAll);
        Stream<List<Field>> named = reading
                .label()
                .filter(label -> reading.key().equals(List.of(label)))
                .stream()
                .flatMap(label -> fields.stream()
                        .filter(group -> group.distinct() > 2 && group != label)
                        .map(group -> List.of(group, label)));
        return Stream.concat(tied, named)
                .filter(nested -> nested.get(0).type() == FieldType.NOMINAL
                        && nested.get(0).distinct() <= Theme.HUES
                        && nested.get(1).distinct() <= MOST_PAIRS)
                .limit(2)
                .toList();
    }
}
