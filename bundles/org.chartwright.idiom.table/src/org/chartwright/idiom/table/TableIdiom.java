package org.chartwright.idiom.table;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Formats;
import org.chartwright.scene.Canvas;

/** Numbers in rows and columns. It is drawn when it is asked for, and competes with no chart. */
public final class TableIdiom implements Idiom {
    private static final int MOST_LINES = 5000;
    private static final int MOST_COLUMNS = 400;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        TableDrawing.draw(chart, canvas);
    }

    @Override
    public Optional<Tabulation> tabulate(Chart chart, int mostLines, int mostColumns) {
        return Optional.of(chart)
                .filter(Chart::hasRows)
                .map(own -> PivotLines.fitting(own, mostLines, mostColumns).tabulation());
    }

    @Override
    public Optional<Sentence> sentence(Chart chart) {
        return Optional.of(chart)
                .filter(Chart::hasRows)
                .flatMap(
                        own -> PivotLines.fitting(own, MOST_LINES, MOST_COLUMNS).sentence());
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return List.of();
    }

    @Override
    public String title(Chart chart) {
        String usual = Idiom.super.title(chart);
        List<String> values = chart.bindings(Slot.Role.VALUE).stream()
                .filter(value -> !value.isCalculated() || value == chart.slot("value"))
                .map(Binding::phrase)
                .toList();
        // The usual title names the first value alone.
        return values.size() > 1
                        && usual.regionMatches(
                                true, 0, values.get(0), 0, values.get(0).length())
                ? Formats.capitalise(Formats.list(values.stream()
                                .map(name -> name.replaceFirst("^total ", ""))
                                .toList()))
                        + usual.substring(values.get(0).length())
                : usual;
    }
}
