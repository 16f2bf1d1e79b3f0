package org.chartwright.ui.board;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.chartwright.board.Board;
import org.chartwright.chart.Idioms;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.support.StateFolder;
import org.eclipse.core.runtime.ILog;

/** Copies of boards with unsaved changes, which are all that is left of them after a crash. */
public final class Recovery {
    private static final String ORIGIN = "unsavedFrom";

    private static final String BASE = "unsavedBase";

    /**
     * A board with its unsaved changes.
     *
     * @param base the fingerprint of the file that they were made to; empty if that is not known
     */
    record Copy(Board board, String base) {}

    private Recovery() {}

    private static Path folder() {
        return StateFolder.get().resolve("unsaved");
    }

    private static Path file(Input input) {
        return folder().resolve(UUID.nameUUIDFromBytes(input.identity().getBytes(StandardCharsets.UTF_8)) + "."
                + Board.EXTENSION);
    }

    /** The boards that have such a copy. */
    public static List<Input> unsaved() {
        List<Input> inputs = new ArrayList<>();
        File[] files = folder().toFile().listFiles((parent, name) -> name.endsWith("." + Board.EXTENSION));
        for (File file : files == null ? new File[0] : files) {
            try {
                inputs.add(Input.of(Json.child(Json.read(file.toPath()), ORIGIN)));
            } catch (DataException e) {
                ILog.of(Recovery.class).warn("An unsaved board could not be recovered, and was left as it is", e);
            }
        }
        return inputs;
    }

    static Optional<Copy> read(Input input, Idioms idioms) {
        return Optional.of(file(input))
                .filter(Files::exists)
                .map(file -> Board.read(file, idioms))
                .map(board -> {
                    Copy copy = new Copy(board, Json.find(board.json(), BASE).orElse(""));
                    board.json().remove(ORIGIN);
                    board.json().remove(BASE);
                    return copy;
                });
    }

    static void write(Input input, Copy copy, Idioms idioms) {
        JsonObject json = copy.board().json().deepCopy();
        json.add(ORIGIN, input.state());
        json.addProperty(BASE, copy.base());
        new Board(copy.board().cards(), copy.board().setup(), json).write(file(input), idioms);
    }

    static void discard(Input input) {
        file(input).toFile().delete();
    }
}
