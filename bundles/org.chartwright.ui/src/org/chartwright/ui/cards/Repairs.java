package org.chartwright.ui.cards;

import java.util.Optional;
import java.util.function.Function;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.board.Drawn;
import org.chartwright.data.Source;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Asks for what a placeholder lacks. The repair is a command, and mends every card with the same fault. */
public final class Repairs {
    private Repairs() {}

    static void offer(CardStore store, CardModel model) {
        Drawn.Broken broken = model.fault().orElseThrow();
        Services services = store.services();
        Optional<String> answer =
                switch (broken.cause()) {
                    // What had no extension was a folder.
                    case DATA ->
                        (store.board()
                                                .sourceOf(model.card().get())
                                                .orElseThrow()
                                                .name()
                                                .contains(".")
                                        ? services.editors().choose().stream().findFirst()
                                        : services.editors().chooseFolder("Find the folder"))
                                .map(Source::location);
                    case COLUMN, IDIOM -> choose(services.shell(), broken);
                    case OTHER -> {
                        store.reload();
                        yield Optional.empty();
                    }
                };
        answer.ifPresent(chosen -> apply(store, model, chosen));
    }

    /** Puts a file, a column or an idiom in the place of the one that is gone. */
    public static void apply(CardStore store, CardModel model, String chosen) {
        Drawn.Broken broken = model.fault().orElseThrow();
        Board board = store.board();
        Function<Card, Optional<String>> table = card -> board.sourceOf(card).map(Source::location);
        boolean column = broken.cause() == Drawn.Cause.COLUMN;
        store.change(
                "Repair",
                store.cards().get(),
                other -> {
                    Card card = other.card().get();
                    if (!table.apply(card).equals(table.apply(model.card().get()))) {
                        return card;
                    }
                    return switch (broken.cause()) {
                        case DATA ->
                            card.source()
                                    .map(source -> card.withSource(source.at(chosen)))
                                    .orElse(card);
                        // A card may lack another column too, and then names that one first.
                        case COLUMN ->
                            other.fault()
                                            .filter(fault -> fault.cause() == Drawn.Cause.COLUMN)
                                            .isPresent()
                                    ? card.renamed(broken.column(), chosen)
                                    : card;
                        default ->
                            other == model ? card.withSpec(broken.replacements().get(chosen)) : card;
                    };
                },
                board.setup()
                        .withFilters(board.setup().filters().stream()
                                .map(filter -> column ? filter.renamed(broken.column(), chosen) : filter)
                                .toList()));
    }

    private static Optional<String> choose(Shell shell, Drawn.Broken broken) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new LabelProvider());
        dialog.setTitle("Repair");
        dialog.setMessage(Widgets.plain(broken.message()));
        dialog.setHelpAvailable(false);
        dialog.setElements(broken.choices().toArray());
        // The likeliest comes first, and the dialog sorts them.
        dialog.setInitialSelections(broken.choices().stream().limit(1).toArray());
        return dialog.open() == Window.OK ? Optional.of(dialog.getFirstResult().toString()) : Optional.empty();
    }
}
