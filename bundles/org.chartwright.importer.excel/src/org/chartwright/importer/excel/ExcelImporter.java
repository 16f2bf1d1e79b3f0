package org.chartwright.importer.excel;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheet;
import org.chartwright.data.clean.Sheets;
import org.chartwright.data.model.Container;
import org.chartwright.data.model.Part;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.Gathering;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Reads an .xlsx or .xls file, whichever its first bytes show: one worksheet, or on request all of its sheets and Excel
 * tables as one. Formulas give their saved results.
 */
public final class ExcelImporter implements Container {
    /** An .xls file is read whole, and its cells take several times its size. */
    private static final int HEAP_PER_BINARY_BYTE = 8;

    private static final String SHEET = "sheet";
    private static final String ALL = "all";

    /** Does something with an open workbook. */
    @FunctionalInterface
    private interface Work {
        void run(Workbook workbook) throws IOException;
    }

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        if (asksForSeveral(source, monitor)) {
            return Gathering.open(
                    source,
                    List.of(source.withOption(SHEET, "")),
                    (file, taker) -> parts(file, taker, monitor),
                    List.of(),
                    monitor);
        }
        return Sheets.load(
                source,
                (file, rows) -> with(
                        source,
                        file,
                        monitor,
                        workbook -> new SheetReading(workbook, choose(source, workbook, rows))
                                .readMain(source.option("header").isPresent(), rows)),
                monitor);
    }

    /** A sheet that is called "All" is meant by that name. */
    private static boolean asksForSeveral(Source source, IProgressMonitor monitor) {
        boolean all = source.option(SHEET).filter(ALL::equalsIgnoreCase).isPresent();
        boolean tables = !Several.tablesNamedBy(source).isEmpty()
                || source.option(Several.SKIP).isPresent();
        if (tables && (!source.isFile() || !all && source.option(SHEET).isPresent())) {
            throw new UsageException(
                    "--table, --join and --skip are for all sheets of a workbook's file, and do not go with one --sheet.");
        }
        AtomicBoolean named = new AtomicBoolean();
        if (all && !tables && source.isFile()) {
            opened(
                    source,
                    monitor,
                    workbook -> named.set(workbook.tabs().stream()
                            .anyMatch(tab -> tab.name().strip().equalsIgnoreCase(ALL))));
        }
        return tables || all && source.isFile() && !named.get();
    }

    @Override
    public void parts(Source source, Consumer<Part> taker, IProgressMonitor monitor) {
        if (source.option(SHEET).filter(sheet -> !sheet.equalsIgnoreCase(ALL)).isPresent()) {
            taker.accept(new Part("", false, List.of(), own -> open(own, monitor)));
            return;
        }
        opened(source, monitor, workbook -> {
            Map<String, Sheet> tables = new LinkedHashMap<>();
            for (Workbook.Tab tab : workbook.tabs()) {
                List<ListRange> lists = tab.hidden() ? List.of() : workbook.lists(tab);
                for (ListRange list : lists) {
                    // Excel names tables "Table1" and so on, and the sheet's name says more.
                    boolean unnamed = lists.size() == 1
                            && list.name().matches("\\p{L}+\\d+")
                            && Several.tablesNamedBy(source).stream().noneMatch(list.name()::equalsIgnoreCase);
                    tables.put(
                            free(unnamed ? tab.name() : list.name(), " table", tables),
                            (file, rows) -> new SheetReading(workbook, tab).read(Optional.of(list), rows));
                }
                if (lists.isEmpty() && SheetLook.of(workbook, tab).holdsTable()) {
                    tables.put(
                            free(tab.name(), " sheet", tables),
                            (file, rows) -> new SheetReading(workbook, tab).read(Optional.empty(), rows));
                }
            }
            if (tables.isEmpty()) {
                taker.accept(new Part(
                        "",
                        false,
                        List.of(),
                        own -> open(
                                own.withOption(SHEET, "")
                                        .withOption(Several.TABLE, "")
                                        .withOption(Several.JOIN, "")
                                        .withOption(Several.SKIP, ""),
                                monitor)));
            }
            List<Workbook.Tab> hidden =
                    workbook.tabs().stream().filter(Workbook.Tab::hidden).toList();
            tables.keySet().stream()
                    .findFirst()
                    .filter(any -> !hidden.isEmpty())
                    .ifPresent(first -> {
                        Sheet sheet = tables.get(first);
                        tables.put(first, (file, rows) -> {
                            rows.note("Hidden sheets of the workbook were not read: " + quoted(hidden) + ".");
                            sheet.read(file, rows);
                        });
                    });
            boolean alone = tables.size() == 1 && Several.tablesNamedBy(source).isEmpty();
            tables.forEach((name, sheet) -> taker.accept(new Part(
                    alone ? "" : name,
                    false,
                    List.of(),
                    own -> Sheets.load(own, (file, rows) -> sound(own, () -> sheet.read(file, rows)), monitor))));
        });
    }

    private static String free(String name, String ending, Map<String, Sheet> taken) {
        return taken.containsKey(name) ? free(name + ending, ending, taken) : name;
    }

    private static void opened(Source source, IProgressMonitor monitor, Work work) {
        try {
            with(source, source.path(), monitor, work);
        } catch (IOException e) {
            throw DataException.of("read", source.path(), e);
        }
    }

    private static void with(Source source, Path file, IProgressMonitor monitor, Work work) throws IOException {
        sound(source, () -> {
            try (Workbook workbook = workbook(source, file, monitor)) {
                work.run(workbook);
            }
        });
    }

    /** Reads from a workbook. */
    @FunctionalInterface
    private interface Reading {
        void run() throws IOException;
    }

    private static void sound(Source source, Reading reading) throws IOException {
        try {
            reading.run();
        } catch (Damage | ZipException | EOFException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new DataException(
                    source.name()
                            + " is a damaged or cut short workbook. Open it in a spreadsheet and save it again, or download it again.",
                    e);
        }
    }

    private static Workbook workbook(Source source, Path file, IProgressMonitor monitor) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
            if (Files.size(file) > Runtime.getRuntime().maxMemory() / HEAP_PER_BINARY_BYTE) {
                throw outgrowsTheHeap(source);
            }
            return new BinaryWorkbook(source, new CompoundFile(Files.readAllBytes(file)), monitor);
        }
        if (!start.startsWith("PK")) {
            throw start.matches("(?s)\t[\\x00\\x02\\x04\\x08].\\x00")
                    ? tooOld(source)
                    : new DataException(
                            source.name() + " is no Excel workbook. If it is delimited text, add --format csv.");
        }
        Parts parts = new Parts(source, file, monitor);
        try {
            return new XmlWorkbook(source, parts);
        } catch (IOException | RuntimeException e) {
            parts.close();
            throw e;
        }
    }

    static DataException outgrowsTheHeap(Source source) {
        return new DataException(
                "The texts in " + source.name()
                        + " need more memory than Java has. Save the sheet as CSV, or give Java more with CHARTWRIGHT_JAVA_OPTS=-Xmx4g.");
    }

    static DataException cellTooLong(Source source) {
        return new DataException("A cell of " + source.name() + " passes the limit of " + Formats.number(Rows.MAX_CELL)
                + " characters. Shorten it.");
    }

    static DataException tooOld(Source source) {
        return new DataException(
                source.name() + " is in the format of Excel 4 or older, which is not read. Save it as .xlsx or CSV.");
    }

    /** The sheet that the user named, or else the first visible one that holds a table. */
    private static Workbook.Tab choose(Source source, Workbook workbook, Rows rows) throws IOException {
        List<Workbook.Tab> tabs = workbook.tabs();
        if (tabs.isEmpty()) {
            throw new DataException(source.name() + " has no worksheet with cells.");
        }
        List<String> names = tabs.stream().map(Workbook.Tab::name).toList();
        Optional<String> wanted = source.option(SHEET);
        if (wanted.filter(ALL::equalsIgnoreCase).isPresent() && tabs.size() > 1) {
            rows.note("Read only the sheet of that name. Use --table or --skip to read the sheets as one table.");
        }
        if (wanted.isPresent()) {
            return tabs.stream()
                    .filter(tab ->
                            tab.name().strip().equalsIgnoreCase(wanted.get().strip()))
                    .findFirst()
                    .or(() -> tabs.stream()
                            .filter(tab -> String.valueOf(tabs.indexOf(tab) + 1).equals(wanted.get()))
                            .findFirst())
                    .orElseThrow(() -> UsageException.unknown("sheet", wanted.get(), names));
        }
        List<SheetLook> looks = new ArrayList<>();
        for (Workbook.Tab tab : tabs.size() == 1 ? List.<Workbook.Tab>of() : tabs) {
            try {
                looks.add(SheetLook.of(workbook, tab));
            } catch (Damage e) {
                // Damage matters only on the way to the first table.
                if (looks.stream().noneMatch(look -> look.kind().compareTo(SheetLook.Kind.WORDS) >= 0)) {
                    throw e;
                }
            }
        }
        Optional<SheetLook> best =
                looks.stream().reduce((first, next) -> next.kind().compareTo(first.kind()) > 0 ? next : first);
        Workbook.Tab chosen = best.map(SheetLook::tab).orElse(tabs.get(0));
        best.ifPresent(look -> {
            rows.note("Read the sheet \"" + chosen.name() + "\". Use --sheet for "
                    + quoted(tabs.stream().filter(other -> other != chosen).toList()) + ".");
            List<Workbook.Tab> related = looks.stream()
                    .filter(other -> other != look && other.goesWith(look))
                    .map(SheetLook::tab)
                    .toList();
            if (!related.isEmpty()) {
                rows.note("The workbook has related sheets: " + quoted(related)
                        + ". Use --sheet all to stack or join them with this one.");
            }
        });

        return chosen;
    }

    private static String quoted(List<Workbook.Tab> tabs) {
        return Formats.list(tabs.stream().map(tab -> "\"" + tab.name() + "\"").toList());
    }
}
