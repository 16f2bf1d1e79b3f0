package org.chartwright.detectors.wording;

import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for a running total: where the largest ends, and where it passes half of that. */
public final class Accumulation implements Template {
    @Override
    public Sentence tell(Insight insight, Question question) {
        Grid grid = Grid.of(question.chart());
        int last = grid.positions().size() - 1;
        int s = Math.max(
                0,
                Statistics.highest(IntStream.range(0, grid.series().size())
                        .mapToDouble(each -> grid.series().get(each).isOther() ? Double.NaN : grid.value(last, each))
                        .toArray()));
        Claim.Value end = new Claim.Value(Claim.Numbers.of(grid), Claim.Point.of(grid, last, s));
        Binding along = question.by().get(0);
        if (grid.value().encoding().calculation() == Calculation.YEAR_TO_DATE) {
            return Phrases.says(
                            "{}the year's total stands at {} {}{}.",
                            Phrases.opening(question, end.point()),
                            Phrases.number(question, end.point().value()),
                            Phrases.preposition(along),
                            end.point().first().label())
                    .claiming(end)
                    .showing(Points.series(end));
        }
        Sentence half = IntStream.rangeClosed(0, last)
                .filter(p -> grid.value(last, s) > 0 && 2 * grid.value(p, s) >= grid.value(last, s))
                .mapToObj(p -> new Claim.Value(end.of(), Claim.Point.of(grid, p, s)))
                .findFirst()
                .map(passed -> Sentence.of(
                                ", and passes half of that {}{}",
                                along.isTime() ? Phrases.preposition(along) : "with ",
                                passed.point().first().label())
                        .claiming(passed)
                        .showing(Points.labelled(question, passed)))
                .orElse(Sentence.NONE);
        return Phrases.says(
                        "{}the running total reaches {}{}.",
                        Phrases.opening(question, end.point()),
                        Phrases.number(question, end.point().value()),
                        half)
                .claiming(end)
                .showing(Points.series(end));
    }
}
