package org.chartwright.ui.compose;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.data.Field;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;

/** Lists the chart types for a chart's fields, each with the chart as one of it. */
public record TypeChoices(Composer composer) {
    /**
     * A chart type with the chart as one of it, or else with why it cannot be.
     *
     * @param unfinished the chart, if its fields fit and a file of the user's may be all that it lacks
     */
    public record Choice(IdiomType type, Optional<ChartSpec> spec, String why, Optional<ChartSpec> unfinished) {
        public Optional<Option> fileOption() {
            return type.options().stream()
                    .filter(option -> !option.extensions().isEmpty())
                    .findFirst();
        }
    }

    /** Every installed type, the best answer first. */
    public List<Choice> of(ChartSpec spec) {
        List<Field> fields = composer.fields(spec);
        Table rows = spec.rows(composer.table(), composer.monitor());
        List<IdiomType> types = composer.toolkit().idioms().all();
        List<ChartSpec> specs = types.stream()
                .flatMap(type -> type.id().equals(spec.idiom()) || type.composable()
                        ? type.adopt(spec, rows).stream()
                        : Stream.concat(type.adoptions(spec, fields, rows).stream(), type.adopt(spec, rows).stream())
                                .distinct())
                .toList();
        Map<IdiomType, Choice> choices = new LinkedHashMap<>();
        composer.screened(spec, fields, specs).stream()
                .sorted(Comparator.comparing((Recommendation chart) -> Continuity.recounts(spec, chart.chart()))
                        .thenComparing(chart -> !chart.vetoes().isEmpty())
                        .thenComparingDouble(chart -> -chart.score()))
                .forEachOrdered(chart -> choices.computeIfAbsent(chart.chart().type(), type -> choice(chart)));
        types.forEach(type -> choices.merge(
                type,
                new Choice(type, Optional.empty(), Needs.of(type), Optional.empty()),
                (tried, misfit) -> tried.spec().or(tried::unfinished).isPresent() ? tried : misfit));
        return choices.values().stream()
                .sorted(Comparator.comparingInt(
                        choice -> choice.spec().isEmpty() ? 2 : choice.why().isEmpty() ? 0 : 1))
                .toList();
    }

    private Choice choice(Recommendation judged) {
        Chart chart = judged.chart();
        Choice drawn = new Choice(
                chart.type(),
                new Salvage(composer).of(chart.spec()),
                String.join(" ", judged.vetoes()),
                Optional.empty());
        if (!chart.type().geographic()
                || chart.hasRows() && !chart.proposals().isEmpty()
                || drawn.fileOption()
                        .filter(file -> chart.spec().options().containsKey(file.name()))
                        .isPresent()) {
            return drawn;
        }
        boolean takesMap = drawn.fileOption().isPresent()
                && chart.first(Slot.Role.POSITION).isPresent();
        boolean lacksMap = takesMap && drawn.spec().isEmpty();
        return new Choice(
                chart.type(),
                drawn.spec(),
                "Too few of these values are places."
                        + (lacksMap
                                ? " Click to use a map of your own."
                                : takesMap ? " Format takes a map of your own." : ""),
                Optional.of(chart.spec()).filter(any -> lacksMap));
    }
}
