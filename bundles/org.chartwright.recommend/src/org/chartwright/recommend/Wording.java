package org.chartwright.recommend;

/** Puts insights of a kind into words. Contribute it as the class of a {@code kind}. */
@FunctionalInterface
public interface Wording {
    /** One sentence from the insight's anchors. The question's bindings name the fields and format their numbers. */
    String say(Insight insight, Question question);
}
