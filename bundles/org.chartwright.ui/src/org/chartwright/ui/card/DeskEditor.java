package org.chartwright.ui.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.board.Card;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Figure;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Theme;
import org.chartwright.ui.BaseEditor;
import org.chartwright.ui.Focus;
import org.chartwright.ui.Widgets;
import org.chartwright.ui.paint.Pictures;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.FreeformGraphicalRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetPage;

/** What the chart editor and the board editor share: the GEF viewer, undo, properties, tooltips and mark selection. */
public abstract class DeskEditor extends BaseEditor {
    private final GraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final List<PropertySheetPage> sheets = new ArrayList<>();
    private Optional<Desk> desk = Optional.empty();
    private List<Runnable> stops = List.of();
    private Request request = Request.DEFAULT;

    public final Desk desk() {
        return desk.orElseThrow();
    }

    public final GraphicalViewer viewer() {
        return viewer;
    }

    /** Whether cards can be moved. */
    abstract boolean isBoard();

    /** How much the cards are enlarged. */
    double zoom() {
        return 1;
    }

    /** What a double click or Enter does to a card that can be drawn. */
    abstract void open(CardModel model);

    abstract void fillMenu(IMenuManager menu);

    final void createViewer(Composite parent, List<Card> cards) {
        Desk created = new Desk(studio());
        desk = Optional.of(created);
        EditDomain domain = new DefaultEditDomain(this);
        domain.setCommandStack(created.stack());
        // GEF 3.2's accessible parts need a class that JFace no longer has, so the canvas speaks for its selection.
        Control control = Widgets.named(viewer.createControl(parent), this::spoken);
        domain.addViewer(viewer);
        viewer.setRootEditPart(new FreeformGraphicalRootEditPart());
        viewer.setEditPartFactory((context, model) -> model instanceof CardModel card
                ? new CardPart(created, card, this::zoom, this::openOrRepair)
                : new DeskPart(created, isBoard()));
        viewer.setContents(created);
        getSite().setSelectionProvider(viewer);
        viewer.addSelectionChangedListener(event -> changed());
        created.stack().addCommandStackListener(event -> changed());
        created.cards().listen(control, this::watchCards);
        studio().theme().listen(control, this::followTheme);
        control.addListener(SWT.MouseMove, event -> tooltip(control, new Point(event.x, event.y)));
        control.addListener(
                SWT.MouseDown,
                event -> partAt(new Point(event.x, event.y))
                        .ifPresent(part -> part.card().mark().set(part.markAt(new Point(event.x, event.y)))));
        control.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                current().ifPresent(this::openOrRepair);
            }
        });
        Widgets.menu(control, menu -> {
            commands().addTo(menu, IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO, "-");
            current().ifPresent(model -> model.chart().ifPresent(chart -> menu.add(idiomMenu(model, chart))));
            fillMenu(menu);
        });
        handleChartCommands(() -> current().flatMap(CardModel::shown));
        commands().handle(IWorkbenchCommandConstants.EDIT_UNDO, created.stack()::canUndo, created.stack()::undo);
        commands().handle(IWorkbenchCommandConstants.EDIT_REDO, created.stack()::canRedo, created.stack()::redo);
        commands().handle("reload", () -> true, created::reload);
        commands()
                .handle(
                        "repair",
                        () -> current().flatMap(CardModel::broken).isPresent(),
                        () -> current().ifPresent(this::openOrRepair));
        created.load(cards);
        followTheme();
    }

    private String spoken() {
        Map<?, ?> parts = viewer.getEditPartRegistry();
        return current()
                .map(model -> model.selectedMark()
                        .map(mark -> mark.datum().tooltip())
                        .orElseGet(() ->
                                CardPart.class.cast(parts.get(model)).view().description()))
                .orElse(getPartName());
    }

    private void openOrRepair(CardModel model) {
        if (model.broken().isPresent()) {
            Repairs.offer(desk(), model);
        } else {
            open(model);
        }
    }

    private IMenuManager idiomMenu(CardModel model, Chart chart) {
        MenuManager menu = new MenuManager("Chart &Type");
        CardProperties.alternatives(desk(), chart).forEach((type, spec) -> {
            IAction action = Widgets.action(
                    Widgets.plain(type.name()),
                    IAction.AS_RADIO_BUTTON,
                    () -> desk().changeSpec("Change chart type", model, spec));
            action.setChecked(type == chart.type());
            menu.add(action);
        });
        return menu;
    }

    private void followTheme() {
        Theme theme = studio().theme().get();
        IFigure surface = ((FigureCanvas) viewer.getControl()).getViewport();
        surface.setOpaque(true);
        surface.setBackgroundColor(Pictures.colour(theme.background().mix(theme.ink(), 0.06)));
        if (desk().cards().get().stream().anyMatch(model -> model.drawn().get().isPresent())) {
            desk().redraw();
        }
    }

    private void watchCards() {
        stops.forEach(Runnable::run);
        stops = desk().cards().get().stream()
                .flatMap(model -> Stream.of(
                        model.mark().listen(this::changed), model.drawn().listen(() -> drawn(model))))
                .toList();
    }

    /** A card has a new drawing. The Properties view is left alone while a handle is being dragged. */
    private void drawn(CardModel model) {
        if (!model.isPreviewing()) {
            changed();
        }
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
    final List<CardModel> selected() {
        return ((List<?>) viewer.getSelectedEditParts())
                .stream()
                        .filter(CardPart.class::isInstance)
                        .map(part -> CardPart.class.cast(part).card())
                        .toList();
    }

    final Optional<CardModel> current() {
        return selected().stream().reduce((earlier, later) -> later);
    }

    final void select(List<CardModel> models) {
        Map<?, ?> parts = viewer.getEditPartRegistry();
        viewer.setSelection(
                new StructuredSelection(models.stream().map(parts::get).toArray()));
    }

    /** The selection, a card or a drawing has changed. */
    void changed() {
        commands().refresh();
        viewer.getControl().getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        sheets.removeIf(
                sheet -> sheet.getControl() != null && sheet.getControl().isDisposed());
        sheets.stream()
                .filter(sheet -> sheet.getControl() != null)
                .forEach(sheet -> sheet.getControl().getDisplay().asyncExec(() -> {
                    if (!sheet.getControl().isDisposed()) {
                        sheet.selectionChanged(this, viewer.getSelection());
                    }
                }));
        if (isOnTop()) {
            cameToTop();
        }
    }

    @Override
    protected void cameToTop() {
        Optional<Datum> mark = current().flatMap(CardModel::selectedMark).map(Mark::datum);
        // One request for as long as the weights stay, so that the Why view sees no change.
        request = request.weights().equals(studio().weights().get())
                ? request
                : Request.DEFAULT.withWeights(studio().weights().get());
        studio().focus()
                .set(current()
                        .flatMap(CardModel::figure)
                        .map(Figure::chart)
                        .map(chart ->
                                new Focus(this, chart.source(), Optional.of(chart), request, Optional.empty(), mark)));
        mark.ifPresent(datum -> studio().status(datum.tooltip()));
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type != IPropertySheetPage.class) {
            return super.getAdapter(type);
        }
        PropertySheetPage sheet = new PropertySheetPage();
        sheet.setPropertySourceProvider(object ->
                object instanceof CardPart part ? new CardProperties(desk(), part.card(), isBoard()).source() : null);
        sheets.add(sheet);
        return type.cast(sheet);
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
        desk.ifPresent(Desk::dispose);
    }
}
