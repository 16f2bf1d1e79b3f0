package org.chartwright.idiom.quadrant;

import java.util.List;
import org.chartwright.chart.Chart;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/** The two dividing lines, and the quadrants' names in their outer corners. */
final class Dividers {
    static final List<String> CORNERS = List.of("top-left", "top-right", "bottom-left", "bottom-right");

    private Dividers() {}

    static void draw(Chart chart, Canvas canvas, Bounds area, double x, double y) {
        Style line = Style.line(canvas.theme().muted(), 1.5);
        if (x >= area.x() && x <= area.right()) {
            canvas.add(Shape.line(x, area.y(), x, area.bottom(), line));
        }
        if (y >= area.y() && y <= area.bottom()) {
            canvas.add(Shape.line(area.x(), y, area.right(), y, line));
        }
        for (String corner : CORNERS) {
            boolean left = corner.endsWith("left");
            Text name = Text.of(
                    chart.option(corner),
                    left ? area.x() + 5 : area.right() - 5,
                    corner.startsWith("top") ? area.y() + 9 : area.bottom() - 9,
                    left ? Text.Align.START : Text.Align.END,
                    Typeface.STRONG,
                    canvas.theme().muted());
            canvas.add(name.within(area.width() / 2 - 12).haloed(canvas.theme().background()));
        }
    }
}
