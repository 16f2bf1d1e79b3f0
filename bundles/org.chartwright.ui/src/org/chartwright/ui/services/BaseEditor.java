package org.chartwright.ui.services;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chartwright.board.Card;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.model.DataModel;
import org.chartwright.ui.compose.ChartEdits;
import org.chartwright.ui.support.History;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** An editor on an {@link Input}. It hears when it comes to the top, and has nothing to save unless it says so. */
@NonNullByDefault({})
public abstract class BaseEditor extends EditorPart {
    private final Commands commands = new Commands(this);
    private Composite frame;
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference reference) {
            partBroughtToTop(reference);
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference reference) {
            if (reference.getPart(false) == BaseEditor.this) {
                cameToTop();
            }
        }
    };

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        site.getPage().addPartListener(parts);
    }

    protected final @NonNull Services services() {
        return Services.of(getSite());
    }

    protected final @NonNull Input input() {
        return (Input) getEditorInput();
    }

    protected final @NonNull Commands commands() {
        return commands;
    }

    @Override
    public final void createPartControl(Composite parent) {
        frame = parent;
        create(parent);
    }

    protected abstract void create(@NonNull Composite parent);

    final Optional<Point> room() {
        return Optional.ofNullable(frame).map(Composite::getSize);
    }

    /** Its table was opened again, with options. */
    protected void reopened(@NonNull Source source) {}

    protected final void handleUndo(@NonNull History history) {
        commands.handle(IWorkbenchCommandConstants.EDIT_UNDO, history.stack()::canUndo, history.stack()::undo);
        commands.handle(IWorkbenchCommandConstants.EDIT_REDO, history.stack()::canRedo, history.stack()::redo);
        history.listen(commands::refresh);
    }

    /** Makes the views follow this editor. */
    protected void cameToTop() {
        follow();
        commands().refresh();
    }

    /** What it shows has changed. */
    protected void changed() {
        if (isOnTop()) {
            follow();
        }
        commands().refresh();
    }

    /** Tells the views what it shows. */
    protected void follow() {
        // An editor without a table has nothing to tell.
    }

    protected final boolean isOnTop() {
        return getSite().getPage().getActiveEditor() == this;
    }

    /** Handles the commands that work on the current chart, wherever it is shown. */
    protected final void handleChartCommands(@NonNull Supplier<Optional<ShownChart>> current) {
        Exports exports = new Exports(services());
        commands.handle(
                "newChart",
                () -> followed().isPresent(),
                () -> followed()
                        .ifPresent(focus -> services()
                                .editors()
                                .open(Input.ownChart(focus.subject().source(), ChartEdits.BLANK))));
        commands.handle(
                "saveBrief",
                () -> followed().isPresent(),
                () -> followed()
                        .ifPresent(focus -> BriefChooser.choose(
                                        services().shell(), focus.table().source(), true)
                                .ifPresent(file -> saveBrief(focus.table(), file))));
        Map<String, Consumer<ShownChart>> actions = Map.of(
                "pin",
                this::pin,
                "export",
                exports::export,
                "copy",
                exports::copyPicture,
                IWorkbenchCommandConstants.EDIT_COPY,
                exports::copyPicture,
                "copyText",
                exports::copyText,
                "copyNumbers",
                exports::copyNumbers);
        actions.forEach((name, action) -> commands.handle(
                name,
                () -> current.get().isPresent(),
                () -> current.get().ifPresent(chart -> {
                    kept();
                    action.accept(chart);
                })));
    }

    /** The user pins, exports or copies the current chart. */
    protected void kept() {
        // Only a gallery learns from that.
    }

    /** Writes what the user has said of a table, and none of the guesses. */
    public final void saveBrief(Table table, Path file) {
        try {
            BriefFile.write(table.source().brief(), table, file);
            services().status("Saved the brief as " + file.getFileName() + ".");
        } catch (DataException | UsageException e) {
            services().fail("Cannot save the brief", e);
        }
    }

    private Optional<Focus> followed() {
        return services().focus().get().filter(focus -> focus.owner() == this);
    }

    protected final void pin(@NonNull ShownChart chart) {
        Pinboard board = services().editors().board();
        board.add(Card.chart(
                DataModel.of(chart.table()).statedIn(chart.table().source()).withoutSecrets(), chart.spec()));
        services().status("Pinned to " + board.getPartName() + ".");
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        doSaveAs();
    }

    @Override
    public void doSaveAs() {
        throw new IllegalStateException("This editor has nothing to save");
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        commands.dispose();
        services().forget(this);
        super.dispose();
    }
}
