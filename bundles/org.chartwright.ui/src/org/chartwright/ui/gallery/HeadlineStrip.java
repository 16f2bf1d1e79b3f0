package org.chartwright.ui.gallery;

import java.util.List;
import java.util.function.Consumer;
import org.chartwright.ui.paint.Tile;
import org.chartwright.ui.paint.TileGrid;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A table's headline figures, in one row above its charts. */
final class HeadlineStrip {
    private static final TileGrid.Form FORM =
            new TileGrid.Form(190, (double) Gallery.HEADLINE.height() / Gallery.HEADLINE.width(), 0, true);

    private final Composite row;
    private final TileGrid grid;
    private List<Gallery.Pictured> shown = List.of();

    HeadlineStrip(
            Composite parent, Services services, Consumer<Gallery.Pictured> open, Consumer<Gallery.Pictured> pin) {
        row = Widgets.grid(parent, 2, 0, 0);
        Composite content = new Composite(row, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(content);
        grid = new TileGrid(content, services.pictures(), FORM, index -> open.accept(shown.get(index)));
        grid.setMenu(menu -> Menus.item(
                menu,
                "&Pin to Board",
                () -> pin.accept(shown.get(grid.selected().get()))));
        GridDataFactory.swtDefaults()
                .hint(64, SWT.DEFAULT)
                .applyTo(Widgets.link(row, "Pin these", () -> shown.forEach(pin)));
        Widgets.show(row, false);
    }

    void show(List<Gallery.Pictured> headlines) {
        shown = headlines;
        Widgets.show(row, !headlines.isEmpty());
        grid.show(headlines.stream().map(own -> Tile.of(own.scene(), "", "")).toList(), -1);
        row.requestLayout();
    }
}
