package org.chartwright.ui.chart;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.board.Setup;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.Json;
import org.chartwright.scene.Typeface;
import org.chartwright.ui.cards.Arrangement;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.cards.CardsEditor;
import org.chartwright.ui.cards.MarkActions;
import org.chartwright.ui.compose.Composer;
import org.chartwright.ui.fields.FieldDrag;
import org.chartwright.ui.rows.Breadcrumb;
import org.chartwright.ui.rows.Subset;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;

/** One chart with its shelves. Its edits come back after a restart; to keep it for good, pin or export it. */
public final class ChartEditor extends CardsEditor {
    private static final int RESIZE_MILLIS = 40;
    private static final List<String> ON_MARKS =
            List.of("Keep only", "Exclude", "Charts of these rows", "Why is this different?", "Rows");

    private Runnable update = () -> {};
    private Consumer<Card> onEdit = card -> {};

    public CardModel model() {
        return store().cards().get().get(0);
    }

    @Override
    protected boolean movesCards() {
        return false;
    }

    @Override
    protected double fittingZoom() {
        return 1;
    }

    @Override
    protected void create(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Shelves shelves = new Shelves(page, services());
        Breadcrumb breadcrumb =
                new Breadcrumb(page, conditions -> model().subject().setFilters(conditions));
        Composite bar = Widgets.grid(page, 2, 10, 4);
        Link marks = Widgets.named(new Link(bar, SWT.NONE), () -> "Selected marks");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, marks.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(marks);
        marks.addListener(SWT.Selection, event -> runOnMarks(event.text));
        Widgets.link(bar, "Swap axes", () -> model().subject().edit("Swap axes", Composer::swapped));
        createViewer(
                page,
                new Board(
                        List.of(Card.chart(input().source(), ChartSpec.fromJson(Json.child(input().state(), "spec")))),
                        Setup.NONE,
                        new JsonObject()));
        Control canvas = viewer().getControl();
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
        Suggestions suggestions = new Suggestions(page, services(), model());
        Runnable fit = new Delay(canvas, RESIZE_MILLIS, this::fit);
        canvas.addListener(SWT.Resize, event -> fit.run());
        canvas.addListener(SWT.KeyDown, this::stepMark);
        FieldDrag.to(canvas, name -> model().subject().pick(name, true));
        store().history().listen(() -> onEdit.accept(model().card().get()));
        update = new Delay(page, 1, () -> {
            CardModel model = model();
            Stream.of(bar, canvas).forEach(part -> Widgets.show(part, !model.isBlank()));
            marks.setText(
                    model.subset().isEmpty()
                            ? "Click a mark, or drag over several, to look inside."
                            : IntStream.range(0, ON_MARKS.size())
                                    .mapToObj(i -> Widgets.anchor(MarkActions.NAMES.get(i), ON_MARKS.get(i)))
                                    .collect(Collectors.joining("    ")));
            model.table().ifPresent(table -> breadcrumb.show(model.subject().filters(), table, ""));
            shelves.show(model);
            suggestions.follow();
        });
        select(List.of(model()));
    }

    /** Takes over a board's card, and tells of each edit from now on. */
    public void link(Card card, String board, Consumer<Card> listener) {
        onEdit = any -> {};
        store().change(
                        "Take the card",
                        List.of(model()),
                        own -> own.withSource(card.source().orElseThrow()).withSpec(card.spec()));
        onEdit = listener;
        setContentDescription("Changes also go to its card on " + board + ".");
    }

    /** The size is the window's doing and no edit, so undo must not bring an old one back. */
    private void fit() {
        Point room = viewer().getControl().getSize();
        Card card = model().card().get();
        Card fitted = Arrangement.placed(card, 0, 0, room.x, room.y);
        if (room.x > 0 && !fitted.equals(card)) {
            model().set(fitted);
        }
    }

    /** With Shift the selection grows. */
    private void stepMark(Event key) {
        int step = Map.of(SWT.ARROW_RIGHT, 1, SWT.ARROW_DOWN, 1, SWT.ARROW_LEFT, -1, SWT.ARROW_UP, -1)
                .getOrDefault(key.keyCode, 0);
        int count =
                model().figure().map(figure -> figure.scene().marks().size()).orElse(0);
        List<Integer> before = model().marks().get().indices();
        if (step != 0 && count > 0) {
            List<Integer> next = List.of(Math.floorMod(
                    (before.isEmpty() ? step > 0 ? -1 : 0 : before.get(before.size() - 1)) + step, count));
            model().marks()
                    .set(new CardModel.Marks(key.stateMask == SWT.SHIFT ? Subset.joined(before, next) : next, false));
        }
    }

    @Override
    protected void changed() {
        if (selected().isEmpty()) {
            select(List.of(model()));
            return;
        }
        fit();
        input().with(model().subject().source())
                .state()
                .add("spec", Json.child(model().card().get().json(), "spec"));
        model().figure()
                .ifPresent(figure ->
                        setPartName(Typeface.LABEL.shorten(figure.scene().title(), 200)));
        update.run();
        super.changed();
    }

    @Override
    public void dispose() {
        services().editors().closing(input());
        super.dispose();
    }

    @Override
    protected void cameToTop() {
        super.cameToTop();
        services().reveal(Services.TYPES, Services.FORMAT);
    }

    @Override
    protected void open(CardModel model) {
        services().show(Services.FORMAT, IWorkbenchPage.VIEW_VISIBLE);
    }

    @Override
    protected void fillMenu(IMenuManager menu) {
        commands()
                .addTo(
                        menu,
                        "swapAxes",
                        "retitle",
                        "-",
                        "pin",
                        "export",
                        "copy",
                        "copyNumbers",
                        "-",
                        "zoomIn",
                        "zoomOut",
                        "zoomFit");
    }
}
