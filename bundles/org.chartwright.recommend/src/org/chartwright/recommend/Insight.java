package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Level;
import org.chartwright.data.Condition;

/**
 * Something worth saying of a table, in numbers. Its kind puts it into words.
 *
 * @param kind the id of a kind that a detector's bundle declares
 * @param fields the value, if rows are not counted, and then what it is by
 * @param subset the rows that it holds in; empty for all
 * @param effect its size from 0 to 1, on the scale of a correlation; 0 if there is nothing to see
 * @param p the chance of so large an effect in noise; NaN if it claims nothing that chance could explain
 * @param rows about how many rows are behind it
 * @param controlled the fields that were held fixed
 * @param anchors what to point at
 */
public record Insight(
        String kind,
        List<String> fields,
        List<Condition> subset,
        double effect,
        double p,
        long rows,
        List<String> controlled,
        List<Anchor> anchors) {
    /**
     * A number of an insight, and where it lies.
     *
     * @param role such as "highest" or "start"
     * @param at a group, band or period; the first and the last of a stretch; none for the whole
     * @param series which series it is in, if there are several
     */
    public record Anchor(String role, List<Level> at, Optional<Level> series, double value) {
        public Anchor {
            at = List.copyOf(at);
        }

        /** A number at a place, at a stretch, or of the whole. */
        public static Anchor of(String role, double value, Level... at) {
            return new Anchor(role, List.of(at), Optional.empty(), value);
        }

        public Anchor in(Level other) {
            return new Anchor(role, at, Optional.of(other), value);
        }
    }

    public Insight {
        fields = List.copyOf(fields);
        subset = List.copyOf(subset);
        controlled = List.copyOf(controlled);
        anchors = List.copyOf(anchors);
    }

    public Insight controlledFor(List<String> held) {
        return new Insight(kind, fields, subset, effect, p, rows, held, anchors);
    }

    public Insight within(List<Condition> conditions, long theirRows) {
        return new Insight(kind, fields, conditions, effect, p, theirRows, controlled, anchors);
    }

    public Insight at(List<Anchor> places) {
        return new Insight(kind, fields, subset, effect, p, rows, controlled, places);
    }

    /** The first anchor with a role. */
    public Optional<Anchor> anchor(String role) {
        return anchors.stream().filter(anchor -> anchor.role().equals(role)).findFirst();
    }
}
