package org.chartwright.ui.cards;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.chart.Figure;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Theme;
import org.chartwright.ui.compose.Composer;
import org.chartwright.ui.compose.Requests;
import org.chartwright.ui.paint.Pictures;
import org.chartwright.ui.rows.Subset;
import org.chartwright.ui.services.BaseEditor;
import org.chartwright.ui.services.Commands;
import org.chartwright.ui.services.Focus;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Watched;
import org.chartwright.ui.support.Widgets;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.FreeformGraphicalRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * What the chart editor and the board editor share: the GEF viewer, undo, zoom, tooltips and the selection of marks.
 */
public abstract class CardsEditor extends BaseEditor {
    private static final double ZOOM_STEP = 1.25;
    private static final double MOST_ZOOM = 4;

    private final GraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final Watched<Double> zoom = new Watched<>(1.0);
    private Optional<CardStore> store = Optional.empty();
    private List<Runnable> stops = List.of();

    public final CardStore store() {
        return store.orElseThrow();
    }

    public final GraphicalViewer viewer() {
        return viewer;
    }

    /** How much the cards are enlarged. */
    public final Watched<Double> zoom() {
        return zoom;
    }

    protected abstract boolean movesCards();

    /** The zoom at which all is in sight. */
    protected abstract double fittingZoom();

    /** What a double click or Enter does to a chart that can be drawn. */
    protected abstract void open(CardModel model);

    protected abstract void fillMenu(IMenuManager menu);

    protected final void createViewer(Composite parent, Board board) {
        CardStore created = new CardStore(services(), movesCards());
        store = Optional.of(created);
        created.request().set(input().request());
        EditDomain domain = new DefaultEditDomain(this);
        domain.setCommandStack(created.history().stack());
        // GEF 3.2's accessible parts need a class that JFace no longer has, so the canvas speaks for its selection.
        Control control = Widgets.named(viewer.createControl(parent), this::spoken);
        domain.addViewer(viewer);
        viewer.setRootEditPart(new FreeformGraphicalRootEditPart());
        viewer.setEditPartFactory(
                (context, model) -> model instanceof CardModel card ? new CardPart(this, card) : new SurfacePart(this));
        viewer.setContents(created);
        getSite().setSelectionProvider(viewer);
        viewer.addSelectionChangedListener(event -> changed());
        created.history().listen(this::changed);
        created.request().listen(control, () -> {
            input().steered(created.request().get());
            changed();
        });
        created.cards().listen(control, this::watchCards);
        services().theme().listen(control, this::followTheme);
        control.addListener(SWT.MouseMove, event -> tooltip(control, new Point(event.x, event.y)));
        control.addListener(SWT.MouseDown, this::press);
        control.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                current().ifPresent(this::openOrRepair);
            } else if (event.keyCode == SWT.ESC) {
                created.cards().get().forEach(model -> model.marks().set(CardModel.Marks.NONE));
            }
        });
        control.addListener(SWT.MouseVerticalWheel, event -> {
            if (event.stateMask == SWT.MOD1) {
                setZoom(zoom.get() * Math.pow(ZOOM_STEP, Integer.signum(event.count)));
            }
        });
        Menus.context(control, menu -> {
            if (markActions().isPresent()) {
                commands()
                        .addTo(
                                menu,
                                Stream.concat(MarkActions.NAMES.stream(), Stream.of("-"))
                                        .toArray(String[]::new));
            }
            fillMenu(menu);
        });
        handleCommands(created);
        created.load(board);
        followTheme();
    }

    private void handleCommands(CardStore created) {
        handleChartCommands(() -> current().flatMap(CardModel::shown));
        handleUndo(created.history());
        Commands commands = commands();
        commands.handle("reload", () -> true, created::reload);
        commands.handle(
                "repair",
                () -> current().flatMap(CardModel::fault).isPresent(),
                () -> current().ifPresent(model -> Repairs.offer(created, model)));
        commands.handle(
                "retitle",
                () -> current()
                        .filter(model -> model.figure().isPresent()
                                || !model.card().get().isChart())
                        .isPresent(),
                () -> current().ifPresent(this::editWords));
        commands.handle(
                "swapAxes",
                () -> current().flatMap(CardModel::figure).isPresent(),
                () -> current().ifPresent(model -> model.subject().edit("Swap axes", Composer::swapped)));
        commands.handle("zoomIn", () -> zoom.get() < MOST_ZOOM, () -> setZoom(zoom.get() * ZOOM_STEP));
        commands.handle("zoomOut", () -> zoom.get() > leastZoom(), () -> setZoom(zoom.get() / ZOOM_STEP));
        commands.handle("zoomFit", () -> true, () -> setZoom(fittingZoom()));
        MarkActions.NAMES.forEach(
                name -> commands.handle(name, () -> markActions().isPresent(), () -> runOnMarks(name)));
    }

    private Optional<MarkActions> markActions() {
        return current().flatMap(model -> MarkActions.of(services(), model));
    }

    /** Runs one of {@link MarkActions#NAMES}. */
    protected final void runOnMarks(String name) {
        markActions().ifPresent(actions -> actions.run(name));
    }

    private double leastZoom() {
        return movesCards() ? 1 / MOST_ZOOM / 2 : 1;
    }

    private void setZoom(double wanted) {
        zoom.set(Math.max(leastZoom(), Math.min(MOST_ZOOM, Math.abs(wanted - 1) < 0.01 ? 1 : wanted)));
        commands().refresh();
    }

    /** A click selects one mark, Ctrl adds one, and the menu's button keeps a selection that it hits. */
    private void press(Event event) {
        viewer.getControl().setToolTipText(null);
        partAt(new Point(event.x, event.y)).ifPresent(part -> {
            List<Integer> before = part.card().marks().get().indices();
            List<Integer> hit =
                    part.markAt(new Point(event.x, event.y)).stream().boxed().toList();
            if (event.button == 1 || !before.containsAll(hit)) {
                boolean adds = (event.stateMask & SWT.MOD1) != 0;
                part.card()
                        .marks()
                        .set(new CardModel.Marks(
                                !adds
                                        ? hit
                                        : before.containsAll(hit)
                                                ? before.stream()
                                                        .filter(index -> !hit.contains(index))
                                                        .toList()
                                                : Subset.joined(before, hit),
                                false));
            }
        });
    }

    private CardPart part(CardModel model) {
        return (CardPart) viewer.getEditPartRegistry().get(model);
    }

    /** Scrolls to a card. */
    protected final void reveal(CardModel model) {
        turnTo(model);
        viewer.flush();
        viewer.reveal(part(model));
    }

    private void turnTo(CardModel model) {
        if (model.card().get().page() != store().page().get()) {
            store().page().set(model.card().get().page());
        }
    }

    /** Starts to edit a note, or a chart's title, in place. */
    protected void editWords(CardModel model) {
        reveal(model);
        new WordsInPlace(store(), part(model)).edit(box -> true);
    }

    private String spoken() {
        return current()
                .map(model -> model.selection()
                        .map(Datum::tooltip)
                        .orElseGet(() -> part(model).view().description()))
                .orElse(getPartName());
    }

    final void openOrRepair(CardModel model) {
        if (model.broken().isPresent()) {
            Repairs.offer(store(), model);
        } else if (model.card().get().isChart()) {
            open(model);
        } else {
            editWords(model);
        }
    }

    private void followTheme() {
        Theme theme = services().theme().get();
        IFigure surface = ((FigureCanvas) viewer.getControl()).getViewport();
        surface.setOpaque(true);
        surface.setBackgroundColor(Pictures.colour(theme.background().mix(theme.ink(), 0.06)));
        if (store().cards().get().stream().anyMatch(model -> model.drawn().get().isPresent())) {
            store().draw(true);
        }
    }

    /** The views are left alone while a handle is being dragged. */
    private void watchCards() {
        stops.forEach(Runnable::run);
        stops = store().cards().get().stream()
                .flatMap(model -> Stream.of(
                        model.marks().listen(() -> {
                            store().draw(false);
                            changed();
                        }),
                        model.drawn().listen(() -> {
                            if (!model.isPreviewing()) {
                                changed();
                            }
                        })))
                .toList();
    }

    private Optional<CardPart> partAt(Point at) {
        return viewer.findHandleAt(at) == null && viewer.findObjectAt(at) instanceof CardPart part
                ? Optional.of(part)
                : Optional.empty();
    }

    /** The native tooltip, which follows the desktop's theme. */
    private void tooltip(Control control, Point at) {
        String text = partAt(at)
                .flatMap(part -> part.card()
                        .figure()
                        .flatMap(figure -> part.markAt(at).stream()
                                .mapToObj(figure.scene().marks()::get)
                                .findFirst()))
                .map(mark -> Widgets.plain(mark.datum().tooltip()))
                .orElse("");
        if (!text.equals(Objects.toString(control.getToolTipText(), ""))) {
            control.setToolTipText(text.isEmpty() ? null : text);
        }
    }

    /** The selected cards, the one selected last at the end. */
    protected final List<CardModel> selected() {
        return ((List<?>) viewer.getSelectedEditParts())
                .stream()
                        .filter(CardPart.class::isInstance)
                        .map(part -> CardPart.class.cast(part).card())
                        .toList();
    }

    protected final Optional<CardModel> current() {
        return selected().stream().reduce((earlier, later) -> later);
    }

    public final void select(List<CardModel> models) {
        models.stream().findFirst().ifPresent(this::turnTo);
        viewer.setSelection(new StructuredSelection(models.stream()
                .filter(store().on(store().page().get())::contains)
                .map(this::part)
                .toArray()));
    }

    /** The selection, a card or a drawing has changed. */
    @Override
    protected void changed() {

        viewer.getControl().getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        super.changed();
    }

    @Override
    protected void follow() {
        Request request = store().request().get();
        if (!request.weights().equals(services().weights().get())) {
            store().request().set(request.withWeights(services().weights().get()));
            return;
        }
        services()
                .focus()
                .set(current()
                        .flatMap(model -> model.table()
                                .map(table -> new Focus(
                                        this,
                                        model.subject(),
                                        table,
                                        model.figure().map(Figure::chart),
                                        Requests.fitted(request, table),
                                        Optional.empty(),
                                        model.exactSelection()))));
    }

    @Override
    public void setFocus() {
        if (viewer.getControl() != null) {
            viewer.getControl().setFocus();
        }
    }

    @Override
    public void dispose() {
        stops.forEach(Runnable::run);
        super.dispose();
        store.ifPresent(CardStore::dispose);
    }
}
