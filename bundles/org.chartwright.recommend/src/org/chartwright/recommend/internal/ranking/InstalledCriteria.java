package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.core.Contribution;
import org.chartwright.core.Declaration;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.claims.Challenges;
import org.chartwright.recommend.internal.insights.Detectors;
import org.chartwright.recommend.internal.models.ColumnPart;
import org.chartwright.recommend.internal.models.Models;
import org.chartwright.recommend.internal.weights.BuiltInWeight;
import org.chartwright.recommend.internal.weights.Shifts;

/** The installed methods, criteria and challenges. */
public final class InstalledCriteria {
    private static final String POINT = "org.chartwright.recommend.criteria";
    /** The weight of a criterion that gave no points, which stored files may still name. */
    private static final String RETIRED = "(.*\\.)?finding";

    /** A method with what it declares. */
    record MethodEntry(Contribution<Method> contribution, double threshold, boolean varied) {}

    /** A criterion with what it declares. Its weight comes from the idiom if that expects something of its measure. */
    record CriterionEntry(
            Contribution<Criterion> contribution,
            String id,
            List<String> methods,
            double weight,
            Optional<String> measure,
            double stage) {
        double weight(IdiomType idiom, Request request) {
            return request.weights()
                    .weight(request.method(), idiom.id() + "." + id)
                    .or(() -> request.weights().weight(request.method(), id))
                    .or(() -> measure.map(idiom.expectations()::get).map(IdiomType.Expectation::weight))
                    .orElse(weight);
        }
    }

    final Challenges challenges;

    private final List<MethodEntry> methods;
    private final List<CriterionEntry> criteria;

    public InstalledCriteria(Extensions extensions) {
        challenges = new Challenges(extensions);
        methods = extensions.read(
                POINT,
                "method",
                Method.class,
                entry -> new MethodEntry(
                        entry,
                        entry.declaration().number("threshold", 0),
                        entry.declaration().flag("varied")));
        criteria = extensions
                .read(POINT, "criterion", Criterion.class, entry -> {
                    Declaration declared = entry.declaration();
                    List<String> used = declared.words("methods");
                    return new CriterionEntry(
                            entry,
                            entry.id(),
                            used.isEmpty() ? List.of(Request.DEFAULT.method()) : used,
                            declared.number("weight", 5),
                            declared.find("measure"),
                            declared.number("stage", 10));
                })
                .stream()
                .sorted(Comparator.comparingDouble(CriterionEntry::stage))
                .toList();
    }

    public List<Recommender.MethodInfo> describe() {
        return methods.stream()
                .map(method -> new Recommender.MethodInfo(
                        method.contribution().id(),
                        method.contribution().name(),
                        method.threshold(),
                        criteria(method.contribution().id()).stream()
                                .map(entry -> new Recommender.CriterionInfo(
                                        entry.id(),
                                        entry.contribution().name(),
                                        entry.measure().isPresent() ? Double.NaN : entry.weight()))
                                .toList()))
                .toList();
    }

    MethodEntry method(String id) {
        return methods.stream()
                .filter(method -> method.contribution().id().equals(id))
                .findFirst()
                .orElseThrow(() -> UsageException.unknown(
                        "method",
                        id,
                        methods.stream()
                                .map(method -> method.contribution().id())
                                .toList()));
    }

    /** In the order that they judge. */
    List<CriterionEntry> criteria(String method) {
        return criteria.stream()
                .filter(entry -> entry.methods().contains(method))
                .toList();
    }

    /** A note for each weight that names nothing. It is no error, since its plug-in may only be uninstalled. */
    List<String> strayWeights(Request request, Idioms idioms, Detectors detectors, Models models) {
        List<String> known = new ArrayList<>(
                criteria(request.method()).stream().map(CriterionEntry::id).toList());
        List<String> given = Shifts.keys(request);
        Shifts shifts = Shifts.of(request);
        if (!given.isEmpty()) {
            List.copyOf(known).forEach(id -> idioms.all().forEach(idiom -> known.add(idiom.id() + "." + id)));
            Arrays.stream(BuiltInWeight.values()).forEach(weight -> known.add(weight.key()));
            detectors.kinds().forEach(kind -> known.add(kind.key()));
            models.columns().of(ColumnPart.TARGET).names().forEach(name -> known.add(Shifts.TARGET + name));
            models.story().names().forEach(name -> known.add(Shifts.STORY + name));
        }
        List<String> ids =
                methods.stream().map(method -> method.contribution().id()).toList();
        return Stream.concat(
                        given.stream()
                                .filter(key -> !known.contains(key)
                                        && !key.matches(RETIRED)
                                        && !shifts.migrated().contains(key)
                                        && !shifts.lapsed().contains(key))
                                .map(key -> UsageException.unknown("weight", key, known)),
                        request.weights().methods().stream()
                                .filter(id -> !id.isEmpty() && !ids.contains(id))
                                .map(id -> UsageException.unknown("method", id, ids)))
                .map(stray -> "Ignored in the weights: " + stray.getMessage())
                .toList();
    }
}
