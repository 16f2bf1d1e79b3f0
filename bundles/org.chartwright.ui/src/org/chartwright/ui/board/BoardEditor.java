package org.chartwright.ui.board;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.BoardReport;
import org.chartwright.board.Card;
import org.chartwright.board.CardDrawer;
import org.chartwright.board.Sheet;
import org.chartwright.chart.Document;
import org.chartwright.core.DataException;
import org.chartwright.ui.cards.Arrangement;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.cards.CardsEditor;
import org.chartwright.ui.chart.ChartEditor;
import org.chartwright.ui.services.Commands;
import org.chartwright.ui.services.Exports;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.services.Pinboard;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;

/** A board: pages of charts and words. */
public final class BoardEditor extends CardsEditor implements Pinboard {
    private static final int NUDGE = 8;
    private static final int MARGIN = 16;
    private static final double MOST_FITTED = 1.5;
    private static final double LEAST_FITTED = 0.66;

    /** The chart editor of each card that has been opened in one. */
    private final Map<CardModel, Input> opened = new HashMap<>();

    private Optional<BoardKeeper> keeper = Optional.empty();
    private long lastUsed;
    private Optional<PageEdits> edits = Optional.empty();
    private Optional<BoardBar> bar = Optional.empty();

    /** The zoom that last fitted the page. Until the user chooses another, it follows the window. */
    private double fitted = 1;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        try {
            keeper = Optional.of(new BoardKeeper(services(), input()));
        } catch (DataException e) {
            throw new PartInitException(e.getMessage());
        }
    }

    private BoardKeeper keeper() {
        return keeper.orElseThrow();
    }

    @Override
    public long lastUsed() {
        return lastUsed;
    }

    @Override
    protected boolean movesCards() {
        return true;
    }

    @Override
    protected double fittingZoom() {
        Point room = viewer().getControl().getSize();
        Stream<Point> corners = store().board().cardsOn(store().page().get()).stream()
                .map(card -> new Point(card.x() + card.width() + MARGIN, card.y() + card.height() + MARGIN));
        return Stream.concat(
                        corners,
                        Stream.of(new Point(Sheet.PAGE.width(), Sheet.PAGE.height()))
                                .filter(any -> !store().setup().get().pages().isEmpty()))
                .mapToDouble(corner -> Math.min((double) room.x / corner.x, (double) room.y / corner.y))
                .reduce(MOST_FITTED, Math::min);
    }

    private void fit() {
        if (zoom().get() == fitted && viewer().getControl().getSize().x > 0) {
            fitted = Math.max(
                    LEAST_FITTED, store().setup().get().pages().isEmpty() ? Math.min(1, fittingZoom()) : fittingZoom());
            zoom().set(fitted);
        }
    }

    public PageEdits pages() {
        return edits.orElseThrow();
    }

    public BoardData data() {
        return new BoardData(store());
    }

    @Override
    protected void changed() {
        bar.ifPresent(BoardBar::showWarnings);
        super.changed();
    }

    @Override
    protected void create(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        createViewer(page, keeper().stored());
        keeper().watch(store());
        edits = Optional.of(new PageEdits(store()));
        bar = Optional.of(new BoardBar(page, store(), commands()::run, this::fillPageMenu));
        viewer().getControl().moveBelow(null);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(viewer().getControl());
        viewer().getControl().addListener(SWT.Resize, event -> fit());
        store().page().listen(page, commands()::refresh);
        new DocumentCommands(store(), pages()).register(commands(), this::add);
        if (keeper().isRecovered()) {
            setContentDescription("These are unsaved changes from before Chartwright stopped. Save to keep them.");
        }
        keeper().input().listen(() -> {
            setInputWithNotify(keeper().input().get().steered(input().request()));
            setPartName(input().getName());
            setContentDescription("");
            firePropertyChange(PROP_DIRTY);
        });
        store().history().listen(() -> firePropertyChange(PROP_DIRTY));
        viewer().getControl().addListener(SWT.KeyDown, this::key);
        viewer().getControl()
                .addListener(
                        SWT.Traverse,
                        event -> event.doit =
                                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        Commands commands = commands();
        commands.handle(
                "edit",
                () -> current().flatMap(CardModel::figure).isPresent(),
                () -> current().ifPresent(this::open));
        commands.handle("note", () -> true, () -> {
            add(Card.of(Document.Kind.NOTE, "Note"));
            current().ifPresent(this::editWords);
        });
        commands.handle(
                "useAsFilter", () -> current().flatMap(CardModel::figure).isPresent(), this::switchFilter);
        commands.handle(
                "exportBoard",
                () -> !store().cards().get().isEmpty(),
                () -> new Exports(services()).choose(keeper().name(), true).ifPresent(this::exportTo));
        commands.handle(
                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                () -> true,
                () -> select(store().on(store().page().get())));
        commands.handle(
                IWorkbenchCommandConstants.EDIT_DELETE,
                () -> !selected().isEmpty(),
                () -> pages().change("Delete", selected(), card -> Optional.empty()));
        Arrangement.alignments()
                .forEach((name, align) -> commands.handle(name, () -> selected().size() > 1, () -> {
                    Card lead = current().orElseThrow().card().get();
                    store().change("Align", selected(), card -> align.apply(card, lead));
                }));
    }

    @Override
    protected void editWords(CardModel model) {
        if (model.card().get().isLive()) {
            new DocumentCommands(store(), pages())
                    .askWords(
                            model.card().get(),
                            typed -> pages().change("Edit words", List.of(model), card -> Optional.of(typed)));
        } else {
            super.editWords(model);
        }
    }

    @Override
    public void add(Card card) {
        select(List.of(pages().add(card, viewer().getControl().getSize().x)));
    }

    private void fillPageMenu(IMenuManager menu) {
        commands().addTo(menu, "addPage", "renamePage", "pageEarlier", "pageLater", "deletePage", "-", "tidyPage");
    }

    private void switchFilter() {
        current().ifPresent(model -> {
            boolean on = !model.card().get().filtersOthers();
            store().change("Use as filter", List.of(model), card -> card.filteringOthers(on));
            services()
                    .status(
                            on
                                    ? "The marks that you select on this card now filter the other charts of its table. Escape shows all rows again."
                                    : "This card no longer filters the others.");
        });
    }

    /** Arrows go from card to card. With Alt they move the selection, and with Alt and Shift they resize it. */
    private void key(Event event) {
        int dx = event.keyCode == SWT.ARROW_LEFT ? -NUDGE : event.keyCode == SWT.ARROW_RIGHT ? NUDGE : 0;
        int dy = event.keyCode == SWT.ARROW_UP ? -NUDGE : event.keyCode == SWT.ARROW_DOWN ? NUDGE : 0;
        List<CardModel> all = store().on(store().page().get());
        if (event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN) {
            store().page()
                    .set(Math.max(
                            0,
                            Math.min(
                                    store().setup().get().pages().size() - 1,
                                    store().page().get() + (event.keyCode == SWT.PAGE_UP ? -1 : 1))));
        }
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        if (dx == 0 && dy == 0 || all.isEmpty()) {
            return;
        }
        if ((event.stateMask & SWT.ALT) != 0) {
            store().change(
                            "Move or resize",
                            selected(),
                            card -> shift
                                    ? Arrangement.placed(
                                            card, card.x(), card.y(), card.width() + dx, card.height() + dy)
                                    : Arrangement.moved(card, card.x() + dx, card.y() + dy));
        } else {
            CardModel next = all.get(
                    Math.floorMod(current().map(all::indexOf).orElse(-1) + Integer.signum(dx + dy), all.size()));
            select(Stream.concat(selected().stream().filter(model -> shift && model != next), Stream.of(next))
                    .toList());
            reveal(next);
        }
    }

    @Override
    protected void open(CardModel model) {
        Card card = model.card().get();
        if (services()
                        .editors()
                        .open(opened.computeIfAbsent(
                                model, any -> Input.ownChart(card.source().orElseThrow(), card.spec())))
                instanceof ChartEditor editor) {
            editor.link(card, keeper().name(), edited -> {
                if (!viewer().getControl().isDisposed()) {
                    store().change(
                                    "Edit chart",
                                    List.of(model),
                                    own -> own.withSource(edited.source().orElseThrow())
                                            .withSpec(edited.spec()));
                }
            });
        }
    }

    @Override
    protected void fillMenu(IMenuManager menu) {
        commands().addTo(menu, "edit", "retitle", "repair");
        current()
                .filter(model -> model.figure().isPresent())
                .ifPresent(model -> Menus.item(
                        menu,
                        "Use as &Filter",
                        IAction.AS_CHECK_BOX,
                        model.card().get().filtersOthers(),
                        this::switchFilter));
        current()
                .map(model -> model.card().get())
                .filter(card -> card.kind() != Document.Kind.NOTE
                        && !store().setup().get().filters().isEmpty())
                .ifPresent(card -> Menus.item(
                        menu,
                        "&Ignore the Board's Filter",
                        IAction.AS_CHECK_BOX,
                        card.ignoresFilters(),
                        () -> store().change(
                                        "Ignore the filter",
                                        selected(),
                                        own -> own.ignoringFilters(!card.ignoresFilters()))));
        if (!selected().isEmpty()) {
            List<String> names = store().setup().get().pages();
            IMenuManager to = Menus.submenu(menu, "&Move to");
            IntStream.rangeClosed(0, Math.max(1, names.size()))
                    .filter(index -> index != store().page().get())
                    .forEach(index -> Menus.item(
                            to,
                            index < names.size() ? Widgets.plain(BoardBar.name(names, index)) : "A New Page",
                            () -> pages().move(selected(), index)));
        }
        commands()
                .addTo(
                        menu,
                        "export",
                        "copy",
                        "copyNumbers",
                        IWorkbenchCommandConstants.EDIT_DELETE,
                        "-",
                        "addHeading",
                        "addText",
                        "note",
                        "tidyPage",
                        "zoomFit",
                        "exportBoard");
        if (selected().size() > 1) {
            commands()
                    .addTo(
                            menu,
                            "-",
                            "alignLeft",
                            "alignCentre",
                            "alignRight",
                            "alignTop",
                            "alignMiddle",
                            "alignBottom",
                            "matchSize");
        }
    }

    /** Writes the board as it is shown, in the format that the file's name says. */
    public void exportTo(Path file) {
        Board shown = store().shown();
        String title = keeper().name();
        shown.refuseToOverwrite(file);
        new Exports(services())
                .writeBoard(
                        file,
                        monitor -> BoardReport.of(
                                new CardDrawer(services().toolkit(), store().tables(), shown, monitor), title, 2));
    }

    @Override
    protected void cameToTop() {
        lastUsed = System.nanoTime();
        super.cameToTop();
    }

    @Override
    public boolean isDirty() {
        return keeper.filter(BoardKeeper::isDirty).isPresent();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!keeper().save());
    }

    @Override
    public void doSaveAs() {
        keeper().saveAs();
    }

    /** Saves under this name from now on. Returns whether that worked. */
    public boolean saveTo(Path path) {
        return keeper().saveTo(path);
    }

    @Override
    public void dispose() {
        keeper.ifPresent(BoardKeeper::close);
        super.dispose();
    }
}
