package org.chartwright.ui.fields;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Gloss;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Asks for the words of a field: its label, its unit, the names of its codes, and the values that mean missing. */
record GlossMenu(Shell shell, Field field, Gloss gloss, Consumer<Gloss> set) {
    private static final String NAMES = " = ";

    void fill(IMenuManager menu) {
        Menus.item(
                menu,
                "Ren&ame…",
                () -> ask("Rename", "What charts call " + field.name() + ". The file stays as it is.", field.label())
                        .ifPresent(label ->
                                set.accept(gloss.withLabel(Optional.of(label).filter(text -> !text.isEmpty())))));
        if (field.type() == FieldType.QUANTITATIVE) {
            Menus.item(
                    menu,
                    "Un&it…",
                    () -> ask("Unit", "The unit of " + field.name() + ", such as kg, % or $.", field.unit())
                            .ifPresent(unit -> set.accept(gloss.withUnit(Optional.of(unit)))));
        }
        Menus.item(menu, "Name &Codes…", this::codes).setEnabled(!field.levels().isEmpty());
        Menus.item(
                menu,
                "&Values That Mean Missing…",
                () -> Widgets.askLines(
                                shell,
                                "Missing values",
                                "The values of " + field.name() + " that stand for none, one on each line.",
                                String.join("\n", gloss.missing()))
                        .ifPresent(text -> set.accept(gloss.withMissing(text.lines()
                                .map(String::strip)
                                .filter(line -> !line.isEmpty())
                                .toList()))));
    }

    private Optional<String> ask(String title, String message, String value) {
        InputDialog dialog = new InputDialog(shell, title, Widgets.plain(message), value, null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    /** The names of codes that no row has now are kept, since next month's file may have them. */
    private void codes() {
        List<String> codes = Stream.concat(
                        field.levels().stream()
                                .map(level ->
                                        level instanceof Double number ? Formats.plain(number) : level.toString()),
                        new TreeSet<>(gloss.levels().keySet()).stream())
                .distinct()
                .toList();
        Widgets.askLines(
                        shell,
                        "Name codes",
                        "After each code of " + field.name() + ", write what charts should call it.",
                        codes.stream()
                                .map(code -> code + NAMES + gloss.levels().getOrDefault(code, ""))
                                .collect(Collectors.joining("\n")))
                .ifPresent(text -> {
                    Map<String, String> names = new HashMap<>();
                    text.lines()
                            .map(String::strip)
                            .forEach(line -> codes.stream()
                                    .filter(code -> line.startsWith(code)
                                            && line.substring(code.length())
                                                    .strip()
                                                    .startsWith("="))
                                    .max(Comparator.comparingInt(String::length))
                                    .ifPresent(code -> names.put(
                                            code,
                                            line.substring(code.length())
                                                    .strip()
                                                    .substring(1)
                                                    .strip())));
                    names.values().removeIf(String::isEmpty);
                    set.accept(gloss.withLevels(names));
                });
    }
}
