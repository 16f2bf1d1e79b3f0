package org.chartwright.exporter.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.chartwright.chart.Document;
import org.chartwright.chart.Exporter;
import org.chartwright.chart.Report;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Page;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** A board's pages; else one for each chart and remark. Each has a bookmark, and the font is embedded. */
public final class PdfExporter implements Exporter {
    private static final float POINTS_PER_PIXEL = 0.75f;

    @Override
    public void export(Report report, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            // Without an id of its own, PDFBox makes one from the clock.
            document.setDocumentId((long) report.title().hashCode());
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation()
                    .setSubject(report.figures().stream()
                            .map(figure -> figure.scene().description())
                            .collect(Collectors.joining("\n")));
            Map<Boolean, PDFont> fonts =
                    Map.of(false, load(document, Typeface.LABEL), true, load(document, Typeface.STRONG));
            document.getDocumentCatalog().setDocumentOutline(new PDDocumentOutline());
            Optional<Document.Logo> logo = report.document().logo();
            PDImageXObject image = logo.isPresent()
                    ? PDImageXObject.createFromByteArray(document, logo.get().bytes(), "logo")
                    : null;
            for (Document.Leaf leaf : Stream.concat(
                            report.document().lead().stream(), report.document().pages().stream())
                    .toList()) {
                PDPage page = page(document, fonts, leaf.picture());
                if (image != null && leaf.logo().isPresent()) {
                    place(document, page, image, leaf.logo().get());
                }
            }
            if (report.sheet().isPresent() && report.document().pages().isEmpty()) {
                page(document, fonts, report.picture());
            }
            for (int i = 0; i <= report.figures().size() && report.sheet().isEmpty(); i++) {
                for (String remark : report.remarks().getOrDefault(i, List.of())) {
                    page(document, fonts, remark(remark));
                }
                if (i < report.figures().size()) {
                    page(document, fonts, report.figures().get(i).scene());
                }
            }
            document.save(out);
        }
    }

    private static Scene remark(String text) {
        Typeface face = new Typeface(15, false);
        List<String> lines = text.lines()
                .flatMap(line -> line.isBlank() ? Stream.of("") : face.wrap(line, 740, Integer.MAX_VALUE).stream())
                .toList();
        return new Page("", "", Size.nearest(800, 80 + lines.size() * face.lineHeight()), Theme.LIGHT)
                .layOut(
                        "Note",
                        canvas -> IntStream.range(0, lines.size())
                                .forEach(i -> canvas.add(Text.of(
                                        lines.get(i),
                                        canvas.area().x(),
                                        canvas.area().y() + (i + 0.5) * face.lineHeight(),
                                        Text.Align.START,
                                        face,
                                        Theme.LIGHT.ink()))));
    }

    private static PDFont load(PDDocument document, Typeface face) throws IOException {
        try (InputStream in = face.open()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would change the measured widths, and the text that a reader copies.
            font.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(font);
            return PDType0Font.load(document, font, true);
        }
    }

    private static void place(PDDocument document, PDPage page, PDImageXObject image, Bounds box) throws IOException {
        try (PDPageContentStream content =
                new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true)) {

            content.drawImage(
                    image,
                    POINTS_PER_PIXEL * (float) box.x(),
                    page.getMediaBox().getHeight() - POINTS_PER_PIXEL * (float) box.bottom(),
                    POINTS_PER_PIXEL * (float) box.width(),
                    POINTS_PER_PIXEL * (float) box.height());
        }
    }

    private static PDPage page(PDDocument document, Map<Boolean, PDFont> fonts, Scene scene) throws IOException {
        float scale = POINTS_PER_PIXEL * (float) scene.zoom();
        PDPage page = new PDPage(new PDRectangle(scale * (float) scene.width(), scale * (float) scene.height()));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.transform(new Matrix(scale, 0, 0, -scale, 0, scale * (float) scene.height()));
            content.setLineJoinStyle(1);
            scene.paint(new PdfPainter(content, fonts));
        }
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(scene.title().isEmpty() ? "Page " + document.getNumberOfPages() : scene.title());
        bookmark.setDestination(page);
        document.getDocumentCatalog().getDocumentOutline().addLast(bookmark);
        return page;
    }
}
