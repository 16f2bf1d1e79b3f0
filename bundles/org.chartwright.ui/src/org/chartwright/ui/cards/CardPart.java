package org.chartwright.ui.cards;

import java.util.List;
import java.util.OptionalInt;
import org.chartwright.board.Card;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Keeps a card's figure in step with its model, and gives it the handles of its scene. */
@NonNullByDefault({})
final class CardPart extends AbstractGraphicalEditPart {
    private final CardsEditor editor;
    private final CardModel model;
    private final OptionHandles handles;
    private List<Runnable> stops = List.of();

    CardPart(CardsEditor editor, CardModel model) {
        this.editor = editor;
        this.model = model;
        handles = new OptionHandles(editor.store(), this);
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
        return new CardFigure(editor.store(), model);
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
                model.marks().listen(getFigure()::repaint),
                editor.zoom().listen(this::refreshVisuals));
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
        double factor = editor.zoom().get();
        ((GraphicalEditPart) getParent())
                .setLayoutConstraint(
                        this,
                        getFigure(),
                        new Rectangle(
                                (int) (card.x() * factor),
                                (int) (card.y() * factor),
                                (int) (card.width() * factor),
                                (int) (card.height() * factor)));
        view().setFactor(factor);
        handles.follow();
    }

    /** The index of the mark under a point of the viewer. */
    OptionalInt markAt(Point onViewer) {
        double[] at = view().toScene(onViewer);
        return model.figure().map(figure -> figure.scene().markAt(at[0], at[1])).orElse(OptionalInt.empty());
    }

    /** Where cards move, it takes Shift to sweep over marks. */
    @Override
    public DragTracker getDragTracker(Request request) {
        boolean sweeps = !editor.movesCards()
                || request instanceof SelectionRequest pressed
                        && pressed.isShiftKeyPressed()
                        && getSelected() != SELECTED_NONE
                        && model.figure().isPresent();
        return sweeps ? new Brush(this) : super.getDragTracker(request);
    }

    @Override
    public void performRequest(Request request) {
        if (RequestConstants.REQ_OPEN.equals(request.getType())
                && !(request instanceof LocationRequest click
                        && new WordsInPlace(editor.store(), this).editAt(click.getLocation()))) {
            editor.openOrRepair(model);
        }
    }
}
