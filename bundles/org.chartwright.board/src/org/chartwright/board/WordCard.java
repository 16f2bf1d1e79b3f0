package org.chartwright.board;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Document;
import org.chartwright.core.Ids;
import org.chartwright.data.Formats;
import org.chartwright.scene.Node;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Sets the words of a heading, a text or a note. */
public final class WordCard {
    private static final double PADDING = 14;
    private static final double HEADING = 26;
    private static final double TEXT = 15;
    private static final double NOTE = 14;

    /** Next month's figures may be longer, so words shrink this far before they run on. */
    private static final double SMALLEST = 0.8;

    private static final double LEADING = 1.35;

    private WordCard() {}

    /** The words as a card shows them. What is too long runs on below it, since an export must not lose words. */
    public static Scene of(Document.Kind kind, String text, int width, int height, Theme theme) {
        boolean note = kind == Document.Kind.NOTE;
        boolean heading = kind == Document.Kind.HEADING;
        double usual = note ? NOTE : heading ? HEADING : TEXT;
        double side = note ? PADDING : PADDING / 2;
        Typeface face = DoubleStream.iterate(usual, size -> size >= (note ? usual : SMALLEST * usual), size -> size - 1)
                .mapToObj(size -> new Typeface(size, heading))
                .reduce((larger, smaller) ->
                        lines(text, larger, width - 2 * side).size() * step(kind, larger) + (heading ? 0 : side)
                                        <= height
                                ? larger
                                : smaller)
                .orElseThrow();
        List<String> lines = lines(text, face, width - 2 * side);
        double step = step(kind, face);
        double top = heading ? Math.max(0, (height - lines.size() * step) / 2) : side;
        List<Node> nodes = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isEmpty())
                .<Node>mapToObj(
                        i -> Text.of(lines.get(i), side, top + (i + 0.5) * step, Text.Align.START, face, theme.ink()))
                .toList();
        return new Scene(
                width,
                Math.max(height, top + lines.size() * step),
                1,
                note ? theme.background().mix(theme.hue(4), 0.16) : theme.background(),
                Formats.capitalise(Ids.of(kind)),
                text,
                List.of(),
                nodes,
                List.of(),
                List.of());
    }

    private static double step(Document.Kind kind, Typeface face) {
        return kind == Document.Kind.TEXT ? Math.ceil(LEADING * face.size()) : face.lineHeight();
    }

    /** A word that is longer than a line is cut, not shortened. */
    private static List<String> lines(String text, Typeface face, double room) {
        int fitting = (int) Math.max(1, room / face.size());
        return text.lines()
                .map(line -> Pattern.compile("\\S+")
                        .matcher(line)
                        .replaceAll(word -> Matcher.quoteReplacement(
                                face.width(word.group()) > room
                                        ? word.group().replaceAll("(.{" + fitting + "})(?=.)", "$1 ")
                                        : word.group())))
                .flatMap(line -> line.isBlank() ? Stream.of("") : face.wrap(line, room, Integer.MAX_VALUE).stream())
                .toList();
    }
}
