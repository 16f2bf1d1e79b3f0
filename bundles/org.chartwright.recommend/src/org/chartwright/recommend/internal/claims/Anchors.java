package org.chartwright.recommend.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Claim;
import org.chartwright.recommend.Insight;

/** The anchors of insights: from claims for those who read them, and into emphasis for those who write them. */
public final class Anchors {
    private static final List<String> PLACES = List.of("highest", "second", "third");
    private static final Map<Double, String> QUANTILES =
            Map.of(0.0, "least", 0.25, "lower quartile", 0.5, "median", 0.75, "upper quartile", 1.0, "most");

    private Anchors() {}

    /** Emphasis on each anchor that is a group or a series. */
    public static List<Annotation> emphasis(Insight insight) {
        return insight.anchors().stream()
                .filter(anchor -> anchor.at().size() < 2
                        && (!anchor.at().isEmpty() || anchor.series().isPresent()))
                .filter(anchor -> Stream.concat(anchor.at().stream(), anchor.series().stream())
                        .noneMatch(level -> level.datum().rows().isEmpty()))
                .map(anchor -> new Annotation(Annotation.Kind.EMPHASIS, anchor.at(), anchor.series(), Double.NaN, ""))
                .distinct()
                .toList();
    }

    /** The insight with an anchor for each number that is claimed. Without claims, it keeps its own. */
    static Insight from(List<Claim> claims, Insight insight) {
        List<Insight.Anchor> anchors = new ArrayList<>();
        List<Claim.Change> changes = claims.stream()
                .filter(Claim.Change.class::isInstance)
                .map(Claim.Change.class::cast)
                .toList();
        for (Claim claim : claims) {
            if (claim instanceof Claim.Change change) {
                boolean own =
                        change.from().series().equals(changes.get(0).from().series());
                boolean turns = changes.stream().anyMatch(other -> other.from().equals(change.to()));
                String whose = own ? "" : "other ";
                if (changes.stream().noneMatch(other -> other.to().equals(change.from()))) {
                    anchors.add(anchor(whose + (change.step() ? "before" : "start"), change.from()));
                }
                anchors.add(anchor(turns ? "turn" : whose + (change.step() ? "after" : "end"), change.to()));
            } else {
                anchors.addAll(of(claim));
            }
        }
        return claims.isEmpty()
                ? insight
                : insight.at(anchors.stream().distinct().toList());
    }

    private static List<Insight.Anchor> of(Claim claim) {
        if (claim instanceof Claim.Extreme extreme) {
            return IntStream.range(
                            0,
                            Math.min(
                                    extreme.highest() ? PLACES.size() : 1,
                                    extreme.points().size()))
                    .mapToObj(i -> anchor(
                            extreme.highest() ? PLACES.get(i) : "lowest",
                            extreme.points().get(i)))
                    .toList();
        }
        if (claim instanceof Claim.Cycle cycle) {
            return List.of(anchor("top", cycle.top()), anchor("bottom", cycle.bottom()));
        }
        if (claim instanceof Claim.Correlation line) {
            return Stream.of(
                            new Insight.Anchor("r", List.of(), line.series(), line.r()),
                            new Insight.Anchor("slope", List.of(), line.series(), line.slope()))
                    .filter(anchor -> Double.isFinite(anchor.value()))
                    .toList();
        }
        String role = claim instanceof Claim.Quantile quantile
                ? QUANTILES.getOrDefault(quantile.fraction(), "quantile")
                : claim instanceof Claim.Contribution ? "driver" : claim.kind();
        return claim.points().stream().map(point -> anchor(role, point)).toList();
    }

    private static Insight.Anchor anchor(String role, Claim.Point point) {
        return new Insight.Anchor(role, point.ends(), point.series(), point.value());
    }
}
