package org.chartwright.detectors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Field;
import org.chartwright.data.Statistics;
import org.chartwright.data.meaning.Ordering;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Departure;
import org.chartwright.detectors.statistics.Slices;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Reading;

/**
 * The one value of a category, or pair of values, whose rows break from the others: over time, or in how two numbers go
 * together.
 */
public final class Breaks implements Detector {
    /** The role of the one anchor of a break that lasts, whose value is its first period. */
    public static final String STEP = "step";

    /** The same for one that does not. */
    public static final String SPIKE = "spike";

    private static final int MOST_GROUPINGS = 8;
    private static final int MOST_LEVELS = 40;
    private static final int MOST_PERIODS = 200;
    /** Only so many leading measures are looked into, since each costs a scan. */
    private static final int MEASURES = 2;
    /** The rows that the subsets of a grouping have on average. */
    private static final int LEAST_ROWS = 24;
    /** A subset is not the only one if another departs by this share as much and as clearly. */
    private static final double RIVAL = 0.6;

    private static final double MOST_COVERED = 0.55;
    private static final double LEAST_EFFECT = 0.25;
    private static final double SKEWED = 2;
    /** A spike rests on the few rows of one period, whose mean strays further than a normal does. */
    private static final double SPIKE_DOUBT = 20;

    private record Found(Slices.Slice slice, Departure departure, int tried) {}

    @Override
    public List<Insight> detect(Question question) {
        QuestionKind form = QuestionKind.of(question);
        ChartSpec spec = question.chart().spec();
        if (question.by().size() != 1
                || spec.fold().isPresent()
                || !spec.filters().isEmpty()
                || QuestionKind.isCalculated(question)
                || !question.value()
                        .map(value -> leads(question, value.field()))
                        .orElse(question.reading().key().isEmpty())) {
            return List.of();
        }
        Binding by = question.by().get(0);
        List<Field> groupings = groupings(question);
        boolean timed = form == QuestionKind.TIMELINE && by.isTime();
        if (groupings.isEmpty()
                || !timed
                        && (form != QuestionKind.CLOUD
                                || !leads(question, by.field())
                                || QuestionKind.isTarget(question, by))) {
            return List.of();
        }
        return (timed ? overTime(question, groupings) : inRelation(question, groupings))
                .stream().filter(insight -> insight.effect() >= LEAST_EFFECT).toList();
    }

    private static boolean leads(Question question, Field field) {
        Reading reading = question.reading();
        return reading.target()
                        .filter(target -> target.value().name().equals(field.name()))
                        .isPresent()
                || reading.fields().stream()
                        .filter(each -> reading.role(each.name()).value().isMeasure())
                        .limit(MEASURES + 1L)
                        .anyMatch(each -> each.name().equals(field.name()));
    }

    private static List<Field> groupings(Question question) {
        Reading reading = question.reading();
        return reading.fields().stream()
                .filter(field -> field.levels().size() > 1
                        && field.levels().size() <= MOST_LEVELS
                        && reading.role(field.name()).value() != Reading.Role.CALENDAR_PART
                        && Stream.concat(question.by().stream(), question.value().stream())
                                .map(shown -> shown.field().name())
                                .noneMatch(name -> name.equals(field.name())
                                        || reading.tie(name, field.name()).isPresent()))
                .limit(MOST_GROUPINGS)
                .toList();
    }

    private static Optional<Insight> overTime(Question question, List<Field> groupings) {
        Optional<Field> value = question.value().map(Binding::field);
        Slices slices = new Slices(
                question.chart(),
                Stream.concat(Stream.of(question.by().get(0).key()), value.map(Cells::tamed).stream())
                        .toList(),
                groupings);
        Ordering periods = Ordering.of(slices.number(0));
        double[] times = periods.values();
        if (times.length > MOST_PERIODS) {
            return Optional.empty();
        }
        int[] places = periods.places();
        double[] values = slices.number(value.isPresent() ? 1 : 0);
        BiFunction<double[], double[], Departure> test = value.isPresent() ? Departure::ofMeans : Departure::ofCounts;
        // The series of a panel and the mix of one field are other detectors' to tell.
        Predicate<Slices.Slice> news = slice -> slice.levels().size() > 1
                || value.isPresent() && question.reading().key().size() != 2;
        Function<double[], Optional<Found>> search =
                numbers -> search(question, slices, places, times.length, powers(numbers), test, news);
        // Where all grow by one factor or by one amount, the largest seems to break on one of the two scales.
        boolean plain = value.filter(
                        field -> field.min() > 0 && Cells.tamed(field).equals(field.expr()))
                .isPresent();
        // Where a few values are far out, one of them makes a break that the ranks do not have.
        Supplier<double[]> rescaled = () -> plain && value.orElseThrow().skew() < SKEWED
                ? Arrays.stream(values).map(Math::log).toArray()
                : ranks(values);
        return search.apply(values)
                .filter(found -> !plain
                                && value.filter(field -> Math.abs(field.skew()) >= SKEWED)
                                        .isEmpty()
                        || search.apply(rescaled.get())
                                .filter(other -> other.slice.conditions().equals(found.slice.conditions()))
                                .isPresent())
                .map(found -> insight("break", question, found, values.length)
                        .at(List.of(Insight.Anchor.of(
                                found.departure.lasts() ? STEP : SPIKE, times[found.departure.from()]))));
    }

    private static double[] ranks(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value -> Arrays.binarySearch(sorted, value))
                .toArray();
    }

    private static double[][] powers(double[] values) {
        double mean = Statistics.mean(values);
        double[][] powers = new double[Departure.PERIOD_TERMS][values.length];
        for (int i = 0; i < values.length; i++) {
            powers[0][i] = 1;
            powers[1][i] = values[i] - mean;
            powers[2][i] = powers[1][i] * powers[1][i];
        }
        return powers;
    }

    private static Optional<Insight> inRelation(Question question, List<Field> groupings) {
        List<Field> pair = List.of(
                question.by().get(0).field(), question.value().orElseThrow().field());
        if (pair.stream().anyMatch(field -> Cells.informative(field) < 1)) {
            return Optional.empty();
        }
        Slices slices =
                new Slices(question.chart(), pair.stream().map(Cells::tamed).toList(), groupings);
        double[][] x = powers(slices.number(0));
        double[][] y = powers(slices.number(1));
        double[][] terms = {
            x[0],
            x[1],
            y[1],
            x[2],
            y[2],
            IntStream.range(0, x[1].length).mapToDouble(i -> x[1][i] * y[1][i]).toArray()
        };
        return search(question, slices, new int[x[0].length], 1, terms, Departure::ofCorrelations, slice -> true)
                .map(found -> insight("exception", question, found, x[0].length));
    }

    private static Insight insight(String kind, Question question, Found found, int rows) {
        Insight all = found.departure.effect().get().bestOf(found.tried).as(kind, question);
        return all.within(found.slice.conditions(), Math.round(all.rows() * found.departure.rows() / rows));
    }

    /** The subset that explains most, if it is beyond chance among all that were tried and has no rival beside it. */
    private static Optional<Found> search(
            Question question,
            Slices slices,
            int[] places,
            int blocks,
            double[][] terms,
            BiFunction<double[], double[], Departure> test,
            Predicate<Slices.Slice> news) {
        double[] whole = Slices.whole(places, blocks, terms);
        List<List<Slices.Slice>> groupings = slices.sum(places, blocks, terms, LEAST_ROWS);
        int tried = groupings.stream().mapToInt(List::size).sum();
        List<List<Found>> tested = groupings.stream()
                .map(all -> all.stream()
                        .map(slice -> new Found(slice, test.apply(slice.sums(), whole), tried))
                        .toList())
                .toList();
        return tested.stream()
                .flatMap(List::stream)
                .filter(found -> found.departure.rows() <= MOST_COVERED * places.length
                        && found.departure.holds(question, tried * (found.departure.lasts() ? 1 : SPIKE_DOUBT)))
                .max(Comparator.comparingDouble(found -> found.departure.explained()))
                .filter(best -> news.test(best.slice)
                        && tested.stream()
                                .filter(peers ->
                                        peers.size() > 2 && peers.stream().anyMatch(peer -> peer == best))
                                .flatMap(List::stream)
                                .noneMatch(other -> other != best
                                        && other.departure.explained() > RIVAL * best.departure.explained()
                                        && Math.abs(other.departure.change())
                                                > RIVAL * Math.abs(best.departure.change())));
    }
}
