package org.chartwright.ui.cards;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.chartwright.board.Card;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Size;

/** Where cards go on a board. */
public final class Arrangement {
    private static final int GAP = 16;
    private static final int LEAST_NOTE = 32;

    private Arrangement() {}

    /** The card at a place, kept on the board and large enough to draw. */
    public static Card placed(Card card, int x, int y, int width, int height) {
        Size size = Size.nearest(width, height);
        return card.at(
                Math.max(0, x),
                Math.max(0, y),
                card.isChart() ? size.width() : Math.max(LEAST_NOTE, width),
                card.isChart() ? size.height() : Math.max(LEAST_NOTE, height));
    }

    /** The card at the first free place, row by row, within a width. */
    public static Card atFreePlace(Card card, List<Card> others, int width) {
        List<Integer> xs = Stream.concat(Stream.of(GAP), others.stream().map(other -> other.x() + other.width() + GAP))
                .sorted()
                .toList();
        List<Integer> ys = Stream.concat(
                        Stream.of(GAP),
                        others.stream().flatMap(other -> Stream.of(other.y(), other.y() + other.height() + GAP)))
                .sorted()
                .toList();
        return ys.stream()
                .flatMap(y -> xs.stream()
                        .filter(x -> x == GAP || x + card.width() <= width)
                        .map(x -> card.at(x, y, card.width(), card.height())))
                .filter(tried ->
                        others.stream().noneMatch(other -> bounds(other).overlaps(bounds(tried))))
                .findFirst()
                .orElseThrow();
    }

    /** The changes that line cards up with the last of them, by the name of their command. */
    public static Map<String, BinaryOperator<Card>> alignments() {
        return Map.of(
                "alignLeft", (card, lead) -> moved(card, lead.x(), card.y()),
                "alignCentre", (card, lead) -> moved(card, lead.x() + (lead.width() - card.width()) / 2, card.y()),
                "alignRight", (card, lead) -> moved(card, lead.x() + lead.width() - card.width(), card.y()),
                "alignTop", (card, lead) -> moved(card, card.x(), lead.y()),
                "alignMiddle", (card, lead) -> moved(card, card.x(), lead.y() + (lead.height() - card.height()) / 2),
                "alignBottom", (card, lead) -> moved(card, card.x(), lead.y() + lead.height() - card.height()),
                "matchSize", (card, lead) -> placed(card, card.x(), card.y(), lead.width(), lead.height()));
    }

    public static Card moved(Card card, int x, int y) {
        return placed(card, x, y, card.width(), card.height());
    }

    private static Bounds bounds(Card card) {
        return new Bounds(card.x(), card.y(), card.width(), card.height());
    }
}
