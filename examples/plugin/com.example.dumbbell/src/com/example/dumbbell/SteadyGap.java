package com.example.dumbbell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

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

    private static Grid grid(Question question) {
        return Grid.of(question.chart(), 400, 2);
    }

    private static double[] gaps(Grid grid) {
        return IntStream.range(0, grid.series().size() == 2 ? grid.positions().size() : 0)
                .mapToDouble(p -> grid.value(p, 0) - grid.value(p, 1))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Its sentence, with the claim that it makes. */
    public static final class Words implements Template {
        @Override
        public Sentence tell(Insight insight, Question question) {
            Grid grid = grid(question);
            double[] gaps = gaps(grid);
            double mean = Statistics.mean(gaps);
            Level leader = grid.series().get(mean > 0 ? 0 : 1);
            Claim.Numbers each =
                    Claim.Numbers.of(grid.value().measure(), grid.position().key());
            Claim.Ahead ahead = new Claim.Ahead(
                    each.where(leader.datum().rows()),
                    each.where(grid.series().get(mean > 0 ? 1 : 0).datum().rows()),
                    Arrays.stream(gaps).filter(gap -> gap * mean > 0).count(),
                    gaps.length);
            return Sentence.of("{} is ahead in {} of {}.", leader.label(), ahead.count(), ahead.groups())
                    .claiming(ahead)
                    .showing(List.of(
                            new Annotation(Annotation.Kind.EMPHASIS, List.of(), Optional.of(leader), Double.NaN, "")));
        }
    }
}
