package org.chartwright.criteria.tag2s2;

import java.util.Optional;
import org.chartwright.chart.IdiomType;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;

/**
 * A criterion that compares a measure of the data with what the idiom expects. In the thesis's method it gives all its
 * points or none. In any other it is silent when met, and takes off points in step with the shortfall.
 */
abstract class Expected implements Criterion {
    /**
     * How the data meets an expectation.
     *
     * @param nearness from 0 to 1, for a miss; 1 means that the graded form does not mind
     */
    record Fit(boolean met, double nearness, String text) {
        static final Fit MOOT = new Fit(true, 1, "It does not apply to this kind of data.");
    }

    private final String measure;

    Expected(String measure) {
        this.measure = measure;
    }

    abstract Fit fit(Combination data, String expected);

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        IdiomType.Expectation expectation =
                candidate.chart().type().expectations().get(measure);
        Combination data = Combination.of(candidate);
        Fit fit = expectation == null || expectation.value().isEmpty()
                ? new Fit(true, 1, "The idiom asks nothing here.")
                : fit(data, expectation.value());
        if (data.strict) {
            return Verdict.of(fit.met() ? 1 : 0, fit.text());
        }
        return fit.met() || !(fit.nearness() < 0.99)
                ? Optional.empty()
                : Verdict.of(Math.max(0, fit.nearness()) - 1, fit.text());
    }
}
