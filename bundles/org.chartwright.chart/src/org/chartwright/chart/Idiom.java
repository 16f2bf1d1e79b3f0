package org.chartwright.chart;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.internal.words.Titles;
import org.chartwright.scene.Canvas;

/**
 * A kind of chart. Contribute it to {@code org.chartwright.chart.idioms}, where its slots, options and tasks are
 * declared. One instance serves all threads, so keep no state in it.
 */
@FunctionalInterface
public interface Idiom {
    /** Draws into the canvas's free area. It may be called more than once for one picture. */
    void draw(Chart chart, Canvas canvas);

    /**
     * The charts of this kind that are worth scoring, given one way of filling the slots. By default that is the chart
     * as it stands. Return nothing where the idiom should stay away. The chart's table may be a sample.
     */
    default List<Proposal> propose(Chart chart) {
        return List.of(Proposal.of(chart.spec()));
    }

    /**
     * The chart's cells, if it is a table. Formats that have tables of their own then use these in place of its
     * picture.
     *
     * @param mostLines how many lines fit, with the header and the totals
     * @param mostColumns how many columns of numbers fit
     */
    default Optional<Tabulation> tabulate(Chart chart, int mostLines, int mostColumns) {
        return Optional.empty();
    }

    /** What the chart plots. */
    default String title(Chart chart) {
        return Titles.of(chart);
    }

    /** One true sentence on what the chart shows, if the idiom knows better than the detectors. */
    default Optional<Sentence> sentence(Chart chart) {
        return finding(chart).map(text -> new Sentence(text, List.of(), annotations(chart)));
    }

    /**
     * The text of a sentence without claims, which no challenge can test.
     *
     * @deprecated Implement {@link #sentence}.
     */
    @Deprecated
    default Optional<String> finding(Chart chart) {
        return Optional.empty();
    }

    /**
     * What points at that text.
     *
     * @deprecated Implement {@link #sentence}.
     */
    @Deprecated
    default List<Annotation> annotations(Chart chart) {
        return List.of();
    }
}
