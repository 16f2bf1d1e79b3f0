package org.chartwright.detectors.wording;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Sentence;
import org.chartwright.detectors.Breaks;
import org.chartwright.detectors.Marks;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for a subset whose course breaks from that of the rest. */
public final class Breakaway implements Template {
    /** A series' means in the periods in which the subset departs, and in the others. */
    private record Sides(Claim.Point departing, Claim.Point usual) {}

    @Override
    public Sentence tell(Insight insight, Question question) {
        Grid grid = Grid.of(question.chart());
        Optional<Insight.Anchor> step = insight.anchor(Breaks.STEP);
        Optional<Insight.Anchor> moment = step.or(() -> insight.anchor(Breaks.SPIKE));
        List<Sides> sides = moment.stream()
                .flatMap(from -> IntStream.range(0, grid.series().size())
                        .boxed()
                        .flatMap(s -> sides(grid, s, from.value(), step.isPresent()).stream()))
                .toList();
        if (sides.size() != 2) {
            return Sentence.NONE;
        }
        Claim.Numbers numbers = Claim.Numbers.of(grid);
        Sides own = sides.get(0);
        Sides rest = sides.get(1);
        Noun subject = Phrases.subject(question);
        String name = own.departing.series().orElseThrow().label();
        Function<Claim.Point, String> number = point -> Phrases.number(question, point.value());
        if (step.isPresent()) {
            Claim.Change change = new Claim.Change(numbers, own.usual, own.departing, true);
            return Phrases.says(
                            "for {}, {} {} from {}{} before {} to {} since, while the rest went from {} to {}.",
                            name,
                            subject,
                            Phrases.moved(change),
                            Phrases.meanOf(question),
                            number.apply(own.usual),
                            own.departing.first().label(),
                            number.apply(own.departing),
                            number.apply(rest.usual),
                            number.apply(rest.departing))
                    .claiming(change, new Claim.Change(numbers, rest.usual, rest.departing, true))
                    .showing(Points.series(change))
                    .showing(Points.labelled(question, change));
        }
        Claim.Value spike = new Claim.Value(numbers, own.departing);
        return Phrases.says(
                        "for {}, {} {} {} {}{}, against {}{} otherwise; the rest had {} then.",
                        name,
                        subject,
                        subject.is(),
                        number.apply(own.departing),
                        Phrases.preposition(question.by().get(0)),
                        own.departing.first().label(),
                        Phrases.meanOf(question),
                        number.apply(own.usual),
                        number.apply(rest.departing))
                .claiming(spike, new Claim.Value(numbers, own.usual), new Claim.Value(numbers, rest.departing))
                .showing(Points.series(spike))
                .showing(Points.labelled(question, spike));
    }

    private static Optional<Sides> sides(Grid grid, int s, double moment, boolean lasts) {
        Map<Boolean, List<Claim.Point>> marks = Marks.line(grid, s, grid.line(s)).stream()
                .collect(Collectors.partitioningBy(mark ->
                        lasts ? mark.first().number() >= moment : mark.first().number() == moment));
        return marks.containsValue(List.of())
                ? Optional.empty()
                : Optional.of(new Sides(Marks.stretch(marks.get(true)), Marks.stretch(marks.get(false))));
    }
}
