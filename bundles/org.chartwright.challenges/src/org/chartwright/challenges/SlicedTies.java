package org.chartwright.challenges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to a list of leaders that is only the first few, by name, of many that tie. */
public final class SlicedTies implements Challenge {
    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        if (question.by().size() != 1
                || chart.first(Slot.Role.POSITION).isEmpty()
                || chart.first(Slot.Role.VALUE).isEmpty()
                || chart.type().geographic()) {
            return Optional.empty();
        }
        return Contrast.all(Claim.Extreme.class, claims)
                .filter(top -> top.highest() && top.tied() > 1)
                .findFirst()
                .flatMap(top -> {
                    Binding told = chart.bindings(Slot.Role.VALUE).stream()
                            .filter(value -> value.measure().equals(top.of().measure()))
                            .findFirst()
                            .orElse(Grid.of(chart).value());
                    long drawn = Arrays.stream(Grid.of(chart).with(told).line(0))
                            .filter(value -> value == top.point().value())
                            .count();
                    return Optional.of(Objection.of("Only " + drawn + " of the " + Formats.number(top.tied())
                                    + " that tie for the highest value are drawn."))
                            .filter(any -> drawn < top.tied());
                });
    }
}
