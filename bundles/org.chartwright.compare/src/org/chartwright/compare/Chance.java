package org.chartwright.compare;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The chance of a gap between two samples that come from one source. */
final class Chance {
    /** Groups in which a side expects fewer rows are tested together. */
    private static final double LEAST_EXPECTED = 5;

    private static final double SMALL_SAMPLE = 0.12;

    private Chance() {}

    /** Two-sided, of so many standard errors. */
    static double of(double errors) {
        return Double.isNaN(errors) ? 1 : Erfc.value(Math.abs(errors) / Math.sqrt(2));
    }

    static Sides.Pair totals(Collection<Sides.Pair> counts) {
        return new Sides.Pair(
                counts.stream().mapToDouble(Sides.Pair::from).sum(),
                counts.stream().mapToDouble(Sides.Pair::to).sum());
    }

    /** Pearson's test of the counts in some groups, with Yates's correction if there are two. */
    static double ofShares(Collection<Sides.Pair> counts) {
        Sides.Pair all = totals(counts);
        double smaller = Math.min(all.from(), all.to()) / all.sum();
        Map<Boolean, List<Sides.Pair>> common = counts.stream()
                .collect(Collectors.partitioningBy(
                        count -> counts.size() <= 2 || count.sum() * smaller >= LEAST_EXPECTED));
        List<Sides.Pair> groups = Stream.concat(common.get(true).stream(), Stream.of(totals(common.get(false))))
                .filter(count -> count.sum() > 0)
                .toList();
        if (groups.size() < 2 || smaller == 0) {
            return 1;
        }
        double share = all.from() / all.sum();
        double squares = groups.stream()
                .mapToDouble(count -> Math.pow(
                                Math.max(
                                        0,
                                        Math.abs(count.from() - share * count.sum()) - (groups.size() == 2 ? 0.5 : 0)),
                                2)
                        / (count.sum() * share * (1 - share)))
                .sum();
        return RegularizedGamma.Q.value((groups.size() - 1) / 2.0, squares / 2);
    }

    /** The largest gap between the two sides' shares up to any of some bands. */
    static double distance(Collection<Sides.Pair> bands) {
        Sides.Pair all = totals(bands);
        double gap = 0;
        double largest = 0;
        for (Sides.Pair band : bands) {
            gap += band.from() / all.from() - band.to() / all.to();
            largest = Math.max(largest, Math.abs(gap));
        }
        return largest;
    }

    /** The test of Kolmogorov and Smirnov, by the first term of its series. Bands make it cautious. */
    static double ofBands(Collection<Sides.Pair> bands) {
        Sides.Pair all = totals(bands);
        double root = Math.sqrt(all.from() * all.to() / all.sum());
        return root > 0 ? Math.min(1, 2 * Math.exp(-2 * Math.pow((root + SMALL_SAMPLE) * distance(bands), 2))) : 1;
    }
}
