package org.chartwright.recommend.internal.models;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The log-odds of something, from named features: a straight line in each, and trees for what lines miss.
 *
 * @param lines one for each name
 */
public record Model(List<String> names, double base, List<Line> lines, Trees trees) {
    /** Gives even odds to everything. */
    public static final Model NONE = new Model(List.of(), 0, List.of(), Trees.NONE);

    /** What a feature adds: its slope times how far its {@link #tamed} value lies from the middle. */
    public record Line(float middle, float slope) {
        double at(float value) {
            return slope == 0 ? 0 : slope * (tamed(value) - middle);
        }
    }

    /** About the same for a share, and the logarithm for a count. */
    public static double tamed(double value) {
        return Math.copySign(Math.log1p(Math.abs(value)), value);
    }

    public static double chance(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    public static double logOdds(double chance) {
        return Math.log(chance / (1 - chance));
    }

    public double logOdds(Features features) {
        float[] values = features.in(names);
        double sum = base + trees.sum(values);
        for (int i = 0; i < values.length; i++) {
            sum += lines.get(i).at(values[i]);
        }
        return sum;
    }

    /** How far each feature moved the log-odds from their average. */
    public Map<String, Double> shifts(Features features) {
        float[] values = features.in(names);
        double[] shifts = trees.shifts(values);
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            named.put(names.get(i), shifts[i] + lines.get(i).at(values[i]));
        }
        return named;
    }

    static Model read(ByteBuffer in) {
        List<String> names = Binary.texts(in);
        double base = in.getDouble();
        List<Line> lines = new ArrayList<>();
        names.forEach(name -> lines.add(new Line(in.getFloat(), in.getFloat())));
        return new Model(names, base, lines, Trees.read(in));
    }

    void write(DataOutput out) throws IOException {
        Binary.write(out, names);
        out.writeDouble(base);
        for (Line line : lines) {
            out.writeFloat(line.middle);
            out.writeFloat(line.slope);
        }
        trees.write(out);
    }
}
