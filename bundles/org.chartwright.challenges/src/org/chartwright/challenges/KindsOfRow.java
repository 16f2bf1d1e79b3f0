package org.chartwright.challenges;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Support;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;
import org.chartwright.scene.Theme;

/** Objects to a slope or a gap that comes only from mixing two kinds of row, and turns round within each. */
public final class KindsOfRow implements Challenge {
    private static final int MOST_TRIED = 3;
    private static final int MOST_KINDS = 60;
    /** At most one of so many rows may be of no kind. */
    private static final double FEW_MISSING = 5;
    /** The rows that can be matched by kind must be this share of the smaller side. */
    private static final double COMMON = 0.15;
    /** A kind can only be behind a relation if its strengths with the two fields multiply to this share of theirs. */
    private static final double BEHIND = 0.6;

    /** A weaker slope claims little. */
    private static final double RELATED = 0.3;

    /** Within the kinds, a relation has turned round at this share of its size. */
    private static final double TURNED = 0.25;
    /** Under this share, most of it was their mix. */
    private static final double GONE = 0.35;
    /** Among so few periods, each may be of things of its own. */
    private static final int FEW_PERIODS = 8;
    /** A kind that goes this strongly with the value may be all of a change. */
    private static final double DECISIVE = 0.6;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        return ofSampled(question, claims).or(() -> ofMix(question, claims));
    }

    /** Where each period has things of its own, which differ much, a change is only who was looked at. */
    private static Optional<Objection> ofSampled(Question question, List<Claim> claims) {
        Reading reading = question.reading();
        return question.by().stream()
                .limit(1)
                .filter(time -> time.isTime()
                        && time.field().distinct() <= FEW_PERIODS
                        && question.value()
                                .filter(value -> value.aggregate().isAverage())
                                .isPresent()
                        && Contrast.all(Claim.Change.class, claims).findAny().isPresent())
                .flatMap(time -> reading.fields().stream()
                        .filter(kind -> kind.type() == FieldType.NOMINAL
                                && kind.distinct() > time.field().distinct()
                                && kind.distinct() <= MOST_KINDS
                                && reading.strength(
                                                kind.name(),
                                                question.value()
                                                        .orElseThrow()
                                                        .field()
                                                        .name())
                                        > DECISIVE
                                && areSeenOnce(question.chart(), kind, time)))
                .findFirst()
                .map(kind -> Objection.of("Hardly any two periods have the same values of " + kind.phrase()
                        + ", so a change may come only from which they are."));
    }

    private static boolean areSeenOnce(Chart chart, Field kind, Binding time) {
        return chart
                        .query(Query.of(
                                        List.of(kind.expr()),
                                        List.of(Measure.of(Measure.Statistic.DISTINCT, time.key())))
                                .where(chart.complete()))
                        .stream()
                        .filter(row -> row.number(1) > 1)
                        .count()
                <= COMMON * kind.distinct();
    }

    private static Optional<Objection> ofMix(Question question, List<Claim> claims) {
        if (question.by().size() != 1
                || question.value().isEmpty()
                || question.chart().spec().fold().isPresent()
                || question.chart().type().geographic()) {
            return Optional.empty();
        }
        Optional<Claim.Correlation> line =
                Contrast.all(Claim.Correlation.class, claims).findFirst();
        boolean curve = line.isEmpty() && isCloud(question) && !claims.isEmpty();
        Optional<Contrast> gap =
                Contrast.in(claims).stream().filter(Contrast::isOfAverages).findFirst();
        return kinds(question)
                .flatMap(kind -> (curve ? Optional.of(overall(question)) : line)
                                .flatMap(own -> ofSlope(question, own, kind))
                                .or(() -> gap.filter(any -> question.reading()
                                                .target()
                                                .filter(guess -> guess.value() == kind)
                                                .isEmpty())
                                        .flatMap(own -> ofGap(question, own, kind)))
                                .stream())
                .findFirst();
    }

    private static boolean isCloud(Question question) {
        return Stream.concat(question.value().stream(), question.by().stream())
                .allMatch(axis -> axis.slot().role() == Slot.Role.VARIABLE && axis.is(FieldType.QUANTITATIVE));
    }

    /** A curve claims no correlation, but its course has one. */
    private static Claim.Correlation overall(Question question) {
        Expr x = question.by().get(0).scaled();
        Expr y = question.value().orElseThrow().scaled();
        Recount all = new Recount(question.chart(), Claim.Numbers.of(Measure.of(Measure.Statistic.CORRELATION, x, y)));
        return new Claim.Correlation(x, y, Optional.empty(), all.value(List.of()), Double.NaN);
    }

    private static Stream<Field> kinds(Question question) {
        Reading reading = question.reading();
        List<String> pair = List.of(
                question.by().get(0).field().name(),
                question.value().orElseThrow().field().name());
        ToDoubleFunction<Field> strength =
                kind -> reading.strength(pair.get(0), kind.name()) * reading.strength(pair.get(1), kind.name());
        return reading.fields().stream()
                .filter(kind -> kind.type().isCategory()
                        && (kind.kind() == Column.Kind.TEXT || kind.distinct() == 2)
                        && kind.distinct() <= MOST_KINDS
                        && kind.missing() < reading.table().rows() / FEW_MISSING
                        && !pair.contains(kind.name())
                        && pair.stream()
                                .flatMap(name -> reading.tie(name, kind.name()).stream())
                                .allMatch(tie ->
                                        kind.distinct() == 2 && tie.kind().equals("bands"))
                        && strength.applyAsDouble(kind) >= BEHIND * reading.strength(pair.get(0), pair.get(1)))
                .sorted(Comparator.comparingDouble(strength).reversed())
                .limit(MOST_TRIED);
    }

    private static Optional<Objection> ofSlope(Question question, Claim.Correlation line, Field kind) {
        Chart chart = question.chart();
        Recount each = new Recount(
                chart, Claim.Numbers.of(Measure.of(Measure.Statistic.CORRELATION, line.x(), line.y()), kind.expr()));
        List<Row> full = each.cells().stream()
                .filter(cell -> !Support.isHandful(each.rows(cell) / 2) && Double.isFinite(each.value(cell)))
                .toList();
        double within = full.stream()
                        .mapToDouble(cell -> each.value(cell) * each.rows(cell))
                        .sum()
                / full.stream().mapToDouble(each::rows).sum();
        if (full.size() < 2) {
            return Optional.empty();
        }
        boolean turned = within / line.r() < -TURNED;
        // The sentence names a common cause by itself, and bands of either number weaken any slope.
        boolean told = question.reading()
                        .commonCause(
                                question.value().orElseThrow().field().name(),
                                question.by().get(0).field().name())
                        .isPresent()
                || Stream.concat(question.value().stream(), question.by().stream())
                        .anyMatch(axis -> question.reading()
                                .tie(axis.field().name(), kind.name())
                                .isPresent());
        return Optional.of(new Objection(
                        "The slope comes from mixing the kinds of " + kind.phrase() + ": within them, r averages "
                                + Formats.fixed(within, 2) + ".",
                        Colouring.by(chart, kind),
                        turned && kind.distinct() <= Theme.HUES))
                .filter(any -> Math.abs(line.r()) >= RELATED
                        && (turned || within / line.r() < GONE && !told && kind.distinct() <= Theme.HUES));
    }

    private static Optional<Objection> ofGap(Question question, Contrast contrast, Field kind) {
        Chart chart = question.chart();
        boolean overTime = question.by().get(0).isTime();
        if (contrast.high().at().isEmpty() || contrast.numbers().keys().size() != 1) {
            return Optional.empty();
        }
        Claim.Numbers numbers = Claim.Numbers.of(
                contrast.numbers().measure(), contrast.numbers().keys().get(0), kind.expr());
        Recount cells = new Recount(chart, numbers);
        double sum = 0;
        double weights = 0;
        for (Object value : kind.levels()) {
            Level level =
                    new Level(Optional.of(value), "", contrast.high().first().datum());
            double rows = Math.min(
                    cells.rows(contrast.high().in(level)),
                    cells.rows(contrast.low().in(level)));
            if (!Support.isHandful(rows)) {
                sum += rows
                        * (cells.value(contrast.high().in(level))
                                - cells.value(contrast.low().in(level)));
                weights += rows;
            }
        }
        Recount sides = new Recount(chart, contrast.numbers());

        if (weights < COMMON * Math.min(sides.rows(contrast.high()), sides.rows(contrast.low()))) {
            return Optional.empty();
        }
        double left = sum / weights / contrast.gap();
        boolean turned = left < -TURNED;
        if (overTime) {
            return Optional.of(new Objection(
                            "Within the same " + kind.phrase() + ", "
                                    + (turned ? "it went the other way" : "little changed")
                                    + ": the change comes from their mix.",
                            Colouring.by(chart, kind),
                            kind.distinct() <= Theme.HUES))
                    .filter(any -> left < GONE);
        }
        return Optional.of(new Objection(
                        "Within the same " + kind.phrase() + ", " + Contrast.name(contrast.low())
                                + " is on average above " + Contrast.name(contrast.high())
                                + ": the gap comes from their mix.",
                        Colouring.by(chart, kind),
                        false))
                .filter(any -> turned);
    }
}
