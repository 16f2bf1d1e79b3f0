package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Reason;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/** The points that a chart gains or loses by its place in the list: its story's, and those of its idiom. */
final class Placing {
    private final Request request;
    private final boolean varied;
    private final Variety variety;
    private final List<Chart> above = new ArrayList<>();

    Placing(Scorer scorer, List<Judged> pool) {
        request = scorer.request;
        varied = scorer.method.varied();
        variety = new Variety(
                scorer.analysis.reading(), request, varied ? pool.stream().map(Judged::story) : Stream.empty());
    }

    void add(Judged judged) {
        above.add(judged.chart());
        if (varied) {
            variety.add(judged.story());
        }
    }

    boolean isRedundant(Judged judged) {
        return variety.isRedundant(judged.story())
                || above.stream().anyMatch(other -> Judged.mirrors(other, judged.chart()));
    }

    boolean isDismissed(Judged judged) {
        return request.dismissed().stream()
                .anyMatch(spec -> spec.idiom().equals(judged.chart().type().id())
                        && Set.copyOf(spec.fields())
                                .equals(Set.copyOf(judged.chart().spec().fields())));
    }

    double points(Judged judged) {
        return steering(judged) - repetition(judged) - focus(judged);
    }

    List<Reason> reasons(Judged judged) {
        List<Reason> reasons = new ArrayList<>();
        if (repetition(judged) > 0) {
            reasons.add(new Reason(
                    "variety",
                    -repetition(judged),
                    isRedundant(judged)
                            ? "A chart above tells the same story, or there is none to tell."
                            : "Charts above already use its fields, its idiom or its kind of question."));
        }
        if (focus(judged) > 0) {
            reasons.add(new Reason("focus", -focus(judged), "It shows more than the fields that you picked."));
        }
        if (steering(judged) != 0) {
            reasons.add(new Reason(
                    "steering",
                    steering(judged),
                    "It is like a chart that you " + (steering(judged) > 0 ? "asked for more of." : "dismissed.")));
        }
        return reasons;
    }

    private double repetition(Judged judged) {
        if (!varied) {
            return 0;
        }
        long again = above.stream()
                .filter(other -> other.type() == judged.chart().type())
                .count();
        double each = BuiltInWeight.VARIETY_IDIOM.of(request)
                + (judged.proposal().specialty().isEmpty() ? 0 : BuiltInWeight.VARIETY_SPECIALIST.of(request));
        return Judged.tenths(variety.repetition(judged.story()) + again * each);
    }

    private double focus(Judged judged) {
        return varied ? Judged.tenths(variety.focus(judged.story())) : 0;
    }

    private double steering(Judged judged) {
        return request.liked().isEmpty() && request.dismissed().isEmpty()
                ? 0
                : Judged.tenths(variety.steering(
                        judged.chart().spec().fields(), judged.chart().type().id()));
    }
}
