package org.chartwright.ui.board;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chartwright.board.Drawn;
import org.chartwright.data.Condition;
import org.chartwright.data.Formats;
import org.chartwright.scene.Typeface;
import org.chartwright.ui.cards.CardStore;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Over a board: its pages, what can be added to it, its filter, and what its owner should look at. */
final class BoardBar {
    private static final int MOST_WARNINGS = 3;
    private static final int WIDEST_NAME = 160;

    /** With more pages than these, a page without a name shows only its number. */
    private static final int FEW_PAGES = 4;

    private final CardStore store;
    private final ToolBar pages;
    private final Link actions;
    private final Label warnings;

    /** @param run runs a command by its short name */
    BoardBar(Composite parent, CardStore store, Consumer<String> run, Consumer<IMenuManager> pageMenu) {
        this.store = store;
        Composite row = Widgets.grid(parent, 2, 4, 2);
        pages = Widgets.named(new ToolBar(row, SWT.FLAT), () -> "Pages");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(pages);
        Menus.context(pages, pageMenu);
        actions = Widgets.named(new Link(row, SWT.NONE), () -> "Board");
        actions.addListener(SWT.Selection, event -> run.accept(event.text));
        GridDataFactory.swtDefaults().applyTo(actions);
        warnings = Widgets.named(Widgets.paragraph(row, ""), () -> "Warnings");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(6, 0)
                .applyTo(warnings);
        store.page().listen(row, this::showPages);
        store.setup().listen(row, this::showPages);
        showPages();
        showWarnings();
    }

    static String name(List<String> names, int page) {
        return page >= names.size() || names.get(page).isEmpty() ? "Page " + (page + 1) : names.get(page);
    }

    private void showPages() {
        List<String> names = store.setup().get().pages();
        while (pages.getItemCount() > names.size()) {
            pages.getItem(pages.getItemCount() - 1).dispose();
        }
        while (pages.getItemCount() < names.size()) {
            int index = pages.getItemCount();
            ToolItem item = new ToolItem(pages, SWT.RADIO);
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    store.page().set(index);
                }
            });
        }
        for (int i = 0; i < names.size(); i++) {
            pages.getItem(i)
                    .setText(
                            names.size() > FEW_PAGES && i != store.page().get()
                                    ? String.valueOf(i + 1)
                                    : Widgets.plain(Typeface.LABEL.shorten(name(names, i), WIDEST_NAME)));
            pages.getItem(i).setSelection(i == store.page().get());
        }
        int filters = store.setup().get().filters().size();
        actions.setText("Add "
                + String.join(
                        ", ",
                        Widgets.anchor("addPage", "page"),
                        Widgets.anchor("addHeading", "heading"),
                        Widgets.anchor("addText", "text"))
                + "     "
                + String.join(
                        "   ",
                        Widgets.anchor("filterBoard", filters == 0 ? "Filter…" : Formats.count(filters, "filter")),
                        Widgets.anchor("boardTheme", "Theme…"),
                        Widgets.anchor("replaceData", "Replace Data…"),
                        Widgets.anchor("exportBoard", "Export…"))
                + " ");
        actions.setToolTipText(
                filters == 0
                        ? ""
                        : "The board shows only rows where "
                                + Widgets.plain(Formats.list(store.setup().get().filters().stream()
                                        .map(Condition::toString)
                                        .toList())));
        pages.requestLayout();
    }

    /** Those of all pages. */
    void showWarnings() {
        List<String> names = store.setup().get().pages();
        Set<String> said = new HashSet<>();
        List<String> all = store.cards().get().stream()
                .flatMap(model -> Stream.concat(
                                model.warnings().stream(), model.broken().map(Drawn.Broken::message).stream())
                        .filter(said::add)
                        .map(warning -> (names.size() > 1
                                        ? name(names, model.card().get().page()) + ": "
                                        : "")
                                + Messages.plain(warning)))
                .toList();
        String text = String.join("\n", all.subList(0, Math.min(all.size(), MOST_WARNINGS)))
                + (all.size() > MOST_WARNINGS ? "\nAnd " + (all.size() - MOST_WARNINGS) + " more." : "");
        if (!Widgets.plain(text).equals(warnings.getText())) {
            warnings.setText(Widgets.plain(text));
            warnings.requestLayout();
        }
        Widgets.show(warnings, !all.isEmpty());
    }
}
