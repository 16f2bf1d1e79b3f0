package org.chartwright.ui.fields;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;

/** Shows what a field's numbers were taken to mean, and lets the user say otherwise. */
record QuantityMenu(Table table, Field field, Consumer<UnaryOperator<Quantity.Stated>> change) {
    private static final int MOST_FIELDS = 40;

    void fill(IMenuManager menu) {
        Quantity quantity = field.quantity();
        Menus.radios(
                menu,
                Stream.of(Quantity.Kind.values()).filter(this::isPossible).toList(),
                QuantityMenu::label,
                quantity.kind(),
                kind -> change.accept(said -> said.withKind(kind)));
        menu.add(new Separator());
        IMenuManager grain = Menus.submenu(menu, "&Counts Once for Each");
        IMenuManager within = Menus.submenu(menu, "Only &Within Each");
        for (String name : groupings()) {
            boolean parent = quantity.grain().contains(name);
            Menus.item(
                    grain,
                    Widgets.plain(name),
                    IAction.AS_CHECK_BOX,
                    parent,
                    () -> change.accept(said -> said.withGrain(Stream.concat(quantity.grain().stream(), Stream.of(name))
                            .filter(other -> !parent || !other.equals(name))
                            .toList())));
            boolean unit =
                    quantity.within().filter(own -> own.field().equals(name)).isPresent();
            Menus.item(
                    within,
                    Widgets.plain(name),
                    IAction.AS_CHECK_BOX,
                    unit,
                    () -> change.accept(said -> said.withWithin(unit ? "" : name)));
        }
        boolean missing =
                quantity.notData().stream().anyMatch(rows -> rows.kept().field().equals(field.name()));
        Menus.item(
                menu,
                "&Zero Means Not Measured",
                IAction.AS_CHECK_BOX,
                missing,
                () -> change.accept(said -> said.withZerosMissing(!missing)));
        menu.add(new Separator());
        Menus.item(menu, Widgets.plain("Since " + quantity.reason()), () -> {}).setEnabled(false);
    }

    /** A stock needs a time, and a ratio its two parts. One that was overruled comes back with Reset to Inferred. */
    private boolean isPossible(Quantity.Kind kind) {
        return kind == Quantity.Kind.STOCK
                ? field.quantity().time().isPresent()
                : kind != Quantity.Kind.RATIO || field.quantity().ratio().isPresent();
    }

    private List<String> groupings() {
        return table.fields().stream()
                .filter(other -> other.type() != FieldType.QUANTITATIVE
                        && other.type() != FieldType.TEXT
                        && other.formula().isEmpty())
                .map(Field::name)
                .limit(MOST_FIELDS)
                .toList();
    }

    private static String label(Quantity.Kind kind) {
        return switch (kind) {
            case AMOUNT -> "Amount: adds up";
            case STOCK -> "Stock: adds up, but not over time";
            case RATIO -> "Ratio: one sum over another";
            case LEVEL -> "Level: is averaged";
            case CODE -> "Code: is only a label";
        };
    }
}
