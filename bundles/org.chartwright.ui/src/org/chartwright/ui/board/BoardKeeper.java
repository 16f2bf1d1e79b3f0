package org.chartwright.ui.board;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chartwright.board.Board;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.ui.cards.CardStore;
import org.chartwright.ui.services.Exports;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Watched;

/** Keeps the cards of an editor and their file in step: saving, reloading, and a copy of unsaved changes. */
final class BoardKeeper {
    private static final int COPY_MILLIS = 3000;

    private final Services services;
    private final BoardFile file;
    private final Watched<Input> input;
    private Board stored;
    private Optional<CardStore> store = Optional.empty();
    private boolean copyDue;

    /** Reads the board, or the copy that a crash left of it. */
    BoardKeeper(Services services, Input first) {
        this.services = services;
        input = new Watched<>(first);
        file = new BoardFile(first, services.toolkit().idioms());
        stored = file.open();
    }

    /** Is set each time that the cards and the file agree again. */
    Watched<Input> input() {
        return input;
    }

    Board stored() {
        return stored;
    }

    boolean isRecovered() {
        return file.isRecovered();
    }

    /** Without its extension. */
    String name() {
        return input.get().getName().replaceFirst("\\.[^.]*$", "");
    }

    void watch(CardStore cards) {
        store = Optional.of(cards);
        cards.history().listen(() -> {
            // Not put off by further edits, so that steady work is copied too.
            if (!copyDue) {
                services.display().timerExec(COPY_MILLIS, this::keepCopy);
            }
            copyDue = true;
        });
    }

    Board board() {
        Board now = store.orElseThrow().board();
        return stored.with(now.cards()).with(now.setup());
    }

    boolean isDirty() {
        return file.isRecovered()
                || store.filter(cards -> cards.history().stack().isDirty()).isPresent();
    }

    private void keepCopy() {
        copyDue = false;
        try {
            if (store.isPresent() && isDirty()) {
                file.keepCopy(board());
            } else if (store.isPresent()) {
                file.discardCopy();
            }
        } catch (DataException e) {
            services.status("No copy of the unsaved changes could be kept. " + e.getMessage());
        }
    }

    /** Asks first if another program has changed the file. Returns whether nothing is left unsaved. */
    boolean save() {
        return switch (file.changedOnDisk() ? file.ask(services.shell()) : BoardFile.Resolution.OVERWRITE) {
            case OVERWRITE -> file.path().map(this::saveTo).orElseGet(this::saveAs);
            case SAVE_AS -> saveAs();
            case RELOAD -> reload();
            case CANCEL -> false;
        };
    }

    boolean saveAs() {
        return Exports.chooseFile(services.shell(), "Save board", name(), List.of(Board.EXTENSION), "Chartwright board")
                .map(this::saveTo)
                .orElse(false);
    }

    /** Saves under this name from now on. Returns whether that worked. */
    boolean saveTo(Path path) {
        try {
            agree(file.write(board(), path));
        } catch (DataException | UsageException e) {
            services.fail("The board was not saved", e);
            return false;
        }
        services.editors().remember(Source.of(path.toAbsolutePath().toString()));
        return true;
    }

    /** Shows the file as it is now. Undo brings the user's own cards back. */
    private boolean reload() {
        try {
            stored = file.reload();
        } catch (DataException e) {
            services.fail("The board was not reloaded", e);
            return false;
        }
        store.ifPresent(cards -> cards.change(
                "Reload",
                stored.cards().stream().map(cards::create).toList(),
                model -> model.card().get(),
                stored.setup()));
        file.discardCopy();
        agree(input.get());
        return true;
    }

    private void agree(Input now) {
        store.ifPresent(cards -> cards.history().stack().markSaveLocation());
        input.set(now);
    }

    /** A board that was opened and is now closed has been saved or given up. One that failed to open keeps its copy. */
    void close() {
        store.ifPresent(any -> file.discardCopy());
        store = Optional.empty();
    }
}
