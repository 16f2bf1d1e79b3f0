package org.chartwright.detectors.wording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Claim;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Level;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Query;
import org.chartwright.data.Statistics;
import org.chartwright.detectors.Marks;
import org.chartwright.detectors.QuestionKind;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** Words for a value along a number or between two states, in one series or several. */
public final class Curve implements Template {
    /** A turn counts if it passes both ends by this share of the range. */
    private static final double TURN = 0.2;

    /** Values rise or fall if they correlate this closely with their order. */
    private static final double STEADY = 0.7;

    @Override
    public Sentence tell(Insight insight, Question question) {
        if (QuestionKind.of(question) == QuestionKind.CLOUD) {
            return question.item()
                    .flatMap(item -> mover(question, item))
                    .orElseGet(() -> new Relation().tell(insight, question));
        }
        Marks marks = Marks.of(question);
        List<Marks> lines = marks.all().stream()
                .collect(Collectors.groupingBy(Claim.Point::series, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(line -> line.size() > 1)
                .map(marks::only)
                .sorted(Comparator.comparingDouble(line -> -ends(line).rise()))
                .toList();
        if (lines.size() < question.by().size()
                || question.by().size() == 1
                        && lines.get(0).all().size() == 2
                        && question.by().get(0).bins().isPresent()) {
            return new Comparison().tell(insight, question);
        }
        Marks up = lines.get(0);
        Marks down = lines.get(lines.size() - 1);
        boolean rises = ends(up).rise() >= -ends(down).rise();
        Optional<Claim.Change> other =
                Optional.of(ends(rises ? down : up)).filter(any -> lines.size() > 1 && isSteady(rises ? down : up));
        Sentence said = insight.kind().equals("change") && other.isPresent()
                ? changed(question, ends(rises ? up : down), Phrases.meanwhile(question, other.get()))
                : along(question, rises ? up : down, other);
        return said.showing(Points.context(question, !insight.kind().equals("curve")));
    }

    private static Claim.Change ends(Marks line) {
        return new Claim.Change(
                line.numbers(), line.all().get(0), line.all().get(line.all().size() - 1), false);
    }

    /** The thing that changed most between two columns. */
    private static Optional<Sentence> mover(Question question, Binding item) {
        List<Binding> states = List.of(question.by().get(0), question.value().orElseThrow());
        List<Claim.Numbers> numbers = states.stream()
                .map(state -> Claim.Numbers.of(Aggregate.MEAN.of(state.field().expr()), item.key()))
                .toList();
        return question
                .chart()
                .query(Query.of(
                                List.of(item.key()),
                                numbers.stream().map(Claim.Numbers::measure).toList())
                        .where(question.chart().complete())
                        .where(Filter.present(item.key())))
                .stream()
                .max(Comparator.comparingDouble(row -> Math.abs(row.number(2) - row.number(1))))
                .map(row -> {
                    List<Claim.Value> values = Stream.of(0, 1)
                            .map(i -> new Claim.Value(
                                    numbers.get(i),
                                    Claim.Point.of(
                                                    row.number(i + 1),
                                                    Level.named(
                                                            states.get(i)
                                                                    .field()
                                                                    .label(),
                                                            List.of()))
                                            .in(Level.of(item, row.value(0)))))
                            .toList();
                    return changed(
                                    question,
                                    values.get(0).point(),
                                    values.get(1).point(),
                                    Sentence.NONE)
                            .claiming(values)
                            .showing(Points.series(values.get(0)))
                            .showing(List.of(Annotation.of(Annotation.Kind.IDENTITY)));
                });
    }

    private static Sentence changed(Question question, Claim.Change most, Sentence other) {
        return Sentence.of(
                "{}{}",
                Sentence.NONE.claiming(most).showing(Points.series(most)),
                changed(question, most.from(), most.to(), other));
    }

    private static Sentence changed(Question question, Claim.Point start, Claim.Point end, Sentence other) {
        DoubleFunction<String> format = Phrases.apart(question, start, end);
        String name = question.item()
                .filter(any -> QuestionKind.of(question) == QuestionKind.CLOUD)
                .map(item -> Phrases.named(item, start.series().orElseThrow()))
                .orElseGet(() -> Phrases.series(question, start));
        return start.value() == end.value()
                ? Sentence.of(
                        "Nothing changed from {} to {}.",
                        start.first().label(),
                        end.first().label())
                : Phrases.says(
                        "{} changed most, from {} in {} to {} in {}{}.",
                        name,
                        format.apply(start.value()),
                        start.first().label(),
                        format.apply(end.value()),
                        end.first().label(),
                        other);
    }

    private static Sentence along(Question question, Marks line, Optional<Claim.Change> other) {
        Claim.Change ends = ends(line);
        Claim.Extreme high = line.extreme(true, 1);
        Claim.Extreme low = line.extreme(false, 1);
        Binding step = question.by().get(0);
        // One of several like columns may have in its name what they all measure.
        Optional<Noun> column = ends.from()
                .series()
                .map(any -> Phrases.series(question, ends.from()))
                .filter(name -> name.endsWith(" " + Phrases.subject(question)))
                .map(Noun::of);
        String opening = column.isPresent() ? "" : Phrases.opening(question, ends.from());
        Noun subject = column.orElseGet(() -> Phrases.subject(question));
        DoubleFunction<String> format = Phrases.apart(question, ends.from(), ends.to());
        double range = high.point().value() - low.point().value();
        if (range == 0) {
            return Phrases.says(
                            "{}{} {} {} throughout.",
                            opening,
                            subject,
                            subject.is(),
                            format.apply(ends.from().value()))
                    .claiming(high, low);
        }
        if (!isSteady(line)) {
            DoubleFunction<String> apart = Phrases.apart(question, high.point(), low.point());
            return Phrases.says(
                            "{}{} {} highest at {} {} ({}{}) and lowest at {} ({}{}){}.",
                            opening,
                            subject,
                            subject.is(),
                            step.field().phrase(),
                            high.point().first().label(),
                            apart.apply(high.point().value()),
                            ties(high),
                            low.point().first().label(),
                            apart.apply(low.point().value()),
                            ties(low),
                            line.numbers().leastRows() > 0
                                    ? ", of those with "
                                            + Formats.number(line.numbers().leastRows()) + " rows or more"
                                    : "")
                    .claiming(high, low)
                    .showing(pointed(question, high, low));
        }
        Function<Claim.Point, Sentence> at = point -> Sentence.of(
                step.bins().filter(bins -> !bins.singles()).isPresent() ? "{} ({})" : "{} at {}",
                format.apply(point.value()),
                point.first().label());
        Sentence second = other.map(own -> Sentence.of(
                                "; for {}, from {} to {}",
                                Phrases.series(question, own.to()),
                                format.apply(own.from().value()),
                                format.apply(own.to().value()))
                        .claiming(own)
                        .showing(Points.series(own)))
                .orElse(Sentence.NONE);
        return Phrases.says(
                "{}{} {} with {}, from {} to {}{}.",
                opening,
                subject,
                subject.does(ends.rise() > 0 ? "rise" : "fall"),
                step.field().phrase(),
                at.apply(ends.from()).claiming(ends).showing(pointed(question, ends)),
                at.apply(ends.to()),
                second);
    }

    /** Whether a line's two ends tell its course: it passes neither by much, and keeps to its direction. */
    private static boolean isSteady(Marks line) {
        double[] values = line.values();
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double first = values[0];
        double last = values[values.length - 1];
        double beyond = Math.max(all.getMax() - Math.max(first, last), Math.min(first, last) - all.getMin());
        return beyond <= TURN * (all.getMax() - all.getMin())
                && !(Math.abs(Statistics.correlation(
                                IntStream.range(0, values.length)
                                        .asDoubleStream()
                                        .toArray(),
                                values))
                        < STEADY);
    }

    private static String ties(Claim.Extreme extreme) {
        return extreme.tied() > 1 ? ", as at " + Formats.count(extreme.tied() - 1.0, "other") : "";
    }

    private static List<Annotation> pointed(Question question, Claim... claims) {
        return question.by().size() > 1
                ? Points.series(claims[0])
                : question.chart().type().geometry() == IdiomType.Geometry.LINE
                        ? Points.labelled(question, claims)
                        : Points.groups(claims);
    }
}
