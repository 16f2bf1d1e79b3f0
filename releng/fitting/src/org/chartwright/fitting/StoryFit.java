package org.chartwright.fitting;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.insights.TableAnalysis;
import org.chartwright.recommend.internal.models.ColumnModels;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.models.Models;
import org.chartwright.recommend.internal.ranking.MeasuredAnswers;
import org.chartwright.recommend.internal.ranking.Scorer;
import org.chartwright.recommend.internal.reading.Guesses;

/** Fits the chance that an answer tells a story, on every answer that holds. */
final class StoryFit {
    /** The model judges a kind of insight that was found in this many tables. */
    private static final int ENOUGH_TABLES = 5;

    /** A table with more answers than this weighs no more than one with so many. */
    private static final double USUAL_ANSWERS = 100;

    private StoryFit() {}

    static List<Shown> answers(Label label, Scorer scorer) {
        TableAnalysis analysis = scorer.analysis;
        List<TableQuestion> questions =
                analysis.sources().ask(analysis.reading(), List.of(), System.err::println, scorer.monitor);
        return MeasuredAnswers.framings(questions, scorer.answerer).stream()
                .flatMap(answers ->
                        MeasuredAnswers.of(analysis, scorer.answerer, answers, scorer.request, scorer.monitor).stream())
                .flatMap(lead -> lead.answers().stream()
                        .flatMap(answer -> scorer.answerer.anyChart(answer).stream())
                        .limit(1)
                        .flatMap(spec -> Guesses.attempt(() -> Shown.of(
                                        label,
                                        lead.insight().found().insight().kind(),
                                        lead.insight().features(),
                                        scorer.idioms.bind(
                                                spec, analysis.table().sample(), scorer.monitor)))
                                .stream()))
                .toList();
    }

    /** Adds it to the models of each fold. */
    static List<Models> fit(List<List<Shown>> tables, TableFolds folds, List<ColumnModels> columns, long seed) {
        List<Model> stories = folds.fit(
                examples(tables, Grade::credit), new Boosting(0.35, 100, 260, 5, 5, name -> false, seed)::fit);
        List<Model> junk = folds.fit(
                examples(tables, grade -> grade.junk() ? 1 : 0),
                new Boosting(0.5, 100, 140, 5, 3, name -> false, seed)::fit);
        List<String> kinds = tables.stream()
                .flatMap(own -> own.stream().map(Shown::kind).distinct())
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(kind -> kind.getValue() >= ENOUGH_TABLES)
                .map(Map.Entry::getKey)
                .toList();
        return IntStream.range(0, stories.size())
                .mapToObj(fold -> new Models(columns.get(fold), stories.get(fold), junk.get(fold), kinds, Model.NONE))
                .toList();
    }

    private static List<Example> examples(List<List<Shown>> tables, ToDoubleFunction<Grade> truth) {
        return tables.stream()
                .flatMap(own -> own.stream()
                        .map(shown -> new Example(
                                shown.table(),
                                shown.features(),
                                truth.applyAsDouble(shown.grade()),
                                Math.min(1, USUAL_ANSWERS / own.size()),
                                0)))
                .toList();
    }
}
