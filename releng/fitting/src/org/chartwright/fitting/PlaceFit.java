package org.chartwright.fitting;

import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.models.Models;
import org.chartwright.recommend.internal.ranking.Placed;

/**
 * Fits what the charts above, and the challenges, take from a story's chance. It learns from the product's own lists.
 */
final class PlaceFit {
    /**
     * The lists to learn from are longer than a user's, so that they have the charts that a better order would bring
     * in.
     */
    static final int LENGTH = 16;

    private static final double MOST_SURE = 0.99;

    private PlaceFit() {}

    /** Adds it to the models of each fold. */
    static List<Models> fit(List<Listed> lists, TableFolds folds, List<Models> models, long seed) {
        List<Example> examples = lists.stream()
                .flatMap(list -> IntStream.range(0, list.charts().size()).mapToObj(i -> {
                    Features features = list.charts().get(i).features();
                    double chance = Math.max(1 - MOST_SURE, Math.min(MOST_SURE, features.get(Placed.CHANCE)));
                    return new Example(list.table(), features, list.gain(i), 1, Model.logOdds(chance));
                }))
                .toList();
        List<Model> fitted =
                folds.fit(examples, new Boosting(0, 0, 120, 3, 8, name -> !name.startsWith(Placed.SETTING), seed)::fit);
        return IntStream.range(0, fitted.size())
                .mapToObj(fold -> models.get(fold).withPlace(fitted.get(fold)))
                .toList();
    }
}
