package org.chartwright.fitting;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.chartwright.core.Json;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.models.Trees;

/**
 * Fits a {@link Model} with XGBoost: lines and trees each by themselves, and then their average.
 *
 * @param lines the share of the lines in that average
 * @param penalty on the squares of their slopes, for features of equal spread
 * @param falls whether more of a feature may only lower the trees' result
 */
record Boosting(
        double lines, double penalty, int trees, int depth, double leastWeight, Predicate<String> falls, long seed) {
    private static final int LINE_ROUNDS = 80;
    private static final double STEP = 0.05;
    private static final double SHARE_OF_ROWS = 0.8;
    private static final double SHARE_OF_FEATURES = 0.3;
    private static final double LEAF_PENALTY = 5;

    /** A feature that fewer tables have is left out. */
    private static final int FEWEST_TABLES = 5;

    private static final double TOLERANCE = 1e-3;

    /** The slopes of a logistic regression, and its constant. */
    record Slopes(double base, double[] slopes) {}

    Model fit(List<Example> examples) {
        Map<String, Set<String>> tables = new TreeMap<>();
        examples.forEach(example -> example.features()
                .all()
                .keySet()
                .forEach(name ->
                        tables.computeIfAbsent(name, key -> new HashSet<>()).add(example.table())));
        List<String> names = tables.entrySet().stream()
                .filter(entry -> entry.getValue().size() >= FEWEST_TABLES)
                .map(Map.Entry::getKey)
                .toList();
        List<float[]> rows =
                examples.stream().map(example -> example.features().in(names)).toList();
        float[] middles = new float[names.size()];
        float[] spreads = new float[names.size()];
        for (int i = 0; i < middles.length; i++) {
            int at = i;
            double[] values =
                    rows.stream().mapToDouble(row -> Model.tamed(row[at])).toArray();
            middles[i] = (float) Statistics.mean(values);
            spreads[i] = (float) Math.max(TOLERANCE, Statistics.deviation(values));
        }
        Slopes straight = lines == 0
                ? new Slopes(0, new double[names.size()])
                : slopes(
                        examples,
                        rows.stream()
                                .map(row -> {
                                    float[] even = new float[row.length];
                                    IntStream.range(0, row.length)
                                            .forEach(i ->
                                                    even[i] = (float) (Model.tamed(row[i]) - middles[i]) / spreads[i]);
                                    return even;
                                })
                                .toList(),
                        penalty);
        return new Model(
                names,
                lines * straight.base,
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Model.Line(middles[i], (float) (lines * straight.slopes[i] / spreads[i])))
                        .toList(),
                lines == 1 ? Trees.NONE : trees(examples, rows, names));
    }

    /** XGBoost scales the penalty of a linear booster by the sum of the weights. */
    static Slopes slopes(List<Example> examples, List<float[]> rows, double penalty) {
        try {
            DMatrix matrix = matrix(examples, rows);
            Booster booster = train(
                    matrix,
                    LINE_ROUNDS,
                    Map.of(
                            "booster",
                            "gblinear",
                            "updater",
                            "coord_descent",
                            "eta",
                            1,
                            "lambda",
                            penalty
                                    / examples.stream()
                                            .mapToDouble(Example::weight)
                                            .sum()));
            JsonObject json = Json.parse(booster.getModelDump("", false, "json")[0], "XGBoost's lines");
            matrix.dispose();
            return new Slopes(
                    Json.items(json, "bias").get(0).getAsDouble(),
                    Json.items(json, "weight").stream()
                            .mapToDouble(JsonElement::getAsDouble)
                            .toArray());
        } catch (XGBoostError e) {
            throw new IllegalStateException(e);
        }
    }

    private Trees trees(List<Example> examples, List<float[]> rows, List<String> names) {
        try {
            DMatrix matrix = matrix(examples, rows);
            Booster booster = train(
                    matrix,
                    trees,
                    Map.of(
                            "tree_method", "hist",
                            "max_bin", 64,
                            "max_depth", depth,
                            "eta", STEP,
                            "subsample", SHARE_OF_ROWS,
                            "colsample_bynode", SHARE_OF_FEATURES,
                            "min_child_weight", leastWeight,
                            "lambda", LEAF_PENALTY,
                            "seed", seed,
                            "monotone_constraints",
                                    names.stream()
                                            .map(name -> falls.test(name) ? "-1" : "0")
                                            .collect(Collectors.joining(",", "(", ")"))));
            List<Trees.Node> nodes = new ArrayList<>();
            int[] roots = Arrays.stream(booster.getModelDump("", true, "json"))
                    .mapToInt(tree -> add(Json.parse(tree, "XGBoost's tree"), nodes))
                    .toArray();
            Trees own = new Trees(roots, nodes);
            float[][] theirs = booster.predict(matrix, true);
            matrix.dispose();
            if (IntStream.range(0, rows.size())
                    .anyMatch(i -> Math.abs(own.sum(rows.get(i)) / (1 - lines)
                                    + examples.get(i).offset()
                                    - theirs[i][0])
                            > TOLERANCE)) {
                throw new IllegalStateException("The product does not read the trees as XGBoost does.");
            }
            return own;
        } catch (XGBoostError e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds a node after its children, and gives its place. */
    private int add(JsonObject node, List<Trees.Node> nodes) {
        if (node.has("leaf")) {
            nodes.add(new Trees.Node(-1, 0, 0, 0, (float) ((1 - lines) * Json.number(node, "leaf", 0))));
            return nodes.size() - 1;
        }
        List<JsonObject> children = Json.items(node, "children").stream()
                .map(JsonElement::getAsJsonObject)
                .sorted(Comparator.comparing(child -> Json.number(child, "nodeid", 0) != Json.number(node, "yes", 0)))
                .toList();
        int below = add(children.get(0), nodes);
        int above = add(children.get(1), nodes);
        double share = Json.number(children.get(0), "cover", 0) / Json.number(node, "cover", 1);
        nodes.add(new Trees.Node(
                Integer.parseInt(Json.text(node, "split").substring(1)),
                (float) Json.number(node, "split_condition", 0),
                below,
                above,
                (float) (share * nodes.get(below).value()
                        + (1 - share) * nodes.get(above).value())));
        return nodes.size() - 1;
    }

    /** One thread, so that the result does not depend on the machine. */
    private static Booster train(DMatrix matrix, int rounds, Map<String, Object> own) throws XGBoostError {
        Map<String, Object> settings = new HashMap<>(own);
        settings.put("objective", "binary:logistic");
        settings.put("base_score", 0.5);
        settings.put("nthread", 1);
        return XGBoost.train(matrix, settings, rounds, Map.of(), null, null);
    }

    private static DMatrix matrix(List<Example> examples, List<float[]> rows) throws XGBoostError {
        int width = rows.get(0).length;
        float[] cells = new float[rows.size() * width];
        IntStream.range(0, rows.size()).forEach(i -> System.arraycopy(rows.get(i), 0, cells, i * width, width));
        DMatrix matrix = new DMatrix(cells, rows.size(), width, Float.NaN);
        matrix.setLabel(column(examples, Example::truth));
        matrix.setWeight(column(examples, Example::weight));
        matrix.setBaseMargin(column(examples, Example::offset));
        return matrix;
    }

    private static float[] column(List<Example> examples, ToDoubleFunction<Example> value) {
        float[] column = new float[examples.size()];
        IntStream.range(0, column.length).forEach(i -> column[i] = (float) value.applyAsDouble(examples.get(i)));
        return column;
    }
}
