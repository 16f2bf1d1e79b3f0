package org.chartwright.scene;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.stream.Stream;

/** The labels of bands that run across: wrapped, abbreviated, thinned out if in sequence, and at last shortened. */
final class BandLabels {
    private static final double GAP = 6;

    private final List<String> labels;
    private final int maxLines;
    private final int every;
    private final double room;

    BandLabels(Axis axis, double width, int maxLines) {
        this.maxLines = maxLines;
        double band = width / Math.max(1, axis.labels().size());
        boolean fits = axis.fitsAcross(width);
        labels = fits || !axis.labels().stream().allMatch(BandLabels::isCalendarWord)
                ? axis.labels()
                : axis.labels().stream().map(label -> label.substring(0, 3)).toList();
        double widest = labels.stream().mapToDouble(Typeface.LABEL::width).max().orElse(0);
        every = axis.isSequence() && !(fits && maxLines > 1)
                ? (int) Math.ceil((Math.min(widest, 110) + GAP) / band)
                : 1;
        room = every * band - GAP / 2;
    }

    int lines() {
        return labels.stream()
                .mapToInt(label -> Typeface.LABEL.wrap(label, room, maxLines).size())
                .max()
                .orElse(0);
    }

    void draw(Canvas canvas, Plot plot, double y) {
        for (int i = 0; i < labels.size(); i += every) {
            canvas.paragraph(
                    Text.of(
                            labels.get(i),
                            plot.x(i),
                            y,
                            Text.Align.MIDDLE,
                            Typeface.LABEL,
                            canvas.theme().ink()),
                    room,
                    maxLines);
        }
    }

    private static boolean isCalendarWord(String label) {
        return Stream.concat(Stream.of(Month.values()), Stream.of(DayOfWeek.values()))
                .anyMatch(word -> word.name().equalsIgnoreCase(label));
    }
}
