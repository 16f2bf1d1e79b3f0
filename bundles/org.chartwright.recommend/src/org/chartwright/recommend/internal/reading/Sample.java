package org.chartwright.recommend.internal.reading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Memo;
import org.chartwright.core.Parallel;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Statistics;
import org.chartwright.data.Table;
import org.chartwright.data.meaning.Sketch;
import org.eclipse.core.runtime.IProgressMonitor;

/** A table's sample by column, with how each pair of columns goes together. */
public final class Sample {
    /** A pair's surprise from which chance is an unlikely cause. */
    private static final double CLEAR = 3.5;

    /** A third field explains a relation if it leaves at most this share of its strength. */
    private static final double LEFT = 0.3;

    private static final int CAUSE_BANDS = 40;
    private static final int ROWS_PER_BAND = 8;

    private final Table table;
    private final List<Sampled> columns;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Association[]> associations;
    private final Memo memo = new Memo();

    public Sample(Table table, IProgressMonitor monitor) {
        this.table = table;
        List<Field> varying = table.fields().stream()
                .filter(field -> !field.hidden()
                        && field.type() != FieldType.TEXT
                        && field.distinct() > (table.rows() == 1 ? 0 : 1))
                .toList();
        Sketch sketch = Sketch.of(table);
        varying.forEach(field -> indices.put(field.name(), indices.size()));
        List<Integer> places = IntStream.range(0, varying.size()).boxed().toList();
        List<Sampled> all = Parallel.map(places, 2, i -> Sampled.of(varying.get(i), sketch), monitor);
        columns = all;
        associations = Parallel.map(
                places,
                4,
                i -> all.subList(0, i).stream()
                        .map(other ->
                                other.is(FieldType.IDENTIFIER) || all.get(i).is(FieldType.IDENTIFIER)
                                        ? Association.NONE
                                        : Association.of(all.get(i), other))
                        .toArray(Association[]::new),
                monitor);
    }

    public Table table() {
        return table;
    }

    /** Those that vary and are neither hidden nor prose, in the table's order. */
    List<Sampled> columns() {
        return columns;
    }

    Optional<Sampled> column(String name) {
        return Optional.ofNullable(indices.get(name)).map(columns::get);
    }

    /** Whether it holds every row. */
    boolean isWhole() {
        return columns.isEmpty() || columns.get(0).size() == table.rows();
    }

    Association association(String a, String b) {
        int i = indices.getOrDefault(a, -1);
        int j = indices.getOrDefault(b, -1);
        return association(i, j);
    }

    /** The names of the columns that clearly go with one, in the table's order. */
    Stream<String> clearlyWith(String name) {
        int i = indices.getOrDefault(name, -1);
        return IntStream.range(0, columns.size())
                .filter(j -> association(i, j).surprise() > CLEAR)
                .mapToObj(j -> columns.get(j).name());
    }

    private Association association(int i, int j) {
        return i < 0 || j < 0 || i == j ? Association.NONE : associations.get(Math.max(i, j))[Math.min(i, j)];
    }

    double strength(Sampled a, Sampled b) {
        return association(a.name(), b.name()).strength();
    }

    boolean isClear(String a, String b) {
        return association(a, b).surprise() > CLEAR;
    }

    private double[] ranks(Sampled column) {
        return memo.get(column.name(), column::ranks);
    }

    /** Spearman's correlation; 0 if either does not vary where both have values. */
    double correlation(Sampled a, Sampled b) {
        double r = Statistics.correlation(ranks(a), ranks(b));
        return Double.isNaN(r) ? 0 : r;
    }

    /** Whether little is left between two columns among rows that agree in a third. One of the two must be ordered. */
    boolean explains(Sampled cause, Sampled a, Sampled b) {
        return memo.get(List.of(cause.name(), a.name(), b.name()), () -> leavesLittle(cause, a, b));
    }

    private boolean leavesLittle(Sampled cause, Sampled a, Sampled b) {
        if (!a.isOrdered() && !b.isOrdered()) {
            return false;
        }
        Sampled measure = b.isOrdered() ? b : a;
        Sampled other = measure == b ? a : b;
        double[] rest = rest(measure, cause);
        double left = other.isOrdered()
                ? Math.abs(Statistics.correlation(rest, rest(other, cause)))
                : correlationRatio(rest, other);
        // A curve has no correlation to lose.
        double whole = other.isOrdered() ? Math.abs(correlation(a, b)) : strength(a, b);
        return left < LEFT * whole && whole > strength(a, b) / 2;
    }

    /** A column's ranks less their average among the rows that agree in the cause, and less any slope along it. */
    private double[] rest(Sampled column, Sampled cause) {
        int[] bandOf = cause.field().type().isCategory()
                ? IntStream.range(0, cause.distinct()).toArray()
                : Sampled.quantiles(
                        cause.counts(), Math.max(1, Math.min(CAUSE_BANDS, cause.present() / ROWS_PER_BAND)));
        int[] groups = cause.ids().clone();
        for (int i = 0; i < groups.length; i++) {
            groups[i] = groups[i] < 0 ? -1 : bandOf[groups[i]];
        }
        double[] rest = centred(ranks(column), groups);
        if (!cause.field().type().isCategory()) {
            double[] along = centred(ranks(cause), groups);
            double slope =
                    Statistics.correlation(rest, along) * Statistics.deviation(rest) / Statistics.deviation(along);
            Arrays.setAll(rest, i -> rest[i] - (Double.isFinite(slope) ? slope * along[i] : 0));
        }
        return rest;
    }

    private static double[] centred(double[] values, int[] groups) {
        double[] sums = new double[Sketch.count(groups)];
        int[] counts = new int[sums.length];
        for (int i = 0; i < values.length; i++) {
            if (groups[i] >= 0 && !Double.isNaN(values[i])) {
                sums[groups[i]] += values[i];
                counts[groups[i]]++;
            }
        }
        double[] centred = new double[values.length];
        Arrays.setAll(centred, i -> groups[i] < 0 ? Double.NaN : values[i] - sums[groups[i]] / counts[groups[i]]);
        return centred;
    }

    private static double correlationRatio(double[] values, Sampled group) {
        double within = Statistics.deviation(centred(values, group.ids())) / Statistics.deviation(values);
        return Math.sqrt(Math.max(
                0, 1 - within * within * group.present() / Math.max(1.0, group.present() - group.distinct())));
    }
}
