package org.chartwright.recommend.internal.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Segment;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Ratio;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Reading;

/** Picks, one by one, the segment that departs most clearly from an even spread of what is left of a gap. */
public final class Drivers {
    private static final int MOST_FIELDS = 12;
    private static final int MOST_LEVELS = 300;
    /** A number that is averaged and has so few values, such as a discount, makes segments too. */
    private static final int FEW_VALUES = 30;

    private static final int MOST_DRIVERS = 5;
    private static final int TRIED = 8;
    private static final double CHANCE = 0.05;
    /**
     * A driver adds this share of the gap, or of the first driver, and this share of its change is beyond an even
     * spread.
     */
    private static final double MATERIAL = 0.08;

    private static final double UNEVEN = 0.25;
    /** Both sides have the same rows by design if their counts differ by under this share of chance. */
    private static final double DESIGNED = 0.25;

    /** Fewer segments than this come that close by chance too often, and must come closer. */
    private static final double MANY_CELLS = 12;

    private static final int LEAST_PEERS = 5;
    /** The median of a normal's absolute values, and the efficiency of that as a measure of spread. */
    private static final double MEDIAN_ERROR = 0.6745;

    private static final double MEDIAN_WORTH = 0.37;
    /** The one driver of a step or a spike accounts for this share of it. */
    private static final double MOST = 0.6;

    private record Candidate(Ledger.Cell cell, Gap.Departure departure, int way) {}

    private final Reading reading;
    private final Ledger ledger;
    private final Gap gap;
    private final List<Ledger.Cell> cells;
    private final boolean designed;
    private final double told;
    private final List<Candidate> chosen = new ArrayList<>();

    /**
     * Searches the rows of a chart with a value that is a sum, a count or a mean.
     *
     * @param side 1 for the rows of the second side, 0 for those of the first, and else missing
     * @param toFactor what the second side's sum is multiplied by, to make it comparable
     * @param given the fields that the sides are told by
     * @param told a part of the gap that is accounted for already, beside which a driver must still matter
     */
    public Drivers(Reading reading, Chart chart, Expr side, double toFactor, Set<String> given, double told) {
        this.reading = reading;
        this.told = Math.abs(told);
        Binding value = chart.first(Slot.Role.VALUE).orElseThrow();
        boolean mean = value.aggregate() == Aggregate.MEAN;
        gap = mean ? new Gap.OfMeans() : new Gap.OfSums(1, toFactor);
        ledger = new Ledger(
                chart,
                side,
                mean ? value.meanParts() : new Ratio(value.amount(), new Expr.Constant(1.0)),
                reading.fields().stream()
                        .filter(field -> !given.contains(field.name())
                                && mayExplain(field, value)
                                && isOfParents(field, value, chart))
                        .limit(MOST_FIELDS)
                        .toList());
        cells = ledger.cells();
        double later = ledger.whole().later();
        designed = cells.stream()
                        .map(Ledger.Cell::sums)
                        .mapToDouble(sums -> Math.min(
                                4, sums.both().rows() * Math.pow(sums.later() - later, 2) / (later * (1 - later))))
                        .average()
                        .orElse(1)
                < DESIGNED * Math.pow(Math.min(1, cells.size() / MANY_CELLS), 4);
        Optional<Candidate> next = next();
        while (next.isPresent()) {
            chosen.add(next.get());
            next = chosen.size() < MOST_DRIVERS ? next() : Optional.empty();
        }
    }

    private boolean mayExplain(Field field, Binding value) {
        boolean groups = field.type().isCategory()
                ? field.distinct() <= MOST_LEVELS
                : field.distinct() <= FEW_VALUES
                        && (field.type() == FieldType.TEMPORAL
                                ? field.resolution() == TimeUnit.YEAR
                                : !field.quantity().adds()
                                        && reading.table().rows() >= FEW_VALUES * field.distinct()
                                        && reading.role(field.name()).value() == Reading.Role.MEASURE);
        return groups
                && (value.countsRows()
                        || !value.field().name().equals(field.name())
                                && !value.field().origins().contains(field.name())
                                && reading.tie(field.name(), value.field().name())
                                        .isEmpty());
    }

    /** A value that counts once for each parent can be split only by what the parents have. */
    private static boolean isOfParents(Field field, Binding value, Chart chart) {
        List<Expr> parents = value.groupsTwice()
                ? value.field().quantity().grain().stream()
                        .map(name -> chart.table().field(name).expr())
                        .toList()
                : List.of();
        return parents.isEmpty()
                || chart
                        .query(Query.of(parents, List.of(Measure.of(Measure.Statistic.DISTINCT, field.expr())))
                                .top(1, 0))
                        .stream()
                        .allMatch(row -> row.number(parents.size()) <= 1);
    }

    /** About the normal deviate that is as rare as Student's t, after Wallace (1959). */
    static double normal(double t, double freedom) {
        return Math.sqrt(freedom * Math.log1p(t * t / freedom));
    }

    private Sides left() {
        return chosen.stream().map(driver -> driver.cell().sums()).reduce(ledger.whole(), Sides::minus);
    }

    private Stream<Ledger.Cell> open() {
        return cells.stream().filter(cell -> chosen.stream().allMatch(driver -> cell.isApartFrom(driver.cell())));
    }

    private Optional<Candidate> next() {
        Sides left = left();
        double least = MATERIAL
                * Math.max(
                        Math.max(told, Math.abs(gap.of(ledger.whole()))),
                        chosen.isEmpty()
                                ? 0
                                : Math.abs(chosen.get(0).departure().change()));
        // A bound on the tail of the normal, with Bonferroni's correction for every segment.
        double clear = Math.sqrt(2 * Math.log(cells.size() / CHANCE)) - 0.3;
        return open().flatMap(cell -> {
                    List<Gap.Departure> ways = gap.departures(cell.sums(), left);
                    return IntStream.range(0, ways.size()).mapToObj(way -> new Candidate(cell, ways.get(way), way));
                })
                .filter(each -> Math.abs(each.departure().change()) > least
                        && each.departure().excess() / each.departure().change() >= UNEVEN)
                .sorted(Comparator.comparingDouble(
                        each -> -Math.rint(1e6 * each.departure().rank())))
                .limit(TRIED)
                .filter(each -> (designed && each.way() == 0
                                ? againstPeers(
                                        each.departure().rank(),
                                        open().filter(each.cell()::isApartFrom),
                                        left.minus(each.cell().sums()))
                                : each.departure().z())
                        >= clear)
                .findFirst();
    }

    /**
     * Where both sides have the same rows, chance is how far the other segments stray. Too few others are the whole
     * truth.
     */
    private double againstPeers(double rank, Stream<Ledger.Cell> peers, Sides all) {
        double[] strays = peers.filter(cell -> cell.sums().hasBoth())
                .mapToDouble(cell -> gap.departures(cell.sums(), all).get(0).rank())
                .toArray();
        double usual = Statistics.quantile(strays, 0.5) / MEDIAN_ERROR;
        return strays.length < LEAST_PEERS || usual == 0
                ? Double.POSITIVE_INFINITY * rank
                : normal(rank / usual, Math.max(2 * LEAST_PEERS, MEDIAN_WORTH * strays.length));
    }

    private Segment segment(Ledger.Cell cell) {
        return segment(
                cell.values().entrySet().stream()
                        .map(one -> new Condition(
                                one.getKey().name(),
                                Filter.Test.IN,
                                List.of(
                                        one.getValue() instanceof Double number
                                                        && one.getKey().type() == FieldType.QUANTITATIVE
                                                ? Formats.plain(number)
                                                : one.getKey().format(one.getValue()))))
                        .toList(),
                reading);
    }

    /** Some conditions with their name. */
    public static Segment segment(List<Condition> conditions, Reading reading) {
        return Segment.of(
                conditions, reading.table(), name -> reading.role(name).value() == Reading.Role.PLACE);
    }

    /** The largest change first. */
    public List<Segment> segments() {
        return chosen.stream()
                .sorted(Comparator.comparingDouble(
                        driver -> -Math.abs(driver.departure().change())))
                .map(driver -> segment(driver.cell()))
                .toList();
    }

    /** The segment that accounts for most of the gap with under half of the rows, and its share of the gap. */
    public Optional<Map.Entry<Segment, Double>> sole() {
        return chosen.stream()
                .limit(1)
                .filter(first -> 2 * first.cell().sums().both().rows()
                        <= ledger.whole().both().rows())
                .map(first -> Map.entry(segment(first.cell()), first.departure().change() / gap.of(ledger.whole())))
                .filter(share -> share.getValue() >= MOST)
                .findFirst();
    }

    /** The rows of the first side, or of the second. */
    public double rows(boolean second) {
        return (second ? ledger.whole().to() : ledger.whole().from()).rows();
    }

    /** The fields that were searched, most important first. */
    public List<Field> fields() {
        return ledger.fields();
    }

    /** Whether the gap between two sums is no more than the scatter of their rows would give. */
    public boolean isWithinScatter() {
        Sides all = ledger.whole();
        return Math.abs(gap.of(all))
                < 2
                        * Math.sqrt(all.from().spread() * all.from().rows()
                                + all.to().spread() * all.to().rows());
    }

    public boolean isWithinChance() {
        double z = gap.z(ledger.whole());
        return !((designed ? againstPeers(z, cells.stream(), ledger.whole()) : z) >= 2);
    }
}
