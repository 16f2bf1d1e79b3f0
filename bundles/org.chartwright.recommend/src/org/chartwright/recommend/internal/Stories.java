package org.chartwright.recommend.internal;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.data.Fold;
import org.chartwright.recommend.Finding;
import org.chartwright.recommend.Survey;

/** Tells which story a finding belongs to. */
final class Stories {
    private Stories() {}

    /** The families of the fields that it is about. Folded columns count as the first of them. */
    static Set<String> families(Judged judged, Survey survey) {
        Optional<Fold> fold = judged.chart().spec().fold();
        return judged.finding().map(Finding::fields).orElse(judged.fields()).stream()
                .map(name -> fold.filter(by -> by.value().equals(name))
                        .map(by -> by.columns().get(0))
                        .orElse(name))
                .map(survey::family)
                .collect(Collectors.toSet());
    }
}
