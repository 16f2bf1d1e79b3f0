package org.chartwright.exporter.office;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.chartwright.chart.Document;
import org.chartwright.chart.Exporter;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Report;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** A slide for each of a board's pages, or else for each chart and remark. */
public final class PptxExporter implements Exporter {
    private static final Typeface TITLE = new Typeface(22, true);
    private static final Typeface REMARK = new Typeface(16, false);

    /** A chart by itself is laid out this wide, so that its words are large enough for a room. */
    private static final double CHART_WIDTH = 800;

    private static final double GAP = 8;

    @Override
    public void export(Report report, OutputStream out) throws IOException {
        Poi.run(() -> {
            Path template = report.document().files().get("template");
            try (Deck deck = template == null ? Deck.plain() : Deck.of(template)) {
                deck.show().getProperties().getCoreProperties().setCreator("Chartwright");
                deck.show().getProperties().getCoreProperties().setTitle(Poi.legal(report.title()));
                List<Document.Leaf> pages = report.document().pages().stream()
                        .filter(page -> !page.cropped())
                        .toList();
                for (Document.Leaf page : pages) {
                    page(deck, page, report.document());
                }
                for (int i = 0; i <= report.figures().size() && pages.isEmpty(); i++) {
                    remarks(deck, report, i);
                    if (i < report.figures().size()) {
                        chart(deck, report.figures().get(i), report.document());
                    }
                }
                deck.show().write(out);
            }
        });
    }

    /** A pen for the room under a new slide's title. */
    private static SlidePen titled(Deck deck, String title, Document document) {
        XSLFSlide slide = deck.slide(true);
        Bounds body = deck.body();
        SlidePen pen = new SlidePen(deck, slide, body.x(), body.y(), body.width() / CHART_WIDTH, document.font());
        Typeface face =
                new Typeface(TITLE.width(title) > deck.title().width() ? 0.75 * TITLE.size() : TITLE.size(), true);
        title(new SlidePen(deck, slide, 0, 0, 1, document.font()), deck.title(), title, face);
        return pen;
    }

    /** In the placeholder, which an outline and a screen reader look for. */
    private static void title(SlidePen pen, Bounds box, String text, Typeface face) {
        Optional<XSLFTextShape> holder =
                Stream.of(pen.slide().getPlaceholders()).findFirst();
        if (holder.isPresent() && pen.deck().isOwn()) {
            holder.get().setText(Poi.legal(text));
            holder.get().setTextAutofit(XSLFTextShape.TextAutofit.NORMAL);
            return;
        }
        XSLFTextShape shape = holder.orElseGet(pen.slide()::createTextBox);
        pen.fill(shape, box, new SlidePen.Words(text, face, Theme.LIGHT.ink()));
        shape.setVerticalAlignment(VerticalAlignment.MIDDLE);
    }

    private static void chart(Deck deck, Figure figure, Document document) throws IOException {
        SlidePen pen = titled(deck, figure.scene().title(), document);
        Optional<Document.Logo> logo = document.logo();
        double height = deck.body().height() / pen.scale() - (logo.isPresent() ? 3 * GAP : 0);
        new SlideFigure(pen, figure).draw(new Bounds(0, 0, CHART_WIDTH, height), false);
        logo.ifPresent(own -> {
            double scale = Math.min(2.5 * GAP / own.height(), CHART_WIDTH / GAP / own.width());
            logo(
                    pen,
                    own,
                    new Bounds(
                            CHART_WIDTH - scale * own.width(),
                            height + GAP / 2,
                            scale * own.width(),
                            scale * own.height()));
        });
    }

    /** The words that come before a chart, and before the first also the headline figures. */
    private static void remarks(Deck deck, Report report, int before) throws IOException {
        Optional<Document.Leaf> lead = report.document().lead().filter(any -> before == 0);
        List<String> remarks = report.remarks().getOrDefault(before, List.of());
        if (lead.isEmpty() && remarks.isEmpty()) {
            return;
        }
        SlidePen pen = titled(deck, report.title(), report.document());
        double top = GAP;
        if (lead.isPresent()) {
            Scene row = lead.get().picture();
            SlidePen small = new SlidePen(
                    deck,
                    pen.slide(),
                    pen.left(),
                    pen.top(),
                    Math.min(pen.scale(), deck.body().width() / row.width()),
                    "");
            for (Document.Block block : lead.get().blocks()) {
                block(small, block);
            }
            top += row.height() * small.scale() / pen.scale();
        }
        pen.text(
                        new Bounds(0, top, CHART_WIDTH, deck.body().height() / pen.scale() - top),
                        new SlidePen.Words(String.join("\n\n", remarks), REMARK, Theme.LIGHT.ink()))
                .setTextAutofit(XSLFTextShape.TextAutofit.NORMAL);
    }

    /** In the user's design, the heading goes where its titles stand, and the other cards share the room under it. */
    private static void page(Deck deck, Document.Leaf page, Document document) throws IOException {
        Optional<Document.Block> heading =
                page.blocks().stream().findFirst().filter(block -> block.kind() == Document.Kind.HEADING);
        List<Document.Block> rest =
                page.blocks().stream().skip(heading.isPresent() ? 1 : 0).toList();
        Bounds whole = new Bounds(0, 0, page.picture().width(), page.picture().height());
        Bounds used = Stream.concat(rest.stream().map(Document.Block::box), page.logo().stream())
                .reduce(Bounds::union)
                .orElse(whole);
        XSLFSlide slide =
                deck.slide(heading.isPresent() || deck.isOwn() && !page.name().isEmpty());
        SlidePen pen = deck.isOwn()
                ? SlidePen.fitting(
                        deck,
                        slide,
                        Bounds.between(
                                Math.min(used.x(), 2 * GAP),
                                used.y(),
                                Math.max(used.right(), whole.right() - 2 * GAP),
                                used.bottom()),
                        deck.body(),
                        document.font())
                : SlidePen.fitting(deck, slide, whole, deck.whole(), document.font());
        if (heading.isPresent()) {
            title(
                    pen,
                    heading.get().box().inset(0, GAP, 0, GAP - 1),
                    heading.get().text(),
                    face(heading.get()));
        } else if (slide.getPlaceholders().length > 0) {
            title(pen, whole, page.name(), TITLE);
        }
        for (Document.Block block : rest) {
            block(pen, block);
        }
        page.logo().ifPresent(box -> logo(pen, document.logo().orElseThrow(), box));
    }

    private static Typeface face(Document.Block block) {
        return block.scene().texts().stream().map(Text::face).findFirst().orElse(REMARK);
    }

    private static void block(SlidePen pen, Document.Block block) throws IOException {
        if (block.figure().isPresent()) {
            if (!pen.deck().isOwn()) {
                pen.shape(new Shape.Rect(block.box(), Style.line(Theme.LIGHT.grid(), 1)), 0, 0);
            }
            new SlideFigure(pen, block.figure().get()).draw(block.box(), true);
            return;
        }
        boolean note = block.kind() == Document.Kind.NOTE;
        XSLFTextBox shape = pen.text(
                block.box(),
                new SlidePen.Words(
                        block.text(),
                        face(block),
                        note ? SlidePen.inkOn(block.scene().background()) : Theme.LIGHT.ink()));
        double padding = pen.scale()
                * block.scene().texts().stream()
                        .mapToDouble(Text::x)
                        .findFirst()
                        .orElse(0);
        shape.setInsets(new Insets2D(block.kind() == Document.Kind.HEADING ? 0 : padding, padding, 0, padding));
        shape.setVerticalAlignment(
                block.kind() == Document.Kind.HEADING ? VerticalAlignment.MIDDLE : VerticalAlignment.TOP);
        if (note) {
            shape.setFillColor(Poi.colour(block.scene().background()));
        }
    }

    private static void logo(SlidePen pen, Document.Logo logo, Bounds box) {
        pen.slide()
                .createPicture(pen.deck()
                        .show()
                        .addPicture(
                                logo.bytes(),
                                logo.mediaType().equals("image/png")
                                        ? PictureData.PictureType.PNG
                                        : PictureData.PictureType.JPEG))
                .setAnchor(pen.place(box));
        pen.describe("Logo", "Logo");
    }
}
