package org.chartwright.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.ui.Focus;
import org.chartwright.ui.Studio;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The rows of the current table, or those behind the selected mark. */
public final class DataView extends ViewPart {
    private Optional<RowsPanel> panel = Optional.empty();
    private Object showing = "";

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Studio studio = Studio.of(getSite());
        RowsPanel rows = new RowsPanel(parent);
        panel = Optional.of(rows);
        rows.clear();
        studio.focus().listen(rows.control(), () -> show(studio.focus().get(), rows));
        show(studio.focus().get(), rows);
    }

    private void show(Optional<Focus> focus, RowsPanel rows) {
        if (focus.isEmpty()) {
            showing = "";
            rows.clear();
            setContentDescription("");
            return;
        }
        Optional<Chart> marked = focus.get().mark().flatMap(mark -> focus.get().chart());
        Table table = marked.map(Chart::table).orElse(focus.get().table());
        List<Filter> filters = Stream.concat(
                        marked.stream().flatMap(chart -> chart.complete().stream()),
                        focus.get().mark().stream().flatMap(mark -> mark.rows().stream()))
                .toList();
        if (!showing.equals(List.of(table, filters))) {
            showing = List.of(table, filters);
            rows.show(
                    table,
                    filters,
                    count -> setContentDescription(focus.get()
                            .mark()
                            .map(mark -> Formats.count(count, "row") + " behind "
                                    + mark.tooltip().replace("\n", ", "))
                            .orElse("")));
        }
    }

    @Override
    public void setFocus() {
        panel.ifPresent(rows -> rows.control().setFocus());
    }
}
