package org.chartwright.data.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.eclipse.jdt.annotation.Nullable;

/** Answers queries on a bounded sample in the heap, so that screening a candidate costs no SQL. */
final class MemoryEngine {
    private static final int REMEMBERED_CELLS = 6_000_000;
    /** Many engines of given values live at once, so each keeps only a few computed ones. */
    private static final int REMEMBERED_VALUES = 8;

    private final int size;
    private final int[] everyRow;
    private final Function<String, Series> columns;
    private final Map<Expr, Series> given;
    private final Map<Expr, Series> evaluated = new ConcurrentHashMap<>();
    private final Map<Expr, Groups> grouped = new ConcurrentHashMap<>();
    private final Map<List<?>, MemoryEngine> folds = new ConcurrentHashMap<>();

    private MemoryEngine(int size, Function<String, Series> columns, Map<Expr, Series> given) {
        this.given = given;
        this.size = size;
        everyRow = IntStream.range(0, size).toArray();
        this.columns = columns;
    }

    /** The rows are sorted first, so that no sum depends on the order that they came in. */
    static MemoryEngine of(List<Column> columns, List<Row> sample) {
        List<Row> rows = new ArrayList<>(sample);
        Collections.sort(rows);
        Map<String, Series> series = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            series.put(columns.get(i).name(), Series.of(rows, i, columns.get(i).kind() == Column.Kind.TEXT));
        }
        return new MemoryEngine(rows.size(), series::get, Map.of());
    }

    /** Rows that hold the values of some expressions, from which others can be computed. */
    static MemoryEngine ofValues(List<Expr> values, List<Row> rows) {
        Map<Expr, Series> given = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            given.put(values.get(i), Series.of(rows, i));
        }
        return new MemoryEngine(rows.size(), name -> requireNonNull(given.get(new Expr.Ref(name))), given);
    }

    static Comparator<Row> largestFirst(int column) {
        return Comparator.comparingDouble((Row row) -> -row.number(column))
                .thenComparing(Comparator.<Row>naturalOrder());
    }

    List<Row> query(Query query) {
        return query.fold()
                .map(fold -> folds.computeIfAbsent(List.of(fold, query.folded()), key -> fold(fold, query.folded())))
                .orElse(this)
                .answer(query);
    }

    /** The numbers of the rows that pass the filters, in order. */
    double[] sorted(Expr value, List<Filter> filters) {
        double[] values = evaluate(value).values();
        int[] rows = select(Stream.concat(filters.stream(), Stream.of(Filter.present(value)))
                .toList());
        double[] sorted = new double[rows.length];
        Arrays.setAll(sorted, i -> values[rows[i]]);
        Arrays.sort(sorted);
        return sorted;
    }

    /** A value in each row that passes the filters. The caller must not change it. */
    double[] values(Expr value, List<Filter> filters) {
        double[] all = evaluate(value).values();
        int[] rows = select(filters);
        return rows.length == size
                ? all
                : Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }

    /** The number of each such row's group under some keys. */
    int[] groups(List<Expr> keys, List<Filter> filters) {
        return Groups.combine(keys.stream().map(this::group).toList(), select(filters))
                .ids();
    }

    /**
     * Each such row's place among some values, where any other value gets the next free one; −1 where it is missing.
     */
    int[] places(Expr value, List<Object> listed, List<Filter> filters) {
        Series series = evaluate(value);
        Groups groups = group(value);
        Map<Object, Integer> known = new HashMap<>();
        listed.forEach(level -> known.put(level, known.size()));
        // From 2, or 1 for a missing value.
        int[] ofGroup = new int[groups.count()];
        int[] ids = groups.ids();
        int[] rows = select(filters);
        int[] places = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int id = ids[rows[i]];
            if (ofGroup[id] == 0) {
                Object own = series.decode(series.values()[rows[i]]);
                ofGroup[id] = own == null ? 1 : 2 + known.computeIfAbsent(own, any -> known.size());
            }
            places[i] = ofGroup[id] - 2;
        }
        return places;
    }

    private List<Row> answer(Query query) {
        return answer(
                query,
                (groups, measure) -> groups.compute(
                        measure,
                        measure.operands().stream()
                                .map(operand -> evaluate(operand).values())
                                .toList()));
    }

    /** @param measuring gives a measure of each group */
    List<Row> answer(Query query, BiFunction<Aggregation, Measure, double[]> measuring) {
        int[] rows = select(query.filters());
        List<Series> keys = query.keys().stream().map(this::evaluate).toList();
        List<double[]> measures = new ArrayList<>();
        int[] examples = rows;
        if (!query.measures().isEmpty()) {
            Groups groups =
                    Groups.combine(query.keys().stream().map(this::group).toList(), rows);
            Aggregation aggregation = new Aggregation(rows, groups);
            for (Measure measure : query.measures()) {
                measures.add(measuring.apply(aggregation, measure));
            }
            examples = new int[groups.count()];
            int[] ids = groups.ids();
            // The groups are numbered as they come.
            for (int i = 0, next = 0; i < rows.length && next < examples.length; i++) {
                if (ids[i] == next) {
                    examples[next++] = rows[i];
                }
            }
        }
        List<Row> result = new ArrayList<>(examples.length);
        for (int i = 0; i < examples.length; i++) {
            @Nullable Object[] values = new @Nullable Object[keys.size() + measures.size()];
            for (int k = 0; k < keys.size(); k++) {
                values[k] = keys.get(k).decode(keys.get(k).values()[examples[i]]);
            }
            for (int m = 0; m < measures.size(); m++) {
                values[keys.size() + m] = Double.isFinite(measures.get(m)[i]) ? (Object) measures.get(m)[i] : null;
            }
            result.add(new Row(values));
        }
        if (query.largest() >= 0) {
            result.sort(largestFirst(keys.size() + query.largest()));
        }
        query.order()
                .ifPresent(order -> result.sort(Comparator.<Row, Boolean>comparing(
                                row -> row.find(order.key()).isEmpty())
                        .thenComparing((a, b) ->
                                (order.descending() ? -1 : 1) * Row.compare(a.get(order.key()), b.get(order.key())))
                        .thenComparing(Comparator.naturalOrder())));
        int from = (int) Math.min(query.offset(), result.size());
        return result.subList(from, Math.min(result.size(), from + query.limit()));
    }

    private int[] select(List<Filter> filters) {
        int[] rows = everyRow;
        int count = size;
        for (Filter filter : filters) {
            Series series = evaluate(filter.value());
            if (filter.test() == Filter.Test.PRESENT && series.complete()) {
                continue;
            }
            rows = rows == everyRow ? rows.clone() : rows;
            double[] values = series.values();
            DoublePredicate passes = Evaluator.predicate(filter, series);
            boolean presence = filter.test() == Filter.Test.PRESENT;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                double value = values[rows[i]];
                if (presence ? !Double.isNaN(value) : passes.test(value)) {
                    rows[kept++] = rows[i];
                }
            }
            count = kept;
        }
        return count == size ? rows : Arrays.copyOf(rows, count);
    }

    private Groups group(Expr key) {
        return remember(grouped, key, () -> Groups.of(evaluate(key).values()));
    }

    private Series evaluate(Expr expr) {
        return remember(
                evaluated,
                expr,
                () -> given.containsKey(expr)
                        ? requireNonNull(given.get(expr))
                        : expr.accept(new Evaluator(size, columns, this::evaluate, this::group)));
    }

    private <V> V remember(Map<Expr, V> known, Expr key, Supplier<V> compute) {
        V value = known.get(key);
        if (value == null) {
            value = compute.get();
            if ((long) known.size() * size > (given.isEmpty() ? REMEMBERED_CELLS : (long) REMEMBERED_VALUES * size)) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }

    private MemoryEngine fold(Fold fold, List<Expr> values) {
        int parts = fold.columns().size();
        List<Object> keys = fold.keys();
        Series distinctKeys = Series.of(
                keys.stream().map(key -> new Row(new @Nullable Object[] {key})).toList(),
                0,
                keys.get(0) instanceof String);
        double[] key = new double[size * parts];
        double[] value = new double[size * parts];
        List<String> dictionary = values.stream()
                .flatMap(part -> evaluate(part).dictionary().stream())
                .distinct()
                .sorted()
                .toList();
        for (int i = 0; i < parts; i++) {
            Arrays.fill(key, i * size, (i + 1) * size, distinctKeys.values()[i]);
            Series part = evaluate(values.get(i));
            Series recoded = dictionary.isEmpty()
                    ? part
                    : part.map(code -> Collections.binarySearch(
                            dictionary, part.dictionary().get((int) code)));
            System.arraycopy(recoded.values(), 0, value, i * size, size);
        }
        Map<String, Series> added = Map.of(
                fold.key(), new Series(key, distinctKeys.dictionary()), fold.value(), new Series(value, dictionary));
        return new MemoryEngine(
                size * parts,
                name -> added.containsKey(name)
                        ? added.get(name)
                        : columns.apply(name).repeated(parts),
                Map.of());
    }
}
