package org.chartwright.recommend.internal.insights;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.reading.Focus;
import org.chartwright.recommend.internal.reading.TableReading;

/**
 * Describes an answer to the model of stories. A feature's name starts with what it is about: the value, what that is
 * by, the pair of them, the evidence, the form of the question or the table. Idioms play no part.
 */
final class StoryFeatures {
    private static final double NEARLY_ONE = 0.88;
    private static final double CLOSE = 0.7;

    /** The quantile that stands for the size of a number. */
    private static final double HIGH = 0.75;

    /** Beyond this many zeros, a smaller p says no more. */
    private static final double MOST_ZEROS = 30;

    /** The features of a column that its part in a story is also described by. */
    private static final List<String> OF_COLUMN = List.of(
            "distinct",
            "missing",
            "commonest",
            "in-key",
            "names-rows",
            "main-time",
            "derived",
            "alike",
            "before",
            "ties",
            "skew",
            "unique",
            "computed",
            "name.code",
            "name.unusable",
            "name.grouping",
            "name.trait",
            "name.helper",
            "role.calendar-part",
            "role.place",
            "role.step",
            "role.flag",
            "role.size");

    private final ChartQuestion question;
    private final Detectors.Found found;
    private final TableReading reading;
    private final StoryColumns columns;
    private final Features features = new Features();

    private StoryFeatures(ChartQuestion question, Detectors.Found found) {
        this.question = question;
        this.found = found;
        reading = question.reading();
        columns = StoryColumns.of(question);
    }

    static Features of(WeighedInsight weighed) {
        StoryFeatures all = new StoryFeatures(weighed.question(), weighed.found());
        all.features
                .putAll(all.reading.focus().table())
                .put("table.sureness", all.reading.sureness())
                .put("table.discoveries", all.reading.discoveries(false));
        all.parts();
        all.pair();
        all.evidence(weighed);
        all.form(weighed);
        return all.features;
    }

    /** A picked field is as sure to be wanted as can be. */
    private Focus.Chances chances(String name) {
        Focus.Chances own = reading.chances(name);
        return question.request().fields().contains(name)
                ? new Focus.Chances(own.target(), 1, 1, 0, own.features())
                : own;
    }

    private void parts() {
        List<String> by = columns.by();
        columns.values().stream()
                .max(Comparator.comparingDouble(name -> chances(name).explained()))
                .ifPresent(name -> column("value.", name));
        by.stream().findFirst().ifPresent(name -> column("by.", name));
        by.stream().skip(1).findFirst().ifPresent(name -> column("split.", name));
        List<Focus.Chances> all = columns.all().stream().map(this::chances).toList();
        double explained = columns.values().stream()
                .mapToDouble(name -> chances(name).explained())
                .max()
                .orElse(1);
        double causes = by.stream()
                .mapToDouble(name -> chances(name).explaining())
                .max()
                .orElse(1);
        features.put(
                        "value.aside",
                        reading.target()
                                .filter(target -> columns.all().stream()
                                        .map(reading::keeper)
                                        .noneMatch(target.value().name()::equals))
                                .map(target -> reading.sureness())
                                .orElse(0.0))
                .put("pair.likely", Math.log(explained * causes))
                .put(
                        "pair.least-used",
                        all.stream().mapToDouble(Focus.Chances::used).min().orElse(0))
                .put(
                        "pair.target",
                        all.stream().mapToDouble(Focus.Chances::target).max().orElse(0))
                .put(
                        "pair.unusable",
                        all.stream().mapToDouble(Focus.Chances::unusable).max().orElse(0));
    }

    private void column(String part, String name) {
        Focus.Chances chances = chances(name);
        FieldType type = field(name).map(Field::type).orElse(FieldType.NOMINAL);
        features.put(part + "target", chances.target())
                .put(part + "explained", chances.explained())
                .put(part + "explaining", chances.explaining())
                .put(part + "explained-rank", 1 + reading.focus().above(chances.explained(), Focus.Chances::explained))
                .put(
                        part + "explaining-rank",
                        1 + reading.focus().above(chances.explaining(), Focus.Chances::explaining))
                .put(part + "number", type == FieldType.QUANTITATIVE)
                .put(part + "category", type.isCategory())
                .put(part + "time", type == FieldType.TEMPORAL);
        OF_COLUMN.forEach(own -> features.put(part + own, chances.features().get(own)));
    }

    /** Nothing for one that was made for this chart alone. */
    private Optional<Field> field(String name) {
        return reading.table().fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst();
    }

    private void pair() {
        List<String> both = Stream.concat(columns.values().stream().limit(1), columns.by().stream())
                .limit(2)
                .toList();
        if (both.size() < 2 || both.stream().anyMatch(name -> field(name).isEmpty())) {
            return;
        }
        Field first = reading.table().field(both.get(0));
        Field second = reading.table().field(both.get(1));
        double strength = reading.strength(first.name(), second.name());
        Set<String> words = new HashSet<>(Lexicon.parts(first.label()));
        List<String> others = Lexicon.parts(second.label());
        boolean alike =
                reading.families().stream().anyMatch(family -> family.fields().containsAll(both));
        boolean amounts = Stream.of(first, second)
                .allMatch(field -> field.type() == FieldType.QUANTITATIVE && field.min() >= 0 && field.skew() > 2);
        double size = Double.isNaN(found.insight().p())
                ? 0
                : Math.max(strength, found.insight().effect());
        features.put("evidence.strength", strength)
                .put("evidence.rank", 1 + stronger(first, strength))
                .put("evidence.rank-of-cause", 1 + stronger(second, strength))
                .put(
                        "pair.shared-words",
                        others.stream().filter(words::contains).count()
                                / (double) Math.max(words.size(), others.size()))
                .put(
                        "pair.distance",
                        Math.abs(chances(first.name()).features().get("before")
                                - chances(second.name()).features().get("before")))
                .put("pair.spelling", spelling(first.name(), second.name()))
                .put("pair.monotone", reading.correlation(first.name(), second.name()))
                .put(
                        "pair.sizes",
                        first.type() == FieldType.QUANTITATIVE && second.type() == FieldType.QUANTITATIVE
                                ? 1 / (1 + Math.abs(Math.log(Math.abs(first.quantile(HIGH) / second.quantile(HIGH)))))
                                : 0)
                .put("pair.same-unit", !first.unit().isEmpty() && first.unit().equals(second.unit()))
                .put("pair.same-gaps", first.missing() > 0 && first.missing() == second.missing())
                .put(
                        "pair.common-tie",
                        reading.fields().stream()
                                .anyMatch(third -> both.stream()
                                        .allMatch(name ->
                                                reading.tie(name, third.name()).isPresent())))
                .put("pair.alike", alike)
                .put("pair.amounts", amounts)
                .put(
                        "pair.obvious",
                        second.type() != FieldType.TEMPORAL && size > (alike || amounts ? CLOSE : NEARLY_ONE));
        if (columns.by().size() > 1) {
            String split = columns.by().get(1);
            double own = reading.strength(first.name(), split);
            features.put("split.strength", own)
                    .put("split.rank", 1 + stronger(first, own))
                    .put("split.with-cause", reading.strength(columns.by().get(0), split));
        }
    }

    /** The share of the pairs of neighbouring letters in two names that both have. */
    private static double spelling(String some, String other) {
        Set<String> own = letterPairs(some);
        Set<String> others = letterPairs(other);
        long shared = own.stream().filter(others::contains).count();
        return shared / (double) (own.size() + others.size() - shared);
    }

    private static Set<String> letterPairs(String name) {
        String words = " " + String.join(" ", Names.words(name)) + " ";
        return IntStream.range(1, words.length())
                .mapToObj(i -> words.substring(i - 1, i + 1))
                .collect(Collectors.toSet());
    }

    /** How many fields that are not tied to one go with it more strongly than this. */
    private long stronger(Field field, double strength) {
        return reading.fields().stream()
                .filter(other -> reading.strength(field.name(), other.name()) > strength
                        && reading.tie(field.name(), other.name()).isEmpty())
                .count();
    }

    private void evidence(WeighedInsight weighed) {
        Insight insight = found.insight();
        boolean tested = !Double.isNaN(insight.p());
        features.put("evidence.effect", insight.effect())
                .put("evidence.tested", tested)
                .put("evidence.holds", weighed.holds())
                .put("evidence.sureness", tested ? Math.min(MOST_ZEROS, -Math.log10(insight.p())) : 0)
                .put("evidence.rows", weighed.rowShare())
                .put(
                        "evidence.subset",
                        !insight.subset().equals(question.chart().spec().filters()))
                .put("evidence.controlled", !insight.controlled().isEmpty())
                .put("evidence.common-cause", weighed.commonCause().isPresent());
    }

    private void form(WeighedInsight weighed) {
        Detectors.Kind kind = found.kind();
        ChartSpec spec = question.chart().spec();
        List<Field> key = reading.key();
        List<Binding> by = question.by();
        boolean summed = columns.isSummed(question);
        kind.tasks().stream().limit(1).forEach(task -> features.put("form.task", task));
        features.put("form.kind." + kind.wording().id(), true)
                .put("form.topic." + kind.topic(), true)
                .put("form.other-shape", !kind.shapes().contains(reading.shape().value()))
                .put("form.count", columns.values().isEmpty())
                .put("form.causes", columns.by().size())
                .put("form.folded", spec.fold().isPresent())
                .put("form.values", columns.values().size())
                .put("form.summed", summed)
                .put("form.summary", question.isSummary())
                .put(
                        "form.by-key",
                        !key.isEmpty() && key.stream().map(Field::name).allMatch(columns.by()::contains))
                .put("form.filtered", !spec.filters().isEmpty())
                .put(
                        "form.cycle",
                        by.stream()
                                .flatMap(binding -> binding.encoding().unit().stream())
                                .anyMatch(TimeUnit::isCyclic))
                .put("form.mapped-total", weighed.isMap() && summed)
                .put(
                        "form.unsplit",
                        by.size() == 1
                                && by.get(0).isTime()
                                && key.size() == 2
                                && key.get(0).distinct() <= WeighedInsight.FEW_THINGS
                                && key.get(1).name().equals(by.get(0).field().name()));
    }
}
