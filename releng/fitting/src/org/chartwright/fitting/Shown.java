package org.chartwright.fitting;

import com.google.gson.JsonObject;
import org.chartwright.chart.Chart;
import org.chartwright.core.Json;
import org.chartwright.recommend.internal.models.Features;

/**
 * A chart that was put forward for a table.
 *
 * @param features of its story, or of its place in a list
 * @param chart what {@code recommend --json} has of it, as far as a score needs
 */
record Shown(String table, String kind, Features features, Grade grade, JsonObject chart) {
    static Shown of(Label label, String kind, Features features, Chart chart) {
        JsonObject json = new JsonObject();
        json.addProperty("idiom", chart.type().id());
        json.addProperty("title", chart.title());
        json.add("fields", Json.strings(chart.columns()));
        json.add("spec", chart.spec().toJson());
        return new Shown(label.table(), kind, features, Grade.of(chart, label), json);
    }
}
