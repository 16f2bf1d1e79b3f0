package org.chartwright.ui;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.SourceJson;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Source;
import org.chartwright.ui.card.BoardEditor;
import org.chartwright.ui.table.TableEditor;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens editors, and remembers recent files. */
public final class Editors {
    private static final int RECENT = 8;

    private final Studio studio;
    private final Watched<List<Source>> recent = new Watched<>(readRecent());

    Editors(Studio studio) {
        this.studio = studio;
    }

    public IWorkbenchPage page() {
        return studio.window().getActivePage();
    }

    /** Newest first. */
    public Watched<List<Source>> recent() {
        return recent;
    }

    /** Opens a table or, by its extension, a board. */
    public void open(Source given) {
        Source source = given.isFile()
                ? given.at(given.path().toAbsolutePath().normalize().toString())
                : given;
        boolean board = source.location().toLowerCase(Locale.ROOT).endsWith("." + Board.EXTENSION);
        try {
            // A board that cannot be read gets no editor, so nothing can save over it.
            if (board) {
                Board.read(source.path());
            }
            IEditorPart editor = open(board ? Input.board(Optional.of(source.path())) : Input.table(source));
            if (editor instanceof TableEditor table && !source.equals(Source.of(source.location()))) {
                table.exploration().setSource(source);
            }
            remember(source);
        } catch (DataException e) {
            studio.fail("Cannot open the board", e);
        }
    }

    public IEditorPart open(Input input) {
        return open(input, true);
    }

    private IEditorPart open(Input input, boolean activate) {
        try {
            return page().openEditor(input, input.editorId(), activate);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The board that was used last, or a new one behind the current editor. */
    public BoardEditor board() {
        List<BoardEditor> open = Stream.of(page().getEditorReferences())
                .filter(reference -> reference.getId().equals("org.chartwright.ui.board"))
                .map(reference -> reference.getEditor(true))
                .filter(BoardEditor.class::isInstance)
                .map(BoardEditor.class::cast)
                .toList();
        return open.stream()
                .max(Comparator.comparingLong(BoardEditor::lastUsed))
                .orElseGet(() -> {
                    IEditorPart current = page().getActiveEditor();
                    BoardEditor created = (BoardEditor) open(Input.board(Optional.empty()), false);
                    page().activate(current);
                    return created;
                });
    }

    /** Asks for files to open. */
    public List<Source> choose() {
        FileDialog dialog = new FileDialog(studio.shell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open a table or a board");
        dialog.setFilterNames(new String[] {"Tables and boards", "All files"});
        dialog.setFilterExtensions(new String[] {
            Stream.concat(studio.toolkit().importers().extensions().stream(), Stream.of(Board.EXTENSION))
                    .map(extension -> "*." + extension)
                    .collect(Collectors.joining(";")),
            "*"
        });
        dialog.setFilterPath(recent.get().stream()
                .filter(Source::isFile)
                .findFirst()
                .map(source -> String.valueOf(source.path().getParent()))
                .orElse(System.getProperty("user.dir")));
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(name -> Source.of(
                                Path.of(dialog.getFilterPath()).resolve(name).toString()))
                        .toList();
    }

    public void remember(Source source) {
        Source kept = new Source(source.location(), source.options(), Map.of(), List.of()).withoutSecrets();
        recent.set(Stream.concat(
                        Stream.of(kept),
                        recent.get().stream()
                                .filter(other -> !Input.table(other).equals(Input.table(kept))))
                .limit(RECENT)
                .toList());
        JsonObject json = new JsonObject();
        json.add("recent", Json.array(recent.get(), each -> SourceJson.write(each, Optional.empty())));
        Job.createSystem("Remembering recent files", (ICoreRunnable) monitor ->
                        AtomicFile.write(recentFile(), Json.format(json).getBytes(StandardCharsets.UTF_8)))
                .schedule();
    }

    private static Path recentFile() {
        return Studio.stateFolder().resolve("recent.json");
    }

    private static List<Source> readRecent() {
        try {
            return Json.items(Json.read(recentFile()), "recent").stream()
                    .map(item -> SourceJson.read(Json.object(item, "A file"), Optional.empty()))
                    .toList();
        } catch (DataException e) {
            return List.of();
        }
    }
}
