package org.chartwright.ui.gallery;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Brief;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.recommend.internal.taste.Taste;
import org.chartwright.scene.Size;
import org.chartwright.ui.data.ImportDialog;
import org.chartwright.ui.paint.Tile;
import org.chartwright.ui.paint.TileGrid;
import org.chartwright.ui.rows.Subset;
import org.chartwright.ui.rows.WhyQuestion;
import org.chartwright.ui.services.BaseEditor;
import org.chartwright.ui.services.BriefChooser;
import org.chartwright.ui.services.Focus;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.services.ShownChart;
import org.chartwright.ui.support.Widgets;
import org.chartwright.ui.tables.TablesDiagram;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The gallery of one table. */
public final class TableEditor extends BaseEditor {
    private static final double ASPECT = (double) Gallery.THUMBNAIL.height() / Gallery.THUMBNAIL.width();

    private Optional<Exploration> exploration = Optional.empty();
    private Optional<TileGrid> grid = Optional.empty();
    private Optional<TablesDiagram> diagram = Optional.empty();
    private List<Gallery.Pictured> tiles = List.of();

    /** Each choice of a chart counts once, however often it is made. */
    private final Set<Map.Entry<Taste.Choice, ChartSpec>> learnt = new HashSet<>();

    public Exploration exploration() {
        return exploration.orElseThrow();
    }

    public TablesDiagram tables() {
        return diagram.orElseThrow();
    }

    /** The selected chart. */
    public Optional<Gallery.Pictured> selected() {
        return grid.map(own -> own.selected().get())
                .filter(index -> index >= 0 && index < tiles.size())
                .map(tiles::get);
    }

    @Override
    protected void create(Composite parent) {
        Exploration explored = new Exploration(services(), input());
        exploration = Optional.of(explored);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        new SteeringBar(page, services(), explored, this::askImportOptions);
        TablesDiagram tables = new TablesDiagram(page, services(), explored);
        diagram = Optional.of(tables);
        explored.loaded().listen(page, () -> explored.loaded().get().ifPresent(tables::show));
        HeadlineStrip headlines =
                new HeadlineStrip(page, services(), tile -> open(shown(tile)), tile -> pin(shown(tile)));
        explored.gallery()
                .listen(
                        page,
                        () -> headlines.show(
                                explored.gallery().get().map(Gallery::headlines).orElse(List.of())));
        Composite content = Widgets.scrolling(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(content.getParent());
        TileGrid tileGrid = new TileGrid(content, services().pictures(), form(), index -> edit());
        grid = Optional.of(tileGrid);
        tileGrid.setMenu(
                menu -> commands().addTo(menu, "edit", "pin", "export", "copy", "copyNumbers", "-", "more", "dismiss"));
        handleCommands(explored);
        tileGrid.selected().listen(page, this::changed);
        explored.gallery().listen(page, () -> show(tileGrid));
        explored.loaded().listen(page, this::changed);
        explored.history().listen(this::changed);
        services().theme().listen(page, explored::refresh);
        services().weights().listen(page, explored::refresh);
        services().taste().settings().listen(page, explored::refresh);
        explored.refresh();
    }

    private TileGrid.Form form() {
        return exploration().isAnswer()
                ? new TileGrid.Form(Gallery.LARGE.width(), ASPECT, 0, false)
                : new TileGrid.Form(Gallery.THUMBNAIL.width(), ASPECT, 2, false);
    }

    private void show(TileGrid tileGrid) {
        setPartName(exploration()
                .why()
                .map(WhyQuestion::name)
                .orElseGet(() -> exploration().source().conditions().isEmpty()
                        ? exploration().source().name()
                        : input().getName()));
        Optional<ChartSpec> before = selected().map(tile -> tile.chart().chart().spec());
        tiles = exploration().gallery().get().map(Gallery::tiles).orElse(List.of());
        tileGrid.setForm(form());
        tileGrid.show(
                IntStream.range(0, tiles.size())
                        .mapToObj(i -> Tile.of(
                                tiles.get(i).scene(),
                                i + 1 + ".",
                                tiles.get(i).chart().finding().isEmpty()
                                        ? tiles.get(i).scene().title()
                                        : tiles.get(i).chart().finding()))
                        .toList(),
                Math.max(
                        0,
                        tiles.stream()
                                .map(tile -> Optional.of(tile.chart().chart().spec()))
                                .toList()
                                .indexOf(before)));
    }

    private void handleCommands(Exploration explored) {
        handleChartCommands(this::shown);
        handleUndo(explored.history());
        BooleanSupplier ranked = () -> selected().isPresent() && !explored.isAnswer();
        commands().handle("edit", () -> selected().isPresent(), this::edit);
        commands().handle("more", ranked, () -> {
            kept();
            explored.steer(request -> request.withLiked(withSelected(request.liked())));
        });
        commands().handle("dismiss", ranked, () -> {
            learn(Taste.Choice.DISMISSED);
            explored.steer(request -> request.withDismissed(withSelected(request.dismissed())));
        });
        commands().handle("showMore", explored::hasMore, explored::showMore);
        commands()
                .handle(
                        "resetSteering",
                        () -> !explored.request().liked().isEmpty()
                                || !explored.request().dismissed().isEmpty(),
                        () -> explored.steer(
                                request -> request.withLiked(List.of()).withDismissed(List.of())));
        commands()
                .handle(
                        "loadBrief",
                        () -> explored.loaded().get().isPresent(),
                        () -> BriefChooser.choose(services().shell(), explored.source(), false)
                                .ifPresent(this::loadBrief));
        commands()
                .handle(
                        "clearBrief",
                        () -> !explored.source().brief().equals(Brief.NONE),
                        () -> explored.changeBrief(brief -> Brief.NONE));
        commands().handle("importOptions", () -> true, this::askImportOptions);
        commands().handle("reload", () -> true, explored::reload);
    }

    private List<ChartSpec> withSelected(List<ChartSpec> specs) {
        return Subset.joined(specs, shown().map(ShownChart::spec).stream().toList());
    }

    private Optional<ShownChart> shown() {
        return selected().map(TableEditor::shown);
    }

    private static ShownChart shown(Gallery.Pictured tile) {
        return new ShownChart(
                tile.chart().chart().source(),
                tile.chart().chart().spec(),
                tile.scene().title(),
                Size.DEFAULT);
    }

    @Override
    protected void kept() {
        learn(Taste.Choice.KEPT);
    }

    private void learn(Taste.Choice choice) {
        selected()
                .map(Gallery.Pictured::chart)
                .filter(chart -> !exploration().isAnswer()
                        && learnt.add(Map.entry(choice, chart.chart().spec())))
                .ifPresent(chart -> services()
                        .taste()
                        .learn(
                                choice,
                                chart,
                                tiles.stream().map(Gallery.Pictured::chart).toList()));
    }

    private void edit() {
        learn(Taste.Choice.EDITED);
        shown().ifPresent(this::open);
    }

    private void open(ShownChart chart) {
        services().editors().open(Input.chart(exploration().source(), chart.spec(), chart.title()));
    }

    /** Puts a file's brief in the place of the present one. Its types may need the table to be imported anew. */
    public void loadBrief(Path file) {
        exploration().follow("Reading the brief", (table, monitor) -> {
            try (Table briefed = services()
                    .toolkit()
                    .importers()
                    .open(table.source().withBrief(Brief.NONE).withOption(Source.BRIEF, file.toString()), monitor)) {
                return briefed;
            }
        });
    }

    private void askImportOptions() {
        ImportDialog.ask(services(), exploration().source()).ifPresent(exploration()::setSource);
    }

    @Override
    protected void reopened(Source source) {
        exploration().setSource(source);
    }

    @Override
    protected void cameToTop() {
        super.cameToTop();
        services().reveal(Services.WHY);
    }

    @Override
    protected void follow() {
        exploration.ifPresent(explored -> {
            Optional<Gallery> ranked = explored.gallery()
                    .get()
                    .filter(own -> explored.loaded().get().equals(Optional.of(own.table())));
            services()
                    .focus()
                    .set(explored.loaded()
                            .get()
                            .map(table -> new Focus(
                                    this,
                                    explored,
                                    table,
                                    ranked.flatMap(any -> selected())
                                            .map(tile -> tile.chart().chart()),
                                    ranked.map(Gallery::request).orElse(explored.request()),
                                    ranked.flatMap(Gallery::ranking),
                                    Optional.empty())));
        });
    }

    @Override
    public void setFocus() {
        grid.ifPresent(TileGrid::setFocus);
    }

    @Override
    public void dispose() {
        super.dispose();
        exploration.ifPresent(Exploration::dispose);
    }
}
