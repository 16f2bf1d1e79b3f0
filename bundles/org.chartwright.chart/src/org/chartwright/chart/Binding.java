package org.chartwright.chart;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.chartwright.chart.internal.annotations.Annotator;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.chart.internal.words.Titles;
import org.chartwright.chart.internal.words.ValueWords;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Notation;
import org.chartwright.data.Operation;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.data.Ratio;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.words.Lexicon;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Datum;
import org.eclipse.jdt.annotation.Nullable;

/** A filled slot of a chart: how to query it, name it and format its values. */
public final class Binding {

    private final Chart chart;
    private final Slot slot;
    private final Encoding encoding;
    private final @Nullable Field field;

    Binding(Chart chart, Slot slot, Encoding encoding, @Nullable Field field) {
        this.chart = chart;
        this.slot = slot;
        this.encoding = encoding;
        this.field = field;
    }

    Chart chart() {
        return chart;
    }

    public Slot slot() {
        return slot;
    }

    public Encoding encoding() {
        return encoding;
    }

    /** Whether it counts rows, and so has no field. */
    public boolean countsRows() {
        return field == null;
    }

    /** Its field, unless it counts rows. */
    public Field field() {
        return requireNonNull(field, "a count of rows has no field");
    }

    /** Whether its values are times on a line, as opposed to weekdays or the like. */
    public boolean isTime() {
        return is(FieldType.TEMPORAL) && !timeUnit().isCyclic();
    }

    /** Whether its values have an order of their own. */
    public boolean isOrdered() {
        return is(FieldType.TEMPORAL) || is(FieldType.ORDINAL) || is(FieldType.QUANTITATIVE);
    }

    public boolean is(FieldType type) {
        return !countsRows() && field().type() == type;
    }

    /** Whether it is on a log scale, which takes positive values. */
    public boolean isLog() {
        return encoding.log() && !countsRows() && field().max() > 0;
    }

    public TimeUnit timeUnit() {
        return encoding.unit().orElse(field().resolution());
    }

    public Aggregate aggregate() {
        return encoding.aggregate().orElseGet(() -> field().quantity().usual());
    }

    /** Its bins, if it has any. */
    public Optional<Bins> bins() {
        return encoding.bins() > 0
                ? Optional.of(chart.remember(
                        this,
                        () -> banded()
                                ? Bins.bands(chart.whole(), field(), encoding.bins())
                                : Bins.of(chart.whole(), field(), encoding.bins(), isLog())))
                : Optional.empty();
    }

    /** Whether its bins are bands for averaging another field, each of which needs enough rows. */
    private boolean banded() {
        return !isLog()
                && chart.type().geometry() != IdiomType.Geometry.RECT
                && chart.first(Slot.Role.VALUE)
                        .filter(value -> !value.countsRows())
                        .isPresent();
    }

    /** How many values its key has, before any are merged. */
    public long levelCount() {
        if (!is(FieldType.TEMPORAL) || timeUnit() == field().resolution()) {
            return bins().map(bins -> (long) bins.count()).orElse(field().distinct());
        }
        return chart.query(Query.of(List.of(key()), List.of(Measure.ROWS)).where(Filter.present(key())))
                .size();
    }

    /** Whether each of its groups has rows in only one group of another field, as cities have among countries. */
    public boolean isNestedIn(Expr outer) {
        return chart
                .query(Query.of(List.of(key()), List.of(Measure.of(Measure.Statistic.DISTINCT, outer)))
                        .where(chart.complete())
                        .top(1, 0))
                .stream()
                .allMatch(row -> row.number(1) == 1);
    }

    /** What to group by: the field, its period or its bin. */
    public Expr key() {
        return bins().<Expr>map(Bins::expr)
                .or(() -> encoding.unit().map(unit -> calendar().period(field().expr(), unit)))
                .orElseGet(() -> field().expr());
    }

    BusinessCalendar calendar() {
        return BusinessCalendar.of(chart.table(), field());
    }

    /** The field as its scale shows it: itself, or its logarithm. */
    public Expr scaled() {
        return isLog() ? new Expr.Log(field().expr()) : field().expr();
    }

    /** The aggregate to ask for. */
    public Measure measure() {
        if (countsRows()) {
            return chart.cases();
        }
        if (groupsTwice() || aggregate() == Aggregate.DISTINCT) {
            return field().quantity().measure(aggregate());
        }
        return chart.weight()
                .filter(any -> aggregate().addsUp())
                .map(weight -> Aggregate.SUM.of(amount()))
                .or(() -> ratio().map(Ratio::measure))
                .orElseGet(() -> aggregate().of(field().expr()));
    }

    /**
     * The keys of each group, its value and its number of rows. Of the calculations, only one that
     * {@linkplain Calculation#looksBack looks back} is done; groups that it has no earlier rows for are left out.
     *
     * @param notes is told what the chart must say of that
     */
    public List<Row> grouped(List<Expr> keys, List<Filter> rows, Consumer<String> notes) {
        if (!encoding.calculation().looksBack()) {
            return chart.query(Query.of(keys, List.of(measure(), Measure.ROWS)).where(rows));
        }
        LookBack earlier = new LookBack(this, keys, rows);
        List<Row> groups = earlier.rows();
        earlier.notes().forEach(notes);
        return groups;
    }

    /** Whether its numbers are not those of single rows, but of parents that count once or of the last time. */
    public boolean groupsTwice() {
        return !countsRows()
                && (aggregate() == Aggregate.LAST
                        || (encoding.ofQuantity() || isLookedUp())
                                && !field().quantity().grain().isEmpty());
    }

    /** No spec can mean to add up what only a join has repeated. */
    private boolean isLookedUp() {
        return slot.role() == Slot.Role.VALUE && DataModel.of(chart.table()).isLookedUp(field());
    }

    /** What each row adds to a sum or a count. */
    public Expr amount() {
        Expr own = countsRows()
                ? new Expr.Constant(1.0)
                : aggregate() == Aggregate.COUNT ? new Expr.Passes(Filter.present(field().expr())) : field().expr();
        return chart.weight()
                .map(weight -> Operation.MULTIPLY.of(own, weight.expr()))
                .orElse(own);
    }

    /**
     * The sum of something that each row has, counted as this slot counts its field: once for each parent, or at the
     * last time.
     */
    public Measure total(Expr each) {
        if (!groupsTwice()) {
            return Aggregate.SUM.of(each);
        }
        Quantity quantity = field().quantity();
        List<Expr> parents = quantity.grain().stream()
                .map(name -> chart.table().field(name).expr())
                .toList();
        Measure sum = parents.isEmpty()
                ? Aggregate.SUM.of(each)
                : Aggregate.MAX.of(each).then(Aggregate.SUM, parents);
        return aggregate() == Aggregate.LAST
                ? sum.then(Aggregate.LAST, measure().first().orElseThrow().keys())
                : sum;
    }

    /** The two sums of a value's mean, unless it is the plain mean of its rows. */
    public Optional<Ratio> ratio() {
        if (slot.role() != Slot.Role.VALUE || aggregate() != Aggregate.MEAN) {
            return Optional.empty();
        }
        return chart.weight().map(weight -> ownRatio().weighted(weight.expr())).or(this::ratioOfSums);
    }

    /** A formula says that its field is a ratio; of a stored one, the spec must say so. */
    private Optional<Ratio> ratioOfSums() {
        return field().quantity()
                .ratio()
                .filter(any -> encoding.ofQuantity() || field().formula().isPresent());
    }

    private Ratio ownRatio() {
        return ratioOfSums().orElseGet(() -> new Ratio(field().expr(), new Expr.Constant(1.0)));
    }

    /** The two sums of any mean. */
    public Ratio meanParts() {
        return ratio().orElseGet(this::ownRatio);
    }

    /** What a row must have to be shown. A ratio of sums takes rows that divide by zero too. */
    Stream<Expr> needs() {
        return ratioOfSums()
                .filter(any -> ratio().isPresent())
                .map(parts -> Stream.of(parts.numerator(), parts.denominator()))
                .orElseGet(() -> Stream.of(scaled()));
    }

    /** Whether the values that are drawn are computed from the aggregates, so that only a {@link Grid} has them. */
    public boolean isCalculated() {
        return encoding.calculation() != Calculation.NONE;
    }

    /** The unit of its numbers; may be empty. */
    public String unit() {
        return encoding.calculation() == Calculation.SHARE || encoding.calculation() == Calculation.GROWTH_ON_YEAR
                ? "%"
                : encoding.calculation() == Calculation.INDEX
                                || countsRows()
                                || encoding.aggregate().equals(Optional.of(Aggregate.COUNT))
                        ? ""
                        : field().unit();
    }

    /** What it shows, inside a sentence: "average body mass", "number of rows", "month". */
    public String phrase() {
        return Titles.phrase(chart, this);
    }

    /** The title of its axis, with its unit: "Average body mass (g)". */
    public String title() {
        return chart.remember(List.of(this, "title"), () -> Titles.axis(chart, this));
    }

    /** The title of an axis that lists its groups; empty where their labels say what they are. */
    public String bandTitle() {
        boolean flag = field().distinct() == 2
                && field().levels().stream()
                        .map(field()::format)
                        .allMatch(level -> Lexicon.YES.is(level) || Lexicon.NO.is(level));
        return !isTime() && (field().kind() == Column.Kind.NUMBER || flag) ? title() : "";
    }

    /** A value of its key as a label. */
    public String label(Object value) {
        if (value instanceof Double number && encoding.bins() > 0) {
            return bins().orElseThrow().label(number.intValue());
        }
        return value instanceof Double time && is(FieldType.TEMPORAL)
                ? (calendar().shifts(timeUnit())
                        ? calendar().label(time, timeUnit())
                        : field().notation().time(time, timeUnit()))
                : field().format(value);
    }

    /** One of its numbers with the unit, short enough for a sentence or a label. */
    public String format(double value) {
        return format(value, value);
    }

    /** The same for one of several numbers that are compared: thousands are shortened if the largest is. */
    public String format(double value, double largest) {
        Optional<DoubleFunction<String>> chosen = chosenFormat();
        if (chosen.isPresent()) {
            return chosen.get().apply(value);
        }
        return isDuration() ? Formats.duration(value, unit()) : ValueWords.number(this, value, largest);
    }

    /** A difference of two of its numbers. One of percentages is in points. */
    public String difference(double value) {
        return difference(value, value);
    }

    String difference(double value, double largest) {
        return unit().equals("%") && chosenFormat().isEmpty()
                ? Formats.number(value) + " points"
                : format(value, largest);
    }

    /** The user's format, which is for the chart's value. */
    Optional<DoubleFunction<String>> chosenFormat() {
        return chart.remember(
                List.of(this, "format"),
                () -> CommonOptions.format(chart, unit())
                        .filter(any -> Annotator.value(chart).equals(Optional.of(this)))
                        // Where amounts are drawn as shares, a percentage is meant for those.
                        .filter(any ->
                                !chart.showsShares() || !chart.common("format").contains("%") || unit().equals("%")));
    }

    /** A value as a label on its mark, where the axis has the unit, and {@code largest} decides on k and M. */
    public String markLabel(double value, double largest) {
        return isDuration() || isShare() || chosenFormat().isPresent()
                ? format(value)
                : Formats.withUnit(
                        Formats.compact(value, largest),
                        Formats.withUnit("", unit()).length() == 1 ? unit() : "");
    }

    /** An axis as that of this slot, for annotations and the user's format. */
    Axis own(Axis axis) {
        return chosenFormat().map(axis::formatted).orElse(axis).showing(slot.name());
    }

    /** Whether it is the percentage of rows that have a level. */
    public boolean isShare() {
        return !encoding.level().isEmpty();
    }

    boolean isDuration() {
        return !unit().isEmpty() && !unit().equals("%") && field().notation() == Notation.DURATION;
    }

    /** One of its numbers as a line of a tooltip. */
    public Datum.Entry entry(double value) {
        return Datum.Entry.of(title(), value);
    }

    /** A value of its key, with the filter that selects those rows. */
    public Datum datum(Object value) {
        Object exported = value instanceof Double time && isTime()
                ? (timeUnit() == TimeUnit.YEAR
                        ? label(value)
                        : field().notation().iso(time))
                : is(FieldType.QUANTITATIVE) && encoding.bins() == 0 ? value : label(value);
        return new Datum(
                List.of(new Datum.Entry(title(), exported, label(value))),
                List.of(Filter.of(key(), Filter.Test.IN, value)));
    }

    /** A titled axis over a range of its numbers or times. */
    public Axis axis(double min, double max) {
        if (isTime()) {
            Axis times = Axis.time(min, max, timeUnit()).in(field().notation());
            return own(
                    calendar().shifts(timeUnit()) && encoding.unit().isPresent()
                            ? times.formatted(start ->
                                    timeUnit() == TimeUnit.WEEK ? Formats.time(start, TimeUnit.DAY) : label(start))
                            : times);
        }
        boolean whole = countsRows()
                ? !isCalculated()
                : field().integral()
                        && encoding.calculation() != Calculation.GROWTH_ON_YEAR
                        && (encoding.aggregate().isEmpty() || aggregate() != Aggregate.MEAN);
        return own(isLog() ? Axis.log(min, max) : Axis.linear(min, max).whole(whole))
                .titled(title() + (isLog() ? ", log scale" : ""))
                .inUnit(unit());
    }
}
