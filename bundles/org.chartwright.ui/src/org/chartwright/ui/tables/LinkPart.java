package org.chartwright.ui.tables;

import org.chartwright.data.Formats;
import org.chartwright.data.model.DataModel;
import org.chartwright.scene.Theme;
import org.chartwright.ui.paint.Pictures;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** A link's arrow, from the table that refers to the one that is looked up. It is dashed if it is not followed. */
@NonNullByDefault({})
final class LinkPart extends AbstractConnectionEditPart {
    private static final int BEND = 12;
    private static final int LABEL_WIDTH = 66;

    private final TablesDiagram diagram;
    private final DataModel.Connection link;

    LinkPart(TablesDiagram diagram, DataModel.Connection link) {
        this.diagram = diagram;
        this.link = link;
        setModel(link);
    }

    static String caption(DataModel.Connection link) {
        return link.link()
                + (link.followed() ? "" : ", not followed")
                + (link.unmatched() == 0 ? "" : "; no match for " + Formats.count(link.unmatched(), "row"));
    }

    @Override
    protected IFigure createFigure() {
        PolylineConnection arrow = new PolylineConnection();
        arrow.setTargetDecoration(new PolygonDecoration());
        arrow.setLineStyle(link.followed() ? SWT.LINE_SOLID : SWT.LINE_DOT);
        arrow.setConnectionRouter(new org.eclipse.draw2d.AbstractRouter() {
            @Override
            public void route(Connection connection) {
                Point from = getStartPoint(connection).getCopy();
                Point to = getEndPoint(connection).getCopy();
                connection.translateToRelative(from);
                connection.translateToRelative(to);
                connection.setPoints(points(from, to));
            }
        });
        if (link.followed()) {
            Label label = new Label(
                    TablePart.shortened(String.join(", ", link.link().columns()), diagram.smallFont(), LABEL_WIDTH));
            label.setFont(diagram.smallFont());
            arrow.add(label, (org.eclipse.draw2d.Locator) figure -> {
                PointList points = arrow.getPoints();
                Point end = points.getLastPoint();
                org.eclipse.draw2d.geometry.Dimension size = figure.getPreferredSize();
                boolean rightwards = points.getPoint(points.size() - 2).x < end.x;
                figure.setBounds(new org.eclipse.draw2d.geometry.Rectangle(
                        rightwards ? end.x - size.width - BEND + 2 : end.x + BEND + 4,
                        end.y - size.height,
                        size.width,
                        size.height));
            });
        }
        return arrow;
    }

    /**
     * It turns just after its start. One that is not followed may pass other boxes, and so runs in the gap below them.
     */
    private PointList points(Point from, Point to) {
        PointList points = new PointList();
        points.addPoint(from);
        boolean loop = link.link().table().equals(link.link().target());
        int turn = loop || to.x > from.x ? BEND : -BEND;
        if (!loop && to.x != from.x && (!link.followed() || Math.abs(to.x - from.x) > Placement.WIDTH)) {
            org.eclipse.draw2d.geometry.Rectangle target =
                    diagram.placement().of(link.link().target());
            int lane = target.bottom() + Placement.DOWN - 2;
            points.addPoint(from.x + 2 * turn, from.y);
            points.addPoint(from.x + 2 * turn, lane);
            points.addPoint(target.x + BEND, lane);
            points.addPoint(target.x + BEND, target.bottom() - 2);
            return points;
        }
        if (loop || to.x != from.x) {
            points.addPoint(from.x + turn, from.y);
            points.addPoint(from.x + turn, to.y);
        }
        points.addPoint(to);
        return points;
    }

    @Override
    protected void refreshVisuals() {
        Theme theme = diagram.theme();
        boolean selected = getSelected() != SELECTED_NONE;
        ((PolylineConnection) getFigure()).setLineWidth(selected ? 2 : 1);
        getFigure().setForegroundColor(Pictures.colour(selected ? theme.hue(0) : theme.muted()));
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        refreshVisuals();
    }

    @Override
    protected void createEditPolicies() {
        // A link is removed and added, but never bent or moved.
    }
}
