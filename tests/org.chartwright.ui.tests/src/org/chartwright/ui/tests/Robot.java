package org.chartwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Source;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Scene;
import org.chartwright.ui.Advisor;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.cards.CardsEditor;
import org.chartwright.ui.chart.ChartEditor;
import org.chartwright.ui.gallery.Exploration;
import org.chartwright.ui.gallery.Gallery;
import org.chartwright.ui.gallery.TableEditor;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Delay;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Works the running workbench from the test's thread, through its commands and editors. An action returns when all the
 * work that it set off is done.
 */
public final class Robot implements BeforeAllCallback, ExtensionContext.Store.CloseableResource {
    static final Path EXAMPLES = Path.of(System.getProperty("chartwright.root"), "examples", "data");
    private static final long PATIENCE_NANOS = 25_000_000_000L;
    private static final int QUIET_ROUNDS = 40;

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
        // A workbench can run only once in a process, so all test classes share it.
        context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Robot.class, key -> launch(), Robot.class);
    }

    private Robot launch() {
        thread.start();
        started.join();
        await(
                "the window",
                () -> !PlatformUI.getWorkbench().isStarting()
                        && services().editors().page().getActiveEditor() != null);
        return this;
    }

    @Override
    public void close() throws InterruptedException {
        PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
        thread.join();
    }

    static Services services() {
        return Services.of(PlatformUI.getWorkbench());
    }

    /** Fails in place of hanging if a dialog opens unasked. */
    static <T> T get(Supplier<T> read) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        return Display.getCurrent() == display
                ? read.get()
                : CompletableFuture.supplyAsync(read, display::asyncExec)
                        .orTimeout(PATIENCE_NANOS, java.util.concurrent.TimeUnit.NANOSECONDS)
                        .join();
    }

    static void run(Runnable action) {
        start(action);
        settle();
    }

    /** Returns while the work that the action set off is still going on. */
    static void start(Runnable action) {
        get(() -> {
            action.run();
            return "";
        });
    }

    static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!get(condition::getAsBoolean)) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Waited in vain for " + what);
            LockSupport.parkNanos(2_000_000);
        }
    }

    static <T> T editor(Class<T> type) {
        return get(() -> type.cast(services().editors().page().getActiveEditor()));
    }

    static void open(Path file) {
        run(() -> services().editors().open(Source.of(file.toString())));
    }

    static Gallery gallery() {
        Exploration exploration = editor(TableEditor.class).exploration();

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

    static ChartEditor edit(Source source, ChartSpec spec) {
        run(() -> services().editors().open(Input.chart(source, spec, "Chart")));
        ChartEditor editor = editor(ChartEditor.class);
        start(() -> editor.viewer().flush());
        return editor;
    }

    static Scene scene(CardModel model) {
        return get(() -> model.figure().orElseThrow().scene());
    }

    static void closeAll() {
        start(() -> Stream.of(services().shell().getShells())
                .filter(Shell::isVisible)
                .forEach(Shell::close));
        run(() -> services().editors().page().closeAllEditors(false));
    }

    /** Waits until no job runs and no delay is due. The native toolkit tells of a new size a frame or two late. */
    static void settle() {
        AtomicInteger quiet = new AtomicInteger();
        await("the workbench to come to rest", () -> {
            boolean busy = Delay.anyDue() || Job.getJobManager().find(BackgroundJob.FAMILY).length > 0;
            return quiet.updateAndGet(rounds -> busy ? 0 : rounds + 1) > QUIET_ROUNDS;
        });
    }

    /** Starts something that opens a dialog. */
    static void later(Runnable action) {
        services().display().asyncExec(action);
    }

    /** The middle of the first mark whose tooltip has these words, in its editor's canvas. */
    static double[] pointAt(CardsEditor editor, CardModel model, String words) {
        Bounds box = scene(model).marks().stream()
                .filter(mark -> mark.datum().tooltip().contains(words))
                .findFirst()
                .orElseThrow()
                .shapes()
                .get(0)
                .bounds();
        return get(() -> {
            editor.viewer().flush();
            return new double[] {
                editor.zoom().get() * (model.card().get().x() + box.centreX()),
                editor.zoom().get() * (model.card().get().y() + box.centreY())
            };
        });
    }

    static void click(CardsEditor editor, CardModel model, String words) {
        double[] at = pointAt(editor, model, words);
        Stream.of(SWT.MouseDown, SWT.MouseUp)
                .forEach(type -> Controls.mouse(editor.viewer().getControl(), type, at[0], at[1]));
    }
}
