package org.chartwright.exporter.pdf;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.chartwright.scene.AwtText;
import org.chartwright.scene.Painter;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/** Paints into a page whose y axis points down. */
final class PdfPainter implements Painter {
    private final PDPageContentStream content;
    private final Map<Boolean, PDFont> fonts;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
    private final Map<String, Boolean> installed = new HashMap<>();
    private final AwtText glyphs = new AwtText();

    PdfPainter(PDPageContentStream content, Map<Boolean, PDFont> fonts) {
        this.content = content;
        this.fonts = fonts;
    }

    @Override
    public void shape(Shape shape) {
        try {
            paint(shape.outline().toPath2D(), shape.style());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void text(Text text) {
        try {
            if (text.halo().isPresent()) {
                paint(glyphs.outline(text), Style.line(text.halo().get(), Text.HALO));
            }
            if (!installed.computeIfAbsent(
                            text.face().family(),
                            family -> !family.isEmpty()
                                    && Typeface.families().stream().anyMatch(family::equalsIgnoreCase))
                    && text.text().codePoints().allMatch(text.face()::has)
                    && !Bidi.requiresBidi(
                            text.text().toCharArray(), 0, text.text().length())) {
                show(text, text.text(), RenderingMode.FILL);
                return;
            }
            // Other scripts and fonts are drawn as shaped outlines, over unseen text that says what they are.
            paint(glyphs.outline(text), Style.filled(text.colour()));
            beginMeaning(text.text());
            show(
                    text,
                    "x".repeat(Math.max(1, (int)
                            (text.bounds().width() / text.face().width("x")))),
                    RenderingMode.NEITHER);
            content.endMarkedContent();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void show(Text text, String string, RenderingMode mode) throws IOException {
        use(Style.filled(text.colour()));
        content.beginText();
        content.setRenderingMode(mode);
        content.setFont(fonts.get(text.face().bold()), (float) text.face().size());
        content.setTextMatrix(new Matrix(1, 0, 0, -1, (float) text.bounds().x(), (float) text.baseline()));
        content.showText(string);
        content.endText();
    }

    private void use(Style style) throws IOException {
        content.setGraphicsStateParameters(opacities.computeIfAbsent(style.opacity(), opacity -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant(opacity.floatValue());
            state.setStrokingAlphaConstant(opacity.floatValue());
            return state;
        }));
        if (style.fill().isPresent()) {
            Rgb fill = style.fill().get();
            content.setNonStrokingColor(fill.red() / 255f, fill.green() / 255f, fill.blue() / 255f);
        }
        if (style.stroke().isPresent()) {
            Rgb stroke = style.stroke().get();
            content.setStrokingColor(stroke.red() / 255f, stroke.green() / 255f, stroke.blue() / 255f);
            content.setLineWidth((float) style.width());
            content.setLineDashPattern(style.dashArray(), 0);
        }
    }

    private void paint(java.awt.Shape path, Style style) throws IOException {
        PathIterator steps = path.getPathIterator(null);
        if (steps.isDone() || style.fill().isEmpty() && style.stroke().isEmpty()) {
            return;
        }
        use(style);
        for (float[] at = new float[6]; !steps.isDone(); steps.next()) {
            float fromX = at[4];
            float fromY = at[5];
            int kind = steps.currentSegment(at);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> content.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO ->
                    content.curveTo(
                            (fromX + 2 * at[0]) / 3,
                            (fromY + 2 * at[1]) / 3,
                            (2 * at[0] + at[2]) / 3,
                            (2 * at[1] + at[3]) / 3,
                            at[2],
                            at[3]);
                case PathIterator.SEG_CUBICTO -> content.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> content.closePath();
            }
            // The last two places always hold the current point.
            System.arraycopy(
                    at, kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0, at, 4, 2);
        }
        if (style.stroke().isEmpty()) {
            content.fill();
        } else if (style.fill().isEmpty()) {
            content.stroke();
        } else {
            content.fillAndStroke();
        }
    }

    /** Poppler reads ActualText only from an inline dictionary, which PDFBox has no other way to write. */
    @SuppressWarnings("deprecation")
    private void beginMeaning(String text) throws IOException {
        content.appendRawCommands("/Span <</ActualText <"
                + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16)) + ">>> BDC\n");
    }
}
