package org.chartwright.chart.internal.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Option;
import org.chartwright.core.Ids;

/**
 * All that can be set on a chart: its options, and the transforms of its filled slots under names like
 * "value.aggregate".
 */
public record Settings(Chart chart) {
    public List<Option> all() {
        List<Option> settings = new ArrayList<>(chart.type().options());
        for (Binding binding : chart.bindings()) {
            Arrays.stream(Transform.values())
                    .filter(transform -> applies(transform, binding))
                    .forEach(transform ->
                            settings.add(transform.option(binding.slot().name() + ".")));
        }
        return settings;
    }

    private static boolean applies(Transform transform, Binding binding) {
        return binding.countsRows()
                ? transform == Transform.TRANSFORM
                : transform.applies(binding.slot(), binding.field())
                        && (transform != Transform.BASIS
                                || binding.encoding().ofQuantity()
                                || binding.encoding()
                                        .withAggregate(binding.aggregate(), binding.field())
                                        .ofQuantity());
    }

    public String get(String setting) {
        return isOption(setting)
                ? chart.option(setting)
                : transform(setting).get(chart.slot(slotOf(setting)).encoding());
    }

    public ChartSpec set(String setting, String value) {
        String checked = SpecCheck.option(all(), chart.type(), setting).check(value);
        return isOption(setting)
                ? chart.spec().withOption(setting, checked)
                : chart.spec()
                        .change(slotOf(setting), encoding -> transform(setting).set(encoding, checked));
    }

    private boolean isOption(String setting) {
        return chart.type().options().stream().anyMatch(option -> option.name().equals(setting));
    }

    private static String slotOf(String setting) {
        return setting.substring(0, setting.lastIndexOf('.'));
    }

    private static Transform transform(String setting) {
        return Ids.parse(Transform.class, "transform", setting.substring(setting.lastIndexOf('.') + 1));
    }
}
