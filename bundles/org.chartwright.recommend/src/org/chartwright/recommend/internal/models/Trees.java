package org.chartwright.recommend.internal.models;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Boosted decision trees over a row of features, whose leaves add up. */
public final class Trees {
    public static final Trees NONE = new Trees(new int[0], List.of());

    /**
     * A question or a leaf.
     *
     * @param feature its place in the row; −1 in a leaf
     * @param below the node for a value under the threshold
     * @param value the log-odds that it adds, on average over the examples that reached it
     */
    public record Node(int feature, float threshold, int below, int above, float value) {}

    private final int[] roots;
    private final Node[] nodes;

    public Trees(int[] roots, List<Node> nodes) {
        this.roots = roots.clone();
        this.nodes = nodes.toArray(Node[]::new);
    }

    public double sum(float[] values) {
        double sum = 0;
        for (int root : roots) {
            Node node = nodes[root];
            while (node.feature >= 0) {
                node = next(node, values);
            }
            sum += node.value;
        }
        return sum;
    }

    /** How far each feature moved the sum from its average, along the paths taken (Saabas, 2014). */
    double[] shifts(float[] values) {
        double[] shifts = new double[values.length];
        for (int root : roots) {
            for (Node node = nodes[root]; node.feature >= 0; node = next(node, values)) {
                shifts[node.feature] += next(node, values).value - node.value;
            }
        }
        return shifts;
    }

    private Node next(Node node, float[] values) {
        return nodes[values[node.feature] < node.threshold ? node.below : node.above];
    }

    static Trees read(ByteBuffer in) {

        int[] roots = Binary.numbers(in);
        List<Node> nodes = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            nodes.add(new Node(in.getInt(), in.getFloat(), in.getInt(), in.getInt(), in.getFloat()));
        }
        return new Trees(roots, nodes);
    }

    void write(DataOutput out) throws IOException {

        Binary.write(out, roots);
        out.writeInt(nodes.length);
        for (Node node : nodes) {
            out.writeInt(node.feature);
            out.writeFloat(node.threshold);
            out.writeInt(node.below);
            out.writeInt(node.above);
            out.writeFloat(node.value);
        }
    }
}
