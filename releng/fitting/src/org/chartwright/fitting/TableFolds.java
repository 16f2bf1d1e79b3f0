package org.chartwright.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Statistics;

/**
 * Splits the tables for cross-validation. Those from one folder of one source stay together, and so do those that have
 * most of their columns in common.
 */
final class TableFolds {
    static final int COUNT = 5;

    /** Stands for the models that ship, which leave no table out. */
    static final int ALL = COUNT;

    private static final double ALIKE = 0.6;
    private static final int LEAST_SHARED = 4;

    private final Map<String, Integer> folds = new HashMap<>();
    private final Set<String> fitted = new HashSet<>();

    /** @param share how many of the tables to fit on, for a learning curve */
    TableFolds(List<Label> labels, List<Label> planted, Map<String, Set<String>> columns, double share, long seed) {
        List<List<Label>> groups = new ArrayList<>();
        for (Label label : labels) {
            List<List<Label>> kin = groups.stream()
                    .filter(group -> group.stream()
                            .anyMatch(other -> folder(other).equals(folder(label))
                                    || areAlike(
                                            columns.getOrDefault(other.table(), Set.of()),
                                            columns.getOrDefault(label.table(), Set.of()))))
                    .toList();
            groups.removeAll(kin);
            groups.add(Stream.concat(kin.stream().flatMap(List::stream), Stream.of(label))
                    .toList());
        }
        Random random = new Random(seed);
        Collections.shuffle(groups, random);
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        double[] sizes = new double[COUNT];
        for (List<Label> group : groups) {
            int fold = Statistics.lowest(sizes);
            sizes[fold] += group.size();
            group.forEach(label -> folds.put(label.table(), fold));
        }
        labels.stream().filter(any -> random.nextDouble() < share).forEach(label -> fitted.add(label.table()));
        for (int i = 0; i < planted.size(); i++) {
            folds.put(planted.get(i).table(), i % COUNT);
            fitted.add(planted.get(i).table());
        }
        System.out.println(groups.size() + " groups of tables, in folds of "
                + Arrays.toString(
                        Arrays.stream(sizes).mapToInt(size -> (int) size).toArray()));
    }

    /** A file at the top of a repository is a source of its own. */
    private static String folder(Label label) {
        return label.source().replaceFirst("(:.*)/[^/]*$", "$1");
    }

    private static boolean areAlike(Set<String> some, Set<String> others) {
        long shared = some.stream().filter(others::contains).count();
        return shared >= LEAST_SHARED && shared >= ALIKE * Math.max(some.size(), others.size());
    }

    /** The fold whose models have not seen a table. */
    int of(String table) {
        return folds.getOrDefault(table, 0);
    }

    /** Something for each fold, and last for {@link #ALL}, from the examples that it may see. */
    <T> List<T> fit(List<Example> examples, Function<List<Example>, T> fit) {
        return IntStream.rangeClosed(0, ALL)
                .parallel()
                .mapToObj(fold -> fit.apply(examples.stream()
                        .filter(example -> of(example.table()) != fold && fitted.contains(example.table()))
                        .toList()))
                .toList();
    }
}
