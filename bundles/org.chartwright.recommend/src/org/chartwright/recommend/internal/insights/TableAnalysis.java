package org.chartwright.recommend.internal.insights;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.chartwright.chart.Segment;
import org.chartwright.core.Memo;
import org.chartwright.data.Table;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
import org.chartwright.recommend.internal.answers.ChartQuestion;
import org.chartwright.recommend.internal.models.Models;
import org.chartwright.recommend.internal.questions.QuestionSources;
import org.chartwright.recommend.internal.reading.Derivations;
import org.chartwright.recommend.internal.reading.Places;
import org.chartwright.recommend.internal.reading.Recipes;
import org.chartwright.recommend.internal.reading.Sample;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.recommend.internal.reading.Ties;
import org.chartwright.recommend.internal.weights.BuiltInWeight;
import org.chartwright.recommend.internal.weights.Shifts;
import org.eclipse.core.runtime.IProgressMonitor;

/** A table's reading with what the detectors have found in it so far. Requests that read the table alike share one. */
public final class TableAnalysis implements Survey {
    public final Detectors detectors;
    public final Memo memo = new Memo();
    /** The table before any field was derived for it. */
    private final Table given;

    private final QuestionSources sources;
    private final Sample sample;
    private final Ties ties;
    private final Places places;
    private final Object terms;
    private final TableReading reading;
    private final Set<String> faults = new ConcurrentSkipListSet<>();

    private TableAnalysis(
            Table given,
            Sample sample,
            Ties ties,
            Places places,
            QuestionSources sources,
            Detectors detectors,
            Models models,
            Request request,
            IProgressMonitor monitor) {
        this.given = given;
        this.sample = sample;
        this.ties = ties;
        this.places = places;
        this.sources = sources;
        this.detectors = detectors;
        terms = terms(request);
        reading = new TableReading(sample, ties, places, models, request, monitor);
    }

    public static TableAnalysis of(
            Table table,
            BaseMaps maps,
            QuestionSources sources,
            Detectors detectors,
            Models models,
            Request request,
            IProgressMonitor monitor) {
        Sample sample = new Sample(new Derivations(table, monitor).added(), monitor);
        return new TableAnalysis(
                table,
                sample,
                new Ties(sample, monitor),
                new Places(sample.table(), maps, monitor),
                sources,
                detectors,
                models,
                request,
                monitor);
    }

    public boolean isOf(Table table) {
        return table == given || table == table();
    }

    private static Object terms(Request request) {
        return List.of(
                request.target(),
                request.roles(),
                request.ties(),
                Shifts.of(request).targets(),
                Arrays.stream(BuiltInWeight.values())
                        .filter(BuiltInWeight::readsTable)
                        .map(weight -> weight.of(request))
                        .toList());
    }

    /** This analysis, or one that shares its sample and ties if the request reads the table differently. */
    public TableAnalysis under(Request request, IProgressMonitor monitor) {
        return terms.equals(terms(request))
                ? this
                : new TableAnalysis(
                        given, sample, ties, places, sources, detectors, reading.models(), request, monitor);
    }

    @Override
    public TableReading reading() {
        return reading;
    }

    /**
     * All that the detectors say of a question, whether it holds or not.
     *
     * @param onSample gives the same question on the table's sample
     */
    public List<WeighedInsight> insights(ChartQuestion question, Supplier<ChartQuestion> onSample) {
        List<Detectors.Found> split = question.by().size() != 2 || question.isOnGlobe()
                ? List.of()
                : memo.get(
                        List.of(Splits.class, question.identity()), () -> Splits.shownBy(onSample.get(), this::found));
        List<WeighedInsight> shown = split.stream()
                .map(each -> new WeighedInsight(question, each))
                .filter(WeighedInsight::holds)
                .toList();
        // A subset that was set apart for its break is not put forward for anything else.
        boolean apart = !question.picked()
                && question.by().stream()
                        .anyMatch(by -> Segment.isField(by.field()) && Recipes.isAutomatic(by.field(), table()));
        return !shown.isEmpty() || apart
                ? shown
                : memo.get(question.identity(), () -> detectors.detect(onSample.get(), faults::add)).stream()
                        .filter(each -> !each.needsSplit())
                        .map(each -> new WeighedInsight(question, each))
                        .toList();
    }

    /** What the detectors say of a question on the sample, also what only a third field can show. */
    public List<Detectors.Found> found(ChartQuestion question) {
        return memo.get(question.identity(), () -> detectors.detect(question, faults::add));
    }

    public QuestionSources sources() {
        return sources;
    }

    /** One line for each detector that failed. */
    public Set<String> faults() {
        return faults;
    }
}
