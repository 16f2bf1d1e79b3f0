package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Charts.build;
import static org.chartwright.ui.tests.Charts.chart;
import static org.chartwright.ui.tests.Charts.groupBy;
import static org.chartwright.ui.tests.Charts.tooltips;
import static org.chartwright.ui.tests.Controls.choose;
import static org.chartwright.ui.tests.Controls.click;
import static org.chartwright.ui.tests.Controls.drag;
import static org.chartwright.ui.tests.Controls.link;
import static org.chartwright.ui.tests.Controls.mouse;
import static org.chartwright.ui.tests.Controls.named;
import static org.chartwright.ui.tests.Controls.tick;
import static org.chartwright.ui.tests.Controls.type;
import static org.chartwright.ui.tests.Robot.click;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.scene;
import static org.chartwright.ui.tests.Robot.services;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.board.Card;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Document;
import org.chartwright.chart.Slot;
import org.chartwright.data.Brief;
import org.chartwright.data.Quantity;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Handle;
import org.chartwright.ui.board.BoardEditor;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.chart.ChartEditor;
import org.chartwright.ui.compose.Composer;
import org.chartwright.ui.compose.TypeChoices;
import org.chartwright.ui.gallery.Exploration;
import org.chartwright.ui.gallery.Gallery;
import org.chartwright.ui.gallery.TableEditor;
import org.chartwright.ui.paint.Tile;
import org.chartwright.ui.services.Services;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Making the chart that one means, through the workbench's own controls. */
@ExtendWith({Robot.class, Tidiness.class, SlowJobs.class})
class BuildingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openTheShop() throws IOException {
        open(Shop.write(folder));
    }

    @Test
    void profitBySubCategoryColouredByMarketTakesFourActions() {
        ChartEditor editor = build("Profit", "Sub-Category");
        choose("Colour", "Market");
        Chart chart = chart(editor);
        assertEquals(
                List.of("Sub-Category", "Market", "Profit"),
                Stream.of(Slot.Role.POSITION, Slot.Role.SERIES, Slot.Role.VALUE)
                        .map(role -> chart.first(role).orElseThrow().field().name())
                        .toList());
        assertTrue(Composer.isColour(chart.first(Slot.Role.SERIES).orElseThrow().slot()));
        assertTrue(tooltips(editor).contains("Tables\nMarket: Asia\nTotal profit: −7,200"), tooltips(editor));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of("Sub-Category", "Profit"), chart(editor).spec().fields());
    }

    @Test
    void aQuantityThatIsOverruledChangesNewChartsAndStaysWithThem() {
        Controls.menu("Fields", "Sales", "Quantity", "Level");
        ChartEditor editor = build("Sales", "Market");
        assertTrue(tooltips(editor).contains("Average: 100"), tooltips(editor));
        assertFalse(tooltips(editor).contains("Total"), tooltips(editor));
        assertEquals(
                Optional.of(Quantity.Kind.LEVEL),
                get(() -> editor.model()
                        .card()
                        .get()
                        .source()
                        .orElseThrow()
                        .override("Sales")
                        .quantity()
                        .kind()));
    }

    @Test
    void aClosedChartComesBackWithItsEdits() {
        ChartEditor editor = build("Profit", "Market");
        String before = tooltips(editor);
        run(() -> services().editors().page().closeEditor(editor, false));
        command("reopenChart");
        assertEquals(before, tooltips(editor(ChartEditor.class)));
    }

    @Test
    void aChartKeepsWhatWasSaidOfItsTable() {
        Exploration exploration = editor(TableEditor.class).exploration();
        run(() -> exploration.changeBrief(brief -> brief.withTarget(Optional.of("Market"))));
        ChartEditor editor = build("Profit");
        Map<Set<String>, Boolean> ties = Map.of(Set.of("Sales", "Profit"), true);
        run(() -> editor.model().subject().changeBrief(brief -> brief.withTies(ties)));
        run(() -> services().editors().page().closeEditor(editor, false));
        command("reopenChart");
        Brief kept =
                get(() -> editor(ChartEditor.class).model().subject().source().brief());
        assertEquals(List.of(Optional.of("Market"), ties), List.of(kept.target(), kept.ties()));

        ChartEditor reopened = editor(ChartEditor.class);
        run(() -> reopened.model()
                .subject()
                .changeBrief(brief -> brief.withTarget(Optional.of("A column that has gone"))));
        tick("Fields", "Sub-Category");
        assertEquals(
                Set.of("Sub-Category", "Profit"),
                Set.copyOf(chart(reopened).spec().fields()));
    }

    @Test
    void regionsThatNoInstalledMapKnowsCanHaveOneOfTheirOwn() throws IOException {
        ChartEditor editor = build("Profit", "Sub-Category");
        run(() -> editor.model().subject().edit("Point", (any, spec) -> spec.withOption("annotate", "average")));
        Composer composer =
                new Composer(services().toolkit(), chart(editor).source(), Request.DEFAULT, new NullProgressMonitor());
        ChartSpec unfinished = new TypeChoices(composer)
                .of(chart(editor).spec()).stream()
                        .flatMap(choice -> choice.unfinished().stream())
                        .findFirst()
                        .orElseThrow();
        String plan = Shop.writeFloorPlan(folder).toString();
        run(() -> editor.model().subject().edit("Map", (any, spec) -> unfinished.withOption("map", plan)));
        assertEquals(
                List.of("choropleth", Shop.GOODS.size()),
                List.of(chart(editor).type().id(), scene(editor.model()).marks().size()));
        assertFalse(chart(editor).spec().options().containsValue("average"));
        run(() -> services().show(Services.FORMAT, IWorkbenchPage.VIEW_VISIBLE));
        Controls.find(
                Link.class, "the way to another file", link -> link.getText().contains("Choose a file"));
        run(() -> services().show(Services.TYPES, IWorkbenchPage.VIEW_VISIBLE));
        Canvas map = named(Canvas.class, "Map of regions. Shades");
        assertFalse(get(() -> ((Tile) map.getData()).faded()));
    }

    @Test
    void marginByMonthKeepsItsMonthInAnotherType() {
        link("New Field…");
        type("Name", "Margin");
        type("Formula", "Profit / Sales");
        click("OK");
        ChartEditor editor = build("Margin", "Order Date");
        groupBy(editor, "Month");
        // In each month, 38 orders earn 20 and two lose 150, on sales of 4,000.
        assertEquals(
                24,
                scene(editor.model()).data().stream()
                        .filter(datum ->
                                Math.abs((Double) datum.entries().get(1).value() - 460 / 4000.0) < 1e-9)
                        .count());
        run(() -> services().show(Services.TYPES, IWorkbenchPage.VIEW_VISIBLE));
        Canvas bubbles = named(Canvas.class, "Bubble chart. Needs three numbers");
        assertTrue(get(() -> ((Tile) bubbles.getData()).faded()));
        mouse(named(Canvas.class, "Bar chart"), SWT.MouseUp, 5, 5);
        assertEquals(
                List.of("bar", TimeUnit.MONTH),
                List.of(
                        chart(editor).type().id(),
                        chart(editor).first(Slot.Role.POSITION).orElseThrow().timeUnit()));
    }

    @Test
    void formatAppliesAsOneTypesAndALineIsDragged() {
        ChartEditor editor = build("Sales", "Market");
        run(() -> services().show(Services.FORMAT, IWorkbenchPage.VIEW_VISIBLE));
        type("Title", "Takings");
        assertEquals("Takings", scene(editor.model()).title());
        type("Number format", "abc");
        Controls.find(Label.class, "the reason", label -> label.getText().contains("format must be like"));
        assertFalse(chart(editor).spec().options().containsKey("format"));
        type("Reference lines", "20000: Goal");

        Handle handle = scene(editor.model()).handles().get(0);
        drag(editor.viewer().getControl(), handle.x(), handle.y(), -40, 40);
        String[] line = chart(editor).option("reference").split(": ");
        assertEquals(List.of(true, "Goal"), List.of(Double.parseDouble(line[0]) < 19_500, line[1]));
        command("retitle");
        Text inPlace = Controls.find(
                Text.class,
                "the box",
                text -> text.getParent() == editor.viewer().getControl());
        run(() -> {
            inPlace.setText("Sales");
            inPlace.traverse(SWT.TRAVERSE_RETURN);
        });
        assertEquals("Sales", scene(editor.model()).title());
        double width = scene(editor.model()).marks().get(0).bounds().width();
        link("Swap axes");
        assertTrue(Math.abs(Math.log(
                        width / scene(editor.model()).marks().get(0).bounds().width()))
                > 1);
    }

    @Test
    void fourChartsAndANoteExportAsTheBoardLooks() throws IOException, InterruptedException {
        for (String field : List.of("Market", "Sub-Category", "Order Date", "Sales")) {
            build("Profit", field);
            command("pin");
        }
        BoardEditor board = get(() -> (BoardEditor) services().editors().board());
        run(() -> services().editors().page().activate(board));
        List<CardModel> cards = board.store().cards().get();
        Point room = get(() -> board.viewer().getControl().getSize());
        assertTrue(cards.stream()
                .map(model -> model.card().get())
                .allMatch(card -> (card.x() + card.width()) * board.zoom().get() <= room.x));
        assertEquals(
                2,
                cards.stream().map(model -> model.card().get().y()).distinct().count());

        run(() -> board.select(cards.subList(0, 1)));
        command("useAsFilter");
        click(board, cards.get(0), "Asia");
        assertEquals(
                240,
                get(() -> cards.get(1).figure().orElseThrow().chart().table().rows()));
        assertEquals(List.of(), cards.get(1).card().get().spec().filters());

        drag(board.viewer().getControl(), 30, 22, 8, 0);
        assertEquals(cards.get(0), board.store().cards().get().get(3));
        run(() -> board.select(cards.subList(1, 2)));
        command("edit");
        ChartEditor editor = editor(ChartEditor.class);
        run(() -> editor.model().subject().edit("Retitle", (composer, spec) -> spec.withOption("title", "Right")));
        assertEquals("Right", scene(cards.get(1)).title());

        run(() -> board.add(Card.of(Document.Kind.NOTE, "Read me")));
        Path pdf = folder.resolve("board.pdf");
        run(() -> board.exportTo(pdf));

        Process reader = new ProcessBuilder("pdftotext", "-layout", pdf.toString(), "-").start();
        String text = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, reader.waitFor());
        assertTrue(text.matches("(?s)(?=.*Read me)[^\f]*profit by market +Right[^\f]*\f"), text);
    }

    @Test
    void theTargetAndATieCanBeChanged() {
        Exploration exploration = editor(TableEditor.class).exploration();
        link(
                gallery()
                                .ranking()
                                .orElseThrow()
                                .reading()
                                .orElseThrow()
                                .target()
                                .orElseThrow()
                                .value()
                                .name() + " ▾",
                "Market");
        assertEquals(Optional.of("Market"), exploration.source().brief().target());
        Predicate<Gallery> relates = shown -> shown.tiles().stream()
                .anyMatch(tile -> tile.chart().chart().spec().fields().containsAll(List.of("Market", "Profit")));
        assertTrue(relates.test(gallery()));
        run(() -> exploration.changeBrief(brief -> brief.withTies(Map.of(Set.of("Market", "Profit"), true))));
        assertFalse(relates.test(gallery()));
    }
}
