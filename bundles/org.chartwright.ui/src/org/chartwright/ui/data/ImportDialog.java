package org.chartwright.ui.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.Several;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.services.TablePool;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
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

    private ImportDialog(Services services, Source source, List<Importers.Setting> settings) {
        super(services.shell());

        this.source = source;
        this.settings = settings;
        lease = services.tables().lease();
    }

    /** The source with the options that the user settled on. */
    public static Optional<Source> ask(Services services, Source source) {
        ImportDialog dialog = new ImportDialog(
                services,
                source,
                Stream.concat(
                                // Links are edited in the diagram, and the steps of cleaning have their own list.
                                services.toolkit().importers().settings(source).stream()
                                        .filter(setting -> !List.of(Several.JOIN, CleaningStep.UNDO)
                                                .contains(setting.name())),
                                Stream.of(new Importers.Setting(
                                                "format",
                                                "How to read it, if its name does not say",
                                                services.toolkit().importers().ids()))
                                        .filter(any -> source.isFile()))
                        .toList());
        try {
            return dialog.open() == OK ? Optional.of(dialog.source) : Optional.empty();
        } finally {
            // Long enough for the editor to take over the rows that the preview read.
            services.display().timerExec(3000, dialog.lease::close);
        }
    }

    public static Optional<Source> askDatabase(Services services) {
        List<String> prefixes = services.toolkit().importers().prefixes();
        InputDialog dialog = new InputDialog(
                services.shell(),
                "Open a database",
                "The database's URL, such as jdbc:postgresql://localhost/shop",
                "",
                url -> !Source.of(url.strip()).isFile() && prefixes.stream().anyMatch(url.strip()::startsWith)
                        ? null
                        : "");
        return dialog.open() == OK
                ? ask(services, Source.of(dialog.getValue().strip()).withoutSecrets())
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
        Composite steps = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2).applyTo(steps);
        GridDataFactory.fillDefaults().applyTo(steps);
        Text notes = Widgets.named(
                new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER),
                () -> "Notes on the import");
        GridDataFactory.fillDefaults().hint(760, 76).applyTo(notes);
        RowsPanel rows = new RowsPanel(area, notes::setText);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 300).applyTo(rows.control());
        BackgroundJob job = new BackgroundJob(area.getDisplay(), message -> {
            notes.setText(message.replace(Messages.IMPORT_OPTIONS, ""));
            rows.clear();
        });
        area.addListener(SWT.Dispose, event -> job.drop());
        Runnable preview = () -> preview(job, notes, rows, steps);
        // A server is asked only on request, since half a user's name would be a failed login.
        Runnable typed = source.isFile() ? new Delay(area, TYPING_MILLIS, preview) : () -> {};
        settings.forEach(setting -> option(form, setting, typed));
        if (source.isFile()) {
            preview.run();
        } else {
            GridDataFactory.swtDefaults().span(2, 1).applyTo(Widgets.button(form, "&Preview", preview));
            notes.setText(
                    "Give the user, and a schema, a table or a query. The password is asked for when it is needed.");
        }
        return area;
    }

    private void option(Composite form, Importers.Setting setting, Runnable onChange) {
        String name = Messages.label(setting.name());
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

    /**
     * A box for each step that was taken or is turned off. One that is there stays, so that it can be turned on again.
     */
    private void offer(Composite steps, List<CleaningStep> found, Runnable onChange) {
        found.stream()
                .distinct()
                .filter(step -> Stream.of(steps.getChildren()).noneMatch(box -> box.getData() == step))
                .forEach(step -> {
                    Button box = new Button(steps, SWT.CHECK);
                    box.setData(step);
                    box.setText(step.summary());
                    box.setSelection(!CleaningStep.undone(source).contains(step));
                    box.addListener(SWT.Selection, event -> {
                        Set<CleaningStep> undone = CleaningStep.undone(source);
                        if (!undone.remove(step)) {
                            undone.add(step);
                        }
                        source = CleaningStep.without(
                                new Source(source.location(), source.options(), Map.of(), List.of()), undone);
                        onChange.run();
                    });
                    box.requestLayout();
                });
    }

    private void preview(BackgroundJob job, Text notes, RowsPanel rows, Composite steps) {
        Runnable again = () -> preview(job, notes, rows, steps);
        offer(steps, List.copyOf(CleaningStep.undone(source)), again);
        Source wanted = source;
        notes.setText("Reading…");
        job.run("Previewing " + wanted.name(), monitor -> lease.open(wanted, monitor), table -> {
            notes.setText(Stream.concat(
                            Stream.of(Formats.count(table.rows(), "row") + " and "
                                    + Formats.count(table.fields().size(), "field") + "."),
                            table.notes().stream()
                                    .map(note -> Messages.plain(note).replace(Messages.IMPORT_OPTIONS, "")))
                    .collect(Collectors.joining("\n")));
            rows.show(table, List.of(), count -> {});
            offer(
                    steps,
                    CleaningStep.takenOn(table).stream()
                            .map(CleaningStep.Taken::step)
                            .toList(),
                    again);
            lease.keepOnly(table);
        });
    }
}
