package org.chartwright.scene;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a title, a subtitle and notes around a drawing. */
public record Page(String title, String subtitle, Size size, Theme theme) {
    private static final int PASSES = 3;

    /**
     * Lays the page out. The drawing runs again if its notes need more room than was kept for them.
     *
     * @param kind what sort of chart it is, for the text alternative
     */
    public Scene layOut(String kind, Consumer<Canvas> drawing) {
        Bounds page = new Bounds(0, 0, size.width() / size.zoom(), size.height() / size.zoom());
        int kept = 0;
        for (int pass = 1; ; pass++) {
            Canvas canvas = new Canvas(theme, page);
            double margin = canvas.isSmall() ? 8 : 20;
            canvas.inset(margin - 2, margin, margin - 4, margin);
            Bounds inner = canvas.area();
            heading(canvas);
            double line = Typeface.SMALL.lineHeight();
            canvas.inset(0, 0, kept == 0 ? 0 : kept * line + (canvas.isSmall() ? 2 : 8), 0);
            drawing.accept(canvas);
            String notes = String.join(" ", canvas.notes());
            int needed = Typeface.SMALL
                    .wrap(notes, inner.width(), canvas.isSmall() ? 1 : (int) (page.height() / 80))
                    .size();
            if (needed <= kept || pass == PASSES) {
                canvas.paragraph(
                        Text.of(
                                notes,
                                inner.x(),
                                inner.bottom() - (kept - 0.5) * line,
                                Text.Align.START,
                                Typeface.SMALL,
                                theme.muted()),
                        inner.width(),
                        kept);
                return canvas.toScene(
                        size.zoom(),
                        title,
                        Stream.of(kind + ": " + title + ".", subtitle, notes)
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(" ")));
            }
            kept = needed;
        }
    }

    private void heading(Canvas canvas) {
        boolean small = canvas.isSmall();
        write(
                canvas,
                title,
                new Typeface(small ? 12 : 17, true),
                theme.ink(),
                canvas.area().height() < 180 ? 1 : 2);
        if (!small && !subtitle.isEmpty()) {
            canvas.inset(3, 0, 0, 0);
            write(
                    canvas,
                    subtitle,
                    new Typeface(13, false),
                    theme.muted(),
                    canvas.area().height() < 280 ? 2 : 3);
        }
        canvas.inset(small ? 5 : 14, 0, 0, 0);
    }

    private static void write(Canvas canvas, String text, Typeface face, Rgb colour, int maxLines) {
        Bounds area = canvas.area();
        canvas.inset(
                canvas.paragraph(
                        Text.of(text, area.x(), area.y() + face.lineHeight() / 2, Text.Align.START, face, colour),
                        area.width(),
                        maxLines),
                0,
                0,
                0);
    }
}
