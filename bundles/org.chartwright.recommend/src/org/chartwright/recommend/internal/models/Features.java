package org.chartwright.recommend.internal.models;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chartwright.core.Ids;

/** Named numbers that describe one column or one answer. A name that was not given is 0. */
public final class Features {
    private final Map<String, Double> values = new LinkedHashMap<>();

    public Features put(String name, double value) {
        if (value != 0 && Double.isFinite(value)) {
            values.put(name, value);
        } else {
            values.remove(name);
        }
        return this;
    }

    public Features put(String name, boolean holds) {
        return put(name, holds ? 1 : 0);
    }

    /** The one of several kinds that holds, as in "role.flag". */
    public Features put(String name, Enum<?> kind) {
        return put(name + "." + Ids.of(kind), 1);
    }

    public Features putAll(Features others) {
        values.putAll(others.values);
        return this;
    }

    public double get(String name) {
        return values.getOrDefault(name, 0.0);
    }

    public Map<String, Double> all() {
        return Collections.unmodifiableMap(values);
    }

    /** The values of some names, in their order. */
    public float[] in(List<String> names) {
        float[] row = new float[names.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) get(names.get(i));
        }
        return row;
    }
}
