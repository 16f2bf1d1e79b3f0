package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Controls.mouse;
import static org.chartwright.ui.tests.Robot.EXAMPLES;
import static org.chartwright.ui.tests.Robot.await;
import static org.chartwright.ui.tests.Robot.closeAll;
import static org.chartwright.ui.tests.Robot.edit;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.scene;
import static org.chartwright.ui.tests.Robot.services;
import static org.chartwright.ui.tests.Robot.start;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Field;
import org.chartwright.data.Source;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Scene;
import org.chartwright.ui.chart.ChartEditor;
import org.chartwright.ui.gallery.Exploration;
import org.chartwright.ui.gallery.TableEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Times steering and dragging on the tables that releng/scripts/bench generates. */
@ExtendWith(Robot.class)
class WorkbenchBenchmark {
    private static final Path INPUT = Path.of(System.getProperty("chartwright.input", ""));

    @Test
    void steering() {
        open(INPUT.resolve("sales-100000.csv"));
        List<Field> fields = gallery().table().fields();
        Exploration exploration = editor(TableEditor.class).exploration();
        double[] seconds = fields.stream()
                .mapToDouble(field -> {
                    long begun = System.nanoTime();
                    start(() -> exploration.steer(request -> request.withFields(List.of(field.name()))));
                    await("the gallery", () -> exploration.activity().get().isEmpty());
                    start(() -> services().shell().update());
                    return (System.nanoTime() - begun) / 1e9;
                })
                .sorted()
                .toArray();
        System.out.printf(
                "RESULT gallery after picking a field: median %.2f s, worst %.2f s%n",
                seconds[seconds.length / 2], seconds[seconds.length - 1]);
        closeAll();
    }

    @Test
    void dragging() {
        ChartSpec spec = ChartSpec.of("intercept")
                .with("item", Encoding.of("Store"))
                .with("before", Encoding.of("Orders 2024"))
                .with("after", Encoding.of("Orders 2025"));
        ChartEditor editor = edit(Source.of(EXAMPLES.resolve("store-sales.csv").toString()), spec);
        Control canvas = editor.viewer().getControl();
        Handle handle = scene(editor.model()).handles().get(0);
        mouse(canvas, SWT.MouseDown, handle.x(), handle.y());
        int frames = 150;
        long begun = System.nanoTime();
        for (int frame = 0; frame < frames; frame++) {
            Scene before = scene(editor.model());
            mouse(canvas, SWT.MouseMove, handle.x(), handle.y() + 10 + frame % 50);
            await("a frame", () -> editor.model().figure().orElseThrow().scene() != before);
            start(() -> {
                editor.viewer().flush();
                canvas.update();
            });
        }
        System.out.printf(
                "RESULT dragging a handle over 321 items: %.0f frames a second%n",
                frames * 1e9 / (System.nanoTime() - begun));
        mouse(canvas, SWT.MouseUp, handle.x(), handle.y() + 10);
        closeAll();
    }

    @Test
    void staysResponsive() {
        // The first gallery loads the classes, which is start-up and not the table's doing.
        open(EXAMPLES.resolve("penguins.csv"));
        gallery();
        start(() -> services()
                .editors()
                .open(Source.of(INPUT.resolve("sales-1000000.csv").toString())));
        Exploration exploration = editor(TableEditor.class).exploration();
        long worst = 0;
        for (boolean busy = true; busy; LockSupport.parkNanos(5_000_000)) {
            long begun = System.nanoTime();
            busy = get(() -> !exploration.activity().get().isEmpty());
            worst = Math.max(worst, System.nanoTime() - begun);
        }
        assertEquals(1_000_000, gallery().table().rows());
        System.out.printf(
                "RESULT longest wait for the UI thread while a million rows open: %d ms%n", worst / 1_000_000);
        closeAll();
    }
}
