package org.chartwright.ui.cards;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.board.Card;
import org.chartwright.chart.Document;
import org.chartwright.data.Formats;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Text;
import org.chartwright.ui.support.InlineEditor;
import org.chartwright.ui.support.Widgets;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Edits a chart's title or subtitle, or a note, where it stands. */
record WordsInPlace(CardStore store, CardPart part) {
    /** Lines of one heading lie at most this many of their heights apart. */
    private static final double LINE_GAP = 0.7;

    /** The lines that spell out some words from their start, among the first texts in a weight. */
    private static Optional<Bounds> lines(Scene scene, String words, boolean bold) {
        return scene.texts().stream()
                .filter(text -> text.face().bold() == bold
                        && text.align() == Text.Align.START
                        && !text.text().isBlank()
                        && words.contains(text.text().replace("…", "").strip()))
                .sorted(Comparator.comparingDouble(Text::y))
                .dropWhile(
                        text -> !words.startsWith(text.text().replace("…", "").strip()))
                .map(Text::bounds)
                .reduce((above, next) ->
                        next.y() - above.bottom() < LINE_GAP * next.height() && Math.abs(next.x() - above.x()) < 1
                                ? above.union(next)
                                : above);
    }

    /** Starts on the words under a point of the viewer. Returns whether there are any. */
    boolean editAt(Point onViewer) {
        double[] at = part.view().toScene(onViewer);
        return edit(box -> box.grow(4).contains(Bounds.around(at[0], at[1], 0)));
    }

    /** Starts on the note, or on the first heading whose place is wanted. */
    boolean edit(Predicate<Bounds> wanted) {
        CardModel model = part.card();
        Card card = model.card().get();
        if (card.kind() == Document.Kind.NOTE) {
            open(
                    new Bounds(0, 0, card.width(), card.height()),
                    "Note",
                    card.text(),
                    true,
                    text -> store.change("Edit note", List.of(model), same -> same.withText(text)));
            return true;
        }
        return model.figure()
                .filter(figure -> Stream.of("title", "subtitle").anyMatch(option -> {
                    String own = figure.chart().option(option);
                    String words =
                            option.equals("title") ? figure.scene().title() : own.isEmpty() ? figure.finding() : own;
                    Optional<Bounds> box =
                            lines(figure.scene(), words, option.equals("title")).filter(wanted);
                    box.ifPresent(found -> open(
                            new Bounds(
                                    found.x() - 6,
                                    found.y() - 4,
                                    figure.scene().width() - 2 * found.x() + 12,
                                    found.height() + 8),
                            Formats.capitalise(option),
                            words,
                            false,
                            text -> model.subject()
                                    .edit("Change the " + option, (composer, spec) -> spec.withOption(option, text))));
                    return box.isPresent();
                }))
                .isPresent();
    }

    private void open(Bounds box, String name, String words, boolean lines, Consumer<String> onChange) {
        Point from = part.view().toViewer(box.x(), box.y());
        Point to = part.view().toViewer(box.right(), box.bottom());
        Composite canvas = (Composite) part.getViewer().getControl();
        // After the click that asked for it, which gives the canvas the focus.
        Widgets.later(
                canvas,
                () -> InlineEditor.open(
                        canvas,
                        new Rectangle(from.x, from.y, to.x - from.x, to.y - from.y),
                        name,
                        words,
                        lines,
                        onChange));
    }
}
