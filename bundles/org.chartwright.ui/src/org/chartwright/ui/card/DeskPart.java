package org.chartwright.ui.card;

import java.util.List;
import org.chartwright.ui.paint.Pictures;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.XYLayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The surface that the cards lie on. */
@NonNullByDefault({})
final class DeskPart extends AbstractGraphicalEditPart {
    private final Desk desk;
    private final boolean movable;
    private Runnable stopListening = () -> {};

    DeskPart(Desk desk, boolean movable) {
        this.desk = desk;
        this.movable = movable;
        setModel(desk);
    }

    @Override
    protected IFigure createFigure() {
        IFigure layer = new FreeformLayer() {
            @Override
            protected void paintFigure(Graphics graphics) {
                if (getChildren().isEmpty()) {
                    graphics.setForegroundColor(
                            Pictures.colour(desk.studio().theme().get().muted()));
                    graphics.drawText(
                            "This board is empty. Select a chart in a gallery and choose Pin to Board.", 24, 24);
                }
            }
        };
        layer.setLayoutManager(new FreeformLayout());
        return layer;
    }

    @Override
    protected List<CardModel> getModelChildren() {
        return desk.cards().get();
    }

    @Override
    protected void createEditPolicies() {
        if (movable) {
            installEditPolicy(EditPolicy.LAYOUT_ROLE, new Arranging());
        }
    }

    @Override
    public void activate() {
        super.activate();
        stopListening = desk.cards().listen(() -> {
            refreshChildren();
            getFigure().repaint();
        });
    }

    @Override
    public void deactivate() {
        stopListening.run();
        super.deactivate();
    }

    /** Moving and resizing, on a grid fine enough to feel free and coarse enough to line cards up. */
    private final class Arranging extends XYLayoutEditPolicy {
        private static final int GRID = 4;

        @Override
        protected Command createChangeConstraintCommand(EditPart child, Object constraint) {
            Rectangle box = (Rectangle) constraint;
            return desk.change(
                    "Move or resize",
                    List.of((CardModel) child.getModel()),
                    card -> Arrangement.placed(card, snap(box.x), snap(box.y), snap(box.width), snap(box.height)));
        }

        private int snap(int value) {
            return Math.round((float) value / GRID) * GRID;
        }

        @Override
        protected Command createAddCommand(EditPart child, Object constraint) {
            return null;
        }

        @Override
        protected Command getCreateCommand(CreateRequest request) {
            return null;
        }
    }
}
