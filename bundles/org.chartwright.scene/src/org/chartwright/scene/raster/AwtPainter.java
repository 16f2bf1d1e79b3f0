package org.chartwright.scene.raster;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import org.chartwright.scene.AwtText;
import org.chartwright.scene.Painter;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;

/** Paints with Java 2D. */
final class AwtPainter implements Painter {
    private final Graphics2D graphics;
    private final AwtText glyphs = new AwtText();

    AwtPainter(Graphics2D graphics) {
        this.graphics = graphics;
    }

    @Override
    public void shape(Shape shape) {
        paint(shape.outline().toPath2D(), shape.style());
    }

    @Override
    public void text(Text text) {
        java.awt.Shape outline = glyphs.outline(text);
        text.halo().ifPresent(halo -> paint(outline, Style.line(halo, Text.HALO)));
        paint(outline, Style.filled(text.colour()));
    }

    private void paint(java.awt.Shape path, Style style) {
        style.fill().ifPresent(fill -> {
            graphics.setColor(colour(fill, style));
            graphics.fill(path);
        });
        style.stroke().ifPresent(stroke -> {
            graphics.setColor(colour(stroke, style));
            graphics.setStroke(new BasicStroke(
                    (float) style.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    style.dashes().isEmpty() ? null : style.dashArray(),
                    0));
            graphics.draw(path);
        });
    }

    private static Color colour(Rgb rgb, Style style) {
        return new Color(rgb.red(), rgb.green(), rgb.blue(), (int) Math.round(255 * style.opacity()));
    }
}
