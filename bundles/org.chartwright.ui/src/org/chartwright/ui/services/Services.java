package org.chartwright.ui.services;

import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.board.Toolkit;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.recommend.Weights;
import org.chartwright.scene.Theme;
import org.chartwright.ui.paint.Pictures;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Watched;
import org.chartwright.ui.support.Widgets;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.services.IDisposable;
import org.eclipse.ui.services.IServiceLocator;

/** What all parts of one workbench share. */
public final class Services implements IDisposable {

    /** The ids of the views. */
    public static final String FIELDS = "org.chartwright.ui.fields";

    public static final String WHY = "org.chartwright.ui.why";
    public static final String DATA = "org.chartwright.ui.data";
    public static final String TYPES = "org.chartwright.ui.types";
    public static final String FORMAT = "org.chartwright.ui.format";

    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private final IWorkbench workbench;
    private final Toolkit toolkit;
    private final TablePool tables;
    private final Editors editors = new Editors(this);
    private final Pictures pictures;
    private final Watched<Optional<Focus>> focus = new Watched<>(Optional.empty());
    private final StatusLine status = new StatusLine(this);
    private final Watched<Theme> theme;
    private final Watched<Weights> weights = new Watched<>(Weights.NONE);
    private final SharedBriefs briefs = new SharedBriefs();
    private final TasteKeeper taste = new TasteKeeper(status::say);

    Services(IWorkbench workbench) {
        this.workbench = workbench;
        HeadStart headStart = workbench.getService(HeadStart.class);
        toolkit = headStart.toolkit();
        tables = new TablePool(headStart, new Passwords(this));
        pictures = new Pictures(workbench.getDisplay());
        theme = new Watched<>(activeTheme());
        focus.listen(status::follow);
        // The Appearance preferences change the theme too.
        workbench
                .getThemeManager()
                .addPropertyChangeListener(event -> workbench.getDisplay().asyncExec(this::followTheme));
        try {
            weights.set(Weights.shared());
        } catch (DataException e) {
            workbench.getDisplay().asyncExec(() -> fail("The ranking preferences were not used", e));
        }
    }

    public static Services of(IServiceLocator locator) {
        return locator.getService(IWorkbench.class).getService(Services.class);
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Services.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    public Toolkit toolkit() {
        return toolkit;
    }

    public TablePool tables() {
        return tables;
    }

    public Editors editors() {
        return editors;
    }

    public Pictures pictures() {
        return pictures;
    }

    public Watched<Optional<Focus>> focus() {
        return focus;
    }

    /** Light or dark, as the window is. */
    public Watched<Theme> theme() {
        return theme;
    }

    public Watched<Weights> weights() {
        return weights;
    }

    public SharedBriefs briefs() {
        return briefs;
    }

    public TasteKeeper taste() {
        return taste;
    }

    public Display display() {
        return workbench.getDisplay();
    }

    IWorkbenchWindow window() {
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active != null ? active : workbench.getWorkbenchWindows()[0];
    }

    public Shell shell() {
        return window().getShell();
    }

    /** Stops following an editor that is closing. */
    public void forget(Object owner) {
        if (focus.get().filter(current -> current.owner() == owner).isPresent()) {
            focus.set(Optional.empty());
        }
    }

    /** The spec as the screen shows it: in the window's theme unless it has its own. */
    public ChartSpec onScreen(ChartSpec spec) {
        return spec.options().containsKey("theme") || theme.get() == Theme.LIGHT
                ? spec
                : spec.withOption("theme", Ids.of(theme.get()));
    }

    @SuppressWarnings("restriction") // There is no other way to switch while running.
    public void switchTheme() {
        IThemeEngine engine = workbench.getService(IThemeEngine.class);
        if (engine != null) {
            boolean dark = activeTheme() == Theme.DARK;
            engine.setTheme(dark ? LIGHT : DARK, true);
            if (dark) {
                Stream.of(display().getShells()).forEach(Widgets::lighten);
            }
        }
        followTheme();
    }

    private void followTheme() {
        if (!workbench.isClosing() && activeTheme() != theme.get()) {
            theme.set(activeTheme());
        }
    }

    @SuppressWarnings("restriction")
    private Theme activeTheme() {
        IThemeEngine engine = workbench.getService(IThemeEngine.class);
        ITheme active = engine == null ? null : engine.getActiveTheme();
        return active != null && active.getId().contains("dark") ? Theme.DARK : Theme.LIGHT;
    }

    /** Says something in the status line, until the current chart changes. */
    public void status(String text) {
        status.say(text);
    }

    /**
     * Brings the first of some views to the top of its folder, unless one of them shows. A view that was closed stays
     * so.
     */
    public void reveal(String... views) {
        IWorkbenchPage page = editors.page();
        if (Stream.of(views)
                        .map(page::findViewReference)
                        .noneMatch(view ->
                                view != null && view.getView(false) != null && page.isPartVisible(view.getView(false)))
                && page.findViewReference(views[0]) != null) {
            show(views[0], IWorkbenchPage.VIEW_VISIBLE);
        }
    }

    /** Opens a view, in one of the modes of {@link IWorkbenchPage}. */
    public void show(String view, int mode) {
        try {
            editors.page().showView(view, null, mode);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public void fail(String title, RuntimeException failure) {
        MessageDialog.openError(shell(), title, Messages.of(failure).replace("&", "&&"));
    }

    @Override
    public void dispose() {
        tables.close();
        pictures.dispose();
    }
}
