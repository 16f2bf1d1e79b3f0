package org.chartwright.ui;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chartwright.board.Card;
import org.chartwright.ui.card.BoardEditor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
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

    protected final @NonNull Studio studio() {
        return Studio.of(getSite());
    }

    protected final @NonNull Input input() {
        return (Input) getEditorInput();
    }

    protected final @NonNull Commands commands() {
        return commands;
    }

    /** Makes the views follow this editor. */
    protected abstract void cameToTop();

    protected final boolean isOnTop() {
        return getSite().getPage().getActiveEditor() == this;
    }

    /** Handles the commands that work on the current chart, wherever it is shown. */
    protected final void handleChartCommands(@NonNull Supplier<Optional<Shown>> current) {
        Exports exports = new Exports(studio());
        Map<String, Consumer<Shown>> actions = Map.of(
                "pin",
                this::pin,
                "export",
                exports::export,
                "copy",
                exports::copyPicture,
                IWorkbenchCommandConstants.EDIT_COPY,
                exports::copyPicture,
                "copyText",
                exports::copyText);
        actions.forEach((name, action) -> commands.handle(
                name, () -> current.get().isPresent(), () -> current.get().ifPresent(action)));
    }

    private void pin(@NonNull Shown chart) {
        BoardEditor board = studio().editors().board();
        board.add(Card.chart(chart.table().source().withoutSecrets(), chart.spec()));
        studio().status("Pinned to " + board.getPartName() + ".");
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
        studio().forget(this);
        super.dispose();
    }
}
