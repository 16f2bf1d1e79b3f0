package org.chartwright.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a column's name and values mean, as far as someone has said so.
 *
 * @param role the id of what it is for, such as "category"
 * @param levels a name for each code
 * @param missing the values that stand for none
 */
public record Gloss(
        Optional<String> label,
        Optional<String> unit,
        Optional<String> role,
        Map<String, String> levels,
        List<String> missing) {
    public static final Gloss NONE =
            new Gloss(Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), List.of());

    public Gloss {
        levels = Map.copyOf(levels);
        missing = List.copyOf(missing);
    }

    public Gloss withLabel(Optional<String> value) {
        return new Gloss(value, unit, role, levels, missing);
    }

    public Gloss withUnit(Optional<String> value) {
        return new Gloss(label, value, role, levels, missing);
    }

    public Gloss withRole(Optional<String> id) {
        return new Gloss(label, unit, id, levels, missing);
    }

    public Gloss withLevels(Map<String, String> names) {
        return new Gloss(label, unit, role, names, missing);
    }

    public Gloss withMissing(List<String> values) {
        return new Gloss(label, unit, role, levels, values);
    }
}
