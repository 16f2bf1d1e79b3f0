package org.chartwright.recommend.internal.taste;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.core.Ids;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.recommend.Insight;

/** The traits of a chart that a user may have a taste for. They mean the same in every table. */
public final class Traits {
    /** A taste moves a chart by at most so many points. */
    private static final double MOST = 40;

    /** Of like columns side by side, none is a trait. */
    private static final int MOST_FIELDS = 3;

    /** What a trait is about. */
    public enum Sort {
        IDIOM,
        FINDING,
        FIELD
    }

    /** A chart type, a kind of insight, or a column's name in lower case. */
    public record Trait(Sort sort, String name) {
        /** Its name in a request and in a file. */
        public String key() {
            return Ids.of(sort) + "." + name;
        }

        /** As a plural, such as "charts of price". */
        public String phrase() {
            return switch (sort) {
                case IDIOM -> name.replace('-', ' ') + " charts";
                case FINDING -> "findings of the kind “" + name.replace('-', ' ') + "”";
                case FIELD -> "charts of " + name;
            };
        }
    }

    private Traits() {}

    public static List<Trait> of(Chart chart, Optional<Insight> insight) {
        return Stream.concat(Stream.of(new Trait(Sort.IDIOM, chart.type().id())), of(insight, chart.columns()).stream())
                .toList();
    }

    /** Those that a story has before it has an idiom. */
    public static List<Trait> of(Optional<Insight> insight, List<String> columns) {
        return Stream.concat(
                        insight.map(found -> new Trait(Sort.FINDING, found.kind())).stream(),
                        columns.stream()
                                .filter(any -> columns.size() <= MOST_FIELDS)
                                .map(name -> new Trait(Sort.FIELD, String.join(" ", Names.words(name)))))
                .distinct()
                .toList();
    }

    public static double points(Map<String, Double> leanings, List<Trait> traits) {
        return Math.max(
                -MOST,
                Math.min(
                        MOST,
                        traits.stream()
                                .mapToDouble(trait -> leanings.getOrDefault(trait.key(), 0.0))
                                .sum()));
    }

    /** Names the two traits that did most for those points. */
    public static String reason(Map<String, Double> leanings, List<Trait> traits) {
        double sign = Math.signum(points(leanings, traits));
        ToDoubleFunction<Trait> share = trait -> sign * leanings.getOrDefault(trait.key(), 0.0);
        return (sign > 0 ? "You have often chosen " : "You have often passed over ")
                + Formats.list(traits.stream()
                        .filter(trait -> share.applyAsDouble(trait) > 0)
                        .sorted(Comparator.comparingDouble(share).reversed())
                        .limit(2)
                        .map(Trait::phrase)
                        .toList())
                + ".";
    }
}
