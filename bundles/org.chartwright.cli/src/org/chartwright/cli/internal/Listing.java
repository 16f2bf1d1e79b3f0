package org.chartwright.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import org.chartwright.chart.Caveat;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Level;
import org.chartwright.cli.Session;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.core.Parallel;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Recommendation;
import org.chartwright.scene.Size;

/** Judged charts as JSON, as text and as pictures. */
public final class Listing {
    private static final MathContext DIGITS = new MathContext(7);

    private Listing() {}

    public static JsonObject json(Recommendation chart, OptionalInt rank) {
        JsonObject json = new JsonObject();
        json.add("rank", rank.isPresent() ? new JsonPrimitive(rank.getAsInt()) : JsonNull.INSTANCE);
        json.addProperty("idiom", chart.chart().type().id());
        json.addProperty("title", chart.chart().title());
        json.addProperty("finding", chart.finding());
        json.add("fields", Json.strings(chart.chart().columns()));
        json.add("score", Json.number(chart.score()));
        json.add("reasons", Json.array(chart.reasons(), reason -> {
            JsonObject item = new JsonObject();
            item.addProperty("criterion", reason.criterion());
            item.add("points", Json.number(reason.points()));
            item.addProperty("text", reason.text());
            return item;
        }));
        json.add("insight", chart.insight().map(Listing::json).orElse(JsonNull.INSTANCE));
        json.add("claims", Json.array(chart.claims(), Listing::json));
        json.add(
                "caveats",
                Json.strings(chart.chart().caveats().stream().map(Caveat::text).toList()));
        json.add("spec", chart.chart().spec().toJson());
        return json;
    }

    private static JsonElement json(Insight insight) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", insight.kind());
        json.add("fields", Json.strings(insight.fields()));
        json.add("subset", Json.array(insight.subset(), Condition::toJson));
        json.add("effect", rounded(insight.effect()));
        json.add("p", rounded(insight.p()));
        json.addProperty("rows", insight.rows());
        json.add("controlled", Json.strings(insight.controlled()));
        json.add(
                "anchors",
                Json.array(
                        insight.anchors(),
                        anchor -> json(
                                Json.object(Map.of("role", anchor.role())),
                                anchor.at(),
                                anchor.series(),
                                anchor.value())));
        return json;
    }

    private static JsonElement json(Claim claim) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", claim.kind());
        if (claim instanceof Claim.Extreme extreme) {
            json.addProperty("highest", extreme.highest());
            json.addProperty("tied", extreme.tied());
        } else if (claim instanceof Claim.Change change) {
            json.addProperty("step", change.step());
        } else if (claim instanceof Claim.Cycle cycle) {
            json.addProperty("unit", Ids.of(cycle.unit()));
        } else if (claim instanceof Claim.Ahead ahead) {
            json.addProperty("groups", ahead.groups());
        } else if (claim instanceof Claim.Quantile quantile) {
            json.add("fraction", rounded(quantile.fraction()));
        } else if (claim instanceof Claim.Correlation line) {
            json.add("slope", rounded(line.slope()));
        }
        json.add(
                "points",
                Json.array(
                        claim.points(),
                        point -> json(
                                new JsonObject(),
                                claim instanceof Claim.Cycle ? point.at() : point.ends(),
                                point.series(),
                                point.value())));
        return json;
    }

    private static JsonElement json(JsonObject item, List<Level> at, Optional<Level> series, double value) {
        item.add("at", Json.strings(at.stream().map(Level::label).toList()));
        series.ifPresent(level -> item.addProperty("series", level.label()));
        item.add("value", rounded(value));
        return item;
    }

    /** The last digits depend on the order in which an engine adds. */
    static JsonElement rounded(double value) {
        return Json.number(
                Double.isFinite(value) && value != Math.rint(value)
                        ? BigDecimal.valueOf(value).round(DIGITS).doubleValue()
                        : value);
    }

    static void print(Session session, String lead, Recommendation chart) {
        String indent = " ".repeat(lead.length());
        session.print(lead + chart.chart().title() + "  ["
                + chart.chart().type().id() + ", " + Formats.fixed(chart.score(), 1) + " points]");
        if (!chart.finding().isEmpty()) {
            session.print(indent + chart.finding());
        }
        chart.chart().caveats().forEach(caveat -> session.print(indent + "Caution: " + caveat.text()));
        int width = chart.reasons().stream()
                .mapToInt(reason -> reason.criterion().length())
                .max()
                .orElse(1);
        chart.reasons()
                .forEach(reason -> session.print(String.format(
                        Locale.ROOT,
                        "%s%+6.1f  %-" + width + "s  %s",
                        indent,
                        reason.points(),
                        reason.criterion(),
                        reason.text())));
    }

    /** Lays the charts out. One that cannot be drawn leaves the list, and the rest go on. */
    public static List<Figure> draw(List<Recommendation> charts, Size size, List<String> notes, Session session) {
        session.monitor().subTask("Drawing charts");
        Set<String> faults = new ConcurrentSkipListSet<>();
        List<Figure> figures = Parallel.map(
                        charts,
                        1,
                        chart -> {
                            try {
                                return Optional.of(chart.layOut(size));
                            } catch (ContributionException | UsageException e) {
                                faults.add(
                                        e instanceof UsageException
                                                ? "Left out a "
                                                        + chart.chart().type().id() + " chart: " + e.getMessage()
                                                : String.valueOf(e.getMessage()));
                                return Optional.<Figure>empty();
                            }
                        },
                        session.monitor())
                .stream()
                .flatMap(Optional::stream)
                .toList();
        notes.addAll(faults);
        charts.removeIf(chart -> figures.stream().noneMatch(figure -> figure.chart() == chart.chart()));
        return figures;
    }

    static JsonElement json(List<Recommendation> charts) {
        return Json.array(
                IntStream.range(0, charts.size()).boxed().toList(), i -> json(charts.get(i), OptionalInt.of(i + 1)));
    }
}
