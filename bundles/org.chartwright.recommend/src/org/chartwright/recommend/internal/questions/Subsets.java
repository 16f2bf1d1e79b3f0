package org.chartwright.recommend.internal.questions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.reading.TableReading;
import org.eclipse.core.runtime.IProgressMonitor;

/** Narrows a question to some rows where all of them together would mix what does not belong together. */
record Subsets(TableReading reading) {
    private static final int MOST_QUANTITIES = 3;
    /** The latest year stands for the things if it has this share of as many rows as the average year. */
    private static final double FULL = 0.8;

    /**
     * The question for each quantity or currency of a long table, or for the latest year of things over the years, or
     * as it is.
     */
    List<TableQuestion> of(TableQuestion question, IProgressMonitor monitor) {
        if (!question.formulas().isEmpty() || !question.filters().isEmpty()) {
            return List.of(question);
        }
        List<Field> fields =
                question.fields().stream().map(reading.table()::field).toList();
        boolean valued = fields.stream().anyMatch(field -> field.type() == FieldType.QUANTITATIVE);
        Optional<Field> quantity = Stream.concat(
                        fields.stream()
                                .flatMap(field -> field.quantity().within().stream())
                                .filter(within -> !within.sign())
                                .map(within -> reading.table().field(within.field())),
                        reading.key().stream().filter(key -> valued && Lexicon.INDICATOR.is(key.heading())))
                .findFirst();
        if (quantity.isPresent()) {
            Field named = quantity.get();
            return fields.contains(named)
                    ? Stream.of(question).filter(any -> fields.size() > 2).toList()
                    : commonest(named, monitor)
                            .map(level -> where(question, named, level))
                            .toList();
        }
        List<Field> key = reading.key();
        boolean ranks = valued
                && key.size() == 2
                && key.get(1).type() == FieldType.TEMPORAL
                && key.get(1).resolution() == TimeUnit.YEAR
                && fields.size() == 2
                && fields.contains(key.get(0));
        TableQuestion latest = ranks ? where(question, key.get(1), key.get(1).max()) : question;
        return List.of(ranks && isFull(latest, key.get(1), monitor) ? latest : question);
    }

    private boolean isFull(TableQuestion latest, Field year, IProgressMonitor monitor) {
        List<Filter> filters = Stream.concat(
                        latest.filters().stream().map(condition -> condition.on(reading.table())),
                        latest.fields().stream()
                                .map(name -> Filter.present(
                                        reading.table().field(name).expr())))
                .toList();
        Table sample = reading.table().sample();
        return sample.query(Query.of(Measure.ROWS).where(filters), monitor)
                        .get(0)
                        .number(0)
                >= FULL * sample.rows() / year.distinct();
    }

    private static TableQuestion where(TableQuestion question, Field field, Object value) {
        return question.withFilters(List.of(new Condition(field.name(), Filter.Test.IN, List.of(field.format(value)))));
    }

    private Stream<Object> commonest(Field field, IProgressMonitor monitor) {
        return reading
                .table()
                .sample()
                .query(
                        Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                                .where(Filter.present(field.expr()))
                                .top(MOST_QUANTITIES, 0),
                        monitor)
                .stream()
                .map(row -> row.value(0));
    }
}
