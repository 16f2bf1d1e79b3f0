package org.chartwright.recommend.internal.weights;

import org.chartwright.core.Ids;
import org.chartwright.recommend.Request;

/**
 * Every weight of the default method, apart from those that kinds and criteria declare. A weights file can change each.
 */
public enum BuiltInWeight {
    /** Its name says outright that it is an outcome. */
    TARGET_NAMED(6.5),
    /** It has two values, and its name says that something happened. */
    TARGET_DEED(1.8),
    /** Its name is that of a result, such as a price or a score. */
    TARGET_RESULT(2.5),
    /** Its name is that of a figure that may be one, such as a rate or a cost. */
    TARGET_FIGURE(1.5),
    /** Its name is a part of another column's. */
    TARGET_STEM(1),
    /** Its name is that of something given, such as an age or a length. */
    TARGET_TRAIT(-1),
    /** It is named as a total or an average. */
    TARGET_PRINCIPAL(1.2),
    /** It is the last column that could be one, in a table of records. */
    TARGET_LAST(0.9),
    /** It is the first. */
    TARGET_FIRST(0.6),
    /** It is the last measure of a table with a key. */
    TARGET_LAST_MEASURE(0.8),
    /** It is the first. */
    TARGET_FIRST_MEASURE(1.6),
    /** It has two values, is first or last in a table of records, and has no such column beside it. */
    TARGET_FLAG(1.2),
    /** It is a category of more than two words, or any category in a table with a key. */
    TARGET_CLASS(-2),
    /** It is the last column, and the only one that holds no numbers. */
    TARGET_LABEL(2),
    /** Nothing goes with it, though other columns have partners. */
    TARGET_LONELY(-1),
    /** It is the same in all rows of one id. */
    TARGET_FIXED(-1.5),
    /** It is a sum, difference or product of others. */
    TARGET_COMPUTED(1.2),
    /** It is the only measure. */
    TARGET_ALONE(1.8),
    /** Times the strength of its best partner. */
    TARGET_LINKED(0.8),
    /** Times the summed strength, up to 1, of its next three partners that are unrelated to each other. */
    TARGET_HUB(1.6),
    /** It is a size, an error, a bound, a variant or an earlier state. */
    TARGET_COMPANION(-1.4),
    /** It is one of three or more like columns. */
    TARGET_ALIKE(-1.2),
    /** It is a measure with few values. */
    TARGET_COARSE(-0.7),
    /** Times its share of missing values. */
    TARGET_MISSING(-2.0),
    /** The least points of a target. */
    TARGET_THRESHOLD(1),
    /** The points above that, and above the runner-up, from which a target is beyond doubt. */
    TARGET_SURE(2.5),

    /** A key, a name, a step or the main time. */
    IMPORTANCE_KEY(0.95),
    /** A place, a part of the calendar, or a grouping such as a product or a sex. */
    IMPORTANCE_LEADING(0.72),
    /** Another category. */
    IMPORTANCE_CATEGORY(0.6),
    /** A measure. */
    IMPORTANCE_MEASURE(0.55),
    /** A category of over 30 levels. */
    IMPORTANCE_MANY(0.45),
    /** A rank, a coordinate, a companion, a follow-up question, or a field that is mostly missing. */
    IMPORTANCE_MINOR(0.35),
    /** What a field reaches if it has as many points as the target. */
    IMPORTANCE_SECOND(0.92),
    /** The points behind the best at which it has come 1/e of the way from its own importance to that. */
    IMPORTANCE_REACH(1.6),
    /** A measure as what is explained; it rises like the importance. */
    OUTCOME_MEASURE(0.7),
    /** The same for a category. */
    OUTCOME_CATEGORY(0.68),
    /** The same for what is given, such as a sex or a place, and for a minor field. */
    OUTCOME_GIVEN(0.35),

    /** Its kind is no first story for this shape of table. */
    INTEREST_OTHER_SHAPE(0.82),
    /** The subject of a count of events. */
    INTEREST_EVENTS(0.85),
    /** The same for records. */
    INTEREST_RECORDS(0.68),
    /** The same for the rows of a table with a key. */
    INTEREST_ROWS(0.7),
    /** Times the best member's importance, for like columns along the table's key. */
    INTEREST_FAMILY(1.1),
    /** The same by anything else. */
    INTEREST_LOOSE_FAMILY(0.55),
    /** It is not about the target, and that is beyond doubt; less where it is not. */
    INTEREST_ASIDE(0.7),
    /** Two fields agree so closely that they are probably one thing, or both follow size. */
    INTEREST_OBVIOUS(0.6),
    /** The factor for a grouping of importance 0; it rises evenly to 1. */
    INTEREST_GROUPING(0.5),
    /** The factor for an effect of 0; it rises to 1 with the effect's root. */
    INTEREST_SIZE(0.35),
    /** The factor for a subset without rows; it rises to 1 with the root of its share. */
    INTEREST_SUBSET(0.6),
    /** A third field explains it. */
    INTEREST_EXPLAINED(0.45),
    /** A map of totals, which mostly shows how large the regions are. */
    INTEREST_MAPPED_TOTAL(0.92),
    /** It merges the few things that a table follows. */
    INTEREST_UNSPLIT(0.8),
    /** The whole interest of a chart that no detector measures, where its idiom finds its shape at its best. */
    INTEREST_VOUCHED(0.9),
    /** Dots are sized by how large their things are. */
    INTEREST_SIZED(1.12),
    /** Each other field beyond a value and two groupings. */
    INTEREST_EXTRA(0.6),
    /** The idiom is made first for another task, or does not serve the kind's first. */
    INTEREST_LATER_TASK(0.92),
    /** The largest p of a question about the target, times (clear relations + 1) / questions. */
    CHANCE_TARGET(0.04),
    /** The same for any other. */
    CHANCE_OTHER(0.01),
    /** Smaller effects are not worth a chart, however sure. */
    CHANCE_LEAST_EFFECT(0.1),
    /**
     * Lost for each chart above, times the likeness of their values and of their causes; a third of it if their topics
     * differ.
     */
    VARIETY_STORY(12),
    /** The same, times the likeness of their values. */
    VARIETY_VALUE(2),
    /** The same in place of that, for a target beyond doubt. */
    VARIETY_TARGET(0.3),
    /** The same, times the likeness of their causes. */
    VARIETY_CAUSE(5),
    /** Lost for each chart above on the same topic. */
    VARIETY_TOPIC(2.0),
    /** The same for its idiom. */
    VARIETY_IDIOM(0.7),
    /** The same again, if the idiom claims a specialty. */
    VARIETY_SPECIALIST(12),
    /** Lost under --all by a chart that repeats a story. */
    VARIETY_REDUNDANT(40),
    /** Lost for each field beyond the two or more that you picked. */
    VARIETY_FOCUS(60),
    /** Gained for "more like this" and lost for "not this". */
    VARIETY_STEERING(70),
    /** A chart is left out if a hundred times its interest, less what it loses for variety, is under this. */
    VARIETY_LEAST(4);

    private final double usual;
    private final String key;

    BuiltInWeight(double usual) {
        this.usual = usual;
        key = Ids.of(this).replaceFirst("-", ".");
    }

    /** Its name in a weights file, such as "target.last". */
    public String key() {
        return key;
    }

    /** Whether the reading or the detectors depend on it, and not only the ranking. */
    public boolean readsTable() {
        return !key.startsWith("interest.") && !key.startsWith("variety.");
    }

    /** Its value for a request. */
    public double of(Request request) {
        return request.weights().weight(request.method(), key).orElse(usual);
    }
}
