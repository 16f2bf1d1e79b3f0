package org.chartwright.ui.board;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.chartwright.board.Board;
import org.chartwright.chart.Idioms;
import org.chartwright.core.Json;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/**
 * Keeps a board's file: reads and writes it, holds a copy of unsaved changes, and knows if another program changed it.
 */
final class BoardFile {
    /** What the user wants done with a file that another program changed. */
    enum Resolution {
        SAVE_AS,
        RELOAD,
        OVERWRITE,
        CANCEL
    }

    private final Idioms idioms;
    private Input input;

    /** The fingerprint of the content that the editor's cards started from. */
    private String base = "";

    private boolean recovered;

    BoardFile(Input input, Idioms idioms) {
        this.idioms = idioms;
        this.input = input;
    }

    Optional<Path> path() {
        return Json.find(input.state(), "file").map(Path::of);
    }

    /** The unsaved changes that a crash left, or else the file's board. */
    Board open() {
        Optional<Recovery.Copy> unsaved = Recovery.read(input, idioms);
        if (unsaved.isEmpty()) {
            return reload();
        }
        recovered = true;
        base = unsaved.get().base();
        return unsaved.get().board();
    }

    /** The board as the file has it now. */
    Board reload() {
        // Taken first, so that a change during the reading is noticed later.
        String before = fingerprint();
        Board board = path().map(file -> Board.read(file, idioms)).orElseGet(Board::empty);
        base = before;
        recovered = false;
        return board;
    }

    /** Whether the cards come from a copy that was left by a crash. */
    boolean isRecovered() {
        return recovered;
    }

    /** Content decides, since times can stand still or go back. A file that is gone has nothing to lose. */
    boolean changedOnDisk() {
        return path().filter(Files::exists).isPresent() && !fingerprint().equals(base);
    }

    private String fingerprint() {
        try {
            return path().isEmpty()
                    ? ""
                    : UUID.nameUUIDFromBytes(Files.readAllBytes(path().get())).toString();
        } catch (IOException e) {
            return "unreadable";
        }
    }

    Resolution ask(Shell shell) {
        MessageDialog dialog = new MessageDialog(
                shell,
                "Save board",
                null,
                Widgets.plain("Another program has changed " + input.getName() + " since you opened it.\n\n"
                        + "Save As keeps both versions. Reload gives up your changes, and Overwrite gives up theirs."),
                MessageDialog.WARNING,
                Resolution.SAVE_AS.ordinal(),
                "Save &As…",
                "&Reload",
                "&Overwrite",
                "Cancel");
        int pressed = dialog.open();
        return pressed < 0 ? Resolution.CANCEL : Resolution.values()[pressed];
    }

    /** Saves under this name from now on, and returns the editor's new input. */
    Input write(Board board, Path file) {
        board.write(file, idioms);
        discardCopy();
        input = Input.board(Optional.of(file));
        base = fingerprint();
        recovered = false;
        return input;
    }

    void keepCopy(Board board) {
        Recovery.write(input, new Recovery.Copy(board, base), idioms);
    }

    void discardCopy() {
        Recovery.discard(input);
    }
}
