package org.chartwright.exporter.office;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.chartwright.chart.Exporter;
import org.chartwright.chart.Report;
import org.chartwright.chart.Tabulation;

/** A sheet for each chart, with its numbers from the first cell on. That cell's comment says what the chart says. */
public final class XlsxExporter implements Exporter {
    private static final int LONGEST_NAME = 31;

    @Override
    public void export(Report report, OutputStream out) throws IOException {
        Poi.run(() -> {
            try (XSSFWorkbook book = new XSSFWorkbook()) {
                book.getProperties().getCoreProperties().setCreator("Chartwright");
                book.getProperties().getCoreProperties().setTitle(Poi.legal(report.title()));
                CellWriter cells = new CellWriter(book);
                Stream.concat(
                                report.document().lead().stream()
                                        .flatMap(lead -> lead.blocks().stream())
                                        .flatMap(block -> block.figure().stream()),
                                report.figures().stream())
                        .forEach(figure -> {
                            XSSFSheet sheet =
                                    book.createSheet(name(book, figure.scene().title()));
                            Tabulation numbers = figure.numbers();
                            cells.write(numbers, sheet);
                            comment(
                                    sheet,
                                    Stream.of(
                                                    Stream.of(figure.scene().title(), figure.subtitle()),
                                                    figure.chart().footnotes().stream(),
                                                    numbers.notes().stream())
                                            .flatMap(each -> each)
                                            .filter(words -> !words.isEmpty())
                                            .distinct()
                                            .collect(Collectors.joining("\n")));
                        });
                if (book.getNumberOfSheets() == 0) {
                    book.createSheet("No charts");
                }
                book.write(out);
            }
        });
    }

    /** Excel keeps the name History for itself. */
    private static String name(XSSFWorkbook book, String title) {
        String plain = Poi.legal(title)
                .replaceAll("[\\p{Cntrl}_\\[\\]:*?/\\\\'\\s]+", " ")
                .strip();
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> {
                    String suffix = n == 1 ? "" : " " + n;
                    int end = Math.min(plain.length(), LONGEST_NAME - suffix.length());
                    return (plain.substring(
                                                    0,
                                                    end > 0 && Character.isHighSurrogate(plain.charAt(end - 1))
                                                            ? end - 1
                                                            : end)
                                            .strip()
                                    + suffix)
                            .strip();
                })
                .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("History") && book.getSheet(name) == null)
                .findFirst()
                .orElseThrow();
    }

    private static void comment(XSSFSheet sheet, String text) {
        sheet.createDrawingPatriarch()
                .createCellComment(new XSSFClientAnchor(0, 0, 0, 0, 0, 0, 6, 10))
                .setString(Poi.literal(text));
    }
}
