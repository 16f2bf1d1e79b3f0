package org.chartwright.challenges;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/**
 * Objects to values in different currencies or of different indicators on one scale, and to debits added to credits.
 */
public final class MixedUnits implements Challenge {
    private static final int NAMED = 4;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        return chart.bindings().stream()
                .filter(binding -> binding.is(FieldType.QUANTITATIVE)
                        && binding.encoding()
                                .aggregate()
                                .filter(Aggregate.COUNT::equals)
                                .isEmpty())
                .flatMap(number -> number
                        .field()
                        .quantity()
                        .within()
                        .filter(within -> !keepsApart(chart, number, within))
                        .flatMap(within -> mixed(chart, number, within))
                        .stream())
                .findFirst();
    }

    /** Sides may stand next to each other, but units need a line or a panel each. */
    private static boolean keepsApart(Chart chart, Binding number, Quantity.Within within) {
        Optional<Slot.Role> shown = chart.bindings().stream()
                .filter(other -> !other.countsRows() && other.field().name().equals(within.field()))
                .map(other -> other.slot().role())
                .findFirst();
        return chart.common("facet").equals(within.field())
                || (within.sign()
                        ? number.slot().role() != Slot.Role.VALUE
                                || shown.isPresent() && !chart.type().partWhole()
                        : shown.equals(Optional.of(Slot.Role.SERIES))
                                && !chart.type().partWhole()
                                && chart.bindings().stream().anyMatch(Binding::isTime));
    }

    private static Optional<Objection> mixed(Chart chart, Binding number, Quantity.Within within) {
        Field unit = chart.table().field(within.field());
        List<Object> units = chart
                .query(Query.of(List.of(unit.expr()), List.of(Measure.ROWS))
                        .where(chart.complete())
                        .where(Filter.present(unit.expr()))
                        .top(Query.MAX_ROWS, 0))
                .stream()
                .map(row -> row.value(0))
                .toList();
        if (units.size() < 2) {
            return Optional.empty();
        }
        String name = Formats.capitalise(number.field().phrase());
        String listed = Formats.list(units.stream().map(unit::format).sorted().toList());
        // A chart by the unit would be left with one group.
        List<ChartSpec> repairs = chart.spec().fields().contains(unit.name())
                ? List.of()
                : List.of(Narrowing.where(chart, List.of(Narrowing.on(unit, Filter.Test.IN, units.subList(0, 1)))));
        return Optional.of(new Objection(
                within.sign()
                        ? name + " has no sign of its own, so " + listed
                                + " are combined as if both went the same way. Split or filter by " + unit.name() + "."
                        : name + " is in another unit for each " + unit.phrase() + " ("
                                + (units.size() > NAMED ? units.size() + " in all" : listed)
                                + "), and they are mixed here. Filter by " + unit.name() + ".",
                repairs,
                true));
    }
}
