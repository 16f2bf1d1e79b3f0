package org.chartwright.chart;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.chartwright.chart.internal.page.DatumLines;
import org.chartwright.chart.internal.page.Drawing;
import org.chartwright.core.Watchdog;
import org.chartwright.scene.Page;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;

/** A laid-out chart with what is said about it. Its score is the sum of the reasons' points. */
public record Figure(Chart chart, Scene scene, String finding, List<Reason> reasons) {
    private static final int MOST_LINES = 5000;
    private static final int MOST_COLUMNS = 400;

    /** What stands under its title: the user's words, or else the finding. */
    public String subtitle() {
        return Drawing.subtitle(chart, finding);
    }

    /** What it says at its foot. */
    public String footnote() {
        return String.join(" ", scene.notes());
    }

    /** Its picture without the title and the finding, for a format that writes those itself. */
    public Scene body(Size size) {
        return Watchdog.run(
                () -> Drawing.of(chart, chart.type().contribution(), new Page("", "", size, chart.theme()), any -> {}));
    }

    /** The grid that its marks were drawn from, if there is just one and the chart has no panels. */
    public Optional<Grid> grid() {
        AtomicReference<Optional<Grid>> drawn = new AtomicReference<>(Optional.empty());
        Size size = Size.nearest(scene.width() * scene.zoom(), scene.height() * scene.zoom());
        Watchdog.run(() -> Drawing.of(
                chart,
                chart.type().contribution(),
                new Page(chart.title(), subtitle(), size, chart.theme()),
                overlay -> drawn.set(overlay.drawn(Grid.class))));
        return drawn.get().filter(any -> chart.common("facet").isEmpty());
    }

    /** Its numbers: the cells of a table, whatever room the picture had, or else a line for each datum. */
    public Tabulation numbers() {
        return chart.tabulate(MOST_LINES, MOST_COLUMNS).orElseGet(() -> DatumLines.of(chart, scene));
    }
}
