package org.chartwright.ui.tables;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Link;

/**
 * Puts the main table on the left, each lookup right of the table that refers to it, and unused ones where there is
 * room.
 */
final class Placement {
    static final int WIDTH = 130;
    static final int HEIGHT = 42;
    static final int MARGIN = 6;
    static final int DOWN = 14;

    private static final int ACROSS = 90;

    private static final int LEAST_ROWS = 3;

    private final DataModel model;
    private final Map<String, org.eclipse.draw2d.geometry.Rectangle> places = new LinkedHashMap<>();
    private int rows;

    Placement(DataModel model) {
        this.model = model;
        model.main().ifPresent(main -> place(main.name(), 0));
        List<DataModel.Member> unused = model.tables().stream()
                .filter(table -> !places.containsKey(table.name()))
                .toList();
        int depth = Math.max(rows, Math.min(LEAST_ROWS, unused.size()));
        int cell = 0;
        for (DataModel.Member table : unused) {
            // Column by column from the bottom, but not where the arrow to a lookup runs.
            while (isTaken(cell / depth, depth - 1 - cell % depth)
                    || isTaken(cell / depth + 1, depth - 1 - cell % depth)) {
                cell++;
            }
            put(table.name(), cell / depth, depth - 1 - cell++ % depth);
        }
    }

    /** A table stands in the row of its first lookup, and each table that leads nowhere gets a row of its own. */
    private void place(String table, int column) {
        put(table, column, rows);
        boolean leads = false;
        for (Link link : model.followed()) {
            String other =
                    link.table().equals(table) ? link.target() : link.target().equals(table) ? link.table() : table;
            if (!places.containsKey(other) && (link.table().equals(table) || isOnlyReachedBackwards(other))) {
                place(other, column + 1);
                leads = true;
            }
        }
        rows += leads ? 0 : 1;
    }

    private boolean isOnlyReachedBackwards(String table) {
        return model.followed().stream().noneMatch(link -> link.target().equals(table));
    }

    private static org.eclipse.draw2d.geometry.Rectangle box(int column, int row) {
        return new org.eclipse.draw2d.geometry.Rectangle(
                MARGIN + column * (WIDTH + ACROSS), MARGIN + row * (HEIGHT + DOWN), WIDTH, HEIGHT);
    }

    private boolean isTaken(int column, int row) {
        return places.values().stream().anyMatch(box(column, row)::equals);
    }

    private void put(String table, int column, int row) {
        places.put(table, box(column, row));
    }

    org.eclipse.draw2d.geometry.Rectangle of(String table) {
        return requireNonNull(places.get(table));
    }

    /** The names of the tables, each before those that it leads to. */
    List<String> order() {
        return List.copyOf(places.keySet());
    }

    int height() {
        return places.values().stream()
                .mapToInt(place -> place.y + HEIGHT + MARGIN)
                .max()
                .orElse(0);
    }
}
