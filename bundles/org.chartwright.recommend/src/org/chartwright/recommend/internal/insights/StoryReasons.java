package org.chartwright.recommend.internal.insights;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.chartwright.data.Formats;

/** Says in words what raised and what lowered the chance of a story. */
final class StoryReasons {
    /** A smaller shift of the log-odds is not worth naming. */
    private static final double NOTABLE = 0.15;

    private StoryReasons() {}

    /**
     * Features are summed by what they are about. That of the table is the same for all its charts, and is left out.
     */
    static String of(double chance, Map<String, Double> shifts, double lostAsJunk, StoryColumns columns) {
        Map<String, String> topics = Map.of(
                "value",
                        columns.values().isEmpty()
                                ? "only counting rows"
                                : (columns.values().size() > 2 ? "like columns" : Formats.list(columns.values()))
                                        + " as the subject",
                "by",
                        columns.by().isEmpty()
                                ? "comparing with nothing"
                                : "looking by " + columns.by().get(0),
                "split",
                        columns.by().size() < 2
                                ? "having no third field"
                                : "adding " + columns.by().get(1),
                "pair", columns.all().size() < 2 ? "the choice of field" : "these fields together",
                "evidence", "the strength of the evidence",
                "form", "this kind of question");
        Map<String, Double> sums = new TreeMap<>();
        if (lostAsJunk > 1) {
            sums.put("that it may be true by definition, or of an id", -lostAsJunk);
        }
        shifts.forEach((name, shift) -> Optional.ofNullable(topics.get(name.substring(0, name.indexOf('.'))))
                .ifPresent(topic -> sums.merge(topic, shift, Double::sum)));
        return "The chance that an analyst would show it is " + Math.round(100 * chance) + "%."
                + side(" For it: ", sums, 1) + side(" Against it: ", sums, -1);
    }

    private static String side(String start, Map<String, Double> sums, int sign) {
        List<String> topics = sums.entrySet().stream()
                .filter(sum -> sign * sum.getValue() > NOTABLE)
                .sorted(Comparator.comparingDouble(sum -> -sign * sum.getValue()))
                .limit(2)
                .map(Map.Entry::getKey)
                .toList();
        return topics.isEmpty() ? "" : start + String.join(", and ", topics) + ".";
    }
}
