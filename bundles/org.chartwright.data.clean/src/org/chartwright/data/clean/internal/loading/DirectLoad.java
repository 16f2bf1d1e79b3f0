package org.chartwright.data.clean.internal.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.DataException;
import org.chartwright.core.Parallel;
import org.chartwright.data.Column;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheet;
import org.chartwright.data.clean.internal.layout.ExportLayout;
import org.chartwright.data.clean.internal.layout.Header;
import org.chartwright.data.clean.internal.layout.Line;

/**
 * Lets the engine read a tidy delimited file by itself, which is several times faster. It only bets that the file goes
 * on as it starts: at any surprise it gives up, and {@link Staging} reads the file.
 */
final class DirectLoad implements Rows {
    /** A buffer must hold the longest line that the engine takes. */
    private static final long LEAST_BUFFER = 1 << 21;

    private static final long MOST_BUFFER = 1 << 25;
    private static final int ROW_GROUP = 122_880;

    /** Ends the reading of the sheet early. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final List<Line> head = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Optional<Character> separator = Optional.empty();

    private DirectLoad() {}

    static Optional<Staged> attempt(Loading loading, Sheet sheet, Path file) throws IOException {
        // Staging a small file costs little, and gives exact line numbers.
        if (Files.size(file) < Long.getLong("chartwright.directBytes", 256 << 10)) {
            return Optional.empty();
        }
        DirectLoad probe = new DirectLoad();
        try {
            sheet.read(file, probe);
        } catch (Enough ignored) {
            // The first rows are all that the bet needs.
        }
        return probe.isTidy(loading) ? probe.load(loading, file) : Optional.empty();
    }

    @Override
    public void add(long line, List<String> cells, BitSet typed) {
        if (separator.isEmpty() || head.size() == Header.HEAD) {
            throw new Enough();
        }
        head.add(Line.of(line, cells, false, typed));
    }

    @Override
    public void header(List<String> names) {
        throw new Enough();
    }

    @Override
    public void delimited(char used, boolean utf8) {
        separator = utf8 && used < 0x80 ? Optional.of(used) : Optional.empty();
    }

    @Override
    public void note(String note) {
        notes.add(note);
    }

    private boolean isTidy(Loading loading) {
        if (head.size() < 2
                || head.get(0).number() != 1
                || new ExportLayout(head).isPacked()
                || head.stream().anyMatch(ExportLayout::isMetadata)) {
            return false;
        }
        int width = head.get(0).cells().size();
        if (width < 2 || !head.stream().allMatch(line -> line.cells().size() == width && line.filled() > 0)) {
            return false;
        }
        Header header = Header.find(head, loading.choices.header(), loading.choices::allows);
        return header.titles() == 0
                && header.firstData() == 1
                && head.get(0).filled() >= width - 1
                && !head.get(0).cell(width - 1).isEmpty();
    }

    private Optional<Staged> load(Loading loading, Path file) throws IOException {
        List<String> names = head.get(0).cells();
        List<Column> columns = new ArrayList<>();
        boolean pointProven = false;
        StringJoiner types = new StringJoiner(", ", "{", "}");
        StringJoiner selected = new StringJoiner(", ");
        StringJoiner odd = new StringJoiner(" OR ");
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            String c = "c" + i;
            List<String> cells =
                    head.stream().skip(1).map(line -> line.cell(column)).toList();
            Plain form = Plain.EMPTY;
            for (String cell : cells) {
                form = form.and(cell, false);
            }
            form = form.settle(loading, names.get(i), cells);
            pointProven |= form == Plain.DECIMAL;
            columns.add(new Column(names.get(i), form.kind(), ""));
            types.add(c + ": '" + (form == Plain.DECIMAL ? "DOUBLE" : form == Plain.DATE ? "DATE" : "VARCHAR") + "'");
            selected.add(converted(form, c) + " AS " + c);
            if (form != Plain.TEXT) {
                odd.add("NOT isfinite(" + c + ")" + (form == Plain.DATE ? " OR " + c + " < DATE '1000-01-01'" : ""));
            }
        }
        // A row with nothing after its first cell may be a footnote, and one like the header repeats it.
        odd.add(IntStream.range(1, names.size())
                .mapToObj(i -> "c" + i + " IS NULL")
                .collect(Collectors.joining(" AND ", "(", ")")));
        if (columns.stream().allMatch(column -> column.kind() == Column.Kind.TEXT)) {
            odd.add("c1 = " + loading.engine.dialect().literal(names.get(1)));
        }
        String reader = "read_csv(" + loading.engine.pathLiteral(file)
                + ", auto_detect = false, header = true, quote = '\"', escape = '\"', compression = 'none', hive_partitioning = false, dateformat = '%Y-%m-%d', buffer_size = "
                + bufferBytes(file) + ", delim = "
                + loading.engine.dialect().literal(separator.orElseThrow().toString()) + ", columns = " + types + ")";
        // The engine passes over empty cells beyond the last column, so they are looked for meanwhile.
        CompletableFuture<Glance> glancing =
                CompletableFuture.supplyAsync(() -> Glance.at(file, separator.orElseThrow(), names.size()));
        try {
            loading.execute("CREATE TABLE raw AS SELECT " + selected + " FROM " + reader);
            Glance glance = Parallel.await(glancing, loading.monitor);
            // A cell of several lines may be rows between two stray quotes.
            IntStream.range(0, names.size())
                    .filter(i -> (glance.quotes() || glance.longLine())
                            && columns.get(i).kind() == Column.Kind.TEXT)
                    .forEach(i -> odd.add("contains(c" + i + ", chr(10)) OR strlen(c" + i + ") > " + MAX_CELL));
            if (glance.spareCells()
                    || !loading.rows("SELECT 1 FROM raw WHERE " + odd + " LIMIT 1")
                            .isEmpty()) {
                return Optional.empty();
            }
        } catch (DataException e) {
            return Optional.empty();
        }
        loading.notes.addAll(notes);
        return Optional.of(new Staged(columns, "rowid + 2", "row", separator, pointProven, false));
    }

    /**
     * The engine copies again the rows of a buffer that fills no row group. If large ones cannot, small ones are
     * quickest.
     */
    private long bufferBytes(Path file) throws IOException {
        long large = Math.min(
                MOST_BUFFER, Files.size(file) / (2L * Runtime.getRuntime().availableProcessors()) + 1);
        double line = head.stream()
                .mapToInt(row -> String.join(",", row.cells()).length() + 1)
                .average()
                .orElseThrow();
        return Math.max(LEAST_BUFFER, large < ROW_GROUP * line ? 0 : large);
    }

    /** The engine's own casts are lenient, so a cell must also have the exact form. */
    private static String converted(Plain form, String c) {
        String exact =
                switch (form) {
                    case INTEGER -> "length(" + c + ") <= 15 AND CAST(CAST(" + c + " AS BIGINT) AS VARCHAR) = " + c;
                    case TIMESTAMP -> "length(" + c + ") = 19";
                    default -> "";
                };
        String cast = "CAST(" + c + " AS " + form.sqlType() + ")";
        return exact.isEmpty()
                ? cast
                : "CASE WHEN " + c + " IS NULL OR " + exact + " THEN " + cast + " ELSE error('not plain') END";
    }
}
