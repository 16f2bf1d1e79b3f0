package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Reason;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.taste.Traits;
import org.chartwright.recommend.internal.weights.BuiltInWeight;

/** The points that a chart gains or loses by its place in the list, and whether the list is better without it. */
final class Placing {
    private static final double PERCENT = 100;

    /** A fuller chart may have this many points less than the one whose place it takes. */
    private static final double NEARLY = 8;

    /** A list has this many charts before it may end early. */
    private static final int FEWEST = 3;

    private final Request request;
    private final boolean varied;
    private final Variety variety;
    private final List<Chart> above = new ArrayList<>();

    /** What a usual chart gets from the criteria besides its evidence. */
    private final double usual;

    Placing(Scorer scorer, List<Judged> pool) {
        request = scorer.request;
        varied = scorer.method.varied();
        variety = new Variety(
                scorer.analysis.reading(), request, varied ? pool.stream().map(Judged::story) : Stream.empty());
        double[] rest = pool.stream()
                .filter(any -> varied)
                .mapToDouble(judged -> judged.score() - PERCENT * judged.story().interest())
                .sorted()
                .toArray();
        usual = rest.length == 0 ? 0 : rest[rest.length * 3 / 4];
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

    /** Whether the list is better without it. One that the user has narrowed, or asked to fill, goes on for longer. */
    boolean isFiller(Judged judged) {
        return above.size() >= FEWEST && !request.fillsList() && isUnsteered() && isWeak(judged)
                || !above.isEmpty()
                        && !variety.isPicked(judged.story())
                        && total(judged) - usual < BuiltInWeight.VARIETY_LEAST.of(request);
    }

    private boolean isUnsteered() {
        return varied && request.fields().isEmpty() && request.task().isEmpty();
    }

    private boolean isWeak(Judged judged) {
        return total(judged) - usual < BuiltInWeight.VARIETY_END.of(request);
    }

    /** Those that may come next: none that only brings columns back, while a main column waits for a worthy chart. */
    Predicate<Judged> mayFollow(List<Judged> left) {
        boolean waiting =
                isUnsteered() && left.stream().anyMatch(judged -> variety.covers(judged.story()) && !isWeak(judged));
        return judged -> !waiting || !variety.comesBack(judged.story()) || steering(judged) > 0;
    }

    /** The best chart itself, or one that tells its story and more, and is drawn nearly as well. */
    Judged fullest(Judged best, List<Judged> left) {
        return left.stream()
                .filter(other -> isUnsteered()
                        && variety.isFuller(other.story(), best.story())
                        && total(other) >= total(best) - NEARLY)
                .max(Comparator.comparingDouble(this::total))
                .orElse(best);
    }

    double total(Judged judged) {
        return judged.score() + points(judged);
    }

    boolean isDismissed(Judged judged) {
        return request.dismissed().stream()
                .anyMatch(spec -> spec.idiom().equals(judged.chart().type().id())
                        && Set.copyOf(spec.fields())
                                .equals(Set.copyOf(judged.chart().spec().fields())));
    }

    private double points(Judged judged) {
        return steering(judged) + taste(judged) - repetition(judged) - focus(judged);
    }

    /** @param most the score of the chart above, which one that had to wait does not pass */
    List<Reason> reasons(Judged judged, double most) {
        List<Reason> reasons = new ArrayList<>();
        double waited = isUnsteered() ? Math.max(0, total(judged) - most) : 0;
        double lost = Judged.tenths(repetition(judged) + waited);
        if (lost != 0) {
            reasons.add(new Reason(
                    "variety",
                    -lost,
                    isRedundant(judged)
                            ? "A chart above tells the same story, or there is none to tell."
                            : above.isEmpty()
                                    ? "Its first form did not stand up to a challenge."
                                    : "After the charts above, it is less likely to tell something new."));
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
        if (taste(judged) != 0) {
            reasons.add(new Reason("taste", taste(judged), Traits.reason(request.leanings(), traits(judged))));
        }
        return reasons;
    }

    /** All that the model of places is given. */
    Features features(Judged judged) {
        return variety.setting(judged.story()).putAll(overlap(judged));
    }

    private Features overlap(Judged judged) {
        return variety.overlap(judged.story()).put("idiom", again(judged)).putAll(judged.challenges());
    }

    private long again(Judged judged) {
        return above.stream()
                .filter(other -> other.type() == judged.chart().type())
                .count();
    }

    private double repetition(Judged judged) {
        return varied
                ? Judged.tenths(variety.repetition(judged.story(), overlap(judged))
                        + (judged.proposal().specialty().isEmpty()
                                ? 0
                                : again(judged) * BuiltInWeight.VARIETY_SPECIALIST.of(request)))
                : 0;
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

    private double taste(Judged judged) {
        return varied && !request.leanings().isEmpty()
                ? Judged.tenths(Traits.points(request.leanings(), traits(judged)))
                : 0;
    }

    private static List<Traits.Trait> traits(Judged judged) {
        return Traits.of(judged.chart(), judged.candidate().insight());
    }
}
