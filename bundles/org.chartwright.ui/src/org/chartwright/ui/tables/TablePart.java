package org.chartwright.ui.tables;

import java.util.List;
import org.chartwright.data.Formats;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.scene.Theme;
import org.chartwright.ui.paint.Pictures;
import org.eclipse.draw2d.AbstractConnectionAnchor;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.eclipse.gef.tools.ConnectionDragCreationTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;

/** A table's box. A drag from it to another asks for a link between them. */
@NonNullByDefault({})
final class TablePart extends AbstractGraphicalEditPart implements NodeEditPart {
    private static final int CORNER = 8;
    private static final int PADDING = 8;

    private final TablesDiagram diagram;
    private final DataModel.Member table;

    TablePart(TablesDiagram diagram, DataModel.Member table) {
        this.diagram = diagram;
        this.table = table;
        setModel(table);
    }

    /** Its rows and its use in a few words. */
    static String caption(DataModel.Member table) {
        return Formats.count(table.rows(), "row")
                + (table.use() == DataModel.Use.UNUSED
                        ? ", unused"
                        : table.parts().isEmpty()
                                ? table.use() == DataModel.Use.MAIN ? ", main" : ""
                                : " in " + table.parts().size());
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                Theme theme = diagram.theme();
                boolean main = table.use() == DataModel.Use.MAIN;
                boolean unused = table.use() == DataModel.Use.UNUSED;
                Rectangle box = getBounds().getCropped(new org.eclipse.draw2d.geometry.Insets(1, 1, 2, 2));
                graphics.setAntialias(SWT.ON);
                graphics.setBackgroundColor(Pictures.colour(main ? theme.grid() : theme.background()));
                graphics.fillRoundRectangle(box, CORNER, CORNER);
                graphics.setLineWidth(getSelected() == SELECTED_NONE ? 1 : 2);
                graphics.setForegroundColor(Pictures.colour(
                        getSelected() != SELECTED_NONE ? theme.hue(0) : unused ? theme.context() : theme.muted()));
                graphics.drawRoundRectangle(box, CORNER, CORNER);
                graphics.setForegroundColor(Pictures.colour(unused ? theme.muted() : theme.ink()));
                line(
                        graphics,
                        table.name(),
                        JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT),
                        box,
                        3);
                graphics.setForegroundColor(Pictures.colour(theme.muted()));
                line(graphics, caption(table), JFaceResources.getDefaultFont(), box, box.height / 2);
            }
        };
    }

    private static void line(
            Graphics graphics, String text, org.eclipse.swt.graphics.Font font, Rectangle box, int down) {
        graphics.setFont(font);
        graphics.drawString(shortened(text, font, box.width - 2 * PADDING), box.x + PADDING, box.y + down);
    }

    static String shortened(String text, org.eclipse.swt.graphics.Font font, int width) {
        String shown = text;
        for (int end = text.length() - 1;
                end > 0 && org.eclipse.draw2d.FigureUtilities.getStringExtents(shown, font).width > width;
                end--) {
            shown = text.substring(0, end) + "…";
        }
        return shown;
    }

    @Override
    protected void refreshVisuals() {
        ((GraphicalEditPart) getParent())
                .setLayoutConstraint(this, getFigure(), diagram.placement().of(table.name()));
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        getFigure().repaint();
    }

    @Override
    protected List<DataModel.Connection> getModelSourceConnections() {
        return diagram.model().links().stream()
                .filter(link -> link.link().table().equals(table.name()))
                .toList();
    }

    @Override
    protected List<DataModel.Connection> getModelTargetConnections() {
        return diagram.model().links().stream()
                .filter(link -> link.link().target().equals(table.name()))
                .toList();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        getViewer().select(this);
        return new ConnectionDragCreationTool();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new GraphicalNodeEditPolicy() {
            @Override
            protected Command getConnectionCreateCommand(CreateConnectionRequest request) {
                return new Command() {};
            }

            @Override
            protected Command getConnectionCompleteCommand(CreateConnectionRequest request) {
                DataModel.Member from = ((TablePart) request.getSourceEditPart()).table;
                return from == table
                        ? null
                        : new Command() {
                            @Override
                            public void execute() {
                                diagram.askLater(from, table);
                            }
                        };
            }

            @Override
            protected Command getReconnectTargetCommand(ReconnectRequest request) {
                return null;
            }

            @Override
            protected Command getReconnectSourceCommand(ReconnectRequest request) {
                return null;
            }
        });
    }

    /** The middle of the side that faces the other end. Links between the same two tables lie above each other. */
    private ConnectionAnchor anchor(ConnectionEditPart connection, boolean source) {
        Link link = ((DataModel.Connection) connection.getModel()).link();
        List<Link> alike = diagram.model().links().stream()
                .map(DataModel.Connection::link)
                .filter(link::connects)
                .toList();
        Rectangle own = diagram.placement().of(table.name());
        Rectangle other = diagram.placement().of(source ? link.target() : link.table());
        double share =
                link.table().equals(link.target()) ? source ? 0.25 : 0.75 : (alike.indexOf(link) + 0.5) / alike.size();
        return new AbstractConnectionAnchor(getFigure()) {
            @Override
            public Point getLocation(Point reference) {
                Point at = other.x == own.x && other.y != own.y
                        ? new Point(own.x + (int) (share * own.width), other.y > own.y ? own.bottom() : own.y)
                        : new Point(other.x >= own.x ? own.right() : own.x, own.y + (int) (share * own.height));
                getOwner().translateToAbsolute(at);
                return at;
            }
        };
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart connection) {
        return anchor(connection, true);
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart connection) {
        return anchor(connection, false);
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(Request request) {
        return new ChopboxAnchor(getFigure());
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(Request request) {
        return new ChopboxAnchor(getFigure());
    }
}
