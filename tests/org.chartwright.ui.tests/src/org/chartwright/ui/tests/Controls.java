package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Robot.await;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.later;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.services;
import static org.chartwright.ui.tests.Robot.settle;
import static org.chartwright.ui.tests.Robot.start;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** Finds the widgets that are on the screen, and works them as a user would. */
final class Controls {
    private Controls() {}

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

    private static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Controls::within)
                        : Stream.empty());
    }

    /** The first visible control of a type that passes a test, once there is one. */
    static <T extends Control> T find(Class<T> type, String what, Predicate<T> test) {
        Supplier<Optional<T>> found = () -> Stream.of(services().display().getShells())
                .flatMap(Controls::within)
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
                .flatMap(Controls::within)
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
}
