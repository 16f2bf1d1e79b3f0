package org.chartwright.idiom.combo;

import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.chart.Grid;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Quantity;

/** Finds the measures that are read together with an amount. */
final class Pairings {
    /** Words for what an amount was meant to be. */
    private static final Set<String> PLANS = Set.of(
            "target",
            "budget",
            "budgeted",
            "plan",
            "planned",
            "forecast",
            "goal",
            "quota",
            "soll",
            "objetivo",
            "presupuesto",
            "objectif");

    /** A plan is at most so many times its amount, or the reverse. */
    private static final double NEAR = 2;

    private Pairings() {}

    static boolean isAmount(Field field) {
        return field.type() == FieldType.QUANTITATIVE
                && field.quantity().adds()
                && field.min() >= 0
                && !isNamedAsPlan(field);
    }

    private static boolean isNamedAsPlan(Field field) {
        return Names.words(field.heading()).stream().anyMatch(PLANS::contains);
    }

    static boolean isPlanOf(Field plan, Field amount) {
        double ratio = plan.type() == FieldType.QUANTITATIVE && amount.type() == FieldType.QUANTITATIVE
                ? plan.quantile(0.5) / amount.quantile(0.5)
                : 0;
        return isNamedAsPlan(plan)
                && !isNamedAsPlan(amount)
                && plan.unit().equals(amount.unit())
                && ratio > 1 / NEAR
                && ratio < NEAR;
    }

    /** The same in a chart. */
    static boolean isPlanOf(Grid plan, Grid amount) {
        return areCombinedAlike(plan, amount)
                && isPlanOf(plan.value().field(), amount.value().field());
    }

    /** An average cannot be read against a total, unless each is of one row. */
    static boolean areCombinedAlike(Grid a, Grid b) {
        return a.value().aggregate() == b.value().aggregate()
                || IntStream.range(0, a.positions().size()).allMatch(p -> a.rows(p, 0) <= 1);
    }

    static boolean isRateOf(Field rate, Field amount) {
        return isAmount(amount)
                && rate.type() == FieldType.QUANTITATIVE
                && (rate.unit().equals("%") || rate.quantity().kind() == Quantity.Kind.RATIO);
    }
}
