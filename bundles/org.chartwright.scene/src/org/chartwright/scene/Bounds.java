package org.chartwright.scene;

/** A rectangle. Its size is never negative. */
public record Bounds(double x, double y, double width, double height) {
    public Bounds {
        width = Math.max(0, width);
        height = Math.max(0, height);
    }

    /** The rectangle between two opposite corners. */
    public static Bounds between(double x1, double y1, double x2, double y2) {
        return new Bounds(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
    }

    public static Bounds around(double x, double y, double radius) {
        return new Bounds(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    /** Smaller by these margins. It stays inside this one even if they are too large. */
    public Bounds inset(double top, double right, double bottom, double left) {
        return new Bounds(
                x + Math.min(left, width), y + Math.min(top, height), width - left - right, height - top - bottom);
    }

    public Bounds grow(double margin) {
        return inset(-margin, -margin, -margin, -margin);
    }

    public boolean overlaps(Bounds other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public boolean contains(Bounds other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    public Bounds union(Bounds other) {
        return between(
                Math.min(x, other.x),
                Math.min(y, other.y),
                Math.max(right(), other.right()),
                Math.max(bottom(), other.bottom()));
    }
}
