package org.chartwright.recommend.internal.insights;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.chartwright.chart.Task;
import org.chartwright.core.Contribution;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Declaration;
import org.chartwright.core.Extensions;
import org.chartwright.core.Ids;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Wording;
import org.chartwright.recommend.internal.reading.Guesses;

/** The installed detectors and the kinds of insight that they declare. */
public final class Detectors {
    private static final String POINT = "org.chartwright.recommend.detectors";
    private static final double USUAL_WEIGHT = 0.8;

    /**
     * A kind of insight.
     *
     * @param topic kinds with one topic answer one question
     * @param tasks an idiom must serve one of these to show it
     * @param shapes the shapes of table for which it is among an analyst's first charts
     * @param split whether its charts add a third field: its subset against the rest, or else what it held fixed
     */
    public record Kind(
            Contribution<Wording> wording,
            String topic,
            double usualWeight,
            List<Task> tasks,
            List<Reading.Shape> shapes,
            boolean split) {
        /** Its weight's name in a weights file. */
        public String key() {
            return "kind." + wording.id();
        }

        /** How the user's weight for it stands to its own. */
        double factor(Request request) {
            return request.weights()
                    .weight(request.method(), key())
                    .map(weight -> usualWeight > 0 ? weight / usualWeight : weight)
                    .orElse(1.0);
        }
    }

    /** An insight with where it came from. */
    public record Found(Insight insight, Kind kind, Contribution<Detector> detector) {
        public boolean needsSplit() {
            return kind.split();
        }
    }

    private final List<Contribution<Detector>> detectors;
    private final Map<String, Kind> kinds = new TreeMap<>();

    public Detectors(Extensions extensions) {
        detectors = extensions.read(POINT, "detector", Detector.class, entry -> entry);
        extensions
                .read(POINT, "kind", Wording.class, entry -> {
                    Declaration declared = entry.declaration();
                    return new Kind(
                            entry,
                            declared.find("topic").orElse(entry.id()),
                            declared.number("weight", USUAL_WEIGHT),
                            declared.words("tasks").stream()
                                    .map(task -> Ids.parse(Task.class, "task", task))
                                    .toList(),
                            declared.words("shapes").stream()
                                    .map(shape -> Ids.parse(Reading.Shape.class, "shape", shape))
                                    .toList(),
                            declared.flag("split"));
                })
                .forEach(kind -> kinds.put(kind.wording().id(), kind));
    }

    public Collection<Kind> kinds() {
        return kinds.values();
    }

    /** Asks every detector. One that fails gives nothing, and its fault is handed over. */
    List<Found> detect(Question question, Consumer<String> faults) {
        List<Found> found = new ArrayList<>();
        for (Contribution<Detector> detector : detectors) {
            try {
                found.addAll(
                        Guesses.attempt(() -> detector.call(loaded -> List.copyOf(loaded.detect(question)))).stream()
                                .flatMap(List::stream)
                                .map(insight -> checked(insight, detector))
                                .toList());
            } catch (ContributionException e) {
                faults.accept(String.valueOf(e.getMessage()));
            }
        }
        return found;
    }

    private Found checked(Insight insight, Contribution<Detector> detector) {
        Kind kind = kinds.get(insight.kind());
        if (kind == null) {
            throw detector.fault("no kind \"" + insight.kind() + "\" is declared");
        }
        if (!(insight.effect() >= 0 && insight.effect() <= 1)) {
            throw detector.fault("it gave the effect " + insight.effect());
        }
        return new Found(insight, kind, detector);
    }
}
