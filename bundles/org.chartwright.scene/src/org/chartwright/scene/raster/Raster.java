package org.chartwright.scene.raster;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.chartwright.core.UsageException;
import org.chartwright.scene.Scene;

/** Paints a scene into an image. */
public final class Raster {
    private static final double MAX_PIXELS = 100e6;

    private Raster() {}

    /** @param factor pixels per pixel */
    public static BufferedImage of(Scene scene, double factor) {
        double scale = factor * scene.zoom();
        double width = Math.max(1, Math.rint(scene.width() * scale));
        double height = Math.max(1, Math.rint(scene.height() * scale));
        if (width * height > MAX_PIXELS) {
            throw new UsageException(
                    "The picture would have more than 100 million pixels, which is the limit. Lower the size or the scale.");
        }
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(width / scene.width(), height / scene.height());
        scene.paint(new AwtPainter(graphics));
        graphics.dispose();
        return image;
    }
}
