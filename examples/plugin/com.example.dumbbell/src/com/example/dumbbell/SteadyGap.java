package com.example.dumbbell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Wording;

/** Finds one of two groups ahead of the other in every category, by the sign test. */
public final class SteadyGap implements Detector {
    @Override
    public List<Insight> detect(Question question) {
        List<Slot.Role> roles =
                question.by().stream().map(by -> by.slot().role()).toList();
        if (question.value()
                        .filter(value -> value.slot().role() == Slot.Role.VALUE)
                        .isEmpty()
                || !roles.equals(List.of(Slot.Role.POSITION, Slot.Role.SERIES))
                || !question.by().get(0).field().type().isCategory()
                || question.by().get(1).field().distinct() != 2) {
            return List.of();
        }
        double[] gaps = gaps(grid(question));
        boolean steady = Arrays.stream(gaps).allMatch(gap -> gap > 0)
                || Arrays.stream(gaps).allMatch(gap -> gap < 0);
        return steady && gaps.length > 2
                ? List.of(question.insight("steady-gap", 1, Math.pow(0.5, gaps.length - 1)))
                : List.of();
    }

    @Override
    public Insight locate(Question question, Insight insight) {
        Grid grid = grid(question);
        double[] gaps = gaps(grid);
        double mean = Statistics.mean(gaps);
        return insight.at(List.of(
                Insight.Anchor.of("gap", Math.abs(mean)).in(grid.series().get(mean > 0 ? 0 : 1)),
                Insight.Anchor.of(
                        "ahead in",
                        Arrays.stream(gaps).filter(gap -> gap * mean > 0).count()),
                Insight.Anchor.of("categories", gaps.length)));
    }

    private static Grid grid(Question question) {
        return Grid.of(question.chart(), 400, 2);
    }

    private static double[] gaps(Grid grid) {
        return IntStream.range(0, grid.series().size() == 2 ? grid.positions().size() : 0)
                .mapToDouble(p -> grid.value(p, 0) - grid.value(p, 1))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Its sentence, from the anchors alone. */
    public static final class Words implements Wording {
        @Override
        public String say(Insight insight, Question question) {
            Insight.Anchor gap = insight.anchor("gap").orElseThrow();
            return gap.series().orElseThrow().label() + " is ahead in "
                    + Math.round(insight.anchor("ahead in").orElseThrow().value()) + " of "
                    + Math.round(insight.anchor("categories").orElseThrow().value()) + ", by "
                    + question.value().orElseThrow().format(gap.value()) + " on average.";
        }
    }
}
