package org.chartwright.ui.card;

import org.chartwright.board.Card;
import org.chartwright.board.Drawn;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Theme;
import org.chartwright.ui.Studio;
import org.chartwright.ui.paint.Pictures;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;

/** Shows a card: its scene, its note, or why its chart cannot be drawn. */
final class CardFigure extends org.eclipse.draw2d.Figure {
    private static final int PADDING = 14;

    private final Studio studio;
    private final CardModel model;
    private double factor = 1;
    private @Nullable Image picture;
    private @Nullable Scene pictured;

    CardFigure(Studio studio, CardModel model) {
        this.studio = studio;
        this.model = model;
    }

    void setFactor(double next) {
        if (next != factor) {
            release();
        }
        factor = next;
        repaint();
    }

    private double scale() {
        return factor * model.figure().map(figure -> figure.scene().zoom()).orElse(1.0);
    }

    /** A point of the viewer as x and y in the scene. */
    double[] toScene(Point onViewer) {
        Point at = onViewer.getCopy();
        translateToRelative(at);
        return new double[] {(at.x - bounds.x) / scale(), (at.y - bounds.y) / scale()};
    }

    /** A point of the scene in this figure's coordinates. */
    Point fromScene(double x, double y) {
        return new Point(bounds.x + (int) Math.round(x * scale()), bounds.y + (int) Math.round(y * scale()));
    }

    String description() {
        Card card = model.card().get();
        return !card.isChart()
                ? card.text()
                : model.figure()
                        .map(figure -> figure.scene().description())
                        .or(() -> model.broken()
                                .map(broken -> broken.message()
                                        + (broken.cause() == Drawn.Cause.OTHER
                                                ? ""
                                                : "\n\nDouble-click or press Enter to repair it.")))
                        .orElse("Drawing…");
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        Theme theme = studio.theme().get();
        Rgb fill = model.card().get().isChart()
                ? theme.background()
                : theme.background().mix(theme.hue(4), 0.16);
        graphics.setBackgroundColor(Pictures.colour(fill));
        graphics.fillRectangle(bounds);
        model.figure()
                .ifPresentOrElse(figure -> paintScene(graphics, figure.scene()), () -> paintText(graphics, theme));
        graphics.setLineWidth(1);
        graphics.setLineStyle(model.broken().isPresent() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        graphics.setForegroundColor(Pictures.colour(
                model.broken().isPresent() ? theme.hue(1) : theme.grid().mix(theme.ink(), 0.1)));
        graphics.drawRectangle(bounds.x, bounds.y, bounds.width - 1, bounds.height - 1);
    }

    private void paintScene(Graphics graphics, Scene scene) {
        if (pictured != scene) {
            release();
            picture = studio.pictures().of(scene, factor);
            pictured = scene;
        }
        graphics.drawImage(picture, bounds.x, bounds.y);
        model.selectedMark().ifPresent(mark -> {
            org.eclipse.swt.graphics.Path outline =
                    Pictures.path(studio.display(), mark.shapes().get(0).outline(), scale(), bounds.x, bounds.y);
            graphics.setAntialias(SWT.ON);
            graphics.setForegroundColor(Pictures.colour(scene.background().ink()));
            graphics.setLineWidth(3);
            graphics.drawPath(outline);
            outline.dispose();
        });
    }

    private void paintText(Graphics graphics, Theme theme) {
        TextLayout text = new TextLayout(studio.display());
        text.setFont(getFont());
        text.setWidth(Math.max(1, bounds.width - 2 * PADDING));
        text.setText(description());
        graphics.setForegroundColor(Pictures.colour(theme.ink()));
        graphics.drawTextLayout(text, bounds.x + PADDING, bounds.y + PADDING);
        text.dispose();
    }

    /** Frees the picture, which is made again when it is needed. */
    void release() {
        if (picture != null) {
            picture.dispose();
        }
        picture = null;
        pictured = null;
    }
}
