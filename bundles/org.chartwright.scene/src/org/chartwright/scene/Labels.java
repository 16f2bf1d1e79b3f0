package org.chartwright.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Places labels on and beside marks without collisions. */
public final class Labels {
    /** Directions to try, best first. */
    private static final int[][] AROUND = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private Labels() {}

    /**
     * Puts the text beside a round mark at the text's own position, at the first place inside a box that is clear of
     * other text and of the obstacles. Returns whether there was one.
     */
    public static boolean beside(Canvas canvas, Text text, double radius, Bounds within, List<Bounds> obstacles) {
        for (int[] direction : AROUND) {
            double reach = (radius + 3) * (direction[0] * direction[1] == 0 ? 1 : 0.75);
            Text.Align align = Text.Align.values()[1 - direction[0]];
            Text placed = text.at(
                    text.x() + direction[0] * reach,
                    text.y() + direction[1] * (reach + text.face().size() / 2),
                    align);
            Bounds box = placed.bounds();
            if (within.contains(box) && obstacles.stream().noneMatch(box::overlaps) && canvas.add(placed)) {
                return true;
            }
        }
        return false;
    }

    /** Puts the text in the middle of a filled box if it fits there. Returns whether it did. */
    public static boolean inside(Canvas canvas, String label, Bounds box, Rgb fill) {
        Text text = Text.of(label, box.centreX(), box.centreY(), Text.Align.MIDDLE, Typeface.SMALL, fill.ink());
        return box.contains(text.bounds().inset(-0.5, -3, -0.5, -3)) && canvas.add(text);
    }

    /**
     * Writes texts in a column, each as near its own y as the others allow. Those that do not fit are left out, last
     * first. A leader line joins a displaced text to its mark. Returns how many had room.
     *
     * @param marks for each text, the x where its leader starts; the y is the text's own
     */
    public static int column(Canvas canvas, List<Text> texts, double[] marks, double top, double bottom) {
        double gap = texts.stream()
                .mapToDouble(text -> text.face().size() + 1.5)
                .max()
                .orElse(1);
        int[] order = IntStream.range(0, Math.min(texts.size(), (int) Math.max(0, (bottom - top) / gap)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> texts.get(i).y()))
                .mapToInt(i -> i)
                .toArray();
        double[] ys = spread(
                Arrays.stream(order).mapToDouble(i -> texts.get(i).y()).toArray(),
                gap,
                top + gap / 2,
                bottom - gap / 2);
        for (int i = 0; i < order.length; i++) {
            Text text = texts.get(order[i]);
            double mark = marks[order[i]];
            double end = text.x() + (mark < text.x() ? -2 : 2);
            if (canvas.add(text.at(text.x(), ys[i], text.align()))
                    && (Math.abs(ys[i] - text.y()) > 3 || Math.abs(end - mark) > 14)) {
                canvas.add(Shape.line(
                        mark,
                        text.y(),
                        end,
                        ys[i],
                        Style.line(text.colour(), 0.7).faded(0.55)));
            }
        }
        return order.length;
    }

    /** The positions nearest to the sorted wishes, in least squares, that keep a gap and stay in a range. */
    private static double[] spread(double[] wanted, double gap, double min, double max) {
        // With the gaps taken out this is isotonic regression: pool neighbours that are out of order.
        double[] sums = new double[wanted.length];
        int[] sizes = new int[wanted.length];
        int pools = 0;
        for (int i = 0; i < wanted.length; i++) {
            sums[pools] = wanted[i] - i * gap;
            sizes[pools++] = 1;
            while (pools > 1 && sums[pools - 2] / sizes[pools - 2] > sums[pools - 1] / sizes[pools - 1]) {
                sums[pools - 2] += sums[pools - 1];
                sizes[pools - 2] += sizes[--pools];
            }
        }
        double[] placed = new double[wanted.length];
        int i = 0;
        for (int pool = 0; pool < pools; pool++) {
            double level = Math.max(min, Math.min(max - (wanted.length - 1) * gap, sums[pool] / sizes[pool]));
            for (int end = i + sizes[pool]; i < end; i++) {
                placed[i] = level + i * gap;
            }
        }
        return placed;
    }
}
