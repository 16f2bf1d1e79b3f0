package org.chartwright.ui.board;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chartwright.board.Card;
import org.chartwright.board.Sheet;
import org.chartwright.core.Ids;
import org.chartwright.scene.Size;
import org.chartwright.ui.cards.Arrangement;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.cards.CardStore;

/** The commands that put cards on pages, and add, move and remove pages. */
public final class PageEdits {
    private final CardStore store;
    private final PageLayout layout;

    /** The board as one command will leave it. */
    private final class Draft {
        final Map<CardModel, Card> cards = new LinkedHashMap<>();
        final List<String> pages = new ArrayList<>(store.setup().get().pages());

        Draft() {
            store.cards().get().forEach(model -> cards.put(model, model.card().get()));
        }

        List<CardModel> on(int page) {
            return cards.keySet().stream()
                    .filter(model -> of(model).page() == page)
                    .toList();
        }

        Card of(CardModel model) {
            return requireNonNull(cards.get(model));
        }

        boolean isTidy(int page) {
            return layout.isTidy(on(page).stream().map(this::of).toList());
        }

        /** Returns whether the cards fit. */
        boolean tidy(int page) {
            List<CardModel> models = on(page);
            Optional<List<Card>> placed =
                    layout.tidy(models.stream().map(this::of).toList());
            placed.ifPresent(all -> IntStream.range(0, all.size()).forEach(i -> cards.put(models.get(i), all.get(i))));
            return placed.isPresent();
        }

        void insertPage(int at) {
            store.setup().get().withPages(pages.size() + 1);
            pages.add(at, "");
            cards.replaceAll((model, card) -> card.page() >= at ? card.onPage(card.page() + 1) : card);
        }

        /** Lays a page out, and gives the charts that do not fit pages of their own after it. */
        void flow(int page) {
            List<Map.Entry<CardModel, Card>> over = new ArrayList<>();
            while (!tidy(page) && on(page).size() > 1) {
                List<CardModel> models = on(page);
                CardModel last = models.stream()
                        .filter(model -> layout.isPlot(of(model)))
                        .reduce((first, second) -> second)
                        .orElse(models.get(models.size() - 1));
                over.add(0, Map.entry(last, requireNonNull(cards.remove(last))));
            }
            if (!over.isEmpty()) {
                insertPage(page + 1);
                over.forEach(entry -> cards.put(entry.getKey(), entry.getValue().onPage(page + 1)));
                flow(page + 1);
            }
        }

        /**
         * On a page if it has room, and else on a later one. A heading, a headline figure or words push a tidy page's
         * charts on.
         */
        void put(CardModel model, Card card, int page) {
            if (page == pages.size()) {
                insertPage(page);
            }
            List<Card> others = on(page).stream().map(this::of).toList();
            boolean tidy = isTidy(page);
            Optional<Card> free = layout.atFreePlace(card, others);
            cards.put(model, free.orElse(layout.sized(card)).onPage(page));
            if (tidy && !layout.isPlot(card)) {
                flow(page);
            } else if (tidy ? !tidy(page) : free.isEmpty() && layout.isPlot(card)) {
                cards.remove(model);
                put(model, card, page + 1);
            } else if (!tidy && free.isEmpty()) {
                // Words belong to their page, so they lie over its last corner until they are moved.
                Card sized = of(model);
                cards.put(
                        model,
                        Arrangement.moved(
                                sized,
                                Sheet.PAGE.width() - Sheet.MARGIN - sized.width(),
                                Sheet.PAGE.height() - Sheet.MARGIN - sized.height()));
            }
        }

        void run(String label) {
            store.change(
                    label,
                    List.copyOf(cards.keySet()),
                    this::of,
                    store.setup().get().withPages(pages));
        }
    }

    PageEdits(CardStore store) {
        this.store = store;
        layout = new PageLayout(store.services().toolkit().idioms());
    }

    private int page() {
        return store.page().get();
    }

    /** A board from before there were pages becomes its own first page. */
    private Draft paged() {
        Draft draft = new Draft();
        if (draft.pages.isEmpty()) {
            draft.pages.add("");
        }
        return draft;
    }

    /** @param width that of the window, for a board without pages */
    CardModel add(Card card, int width) {
        Draft draft = new Draft();
        CardModel model = store.create(card);
        if (draft.pages.isEmpty()) {
            draft.cards.put(
                    model,
                    Arrangement.atFreePlace(
                            layout.sized(card),
                            List.copyOf(draft.cards.values()),
                            Math.max(width, Sheet.PAGE.width())));
        } else {
            draft.put(model, card, page());
        }
        draft.run(card.isChart() ? "Pin" : "Add " + Ids.of(card.kind()));
        return model;
    }

    /** Changes or removes some cards of the page that is shown. If that was tidy, it stays so. */
    void change(String label, List<CardModel> models, Function<Card, Optional<Card>> change) {
        Draft draft = new Draft();
        boolean tidy = !draft.pages.isEmpty() && draft.isTidy(page());
        models.forEach(model -> change.apply(draft.of(model))
                .ifPresentOrElse(card -> draft.cards.put(model, card), () -> draft.cards.remove(model)));
        if (tidy) {
            draft.flow(page());
        }
        draft.run(label);
    }

    /** Lays out the page that is shown, in its reading order. */
    public void tidy() {
        Draft draft = paged();
        draft.on(page()).stream()
                .sorted(Comparator.<CardModel>comparingInt(
                                model -> draft.of(model).y() / Size.MIN.height())
                        .thenComparingInt(model -> draft.of(model).x()))
                .forEachOrdered(model -> draft.cards.put(model, requireNonNull(draft.cards.remove(model))));
        draft.flow(page());
        draft.run("Tidy the page");
    }

    /** After the one that is shown, and turns to it. */
    public void addPage() {
        Draft draft = paged();
        draft.insertPage(page() + 1);
        draft.run("Add page");
        store.page().set(page() + 1);
    }

    /** With its cards. */
    public void deletePage() {
        Draft draft = new Draft();
        draft.on(page()).forEach(draft.cards::remove);
        draft.pages.remove(page());
        draft.cards.replaceAll((model, card) -> card.page() > page() ? card.onPage(card.page() - 1) : card);
        draft.run("Delete page");
    }

    public void rename(String name) {
        Draft draft = paged();
        draft.pages.set(page(), name);
        draft.run("Rename page");
    }

    /** Changes places with a neighbour. */
    public void movePage(int step) {
        Draft draft = new Draft();
        int from = page();
        Collections.swap(draft.pages, from, from + step);
        draft.cards.replaceAll((model, card) ->
                card.page() == from ? card.onPage(from + step) : card.page() == from + step ? card.onPage(from) : card);
        draft.run("Move page");
        store.page().set(from + step);
    }

    /** To any page, or to a new one after the last. */
    public void move(List<CardModel> models, int page) {
        Draft draft = paged();
        boolean tidy = draft.isTidy(page());
        models.forEach(model -> draft.put(model, requireNonNull(draft.cards.remove(model)), page));
        if (tidy) {
            draft.tidy(page());
        }
        draft.run("Move to page");
    }
}
