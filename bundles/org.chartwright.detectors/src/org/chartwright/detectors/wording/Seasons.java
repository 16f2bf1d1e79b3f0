package org.chartwright.detectors.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Formats;
import org.chartwright.data.TimeUnit;

/** Words and shading for the places of a cycle. */
record Seasons(Claim.Cycle cycle, TimeUnit step) {
    /** The peaks of a cycle lie within this share of its range from the top. */
    private static final double NEAR_TOP = 0.2;

    private static final int MOST_PEAKS = 3;
    private static final int MOST_SHADED = 20;
    private static final int MONTHS_PER_QUARTER = 3;

    private double place(Level period) {
        return cycle.unit().of(period.number());
    }

    /** "December", "Q4" or "Monday". */
    String name(Claim.Point phase) {
        double place = place(phase.first());
        return step == TimeUnit.QUARTER
                ? "Q" + (1 + (int) (place - 1) / MONTHS_PER_QUARTER)
                : Formats.time(place, cycle.unit());
    }

    /** ", with peaks in November and December". */
    Sentence peaks() {
        double least = cycle.top().value()
                - NEAR_TOP * (cycle.top().value() - cycle.bottom().value());
        List<String> names = cycle.points().stream()
                .filter(phase -> phase.value() >= least)
                .sorted(Comparator.comparingDouble(phase -> -phase.value()))
                .limit(MOST_PEAKS)
                .sorted(Comparator.comparingDouble(phase -> place(phase.first())))
                .map(this::name)
                .toList();
        return Sentence.of(", with peaks {}{}", Phrases.preposition(cycle.unit()), Formats.list(names))
                .claiming(cycle);
    }

    /** Each stretch of the line that lies at the top of the cycle, up to the period after it. */
    List<Annotation> shading() {
        List<Level> periods = cycle.points().stream()
                .flatMap(phase -> phase.at().stream())
                .sorted(Comparator.comparingDouble(Level::number))
                .toList();
        Claim.Point top = cycle.top();
        List<Annotation> shaded = new ArrayList<>();
        for (int from = 0, to = 1; to < periods.size(); to++) {
            if (place(periods.get(to)) != place(periods.get(from))) {
                if (place(periods.get(from)) == place(top.first())) {
                    shaded.add(new Annotation(
                            Annotation.Kind.PERIOD,
                            List.of(periods.get(to - from == 1 && from > 0 ? from - 1 : from), periods.get(to)),
                            top.series(),
                            top.value(),
                            shaded.isEmpty() ? name(top) : ""));
                }
                from = to;
            }
        }
        return shaded.size() <= MOST_SHADED ? shaded : List.of();
    }
}
