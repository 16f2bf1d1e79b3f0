package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Charts.build;
import static org.chartwright.ui.tests.Charts.chart;
import static org.chartwright.ui.tests.Charts.groupBy;
import static org.chartwright.ui.tests.Charts.tooltips;
import static org.chartwright.ui.tests.Controls.choose;
import static org.chartwright.ui.tests.Controls.click;
import static org.chartwright.ui.tests.Controls.drag;
import static org.chartwright.ui.tests.Controls.link;
import static org.chartwright.ui.tests.Controls.named;
import static org.chartwright.ui.tests.Controls.tick;
import static org.chartwright.ui.tests.Controls.type;
import static org.chartwright.ui.tests.Robot.click;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.pointAt;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.scene;
import static org.chartwright.ui.tests.Robot.services;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.chart.ChartEditor;
import org.chartwright.ui.services.Services;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Looking inside a chart, and at its rows. */
@ExtendWith({Robot.class, Tidiness.class, SlowJobs.class})
class DiggingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openTheShop() throws IOException {
        open(Shop.write(folder));
    }

    @Test
    void excludingTwoCellsLeavesTheOthersOfTheirRowsAndColumns() {
        ChartEditor editor = build("Profit", "Sub-Category");
        choose("Colour", "Market");
        List<String> before = scene(editor.model()).marks().stream()
                .map(mark -> mark.datum().tooltip())
                .toList();
        List<Integer> two = Stream.of("Tables\nMarket: Asia", "Chairs\nMarket: Africa")
                .map(cell -> before.indexOf(before.stream()
                        .filter(text -> text.contains(cell))
                        .findFirst()
                        .orElseThrow()))
                .toList();
        run(() -> editor.model().marks().set(new CardModel.Marks(two, false)));
        run(() -> services().show(Services.DATA, IWorkbenchPage.VIEW_VISIBLE));
        // A product has 48 orders in a market.
        Controls.find(Label.class, "the count", label -> label.getText().equals("96 rows behind the selection"));
        link("Exclude");
        String after = tooltips(editor);
        assertFalse(after.contains(before.get(two.get(0))) || after.contains(before.get(two.get(1))), after);
        assertTrue(after.contains("Tables\nMarket: Africa") && after.contains("Chairs\nMarket: Asia"), after);
    }

    @Test
    void theWorstSubCategoryIsKeptLeftAndExplained() {
        ChartEditor editor = build("Profit", "Sub-Category");
        click(editor, editor.model(), "Tables");
        link("Exclude");
        assertFalse(tooltips(editor).contains("Tables"));
        link("All rows");
        click(editor, editor.model(), "Tables");
        link("Charts of these rows");
        assertEquals(192, gallery().table().rows());
        run(() -> services().editors().page().activate(editor));
        link("Keep only");
        assertEquals(1, scene(editor.model()).marks().size());
        named(Link.class, "Remove the filter Sub-Category is Tables");
        click(editor, editor.model(), "Tables");
        link("Why is this different?");
        assertTrue(
                String.join(" ", gallery().sentences())
                        .matches(".*−22.5 for Tables, against 20 for all others.* Asia accounts for −42.5.*"),
                gallery().sentences().toString());
        link("All rows");
        assertEquals(List.of(), gallery().sentences());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(gallery().sentences().isEmpty());
    }

    @Test
    void aBrushedStretchOfTimeBecomesAFilter() {
        ChartEditor editor = build("Order Date", "Sales");
        groupBy(editor, "Quarter");
        double[] from = pointAt(editor, editor.model(), "Q2 2013");
        double[] to = pointAt(editor, editor.model(), "Q4 2013");
        drag(
                editor.viewer().getControl(),
                from[0] - 12,
                70,
                to[0] - from[0] + 24,
                scene(editor.model()).height() - 80);
        link("Keep only");
        assertEquals(9 * 40, chart(editor).table().rows());
        named(Link.class, "Remove the filter Order Date from Apr 2013 to Dec 2013");
    }

    @Test
    void aFilterIsSearchedExcludedAndReadNaturally() {
        ChartEditor editor = build("Order Date");
        link("filter");
        tick("Values", "2013");
        click("OK");
        named(Link.class, "Remove the filter Order Date in 2013");
        tick("Fields", "Order Date");
        tick("Fields", "Market");
        link("filter");
        type("Search", "ica");
        click("All");
        click("Exclude");
        click("OK");
        named(Link.class, "Remove the filter Market is not Africa or America");
        assertEquals(12 * 20, chart(editor).table().rows());
    }

    @Test
    void rowsAreSortedFoundCopiedAndPastedAsATable() {
        run(() -> services().show(Services.DATA, IWorkbenchPage.VIEW_ACTIVATE));
        Table rows = named(Table.class, "Rows");
        type("Find", "lamp");
        Controls.find(Label.class, "the count", label -> label.getText().startsWith("192 rows"));
        for (int clicks = 0; clicks < 2; clicks++) {
            run(() -> rows.getColumn(4).notifyListeners(SWT.Selection, new Event()));
        }
        assertEquals("117", get(() -> rows.getItem(0).getText(4)));
        Event copy = new Event();
        copy.stateMask = SWT.MOD1;
        copy.keyCode = 'c';
        run(() -> rows.notifyListeners(SWT.KeyDown, copy));
        type("Find", "");
        command("pasteTable");
        assertEquals(
                List.of(192L, 117.0),
                List.of(
                        gallery().table().rows(),
                        gallery().table().field("Sales").max()));
    }
}
