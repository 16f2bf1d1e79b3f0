package org.chartwright.criteria.tag2s2;

import org.chartwright.chart.Slot;
import org.chartwright.data.Formats;

/** The four criteria that count something. An expectation is "2", "2..4", "..6" or "3..". */
public final class Counts {
    private Counts() {}

    private static Expected.Fit fit(long count, String noun, String range) {
        String[] ends = (range.contains("..") ? range : range + ".." + range).split("\\.\\.", -1);
        double min = ends[0].isEmpty() ? 0 : Double.parseDouble(ends[0]);
        double max = ends[1].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[1]);
        String wanted = min == max
                ? ends[0]
                : min == 0 ? "up to " + ends[1] : ends[1].isEmpty() ? ends[0] + " or more" : ends[0] + " to " + ends[1];
        String has = count == 1 ? "1 " + noun : Formats.number(count) + " " + noun.replaceFirst("y$", "ie") + "s";
        boolean met = count >= min && count <= max;
        return new Expected.Fit(
                met,
                Math.pow(count > max ? max / count : count / min, 2),
                "It has " + has + (met ? ", and suits " : ", but suits ") + wanted + ".");
    }

    /** Outside the thesis's method, an idiom's optional slots say what it can do with or without. */
    private static Expected.Fit unlessOptional(Combination data, Expected.Fit fit) {
        return data.chart.type().slots().stream().anyMatch(Slot::optional)
                ? new Expected.Fit(fit.met(), 1, fit.text())
                : fit;
    }

    /** The number of dimensions, time included. */
    public static final class Dimensions extends Expected {
        public Dimensions() {
            super("dimensions");
        }

        @Override
        Fit fit(Combination data, String expected) {
            return unlessOptional(data, Counts.fit(data.dimensions(), "dimension", expected));
        }
    }

    /** The number of facts. */
    public static final class Facts extends Expected {
        public Facts() {
            super("facts");
        }

        @Override
        Fit fit(Combination data, String expected) {
            return unlessOptional(data, Counts.fit(data.facts(), "fact", expected));
        }
    }

    /** The series, slices or bars at one position. */
    public static final class Categories extends Expected {
        public Categories() {
            super("categories");
        }

        @Override
        Fit fit(Combination data, String expected) {
            return data.isNumerical() ? Fit.MOOT : Counts.fit(data.categories(), "category", expected);
        }
    }

    /** The positions across. */
    public static final class Tuples extends Expected {
        public Tuples() {
            super("tuples");
        }

        @Override
        Fit fit(Combination data, String expected) {
            return Counts.fit(data.tuples(), "position", expected);
        }
    }
}
