package org.chartwright.recommend.internal.insights;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Interest;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/** Weighs an insight: its interest is a product of named factors. */
public record WeighedInsight(ChartQuestion question, Detectors.Found found) {
    private static final double STRONG = 0.6;
    private static final double CLEAR = 0.3;
    private static final double NEARLY_ONE = 0.88;
    private static final double NEARLY_ONE_GROUPING = 0.87;
    private static final double CLOSE = 0.7;

    /** Up to this many things can each have a line or a panel. */
    public static final int FEW_THINGS = 16;

    /** The tie that makes a question pointless, if one does. Two states of one quantity may be compared. */
    public static Optional<Reading.Tie> tie(ChartQuestion question) {
        if (question.isOnGlobe()) {
            return Optional.empty();
        }
        List<String> names = Stream.concat(question.subject().stream(), question.extras().stream())
                .map(binding -> binding.field().name())
                .toList();
        return names.stream()
                .flatMap(a -> names.stream().flatMap(b -> question.reading().tie(a, b).stream()))
                .filter(tie -> !tie.kind().equals("hierarchy") || !isNested(question, tie))
                .filter(tie -> !tie.kind().equals("states")
                        || question.by().stream()
                                .anyMatch(
                                        by -> by.slot().role() == Slot.Role.POSITION && by.is(FieldType.QUANTITATIVE)))
                .findFirst();
    }

    /** A total may be broken down by a parent and its children. */
    private static boolean isNested(ChartQuestion question, Reading.Tie tie) {
        return question.value()
                        .filter(value -> value.slot().role() == Slot.Role.VALUE
                                && value.aggregate().addsUp()
                                && value.aggregate() != Aggregate.COUNT)
                        .isPresent()
                && question.by().stream()
                        .map(by -> by.field().name())
                        .toList()
                        .equals(List.of(tie.second(), tie.first()));
    }

    public boolean holds() {
        Insight insight = found.insight();
        return Double.isNaN(insight.p()) || question.holds(insight.effect(), insight.p());
    }

    private double weight(BuiltInWeight weight) {
        return weight.of(question.request());
    }

    /** The factors by name, in the order that they are told. */
    private Map<String, Double> factors() {
        Insight insight = found.insight();
        Map<String, Double> factors = new LinkedHashMap<>();
        factors.put("kind", found.kind().weight(question.request()));
        factors.put(
                "shape",
                found.kind().shapes().contains(question.reading().shape().value())
                        ? 1
                        : weight(BuiltInWeight.INTEREST_OTHER_SHAPE));
        factors.put("subject", subject());
        factors.put("grouping", grouping());
        boolean onTarget = question.reading()
                .target()
                .filter(guess -> Stream.concat(
                                question.chart().spec().fields().stream(),
                                question.chart().spec().formulas().isEmpty()
                                                && question.chart().weight().isEmpty()
                                        ? Stream.empty()
                                        : question.chart().columns().stream())
                        .anyMatch(name -> question.reading()
                                .keeper(name)
                                .equals(guess.value().name())))
                .isPresent();
        factors.put(
                "aside",
                onTarget
                                || !question.request().fields().isEmpty()
                                || question.isOnGlobe() && question.value().isEmpty()
                        ? 1
                        : rising(
                                BuiltInWeight.INTEREST_ASIDE,
                                1 - question.reading().sureness()));
        factors.put("obvious", isObvious(onTarget) ? weight(BuiltInWeight.INTEREST_OBVIOUS) : 1);
        factors.put("size", rising(BuiltInWeight.INTEREST_SIZE, Math.sqrt(insight.effect())));
        double rows = Math.sqrt(Math.min(1, (double) insight.rows() / Math.max(1, question.allRows())));
        factors.put(
                "rows",
                insight.subset().equals(question.chart().spec().filters())
                        ? rows
                        : rising(BuiltInWeight.INTEREST_SUBSET, rows));
        commonCause()
                .ifPresent(cause -> factors.put("explained by " + cause, weight(BuiltInWeight.INTEREST_EXPLAINED)));
        factors.put(
                "total",
                isMap()
                                && !question.isOnGlobe()
                                && question.value()
                                        .map(value -> value.aggregate().addsUp())
                                        .orElse(true)
                        ? weight(BuiltInWeight.INTEREST_MAPPED_TOTAL)
                        : 1);
        factors.put("unsplit", mergesFewThings() ? weight(BuiltInWeight.INTEREST_UNSPLIT) : 1);
        for (Binding extra : question.extras()) {
            boolean sized = extra.slot().channel() == Channel.AREA
                    && question.reading().role(extra.field().name()).value() == Reading.Role.SIZE;
            factors.merge(
                    sized ? "sized" : "extra fields",
                    weight(sized ? BuiltInWeight.INTEREST_SIZED : BuiltInWeight.INTEREST_EXTRA),
                    (a, b) -> a * b);
        }
        return factors;
    }

    boolean isMap() {
        return found.kind().tasks().contains(Task.LOCATION);
    }

    private boolean isObvious(boolean onTarget) {
        List<Field> pair =
                question.subject().stream().limit(2).map(Binding::field).toList();
        if (pair.size() < 2
                || Double.isNaN(found.insight().p())
                || question.picked()
                || pair.stream().anyMatch(field -> field.type() == FieldType.TEMPORAL)) {
            return false;
        }
        Reading reading = question.reading();
        boolean alike = pair.stream()
                .allMatch(field -> reading.families().stream()
                                .anyMatch(family -> family.fields().size() > 2
                                        && family.fields().contains(field.name()))
                        && field.type() == FieldType.QUANTITATIVE);
        boolean amounts = pair.stream()
                .allMatch(field -> reading.role(field.name()).value() == Reading.Role.MEASURE
                        && field.min() >= 0
                        && field.skew() > 2
                        && (field.integral() || field.quantity().adds() || field.quantile(0.1) == 0));
        double strength = Math.max(
                reading.strength(pair.get(0).name(), pair.get(1).name()),
                found.insight().effect());
        return (alike || amounts) && strength > CLOSE
                || !onTarget
                        && strength
                                > (pair.stream().allMatch(field -> field.type() == FieldType.QUANTITATIVE)
                                        ? NEARLY_ONE
                                        : NEARLY_ONE_GROUPING);
    }

    private double rising(BuiltInWeight floor, double share) {
        return weight(floor) + (1 - weight(floor)) * share;
    }

    private double importance(Binding binding) {
        return weight(binding, question.reading()::importance);
    }

    private double standing(Binding binding) {
        return weight(binding, question.reading()::standing);
    }

    private double weight(Binding binding, ToDoubleFunction<String> own) {
        String name = binding.field().name();
        return question.chart()
                .spec()
                .fold()
                .filter(fold -> fold.value().equals(name) || fold.key().equals(name))
                .map(fold -> fold.key().equals(name)
                        ? 1
                        : weight(isAlongKey() ? BuiltInWeight.INTEREST_FAMILY : BuiltInWeight.INTEREST_LOOSE_FAMILY)
                                * fold.columns().stream()
                                        .mapToDouble(column -> best(column, own))
                                        .max()
                                        .orElse(0))
                .orElseGet(() -> question.request().fields().contains(name) ? 1 : best(name, own));
    }

    /** A field that was derived for one chart weighs as the best of those behind it, and at least as a category. */
    private double best(String name, ToDoubleFunction<String> own) {
        List<String> known = question.known(name);
        return known.contains(name)
                ? own.applyAsDouble(name)
                : known.stream().mapToDouble(own).reduce(weight(BuiltInWeight.OUTCOME_CATEGORY), Math::max);
    }

    /** Whether like columns are shown for each row of a summary, along their own periods, or as a battery. */
    private boolean isAlongKey() {
        List<String> by =
                question.by().stream().map(binding -> binding.field().name()).toList();
        List<Field> key = question.reading().key();
        return question.value().isEmpty()
                || !question.chart().spec().formulas().isEmpty()
                || !key.isEmpty() && key.stream().map(Field::name).allMatch(by::contains)
                || !by.isEmpty()
                        && question.by().get(0).isTime()
                        && (key.size() < 2 || !key.contains(question.by().get(0).field()));
    }

    /** What is explained. The target keeps its weight where it only colours two of its drivers. */
    private double subject() {
        if (question.isOnGlobe() && question.value().isEmpty()) {
            return weight(BuiltInWeight.INTEREST_EVENTS);
        }
        if (question.by().stream().skip(1).anyMatch(question::isTarget)
                || question.outcome().filter(question::isTarget).isPresent()) {
            return 1;
        }
        if (question.value().isPresent()
                || question.by().size() > 1 && question.outcome().isPresent()) {
            return standing(question.outcome().orElseThrow());
        }
        Reading reading = question.reading();
        return switch (reading.shape().value()) {
            case SURVEY -> question.outcome().map(this::standing).orElse(weight(BuiltInWeight.INTEREST_RECORDS));
            case EVENTS -> weight(BuiltInWeight.INTEREST_EVENTS);
            case RECORDS -> weight(BuiltInWeight.INTEREST_RECORDS);
            default -> weight(BuiltInWeight.INTEREST_ROWS);
        };
    }

    /** A field's own spread has no grouping, and must stand on its importance once more. */
    private double grouping() {
        if (isMap()) {
            return 1;
        }
        if (question.item().isPresent()
                && question.subject().size() == 2
                && question.reading()
                        .tie(
                                question.subject().get(0).field().name(),
                                question.subject().get(1).field().name())
                        .isPresent()) {
            // Two states of one quantity are by the things that changed.
            return rising(
                    BuiltInWeight.INTEREST_GROUPING, importance(question.item().get()));
        }
        return question.by().isEmpty()
                ? question.value().map(this::standing).orElse(0.0)
                : rising(
                        BuiltInWeight.INTEREST_GROUPING,
                        question.by().stream()
                                .filter(binding -> question.by().size() == 1
                                        || question.outcome()
                                                .filter(binding::equals)
                                                .isEmpty())
                                .limit(Cloud.isContinuous(question.by().get(0)) ? 1 : 2)
                                .mapToDouble(this::importance)
                                .average()
                                .orElse(1));
    }

    public Optional<String> commonCause() {
        List<Binding> subject = question.subject();
        return subject.size() != 2
                        || Double.isNaN(found.insight().p())
                        || subject.get(1).is(FieldType.TEMPORAL)
                        || !found.insight().controlled().isEmpty()
                ? Optional.empty()
                : question.reading()
                        .commonCause(
                                subject.get(0).field().name(),
                                subject.get(1).field().name());
    }

    private boolean mergesFewThings() {
        List<Field> key = question.reading().key();
        return question.by().size() == 1
                && question.by().get(0).isTime()
                && key.size() == 2
                && key.get(0).distinct() <= FEW_THINGS
                && key.get(1).name().equals(question.by().get(0).field().name());
    }

    /** The product of the factors, before any idiom is chosen. */
    public double degree() {
        return factors().values().stream().reduce(1.0, (a, b) -> a * b);
    }

    /** The interest as an idiom shows it, which may be made for another task first. */
    public Interest told(boolean firstTask) {
        Map<String, Double> factors = factors();
        factors.put("later task", firstTask ? 1 : weight(BuiltInWeight.INTEREST_LATER_TASK));
        Insight insight = found.insight();
        String name = found.kind().wording().name();
        String start = Double.isNaN(insight.p())
                ? Formats.capitalise(name) + ", which needs no test"
                : (insight.effect() >= STRONG ? "A strong " : insight.effect() >= CLEAR ? "A clear " : "A slight ")
                        + name + ", beyond chance among " + Formats.count(question.trials(), "question");
        return new Interest(
                Math.min(1, factors.values().stream().reduce(1.0, (a, b) -> a * b)),
                start + " (effect " + Formats.fixed(insight.effect(), 2) + "): "
                        + factors.entrySet().stream()
                                .filter(factor -> factor.getValue() != 1
                                        || factor.getKey().equals("kind"))
                                .map(factor -> factor.getKey() + " " + Formats.fixed(factor.getValue(), 2))
                                .collect(Collectors.joining(" × "))
                        + ".");
    }
}
