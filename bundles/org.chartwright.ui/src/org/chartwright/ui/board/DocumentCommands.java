package org.chartwright.ui.board;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.chartwright.board.Card;
import org.chartwright.board.LiveText;
import org.chartwright.chart.Document;
import org.chartwright.ui.cards.CardStore;
import org.chartwright.ui.services.Commands;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** The commands that make a board a document: its pages, words, filter, data and theme. */
record DocumentCommands(CardStore store, PageEdits pages) {
    void register(Commands commands, Consumer<Card> add) {
        IntSupplier count = () -> store.setup().get().pages().size();
        IntSupplier shown = () -> store.page().get();
        BooleanSupplier hasData = () -> !store.board().sources().isEmpty();
        commands.handle("addPage", () -> true, pages::addPage);
        commands.handle("deletePage", () -> count.getAsInt() > 1, pages::deletePage);
        commands.handle("renamePage", () -> true, () -> {
            InputDialog dialog = new InputDialog(
                    store.services().shell(),
                    "Rename page",
                    "The page's name",
                    BoardBar.name(store.setup().get().pages(), shown.getAsInt()),
                    null);
            if (dialog.open() == Window.OK) {
                pages.rename(dialog.getValue().strip());
            }
        });
        commands.handle("pageEarlier", () -> shown.getAsInt() > 0, () -> pages.movePage(-1));
        commands.handle("pageLater", () -> shown.getAsInt() < count.getAsInt() - 1, () -> pages.movePage(1));
        commands.handle("tidyPage", () -> true, pages::tidy);
        commands.handle("addHeading", () -> true, () -> askWords(Card.of(Document.Kind.HEADING, ""), add));
        commands.handle("addText", () -> true, () -> askWords(Card.of(Document.Kind.TEXT, ""), add));
        commands.handle("filterBoard", hasData, new BoardData(store)::filter);
        commands.handle("replaceData", hasData, new BoardData(store)::replace);
        commands.handle(
                "boardTheme",
                () -> true,
                () -> new ThemeDialog(store.services(), store.setup().get())
                        .ask()
                        .ifPresent(setup -> store.change("Change the theme", setup)));
    }

    /** Words with figures keep the table that those were taken from, whatever becomes of the charts. */
    void askWords(Card card, Consumer<Card> onChange) {
        new BoardData(store)
                .withTable(
                        card,
                        table -> new WordsDialog(store, card, table)
                                .ask()
                                .map(card::withText)
                                .map(typed -> store.board()
                                        .sourceOf(typed)
                                        .filter(any -> !LiveText.of(typed.text())
                                                .figures()
                                                .isEmpty())
                                        .map(typed::withSource)
                                        .orElse(typed))
                                .ifPresent(onChange));
    }
}
