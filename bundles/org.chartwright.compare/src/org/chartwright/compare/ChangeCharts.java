package org.chartwright.compare;

import java.util.List;
import java.util.Optional;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Theme;

/** Draws both sides of a change, through the same answers as any other question. */
record ChangeCharts(Sides sides, Recommender recommender, Request request) {
    Optional<Recommendation> of(Change change) {
        String version = sides.versions().field();
        List<String> both = List.of(change.field(), version);
        TableQuestion counts = TableQuestion.of(List.of(), both);
        return switch (change.kind()) {
            case MISSING -> {
                Formula gaps = new Formula(
                        Names.free("Missing " + sides.table().field(change.field()).phrase() + " (%)", sides.table()),
                        "if(" + Formula.reference(change.field()) + " = \"\", 100, 0)");
                yield best(TableQuestion.of(List.of(gaps.name()), List.of(version)).withFormulas(List.of(gaps)).withAggregate(Aggregate.MEAN).withShape("groups"), change);
            }
            case DISTRIBUTION -> {
                Field field = sides.table().field(change.field());
                TableQuestion by = TableQuestion.of(List.of(change.field()), List.of(version));
                yield field.type() == FieldType.QUANTITATIVE
                        ? best(by.withShape("spread"), change).or(() -> best(by.withAggregate(Aggregate.MEDIAN), change))
                        : field.distinct() <= Theme.HUES ? best(by.withShape("shares"), change) : best(counts, change);
            }
            case NEW_CATEGORIES, LOST_CATEGORIES, PERIOD -> best(counts, change);
            case TOTAL -> best(TableQuestion.of(List.of(change.field()), List.of(version)).withAggregate(sides.table().field(change.field()).quantity().usual()).withShape("groups"), change);
            case COLUMN_ADDED, COLUMN_REMOVED, TYPE, ROW_COUNT, ROWS_ADDED, ROWS_REMOVED, ROWS_CHANGED -> Optional.empty();
        };
    }

    /** The chart's own finding is checked against what it shows, so the change's words stand in only where it has none. */
    private Optional<Recommendation> best(TableQuestion question, Change change) {
        try {
            return recommender.answer(sides.table(), question, request, sides.monitor()).stream()
                    .filter(chart -> chart.vetoes().isEmpty())
                    .findFirst()
                    .map(chart -> recommender.assess(sides.table(), chart.chart().spec(), request, sides.monitor()))
                    .map(chart -> chart.finding().isEmpty() ? new Recommendation(chart.chart(), change.text(), chart.reasons(), List.of()) : chart);
        } catch (UsageException e) {
            // No installed idiom shows it, and its sentence stands alone.
            return Optional.empty();
        }
    }
}
