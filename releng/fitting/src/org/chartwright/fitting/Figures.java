package org.chartwright.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Sums up how some lists stand to their labels. */
final class Figures {
    private static final int FIRST = 5;

    private final Map<String, int[]> counts = new LinkedHashMap<>();

    Figures(List<Label> labels, List<Listed> lists) {
        for (int i = 0; i < labels.size(); i++) {
            add(labels.get(i), lists.get(i));
        }
    }

    private void add(Label label, Listed list) {
        List<Shown> charts = list.charts();
        for (int story = 0; story < label.stories().size(); story++) {
            int own = story;
            count(
                    "stories",
                    charts.stream().anyMatch(chart -> chart.grade().told().contains(own)));
            count(
                    "five",
                    charts.stream()
                            .limit(FIRST)
                            .anyMatch(chart -> chart.grade().told().contains(own)));
        }
        count("lead", !charts.isEmpty() && list.tellsNew(0, 1));
        for (int i = 0; i < charts.size(); i++) {
            count("useful", list.tellsNew(i, 2));
            count("junk", charts.get(i).grade().junk());
        }
        if (!label.outcome().isEmpty()) {
            count("target", label.outcome().contains(Label.key(list.target())));
        }
    }

    private void count(String figure, boolean holds) {
        int[] own = counts.computeIfAbsent(figure, key -> new int[2]);
        own[0] += holds ? 1 : 0;
        own[1]++;
    }

    @Override
    public String toString() {
        return counts.entrySet().stream()
                .map(figure -> String.format(
                        Locale.ROOT,
                        "%s %.1f%% (%d/%d)",
                        figure.getKey(),
                        100.0 * figure.getValue()[0] / figure.getValue()[1],
                        figure.getValue()[0],
                        figure.getValue()[1]))
                .collect(Collectors.joining(", "));
    }
}
