package org.chartwright.detectors.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/** The annotations that go with the sentences. */
final class Points {
    private Points() {}

    static Annotation at(Annotation.Kind kind, Insight.Anchor anchor, String label) {
        return new Annotation(kind, anchor.at(), anchor.series(), anchor.value(), label);
    }

    /** Emphasis on the groups, or the cells, of those anchors that the insight has. */
    static List<Annotation> groups(Insight insight, String... roles) {
        return Stream.of(roles)
                .flatMap(role -> insight.anchor(role).stream())
                .map(anchor -> at(Annotation.Kind.EMPHASIS, anchor, ""))
                .toList();
    }

    /** The same for their whole series. */
    static List<Annotation> series(Insight insight, String... roles) {
        return Stream.of(roles)
                .flatMap(role -> insight.anchor(role).flatMap(Insight.Anchor::series).stream())
                .distinct()
                .map(series -> new Annotation(Annotation.Kind.EMPHASIS, List.of(), Optional.of(series), Double.NaN, ""))
                .toList();
    }

    /** Intervals for means that are tested as a sample, and the overall level where there is one series of them. */
    static List<Annotation> context(Insight insight, Question question) {
        boolean means = question.value()
                .filter(value -> value.slot().role() == Slot.Role.VALUE && value.aggregate() == Aggregate.MEAN)
                .isPresent();
        List<Annotation> context = new ArrayList<>();
        if (means && !question.isSummary() && question.chart().spec().fold().isEmpty()) {
            context.add(Annotation.of(Annotation.Kind.INTERVALS));
        }
        if (means
                && question.by().size() == 1
                && !question.by().get(0).isTime()
                && !insight.kind().equals("curve")
                && question.chart().spec().fold().isEmpty()) {
            context.add(Annotation.of(Annotation.Kind.AVERAGE));
        }
        return context;
    }

    static List<Annotation> both(List<Annotation> some, List<Annotation> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
