package org.chartwright.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Theme;

/** Draws both sides of a change, through the same answers as any other question. */
record ChangeCharts(Sides sides, Recommender recommender, Idioms idioms, Request request) {
    Optional<Recommendation> of(Change change) {
        String version = sides.versions().field();
        TableQuestion byVersion = TableQuestion.of(List.of(change.field()), List.of(version));
        return switch (change.kind()) {
            case MISSING -> {
                Formula gaps = new Formula(
                        Names.free(
                                "Presence of "
                                        + sides.table().field(change.field()).phrase(),
                                sides.table()),
                        "if(" + Formula.reference(change.field()) + " = \"\", \"Missing\", \"Present\")");
                yield counts("shares", version, gaps.name(), List.of(gaps), change);
            }
            case DISTRIBUTION -> {
                Field field = sides.table().field(change.field());
                yield field.type() == FieldType.QUANTITATIVE
                        ? best(byVersion.withShape("spread"), change)
                                .or(() -> best(byVersion.withAggregate(Aggregate.MEDIAN), change))
                        : field.distinct() <= Theme.HUES
                                ? counts("shares", version, change.field(), List.of(), change)
                                : counts("crossed", change.field(), version, List.of(), change);
            }
            case NEW_CATEGORIES, LOST_CATEGORIES -> counts("crossed", change.field(), version, List.of(), change);
            case PERIOD -> counts("course", change.field(), version, List.of(), change);
            case TOTAL ->
                best(
                        byVersion
                                .withAggregate(sides.table()
                                        .field(change.field())
                                        .quantity()
                                        .usual())
                                .withShape("groups"),
                        change);
            case COLUMN_ADDED, COLUMN_REMOVED, TYPE, ROW_COUNT, ROWS_ADDED, ROWS_REMOVED, ROWS_CHANGED ->
                Optional.empty();
        };
    }

    /**
     * The rows counted by one field, with a series for each value of another, by the first idiom that draws such a
     * shape.
     */
    private Optional<Recommendation> counts(
            String shape, String position, String series, List<Formula> formulas, Change change) {
        Table table = sides.table().derive(formulas, sides.monitor());
        for (IdiomType idiom : idioms.all()) {
            for (IdiomType.Answer way : idiom.answers()) {
                if (way.shape().equals(shape)
                        && idiom.tasks().contains(Task.TREND) == shape.equals("course")
                        && idiom.slots().stream().anyMatch(slot -> slot.role() == Slot.Role.SERIES)) {
                    try {
                        ChartSpec spec =
                                idiom.fill(List.of(position, series), table).withFormulas(formulas);
                        for (Map.Entry<String, String> option : way.options().entrySet()) {
                            spec = spec.withOption(option.getKey(), option.getValue());
                        }
                        Chart chart = idioms.bind(
                                spec.withOption("theme", request.theme() == Theme.LIGHT ? "" : Ids.of(request.theme())),
                                sides.table(),
                                sides.monitor());
                        if (chart.first(Slot.Role.SERIES)
                                .filter(own -> own.field().name().equals(series))
                                .isPresent()) {
                            return Optional.of(new Recommendation(chart, change.text(), List.of(), List.of()));
                        }
                    } catch (UsageException ignored) {
                        // Its slots take other fields.
                    }
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The chart's own finding is checked against what it shows, so the change's words stand in only where it has none.
     */
    private Optional<Recommendation> best(TableQuestion question, Change change) {
        try {
            return recommender.answer(sides.table(), question, request, sides.monitor()).stream()
                    .filter(chart -> chart.vetoes().isEmpty())
                    .findFirst()
                    .map(chart ->
                            recommender.assess(sides.table(), chart.chart().spec(), request, sides.monitor()))
                    .map(chart -> chart.finding().isEmpty()
                            ? new Recommendation(chart.chart(), change.text(), chart.reasons(), List.of())
                            : chart);
        } catch (UsageException e) {
            // No installed idiom shows it, and its sentence stands alone.
            return Optional.empty();
        }
    }
}
