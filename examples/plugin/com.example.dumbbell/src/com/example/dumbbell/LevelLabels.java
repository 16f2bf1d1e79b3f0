package com.example.dumbbell;

import java.util.Optional;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Slot;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;

/** Rewards any idiom that lists its categories down the side, where their names need no turning or wrapping. */
public final class LevelLabels implements Criterion {
    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        return candidate
                .chart()
                .first(Slot.Role.POSITION)
                .filter(position -> position.slot().channel() == Channel.Y)
                .flatMap(position -> Verdict.of(1, "The names of " + position.phrase() + " can be read across."));
    }
}
