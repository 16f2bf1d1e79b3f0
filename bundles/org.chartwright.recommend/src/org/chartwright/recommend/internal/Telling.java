package org.chartwright.recommend.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Reason;
import org.chartwright.chart.Sentence;
import org.chartwright.recommend.Recommendation;

/**
 * A judged chart with its sentence, and with what the challenges have against that.
 *
 * @param chart carries the objections as caveats
 */
record Telling(Recommendation chart, List<Challenges.Raised> objections) {
    static Telling of(Judged judged, Run run) {
        List<Reason> reasons = judged.reasons().stream()
                .sorted(Comparator.comparingDouble(reason -> -reason.points()))
                .toList();
        Chart worded = Pointing.worded(judged.chart(), run.study.reading());
        if (!worded.hasRows()) {
            return new Telling(new Recommendation(worded, "", reasons, judged.vetoes()), List.of());
        }
        Entrant entrant = judged.entrant();
        Optional<Entrant.Told> told = entrant.tell();
        Sentence sentence = worded.sentence()
                .or(() -> told.map(Entrant.Told::sentence)
                        .filter(own -> !own.text().isEmpty()
                                && (entrant.insight().isPresent()
                                        || judged.sentence().get().isEmpty())))
                .orElseGet(() -> Sentence.of("{}", judged.sentence().get()));
        List<Challenges.Raised> objections = run.challenges.raise(entrant.unasked(), sentence.claims(), run::note);
        Chart pointed = Pointing.chart(worded, sentence.annotations());
        return new Telling(
                new Recommendation(
                        objections.isEmpty()
                                ? pointed
                                : pointed.warning(objections.stream()
                                        .map(Challenges.Raised::caveat)
                                        .toList()),
                        sentence.text(),
                        reasons,
                        judged.vetoes(),
                        told.map(own -> Anchors.from(sentence.claims(), own.insight())),
                        sentence.claims()),
                objections);
    }

    boolean isBroken() {
        return objections.stream().anyMatch(raised -> raised.objection().fatal());
    }
}
