package org.chartwright.chart;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Filter;
import org.chartwright.scene.Datum;

/**
 * Something that points out a finding. The option "annotate" says which kinds are drawn.
 *
 * @param at a group or period; the first and the last of a stretch; none for the whole
 * @param series which series it is in, if there are several
 * @param value on the scale of the chart's value; NaN if the chart is to compute it, or it has none
 * @param label may be empty
 */
public record Annotation(Kind kind, List<Level> at, Optional<Level> series, double value, String label) {
    /** The ways of pointing. Later releases may add some. */
    public enum Kind {
        /** Its marks stand out, and the others are muted. */
        EMPHASIS,
        /** A line at the overall value. */
        AVERAGE,
        /** The confidence intervals of means and rates. */
        INTERVALS,
        /** The least-squares line, for each colour if there are several. */
        FIT,
        /** A line through the means of bins. */
        CURVE,
        /** The line y = x. */
        IDENTITY,
        /** A level over a stretch. */
        STEP,
        /** A ring and a label on one point. */
        PEAK,
        /** A shaded stretch. */
        PERIOD
    }

    public Annotation {
        at = List.copyOf(at);
    }

    /** One that the chart computes from its rows. */
    public static Annotation of(Kind kind) {
        return new Annotation(kind, List.of(), Optional.empty(), Double.NaN, "");
    }

    /** Whether a datum is in its series and, if it has one place, at that. */
    public boolean covers(Datum datum) {
        return (at.size() != 1 || isIn(datum, at.get(0))) && (series.isEmpty() || isIn(datum, series.get()));
    }

    /** It runs for every mark, often before Java has compiled it, and there a stream costs ten times a loop. */
    private static boolean isIn(Datum datum, Level level) {
        for (Filter wanted : level.datum().rows()) {
            boolean found = false;
            for (Filter own : datum.rows()) {
                found = found || includes(own, wanted);
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    /** A mark may stand for several spellings of one name. */
    private static boolean includes(Filter own, Filter wanted) {
        return own.test() == wanted.test()
                && (own.test() == Filter.Test.IN
                        ? own.operands().containsAll(wanted.operands())
                        : own.operands().equals(wanted.operands()))
                && own.value().equals(wanted.value());
    }
}
