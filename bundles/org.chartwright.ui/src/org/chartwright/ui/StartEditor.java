package org.chartwright.ui;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Source;
import org.chartwright.ui.table.ImportDialog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The first screen: open a file, a recent one, or an example. */
public final class StartEditor extends BaseEditor {
    private @Nullable Button open;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Editors editors = studio().editors();
        Composite page = Widgets.scrolling(parent);
        GridLayoutFactory.swtDefaults().margins(44, 36).spacing(0, 12).applyTo(page);
        Label title = Widgets.paragraph(page, "Chartwright");
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), page)
                .create(FontDescriptor.createFrom(title.getFont()).setHeight(22).setStyle(SWT.BOLD)));
        Widgets.paragraph(
                page, "Open a table, and see the few charts that are worth looking at. You can also drop a file here.");
        Composite buttons = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(10).applyTo(buttons);
        open = Widgets.button(
                buttons, "&Open a Table or Board…", () -> editors.choose().forEach(editors::open));
        Widgets.button(
                buttons,
                "Open a &Database…",
                () -> ImportDialog.askDatabase(studio()).ifPresent(editors::open));
        Composite lists = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(0, 18)
                .applyTo(lists);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(lists);
        Runnable fill = () -> {
            Widgets.clear(lists);
            list(lists, "Recent", editors.recent().get(), "Files that you open will be listed here.");
            list(lists, "Examples", examples(), "None are installed.");
            Widgets.reflow(page);
        };
        fill.run();
        // Later, since a click on one of the links is what changes the list.
        editors.recent()
                .listen(
                        lists,
                        () -> parent.getDisplay().asyncExec(() -> {
                            if (!lists.isDisposed()) {
                                fill.run();
                            }
                        }));
    }

    private void list(Composite parent, String title, List<Source> sources, String otherwise) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        Widgets.heading(column, title);
        sources.forEach(source -> Widgets.link(
                        column, source.name(), () -> studio().editors().open(source))
                .setToolTipText(Widgets.plain(source.location())));
        if (sources.isEmpty()) {
            Widgets.paragraph(column, otherwise);
        }
    }

    private List<Source> examples() {
        List<String> extensions = studio().toolkit().importers().extensions();
        File[] files = new File(System.getProperty("chartwright.install", ""), "examples")
                .listFiles((folder, name) -> extensions.stream().anyMatch(extension -> name.endsWith("." + extension)));
        return files == null
                ? List.of()
                : Stream.of(files)
                        .sorted()
                        .map(file -> Source.of(file.getPath()))
                        .toList();
    }

    @Override
    protected void cameToTop() {
        studio().focus().set(Optional.empty());
    }

    @Override
    public void setFocus() {
        if (open != null) {
            open.setFocus();
        }
    }
}
