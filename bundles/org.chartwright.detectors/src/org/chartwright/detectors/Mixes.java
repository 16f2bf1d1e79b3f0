package org.chartwright.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Slot;
import org.chartwright.data.Column;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Statistics;
import org.chartwright.data.Table;
import org.chartwright.detectors.statistics.CrossTab;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/**
 * How the rows fall into groups: the shares of one field, the mix of one within another, or a matrix of two ratings.
 */
public final class Mixes implements Detector {
    private static final int MOST_LEVELS = 1000;
    /** With more groups than this share of the rows, there is no mix to test. */
    private static final double NAMES = 0.5;
    /** The same for the count of one field alone, whose top may still be worth seeing. */
    private static final double NEARLY_ALL = 0.7;
    /** Counts are flat unless they are this uneven. */
    private static final double UNEVEN = 0.2;

    /** The least effect of a battery, whose answers are worth knowing even where they agree. */
    private static final double BATTERY = 0.5;

    private static final int MOST_ITEMS = 400;
    /** Among more rating scales than this, two are questions of a survey and no matrix. */
    private static final int MOST_RATINGS = 3;

    @Override
    public List<Insight> detect(Question question) {
        QuestionKind form = QuestionKind.of(question);
        if (form == QuestionKind.COUNTS) {
            return List.of(shares(question, question.by().get(0)));
        }
        List<Insight> found = new ArrayList<>();
        if (form == QuestionKind.MIX
                && QuestionKind.isFoldKey(question, question.by().get(0))) {
            return List.of(question.insight(
                    "battery", Math.max(BATTERY, crossTab(question).test().size()), Double.NaN));
        }
        if (form == QuestionKind.MIX || form == QuestionKind.CROSSED && QuestionKind.isTally(question)) {
            boolean names =
                    question.by().stream().anyMatch(group -> isNames(question, group)) && form == QuestionKind.MIX;
            found.add((names ? Effect.NONE : crossTab(question).test()).as("mix", question));
        }
        if ((form == QuestionKind.MIX || form == QuestionKind.CLOUD) && isMatrix(question)) {
            found.add(question.insight(
                    "matrix",
                    Effect.unevenness(crossTab(question).cells().stream()
                                            .mapToDouble(row -> row.number(2))
                                            .toArray())
                                    / 2
                            + UNEVEN,
                    Double.NaN));
        }
        return found;
    }

    private static boolean isNames(Question question, Binding group) {
        return group.key().equals(group.field().expr())
                && group.field().distinct() > NAMES * question.reading().table().rows();
    }

    /** The two groupings of a question. */
    public static List<Binding> pair(Question question) {
        return QuestionKind.of(question) == QuestionKind.CLOUD
                ? List.of(question.by().get(0), question.value().orElseThrow())
                : question.by();
    }

    private static boolean isMatrix(Question question) {
        Table table = question.reading().table();
        return table.rows() <= MOST_ITEMS
                && pair(question).stream()
                        .allMatch(binding -> binding.slot().role() == Slot.Role.VARIABLE
                                && binding.field().scale().size() > 2)
                && (question.item().isPresent()
                        || table.fields().stream()
                                                .filter(field -> field.scale().size() > 2)
                                                .count()
                                        <= MOST_RATINGS
                                && pair(question).stream()
                                        .allMatch(binding -> binding.field().kind() == Column.Kind.TEXT
                                                || Names.isRating(
                                                        binding.field().heading())));
    }

    /** What a table of counts adds up, or else the given measure of the rows. */
    public static Measure cases(Question question, Measure rows) {
        return QuestionKind.isTally(question) ? question.value().orElseThrow().measure() : rows;
    }

    private static CrossTab crossTab(Question question) {
        List<Binding> pair = pair(question);
        return CrossTab.of(question.chart(), pair.get(0).key(), pair.get(1).key(), cases(question, Measure.ROWS));
    }

    /** The target's own shares are worth knowing even where they are equal. */
    private static Insight shares(Question question, Binding group) {
        if (group.key().equals(group.field().expr())
                && group.field().distinct()
                        > NEARLY_ALL * question.reading().table().rows()
                && question.reading().fields().size() > 1) {
            return Effect.NONE.as("shares", question);
        }
        double[] counts = question
                .chart()
                .query(Query.of(List.of(group.key()), List.of(Measure.ROWS))
                        .where(Filter.present(group.key()))
                        .top(MOST_LEVELS, 0))
                .stream()
                .mapToDouble(row -> row.number(1))
                .toArray();
        double chi = Math.pow(Statistics.deviation(counts), 2) * (counts.length - 1) / Statistics.mean(counts);
        Effect uneven = new Effect(Effect.unevenness(counts), Effect.chiSquared(chi, counts.length - 1.0));
        // One value in nearly every row is lopsided, but leaves little to compare.
        double rest = 1
                - Arrays.stream(counts).max().orElse(0)
                        / Math.max(1, Arrays.stream(counts).sum());
        double size = uneven.size() > UNEVEN && uneven.holds(question) ? Math.min(uneven.size(), rest) : 0;
        return question.insight(
                QuestionKind.isLeague(group) ? "commonest" : group.field().distinct() == 2 ? "base-rate" : "shares",
                QuestionKind.isTarget(question, group) ? Math.max(UNEVEN, size) : size,
                Double.NaN);
    }
}
