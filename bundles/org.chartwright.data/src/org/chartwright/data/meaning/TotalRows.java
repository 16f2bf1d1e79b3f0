package org.chartwright.data.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Operation;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.GroupNames;
import org.chartwright.data.words.Lexicon;

/** Finds the values of a column that stand for all or some of its others, such as "World" among countries. */
record TotalRows(Sketch sketch) {
    private static final int MOST_VALUES = 5000;
    private static final int LEAST_PARTS = 3;

    /** Among so many other places, the name of a continent or an income group is that of a total. */
    private static final int MANY_PLACES = 12;

    /** In a longer list of anything, some names sound like groups by chance. */
    private static final int MOST_PLACES_EACH = 60;

    private static final int NAMED = 3;
    private static final int MOST_MEASURES = 6;

    /** A total by name has at least this share of the sum of the others. */
    private static final double DOMINANT = 0.9;

    /** One without such a name equals that sum this closely, in so many measures or times and in most of them. */
    private static final double TOLERANCE = 0.002;

    private static final int LEAST_PROOFS = 3;

    List<Quantity.Exclusion> find() {
        List<Quantity.Exclusion> found = new ArrayList<>();
        for (Field column : sketch.fields(FieldType.NOMINAL, FieldType.ORDINAL)
                .filter(field -> field.kind() == Column.Kind.TEXT && field.distinct() <= MOST_VALUES)
                .limit(Sketch.MOST_TRIED)
                .toList()) {
            List<String> totals = in(
                    column,
                    found.stream().map(rows -> rows.kept().on(sketch.sample())).toList());
            if (!totals.isEmpty()) {
                found.add(new Quantity.Exclusion(
                        new Condition(column.name(), Filter.Test.NOT_IN, totals),
                        Formats.list(Stream.concat(
                                                totals.stream().limit(NAMED),
                                                Stream.of(Formats.number(totals.size() - NAMED) + " more")
                                                        .filter(any -> totals.size() > NAMED))
                                        .toList())
                                + (totals.size() == 1 ? ", which is a total" : ", which are totals")
                                + " of other rows"));
            }
        }
        return found;
    }

    /** The largest first. */
    private List<String> in(Field column, List<Filter> rest) {
        List<Measure> sums = sketch.fields(FieldType.QUANTITATIVE)
                .filter(field -> field.min() >= 0 && !Names.isRate(field.heading()))
                .limit(MOST_MEASURES)
                .map(field -> Aggregate.SUM.of(field.expr()))
                .toList();
        List<Row> levels = sketch.query(Query.of(
                        List.of(column.expr()),
                        Stream.concat(Stream.of(Measure.ROWS), sums.stream()).toList())
                .where(rest)
                .where(Filter.present(column.expr())));
        if (2 * levels.stream().mapToDouble(level -> level.number(1)).sum()
                < sketch.sample().rows()) {
            // A column that most rows leave empty holds remarks, and does not part the table.
            return List.of();
        }
        double usualRows = Statistics.quantile(
                levels.stream().mapToDouble(level -> level.number(1)).toArray(), 0.5);
        // A total is listed about as often as each of its parts.
        List<Row> listed = levels.stream()
                .filter(level -> level.number(1) <= 3 * usualRows)
                .toList();
        List<Row> groups = listed.stream()
                .filter(level -> GroupNames.isRegion(name(level)))
                .toList();
        boolean places = levels.size() - groups.size() >= Math.max(MANY_PLACES, 2 * groups.size())
                && !sums.isEmpty()
                && (Lexicon.PLACE.in(column.heading())
                        ? groups.size() > 1 || !Names.words(column.heading()).contains("region")
                        : groups.size() > 1 && groups.size() * MOST_PLACES_EACH >= levels.size());
        List<Row> parts = levels.stream()
                .filter(level -> !GroupNames.isWhole(name(level)) && !(places && groups.contains(level)))
                .toList();
        double[] whole = IntStream.range(0, sums.size())
                .mapToDouble(m -> parts.stream()
                        .mapToDouble(part -> part.number(2 + m))
                        .filter(Double::isFinite)
                        .sum())
                .toArray();
        List<Row> named = listed.stream()
                .filter(level -> GroupNames.isWhole(name(level))
                        && parts.size() > 1
                        && (places
                                || level.number(1) <= 1.5 * usualRows
                                        && IntStream.range(0, whole.length)
                                                .anyMatch(m ->
                                                        whole[m] > 0 && level.number(2 + m) >= DOMINANT * whole[m])))
                .toList();
        // Beside a total that is proven, another that is called so is one too, such as last year's.
        Stream<Row> others = listed.stream()
                .filter(level -> !named.isEmpty() && GroupNames.isWhole(name(level)) && Lexicon.WHOLE.in(name(level)));
        Stream<Row> regions = groups.stream().filter(any -> places && (groups.size() > 1 || !named.isEmpty()));
        Stream<Row> unnamed = listed.stream()
                .filter(level -> parts.size() > LEAST_PARTS
                        && parts.contains(level)
                        && IntStream.range(0, whole.length).anyMatch(m -> isHalf(level.number(2 + m), whole[m]))
                        && isSumOfOthers(column, level.value(0), sums, rest));
        return Stream.of(named.stream(), others, regions, unnamed)
                .flatMap(each -> each)
                .sorted(Comparator.comparingDouble(level -> -level.number(level.size() > 2 ? 2 : 1)))
                .map(TotalRows::name)
                .distinct()
                .toList();
    }

    private static String name(Row level) {
        return level.value(0).toString();
    }

    private static boolean isHalf(double part, double whole) {
        return whole > 0 && Math.abs(2 * part - whole) <= TOLERANCE * part;
    }

    private boolean isSumOfOthers(Field column, Object level, List<Measure> sums, List<Filter> rest) {
        List<Expr> times =
                sketch.fields(FieldType.TEMPORAL).limit(1).map(Field::expr).toList();
        Expr own = new Expr.Passes(Filter.of(column.expr(), Filter.Test.IN, level));
        long proofs = 0;
        for (Measure sum : sums) {
            List<Row> cells = sketch.query(Query.of(
                            times,
                            List.of(
                                    Aggregate.SUM.of(Operation.MULTIPLY.of(
                                            own, sum.operands().get(0))),
                                    sum))
                    .where(rest));
            long halves = cells.stream()
                    .filter(cell -> isHalf(cell.number(times.size()), cell.number(times.size() + 1)))
                    .count();
            proofs += 2 * halves > cells.size() ? halves : 0;
        }
        return proofs >= LEAST_PROOFS;
    }
}
