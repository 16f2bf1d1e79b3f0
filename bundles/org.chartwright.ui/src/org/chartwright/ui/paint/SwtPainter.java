package org.chartwright.ui.paint;

import org.chartwright.scene.Bounds;
import org.chartwright.scene.Painter;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;

/** Paints on a GC by scaling the real graphics. */
final class SwtPainter implements Painter {
    private final GC gc;
    private final float scale;
    private final Bounds part;
    private final Pictures pictures;
    private final Transform transform;

    SwtPainter(GC gc, double scale, Bounds part, Pictures pictures) {
        this.part = part;
        this.gc = gc;
        this.scale = (float) scale;
        this.pictures = pictures;
        transform = new Transform(gc.getDevice());
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        place(1, 1, 0, 0);
    }

    private void place(double scaleX, double scaleY, double x, double y) {
        transform.setElements(
                scale * (float) scaleX,
                0,
                0,
                scale * (float) scaleY,
                scale * (float) (x - part.x()),
                scale * (float) (y - part.y()));
        gc.setTransform(transform);
    }

    @Override
    public void shape(Shape shape) {
        Path path = Pictures.path(gc.getDevice(), shape.outline(), 1, 0, 0);
        Style style = shape.style();
        gc.setAlpha((int) Math.round(255 * style.opacity()));
        style.fill().ifPresent(fill -> {
            gc.setBackground(Pictures.colour(fill));
            gc.fillPath(path);
        });
        style.stroke().ifPresent(stroke -> {
            gc.setForeground(Pictures.colour(stroke));
            boolean solid = style.dashes().isEmpty();
            gc.setLineAttributes(new LineAttributes(
                    (float) style.width(),
                    SWT.CAP_FLAT,
                    SWT.JOIN_ROUND,
                    solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                    solid ? null : style.dashArray(),
                    0,
                    10));
            gc.drawPath(path);
        });
        path.dispose();
    }

    @Override
    public void text(Text text) {
        gc.setAlpha(255);
        gc.setFont(pictures.font(text.face()));
        double down = text.face().shownSize() / pictures.fontPixels();
        double natural = Math.max(1, gc.stringExtent(text.text()).x);
        double across = Math.min(down, text.bounds().width() / natural);
        double x = text.x() - natural * across * text.align().ordinal() / 2;
        double y = text.baseline() - gc.getFontMetrics().getAscent() * down;
        text.halo().ifPresent(halo -> {
            gc.setForeground(Pictures.colour(halo));
            for (int corner = 0; corner < 4; corner++) {
                place(across, down, x + (corner % 2 * 2 - 1), y + (corner / 2 * 2 - 1));
                gc.drawString(text.text(), 0, 0, true);
            }
        });
        gc.setForeground(Pictures.colour(text.colour()));
        place(across, down, x, y);
        gc.drawString(text.text(), 0, 0, true);
        place(1, 1, 0, 0);
    }

    void dispose() {
        gc.setTransform(null);
        transform.dispose();
    }
}
