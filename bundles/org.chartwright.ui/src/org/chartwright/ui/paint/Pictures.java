package org.chartwright.ui.paint;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Typeface;
import org.chartwright.ui.support.StateFolder;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Display;

/** Turns scenes into images that are sharp at the screen's zoom, and owns the fonts for that. */
public final class Pictures {
    /** Text is set this large and scaled down, since SWT has no fonts of fractional size. */
    private static final int POINTS = 48;

    private final Display display;
    private final Map<Typeface, Font> fonts = new HashMap<>();

    public Pictures(Display display) {
        this.display = display;
    }

    public static Color colour(Rgb rgb) {
        return new Color(rgb.red(), rgb.green(), rgb.blue());
    }

    /** The scene, enlarged by a factor. The caller disposes the image. */
    public Image of(Scene scene, double factor) {
        return of(scene, new Bounds(0, 0, scene.width(), scene.height()), factor * scene.zoom());
    }

    /** A part of a scene at a scale. The caller disposes the image. */
    public Image of(Scene scene, Bounds part, double scale) {
        return new Image(
                display,
                (ImageGcDrawer) (gc, width, height) -> {
                    SwtPainter painter = new SwtPainter(gc, scale, part, this);
                    try {
                        scene.paint(painter);
                    } finally {
                        painter.dispose();
                    }
                },
                Math.max(1, (int) Math.round(part.width() * scale)),
                Math.max(1, (int) Math.round(part.height() * scale)));
    }

    /** The outline, enlarged and then moved. The caller disposes the path. */
    public static org.eclipse.swt.graphics.Path path(
            Device device, Outline outline, double scale, double left, double top) {
        org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(device);
        outline.trace(new Outline.Pen() {
            @Override
            public void move(double x, double y) {
                path.moveTo(across(x), down(y));
            }

            @Override
            public void line(double x, double y) {
                path.lineTo(across(x), down(y));
            }

            @Override
            public void curve(double x1, double y1, double x2, double y2, double x, double y) {
                path.cubicTo(across(x1), down(y1), across(x2), down(y2), across(x), down(y));
            }

            @Override
            public void close() {
                path.close();
            }

            private float across(double x) {
                return (float) (left + scale * x);
            }

            private float down(double y) {
                return (float) (top + scale * y);
            }
        });
        return path;
    }

    Font font(Typeface face) {
        if (fonts.isEmpty()) {
            Stream.of(false, true).forEach(this::load);
        }
        return fonts.computeIfAbsent(
                new Typeface(POINTS, face.bold(), face.family()),
                large -> new Font(
                        display,
                        large.family().isEmpty()
                                        || Stream.of(display.getFontList(null, true))
                                                .noneMatch(
                                                        font -> font.getName().equalsIgnoreCase(large.family()))
                                ? Typeface.FAMILY.split(",")[0]
                                : large.family(),
                        POINTS,
                        large.bold() ? SWT.BOLD : SWT.NORMAL));
    }

    /** The size of {@link #font} in pixels. */
    double fontPixels() {
        return POINTS * (SWT.getPlatform().equals("cocoa") ? 1 : 96 / 72.0);
    }

    private void load(boolean bold) {
        Path file = StateFolder.get().resolve(bold ? "bold.ttf" : "regular.ttf");
        try (InputStream in = new Typeface(1, bold).open()) {
            if (!Files.exists(file)) {
                AtomicFile.write(file, in.readAllBytes());
            }
            display.loadFont(file.toString());
        } catch (IOException | DataException e) {
            ILog.of(Pictures.class).warn("Charts are shown in a substitute font", e);
        }
    }

    public void dispose() {
        fonts.values().forEach(Font::dispose);
    }
}
