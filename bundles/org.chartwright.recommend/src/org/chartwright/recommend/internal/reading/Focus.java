package org.chartwright.recommend.internal.reading;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.models.ColumnModels;
import org.chartwright.recommend.internal.models.ColumnPart;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.weights.BuiltInWeight;
import org.chartwright.recommend.internal.weights.Shifts;

/** The target, and the part that each field is likely to play, as the fitted models have them. */
public final class Focus {
    private static final int REASONS = 3;

    /** A feature holds from this value on, and is worth naming if it adds this much to the log-odds. */
    private static final double HOLDS = 0.3;

    private static final double NOTABLE = 0.05;

    /** No other field is quite as important as the target. */
    private static final double BELOW_TARGET = 0.99;

    /** What the user took the trouble to derive is explained with at least this chance. */
    private static final double OWN_FORMULA = 0.8;

    /** The words for features that speak for a target. */
    private static final Map<String, String> CLAUSES = Map.ofEntries(
            Map.entry("word.outcome", "its name says so"),
            Map.entry("name.outcome", "its name says so"),
            Map.entry("name.result", "its name is that of a result"),
            Map.entry("name.target-lead", "its name is the likeliest"),
            Map.entry("word.principal", "it is named as a total or an average"),
            Map.entry("deed", "it says whether something happened"),
            Map.entry("event", "it says whether something happened"),
            Map.entry("stem", "other columns are named after it"),
            Map.entry("last", "it comes last"),
            Map.entry("first", "it comes first"),
            Map.entry("flag", "it has two values"),
            Map.entry("label", "it is the one category among many measures"),
            Map.entry("alone", "it is the only measure"),
            Map.entry("computed", "it is computed from other columns"),
            Map.entry("share-of-hubs", "it goes with several columns that are unrelated to each other"),
            Map.entry("linked", "it goes with another column"),
            Map.entry("hub", "it goes with several columns that are unrelated to each other"));

    /** The chances of a field's parts, and the features that they come from. */
    public record Chances(double target, double explained, double explaining, double unusable, Features features) {
        static final Chances NONE = new Chances(0, 0, 0, 0, new Features());

        /** The chance that it is in a story at all. */
        public double used() {
            return 1 - (1 - explained) * (1 - explaining);
        }
    }

    private final Map<Field, ColumnModels.Described> described = new LinkedHashMap<>();
    private final Features table;
    private final Map<String, Chances> chances = new LinkedHashMap<>();
    private final Optional<Reading.Guess<Field>> target;

    Focus(ColumnFeatures columns, ColumnModels models, Request request, Table rows) {
        table = columns.ofTable();
        columns.all()
                .forEach(
                        (field, features) -> described.put(field, new ColumnModels.Described(field.label(), features)));
        List<Field> fields = List.copyOf(described.keySet());
        List<Features> named = models.named(List.copyOf(described.values()));
        // What was derived from several tables is what they were joined for.
        Optional<Field> joined = fields.stream()
                .filter(field ->
                        request.target().isEmpty() && DataModel.of(rows).isRevenue(field, rows))
                .findFirst();
        double[] targets = request.target()
                .or(() -> joined.map(Field::name))
                .map(name -> fields.stream()
                        .mapToDouble(field -> field.name().equals(name) ? 1 : 0)
                        .toArray())
                .orElseGet(() ->
                        ofMainTable(models.targets(named, Shifts.of(request)::target), fields, DataModel.of(rows)));
        int best = fields.isEmpty() ? -1 : Statistics.highest(targets);
        target = request.target().isPresent()
                ? request.target()
                        .filter(name -> !name.isEmpty())
                        .map(name -> new Reading.Guess<>(rows.field(name), "you chose it"))
                : best < 0
                                || targets[best] == 0
                                || targets[best]
                                        < Model.chance(
                                                Model.logOdds(Math.min(1, BuiltInWeight.TARGET_LEAST.of(request)))
                                                        + Shifts.of(request).threshold())
                        ? Optional.empty()
                        : Optional.of(new Reading.Guess<>(
                                fields.get(best),
                                joined.isPresent()
                                        ? "it is each line's quantity times its price"
                                        : reason(models.of(ColumnPart.TARGET), named.get(best))));
        List<Features> known = ColumnModels.knowing(named, targets);
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Features features = known.get(i);
            ToDoubleFunction<ColumnPart> chance =
                    part -> Model.chance(models.of(part).logOdds(features));
            double least = targets[i] == 1
                    ? 1
                    : field.formula().isPresent() && !Recipes.isAutomatic(field, rows) ? OWN_FORMULA : 0;
            chances.put(
                    field.name(),
                    new Chances(
                            targets[i],
                            Math.max(least, chance.applyAsDouble(ColumnPart.EXPLAINED)),
                            chance.applyAsDouble(ColumnPart.EXPLAINING),
                            least > 0 ? 0 : chance.applyAsDouble(ColumnPart.UNUSABLE),
                            features));
        }
    }

    /** Where the main table has amounts of its own, what it looks up only describes them, and they get its chances. */
    private static double[] ofMainTable(double[] chances, List<Field> fields, DataModel model) {
        double[] own = IntStream.range(0, chances.length)
                .mapToDouble(i -> model.isLookedUp(fields.get(i)) ? 0 : chances[i])
                .toArray();
        double left = Arrays.stream(own).sum();
        double all = Arrays.stream(chances).sum();
        return left > 0
                        && left < all
                        && fields.stream()
                                .anyMatch(field -> !model.isLookedUp(field)
                                        && field.type() == FieldType.QUANTITATIVE
                                        && field.quantity().adds())
                ? Arrays.stream(own).map(chance -> chance * all / left).toArray()
                : chances;
    }

    private static String reason(Model model, Features features) {
        List<String> clauses = model.shifts(features).entrySet().stream()
                .filter(shift -> shift.getValue() > NOTABLE && features.get(shift.getKey()) >= HOLDS)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .flatMap(shift -> Stream.ofNullable(CLAUSES.get(shift.getKey())))
                .distinct()
                .limit(REASONS)
                .toList();
        return clauses.isEmpty() ? "no other column is likelier" : Formats.list(clauses);
    }

    /** What the models were given of each charted field, in the table's order. */
    public Map<Field, ColumnModels.Described> described() {
        return Collections.unmodifiableMap(described);
    }

    /** The features of the table as a whole. */
    public Features table() {
        return table;
    }

    Optional<Reading.Guess<Field>> target() {
        return target;
    }

    Chances of(String name) {
        return chances.getOrDefault(name, Chances.NONE);
    }

    /** How many fields have more of some chance than this. */
    public long above(double value, ToDoubleFunction<Chances> chance) {
        return chances.values().stream()
                .filter(other -> chance.applyAsDouble(other) > value)
                .count();
    }

    double importance(String name) {
        return target.filter(guess -> guess.value().name().equals(name)).isPresent()
                ? 1
                : BELOW_TARGET * of(name).used();
    }

    /** The target's chance; 0 without one. */
    double sureness() {
        return target.map(guess -> of(guess.value().name()).target()).orElse(0.0);
    }
}
