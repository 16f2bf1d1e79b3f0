package org.chartwright.ui.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.chartwright.core.ContributionException;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The commands that one editor handles. They stay in force while a view has the focus and the editor is on top. */
public final class Commands {
    public static final String PREFIX = "org.chartwright.ui.";

    private final IEditorPart editor;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final Map<String, Runnable> runners = new HashMap<>();
    private final List<Runnable> releases = new ArrayList<>();

    public Commands(IEditorPart editor) {
        this.editor = editor;
    }

    private static String id(String name) {
        return name.contains(".") ? name : PREFIX + name;
    }

    /**
     * Handles one of our commands by its short name, or one of the platform's, while the editor has the focus, by its
     * id.
     */
    public void handle(String name, BooleanSupplier enabled, Runnable action) {
        class Handler extends AbstractHandler {
            @Override
            public @Nullable Object execute(@Nullable ExecutionEvent event) {
                try {
                    action.run();
                } catch (DataException | UsageException | ContributionException e) {
                    Services.of(editor.getSite()).fail("That did not work", e);
                }
                return null;
            }

            void refresh() {
                setBaseEnabled(enabled.getAsBoolean());
            }
        }
        Handler handler = new Handler();
        handler.refresh();
        refreshers.add(handler::refresh);
        runners.put(name, () -> {
            if (enabled.getAsBoolean()) {
                handler.execute(null);
            }
        });
        boolean local = name.equals(IWorkbenchCommandConstants.EDIT_PASTE)
                || name.equals(IWorkbenchCommandConstants.EDIT_DELETE)
                || name.equals(IWorkbenchCommandConstants.EDIT_SELECT_ALL)
                || name.equals(IWorkbenchCommandConstants.EDIT_COPY);
        IHandlerService service =
                (local ? editor.getSite() : editor.getSite().getWorkbenchWindow()).getService(IHandlerService.class);
        IHandlerActivation activation = local
                ? service.activateHandler(name, handler)
                : service.activateHandler(id(name), handler, new OnTop(editor));
        releases.add(() -> service.deactivateHandler(activation));
    }

    /** Runs a command that the editor handles, if it is enabled. */
    public void run(String name) {
        Optional.ofNullable(runners.get(name)).ifPresent(Runnable::run);
    }

    /** Asks every command again whether it is enabled. */
    public void refresh() {
        refreshers.forEach(Runnable::run);
        editor.getSite()
                .getService(org.eclipse.e4.core.services.events.IEventBroker.class)
                .post("org/eclipse/e4/ui/renderer/requestEnablementUpdate", "ALL");
    }

    /** Adds commands to a menu; "-" is a separator. */
    public void addTo(IMenuManager menu, String... names) {
        for (String name : names) {
            menu.add(
                    name.equals("-")
                            ? new Separator()
                            : new CommandContributionItem(new CommandContributionItemParameter(
                                    editor.getSite(), null, id(name), CommandContributionItem.STYLE_PUSH)));
        }
    }

    public void dispose() {
        releases.forEach(Runnable::run);
    }

    /** True while an editor is the active one. */
    @NonNullByDefault({})
    private static final class OnTop extends org.eclipse.core.expressions.Expression {
        private final IEditorPart editor;

        OnTop(IEditorPart editor) {
            this.editor = editor;
        }

        @Override
        public org.eclipse.core.expressions.EvaluationResult evaluate(
                org.eclipse.core.expressions.IEvaluationContext context) {
            return org.eclipse.core.expressions.EvaluationResult.valueOf(
                    context.getVariable(ISources.ACTIVE_EDITOR_NAME) == editor);
        }

        @Override
        public void collectExpressionInfo(org.eclipse.core.expressions.ExpressionInfo info) {
            info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
        }
    }
}
