package org.chartwright.ui.rows;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Slot;
import org.chartwright.core.Json;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.recommend.Comparison;
import org.chartwright.scene.Datum;

/** Why some marks differ, with the name that its tab and its breadcrumb show. */
public record WhyQuestion(String name, Comparison comparison) {
    private static final String VALUE = "value";

    /**
     * One period is compared with the one before, and anything else with all other rows, by averages since those are
     * more.
     */
    public static WhyQuestion of(Chart chart, Datum marks, Subset subset) {
        Optional<Binding> time = chart.first(Slot.Role.POSITION).filter(Binding::isTime);
        Predicate<Filter> period = filter -> time.filter(own -> own.key().equals(filter.value())
                        && filter.test() == Filter.Test.IN
                        && filter.operands().size() == 1
                        && (Double) filter.operands().get(0) > own.field().min())
                .isPresent();
        List<Condition> from = marks.rows().stream().noneMatch(period)
                ? List.of()
                : Subset.of(
                                chart,
                                marks.rows().stream()
                                        .map(filter -> period.test(filter)
                                                ? Filter.of(
                                                        filter.value(),
                                                        Filter.Test.IN,
                                                        time.orElseThrow()
                                                                .timeUnit()
                                                                .plus(
                                                                        (Double) filter.operands()
                                                                                .get(0),
                                                                        -1))
                                                : filter)
                                        .toList())
                        .map(Subset::conditions)
                        .orElse(List.of());
        Optional<Binding> measure = chart.first(Slot.Role.VALUE)
                .or(() -> Stream.of(Channel.Y, Channel.X)
                        .flatMap(channel -> chart.find(channel).stream())
                        .filter(axis ->
                                axis.is(FieldType.QUANTITATIVE) && !chart.type().geographic())
                        .findFirst());
        Encoding value = measure.filter(own -> !own.countsRows())
                .map(own -> Encoding.of(own.field().name())
                        .withLevel(own.encoding().level())
                        .withAggregate(
                                !from.isEmpty()
                                                && own.slot().role() == Slot.Role.VALUE
                                                && own.aggregate().addsUp()
                                        ? own.aggregate()
                                        : Aggregate.MEAN,
                                own.field()))
                .orElse(Encoding.COUNT);
        return new WhyQuestion(
                "Why " + subset.name(chart.table()) + "?", new Comparison(value, from, subset.conditions()));
    }

    public JsonObject toJson() {
        JsonObject json = Json.object(Map.of("name", name));
        json.add(
                "to",
                ChartSpec.of("plain")
                        .with(VALUE, comparison.value())
                        .withFilters(comparison.to())
                        .toJson());
        json.add("from", Json.array(comparison.from(), Condition::toJson));
        return json;
    }

    public static WhyQuestion fromJson(JsonObject json) {
        ChartSpec to = ChartSpec.fromJson(Json.child(json, "to"));
        return new WhyQuestion(
                Json.text(json, "name"),
                new Comparison(
                        to.slots().getOrDefault(VALUE, Encoding.COUNT),
                        Json.items(json, "from").stream()
                                .map(Condition::fromJson)
                                .toList(),
                        to.filters()));
    }
}
