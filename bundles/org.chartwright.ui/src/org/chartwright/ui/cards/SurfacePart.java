package org.chartwright.ui.cards;

import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chartwright.board.Card;
import org.chartwright.board.Logos;
import org.chartwright.board.Sheet;
import org.chartwright.chart.Document;
import org.chartwright.core.DataException;
import org.chartwright.scene.Bounds;
import org.chartwright.ui.paint.Pictures;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.editpolicies.ResizableEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;

/** The surface that the cards lie on. */
@NonNullByDefault({})
final class SurfacePart extends AbstractGraphicalEditPart {
    private final CardsEditor editor;
    private final CardStore store;
    private List<Runnable> stops = List.of();
    private Optional<Map.Entry<Document.Logo, Image>> logo = Optional.empty();

    SurfacePart(CardsEditor editor) {
        this.editor = editor;
        store = editor.store();
        setModel(store);
    }

    @Override
    protected IFigure createFigure() {
        IFigure layer = new FreeformLayer() {
            @Override
            protected void paintFigure(Graphics graphics) {
                paintPage(graphics);
                if (getChildren().isEmpty()) {
                    graphics.setForegroundColor(
                            Pictures.colour(store.services().theme().get().muted()));
                    graphics.drawText(
                            "This page is empty. Select a chart in a gallery and choose Pin to Board.", 24, 24);
                }
            }
        };
        layer.setLayoutManager(new FreeformLayout());
        return layer;
    }

    private void paintPage(Graphics graphics) {
        double zoom = editor.zoom().get();
        if (!store.setup().get().pages().isEmpty()) {
            graphics.setBackgroundColor(
                    Pictures.colour(store.services().theme().get().background()));
            graphics.fillRectangle(0, 0, (int) (zoom * Sheet.PAGE.width()), (int) (zoom * Sheet.PAGE.height()));
            logo.ifPresent(own -> {
                Bounds box = Sheet.logoPlace(own.getKey(), Sheet.PAGE.width(), Sheet.PAGE.height());
                graphics.drawImage(
                        own.getValue(),
                        0,
                        0,
                        own.getKey().width(),
                        own.getKey().height(),
                        (int) (zoom * box.x()),
                        (int) (zoom * box.y()),
                        (int) (zoom * box.width()),
                        (int) (zoom * box.height()));
            });
        }
    }

    private void loadLogo() {
        logo.ifPresent(own -> own.getValue().dispose());
        logo = Optional.empty();
        try {
            logo = store.setup()
                    .get()
                    .brand()
                    .logo()
                    .map(Logos::read)
                    .map(own -> Map.entry(
                            own, new Image(store.services().display(), new ByteArrayInputStream(own.bytes()))));
        } catch (DataException | org.eclipse.swt.SWTException e) {
            store.services().status(String.valueOf(e.getMessage()));
        }
    }

    @Override
    protected List<CardModel> getModelChildren() {
        return store.on(store.page().get());
    }

    @Override
    protected void createEditPolicies() {
        if (editor.movesCards()) {
            installEditPolicy(EditPolicy.LAYOUT_ROLE, new Arranging());
        }
    }

    @Override
    public void activate() {
        super.activate();
        Runnable follow = () -> {
            refreshChildren();
            getFigure().repaint();
        };
        stops = List.of(
                store.cards().listen(follow),
                store.page().listen(follow),
                editor.zoom().listen(follow),
                store.setup().listen(this::loadLogo));
    }

    @Override
    public void deactivate() {
        stops.forEach(Runnable::run);
        logo.ifPresent(own -> own.getValue().dispose());
        super.deactivate();
    }

    /**
     * Moving and resizing, on a grid fine enough to feel free and coarse enough to line cards up. What was dragged ends
     * on top.
     */
    private final class Arranging extends LayoutEditPolicy {
        private static final int GRID = 4;

        @Override
        protected EditPolicy createChildEditPolicy(EditPart child) {
            return new ResizableEditPolicy();
        }

        @Override
        public Command getCommand(Request request) {
            return REQ_RESIZE_CHILDREN.equals(request.getType())
                    ? getMoveChildrenCommand(request)
                    : super.getCommand(request);
        }

        @Override
        protected Command getMoveChildrenCommand(Request request) {
            ChangeBoundsRequest drag = (ChangeBoundsRequest) request;
            List<CardModel> dragged = ((List<?>) drag.getEditParts())
                    .stream().map(part -> CardPart.class.cast(part).card()).toList();
            UnaryOperator<Card> moved = card -> Arrangement.placed(
                    card,
                    snap(card.x(), drag.getMoveDelta().x),
                    snap(card.y(), drag.getMoveDelta().y),
                    snap(card.width(), drag.getSizeDelta().width),
                    snap(card.height(), drag.getSizeDelta().height));
            // Each dragged card asks by itself, and the state that its command goes to is read when that runs.
            return new Command("Move or resize") {
                private Command step;

                @Override
                public void execute() {
                    step = store.arrange(
                            getLabel(),
                            store.cards().get().stream()
                                    .sorted(Comparator.comparing(dragged::contains))
                                    .toList(),
                            model -> dragged.contains(model)
                                    ? moved.apply(model.card().get())
                                    : model.card().get());
                    step.execute();
                }

                @Override
                public void undo() {
                    step.undo();
                }
            };
        }

        private int snap(int value, int pixels) {
            return pixels == 0
                    ? value
                    : (int) Math.round((value + pixels / editor.zoom().get()) / GRID) * GRID;
        }

        @Override
        protected Command getCreateCommand(CreateRequest request) {
            return null;
        }
    }
}
