package org.chartwright.recommend.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Option;
import org.chartwright.core.Ids;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Reading;

/** Joins a finding to the picture. */
public final class Pointing {
    /** A sentence may shorten a name to this many characters. */
    private static final int KEPT = 38;

    private Pointing() {}

    /** Emphasis on each anchor whose group or series is a word of a sentence. */
    public static List<Annotation> named(Insight insight, String sentence) {
        return insight.anchors().stream()
                .filter(anchor -> anchor.at().size() < 2
                        && (!anchor.at().isEmpty() || anchor.series().isPresent()))
                .filter(anchor -> Stream.concat(anchor.at().stream(), anchor.series().stream())
                        .allMatch(level -> !level.datum().rows().isEmpty() && names(sentence, level.label())))
                .map(anchor -> new Annotation(Annotation.Kind.EMPHASIS, anchor.at(), anchor.series(), Double.NaN, ""))
                .distinct()
                .toList();
    }

    private static boolean names(String sentence, String label) {
        return label.length() > KEPT
                ? sentence.contains(label.substring(0, KEPT))
                : Pattern.compile("(?<![\\p{L}\\p{N}.,])" + Pattern.quote(label) + "(?![\\p{L}\\p{N}%]|[.,]\\d)")
                        .matcher(sentence)
                        .find();
    }

    /** The chart with its annotations and the word for its rows, both written into its spec unless the user has. */
    static Chart chart(Chart chart, List<Annotation> annotations, Reading reading) {
        ChartSpec spec = chart.spec();
        boolean counts = chart.bindings().stream().anyMatch(Binding::countsRows)
                && spec.fold().isEmpty()
                && !reading.noun().equals("rows");
        Map<String, String> wanted = Map.of(
                "rows",
                counts ? reading.noun() : "",
                "annotate",
                annotations.stream()
                        .map(annotation -> Ids.of(annotation.kind()))
                        .distinct()
                        .collect(Collectors.joining(", ")));
        for (Option option : IdiomType.COMMON_OPTIONS) {
            if (wanted.containsKey(option.name())
                    && chart.type().options().contains(option)
                    && !spec.options().containsKey(option.name())) {
                spec = spec.withOption(option.name(), wanted.get(option.name()));
            }
        }
        return spec.equals(chart.spec()) && annotations.isEmpty()
                ? chart
                : chart.with(spec).pointing(annotations);
    }
}
