package org.chartwright.recommend.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.models.Features;

/**
 * What a user's weights add to the log-odds of the fitted models, for each feature that holds. A weight that the models
 * replaced becomes such a shift, by how far the user had moved it.
 *
 * @param targets by a column's feature
 * @param stories by an answer's feature
 * @param overlaps the points lost for each unit of a feature of a chart's place
 * @param migrated the keys of the replaced weights that still act
 * @param lapsed the keys of those that no feature stands for
 */
public record Shifts(
        Map<String, Double> targets,
        Map<String, Double> stories,
        Map<String, Double> overlaps,
        List<String> migrated,
        List<String> lapsed) {
    public static final String TARGET = "shift.target.";
    public static final String STORY = "shift.story.";

    /** No column has this feature. Its shift moves the least chance of a target. */
    static final String THRESHOLD = "threshold";

    private static final Shifts NONE = new Shifts(Map.of(), Map.of(), Map.of(), List.of(), List.of());

    /** A factor of 0 is taken as this, which has a logarithm. */
    private static final double LEAST_FACTOR = 1e-6;

    public static Shifts of(Request request) {
        if (request.weights().weights().isEmpty()) {
            return NONE;
        }
        Shifts shifts =
                new Shifts(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
        keys(request)
                .forEach(key -> shifts.add(
                        key, request.weights().weight(request.method(), key).orElseThrow()));
        return shifts;
    }

    /** The keys of all the weights that apply to a request. */
    public static List<String> keys(Request request) {
        return Stream.of("", request.method())
                .flatMap(method -> request.weights().weights().getOrDefault(method, Map.of()).keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private void add(String key, double value) {
        if (key.startsWith(TARGET)) {
            targets.merge(key.substring(TARGET.length()), value, Double::sum);
        } else if (key.startsWith(STORY)) {
            stories.merge(key.substring(STORY.length()), value, Double::sum);
        }
        ReplacedWeight.find(key).ifPresent(old -> {
            (old.feature().isEmpty() ? lapsed : migrated).add(key);
            if (!old.feature().isEmpty()) {
                // An interest is the root of a chance, so its factor counts twice.
                switch (old.effect()) {
                    case TARGET -> targets.merge(old.feature(), value - old.released(), Double::sum);
                    case STORY ->
                        stories.merge(
                                old.feature(),
                                2 * Math.log(Math.max(LEAST_FACTOR, value / old.released())),
                                Double::sum);
                    case OVERLAP -> overlaps.merge(old.feature(), value - old.released(), Double::sum);
                }
            }
        });
    }

    public double target(Features column) {
        return sum(targets, column, 1);
    }

    /** What is added to the log-odds that a target needs. */
    public double threshold() {
        return targets.getOrDefault(THRESHOLD, 0.0);
    }

    public double story(Features answer) {
        return sum(stories, answer, 1);
    }

    public double overlap(Features place) {
        return sum(overlaps, place, Double.POSITIVE_INFINITY);
    }

    private static double sum(Map<String, Double> shifts, Features features, double most) {
        double sum = 0;
        for (Map.Entry<String, Double> shift : shifts.entrySet()) {
            double product = shift.getValue();
            for (String name : shift.getKey().split(" ")) {
                product *= name.startsWith("-")
                        ? 1 - Math.min(1, features.get(name.substring(1)))
                        : Math.max(-most, Math.min(most, features.get(name)));
            }
            sum += product;
        }
        return sum;
    }

    /** What became of the replaced weights. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!migrated.isEmpty()) {
            notes.add("Fitted models have replaced " + Formats.list(migrated)
                    + " in the weights. Your change from the earlier default now shifts their result.");
        }
        if (!lapsed.isEmpty()) {
            notes.add("Ignored in the weights: fitted models have replaced " + Formats.list(lapsed)
                    + ". Keys that start with " + TARGET + " or " + STORY + " steer them.");
        }
        return notes;
    }
}
