package org.chartwright.ui.cards;

import java.util.List;
import java.util.Optional;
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
        Drawn.Broken broken = model.broken().orElseThrow();
        Services services = store.services();
        Optional<String> answer =
                switch (broken.cause()) {
                    // What had no extension was a folder.
                    case DATA ->
                        (model.card().get().source().orElseThrow().name().contains(".")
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
        Drawn.Broken broken = model.broken().orElseThrow();
        String location = model.card().get().source().orElseThrow().location();
        List<CardModel> alike = broken.cause() == Drawn.Cause.IDIOM
                ? List.of(model)
                : store.cards().get().stream()
                        .filter(other -> other.card()
                                        .get()
                                        .source()
                                        .map(Source::location)
                                        .equals(Optional.of(location))
                                && (broken.cause() == Drawn.Cause.DATA
                                        || other.broken()
                                                .map(Drawn.Broken::column)
                                                .equals(Optional.of(broken.column()))))
                        .toList();
        store.change("Repair", alike, card -> {
            Source source = card.source().orElseThrow();
            return switch (broken.cause()) {
                case DATA -> card.withSource(source.at(chosen));
                case COLUMN ->
                    card.withSource(source.renamed(broken.column(), chosen))
                            .withSpec(card.spec().renamed(broken.column(), chosen));
                default -> card.withSpec(broken.replacements().get(chosen));
            };
        });
    }

    private static Optional<String> choose(Shell shell, Drawn.Broken broken) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new LabelProvider());
        dialog.setTitle("Repair");
        dialog.setMessage(Widgets.plain(broken.message()));
        dialog.setHelpAvailable(false);
        dialog.setElements(broken.choices().toArray());
        return dialog.open() == Window.OK ? Optional.of(dialog.getFirstResult().toString()) : Optional.empty();
    }
}
