package org.chartwright.recommend.internal.weights;

import java.util.List;
import java.util.Optional;

/**
 * A weight that stored files may name, and that a fitted model has replaced.
 *
 * @param released its default when it was released
 * @param feature those that all hold where it did, with spaces between and "-" for "not"; empty if there are none
 */
record ReplacedWeight(String key, double released, Effect effect, String feature) {
    /** Whether it was points for a target, a factor of a story's interest, or points lost for a repetition. */
    enum Effect {
        TARGET,
        STORY,
        OVERLAP
    }

    private static final List<ReplacedWeight> ALL = List.of(
            new ReplacedWeight("target.named", 6.5, Effect.TARGET, "word.outcome"),
            new ReplacedWeight("target.deed", 1.8, Effect.TARGET, "deed"),
            new ReplacedWeight("target.result", 2.5, Effect.TARGET, "name.result"),
            new ReplacedWeight("target.figure", 1.5, Effect.TARGET, "name.figure"),
            new ReplacedWeight("target.stem", 1, Effect.TARGET, "stem"),
            new ReplacedWeight("target.trait", -1, Effect.TARGET, "name.trait"),
            new ReplacedWeight("target.principal", 1.2, Effect.TARGET, "word.principal"),
            new ReplacedWeight("target.last", 0.9, Effect.TARGET, "last -table.key"),
            new ReplacedWeight("target.first", 0.6, Effect.TARGET, "first -table.key"),
            new ReplacedWeight("target.last-measure", 0.8, Effect.TARGET, "last table.key"),
            new ReplacedWeight("target.first-measure", 1.6, Effect.TARGET, "first table.key"),
            new ReplacedWeight("target.flag", 1.2, Effect.TARGET, "flag"),
            new ReplacedWeight("target.class", -2, Effect.TARGET, "role.category"),
            new ReplacedWeight("target.label", 2, Effect.TARGET, "label"),
            new ReplacedWeight("target.lonely", -1, Effect.TARGET, ""),
            new ReplacedWeight("target.fixed", -1.5, Effect.TARGET, "fixed"),
            new ReplacedWeight("target.computed", 1.2, Effect.TARGET, "computed"),
            new ReplacedWeight("target.alone", 1.8, Effect.TARGET, "alone"),
            new ReplacedWeight("target.linked", 0.8, Effect.TARGET, "linked"),
            new ReplacedWeight("target.hub", 1.6, Effect.TARGET, "hub"),
            new ReplacedWeight("target.companion", -1.4, Effect.TARGET, "word.companion"),
            new ReplacedWeight("target.alike", -1.2, Effect.TARGET, "alike"),
            new ReplacedWeight("target.coarse", -0.7, Effect.TARGET, ""),
            new ReplacedWeight("target.missing", -2, Effect.TARGET, "missing"),
            new ReplacedWeight("target.threshold", 1, Effect.TARGET, Shifts.THRESHOLD),
            new ReplacedWeight("target.sure", 2.5, Effect.TARGET, ""),
            new ReplacedWeight("importance.key", 0.95, Effect.STORY, "by.in-key"),
            new ReplacedWeight("importance.leading", 0.72, Effect.STORY, "by.name.grouping"),
            new ReplacedWeight("importance.category", 0.6, Effect.STORY, "by.category"),
            new ReplacedWeight("importance.measure", 0.55, Effect.STORY, "by.number"),
            new ReplacedWeight("importance.many", 0.45, Effect.STORY, ""),
            new ReplacedWeight("importance.minor", 0.35, Effect.STORY, ""),
            new ReplacedWeight("importance.second", 0.92, Effect.STORY, ""),
            new ReplacedWeight("importance.reach", 1.6, Effect.STORY, ""),
            new ReplacedWeight("outcome.measure", 0.7, Effect.STORY, "value.number"),
            new ReplacedWeight("outcome.category", 0.68, Effect.STORY, "value.category"),
            new ReplacedWeight("outcome.given", 0.35, Effect.STORY, "value.name.trait"),
            new ReplacedWeight("interest.other-shape", 0.82, Effect.STORY, "form.other-shape"),
            new ReplacedWeight("interest.events", 0.85, Effect.STORY, "form.count table.shape.events"),
            new ReplacedWeight("interest.records", 0.68, Effect.STORY, "form.count -table.shape.events -table.key"),
            new ReplacedWeight("interest.rows", 0.7, Effect.STORY, "form.count -table.shape.events table.key"),
            new ReplacedWeight("interest.family", 1.1, Effect.STORY, "form.folded form.by-key"),
            new ReplacedWeight("interest.loose-family", 0.55, Effect.STORY, "form.folded -form.by-key"),
            new ReplacedWeight("interest.aside", 0.7, Effect.STORY, "value.aside"),
            new ReplacedWeight("interest.obvious", 0.6, Effect.STORY, "pair.obvious"),
            new ReplacedWeight("interest.grouping", 0.5, Effect.STORY, ""),
            new ReplacedWeight("interest.size", 0.35, Effect.STORY, ""),
            new ReplacedWeight("interest.subset", 0.6, Effect.STORY, "evidence.subset"),
            new ReplacedWeight("interest.mapped-total", 0.92, Effect.STORY, "form.mapped-total"),
            new ReplacedWeight("interest.unsplit", 0.8, Effect.STORY, "form.unsplit"),
            new ReplacedWeight("variety.story", 12, Effect.OVERLAP, "story"),
            new ReplacedWeight("variety.value", 2, Effect.OVERLAP, "value"),
            new ReplacedWeight("variety.target", 0.3, Effect.OVERLAP, "target"),
            new ReplacedWeight("variety.cause", 5, Effect.OVERLAP, "cause"),
            new ReplacedWeight("variety.topic", 2, Effect.OVERLAP, "topic"),
            new ReplacedWeight("variety.idiom", 0.7, Effect.OVERLAP, "idiom"));

    static Optional<ReplacedWeight> find(String key) {
        return ALL.stream().filter(weight -> weight.key.equals(key)).findFirst();
    }
}
