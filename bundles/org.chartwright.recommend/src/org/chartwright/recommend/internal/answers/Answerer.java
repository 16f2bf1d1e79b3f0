package org.chartwright.recommend.internal.answers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.core.Memo;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.Aptness;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.reading.Guesses;
import org.chartwright.recommend.internal.reading.TableReading;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Turns a question into ranked answers, and those into charts. Whoever asks, it is asked: the recommender, picked
 * fields, the defaults of a named idiom, "why" and the editor. One serves one request.
 */
public final class Answerer {
    /** The fit of a chart that only has the fields. */
    private static final double MERE = 0.35;

    private final TableReading reading;
    private final IdiomCharts charts;
    private final IProgressMonitor monitor;
    private final Memo memo = new Memo();

    public Answerer(TableReading reading, Idioms idioms, Request request, IProgressMonitor monitor) {
        this.reading = reading;
        this.monitor = monitor;
        charts = new IdiomCharts(reading, idioms, request, monitor);
    }

    /** The best first; none if no chart can hold its fields. */
    public List<Answer> answers(TableQuestion question) {
        return memo.get(
                question,
                () -> Guesses.attempt(() -> new Framer(reading, question, monitor)
                                .answers()
                                .sorted(Comparator.comparingDouble(answer -> -answer.fit()))
                                .toList())
                        .orElse(List.of()));
    }

    /** The same for fields that have their parts and transforms already. */
    public List<Answer> answers(Framing framing) {
        return memo.get(framing, () -> ShapeChoice.of(framing, new FieldUses(reading), monitor));
    }

    /** What the idioms that draw an answer's shape put forward. */
    public List<Proposal> charts(Answer answer, Predicate<IdiomType> wanted) {
        return charts.of(answer, wanted);
    }

    /** The charts of all answers to a question, and then every other way to draw just its fields. */
    public List<Proposal> charts(TableQuestion question) {
        return Stream.concat(
                        answers(question).stream().flatMap(answer -> charts(answer, type -> true).stream()),
                        charts.ofFields(question).stream())
                .distinct()
                .toList();
    }

    /** The first idiom's chart of an answer, whether or not it would put that forward. */
    public Optional<ChartSpec> anyChart(Answer answer) {
        return charts.any(answer);
    }

    /** The message of each idiom that failed, by its id. */
    public Map<String, String> faults() {
        return charts.faults();
    }

    /** How well a chart answers a question that the user put. */
    public Aptness aptness(ChartQuestion chart, Proposal proposal, TableQuestion question) {
        boolean asked = question.fields().size() > 1;
        if (bringsItsShape(chart.chart(), proposal)) {
            return new Aptness(1, proposal.specialty(), asked);
        }
        return matching(
                        chart,
                        answers(question).stream()
                                .filter(answer -> answer.framing().isIn(chart)
                                        && answer.framing().isCombinedAsIn(chart.chart())))
                .map(answer -> new Aptness(answer.fit(), answer.reason(), asked))
                .orElse(new Aptness(MERE, "It shows the fields, but another way answers the question better.", asked));
    }

    /** How well a chart's shape suits the fields as it has them. A map is there for its own sake. */
    public Aptness aptness(ChartQuestion chart) {
        return Optional.of(chart)
                .filter(own -> !own.chart().type().geographic()
                        && !own.subject().isEmpty()
                        && own.extras().isEmpty())
                .flatMap(own -> matching(own, answers(Framing.of(own)).stream()))
                .map(answer -> new Aptness(
                        answer.fit(),
                        answer.fit() < 1 ? answers(answer.framing()).get(0).reason() : answer.reason(),
                        false))
                .orElse(new Aptness(1, "It is made for these fields.", false));
    }

    private static Optional<Answer> matching(ChartQuestion question, Stream<Answer> answers) {
        IdiomType type = question.chart().type();
        List<IdiomType.Answer> drawn = type.answers(question.chart().spec());
        return answers.filter(
                        answer -> !AnswerShape.ways(type, drawn, answer.shape()).isEmpty())
                .findFirst();
    }

    /**
     * Whether a chart is of a shape that no detector measures, and its idiom says that the data has that shape. Of an
     * idiom with shapes of both sorts, that is a chart without any number.
     */
    public static boolean bringsItsShape(Chart chart, Proposal proposal) {
        List<IdiomType.Answer> drawn = chart.type().answers(chart.spec());
        return !proposal.specialty().isEmpty()
                && (!drawn.isEmpty() && drawn.stream().noneMatch(answer -> AnswerShape.isMeasured(answer.shape()))
                        || chart.bindings().stream()
                                        .noneMatch(
                                                binding -> binding.countsRows() || binding.is(FieldType.QUANTITATIVE))
                                && drawn.stream().anyMatch(answer -> !AnswerShape.isMeasured(answer.shape())));
    }

    /**
     * A named idiom with some fields. Those that fit its slots fill them in order, and get the transforms of the answer
     * that this makes; each keeps the aggregate of its quantity. Others, and lists of answers, are arranged as its best
     * answer to them.
     *
     * @throws UsageException saying what the idiom takes, if it has no answer
     */
    public ChartSpec fill(IdiomType type, List<String> names) {
        List<Field> fields = names.stream().map(reading.table()::field).toList();
        boolean listed = reading.recipes().lists().stream()
                .anyMatch(list -> names.contains(list.field().name()));
        Optional<ChartSpec> arranged = listed
                        || type.fillInOrder(fields, reading.table()).isEmpty()
                                && fields.stream()
                                                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                                                .count()
                                        > 1
                ? Stream.concat(
                                Stream.of(TableQuestion.of(names)),
                                type.answers().stream()
                                        .filter(own ->
                                                AnswerShape.of(own.shape()).isEmpty())
                                        .map(own -> TableQuestion.of(names, List.of())
                                                .withShape(own.shape()))
                                        .filter(any -> fields.stream()
                                                .allMatch(field -> field.type() == FieldType.QUANTITATIVE)))
                        .flatMap(question -> answers(question).stream())
                        .filter(answer -> answer.framing().rows().fold().isPresent())
                        .flatMap(answer -> charts.specs(type, answer))
                        .findFirst()
                : Optional.empty();
        return arranged.orElseGet(() -> charts.transformed(type.fill(names, reading.table()), this::answers));
    }
}
