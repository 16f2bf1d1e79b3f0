package org.chartwright.detectors.wording;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.detectors.Timeline;
import org.chartwright.detectors.Timelines;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Motion;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/**
 * The line of a chart over time that its sentence is about.
 *
 * @param motion what that line does
 * @param byEnds whether it is told by its start and end even if it has no trend
 * @param other a second line that goes the other way, or the only other one
 */
record Lead(Landmarks line, Motion motion, boolean byEnds, Optional<Claim.Change> other) {
    /** Up to this many periods, every series is told by its ends. */
    private static final int FEW_PERIODS = 8;

    private static final double PERCENT = 100;

    private static Lead of(Landmarks line, Motion motion) {
        return new Lead(line, motion, motion.lasts(), Optional.empty());
    }

    private static Lead byEnds(Landmarks line) {
        return new Lead(line, Motion.NONE, true, Optional.empty());
    }

    /** Of a chart with one line. */
    static Optional<Lead> ofOne(Insight insight, Question question, Grid grid) {
        boolean plain = List.of("course", "swing", "spike").contains(insight.kind());
        return Optional.of(Landmarks.of(question, grid, 0))
                .filter(line -> !line.isEmpty())
                .map(line -> of(line, plain || !line.isLine() ? Motion.NONE : Timeline.motion(question)));
    }

    private static List<Landmarks> lines(Question question, Grid grid) {
        return Timelines.named(grid)
                .mapToObj(s -> Landmarks.of(question, grid, s))
                .filter(Landmarks::isLine)
                .toList();
    }

    /** Of just two lines, the other is told too. */
    static Optional<Lead> ofSeveral(Question question, Grid grid) {
        List<Landmarks> lines = lines(question, grid);
        return leading(question, grid)
                .map(lead -> lines.size() != 2 || lead.other.isPresent()
                        ? lead
                        : new Lead(
                                lead.line,
                                lead.motion,
                                lead.byEnds,
                                lines.stream()
                                        .filter(line -> lead.byEnds
                                                && !line.series().equals(lead.line.series())
                                                && line.moves()
                                                && line.turn().isEmpty()
                                                && lead.line.turn().isEmpty())
                                        .map(Landmarks::ends)
                                        .findFirst()));
    }

    /** The target's own line, or else the one with a spike, or the one that moved most. */
    private static Optional<Lead> leading(Question question, Grid grid) {
        Map<Object, Motion> motions = Timelines.motions(
                question,
                Cells.of(
                        question.chart(),
                        grid.value().field(),
                        grid.position().key(),
                        question.by().get(1).key()));
        List<Landmarks> lines = lines(question, grid);
        Function<Landmarks, Motion> motion =
                line -> motions.getOrDefault(line.series().value().orElseThrow(), Motion.NONE);
        List<Landmarks> lasting = lines.stream()
                .filter(line -> motion.apply(line).lasts() || grid.positions().size() <= FEW_PERIODS)
                .toList();
        Optional<Landmarks> special = lines.stream()
                .filter(line -> isTarget(question, line.series()))
                .findFirst()
                .or(() -> lines.stream()
                        .max(Comparator.comparingDouble(
                                line -> motion.apply(line).effect().size()))
                        .filter(line -> motion.apply(line).kind().equals("spike")));
        if (special.isPresent() || lasting.isEmpty()) {
            return special.or(() -> lines.stream().max(Comparator.comparingDouble(Landmarks::deviation)))
                    .map(line -> of(line, motion.apply(line)));
        }
        Landmarks most = Collections.max(
                lasting,
                Comparator.comparingDouble(
                        line -> Math.abs(line.ends().rise()) / (grid.spansMagnitudes() ? line.mean() : 1)));
        return Optional.of(new Lead(
                most,
                motion.apply(most).lasts() ? motion.apply(most) : Motion.NONE,
                true,
                lasting.stream()
                        .filter(line -> line.ends().rise() * most.ends().rise() < 0
                                && line.turn().isEmpty()
                                && most.turn().isEmpty())
                        .map(Landmarks::ends)
                        .max(Comparator.comparingDouble(ends -> Math.abs(ends.rise())))));
    }

    /** Whether a series is the target's column, folded in with its like. */
    private static boolean isTarget(Question question, Level series) {
        return question.reading()
                .target()
                .flatMap(target -> question.chart()
                        .spec()
                        .fold()
                        .filter(fold -> fold.columns().contains(target.value().name()))
                        .map(fold -> fold.keys()
                                .get(fold.columns().indexOf(target.value().name()))))
                .filter(key -> series.value().equals(Optional.of(key)))
                .isPresent();
    }

    /** Where no shares are drawn, the series whose own numbers moved most. */
    static Optional<Lead> ofCounts(Question question, Grid grid) {
        return lines(question, grid).stream()
                .max(Comparator.comparingDouble(Landmarks::deviation))
                .map(Lead::byEnds);
    }

    /** The series whose share of the total rose most, or else moved most. */
    static Optional<Lead> ofShares(Question question, Grid grid) {
        // A share means nothing in a period for which a member of a panel has no figure.
        IntPredicate complete =
                p -> !question.isSummary() || Timelines.named(grid).allMatch(s -> grid.rows(p, s) > 0);
        List<Landmarks> shares = Timelines.named(grid)
                .mapToObj(s -> Landmarks.ofShares(
                        question,
                        grid,
                        s,
                        IntStream.range(0, grid.positions().size())
                                .mapToDouble(p -> complete.test(p)
                                        ? PERCENT
                                                * (Double.isNaN(grid.value(p, s)) ? 0 : grid.value(p, s))
                                                / grid.total(p)
                                        : Double.NaN)
                                .toArray()))
                .filter(Landmarks::isLine)
                .toList();
        return shares.stream()
                .max(Comparator.comparingDouble(Landmarks::deviation))
                .map(widest -> shares.stream()
                        .filter(share ->
                                grid.position().isTime() && share.ends().rise() > widest.deviation())
                        .max(Comparator.comparingDouble(share -> share.ends().rise()))
                        .map(Lead::byEnds)
                        .orElseGet(() -> of(widest, Motion.NONE)));
    }
}
