package org.chartwright.ui;

import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Datum;

/**
 * What the Why and Data views follow.
 *
 * @param owner the editor that it comes from
 * @param ranking the list that the chart is in, if it is in one
 * @param mark the selected mark of the chart
 */
public record Focus(
        Object owner,
        Table table,
        Optional<Chart> chart,
        Request request,
        Optional<Ranking> ranking,
        Optional<Datum> mark) {}
