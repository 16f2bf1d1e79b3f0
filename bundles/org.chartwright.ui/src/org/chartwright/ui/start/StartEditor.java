package org.chartwright.ui.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Source;
import org.chartwright.ui.data.ImportDialog;
import org.chartwright.ui.data.PastedTables;
import org.chartwright.ui.paint.Tile;
import org.chartwright.ui.paint.TileGrid;
import org.chartwright.ui.services.BaseEditor;
import org.chartwright.ui.services.Editors;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Watched;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The first screen: open a file, a recent one, or an example. */
public final class StartEditor extends BaseEditor {
    private static final TileGrid.Form FORM = new TileGrid.Form(280, 0.62, 3, true);

    private @Nullable Button open;

    @Override
    protected void create(Composite parent) {
        Editors editors = services().editors();
        Composite page = Widgets.scrolling(parent);
        GridLayoutFactory.fillDefaults().margins(20, 18).spacing(0, 4).applyTo(page);
        Composite top = Widgets.grid(page, 1, 8, 0);
        Label title = Widgets.paragraph(top, "Chartwright");
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), page)
                .create(FontDescriptor.createFrom(title.getFont()).setHeight(22).setStyle(SWT.BOLD)));
        Widgets.paragraph(
                top, "Open a table, and see the few charts that are worth looking at. You can also drop a file here.");
        Composite buttons = Widgets.grid(top, 4, 0, 6);
        open = Widgets.button(
                buttons, "&Open a Table or Board…", () -> editors.choose().forEach(editors::open));
        Widgets.button(
                buttons,
                "Open a Fo&lder…",
                () -> editors.chooseFolder("Open a folder of tables").ifPresent(editors::open));
        Widgets.button(
                buttons,
                "Open a &Database…",
                () -> ImportDialog.askDatabase(services()).ifPresent(editors::open));
        Widgets.button(buttons, "&Paste a Table", () -> PastedTables.open(services()));
        commands().handle(IWorkbenchCommandConstants.EDIT_PASTE, () -> true, () -> PastedTables.open(services()));
        recent(top, page);
        examples(top, page);
    }

    private void recent(Composite top, Composite page) {
        Watched<List<Source>> recent = services().editors().recent();
        Link links = Widgets.named(new Link(top, SWT.NONE), () -> "Recent files");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(links);
        links.addListener(
                SWT.Selection, event -> services().editors().open(recent.get().get(Integer.parseInt(event.text))));
        Runnable fill = () -> {
            links.setText(IntStream.range(0, recent.get().size())
                    .mapToObj(i -> Widgets.anchor(
                            String.valueOf(i), recent.get().get(i).name()))
                    .collect(Collectors.joining("    ", "Recent:  ", "")));
            Widgets.show(links, !recent.get().isEmpty());
            Widgets.reflow(page);
        };
        recent.listen(links, new Delay(links, 1, fill));
        fill.run();
    }

    /** Their pictures come one by one, and only while the page is on top. */
    private void examples(Composite top, Composite page) {
        List<Examples.Example> examples = Examples.installed();
        Widgets.heading(top, examples.isEmpty() ? "" : "Examples");
        Composite content = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(content);
        TileGrid grid = new TileGrid(
                content,
                services().pictures(),
                FORM,
                index -> services().editors().open(examples.get(index).source()));
        BackgroundJob job = new BackgroundJob(page.getDisplay(), services()::status);
        content.addListener(SWT.Dispose, event -> job.drop());
        List<Tile> drawn = new ArrayList<>();
        Runnable show = () -> {
            grid.show(
                    Stream.concat(
                                    drawn.stream(),
                                    examples.stream().skip(drawn.size()).map(example -> example.bare(services())))
                            .toList(),
                    -1);
            Widgets.reflow(page);
            content.redraw();
        };
        content.addListener(SWT.Paint, event -> {
            if (!job.isBusy() && drawn.size() < examples.size()) {
                Examples.Example next = examples.get(drawn.size());
                job.run("", monitor -> next.tile(services(), monitor), tile -> {
                    drawn.add(tile);
                    show.run();
                });
            }
        });
        services().theme().listen(content, () -> {
            job.drop();
            drawn.clear();
            show.run();
        });
        show.run();
    }

    @Override
    protected void cameToTop() {
        services().focus().set(Optional.empty());
    }

    @Override
    public void setFocus() {
        if (open != null) {
            open.setFocus();
        }
    }
}
