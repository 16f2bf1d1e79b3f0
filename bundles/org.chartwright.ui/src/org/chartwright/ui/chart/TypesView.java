package org.chartwright.ui.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.chartwright.board.WordCard;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Document;
import org.chartwright.scene.Scene;
import org.chartwright.ui.compose.ChartEdits;
import org.chartwright.ui.compose.Composer;
import org.chartwright.ui.compose.TypeChoices;
import org.chartwright.ui.paint.Tile;
import org.chartwright.ui.paint.TileGrid;
import org.chartwright.ui.services.Focus;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.services.TablePool;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Every chart type as a picture of the current chart, the best first. One that does not fit is faded, and says why. */
public final class TypesView extends ViewPart {
    private static final TileGrid.Form FORM = new TileGrid.Form(300, 0, 4, true);
    private static final int SETTLE_MILLIS = 60;

    private record Entry(TypeChoices.Choice choice, Tile tile) {}

    private final Map<List<?>, Optional<Scene>> specimens = new ConcurrentHashMap<>();
    private List<Entry> entries = List.of();
    private Object shownFor = "";
    private Runnable focus = () -> {};

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Services services = Services.of(getSite());
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite top = Widgets.grid(page, 1, 10, 8);
        Widgets.paragraph(top, "Open a chart, or select one on a board, to change its type.");
        Composite content = Widgets.scrolling(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(content.getParent());
        TileGrid grid =
                new TileGrid(content, services.pictures(), FORM, index -> choose(services, entries.get(index).choice));
        focus = grid::setFocus;
        BackgroundJob job = new BackgroundJob(parent.getDisplay(), services::status);
        TablePool.Lease lease = services.tables().lease();
        page.addListener(SWT.Dispose, event -> {
            job.drop();
            lease.close();
        });
        Runnable update = new Delay(page, SETTLE_MILLIS, () -> {
            Optional<Focus> current =
                    services.focus().get().filter(own -> own.subject().edits().isPresent() && page.isVisible());
            Object key = current.<Object>map(own -> List.of(
                            own.table(),
                            own.subject().edits().orElseThrow().spec(),
                            services.theme().get()))
                    .orElse("");
            Widgets.show(top, current.isEmpty());
            if (!key.equals(shownFor)) {
                shownFor = key;
                ChartSpec spec = current.flatMap(own -> own.subject().edits())
                        .map(ChartEdits::spec)
                        .orElse(ChartEdits.BLANK);
                job.run(
                        "",
                        monitor -> current.map(own -> entries(
                                        services,
                                        new Composer(services.toolkit(), own.table(), own.request(), monitor),
                                        spec,
                                        lease))
                                .orElse(List.of()),
                        found -> {
                            entries = found;
                            grid.show(
                                    found.stream().map(Entry::tile).toList(),
                                    found.stream()
                                            .map(entry -> entry.choice.type().id())
                                            .toList()
                                            .indexOf(spec.idiom()));
                        });
            }
        });
        services.focus().listen(page, update);
        Stream.of(top, content).forEach(part -> part.addListener(SWT.Paint, event -> update.run()));
        update.run();
    }

    private List<Entry> entries(Services services, Composer composer, ChartSpec spec, TablePool.Lease lease) {
        return new TypeChoices(composer)
                .of(spec).stream()
                        .flatMap(choice -> choice
                                .spec()
                                .map(own -> composer.sketch(services.onScreen(own), Tile.SKETCH))
                                .or(() -> specimens.computeIfAbsent(
                                        List.of(choice.type(), services.theme().get()),
                                        key -> Specimens.of(services, choice.type(), lease, composer.monitor())))
                                .or(() -> Optional.of(WordCard.of(
                                        Document.Kind.NOTE,
                                        "",
                                        Tile.SKETCH.width(),
                                        Tile.SKETCH.height(),
                                        services.theme().get())))
                                .map(scene -> new Entry(
                                        choice,
                                        Tile.sketch(
                                                scene,
                                                choice.type().name() + ".",
                                                Messages.plain(
                                                        choice.why().isEmpty()
                                                                ? choice.type().description()
                                                                : choice.why()),
                                                choice.spec().isEmpty()
                                                        || !choice.why().isEmpty())))
                                .stream())
                        .toList();
    }

    /** A type that is advised against can still be chosen. */
    private static void choose(Services services, TypeChoices.Choice choice) {
        if (choice.spec().isEmpty() && choice.unfinished().isEmpty()) {
            services.status(choice.type().name() + ": " + choice.why());
        }
        choice.spec()
                .or(() -> choice.unfinished()
                        .flatMap(spec -> choice.fileOption()
                                .flatMap(option -> OptionFiles.choose(
                                                services.shell(), option.name(), option.extensions())
                                        .map(file -> spec.withOption(option.name(), file)))))
                .ifPresent(spec -> services.focus()
                        .get()
                        .flatMap(own -> own.subject().edits())
                        .ifPresent(edits -> edits.edit("Change chart type", (composer, before) -> spec)));
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
