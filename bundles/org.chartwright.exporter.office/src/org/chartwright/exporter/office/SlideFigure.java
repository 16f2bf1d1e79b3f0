package org.chartwright.exporter.office;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Tabulation;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Puts a chart on a slide: its words as text, and the rest as a table, a chart, shapes or a picture. */
record SlideFigure(SlidePen pen, Figure figure) {
    private static final Typeface TITLE = new Typeface(17, true);
    private static final Typeface FINDING = new Typeface(13, false);
    private static final double PADDING = 14;
    private static final int MOST_LINES = 4;

    /** @param titled whether its title goes into the box, and not into the slide's own */
    void draw(Bounds box, boolean titled) throws IOException {
        Chart chart = figure.chart();
        boolean tabular = chart.tabulate(MOST_LINES, MOST_LINES).isPresent();
        if (!tabular
                && chart.theme() != Theme.DARK
                && chart.first(Slot.Role.VALUE)
                        .filter(value -> value.slot().channel() == Channel.LABEL)
                        .isPresent()) {
            // A figure that is written out is text already.
            pen.trace(
                    (titled ? figure.scene() : figure.body(Size.nearest(box.width(), box.height()))), box.x(), box.y());
            return;
        }
        Bounds inner = titled ? box.grow(-PADDING) : box;
        String title = titled ? figure.scene().title() : "";
        double head = height(title, TITLE, inner) + height(figure.subtitle(), FINDING, inner);
        if (head > 0) {
            pen.text(
                    new Bounds(inner.x(), inner.y(), inner.width(), head),
                    new SlidePen.Words(title, TITLE, Theme.LIGHT.ink()),
                    new SlidePen.Words(figure.subtitle(), FINDING, Theme.LIGHT.muted()));
        }
        Bounds body = inner.inset(head + PADDING / 2, 0, 0, 0);
        Optional<Plotted> plotted = tabular ? Optional.empty() : Plotted.of(figure);
        if (tabular) {
            double foot = height(figure.footnote(), Typeface.SMALL, body);
            Tabulation table = SlideTable.fitting(chart, body.inset(0, 0, foot, 0));
            Bounds room = noted(
                    body,
                    Stream.of(chart.footnotes(), table.notes(), credit(chart).toList())
                            .flatMap(List::stream)
                            .distinct()
                            .collect(Collectors.joining(" ")));
            new SlideTable(pen, table).draw(room);
        } else if (plotted.isPresent()) {
            new SlideChart(pen, plotted.get(), noted(body, plotted.get().footnote())).draw();
        } else {
            Size size = Size.nearest(body.width(), body.height());
            double shrunk = Math.min(1, Math.min(body.width() / size.width(), body.height() / size.height()));
            pen.picture(
                    figure.body(size).inFont(pen.font()),
                    new Bounds(body.x(), body.y(), shrunk * size.width(), shrunk * size.height()));
        }
        pen.describe(figure.scene().title(), figure.scene().description());
    }

    static Stream<String> credit(Chart chart) {
        return Stream.of(chart.common("source"))
                .filter(source -> !source.isEmpty())
                .map(source -> "Source: " + source);
    }

    private static double height(String text, Typeface face, Bounds room) {
        return face.wrap(text, room.width(), MOST_LINES).size() * face.lineHeight();
    }

    /** Writes a footnote, and returns the room that is left. */
    private Bounds noted(Bounds room, String footnote) {
        double height = height(footnote, Typeface.SMALL, room);
        if (height > 0) {
            pen.text(
                    new Bounds(room.x(), room.bottom() - height, room.width(), height),
                    new SlidePen.Words(footnote, Typeface.SMALL, Theme.LIGHT.muted()));
        }
        return room.inset(0, 0, height > 0 ? height + 2 : 0, 0);
    }
}
