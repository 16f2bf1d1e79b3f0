package org.chartwright.ui.fields;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Table;
import org.chartwright.data.calendar.NamedPeriods;
import org.chartwright.ui.rows.Subset;
import org.chartwright.ui.services.Focus;
import org.chartwright.ui.services.Subject;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks which rows to keep: by ticks for categories and years, and by a range for numbers and times. */
public final class FilterDialog extends Dialog {
    private static final int WIDTH = 340;

    private final Table table;
    private final Field field;
    private final List<Condition> before;
    private final Map<Filter.Test, Text> bounds = new EnumMap<>(Filter.Test.class);
    private Optional<ValueTicks> ticks = Optional.empty();
    private List<Condition> answer = List.of();
    private Optional<Condition> period = Optional.empty();

    private FilterDialog(Shell parent, Table table, Field field, List<Condition> before) {
        super(parent);
        this.table = table;
        this.field = field;
        this.before = before;
    }

    /** Changes the filters on one field, starting from those that it has. */
    public static void edit(Shell shell, Focus focus, String name) {
        Subject subject = focus.subject();
        edit(
                shell,
                focus.table(),
                subject.edits().map(edits -> edits.spec().formulas()).orElse(List.of()),
                name,
                subject.filters(),
                subject::setFilters);
    }

    /** The same among any filters, all of which are then passed on. */
    public static void edit(
            Shell shell,
            Table table,
            List<Formula> formulas,
            String name,
            List<Condition> filters,
            Consumer<List<Condition>> onChange) {
        Map<Boolean, List<Condition>> own = filters.stream()
                .collect(
                        Collectors.partitioningBy(condition -> condition.field().equals(name)));
        // All values are offered, also those that a filter hides now.
        new BackgroundJob(
                        shell.getDisplay(),
                        problem -> MessageDialog.openError(shell, "Filter rows", Widgets.plain(problem)))
                .run(
                        "Reading " + name,
                        monitor -> {
                            Table all = table.reinterpret(table.source().withConditions(List.of()), monitor)
                                    .orElse(table)
                                    .derive(formulas, monitor);
                            return Map.entry(all, ValueTicks.values(all, all.field(name), monitor));
                        },
                        found -> {
                            FilterDialog dialog = new FilterDialog(
                                    shell, found.getKey(), found.getKey().field(name), own.get(true));
                            dialog.ticks = Optional.of(found.getValue())
                                    .filter(values -> values.size() > 1 || dialog.field.kind() == Column.Kind.TEXT)
                                    .map(values -> new ValueTicks(
                                            name,
                                            values,
                                            own.get(true).stream()
                                                    .filter(condition -> !dialog.isRelative(condition))
                                                    .toList()));
                            if (dialog.open() == OK) {
                                onChange.accept(Subset.joined(own.get(false), dialog.answer));
                            }
                        });
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Filter by " + field.name());
        Composite area = (Composite) super.createDialogArea(parent);
        if (field.type() == FieldType.TEMPORAL) {
            offerPeriods(area);
        }
        ticks.ifPresent(list -> list.create(area));
        if (field.kind() != Column.Kind.TEXT && (field.kind() == Column.Kind.TIME || ticks.isEmpty())) {
            DoubleFunction<String> shown = value -> Double.isNaN(value)
                    ? ""
                    : field.kind() == Column.Kind.TIME ? field.notation().iso(value) : Formats.plain(value);
            bounds.put(Filter.Test.AT_LEAST, Widgets.box(area, "&From", shown.apply(field.min())));
            bounds.put(Filter.Test.AT_MOST, Widgets.box(area, "&To", shown.apply(field.max())));
            before.stream()
                    .filter(old -> bounds.containsKey(old.test()))
                    .forEach(old -> bounds.get(old.test()).setText(old.values().get(0)));
        }
        GridDataFactory.fillDefaults().hint(WIDTH, 0).applyTo(new Label(area, SWT.NONE));
        return area;
    }

    private boolean isRelative(Condition condition) {
        return field.type() == FieldType.TEMPORAL
                && condition.test() == Filter.Test.IN
                && condition.values().size() == 1
                && NamedPeriods.isRelative(condition);
    }

    /** Periods that go by the data's last date, and so move on with it. */
    private void offerPeriods(Composite area) {
        period = before.stream().filter(this::isRelative).findFirst();
        List<String> names = Stream.of(
                        List.of("Any time"),
                        NamedPeriods.usual(field),
                        period.map(Condition::values).orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        Combo choice = Widgets.choice(
                area,
                "&Period",
                names,
                index -> period = index == 0
                        ? Optional.empty()
                        : Optional.of(new Condition(field.name(), Filter.Test.IN, List.of(names.get(index)))));
        choice.select(period.map(own -> names.indexOf(own.values().get(0))).orElse(0));
        GridDataFactory.fillDefaults().applyTo(choice);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        try {
            answer = Stream.concat(
                            Stream.concat(period.stream(), ticks.flatMap(ValueTicks::condition).stream()),
                            bounds.entrySet().stream()
                                    .filter(bound -> !bound.getValue().getText().isBlank())
                                    .map(bound -> new Condition(
                                            field.name(),
                                            bound.getKey(),
                                            List.of(bound.getValue().getText().strip()))))
                    .toList();
            answer.forEach(condition -> condition.on(table));
            super.okPressed();
        } catch (UsageException e) {
            MessageDialog.openError(getShell(), "Filter rows", Widgets.plain(Messages.of(e)));
        }
    }
}
