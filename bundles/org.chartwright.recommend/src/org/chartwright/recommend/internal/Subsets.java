package org.chartwright.recommend.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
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
    Stream<ChartSpec> of(ChartSpec spec, IProgressMonitor monitor) {
        if (!spec.formulas().isEmpty()) {
            return Stream.of(spec);
        }
        boolean valued = spec.fields().stream()
                .anyMatch(name -> reading.table().field(name).type() == FieldType.QUANTITATIVE);
        Optional<Field> quantity = Stream.concat(
                        spec.fields().stream()
                                .flatMap(name -> reading.table().field(name).quantity().within().stream())
                                .filter(within -> !within.sign())
                                .map(within -> reading.table().field(within.field())),
                        reading.key().stream().filter(key -> valued && Lexicon.INDICATOR.is(key.name())))
                .findFirst();
        if (quantity.isPresent()) {
            Field named = quantity.get();
            return spec.fields().contains(named.name())
                    ? Stream.of(spec).filter(split -> split.slots().containsKey("series"))
                    : commonest(named, monitor).map(level -> where(spec, named, level));
        }
        List<Field> key = reading.key();
        boolean ranks = valued
                && key.size() == 2
                && key.get(1).type() == FieldType.TEMPORAL
                && key.get(1).resolution() == TimeUnit.YEAR
                && spec.fold().isEmpty()
                && spec.fields().size() == 2
                && spec.fields().contains(key.get(0).name());
        ChartSpec latest = ranks ? where(spec, key.get(1), key.get(1).max()) : spec;
        return Stream.of(ranks && isFull(latest, key.get(1), monitor) ? latest : spec);
    }

    private boolean isFull(ChartSpec latest, Field year, IProgressMonitor monitor) {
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

    private static ChartSpec where(ChartSpec spec, Field field, Object value) {
        return spec.withFilters(List.of(new Condition(field.name(), Filter.Test.IN, List.of(field.format(value)))));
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
