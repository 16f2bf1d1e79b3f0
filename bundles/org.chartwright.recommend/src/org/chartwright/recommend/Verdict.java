package org.chartwright.recommend;

import java.util.Optional;

/**
 * A criterion's answer.
 *
 * @param degree from −1 to 1; the chart gets this times the criterion's weight
 * @param text the reason, in one sentence
 * @param veto whether the chart must not be recommended at all
 */
@SuppressWarnings("deprecation")
public record Verdict(double degree, String text, boolean veto, Optional<Finding> finding) {
    public static Optional<Verdict> of(double degree, String text) {
        return Optional.of(new Verdict(degree, text, false, Optional.empty()));
    }

    /**
     * A verdict with a sentence.
     *
     * @deprecated Contribute a {@link Detector}.
     */
    @Deprecated
    public static Optional<Verdict> of(double degree, String text, Finding finding) {
        return Optional.of(new Verdict(degree, text, false, Optional.of(finding)));
    }

    public static Optional<Verdict> veto(String text) {
        return Optional.of(new Verdict(0, text, true, Optional.empty()));
    }
}
