package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Reason;
import org.chartwright.chart.Slot;
import org.chartwright.recommend.Finding;
import org.chartwright.recommend.Request;

/** What a chart loses for repeating the charts above it, and gains or loses by the user's steering. */
final class Variety {
    private static final double PER_FIELD = 3.5;
    private static final double PER_IDIOM = 2.5;
    private static final double PER_TOPIC = 1.5;
    private static final double SPECIALIST_AGAIN = 22;
    private static final double PER_EXTRA_FIELD = 30;
    private static final double REDUNDANT = 40;
    private static final double LIKED = 30;
    private static final double BREADTH = 3;

    /** What makes two charts the same or alike. */
    private record Traits(Object story, Set<String> families, Set<String> fields, String topic, Object question) {}

    private final Relations survey;
    private final Request request;
    private final boolean hasRelations;
    private final List<Judged> chosen = new ArrayList<>();
    private final Map<Judged, Traits> traits = new IdentityHashMap<>();
    private final Map<Object, Integer> uses = new HashMap<>();

    Variety(Relations survey, Request request, List<Judged> accepted) {
        this.survey = survey;
        this.request = request;
        hasRelations = accepted.stream()
                .anyMatch(judged -> judged.kind() == Finding.Kind.RELATION
                        && judged.fields().size() > 1);
    }

    void add(Judged judged) {
        chosen.add(judged);
        Traits its = traits(judged);
        Stream.concat(
                        its.families().stream(),
                        Stream.of(
                                its.story(),
                                its.question(),
                                judged.chart().type(),
                                List.of(its.topic()),
                                List.of(judged.chart().type(), its.fields())))
                .forEach(key -> uses.merge(key, 1, Integer::sum));
    }

    private Traits traits(Judged judged) {
        return traits.computeIfAbsent(judged, key -> {
            Set<String> families = Stories.families(judged, survey);
            String topic = judged.finding().map(Finding::topic).orElse("");
            // A field's trend and its season are two questions; a bar and a pie of it are one.
            return new Traits(
                    List.of(topic, families),
                    families,
                    judged.fields(),
                    topic,
                    List.of(
                            judged.fields(),
                            judged.chart().bindings().stream().anyMatch(Binding::isTime) ? topic : ""));
        });
    }

    private int used(Object key) {
        return uses.getOrDefault(key, 0);
    }

    /** Whether the chart adds nothing to those above it. */
    boolean isRedundant(Judged judged) {
        Traits its = traits(judged);
        boolean mirrored = used(List.of(judged.chart().type(), its.fields())) > 0
                && chosen.stream().anyMatch(other -> Judged.mirrors(other.chart(), judged.chart()));
        // For the user's own fields, other ways of drawing them are just what was asked for.
        if (mirrored || request.fields().containsAll(its.fields())) {
            return mirrored;
        }
        return used(its.story()) > 0 || used(its.question()) > 0 || judged.kind() == Finding.Kind.FLAT && hasRelations;
    }

    boolean isDismissed(Judged judged) {
        return request.dismissed().stream()
                .anyMatch(spec -> spec.idiom().equals(judged.chart().type().id())
                        && Set.copyOf(spec.fields())
                                .equals(Set.copyOf(judged.chart().spec().fields())));
    }

    double points(Judged judged, boolean varied) {
        return (varied ? breadth(judged) - repetition(judged) - extras(judged) : 0) + steering(judged);
    }

    List<Reason> reasons(Judged judged, boolean varied) {
        List<Reason> reasons = new ArrayList<>();
        if (varied && repetition(judged) > 0) {
            reasons.add(new Reason(
                    "variety",
                    -repetition(judged),
                    isRedundant(judged)
                            ? "A chart above tells the same story, or there is none to tell."
                            : "Charts above already use its fields, its idiom or its kind of question."));
        }
        if (varied && breadth(judged) > 0) {
            reasons.add(new Reason("breadth", breadth(judged), "It follows several like columns on one axis."));
        }
        if (varied && extras(judged) > 0) {
            reasons.add(new Reason("focus", -extras(judged), "It shows more than the fields that you picked."));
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
        Traits its = traits(judged);
        int idiom = used(judged.chart().type());
        double points = PER_IDIOM * idiom
                + (judged.proposal().specialty().isEmpty() ? 0 : SPECIALIST_AGAIN * idiom)
                + (isRedundant(judged) ? REDUNDANT : 0);
        if (!request.fields().containsAll(its.fields())) {
            points += PER_TOPIC * used(List.of(its.topic()));
            for (String family : its.families()) {
                points += request.fields().contains(family)
                        ? 0
                        : PER_FIELD
                                * used(family)
                                * 2
                                / Math.max(2, its.families().size());
            }
        }
        return Math.round(10 * points) / 10.0;
    }

    private static double breadth(Judged judged) {
        boolean overTime =
                judged.chart().first(Slot.Role.POSITION).filter(Binding::isTime).isPresent();
        return overTime && judged.chart().spec().fold().isPresent() && judged.kind() == Finding.Kind.RELATION
                ? BREADTH
                : 0;
    }

    private double extras(Judged judged) {
        return request.fields().size() < 2
                ? 0
                : PER_EXTRA_FIELD
                        * Math.max(
                                0,
                                traits(judged).fields().size()
                                        - request.fields().size());
    }

    private double steering(Judged judged) {
        return Math.round(10
                        * LIKED
                        * (likeness(judged, request.liked()) - Math.pow(likeness(judged, request.dismissed()), 3)))
                / 10.0;
    }

    /** Shared fields count for three quarters, and the idiom for the rest. */
    private static double likeness(Judged judged, List<ChartSpec> specs) {
        double most = 0;
        for (ChartSpec spec : specs) {
            List<String> fields = judged.chart().spec().fields();
            double shared = spec.fields().stream().filter(fields::contains).count();
            most = Math.max(
                    most,
                    0.75 * shared / Math.max(1, spec.fields().size() + fields.size() - shared)
                            + (spec.idiom().equals(judged.chart().type().id()) ? 0.25 : 0));
        }
        return most;
    }
}
