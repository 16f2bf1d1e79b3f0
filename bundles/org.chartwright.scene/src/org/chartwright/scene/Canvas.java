package org.chartwright.scene;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What an idiom draws on. It keeps text apart and inside the picture. */
public final class Canvas {
    private static final double TEXT_GAP = 1;

    private final Theme theme;
    private final Bounds page;
    private final List<Node> shapes = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final List<Bounds> taken = new ArrayList<>();
    private final List<Handle> handles = new ArrayList<>();
    private final List<Datum> data = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private Bounds area;
    private Hues hues;

    /** What the {@link Overlay} sets and reads. */
    final Layers layers = new Layers();

    Canvas(Theme theme, Bounds page) {
        this.theme = theme;
        this.page = page;
        area = page;
        hues = Hues.of(theme);
    }

    /** The colours for data: the theme's, or the user's own. */
    public Hues hues() {
        return hues;
    }

    void use(Hues other) {
        hues = other;
    }

    public Theme theme() {
        return theme;
    }

    /** The room that is still free. Legends and {@link #inset} take from it. */
    public Bounds area() {
        return area;
    }

    public void inset(double top, double right, double bottom, double left) {
        area = area.inset(top, right, bottom, left);
    }

    /** Whether the picture is a thumbnail, which has room for little but its marks. */
    public boolean isSmall() {
        return page.width() < 400 || page.height() < 260;
    }

    /** Adds a shape that is no datum, such as a guide line. */
    public void add(Shape shape) {
        shapes.add(shape);
    }

    public void add(Mark mark) {
        shapes.add(mark);
        data.add(mark.datum());
    }

    public void add(Handle handle) {
        handles.add(handle);
    }

    /** Adds text above all shapes, unless it would touch other text or leave the picture. Returns whether it did. */
    public boolean add(Text text) {
        Bounds bounds = text.bounds();
        if (text.text().isEmpty() || !isFree(bounds)) {
            return false;
        }
        texts.add(text);
        taken.add(bounds.inset(0, -TEXT_GAP, 0, -TEXT_GAP));
        return true;
    }

    /** Adds the text wrapped to a width, with its first line at its own y. Returns the height of the lines. */
    public double paragraph(Text text, double room, int maxLines) {
        List<String> lines = text.face().wrap(text.text(), room, maxLines);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            add(new Text(
                    line,
                    text.x(),
                    text.y() + i * text.face().lineHeight(),
                    text.align(),
                    text.face(),
                    text.colour(),
                    line.endsWith("…") ? text.full() : line,
                    text.halo()));
        }
        return lines.size() * text.face().lineHeight();
    }

    /** Whether a box is inside the picture and clear of text. */
    public boolean isFree(Bounds bounds) {
        for (Bounds other : taken) {
            if (other.overlaps(bounds)) {
                return false;
            }
        }
        return page.contains(bounds);
    }

    /** Keeps a datum for the exported data although it has no mark of its own. */
    public void keep(Datum datum) {
        data.add(datum);
    }

    /** Says under the chart what was left out, merged, capped or displaced. */
    public void note(String note) {
        notes.add(note);
    }

    /** Tells the annotations what the marks were made from. */
    public void drawn(Object source) {
        layers.drawn.add(source);
    }

    List<Node> shapes() {
        return shapes;
    }

    List<Text> texts() {
        return texts;
    }

    Canvas blank() {
        Canvas blank = new Canvas(theme, page);
        blank.area = area;
        blank.hues = hues;
        return blank;
    }

    void moveTo(Bounds other) {
        area = other;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    Scene toScene(double zoom, String title, String description) {
        List<Node> nodes = new ArrayList<>(shapes);
        nodes.addAll(texts);
        return new Scene(
                page.width(),
                page.height(),
                zoom,
                theme.background(),
                title,
                description,
                notes(),
                List.copyOf(nodes),
                List.copyOf(handles),
                List.copyOf(data),
                IntStream.range(0, nodes.size())
                        .filter(i -> layers.annotations.contains(nodes.get(i)))
                        .boxed()
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
