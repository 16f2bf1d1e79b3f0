package org.chartwright.recommend.internal.reading;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/** Weighs the clues into a target, and into an importance for every other field. */
final class Focus {
    private static final int REASONS = 3;
    private static final int MANY_LEVELS = 30;

    private final Map<String, Double> points = new HashMap<>();
    private final Map<String, Double> importances = new HashMap<>();
    private final Map<String, Double> standings = new HashMap<>();
    private final Optional<Reading.Guess<Field>> target;
    private final double sureness;

    Focus(
            Clues clues,
            List<Field> fields,
            Layout layout,
            Function<String, Reading.Role> roles,
            Request request,
            Table table) {
        Map<Field, List<Clues.Clue>> found = new LinkedHashMap<>();
        fields.stream().filter(clues::mayBeTarget).forEach(field -> found.put(field, clues.of(field)));
        ToDoubleFunction<Clues.Clue> worth =
                clue -> clue.degree() * clue.weight().of(request);
        found.forEach((field, all) ->
                points.put(field.name(), all.stream().mapToDouble(worth).sum()));
        Optional<Field> best =
                found.keySet().stream().max(Comparator.comparingDouble(field -> points.get(field.name())));
        target = request.target().isPresent()
                ? request.target()
                        .filter(name -> !name.isEmpty())
                        .map(name -> new Reading.Guess<>(table.field(name), "you chose it"))
                : best.filter(field -> points.get(field.name()) >= BuiltInWeight.TARGET_THRESHOLD.of(request))
                        .map(field -> new Reading.Guess<>(
                                field,
                                Formats.list(found.get(field).stream()
                                        .filter(clue -> worth.applyAsDouble(clue) > 0
                                                && !clue.reason().isEmpty())
                                        .sorted(Comparator.comparingDouble(worth)
                                                .reversed())
                                        .limit(REASONS)
                                        .map(Clues.Clue::reason)
                                        .toList())));
        double top = Math.max(
                BuiltInWeight.TARGET_THRESHOLD.of(request),
                best.map(field -> points.get(field.name())).orElse(0.0));
        double second = points.values().stream()
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .findFirst()
                .orElse(0.0);
        sureness = target.isEmpty()
                ? 0
                : request.target().isPresent()
                        ? 1
                        : Math.min(
                                1,
                                (top - Math.max(BuiltInWeight.TARGET_THRESHOLD.of(request), second))
                                        / BuiltInWeight.TARGET_SURE.of(request));
        for (Field field : fields) {
            // A guess leaves room for a close second; the user's word does not.
            double near = request.target().isPresent()
                    ? 0
                    : Math.exp((points(field.name()) - top) / BuiltInWeight.IMPORTANCE_REACH.of(request));
            DoubleUnaryOperator raised =
                    least -> Math.max(least, least + (BuiltInWeight.IMPORTANCE_SECOND.of(request) - least) * near);
            Reading.Role role = roles.apply(field.name());
            BuiltInWeight base =
                    clues.isFollowUp(field) ? BuiltInWeight.IMPORTANCE_MINOR : base(field, role, layout, table.rows());
            importances.put(field.name(), raised.applyAsDouble(base.of(request)));
            boolean given = base == BuiltInWeight.IMPORTANCE_MINOR
                    || Lexicon.PERSONAL.in(field.name())
                    || role == Reading.Role.PLACE
                    || !role.isMeasure() && !field.name().contains("?") && Lexicon.TRAIT.in(field.name());
            standings.put(
                    field.name(),
                    raised.applyAsDouble((given && role != Reading.Role.SIZE
                                    ? BuiltInWeight.OUTCOME_GIVEN
                                    : role.isMeasure() ? BuiltInWeight.OUTCOME_MEASURE : BuiltInWeight.OUTCOME_CATEGORY)
                            .of(request)));
        }
        target.ifPresent(guess -> Stream.of(importances, standings)
                .forEach(all -> all.put(guess.value().name(), 1.0)));
        // A rate per head matters nearly as much as its count, and the user's own formula as much as a second target.
        double close = BuiltInWeight.IMPORTANCE_SECOND.of(request);
        fields.stream()
                .filter(field -> field.formula().isPresent()
                        && (field.quantity().ratio().isPresent() || !Recipes.isAutomatic(field, table)))
                .forEach(field -> Stream.of(importances, standings)
                        .forEach(all -> all.merge(
                                field.name(),
                                close
                                        * (Recipes.isAutomatic(field, table)
                                                ? all.getOrDefault(
                                                        field.inputs().get(0).name(), 0.0)
                                                : 1),
                                Math::max)));
    }

    private static BuiltInWeight base(Field field, Reading.Role role, Layout layout, long rows) {
        String name = field.name();
        if (layout.key().contains(field)
                || layout.label().equals(Optional.of(field))
                || layout.time().equals(Optional.of(field))
                || role == Reading.Role.STEP) {
            return BuiltInWeight.IMPORTANCE_KEY;
        }
        boolean category = field.type().isCategory();
        if (role == Reading.Role.RANK
                || role == Reading.Role.TIME
                || role == Reading.Role.NAME
                || role == Reading.Role.COORDINATE
                || Lexicon.COMPANION.in(name)
                || field.missing() > rows / 2
                || category
                        && field.distinct() > MANY_LEVELS
                        && (field.distinct() > rows / 2
                                || Lexicon.NAME.within(name)
                                        && !Lexicon.LEADING.in(name)
                                        && field.distinct() > rows / MANY_LEVELS * 2)) {
            return BuiltInWeight.IMPORTANCE_MINOR;
        }
        if (role.isMeasure()) {
            return BuiltInWeight.IMPORTANCE_MEASURE;
        }
        if (role == Reading.Role.PLACE || Lexicon.LEADING.in(name) || role == Reading.Role.CALENDAR_PART) {
            return BuiltInWeight.IMPORTANCE_LEADING;
        }
        return category && field.distinct() > MANY_LEVELS
                ? BuiltInWeight.IMPORTANCE_MANY
                : BuiltInWeight.IMPORTANCE_CATEGORY;
    }

    Optional<Reading.Guess<Field>> target() {
        return target;
    }

    /** How much speaks for a field as the target; minus infinity if it cannot be one. */
    double points(String name) {
        return points.getOrDefault(name, Double.NEGATIVE_INFINITY);
    }

    double importance(String name) {
        return importances.getOrDefault(name, 0.0);
    }

    double standing(String name) {
        return standings.getOrDefault(name, 0.0);
    }

    double sureness() {
        return sureness;
    }
}
