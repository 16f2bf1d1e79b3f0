package org.chartwright.recommend.internal.ranking;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Reason;
import org.chartwright.chart.Slot;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.internal.answers.Framing;
import org.chartwright.recommend.internal.claims.Teller;
import org.chartwright.recommend.internal.insights.Story;
import org.chartwright.recommend.internal.models.Features;

/**
 * A proposal with its verdicts.
 *
 * @param sentence a criterion's own words for it; may give nothing
 * @param exact whether it was judged on all rows
 * @param sound what the challenges left of it; empty before them
 */
record Judged(
        ChartCandidate candidate,
        List<Reason> reasons,
        List<String> vetoes,
        Supplier<String> sentence,
        boolean exact,
        Optional<Recommendation> sound) {
    private static final double TENTHS = 10;

    Judged(
            ChartCandidate candidate,
            List<Reason> reasons,
            List<String> vetoes,
            Supplier<String> sentence,
            boolean exact) {
        this(candidate, reasons, vetoes, sentence, exact, Optional.empty());
    }

    /** Points as they are told, so that the reasons add up to the score. */
    static double tenths(double points) {
        return Math.round(TENTHS * points) / TENTHS;
    }

    Proposal proposal() {
        return candidate.proposal();
    }

    Chart chart() {
        return candidate.chart();
    }

    Story story() {
        return candidate.story();
    }

    double score() {
        return reasons.stream().mapToDouble(Reason::points).sum();
    }

    /** The fields in its slots, without one that only names the marks. */
    Set<String> fields() {
        return subject(chart());
    }

    static Set<String> subject(Chart chart) {
        return chart.bindings().stream()
                .filter(binding -> !binding.countsRows()
                        && !(binding.slot().role() == Slot.Role.ITEM
                                && binding.slot().optional()))
                .map(binding -> binding.field().name())
                .collect(Collectors.toSet());
    }

    /** Whether two charts are the same but for a swap of slots or a choice of scale. */
    static boolean mirrors(Chart a, Chart b) {
        return a.type() == b.type()
                && subject(a).equals(subject(b))
                && a.spec().filters().equals(b.spec().filters())
                && a.spec().fold().equals(b.spec().fold())
                && calculations(a).equals(calculations(b))
                && Framing.cycles(a.spec().slots().values())
                        .equals(Framing.cycles(b.spec().slots().values()));
    }

    private static List<Calculation> calculations(Chart chart) {
        return chart.spec().slots().values().stream().map(Encoding::calculation).toList();
    }

    /** With what is said of it. */
    Recommendation as(Teller.Told told) {
        return new Recommendation(
                told.chart(),
                told.sentence().text(),
                ordered(reasons.stream()),
                vetoes,
                told.insight(),
                told.sentence().claims());
    }

    Judged plus(List<Reason> more) {
        return new Judged(
                candidate, Stream.concat(reasons.stream(), more.stream()).toList(), vetoes, sentence, exact);
    }

    Judged leaving(Recommendation left) {
        return new Judged(candidate, reasons, vetoes, sentence, exact, Optional.of(left));
    }

    /** What the challenges did to it, as features of its place. */
    Features challenges() {
        Features features = new Features();
        sound.ifPresent(left -> features.put("repaired", left.reasons().size() - reasons.size())
                .put("caveats", left.chart().caveats().size()));
        return features;
    }

    /** What the challenges left of it, with the reasons for its place. */
    Recommendation placed(List<Reason> more) {
        Recommendation left = sound.orElseThrow();
        return new Recommendation(
                left.chart(),
                left.finding(),
                ordered(Stream.concat(left.reasons().stream(), more.stream())),
                vetoes,
                left.insight(),
                left.claims());
    }

    private static List<Reason> ordered(Stream<Reason> reasons) {
        return reasons.sorted(Comparator.comparingDouble(reason -> -reason.points()))
                .toList();
    }
}
