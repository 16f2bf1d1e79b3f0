package org.chartwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Source;
import org.chartwright.scene.Scene;
import org.chartwright.ui.Advisor;
import org.chartwright.ui.Input;
import org.chartwright.ui.Studio;
import org.chartwright.ui.card.CardModel;
import org.chartwright.ui.card.ChartEditor;
import org.chartwright.ui.table.Exploration;
import org.chartwright.ui.table.TableEditor;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Works the running workbench from the test's thread, through its commands, widgets and mouse events. */
public final class Robot implements BeforeAllCallback, AfterAllCallback {
    static final Path EXAMPLES = Path.of(System.getProperty("chartwright.root"), "examples", "data");
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    private final CompletableFuture<Void> started = new CompletableFuture<>();
    private final Thread thread = new Thread(
            () -> {
                try {
                    Display display = PlatformUI.createDisplay();
                    display.asyncExec(() -> started.complete(null));
                    PlatformUI.createAndRunWorkbench(display, new Advisor(List.of()));
                    display.dispose();
                } finally {
                    started.completeExceptionally(new IllegalStateException("The workbench did not start"));
                }
            },
            "Workbench");

    @Override
    public void beforeAll(ExtensionContext context) {
        thread.start();
        started.join();
        await(
                "the window",
                () -> !PlatformUI.getWorkbench().isStarting()
                        && studio().editors().page().getActiveEditor() != null);
    }

    @Override
    public void afterAll(ExtensionContext context) throws InterruptedException {
        PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
        thread.join();
    }

    static Studio studio() {
        return Studio.of(PlatformUI.getWorkbench());
    }

    static <T> T get(Supplier<T> read) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(read::get);
    }

    static void run(Runnable action) {
        PlatformUI.getWorkbench().getDisplay().syncExec(action);
    }

    static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!get(condition::getAsBoolean)) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Waited in vain for " + what);
            LockSupport.parkNanos(2_000_000);
        }
    }

    static <T> T editor(Class<T> type) {
        return get(() -> type.cast(studio().editors().page().getActiveEditor()));
    }

    static void open(Path file) {
        run(() -> studio().editors().open(Source.of(file.toString())));
    }

    /** The gallery once it has caught up with the steering. */
    static Exploration.Gallery gallery() {
        Exploration exploration = editor(TableEditor.class).exploration();
        await("the gallery", () -> exploration.activity().get().isEmpty());
        return get(() -> exploration
                .gallery()
                .get()
                .orElseThrow(() -> new AssertionError(exploration.problem().get())));
    }

    /** Runs a command of ours by its short name, or any by its id. */
    static void command(String name) {
        run(() -> {
            try {
                PlatformUI.getWorkbench()
                        .getService(IHandlerService.class)
                        .executeCommand(name.contains(".") ? name : "org.chartwright.ui." + name, null);
            } catch (CommandException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    static void mouse(Control control, int type, double x, double y) {
        Event event = new Event();
        event.x = (int) x;
        event.y = (int) y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        run(() -> control.notifyListeners(type, event));
    }

    static void drag(Control control, double x, double y, double dx, double dy) {
        mouse(control, SWT.MouseDown, x, y);
        for (int step = 1; step <= 4; step++) {
            mouse(control, SWT.MouseMove, x + dx * step / 4, y + dy * step / 4);
        }
        mouse(control, SWT.MouseUp, x + dx, y + dy);
    }

    /** Opens a chart editor, and waits until the chart fills it. */
    static ChartEditor edit(Source source, ChartSpec spec) {
        run(() -> studio().editors().open(Input.chart(source, spec, "Chart")));
        ChartEditor editor = editor(ChartEditor.class);
        await(
                "the chart",
                () -> editor.model()
                        .figure()
                        .filter(figure -> figure.scene().width()
                                == editor.viewer().getControl().getSize().x)
                        .isPresent());
        run(() -> editor.viewer().flush());
        return editor;
    }

    static Scene scene(CardModel model) {
        return get(() -> model.figure().orElseThrow().scene());
    }

    static void closeAll() {
        run(() -> studio().editors().page().closeAllEditors(false));
    }
}
