package org.chartwright.ui.cards;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chartwright.board.Card;
import org.chartwright.board.Drawn;
import org.chartwright.board.WordCard;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Theme;
import org.chartwright.ui.paint.Pictures;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Messages;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;

/** Shows a card: its scene, its words, or why its chart cannot be drawn. */
final class CardFigure extends org.eclipse.draw2d.Figure {
    private static final int PADDING = 14;
    private static final int BRUSH_ALPHA = 40;
    private static final int VEIL_ALPHA = 150;
    private static final int OPAQUE = 255;
    /** Dimming more marks than these would make selecting slow. */
    private static final int MOST_DIMMED = 600;

    private final Services services;
    private final CardModel model;
    private final Supplier<String> font;
    private double factor = 1;
    private Optional<Rectangle> brush = Optional.empty();
    private @Nullable Image picture;
    private Object pictured = "";

    CardFigure(CardStore store, CardModel model) {
        services = store.services();
        font = () -> store.setup().get().brand().font();
        this.model = model;
    }

    void setFactor(double next) {
        if (next != factor) {
            release();
        }
        factor = next;
        repaint();
    }

    /** Shows the box that is being swept, in this figure's coordinates. */
    void setBrush(Optional<Rectangle> box) {
        brush = box;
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

    /** A point of the scene on the viewer. */
    Point toViewer(double x, double y) {
        Point at = new Point(bounds.x + (int) Math.round(x * scale()), bounds.y + (int) Math.round(y * scale()));
        translateToAbsolute(at);
        return at;
    }

    String description() {
        Card card = model.card().get();
        return !card.isChart()
                ? model.words()
                : model.figure()
                        .map(figure -> figure.scene().description())
                        .or(() -> model.broken()
                                .map(broken -> Messages.plain(broken.message())
                                        + (broken.cause() == Drawn.Cause.OTHER
                                                ? ""
                                                : "\n\nDouble-click or press Enter to repair it.")))
                        .orElse("Drawing…");
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        Theme theme = services.theme().get();
        Card card = model.card().get();
        graphics.setBackgroundColor(Pictures.colour(theme.background()));
        graphics.fillRectangle(bounds);
        if (card.isChart()) {
            model.figure()
                    .ifPresentOrElse(figure -> paintChart(graphics, figure.scene()), () -> paintText(graphics, theme));
        } else {
            paintScene(
                    graphics,
                    List.of(model.words(), card.width(), card.height(), theme, font.get()),
                    () -> WordCard.of(card.kind(), model.words(), card.width(), card.height(), theme)
                            .inFont(font.get()));
        }
        graphics.setLineWidth(1);
        boolean faulty = model.fault().isPresent() || !model.warnings().isEmpty();
        graphics.setLineStyle(faulty ? SWT.LINE_DASH : card.isLive() ? SWT.LINE_DOT : SWT.LINE_SOLID);
        graphics.setForegroundColor(Pictures.colour(
                faulty
                        ? theme.hue(1)
                        : card.filtersOthers() ? theme.hue(0) : theme.grid().mix(theme.ink(), 0.1)));
        graphics.drawRectangle(bounds.x, bounds.y, bounds.width - 1, bounds.height - 1);
        brush.ifPresent(box -> {
            graphics.setBackgroundColor(Pictures.colour(theme.ink()));
            graphics.setAlpha(BRUSH_ALPHA);
            graphics.fillRectangle(box);
        });
    }

    private void paintScene(Graphics graphics, Object key, Supplier<Scene> scene) {
        if (key instanceof Scene ? key != pictured : !key.equals(pictured)) {
            release();
            picture = services.pictures().of(scene.get(), factor);
            pictured = key;
        }
        graphics.drawImage(picture, bounds.x, bounds.y);
    }

    private void paintChart(Graphics graphics, Scene scene) {
        paintScene(graphics, scene, () -> scene);
        List<Mark> selected = model.selectedMarks();
        graphics.setAntialias(SWT.ON);
        if (!selected.isEmpty() && scene.marks().size() <= MOST_DIMMED) {
            graphics.setBackgroundColor(Pictures.colour(scene.background()));
            graphics.setAlpha(VEIL_ALPHA);
            scene.marks().stream()
                    .filter(mark -> !selected.contains(mark))
                    .forEach(mark -> trace(mark, graphics::fillPath));
            graphics.setAlpha(OPAQUE);
        }
        graphics.setForegroundColor(Pictures.colour(scene.background().ink()));
        graphics.setLineWidth(selected.size() > 1 ? 2 : 3);
        selected.forEach(mark -> trace(mark, graphics::drawPath));
    }

    private void trace(Mark mark, Consumer<org.eclipse.swt.graphics.Path> paint) {
        org.eclipse.swt.graphics.Path outline =
                Pictures.path(services.display(), mark.shapes().get(0).outline(), scale(), bounds.x, bounds.y);
        paint.accept(outline);
        outline.dispose();
    }

    private void paintText(Graphics graphics, Theme theme) {
        TextLayout text = new TextLayout(services.display());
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
        pictured = "";
    }
}
