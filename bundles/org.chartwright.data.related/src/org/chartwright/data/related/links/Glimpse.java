package org.chartwright.data.related.links;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.words.Lexicon;

/** What the first rows of a piece show of one column. It only picks the links that are then checked on all rows. */
record Glimpse(Piece piece, Column column, List<Optional<Object>> cells, Set<String> values, boolean whole) {
    private static final int ROWS = 5000;
    private static final int CELLS = 100_000;
    private static final int LONGEST_KEY = 100;

    /** A table whose key is meant to be unique has at least this share of different values in it. */
    private static final double NEARLY_UNIQUE = 0.75;

    /** The columns that could be keys: whole numbers without a unit, short texts and dates. */
    static List<Glimpse> of(Engine engine, Piece piece) {
        List<Column> columns = piece.columns();
        List<Row> head = engine.head(piece, Math.min(ROWS, CELLS / columns.size()));
        return IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    List<Optional<Object>> cells =
                            head.stream().map(row -> row.find(i)).toList();
                    return new Glimpse(
                            piece,
                            columns.get(i),
                            cells,
                            cells.stream()
                                    .flatMap(Optional::stream)
                                    .map(Glimpse::plain)
                                    .collect(Collectors.toCollection(LinkedHashSet::new)),
                            head.size() == piece.rows());
                })
                .filter(glimpse -> glimpse.column.unit().isEmpty()
                        && glimpse.column.parts().isEmpty()
                        && !piece.empty().contains(glimpse.name())
                        && glimpse.present()
                                .allMatch(value -> value instanceof Double number
                                        ? number == Math.rint(number)
                                        : value.toString().length() <= LONGEST_KEY))
                .toList();
    }

    private static String plain(Object value) {
        String text = value instanceof Double number ? Long.toString(number.longValue()) : value.toString();
        int zeros = 0;
        while (zeros < text.length() - 1 && text.charAt(zeros) == '0') {
            zeros++;
        }
        return text.substring(zeros).toLowerCase(Locale.ROOT);
    }

    String name() {
        return column.name();
    }

    Stream<Object> present() {
        return cells.stream().flatMap(Optional::stream);
    }

    boolean isNearlyUnique() {
        return !values.isEmpty() && present().distinct().count() >= NEARLY_UNIQUE * cells.size();
    }

    /** Whether some columns of one piece have no combination twice. */
    static boolean areUnique(List<Glimpse> columns) {
        int rows = columns.get(0).cells.size();
        return IntStream.range(0, rows)
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.cells.get(row))
                                .toList())
                        .distinct()
                        .count()
                == rows;
    }

    /** The least and greatest of its values, if all are whole numbers. */
    Optional<LongSummaryStatistics> range() {
        return Optional.of(values)
                .filter(all -> column.kind() != Column.Kind.TIME
                        && !all.isEmpty()
                        && all.stream().allMatch(Glimpse::isWhole))
                .map(all -> all.stream().mapToLong(Long::parseLong).summaryStatistics());
    }

    static boolean isWhole(String value) {
        return value.length() < "1000000000000000000".length()
                && !value.isEmpty()
                && value.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** Whether it holds dates or years, which unrelated tables have in common. */
    boolean isCalendar() {
        return column.kind() == Column.Kind.TIME
                || Stream.of(
                                Lexicon.YEAR,
                                Lexicon.QUARTER,
                                Lexicon.MONTH,
                                Lexicon.WEEK,
                                Lexicon.WEEKDAY,
                                Lexicon.DAY,
                                Lexicon.HOUR,
                                Lexicon.DATE,
                                Lexicon.TIME)
                        .anyMatch(meaning -> meaning.ends(name()));
    }

    /** Whether its name is that of something measured or counted. */
    boolean isFigure() {
        return column.kind() == Column.Kind.NUMBER
                && Wording.stem(name()).size() == Names.words(name()).size()
                && !Lexicon.THING.ends(name())
                && Stream.of(
                                Lexicon.ADDITIVE,
                                Lexicon.RATE,
                                Lexicon.MEASURE,
                                Lexicon.FIGURE,
                                Lexicon.RANK,
                                Lexicon.RATING,
                                Lexicon.MONEY)
                        .anyMatch(meaning -> meaning.in(name()));
    }

    /** The looks of its values, with each run of letters and of digits as one sign. */
    Set<String> shapes() {
        return values.stream()
                .limit(ROWS / 10)
                .map(value -> value.replaceAll("[\\p{L}\\d]+", "a"))
                .collect(Collectors.toSet());
    }
}
