package org.chartwright.data.clean.internal.loading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheet;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.layout.ExportLayout;
import org.chartwright.data.clean.internal.layout.Footer;
import org.chartwright.data.clean.internal.layout.Header;
import org.chartwright.data.clean.internal.layout.Line;
import org.chartwright.data.clean.internal.layout.Sections;
import org.chartwright.data.clean.internal.mending.Totals;
import org.chartwright.data.model.CleaningStep;

/** Takes a sheet's rows, sets aside what is not the table, and loads the rest through a file of a simple form. */
final class Staging implements Rows {
    private static final char SEPARATOR = '\u001F';

    private final Loading loading;
    private final Writer out;
    private final List<Line> head = new ArrayList<>();
    private final Deque<Line> tail = new ArrayDeque<>();
    private final List<Plain> forms = new ArrayList<>();
    private final List<Line> firstRows = new ArrayList<>();
    private final Tally empty = new Tally();
    private final Tally repeated = new Tally();
    private final Tally shortRows = new Tally();
    private final Tally longRows = new Tally();
    private final Tally evenRows = new Tally();
    private final Tally.Pending gap = new Tally.Pending();
    private List<String> names = List.of();
    private List<String> headerCells = List.of();
    private Optional<Character> separator = Optional.empty();
    private Optional<ExportLayout> layout = Optional.empty();
    private Optional<Sections> sections = Optional.empty();
    private boolean started;
    private boolean records;
    private boolean marked;
    private long lastLine;
    private int longest;

    private Staging(Loading loading, Writer out) {
        this.loading = loading;
        this.out = out;
    }

    static Staged load(Loading loading, Sheet sheet, Path file) throws IOException {
        Path staged = loading.engine.folder().resolve("staged");
        Staging staging;
        try (Writer out = Files.newBufferedWriter(staged)) {
            staging = new Staging(loading, out);
            sheet.read(file, staging);
            staging.finish();
        }
        Staged result = staging.copyIn(staged);
        Files.delete(staged);
        return result;
    }

    @Override
    public void header(List<String> given) {
        names = Line.of(0, given, false, new BitSet()).cells();
        started = true;
        records = true;
    }

    @Override
    public void delimited(char used, boolean utf8) {
        separator = Optional.of(used);
    }

    @Override
    public void note(String note) {
        loading.notes.add(note);
    }

    @Override
    public void add(long number, List<String> cells, BitSet typed) {
        Watchdog.check(loading.monitor);
        // A spreadsheet leaves out its empty rows, whereas a jump in delimited text is a cell of several lines.
        boolean skipped = separator.isEmpty() && !records && number > lastLine + 1;
        lastLine = number;
        Line line = Line.of(number, cells, gap.isOpen() || skipped, typed);
        if (line.extent() == 0 && !records) {
            gap.add(number);
            return;
        }
        gap.closeInto(started || !head.isEmpty() ? empty : new Tally());
        if (started) {
            accept(layout.map(own -> own.unpacked(line, false)).orElse(line));
        } else if (ExportLayout.isMetadata(line) && allows(CleaningStep.SECOND_HEADER)) {
            loading.took(
                    CleaningStep.SECOND_HEADER,
                    "Skipped line " + number + ", which holds a survey tool's ids for the columns.");
        } else {
            head.add(line);
            if (head.size() == Header.HEAD) {
                start();
            }
        }
    }

    private boolean allows(CleaningStep step) {
        return loading.choices.allows(step);
    }

    private void start() {
        started = true;
        if (head.isEmpty()) {
            throw new DataException(loading.source.name() + " is empty. It needs a header and at least one row.");
        }
        layout = Optional.of(new ExportLayout(head)).filter(own -> own.isPacked() && allows(CleaningStep.PACKED_KEYS));
        layout.ifPresent(packed -> {
            Line top = head.get(0);
            loading.took(
                    CleaningStep.PACKED_KEYS,
                    Cells.quote(top.cell(0))
                            + " packs several keys into one column, and was split into a field for each.");
            head.replaceAll(line -> packed.unpacked(line, line == top));
        });
        Header header = Header.find(head, loading.choices.header(), this::allows);
        names = header.names();
        headerCells = header.firstData() > header.titles()
                ? head.get(header.firstData() - 1).cells()
                : List.of();
        header.steps().forEach(taken -> loading.took(taken.step(), taken.note()));
        sections = Sections.of(names, head.subList(header.firstData(), head.size()))
                .filter(any -> allows(CleaningStep.SECTIONS));
        sections.ifPresent(own -> names = own.names(names));
        head.subList(header.firstData(), head.size()).forEach(this::accept);
    }

    private void accept(Line line) {
        if (line.cells().equals(headerCells) && line.filled() > 1 && allows(CleaningStep.REPEATED_HEADERS)) {
            repeated.add(line.number(), "", 1);
            return;
        }
        tail.add(line);
        if (tail.size() > Footer.TAIL) {
            place(tail.remove());
        }
    }

    private void finish() {
        if (!started) {
            start();
        }
        List<Line> last = List.copyOf(tail);
        int footer = records || !allows(CleaningStep.FOOTNOTES)
                ? last.size()
                : Footer.find(
                        last,
                        Math.max(
                                new Line(0, names, false, new BitSet()).filled(),
                                last.isEmpty() ? 0 : last.get(0).filled()));
        last.subList(0, footer).forEach(this::place);
        sections.ifPresent(own -> loading.took(CleaningStep.SECTIONS, own.note()));
        if (firstRows.isEmpty()) {
            throw new NoRowsException(
                    loading.source.name() + " has a header but no rows. Add at least one row of data.");
        }
        if (footer < last.size()) {
            loading.took(
                    CleaningStep.FOOTNOTES,
                    "Skipped " + Formats.count(last.size() - footer, "line") + " below the table, such as "
                            + Cells.quote(last.get(footer).firstFilled()) + " on line "
                            + last.get(footer).number() + ".");
        }
        empty.ifAny(() ->
                note("Skipped " + Formats.count(empty.count(), "empty row") + ", first on line " + empty.line() + "."));
        repeated.ifAny(() -> loading.took(
                CleaningStep.REPEATED_HEADERS,
                "Skipped " + Formats.count(repeated.count(), "repeat") + " of the header, first on line "
                        + repeated.line() + "."));
        shortRows.ifAny(() -> note("The header has more cells than " + Formats.count(shortRows.count(), "row")
                + ", first on line " + shortRows.line()
                + ". The cells that are lacking count as missing; check that the file is not cut short."));
        // Where most rows end in a spare separator, that is only how the file was written.
        if (longRows.count() > 0 && longRows.count() <= evenRows.count()) {
            note(
                    "The header has fewer cells than " + Formats.count(longRows.count(), "row") + ", first on line "
                            + longRows.line()
                            + ". The extra cells are empty, but a separator inside a value may have shifted the others; check that line.");
        }
    }

    private void place(Line given) {
        Line line = withTotalFirst(given);
        sections.map(own -> own.placed(line)).orElse(Optional.of(line)).ifPresent(this::write);
    }

    /** A total may have a spare cell. Google Analytics puts its label there, and leaves the first empty. */
    private Line withTotalFirst(Line line) {
        int width = names.size();
        String label = line.cell(line.cell(0).isEmpty() ? width : 0);
        if (width == 0 || line.extent() != width + 1 || !Totals.isSureLabel(label)) {
            return line;
        }
        return new Line(
                line.number(),
                Stream.concat(Stream.of(label), line.cells().subList(1, width).stream())
                        .toList(),
                line.afterGap(),
                line.typed());
    }

    private void write(Line line) {
        int extent = line.extent();
        if (separator.isPresent() && !names.isEmpty()) {
            if (extent > names.size()) {
                throw new DataException("Line " + line.number() + " of " + loading.source.name() + " has " + extent
                        + " cells, but the header has " + names.size()
                        + ". Put quotes around cells that hold the separator, or set --separator or --header.");
            }
            if (line.cells().size() < names.size()
                    && !names.get(line.cells().size()).isEmpty()) {
                shortRows.add(line.number(), "", 1);
            } else {
                (line.cells().size() > names.size() ? longRows : evenRows).add(line.number(), "", 1);
            }
        }
        if (firstRows.size() < Header.HEAD) {
            firstRows.add(line);
        }
        StringBuilder text = new StringBuilder().append(line.number());
        for (int i = 0; i < extent; i++) {
            if (i == forms.size()) {
                forms.add(Plain.EMPTY);
            }
            boolean typed = line.typed().get(i) && !line.cell(i).isEmpty();
            marked |= typed;
            forms.set(i, forms.get(i).and(line.cell(i), typed));
            text.append(SEPARATOR)
                    .append(typed ? String.valueOf(Cell.TYPED) : "")
                    .append(line.cell(i));
        }
        longest = Math.max(longest, text.length());
        try {
            out.append(text).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Staged copyIn(Path staged) throws IOException {
        Line header = new Line(0, names, false, new BitSet());
        List<Column> columns = new ArrayList<>();
        StringJoiner types = new StringJoiner(", ", "{", "}").add("line: 'BIGINT'");
        StringJoiner selected = new StringJoiner(", ").add("line");
        int blank = 0;
        for (int i = 0; i < Math.max(forms.size(), header.extent()); i++) {
            int column = i;
            Plain seen = i < forms.size() ? forms.get(i) : Plain.EMPTY;
            String name = names.isEmpty() ? "Column " + (columns.size() + 1) : header.cell(i);
            Plain form = seen.settle(
                    loading,
                    name,
                    firstRows.stream().map(line -> line.cell(column)).toList());
            types.add("s" + i + ": '" + (marked ? "VARCHAR" : form.sqlType()) + "'");
            if (seen == Plain.EMPTY && header.cell(i).isEmpty()) {
                blank++;
            } else {
                String value = marked && form != Plain.TEXT
                        ? "CAST(ltrim(s" + i + ", '" + Cell.TYPED + "') AS " + form.sqlType() + ")"
                        : "s" + i;
                selected.add(value + " AS c" + columns.size());
                columns.add(new Column(name, form.kind(), ""));
            }
        }
        if (columns.isEmpty()) {
            throw new DataException(loading.source.name() + " has no columns.");
        }
        if (blank > 0) {
            note("Skipped " + Formats.count(blank, "empty column") + ".");
        }
        int lineBytes = Math.max(1 << 18, 3 * longest + 16);
        loading.execute("CREATE OR REPLACE TABLE raw AS SELECT " + selected + " FROM read_csv("
                + loading.engine.pathLiteral(staged)
                + ", auto_detect = false, header = false, quote = '', escape = '', new_line = '\\n', null_padding = true, hive_partitioning = false, delim = '"
                + SEPARATOR + "', max_line_size = " + lineBytes + ", buffer_size = " + 8L * lineBytes + ", columns = "
                + types + ")");
        return new Staged(
                columns,
                "line",
                records && firstRows.get(0).number() == 1 ? "record" : separator.isPresent() ? "line" : "row",
                separator,
                !marked && forms.contains(Plain.DECIMAL),
                marked);
    }
}
