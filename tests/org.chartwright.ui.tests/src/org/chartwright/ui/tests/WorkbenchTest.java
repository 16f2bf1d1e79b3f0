package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Controls.drag;
import static org.chartwright.ui.tests.Robot.EXAMPLES;
import static org.chartwright.ui.tests.Robot.await;
import static org.chartwright.ui.tests.Robot.closeAll;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.edit;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.scene;
import static org.chartwright.ui.tests.Robot.services;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Document;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Source;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Size;
import org.chartwright.scene.Theme;
import org.chartwright.ui.board.BoardEditor;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.chart.ChartEditor;
import org.chartwright.ui.gallery.Exploration;
import org.chartwright.ui.gallery.Gallery;
import org.chartwright.ui.gallery.TableEditor;
import org.chartwright.ui.services.Exports;
import org.chartwright.ui.services.ShownChart;
import org.chartwright.ui.support.StateFolder;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The analyst's way through the real workbench. */
@ExtendWith({Robot.class, Tidiness.class, SlowJobs.class})
class WorkbenchTest {
    @TempDir
    Path folder;

    @Test
    void openSteerPinSaveReopenAndExport() throws IOException {
        open(EXAMPLES.resolve("penguins.csv"));
        assertTrue(gallery().tiles().size() >= 6);
        Exploration exploration = editor(TableEditor.class).exploration();
        run(() -> exploration.steer(request -> request.withFields(List.of("Island"))));
        List<Gallery.Pictured> steered = gallery().tiles();
        assertTrue(steered.stream()
                .allMatch(tile -> tile.chart().chart().spec().fields().contains("Island")));
        command("dismiss");
        assertTrue(gallery().tiles().stream()
                .noneMatch(tile -> tile.chart()
                        .chart()
                        .spec()
                        .equals(steered.get(0).chart().chart().spec())));

        TableEditor table = editor(TableEditor.class);
        String title = get(() -> table.selected().orElseThrow().scene().title());
        command("pin");
        Path file = folder.resolve("review.cwboard");
        assertTrue(get(() -> ((BoardEditor) services().editors().board()).saveTo(file)));
        closeAll();
        open(file);
        CardModel card = editor(BoardEditor.class).store().cards().get().get(0);

        assertEquals(title, scene(card).title());

        Path svg = folder.resolve("chart.svg");
        Exports exports = new Exports(services());
        Chart chart = get(() -> card.figure().orElseThrow().chart());
        ShownChart shown = new ShownChart(chart.source(), chart.spec(), title, Size.DEFAULT);
        run(() -> exports.write(svg, monitor -> exports.report(shown, monitor)));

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
        assertFalse(get(() -> editor.store().history().stack().canUndo()));
        command(IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals(dragged, get(option));
    }

    @Test
    void cardsMoveAndComeBackAfterDelete() {
        command("newBoard");
        BoardEditor board = editor(BoardEditor.class);
        run(() -> board.add(Card.of(Document.Kind.NOTE, "Read me")));
        run(() -> board.viewer().flush());
        CardModel note = board.store().cards().get().get(0);
        Card before = note.card().get();
        double zoom = board.zoom().get();
        drag(board.viewer().getControl(), zoom * (before.x() + 40), zoom * (before.y() + 30), 160, 80);
        assertEquals(before.x() + 160 / board.zoom().get(), note.card().get().x(), 16);
        command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(List.of(), board.store().cards().get());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(
                List.of(before),
                board.store().cards().get().stream()
                        .map(model -> model.card().get())
                        .toList());
    }

    @Test
    void aBadFileSaysWhyAndAReloadRecovers() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a,b\n");
        open(file);
        Exploration exploration = editor(TableEditor.class).exploration();
        assertTrue(get(() -> exploration.problem().get()).contains("no rows"));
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
        Table fields = Controls.named(Table.class, "Fields");
        await(
                "dark on light",
                () -> fields.getBackground().getRed() > fields.getForeground().getRed() + 100);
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
        Board.empty()
                .with(List.of(Card.of(Document.Kind.NOTE, "First")))
                .write(file, services().toolkit().idioms());
        open(file);
        FileTime before = Files.getLastModifiedTime(file);
        Board.empty()
                .with(List.of(Card.of(Document.Kind.NOTE, "Theirs")))
                .write(file, services().toolkit().idioms());
        Files.setLastModifiedTime(file, before);
        BoardEditor crashing = editor(BoardEditor.class);
        run(() -> crashing.add(Card.of(Document.Kind.NOTE, "Mine")));

        // A crash leaves the copy of unsaved changes, which closing the editor would remove.
        File unsaved = StateFolder.get().resolve("unsaved").toFile();
        FilenameFilter boards = (parent, name) -> name.endsWith(Board.EXTENSION);
        await("the copy", () -> unsaved.isDirectory() && unsaved.list(boards).length == 1);
        Path copy = unsaved.listFiles(boards)[0].toPath();
        byte[] kept = Files.readAllBytes(copy);
        closeAll();
        Files.write(copy, kept);

        open(file);
        BoardEditor board = editor(BoardEditor.class);
        Supplier<List<String>> notes = () -> get(() -> board.store().cards().get().stream()
                .map(model -> model.card().get().text())
                .toList());
        assertEquals(List.of("First", "Mine"), notes.get());
        assertEquals("Save As…", saveAnswering(board, "Cancel"));
        saveAnswering(board, "Reload");
        await("the reload", () -> !board.isDirty());
        assertEquals(List.of("Theirs"), notes.get());
        assertEquals(
                List.of("Theirs"),
                Board.read(file, services().toolkit().idioms()).cards().stream()
                        .map(Card::text)
                        .toList());
    }
}
