package org.chartwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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
import org.chartwright.ui.support.Widgets;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Works the running workbench from the test's thread, through its commands, widgets and mouse events. An action returns
 * when all the work that it set off is done.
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

    /** A gesture is one action, which ends when the button is let go. */
    static void mouse(Control control, int type, double x, double y) {
        Event event = new Event();
        event.x = (int) x;
        event.y = (int) y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        start(() -> control.notifyListeners(type, event));
        if (type == SWT.MouseUp) {
            settle();
        }
    }

    static void drag(Control control, double x, double y, double dx, double dy) {
        mouse(control, SWT.MouseDown, x, y);
        for (int step = 1; step <= 4; step++) {
            mouse(control, SWT.MouseMove, x + dx * step / 4, y + dy * step / 4);
        }
        mouse(control, SWT.MouseUp, x + dx, y + dy);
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

    private static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Robot::within)
                        : Stream.empty());
    }

    /** The first visible control of a type that passes a test, once there is one. */
    static <T extends Control> T find(Class<T> type, String what, Predicate<T> test) {
        Supplier<Optional<T>> found = () -> Stream.of(services().display().getShells())
                .flatMap(Robot::within)
                .filter(control -> type.isInstance(control) && control.isVisible())
                .map(type::cast)
                .filter(test)
                .findFirst();
        await(what, () -> found.get().isPresent());
        return get(() -> found.get().orElseThrow());
    }

    /** By the name that a screen reader says, or its start. */
    static <T extends Control> T named(Class<T> type, String name) {
        return find(
                type,
                name,
                control -> control.getData(Widgets.NAME) instanceof Supplier<?> own
                        && String.valueOf(own.get()).startsWith(name));
    }

    private static void notify(Widget widget, int type, Consumer<Event> fill) {
        Event event = new Event();
        fill.accept(event);
        later(() -> widget.notifyListeners(type, event));
        settle();
    }

    /** Follows the link with these words. */
    static void link(String words) {
        Pattern anchor = Pattern.compile("<a(?: href=\"([^\"]*)\")?>" + Pattern.quote(words));
        Link link = find(Link.class, words, own -> anchor.matcher(own.getText()).find());
        String key = get(() -> anchor.matcher(link.getText())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
        notify(link, SWT.Selection, event -> event.text = key);
    }

    /** Follows a link that opens a menu, and picks an item of that. */
    static void link(String words, String item) {
        link(words);
        Menu menu = get(() -> Stream.of(services().display().getShells())
                .flatMap(Robot::within)
                .map(control -> control.getData("dropDown"))
                .filter(MenuManager.class::isInstance)
                .map(manager -> ((MenuManager) manager).getMenu())
                .filter(own -> Stream.of(own.getItems())
                        .anyMatch(entry -> entry.getText().equals(item)))
                .findFirst()
                .orElseThrow());
        MenuItem entry = get(() -> {
            menu.setVisible(false);
            return Stream.of(menu.getItems())
                    .filter(own -> own.getText().equals(item))
                    .findFirst()
                    .orElseThrow();
        });
        start(() -> entry.setSelection(true));
        notify(entry, SWT.Selection, event -> {});
    }

    static void click(String label) {
        Button button =
                find(Button.class, label, own -> own.getText().replace("&", "").equals(label) && own.isEnabled());
        start(() -> button.setSelection(!button.getSelection()));
        notify(button, SWT.Selection, event -> {});
    }

    static void choose(String picker, String item) {
        Combo combo = named(Combo.class, picker);
        start(() -> combo.select(combo.indexOf(item)));
        notify(combo, SWT.Selection, event -> {});
    }

    static void tick(String list, String item) {
        Table table = named(Table.class, list);
        Supplier<Optional<TableItem>> row = () -> Stream.of(table.getItems())
                .filter(own -> own.getText().equals(item))
                .findFirst();
        await(item, () -> row.get().isPresent());
        TableItem found = get(() -> row.get().orElseThrow());
        start(() -> found.setChecked(!found.getChecked()));
        notify(table, SWT.Selection, event -> {
            event.item = found;
            event.detail = SWT.CHECK;
        });
    }

    /** Picks an item from the context menu of a list's row, by the labels on the way to it. */
    static void menu(String list, String row, String... path) {
        Table table = named(Table.class, list);
        start(() -> Stream.of(table.getItems())
                .filter(own -> own.getText().equals(row))
                .forEach(table::setSelection));
        TableItem chosen = get(() -> table.getSelection()[0]);
        notify(table, SWT.Selection, event -> event.item = chosen);
        menu(table, path);
    }

    /** Picks an item from a control's context menu. */
    static void menu(Control control, String... path) {
        MenuItem entry = get(() -> item(control.getMenu(), List.of(path)));
        start(() -> entry.setSelection(true));
        notify(entry, SWT.Selection, event -> {});
    }

    private static MenuItem item(Menu menu, List<String> path) {
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem found = Stream.of(menu.getItems())
                .filter(own -> own.getText().replace("&", "").startsWith(path.get(0)))
                .findFirst()
                .orElseThrow();
        return path.size() == 1 ? found : item(found.getMenu(), path.subList(1, path.size()));
    }

    static void type(String box, String text) {
        Text control = named(Text.class, box);
        run(() -> control.setText(text));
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
                .forEach(type -> mouse(editor.viewer().getControl(), type, at[0], at[1]));
    }
}
