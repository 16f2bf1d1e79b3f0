package org.chartwright.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.words.Lexicon;

/** Finds the fields that say which row of the old version is which of the new. */
record RowKeys(Sides sides) {
    private static final int MOST_TRIED = 6;
    private static final int MOST_WITNESSES = 12;

    /** A field bears a key out if it differs in at most this share of the matched rows that chance would give. */
    private static final double BORNE_OUT = 0.5;

    private Query groups(List<Field> key, List<Measure> measures) {
        return Query.of(key.stream().map(Field::expr).toList(), measures);
    }

    /** How many rows repeat the key of another in their version. */
    double repeats(List<Field> key) {
        Query each = Query.of(
                Stream.concat(key.stream().map(Field::expr), Stream.of(sides.isNew()))
                        .toList(),
                List.of(Measure.ROWS));
        return sides.rows().sum() - sides.row(Query.of(Measure.ROWS).over(each)).number(0);
    }

    /** Ids come before names, and those before combinations. */
    List<Field> guess() {
        Sides.Pair rows = sides.rows();
        double most = Math.max(rows.from(), rows.to());
        List<Field> labels = sides.stored().stream()
                .filter(field -> field.type() != FieldType.TEXT
                        && field.distinct() > 1
                        && (field.type() != FieldType.QUANTITATIVE
                                || field.integral()
                                        && field.distinct() >= most
                                        && !field.quantity().adds()))
                .toList();
        Stream<List<Field>> singles = labels.stream()
                .filter(field -> field.distinct() >= most && field.missing() == 0)
                .sorted(Comparator.comparing((Field field) ->
                                !Lexicon.IDENTIFIER.ends(field.heading()) && !Lexicon.NUMBERED.ends(field.heading()))
                        .thenComparing(field -> field.type() == FieldType.QUANTITATIVE))
                .limit(MOST_TRIED)
                .map(List::of);
        List<Field> parts = labels.stream()
                .filter(field -> field.distinct() < most)
                .limit(MOST_TRIED)
                .toList();
        Stream<List<Field>> combined = IntStream.range(1, 1 << parts.size())
                .filter(set -> Integer.bitCount(set) == 2 || Integer.bitCount(set) == 3)
                .boxed()
                .sorted(Comparator.comparing(Integer::bitCount))
                .map(set -> IntStream.range(0, parts.size())
                        .filter(i -> (set >> i & 1) == 1)
                        .mapToObj(parts::get)
                        .toList())
                .filter(key -> key.stream().mapToDouble(Field::distinct).reduce(1, (a, b) -> a * b) >= most)
                .filter(this::isUniqueInSample)
                .limit(MOST_TRIED);
        return Stream.concat(singles, combined)
                .filter(key -> repeats(key) == 0 && isBorneOut(key))
                .findFirst()
                .orElse(List.of());
    }

    private boolean isUniqueInSample(List<Field> key) {
        return new RowKeys(new Sides(sides.table().sample(), sides.versions(), sides.monitor())).repeats(key) == 0;
    }

    /** Two unrelated draws may both number their rows from 1. The same things keep some of their values. */
    private boolean isBorneOut(List<Field> key) {
        List<Field> others = sides.stored().stream()
                .filter(field -> !key.contains(field) && field.distinct() > 1)
                .limit(MOST_WITNESSES)
                .toList();
        KeyedRows rows = new KeyedRows(sides, key, others);
        if (rows.matched() == 0) {
            return false;
        }
        // A grid of names and times is a key by its layout, even where every number in it was revised.
        boolean laidOut =
                key.stream().anyMatch(field -> field.kind() == Column.Kind.TEXT && field.type() != FieldType.IDENTIFIER)
                        && 2 * rows.matched()
                                > Math.min(sides.rows().from(), sides.rows().to());
        return laidOut
                || others.isEmpty()
                || others.stream().anyMatch(field -> rows.changed(field) < BORNE_OUT * rows.matched() * unlike(field));
    }

    /** The chance that two rows differ in a field. */
    private double unlike(Field field) {
        double[] counts =
                sides.table().sample().query(groups(List.of(field), List.of(Measure.ROWS)), sides.monitor()).stream()
                        .mapToDouble(row -> row.number(1))
                        .toArray();
        double all = Arrays.stream(counts).sum();
        return 1 - Arrays.stream(counts).map(count -> Math.pow(count / all, 2)).sum();
    }
}
