package org.chartwright.data.related.stacks;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;

/**
 * The fields that say where each row of a stack came from.
 *
 * @param pieces in the order in which they are stacked
 * @param values for each column, its value in each piece: a text, or seconds since 1970
 */
public record Provenance(List<Piece> pieces, List<Column> columns, List<List<Object>> values) {
    private static final String FILE = "File";

    /**
     * It is the period that the names give, if that tells them apart. If it does not, the period gets a second field.
     */
    public static Provenance ofFiles(List<Piece> given) {
        Set<String> taken = taken(given);
        String file = Wording.free(FILE, taken);
        List<NamedPeriod> periods =
                NamedPeriod.of(given.stream().map(Piece::label).toList()).orElse(List.of());
        List<Integer> order = IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> periods.isEmpty() ? 0 : periods.get(i).seconds()))
                .toList();
        List<Piece> pieces = order.stream().map(given::get).toList();
        if (periods.isEmpty()) {
            return new Provenance(pieces, List.of(new Column(file, Column.Kind.TEXT, "")), List.of(labels(pieces)));
        }
        List<Object> times =
                order.stream().<Object>map(i -> periods.get(i).seconds()).toList();
        return Set.copyOf(periods).size() == periods.size()
                ? new Provenance(pieces, List.of(new Column(file, Column.Kind.TIME, "")), List.of(times))
                : new Provenance(
                        pieces,
                        List.of(
                                new Column(file, Column.Kind.TEXT, ""),
                                new Column(
                                        Wording.free(
                                                FILE + " "
                                                        + periods.get(0).unit().noun(),
                                                taken),
                                        Column.Kind.TIME,
                                        "")),
                        List.of(labels(pieces), times));
    }

    public static Provenance ofVersions(Piece before, Piece after) {
        List<Piece> both = List.of(before, after);
        return new Provenance(
                both,
                List.of(new Column(Wording.free("Version", taken(both)), Column.Kind.TEXT, "")),
                List.of(List.of(DataModel.Versions.OLD, DataModel.Versions.NEW)));
    }

    private static Set<String> taken(List<Piece> pieces) {
        return pieces.stream()
                .flatMap(piece -> piece.columns().stream())
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Names that differ by their month become that month, which has an order. */
    private static List<Object> labels(List<Piece> pieces) {
        List<Integer> months =
                pieces.stream().map(piece -> NamedPeriod.month(piece.label())).toList();
        if (!months.contains(0) && Set.copyOf(months).size() == months.size()) {
            return months.stream()
                    .<Object>map(month ->
                            java.time.Month.of(month).getDisplayName(java.time.format.TextStyle.FULL, Locale.ENGLISH))
                    .toList();
        }
        boolean distinct = pieces.stream().map(Piece::label).distinct().count() == pieces.size();
        return pieces.stream()
                .<Object>map(distinct ? Piece::label : Piece::file)
                .toList();
    }

    /** The SQL of a column in the piece of an index. */
    String sql(Engine engine, int column, int piece) {
        Object value = values.get(column).get(piece);
        return value instanceof Double seconds
                ? engine.dialect().timestamp(engine.dialect().literal(seconds))
                : engine.text(engine.dialect().literal(value.toString()));
    }

    /** What the first field holds, as the end of a sentence. */
    String told() {
        Column first = columns.get(0);
        return first.name()
                + (first.kind() == Column.Kind.TIME
                        ? " is the time that each name gives."
                        : " says where each row came from.");
    }
}
