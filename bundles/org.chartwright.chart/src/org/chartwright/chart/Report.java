package org.chartwright.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.data.Table;
import org.chartwright.scene.Scene;

/**
 * What an exporter writes.
 *
 * @param tables those that the figures come from
 * @param notes on the import and the ranking
 * @param remarks the user's own paragraphs, by the index of the figure that they come before
 * @param scale pixels per pixel, for formats that have pixels
 * @param sheet the figures and remarks in one picture, as a board arranges them, its pages one under the other
 */
public record Report(
        String title,
        List<Table> tables,
        List<String> notes,
        List<Figure> figures,
        Map<Integer, List<String>> remarks,
        double scale,
        Optional<Scene> sheet,
        Document document) {
    /** A report without pages. */
    public Report(
            String title,
            List<Table> tables,
            List<String> notes,
            List<Figure> figures,
            Map<Integer, List<String>> remarks,
            double scale,
            Optional<Scene> sheet) {
        this(title, tables, notes, figures, remarks, scale, sheet, Document.PLAIN);
    }

    public Report with(Document other) {
        return new Report(title, tables, notes, figures, remarks, scale, sheet, other);
    }
    /** A report without an arrangement. */
    public Report(
            String title,
            List<Table> tables,
            List<String> notes,
            List<Figure> figures,
            Map<Integer, List<String>> remarks,
            double scale) {
        this(title, tables, notes, figures, remarks, scale, Optional.empty());
    }

    /** What a format that holds one picture draws. */
    public Scene picture() {
        return sheet.orElseGet(() -> first().scene());
    }

    /** A report of one figure. */
    public static Report of(Figure figure, Table table, double scale) {
        return new Report(figure.scene().title(), List.of(table), table.notes(), List.of(figure), Map.of(), scale);
    }

    /** The figure for formats that hold one. */
    public Figure first() {
        return figures.get(0);
    }
}
