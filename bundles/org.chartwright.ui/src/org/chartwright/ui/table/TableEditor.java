package org.chartwright.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.scene.Size;
import org.chartwright.ui.BaseEditor;
import org.chartwright.ui.Focus;
import org.chartwright.ui.Input;
import org.chartwright.ui.Shown;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The gallery of one table. */
public final class TableEditor extends BaseEditor {
    private Optional<Exploration> exploration = Optional.empty();
    private Optional<GalleryPanel> gallery = Optional.empty();

    public Exploration exploration() {
        return exploration.orElseThrow();
    }

    /** The selected chart. */
    public Optional<Exploration.Tile> selected() {
        return gallery.flatMap(GalleryPanel::selected);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Exploration explored = new Exploration(studio(), input());
        exploration = Optional.of(explored);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        new SteeringBar(page, studio(), explored, this::askImportOptions);
        gallery = Optional.of(new GalleryPanel(
                page,
                studio(),
                explored,
                this::selectionChanged,
                this::edit,
                menu -> commands().addTo(menu, "edit", "pin", "export", "copy", "-", "more", "dismiss")));
        handleCommands(explored);
        explored.loaded().listen(page, this::selectionChanged);
        studio().theme().listen(page, explored::refresh);
        studio().weights().listen(page, explored::refresh);
        explored.refresh();
    }

    private void handleCommands(Exploration explored) {
        handleChartCommands(this::shown);
        BooleanSupplier any = () -> selected().isPresent();
        commands().handle("edit", any, this::edit);
        commands()
                .handle("more", any, () -> explored.steer(request -> request.withLiked(withSelected(request.liked()))));
        commands()
                .handle(
                        "dismiss",
                        any,
                        () -> explored.steer(request -> request.withDismissed(withSelected(request.dismissed()))));
        commands()
                .handle(
                        "resetSteering",
                        () -> !explored.request().liked().isEmpty()
                                || !explored.request().dismissed().isEmpty(),
                        () -> explored.steer(
                                request -> request.withLiked(List.of()).withDismissed(List.of())));
        commands().handle("importOptions", () -> true, this::askImportOptions);
        commands().handle("reload", () -> true, explored::reload);
    }

    private List<ChartSpec> withSelected(List<ChartSpec> specs) {
        return Stream.concat(specs.stream(), shown().map(Shown::spec).stream())
                .distinct()
                .toList();
    }

    private Optional<Shown> shown() {
        return selected()
                .map(tile -> new Shown(
                        tile.chart().chart().source(), tile.chart().chart().spec(), tile.title(), Size.DEFAULT));
    }

    private void edit() {
        shown().ifPresent(chart ->
                studio().editors().open(Input.chart(chart.table().source(), chart.spec(), chart.title())));
    }

    private void askImportOptions() {
        ImportDialog.ask(studio(), exploration().source()).ifPresent(exploration()::setSource);
    }

    private void selectionChanged() {
        commands().refresh();
        if (isOnTop()) {
            cameToTop();
        }
    }

    @Override
    protected void cameToTop() {
        exploration.ifPresent(explored -> {
            if (!studio().exploration().get().equals(exploration)) {
                studio().exploration().set(exploration);
            }
            Optional<Exploration.Gallery> ranked = explored.gallery().get();
            studio().focus()
                    .set(ranked.map(Exploration.Gallery::table)
                            .or(() -> explored.loaded().get().map(Exploration.Loaded::table))
                            .map(table -> new Focus(
                                    this,
                                    table,
                                    selected().map(tile -> tile.chart().chart()),
                                    ranked.map(Exploration.Gallery::request).orElse(explored.request()),
                                    ranked.map(Exploration.Gallery::ranking),
                                    Optional.empty())));
        });
    }

    @Override
    public void setFocus() {
        gallery.ifPresent(GalleryPanel::setFocus);
    }

    @Override
    public void dispose() {
        if (studio().exploration().get().equals(exploration)) {
            studio().exploration().set(Optional.empty());
        }
        super.dispose();
        exploration.ifPresent(Exploration::dispose);
    }
}
