package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Robot.EXAMPLES;
import static org.chartwright.ui.tests.Robot.await;
import static org.chartwright.ui.tests.Robot.closeAll;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.drag;
import static org.chartwright.ui.tests.Robot.edit;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.scene;
import static org.chartwright.ui.tests.Robot.studio;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.FilenameFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Source;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;
import org.chartwright.ui.Exports;
import org.chartwright.ui.Latest;
import org.chartwright.ui.Shown;
import org.chartwright.ui.Studio;
import org.chartwright.ui.card.BoardEditor;
import org.chartwright.ui.card.CardModel;
import org.chartwright.ui.card.ChartEditor;
import org.chartwright.ui.table.Exploration;
import org.chartwright.ui.table.TableEditor;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The analyst's way through the real workbench. Any error in the log, and any picture left over, fails a test. */
@ExtendWith(Robot.class)
class WorkbenchTest {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @TempDir
    Path folder;

    @BeforeEach
    void watch() {
        Platform.addLogListener(log);
        run(() -> studio().display().setTracking(true));
    }

    @AfterEach
    void nothingWentWrongOrLeaked() {
        closeAll();
        await("the jobs", () -> Job.getJobManager().find(Latest.FAMILY).length == 0);
        DeviceData resources = get(() -> studio().display().getDeviceData());
        run(() -> studio().display().setTracking(false));
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
        // Fonts are shared, and live as long as the workbench.
        assertEquals(
                List.of(),
                IntStream.range(0, resources.objects.length)
                        .filter(i -> !(resources.objects[i] instanceof Font))
                        .mapToObj(i -> Stream.of(resources.errors[i].getStackTrace())
                                .map(StackTraceElement::toString)
                                .filter(frame -> !frame.contains("org.eclipse.swt.graphics."))
                                .findFirst()
                                .orElse(""))
                        .filter(frame -> frame.contains("org.chartwright."))
                        .toList());
    }

    @Test
    void openSteerPinSaveReopenAndExport() throws IOException {
        open(EXAMPLES.resolve("penguins.csv"));
        assertEquals(10, gallery().tiles().size());
        Exploration exploration = editor(TableEditor.class).exploration();
        run(() -> exploration.steer(request -> request.withFields(List.of("Island"))));
        List<Exploration.Tile> steered = gallery().tiles();
        assertTrue(steered.stream()
                .allMatch(tile -> tile.chart().chart().spec().fields().contains("Island")));
        command("dismiss");
        assertTrue(gallery().tiles().stream()
                .noneMatch(tile -> tile.chart()
                        .chart()
                        .spec()
                        .equals(steered.get(0).chart().chart().spec())));

        TableEditor table = editor(TableEditor.class);
        String title = get(() -> table.selected().orElseThrow().title());
        command("pin");
        Path file = folder.resolve("review.cwboard");
        assertTrue(get(() -> studio().editors().board().saveTo(file)));
        closeAll();
        open(file);
        CardModel card = editor(BoardEditor.class).desk().cards().get().get(0);
        await("the card", () -> card.figure().isPresent());
        assertEquals(title, scene(card).title());

        Path svg = folder.resolve("chart.svg");
        Exports exports = new Exports(studio());
        Chart chart = get(() -> card.figure().orElseThrow().chart());
        Shown shown = new Shown(chart.source(), chart.spec(), title, Size.DEFAULT);
        run(() -> exports.write(svg, monitor -> exports.report(shown, monitor)));
        await("the export", () -> Files.exists(svg));
        assertTrue(Files.readString(svg).contains(title));
    }

    @Test
    void aDragOfAHandleIsOneStepOfUndo() {
        ChartSpec spec = ChartSpec.of("intercept")
                .with("item", Encoding.of("Store"))
                .with("before", Encoding.of("Orders 2024"))
                .with("after", Encoding.of("Orders 2025"));
        ChartEditor editor = edit(Source.of(EXAMPLES.resolve("store-sales.csv").toString()), spec);
        Handle handle = scene(editor.model()).handles().get(0);
        Supplier<String> option =
                () -> editor.model().card().get().spec().options().get(handle.option());
        drag(editor.viewer().getControl(), handle.x(), handle.y(), 0, 40);
        String dragged = get(option);
        assertEquals(handle.drag().valueAt(handle.x(), handle.y() + 40), Double.parseDouble(dragged), 0.02);
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertNull(get(option));
        assertFalse(get(() -> editor.desk().stack().canUndo()));
        command(IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals(dragged, get(option));
    }

    @Test
    void cardsMoveAndComeBackAfterDelete() {
        command("newBoard");
        BoardEditor board = editor(BoardEditor.class);
        run(() -> board.add(Card.note("Read me")));
        run(() -> board.viewer().flush());
        CardModel note = board.desk().cards().get().get(0);
        Card before = note.card().get();
        drag(board.viewer().getControl(), before.x() + 40, before.y() + 40, 160, 80);
        assertEquals(before.x() + 160, note.card().get().x(), 16);
        command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(List.of(), board.desk().cards().get());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(
                List.of(before),
                board.desk().cards().get().stream()
                        .map(model -> model.card().get())
                        .toList());
    }

    @Test
    void aBadFileSaysWhyAndAReloadRecovers() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a,b\n");
        open(file);
        Exploration exploration = editor(TableEditor.class).exploration();
        await("the message", () -> exploration.problem().get().contains("no rows"));
        Files.writeString(file, "a,b\nx,1.5\ny,7\nz,30\n");
        command("reload");
        assertEquals(3, gallery().table().rows());
    }

    @Test
    void theGalleryFollowsTheDarkTheme() {
        open(EXAMPLES.resolve("budget.csv"));
        gallery();
        command("dark");
        try {
            assertEquals(
                    Theme.DARK.background(), gallery().tiles().get(0).scene().background());
        } finally {
            command("dark");
        }
    }

    /** Saves while the question about a changed file is answered with a button, and returns the default button. */
    private static String saveAnswering(BoardEditor board, String button) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        display.asyncExec(() -> board.doSave(new NullProgressMonitor()));
        Supplier<Optional<Shell>> question = () -> Stream.of(display.getShells())
                .filter(shell -> shell.getText().equals("Save board") && shell.isVisible())
                .findFirst();
        await("the question", () -> question.get().isPresent());
        String usual = get(() -> {
            Button first = question.get().orElseThrow().getDefaultButton();
            String label = first.getText();
            Stream.of(first.getParent().getChildren())
                    .filter(other -> ((Button) other).getText().replace("&", "").equals(button))
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
            return label.replace("&", "");
        });
        await("the answer", () -> question.get().isEmpty());
        return usual;
    }

    @Test
    void anotherProgramsChangeSurvivesACrashAndASave() throws IOException {
        Path file = folder.resolve("shared.cwboard");
        Board.empty().with(List.of(Card.note("First"))).write(file);
        open(file);
        FileTime before = Files.getLastModifiedTime(file);
        Board.empty().with(List.of(Card.note("Theirs"))).write(file);
        Files.setLastModifiedTime(file, before);
        BoardEditor crashing = editor(BoardEditor.class);
        run(() -> crashing.add(Card.note("Mine")));

        // A crash leaves the copy of unsaved changes, which closing the editor would remove.
        File unsaved = Studio.stateFolder().resolve("unsaved").toFile();
        FilenameFilter boards = (parent, name) -> name.endsWith(Board.EXTENSION);
        await("the copy", () -> unsaved.isDirectory() && unsaved.list(boards).length == 1);
        Path copy = unsaved.listFiles(boards)[0].toPath();
        byte[] kept = Files.readAllBytes(copy);
        closeAll();
        Files.write(copy, kept);

        open(file);
        BoardEditor board = editor(BoardEditor.class);
        Supplier<List<String>> notes = () -> get(() -> board.desk().cards().get().stream()
                .map(model -> model.card().get().text())
                .toList());
        assertEquals(List.of("First", "Mine"), notes.get());
        assertEquals("Save As…", saveAnswering(board, "Cancel"));
        saveAnswering(board, "Reload");
        await("the reload", () -> !board.isDirty());
        assertEquals(List.of("Theirs"), notes.get());
        assertEquals(
                List.of("Theirs"),
                Board.read(file).cards().stream().map(Card::text).toList());
    }
}
