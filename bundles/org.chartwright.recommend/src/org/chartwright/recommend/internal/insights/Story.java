package org.chartwright.recommend.internal.insights;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Slot;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/**
 * What makes two insights the same or alike.
 *
 * @param values the columns that are explained; none for a count
 * @param by the fields that explain them, without a fold's key
 * @param cycle the cycle of time that it is by, if any
 * @param columns the source's columns that it tells of
 * @param summed whether it grows with the number of rows, as a count or a total does
 * @param claims whether it says more than that these are the values
 */
public record Story(
        String topic,
        List<String> values,
        List<String> by,
        Optional<TimeUnit> cycle,
        List<String> columns,
        List<Condition> subset,
        double interest,
        boolean summed,
        Look look,
        boolean flat,
        boolean claims) {
    /** Whether it shows groups, its value row by row, two other numbers that are coloured by it, or a map. */
    public enum Look {
        GROUPS,
        DOTS,
        COLOURED_DOTS,
        MAP
    }

    public static Story of(ChartQuestion question, Optional<WeighedInsight> answer, double interest) {
        StoryColumns columns = StoryColumns.of(question);
        Optional<Insight> insight = answer.map(found -> found.found().insight());
        return new Story(
                answer.map(found -> found.found().kind().topic()).orElse(""),
                columns.values(),
                columns.by(),
                question.by().stream()
                        .flatMap(binding -> binding.encoding().unit().stream())
                        .filter(TimeUnit::isCyclic)
                        .findFirst(),
                columns.all().stream()
                        .filter(name ->
                                answer.filter(found -> found.holdsFixed(name)).isEmpty())
                        .toList(),
                question.chart().spec().filters(),
                interest,
                columns.isSummed(question),
                answer.filter(WeighedInsight::isMap).isPresent()
                        ? Look.MAP
                        : question.by().isEmpty()
                                        || !Cloud.isContinuous(question.by().get(0))
                                ? Look.GROUPS
                                : columns.outcome().equals(question.value()) ? Look.DOTS : Look.COLOURED_DOTS,
                insight.map(found -> found.effect() == 0).orElse(true),
                question.subject().size() > 1
                                && insight.filter(found -> found.effect()
                                                >= BuiltInWeight.CHANCE_LEAST_EFFECT.of(question.request()))
                                        .isPresent()
                                && (question.isSummary()
                                        || !Double.isNaN(insight.get().p())
                                        || question.item().isPresent())
                        || question.subject().size() == 1
                                && question.by().stream().anyMatch(binding -> binding.is(FieldType.TEMPORAL))
                                && insight.filter(found -> !Double.isNaN(found.p()))
                                        .isPresent());
    }

    /** The story of a chart whose idiom vouches for it. It is a topic of its own. */
    public static Story vouched(ChartQuestion question, double interest) {
        Chart chart = question.chart();
        List<String> values = chart.bindings(Slot.Role.VALUE).stream()
                .filter(value -> !value.countsRows())
                .flatMap(value -> chart
                        .spec()
                        .fold()
                        .map(Fold::columns)
                        .orElse(List.of(value.field().name()))
                        .stream())
                .toList();
        List<String> columns = chart.spec().fields().stream()
                .flatMap(name -> question.known(name).stream())
                .distinct()
                .toList();
        return new Story(
                chart.type().id(),
                values.stream().filter(columns::contains).toList(),
                columns.stream().filter(name -> !values.contains(name)).toList(),
                Optional.empty(),
                columns,
                chart.spec().filters(),
                interest,
                false,
                chart.type().geographic() ? Look.MAP : Look.GROUPS,
                false,
                true);
    }

    /** The chance that its interest stands for. */
    public double chance() {
        return Math.min(1, interest * interest);
    }
}
