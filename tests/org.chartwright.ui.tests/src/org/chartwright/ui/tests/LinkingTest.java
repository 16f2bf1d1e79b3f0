package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Controls.choose;
import static org.chartwright.ui.tests.Controls.click;
import static org.chartwright.ui.tests.Controls.drag;
import static org.chartwright.ui.tests.Controls.link;
import static org.chartwright.ui.tests.Controls.named;
import static org.chartwright.ui.tests.Controls.tick;
import static org.chartwright.ui.tests.Robot.click;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.later;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.services;
import static org.chartwright.ui.tests.Robot.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Json;
import org.chartwright.data.Field;
import org.chartwright.data.Source;
import org.chartwright.data.model.DataModel;
import org.chartwright.ui.board.BoardEditor;
import org.chartwright.ui.gallery.Gallery;
import org.chartwright.ui.gallery.TableEditor;
import org.chartwright.ui.tables.TablesDiagram;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A folder in the workbench: its diagram, its fields, its cards, and its comparison with another. */
@ExtendWith({Robot.class, Tidiness.class, SlowJobs.class})
class LinkingTest {
    @TempDir
    Path folder;

    private Path shop;

    @BeforeEach
    void writeTheTables() throws IOException {
        shop = Files.createDirectory(folder.resolve("shop"));
        Files.writeString(shop.resolve("stores.csv"), "store_id,region\n1,North\n2,South\n3,South\n");
        Files.writeString(shop.resolve("staff.csv"), "n,team\n1,Red\n2,Blue\n");
        Files.writeString(shop.resolve("sales.csv"), sales(1));
    }

    private static String sales(int factor) {
        return IntStream.range(0, 120)
                .mapToObj(i -> i + "," + (1 + i % 3) + "," + (1 + i % 2) + ","
                        + ((i % 3 == 0 ? factor : 1) * (10 + i * 7 % 40) + 0.5) + "\n")
                .collect(Collectors.joining("", "id,store_id,seller,amount\n", ""));
    }

    private static List<String> lookedUp() {
        return gallery().table().fields().stream()
                .map(Field::name)
                .filter(name -> name.contains("."))
                .toList();
    }

    private static Control diagram() {
        return named(Control.class, TablesDiagram.NAME);
    }

    private static void press(int key) {
        Control canvas = diagram();
        Event event = new Event();
        event.keyCode = key;
        later(() -> canvas.notifyListeners(SWT.KeyDown, event));
        settle();
    }

    /** The middle of a table's box. */
    private static int[] middle(String table) {
        TablesDiagram tables = editor(TableEditor.class).tables();
        return get(() -> {
            tables.viewer().flush();
            org.eclipse.draw2d.geometry.Point at = ((Map<?, ?>) tables.viewer().getEditPartRegistry())
                    .entrySet().stream()
                            .filter(part -> part.getKey() instanceof DataModel.Member member
                                    && member.name().equals(table))
                            .map(part -> ((GraphicalEditPart) part.getValue())
                                    .getFigure()
                                    .getBounds()
                                    .getCenter())
                            .findFirst()
                            .orElseThrow();
            return new int[] {at.x, at.y};
        });
    }

    @Test
    void aLinkIsAddedByADragAndUndone() {
        open(shop);
        assertEquals(List.of("stores.region"), lookedUp());
        int[] from = middle("sales");
        int[] to = middle("staff");
        drag(diagram(), from[0], from[1], to[0] - from[0], to[1] - from[1]);
        choose("Column", "seller");
        click("OK");
        assertEquals(List.of("staff.team", "stores.region"), lookedUp());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of("stores.region"), lookedUp());
    }

    @Test
    void linksAreRemovedAndAddedByKeys() {
        open(shop);
        press(SWT.ARROW_RIGHT);
        press(SWT.ARROW_RIGHT);
        named(Control.class, TablesDiagram.NAME + ": sales.store_id = stores.store_id");
        press(SWT.DEL);
        assertEquals(List.of(), lookedUp());
        press(SWT.INSERT);
        choose("Looks up", "stores");
        click("OK");
        assertEquals(List.of("stores.region"), lookedUp());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of(), lookedUp());
        link("Find Links Again");
        assertEquals(List.of("stores.region"), lookedUp());
    }

    @Test
    void anotherTableBecomesTheMainOne() {
        open(shop);
        int[] at = middle("stores");
        drag(diagram(), at[0], at[1], 0, 0);
        link("Make Main");
        assertEquals(3, gallery().table().rows());
    }

    @Test
    void fieldsAreGroupedByTable() {
        open(shop);
        Table fields = named(Table.class, "Fields");
        Supplier<List<String>> lines =
                () -> Stream.of(fields.getItems()).map(TableItem::getText).toList();
        assertEquals(List.of("sales", "id", "store_id", "seller", "amount", "stores", "region"), get(lines));
        tick("Fields", "sales");
        tick("Fields", "region");
        assertEquals(List.of("sales", "stores", "region"), get(lines));
        assertEquals(List.of("stores.region"), gallery().request().fields());
        tick("Fields", "sales");
    }

    @Test
    void aPinnedChartKeepsTheModelByARelativePath() throws IOException {
        open(shop);
        String title = gallery().tiles().get(0).scene().title();
        command("pin");
        run(() -> services().editors().page().activate((IWorkbenchPart)
                services().editors().board()));
        BoardEditor board = editor(BoardEditor.class);
        assertEquals(
                title,
                Robot.scene(get(() -> board.store().cards().get().get(0))).title());
        Path file = folder.resolve("review.cwboard");
        run(() -> board.saveTo(file));
        JsonObject data = Json.child(Json.items(Json.read(file), "cards").get(0).getAsJsonObject(), "data");
        assertEquals("shop", Json.text(data, "location"));
        assertEquals(
                Map.of("table", "sales", "join", "none\nsales.store_id = stores.store_id"),
                Json.textMap(data, "options"));
    }

    @Test
    void twoVersionsAreCompared() throws IOException {
        Path newer = Files.writeString(folder.resolve("new.csv"), sales(3));
        run(() -> services()
                .editors()
                .compare(Source.of(shop.resolve("sales.csv").toString()), Source.of(newer.toString())));
        Gallery changes = gallery();
        assertTrue(
                changes.sentences().get(1).startsWith("1. The total of amount rose"),
                changes.sentences().toString());
        assertTrue(changes.sentences().toString().contains("40 rows were changed"));
        assertFalse(changes.tiles().isEmpty());
    }
}
