package org.chartwright.scene;

/** The shapes that tell series apart where colour cannot. At one radius, all have the same area. */
public enum Symbol {
    CIRCLE(0, 0, 1),
    TRIANGLE(3, 0, 1),
    SQUARE(4, Math.PI / 4, 1),
    DIAMOND(4, 0, 1),
    WEDGE(3, Math.PI, 1),
    STAR(5, 0, 0.45),
    CROSS(4, Math.PI / 4, 0.35);

    private final int corners;
    private final double turn;
    private final double notch;

    Symbol(int corners, double turn, double notch) {
        this.corners = corners;
        this.turn = turn;
        this.notch = notch;
    }

    /** The symbol for the series at an index. */
    public static Symbol of(int index) {
        return values()[index % values().length];
    }

    /** The symbol with the area of a circle of this radius. */
    public Shape at(double x, double y, double radius, Style style) {
        if (this == CIRCLE) {
            return new Shape.Circle(x, y, radius, style);
        }
        int points = notch < 1 ? 2 * corners : corners;
        double reach = radius * Math.sqrt(2 * Math.PI / (points * notch * Math.sin(2 * Math.PI / points)));
        Outline outline = new Outline();
        for (int i = 0; i < points; i++) {
            double angle = turn + 2 * Math.PI * i / points;
            double distance = i % 2 == 1 ? reach * notch : reach;
            outline.line(x + distance * Math.sin(angle), y - distance * Math.cos(angle));
        }
        return new Shape.Path(outline.close(), style);
    }
}
