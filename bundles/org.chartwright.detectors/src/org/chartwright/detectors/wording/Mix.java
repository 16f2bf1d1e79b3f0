package org.chartwright.detectors.wording;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.chart.Support;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.detectors.Marks;
import org.chartwright.detectors.Mixes;
import org.chartwright.detectors.QuestionKind;
import org.chartwright.detectors.statistics.CrossTab;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for counts of rows: the shares of some groups, the mix within them, and the fullest cell of a matrix. */
public final class Mix implements Template {
    /** Under this share, counts say more than percentages. */
    private static final double SMALL_SHARE = 0.05;

    /** A part is told before smaller ones if it has this share of its group. */
    private static final double VISIBLE = 0.08;

    /** A leader is named from so many times the least count on, even if chance could have made it. */
    private static final double UNEVEN = 2;

    @Override
    public Sentence tell(Insight insight, Question question) {
        if (QuestionKind.of(question) != QuestionKind.COUNTS) {
            return crossed(question, insight.kind().equals("matrix"));
        }
        return QuestionKind.isCalculated(question)
                ? new Comparison().tell(insight, question)
                : Ranked.of(question)
                        .map(ranked -> shares(insight, question, ranked))
                        .orElse(Sentence.NONE);
    }

    /** The fullest cell of a matrix, or else the one that passes most what its row and column would let one expect. */
    private static Sentence crossed(Question question, boolean matrix) {
        List<Binding> pair = Mixes.pair(question);
        Claim.Numbers numbers = Claim.Numbers.of(
                question.value()
                        .filter(value -> question.chart().showsShares())
                        .map(Binding::measure)
                        .orElseGet(() -> Mixes.cases(question, question.chart().cases())),
                pair.get(0).key(),
                pair.get(1).key());
        CrossTab table =
                CrossTab.of(question.chart(), pair.get(0).key(), pair.get(1).key(), numbers.measure());
        Map<Object, Double> rows = table.margin(0);
        Map<Object, Double> columns = table.margin(1);
        double total = table.total();
        Set<List<Object>> named = QuestionKind.isGrid(question)
                ? Marks.of(question).all().stream()
                        .map(mark -> List.of(
                                mark.first().value().orElseThrow(),
                                mark.series().orElseThrow().value().orElseThrow()))
                        .collect(Collectors.toSet())
                : Set.of();
        ToDoubleFunction<Row> expected = row -> rows.get(row.value(0)) * columns.get(row.value(1)) / total;
        int least = matrix || question.isSummary()
                ? 0
                : Support.ofGroup(
                        rows.values().stream().mapToDouble(cases -> cases).toArray());
        return table.cells().stream()
                .filter(row -> rows.get(row.value(0)) >= least)
                .max(Comparator.comparing((Row row) -> named.contains(List.of(row.value(0), row.value(1))))
                        .thenComparing(row -> row.number(2) >= VISIBLE * rows.get(row.value(0))
                                        && row.number(2) > expected.applyAsDouble(row)
                                || matrix)
                        .thenComparingDouble(row -> matrix
                                ? row.number(2)
                                : (row.number(2) - expected.applyAsDouble(row))
                                        / Math.sqrt(expected.applyAsDouble(row))))
                .map(top -> {
                    Level group = Level.of(pair.get(0), top.value(0));
                    Level series = Level.of(pair.get(1), top.value(1));
                    double inGroup = rows.get(top.value(0));
                    if (matrix) {
                        return Sentence.of(
                                        "The fullest cell is {} {} with {} {}, which holds {}.",
                                        pair.get(0).field().phrase(),
                                        group.label(),
                                        pair.get(1).field().phrase(),
                                        series.label(),
                                        Formats.number(top.number(2)))
                                .claiming(new Claim.Extreme(
                                        numbers,
                                        true,
                                        List.of(Claim.Point.of(top.number(2), group)
                                                .in(series)),
                                        table.cells().stream()
                                                .filter(cell -> cell.number(2) == top.number(2))
                                                .count()));
                    }
                    Claim.Share own = new Claim.Share(
                            numbers.where(group.datum().rows()),
                            Claim.Point.of(top.number(2) / inGroup, group).in(series));
                    Claim.Share others = new Claim.Share(
                            numbers.where(List.of(Filter.of(pair.get(0).key(), Filter.Test.NOT_IN, top.value(0)))),
                            Claim.Point.of((columns.get(top.value(1)) - top.number(2)) / (total - inGroup))
                                    .in(series));
                    return within(question, own, Optional.of(others).filter(any -> rows.size() > 1));
                })
                .orElse(Sentence.NONE);
    }

    /** What is shared out: the rows, the cases that they count, or an amount. */
    private static String cases(Question question) {
        return question.value()
                .map(value -> Mixes.cases(question, Measure.ROWS).equals(Measure.ROWS)
                                && question.chart().showsShares()
                        ? value.field().phrase()
                        : "cases")
                .orElse(Phrases.cases(question));
    }

    private static String among(Question question, Binding group, Level level) {
        String cases = cases(question);
        return "the "
                + (question.chart().spec().fold().isPresent()
                        ? "answers to “" + level.label() + "”"
                        : cases + " "
                                + (group.is(FieldType.TEMPORAL)
                                        ? Phrases.preposition(group) + level.label()
                                        : Phrases.with(group, level)));
    }

    private static Sentence shares(Insight insight, Question question, Ranked ranked) {
        Binding group = question.by().get(0);
        Claim.Extreme top = ranked.top(2);
        if (ranked.named() < 2) {
            return Sentence.of("Every row with a {} has {}.", group.phrase(), Phrases.group(question, top.point()))
                    .claiming(top);
        }
        Optional<Claim.Value> total = Ranked.total(question);
        Optional<Claim.Point> yes = top.points().stream()
                .filter(point -> Phrases.flag(group, point.first()).orElse(false))
                .findFirst();
        List<Annotation> stressed = insight.effect() == 0
                ? List.of()
                : List.of(yes.orElse(top.point()).marked(Annotation.Kind.EMPHASIS, ""));
        if (yes.isPresent() && total.isPresent()) {
            Claim.Share share = Ranked.share(question, yes.get(), total.get());
            return Sentence.of(
                            "{} of {} {} {}.",
                            Formats.percent(share.point().value()),
                            Formats.number(total.get().point().value()),
                            Phrases.cases(question).equals("rows") ? "cases" : Phrases.cases(question),
                            Names.isDeed(group.field().heading())
                                    ? group.phrase()
                                    : Phrases.have(group, yes.get().first()))
                    .claiming(share, total.get())
                    .showing(stressed);
        }
        double least = ranked.low().value();
        boolean even = insight.effect() == 0
                && (ranked.named() > 2 || top.tied() > 1)
                && top.point().value() < UNEVEN * least;
        if (top.tied() == 2 && !even) {
            return Sentence.of(
                            "{} and {} are the commonest, with {} {} each.",
                            Phrases.group(question, top.point()),
                            Phrases.group(question, top.points().get(1)),
                            Formats.number(top.point().value()),
                            Phrases.cases(question))
                    .capitalised()
                    .claiming(top)
                    .showing(Points.groups(top));
        }
        if (even || top.tied() > 1 || total.isEmpty()) {
            return Sentence.of(
                            "The {}{} values of {} have {}{} each.",
                            Formats.number(ranked.named()),
                            ranked.marks().cut() ? " commonest" : "",
                            group.phrase(),
                            least == top.point().value() ? "" : Formats.number(least) + " to ",
                            Formats.count(top.point().value(), "row"))
                    .claiming(ranked.top(1), ranked.bottom())
                    .showing(stressed);
        }
        List<Claim.Share> shares = top.points().stream()
                .map(point -> Ranked.share(question, point, total.get()))
                .toList();
        if (shares.get(0).point().value() < SMALL_SHARE) {
            return Sentence.of(
                            "The commonest {} is {}, with {} of the {} {}, and none of the others has more than {}.",
                            group.phrase().startsWith("“") ? "answer" : group.phrase(),
                            top.point().first().label(),
                            Formats.number(top.point().value()),
                            Formats.number(total.get().point().value()),
                            Phrases.cases(question),
                            Formats.number(top.points().get(1).value()))
                    .claiming(top, total.get())
                    .showing(stressed);
        }
        return Sentence.of(
                        "The commonest {} is {}, with {} of {} {}, followed by {} with {}.",
                        group.phrase().startsWith("“") ? "answer" : group.phrase(),
                        top.point().first().label(),
                        Formats.percent(shares.get(0).point().value()),
                        Formats.number(total.get().point().value()),
                        Phrases.cases(question),
                        top.points().get(1).first().label(),
                        Formats.percent(shares.get(1).point().value()))
                .claiming(top, total.get())
                .claiming(shares)
                .showing(stressed);
    }

    /** A series' share of one group, and of all the others. */
    private static Sentence within(Question question, Claim.Share own, Optional<Claim.Share> others) {
        List<Binding> pair = Mixes.pair(question);
        Level group = own.point().first();
        Level series = own.point().series().orElseThrow();
        Sentence share = Sentence.of("{}", Formats.percent(own.point().value()))
                .claiming(own)
                .showing(Points.groups(own));
        Function<String, Sentence> against = where -> others.map(rest -> Sentence.of(
                                ", against {} {}", Formats.percent(rest.point().value()), where)
                        .claiming(rest))
                .orElse(Sentence.NONE);
        boolean plain = question.chart().spec().fold().isEmpty()
                && !pair.get(0).is(FieldType.TEMPORAL)
                && !Phrases.isThose(pair.get(0), group)
                && !Phrases.isThose(pair.get(1), series)
                && pair.stream().noneMatch(Phrases::isQuestion);
        return plain
                ? Sentence.of(
                        "Where {} is “{}”, {} is “{}” for {} of the {}{}.",
                        pair.get(0).field().phrase(),
                        group.label(),
                        pair.get(1).field().phrase(),
                        series.label(),
                        share,
                        cases(question),
                        against.apply("elsewhere"))
                : Sentence.of(
                        "{} of {} {}{}.",
                        share,
                        among(question, pair.get(0), group),
                        Phrases.have(pair.get(1), series),
                        against.apply("of the others"));
    }
}
