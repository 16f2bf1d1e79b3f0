package org.chartwright.exporter.office;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.xslf.usermodel.XSLFFreeformShape;
import org.apache.poi.xslf.usermodel.XSLFPictureShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.apache.xmlbeans.XmlObject;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Node;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;
import org.chartwright.scene.raster.Raster;
import org.openxmlformats.schemas.drawingml.x2006.main.CTNonVisualDrawingProps;

/**
 * Puts text, shapes and pictures on a slide. It is told places and sizes in a scene's pixels.
 *
 * @param left where pixel 0 lies, in points
 * @param scale points per pixel
 * @param font empty for the design's own
 */
record SlidePen(Deck deck, XSLFSlide slide, double left, double top, double scale, String font) {
    /** The usual font, which has the widths that text is measured by. */
    private static final String USUAL = "Arial";

    private static final double FALLBACK_PIXELS = 2;
    private static final double SPARE = 0.3;

    /** Some paragraphs in one look. */
    record Words(String text, Typeface face, Rgb colour) {}

    /** A pen that fits a picture of some size into a box of the slide, at the box's top and in the middle. */
    static SlidePen fitting(Deck deck, XSLFSlide slide, Bounds picture, Bounds box, String font) {
        double scale = Math.min(box.width() / picture.width(), box.height() / picture.height());
        return new SlidePen(
                deck, slide, box.centreX() - scale * picture.centreX(), box.y() - scale * picture.y(), scale, font);
    }

    Rectangle2D place(Bounds box) {
        return new Rectangle2D.Double(
                left + scale * box.x(), top + scale * box.y(), scale * box.width(), scale * box.height());
    }

    /** The font to name; empty to leave that to the design. */
    String family() {
        return font.isEmpty() && !deck.isOwn() ? USUAL : font;
    }

    /** A size in points, as a person would set it. */
    double points(Typeface face) {
        return Math.max(1, Math.floor(2 * scale * new Typeface(face.size(), face.bold(), font).shownSize()) / 2);
    }

    /** Whether a colour is one for text, which the user's design decides. */
    boolean isLeftToDesign(Rgb colour) {
        return deck.isOwn()
                && !deck.isDark()
                && (colour.equals(Theme.LIGHT.ink()) || colour.equals(Theme.LIGHT.muted()));
    }

    /** A colour of text or rules as it must be on this slide's background. */
    Rgb shown(Rgb colour) {
        return Stream.<Function<Theme, Rgb>>of(Theme::ink, Theme::muted, Theme::grid, Theme::context)
                .filter(part -> part.apply(Theme.LIGHT).equals(colour) && deck.isDark())
                .map(part -> part.apply(Theme.DARK))
                .findFirst()
                .orElse(colour);
    }

    /** For text on a fill of its own. It is tinted, so that no design takes it for ordinary text. */
    static Rgb inkOn(Rgb fill) {
        return fill.ink().mix(fill, 0.05);
    }

    XSLFTextBox text(Bounds box, Words... words) {
        XSLFTextBox shape = slide.createTextBox();
        fill(shape, box, words);
        return shape;
    }

    void fill(XSLFTextShape shape, Bounds box, Words... words) {
        shape.setAnchor(place(box));
        shape.setInsets(new Insets2D(0, 0, 0, 0));
        write(shape, TextParagraph.TextAlign.LEFT, words);
    }

    void write(XSLFTextShape shape, TextParagraph.TextAlign align, Words... all) {
        shape.clearText();
        for (Words words : all) {
            words.text.lines().forEach(line -> {
                XSLFTextParagraph paragraph = shape.addNewTextParagraph();
                paragraph.setTextAlign(align);
                append(paragraph, line, words);
            });
        }
        if (shape.getTextParagraphs().isEmpty()) {
            shape.addNewTextParagraph();
        }
    }

    private void append(XSLFTextParagraph paragraph, String line, Words look) {
        XSLFTextRun run = paragraph.addNewTextRun();
        run.setText(Poi.legal(line));
        run.setFontSize(points(look.face));
        run.setBold(look.face.bold());
        if (!family().isEmpty()) {
            run.setFontFamily(family());
        }
        if (!isLeftToDesign(look.colour)) {
            run.setFontColor(Poi.colour(shown(look.colour)));
        }
    }

    /** A scene as shapes and text of the slide's own, with its corner at a place. */
    void trace(Scene scene, double x, double y) {
        List<Node> nodes = scene.withoutData().nodes();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Text text) {
                List<Text> line = new ArrayList<>(List.of(text));
                while (i + 1 < nodes.size()
                        && nodes.get(i + 1) instanceof Text next
                        && continues(line.get(line.size() - 1), next)) {
                    line.add(next);
                    i++;
                }
                line(line, x, y);
            } else {
                shape((Shape) nodes.get(i), x, y);
            }
        }
    }

    private static boolean continues(Text text, Text next) {
        return text.y() == next.y()
                && text.align() == Text.Align.START
                && next.align() == Text.Align.START
                && Math.abs(next.x() - text.bounds().right()) < text.face().size();
    }

    /** In one box, so that the parts keep their distance in any font. */
    private void line(List<Text> parts, double x, double y) {
        Text first = parts.get(0);
        Bounds box = first.bounds()
                .inset(-0.15 * first.face().size(), 0, -0.15 * first.face().size(), 0);
        double width = parts.get(parts.size() - 1).bounds().right() - box.x();
        // A design's font may be wider than the text was measured.
        double spare = SPARE * width;
        XSLFTextBox shape = text(
                new Bounds(x + box.x() - spare * first.align().ordinal() / 2, y + box.y(), width + spare, box.height()),
                new Words(first.text(), first.face(), first.colour()));
        XSLFTextParagraph paragraph = shape.getTextParagraphs().get(0);
        parts.stream()
                .skip(1)
                .forEach(part -> append(paragraph, " " + part.text(), new Words("", part.face(), part.colour())));
        paragraph.setTextAlign(
                List.of(TextParagraph.TextAlign.LEFT, TextParagraph.TextAlign.CENTER, TextParagraph.TextAlign.RIGHT)
                        .get(first.align().ordinal()));
        shape.setVerticalAlignment(VerticalAlignment.MIDDLE);
    }

    void shape(Shape shape, double x, double y) {
        XSLFFreeformShape drawn = slide.createFreeform();
        drawn.setPath(new Path2D.Double(
                shape.outline().toPath2D(),
                new AffineTransform(scale, 0, 0, scale, left + scale * x, top + scale * y)));
        shape.style().fill().map(Poi::colour).ifPresent(drawn::setFillColor);
        shape.style().stroke().map(Poi::colour).ifPresent(drawn::setLineColor);
        shape.style()
                .stroke()
                .ifPresent(any -> drawn.setLineWidth(scale * shape.style().width()));
    }

    /** As SVG, with a PNG for programs that cannot show that. */
    XSLFPictureShape picture(Scene scene, Bounds box) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(Raster.of(scene, FALLBACK_PIXELS), "png", stream);
        }
        XSLFPictureShape shape =
                slide.createPicture(deck.show().addPicture(png.toByteArray(), PictureData.PictureType.PNG));
        shape.setSvgImage(deck.show()
                .addPicture(Svg.of(scene.withoutData()).getBytes(StandardCharsets.UTF_8), PictureData.PictureType.SVG));
        shape.setAnchor(place(box));
        return shape;
    }

    /** Gives the shape that was added last a name and a text alternative. */
    void describe(String name, String description) {
        XmlObject[] found = slide.getXmlObject()
                .selectPath(
                        "declare namespace p='http://schemas.openxmlformats.org/presentationml/2006/main' .//p:cNvPr");
        CTNonVisualDrawingProps last = (CTNonVisualDrawingProps) found[found.length - 1];
        last.setName(Poi.legal(name));
        last.setDescr(Poi.legal(description));
    }
}
