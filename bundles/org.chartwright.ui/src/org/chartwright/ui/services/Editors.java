package org.chartwright.ui.services;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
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
import org.chartwright.data.model.Several;
import org.chartwright.ui.support.StateFolder;
import org.chartwright.ui.support.Watched;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens editors, and remembers recent files. */
public final class Editors {
    private static final int RECENT = 8;

    private final Services services;
    private final Deque<Input> closed = new ArrayDeque<>();
    private final Watched<List<Source>> recent = new Watched<>(readRecent());

    Editors(Services services) {
        this.services = services;
    }

    public IWorkbenchPage page() {
        return services.window().getActivePage();
    }

    /** Newest first. */
    public Watched<List<Source>> recent() {
        return recent;
    }

    /** Opens a table or, by its extension, a board. */
    public void open(Source given) {
        Source source = absolute(given);
        boolean board = isBoard(source);
        try {
            // A board that cannot be read gets no editor, so nothing can save over it.
            if (board) {
                Board.read(source.path(), services.toolkit().idioms());
            }
            IEditorPart editor = open(board ? Input.board(Optional.of(source.path())) : Input.table(source));
            if (editor instanceof BaseEditor own && !source.equals(Source.of(source.location()))) {
                own.reopened(source);
            }
            remember(source);
        } catch (DataException e) {
            services.fail("Cannot open the board", e);
        }
    }

    static Source absolute(Source source) {
        return Several.moved(
                source,
                location -> Path.of(location).toAbsolutePath().normalize().toString());
    }

    static boolean isBoard(Source source) {
        return source.location().toLowerCase(Locale.ROOT).endsWith("." + Board.EXTENSION);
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

    /** Keeps a chart that is being closed, with its edits, until the workbench ends. */
    public void closing(Input chart) {
        closed.remove(chart);
        closed.push(chart);
        if (closed.size() > RECENT) {
            closed.removeLast();
        }
    }

    public void reopenChart() {
        Optional.ofNullable(closed.poll())
                .ifPresentOrElse(this::open, () -> services.status("No chart has been closed."));
    }

    /** The board that was used last, or a new one behind the current editor. */
    public Pinboard board() {
        return Stream.of(page().getEditorReferences())
                .filter(reference -> reference.getId().equals("org.chartwright.ui.board"))
                .map(reference -> reference.getEditor(true))
                .filter(Pinboard.class::isInstance)
                .map(Pinboard.class::cast)
                .max(Comparator.comparingLong(Pinboard::lastUsed))
                .orElseGet(() -> {
                    IEditorPart current = page().getActiveEditor();
                    Pinboard created = (Pinboard) open(Input.board(Optional.empty()), false);
                    page().activate(current);
                    return created;
                });
    }

    /** The size of the editor on top, which one behind it will have too. */
    public Optional<Point> room() {
        return page().getActiveEditor() instanceof BaseEditor editor ? editor.room() : Optional.empty();
    }

    /** Opens some files as one table. */
    public void openTogether(List<Source> files) {
        files.stream()
                .findFirst()
                .ifPresent(first -> open(Several.with(
                        first,
                        Several.MORE,
                        files.stream().skip(1).map(Source::location).toList())));
    }

    /** Shows what changed from an earlier file to a table. */
    public void compare(Source earlier, Source table) {
        open(table.withOption(Several.OLD, earlier.location()));
    }

    /** Asks for the earlier version of the current table, or without one for both versions. */
    public void chooseVersions() {
        services.focus()
                .get()
                .map(focus -> focus.subject().source().withOption(Several.OLD, ""))
                .filter(source -> source.option(Several.MORE).isEmpty())
                .or(() -> choose("Choose the new version").stream().findFirst())
                .ifPresent(table -> {
                    String title = "Choose the old version of " + table.name();
                    (Several.isFolder(table)
                                    ? chooseFolder(title)
                                    : choose(title).stream().findFirst())
                            .ifPresent(earlier -> compare(earlier, table));
                });
    }

    public Optional<Source> chooseFolder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(services.shell());
        dialog.setText(title);
        dialog.setFilterPath(lastFolder());
        return Optional.ofNullable(dialog.open()).map(Source::of);
    }

    private String lastFolder() {
        return recent.get().stream()
                .filter(Source::isFile)
                .findFirst()
                .map(source -> String.valueOf(source.path().getParent()))
                .orElse(System.getProperty("user.dir"));
    }

    /** Asks for files to open. */
    public List<Source> choose() {
        return choose("Open a table or a board");
    }

    public List<Source> choose(String title) {
        FileDialog dialog = new FileDialog(services.shell(), SWT.OPEN | SWT.MULTI);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {"Tables and boards", "All files"});
        dialog.setFilterExtensions(new String[] {
            Stream.concat(services.toolkit().importers().extensions().stream(), Stream.of(Board.EXTENSION))
                    .map(extension -> "*." + extension)
                    .collect(Collectors.joining(";")),
            "*"
        });
        dialog.setFilterPath(lastFolder());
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
        return StateFolder.get().resolve("recent.json");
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
