package org.chartwright.ui.card;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.chartwright.board.Card;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.core.Json;
import org.chartwright.scene.Typeface;
import org.chartwright.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;

/** One chart that fills the editor. Its edits come back after a restart; to keep it for good, pin or export it. */
public final class ChartEditor extends DeskEditor {
    private static final double ZOOM_STEP = 1.25;
    private static final double MAX_ZOOM = 4;

    private double zoom = 1;
    private Optional<Combo> idioms = Optional.empty();
    private List<ChartSpec> alternatives = List.of();

    public CardModel model() {
        return desk().cards().get().get(0);
    }

    @Override
    boolean isBoard() {
        return false;
    }

    @Override
    double zoom() {
        return zoom;
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite bar = new Composite(page, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 6)
                .spacing(10, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        idioms = Optional.of(Widgets.choice(
                bar,
                "Chart type",
                List.of(),
                i -> desk().changeSpec("Change chart type", model(), alternatives.get(i))));
        GridDataFactory.swtDefaults().hint(210, SWT.DEFAULT).applyTo(idioms.get());
        Widgets.link(bar, "Title and options…", () -> open(model()));
        createViewer(
                page, List.of(Card.chart(input().source(), ChartSpec.fromJson(Json.child(input().state(), "spec")))));
        Control canvas = viewer().getControl();
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        Runnable fit = this::fit;
        canvas.addListener(SWT.Resize, event -> canvas.getDisplay().timerExec(40, fit));
        canvas.addListener(
                SWT.KeyDown,
                event -> stepMark(
                        Map.of(SWT.ARROW_RIGHT, 1, SWT.ARROW_DOWN, 1, SWT.ARROW_LEFT, -1, SWT.ARROW_UP, -1)
                                .getOrDefault(event.keyCode, 0),
                        event.keyCode == SWT.ESC));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if (event.stateMask == SWT.MOD1) {
                setZoom(zoom * Math.pow(ZOOM_STEP, Integer.signum(event.count)));
            }
        });
        commands().handle("zoomIn", () -> zoom < MAX_ZOOM, () -> setZoom(zoom * ZOOM_STEP));
        commands().handle("zoomOut", () -> zoom > 1, () -> setZoom(zoom / ZOOM_STEP));
        commands().handle("zoomFit", () -> zoom > 1, () -> setZoom(1));
        select(List.of(model()));
    }

    /** The size is the window's doing and no edit, so undo must not bring an old one back. */
    private void fit() {
        if (!viewer().getControl().isDisposed()) {
            Point room = viewer().getControl().getSize();
            Card card = model().card().get();
            Card fitted = Arrangement.placed(card, 0, 0, room.x, room.y);
            if (!fitted.equals(card)) {
                model().set(fitted);
            }
        }
    }

    private void setZoom(double wanted) {
        zoom = Math.max(1, Math.min(MAX_ZOOM, wanted < 1.01 ? 1 : wanted));
        model().card().set(model().card().get());
        commands().refresh();
    }

    private void stepMark(int step, boolean clear) {
        int count =
                model().figure().map(figure -> figure.scene().marks().size()).orElse(0);
        if (clear || step != 0 && count > 0) {
            model().mark()
                    .set(
                            clear
                                    ? OptionalInt.empty()
                                    : OptionalInt.of(Math.floorMod(
                                            model().mark().get().orElse(step > 0 ? -1 : 0) + step, count)));
        }
    }

    @Override
    void changed() {
        if (selected().isEmpty()) {
            select(List.of(model()));
            return;
        }
        if (viewer().getControl().getSize().x > 0) {
            fit();
        }
        input().with(model().card().get().source().orElseThrow())
                .state()
                .add("spec", Json.child(model().card().get().json(), "spec"));
        model().figure()
                .ifPresent(figure ->
                        setPartName(Typeface.LABEL.shorten(figure.scene().title(), 200)));
        model().chart()
                .ifPresent(chart -> idioms.ifPresent(combo -> {
                    Map<IdiomType, ChartSpec> specs = CardProperties.alternatives(desk(), chart);
                    String[] names =
                            specs.keySet().stream().map(IdiomType::name).toArray(String[]::new);
                    alternatives = List.copyOf(specs.values());
                    if (!Arrays.equals(names, combo.getItems())) {
                        combo.setItems(names);
                    }
                    combo.select(List.copyOf(specs.keySet()).indexOf(chart.type()));
                }));
        super.changed();
    }

    @Override
    void open(CardModel model) {
        try {
            getSite().getPage().showView(IPageLayout.ID_PROP_SHEET);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    void fillMenu(IMenuManager menu) {
        commands().addTo(menu, "pin", "export", "copy", "-", "zoomIn", "zoomOut", "zoomFit");
    }
}
