package org.chartwright.detectors.wording;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;
import org.chartwright.scene.Theme;

/** The annotations that go with claims. */
final class Points {
    private static final int MOST_WHISKERS = 20;

    private Points() {}

    /** Emphasis on the groups, or the cells, that some claims quote. */
    static List<Annotation> groups(Claim... claims) {
        return Stream.of(claims)
                .flatMap(claim -> claim.points().stream())
                .map(point -> point.marked(Annotation.Kind.EMPHASIS, ""))
                .toList();
    }

    /** The same for their whole series. */
    static List<Annotation> series(Claim claim) {
        return claim.points().stream()
                .flatMap(point -> point.series().stream())
                .distinct()
                .map(series -> new Annotation(Annotation.Kind.EMPHASIS, List.of(), Optional.of(series), Double.NaN, ""))
                .toList();
    }

    /** A ring on each point of a line that they quote, and a level over each stretch, with its number. */
    static List<Annotation> labelled(Question question, Claim... claims) {
        return Stream.of(claims)
                .flatMap(claim -> claim.points().stream())
                .map(point -> point.marked(
                        point.isStretch() ? Annotation.Kind.STEP : Annotation.Kind.PEAK,
                        Phrases.number(question, point.value())))
                .toList();
    }

    /**
     * Intervals for means that are tested as a sample, and the overall level where there is one series of them.
     *
     * @param level whether that says anything of the marks that are drawn
     */
    static List<Annotation> context(Question question, boolean level) {
        boolean means = question.chart().spec().fold().isEmpty()
                && question.value()
                        .filter(value -> value.slot().role() == Slot.Role.VALUE && value.aggregate() == Aggregate.MEAN)
                        .isPresent();
        List<Annotation> context = new ArrayList<>();
        boolean crowded = !question.by().get(0).isOrdered()
                && question.by().get(0).field().distinct() > MOST_WHISKERS;
        if (means && !crowded && !question.isSummary() && !repeatsSubjects(question.reading())) {
            context.add(Annotation.of(Annotation.Kind.INTERVALS));
        }
        if (means
                && level
                && question.by().size() == 1
                && !question.by().get(0).isTime()
                && question.by().get(0).levelCount() > (question.isSummary() ? Theme.HUES : 2)) {
            context.add(Annotation.of(Annotation.Kind.AVERAGE));
        }
        return context;
    }

    /** Rows of one subject are not independent, and would make an interval far too narrow. */
    private static boolean repeatsSubjects(Reading reading) {
        return EnumSet.of(Reading.Shape.THINGS_OVER_TIME, Reading.Shape.REPEATED_MEASURES)
                .contains(reading.shape().value());
    }
}
