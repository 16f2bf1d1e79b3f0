package org.chartwright.ui.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.ui.Latest;
import org.chartwright.ui.Studio;
import org.chartwright.ui.TablePool;
import org.chartwright.ui.Widgets;
import org.chartwright.ui.views.RowsPanel;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A preview of a table beside its importer's options. It is read again as they change. */
public final class ImportDialog extends Dialog {
    private static final int TYPING_MILLIS = 500;

    private final List<Importers.Setting> settings;
    private final TablePool.Lease lease;
    private Source source;

    private ImportDialog(Studio studio, Source source, List<Importers.Setting> settings) {
        super(studio.shell());

        this.source = source;
        this.settings = settings;
        lease = studio.tables().lease();
    }

    /** The source with the options that the user settled on. */
    public static Optional<Source> ask(Studio studio, Source source) {
        ImportDialog dialog =
                new ImportDialog(studio, source, studio.toolkit().importers().settings(source));
        try {
            return dialog.open() == OK ? Optional.of(dialog.source) : Optional.empty();
        } finally {
            // Long enough for the editor to take over the rows that the preview read.
            studio.display().timerExec(3000, dialog.lease::close);
        }
    }

    public static Optional<Source> askDatabase(Studio studio) {
        List<String> prefixes = studio.toolkit().importers().prefixes();
        InputDialog dialog = new InputDialog(
                studio.shell(),
                "Open a database",
                "The database's URL, such as jdbc:postgresql://localhost/shop",
                "",
                url -> !Source.of(url.strip()).isFile() && prefixes.stream().anyMatch(url.strip()::startsWith)
                        ? null
                        : "");
        return dialog.open() == OK
                ? ask(studio, Source.of(dialog.getValue().strip()).withoutSecrets())
                : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell()
                .setText("Import options for "
                        + (source.isFile()
                                ? source.name()
                                : source.withoutSecrets().location()));
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(10, 6).applyTo(form);
        GridDataFactory.fillDefaults().applyTo(form);
        Text notes = Widgets.named(
                new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER),
                () -> "Notes on the import");
        GridDataFactory.fillDefaults().hint(760, 76).applyTo(notes);
        RowsPanel rows = new RowsPanel(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 300).applyTo(rows.control());
        Latest job = new Latest(area.getDisplay(), message -> {
            notes.setText(message);
            rows.clear();
        });
        area.addListener(SWT.Dispose, event -> job.drop());
        Runnable preview = () -> {
            if (!area.isDisposed()) {
                preview(job, notes, rows);
            }
        };
        settings.forEach(
                setting -> option(form, setting, () -> area.getDisplay().timerExec(TYPING_MILLIS, preview)));
        preview.run();
        return area;
    }

    private void option(Composite form, Importers.Setting setting, Runnable onChange) {
        String name = Formats.capitalise(setting.name().replace('-', ' '));
        new Label(form, SWT.NONE).setText(name);
        Combo box = Widgets.named(new Combo(form, SWT.DROP_DOWN), () -> name + ". " + setting.description());
        GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(box);
        String unset = source.isFile() ? "automatic" : "";
        box.setItems(Stream.concat(Stream.of(unset), setting.choices().stream()).toArray(String[]::new));
        box.setText(source.option(setting.name()).orElse(unset));
        box.setToolTipText(Widgets.plain(setting.description()));
        box.addListener(SWT.Modify, event -> {
            // Other options give other columns, of which the user has said nothing yet.
            source = new Source(source.location(), source.options(), Map.of(), List.of())
                    .withOption(setting.name(), box.getText().equals(unset) ? "" : box.getText());
            onChange.run();
        });
    }

    private void preview(Latest job, Text notes, RowsPanel rows) {
        Source wanted = source;
        notes.setText("Reading…");
        job.run("Previewing " + wanted.name(), monitor -> lease.open(wanted, monitor), table -> {
            notes.setText(Stream.concat(
                            Stream.of(Formats.count(table.rows(), "row") + " and "
                                    + Formats.count(table.fields().size(), "field") + "."),
                            table.notes().stream())
                    .collect(Collectors.joining("\n")));
            rows.show(table, List.of(), count -> {});
            lease.keepOnly(table);
        });
    }
}
