package org.chartwright.ui.table;

import org.chartwright.scene.Scene;
import org.chartwright.scene.Theme;
import org.chartwright.ui.Studio;
import org.chartwright.ui.Widgets;
import org.chartwright.ui.paint.Pictures;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One chart of the gallery: its picture, its rank and its finding. */
final class TileCanvas {
    private static final int LINES = 3;
    private static final int PADDING = 8;
    private static final int BORDER = 2;

    private final Canvas canvas;
    private final Studio studio;
    private final int rank;
    private final int lineHeight;
    private Exploration.Tile tile;
    private boolean selected;
    private @Nullable Image picture;
    private @Nullable Scene pictured;

    TileCanvas(Composite parent, Studio studio, int rank, Exploration.Tile first) {
        this.studio = studio;
        this.rank = rank;
        tile = first;
        canvas = Widgets.named(
                new Canvas(parent, SWT.DOUBLE_BUFFERED),
                () -> "Chart " + rank + ". " + tile.scene().description());
        canvas.getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            @NonNullByDefault({})
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_LISTITEM;
            }
        });
        GC gc = new GC(canvas);
        lineHeight = gc.getFontMetrics().getHeight();
        gc.dispose();
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> canvas.getDisplay().timerExec(30 * rank, this::prepare));
        canvas.addListener(SWT.Dispose, event -> setPicture(null));
    }

    Control control() {
        return canvas;
    }

    Exploration.Tile tile() {
        return tile;
    }

    int heightFor(int width) {
        return pictureHeight(width) + LINES * lineHeight + PADDING + 2 * BORDER;
    }

    private static int pictureHeight(int width) {
        return (width - 2 * BORDER) * Exploration.THUMBNAIL.height() / Exploration.THUMBNAIL.width();
    }

    void show(Exploration.Tile other) {
        tile = other;

        canvas.redraw();
    }

    void setSelected(boolean on) {
        if (selected != on) {
            selected = on;
            canvas.redraw();
        }
    }

    /** Makes the picture, unless it is up to date. */
    void prepare() {
        Image current = picture;
        int width = canvas.isDisposed() ? 0 : canvas.getSize().x - 2 * BORDER;
        if (width > 0 && (current == null || pictured != tile.scene() || current.getBounds().width != width)) {
            setPicture(studio.pictures().of(tile.scene(), width / tile.scene().width()));
            pictured = tile.scene();
            canvas.redraw();
        }
    }

    private void setPicture(@Nullable Image next) {
        if (picture != null) {
            picture.dispose();
        }
        picture = next;
    }

    private void paint(GC gc) {
        Theme theme = tile.scene().background().equals(Theme.DARK.background()) ? Theme.DARK : Theme.LIGHT;
        Point size = canvas.getSize();
        gc.setBackground(Pictures.colour(theme.background()));
        gc.fillRectangle(0, 0, size.x, size.y);
        Image current = picture;
        if (current != null && pictured == tile.scene()) {
            gc.drawImage(current, BORDER, BORDER);
            // The launch benchmark waits for this line.
            if (Boolean.getBoolean("chartwright.trace")) {
                System.out.println("Painted thumbnail " + rank);
            }
        }
        String lead = rank + ". ";
        TextLayout text = new TextLayout(gc.getDevice());
        text.setFont(canvas.getFont());
        text.setWidth(Math.max(1, size.x - 2 * PADDING - 2 * BORDER));
        String finding = lead
                + (tile.chart().finding().isEmpty()
                        ? tile.chart().chart().type().name()
                        : tile.chart().finding());
        text.setText(finding);
        for (int end = finding.length();
                text.getLineCount() > LINES && end > 0;
                end = finding.lastIndexOf(' ', end - 1)) {
            text.setText(finding.substring(0, end) + "…");
        }
        text.setStyle(
                new TextStyle(
                        JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT),
                        Pictures.colour(theme.legible(theme.hue(0))),
                        null),
                0,
                lead.length() - 1);
        gc.setForeground(Pictures.colour(theme.ink()));
        text.draw(gc, PADDING + BORDER, BORDER + pictureHeight(size.x) + 2);
        text.dispose();
        gc.setForeground(Pictures.colour(selected ? theme.hue(0) : theme.grid().mix(theme.ink(), 0.1)));
        for (int ring = 0; ring < (selected ? BORDER : 1); ring++) {
            gc.drawRectangle(ring, ring, size.x - 1 - 2 * ring, size.y - 1 - 2 * ring);
        }
    }
}
