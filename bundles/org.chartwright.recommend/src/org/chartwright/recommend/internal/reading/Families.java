package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.Names;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;

/** Finds like columns: by their unit, range or set of answers. A shared word alone makes no family. */
final class Families {
    /** How many times the largest member may be the smallest, so that all show on one axis. */
    private static final double RANGE = 12;

    /** The same for members with a part of their name in common. */
    private static final double NAMED_RANGE = 60;

    /** The same for just two that have nothing in common but that they stand side by side. */
    private static final double PAIR_RANGE = 3;

    private static final double TOGETHER = 0.6;
    private static final int MOST_STEPS = 7;
    private static final int LEAST_ANSWER_SETS = 3;

    private Families() {}

    /**
     * Families of measures, in the table's order. No field is in two.
     *
     * @param mayBeAlike says so of columns whose names have nothing in common
     */
    static List<Reading.Family> ofMeasures(List<Field> measures, Predicate<List<Field>> mayBeAlike) {
        Map<List<String>, List<Field>> byAffix = new LinkedHashMap<>();
        for (Field field : measures) {
            List<String> words = Names.words(field.heading());
            for (int cut = 1; cut < words.size(); cut++) {
                byAffix.computeIfAbsent(affix("starts", words.subList(0, cut)), key -> new ArrayList<>())
                        .add(field);
                byAffix.computeIfAbsent(affix("ends", words.subList(cut, words.size())), key -> new ArrayList<>())
                        .add(field);
            }
        }
        List<Reading.Family> families = new ArrayList<>();
        Set<Field> taken = new HashSet<>();
        for (Map.Entry<List<String>, List<Field>> named : byAffix.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<List<String>, List<Field>> entry) ->
                                -entry.getValue().size())
                        .thenComparing(entry -> -entry.getKey().size()))
                .toList()) {
            List<String> shared = named.getKey().subList(1, named.getKey().size());
            List<Field> members = alike(
                    named.getValue().stream()
                            .filter(field -> !taken.contains(field) && isMember(field, shared))
                            .toList(),
                    NAMED_RANGE);
            if (members.size() > 1 && !(shared.stream().allMatch(Lexicon.WHOLE::has) && holdsOthers(members))) {
                taken.addAll(members);
                families.add(family(members, "they have one unit and range, and their names differ in one part"));
            }
        }
        List<Field> bare = alike(
                measures.stream()
                        .filter(field -> !taken.contains(field) && isMember(field, List.of()))
                        .toList(),
                RANGE);
        if (mayBeAlike.test(bare)
                && (bare.size() > 2 && bare.size() * 2 >= measures.size()
                        || bare.size() == 2
                                && measures.size() <= 3
                                && alike(bare, PAIR_RANGE).size() == 2)) {
            families.add(family(bare, "they have one unit and range"));
        }
        List<String> names = measures.stream().map(Field::name).toList();
        families.sort(
                Comparator.comparing(family -> names.indexOf(family.fields().get(0))));
        return families;
    }

    /** The columns of records are seldom alike unless their names say so. Those of named things must move together. */
    static boolean mayBeAlike(List<Field> members, Sample sample, Layout layout) {
        double[] strengths = members.stream()
                .flatMapToDouble(a -> members.stream()
                        .filter(b -> b != a)
                        .mapToDouble(b -> sample.association(a.name(), b.name()).strength()))
                .toArray();
        return !layout.key().isEmpty()
                && members.size() > 1
                && (layout.shape().value() == Reading.Shape.TIME_SERIES
                        || sample.table().rows() < 2 * Ties.MIN_ROWS
                        || Statistics.quantile(strengths, 0.5) > TOGETHER);
    }

    /** Among totals of different things, one that is far larger than all others together may well hold them. */
    private static boolean holdsOthers(List<Field> totals) {
        DoubleSummaryStatistics sizes =
                totals.stream().mapToDouble(Families::size).summaryStatistics();
        return sizes.getMax() > PAIR_RANGE * (sizes.getSum() - sizes.getMax());
    }

    private static List<String> affix(String end, List<String> words) {
        return Stream.concat(Stream.of(end), words.stream()).toList();
    }

    /** What differs must name a thing, such as a place or a group, and not another kind of measurement. */
    private static boolean isMember(Field field, List<String> shared) {
        return Names.words(field.label()).stream()
                .filter(word -> !shared.contains(word))
                .noneMatch(word -> !Lexicon.VARIANT.has(word)
                                && Stream.of(
                                                Lexicon.RATE,
                                                Lexicon.MEASURE,
                                                Lexicon.SIZE,
                                                Lexicon.DIFFERENCE,
                                                Lexicon.RATING)
                                        .anyMatch(meaning -> meaning.has(word))
                        || word.equals("total"));
    }

    /** The largest subset that has one unit, one way of adding up, and sizes within a ratio. */
    static List<Field> alike(List<Field> fields, double ratio) {
        List<Field> best = List.of();
        for (Field top : fields) {
            List<Field> under = fields.stream()
                    .filter(field -> field.unit().equals(top.unit())
                            && field.quantity().adds() == top.quantity().adds()
                            && size(field) <= size(top)
                            && size(field) * ratio >= size(top))
                    .toList();
            best = under.size() > best.size() ? under : best;
            if (best.size() == fields.size()) {
                break;
            }
        }
        return best;
    }

    static double size(Field field) {
        return Math.max(Math.abs(field.quantile(0.1)), Math.abs(field.quantile(0.9)));
    }

    private static Reading.Family family(List<Field> members, String reason) {
        return new Reading.Family(members.stream().map(Field::name).toList(), reason);
    }

    /** Columns that are named after the steps of one rating scale, as in a survey's summary. */
    static List<Reading.Family> ofSteps(List<Field> measures) {
        for (int length = Math.min(MOST_STEPS, measures.size()); length >= LEAST_ANSWER_SETS; length--) {
            for (int from = 0; from + length <= Math.min(measures.size(), 2 * MOST_STEPS); from++) {
                List<Field> run = measures.subList(from, from + length);
                if (Names.areRatingSteps(run.stream().map(Field::label).toList())) {
                    return List.of(family(run, "they are the answers of one scale"));
                }
            }
        }
        return List.of();
    }

    static List<Reading.Family> ofPeriods(List<List<Field>> periods) {
        return periods.stream()
                .map(series -> family(series, "they are one quantity at several times"))
                .toList();
    }

    /** Batteries: questions with one set of answers. */
    static List<Reading.Family> ofAnswers(List<Field> categories) {
        Map<List<Object>, List<Field>> byAnswers = new LinkedHashMap<>();
        categories.stream()
                .filter(field -> field.levels().size() > 1)
                .forEach(field -> byAnswers
                        .computeIfAbsent(
                                field.scale().isEmpty() ? field.levels() : field.scale(), key -> new ArrayList<>())
                        .add(field));
        return byAnswers.values().stream()
                .filter(members -> members.size() >= LEAST_ANSWER_SETS)
                .map(members -> family(members, "they have one set of answers"))
                .toList();
    }
}
