package org.chartwright.detectors.wording;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Query;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for a difference that turns round within groups. */
public final class Paradox implements Template {
    @Override
    public Sentence tell(Insight insight, Question question) {
        Binding group = question.by().get(1);
        Grid grid = Grid.of(question.chart());
        Claim.Numbers overall = Claim.Numbers.of(grid.value().measure(), group.key());
        List<Claim.Value> ends = question
                .chart()
                .query(Query.of(overall.keys(), List.of(overall.measure()))
                        .where(question.chart().complete())
                        .top(2, 0))
                .stream()
                .map(row ->
                        new Claim.Value(overall, Claim.Point.of(row.number(1)).in(Level.of(group, row.value(0)))))
                .toList();
        Claim.Point high = ends.get(0).point();
        Claim.Point low = ends.get(1).point();
        int lower = grid.series().indexOf(low.series().orElseThrow());
        double[] leads = IntStream.range(0, grid.positions().size())
                .mapToDouble(p -> grid.value(p, lower) - grid.value(p, 1 - lower))
                .filter(Double::isFinite)
                .toArray();
        Claim.Numbers strata =
                Claim.Numbers.of(overall.measure(), grid.position().key());
        Claim.Ahead reversed = new Claim.Ahead(
                strata.where(low.series().orElseThrow().datum().rows()),
                strata.where(high.series().orElseThrow().datum().rows()),
                Arrays.stream(leads).filter(lead -> lead > 0).count(),
                leads.length);
        DoubleFunction<String> format = Phrases.apart(question, high, low);
        Noun subject = Phrases.subject(question);
        String stratum = question.by().get(0).field().phrase();
        return Phrases.says(
                        "overall, {} {} higher for {} ({}) than for {} ({}), but {} higher for {} within {}.",
                        subject,
                        subject.is(),
                        Phrases.series(question, high),
                        format.apply(high.value()),
                        Phrases.series(question, low),
                        format.apply(low.value()),
                        subject.is(),
                        Phrases.series(question, low),
                        reversed.count() == reversed.groups()
                                ? "each " + stratum
                                : Sentence.of(
                                        "{} of the {} groups of {}", reversed.count(), reversed.groups(), stratum))
                .claiming(ends)
                .claiming(reversed)
                .showing(Stream.of(high, low)
                        .map(point -> Claim.Point.of(point.value())
                                .marked(
                                        Annotation.Kind.AVERAGE,
                                        "Overall, "
                                                + point.series().orElseThrow().label() + ":"))
                        .toList());
    }
}
