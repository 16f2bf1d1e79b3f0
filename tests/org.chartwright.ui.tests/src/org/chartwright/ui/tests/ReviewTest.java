package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Charts.build;
import static org.chartwright.ui.tests.Charts.chart;
import static org.chartwright.ui.tests.Charts.groupBy;
import static org.chartwright.ui.tests.Controls.choose;
import static org.chartwright.ui.tests.Controls.click;
import static org.chartwright.ui.tests.Controls.link;
import static org.chartwright.ui.tests.Controls.mouse;
import static org.chartwright.ui.tests.Controls.named;
import static org.chartwright.ui.tests.Controls.type;
import static org.chartwright.ui.tests.Robot.click;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.pointAt;
import static org.chartwright.ui.tests.Robot.run;
import static org.chartwright.ui.tests.Robot.scene;
import static org.chartwright.ui.tests.Robot.services;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Slot;
import org.chartwright.core.Json;
import org.chartwright.ui.board.BoardEditor;
import org.chartwright.ui.cards.CardModel;
import org.chartwright.ui.chart.ChartEditor;
import org.chartwright.ui.services.Services;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * The monthly review of examples/review, built as a user builds it. The system tests run that file on the next month.
 */
@ExtendWith({Robot.class, Tidiness.class})
class ReviewTest {
    private static final Path EXAMPLE = Robot.EXAMPLES.resolveSibling("review");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheExample() throws IOException {
        for (String name : List.of("sales-october.csv", "sales-november.csv", "logo.png")) {
            Files.copy(EXAMPLE.resolve(name), folder.resolve(name));
        }
    }

    private static BoardEditor board() {
        BoardEditor board = get(() -> (BoardEditor) services().editors().board());
        run(() -> services().editors().page().activate(board));
        return board;
    }

    private void pin(String type, String... fields) {
        open(folder.resolve("sales-october.csv"));
        ChartEditor editor = build(fields);
        run(() -> services().show(Services.TYPES, IWorkbenchPage.VIEW_VISIBLE));
        mouse(named(Canvas.class, type), SWT.MouseUp, 5, 5);
        if (chart(editor).first(Slot.Role.POSITION).orElseThrow().isTime()) {
            groupBy(editor, "Month");
        }
        command("pin");
    }

    private static void insert(String words, String measure, String form) {
        Text text = named(Text.class, "Words");
        run(() -> text.append(words));
        choose("Of", measure);
        choose("Say", form);
        click("Insert Figure");
    }

    @Test
    void theExampleIsBuiltInTheWorkbench() throws IOException {
        open(folder.resolve("sales-october.csv"));
        link("Pin these");
        pin("Line chart", "Sales", "Date");
        BoardEditor board = board();
        link("heading");
        insert("Sales review, ", "Sales (sum)", "The period's name");
        click("OK");
        link("text");
        insert("We sold ", "Sales (sum)", "Its value");
        insert(", which is ", "Sales (sum)", "Its growth on the period before");
        insert(" on the month before, to ", "Customer (distinct)", "Its value");
        choose("Among", "Region");
        insert(" customers. The best region was ", "Sales (sum)", "Which is highest");
        run(() -> named(Text.class, "Words").append("."));
        click("OK");

        link("page");
        link("heading");
        type("Words", "Where it came from");
        click("OK");
        pin("Pivot table", "Sales", "Region", "Category");
        pin("Bar chart", "Sales", "Product");

        board();
        link("Filter…");
        Table fields = Controls.find(
                Table.class, "the fields", own -> own.getShell() != services().shell() && own.getItemCount() > 2);
        run(() -> fields.setSelection(Stream.of(fields.getItems())
                .filter(item -> item.getText().equals("Date"))
                .findFirst()
                .orElseThrow()));
        click("OK");
        choose("Period", "last full month");
        click("OK");
        run(() -> board.store().page().set(0));
        run(() -> board.select(board.store().on(0).stream()
                .filter(model -> model.figure()
                        .filter(figure -> figure.chart().type().id().equals("line"))
                        .isPresent())
                .toList()));
        Controls.menu(board.viewer().getControl(), "Ignore the Board's Filter");
        link("Theme…");
        type("Colours", "#2D6A4F, #E09F3E, #457B9D, #9E2A2B");
        type("Logo", folder.resolve("logo.png").toString());
        click("OK");

        Path saved = folder.resolve("review.cwboard");
        run(() -> board.saveTo(saved));
        Path built = Files.createDirectories(EXAMPLE.resolve("../../.build")).resolve("review.cwboard");
        Files.writeString(built, Files.readString(saved));
        assertEquals(
                Json.read(EXAMPLE.resolve("review.cwboard")),
                Json.read(saved),
                "What was built is in " + built.normalize());
    }

    @Test
    void replacingTheDataMovesTheMonthOnAndCanBeUndone() throws IOException {
        open(Files.copy(EXAMPLE.resolve("review.cwboard"), folder.resolve("review.cwboard")));
        BoardEditor board = editor(BoardEditor.class);
        CardModel first = board.store().on(0).get(0);
        assertTrue(scene(first).title().endsWith("Oct 2025"), scene(first).title());
        run(() -> board.data()
                .replace(folder.resolve("sales-october.csv").toString(), folder.resolve("sales-november.csv")));
        assertTrue(scene(first).title().endsWith("Nov 2025"), scene(first).title());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertTrue(scene(first).title().endsWith("Oct 2025"), scene(first).title());
    }

    @Test
    void aChartIsCopiedAsAPictureOrAsItsNumbers() throws IOException {
        open(Shop.write(folder));
        build("Profit", "Market");
        Function<Transfer, Object> pasted = transfer -> get(() -> {
            Clipboard clipboard = new Clipboard(services().display());
            Object content = clipboard.getContents(transfer);
            clipboard.dispose();
            return content;
        });
        command("copyNumbers");
        assertEquals(
                List.of("Market\tTotal profit", "Africa\t4800", "America\t4800", "Europe\t4800", "Asia\t-3360"),
                pasted.apply(TextTransfer.getInstance()).toString().lines().toList());
        command("copy");
        assertTrue(((ImageData) pasted.apply(ImageTransfer.getInstance())).width > 1000);
    }

    @Test
    void aClickNearALinesPointSelectsIt() throws IOException {
        open(Shop.write(folder));
        ChartEditor editor = build("Sales", "Order Date");
        groupBy(editor, "Month");
        double[] at = pointAt(editor, editor.model(), "Jun 2013");
        Stream.of(SWT.MouseDown, SWT.MouseUp)
                .forEach(type -> mouse(editor.viewer().getControl(), type, at[0] + 4, at[1] - 8));
        command("keepOnly");
        assertEquals(40, chart(editor).table().rows());
    }
}
