package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Table;
import org.chartwright.data.model.FullNames;
import org.chartwright.geo.places.BaseMaps;
import org.chartwright.recommend.internal.account.Accounting;
import org.chartwright.recommend.internal.answers.Answerer;
import org.chartwright.recommend.internal.insights.Detectors;
import org.chartwright.recommend.internal.insights.TableAnalysis;
import org.chartwright.recommend.internal.models.Models;
import org.chartwright.recommend.internal.questions.QuestionSources;
import org.chartwright.recommend.internal.ranking.Explainer;
import org.chartwright.recommend.internal.ranking.InstalledCriteria;
import org.chartwright.recommend.internal.ranking.Ranker;
import org.chartwright.recommend.internal.ranking.Scorer;
import org.chartwright.recommend.internal.reading.BriefedRequest;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** Ranks and explains the charts of tables. Safe to use from several threads. */
public final class Recommender {
    /** An installed method with its default threshold, and its criteria's default weights by id. */
    public record MethodInfo(String id, String name, double threshold, List<CriterionInfo> criteria) {}

    /** An installed criterion; its weight is NaN if each idiom declares its own. */
    public record CriterionInfo(String id, String name, double weight) {}

    private final Idioms idioms;
    private final InstalledCriteria criteria;
    private final QuestionSources sources;
    private final Detectors detectors;
    private final BaseMaps maps;
    private final AtomicReference<@Nullable TableAnalysis> lastAnalysis = new AtomicReference<>();

    public Recommender(Extensions extensions, Idioms idioms) {
        this.idioms = idioms;
        criteria = new InstalledCriteria(extensions);
        sources = new QuestionSources(extensions);
        detectors = new Detectors(extensions);
        maps = new BaseMaps(extensions);
    }

    public List<MethodInfo> methods() {
        return criteria.describe();
    }

    /** What a table is taken to be under a request's target, roles and weights. */
    public Reading read(Table table, Request request, IProgressMonitor monitor) {
        return Watchdog.run(() -> analysis(table, request, monitor).reading());
    }

    /** The best charts for a request. */
    public Ranking rank(Table table, Request request, IProgressMonitor monitor) {
        return Watchdog.run(() -> new Ranker(scorer(table, request, monitor)).rank());
    }

    /** The charts that answer one question, the best first. They are judged on the sample, and have no findings. */
    public List<Recommendation> answer(Table table, TableQuestion question, Request request, IProgressMonitor monitor) {
        return Watchdog.run(() -> scorer(table, question, request, monitor).answer());
    }

    /** Judges some charts as {@link #answer} judges its own, and keeps their order. */
    public List<Recommendation> screen(
            Table table, TableQuestion question, List<ChartSpec> specs, Request request, IProgressMonitor monitor) {
        return Watchdog.run(() -> scorer(table, question, request, monitor).screen(specs));
    }

    /**
     * An idiom with some fields in its slots, in order if they fit so, and with the transforms that an answer would
     * have. Like columns that have no slot each become its series.
     *
     * @throws UsageException saying what the idiom takes, if they do not fit
     */
    public ChartSpec fill(Table table, IdiomType idiom, List<String> fields, IProgressMonitor monitor) {
        return Watchdog.run(() -> new Answerer(
                        analysis(table, Request.DEFAULT, monitor).reading(), idioms, Request.DEFAULT, monitor)
                .fill(idiom, inFull(table, fields)));
    }

    /** Judges one chart on all rows, as if the user had picked its fields. */
    public Recommendation assess(Table table, ChartSpec spec, Request request, IProgressMonitor monitor) {
        return Watchdog.run(() -> scorer(table, request, monitor).assess(spec));
    }

    /** Judges some charts on the sample, as if the user had picked their fields. They have no findings. */
    public List<Recommendation> screen(Table table, List<ChartSpec> specs, Request request, IProgressMonitor monitor) {
        return Watchdog.run(() -> scorer(table, request, monitor).screen(specs));
    }

    /** Says where a chart stands in a ranking of the same table and request, and what would be better. */
    public Explanation explain(
            Table table, ChartSpec spec, Request request, Ranking ranking, IProgressMonitor monitor) {
        return Watchdog.run(() -> new Explainer(scorer(table, request, monitor), ranking).explain(spec));
    }

    /**
     * Finds what accounts for the gap in a measure between two sets of rows.
     *
     * @throws UsageException if the sets overlap, or the measure is no sum, count or mean
     */
    public Account account(Table table, Comparison comparison, Request request, IProgressMonitor monitor) {
        FullNames names = FullNames.of(table, List.of());
        Comparison full = new Comparison(
                comparison.value().withField(names.of(comparison.value().field())),
                names.of(comparison.from()),
                names.of(comparison.to()));
        return Watchdog.run(() -> new Accounting(scorer(table, request, monitor), full).account());
    }

    private static List<String> inFull(Table table, List<String> fields) {
        FullNames names = FullNames.of(table, List.of());
        return fields.stream().map(names::of).toList();
    }

    private Scorer scorer(Table table, Request given, IProgressMonitor monitor) {
        Request request = given.withFields(inFull(table, given.fields()));
        TableAnalysis analysis = analysis(table, request, monitor);
        request.fields().forEach(analysis.table()::field);
        return new Scorer(
                idioms,
                criteria,
                analysis,
                request,
                Optional.of(request.fields())
                        .filter(fields -> !fields.isEmpty())
                        .map(TableQuestion::of),
                monitor);
    }

    private Scorer scorer(Table table, TableQuestion question, Request request, IProgressMonitor monitor) {
        TableAnalysis analysis = analysis(table, request, monitor);
        question.fields().forEach(analysis.table().derive(question.formulas(), monitor)::field);
        return new Scorer(
                idioms, criteria, analysis, request.withFields(question.fields()), Optional.of(question), monitor);
    }

    private TableAnalysis analysis(Table table, Request own, IProgressMonitor monitor) {
        Request request = BriefedRequest.of(own, table).request();
        TableAnalysis last = lastAnalysis.get();
        TableAnalysis analysis = last != null && last.isOf(table)
                ? last.under(request, monitor)
                : TableAnalysis.of(table, maps, sources, detectors, Models.shipped(), request, monitor);
        lastAnalysis.set(analysis);
        return analysis;
    }
}
