package org.chartwright.ui.board;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.board.Card;
import org.chartwright.board.Headlines;
import org.chartwright.board.LiveText;
import org.chartwright.board.Sheet;
import org.chartwright.board.WordCard;
import org.chartwright.chart.Document;
import org.chartwright.chart.Idioms;
import org.chartwright.core.Json;
import org.chartwright.scene.Theme;
import org.chartwright.ui.cards.Arrangement;

/**
 * Lays a page out: its headings, a row of headline figures, the charts, and the words beside or under those.
 *
 * @param idioms tell which charts are headline figures
 */
record PageLayout(Idioms idioms) {
    private static final int GAP = Sheet.MARGIN;
    private static final int WIDTH = Sheet.PAGE.width() - 2 * GAP;
    private static final int HALF = (WIDTH - GAP) / 2;
    private static final int THIRD = (WIDTH - 2 * GAP) / 3;
    private static final int BOTTOM = Sheet.PAGE.height() - Sheet.FOOT;
    private static final int HEADING = 44;
    private static final int LEAST_TEXT = 56;
    private static final int MOST_HEADLINES = 5;

    /** A chart has room for its finding, and is not much taller than wide. */
    private static final int LEAST_CHART = 280;

    private static final int USUAL_CHART = 340;
    private static final int TALLEST_HALF = 460;

    boolean isHeadline(Card card) {
        return card.isChart()
                && Json.find(Json.child(card.json(), "spec"), "idiom")
                        .flatMap(idioms::find)
                        .filter(Headlines::are)
                        .isPresent();
    }

    boolean isPlot(Card card) {
        return card.isChart() && !isHeadline(card);
    }

    /** A card at the size that it has where a page was arranged by hand. */
    Card sized(Card card) {
        return isHeadline(card)
                ? card.at(0, 0, Headlines.SIZE.width(), Headlines.SIZE.height())
                : card.at(
                        0,
                        0,
                        card.kind() == Document.Kind.HEADING
                                ? WIDTH
                                : card.kind() == Document.Kind.NOTE ? card.width() : HALF,
                        card.isChart()
                                ? USUAL_CHART
                                : card.kind() == Document.Kind.HEADING ? HEADING : height(card, HALF));
    }

    /** The card at a free place of a page, if there is one. */
    Optional<Card> atFreePlace(Card card, List<Card> others) {
        return Optional.of(Arrangement.atFreePlace(sized(card), others, Sheet.PAGE.width()))
                .filter(placed -> placed.y() + placed.height() <= BOTTOM);
    }

    /** With room for figures of a usual length. */
    private static int height(Card card, int width) {
        String words = card.isLive() ? LiveText.of(card.text()).filled(figure -> "0000000000") : card.text();
        return Math.max(
                LEAST_TEXT,
                4
                        * (int) Math.ceil((GAP / 2.0
                                        + WordCard.of(card.kind(), words, width, Integer.MAX_VALUE, Theme.LIGHT)
                                                .texts()
                                                .stream()
                                                .mapToDouble(
                                                        text -> text.bounds().bottom() + 4)
                                                .max()
                                                .orElse(0))
                                / 4));
    }

    /** The same cards in the same order, each at its place; nothing if they do not fit on a page. */
    Optional<List<Card>> tidy(List<Card> cards) {
        Map<Card, Card> placed = new IdentityHashMap<>();
        int top = GAP;
        for (Card heading : cards.stream()
                .filter(card -> card.kind() == Document.Kind.HEADING)
                .toList()) {
            placed.put(heading, heading.at(GAP, top, WIDTH, HEADING));
            top += HEADING + GAP / 2;
        }
        List<Card> headlines = cards.stream().filter(this::isHeadline).toList();
        int width = Math.min(THIRD, (WIDTH + GAP) / Math.max(1, headlines.size()) - GAP);
        for (int i = 0; i < headlines.size(); i++) {
            placed.put(
                    headlines.get(i),
                    headlines.get(i).at(GAP + i * (width + GAP), top, width, Headlines.SIZE.height()));
        }
        top += headlines.isEmpty() ? 0 : Headlines.SIZE.height() + GAP;
        List<Card> charts = cards.stream().filter(this::isPlot).toList();
        List<Card> words = cards.stream()
                .filter(card -> !card.isChart() && card.kind() != Document.Kind.HEADING)
                .toList();
        boolean beside = charts.size() == 1 && !words.isEmpty();
        int column = beside ? THIRD : WIDTH;
        int text =
                words.stream().mapToInt(card -> height(card, column) + GAP / 2).sum();
        int rows = (charts.size() + 1) / 2;
        int tall = rows == 0
                ? 0
                : Math.min(
                        charts.size() == 1 ? BOTTOM : TALLEST_HALF,
                        (BOTTOM - top - (beside ? 0 : text) + GAP) / rows - GAP);
        for (int i = 0; i < charts.size(); i++) {
            boolean alone = i == charts.size() - 1 && i % 2 == 0;
            placed.put(
                    charts.get(i),
                    charts.get(i)
                            .at(
                                    GAP + i % 2 * (HALF + GAP),
                                    top + i / 2 * (tall + GAP),
                                    beside ? WIDTH - THIRD - GAP : alone ? WIDTH : HALF,
                                    tall));
        }
        int y = beside || rows == 0 ? top : top + rows * (tall + GAP) - GAP / 2;
        for (Card card : words) {
            placed.put(card, card.at(GAP + WIDTH - column, y, column, height(card, column)));
            y += height(card, column) + GAP / 2;
        }
        boolean fits =
                y - GAP / 2 <= BOTTOM && headlines.size() <= MOST_HEADLINES && (rows == 0 || tall >= LEAST_CHART);
        return fits
                ? Optional.of(cards.stream()
                        .<Card>map(card -> requireNonNull(placed.get(card)))
                        .toList())
                : Optional.empty();
    }

    /** Whether nobody has moved a card of a page since it was laid out. */
    boolean isTidy(List<Card> cards) {
        return tidy(cards).equals(Optional.of(cards));
    }
}
