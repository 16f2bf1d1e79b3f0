package org.chartwright.chart;

import java.util.List;
import org.chartwright.chart.internal.page.DatumLines;
import org.chartwright.chart.internal.page.Drawing;
import org.chartwright.scene.Scene;

/** A laid-out chart with what is said about it. Its score is the sum of the reasons' points. */
public record Figure(Chart chart, Scene scene, String finding, List<Reason> reasons) {
    private static final int MOST_LINES = 5000;
    private static final int MOST_COLUMNS = 400;

    /** What stands under its title: the user's words, or else the finding. */
    public String subtitle() {
        return Drawing.subtitle(chart, finding);
    }

    /** Its numbers: the cells of a table, whatever room the picture had, or else a line for each datum. */
    public Tabulation numbers() {
        return chart.tabulate(MOST_LINES, MOST_COLUMNS).orElseGet(() -> DatumLines.of(chart, scene));
    }
}
