package org.chartwright.ui.card;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.ui.Commands;
import org.chartwright.ui.Exports;
import org.chartwright.ui.Input;
import org.chartwright.ui.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.EditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;

/** A board of charts and notes. */
public final class BoardEditor extends DeskEditor {
    private static final int RECOVERY_MILLIS = 3000;
    private static final int NUDGE = 8;

    private final Runnable keepCopy = this::keepCopy;
    private Board stored = Board.empty();
    private BoardFile file = new BoardFile(Input.board(Optional.empty()));
    private boolean copyDue;
    private boolean disposed;
    private long lastUsed;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        try {
            file = new BoardFile(input());
            stored = file.open();
        } catch (DataException e) {
            throw new PartInitException(e.getMessage());
        }
    }

    public long lastUsed() {
        return lastUsed;
    }

    @Override
    boolean isBoard() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        createViewer(parent, stored.cards());
        if (file.isRecovered()) {
            setContentDescription("These are unsaved changes from before Chartwright stopped. Save to keep them.");
        }
        viewer().getControl().addListener(SWT.KeyDown, this::key);
        viewer().getControl()
                .addListener(
                        SWT.Traverse,
                        event -> event.doit =
                                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        desk().stack().addCommandStackListener(event -> edited());
        Commands commands = commands();
        commands.handle(
                "note",
                () -> true,
                () -> Widgets.askLines(studio().shell(), "Add note", "The note's text", "")
                        .filter(text -> !text.isBlank())
                        .ifPresent(text -> add(Card.note(text))));
        commands.handle(
                "retitle",
                () -> current().filter(model -> model.broken().isEmpty()).isPresent(),
                () -> current().ifPresent(this::open));
        commands.handle("exportBoard", () -> !desk().cards().get().isEmpty(), this::exportBoard);
        commands.handle(
                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                () -> true,
                () -> select(desk().cards().get()));
        commands.handle(
                IWorkbenchCommandConstants.EDIT_DELETE, () -> !selected().isEmpty(), () -> {
                    List<CardModel> gone = selected();
                    desk().replace(
                                    "Delete",
                                    desk().cards().get().stream()
                                            .filter(model -> !gone.contains(model))
                                            .toList());
                });
        Arrangement.alignments()
                .forEach((name, align) -> commands.handle(name, () -> selected().size() > 1, () -> {
                    Card lead = current().orElseThrow().card().get();
                    desk().stack().execute(desk().change("Align", selected(), card -> align.apply(card, lead)));
                }));
    }

    /** Adds a card at the first free place. */
    public void add(Card card) {
        CardModel model = new CardModel(
                desk(),
                Arrangement.atFreePlace(
                        card,
                        board().cards(),
                        Math.max(600, viewer().getControl().getSize().x)));
        desk().replace(
                        card.isChart() ? "Pin" : "Add note",
                        Stream.concat(desk().cards().get().stream(), Stream.of(model))
                                .toList());
        select(List.of(model));
    }

    /** Arrows go from card to card. With Alt they move the selection, and with Alt and Shift they resize it. */
    private void key(Event event) {
        int dx = event.keyCode == SWT.ARROW_LEFT ? -NUDGE : event.keyCode == SWT.ARROW_RIGHT ? NUDGE : 0;
        int dy = event.keyCode == SWT.ARROW_UP ? -NUDGE : event.keyCode == SWT.ARROW_DOWN ? NUDGE : 0;
        List<CardModel> all = desk().cards().get();
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        if (dx == 0 && dy == 0 || all.isEmpty()) {
            return;
        }
        if ((event.stateMask & SWT.ALT) != 0) {
            desk().stack()
                    .execute(desk().change(
                                    "Move or resize",
                                    selected(),
                                    card -> shift
                                            ? Arrangement.placed(
                                                    card, card.x(), card.y(), card.width() + dx, card.height() + dy)
                                            : Arrangement.moved(card, card.x() + dx, card.y() + dy)));
        } else {
            CardModel next = all.get(
                    Math.floorMod(current().map(all::indexOf).orElse(-1) + Integer.signum(dx + dy), all.size()));
            select(Stream.concat(selected().stream().filter(model -> shift && model != next), Stream.of(next))
                    .toList());
            viewer().reveal((EditPart) viewer().getEditPartRegistry().get(next));
        }
    }

    @Override
    void open(CardModel model) {
        Card card = model.card().get();
        if (!card.isChart()) {
            Widgets.askLines(studio().shell(), "Edit note", "The note's text", card.text())
                    .ifPresent(text -> desk().stack()
                            .execute(desk().change("Edit note", List.of(model), same -> same.withText(text))));
        }
        model.shown().ifPresent(chart -> {
            InputDialog dialog = new InputDialog(
                    studio().shell(),
                    "Retitle",
                    "The chart's title. Leave it empty for the usual one.",
                    chart.title(),
                    null);
            if (dialog.open() == Window.OK && !dialog.getValue().equals(chart.title())) {
                desk().changeSpec(
                                "Retitle",
                                model,
                                chart.spec()
                                        .withOption("title", dialog.getValue().strip()));
            }
        });
    }

    @Override
    void fillMenu(IMenuManager menu) {
        commands()
                .addTo(
                        menu,
                        "retitle",
                        "repair",
                        "export",
                        "copy",
                        IWorkbenchCommandConstants.EDIT_DELETE,
                        "-",
                        "note",
                        "exportBoard");
        if (selected().size() > 1) {
            commands()
                    .addTo(
                            menu,
                            "-",
                            "alignLeft",
                            "alignCentre",
                            "alignRight",
                            "alignTop",
                            "alignMiddle",
                            "alignBottom",
                            "matchSize");
        }
    }

    private void exportBoard() {
        Exports exports = new Exports(studio());
        Board board = board();
        String title = getPartName().replaceFirst("\\.[^.]*$", "");
        exports.choose(title, true)
                .ifPresent(target -> exports.write(
                        target, monitor -> desk().tables().report(board, title, 2, problem -> {}, monitor)));
    }

    @Override
    protected void cameToTop() {
        lastUsed = System.nanoTime();
        super.cameToTop();
    }

    private Board board() {
        return stored.with(
                desk().cards().get().stream().map(model -> model.card().get()).toList());
    }

    private void edited() {
        firePropertyChange(PROP_DIRTY);
        // Not put off by further edits, so that steady work is copied too.
        if (!copyDue) {
            studio().display().timerExec(RECOVERY_MILLIS, keepCopy);
        }
        copyDue = true;
    }

    private void keepCopy() {
        copyDue = false;
        try {
            if (!disposed && isDirty()) {
                file.keepCopy(board());
            } else if (!disposed) {
                file.discardCopy();
            }
        } catch (DataException e) {
            studio().status("No copy of the unsaved changes could be kept. " + e.getMessage());
        }
    }

    @Override
    public boolean isDirty() {
        return file.isRecovered()
                || viewer().getContents() != null && desk().stack().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        BoardFile.Resolution wanted =
                file.changedOnDisk() ? file.ask(studio().shell()) : BoardFile.Resolution.OVERWRITE;
        monitor.setCanceled(
                !switch (wanted) {
                    case OVERWRITE ->
                        file.path().or(this::askFile).map(this::saveTo).orElse(false);
                    case SAVE_AS -> askFile().map(this::saveTo).orElse(false);
                    case RELOAD -> reload();
                    case CANCEL -> false;
                });
    }

    /** Shows the file as it is now. Undo brings the user's own cards back. */
    private boolean reload() {
        try {
            stored = file.reload();
        } catch (DataException e) {
            studio().fail("The board was not reloaded", e);
            return false;
        }
        desk().replace(
                        "Reload",
                        stored.cards().stream()
                                .map(card -> new CardModel(desk(), card))
                                .toList());
        file.discardCopy();
        markSaved();
        return true;
    }

    private void markSaved() {
        setContentDescription("");
        desk().stack().markSaveLocation();
    }

    @Override
    public void doSaveAs() {
        askFile().ifPresent(this::saveTo);
    }

    private Optional<Path> askFile() {
        return Exports.chooseFile(
                studio().shell(),
                "Save board",
                getPartName().replaceFirst("\\.[^.]*$", ""),
                Map.of(Board.EXTENSION, "Chartwright board"));
    }

    /** Saves under this name from now on. Returns whether that worked. */
    public boolean saveTo(Path path) {
        try {
            setInputWithNotify(file.write(board(), path));
        } catch (DataException | UsageException e) {
            studio().fail("The board was not saved", e);
            return false;
        }
        setPartName(input().getName());
        markSaved();
        studio().editors().remember(Source.of(path.toAbsolutePath().toString()));
        return true;
    }

    @Override
    public void dispose() {
        disposed = true;
        // A board that was opened and is now closed has been saved or given up. One that failed to open keeps its copy.
        if (viewer().getContents() != null) {
            file.discardCopy();
        }
        super.dispose();
    }
}
