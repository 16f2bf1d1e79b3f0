package org.chartwright.board;

import java.util.List;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Exporters;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Idioms;
import org.chartwright.core.Extensions;
import org.chartwright.data.Importers;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.eclipse.core.runtime.IProgressMonitor;

/** Everything that is installed. */
public record Toolkit(
        Extensions extensions, Importers importers, Idioms idioms, Recommender recommender, Exporters exporters) {
    public static Toolkit of(Extensions extensions) {
        Idioms idioms = new Idioms(extensions);
        return new Toolkit(
                extensions,
                new Importers(extensions),
                idioms,
                new Recommender(extensions, idioms),
                new Exporters(extensions));
    }

    /** Lays a chart out with its finding. */
    public Figure draw(Table table, ChartSpec spec, Size size, IProgressMonitor monitor) {
        Recommendation chart = recommender.assess(table, spec, Request.DEFAULT.withSize(size), monitor);
        return new Figure(chart.chart(), chart.layOut(size).scene(), chart.finding(), List.of());
    }
}
