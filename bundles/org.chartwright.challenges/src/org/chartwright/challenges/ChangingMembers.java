package org.chartwright.challenges;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Support;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Query;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to a line over time that moves because things join or leave, and not because they change. */
public final class ChangingMembers implements Challenge {
    /** A line breaks if constant members change a claimed gap, or its shape, by this share. */
    private static final double CHANGED = 1.0 / 3;

    /** The members that stay must have this share of the rows to stand for all. */
    private static final double ENOUGH = 0.4;

    private static final int MOST_MEMBERS = 5000;

    /** The members that are there throughout. */
    private record Constant(String noun, List<Condition> kept, Optional<Field> member) {
        String caveat(String rest) {
            return "Not every period has the same " + noun + ", " + rest;
        }
    }

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        Optional<Binding> time = chart.first(Slot.Role.POSITION).filter(Binding::isTime);
        List<Contrast> contrasts = Contrast.in(claims).stream()
                .filter(own -> time.isPresent()
                        && own.numbers().keys().indexOf(time.get().key()) == 0)
                .toList();
        if (contrasts.isEmpty() || question.value().isEmpty()) {
            return Optional.empty();
        }
        Contrast first = contrasts.get(0);
        boolean folded = chart.spec()
                .fold()
                .filter(fold -> fold.key().equals(time.get().field().name()))
                .isPresent();
        return (folded ? ofColumns(question) : ofPanel(question, time.get(), first)).flatMap(constant -> {
            Recount all = new Recount(chart, first.numbers());
            Optional<Recount> stayed = folded
                    ? beforeFold(chart, constant, first)
                    : Optional.of(new Recount(chart, first.numbers(), Narrowing.filters(chart, constant.kept())));
            double share = stayed.map(own -> own.sizes().sum()).orElse(0.0)
                    / all.sizes().sum();
            return stayed.isEmpty() || share < ENOUGH
                    ? ofFew(chart, constant, contrasts)
                    : ofCourse(chart, constant, contrasts, all, stayed.get());
        });
    }

    /** A fold's columns are gone from its rows, so they are filtered before it. Nothing if no row stays. */
    private static Optional<Recount> beforeFold(Chart chart, Constant constant, Contrast contrast) {
        try {
            return Optional.of(chart.with(Narrowing.where(chart, constant.kept())))
                    .filter(Chart::hasRows)
                    .map(kept -> new Recount(kept, contrast.numbers()));
        } catch (NoRowsException e) {
            return Optional.empty();
        }
    }

    /** Too few stay to stand for all, so only those that have both ends of a change can bear it out. */
    private static Optional<Objection> ofFew(Chart chart, Constant constant, List<Contrast> contrasts) {
        if (!contrasts.get(0).isOfAverages()) {
            return Optional.empty();
        }
        boolean alike = constant.member()
                .filter(member ->
                        contrasts.stream().allMatch(own -> Math.abs(1 - matched(chart, own, member)) <= CHANGED))
                .isPresent();
        return Optional.of(new Objection(
                constant.caveat(
                        alike
                                ? "but the change is alike for those that have both of its ends."
                                : "and those that are there throughout are few, so a change may come only from which are counted."),
                List.of(),
                !alike));
    }

    private static Optional<Objection> ofCourse(
            Chart chart, Constant constant, List<Contrast> contrasts, Recount all, Recount stayed) {
        Contrast first = contrasts.get(0);
        double[] drawn = line(all, all, first);
        double[] steady = line(all, stayed, first);
        // Fewer members have a smaller total, so totals are compared by their shape.
        double scale = first.isOfAverages() ? 1 : Statistics.mean(drawn) / Statistics.mean(steady);
        if (contrasts.stream().noneMatch(own -> Math.abs(1 - scale * own.left(stayed)) > CHANGED)
                && !isReshaped(drawn, steady, scale)) {
            return Optional.empty();
        }
        return Optional.of(new Objection(
                constant.caveat("and those that are there throughout take another course."),
                Statistics.deviation(steady) > 0
                        ? List.of(Narrowing.only(
                                chart, "the " + constant.noun() + " that every period has", constant.kept()))
                        : List.of(),
                true));
    }

    /** The share of a gap that is left among the members that have both of its ends; NaN if they are a handful. */
    private static double matched(Chart chart, Contrast contrast, Field member) {
        List<Map<Object, Double>> ends = Stream.of(contrast.high(), contrast.low())
                .map(end -> chart
                        .query(Query.of(
                                        List.of(member.expr()),
                                        List.of(contrast.numbers().measure()))
                                .where(chart.complete())
                                .where(end.series()
                                        .map(series -> series.datum().rows())
                                        .orElse(List.of()))
                                .where(
                                        Filter.present(member.expr()),
                                        new Filter(
                                                contrast.numbers().keys().get(0),
                                                Filter.Test.IN,
                                                end.at().stream()
                                                        .flatMap(period -> period.value().stream())
                                                        .toList())))
                        .stream()
                        .collect(Collectors.toMap(row -> row.value(0), row -> row.number(1))))
                .toList();
        double[] gaps = ends.get(0).entrySet().stream()
                .mapToDouble(high -> high.getValue() - ends.get(1).getOrDefault(high.getKey(), Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        return Support.isHandful(gaps.length) ? Double.NaN : Statistics.mean(gaps) / contrast.gap();
    }

    /** The numbers of the contrast's series in one recount, at each period of another. */
    private static double[] line(Recount periods, Recount values, Contrast contrast) {
        Optional<Object> series = contrast.high().series().flatMap(Level::value);
        return periods.cells().stream()
                .filter(cell -> series.isEmpty() || series.equals(cell.find(1)))
                .mapToDouble(cell -> values.value(periods.key(cell)))
                .toArray();
    }

    private static boolean isReshaped(double[] all, double[] stayed, double scale) {
        DoubleSummaryStatistics range =
                Arrays.stream(all).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics apart = IntStream.range(0, all.length)
                .mapToDouble(i -> all[i] - scale * stayed[i])
                .filter(Double::isFinite)
                .summaryStatistics();
        return apart.getMax() - apart.getMin() > CHANGED * (range.getMax() - range.getMin());
    }

    /** Where the periods are columns, the members are the rows. */
    private static Optional<Constant> ofColumns(Question question) {
        Chart chart = question.chart();
        List<Condition> filled = chart.spec().fold().orElseThrow().columns().stream()
                .filter(name -> chart.source().field(name).missing() > 0)
                .map(name -> new Condition(name, Filter.Test.PRESENT, List.of()))
                .toList();
        boolean own = question.reading()
                .label()
                .filter(label -> isShown(question, label))
                .isPresent();
        return filled.isEmpty() || own
                ? Optional.empty()
                : Optional.of(new Constant(question.reading().noun(), filled, Optional.empty()));
    }

    /** The first, second and third of each period are not the same things. */
    private static boolean isNumbering(Field field) {
        return field.min() <= 1
                && field.type() != FieldType.IDENTIFIER
                && Stream.of(Lexicon.IDENTIFIER, Lexicon.THING, Lexicon.CATEGORY)
                        .noneMatch(meaning -> meaning.ends(field.heading()));
    }

    private static boolean isShown(Question question, Field field) {
        return question.by().stream().anyMatch(by -> by.field().name().equals(field.name()));
    }

    private static Optional<Constant> ofPanel(Question question, Binding time, Contrast contrast) {
        Chart chart = question.chart();
        List<Field> key = question.reading().key();
        if (key.stream().noneMatch(field -> field.type() == FieldType.TEMPORAL)) {
            return Optional.empty();
        }
        return key.stream()
                .filter(field -> field.type() != FieldType.TEMPORAL
                        && !isShown(question, field)
                        && field.distinct() <= MOST_MEMBERS
                        && !isNumbering(field))
                .max(Comparator.comparingLong(Field::distinct))
                .flatMap(member -> {
                    Measure periods = Measure.of(Measure.Statistic.DISTINCT, time.key());
                    List<Filter> rows = Stream.concat(
                                    chart.complete().stream(),
                                    contrast
                                            .high()
                                            .series()
                                            .filter(any -> chart.spec().fold().isPresent())
                                            .stream()
                                            .flatMap(series -> series.datum().rows().stream()))
                            .toList();
                    double all =
                            chart.query(Query.of(periods).where(rows)).get(0).number(0);
                    Map<Boolean, List<Object>> stays = chart
                            .query(Query.of(List.of(member.expr()), List.of(periods))
                                    .where(rows)
                                    .where(Filter.present(member.expr())))
                            .stream()
                            .collect(Collectors.partitioningBy(
                                    row -> row.number(1) == all,
                                    Collectors.mapping(row -> row.value(0), Collectors.toList())));
                    boolean most = stays.get(true).size() > stays.get(false).size()
                            || stays.get(true).isEmpty();
                    return stays.get(false).isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Constant(
                                    "values of " + member.phrase(),
                                    List.of(Narrowing.on(
                                            member, most ? Filter.Test.NOT_IN : Filter.Test.IN, stays.get(!most))),
                                    Optional.of(member)));
                });
    }
}
