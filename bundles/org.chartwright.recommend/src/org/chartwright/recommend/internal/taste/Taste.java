package org.chartwright.recommend.internal.taste;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.core.UserFolder;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;

/**
 * What a user's choices say of their taste: for each trait, how much more often it was chosen than its share of the
 * charts on show would give. Only what passes chance counts, so stray clicks change little. Immutable.
 *
 * @param on whether it learns, and is used
 */
public record Taste(boolean on, long choices, Map<Traits.Trait, Tally> tallies) {
    public static final Taste NONE = new Taste(true, 0, Map.of());

    private static final String FORMAT = "chartwright-taste";
    private static final int VERSION = 1;

    /** What is left of all earlier choices after each new one, so that a taste can change. */
    private static final double MEMORY = 0.99;

    /** A surplus counts from so many of its standard deviations on. */
    private static final double CHANCE = 1.5;

    /** The variance of the choices that are assumed before any is made, and that favoured nothing. */
    private static final double PRIOR = 1;

    private static final double POINTS = 20;
    private static final double MOST_POINTS = 25;
    private static final int MOST_TRAITS = 500;

    /** What a user did with a chart, and how much that says for it. */
    public enum Choice {
        KEPT(1),
        EDITED(0.5),
        DISMISSED(-1);

        private final double weight;

        Choice(double weight) {
            this.weight = weight;
        }
    }

    /** The choices of a trait less those that chance would give, and the variance of that. */
    public record Tally(double surplus, double variance) {
        double points() {
            double beyond = Math.max(0, Math.abs(surplus) - CHANCE * Math.sqrt(variance));
            return Math.copySign(Math.min(MOST_POINTS, POINTS * beyond / (variance + PRIOR)), surplus);
        }
    }

    public Taste {
        tallies = Map.copyOf(tallies);
    }

    /** After a choice of one among the charts on show. */
    public Taste after(Choice choice, Recommendation chosen, List<Recommendation> shown) {
        if (!on) {
            return this;
        }
        Map<Traits.Trait, Tally> next = new HashMap<>();
        tallies.forEach(
                (trait, old) -> next.put(trait, new Tally(MEMORY * old.surplus, MEMORY * MEMORY * old.variance)));
        List<Traits.Trait> own = Traits.of(chosen.chart(), chosen.insight());
        shown.stream()
                .flatMap(chart -> Traits.of(chart.chart(), chart.insight()).stream())
                .collect(Collectors.groupingBy(trait -> trait, Collectors.counting()))
                .forEach((trait, count) -> {
                    double share = count / (double) shown.size();
                    next.merge(
                            trait,
                            new Tally(
                                    choice.weight * ((own.contains(trait) ? 1 : 0) - share),
                                    choice.weight * choice.weight * share * (1 - share)),
                            (old, more) -> new Tally(old.surplus + more.surplus, old.variance + more.variance));
                });
        return new Taste(
                true,
                choices + 1,
                next.entrySet().stream()
                        .sorted(Comparator.comparingDouble(
                                        (Map.Entry<Traits.Trait, Tally> entry) -> -entry.getValue().variance)
                                .thenComparing(entry -> entry.getKey().key()))
                        .limit(MOST_TRAITS)
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public Taste switched(boolean to) {
        return new Taste(to, choices, tallies);
    }

    public Taste forgotten() {
        return NONE.switched(on);
    }

    /** The points of the traits that have any, the most liked first. */
    public Map<Traits.Trait, Double> points() {
        Map<Traits.Trait, Double> points = new LinkedHashMap<>();
        tallies.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue().points()) >= 1)
                .sorted(Comparator.comparingDouble((Map.Entry<Traits.Trait, Tally> entry) ->
                                -entry.getValue().points())
                        .thenComparing(entry -> entry.getKey().key()))
                .forEach(entry -> points.put(entry.getKey(), entry.getValue().points()));
        return points;
    }

    public Request applyTo(Request request) {
        return request.withLeanings(points().entrySet().stream()
                .filter(any -> on)
                .collect(Collectors.toMap(entry -> entry.getKey().key(), Map.Entry::getValue)));
    }

    /** Where the workbench keeps it. */
    public static Path file() {
        return UserFolder.path().resolve("taste.json");
    }

    /** {@link #NONE} if there is no such file. */
    public static Taste read(Path file) {
        if (!Files.exists(file)) {
            return NONE;
        }
        JsonObject json = Json.read(file);
        try {
            if (!Json.text(json, "format").equals(FORMAT)) {
                throw new DataException("Its format is not " + FORMAT + ".");
            }
            Json.checkVersion(json, VERSION, "taste file");
            Map<Traits.Trait, Tally> tallies = new HashMap<>();
            for (JsonElement element : Json.items(json, "traits")) {
                JsonObject item = Json.object(element, "A trait");
                tallies.put(
                        new Traits.Trait(
                                Ids.parse(Traits.Sort.class, "sort", Json.text(item, "sort")), Json.text(item, "name")),
                        new Tally(Json.number(item, "surplus", 0), Math.max(0, Json.number(item, "variance", 0))));
            }
            return new Taste(
                    !Json.find(json, "on").equals(Optional.of("false")),
                    (long) Json.number(json, "choices", 0),
                    tallies);
        } catch (DataException | UsageException e) {
            throw new DataException(file + ": " + e.getMessage(), e);
        }
    }

    public void write(Path file) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        json.addProperty("on", on);
        json.addProperty("choices", choices);
        json.add(
                "traits",
                Json.array(
                        tallies.entrySet().stream()
                                .sorted(Comparator.comparing(
                                        entry -> entry.getKey().key()))
                                .toList(),
                        entry -> {
                            JsonObject item = Json.object(Map.of(
                                    "sort",
                                    Ids.of(entry.getKey().sort()),
                                    "name",
                                    entry.getKey().name()));
                            item.add("surplus", Json.number(entry.getValue().surplus));
                            item.add("variance", Json.number(entry.getValue().variance));
                            return item;
                        }));
        AtomicFile.write(file, Json.format(json).getBytes(StandardCharsets.UTF_8));
    }
}
