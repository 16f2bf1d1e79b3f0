package org.chartwright.recommend.internal.insights;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Segment;
import org.chartwright.chart.Slot;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.answers.Framing;
import org.chartwright.recommend.internal.why.Drivers;
import org.chartwright.scene.Steps;

/** Adds to a question the third field that an insight needs, and finds that insight again from the longer question. */
public final class Splits {
    private static final int BANDS = 4;
    private static final MathContext DIGITS = new MathContext(12);

    private Splits() {}

    /** The field that sets a subset against the rest. */
    public static Formula field(List<Condition> subset, Reading reading) {
        return Segment.field("Subset", List.of(Drivers.segment(subset, reading)), Segment.REST, reading.table());
    }

    /** A number in bands of about equal size, with round edges. */
    private static Formula bands(Field number, Table table) {
        double middle = number.quantile(0.9) - number.quantile(0.1);
        double step = Steps.near((middle > 0 ? middle : number.max() - number.min()) / (2 * BANDS));
        String edges = IntStream.range(1, BANDS)
                .mapToDouble(i -> Math.rint(number.quantile((double) i / BANDS) / step) * step)
                .mapToObj(edge ->
                        new BigDecimal(edge).round(DIGITS).stripTrailingZeros().toPlainString())
                .distinct()
                .collect(Collectors.joining(", "));
        return new Formula(
                Names.free(number.label() + " band", table),
                "bands(" + Formula.reference(number.name()) + ", " + edges + ")");
    }

    /** A value by one field, with the third. Two groups that are compared become the series. */
    public static Framing widened(ChartQuestion question, Insight insight) {
        ChartSpec spec = question.chart().spec();
        Table table = question.reading().table();
        Optional<Field> held = insight.controlled().stream()
                .findFirst()
                .filter(any -> insight.subset().equals(spec.filters()))
                .map(table::field);
        Optional<Formula> formula = held.isEmpty()
                ? Optional.of(field(insight.subset(), question.reading()))
                : held.filter(field -> field.type() == FieldType.QUANTITATIVE).map(field -> bands(field, table));
        Encoding third = Encoding.of(
                formula.map(Formula::name).orElseGet(() -> held.orElseThrow().name()));
        Framing framing = Framing.of(question);
        Binding by = question.by().get(0);
        return framing.withRows(framing.rows()
                        .withFormulas(Stream.concat(spec.formulas().stream(), formula.stream())
                                .toList()))
                .withBy(
                        held.isPresent() && by.field().type().isCategory()
                                ? List.of(third, by.encoding())
                                : List.of(by.encoding(), third));
    }

    /** The insights of the shorter questions that a value by two fields shows. */
    static List<Detectors.Found> shownBy(
            ChartQuestion question, Function<ChartQuestion, List<Detectors.Found>> detect) {
        return IntStream.range(0, 2)
                .boxed()
                .flatMap(kept -> shorter(question, question.by().get(kept)).stream()
                        .flatMap(base -> detect.apply(base).stream()
                                .filter(found -> found.needsSplit()
                                        && shows(
                                                question,
                                                widened(base, found.insight()).plain()))))
                .toList();
    }

    private static boolean shows(ChartQuestion question, ChartSpec wanted) {
        return question.by()
                        .get(1)
                        .field()
                        .name()
                        .equals(wanted.slots()
                                .getOrDefault("series", Encoding.COUNT)
                                .field())
                && question.chart().spec().formulas().containsAll(wanted.formulas())
                && wanted.fields().contains(question.by().get(0).field().name());
    }

    private static Optional<ChartQuestion> shorter(ChartQuestion question, Binding by) {
        ChartSpec own = question.chart().spec();
        boolean dots = Cloud.isContinuous(by) && question.value().isPresent();
        boolean first = by == question.by().get(0);
        boolean gridded = question.chart().first(Slot.Role.VALUE).isPresent()
                && (first
                        ? by.isTime()
                        : by.field().distinct() == 2 && question.value().isPresent());
        if (own.fold().isPresent() || !dots && !gridded) {
            return Optional.empty();
        }
        Framing whole = Framing.of(question);
        ChartSpec spec = (dots
                        ? new Framing(
                                Framing.Kind.ROW_BY_ROW,
                                List.of(Encoding.of(by.field().name())),
                                List.of(Encoding.of(
                                        question.value().orElseThrow().field().name())),
                                question.reading().label().map(Field::name),
                                List.of(),
                                whole.rows().withOption("weight", ""))
                        : Framing.of(
                                Framing.Kind.GROUPED,
                                List.of(by.encoding()),
                                List.of(question.value().map(Binding::encoding).orElse(Encoding.COUNT)),
                                whole.rows()))
                .plain();
        return Optional.of(ChartQuestion.of(
                question.reading(),
                question.request(),
                Chart.plain(spec, question.chart().source(), question.chart().monitor()),
                false));
    }
}
