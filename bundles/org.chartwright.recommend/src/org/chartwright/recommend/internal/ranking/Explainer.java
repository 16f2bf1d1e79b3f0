package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Reason;
import org.chartwright.core.ContributionException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Explanation;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;

/** Says why a chart has its place, or none. */
public final class Explainer {
    private final Scorer scorer;
    private final Ranking ranking;

    public Explainer(Scorer scorer, Ranking ranking) {
        this.scorer = scorer;
        this.ranking = ranking;
    }

    public Explanation explain(ChartSpec spec) {

        return scorer.withWorkingCriteria(
                () -> explain(scorer.idioms.bind(spec, scorer.analysis.table(), scorer.monitor)));
    }

    private Explanation explain(Chart chart) {
        List<Recommendation> listed = ranking.charts();
        OptionalInt place = IntStream.range(0, listed.size())
                .filter(i -> listed.get(i).chart().spec().equals(chart.spec()))
                .findFirst();
        place = place.isPresent()
                ? place
                : IntStream.range(0, listed.size())
                        .filter(i -> Judged.mirrors(listed.get(i).chart(), chart))
                        .findFirst();
        Judged judged = scorer.judge(
                scorer.withSpecialty(
                        place.isPresent() ? listed.get(place.getAsInt()).chart() : chart),
                scorer.analysis.table(),
                false,
                true);
        Recommendation own = place.isPresent() ? listed.get(place.getAsInt()) : scorer.finish(judged);
        List<Field> fields = chart.bindings().stream()
                .filter(binding -> !binding.countsRows())
                .map(Binding::field)
                .filter(field -> judged.fields().contains(field.name()))
                .distinct()
                .toList();
        List<Judged> others = new ArrayList<>();
        List<IdiomType> misfits = new ArrayList<>();
        for (IdiomType type : scorer.idioms.all()) {
            if (type != chart.type()) {
                best(type, fields, chart).ifPresentOrElse(others::add, () -> misfits.add(type));
            }
        }
        others.sort(Comparator.comparing((Judged other) -> !other.vetoes().isEmpty())
                .thenComparingDouble(other -> -other.score()));
        List<Explanation.Rival> rivals = others.stream()
                .map(other -> new Explanation.Rival(scorer.finish(other), compare(other, judged)))
                .toList();
        String summary = place.isPresent()
                ? "Recommended: it is number " + (place.getAsInt() + 1) + " of " + listed.size() + "."
                : whyNot(judged, others);
        return new Explanation(
                own,
                place.isPresent() ? OptionalInt.of(place.getAsInt() + 1) : OptionalInt.empty(),
                summary,
                rivals,
                misfits);
    }

    private Optional<Judged> best(IdiomType type, List<Field> fields, Chart like) {
        try {
            List<Judged> all = new ArrayList<>();
            for (ChartSpec spec : type.fillings(fields, like.table())) {
                Chart chart = scorer.idioms.bind(
                        spec.withFilters(like.spec().filters())
                                .withFormulas(like.spec().formulas()),
                        scorer.analysis.table(),
                        scorer.monitor);
                List<Proposal> proposals = chart.hasRows() ? chart.proposals() : List.of();
                for (Proposal proposal : proposals.isEmpty() ? List.of(Proposal.of(chart.spec())) : proposals) {
                    Judged judged = scorer.judge(proposal, scorer.analysis.table(), false, true);
                    all.add(
                            proposals.isEmpty()
                                            && (judged.vetoes().isEmpty()
                                                    || type.geometry() == IdiomType.Geometry.OTHER)
                                    ? new Judged(
                                            judged.candidate(),
                                            judged.reasons(),
                                            List.of(notItsShape(type)),
                                            judged.sentence(),
                                            true)
                                    : judged);
                }
            }
            return all.stream()
                    .min(Comparator.comparing((Judged judged) -> judged.vetoes().size())
                            .thenComparingDouble(judged -> -judged.score()));
        } catch (ContributionException | UsageException e) {
            return Optional.empty();
        }
    }

    private static String notItsShape(IdiomType type) {
        return ("These fields do not have the shape that it is made for. It "
                        + type.description()
                                .substring(0, Math.min(1, type.description().length()))
                                .toLowerCase(Locale.ROOT)
                        + type.description()
                                .substring(Math.min(1, type.description().length())))
                .replaceFirst(" It $", "");
    }

    /** The rival's veto, or the criterion on which the two differ most. */
    private static String compare(Judged rival, Judged own) {
        if (!rival.vetoes().isEmpty()) {
            return rival.vetoes().get(0);
        }
        boolean loses = rival.score() <= own.score();
        Map<String, Double> lead = new LinkedHashMap<>();
        rival.reasons()
                .forEach(reason ->
                        lead.merge(reason.criterion(), loses ? -reason.points() : reason.points(), Double::sum));
        own.reasons()
                .forEach(reason ->
                        lead.merge(reason.criterion(), loses ? reason.points() : -reason.points(), Double::sum));
        return lead.entrySet().stream()
                .filter(entry -> entry.getValue() > 0.05)
                .max(Map.Entry.comparingByValue())
                .map(entry -> {
                    Optional<Reason> its = rival.reasons().stream()
                            .filter(reason -> reason.criterion().equals(entry.getKey()))
                            .findFirst();
                    return (loses ? "Loses " : "Gains ") + Formats.number(entry.getValue()) + " on " + entry.getKey()
                            + its.map(reason -> ". " + reason.text()).orElse(".");
                })
                .orElse("It scores the same.");
    }

    private String whyNot(Judged judged, List<Judged> others) {
        Optional<Judged> better = others.stream()
                .filter(other -> scorer.accepts(other) && (!scorer.accepts(judged) || other.score() > judged.score()))
                .findFirst();
        String advice = better.map(other -> " Better for these fields: "
                        + other.chart().type().id() + ", with " + Formats.number(other.score()) + " points.")
                .orElse("");
        if (!judged.vetoes().isEmpty()) {
            return "Not recommended. " + String.join(" ", judged.vetoes()) + advice;
        }
        if (!scorer.accepts(judged)) {
            return "Not recommended: its " + Formats.number(judged.score()) + " points are below the threshold of "
                    + Formats.number(scorer.threshold()) + "." + advice;
        }
        if (scorer.method.varied() && judged.chart().proposals().isEmpty()) {
            return "Not recommended. " + notItsShape(judged.chart().type()) + advice;
        }
        List<Recommendation> listed = ranking.charts();
        for (int i = 0; i < listed.size(); i++) {
            Set<String> shown = Judged.subject(listed.get(i).chart());
            if (scorer.method.varied()
                    && judged.fields().size() > 1
                    && judged.fields().stream()
                            .allMatch(name -> shown.stream()
                                    .anyMatch(other -> other.equals(name)
                                            || scorer.analysis
                                                    .reading()
                                                    .tie(name, other)
                                                    .isPresent()))) {
                return "Not recommended: number " + (i + 1) + ", “"
                        + listed.get(i).chart().title() + "”, already covers these fields." + advice;
            }
        }
        return "Not recommended: it is sound, but "
                + (listed.size() < scorer.request.top()
                        ? "adds nothing to the charts in the list."
                        : listed.size() + " other charts score higher once repeated fields and idioms are deducted.")
                + advice;
    }
}
