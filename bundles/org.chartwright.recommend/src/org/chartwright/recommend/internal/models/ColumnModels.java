package org.chartwright.recommend.internal.models;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.core.Ids;

/** The models of the parts that a table's columns play. The target comes first, and the other parts depend on it. */
public record ColumnModels(WordSenses words, Map<ColumnPart, Model> parts) {
    /** The feature that says whether a column can be the target at all. */
    public static final String CANDIDATE = "candidate";

    /** A column's label, and what is known of it apart from that. */
    public record Described(String label, Features features) {}

    /** All that the target's model is given of a table's columns. */
    public List<Features> named(List<Described> columns) {
        List<Features> all = columns.stream()
                .map(column -> new Features().putAll(column.features).putAll(words.of(column.label)))
                .toList();
        for (ColumnPart part : List.of(ColumnPart.TARGET, ColumnPart.EXPLAINED)) {
            String sense = "name." + Ids.of(part);
            double[] rivals = bestOthers(all.stream()
                    .mapToDouble(
                            features -> features.get(CANDIDATE) > 0 ? features.get(sense) : Double.NEGATIVE_INFINITY)
                    .toArray());
            for (int i = 0; i < rivals.length; i++) {
                all.get(i).put(sense + "-lead", all.get(i).get(sense) - rivals[i]);
            }
        }
        return all;
    }

    /** The chance of each to be the target, with the user's shift of its log-odds. */
    public double[] targets(List<Features> named, ToDoubleFunction<Features> shift) {
        return named.stream()
                .mapToDouble(features -> features.get(CANDIDATE) > 0
                        ? Model.chance(of(ColumnPart.TARGET).logOdds(features) + shift.applyAsDouble(features))
                        : 0)
                .toArray();
    }

    /** All that the other parts' models are given. */
    public static List<Features> knowing(List<Features> named, double[] targets) {
        double[] rivals = bestOthers(targets);
        return IntStream.range(0, targets.length)
                .mapToObj(i -> new Features()
                        .putAll(named.get(i))
                        .put("target.own", targets[i])
                        .put("target.rival", rivals[i])
                        .put("target.best", targets[i] > rivals[i]))
                .toList();
    }

    public Model of(ColumnPart part) {
        return parts.getOrDefault(part, Model.NONE);
    }

    private static double[] bestOthers(double[] values) {
        double[] sorted = DoubleStream.concat(DoubleStream.of(Double.NEGATIVE_INFINITY), Arrays.stream(values))
                .sorted()
                .toArray();
        double best = sorted[values.length];
        return Arrays.stream(values)
                .map(value -> value == best ? sorted[values.length - 1] : best)
                .toArray();
    }

    static ColumnModels read(ByteBuffer in) {
        WordSenses words = WordSenses.read(in);
        Map<ColumnPart, Model> parts = new EnumMap<>(ColumnPart.class);
        Arrays.stream(ColumnPart.values()).forEach(part -> parts.put(part, Model.read(in)));
        return new ColumnModels(words, parts);
    }

    void write(DataOutput out) throws IOException {
        words.write(out);
        for (ColumnPart part : ColumnPart.values()) {
            of(part).write(out);
        }
    }
}
