package org.chartwright.importer.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.BoundedReader;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheets;
import org.chartwright.data.clean.TextFile;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads delimited text in any common encoding and with any common separator. */
public final class CsvImporter implements Importer {
    private static final int SNIFFED_CHARS = 1 << 17;
    private static final List<String> QUOTES = List.of("double", "backslash", "none");
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\R");

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        return Sheets.load(source, (file, rows) -> read(source, file, rows), monitor);
    }

    private static void read(Source source, Path file, Rows rows) throws IOException {
        refuseOtherFormats(source, file);
        TextFile text = TextFile.of(source, file);
        String head;
        try (Reader in = text.open()) {
            char[] buffer = new char[SNIFFED_CHARS];
            head = new String(buffer, 0, IOUtils.read(in, buffer));
        }
        if (head.chars()
                                .filter(c -> c == 0 || c < ' ' && "\t\n\r\f\u001A".indexOf(c) < 0)
                                .count()
                        * 50
                > head.length()) {
            throw new DataException(
                    source.name() + " is a binary file, not a table. Export the table as CSV, Excel, JSON or Parquet.");
        }
        if (head.matches("(?s)\\s*(\\[\\s*\\{|\\{\\s*\"[^\"]*\"\\s*:).*")) {
            throw new DataException(source.name() + " looks like JSON. Add --format json.");
        }
        if (head.matches("(?is)\\s*<(!doctype|html|\\?xml|table).*")) {
            throw new DataException(source.name() + " is HTML or XML, not delimited text. Export the table as CSV.");
        }
        Matcher declared = SEPARATOR_LINE.matcher(head);
        boolean declares = declared.lookingAt();
        char separator = source.option("separator")
                .map(Separators::named)
                .orElseGet(() -> declares
                        ? declared.group(1).charAt(0)
                        : Separators.sniff(head, head.length() == SNIFFED_CHARS));
        Optional<String> quote = source.option("quote");
        if (quote.isPresent() && !QUOTES.contains(quote.get())) {
            throw UsageException.unknown("choice for --quote", quote.get(), QUOTES);
        }
        rows.delimited(separator, text.isUtf8() && !declares && quote.isEmpty());
        text.note().ifPresent(rows::note);
        if (separator != ','
                && separator != Separators.NONE
                && source.option("separator").isEmpty()
                && !declares) {
            rows.note("Took the " + Separators.name(separator) + " for the separator. Use --separator to change that.");
        }
        try (BoundedReader in = new BoundedReader(text.open(), "Line")) {
            IOUtils.skipFully(in, declares ? declared.end() : 0);
            parse(source, in, separator, declares ? 1 : 0, rows);
        }
    }

    private static void parse(Source source, BoundedReader in, char separator, int skipped, Rows rows)
            throws IOException {
        boolean quotes = !source.option("quote").equals(Optional.of("none"));
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setQuote(quotes ? Character.valueOf('"') : null)
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .setTrailingData(true)
                .get();
        long line = skipped + 1L;
        Reader watched = quotes ? new QuoteReader(source, in, separator, line, rows) : in;
        boolean warned = source.option("quote").isPresent();
        try (CSVParser parser =
                CSVParser.builder().setReader(watched).setFormat(format).get()) {
            for (CSVRecord row : parser) {
                long last = parser.getCurrentLineNumber() + skipped;
                if (!warned && last > line && looksLikeRows(row, separator)) {
                    warned = true;
                    rows.note(
                            "Lines " + line + " to " + last
                                    + " each look like a row, but quotes make them one. Use --quote none if those quotes are strays.");
                }
                rows.add(line, Arrays.asList(row.values()));
                line = last + 1;
                in.startRow(line);
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new DataException(
                        "A quote that opens on line " + line + " of " + source.name()
                                + " is never closed. Close it, or check that the file is not cut short.",
                        e);
            }
            throw e;
        }
    }

    private static void refuseOtherFormats(Source source, Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        String problem =
                switch (start) {
                    case "PK\3\4" -> "a zip archive or an Excel workbook. Unpack it, or add --format excel";
                    case "PAR1" -> "a Parquet file. Add --format parquet";
                    case "\u00D0\u00CF\u0011\u00E0" -> "an .xls workbook or another Office file. Add --format excel";
                    case "%PDF" -> "a PDF document, not a table. Export the table as CSV";
                    default -> "";
                };
        if (!problem.isEmpty()) {
            throw new DataException(source.name() + " is " + problem + ".");
        }
    }

    /** Whether each line of a row has as many separators as the whole row needs. */
    private static boolean looksLikeRows(CSVRecord row, char separator) {
        return row.size() > 1
                && String.join(String.valueOf(separator), row.values())
                        .lines()
                        .allMatch(
                                line -> line.chars().filter(c -> c == separator).count() == row.size() - 1);
    }
}
