package org.chartwright.chart.internal.spec;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Option;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.TimeUnit;

/** The transforms of an encoding as settings, such as "value.aggregate". */
public enum Transform {
    AGGREGATE,
    UNIT,
    BINS,
    SCALE,
    LEVEL,
    TRANSFORM,
    BASIS;

    private static final int MAX_BINS = 200;

    public Option option(String prefix) {
        String name = prefix + Ids.of(this);
        return switch (this) {
            case AGGREGATE ->
                new Option(name, Option.Type.CHOICE, "How rows become one number", "", Ids.all(Aggregate.class), 0, 0);
            case UNIT ->
                new Option(name, Option.Type.CHOICE, "How times are grouped", "", Ids.all(TimeUnit.class), 0, 0);
            case BINS -> new Option(name, Option.Type.INTEGER, "About how many bins", "", List.of(), 1, MAX_BINS);
            case SCALE -> new Option(name, Option.Type.CHOICE, "The kind of scale", "", List.of("linear", "log"), 0, 0);
            case TRANSFORM ->
                new Option(
                        name,
                        Option.Type.CHOICE,
                        "What is done to the aggregated values",
                        "",
                        Ids.all(Calculation.class),
                        0,
                        0);
            case BASIS ->
                new Option(
                        name,
                        Option.Type.CHOICE,
                        "Whether the aggregate is of the rows as they stand, or counts a parent's value once and takes a ratio from its sums",
                        "",
                        List.of("rows", "quantity"),
                        0,
                        0);
            case LEVEL ->
                new Option(name, Option.Type.TEXT, "The level whose share of the rows is shown", "", List.of(), 0, 0);
        };
    }

    public boolean applies(Slot slot, Field field) {
        boolean groups = slot.role() == Slot.Role.POSITION || slot.role() == Slot.Role.SERIES;
        boolean number = field.type() == FieldType.QUANTITATIVE;
        return switch (this) {
            case AGGREGATE, TRANSFORM, BASIS -> slot.role() == Slot.Role.VALUE;
            case LEVEL -> field.expr() instanceof Expr.Share;
            case UNIT -> groups && field.type() == FieldType.TEMPORAL;
            case BINS -> groups && number;
            case SCALE -> number && (groups || slot.role() == Slot.Role.VARIABLE && slot.channel() != Channel.AREA);
        };
    }

    public String get(Encoding encoding) {
        return switch (this) {
            case AGGREGATE -> encoding.aggregate().map(Ids::of).orElse("");
            case UNIT -> encoding.unit().map(Ids::of).orElse("");
            case BINS -> encoding.bins() > 0 ? String.valueOf(encoding.bins()) : "";
            case SCALE -> encoding.log() ? "log" : "linear";
            case LEVEL -> encoding.level();
            case BASIS -> encoding.ofQuantity() ? "quantity" : "";
            case TRANSFORM -> Ids.of(encoding.calculation());
        };
    }

    public Encoding set(Encoding encoding, String text) {
        Optional<String> value = Optional.of(option("").check(text)).filter(checked -> !checked.isEmpty());
        return new Encoding(
                encoding.field(),
                this == AGGREGATE ? value.map(id -> Ids.parse(Aggregate.class, "aggregate", id)) : encoding.aggregate(),
                this == UNIT ? value.map(id -> Ids.parse(TimeUnit.class, "time unit", id)) : encoding.unit(),
                this == BINS ? value.map(Integer::parseInt).orElse(0) : encoding.bins(),
                this == SCALE ? value.equals(Optional.of("log")) : encoding.log(),
                this == LEVEL ? text : encoding.level(),
                this == TRANSFORM
                        ? Ids.parse(Calculation.class, "transform", value.orElse("none"))
                        : encoding.calculation(),
                this == BASIS ? value.equals(Optional.of("quantity")) : this != AGGREGATE && encoding.ofQuantity());
    }
}
