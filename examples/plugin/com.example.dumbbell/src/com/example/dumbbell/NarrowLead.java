package com.example.dumbbell;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Warns where a group that is said to be ahead leads by under one per cent in most categories. */
public final class NarrowLead implements Challenge {
    private static final double NARROW = 0.01;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        if (claims.stream().noneMatch(Claim.Ahead.class::isInstance)
                || question.chart().first(Slot.Role.SERIES).isEmpty()) {
            return Optional.empty();
        }
        Grid grid = Grid.of(question.chart());
        long narrow = IntStream.range(
                        0, grid.series().size() == 2 ? grid.positions().size() : 0)
                .filter(p -> Math.abs(grid.value(p, 0) - grid.value(p, 1)) < NARROW * Math.abs(grid.value(p, 0)))
                .count();
        // There is no better chart to offer, and this one may still be shown.
        return 2 * narrow > grid.positions().size()
                ? Optional.of(new Objection("In " + narrow + " of them the lead is under 1%.", List.of(), false))
                : Optional.empty();
    }
}
