package org.chartwright.chart;

import java.util.List;
import java.util.Map;
import org.chartwright.data.Table;

/**
 * What an exporter writes.
 *
 * @param tables those that the figures come from
 * @param notes on the import and the ranking
 * @param remarks the user's own paragraphs, by the index of the figure that they come before
 * @param scale pixels per pixel, for formats that have pixels
 */
public record Report(
        String title,
        List<Table> tables,
        List<String> notes,
        List<Figure> figures,
        Map<Integer, List<String>> remarks,
        double scale) {
    /** A report of one figure. */
    public static Report of(Figure figure, Table table, double scale) {
        return new Report(figure.scene().title(), List.of(table), table.notes(), List.of(figure), Map.of(), scale);
    }

    /** The figure for formats that hold one. */
    public Figure first() {
        return figures.get(0);
    }
}
