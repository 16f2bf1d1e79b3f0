package org.chartwright.ui.card;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.chartwright.board.Card;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Keeps a card's figure in step with its model, and gives it the handles of its scene. */
@NonNullByDefault({})
final class CardPart extends AbstractGraphicalEditPart {
    private final Desk desk;
    private final CardModel model;
    private final DoubleSupplier zoom;
    private final Consumer<CardModel> onOpen;
    private final OptionHandles handles;

    private List<Runnable> stops = List.of();

    CardPart(Desk desk, CardModel model, DoubleSupplier zoom, Consumer<CardModel> onOpen) {
        this.desk = desk;
        this.model = model;
        this.zoom = zoom;
        this.onOpen = onOpen;
        handles = new OptionHandles(desk, this);
        setModel(model);
    }

    CardModel card() {
        return model;
    }

    CardFigure view() {
        return (CardFigure) getFigure();
    }

    @Override
    protected IFigure createFigure() {
        return new CardFigure(desk.studio(), model);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, handles);
    }

    @Override
    public void activate() {
        super.activate();
        stops = List.of(
                model.card().listen(this::refreshVisuals),
                model.drawn().listen(this::refreshVisuals),
                model.mark().listen(getFigure()::repaint));
    }

    @Override
    public void deactivate() {
        stops.forEach(Runnable::run);
        view().release();
        super.deactivate();
    }

    @Override
    protected void refreshVisuals() {
        Card card = model.card().get();
        double factor = zoom.getAsDouble();
        ((GraphicalEditPart) getParent())
                .setLayoutConstraint(
                        this, getFigure(), new Rectangle(card.x(), card.y(), (int) (card.width() * factor), (int)
                                (card.height() * factor)));
        view().setFactor(factor);
        handles.follow();
    }

    /** The index of the mark under a point of the viewer. */
    OptionalInt markAt(Point onViewer) {
        double[] at = view().toScene(onViewer);
        return model.figure().map(figure -> figure.scene().markAt(at[0], at[1])).orElse(OptionalInt.empty());
    }

    @Override
    public void performRequest(org.eclipse.gef.Request request) {
        if (RequestConstants.REQ_OPEN.equals(request.getType())) {
            onOpen.accept(model);
        }
    }
}
