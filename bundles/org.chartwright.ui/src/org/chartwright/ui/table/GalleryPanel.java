package org.chartwright.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.ui.Studio;
import org.chartwright.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** The tiles in rows, of which one is selected. Arrow keys move the selection, and Enter opens it. */
final class GalleryPanel {
    private static final int GAP = 10;

    private final Composite content;
    private final Studio studio;
    private final Runnable onSelect;
    private final Runnable onOpen;
    private final Consumer<IMenuManager> menu;
    private final List<TileCanvas> tiles = new ArrayList<>();
    private int selected;

    GalleryPanel(
            Composite parent,
            Studio studio,
            Exploration exploration,
            Runnable onSelect,
            Runnable onOpen,
            Consumer<IMenuManager> menu) {
        this.studio = studio;
        this.onSelect = onSelect;
        this.onOpen = onOpen;
        this.menu = menu;
        content = Widgets.scrolling(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content.getParent());
        content.setLayout(new Flow());
        exploration
                .gallery()
                .listen(
                        content,
                        () -> show(exploration
                                .gallery()
                                .get()
                                .map(Exploration.Gallery::tiles)
                                .orElse(List.of())));
    }

    Optional<Exploration.Tile> selected() {
        return selected < tiles.size() ? Optional.of(tiles.get(selected).tile()) : Optional.empty();
    }

    void setFocus() {
        if (selected >= tiles.size() || !tiles.get(selected).control().setFocus()) {
            content.forceFocus();
        }
    }

    private void show(List<Exploration.Tile> ranked) {
        Optional<ChartSpec> before = selected().map(tile -> tile.chart().chart().spec());
        Control focused = content.getDisplay().getFocusControl();
        boolean hadFocus = focused == content || focused != null && focused.getParent() == content;
        while (tiles.size() > ranked.size()) {
            tiles.remove(tiles.size() - 1).control().dispose();
        }
        while (tiles.size() < ranked.size()) {
            tiles.add(create(tiles.size(), ranked.get(tiles.size())));
        }
        IntStream.range(0, ranked.size()).forEach(i -> tiles.get(i).show(ranked.get(i)));
        Widgets.reflow(content);
        select(Math.max(
                0,
                ranked.stream()
                        .map(tile -> Optional.of(tile.chart().chart().spec()))
                        .toList()
                        .indexOf(before)));
        if (hadFocus) {
            setFocus();
        }
        prepare(0);
    }

    /** One picture at a time, so that the window stays responsive. */
    private void prepare(int index) {
        content.getDisplay().timerExec(1, () -> {
            if (!content.isDisposed() && index < tiles.size()) {
                tiles.get(index).prepare();
                prepare(index + 1);
            }
        });
    }

    private TileCanvas create(int index, Exploration.Tile first) {
        TileCanvas tile = new TileCanvas(content, studio, index + 1, first);
        Control control = tile.control();
        control.addListener(SWT.MouseDown, event -> control.setFocus());
        control.addListener(SWT.FocusIn, event -> select(index));
        control.addListener(SWT.MenuDetect, event -> select(index));
        control.addListener(SWT.MouseDoubleClick, event -> onOpen.run());
        control.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        control.addListener(SWT.KeyDown, event -> {
            int columns = columns(content.getClientArea().width);
            int step = Map.of(
                            SWT.ARROW_LEFT,
                            -1,
                            SWT.ARROW_RIGHT,
                            1,
                            SWT.ARROW_UP,
                            -columns,
                            SWT.ARROW_DOWN,
                            columns,
                            SWT.HOME,
                            -index,
                            SWT.END,
                            tiles.size() - 1 - index)
                    .getOrDefault(event.keyCode, 0);
            if (event.character == SWT.CR) {
                onOpen.run();
            } else if (index + step >= 0 && index + step < tiles.size()) {
                tiles.get(index + step).control().setFocus();
            }
        });
        Widgets.menu(control, menu);
        return tile;
    }

    private void select(int index) {
        selected = index;
        IntStream.range(0, tiles.size()).forEach(i -> tiles.get(i).setSelected(i == index));
        onSelect.run();
    }

    /** Tiles may shrink a little for one more to fit. */
    private static int columns(int width) {
        return Math.max(1, (width - GAP) / (Exploration.THUMBNAIL.width() * 88 / 100 + GAP));
    }

    /** Equal tiles, as many across as fit. */
    @NonNullByDefault({})
    private final class Flow extends Layout {
        private Point tile(int width) {
            int across =
                    Math.max(60, Math.min(Exploration.THUMBNAIL.width() * 5 / 4, (width - GAP) / columns(width) - GAP));
            return new Point(across, tiles.isEmpty() ? 0 : tiles.get(0).heightFor(across));
        }

        @Override
        protected Point computeSize(Composite composite, int width, int height, boolean flush) {
            return new Point(
                    Math.max(0, width),
                    GAP + (tiles.size() + columns(width) - 1) / columns(width) * (tile(width).y + GAP));
        }

        @Override
        protected void layout(Composite composite, boolean flush) {
            int width = composite.getClientArea().width;
            Point size = tile(width);
            for (int i = 0; i < tiles.size(); i++) {
                tiles.get(i)
                        .control()
                        .setBounds(
                                GAP + i % columns(width) * (size.x + GAP),
                                GAP / 2 + i / columns(width) * (size.y + GAP),
                                size.x,
                                size.y);
            }
        }
    }
}
