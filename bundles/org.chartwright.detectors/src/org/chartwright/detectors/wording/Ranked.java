package org.chartwright.detectors.wording;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Support;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.detectors.Marks;
import org.chartwright.detectors.QuestionKind;
import org.chartwright.recommend.Question;

/**
 * The order of a chart's named groups.
 *
 * @param marks those among which its claims hold
 * @param onlyNamed whether a group that is merged into "Other" would change them
 * @param hasLowerEnd whether the lowest group is named
 * @param tied how many groups share the highest value, merged ones too
 */
record Ranked(Marks marks, boolean onlyNamed, boolean hasLowerEnd, long tied) {
    /** Nothing if no group may be named. */
    static Optional<Ranked> of(Question question) {
        Marks marks = Marks.of(question);
        if (marks.all().isEmpty()) {
            return Optional.empty();
        }
        Claim.Extreme top = marks.extreme(true, 3);
        if (!marks.cut()) {
            return Optional.of(new Ranked(marks, false, !listsAnswers(question), top.tied()));
        }
        Claim.Numbers numbers = marks.numbers();
        int keys = numbers.keys().size();
        boolean lowerEnd = Grid.of(question.chart()).keepsLowerEnd();
        boolean counts = question.value().isEmpty() && top.tied() == 1 && keys == 1 && !lowerEnd;
        List<Row> groups = numbers.calculation() != Calculation.NONE
                ? List.of()
                : question.chart()
                        .query(Query.of(numbers.keys(), List.of(numbers.measure(), Measure.ROWS))
                                .where(question.chart().complete())
                                .where(numbers.rows())
                                .top(counts ? top.points().size() : Query.MAX_ROWS, 0));
        // The thin groups that were merged are no longer among the marks.
        double least =
                keys == 1 && Grid.of(question.chart()).value().aggregate().isAverage() && !question.isSummary()
                        ? Math.max(
                                numbers.leastRows(),
                                Support.ofGroup(groups.stream()
                                        .mapToDouble(row -> row.number(keys + 1))
                                        .toArray()))
                        : numbers.leastRows();
        double[] all = groups.stream()
                .filter(row -> row.number(keys + 1) >= least && row.find(keys).isPresent())
                .mapToDouble(row -> row.number(keys))
                .toArray();
        boolean quotesLowest = lowerEnd || keys > 1 || marks.all().size() < 3;
        boolean holds = all.length >= top.points().size()
                && IntStream.range(0, quotesLowest ? 1 : top.points().size())
                        .allMatch(i -> all[i] == top.points().get(i).value())
                && (!quotesLowest
                        || all[all.length - 1]
                                == marks.extreme(false, 1).point().value());
        return Optional.of(
                holds
                        ? new Ranked(
                                new Marks(numbers.withLeastRows(least), marks.all(), true),
                                false,
                                lowerEnd,
                                Arrays.stream(all)
                                        .filter(value -> value == all[0])
                                        .count())
                        : new Ranked(marks.only(marks.all()), true, lowerEnd, top.tied()));
    }

    /** Of the answers in a list, only the commonest become columns, so the last of them is not the rarest. */
    private static boolean listsAnswers(Question question) {
        return question.by().size() == 1 && QuestionKind.foldsAnswers(question);
    }

    int named() {
        return marks.all().size();
    }

    Claim.Extreme top(int count) {
        return new Claim.Extreme(
                marks.numbers(), true, marks.extreme(true, count).points(), tied);
    }

    /** If groups are merged, ties are counted among those that are named. */
    Claim.Extreme bottom() {
        return (marks.cut() && !onlyNamed ? marks.only(marks.all()) : marks).extreme(false, 1);
    }

    Claim.Point high() {
        return top(1).point();
    }

    Claim.Point low() {
        return bottom().point();
    }

    long negative() {
        return marks.all().stream().filter(mark -> mark.value() < 0).count();
    }

    /** The sum of all groups, merged ones too, if the chart's values add up. */
    static Optional<Claim.Value> total(Question question) {
        if (!QuestionKind.isGrid(question)
                || QuestionKind.isCalculated(question)
                || !Grid.of(question.chart()).value().aggregate().addsUp()) {
            return Optional.empty();
        }
        Grid grid = Grid.of(question.chart());
        Measure each = grid.value().measure();
        return Optional.of(new Claim.Value(
                Claim.Numbers.of(
                        grid.value().groupsTwice()
                                ? each.then(
                                        Aggregate.SUM, Claim.Numbers.of(grid).keys())
                                : each),
                Claim.Point.of(IntStream.range(0, grid.positions().size())
                                .mapToDouble(grid::total)
                                .sum()
                        + grid.leftOut().orElse(0))));
    }

    /** A group's share of that sum. */
    static Claim.Share share(Question question, Claim.Point part, Claim.Value total) {
        return new Claim.Share(
                Claim.Numbers.of(Grid.of(question.chart())),
                new Claim.Point(
                        part.at(), part.series(), part.value() / total.point().value()));
    }
}
