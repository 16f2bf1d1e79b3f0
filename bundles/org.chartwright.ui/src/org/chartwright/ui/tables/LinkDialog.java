package org.chartwright.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Names;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Asks for the two tables of a link and their columns, of which there may be two pairs. */
final class LinkDialog extends Dialog {
    private static final String NONE = "(none)";

    private final List<DataModel.Member> tables;
    private final List<DataModel.Member> ends;
    private final List<Combo> columns = new ArrayList<>();
    private Optional<Link> link = Optional.empty();

    private LinkDialog(Shell shell, List<DataModel.Member> tables, DataModel.Member from, DataModel.Member to) {
        super(shell);
        this.tables = tables;
        ends = new ArrayList<>(List.of(from, to));
    }

    static Optional<Link> ask(Shell shell, List<DataModel.Member> tables, DataModel.Member from, DataModel.Member to) {
        LinkDialog dialog = new LinkDialog(shell, tables, from, to);
        return dialog.open() == OK ? dialog.link : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add a link");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = Widgets.grid(area, 4, 0, 0);
        List<String> names = tables.stream().map(DataModel.Member::name).toList();
        List<String> labels = List.of("&Table", "&Looks up");
        for (int end = 0; end < 2; end++) {
            int side = end;
            Combo table = Widgets.choice(form, labels.get(end), names, index -> {
                ends.set(side, tables.get(index));
                fill();
            });
            table.select(tables.indexOf(ends.get(end)));
            GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).applyTo(table);
        }
        for (String label : List.of("&Column", "&Equals", "&And column", "Also e&quals")) {
            Combo column = Widgets.choice(form, label, List.of(), index -> {});
            GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).applyTo(column);
            columns.add(column);
        }
        fill();
        return area;
    }

    /** It starts with a column that both have, or else with one that is named like the other table. */
    private void fill() {
        List<List<String>> names = ends.stream()
                .map(table -> table.columns().stream().map(Column::name).toList())
                .toList();
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i)
                    .setItems(Stream.concat(Stream.of(NONE).limit(i / 2), names.get(i % 2).stream())
                            .toArray(String[]::new));
            columns.get(i).select(0);
        }
        String target = ends.get(1).name().toLowerCase(Locale.ROOT);
        names.get(0).stream()
                .filter(name -> !name.equalsIgnoreCase("id"))
                .filter(name -> names.get(1).stream().anyMatch(name::equalsIgnoreCase)
                        || Names.words(name).stream().limit(1).anyMatch(target::startsWith))
                .findFirst()
                .ifPresent(name -> {
                    columns.get(0).setText(name);
                    names.get(1).stream()
                            .filter(name::equalsIgnoreCase)
                            .findFirst()
                            .ifPresent(columns.get(1)::setText);
                });
    }

    @Override
    protected void okPressed() {
        int pairs = columns.get(2).getSelectionIndex() > 0 && columns.get(3).getSelectionIndex() > 0 ? 2 : 1;
        link = Optional.of(new Link(
                ends.get(0).name(),
                IntStream.range(0, pairs)
                        .mapToObj(pair -> columns.get(2 * pair).getText())
                        .toList(),
                ends.get(1).name(),
                IntStream.range(0, pairs)
                        .mapToObj(pair -> columns.get(2 * pair + 1).getText())
                        .toList()));
        super.okPressed();
    }
}
